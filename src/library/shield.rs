//! Keeps a panic in the caller's stream from unwinding into compiled code, which would abort the process.

use std::any::Any;
use std::cell::Cell;
use std::io::{self, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A stream, and the place for the first panic of any in the run. From then on they all fail.
pub struct Shield<'a, S>(pub &'a mut S, pub &'a Cell<Option<Box<dyn Any + Send>>>);

impl<S> Shield<'_, S> {
    fn attempt<T>(&mut self, operation: impl FnOnce(&mut S) -> io::Result<T>) -> io::Result<T> {
        let outcome = self.1.take().map_or_else(|| catch_unwind(AssertUnwindSafe(|| operation(self.0))), Err);
        outcome.unwrap_or_else(|panic| {
            self.1.set(Some(panic));
            Err(io::Error::other("a stream panicked"))
        })
    }
}

impl<S: Read> Read for Shield<'_, S> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.attempt(|stream| stream.read(buffer))
    }
}

impl<S: Write> Write for Shield<'_, S> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|stream| stream.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(S::flush)
    }
}
