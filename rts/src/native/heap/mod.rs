//! A generational copying heap: its spaces, and when to collect which.
//!
//! Objects start in the nursery. Those that outlive one collection go to a survivor space, and after a second to the
//! old space, as does whatever an old object or a deep frame points to. A major collection also copies the old
//! space. `evacuate` moves one object, `scavenge` finds the objects to move, and `verify` checks the outcome.
//! `census` follows a sample of the objects for `+RTS -h`.

mod census;
mod evacuate;
mod large;
mod scavenge;
mod verify;

pub use evacuate::resolve;

use std::sync::atomic::{Ordering::SeqCst, compiler_fence};
use std::time::Instant;

use super::Statistics;
use super::frames::{Barriers, FrameTable};
use super::memory::{Memory, Region, SPARE};
use super::object::{Object, array_words, bytes_words};
use super::raised::Raised;
use crate::layout::*;
use crate::options::Options;
use crate::stop::Stop;
use census::Sampling;
use evacuate::{Collection, Space};
use large::LargeObjects;

/// The nursery starts at a size that fits the second-level cache.
const FIRST_NURSERY: usize = 1 << 20;

/// The old generation may always grow by this much between major collections.
const MIN_GROWTH: usize = 1 << 20;

/// A service's result starts in the nursery if that has room for so many like it.
const MIN_RESULTS_IN_NURSERY: usize = 4;

/// The entries that the write barrier can push before it makes a request.
const REMEMBERED_BUFFER: usize = 1024;

pub struct Heap {
    context: *mut Context,
    pub memory: Memory,
    options: Options,
    /// The spaces in use. `memory` has each of them first in its pair.
    old: Space,
    survivors: Space,
    large: LargeObjects,
    nursery_size: usize,
    /// The size of the old generation at which the next collection is major.
    major_threshold: usize,
    /// The old objects and top-level thunks that may point to young ones.
    pub remembered: Vec<Object>,
    remembered_buffer: Vec<usize>,
    barriers: Barriers,
    pub frames: FrameTable,
    pub roots: Roots,
    pub raised: Raised,
    sampling: Option<Box<Sampling>>,
    statistics: Statistics,
}

/// The pointers that the runtime itself holds. Zero is none.
#[derive(Default)]
pub struct Roots {
    pub loop_exception: usize,
    /// What the array that is being allocated is to be filled from.
    operand: usize,
}

impl Heap {
    pub unsafe fn new(context: *mut Context, memory: Memory, options: Options) -> Heap {
        let mut heap = Heap {
            context,
            options,
            old: Space::empty(memory.old[0]),
            survivors: Space::empty(memory.survivors[0]),
            large: LargeObjects::default(),
            nursery_size: options.nursery.unwrap_or(FIRST_NURSERY).min(memory.nursery.size - SPARE),
            major_threshold: MIN_GROWTH.min(memory.heap_limit),
            remembered: Vec::new(),
            remembered_buffer: vec![0; if options.gc_stress { 2 } else { REMEMBERED_BUFFER }],
            barriers: Barriers::default(),
            frames: FrameTable::load((*context).program.frames),
            roots: Roots::default(),
            raised: Raised::default(),
            sampling: None,
            statistics: Statistics::default(),
            memory,
        };
        let buffer = heap.remembered_buffer.as_mut_ptr_range();
        ((*context).remembered_top, (*context).remembered_limit) = (buffer.start as usize, buffer.end as usize);
        (*context).update_return = heap.frames.update_return;
        heap.open_nursery(0, 0);
        heap
    }

    /// Leaves at least `wanted` bytes in the nursery, for an allocation that has come to the heap limit.
    #[inline(never)]
    pub unsafe fn collect(&mut self, wanted: usize) -> Result<(), Stop> {
        let flag = &raw mut (*self.context).is_collecting;
        flag.write_volatile(true);
        compiler_fence(SeqCst);
        let outcome = if self.sampling.is_some() { self.sample(wanted) } else { self.collect_now(wanted, false) };
        compiler_fence(SeqCst);
        flag.write_volatile(false);
        outcome
    }

