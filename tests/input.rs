//! Files as people save them, and command lines and surroundings that are not as they should be.

use std::fs;
use std::io::Read;
use std::process::Stdio;

use stgc_stg::source::{MAX_FILE_BYTES, MAX_NESTING};

use crate::command::{Outcome, Run, Scratch, limited};

const GOOD: &str = "-- Un café\nmain = \\ =>\n    Été \"λ\"#\n";
const RESULT: &str = "Été \"λ\"#\n";

fn run(bytes: impl AsRef<[u8]>) -> Outcome {
    Scratch::with("a.stg", bytes).stgc(&["run", "a.stg"]).outcome()
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// The text as various editors would save it, with every character in the same line and column.
fn saved(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    vec![
        text.trim_end().into(),
        text.replace('\n', "\r").into(),
        text.replace("    ", "\t\t\t\t").into(),
        text.replace("-- Un café", "#!/usr/bin/env -S stgc run").into(),
        [b"-- Un caf\xe9", text.strip_prefix("-- Un café").unwrap().as_bytes()].concat(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
        marked.into(),
    ]
}

#[test]
fn the_way_of_saving_changes_neither_result_nor_places() {
    saved(GOOD).iter().for_each(|bytes| assert_eq!(run(bytes), Outcome::success(RESULT), "{bytes:?}"));
    saved(&GOOD.replace("Été", "Été oops")).iter().for_each(|bytes| run(bytes).assert_fails(1, "a.stg:3:9"));
}

#[test]
fn an_accent_may_follow_its_letter() {
    assert_eq!(run("e\u{301} = \\ -> E\u{301}; main = \\ => e\u{301}"), Outcome::success("E\u{301}\n"));
}

#[test]
fn another_encoding_is_named_with_its_place() {
    for (bytes, message, place) in [
        (&b"main = \\ =>\n caf\xe9"[..], "not valid UTF-8", "a.stg:2:5"),
        (b"main = \\ => A \"\xe9\"#", "not valid UTF-8", "a.stg:1:16"),
        (&utf16("main = \\ => A", u16::to_le_bytes), "UTF-16 without a byte-order mark", "a.stg:1:2"),
        (&utf16(GOOD, u16::to_le_bytes), "UTF-16 without a byte-order mark", "a.stg:1:"),
        (&utf16(GOOD, u16::to_be_bytes), "UTF-16 without a byte-order mark", "a.stg:1:1"),
        (b"\xff\xfem\0\0\xd8", "not valid UTF-16", "a.stg:1:2"),
    ] {
        let outcome = run(bytes);
        outcome.assert_fails(1, message);
        outcome.assert_fails(1, place);
    }
}

#[test]
fn paths_may_hold_spaces_and_accents() {
    let scratch = Scratch::with("mes programmes/été 1.stg", GOOD);
    assert_eq!(scratch.stgc(&["run", "mes programmes/été 1.stg"]).outcome(), Outcome::success(RESULT));
    assert_eq!(scratch.stgc(&["build", "mes programmes/été 1.stg"]).outcome(), Outcome::success(""));
    assert_eq!(limited(scratch.path("été 1"), &[]).outcome(), Outcome::success(RESULT));
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let scratch = Scratch::with("folder/a.stg", GOOD);
    for command in [&["run"][..], &["build"], &["check"], &["emit", "stg"]] {
        scratch.stgc(command).arg("b.stg").outcome().assert_fails(1, "cannot read `b.stg`: No such file");
        scratch.stgc(command).arg("folder").outcome().assert_fails(1, "cannot read `folder`: Is a directory");
    }
}

#[test]
fn check_reports_on_every_file_and_runs_none() {
    let scratch = Scratch::with("good.stg", GOOD);
    scratch.write("bad.stg", "main = \\ => oops");
    assert_eq!(scratch.stgc(&["check", "good.stg"]).outcome(), Outcome::success(""));
    let outcome = scratch.stgc(&["check", "missing.stg", "bad.stg", "good.stg"]).outcome();
    outcome.assert_fails(1, "`missing.stg`");
    outcome.assert_fails(1, "bad.stg:1:13");
}

#[test]
fn a_failed_build_leaves_the_output_as_it_was() {
    let scratch = Scratch::with("good.stg", GOOD);
    scratch.write("bad.stg", "main =");
    scratch.write("out", "earlier");
    let build = |file, output| scratch.stgc(&["build", file, "-o", output]);
    build("bad.stg", "out").outcome().assert_fails(1, "bad.stg:1:7");
    build("good.stg", "out").env("PATH", scratch.path("")).outcome().assert_fails(1, "cannot find the linker `cc`");
    build("good.stg", "out").env("STGC_CC", "false").outcome().assert_fails(1, "the linker `false` failed");
    build("good.stg", "nowhere/out").outcome().assert_fails(1, "cannot write `nowhere/out`");
    build("good.stg", "./good.stg").outcome().assert_fails(1, "would overwrite `good.stg`");
    assert_eq!(fs::read_to_string(scratch.path("out")).unwrap(), "earlier");
    assert_eq!(fs::read_to_string(scratch.path("good.stg")).unwrap(), GOOD);
    assert_eq!(fs::read_dir(scratch.path("")).unwrap().count(), 3);
}

#[test]
fn a_wrong_command_line_exits_with_two() {
    let scratch = Scratch::with("a.stg", GOOD);
    for (line, message) in [
        ("", "Usage"),
        ("launch a.stg", "launch"),
        ("run", "FILE"),
        ("run --fast a.stg", "--fast"),
        ("run --engine steam a.stg", "steam"),
        ("run -O9 a.stg", "9"),
        ("run a.stg +RTS -Q", "unknown run-time option `-Q`"),
        ("run a.stg +RTS -Mlots", "bad size"),
        ("build a.stg --target vax", "vax"),
        ("emit cobol a.stg", "cobol"),
        ("emit stg a.stg --after lunch", "lunch"),
    ] {
        scratch.stgc(&line.split_whitespace().collect::<Vec<_>>()).outcome().assert_fails(2, message);
    }
}

#[test]
fn an_executable_takes_options_from_the_environment() {
    let scratch = Scratch::with("a.stg", GOOD);
    assert_eq!(scratch.stgc(&["build", "a.stg"]).outcome(), Outcome::success(""));
    let run = |options| limited(scratch.path("a"), &[]).env("STGC_RTS", options).outcome();
    assert!(run("-A1m -s").counter("minor collections").is_some());
    run("-Q").assert_fails(2, "unknown run-time option `-Q`");
}

#[test]
fn a_closed_pipe_ends_a_program_quietly_and_a_full_disk_does_not() {
    let scratch = Scratch::with("ones.stg", "main = \\ -> Cons 1# main");
    assert_eq!(scratch.stgc(&["build", "ones.stg"]).outcome(), Outcome::success(""));
    let engines = ["native", "machine"].map(|engine| scratch.stgc(&["run", "--engine", engine, "ones.stg"]));
    for mut command in engines.into_iter().chain([limited(scratch.path("ones"), &[])]) {
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut start = [0; 16];
        child.stdout.take().unwrap().read_exact(&mut start).unwrap();
        let ending = child.wait_with_output().unwrap();
        assert_eq!((&start, ending.status.code(), &ending.stderr[..]), (b"Cons 1# (Cons 1#", Some(0), &[][..]));
        let full = fs::OpenOptions::new().write(true).open("/dev/full").unwrap();
        command.stdout(full).outcome().assert_fails(1, "cannot write the output");
    }
}

#[test]
fn input_past_a_limit_is_refused_with_that_limit() {
    let scratch = Scratch::with("deep.stg", format!("main = \\ => {}", "case ".repeat(MAX_NESTING + 1)));
    let outcome = scratch.stgc(&["run", "deep.stg"]).outcome();
    outcome.assert_fails(1, "limit of 200000 levels");
    assert!(outcome.stderr.len() < 2000, "only a part of the long line is shown");
    fs::File::create(scratch.path("long.stg")).unwrap().set_len(MAX_FILE_BYTES as u64 + 1).unwrap();
    scratch.stgc(&["run", "long.stg"]).outcome().assert_fails(1, "limit of 64 MiB");
}

mod haskell {
    use super::*;

    const MAIN: &str = "import Greeting\nmain = greet\n";
    const GREETING: &str = "-- Un café\n{-# LANGUAGE CPP #-}\nmodule Greeting where\n#define NAME \\\n  \"λ\"\n\
        greet = do\n    putStr \"Été \\\n    \\\"\n    putStrLn NAME\n";

    fn greet(file: &str, bytes: &[u8]) -> Outcome {
        let scratch = Scratch::with("mes programmes/été 1.hs", MAIN);
        scratch.write(&format!("mes programmes/{file}"), bytes);
        scratch.stgc(&["run", "mes programmes/été 1.hs"]).outcome()
    }

    #[test]
    fn the_way_of_saving_changes_neither_result_nor_places() {
        for bytes in saved(GREETING) {
            assert_eq!(greet("Greeting.hs", &bytes), Outcome::success("Été λ\n"), "{bytes:?}");
        }
        for bytes in saved(&GREETING.replace("putStrLn NAME", "putStrLn oops")) {
            greet("Greeting.hs", &bytes).assert_fails(1, "Greeting.hs:9:14");
        }
    }

    #[test]
    fn the_way_of_saving_does_not_change_a_literate_file() {
        let bird = "-- Un café\n\n> module Greeting where\n> greet =\n>    putStrLn \"λ\"\n";
        let latex = "-- Un café\n\\begin{code}\nmodule Greeting where\ngreet =\n    putStrLn \"λ\"\n\\end{code}\n";
        for bytes in [bird, latex].into_iter().flat_map(saved) {
            assert_eq!(greet("Greeting.lhs", &bytes), Outcome::success("λ\n"), "{bytes:?}");
        }
    }

    #[test]
    fn another_encoding_is_named_with_its_place() {
        let outcome = greet("Greeting.hs", b"module Greeting where\ngreet = putStrLn \"caf\xe9\"");
        outcome.assert_fails(1, "not valid UTF-8");
        outcome.assert_fails(1, "Greeting.hs:2:22");
    }

    #[test]
    fn modules_are_found_beside_the_program_and_then_in_other_folders() {
        let scratch = Scratch::with("app/a.hs", "import A\nimport B\nmain = putStrLn (a ++ b)");
        scratch.write("app/A.hs", "module A where a = \"near \"");
        scratch.write("lib/A.hs", "module A where a = \"far \"");
        scratch.write("lib/B.hs", "module B where b = \"far\"");
        scratch.stgc(&["run", "app/a.hs"]).outcome().assert_fails(1, "cannot find the module `B`");
        assert_eq!(scratch.stgc(&["run", "-i", "lib", "app/a.hs"]).outcome(), Outcome::success("near far\n"));
        assert_eq!(scratch.stgc(&["check", "lib/B.hs"]).outcome(), Outcome::success(""));
    }

    #[test]
    fn the_preprocessor_can_be_asked_for_on_the_command_line() {
        let scratch = Scratch::with("a.hs", "#define N 3\nmain = print N");
        assert_eq!(scratch.stgc(&["run", "--cpp", "a.hs"]).outcome(), Outcome::success("3\n"));
    }

    #[test]
    fn every_engine_is_compared_on_the_same_input() {
        let scratch = Scratch::with("a.hs", "main = interact (show . sum . map read . words)");
        let outcome = scratch.stgc(&["diff", "a.hs"]).outcome_given("1 2 3");
        assert_eq!(outcome.code, Some(0), "{outcome:#?}");
    }

    #[test]
    fn a_closed_pipe_ends_a_program_quietly() {
        let scratch = Scratch::with("a.hs", "main = mapM_ print [1 ..]");
        for engine in ["native", "machine"] {
            let mut command = scratch.stgc(&["run", "--engine", engine, "a.hs"]);
            let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
            let mut start = [0; 4];
            child.stdout.take().unwrap().read_exact(&mut start).unwrap();
            let ending = child.wait_with_output().unwrap();
            assert_eq!((&start, ending.status.code(), &ending.stderr[..]), (b"1\n2\n", Some(0), &[][..]));
        }
    }

    #[test]
    fn nesting_past_the_limit_is_refused_with_that_limit() {
        for (start, opening) in [("main = ", "("), ("main = ", "do "), ("main = ", "\\x -> "), ("main :: ", "[")] {
            let scratch = Scratch::with("deep.hs", start.to_string() + &opening.repeat(MAX_NESTING + 1));
            scratch.stgc(&["check", "deep.hs"]).outcome().assert_fails(1, "limit of 200000 levels");
        }
    }

    #[test]
    fn a_file_that_includes_itself_is_refused() {
        let scratch = Scratch::with("a.hs", "{-# LANGUAGE CPP #-}\n#include \"a.hs\"\n#include \"a.hs\"\n");
        scratch.stgc(&["check", "a.hs"]).outcome().assert_fails(1, "a.hs:2:1");
    }
}
