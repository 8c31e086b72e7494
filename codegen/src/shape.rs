//! Where the values of each representation go: in registers, and in the words of an object.

use cranelift_codegen::ir::{Type, types};
use stgc_rts::layout::{MIN_THUNK_WORDS, WORD};
use stgc_stg::syntax::Rep;

/// The state token has no bits, and so no type.
pub fn type_of(rep: Rep) -> Option<Type> {
    match rep {
        Rep::State => None,
        Rep::Double => Some(types::F64),
        Rep::Float => Some(types::F32),
        _ => Some(types::I64),
    }
}

/// All that an unknown call or the collector needs to know of a representation.
pub fn class_of(rep: Rep) -> Rep {
    match rep {
        Rep::State => Rep::State,
        _ if rep.is_traced() => Rep::Pointer,
        _ => Rep::Word,
    }
}

/// The layout of an object: a header, the fields that are traced, and then the others.
pub struct Shape {
    /// In bytes, for each field that has bits.
    pub offsets: Vec<Option<i32>>,
    pub pointers: usize,
    pub words: usize,
}

impl Shape {
    pub fn new(fields: impl Iterator<Item = Rep> + Clone) -> Shape {
        let pointers = fields.clone().filter(|rep| rep.is_traced()).count();
        let (mut traced, mut words) = (1, 1 + pointers);
        let offsets = fields.map(|rep| {
            let next = if rep.is_traced() { &mut traced } else { &mut words };
            type_of(rep)?;
            *next += 1;
            Some(((*next - 1) * WORD) as i32)
        });
        Shape { offsets: offsets.collect(), pointers, words }
    }

    pub fn padded_for_update(self) -> Shape {
        Shape { words: self.words.max(MIN_THUNK_WORDS), ..self }
    }

    pub fn bytes(&self) -> usize {
        self.words * WORD
    }
}
