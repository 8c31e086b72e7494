//! Checks the whole heap after a collection, for `--gc-stress`. It shares no tracing with the collector.

use std::collections::HashSet;

use super::Heap;
use super::scavenge::top_level_thunk;
use crate::layout::*;
use crate::native::frames::{self, Link};
use crate::native::memory::Region;
use crate::native::object::{Object, is_tagged};

pub unsafe fn verify(heap: &Heap) -> Result<(), String> {
    let program = (*heap.context).program;
    let statics = Region { start: heap.context as usize, size: program.end - heap.context as usize };
    let is_young = |pointer: usize| heap.memory.young().contains(pointer);
    let remembered: HashSet<Object> = heap.remembered.iter().copied().collect();
    let large: HashSet<Object> = heap.large.objects().collect();

    let mut pending: Vec<usize> = (0..program.thunk_count).map(|index| top_level_thunk(&program, index).0).collect();
    pending.extend([heap.roots.loop_exception, heap.roots.operand].into_iter().filter(|root| *root != 0));
    let mut is_behind_barrier = false;
    for link in frames::walk((*heap.context).frame_pointer) {
        let Link::Call(call) = link else {
            is_behind_barrier = true;
            continue;
        };
        for slot in heap.frames.find(call.return_address).slots(call.caller) {
            require(!is_behind_barrier || !is_young(*slot), "is young, yet in a frame behind a barrier", *slot)?;
            pending.push(*slot);
        }
    }

    let mut seen = HashSet::from([heap.memory.sink()]);
    while let Some(pointer) = pending.pop() {
        if !seen.insert(pointer) {
            continue;
        }
        let object = Object::at(pointer);
        let is_in_use = heap.old.used().contains(pointer) || heap.survivors.used().contains(pointer);
        require(is_in_use || !heap.memory.heap().contains(pointer), "points into free space", pointer)?;
        if is_tagged(object.header()) {
            require(!is_tagged(pointer), "is tagged, yet points to an indirection", pointer)?;
        } else {
            require(statics.contains(object.header()), "has no descriptor", pointer)?;
            require(pointer & TAG_MASK == expected_tag(object), "has the wrong tag", pointer)?;
            let kind = object.descriptor().kind;
            let is_placed = is_in_use || large.contains(&object) || statics.contains(pointer) || kind == Kind::SmallBox;
            require(is_placed, "is outside the heap", pointer)?;
            if matches!(kind, Kind::Cell | Kind::Array) {
                let needs_no_barrier = is_young(pointer) || remembered.contains(&object);
                require(needs_no_barrier == (object.get(DIRTY) != 0), "has the wrong dirty flag", pointer)?;
            }
        }
        for field in object.pointer_indices().map(|index| object.get(index)) {
            let is_known = !is_young(field) || is_young(pointer) || remembered.contains(&object);
            require(is_known, "is old and points to a young object, yet is not remembered", pointer)?;
            pending.push(field);
        }
    }
    Ok(())
}

unsafe fn expected_tag(object: Object) -> usize {
    let descriptor = object.descriptor();
    match descriptor.kind {
        Kind::Constructor | Kind::SmallBox => constructor_tag(descriptor.number),
        Kind::Function if descriptor.number == 0 => function_tag(object.get(object.words() - 1)),
        Kind::Function => function_tag(descriptor.number as usize),
        Kind::Cell | Kind::Array | Kind::Bytes => OBJECT_TAG,
        Kind::Thunk | Kind::Selector | Kind::BlackHole | Kind::Alias | Kind::Raise => 0,
    }
}

fn require(holds: bool, fault: &str, pointer: usize) -> Result<(), String> {
    if holds { Ok(()) } else { Err(format!("{pointer:#x} {fault}")) }
}
