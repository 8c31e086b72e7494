//! What a run that is the whole process tells its user at the end: the chain of calls, and the profiles.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::rc::Rc;

use super::Run;
use super::arch::Interrupted;
use super::inspect::{Stack, load_map};
use super::sampler::Sampler;
use crate::insight::chain;
use crate::insight::heap::HeapProfile;
use crate::insight::map::Map;
use crate::insight::time::TimeProfile;
use crate::insight::trace::Trace;
use crate::options::Options;
use crate::stop::{Stop, tell};

#[derive(Default)]
pub struct Findings {
    /// It is only loaded if there is a use for it.
    map: Option<Rc<Map>>,
    sampler: Option<Sampler>,
    time: Option<TimeProfile>,
    heap: Option<HeapProfile>,
    pub chain: String,
}

impl Run<'_, '_> {
    unsafe fn stack(&self) -> Stack {
        Stack::new(self.heap.memory.stack, &self.heap.frames)
    }
}

impl Findings {
    unsafe fn map(&mut self, run: &Run<'_, '_>) -> Rc<Map> {
        self.map.get_or_insert_with(|| load_map(&(*run.context).program).into()).clone()
    }

    /// `conclude` must follow the run, unless this fails.
    pub unsafe fn prepare(&mut self, run: &mut Run<'_, '_>, options: Options) -> Result<(), Stop> {
        if options.heap_profile {
            run.heap.start_sampling(self.map(run), run.stack());
        }
        if options.is_profiling() {
            self.sampler = Some(Sampler::start(run.context, self.map(run), run.stack())?);
        }
        Ok(())
    }

    /// `fault` is where the program was stopped, if that was not in a request.
    pub unsafe fn conclude(&mut self, run: &mut Run<'_, '_>, fault: Option<Interrupted>, options: Options) {
        if let Some((time, stop)) = self.sampler.take().map(|sampler| sampler.finish()) {
            (self.time, self.heap) = (options.time_profile.then_some(time), run.heap.finish_sampling());
            run.stop = run.stop.take().or(stop);
        }
        let traces = match run.stop {
            Some(Stop::Uncaught) => run.heap.raised.history(run.heap.memory.heap()),
            Some(Stop::Exit(_)) if run.host.has_reported_exception => run.heap.raised.history(run.heap.memory.heap()),
            Some(Stop::Loop | Stop::DivideByZero | Stop::StackOverflow) => {
                let (stack, mut trace) = (run.stack(), Trace::default());
                let in_request = stack.frames((*run.context).frame_pointer);
                let frames = fault.map_or(in_request, |registers| stack.frames_at(registers, &self.map(run)));
                frames.for_each(|frame| trace.push(frame));
                vec![trace.finish()]
            }
            _ => return,
        };
        self.chain = chain::describe(&self.map(run), &traces);
    }

    /// Writes each profile to a file that is named after the program, and a summary to standard error. It tells
    /// whether all went well.
    pub fn write_profiles(&self, program: &OsStr) -> bool {
        let Some(map) = &self.map else { return true };
        let time = self.time.as_ref().map(|time| ("time", ".prof", time.report(map)));
        let heap = self.heap.as_ref().map(|heap| ("heap", ".heap.svg", heap.report(map, &program.to_string_lossy())));
        let mut is_written = true;
        for (subject, extension, [summary, contents]) in time.into_iter().chain(heap) {
            let path = PathBuf::from([program, extension.as_ref()].join(OsStr::new("")));
            match std::fs::write(&path, contents) {
                Ok(()) => tell(format_args!("The {subject} profile is in {}: {summary}", path.display())),
                Err(error) => {
                    tell(format_args!(
                        "error: cannot write `{}`: {error}\nThe {subject} profile: {summary}",
                        path.display()
                    ));
                    is_written = false;
                }
            }
        }
        is_written
    }
}
