//! The ways in which a program ends early, with the message and the exit code of each.

use std::fmt;
use std::io::Write;

/// Why a program did not run to its end. Every engine reports these, and no others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    /// No rule of the machine applies.
    Stuck {
        reason: String,
        place: String,
    },
    DivideByZero,
    /// A thunk needs its own value.
    Loop,
    /// An exception met no `catch#`.
    Uncaught,
    StackOverflow,
    HeapExhausted,
    /// The program asked to end with this code.
    Exit(u8),
    /// Nobody reads the output any more.
    OutputClosed,
    /// The operating system refused something that the run needs.
    System(String),
    /// An engine reached its limit on steps, depth or time before the program ended.
    Undecided(String),
}

impl Stop {
    pub fn out_of_time() -> Stop {
        Stop::Undecided("the run reached its limit on time".into())
    }

    pub fn exit_code(&self) -> u8 {
        match self {
            Stop::Stuck { .. } | Stop::DivideByZero | Stop::Loop | Stop::Uncaught | Stop::System(_) => 1,
            Stop::StackOverflow => 2,
            Stop::Undecided(_) => 3,
            Stop::HeapExhausted => 251,
            Stop::Exit(code) => *code,
            Stop::OutputClosed => 0,
        }
    }

    /// Tells the user on standard error, unless this is a quiet way to end, and gives the exit code.
    pub fn report(&self) -> u8 {
        if !matches!(self, Stop::Exit(_) | Stop::OutputClosed) {
            tell(format_args!("{self}\n"));
        }
        self.exit_code()
    }
}

/// Writes to standard error. Unlike `eprint!` it does not panic when that is closed.
pub fn tell(message: impl fmt::Display) {
    let message = message.to_string();
    let _ = match crate::host::duplicate(std::io::stderr()) {
        Some(mut errors) => errors.write_all(message.as_bytes()),
        None => std::io::stderr().write_all(message.as_bytes()),
    };
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Stop::Stuck { reason, place } => write!(f, "stuck: {reason} at {place}"),
            Stop::DivideByZero => f.write_str("divide by zero"),
            Stop::Loop => f.write_str("<<loop>>"),
            Stop::Uncaught => f.write_str("uncaught exception"),
            Stop::StackOverflow => f.write_str("stack overflow: `+RTS -K<size>` sets the limit"),
            Stop::HeapExhausted => f.write_str("heap exhausted: `+RTS -M<size>` sets the limit"),
            Stop::Exit(code) => write!(f, "exit with code {code}"),
            Stop::OutputClosed => f.write_str("the output was closed"),
            Stop::System(message) | Stop::Undecided(message) => f.write_str(message),
        }
    }
}
