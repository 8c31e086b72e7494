//! Child processes, with what the standard library does not offer: their use of resources, and `fork` without `exec`.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, ExitStatus, Stdio};
use std::time::Instant;

use crate::failure::{Doing, Result};

pub struct Usage {
    pub seconds: f64,
    pub peak_bytes: u64,
}

/// Runs a command that has to succeed, and gives its output.
pub fn measure(command: &mut Command, what: &str) -> Result<(Vec<u8>, Usage)> {
    let mut run = || {
        let (output, errors) = (tempfile::tempfile()?, tempfile::tempfile()?);
        let started = Instant::now();
        let child = command.stdin(Stdio::null()).stdout(output.try_clone()?).stderr(errors.try_clone()?).spawn()?;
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
