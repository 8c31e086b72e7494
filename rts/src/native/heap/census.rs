//! Finds out which lines the live data is from, for `+RTS -h`.
//!
//! # Following a sample
//!
//! A descriptor cannot tell for whom the library has made an object, but the stack can at the time. So the heap limit
//! is set to a byte chosen at random a little way ahead. The heap check that comes to it makes a request as if the
//! nursery were full. That looks up the object which is about to take the byte, reads the stack, and goes on without
//! collecting. The collector then follows each such object weakly, and it stands for all the bytes between two samples.
//! A census is a major collection after which the samples are added up. Compiled code knows nothing of this.

use std::collections::HashMap;
use std::rc::Rc;
use std::time::Instant;

use super::evacuate::{Collection, forwarding_address};
use super::{Heap, large};
use crate::insight::heap::{Census, HeapProfile, Origin};
use crate::insight::map::{Blame, Map};
use crate::insight::places::{self, Allocation, NOWHERE};
use crate::insight::trace::Link;
use crate::layout::WORD;
use crate::native::inspect::{Search, Stack};
use crate::native::object::Object;
use crate::stop::Stop;

/// The mean distance between samples, in bytes. It grows as a run goes on, and beyond this only with the live data.
const SPACING: [usize; 2] = [128, 8 << 10];

/// The distance is this part of all that has been allocated, or of what is live.
const SAMPLES: usize = 8000;

/// Between censuses a run allocates at least so many bytes, and this part of all that it has so far.
const MIN_INTERVAL: usize = 8 << 10;
const INTERVALS: usize = 24;

/// So many frames are searched for the line that has asked for another line's work.
const DEMAND_DEPTH: usize = 32;

pub struct Sampling {
    map: Rc<Map>,
    stack: Stack,
    search: Search,
    blames: HashMap<Link, Blame>,
    origins: HashMap<Origin, usize>,
    /// The end of the nursery, which the context's heap limit no longer tells.
    floor: usize,
    /// The byte below this address is the next to be sampled, and stands for `spacing` bytes.
    next: usize,
    spacing: usize,
    random: u64,
    /// A minor collection leaves the first `settled` alone.
    samples: Vec<Sample>,
    settled: usize,
    /// The bytes allocated at which a census is due, and the most that one has found.
    due: usize,
    most_live: usize,
    started: Instant,
    profile: HeapProfile,
}

#[derive(Clone, Copy)]
struct Sample {
    /// It has no tag.
    address: usize,
    bytes: usize,
    origin: usize,
    life: Life,
}

#[derive(Clone, Copy)]
enum Life {
    Value,
    /// It ends with the update, though a pointer to it then leads on to the value.
    Thunk,
    Large,
}

impl Heap {
    pub unsafe fn start_sampling(&mut self, map: Rc<Map>, stack: Stack) {
        let (floor, next) = ((*self.context).heap_limit, (*self.context).heap_pointer - SPACING[0]);
        (*self.context).heap_limit = floor.max(next);
        self.sampling = Some(Box::new(Sampling {
            map,
            stack,
            search: Search::default(),
            blames: HashMap::new(),
            origins: HashMap::new(),
            floor,
            next,
            spacing: SPACING[0],
            random: 1,
            samples: Vec::new(),
            settled: 0,
            due: MIN_INTERVAL,
            most_live: 0,
            started: Instant::now(),
            profile: HeapProfile::default(),
        }));
    }

    pub fn finish_sampling(&mut self) -> Option<HeapProfile> {
        Some(self.sampling.take()?.profile)
    }

    /// Takes the place of a collection. A request for no bytes is one for a collection.
    pub(super) unsafe fn sample(&mut self, wanted: usize) -> Result<(), Stop> {
        let (context, allocated) = (self.context, self.finish().allocated);
        let Some(&Sampling { floor, next, due, .. }) = self.sampling.as_deref() else { return Ok(()) };
        let (ahead, majors) = ((*context).heap_pointer - next, self.statistics.major_collections);
        let collects = wanted == 0 || (*context).heap_pointer - wanted < floor || allocated >= due;
        let outcome = if collects { self.collect_now(wanted, allocated >= due) } else { Ok(()) };

        let (live, stack) =
            (self.old_size() + self.survivors.used().size, self.memory.stack.end() - (*context).frame_pointer);
        let Some(sampling) = &mut self.sampling else { return outcome };
        if collects {
            (sampling.floor, sampling.next) = ((*context).heap_limit, (*context).heap_pointer - ahead);
        }
        if self.statistics.major_collections > majors && (allocated >= due || live > sampling.most_live) {
            let seconds = sampling.started.elapsed().saturating_sub(self.statistics.collecting).as_secs_f64();
            sampling.count(seconds, stack);
            sampling.most_live = sampling.most_live.max(live);
            sampling.due = allocated + MIN_INTERVAL.max(allocated / INTERVALS).max((live + stack) / 8);
        }
        let (base, spacing) =
            ((*context).heap_pointer - wanted, (allocated / SAMPLES).clamp(SPACING[0], SPACING[1]).max(live / SAMPLES));
        while sampling.next > base {
            sampling.take(base, sampling.next - 1 - base, (*context).frame_pointer);
            sampling.advance(spacing);
        }
        (*context).heap_limit = sampling.floor.max(sampling.next);
        outcome
    }
}

