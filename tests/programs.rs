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
//! A folder with a `Main.hs` or `Main.lhs` is one program. Each run starts in a new copy of the program's files.
//!
//! With `STGC_TEST_TARGET=aarch64-unknown-linux-gnu`, each program is instead built for that target and emulated.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use stgc_rts::insight::chain;
use stgc_stg::machine::Rule;
use stgc_stg::primitive::Primitive;

use crate::command::{Outcome, Run, Scratch, folder, limited, stgc};

/// A test for each folder in `$parent`, and one that fails if a folder is in neither list.
macro_rules! folders {
    (in $parent:literal except $others:expr; $($name:ident: $check:ident,)*) => {
        $(#[test] fn $name() { check_folder(concat!($parent, stringify!($name)), Program::$check) })*

        #[test]
        fn every_folder_is_run() {
            let known = [&[$(stringify!($name)),*][..], &$others].concat();
            for path in entries(&folder($parent)).iter().filter(|path| path.is_dir()) {
                assert!(known.iter().any(|name| path.ends_with(name)), "add {path:?} to `folders!`");
            }
        }
    };
}

folders! {
    in "" except ["derive", "haskell", "profiling"];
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

mod haskell {
    use super::{Program, check_folder, entries, folder};

    folders! {
        in "haskell/" except [];
        arrays: through_the_front_end,
        classes: through_the_front_end,
        containers: through_the_front_end,
        cpp: through_the_front_end,
        deriving: through_the_front_end,
        errors: is_refused,
        expressions: through_the_front_end,
        extensions: through_the_front_end,
        failures: through_the_front_end,
        io: through_the_front_end,
        layout: through_the_front_end,
        laziness: through_the_front_end,
        lexical: through_the_front_end,
        library: through_the_front_end,
        literate: through_the_front_end,
        modern: through_the_front_end,
        modules: through_the_front_end,
        optimiser: through_the_front_end,
        patterns: through_the_front_end,
        programs: through_the_front_end,
        records: through_the_front_end,
        space: in_bounded_space,
        transformers: through_the_front_end,
        types: through_the_front_end,
    }
}

const PLAIN: &[&str] = &[];
const STRESSED: &[&str] = &["+RTS", "--gc-stress", "-RTS"];

struct Program {
    folder: PathBuf,
    file: String,
    /// The file's name without its extension, which the program sees as its own name.
    name: String,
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

/// The main file of each program in a folder of `tests`, or below it.
pub fn programs_in(name: &str) -> Vec<PathBuf> {
    let paths = programs_at(folder(name));
    assert!(!paths.is_empty(), "`{name}` holds no program");
    paths
}

fn programs_at(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() {
        let main = ["Main.hs", "Main.lhs"].into_iter().map(|file| path.join(file)).find(|main| main.exists());
        return main.map_or_else(|| entries(&path).into_iter().flat_map(programs_at).collect(), |main| vec![main]);
    }
    let is_source = path.extension().is_some_and(|end| end == "stg" || end == "hs" || end == "lhs");
    is_source.then_some(path).into_iter().collect()
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn copy(from: &Path, to: &Path) {
    if from.is_dir() {
        fs::create_dir_all(to).unwrap();
        entries(from).iter().for_each(|entry| copy(entry, &to.join(entry.file_name().unwrap())));
    } else {
        fs::copy(from, to).unwrap();
    }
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
        let [file, name] = [path.file_name(), path.file_stem()].map(|part| part.unwrap().to_str().unwrap().into());
        let folder = path.parent().unwrap().into();
        Program { folder, file, name, arguments, stdin, expected, scratch: Scratch::empty(), faults: Vec::new() }
    }

    fn on_every_engine(&mut self) {
        self.as_executable(&[PLAIN, STRESSED]);
        if foreign_target().is_none() {
            self.in_memory(&[PLAIN, STRESSED]);
            for options in [PLAIN, STRESSED] {
                self.expect(self.stgc(&["run", "--engine", "machine"]).args(options));
            }
            self.printed(&["emit", "stg", "--after", "parse"], &["machine", "native"]);
            self.printed(&["emit", "stg"], &["machine", "native"]);
        }
    }

    /// A Haskell program brings much of the library with it, so each way of compiling it is tried only once.
    fn through_the_front_end(&mut self) {
        self.as_executable(&[PLAIN, STRESSED]);
        if foreign_target().is_none() {
            self.expect(self.stgc(&["run", "-O0"]).args(STRESSED));
            self.expect(&mut self.stgc(&["run"]));
            self.expect(&mut self.stgc(&["run", "--engine", "machine"]));
            self.printed(&["emit", "stg", "-O0"], &["machine"]);
        }
    }

    /// For programs that are too long for the machine, and whose subject is the native heap or stack.
    fn natively(&mut self) {
        self.as_executable(&[PLAIN]);
        if foreign_target().is_none() {
            self.in_memory(&[PLAIN]);
        }
    }

    /// The optimised program keeps within the limits among its arguments, also at ten times the size that is the first.
    fn in_bounded_space(&mut self) {
        self.as_executable(&[PLAIN]);
        if foreign_target().is_none() {
            self.arguments[0].push('0');
            let run = self.run(&mut self.stgc(&["run"]));
            self.compare("run, at ten times the size", Outcome { stdout: String::new(), ..run }, Outcome::success(""));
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
        let (executable, target) = (self.scratch.path(&self.name), foreign_target());
        let mut build = self.stgc(&["build", "--verify"]);
        let built = build.arg("-o").arg(&executable).args(target.iter().flat_map(|name| ["--target", name])).outcome();
        if built != Outcome::success("") {
            return self.faults.push(format!("{} does not build: {built:#?}", self.title()));
        }
        for options in variants {
            let mut command = limited(if target.is_some() { Path::new("qemu-aarch64") } else { &executable }, &[]);
            if target.is_some() {
                command.args(["-L", "/usr/aarch64-linux-gnu"]).arg(&executable);
                // The emulator takes time for every page that is reserved.
                command.env("STGC_RTS", "-M1g -K1g");
            }
            self.expect(command.args(*options));
        }
    }

    /// The printed program does the same, but that it is stuck at a place in its own text.
    fn printed(&mut self, emit: &[&str], engines: &[&str]) {
        let printed = format!("{}.stg", self.name);
        self.scratch.write(&printed, self.stgc(emit).outcome().stdout);
        let without_place = |mut outcome: Outcome| {
            if outcome.stderr.starts_with("stuck: ") {
                outcome.stderr.truncate(outcome.stderr.rfind(" at ").unwrap());
            }
            outcome
        };
        for engine in engines {
            let mut command = stgc(&self.folder, &["run", "--verify", "--engine", engine]);
            let actual = self.run(command.arg(self.scratch.path(&printed)));
            let how = format!("{} | run --engine {engine}", emit.join(" "));
            self.compare(&how, without_place(actual), without_place(self.expected.clone()));
        }
    }

    fn stgc(&self, command: &[&str]) -> Command {
        stgc(&self.folder, &[command, &[&self.file]].concat())
    }

    fn run(&self, command: &mut Command) -> Outcome {
        let (workplace, own) = (Scratch::empty(), if self.name == "Main" { "" } else { &self.file });
        copy(&self.folder.join(own), &workplace.path(own));
        let outcome = command.current_dir(workplace.path("")).args(&self.arguments).outcome_given(&self.stdin);
        // GHC prints no chain of calls. `profiling` tests ours.
        Outcome { stderr: chain::set_aside(&outcome.stderr).into(), ..outcome }
    }

    fn expect(&mut self, command: &mut Command) {
        let actual = self.run(command);
        let words: Vec<_> = command.get_args().skip(2).map(|word| word.to_string_lossy()).collect();
        self.compare(&words.join(" "), actual, self.expected.clone());
    }

    fn compare(&mut self, how: &str, actual: Outcome, expected: Outcome) {
        if actual != expected {
            self.faults.push(format!("{}: {how}\n  expected {expected:?}\n   but got {actual:?}", self.title()));
        }
    }

    fn title(&self) -> String {
        format!("{}/{}", self.folder.file_name().unwrap().display(), self.file)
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
