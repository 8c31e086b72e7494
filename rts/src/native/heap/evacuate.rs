//! Moves one object out of the condemned spaces, or finds that it need not be copied at all.
//!
//! A copied value's header becomes an indirection to its copy. A copied thunk's address has no tag, so its header
//! gets `FORWARDED` instead.

use super::{Heap, large};
use crate::layout::*;
use crate::native::memory::Region;
use crate::native::object::{Object, is_tagged};

const FORWARDED: usize = 1 << 63;

/// How deep the collector goes into selections of selections.
const MAX_SELECTOR_DEPTH: u32 = 16;

/// Weak cells keep their values for as long as the old generation is no larger than this.
const WEAK_ALLOWANCE: usize = 4 << 20;

/// A region that fills from its start.
#[derive(Clone, Copy)]
pub struct Space {
    pub region: Region,
    pub next: usize,
}

impl Space {
    pub fn empty(region: Region) -> Space {
        Space { region, next: region.start }
    }

    pub fn used(self) -> Region {
        Region { start: self.region.start, size: self.next - self.region.start }
    }
}

/// One collection in progress.
pub struct Collection<const MAJOR: bool> {
    pub program: Program,
    /// What is collected, but for the two spaces that objects move to.
    condemned: Region,
    nursery: Region,
    pub old: Space,
    pub survivors: Space,
    pub remembered: Vec<Object>,
    pub empties_weak_cells: bool,
    /// Which nodes of the reach graph are live. Only a major collection has these.
    pub reached: Vec<bool>,
    pub unvisited_nodes: Vec<usize>,
    pub unvisited_large: Vec<Object>,
}

impl<const MAJOR: bool> Collection<MAJOR> {
    pub unsafe fn new(heap: &Heap, condemned: Region, old: Space) -> Self {
        let program = (*heap.context).program;
        Collection {
            program,
            condemned,
            nursery: heap.memory.nursery,
            old,
            survivors: Space::empty(heap.memory.survivors[1]),
            remembered: Vec::new(),
            empties_weak_cells: MAJOR
                && (heap.options.gc_stress || heap.old_size() > WEAK_ALLOWANCE.min(heap.memory.heap_limit / 4)),
            reached: vec![false; if MAJOR { program.reach_nodes } else { 0 }],
            unvisited_nodes: Vec::new(),
            unvisited_large: Vec::new(),
        }
    }

    /// What `pointer` is after this collection. With `promote`, an object that is copied becomes old.
    #[inline(always)]
    pub unsafe fn evacuate(&mut self, mut pointer: usize, promote: bool) -> usize {
        loop {
            if !self.condemned.contains(pointer) {
                if MAJOR {
                    self.keep_in_place(pointer);
                }
                return pointer;
            }
            if self.is_young(pointer) || MAJOR && self.old.region.contains(pointer) {
                return pointer;
            }
            let object = Object::at(pointer);
            let header = object.header();
            if is_tagged(header) {
                pointer = header;
                continue;
            }
            if header & FORWARDED != 0 {
                return header & !FORWARDED;
            }
            let descriptor = object.descriptor();
            if descriptor.kind < Kind::SmallBox {
                return self.copy(pointer, descriptor.words as usize, promote);
            }
            match descriptor.kind {
                Kind::SmallBox if SMALL_VALUES.contains(&(object.get(1) as isize)) => return share(pointer),
                Kind::Alias => pointer = object.get(1),
                Kind::Selector if self.select(object, 0) => {}
                _ => return self.copy(pointer, object.words(), promote),
            }
        }
    }

    /// Once all that is live has been evacuated: what a pointer that kept nothing alive is now, unless its object died.
    pub unsafe fn survivor(&self, mut pointer: usize) -> Option<usize> {
        while self.is_condemned(pointer) && !self.is_young(pointer) && !self.old.region.contains(pointer) {
            let object = Object::at(pointer);
            pointer = forwarding_address(object).or(Some(object.header()).filter(|header| is_tagged(*header)))?;
        }
        Some(pointer)
    }

    #[inline(always)]
    pub fn is_condemned(&self, pointer: usize) -> bool {
        self.condemned.contains(pointer)
    }

    /// Whether a pointer that has been evacuated is to the young generation.
    #[inline(always)]
    pub fn is_young(&self, pointer: usize) -> bool {
        self.survivors.region.contains(pointer)
    }

