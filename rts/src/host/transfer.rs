//! The services that move text through a handle.

use super::failure::{Attempt, Failure, Kind};
use super::handle::Handle;
use super::{ERRORS, Host, INPUT, OUTPUT, text};
use crate::stop::Stop;
use crate::system;

/// The characters of a lazy string that are made at once.
const CHUNK: usize = 2048;

impl Host<'_> {
    /// Keeps standard output and standard error in order, for when both go to one place.
    fn before_writing(&mut self, number: i64) -> Result<(), Stop> {
        match number {
            OUTPUT => self.flush_standard(ERRORS),
            ERRORS => self.flush_standard(OUTPUT),
            _ => Ok(()),
        }
    }

    /// Whoever supplies standard input may be waiting for the output so far.
    fn before_reading(&mut self, number: i64) -> Result<(), Stop> {
        if number == INPUT && self.handles.get(&INPUT).is_some_and(|input| !input.has_buffered_character()) {
            self.flush_standard(OUTPUT)?;
            self.flush_standard(ERRORS)?;
        }
        Ok(())
    }
}

fn end_of_file() -> Failure {
    Kind::EndOfFile.because("")
}

/// Checks that the handle can be written to, and gives its buffering.
pub fn start_writing(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.query(number, |handle| handle.require_writable().map(|()| handle.buffering.number()))
}

/// Writes the first `count` characters of `text`. Unless they are the last of a string, they may wait for the rest.
pub fn write(number: i64, text: &[u8], count: i64, is_last: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.before_writing(number)?;
    host.command(number, |handle| handle.write(text::codes(text).take(count.max(0) as usize), is_last != 0))
}

pub fn write_char(number: i64, code: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    write(number, &(code as u32).to_le_bytes(), 1, 1, host)
}

pub fn flush(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.command(number, |handle| {
        handle.require_writable()?;
        Ok(handle.stream.flush()?)
    })
}

fn next(handle: &mut Handle<'_>) -> Attempt<(u32, usize)> {
    handle.require_readable()?;
    handle.peek()?.ok_or_else(end_of_file)
}

pub fn peek_char(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.before_reading(number)?;
    host.query(number, |handle| Ok(next(handle)?.0.into()))
}

pub fn read_char(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.before_reading(number)?;
    host.query(number, |handle| {
        let (code, length) = next(handle)?;
        handle.stream.consume(length);
        Ok(code.into())
    })
}

/// The line comes with a line feed, even if the file ends without one. So only a failure gives nothing.
pub fn read_line(number: i64, host: &mut Host<'_>) -> Result<Vec<u8>, Stop> {
    let (mut line, line_feed) = (Vec::with_capacity(256), u32::from('\n').to_le_bytes());
    while !line.ends_with(&line_feed) {
        host.before_reading(number)?;
        // The buffer adds a bounded amount, but an endless line must not exhaust Rust's memory.
        line.try_reserve(text::WIDTH * CHUNK).map_err(|_| Stop::HeapExhausted)?;
        let read = host.attempt(number, |handle| {
            handle.require_readable()?;
            match handle.read(&mut line, CHUNK - 1, true)? {
                true => {}
                false if line.is_empty() => return Err(end_of_file()),
                false => line.extend(line_feed),
            }
            Ok(())
        });
        if read?.is_none() {
            return Ok(Vec::new());
        }
    }
    Ok(line)
}

/// Reserves the rest of the input for `read_chunk`.
pub fn semi_close(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.command(number, |handle| handle.require_readable().map(|()| handle.is_semi_closed = true))
}

/// Some more characters of a semi-closed handle. If there are none, that is a failure, and closes the handle.
pub fn read_chunk(number: i64, host: &mut Host<'_>) -> Result<Vec<u8>, Stop> {
    if !host.handles.get(&number).is_some_and(|handle| handle.is_semi_closed) {
        host.failure = Some(Kind::IllegalOperation.because("delayed read on closed handle"));
        return Ok(Vec::new());
    }
    host.before_reading(number)?;
    let mut chunk = Vec::with_capacity(text::WIDTH * CHUNK);
    host.attempt(number, |handle| handle.read(&mut chunk, CHUNK - 1, false)?.then_some(()).ok_or_else(end_of_file))?;
    if chunk.is_empty() {
        host.handles.remove(&number);
    }
    Ok(chunk)
}

/// Whether a character comes within so many milliseconds. A negative time is no limit.
pub fn wait(number: i64, milliseconds: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.before_reading(number)?;
    host.query(number, |handle| {
        handle.require_readable()?;
        if let Some(file) = handle.stream.file().filter(|_| !handle.has_buffered_character())
            && !system::await_input(file, milliseconds.clamp(-1, i32::MAX.into()) as i32)?
        {
            return Ok(0);
        }
        next(handle).map(|_| 1)
    })
}
