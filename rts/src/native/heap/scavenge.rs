//! Finds everything that is live: the roots first, and then the fields of each object that has been moved.

use super::Heap;
use super::evacuate::{Collection, Space, forwarding_address, is_slight};
use crate::layout::*;
use crate::native::frames::{self, Link};
use crate::native::object::{Object, is_tagged};

/// The bytes of stack between two return barriers. What frames below the first such stretch hold is promoted.
const BARRIER_SPACING: usize = 32 << 10;
const STRESSED_BARRIER_SPACING: usize = 96;

/// A weak cell may always keep so many levels of constructors.
const SLIGHT_DEPTH: u32 = 3;

#[derive(Default)]
struct StackScan {
    /// The slots of the thunks under evaluation that this collection may move.
    updatees: Vec<*mut usize>,
    /// The frame records that may get a barrier. See "Return barriers" in `frames`.
    candidates: Vec<usize>,
    /// The address of the last slot that still points to a young object.
    deepest_young: usize,
}

impl<const MAJOR: bool> Collection<MAJOR> {
    /// Collects, and gives the new old space and survivor space.
    pub unsafe fn run(mut self, heap: &mut Heap) -> (Space, Space) {
        let mut scanned = [self.old.next, self.survivors.next];
        // Old objects go first. What they point to is then promoted, and they need not be remembered again.
        for object in std::mem::take(&mut heap.remembered) {
            self.scavenge_in_place(object, false);
        }
        self.drain(&mut scanned);
        let stack = self.scavenge_stack(heap);
        for root in [&mut heap.roots.loop_exception, &mut heap.roots.operand].into_iter().filter(|root| **root != 0) {
            *root = self.evacuate(*root, false);
        }
        self.drain(&mut scanned);
        self.settle_stack(heap, stack);
        heap.raised.weak_pointers().for_each(|pointer| *pointer = self.survivor(*pointer).unwrap_or(0));
        if let Some(sampling) = &mut heap.sampling {
            sampling.follow(&self);
        }
        if MAJOR {
            let dead = (0..self.program.thunk_count).filter(|index| !self.reached[*index]);
            dead.for_each(|index| top_level_thunk(&self.program, index).set(0, self.program.black_hole));
        }
        heap.remembered = self.remembered;
        (self.old, self.survivors)
    }

    /// Evacuates what the frames hold, as far as the first barrier, but for the thunks that they will update.
    unsafe fn scavenge_stack(&mut self, heap: &mut Heap) -> StackScan {
        let spacing = if heap.options.gc_stress { STRESSED_BARRIER_SPACING } else { BARRIER_SPACING };
        let top = (*heap.context).frame_pointer;
        let (mut scan, mut first_barrier, mut next_candidate) = (StackScan::default(), None, top + spacing);
        if MAJOR {
            // Dropping an old indirection can leave a young pointer in any frame.
            heap.barriers.remove_all(top);
        }
        for link in frames::walk(top) {
            let call = match link {
                Link::Call(call) => call,
                Link::Barrier(copy) => {
                    first_barrier = Some(copy);
                    break;
                }
            };
            if call.record >= next_candidate {
                scan.candidates.push(call.record);
                next_candidate = call.record + spacing;
            }
            let frame = heap.frames.find(call.return_address);
            self.reach(frame.reach());
            let mut slots = frame.slots(call.caller).peekable();
            if frame.role() != FrameRole::Plain {
                scan.updatees.extend(slots.next_if(|slot| self.is_condemned(**slot)));
                slots.next_if(|slot| **slot == heap.memory.sink());
            }
            for slot in slots {
                *slot = self.evacuate(*slot, call.caller > top + spacing);
                if self.is_young(*slot) {
                    scan.deepest_young = slot as usize;
                }
            }
        }
        heap.barriers.keep_from(first_barrier);
        scan
    }

    /// # Idle updates
    ///
    /// A thunk that only its update frame points to will never be asked for its value. The frame gets the sink to
    /// update instead. So deep recursion through thunks keeps no black holes, and promotes none of their values.
    unsafe fn settle_stack(&mut self, heap: &mut Heap, mut scan: StackScan) {
        for slot in scan.updatees {
            *slot = forwarding_address(Object(*slot)).unwrap_or(heap.memory.sink());
            if self.is_young(*slot) {
                scan.deepest_young = scan.deepest_young.max(slot as usize);
            }
        }
        let clean = scan.candidates.into_iter().rev().take_while(|record| *record > scan.deepest_young);
        clean.for_each(|record| heap.barriers.install(record));
    }