    #[inline(always)]
    unsafe fn copy(&mut self, pointer: usize, words: usize, promote: bool) -> usize {
        let space = if !promote && self.nursery.contains(pointer) { &mut self.survivors } else { &mut self.old };
        let (from, to) = (Object::at(pointer), Object(space.next));
        space.next += words * WORD;
        debug_assert!(space.next <= space.region.end());
        // Most objects have two to four words. The spaces have room to spare, so it is safe to copy too much.
        to.slot(0).cast::<[usize; 4]>().write(from.slot(0).cast::<[usize; 4]>().read());
        if words > 4 {
            to.slot(4).copy_from_nonoverlapping(from.slot(4), words - 4);
        }
        let moved = to.0 | pointer & TAG_MASK;
        from.set(0, if is_tagged(pointer) { moved } else { moved | FORWARDED });
        moved
    }

    /// Evaluates a selector thunk whose constructor is there, so that the other fields can die. It tells whether it did.
    #[inline(never)]
    unsafe fn select(&mut self, thunk: Object, depth: u32) -> bool {
        let number = thunk.descriptor().number as usize;
        let mut subject = resolve(thunk.get(1));
        if depth < MAX_SELECTOR_DEPTH && self.is_movable_selector(subject) && self.select(Object(subject), depth + 1) {
            subject = resolve(subject);
        }
        // A cycle of selections may have come back to this one, and settled it.
        if subject & TAG_MASK != number & TAG_MASK || !self.is_movable_selector(thunk.0) {
            return !self.is_movable_selector(thunk.0);
        }
        let field = resolve(Object::at(subject).get(number / WORD));
        if field == thunk.0 {
            return false;
        }
        thunk.set(0, if is_tagged(field) { field } else { self.program.alias });
        thunk.set(1, field);
        true
    }

    unsafe fn is_movable_selector(&self, pointer: usize) -> bool {
        let has_moved = self.is_young(pointer) || self.old.region.contains(pointer);
        if is_tagged(pointer) || !self.condemned.contains(pointer) || has_moved {
            return false;
        }
        Object(pointer).header() & (TAG_MASK | FORWARDED) == 0 && Object(pointer).descriptor().kind == Kind::Selector
    }

    /// Notes that a static or large object is live.
    #[inline]
    unsafe fn keep_in_place(&mut self, pointer: usize) {
        let (object, index) =
            (Object::at(pointer), pointer.wrapping_sub(self.program.thunks) / (MIN_THUNK_WORDS * WORD));
        if index < self.program.thunk_count {
            self.reach(index as u32 + 1);
        } else if object.descriptor().kind < Kind::Array {
            self.reach(object.descriptor().reach);
        } else if large::mark(object) {
            self.unvisited_large.push(object);
        }
    }

    /// Notes that code is live, given its `reach`.
    #[inline(always)]
    pub fn reach(&mut self, reach: u32) {
        if MAJOR && reach != 0 && !std::mem::replace(&mut self.reached[reach as usize - 1], true) {
            self.unvisited_nodes.push(reach as usize - 1);
        }
    }
}

/// Where a thunk has been copied to, if it has.
pub unsafe fn forwarding_address(thunk: Object) -> Option<usize> {
    (thunk.header() & FORWARDED != 0).then(|| thunk.header() & !FORWARDED)
}

/// Whether a pointer holds on to no more than a few constructors, and thunks that are under evaluation.
pub unsafe fn is_slight(pointer: usize, depth: u32) -> bool {
    let object = Object::at(resolve(pointer));
    if let Some(moved) = forwarding_address(object).or(Some(object.header()).filter(|header| is_tagged(*header))) {
        return is_slight(moved, depth);
    }
    matches!(object.descriptor().kind, Kind::Constructor | Kind::SmallBox | Kind::BlackHole)
        && object.pointer_indices().all(|index| depth > 1 && is_slight(object.get(index), depth - 1))
}

/// Follows indirections and aliases, as far as a value or a thunk that is not known to have one.
pub unsafe fn resolve(mut pointer: usize) -> usize {
    while !is_tagged(pointer) {
        let thunk = Object(pointer);
        pointer = match thunk.header() {
            header if is_tagged(header) => header,
            header if header & FORWARDED == 0 && thunk.descriptor().kind == Kind::Alias => thunk.get(1),
            _ => break,
        };
    }
    pointer
}

/// The one static box of a small value. Its table is filled as entries are needed.
#[inline(always)]
unsafe fn share(pointer: usize) -> usize {
    let object = Object::at(pointer);
    let index = object.get(1).wrapping_sub(SMALL_VALUES.start as usize);
    let shared = Object(object.descriptor().detail + index * 2 * WORD);
    shared.set(0, object.header());
    shared.set(1, object.get(1));
    shared.0 | pointer & TAG_MASK
}
