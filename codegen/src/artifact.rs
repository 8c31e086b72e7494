//! Compiles all the routines of a program to bytes, which are not yet at any address.

use std::mem::take;
use std::ops::Range;

use cranelift_codegen::Context;
use cranelift_codegen::ir::Signature;
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa, TargetIsa};
use cranelift_entity::EntityRef;
use cranelift_frontend::FunctionBuilderContext;
use cranelift_module::{DataDescription, DataId, FuncId, Linkage, Module, ModuleReloc};
use rayon::prelude::*;
use stgc_rts::insight::places::{self, Places, Stretch};
use stgc_rts::layout::WORD;
use stgc_stg::source::Sources;
use stgc_stg::syntax::{Program, Site};

use crate::Options;
use crate::facts::Facts;
use crate::statics::{Datum, Section, Statics, encode_reach};
use crate::translate::{Translated, translate};
use crate::unit::Unit;

/// So many routines are translated before they are compiled, which bounds the memory that their IR takes.
const BATCH: usize = 512;

/// A program with fewer routines than this is compiled sooner than threads are started.
const MIN_PARALLEL: usize = 40;

/// The symbol of the static data, which is all that an object exports.
pub const STATICS: &str = "stgc_program";

pub struct Artifact {
    pub(crate) isa: OwnedTargetIsa,
    functions: Vec<Compiled>,
    statics: Statics,
    zeroed: [usize; 2],
    pub(crate) places: Places,
}

struct Compiled {
    name: String,
    bytes: Vec<u8>,
    alignment: u32,
    relocations: Vec<ModuleReloc>,
    /// Its part of the frame table, after its address.
    frames: Vec<u32>,
    /// These two move on to the atlas.
    stretches: Vec<(u32, Option<Site>)>,
    calls: Vec<places::Call>,
}

#[derive(Clone, Copy)]
pub enum Listing {
    Clif,
    Assembly,
}

/// Compiles a program that has been through the passes.
pub fn compile(program: &Program, sources: &Sources, options: Options) -> Result<Artifact, String> {
    let facts = Facts::of(program, sources, options.counting);
    let (mut unit, isa) = (Unit::new(&facts), options.target.isa(options.verify));
    let (mut functions, mut pool, mut context) = (Vec::new(), None, Context::new());
    while let batch @ [_, ..] = &mut translate_batch(&mut unit, functions.len(), &*isa)[..] {
        if options.parallel && unit.routines.len() >= MIN_PARALLEL && pool.is_none() {
            pool = rayon::ThreadPoolBuilder::new().build().ok();
        }
        let one = |context: &mut Context, routine: &mut Translated| compile_routine(context, routine, &*isa);
        let compiled: Result<Vec<Compiled>, String> = match &pool {
            Some(pool) => pool.install(|| batch.par_iter_mut().map_init(Context::new, one).collect()),
            None => batch.iter_mut().map(|routine| one(&mut context, routine)).collect(),
        };
        for (routine, mut compiled) in batch.iter_mut().zip(compiled?) {
            enter_in_atlas(&mut unit, routine, &mut compiled);
            functions.push(compiled);
        }
    }
    let frames = unit.statics.reserve(0);
    for (index, function) in functions.iter().enumerate().filter(|(_, function)| function.frames[0] > 0) {
        let address = unit.statics.reserve(WORD);
        unit.statics.set(address, Datum::Code(FuncId::new(index)));
        unit.statics.add_numbers(&function.frames);
    }
    unit.statics.reserve(WORD);
    let (statics, zeroed, places) = unit.finish(frames);
    Ok(Artifact { isa, functions, statics, zeroed, places })
}

