//! Runs each program in the folders of `tests` in every way, and compares it with the `.expected` file beside it.
//!
//! That file starts with the standard output. Any of these sections may follow, each opened by a line of its own:
//!
//! ```text
//! --- exit 1
//! --- arguments +RTS -K1m
//! --- stdin
//! lines to read
//! --- stderr
//! lines of errors
//! ```
//!
//! With `STGC_TEST_TARGET=aarch64-unknown-linux-gnu`, each program is instead built for that target and emulated.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use stgc_stg::machine::Rule;
use stgc_stg::primitive::Primitive;

use crate::command::{Outcome, Run, Scratch, folder, limited, stgc};

macro_rules! folders {
    ($($name:ident: $check:ident,)*) => {
        const FOLDERS: &[&str] = &[$(stringify!($name)),*];
        $(#[test] fn $name() { check_folder(stringify!($name), Program::$check) })*
    };
}

folders! {
    calls: on_every_engine,
    collector: on_every_engine,
    constructors: on_every_engine,
    errors: is_refused,
    exceptions: on_every_engine,
    joins: on_every_engine,
    language: on_every_engine,
    paper: on_every_engine,
    primitives: on_every_engine,
    rules: on_every_engine,
    sharing: on_every_engine,
    space: natively,
    stuck: on_every_engine,
}

const PLAIN: &[&str] = &[];
const STRESSED: &[&str] = &["+RTS", "--gc-stress", "-RTS"];

struct Program {
    folder: PathBuf,
    file: String,
    arguments: Vec<String>,
    stdin: String,
    expected: Outcome,
    scratch: Scratch,
    faults: Vec<String>,
}

fn check_folder(name: &str, check: fn(&mut Program)) {
    let mut faults = Vec::new();
    for path in programs_in(name) {
        let mut program = Program::read(&path);
        check(&mut program);
        faults.append(&mut program.faults);
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

pub fn programs_in(name: &str) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder(name)).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|end| end == "stg" || end == "hs" || end == "lhs"));
    paths.sort();
    assert!(!paths.is_empty(), "`{name}` holds no program");
    paths
}

fn foreign_target() -> Option<String> {
    let target = std::env::var("STGC_TEST_TARGET").ok().filter(|target| !target.is_empty())?;
    assert_eq!(target, "aarch64-unknown-linux-gnu", "STGC_TEST_TARGET names a target that has no emulator here");
    Some(target)
}

