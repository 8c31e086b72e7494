//! Runs the commands of the tutorials in `docs`, and compares what they print with what the page shows.
//!
//! A page is followed from the top, in a temporary folder that holds a copy of `examples`. Two kinds of block count:
//!
//! - One opened by `` ```haskell file=Leak.hs `` is saved under that name. If the name is in `examples`, the block
//!   must instead be an excerpt of that file.
//! - In one opened by `` ```console ``, a line that starts with `$ ` is a command for the shell, and the lines up to the
//!   next are its output and errors together. It must succeed, unless the next command is `echo $?`.
//!
//! In output and excerpts, `…` stands for any text within a line, and a line of nothing else for any number of lines.
//! Runs of spaces count as one, so that columns of figures may shift.

use std::fs;
use std::path::Path;

use crate::command::{Run, STGC, Scratch, limited};

/// A test for each page.
macro_rules! tutorials {
    ($($(#[$attribute:meta])* $name:ident: $page:literal,)*) => {
        $(#[test] $(#[$attribute])* fn $name() { follow($page) })*
    };
}

tutorials! {
    // The name of the test, and the page in `docs`.
    back_end: "tutorial-back-end.md",
    debugging: "tutorial-debugging.md",
    machine: "tutorial-machine.md",
    derive: "derive.md",
}

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const ANYTHING: &str = "…";
const SHOW_CODE: &str = "echo $?";

fn follow(page: &str) {
    let text = fs::read_to_string(Path::new(ROOT).join("docs").join(page)).unwrap();
    assert!(follow_text(&text) > 0, "{page} has no command");
}

/// Gives the number of commands that it ran.
fn follow_text(text: &str) -> usize {
    let scratch = Scratch::empty();
    copy(&scratch, "examples");
    let mut commands = 0;
    for block in text.split("\n```").skip(1).step_by(2) {
        let (opening, body) = block.split_once('\n').unwrap_or((block, ""));
        match opening.split_once(" file=") {
            Some((_, name)) if name.starts_with("examples/") => {
                let file = fs::read_to_string(scratch.path(name)).unwrap();
                assert!(fits(&format!("{ANYTHING}\n{body}\n{ANYTHING}"), &file), "{name} does not hold:\n{body}");
            }
            Some((_, name)) => scratch.write(name, format!("{body}\n")),
            None if opening == "console" => commands += run_session(&scratch, body),
            None => {}
        }
    }
    commands
}

fn copy(scratch: &Scratch, name: &str) {
    let path = Path::new(ROOT).join(name);
    if path.is_file() {
        return scratch.write(name, fs::read(path).unwrap());
    }
    for entry in fs::read_dir(path).unwrap().map(|entry| entry.unwrap().file_name()).filter(|entry| entry != "target") {
        copy(scratch, &format!("{name}/{}", entry.display()));
    }
}

fn run_session(scratch: &Scratch, session: &str) -> usize {
    let session = session.strip_prefix("$ ").expect("a console block starts with a command");
    let exchanges: Vec<_> = session.split("\n$ ").map(|text| text.split_once('\n').unwrap_or((text, ""))).collect();
    let path = format!("{}:{}", Path::new(STGC).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let path = if session.contains("tiny ") { format!("{}:{path}", crate::example::folder().display()) } else { path };
    let mut code = 0;
    for (index, (command, shown)) in exchanges.iter().enumerate() {
        let script = format!("exec 2>&1; (exit {code}); {command}");
        let outcome =
            limited("/bin/sh", &[]).args(["-c", &script]).current_dir(scratch.path("")).env("PATH", &path).outcome();
        assert!(fits(shown, &outcome.stdout), "`{command}` printed:\n{}\nThe page shows:\n{shown}", outcome.stdout);
        code = outcome.code.unwrap();
        let is_code_shown = exchanges.get(index + 1).is_some_and(|(next, _)| *next == SHOW_CODE);
        assert!(code == 0 || is_code_shown, "`{command}` exited with {code}, which the page does not show");
    }
    exchanges.len()
}

fn fits(shown: &str, actual: &str) -> bool {
    let lines = |text: &str| -> Vec<String> {
        text.trim_end().lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
    };
    let (shown, actual) = (lines(shown), lines(actual));
    let pieces: Vec<_> = shown.split(|line| line == ANYTHING).collect();
    has_pieces(&pieces, &actual, |shown, actual| {
        let pieces: Vec<_> = shown.split(ANYTHING).map(str::as_bytes).collect();
        has_pieces(&pieces, actual.as_bytes(), u8::eq)
    })
}

/// Whether `whole` is the `pieces` in order, with anything between them.
fn has_pieces<T>(pieces: &[&[T]], whole: &[T], same: fn(&T, &T) -> bool) -> bool {
    let [first, others @ ..] = pieces else { return false };
    let Some((start, rest)) = whole.split_at_checked(first.len()) else { return false };
    first.iter().zip(start).all(|(shown, actual)| same(shown, actual))
        && match others {
            [] => rest.is_empty(),
            _ => (0..=rest.len()).any(|skipped| has_pieces(others, &rest[skipped..], same)),
        }
}

#[test]
fn only_an_ellipsis_stands_for_other_text() {
    assert!(fits("a … d\n…\nz", "a  b c d\ne\nf\nz\n"));
    assert!(fits("…\nz\n…", "z\n"));
    assert!(!fits("a\nz", "a\nb\nz\n"));
    assert!(!fits("a … d", "a b\nc d\n"));
    assert!(!fits("", "a\n"));
}

#[test]
fn a_page_saves_files_and_shows_exit_codes() {
    let page = "\n```stg file=a.stg\nmain = \\ -> Nil\n```\n\n```console\n$ stgc run a.stg\nNil\n\
                $ stgc run b.stg\nerror: cannot read …\n$ echo $?\n1\n```\n";
    assert_eq!(follow_text(page), 3);
}

#[test]
#[should_panic(expected = "which the page does not show")]
fn a_failure_must_be_shown() {
    follow_text("\n```console\n$ false\n```\n");
}
