//! Compiles all the routines of a program to bytes, which are not yet at any address.

use cranelift_codegen::Context;
use cranelift_codegen::ir::Signature;
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa, TargetIsa};
use cranelift_entity::EntityRef;
use cranelift_frontend::FunctionBuilderContext;
use cranelift_module::{DataDescription, DataId, FuncId, Linkage, Module, ModuleReloc};
use rayon::prelude::*;
use stgc_rts::layout::WORD;
use stgc_stg::source::Sources;
use stgc_stg::syntax::Program;

use crate::Options;
use crate::facts::Facts;
use crate::statics::{Datum, Section, Statics, encode_reach};
use crate::translate::{Translated, translate};
use crate::unit::Unit;

/// So many routines are translated before they are compiled, which bounds the memory that their IR takes.
const BATCH: usize = 512;

/// A program with fewer routines than this is compiled sooner than threads are started.
const MIN_PARALLEL: usize = 40;

pub struct Artifact {
    pub(crate) isa: OwnedTargetIsa,
    functions: Vec<Compiled>,
    statics: Statics,
    zeroed: [usize; 2],
}

struct Compiled {
    name: String,
    bytes: Vec<u8>,
    alignment: u32,
    relocations: Vec<ModuleReloc>,
    /// Its part of the frame table, after its address.
    frames: Vec<u32>,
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
        functions.extend(compiled?);
    }
    let frames = unit.statics.reserve(0);
    for (index, function) in functions.iter().enumerate().filter(|(_, function)| function.frames[0] > 0) {
        let address = unit.statics.reserve(WORD);
        unit.statics.set(address, Datum::Code(FuncId::new(index)));
        unit.statics.add_numbers(&function.frames);
    }
    unit.statics.reserve(WORD);
    let (statics, zeroed) = unit.finish(frames);
    Ok(Artifact { isa, functions, statics, zeroed })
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
    let (mut frames, locations) = (vec![0], buffer.get_srclocs_sorted());
    for call in buffer.call_sites() {
        let location = locations.get(locations.partition_point(|location| location.end < call.ret_addr));
        let location = location.filter(|location| location.start < call.ret_addr);
        if let Some(safepoint) = location.and_then(|location| routine.safepoints.get(location.loc.bits() as usize)) {
            frames[0] += 1;
            frames.extend([call.ret_addr, encode_reach(safepoint.reach), safepoint.role as u32]);
            frames.push(safepoint.slots.len() as u32);
            frames.extend(safepoint.slots.iter().map(|slot| spill_area - slot * WORD as u32));
        }
    }
    Ok(Compiled {
        name: std::mem::take(&mut routine.name),
        bytes: buffer.data().into(),
        alignment: buffer.alignment.max(isa.function_alignment().preferred),
        relocations: relocations.collect(),
        frames,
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

    /// Defines everything in an empty module, and gives the static data.
    pub(crate) fn define(&self, module: &mut dyn Module) -> Result<DataId, Box<dyn std::error::Error>> {
        // Code refers to routines and sections by number, so these are declared in order. No module reads a signature.
        for function in &self.functions {
            module.declare_function(&function.name, Linkage::Local, &Signature::new(CallConv::Tail))?;
        }
        let statics = module.declare_data("stgc_program", Linkage::Export, true, false)?;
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
