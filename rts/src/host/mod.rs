//! Services of the world outside the heap. They are safe Rust, and every engine calls the same ones.

pub mod literal;
pub mod math;
mod output;

use std::fs::File;
use std::io::{IsTerminal, Write};
use std::os::fd::AsFd;

use crate::stop::Stop;
use output::Output;

/// What a program can ask of its host. The table of primitives says which operands each takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Service {
    PutBytes,
    PutChar,
    PutIntegerLiteral,
    PutDoubleLiteral,
    PutFloatLiteral,
    PutStringLiteral,
    Exit,
}

impl Service {
    /// Every service, at the index that is its number in native code.
    pub const ALL: &[Service] = &[
        Service::PutBytes,
        Service::PutChar,
        Service::PutIntegerLiteral,
        Service::PutDoubleLiteral,
        Service::PutFloatLiteral,
        Service::PutStringLiteral,
        Service::Exit,
    ];
}

/// An operand of a service: the bits of a number, or the contents of a string or byte array.
#[derive(Clone, Copy, Debug, Default)]
pub struct Operand<'a> {
    pub bits: u64,
    pub bytes: &'a [u8],
}

/// The part of a run's state that is not in its heap.
pub struct Host<'a> {
    output: Output<'a>,
}

impl<'a> Host<'a> {
    /// A host that writes the program's output to `sink`.
    pub fn new(sink: impl Write + 'a) -> Self {
        Host { output: Output::new(Box::new(sink), false) }
    }

    /// A host on the standard streams of the process.
    pub fn standard() -> Self {
        Host { output: Output::new(unlocked(std::io::stdout()), std::io::stdout().is_terminal()) }
    }

    pub fn serve(&mut self, service: Service, operands: &[Operand<'_>]) -> Result<(), Stop> {
        let Operand { bits, bytes } = operands[0];
        match service {
            Service::PutBytes => self.output.write(bytes),
            Service::PutChar => {
                let character = u32::try_from(bits).ok().and_then(char::from_u32);
                self.put(character.unwrap_or(char::REPLACEMENT_CHARACTER).encode_utf8(&mut [0; 4]))
            }
            Service::PutIntegerLiteral => self.put(&literal::integer(bits as i64)),
            Service::PutDoubleLiteral => self.put(&literal::double(f64::from_bits(bits))),
            Service::PutFloatLiteral => self.put(&literal::float(f32::from_bits(bits as u32))),
            Service::PutStringLiteral => self.put(&literal::string(&String::from_utf8_lossy(bytes))),
            Service::Exit => Err(Stop::Exit(bits as u8)),
        }
    }

    pub fn put(&mut self, text: &str) -> Result<(), Stop> {
        self.output.write(text.as_bytes())
    }

    /// Engines call this now and then, so that output appears while a long computation goes on.
    pub fn tick(&mut self) -> Result<(), Stop> {
        self.output.flush_if_stale()
    }

    /// Flushes the output at the end of a run. The run's own failure comes before one of the flush.
    pub fn finish(&mut self, ending: Result<(), Stop>) -> Result<(), Stop> {
        let flushed = self.output.flush();
        match ending {
            Err(Stop::Exit(0)) => flushed.and(ending),
            _ => ending.and(flushed),
        }
    }
}

/// A standard stream without the buffer and the lock that Rust keeps for the whole process.
pub(crate) fn unlocked(stream: impl AsFd + Write + 'static) -> Box<dyn Write> {
    match stream.as_fd().try_clone_to_owned() {
        Ok(descriptor) => Box::new(File::from(descriptor)),
        Err(_) => Box::new(stream),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn services_are_listed_by_number() {
        for (number, service) in Service::ALL.iter().enumerate() {
            assert_eq!(*service as usize, number);
        }
    }
}
