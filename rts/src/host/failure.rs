//! Why an operation on a handle failed. The host keeps the reason, and the program asks for it.

use std::io;

use super::handle::Handle;
use super::{Host, OUTPUT, text};
use crate::stop::Stop;
use crate::system;

/// In the order of `IOErrorType` in the Haskell library.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    AlreadyExists,
    NoSuchThing,
    ResourceBusy,
    ResourceExhausted,
    EndOfFile,
    IllegalOperation,
    PermissionDenied,
    UnsatisfiedConstraints = 8,
    Other = 11,
    InvalidArgument,
    InappropriateType,
    HardwareFault,
    UnsupportedOperation,
    TimeExpired,
    ResourceVanished,
    Interrupted,
}

#[derive(Debug)]
pub struct Failure {
    pub kind: Kind,
    description: String,
}

pub type Attempt<T> = Result<T, Failure>;

/// What a service that gives a word gives when it fails.
pub const FAILED: i64 = -1;

impl Kind {
    pub fn because(self, description: &str) -> Failure {
        Failure { kind: self, description: description.into() }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        use libc::*;
        let kind = match error.raw_os_error().unwrap_or(EINVAL) {
            EEXIST => Kind::AlreadyExists,
            ENOENT | ENXIO | ESRCH => Kind::NoSuchThing,
            EBUSY | ETXTBSY | EDEADLK => Kind::ResourceBusy,
            EAGAIN | EMFILE | ENFILE | EMLINK | ENOBUFS | ENOLCK | ENOMEM | ENOSPC => Kind::ResourceExhausted,
            ENOTTY => Kind::IllegalOperation,
            EACCES | EDQUOT | EFBIG | EPERM | EROFS => Kind::PermissionDenied,
            ENOTEMPTY => Kind::UnsatisfiedConstraints,
            EBADF | EILSEQ | EINVAL | ELOOP | ENAMETOOLONG => Kind::InvalidArgument,
            EISDIR | ENOTDIR => Kind::InappropriateType,
            EIO => Kind::HardwareFault,
            ENODEV | ENOSYS | EOPNOTSUPP | ESPIPE | EXDEV => Kind::UnsupportedOperation,
            ETIMEDOUT => Kind::TimeExpired,
            ECONNRESET | EPIPE | ESTALE => Kind::ResourceVanished,
            EINTR => Kind::Interrupted,
            _ => Kind::Other,
        };
        kind.because(&system::cause(&error))
    }
}

impl<'a> Host<'a> {
    /// Keeps the failure of an operation, or that it had none.
    pub(super) fn record<T>(&mut self, attempt: Attempt<T>) -> Option<T> {
        self.failure = None;
        attempt.map_err(|failure| self.failure = Some(failure)).ok()
    }

    /// Does `operation` on a handle that is not closed. It ends the run if nobody reads standard output any more.
    pub(super) fn attempt<T>(
        &mut self,
        number: i64,
        operation: impl FnOnce(&mut Handle<'a>) -> Attempt<T>,
    ) -> Result<Option<T>, Stop> {
        match self.handles.get_mut(&number).map_or_else(|| Err(closed()), operation) {
            Err(failure) if number == OUTPUT && failure.kind == Kind::ResourceVanished => Err(Stop::OutputClosed),
            attempt => Ok(self.record(attempt)),
        }
    }

    /// The same for an operation that gives a number, which is not negative.
    pub(super) fn query(
        &mut self,
        number: i64,
        operation: impl FnOnce(&mut Handle<'a>) -> Attempt<i64>,
    ) -> Result<i64, Stop> {
        Ok(self.attempt(number, operation)?.unwrap_or(FAILED))
    }

    /// The same for an operation that gives nothing, and so 0.
    pub(super) fn command(
        &mut self,
        number: i64,
        operation: impl FnOnce(&mut Handle<'a>) -> Attempt<()>,
    ) -> Result<i64, Stop> {
        self.query(number, |handle| operation(handle).map(|()| 0))
    }
}

fn closed() -> Failure {
    Kind::IllegalOperation.because("handle is closed")
}

pub fn kind(host: &mut Host<'_>) -> i64 {
    host.failure.as_ref().map_or(FAILED, |failure| failure.kind as i64)
}

pub fn text(host: &mut Host<'_>) -> Vec<u8> {
    host.failure.as_ref().map(|failure| text::from_system(failure.description.as_bytes())).unwrap_or_default()
}
