//! How a program is compiled and run.

use std::ffi::OsString;
use std::time::Duration;

use stgc_codegen::Target;
use stgc_rts::limits;

/// The default limits are lower than those of the command, since a run shares its process with others.
const MAX_DEFAULT_LIMIT: usize = 1 << 30;

/// What runs a program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// Native code, compiled in memory.
    #[default]
    Native,
    /// The reference machine, which defines the language. It starts at once, and is far slower.
    Machine,
}

/// How a program is compiled and run.
///
/// ```
/// use std::time::Duration;
/// use stgc::{Error, Options, Program};
///
/// let endless = Program::parse("endless", r"count = \n -> case +# n 1# of m -> count m; main = \ => count 0#")?;
/// let options = Options::new().time_limit(Duration::from_millis(10));
/// assert_eq!(endless.evaluate(&options), Err(Error::OutOfTime));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(super) engine: Engine,
    pub(super) optimise: bool,
    pub(super) time_limit: Option<Duration>,
    pub(super) heap_limit: usize,
    pub(super) stack_limit: usize,
    pub(super) arguments: Vec<OsString>,
    pub(super) target: String,
}

impl Options {
    /// Optimised native code, with no limit on time. Heap and stack may each take 1 GiB, or an eighth of the
    /// machine's memory if that is less.
    pub fn new() -> Options {
        let limit = MAX_DEFAULT_LIMIT.min(limits::physical_memory() / 8);
        Options {
            engine: Engine::Native,
            optimise: true,
            time_limit: None,
            heap_limit: limit,
            stack_limit: limit,
            arguments: Vec::new(),
            target: Target::HOST.triple().into(),
        }
    }

    /// What runs the program.
    pub fn engine(self, engine: Engine) -> Options {
        Options { engine, ..self }
    }

    /// Whether native code is optimised. The machine always runs a program as it was written.
    pub fn optimise(self, optimise: bool) -> Options {
        Options { optimise, ..self }
    }

    /// How long a run may take by the clock, once the program is compiled. A primitive that has begun, such as a
    /// read that waits for input, is finished first.
    pub fn time_limit(self, limit: Duration) -> Options {
        Options { time_limit: Some(limit), ..self }
    }

    /// How many bytes of data may be live. The [`Value`](crate::Value) that a run gives may take as many again.
    /// The machine's closures are larger than native ones, so it gets up to four times as much.
    pub fn heap_limit(self, bytes: usize) -> Options {
        Options { heap_limit: bytes, ..self }
    }

    /// How many bytes the program's stack may take. The machine gets up to four times as much.
    pub fn stack_limit(self, bytes: usize) -> Options {
        Options { stack_limit: bytes, ..self }
    }

    /// What `getArguments#` gives after the program's name.
    pub fn arguments(self, arguments: impl IntoIterator<Item = impl Into<OsString>>) -> Options {
        Options { arguments: arguments.into_iter().map(Into::into).collect(), ..self }
    }

    /// What an executable is for, if not this machine: `x86_64-unknown-linux-gnu` or `aarch64-unknown-linux-gnu`.
    pub fn target(self, triple: &str) -> Options {
        Options { target: triple.into(), ..self }
    }

    pub(super) fn for_runtime(&self) -> stgc_rts::options::Options {
        let (heap_limit, stack_limit) = (Some(self.heap_limit), Some(self.stack_limit));
        stgc_rts::options::Options { heap_limit, stack_limit, ..Default::default() }
    }
}

impl Default for Options {
    fn default() -> Options {
        Options::new()
    }
}
