//! Large arrays, which are old from the start and never move.

use std::alloc::{Layout, alloc, alloc_zeroed, dealloc};

use crate::layout::WORD;
use crate::native::object::Object;

/// The size in bytes from which an array is large.
pub const THRESHOLD: usize = 16 << 10;

/// Each block holds a mark word, and then the object.
#[derive(Default)]
pub struct LargeObjects {
    blocks: Vec<Block>,
    size: usize,
}

struct Block(*mut usize, Layout);

impl LargeObjects {
    pub unsafe fn allocate(&mut self, words: usize, wants_zeros: bool) -> Option<Object> {
        let layout = Layout::array::<usize>(1 + words).ok()?;
        let block = if wants_zeros { alloc_zeroed(layout) } else { alloc(layout) };
        let block = Some(block.cast::<usize>()).filter(|block| !block.is_null())?;
        block.write(0);
        self.blocks.push(Block(block, layout));
        self.size += layout.size();
        Some(Object(block as usize + WORD))
    }

    /// Frees the objects that the major collection did not mark, and clears the marks of the others.
    pub unsafe fn sweep(&mut self) {
        self.blocks.retain(|block| block.0.replace(0) != 0);
        self.size = self.blocks.iter().map(|block| block.1.size()).sum();
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn objects(&self) -> impl Iterator<Item = Object> {
        self.blocks.iter().map(|block| Object(block.0 as usize + WORD))
    }
}

/// Marks a large object as live, and tells whether it was not yet marked.
pub unsafe fn mark(object: Object) -> bool {
    object.slot(0).sub(1).replace(1) == 0
}

pub unsafe fn is_marked(object: Object) -> bool {
    *object.slot(0).sub(1) != 0
}

impl Drop for Block {
    fn drop(&mut self) {
        // SAFETY: the block was allocated with this layout, and its object is dead or its run is over.
        unsafe { dealloc(self.0.cast(), self.1) }
    }
}
