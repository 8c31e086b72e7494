//! Services of the world outside the heap. They are safe Rust, and every engine calls the same ones.
//!
//! A new service is a function in the file for its subject, and a row in `table`. Any STG program can call it, so it
//! must not panic, whatever its operands.

mod big;
mod digits;
mod encoding;
mod failure;
mod files;
mod handle;
pub mod literal;
pub mod math;
mod process;
mod reals;
mod result;
mod service;
mod stream;
mod table;
mod text;
mod transfer;
mod unicode;

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::AsFd;
use std::time::{Duration, Instant};

use crate::stop::Stop;
use failure::Failure;
use handle::{Access, Buffering, Handle};
use stream::Device;

pub use big::recycle;
pub use process::CommandLine;
pub use service::{Definition, Kind, Operand, Reply, Service};

/// The numbers of the standard handles.
const INPUT: i64 = 0;
const OUTPUT: i64 = 1;
const ERRORS: i64 = 2;

/// How long output may wait in a buffer while the program computes.
const PATIENCE: Duration = Duration::from_millis(100);

/// It is offered the text of each `put…#`, and tells whether it has taken that in place of standard output.
pub type Listener<'a> = Box<dyn FnMut(&[u8]) -> Result<bool, Stop> + 'a>;

/// The part of a run's state that is not in its heap.
pub struct Host<'a> {
    /// Those that are not closed. No number is used twice.
    handles: BTreeMap<i64, Handle<'a>>,
    next_handle: i64,
    /// Why the last operation on a handle failed, if it did.
    failure: Option<Failure>,
    command_line: CommandLine,
    /// It is copied from the process when the program first asks.
    environment: Option<process::Environment>,
    flushed_at: Instant,
    /// The program has ended because of the last exception that it caught.
    pub(crate) has_reported_exception: bool,
    pub listener: Option<Listener<'a>>,
    /// When the run is cut off.
    pub deadline: Option<Instant>,
}

impl<'a> Host<'a> {
    /// A host that writes the program's output to `sink`. It has no input, and drops what goes to standard error.
    pub fn new(sink: impl Write + 'a) -> Self {
        Host::with_streams(io::empty(), sink, io::sink(), CommandLine::default())
    }

    /// A host that leaves the standard streams of the process alone.
    pub fn with_streams(
        input: impl Read + 'a,
        output: impl Write + 'a,
        errors: impl Write + 'a,
        command_line: CommandLine,
    ) -> Self {
        let devices = [Device::Source(Box::new(input)), Device::Sink(Box::new(output)), Device::Sink(Box::new(errors))];
        Host::on(devices, command_line)
    }

    /// A host on the standard streams of the process.
    pub fn standard(command_line: CommandLine) -> Self {
        let device = |file: Option<File>| file.map_or_else(|| Device::Sink(Box::new(io::sink())), Device::File);
        Host::on([duplicate(io::stdin()), duplicate(io::stdout()), duplicate(io::stderr())].map(device), command_line)
    }

    fn on([input, output, errors]: [Device<'a>; 3], command_line: CommandLine) -> Self {
        let mut errors = Handle::new(errors, Access::Write);
        errors.buffering = Buffering::None;
        let (input, output) = (Handle::new(input, Access::Read), Handle::new(output, Access::Write));
        Host {
            handles: [(INPUT, input), (OUTPUT, output), (ERRORS, errors)].into(),
            next_handle: ERRORS + 1,
            failure: None,
            command_line,
            environment: None,
            flushed_at: Instant::now(),
            has_reported_exception: false,
            listener: None,
            deadline: None,
        }
    }

    pub fn put(&mut self, text: &str) -> Result<(), Stop> {
        result::put_bytes(text.as_bytes(), self)
    }

    /// Fails once the deadline has passed.
    pub fn require_time(&self) -> Result<(), Stop> {
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) { Err(Stop::out_of_time()) } else { Ok(()) }
    }

    /// Engines call this now and then, so that output appears while a long computation goes on.
    pub fn tick(&mut self) -> Result<(), Stop> {
        self.require_time()?;
        if self.flushed_at.elapsed() > PATIENCE {
            self.flushed_at = Instant::now();
            self.flush()?;
        }
        Ok(())
    }

    /// Writes what waits in the buffers of standard output and standard error.
    pub fn flush(&mut self) -> Result<(), Stop> {
        self.flush_standard(OUTPUT)?;
        self.flush_standard(ERRORS)
    }

    /// Flushes and closes every handle at the end of a run. The run's own failure comes before one of a flush.
    pub fn finish(&mut self, ending: Result<(), Stop>) -> Result<(), Stop> {
        let mut flushed = Ok(());
        for (number, mut handle) in std::mem::take(&mut self.handles) {
            flushed = flushed.and(handle.stream.flush().or_else(|error| unwritten(number, error)));
        }
        match ending {
            Err(Stop::Exit(0)) => flushed.and(ending),
            _ => ending.and(flushed),
        }
    }

    /// A flush that the program has not asked for, so that it cannot be told of a failure.
    fn flush_standard(&mut self, number: i64) -> Result<(), Stop> {
        let Some(handle) = self.handles.get_mut(&number) else { return Ok(()) };
        handle.stream.flush().or_else(|error| unwritten(number, error))
    }
}

/// What becomes of a run whose output to this handle is lost.
fn unwritten(number: i64, error: io::Error) -> Result<(), Stop> {
    match number {
        ERRORS => Ok(()),
        OUTPUT if error.kind() == io::ErrorKind::BrokenPipe => Err(Stop::OutputClosed),
        _ => Err(Stop::System(format!("cannot write the output: {error}"))),
    }
}

/// A standard stream without the buffer and the lock that Rust keeps for the whole process, unless it is closed.
pub(crate) fn duplicate(stream: impl AsFd) -> Option<File> {
    stream.as_fd().try_clone_to_owned().ok().map(File::from)
}
