//! Walking the program's stack, and finding the pointers in each frame.
//!
//! # Return barriers
//!
//! A minor collection need not look at deep frames that point only to old objects. To mark where those begin it
//! copies one frame record, the saved frame pointer and return address, off the stack, and puts in its place the
//! address of the copy and of a stub that returns through it. The barrier so goes away when the program returns
//! past it. To any walker of frame pointers, a debugger included, it is just one more frame.

use super::arch;
use crate::layout::{FrameHeader, FrameRole, WORD};

/// What a frame pointer points to.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Record {
    pub caller: usize,
    pub return_address: usize,
}

pub enum Link {
    Call(Call),
    /// All further frames were clean when this copy was made.
    Barrier(*const Record),
}

#[derive(Clone, Copy)]
pub struct Call {
    /// Where the record of this call is.
    pub record: usize,
    /// The frame pointer of the frame that waits for it.
    pub caller: usize,
    pub return_address: usize,
}

impl Call {
    pub fn is_from_catch(self) -> bool {
        self.return_address == arch::catch_return()
    }
}

/// The calls in progress, innermost first.
pub unsafe fn walk(mut record: usize) -> impl Iterator<Item = Link> {
    std::iter::from_fn(move || {
        let Record { caller, return_address } = *(record as *const Record);
        let call = Call { record: std::mem::replace(&mut record, caller), caller, return_address };
        if return_address == arch::barrier as *const () as usize {
            Some(Link::Barrier(caller as *const Record))
        } else {
            (return_address != arch::enter_return()).then_some(Link::Call(call))
        }
    })
}

/// Deepest first, where each barrier is and the copy that it returns through. Boxes keep the copies in place.
#[derive(Default)]
pub struct Barriers(Vec<(*mut Record, Box<Record>)>);

impl Barriers {
    /// Drops the barriers that the program has passed, given the first that is still in the stack.
    pub fn keep_from(&mut self, first: Option<*const Record>) {
        while self.0.pop_if(|(_, copy)| Some(&raw const **copy) != first).is_some() {}
    }

    /// Puts a barrier, above all others, in the frame record at this address.
    pub unsafe fn install(&mut self, record: usize) {
        let record = record as *mut Record;
        let copy = Box::new(*record);
        *record = Record { caller: &raw const *copy as usize, return_address: arch::barrier as *const () as usize };
        self.0.push((record, copy));
    }

    /// Takes every barrier out of the stack that starts at this record.
    pub unsafe fn remove_all(&mut self, top: usize) {
        self.keep_from(walk(top).find_map(|link| if let Link::Barrier(copy) = link { Some(copy) } else { None }));
        self.0.drain(..).rev().for_each(|(record, copy)| *record = *copy);
    }
}

/// An entry of the frame table.
#[derive(Clone, Copy)]
pub struct Frame(*const FrameHeader);

/// A call that the table leaves out has no pointers in its frame.
static EMPTY: FrameHeader = FrameHeader { return_offset: 0, reach: 0, role: FrameRole::Plain, slots: 0 };

impl Frame {
    pub unsafe fn role(self) -> FrameRole {
        (*self.0).role
    }

    pub unsafe fn reach(self) -> u32 {
        (*self.0).reach
    }

    #[inline(always)]
    pub unsafe fn slots(self, frame_pointer: usize) -> impl Iterator<Item = *mut usize> {
        let distances = std::slice::from_raw_parts(self.0.add(1).cast::<u32>(), (*self.0).slots as usize);
        distances.iter().map(move |distance| (frame_pointer - *distance as usize) as *mut usize)
    }
}

const FILTER: usize = 4096;

/// The frame table, hashed by return address with linear probing.
pub struct FrameTable {
    buckets: Box<[(usize, Frame)]>,
    /// Whether any update frame has a return address with these low bits.
    updates: Box<[bool; FILTER]>,
    pub update_return: usize,
}

impl FrameTable {
    pub unsafe fn load(mut cursor: usize) -> FrameTable {
        let mut entries = Vec::new();
        while let function @ 1.. = *(cursor as *const usize) {
            let calls = *((cursor + WORD) as *const u32);
            cursor += WORD + size_of::<u32>();
            for _ in 0..calls {
                let header = cursor as *const FrameHeader;
                entries.push((function + (*header).return_offset as usize, Frame(header)));
                cursor += size_of::<FrameHeader>() + size_of::<u32>() * (*header).slots as usize;
            }
            cursor = cursor.next_multiple_of(WORD);
        }
        let buckets = vec![(0, Frame(&EMPTY)); (2 * entries.len() + 1).next_power_of_two()].into();
        let mut table = FrameTable { buckets, updates: Box::new([false; FILTER]), update_return: 0 };
        for (return_address, frame) in entries {
            table.buckets[table.bucket(return_address)] = (return_address, frame);
            table.updates[return_address % FILTER] |= frame.role() != FrameRole::Plain;
            if frame.role() == FrameRole::SharedUpdate {
                table.update_return = return_address;
            }
        }
        table
    }

    #[inline(always)]
    pub fn find(&self, return_address: usize) -> Frame {
        self.buckets[self.bucket(return_address)].1
    }

    /// A quick test that most frames fail. The others may yet be plain.
    #[inline(always)]
    pub fn may_update(&self, return_address: usize) -> bool {
        self.updates[return_address % FILTER]
    }

    #[inline(always)]
    fn bucket(&self, return_address: usize) -> usize {
        let mask = self.buckets.len() - 1;
        let mut index = return_address.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32 & mask;
        while self.buckets[index].0 != return_address && self.buckets[index].0 != 0 {
            index = (index + 1) & mask;
        }
        index
    }
}
