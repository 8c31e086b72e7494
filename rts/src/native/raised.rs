//! Remembers the frames that the last few exceptions have passed.
//!
//! Whether an exception ends the program is only known once every handler has passed it on, and by then handlers have
//! run over its frames. Unwinding visits each frame anyway, so it notes the return address, and no more is done unless
//! the run fails. The exceptions themselves are held weakly: they only serve to tell which is raised again.

use super::arch;
use super::frames::Record;
use super::heap::resolve;
use super::memory::Region;
use super::object::{Object, is_tagged};
use crate::insight::trace::{Item, Trace};
use crate::layout::{Kind, Raising};

/// A handler may raise and catch one fewer of its own before it passes an exception on.
const REMEMBERED: usize = 8;

#[derive(Default)]
pub struct Raised {
    ring: [Flight; REMEMBERED],
    /// The number of flights so far, which wraps round the ring.
    latest: usize,
}

/// Zero stands for what has died.
#[derive(Default)]
pub struct Flight {
    exception: usize,
    /// A handler that knows the exception's type has only this, and wraps it anew.
    contents: usize,
    /// Flights that have been seen to carry the same contents have the same number here.
    kin: usize,
    raising: Raising,
    /// The frame that has caught it, and where that returns to. The handler runs in its place, or is called by it.
    catcher: (usize, usize),
    pub trace: Trace,
}

/// The last pointer in a constructor, which for Haskell's `SomeException` is the exception proper.
unsafe fn contents_of(exception: usize) -> usize {
    let pointer = resolve(exception);
    let object = Object::at(pointer);
    match is_tagged(pointer).then(|| object.descriptor()) {
        // An array has a tag, so even one that has been freed is never read.
        Some(descriptor) if descriptor.kind == Kind::Constructor && descriptor.pointers > 0 => {
            resolve(object.get(descriptor.pointers as usize))
        }
        _ => pointer,
    }
}

impl Flight {
    #[inline(always)]
    pub unsafe fn land(&mut self, catch_frame: usize) {
        let read = |address: usize| match *(address as *const Record) {
            Record { caller, return_address } if return_address == arch::barrier as *const () as usize => {
                *(caller as *const Record)
            }
            record => record,
        };
        let catcher = read(catch_frame).caller;
        self.catcher = (catcher, read(catcher).return_address);
    }

    /// Whether its handler may still be running, given the innermost frame.
    unsafe fn may_be_in_handler(&self, top: usize) -> bool {
        let (frame, expected) = self.catcher;
        frame > top
            && [expected, arch::barrier as *const () as usize].contains(&(*(frame as *const Record)).return_address)
    }

    unsafe fn contents(&self) -> usize {
        match (self.exception, self.contents) {
            (0, 0) => 0,
            (0, contents) => resolve(contents),
            (exception, _) => contents_of(exception),
        }
    }
}

impl Raised {
    /// The flight to which the frames are added that this exception is about to pass, from `top` on.
    #[inline(always)]
    pub unsafe fn begin(&mut self, exception: usize, raising: Raising, top: usize) -> &mut Flight {
        let is_resumed = raising == Raising::Again && self.resume(exception, top);
        self.latest += usize::from(!is_resumed);
        let flight = &mut self.ring[self.latest % REMEMBERED];
        if !is_resumed {
            (flight.kin, flight.raising) = (self.latest, raising);
            flight.trace.clear();
        }
        flight.exception = exception;
        flight
    }

    /// Makes the flight that a handler passes on the latest, if that is still known. The handler may have caught
    /// the very same constant in the meantime, but those handlers have finished.
    #[inline(always)]
    unsafe fn resume(&mut self, exception: usize, top: usize) -> bool {
        let latest = &self.ring[self.latest % REMEMBERED];
        latest.exception == exception && latest.may_be_in_handler(top) || self.search(contents_of(exception), top)
    }

    #[inline(never)]
    unsafe fn search(&mut self, contents: usize, top: usize) -> bool {
        let alike = || self.latest_first().filter(|index| self.ring[*index].contents() == contents);
        let found = alike().find(|index| self.ring[*index].may_be_in_handler(top)).or_else(|| alike().next());
        found.inspect(|index| self.ring.swap(*index, self.latest % REMEMBERED)).is_some()
    }

    fn latest_first(&self) -> impl Iterator<Item = usize> + use<> {
        let latest = self.latest;
        (0..REMEMBERED.min(latest)).map(move |age| (latest - age) % REMEMBERED)
    }

    /// This comes before each collection, while every object can still be read.
    ///
    /// A handler of the user's raises an exception again as it would a new one. That is seen from the contents being
    /// the same object, unless they are a constant, which unrelated failures share.
    pub unsafe fn find_kin(&mut self, heap: Region) {
        self.latest_first().for_each(|index| self.ring[index].contents = self.ring[index].contents());
        for index in self.latest_first() {
            let Flight { contents, kin, .. } = self.ring[index];
            if heap.contains(contents) {
                self.ring.iter_mut().filter(|other| other.contents == contents).for_each(|other| other.kin = kin);
            }
        }
    }

    pub fn weak_pointers(&mut self) -> impl Iterator<Item = &mut usize> {
        self.ring.iter_mut().flat_map(|flight| [&mut flight.exception, &mut flight.contents]).filter(|held| **held != 0)
    }

    /// The traces of the latest exception, from when it was first raised.
    pub unsafe fn history(&mut self, heap: Region) -> Vec<Vec<Item>> {
        self.find_kin(heap);
        let (kin, mut traces) = (self.ring[self.latest % REMEMBERED].kin, Vec::new());
        for index in self.latest_first() {
            let flight = &mut self.ring[index];
            if flight.kin == kin {
                traces.insert(0, std::mem::take(&mut flight.trace).finish());
                if flight.raising == Raising::FromThunk {
                    break;
                }
            }
        }
        traces
    }
}