/// What the runtime allocates, and all else that the tables do not list.
const UNLISTED: Allocation = Allocation { words: 0, site: NOWHERE, object: places::Object::Storage };

impl Sampling {
    /// An even distance could keep step with a loop, and always meet the same of its objects.
    fn advance(&mut self, spacing: usize) {
        self.random = self.random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        self.next -= 1 + (self.random >> 32) as usize % (2 * spacing);
        self.spacing = spacing;
    }

    /// Samples the object that will have the byte at this offset in it, of those that are allocated at `base`.
    unsafe fn take(&mut self, base: usize, offset: usize, record: usize) {
        let call = self.stack.frames(record).next().and_then(|frame| self.map.call(frame.return_address));
        let (mut start, mut allocation) = (0, UNLISTED);
        for object in call.into_iter().flat_map(|call| &call.objects) {
            allocation = *object;
            if offset < start + object.words as usize * WORD {
                break;
            }
            start += object.words as usize * WORD;
        }
        let life = if allocation.object == places::Object::Thunk { Life::Thunk } else { Life::Value };
        let origin = self.origin(allocation, record);
        self.samples.push(Sample { address: base + start, bytes: self.spacing, origin, life });
    }

    pub unsafe fn follow_large(&mut self, object: Object, bytes: usize, record: usize) {
        let origin = self.origin(UNLISTED, record);
        self.samples.push(Sample { address: object.0, bytes, origin, life: Life::Large });
    }

    unsafe fn origin(&mut self, allocation: Allocation, record: usize) -> usize {
        let (map, mut frames) = (&*self.map, self.stack.frames(record));
        let mut link = self.search.innermost(&mut frames, map);
        let mut blame_of = |link: Link| *self.blames.entry(link).or_insert_with(|| map.blame(link));
        let blame =
            Some(map.blame_sites([allocation.site])).filter(|own| own.line.is_some()).unwrap_or_else(|| blame_of(link));
        let outer = frames.take(DEMAND_DEPTH).filter_map(|frame| {
            link = Link { above: link.frame.return_address, frame };
            map.has_line(frame).then(|| blame_of(link).line)?
        });
        let demand = { outer }.find(|line| Some(*line) != blame.line);
        let origin = Origin { blame, object: allocation.object, demand };
        *self.origins.entry(origin).or_insert_with(|| {
            self.profile.origins.push(origin);
            self.profile.origins.len() - 1
        })
    }

    /// Drops the samples that have died in this collection, and moves the others.
    pub unsafe fn follow<const MAJOR: bool>(&mut self, collection: &Collection<MAJOR>) {
        let unsettled = self.samples.split_off(if MAJOR { 0 } else { self.settled });
        let mut young = Vec::new();
        for sample in unsettled {
            let object = Object(sample.address);
            let moved = match sample.life {
                Life::Large => (!MAJOR || large::is_marked(object)).then_some(object.0),
                Life::Thunk => forwarding_address(object),
                Life::Value => collection.survivor(object.0),
            };
            let Some(address) = moved.map(|pointer| Object::at(pointer).0) else { continue };
            if collection.is_young(address) { &mut young } else { &mut self.samples }
                .push(Sample { address, ..sample });
        }
        self.settled = self.samples.len();
        self.samples.append(&mut young);
    }

    fn count(&mut self, seconds: f64, stack: usize) {
        let mut bytes = vec![0; self.profile.origins.len()];
        self.samples.iter().for_each(|sample| bytes[sample.origin] += sample.bytes as u64);
        let live = bytes.into_iter().enumerate().filter(|(_, bytes)| *bytes > 0).collect();
        self.profile.censuses.push(Census { seconds, stack: stack as u64, live });
    }
}
