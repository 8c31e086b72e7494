//! Finds the code that an address is in, and the line of the user's that a frame works for.

use super::places::{Call, Callee, NOWHERE, Name, Places, Position, Routine, RoutineId, Site, SiteId};
use super::tail_calls::TailCalls;
use super::trace::{Frame, Link};

/// The tables of a program that has been loaded.
pub struct Map {
    pub places: Places,
    /// The address of each routine. They ascend.
    starts: Vec<usize>,
    tail_calls: TailCalls,
}

/// A point that a run has come through.
#[derive(Clone, Copy, PartialEq)]
pub struct Step {
    pub routine: RoutineId,
    pub site: SiteId,
    /// Otherwise it is one of a few ways by which the run can have come.
    pub is_certain: bool,
}

/// Whom some time or space is put down to.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Blame {
    /// Its column is zero.
    pub line: Option<Position>,
    /// The function of the library that spent it.
    pub library: Option<Name>,
}

impl Map {
    pub fn new(places: Places, starts: Vec<usize>) -> Map {
        Map { tail_calls: TailCalls::of(&places.routines), places, starts }
    }

    pub fn routine(&self, routine: RoutineId) -> &Routine {
        &self.places.routines[routine as usize]
    }

    /// The routine that has this byte in it, and the offset there.
    pub fn locate(&self, address: usize) -> Option<(RoutineId, u32)> {
        let index = self.starts.partition_point(|start| *start <= address).checked_sub(1)?;
        let offset = u32::try_from(address - self.starts[index]).ok()?;
        (offset < self.places.routines[index].size).then_some((index as RoutineId, offset))
    }

    pub fn call(&self, return_address: usize) -> Option<&Call> {
        let (routine, offset) = self.locate(return_address.wrapping_sub(1))?;
        let calls = &self.routine(routine).calls;
        Some(&calls[calls.binary_search_by_key(&(offset + 1), |call| call.return_offset).ok()?])
    }

    /// Where a frame waits.
    fn step(&self, return_address: usize) -> Option<Step> {
        let (routine, offset) = self.locate(return_address.wrapping_sub(1))?;
        Some(Step { routine, site: self.routine(routine).site_at(offset), is_certain: true })
    }

    /// The bodies of the first and of the latest thunk that a shared update frame has served.
    fn thunks(&self, frame: Frame) -> Option<[RoutineId; 2]> {
        let code = self.starts[0];
        let whole = |half: u64| code + (half as u32).wrapping_sub(code as u32) as usize;
        let first = Some(whole(frame.thunks)).filter(|_| frame.thunks != 0)?;
        let latest = if first as u64 == frame.thunks { first } else { whole(frame.thunks >> 32) };
        Some([self.locate(first)?.0, self.locate(latest)?.0])
    }

    fn callee(&self, frame: Frame) -> Option<Callee> {
        let thunk = self.thunks(frame).map(|[_, latest]| Callee::Routine(latest));
        thunk.or_else(|| Some(self.call(frame.return_address)?.callee))
    }

    /// All that is known of the way from a frame to the one above it, innermost first.
    pub fn steps(&self, Link { above, frame }: Link) -> Vec<Step> {
        let mut steps = match (self.callee(frame), self.step(above)) {
            (callee, Some(above)) => {
                // A handler's frame has not called what raised the exception.
                let callee = callee.filter(|callee| *callee != Callee::Runtime).unwrap_or(Callee::UnknownFunction);
                self.tail_calls.between(&self.places, callee, above.routine)
            }
            (_, None) => Vec::new(),
        };
        if let Some([first, _]) = self.thunks(frame).filter(|[first, latest]| first != latest) {
            steps.push(Step { routine: first, site: self.routine(first).site, is_certain: true });
        }
        steps.extend(self.step(frame.return_address));
        steps
    }

    /// Whether the frame tells of a line of the user's. This allocates nothing, so a signal handler may ask.
    pub fn has_line(&self, frame: Frame) -> bool {
        let is_placed = |routine: RoutineId, site: SiteId| {
            [site, self.routine(routine).client].into_iter().any(|site| self.places.position(site).is_some())
        };
        let is_users = |routine: RoutineId| is_placed(routine, self.routine(routine).site);
        self.step(frame.return_address).is_some_and(|step| is_placed(step.routine, step.site))
            || self.thunks(frame).is_some_and(|[first, _]| is_users(first))
            || matches!(self.callee(frame), Some(Callee::Routine(callee)) if is_users(callee))
    }

    pub fn is_named(&self, frame: Frame) -> bool {
        self.step(frame.return_address).is_some_and(|step| step.site != NOWHERE)
    }

    /// The innermost line of the user's that a link tells of, and what that has called in the library.
    pub fn blame(&self, link: Link) -> Blame {
        let steps = self.step(link.above).into_iter().chain(self.steps(link)).filter(|step| step.is_certain);
        self.blame_sites(steps.flat_map(|step| [step.site, self.routine(step.routine).client]))
    }

    /// The same for sites, of which the innermost is first.
    pub fn blame_sites(&self, sites: impl IntoIterator<Item = SiteId>) -> Blame {
        let mut library = None;
        for written in sites.into_iter().flat_map(|site| self.places.path(site)) {
            match written {
                Site::User(position) => return Blame { line: Some(Position { column: 0, ..position }), library },
                Site::Library(name) => library = Some(name),
                Site::Nowhere | Site::Inlined { .. } => {}
            }
        }
        Blame { line: None, library }
    }

    /// The name of the function and its place, as the profiles show them.
    pub fn describe(&self, blame: Blame) -> [String; 2] {
        match (blame.line, blame.library) {
            (Some(position), _) => [self.places.name(position.function).into(), self.places.line(position)],
            (None, Some(name)) => [self.places.name(name).into(), "library".into()],
            (None, None) => ["(calls and updates)".into(), "runtime".into()],
        }
    }
}

impl Blame {
    /// What it has in common with all else that is put down to the same line.
    pub fn entry(self) -> Blame {
        Blame { library: self.library.filter(|_| self.line.is_none()), ..self }
    }
}
