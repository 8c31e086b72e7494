//! A checked program, and the ways to run it.
//!
//! It keeps its text and no tree, since even dropping a deep tree would need more stack than a caller may have.

use std::cell::Cell;
use std::fmt;
use std::io::{self, Read, Write};
use std::path::Path;
use std::sync::{Arc, OnceLock};
use std::time::Instant;

use stgc_codegen::{Artifact, Target};
use stgc_rts::host::{CommandLine, Host};
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::{MAX_FILE_BYTES, SourceFile, Sources, Span};
use stgc_stg::{machine, passes, syntax, text};

use super::error::Error;
use super::options::{Engine, Options};
use super::reader::{self, Reader};
use super::shield::Shield;
use super::value::Value;
use crate::{link, stack};

/// An STG program that has been checked. It displays as its text, which `stgc` accepts as a `.stg` file.
///
/// Each run starts afresh, but native code is compiled only once. Clones are cheap, and share that code.
#[derive(Clone)]
pub struct Program(Arc<Checked>);

struct Checked {
    sources: Sources,
    is_action: bool,
    /// Without and with optimisation.
    code: [OnceLock<Result<Artifact, Error>>; 2],
}

impl Program {
    /// Reads and checks a program, which messages call `name`. The text is UTF-8, or has a byte-order mark.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], with the first error of syntax or else those in names. STG has no types, so a program
    /// that passes may still get [stuck](Error::Stuck).
    pub fn parse(name: &str, text: impl AsRef<[u8]>) -> Result<Program, Error> {
        Program::check(name, text.as_ref(), &[])
    }

    /// `faults` are errors in the text that are already known.
    pub(super) fn check(name: &str, bytes: &[u8], faults: &[Diagnostic]) -> Result<Program, Error> {
        let mut sources = Sources::default();
        if bytes.len() > MAX_FILE_BYTES {
            let message = format!("the program is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
            let start = sources.add(name, &[]).span(0..0);
            return Err(Error::invalid(&[Diagnostic::new(start, message)], &sources));
        }
        sources.add(name, bytes);
        if !faults.is_empty() {
            return Err(Error::invalid(faults, &sources));
        }
        let mut checked = Checked { sources, is_action: false, code: Default::default() };
        checked.is_action = checked.with_room(|| Ok(checked.tree()?.main_is_action()))?;
        Ok(Program(Arc::new(checked)))
    }

    /// Evaluates `main` in full. The program has no input, and what it writes to the standard streams is dropped.
    ///
    /// # Errors
    ///
    /// Whatever ends the run early. An infinite value is [`Error::HeapExhausted`], and an action [`Error::NoValue`].
    pub fn evaluate(&self, options: &Options) -> Result<Value, Error> {
        if self.0.is_action {
            return Err(Error::NoValue);
        }
        self.0.with_room(|| {
            let mut reader = Reader::new(options.heap_limit);
            let host = Host::with_streams(io::empty(), io::sink(), io::sink(), self.0.command_line(options));
            self.0.execute(options, host, Some(&mut reader))?;
            reader.finish().ok_or_else(|| Error::Internal("the value is incomplete".into()))
        })
    }

    /// Does what `stgc run` does, on these standard streams: performs `main` if it is an action, and otherwise prints
    /// its value as that appears. Gives the exit code, which is 0 unless the program calls `exit#`.
    ///
    /// ```
    /// use std::io::{empty, sink};
    ///
    /// let program = stgc::Program::parse("hello", r##"main = \s:state -> putString# "Hello\n"# s"##)?;
    /// let mut output = Vec::new();
    /// assert_eq!(program.run(&stgc::Options::new(), empty(), &mut output, sink())?, 0);
    /// assert_eq!(output, b"Hello\n");
    /// # Ok::<(), stgc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Whatever else ends the run early. What the program wrote before that has been flushed.
    ///
    /// # Panics
    ///
    /// If one of the streams does, once the run is over.
    pub fn run(
        &self,
        options: &Options,
        mut input: impl Read + Send,
        mut output: impl Write + Send,
        mut errors: impl Write + Send,
    ) -> Result<u8, Error> {
        let (ending, panic) = self.0.with_room(|| {
            let panic = Cell::new(None);
            let (output, errors) = (Shield(&mut output, &panic), Shield(&mut errors, &panic));
            let host = Host::with_streams(Shield(&mut input, &panic), output, errors, self.0.command_line(options));
            Ok((self.0.execute(options, host, None), panic.take()))
        })?;
        match (ending, panic) {
            (_, Some(panic)) => std::panic::resume_unwind(panic),
            (Err(Error::Exit(code)), None) => Ok(code),
            (ending, None) => ending.map(|()| 0),
        }
    }

    /// Writes an executable that needs only the C library, as `stgc build` does. The file changes only if that
    /// succeeds. Of the options, only [`optimise`](Options::optimise) and [`target`](Options::target) count.
    ///
    /// # Errors
    ///
    /// [`Error::System`] if the file cannot be written, or the target is unknown or has no linker. That is `cc` for
    /// this machine, unless the variable `STGC_CC` names another.
    pub fn write_executable(&self, path: impl AsRef<Path>, options: &Options) -> Result<(), Error> {
        let (path, triple) = (path.as_ref(), &options.target);
        let target = triple.parse().map_err(|hint| Error::System(format!("unknown target `{triple}`: {hint}")))?;
        link::require_runtime(target).map_err(Error::System)?;
        self.0.with_room(|| {
            link::link(&self.0.compile(self.0.tree()?, options, target)?, target, path).map_err(Error::System)
        })
    }
}

impl Checked {
    fn file(&self) -> &SourceFile {
        self.sources.file_of(Span::default())
    }

