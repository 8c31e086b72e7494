//! Tells debuggers and profilers the user's lines, and which of the user's functions have been inlined where.
//!
//! The library has no lines to show. Where it has been inlined it counts as the line that calls it, and elsewhere it
//! goes by its symbols.

use cranelift_module::FuncId;
use cranelift_object::ObjectProduct;
use cranelift_object::object::{self, RelocationEncoding, RelocationFlags, RelocationKind, SectionKind};
use gimli::write::{
    Address, AttributeValue, DwarfUnit, EndianVec, FileId, LineProgram, LineString, RelocateWriter, Relocation,
    RelocationTarget, Sections, UnitEntryId,
};
use gimli::{Encoding, Format, LittleEndian};
use rustc_hash::FxHashMap;
use stgc_rts::insight::places::{Name, Places, Position, Routine, Site, SiteId};

use crate::Artifact;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const ENCODING: Encoding = Encoding { format: Format::Dwarf32, version: 4, address_size: 8 };

struct Writer<'a> {
    places: &'a Places,
    dwarf: DwarfUnit,
    files: FxHashMap<Name, FileId>,
}

/// An inlined call whose end is yet to come.
struct Open {
    call: Position,
    function: Name,
    entry: UnitEntryId,
    start: u32,
}

pub fn add(artifact: &Artifact, product: &mut ObjectProduct) -> Result<()> {
    let places = &artifact.places;
    let user = |site: &Site| if let Site::User(position) = site { Some(position.file) } else { None };
    let Some(file) = places.sites.iter().find_map(user).map(|file| places.name(file)) else { return Ok(()) };
    let mut writer = Writer { places, dwarf: DwarfUnit::new(ENCODING), files: FxHashMap::default() };
    // With no folder of this machine in it, a program compiles to the same bytes everywhere.
    writer.dwarf.unit.line_program = LineProgram::new(ENCODING, Default::default(), text("."), None, text(file), None);

    let last = product.object.symbol(product.function_symbol(FuncId::from_u32(places.routines.len() as u32 - 1)));
    let root = writer.dwarf.unit.get_mut(writer.dwarf.unit.root());
    root.set(gimli::DW_AT_producer, AttributeValue::String("stgc".into()));
    root.set(gimli::DW_AT_language, AttributeValue::Language(gimli::DW_LANG_Haskell));
    root.set(gimli::DW_AT_name, AttributeValue::String(file.into()));
    root.set(gimli::DW_AT_comp_dir, AttributeValue::String(".".into()));
    root.set(gimli::DW_AT_low_pc, AttributeValue::Address(Address::Symbol { symbol: 0, addend: 0 }));
    root.set(gimli::DW_AT_high_pc, AttributeValue::Udata(last.value + last.size));
    for (index, routine) in places.routines.iter().enumerate() {
        writer.routine(index, routine, artifact.symbol(FuncId::from_u32(index as u32)));
    }
    let mut sections = Sections::new(Section { bytes: EndianVec::new(LittleEndian), relocations: Vec::new() });
    writer.dwarf.write(&mut sections)?;
    attach(&sections, product)
}

fn text(text: &str) -> LineString {
    LineString::String(if text.is_empty() { "?" } else { text }.into())
}

