//! Why a command could not do its work, and how the user is told.

use std::fmt::Display;
use std::io::{IsTerminal, Write};

use stgc_rts::stop::tell;
pub use stgc_rts::system::cause;

pub type Result<T> = std::result::Result<T, Failure>;

pub struct Failure {
    /// Ready for standard error.
    pub text: String,
    pub code: u8,
}

impl Failure {
    pub fn new(message: impl Display) -> Failure {
        let label = if has_colour() { "\x1b[1;91merror\x1b[0m" } else { "error" };
        Failure { text: format!("{label}: {message}\n"), code: 1 }
    }

    pub fn usage(message: impl Display) -> Failure {
        Failure { code: 2, ..Failure::new(message) }
    }

    pub fn report(&self) -> u8 {
        tell(&self.text);
        self.code
    }
}

impl From<String> for Failure {
    fn from(message: String) -> Failure {
        Failure::new(message)
    }
}

pub trait Doing<T> {
    /// Fails with "cannot `what`", and the cause.
    fn doing(self, what: impl Display) -> Result<T>;
}

impl<T> Doing<T> for std::io::Result<T> {
    fn doing(self, what: impl Display) -> Result<T> {
        self.map_err(|error| Failure::new(format!("cannot {what}: {}", cause(&error))))
    }
}

/// Whether standard error may have colour and progress bars.
pub fn has_colour() -> bool {
    std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// Writes to standard output. A closed pipe ends the command quietly.
pub fn print(text: impl AsRef<[u8]>) -> Result<()> {
    let mut output = std::io::stdout();
    match output.write_all(text.as_ref()).and_then(|()| output.flush()) {
        Err(error) if error.kind() == std::io::ErrorKind::BrokenPipe => Err(Failure { text: String::new(), code: 0 }),
        written => written.doing("write the output"),
    }
}
