//! Safe forms of the functions of the C library that Rust's own library lacks.

use std::fs::File;
use std::io;
use std::os::fd::AsRawFd;
use std::time::{Duration, Instant};

// Rust computes these by formulas of its own, whose last bits differ from those of other compilers.
// SAFETY: they are functions of the C standard, and defined for every operand.
unsafe extern "C" {
    pub safe fn asinh(x: f64) -> f64;
    pub safe fn acosh(x: f64) -> f64;
    pub safe fn atanh(x: f64) -> f64;
    pub safe fn asinhf(x: f32) -> f32;
    pub safe fn acoshf(x: f32) -> f32;
    pub safe fn atanhf(x: f32) -> f32;
}

/// The system's words for an error, without its number.
pub fn cause(error: &io::Error) -> String {
    error.to_string().split(" (os error").next().unwrap_or_default().into()
}

/// The processor time that the process has used.
pub fn processor_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it writes only to the local.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// Waits until a read would not block, and tells whether it came to that. A negative time is no limit.
pub fn await_input(file: &File, milliseconds: i32) -> io::Result<bool> {
    let mut request = libc::pollfd { fd: file.as_raw_fd(), events: libc::POLLIN, revents: 0 };
    let (started, mut left) = (Instant::now(), milliseconds);
    loop {
        // SAFETY: the pointer is to one request.
        match checked(unsafe { libc::poll(&mut request, 1, left) }) {
            // The profiler's signal cuts every wait short.
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            outcome => return outcome.map(|ready| ready > 0),
        }
        if milliseconds >= 0 {
            left = (milliseconds as u128).saturating_sub(started.elapsed().as_millis()) as i32;
        }
    }
}

/// The local modes of a terminal, such as `ECHO` and `ICANON`.
pub fn terminal_modes(terminal: &File) -> io::Result<libc::tcflag_t> {
    terminal_settings(terminal).map(|settings| settings.c_lflag)
}

pub fn set_terminal_modes(terminal: &File, modes: libc::tcflag_t) -> io::Result<()> {
    let settings = libc::termios { c_lflag: modes, ..terminal_settings(terminal)? };
    // SAFETY: it only reads the local.
    checked(unsafe { libc::tcsetattr(terminal.as_raw_fd(), libc::TCSANOW, &settings) }).map(drop)
}

fn terminal_settings(terminal: &File) -> io::Result<libc::termios> {
    // SAFETY: `termios` is all integers, and the call writes only to the local.
    unsafe {
        let mut settings = std::mem::zeroed();
        checked(libc::tcgetattr(terminal.as_raw_fd(), &mut settings)).map(|_| settings)
    }
}

fn checked(result: i32) -> io::Result<i32> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(result) }
}