    #[inline(never)]
    unsafe fn collect_now(&mut self, wanted: usize, is_major: bool) -> Result<(), Stop> {
        let started = Instant::now();
        let stack = self.memory.stack.end() - (*self.context).frame_pointer;
        let used = Region { start: (*self.context).heap_pointer, size: self.allocated_in_nursery() };
        let is_stressed =
            self.options.gc_stress && self.statistics.minor_collections > 5 * self.statistics.major_collections;
        let is_major = is_major || self.old_size() > self.major_threshold || is_stressed;
        let condemned = [used, self.survivors.used(), if is_major { self.old.used() } else { Region::default() }];
        self.statistics.allocated += used.size;
        self.statistics.deepest_stack = self.statistics.deepest_stack.max(stack);
        self.drain_remembered();
        self.raised.find_kin(self.memory.heap());

        if is_major {
            self.collect_major(stack)
        } else {
            self.collect_minor(used.size)
        }

        self.open_nursery(wanted, stack);
        if self.options.gc_stress {
            // A pointer that the collector was not told of now leads to nonsense.
            condemned.iter().for_each(|region| (region.start as *mut u8).write_bytes(0xd8, region.size));
            verify::verify(self)
                .map_err(|fault| Stop::System(format!("internal error: the heap is corrupt: {fault}")))?;
        }
        self.statistics.collecting += started.elapsed();
        self.check_limits(is_major, stack)
    }

    unsafe fn collect_minor(&mut self, allocated: usize) {
        let (old_before, young) = (self.old.used().size, self.memory.young());
        (self.old, self.survivors) = Collection::<false>::new(self, young, self.old).run(self);
        self.memory.survivors.reverse();
        let copied = self.old.used().size - old_before + self.survivors.used().size;
        self.statistics.copied += copied;
        self.statistics.minor_collections += 1;
        // A larger nursery gives objects longer to die, which is worth leaving the cache for once many survive.
        if self.options.nursery.is_none() && copied > allocated / 32 {
            self.nursery_size = (2 * self.nursery_size).min(self.memory.nursery.size - SPARE);
        }
    }

    unsafe fn collect_major(&mut self, stack: usize) {
        let (from, everything) = (self.old.used(), self.memory.heap());
        self.remembered.clear();
        (self.old, self.survivors) =
            Collection::<true>::new(self, everything, Space::empty(self.memory.old[1])).run(self);
        self.large.sweep();
        self.memory.survivors.reverse();
        self.memory.old.reverse();
        // The next major collection is likely to need as many pages again, so those stay.
        self.memory.old[1].release(self.old.used().size, from.size);

        let live = self.old_size();
        let limit = self.memory.heap_limit;
        self.major_threshold = (live + (live + stack).max(MIN_GROWTH)).min(limit + limit / 8);
        self.statistics.copied += self.old.used().size + self.survivors.used().size;
        self.statistics.most_live = self.statistics.most_live.max(live + self.survivors.used().size);
        self.statistics.major_collections += 1;
    }

    fn check_limits(&self, is_after_major: bool, stack: usize) -> Result<(), Stop> {
        let heap = self.old_size() + self.old.used().size;
        if is_after_major && self.old_size() + self.survivors.used().size > self.memory.heap_limit {
            Err(Stop::HeapExhausted)
        } else if stack > self.memory.total_limit / 8 && stack + heap > self.memory.total_limit {
            Err(if stack > heap { Stop::StackOverflow } else { Stop::HeapExhausted })
        } else {
            Ok(())
        }
    }

    unsafe fn open_nursery(&mut self, wanted: usize, stack: usize) {
        let mut size = self.nursery_size;
        if self.options.gc_stress {
            // Verifying takes time in proportion to all that is live, so that much may be allocated in between.
            let live =
                self.old_size() + self.survivors.used().size + stack + WORD * (*self.context).program.reach_nodes;
            size = (live / 4 + WORD * (self.statistics.minor_collections as usize % 13))
                .min(self.memory.nursery.size - SPARE);
        }
        (*self.context).heap_pointer = self.memory.nursery.end();
        (*self.context).heap_limit = self.memory.nursery.end() - size.max(wanted);
    }

    pub unsafe fn new_array(&mut self, length: usize, filler: usize) -> Result<usize, Stop> {
        let (array, filler) = self.allocate_holding(array_words(length.min(self.memory.heap_limit)), filler)?;
        array.set(0, (*self.context).program.array);
        array.set(LENGTH, length);
        array.set(DIRTY, 1);
        std::slice::from_raw_parts_mut(array.slot(ARRAY_ELEMENTS), length).fill(filler);
        array.cards().fill(1);
        self.remember_if_old(array);
        Ok(array.0 | OBJECT_TAG)
    }

    /// A byte array of zeros.
    pub unsafe fn new_bytes(&mut self, length: usize) -> Result<usize, Stop> {
        let words = bytes_words(length);
        let bytes = self.allocate(words, true)?;
        if words * WORD < large::THRESHOLD {
            bytes.slot(0).write_bytes(0, words);
        }
        Ok(self.label_bytes(bytes, length))
    }

