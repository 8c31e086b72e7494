//! Reading and writing the words of objects.

use crate::layout::*;

/// The address of an object, without a tag.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Object(pub usize);

pub fn is_tagged(word: usize) -> bool {
    word & TAG_MASK != 0
}

pub fn array_words(length: usize) -> usize {
    ARRAY_ELEMENTS + length + length.div_ceil(WORD << CARD_SHIFT)
}

pub fn bytes_words(length: usize) -> usize {
    BYTES_CONTENTS + length.div_ceil(WORD)
}

impl Object {
    pub fn at(pointer: usize) -> Object {
        Object(pointer & !TAG_MASK)
    }

    pub fn slot(self, index: usize) -> *mut usize {
        (self.0 + index * WORD) as *mut usize
    }

    pub unsafe fn get(self, index: usize) -> usize {
        *self.slot(index)
    }

    pub unsafe fn set(self, index: usize, word: usize) {
        *self.slot(index) = word;
    }

    pub unsafe fn header(self) -> usize {
        self.get(0)
    }

    /// The object is neither an indirection nor forwarded.
    pub unsafe fn descriptor<'a>(self) -> &'a Descriptor {
        &*(self.header() as *const Descriptor)
    }

    pub unsafe fn words(self) -> usize {
        match self.descriptor().kind {
            Kind::Array => array_words(self.get(LENGTH)),
            Kind::Bytes => bytes_words(self.get(LENGTH)),
            _ => self.descriptor().words as usize,
        }
    }

    /// The indices of the words that hold pointers. For an indirection that is the header.
    pub unsafe fn pointer_indices(self) -> std::ops::Range<usize> {
        if is_tagged(self.header()) {
            0..1
        } else if self.descriptor().kind == Kind::Array {
            ARRAY_ELEMENTS..ARRAY_ELEMENTS + self.get(LENGTH)
        } else {
            1..1 + self.descriptor().pointers as usize
        }
    }

    /// The contents of a string or a byte array.
    pub unsafe fn bytes<'a>(self) -> &'a [u8] {
        std::slice::from_raw_parts(self.slot(BYTES_CONTENTS).cast(), self.get(LENGTH))
    }

    /// The cards of an array.
    pub unsafe fn cards<'a>(self) -> &'a mut [u8] {
        let length = self.get(LENGTH);
        std::slice::from_raw_parts_mut(self.slot(ARRAY_ELEMENTS + length).cast(), length.div_ceil(1 << CARD_SHIFT))
    }
}