fn enter_in_atlas(unit: &mut Unit<'_>, routine: &mut Translated, compiled: &mut Compiled) {
    let stretches = take(&mut compiled.stretches).into_iter();
    let entry = places::Routine {
        size: compiled.bytes.len() as u32,
        stretches: stretches.map(|(offset, site)| Stretch { offset, site: unit.atlas.site(site) }).collect(),
        calls: take(&mut compiled.calls),
        tail_calls: take(&mut routine.tail_calls),
        ..unit.describe_routine(routine.id)
    };
    unit.atlas.places.routines.push(entry);
}

/// The text of each routine, before or after Cranelift has compiled it.
pub fn list(program: &Program, sources: &Sources, options: Options, listing: Listing) -> Result<String, String> {
    let facts = Facts::of(program, sources, options.counting);
    let (mut unit, isa) = (Unit::new(&facts), options.target.isa(options.verify));
    let (mut text, mut done, mut context) = (String::new(), 0, Context::new());
    while let batch @ [_, ..] = &mut translate_batch(&mut unit, done, &*isa)[..] {
        done += batch.len();
        for routine in batch {
            text += &format!("; {} is {}\n", routine.function.name, routine.name);
            match listing {
                Listing::Clif => text += &routine.function.to_string(),
                Listing::Assembly => {
                    context.set_disasm(true);
                    compile_routine(&mut context, routine, &*isa)?;
                    text.extend(context.compiled_code().and_then(|code| code.vcode.as_deref()));
                }
            }
            text.push('\n');
        }
    }
    Ok(text)
}

fn translate_batch(unit: &mut Unit<'_>, first: usize, isa: &dyn TargetIsa) -> Vec<Translated> {
    let mut scratch = FunctionBuilderContext::new();
    let routines = (first..first + BATCH).map(FuncId::new).map_while(|id| {
        unit.write_globals();
        unit.routines.is_valid(id).then(|| translate(unit, id, isa, &mut scratch))
    });
    routines.collect()
}

fn compile_routine(context: &mut Context, routine: &mut Translated, isa: &dyn TargetIsa) -> Result<Compiled, String> {
    let wants_text = context.want_disasm;
    context.clear();
    context.set_disasm(wants_text);
    std::mem::swap(&mut context.func, &mut routine.function);
    if let Err(error) = context.compile(isa, &mut Default::default()) {
        return Err(format!("Cranelift cannot compile `{}`: {:?}", routine.name, error.inner));
    }
    let buffer = &context.compiled_code().expect("it has just been compiled").buffer;
    let relocations =
        buffer.relocs().iter().map(|reloc| ModuleReloc::from_mach_reloc(reloc, &context.func, routine.id));

    let layout = buffer.frame_layout().expect("every function has a frame");
    let spill_area = layout.frame_to_fp_offset - layout.stackslots[routine.spill_area].offset;
    let (mut frames, mut calls, locations) = (vec![0], Vec::new(), buffer.get_srclocs_sorted());
    let (mut stretches, mut site) = (Vec::new(), routine.marks[0].site);
    for location in locations {
        let mark = routine.marks.get(location.loc.bits() as usize).filter(|mark| mark.site != site);
        stretches.extend(mark.inspect(|mark| site = mark.site).map(|mark| (location.start, mark.site)));
    }
    for call in buffer.call_sites() {
        let location = locations.get(locations.partition_point(|location| location.end < call.ret_addr));
        let location = location.filter(|location| location.start < call.ret_addr);
        let mark = location.and_then(|location| routine.marks.get_mut(location.loc.bits() as usize));
        let Some(marked) = mark.and_then(|mark| mark.call.as_mut()) else { continue };
        let objects = take(&mut marked.objects);
        calls.push(places::Call { return_offset: call.ret_addr, callee: marked.destination, objects });
        if let Some(safepoint) = &marked.safepoint {
            frames[0] += 1;
            frames.extend([call.ret_addr, encode_reach(safepoint.reach), safepoint.role as u32]);
            frames.push(safepoint.slots.len() as u32);
            frames.extend(safepoint.slots.iter().map(|slot| spill_area - slot * WORD as u32));
        }
    }
    Ok(Compiled {
        name: take(&mut routine.name),
        bytes: buffer.data().into(),
        alignment: buffer.alignment.max(isa.function_alignment().preferred),
        relocations: relocations.collect(),
        frames,
        stretches,
        calls,
    })
}

