//! The program's static data: one block that starts with the context, and grows as the translation needs it.

use std::mem::offset_of;

use cranelift_module::FuncId;
use stgc_rts::host::Service;
use stgc_rts::layout::{Context, Descriptor, Kind, WORD};
use stgc_stg::analysis::reach::Node;

/// The data symbols. All but the first are filled with zeros.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Section {
    Statics,
    /// See "Calling conventions" in `conventions`.
    Overflow,
    /// The tables in which the collector shares small values.
    SmallBoxes,
}

/// A word whose value may only be known when the program is loaded.
#[derive(Clone, Copy)]
pub enum Datum {
    Bits(u64),
    Address(Section, usize),
    Code(FuncId),
    Service(Service),
}

pub struct Statics {
    pub bytes: Vec<u8>,
    pub relocations: Vec<(usize, Datum)>,
}

/// The contents of a `Descriptor`.
#[derive(Clone, Copy)]
pub struct Description {
    pub kind: Kind,
    pub entry: Datum,
    pub detail: Datum,
    pub words: usize,
    pub pointers: usize,
    pub number: usize,
    pub reach: Option<Node>,
}

impl Description {
    pub fn new(kind: Kind, words: usize, pointers: usize) -> Description {
        Description { kind, entry: Datum::Bits(0), detail: Datum::Bits(0), words, pointers, number: 0, reach: None }
    }
}

impl Datum {
    pub fn at(offset: usize) -> Datum {
        Datum::Address(Section::Statics, offset)
    }
}

/// A node as descriptors and the frame table hold it.
pub fn encode_reach(reach: Option<Node>) -> u32 {
    reach.map_or(0, |node| node.as_u32() + 1)
}

impl Statics {
    pub fn new() -> Statics {
        Statics { bytes: vec![0; size_of::<Context>()], relocations: Vec::new() }
    }

    /// The offset of so many new bytes, all zero, which start on a word.
    pub fn reserve(&mut self, size: usize) -> usize {
        let offset = self.bytes.len().next_multiple_of(WORD);
        self.bytes.resize(offset + size, 0);
        offset
    }

    pub fn write(&mut self, offset: usize, bytes: &[u8]) {
        self.bytes[offset..][..bytes.len()].copy_from_slice(bytes);
    }

    pub fn set(&mut self, offset: usize, datum: Datum) {
        match datum {
            Datum::Bits(bits) => self.write(offset, &bits.to_le_bytes()),
            _ => self.relocations.push((offset, datum)),
        }
    }

    pub fn add_numbers(&mut self, numbers: &[u32]) -> usize {
        let offset = self.reserve(0);
        self.bytes.extend(numbers.iter().flat_map(|number| number.to_le_bytes()));
        offset
    }

    pub fn add_descriptor(&mut self, description: Description) -> usize {
        let offset = self.reserve(size_of::<Descriptor>());
        self.set(offset + offset_of!(Descriptor, entry), description.entry);
        self.set(offset + offset_of!(Descriptor, detail), description.detail);
        let numbers = [
            (offset_of!(Descriptor, words), description.words as u32),
            (offset_of!(Descriptor, pointers), description.pointers as u32),
            (offset_of!(Descriptor, number), description.number as u32),
            (offset_of!(Descriptor, reach), encode_reach(description.reach)),
        ];
        numbers.into_iter().for_each(|(field, number)| self.write(offset + field, &number.to_le_bytes()));
        self.write(offset + offset_of!(Descriptor, kind), &[description.kind as u8]);
        offset
    }
}
