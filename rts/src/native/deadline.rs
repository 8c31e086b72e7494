//! Ends a run whose time is up.
//!
//! # Cutting a run off
//!
//! A loop that does not allocate never comes to the runtime, and a test in every loop would slow all programs. So
//! another thread revokes the permission to execute the program's code. The next instruction of that code faults, and
//! `overflow` ends the run. Rust is never cut off: a request is served to its end, and the fault comes on its return.

use std::ops::Range;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Instant;

use super::{Statistics, run, run_revocably};
use crate::host::Host;
use crate::layout::Context;
use crate::options::Options;
use crate::stop::Stop;

/// As `run`, but it ends at the host's deadline whatever the program does.
///
/// # Safety
///
/// As for `run`. And `code` spans the program's routines, in pages that hold nothing else and are not run again.
pub unsafe fn run_until_deadline(
    context: *mut Context,
    code: Range<usize>,
    options: Options,
    host: &mut Host<'_>,
) -> (Result<(), Stop>, Statistics) {
    let Some(deadline) = host.deadline else { return run(context, options, host) };
    let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
    let (start, end) = (code.start / page * page, code.end.next_multiple_of(page));
    let (running, finished) = channel::<()>();
    let watchdog = std::thread::Builder::new().spawn(move || {
        if finished.recv_timeout(deadline.saturating_duration_since(Instant::now())) == Err(RecvTimeoutError::Timeout) {
            libc::mprotect(start as *mut _, end - start, libc::PROT_READ);
        }
    });
    match watchdog {
        Ok(watchdog) => {
            let ending = run_revocably(context, start..end, options, host, None);
            drop(running);
            let _ = watchdog.join();
            ending
        }
        Err(error) => (Err(Stop::System(format!("cannot start a thread: {error}"))), Statistics::default()),
    }
}
