//! Runs `stgc` and the executables that it builds, and collects what they did.

use std::ffi::OsStr;
use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

pub const STGC: &str = env!("CARGO_BIN_EXE_stgc");

/// All that a user sees of a process.
#[derive(Clone, PartialEq, Debug)]
pub struct Outcome {
    pub stdout: String,
    pub stderr: String,
    /// `None` after death by a signal.
    pub code: Option<i32>,
}

impl Outcome {
    pub fn success(stdout: &str) -> Outcome {
        Outcome { stdout: stdout.into(), stderr: String::new(), code: Some(0) }
    }

    /// The number before `label` in the statistics of `+RTS -s`.
    pub fn counter(&self, label: &str) -> Option<u64> {
        let mut lines = self.stderr.lines().filter_map(|line| line.trim().split_once(' '));
        lines.find(|(_, rest)| rest.trim() == label)?.0.parse().ok()
    }

    #[track_caller]
    pub fn assert_fails(&self, code: i32, message: &str) {
        let fits = self.code == Some(code) && self.stdout.is_empty() && self.stderr.contains(message);
        assert!(fits, "expected exit code {code} and {message:?}, but got {self:#?}");
    }
}

/// A command under the shell's `ulimit` with each of `limits`. One on processor time makes a hang a failure.
pub fn limited(program: impl AsRef<OsStr>, limits: &[&str]) -> Command {
    let script: String = ["-t 120"].iter().chain(limits).map(|limit| format!("ulimit {limit} && ")).collect();
    let mut command = Command::new("/bin/sh");
    command.arg("-c").arg(script + r#"exec "$0" "$@""#).arg(program).env_remove("STGC_RTS");
    command
}

pub fn stgc(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = limited(STGC, &[]);
    command.current_dir(folder).args(arguments);
    command
}

pub trait Run {
    fn outcome_given(&mut self, stdin: &str) -> Outcome;

    fn outcome(&mut self) -> Outcome {
        self.outcome_given("")
    }
}

impl Run for Command {
    fn outcome_given(&mut self, stdin: &str) -> Outcome {
        let mut input = tempfile::tempfile().unwrap();
        input.write_all(stdin.as_bytes()).and_then(|()| input.rewind()).unwrap();
        let output = self.stdin(input).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into());
        Outcome { stdout, stderr, code: output.status.code() }
    }
}

/// A folder under `tests`.
pub fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(name)
}

/// A temporary folder to run commands in.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn empty() -> Scratch {
        Scratch(tempfile::tempdir().unwrap())
    }

    pub fn with(name: &str, contents: impl AsRef<[u8]>) -> Scratch {
        let scratch = Scratch::empty();
        scratch.write(name, contents);
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn stgc(&self, arguments: &[&str]) -> Command {
        stgc(self.0.path(), arguments)
    }
}
