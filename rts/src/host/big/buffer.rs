//! The room for a result. It is used again, since allocating and clearing it would take as long as the arithmetic.

use std::cell::Cell;
use std::ops::{Deref, DerefMut};

use super::limbs::{Limb, trimmed};

const MAX_SPARE_BYTES: usize = 1 << 20;

thread_local! {
    /// Its contents mean nothing.
    static SPARE: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

pub struct Buffer(Vec<u8>);

/// Takes back a service's result once that has been copied.
#[inline]
pub fn recycle(bytes: Vec<u8>) {
    if bytes.capacity() <= MAX_SPARE_BYTES {
        SPARE.set(bytes);
    }
}

impl Buffer {
    /// The caller has to write each limb.
    #[inline(always)]
    pub fn blank(size: usize) -> Buffer {
        let mut bytes = SPARE.take();
        bytes.resize(size * size_of::<Limb>(), 0);
        Buffer(bytes)
    }

    /// These limbs, and then zeros up to `size` limbs in all.
    #[inline]
    pub fn starting(low: &[Limb], size: usize) -> Buffer {
        let mut buffer = Buffer::blank(size);
        buffer[..low.len()].copy_from_slice(low);
        buffer[low.len()..].fill([0; 8]);
        buffer
    }

    pub fn of_words(words: &[u64]) -> Buffer {
        let mut buffer = Buffer::blank(words.len());
        buffer.iter_mut().zip(words).for_each(|(limb, word)| *limb = word.to_le_bytes());
        buffer
    }

    pub fn truncate(&mut self, size: usize) {
        self.0.truncate(size * size_of::<Limb>());
    }

    /// The encoding of the number with this magnitude.
    #[inline]
    pub fn signed(mut self, is_negative: bool) -> Vec<u8> {
        self.truncate(trimmed(&self).len());
        if is_negative && !self.is_empty() {
            self.0.push(1);
        }
        self.0
    }
}

impl Deref for Buffer {
    type Target = [Limb];

    fn deref(&self) -> &[Limb] {
        self.0.as_chunks().0
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [Limb] {
        self.0.as_chunks_mut().0
    }
}
