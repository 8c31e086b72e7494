//! Buffered bytes to and from a file.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

/// How much is read at once, and how much output waits before it is written.
const CAPACITY: usize = 32 << 10;

pub enum Device<'a> {
    File(File),
    /// There is nothing to read from it.
    Sink(Box<dyn Write + 'a>),
    /// Nothing can be written to it.
    Source(Box<dyn Read + 'a>),
}

/// A file that can seek has one position for both directions, so then at most one of the buffers holds anything.
pub struct Stream<'a> {
    device: Device<'a>,
    input: Vec<u8>,
    /// The part of `input` that the program has yet to read.
    unread: std::ops::Range<usize>,
    output: Vec<u8>,
}

impl<'a> Stream<'a> {
    pub fn new(device: Device<'a>) -> Self {
        Stream { device, input: Vec::new(), unread: 0..0, output: Vec::new() }
    }

    pub fn file(&self) -> Option<&File> {
        match &self.device {
            Device::File(file) => Some(file),
            Device::Sink(_) | Device::Source(_) => None,
        }
    }

    pub fn unread(&self) -> &[u8] {
        &self.input[self.unread.clone()]
    }

    pub fn consume(&mut self, length: usize) {
        self.unread.start += length;
    }

    /// Adds to the few bytes that are unread, and tells whether there was anything to add.
    pub fn fill(&mut self) -> io::Result<bool> {
        self.flush()?;
        let device: &mut dyn Read = match &mut self.device {
            Device::File(file) => file,
            Device::Source(source) => source,
            Device::Sink(_) => return Ok(false),
        };
        self.input.resize(CAPACITY, 0);
        self.input.copy_within(self.unread.clone(), 0);
        self.unread = 0..self.unread.len();
        loop {
            match device.read(&mut self.input[self.unread.end..]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => return result.inspect(|length| self.unread.end += length).map(|length| length > 0),
            }
        }
    }

    /// The buffer to add output to.
    pub fn output(&mut self) -> io::Result<&mut Vec<u8>> {
        if !self.unread.is_empty() {
            match self.seek(SeekFrom::Current(0)) {
                Err(error) if error.kind() != io::ErrorKind::NotSeekable => return Err(error),
                _ => {}
            }
        }
        Ok(&mut self.output)
    }

    pub fn is_full(&self) -> bool {
        self.output.len() >= CAPACITY
    }

    /// What cannot be written is dropped, so a failure is reported once.
    pub fn flush(&mut self) -> io::Result<()> {
        if self.output.is_empty() {
            return Ok(());
        }
        let device: &mut dyn Write = match &mut self.device {
            Device::File(file) => file,
            Device::Sink(sink) => sink,
            Device::Source(_) => &mut io::sink(),
        };
        let written = device.write_all(&self.output).and_then(|()| device.flush());
        self.output.clear();
        written
    }

    /// Moves the position that the program sees, and gives it.
    pub fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        self.flush()?;
        let Device::File(file) = &mut self.device else { return Err(io::ErrorKind::NotSeekable.into()) };
        let position = file.seek(match target {
            SeekFrom::Current(offset) => SeekFrom::Current(offset.saturating_sub(self.unread.len() as i64)),
            _ => target,
        })?;
        self.unread = 0..0;
        Ok(position)
    }
}