impl Artifact {
    /// More bytes than all the code and data take.
    pub(crate) fn size_bound(&self) -> usize {
        let code: usize = self.functions.iter().map(|function| function.bytes.len() + 64).sum();
        2 * code + self.statics.bytes.len() + self.zeroed.iter().sum::<usize>() + (1 << 20)
    }

    pub(crate) fn routine_sizes(&self) -> impl Iterator<Item = (FuncId, usize)> {
        self.functions.iter().enumerate().map(|(index, function)| (FuncId::new(index), function.bytes.len()))
    }

    pub(crate) fn symbol(&self, routine: FuncId) -> &str {
        &self.functions[routine.index()].name
    }

    /// A routine cut where it passes from one function of the user's to another, with the name of each. Profilers go by
    /// these, and so see through inlining.
    pub(crate) fn pieces(&self, id: FuncId) -> Vec<(Range<usize>, &str)> {
        let (places, routine) = (&self.places, &self.places.routines[id.index()]);
        let function = |site| places.position(site).map(|position| places.name(position.function));
        let size = routine.size as usize;
        let mut pieces = vec![(0..size, function(routine.site).unwrap_or(self.symbol(id)))];
        for stretch in &routine.stretches {
            let (last, start) = (pieces.len() - 1, stretch.offset as usize);
            if let Some(name) = function(stretch.site).filter(|name| *name != pieces[last].1 && start > 0) {
                pieces[last].0.end = start;
                pieces.push((start..size, name));
            }
        }
        pieces
    }

    /// Defines everything in an empty module, and gives the static data.
    pub(crate) fn define(&self, module: &mut dyn Module) -> Result<DataId, Box<dyn std::error::Error>> {
        // Code refers to routines and sections by number, so these are declared in order. No module reads a signature.
        for function in &self.functions {
            module.declare_function(&function.name, Linkage::Local, &Signature::new(CallConv::Tail))?;
        }
        let statics = module.declare_data(STATICS, Linkage::Export, true, false)?;
        for (index, function) in self.functions.iter().enumerate() {
            let Compiled { bytes, alignment, relocations, .. } = function;
            module.define_function_bytes(FuncId::new(index), (*alignment).into(), bytes, relocations)?;
        }
        for (name, size) in ["stgc.overflow", "stgc.small_boxes"].into_iter().zip(self.zeroed) {
            let mut section = DataDescription::new();
            section.define_zeroinit(size.max(WORD));
            section.set_align(WORD as u64);
            let id = module.declare_data(name, Linkage::Local, true, false)?;
            module.define_data(id, &section)?;
        }
        let mut data = DataDescription::new();
        data.define(self.statics.bytes.clone().into());
        data.set_align(64);
        let sections = [Section::Statics, Section::Overflow, Section::SmallBoxes]
            .map(|section| module.declare_data_in_data(DataId::new(section as usize), &mut data));
        for &(offset, datum) in &self.statics.relocations {
            match datum {
                Datum::Address(section, to) => {
                    data.write_data_addr(offset as u32, sections[section as usize], to as i64)
                }
                Datum::Code(id) => {
                    let function = module.declare_func_in_data(id, &mut data);
                    data.write_function_addr(offset as u32, function);
                }
                Datum::Service(service) => {
                    let id = module.declare_data(&service.symbol(), Linkage::Import, false, false)?;
                    let definition = module.declare_data_in_data(id, &mut data);
                    data.write_data_addr(offset as u32, definition, 0);
                }
                Datum::Bits(_) => unreachable!("bits need no relocation"),
            }
        }
        module.define_data(statics, &data)?;
        Ok(statics)
    }
}
