//! The standard streams of a traced program. What passes through them is kept for the step that caused it.

use std::cell::RefCell;
use std::io::{self, Read, Write};
use std::rc::Rc;

use stgc_rts::host::{CommandLine, Host};

use super::step::Traffic;

#[derive(Default)]
pub struct Streams {
    input: Record,
    output: Record,
    errors: Record,
}

#[derive(Default, Clone)]
struct Record(Rc<RefCell<Vec<u8>>>);

/// Standard input, read a line at a time so that each line is shown with the step that asked for it.
struct Input(Record);

impl Streams {
    pub fn host(&self, command_line: CommandLine) -> Host<'static> {
        Host::with_streams(Input(self.input.clone()), self.output.clone(), self.errors.clone(), command_line)
    }

    pub fn has_output(&self) -> bool {
        [&self.output, &self.errors].iter().any(|record| !record.0.borrow().is_empty())
    }

    pub fn move_to(&self, traffic: &mut Traffic) {
        self.input.move_to(&mut traffic.stdin);
        self.output.move_to(&mut traffic.stdout);
        self.errors.move_to(&mut traffic.stderr);
    }
}

impl Record {
    fn move_to(&self, text: &mut String) {
        *text += &String::from_utf8_lossy(&self.0.take());
    }
}

impl Write for Record {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        use io::BufRead;
        let mut input = io::stdin().lock();
        let ready = input.fill_buf()?;
        let mut line = ready.split_inclusive(|byte| *byte == b'\n').next().unwrap_or_default();
        let length = line.read(buffer)?;
        input.consume(length);
        self.0.write(&buffer[..length])
    }
}
