//! A handle: a stream of characters, with the modes that Haskell's `System.IO` describes.

use std::fs::File;
use std::io::{self, IsTerminal};

use super::encoding::{Decoded, Encoding};
use super::failure::{Attempt, Kind};
use super::stream::{Device, Stream};
use super::text;
use crate::system;

const LINE_FEED: u32 = b'\n' as u32;
const CARRIAGE_RETURN: u32 = b'\r' as u32;

/// In the order of Haskell's `IOMode`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
    Append,
    ReadWrite,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Buffering {
    None,
    Line,
    /// The size that the program has asked for, or 0. It is only kept to be told again.
    Block(i64),
}

pub struct Handle<'a> {
    pub stream: Stream<'a>,
    pub access: Access,
    /// The rest of its input has been promised to a lazy string.
    pub is_semi_closed: bool,
    pub is_terminal: bool,
    pub buffering: Buffering,
    /// The encoding that was set, and what that has become after a byte-order mark.
    encoding: Encoding,
    current_encoding: Encoding,
    pub reads_crlf: bool,
    pub writes_crlf: bool,
    /// The device and inode of a regular file that the program has opened.
    pub identity: Option<(u64, u64)>,
    /// The modes to give back to a terminal.
    original_modes: Option<libc::tcflag_t>,
}

impl<'a> Handle<'a> {
    pub fn new(device: Device<'a>, access: Access) -> Self {
        let stream = Stream::new(device);
        let is_terminal = stream.file().is_some_and(File::is_terminal);
        Handle {
            stream,
            access,
            is_semi_closed: false,
            is_terminal,
            buffering: if is_terminal { Buffering::Line } else { Buffering::Block(0) },
            encoding: Encoding::UTF8,
            current_encoding: Encoding::UTF8,
            reads_crlf: false,
            writes_crlf: false,
            identity: None,
            original_modes: None,
        }
    }

    pub fn require_open(&self) -> Attempt<()> {
        require(!self.is_semi_closed, "handle is semi-closed")
    }

    pub fn require_readable(&self) -> Attempt<()> {
        self.require_open()?;
        require(matches!(self.access, Access::Read | Access::ReadWrite), "handle is not open for reading")
    }

