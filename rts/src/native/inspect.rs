//! Reads the program's stack for chains and profiles.
//!
//! Unlike the collector, this may find the program stopped at any instruction. So it checks each frame pointer before
//! it follows it, and it allocates nothing.

use super::arch::{self, Frameless, Interrupted};
use super::frames::{FrameTable, Record};
use super::memory::Region;
use crate::insight::map::Map;
use crate::insight::places::{Callee, Places};
use crate::insight::trace::{Frame, Link};
use crate::layout::{Program, WORD};

/// The C library's mathematics needs no more of the stack than this.
const FOREIGN_BYTES: usize = 2048;

/// After so many frames of the library, a search tries the frame that the last long search found.
const LONG_SEARCH: usize = 256;

pub unsafe fn load_map(program: &Program) -> Map {
    let tables = program.routines + program.routine_count * WORD;
    let places = Places::decode(std::slice::from_raw_parts(tables as *const u8, program.end - tables));
    Map::new(places, std::slice::from_raw_parts(program.routines as *const usize, program.routine_count).into())
}

#[derive(Clone, Copy)]
pub struct Stack {
    pub region: Region,
    update_return: usize,
    /// How far below its frame pointer a shared update frame notes its thunks.
    thunks: usize,
}

/// The frames that are yet to come, innermost first, without those of the runtime's stubs.
pub struct Frames {
    stack: Stack,
    interrupted: Option<Frame>,
    /// What the next record would hold, had its routine a frame.
    unsaved: Option<Record>,
    record: usize,
}

impl Stack {
    pub unsafe fn new(region: Region, table: &FrameTable) -> Stack {
        let updatee = table.find(table.update_return).slots(region.end()).next();
        let thunks = updatee.map_or(0, |slot| region.end() - slot as usize - WORD);
        Stack { region, update_return: table.update_return, thunks }
    }

    /// Of a program that waits in a request.
    pub fn frames(self, record: usize) -> Frames {
        Frames { stack: self, interrupted: None, unsaved: None, record }
    }

    /// Of a program that was stopped on its own stack.
    pub unsafe fn frames_at(self, registers: Interrupted, map: &Map) -> Frames {
        let word = |address: usize| self.region.contains(address).then(|| *(address as *const usize));
        let (mut frames, Interrupted { instruction, stack_pointer, frame_pointer, link }) =
            (self.frames(registers.frame_pointer), registers);
        let return_address = if let Some((_, offset)) = map.locate(instruction) {
            frames.interrupted = Some(Frame { return_address: instruction + 1, thunks: 0 });
            registers.frameless(offset).and_then(|frameless| match frameless {
                Frameless::OnStack(address) => word(address),
                Frameless::InLink => Some(link),
            })
        } else {
            // C need not keep a record, so its caller is looked for.
            let below_record = (stack_pointer..stack_pointer + FOREIGN_BYTES).step_by(WORD);
            let words = below_record.take_while(|address| *address != frame_pointer).filter_map(word);
            [link]
                .into_iter()
                .chain(words)
                .find(|word| map.call(*word).is_some_and(|call| call.callee == Callee::Foreign))
        };
        frames.unsaved = return_address.map(|return_address| Record { caller: frame_pointer, return_address });
        frames
    }
}

impl Iterator for Frames {
    type Item = Frame;

    fn next(&mut self) -> Option<Frame> {
        let Stack { region, update_return, thunks } = self.stack;
        let is_record = |address: usize| region.contains(address) && address.is_multiple_of(WORD);
        // SAFETY: the stack is mapped, and so is the word after it. A barrier's record points to its copy.
        self.interrupted.take().or_else(|| unsafe {
            loop {
                let (mut record, lowest) = match self.unsaved.take() {
                    Some(record) => (record, 0),
                    None if is_record(self.record) => (*(self.record as *const Record), self.record),
                    None => return None,
                };
                if record.return_address == arch::barrier as *const () as usize {
                    record = *(record.caller as *const Record);
                }
                if record.return_address == arch::enter_return() || record.caller <= lowest {
                    return None;
                }
                self.record = record.caller;
                if record.return_address != arch::catch_return() {
                    let is_shared = record.return_address == update_return && is_record(record.caller);
                    let thunks = if is_shared { *((record.caller - thunks) as *const u64) } else { 0 };
                    return Some(Frame { return_address: record.return_address, thunks });
                }
            }
        })
    }
}

/// Looks for the innermost frame that tells of a line of the user's.
///
/// A recursion in the library can put millions of frames above that, for sample after sample.
#[derive(Default)]
pub struct Search {
    /// Where the last long search ended: a frame pointer, the word that it pointed to, and what was found.
    remembered: Option<(usize, usize, Option<Link>)>,
}

impl Search {
    /// Without such a frame it gives the innermost that is in a named function.
    pub unsafe fn innermost(&mut self, frames: &mut Frames, map: &Map) -> Link {
        let (mut link, mut named, mut found, mut depth) = (Link::default(), None, None, 0);
        let mut last = frames.record;
        while let Some(frame) = frames.next() {
            (link, last, depth) = (Link { above: link.frame.return_address, frame }, frames.record, depth + 1);
            if map.has_line(frame) {
                found = Some(link);
                break;
            }
            named = named.or(Some(link).filter(|_| map.is_named(frame)));
            if let Some((record, caller, link)) = self.remembered
                && depth >= LONG_SEARCH
                && record > frames.record
                && *(record as *const usize) == caller
            {
                return link.or(named).unwrap_or_default();
            }
        }
        if depth >= LONG_SEARCH && frames.stack.region.contains(last) {
            self.remembered = Some((last, *(last as *const usize), found));
        }
        found.or(named).unwrap_or_default()
    }
}
