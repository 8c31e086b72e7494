//! Sets of the kinds of value that a place can hold.

use std::ops::{BitAnd, BitOr};

use crate::syntax::Rep;

/// One bit for each kind that the place may hold. Above those are bits for the unboxed kinds that it may yield,
/// by holding a closure that is not updatable and has no parameters.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default, Debug)]
pub struct Kinds(u32);

const UNBOXED_BITS: u32 = 1 + Rep::UNBOXED.len() as u32;

impl Kinds {
    pub const NONE: Kinds = Kinds(0);
    pub const DATA: Kinds = Kinds(1);
    pub const FUNCTION: Kinds = Kinds(2);
    /// A closure that is yet to be evaluated. Like the two above, it forces the place to be a pointer.
    pub const SUSPENDED: Kinds = Kinds(4);
    pub const TUPLE: Kinds = Kinds(8);
    pub const UNBOXED: Kinds = Kinds(((1 << UNBOXED_BITS) - 1) * Kinds::TUPLE.0);
    const YIELDS: Kinds = Kinds(Kinds::UNBOXED.0 << UNBOXED_BITS);

    /// All that a place with this annotation accepts.
    pub fn admitted_by(rep: Rep) -> Kinds {
        match Rep::UNBOXED.iter().position(|unboxed| *unboxed == rep) {
            Some(index) => Kinds(Kinds::TUPLE.0 << (1 + index)),
            None if rep == Rep::Pointer => Kinds(!Kinds::UNBOXED.0),
            None => Kinds(!0),
        }
    }

    pub fn meets(self, other: Kinds) -> bool {
        self & other != Kinds::NONE
    }

    pub fn without(self, other: Kinds) -> Kinds {
        Kinds(self.0 & !other.0)
    }

    /// What evaluating the contents of such a place gives.
    pub fn evaluated(self) -> Kinds {
        self.without(Kinds::YIELDS) | Kinds((self & Kinds::YIELDS).0 >> UNBOXED_BITS)
    }

    /// What a pointer is, if evaluating it gives these kinds.
    pub fn suspended(self) -> Kinds {
        self.without(Kinds::UNBOXED) | Kinds((self & Kinds::UNBOXED).0 << UNBOXED_BITS)
    }
}

impl BitOr for Kinds {
    type Output = Kinds;

    fn bitor(self, other: Kinds) -> Kinds {
        Kinds(self.0 | other.0)
    }
}

impl BitAnd for Kinds {
    type Output = Kinds;

    fn bitand(self, other: Kinds) -> Kinds {
        Kinds(self.0 & other.0)
    }
}
