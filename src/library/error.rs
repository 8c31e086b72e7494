//! Why a program was refused, or did not run to its end.

use std::fmt;

use stgc_rts::stop::Stop;
use stgc_stg::diagnostic;
use stgc_stg::source::Sources;

/// Why a program was refused, or did not run to its end.
///
/// A program with several faults may meet a different one on each engine.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The program breaks a rule of the language. There is at least one diagnostic.
    Invalid(Vec<Diagnostic>),
    /// No rule of the machine applies, or the program called `stuck#`.
    #[non_exhaustive]
    Stuck {
        /// What went wrong, or the operand of `stuck#`.
        reason: String,
        /// `name:line:column`, in the text that the program displays as.
        place: String,
    },
    /// An integer was divided by zero.
    DivideByZero,
    /// A thunk needs its own value.
    Loop,
    /// An exception met no `catch#`.
    UncaughtException,
    /// The run reached its [limit on the stack](crate::Options::stack_limit).
    StackOverflow,
    /// The run, or its value, reached the [limit on the heap](crate::Options::heap_limit).
    HeapExhausted,
    /// The run reached its [limit on time](crate::Options::time_limit).
    OutOfTime,
    /// The program called `exit#` with this code before its value was complete.
    Exit(u8),
    /// `main` is an action, which can be [run](crate::Program::run) but has no value.
    NoValue,
    /// The output is a pipe that nobody reads any more.
    OutputClosed,
    /// The system refused something, such as a thread, a write or the linker.
    System(String),
    /// A fault in `stgc` itself.
    Internal(String),
}

/// An error in the text of a program. It displays with its line of the text, and a mark under the place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// What is wrong, in words that may change between releases.
    pub message: String,
    /// What might put it right.
    pub hint: Option<String>,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    rendered: String,
}

impl Error {
    pub(super) fn invalid(errors: &[diagnostic::Diagnostic], sources: &Sources) -> Error {
        let located = errors.iter().map(|error| {
            let (location, rendered) = (sources.locate(error.span), error.render(sources, false).trim_end().into());
            let (message, hint) = (error.message.clone(), error.hint.clone());
            Diagnostic { message, hint, line: location.line, column: location.column, rendered }
        });
        Error::Invalid(located.collect())
    }

    pub(super) fn stopped(stop: Stop) -> Error {
        match stop {
            Stop::Stuck { reason, place } => Error::Stuck { reason, place },
            Stop::DivideByZero => Error::DivideByZero,
            Stop::Loop => Error::Loop,
            Stop::Uncaught => Error::UncaughtException,
            Stop::StackOverflow => Error::StackOverflow,
            Stop::HeapExhausted => Error::HeapExhausted,
            Stop::Exit(code) => Error::Exit(code),
            Stop::OutputClosed => Error::OutputClosed,
            Stop::System(message) => Error::System(message),
            // The library sets no limit on steps.
            Stop::Undecided(_) => Error::OutOfTime,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Invalid(errors) => {
                f.write_str(&errors.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n\n"))
            }
            Error::Stuck { reason, place } => write!(f, "stuck: {reason} at {place}"),
            Error::DivideByZero => f.write_str("divide by zero"),
            Error::Loop => f.write_str("<<loop>>"),
            Error::UncaughtException => f.write_str("uncaught exception"),
            Error::StackOverflow => f.write_str("stack overflow"),
            Error::HeapExhausted => f.write_str("heap exhausted"),
            Error::OutOfTime => f.write_str("the run reached its limit on time"),
            Error::Exit(code) => write!(f, "the program exited with code {code}"),
            Error::NoValue => f.write_str("`main` is an action, and has no value"),
            Error::OutputClosed => f.write_str("the output was closed"),
            Error::System(message) => f.write_str(message),
            Error::Internal(message) => write!(f, "this is a fault in stgc: {message}"),
        }
    }
}

impl std::error::Error for Error {}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}
