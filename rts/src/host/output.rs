//! Buffered output that is never held back for long.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use crate::stop::Stop;

const CAPACITY: usize = 32 << 10;
const PATIENCE: Duration = Duration::from_millis(100);

pub struct Output<'a> {
    sink: Box<dyn Write + 'a>,
    buffer: Vec<u8>,
    /// Someone is watching, so nothing waits in the buffer.
    interactive: bool,
    flushed_at: Instant,
}

impl<'a> Output<'a> {
    pub fn new(sink: Box<dyn Write + 'a>, interactive: bool) -> Self {
        Output { sink, buffer: Vec::new(), interactive, flushed_at: Instant::now() }
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Stop> {
        self.buffer.extend_from_slice(bytes);
        if self.interactive || self.buffer.len() >= CAPACITY { self.flush() } else { Ok(()) }
    }

    pub fn flush_if_stale(&mut self) -> Result<(), Stop> {
        if !self.buffer.is_empty() && self.flushed_at.elapsed() > PATIENCE { self.flush() } else { Ok(()) }
    }

    pub fn flush(&mut self) -> Result<(), Stop> {
        let written = self.sink.write_all(&self.buffer).and_then(|()| self.sink.flush());
        self.buffer.clear();
        self.flushed_at = Instant::now();
        written.map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Stop::OutputClosed,
            _ => Stop::System(format!("cannot write the output: {error}")),
        })
    }
}