impl Program {
    fn read(path: &Path) -> Program {
        let text = fs::read_to_string(path.with_extension("expected"))
            .unwrap_or_else(|error| panic!("{} has no `.expected` file: {error}", path.display()));
        let (mut expected, mut arguments, mut stdin) = (Outcome::success(""), Vec::new(), String::new());
        let mut section = &mut expected.stdout;
        for line in text.split_inclusive('\n') {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["---", "exit", code] => expected.code = Some(code.parse().unwrap()),
                ["---", "arguments", ref words @ ..] => arguments.extend(words.iter().map(|word| word.to_string())),
                ["---", "stdin"] => section = &mut stdin,
                ["---", "stderr"] => section = &mut expected.stderr,
                _ => section.push_str(line),
            }
        }
        let (folder, file) = (path.parent().unwrap().into(), path.file_name().unwrap().to_str().unwrap().into());
        Program { folder, file, arguments, stdin, expected, scratch: Scratch::empty(), faults: Vec::new() }
    }

    fn on_every_engine(&mut self) {
        self.as_executable(&[PLAIN, STRESSED]);
        if foreign_target().is_none() {
            self.in_memory(&[PLAIN, STRESSED]);
            for options in [PLAIN, STRESSED] {
                self.expect(self.stgc(&["run", "--engine", "machine"]).args(options));
            }
            self.printed(&["emit", "stg", "--after", "parse"]);
            self.printed(&["emit", "stg"]);
        }
    }

    /// For programs that are too long for the machine, and whose subject is the native heap or stack.
    fn natively(&mut self) {
        self.as_executable(&[PLAIN]);
        if foreign_target().is_none() {
            self.in_memory(&[PLAIN]);
        }
    }

    fn is_refused(&mut self) {
        for command in [&["check"][..], &["run"], &["emit", "stg"]] {
            self.expect(&mut self.stgc(command));
        }
    }

    fn in_memory(&mut self, variants: &[&[&str]]) {
        for command in [&["run", "--verify", "-O0"][..], &["run", "--verify"]] {
            variants.iter().for_each(|options| self.expect(self.stgc(command).args(*options)));
        }
    }

    fn as_executable(&mut self, variants: &[&[&str]]) {
        let (executable, target) = (self.scratch.path("program"), foreign_target());
        let mut build = self.stgc(&["build", "--verify"]);
        let built = build.arg("-o").arg(&executable).args(target.iter().flat_map(|name| ["--target", name])).outcome();
        if built != Outcome::success("") {
            return self.faults.push(format!("{} does not build: {built:#?}", self.file));
        }
        for options in variants {
            let mut command = limited(if target.is_some() { Path::new("qemu-aarch64") } else { &executable }, &[]);
            if target.is_some() {
                command.args(["-L", "/usr/aarch64-linux-gnu"]).arg(&executable);
            }
            self.expect(command.current_dir(&self.folder).args(*options));
        }
    }

    /// The printed program does the same, but that it is stuck at a place in its own text.
    fn printed(&mut self, emit: &[&str]) {
        let emitted = self.stgc(emit).outcome();
        self.scratch.write("printed.stg", emitted.stdout);
        let without_place = |mut outcome: Outcome| {
            if outcome.stderr.starts_with("stuck: ") {
                outcome.stderr.truncate(outcome.stderr.rfind(" at ").unwrap());
            }
            outcome
        };
        for engine in ["machine", "native"] {
            let mut command = stgc(&self.folder, &["run", "--verify", "--engine", engine]);
            let actual = command.arg(self.scratch.path("printed.stg")).args(&self.arguments).outcome_given(&self.stdin);
            let how = format!("{} | run --engine {engine}", emit.join(" "));
            self.compare(&how, without_place(actual), without_place(self.expected.clone()));
        }
    }

    fn stgc(&self, command: &[&str]) -> Command {
        stgc(&self.folder, &[command, &[&self.file]].concat())
    }

    fn expect(&mut self, command: &mut Command) {
        let actual = command.args(&self.arguments).outcome_given(&self.stdin);
        let words: Vec<_> = command.get_args().skip(2).map(|word| word.to_string_lossy()).collect();
        self.compare(&words.join(" "), actual, self.expected.clone());
    }

    fn compare(&mut self, how: &str, actual: Outcome, expected: Outcome) {
        if actual != expected {
            self.faults.push(format!("{}: {how}\n  expected {expected:?}\n   but got {actual:?}", self.file));
        }
    }
}

#[test]
fn every_folder_is_run() {
    for entry in fs::read_dir(folder("")).unwrap().map(Result::unwrap).filter(|entry| entry.path().is_dir()) {
        assert!(FOLDERS.iter().any(|name| entry.file_name() == *name), "add {entry:?} to `folders!`");
    }
}

#[test]
fn each_rule_is_used_by_the_program_of_its_name() {
    for name in Rule::ALL.iter().map(|rule| rule.name()) {
        let run =
            stgc(&folder("rules"), &["run", "--engine", "machine", &format!("{name}.stg"), "+RTS", "-s"]).outcome();
        assert!(run.counter(name).is_some_and(|count| count > 0), "`{name}` is not used: {run:#?}");
    }
}

#[test]
fn each_primitive_is_in_a_program() {
    let paths = ["primitives", "exceptions", "stuck"].into_iter().flat_map(programs_in);
    let text: String = paths.map(|path| fs::read_to_string(path).unwrap()).collect();
    for primitive in Primitive::all() {
        assert!(text.contains(&format!(" {} ", primitive.name)), "`{}` has no test", primitive.name);
    }
}