    /// Cheney's scan of both spaces, until nothing is left to visit.
    unsafe fn drain(&mut self, [old, survivors]: &mut [usize; 2]) {
        loop {
            while *old < self.old.next {
                *old += WORD * self.scavenge(Object(*old), true);
            }
            if let Some(node) = self.unvisited_nodes.pop() {
                self.visit_node(node);
            } else if let Some(object) = self.unvisited_large.pop() {
                self.scavenge_in_place(object, true);
            } else if *survivors < self.survivors.next {
                while *survivors < self.survivors.next {
                    *survivors += WORD * self.scavenge(Object(*survivors), false);
                }
            } else {
                return;
            }
        }
    }

    /// Evacuates the fields of an object, and gives its size.
    #[inline(always)]
    unsafe fn scavenge(&mut self, object: Object, is_old: bool) -> usize {
        let descriptor = object.descriptor();
        if descriptor.kind >= Kind::Cell {
            self.scavenge_mutable(object, is_old, true);
            return object.words();
        }
        self.reach(descriptor.reach);
        if self.scavenge_fields(object, 1..1 + descriptor.pointers as usize, is_old) {
            self.remembered.push(object);
        }
        descriptor.words as usize
    }

    /// An object that this collection does not move. Unless it is `whole`, an array's clean cards are skipped.
    unsafe fn scavenge_in_place(&mut self, object: Object, whole: bool) {
        if !is_tagged(object.header()) && object.descriptor().kind >= Kind::Cell {
            self.scavenge_mutable(object, true, whole);
        } else if self.scavenge_fields(object, object.pointer_indices(), true) {
            self.remembered.push(object);
        }
    }

    #[inline(never)]
    unsafe fn scavenge_mutable(&mut self, object: Object, is_old: bool, whole: bool) {
        let (indices, mut is_dirty) = (object.pointer_indices(), false);
        match object.descriptor().kind {
            Kind::Cell if object.words() > CELL_WORDS => {
                if self.empties_weak_cells && !is_slight(object.get(CELL_VALUE), SLIGHT_DEPTH) {
                    object.set(CELL_VALUE, object.get(CELL_INITIAL));
                }
                is_dirty = self.scavenge_fields(object, indices, is_old)
                    | self.scavenge_fields(object, CELL_INITIAL..CELL_INITIAL + 1, is_old);
            }
            Kind::Cell => is_dirty = self.scavenge_fields(object, indices, is_old),
            Kind::Array => {
                for (number, card) in object.cards().iter_mut().enumerate().filter(|(_, card)| whole || **card != 0) {
                    let start = indices.start + (number << CARD_SHIFT);
                    *card =
                        self.scavenge_fields(object, start..indices.end.min(start + (1 << CARD_SHIFT)), is_old).into();
                    is_dirty |= *card != 0;
                }
            }
            _ => return,
        }
        object.set(DIRTY, (is_dirty || !is_old).into());
        if is_dirty {
            self.remembered.push(object);
        }
    }

    /// Tells whether the object is old and still points to something young.
    #[inline(always)]
    unsafe fn scavenge_fields(&mut self, object: Object, indices: std::ops::Range<usize>, is_old: bool) -> bool {
        let mut holds_young = false;
        for index in indices {
            let pointer = self.evacuate(object.get(index), is_old);
            object.set(index, pointer);
            holds_young |= is_old && self.is_young(pointer);
        }
        holds_young
    }

    /// A top-level thunk keeps its value once it has one, and until it is entered what its code can reach.
    unsafe fn visit_node(&mut self, node: usize) {
        if node < self.program.thunk_count {
            let thunk = top_level_thunk(&self.program, node);
            if is_tagged(thunk.header()) || thunk.descriptor().kind != Kind::Thunk {
                return self.scavenge_in_place(thunk, true);
            }
        }
        let graph = self.program.reach as *const u32;
        (*graph.add(node)..*graph.add(node + 1)).for_each(|edge| self.reach(*graph.add(edge as usize) + 1));
    }
}

pub fn top_level_thunk(program: &Program, index: usize) -> Object {
    Object(program.thunks + index * MIN_THUNK_WORDS * WORD)
}