    /// A byte array with what a service gave. Most are big integers that die at once, so even a long one starts young.
    #[inline]
    pub unsafe fn new_result(&mut self, contents: &[u8]) -> Result<usize, Stop> {
        let words = bytes_words(contents.len());
        let is_young = words * WORD <= self.nursery_size / MIN_RESULTS_IN_NURSERY;
        let bytes = if is_young { self.allocate_young(words * WORD)? } else { self.allocate(words, false)? };
        bytes.slot(BYTES_CONTENTS).cast::<u8>().copy_from_nonoverlapping(contents.as_ptr(), contents.len());
        Ok(self.label_bytes(bytes, contents.len()))
    }

    #[inline(always)]
    unsafe fn label_bytes(&self, bytes: Object, length: usize) -> usize {
        bytes.set(0, (*self.context).program.bytes);
        bytes.set(LENGTH, length);
        bytes.0 | OBJECT_TAG
    }

    pub unsafe fn copy_array(&mut self, original: usize) -> Result<usize, Stop> {
        let words = array_words(Object::at(original).get(LENGTH));
        let array = self.copy(original, words)?;
        // A large copy is as old as its original, so the same cards hold.
        if words * WORD < large::THRESHOLD {
            array.set(DIRTY, 1);
            array.cards().fill(1);
        } else if array.get(DIRTY) != 0 {
            self.remember_if_old(array);
        }
        Ok(array.0 | OBJECT_TAG)
    }

    pub unsafe fn copy_bytes(&mut self, original: usize) -> Result<usize, Stop> {
        Ok(self.copy(original, bytes_words(Object::at(original).get(LENGTH)))?.0 | OBJECT_TAG)
    }

    unsafe fn copy(&mut self, original: usize, words: usize) -> Result<Object, Stop> {
        let (copy, original) = self.allocate_holding(words, original)?;
        copy.slot(0).copy_from_nonoverlapping(Object::at(original).slot(0), words);
        Ok(copy)
    }

    /// Also gives `pointer` as it is after any collection.
    unsafe fn allocate_holding(&mut self, words: usize, pointer: usize) -> Result<(Object, usize), Stop> {
        self.roots.operand = pointer;
        Ok((self.allocate(words, false)?, std::mem::take(&mut self.roots.operand)))
    }

    /// Only a large object is filled with zeros, and only if it `wants_zeros`.
    #[inline(always)]
    unsafe fn allocate(&mut self, words: usize, wants_zeros: bool) -> Result<Object, Stop> {
        let size = words.saturating_mul(WORD);
        if size < large::THRESHOLD { self.allocate_young(size) } else { self.allocate_large(size, wants_zeros) }
    }

    #[inline(always)]
    unsafe fn allocate_young(&mut self, size: usize) -> Result<Object, Stop> {
        if (*self.context).heap_pointer - size < (*self.context).heap_limit {
            self.collect(size)?;
        }
        (*self.context).heap_pointer -= size;
        Ok(Object((*self.context).heap_pointer))
    }

    #[inline(never)]
    unsafe fn allocate_large(&mut self, size: usize, wants_zeros: bool) -> Result<Object, Stop> {
        if size > self.memory.heap_limit {
            return Err(Stop::HeapExhausted);
        }
        if self.old_size() > self.major_threshold {
            self.collect(0)?;
        }
        self.statistics.allocated += size;
        let object = self.large.allocate(size / WORD, wants_zeros).ok_or(Stop::HeapExhausted)?;
        if let Some(sampling) = &mut self.sampling {
            sampling.follow_large(object, size, (*self.context).frame_pointer);
        }
        Ok(object)
    }

    /// Moves what the write barrier has pushed to the remembered set.
    pub unsafe fn drain_remembered(&mut self) {
        let start = self.remembered_buffer.as_mut_ptr();
        let count = ((*self.context).remembered_top - start as usize) / WORD;
        self.remembered.extend(std::slice::from_raw_parts(start, count).iter().map(|pointer| Object::at(*pointer)));
        (*self.context).remembered_top = start as usize;
    }

    pub fn remember_if_old(&mut self, object: Object) {
        if self.memory.is_old(object.0) {
            self.remembered.push(object);
        }
    }

    pub unsafe fn finish(&self) -> Statistics {
        Statistics { allocated: self.statistics.allocated + self.allocated_in_nursery(), ..self.statistics }
    }

    unsafe fn allocated_in_nursery(&self) -> usize {
        self.memory.nursery.end() - (*self.context).heap_pointer
    }

    fn old_size(&self) -> usize {
        self.old.used().size + self.large.size()
    }
}
