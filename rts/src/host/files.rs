//! The services that open and close handles, and that ask for and change their modes.

use std::ffi::OsString;
use std::fs::{File, OpenOptions};
use std::io::SeekFrom;
use std::os::unix::ffi::OsStringExt;
use std::os::unix::fs::{FileTypeExt, MetadataExt, OpenOptionsExt};

use super::encoding::Encoding;
use super::failure::{Attempt, FAILED, Kind};
use super::handle::{Access, Buffering, Handle, require};
use super::stream::Device;
use super::{Host, INPUT, text};
use crate::stop::Stop;

/// A program that does not call this is taken not to read its input.
pub fn standard_input() -> i64 {
    INPUT
}

/// Modes 0 to 3 are those of `Access`. Two more make a new file to read and write: 4 a private one, and 5 an ordinary.
pub fn open(path: &[u8], mode: i64, host: &mut Host<'_>) -> i64 {
    let opened = open_handle(OsString::from_vec(text::to_system(path)), mode, host);
    let Some(handle) = host.record(opened) else { return FAILED };
    let number = host.next_handle;
    host.next_handle += 1;
    host.handles.insert(number, handle);
    number
}

fn open_handle<'a>(path: OsString, mode: i64, host: &Host<'a>) -> Attempt<Handle<'a>> {
    let mut options = OpenOptions::new();
    let (access, options) = match mode {
        0 => (Access::Read, options.read(true)),
        1 => (Access::Write, options.write(true).create(true)),
        2 => (Access::Append, options.append(true).create(true)),
        3 => (Access::ReadWrite, options.read(true).write(true).create(true)),
        4 => (Access::ReadWrite, options.read(true).write(true).create_new(true).mode(0o600)),
        5 => (Access::ReadWrite, options.read(true).write(true).create_new(true)),
        _ => return Err(Kind::InvalidArgument.because("unknown mode")),
    };
    let file = options.custom_flags(libc::O_NOCTTY).open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_dir() {
        return Err(Kind::InappropriateType.because("is a directory"));
    }
    // Haskell lets a file have many readers or one writer. A file that is refused must keep its contents.
    let identity = metadata.is_file().then(|| (metadata.dev(), metadata.ino()));
    let conflicts =
        |other: &Handle| other.identity == identity && (access, other.access) != (Access::Read, Access::Read);
    if identity.is_some() && host.handles.values().any(conflicts) {
        return Err(Kind::ResourceBusy.because("file is locked"));
    }
    if identity.is_some() && access == Access::Write {
        file.set_len(0)?;
    }
    let mut handle = Handle::new(Device::File(file), access);
    handle.identity = identity;
    Ok(handle)
}

/// Closing a handle again does nothing.
pub fn close(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    if !host.handles.contains_key(&number) {
        host.failure = None;
        return Ok(0);
    }
    let flushed = host.command(number, |handle| Ok(handle.stream.flush()?));
    host.handles.remove(&number);
    flushed
}

/// A closed handle gives 0. Any other gives its `Access` in two bits, and then one each that says whether it is open,
/// semi-closed, seekable and a terminal.
pub fn status(number: i64, host: &mut Host<'_>) -> i64 {
    host.handles.get(&number).map_or(0, |handle| {
        let flags = [!handle.is_semi_closed, handle.is_semi_closed, is_seekable(handle), handle.is_terminal];
        flags.into_iter().zip(2..).map(|(flag, bit)| i64::from(flag) << bit).sum::<i64>() | handle.access as i64
    })
}

fn is_seekable(handle: &Handle<'_>) -> bool {
    let kind = handle.stream.file().and_then(|file| file.metadata().ok()).map(|metadata| metadata.file_type());
    handle.access != Access::Append && kind.is_some_and(|kind| kind.is_file() || kind.is_block_device())
}

impl Buffering {
    /// No buffering is 0, lines are 1, and blocks are 2 more than their size.
    pub fn number(self) -> i64 {
        match self {
            Buffering::None => 0,
            Buffering::Line => 1,
            Buffering::Block(size) => size + 2,
        }
    }
}

pub fn buffering(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.query(number, |handle| Ok(handle.buffering.number()))
}

pub fn set_buffering(number: i64, mode: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.command(number, |handle| {
        handle.buffering = match mode {
            ..=0 => Buffering::None,
            1 => Buffering::Line,
            _ => Buffering::Block(mode - 2),
        };
        // Without buffering, a key is read as soon as it is pressed.
        if handle.require_readable().is_ok() {
            handle.set_terminal_mode(libc::ICANON, handle.buffering != Buffering::None)?;
        }
        Ok(())
    })
}

pub fn encoding(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.query(number, |handle| Ok(handle.encoding().number()))
}

pub fn set_encoding(number: i64, encoding: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.command(number, |handle| {
        let encoding = Encoding::numbered(encoding).ok_or_else(|| Kind::InvalidArgument.because("unknown encoding"))?;
        handle.set_encoding(encoding);
        Ok(())
    })
}

pub fn set_newlines(number: i64, reads_crlf: i64, writes_crlf: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.command(number, |handle| {
        (handle.reads_crlf, handle.writes_crlf) = (reads_crlf != 0, writes_crlf != 0);
        Ok(())
    })
}

pub fn echo(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.query(number, |handle| Ok(handle.has_terminal_mode(libc::ECHO)?.into()))
}

pub fn set_echo(number: i64, is_on: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.command(number, |handle| Ok(handle.set_terminal_mode(libc::ECHO, is_on != 0)?))
}

/// Moves from the start, the current position or the end, for an origin of 0, 1 or 2, and gives the new position.
pub fn seek(number: i64, origin: i64, offset: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.query(number, |handle| {
        handle.require_open()?;
        require(is_seekable(handle), "handle is not seekable")?;
        let position = handle.stream.seek(match origin {
            0 => SeekFrom::Start(offset as u64),
            1 => SeekFrom::Current(offset),
            _ => SeekFrom::End(offset),
        })?;
        Ok(position as i64)
    })
}

/// The file, with all that has been written to the handle.
fn regular_file<'h>(handle: &'h mut Handle<'_>) -> Attempt<&'h File> {
    handle.require_open()?;
    handle.stream.flush()?;
    let file = handle.stream.file().filter(|file| file.metadata().is_ok_and(|metadata| metadata.is_file()));
    file.ok_or_else(|| Kind::InappropriateType.because("not a regular file"))
}

pub fn size(number: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.query(number, |handle| Ok(regular_file(handle)?.metadata()?.len() as i64))
}

pub fn set_size(number: i64, size: i64, host: &mut Host<'_>) -> Result<i64, Stop> {
    host.command(number, |handle| Ok(regular_file(handle)?.set_len(size as u64)?))
}