    pub fn require_writable(&self) -> Attempt<()> {
        self.require_open()?;
        require(self.access != Access::Read, "handle is not open for writing")
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    pub fn set_encoding(&mut self, encoding: Encoding) {
        (self.encoding, self.current_encoding) = (encoding, encoding);
    }

    /// Writes characters. `is_last` says that the program is not in the middle of a string.
    pub fn write(&mut self, codes: impl Iterator<Item = u32>, is_last: bool) -> Attempt<()> {
        self.require_writable()?;
        let bytes = self.stream.output()?;
        self.current_encoding.write_mark(bytes);
        let (encoding, mut ends_line) = (self.current_encoding, false);
        let plain_below = if encoding.extends_ascii() { 0x80 } else { 0 };
        for code in codes {
            if code == LINE_FEED {
                ends_line = true;
                if self.writes_crlf {
                    encoding.encode(CARRIAGE_RETURN, bytes);
                }
            }
            if code < plain_below {
                bytes.push(code as u8);
            } else if !encoding.encode(code, bytes) {
                return Err(Kind::InvalidArgument.because("invalid character"));
            }
        }
        Ok(self.flush_if_due(ends_line, is_last)?)
    }

    /// Someone watches a terminal, so nothing waits in its buffer.
    pub fn flush_if_due(&mut self, ends_line: bool, is_last: bool) -> io::Result<()> {
        let is_due = match self.buffering {
            _ if self.is_terminal => ends_line || is_last,
            Buffering::None => ends_line || is_last,
            Buffering::Line => ends_line,
            Buffering::Block(_) => false,
        };
        if is_due || self.stream.is_full() { self.stream.flush() } else { Ok(()) }
    }

    /// Whether the next character is known to need no reading from the device.
    pub fn has_buffered_character(&self) -> bool {
        matches!(self.decode(false), Decoded::Code(..))
    }

    /// The next character, with the length of its bytes. There is none at the end of the file.
    pub fn peek(&mut self) -> Attempt<Option<(u32, usize)>> {
        let mut is_all = false;
        loop {
            let mark = self.current_encoding.read_mark(self.stream.unread());
            self.stream.consume(mark);
            match self.decode(is_all) {
                Decoded::Code(code, length) => return Ok(Some((code, length))),
                Decoded::Skip(length) => self.stream.consume(length),
                Decoded::Invalid => return Err(Kind::InvalidArgument.because("invalid byte sequence")),
                Decoded::Incomplete if is_all => return Ok(None),
                Decoded::Incomplete => is_all = !self.stream.fill()?,
            }
        }
    }

    fn decode(&self, is_all: bool) -> Decoded {
        let (bytes, encoding) = (self.stream.unread(), self.current_encoding);
        match encoding.decode(bytes, is_all) {
            Decoded::Code(CARRIAGE_RETURN, length) if self.reads_crlf => {
                match encoding.decode(&bytes[length..], is_all) {
                    Decoded::Code(LINE_FEED, more) => Decoded::Code(LINE_FEED, length + more),
                    Decoded::Incomplete if !is_all => Decoded::Incomplete,
                    _ => Decoded::Code(CARRIAGE_RETURN, length),
                }
            }
            decoded => decoded,
        }
    }

    /// Waits for a character, and adds it to `text` with up to `limit` more that need no waiting. If `by_line`, it
    /// stops after a line feed. It tells whether it added any.
    pub fn read(&mut self, text: &mut Vec<u8>, mut limit: usize, by_line: bool) -> Attempt<bool> {
        let Some((mut code, mut length)) = self.peek()? else { return Ok(false) };
        let is_plain = |byte: &&u8| byte.is_ascii() && **byte != b'\r' && !(by_line && **byte == b'\n');
        loop {
            text::push(text, code);
            self.stream.consume(length);
            if by_line && code == LINE_FEED {
                return Ok(true);
            }
            if self.current_encoding.extends_ascii() {
                let run = self.stream.unread().iter().take(limit).take_while(is_plain).count();
                text.extend(self.stream.unread()[..run].iter().flat_map(|byte| u32::from(*byte).to_le_bytes()));
                self.stream.consume(run);
                limit -= run;
            }
            match self.decode(false) {
                Decoded::Code(next, bytes) if limit > 0 => (code, length, limit) = (next, bytes, limit - 1),
                _ => return Ok(true),
            }
        }
    }

    fn terminal(&self) -> Option<&File> {
        self.stream.file().filter(|_| self.is_terminal)
    }

    pub fn has_terminal_mode(&self, mode: libc::tcflag_t) -> io::Result<bool> {
        self.terminal().map_or(Ok(false), |terminal| Ok(system::terminal_modes(terminal)? & mode != 0))
    }

    /// It lasts until the handle is closed, and does nothing to other devices.
    pub fn set_terminal_mode(&mut self, mode: libc::tcflag_t, is_on: bool) -> io::Result<()> {
        let Some(terminal) = self.terminal() else { return Ok(()) };
        let modes = system::terminal_modes(terminal)?;
        system::set_terminal_modes(terminal, if is_on { modes | mode } else { modes & !mode })?;
        self.original_modes.get_or_insert(modes);
        Ok(())
    }
}

impl Drop for Handle<'_> {
    fn drop(&mut self) {
        if let Some((terminal, modes)) = self.terminal().zip(self.original_modes) {
            let _ = system::set_terminal_modes(terminal, modes);
        }
    }
}

pub fn require(holds: bool, description: &str) -> Attempt<()> {
    if holds { Ok(()) } else { Err(Kind::IllegalOperation.because(description)) }
}
