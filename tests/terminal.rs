//! What `stgc` offers at a terminal: progress, and completion in the shell.

use std::ffi::CStr;
use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::OpenOptionsExt;
use std::process::{Command, Stdio};

use crate::command::{Outcome, Run, STGC, Scratch, limited};

const PROGRAM: &str = "main = \\ -> Unit";
const ERASE_LINE: &str = "\x1b[2K";

/// The end that shows what is written, and the end that a process writes to.
#[allow(unsafe_code)]
fn pseudo_terminal() -> (File, File) {
    let open = |path: &str| File::options().read(true).write(true).custom_flags(libc::O_NOCTTY).open(path).unwrap();
    let (screen, mut name) = (open("/dev/ptmx"), [0u8; 64]);
    // SAFETY: the descriptor is open, and the buffer has the length that is given.
    unsafe {
        assert_eq!(libc::unlockpt(screen.as_raw_fd()), 0);
        assert_eq!(libc::ptsname_r(screen.as_raw_fd(), name.as_mut_ptr().cast(), name.len()), 0);
    }
    (screen, open(CStr::from_bytes_until_nul(&name).unwrap().to_str().unwrap()))
}

/// Runs with standard error on a terminal. `PROGRAM` comes on standard input once that shows `awaited`.
fn at_terminal(mut command: Command, no_colour: &str, awaited: &str) -> Outcome {
    let (mut screen, terminal) = pseudo_terminal();
    command.env("TERM", "xterm").env("NO_COLOR", no_colour).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.stderr(terminal).spawn().unwrap();
    drop(command);
    let (mut shown, mut buffer, mut input) = (Vec::new(), [0; 4096], child.stdin.take());
    loop {
        if let Some(mut input) = input.take_if(|_| String::from_utf8_lossy(&shown).contains(awaited)) {
            let _ = input.write_all(PROGRAM.as_bytes());
        }
        // Reading fails once no process has the other end.
        let Ok(length @ 1..) = screen.read(&mut buffer) else { break };
        shown.extend(&buffer[..length]);
    }
    let ended = child.wait_with_output().unwrap();
    let [stdout, stderr] = [ended.stdout, shown].map(|bytes| String::from_utf8_lossy(&bytes).into());
    Outcome { stdout, stderr, code: ended.status.code() }
}

#[test]
fn long_commands_show_progress_only_where_colour_may_be() {
    let scratch = Scratch::with("a\x07b.stg", PROGRAM);
    let commands: [(&[&str], _); 3] = [
        (&["fuzz", "--seed", "1", "--count", "2"], "/2 programs"),
        (&["diff", "a\x07b.stg"], "running machine"),
        (&["bench", "--runs", "1", "a\x07b.stg"], "a?b: compiling"),
    ];
    for (arguments, activity) in commands {
        let shown = at_terminal(scratch.stgc(arguments), "", "");
        assert!(shown.code == Some(0) && shown.stderr.contains(activity), "{shown:#?}");
        assert!(shown.stderr.ends_with(ERASE_LINE) && !shown.stdout.contains('\x1b'), "{shown:#?}");
        for plain in
            [at_terminal(scratch.stgc(arguments), "1", ""), scratch.stgc(arguments).env("TERM", "xterm").outcome()]
        {
            // Where GHC is missing, `bench` has a note.
            assert!(plain.code == Some(0) && plain.stderr.lines().all(|line| line.starts_with("note: ")), "{plain:#?}");
        }
    }
}

#[test]
fn a_build_that_takes_long_shows_its_stage() {
    let mut command = Command::new("timeout");
    command.args(["60", STGC, "build", "/dev/stdin", "-o", "/dev/null"]);
    let shown = at_terminal(command, "", "reading /dev/stdin");
    assert!(shown.code == Some(0) && shown.stderr.contains("linking"), "{shown:#?}");
    assert!(shown.stderr.ends_with(ERASE_LINE), "{shown:#?}");
}

#[test]
fn an_error_starts_on_a_clean_line() {
    let scratch = Scratch::empty();
    let shown = at_terminal(scratch.stgc(&["bench", "missing.stg"]), "", "");
    let last = shown.stderr.rsplit_once(ERASE_LINE).expect("there was progress").1;
    assert!(shown.code == Some(1) && last.starts_with("\x1b[1;91merror"), "{shown:#?}");
}

#[test]
fn each_shell_is_told_of_the_commands_and_flags() {
    let scratch = Scratch::empty();
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        let script = scratch.stgc(&["completions", shell]).outcome();
        let is_complete = ["bench", "unchecked", "html"].iter().all(|word| script.stdout.contains(word));
        assert!(script.code == Some(0) && is_complete, "{shell}: {script:#?}");
    }
    scratch.stgc(&["completions", "teletype"]).outcome().assert_fails(2, "bash");
    let (_, closed) = std::io::pipe().unwrap();
    assert_eq!(scratch.stgc(&["completions", "bash"]).stdout(closed).outcome(), Outcome::success(""));
}

#[test]
#[ignore = "needs bash"]
fn bash_completes_commands_and_values() {
    let complete = |line: &str| {
        let script = format!(
            r#"eval "$("$0" completions bash)"; COMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
            _stgc stgc "${{COMP_WORDS[-1]}}" "${{COMP_WORDS[-2]}}"; echo "${{COMPREPLY[@]}}""#
        );
        limited("bash", &[]).args(["-c", &script, STGC]).outcome()
    };
    assert_eq!(complete("stgc be"), Outcome::success("bench\n"));
    assert_eq!(complete("stgc run --engine m"), Outcome::success("machine\n"));
}
