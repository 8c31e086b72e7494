//! Child processes, with what the standard library does not offer: their use of resources, and `fork` without `exec`.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

use crate::failure::{Doing, Result};

/// The exit code of a child whose own work failed, as of any Rust program that panics.
pub const CRASH: u8 = 101;

/// An isolated child that writes more than this to one of its files gets `SIGXFSZ`.
const MAX_OUTPUT: u64 = 256 << 20;

pub struct Capture {
    pub status: ExitStatus,
    pub output: Vec<u8>,
    pub errors: Vec<u8>,
    pub report: Vec<u8>,
}

pub struct Usage {
    pub seconds: f64,
    pub peak_bytes: u64,
}

/// Does `work` in a copy of this process, which reads `input` and gets `SIGALRM` after `timeout`. `work` has a file for
/// its report, and gives the exit code. There is no `exec`, so this works under an emulator that the kernel does not
/// know of.
pub fn isolate(input: &[u8], timeout: Duration, work: impl FnOnce(&mut File) -> u8) -> io::Result<Capture> {
    let (output, errors, mut report) = (memory_file()?, memory_file()?, memory_file()?);
    let mut source = memory_file()?;
    source.write_all(input).and_then(|()| source.rewind())?;
    // SAFETY: the child never returns. Other threads may hold locks, but the C library resets those of its allocator,
    // and at worst the child waits on another until its time is up.
    let child = unsafe { libc::fork() };
    if child == 0 {
        let seconds = timeout.as_secs().min(i32::MAX as u64) as libc::time_t;
        let it_value = libc::timeval { tv_sec: seconds, tv_usec: timeout.subsec_micros().max(1).into() };
        let timer = libc::itimerval { it_value, it_interval: libc::timeval { tv_sec: 0, tv_usec: 0 } };
        // SAFETY: these calls read only the locals that they are given.
        unsafe {
            libc::dup2(source.as_raw_fd(), libc::STDIN_FILENO);
            libc::dup2(output.as_raw_fd(), libc::STDOUT_FILENO);
            libc::dup2(errors.as_raw_fd(), libc::STDERR_FILENO);
            libc::setrlimit(libc::RLIMIT_FSIZE, &libc::rlimit { rlim_cur: MAX_OUTPUT, rlim_max: MAX_OUTPUT });
            libc::setrlimit(libc::RLIMIT_CORE, &libc::rlimit { rlim_cur: 0, rlim_max: 0 });
            libc::setitimer(libc::ITIMER_REAL, &timer, std::ptr::null_mut());
        }
        // A backtrace takes longer than most of the work done here.
        std::panic::set_hook(Box::new(|panic| stgc_rts::stop::tell(panic)));
        let code = catch_unwind(AssertUnwindSafe(|| work(&mut report))).unwrap_or(CRASH);
        // SAFETY: it ends the child without running the destructors of what the parent owns.
        unsafe { libc::_exit(code.into()) }
    } else if child < 0 {
        return Err(io::Error::last_os_error());
    }
    let (status, _) = wait(child)?;
    Ok(Capture { status, output: contents(output)?, errors: contents(errors)?, report: contents(report)? })
}

fn memory_file() -> io::Result<File> {
    // SAFETY: the name ends in a zero, and a descriptor that is returned is new and has no other owner.
    unsafe {
        let descriptor = libc::memfd_create(c"stgc".as_ptr(), libc::MFD_CLOEXEC);
        if descriptor < 0 { Err(io::Error::last_os_error()) } else { Ok(File::from_raw_fd(descriptor)) }
    }
}

/// Runs a command that has to succeed, and gives its output.
pub fn measure(command: &mut Command, what: &str) -> Result<(Vec<u8>, Usage)> {
    // A child that shares our memory until its `exec` would have all of that counted as its own.
    // SAFETY: the hook does nothing. Having one makes the standard library use a true `fork`.
    unsafe { command.pre_exec(|| Ok(())) };
    let mut run = || {
        let (output, errors) = (memory_file()?, memory_file()?);
        let started = Instant::now();
        let child = command.stdout(output.try_clone()?).stderr(errors.try_clone()?).spawn()?;
        let (status, peak_bytes) = wait(child.id() as libc::pid_t)?;
        let usage = Usage { seconds: started.elapsed().as_secs_f64(), peak_bytes };
        io::Result::Ok((status, contents(output)?, contents(errors)?, usage))
    };
    let (status, output, errors, usage) = run().doing(format_args!("run {what}"))?;
    if !status.success() {
        return Err(format!("{what} failed, with {status}\n{}", String::from_utf8_lossy(&errors).trim_end()).into());
    }
    Ok((output, usage))
}

/// How a child ended, and the most memory that it had resident.
fn wait(child: libc::pid_t) -> io::Result<(ExitStatus, u64)> {
    // SAFETY: `rusage` is all integers.
    let (mut status, mut usage) = (0, unsafe { std::mem::zeroed::<libc::rusage>() });
    // SAFETY: both pointers are to locals.
    while unsafe { libc::wait4(child, &mut status, 0, &mut usage) } < 0 {
        let error = io::Error::last_os_error();
        if error.kind() != io::ErrorKind::Interrupted {
            return Err(error);
        }
    }
    Ok((ExitStatus::from_raw(status), usage.ru_maxrss as u64 * 1024))
}

fn contents(mut file: File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}