impl Writer<'_> {
    fn routine(&mut self, symbol: usize, routine: &Routine, name: &str) {
        let mut sites = vec![(0, routine.site)];
        sites.extend(routine.stretches.iter().map(|stretch| (stretch.offset, stretch.site)));
        sites.retain(|(_, site)| self.places.position(*site).is_some());
        if sites.is_empty() {
            return;
        }
        let address = |offset: u32| Address::Symbol { symbol, addend: offset.into() };
        let whole = self.entry(self.dwarf.unit.root(), gimli::DW_TAG_subprogram, name, address(0));
        self.end(whole, routine.size);
        self.dwarf.unit.line_program.begin_sequence(Some(address(0)));
        let (defined, mut open) = (self.positions(routine.site), Vec::<Open>::new());
        for (offset, site) in sites {
            // The calls through which the closure itself was inlined are long over.
            let positions = self.positions(site);
            let made_under = defined.split_last().map_or(&[][..], |(_, outer)| outer);
            let own = positions.strip_prefix(made_under).filter(|own| !own.is_empty()).unwrap_or(&positions);
            let calls = || own.windows(2).map(|pair| (pair[0], pair[1].function));
            let kept = open.iter().zip(calls()).take_while(|(open, call)| (open.call, open.function) == *call).count();
            open.drain(kept..).for_each(|closed| self.end(closed.entry, offset - closed.start));
            for (call, function) in calls().skip(kept) {
                let (parent, file) = (open.last().map_or(whole, |outer| outer.entry), self.file(call.file));
                let entry =
                    self.entry(parent, gimli::DW_TAG_inlined_subroutine, self.places.name(function), address(offset));
                self.dwarf.unit.get_mut(entry).set(gimli::DW_AT_call_file, AttributeValue::FileIndex(Some(file)));
                self.dwarf.unit.get_mut(entry).set(gimli::DW_AT_call_line, AttributeValue::Udata(call.line.into()));
                open.push(Open { call, function, entry, start: offset });
            }
            if let Some(position) = own.last() {
                let file = self.file(position.file);
                let row = self.dwarf.unit.line_program.row();
                (row.address_offset, row.file, row.line) = (offset.into(), file, position.line.into());
                self.dwarf.unit.line_program.generate_row();
            }
        }
        open.into_iter().for_each(|closed| self.end(closed.entry, routine.size - closed.start));
        self.dwarf.unit.line_program.end_sequence(routine.size.into());
    }

    /// The user's positions on the path of a site, outermost first.
    fn positions(&self, site: SiteId) -> Vec<Position> {
        let path = self.places.path(site).into_iter().rev();
        path.filter_map(|site| if let Site::User(position) = site { Some(position) } else { None }).collect()
    }

    fn entry(&mut self, parent: UnitEntryId, tag: gimli::DwTag, name: &str, start: Address) -> UnitEntryId {
        let (entry, name) = (self.dwarf.unit.add(parent, tag), self.dwarf.strings.add(name));
        self.dwarf.unit.get_mut(entry).set(gimli::DW_AT_name, AttributeValue::StringRef(name));
        self.dwarf.unit.get_mut(entry).set(gimli::DW_AT_low_pc, AttributeValue::Address(start));
        entry
    }

    fn end(&mut self, entry: UnitEntryId, length: u32) {
        self.dwarf.unit.get_mut(entry).set(gimli::DW_AT_high_pc, AttributeValue::Udata(length.into()));
    }

    fn file(&mut self, name: Name) -> FileId {
        let lines = &mut self.dwarf.unit.line_program;
        *self
            .files
            .entry(name)
            .or_insert_with(|| lines.add_file(text(self.places.name(name)), lines.default_directory(), None))
    }
}

#[derive(Clone)]
struct Section {
    bytes: EndianVec<LittleEndian>,
    relocations: Vec<Relocation>,
}

impl RelocateWriter for Section {
    type Writer = EndianVec<LittleEndian>;

    fn writer(&self) -> &Self::Writer {
        &self.bytes
    }

    fn writer_mut(&mut self) -> &mut Self::Writer {
        &mut self.bytes
    }

    fn relocate(&mut self, relocation: Relocation) {
        self.relocations.push(relocation);
    }
}

fn attach(sections: &Sections<Section>, product: &mut ObjectProduct) -> Result<()> {
    let mut added = FxHashMap::default();
    sections.for_each(|id, section| -> Result<()> {
        if !section.bytes.slice().is_empty() {
            let own = product.object.add_section(Vec::new(), id.name().into(), SectionKind::Debug);
            product.object.append_section_data(own, section.bytes.slice(), 1);
            added.insert(id, own);
        }
        Ok(())
    })?;
    sections.for_each(|id, section| {
        for &Relocation { offset, size, target, addend, .. } in &section.relocations {
            let symbol = match target {
                RelocationTarget::Symbol(routine) => product.function_symbol(FuncId::from_u32(routine as u32)),
                RelocationTarget::Section(other) => product.object.section_symbol(added[&other]),
            };
            let (kind, encoding) = (RelocationKind::Absolute, RelocationEncoding::Generic);
            let flags = RelocationFlags::Generic { kind, encoding, size: 8 * size };
            product.object.add_relocation(
                added[&id],
                object::write::Relocation { offset: offset as u64, symbol, addend, flags },
            )?;
        }
        Ok(())
    })
}