    /// All that has a tree of the program must be inside this.
    fn with_room<T: Send>(&self, work: impl FnOnce() -> Result<T, Error> + Send) -> Result<T, Error> {
        let ended = stack::with_room_for(self.file().text.len(), work);
        ended.map_err(|error| Error::System(format!("cannot start a thread: {error}")))?.unwrap_or_else(|panic| {
            let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
            Err(Error::Internal(message.unwrap_or("it panicked").into()))
        })
    }

    fn tree(&self) -> Result<syntax::Program, Error> {
        text::parse(self.file()).map_err(|errors| Error::invalid(&errors, &self.sources))
    }

    fn compile(&self, mut tree: syntax::Program, options: &Options, target: Target) -> Result<Artifact, Error> {
        let optimise = options.optimise;
        passes::run(&mut tree, passes::Options { optimise, skipped: 0, checked: true, verify: false }, None);
        let options = stgc_codegen::Options { target, counting: false, verify: false, parallel: true };
        stgc_codegen::compile(&tree, &self.sources, options).map_err(Error::Internal)
    }

    fn command_line(&self, options: &Options) -> CommandLine {
        CommandLine::for_source(self.file().name.as_ref(), options.arguments.clone())
    }

    /// The value of `main` goes to the reader if there is one, and otherwise to the host's output.
    fn execute<'a>(&self, options: &Options, mut host: Host<'a>, reader: Option<&'a mut Reader>) -> Result<(), Error> {
        let tree = || self.tree().map(|tree| if self.is_action { tree } else { reader::announce_output(tree) });
        host.listener = (!self.is_action).then(|| reader::listener(reader));
        let deadline = || options.time_limit.and_then(|limit| Instant::now().checked_add(limit));
        let ending = match options.engine {
            Engine::Native => {
                let compile = || self.compile(tree()?, options, Target::HOST);
                let code = self.code[usize::from(options.optimise)].get_or_init(compile).as_ref();
                let loaded = code.map_err(Error::clone)?.load().map_err(Error::System)?;
                host.deadline = deadline();
                loaded.run(options.for_runtime(), &mut host).0
            }
            Engine::Machine => {
                let tree = tree()?;
                host.deadline = deadline();
                machine::run(&tree, &self.sources, &mut host, options.for_runtime().into()).0
            }
        };
        ending.map_err(Error::stopped)
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.file().text)
    }
}

impl fmt::Debug for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Program").field("name", &self.0.file().name).finish_non_exhaustive()
    }
}
