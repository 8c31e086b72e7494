//! Chains of calls, the profiles of time and of the heap, and what `perf` and `gdb` are told.
//!
//! The programs are in `profiling`. A test names a line of theirs by the comment at its end.

use std::fs;
use std::process::Command;

use stgc_rts::insight::chain;

use crate::command::{Outcome, Run, STGC, Scratch, folder, limited};

const LEVELS: [&str; 2] = ["-O0", "-O2"];

/// A program, and its executable.
struct Subject {
    scratch: Scratch,
    file: String,
    source: String,
    is_emulated: bool,
}

impl Subject {
    fn new(name: &str, file: &str) -> Subject {
        let source = fs::read_to_string(folder("profiling").join(name)).unwrap();
        Subject { scratch: Scratch::with(file, &source), file: file.into(), source, is_emulated: false }
    }

    fn built(name: &str, flags: &[&str]) -> Subject {
        Subject::new(name, name).build(flags)
    }

    fn build(self, flags: &[&str]) -> Subject {
        assert_eq!(self.scratch.stgc(&["build", &self.file, "-o", "it"]).args(flags).outcome(), Outcome::success(""));
        Subject { is_emulated: flags.contains(&"--target"), ..self }
    }

    fn command(&self, program: &str, arguments: &str) -> Command {
        let mut command = limited(program, &[]);
        command.current_dir(self.scratch.path("")).args(arguments.split(' '));
        command
    }

    fn run(&self, arguments: &str) -> Outcome {
        match self.is_emulated {
            true => self
                .command("qemu-aarch64", &format!("-L /usr/aarch64-linux-gnu ./it {arguments}"))
                .env("STGC_RTS", "-M1g -K1g")
                .outcome(),
            false => self.command("./it", arguments).outcome(),
        }
    }

    /// `file:line`
    fn line(&self, comment: &str) -> String {
        let index = self.source.lines().position(|line| line.ends_with(&format!("-- {comment}"))).unwrap();
        format!("{}:{}", self.file, index + 1)
    }

    /// The chain starts, after any lines of the library, at the first of these, and comes to the others in order.
    #[track_caller]
    fn assert_chain(&self, outcome: &Outcome, message: &str, comments: &[&str]) {
        let before = chain::set_aside(&outcome.stderr);
        assert!(before.contains(message), "{}", outcome.stderr);
        let mut rows = outcome.stderr[before.len()..].lines().filter(|row| row.contains(&self.file)).peekable();
        let is_at = |row: &str, comment: &str| row.contains(&format!("{}:", self.line(comment)));
        assert!(rows.peek().is_some_and(|row| is_at(row, comments[0])), "{comments:?}: {}", outcome.stderr);
        assert!(comments.iter().all(|comment| rows.any(|row| is_at(row, comment))), "{comments:?}: {}", outcome.stderr);
        assert!(outcome.stderr.lines().count() < 50, "{}", outcome.stderr);
    }

    /// The first entry is that of the line with this comment, in the summary and in the file.
    #[track_caller]
    fn assert_blames(&self, comment: &str, size: u32, option: &str, file: &str) {
        let (outcome, line) = (self.run(&format!("{comment} {size} +RTS {option}")), self.line(comment));
        let top = outcome.stderr.lines().nth(2).unwrap_or_default();
        assert!(outcome.code == Some(0) && top.split(' ').any(|word| word == line), "{comment}: {}", outcome.stderr);
        let report = fs::read_to_string(self.scratch.path(file)).unwrap();
        assert_eq!(report.find(&self.file), report.find(&line), "{report}");
    }

    fn assert_chains(&self) {
        self.assert_chain(&self.run("head 9"), "it: Prelude.head: empty list\n", &["inner", "middle", "outer", "main"]);
        self.assert_chain(&self.run("map 9"), "Map.!", &["price"]);
        self.assert_chain(&self.run("action 9"), "overflow", &["statement"]);
        self.assert_chain(&self.run("last 9"), "user error", &["last"]);
        self.assert_chain(&self.run("bracket 9 +RTS --gc-stress"), "divide by zero", &["ratio", "guarded"]);

        let caught = self.run("caught 9");
        self.assert_chain(&caught, "divide by zero", &["ratio"]);
        assert!(!caught.stderr.contains(&self.line("harmless")), "{}", caught.stderr);
        let rethrown = self.run("rethrown 3 +RTS --gc-stress");
        self.assert_chain(&rethrown, "bottom", &["sink"]);

        let deep = self.run("deep 9");
        self.assert_chain(&deep, "bottom", &["sink", "deep"]);
        assert!(deep.stderr.contains(" times)"), "{}", deep.stderr);
        let overflow = self.run("overflow 9 +RTS -K2m");
        self.assert_chain(&overflow, "stack overflow", &["climb", "overflow"]);
        assert!(overflow.code == Some(2) && overflow.stderr.contains(" times)"), "{}", overflow.stderr);
        let mutual = self.run("mutual 9 +RTS -K2m").stderr;
        let has_both = ["ping", "pong"].iter().all(|comment| mutual.contains(&self.line(comment)));
        assert!(has_both && mutual.contains("lines above") && mutual.lines().count() < 50, "{mutual}");

        let looping = self.run("loop 9").stderr;
        let has_both = ["width", "height"].iter().all(|comment| looping.contains(&self.line(comment)));
        assert!(has_both && looping.starts_with("it: <<loop>>\n") && looping.contains("knot.width"), "{looping}");
        let exit = self.run("exit 9");
        assert_eq!((exit.code, &*exit.stderr), (Some(1), ""));
    }
}

#[test]
fn a_chain_leads_to_the_line_that_failed() {
    for level in LEVELS {
        Subject::built("Crash.hs", &[level]).assert_chains();
    }
}

#[test]
fn code_in_memory_has_a_chain_too() {
    let crash = Subject::new("Crash.hs", "Crash.hs");
    let outcome = crash.command(STGC, "run Crash.hs head 9").outcome();
    crash.assert_chain(&outcome, "Crash: Prelude.head: empty list\n", &["inner", "middle", "outer", "main"]);
}

#[test]
fn a_chain_names_the_closures_of_stg() {
    let program = "check = \\x -> case x of { Nil -> raise# x };\nmain = \\ => let empty = \\ -> Nil in\n  check empty";
    for level in LEVELS {
        let outcome = Scratch::with("a.stg", program).stgc(&["run", level, "a.stg"]).outcome();
        let chain = "Under evaluation, innermost first:\n  check  a.stg:1:34\n  main   a.stg:3:3\n";
        assert_eq!(outcome.stderr, format!("uncaught exception\n{chain}"));
    }
}

#[test]
fn the_guilty_line_is_the_top_entry_of_a_profile() {
    let work = Subject::built("Work.hs", &[]);
    for (comment, size) in [("inlined", 20_000), ("library", 6000), ("runtime", 15_000), ("recursive", 35)] {
        work.assert_blames(comment, size, "-p", "it.prof");
    }
    for comment in ["thunks", "nodes", "constructors"] {
        work.assert_blames(comment, 30_000, "-h", "it.heap.svg");
    }
    work.assert_blames("nodes", 8000, "-h --gc-stress", "it.heap.svg");
}

#[test]
fn unoptimised_code_has_profiles_too() {
    let work = Subject::built("Work.hs", &["-O0"]);
    for (comment, size) in [("runtime", 15_000), ("recursive", 30)] {
        work.assert_blames(comment, size, "-p", "it.prof");
    }
    for comment in ["thunks", "constructors"] {
        work.assert_blames(comment, 30_000, "-h", "it.heap.svg");
    }
}

#[test]
fn a_profile_is_written_however_the_run_ends_and_keeps_names_as_text() {
    let work = Subject::new("Work.hs", "<b>&.hs");
    let outcome = work.command(STGC, "run <b>&.hs constructors 9000000 +RTS -h -M2m").outcome();
    assert_eq!(outcome.code, Some(251), "{outcome:?}");
    let chart = fs::read_to_string(work.scratch.path("<b>&.heap.svg")).unwrap();
    assert!(!chart.contains("<b>") && chart.contains("record, &lt;b&gt;&amp;.hs:"), "{chart}");

    work.scratch.write("spin.stg", "spin = \\n -> case +# n 1# of m -> spin m;\nmain = \\ => spin 0#");
    let outcome = work
        .command("timeout", &format!("--preserve-status --foreground -s INT 1 {STGC} run spin.stg +RTS -p"))
        .outcome();
    assert!(outcome.code == Some(130) && outcome.stderr.contains("spin.stg:1"), "{outcome:?}");
}

#[test]
fn a_profile_that_cannot_be_made_is_an_error() {
    let scratch = Scratch::with("a.stg", "main = \\ -> Nil");
    scratch.stgc(&["run", "--engine", "machine", "a.stg", "+RTS", "-p"]).outcome().assert_fails(2, "only native code");
    scratch.write("a.prof/in the way", "");
    let outcome = scratch.stgc(&["run", "a.stg", "+RTS", "-p", "-h"]).outcome();
    assert!(outcome.code == Some(1) && outcome.stderr.contains("cannot write `a.prof`"), "{outcome:?}");
    assert!(scratch.path("a.heap.svg").exists());
}

#[test]
fn a_map_for_perf_is_only_written_on_request() {
    let scratch =
        Scratch::with("a.stg", "answer = \\ -> Nil;\ncompute:noinline = \\x -> answer;\nmain = \\ => compute answer");
    let map_of = |options: &str| {
        let mut command = limited("/bin/sh", &[]);
        command.args([
            "-c",
            &format!("echo $$ >&2; rm -f /tmp/perf-$$.map; exec \"$0\" run -O0 a.stg {options}"),
            STGC,
        ]);
        let path = format!("/tmp/perf-{}.map", command.current_dir(scratch.path("")).outcome().stderr.trim());
        fs::read_to_string(&path).inspect(|_| fs::remove_file(&path).unwrap()).ok()
    };
    assert_eq!(map_of(""), None);
    assert!(map_of("+RTS --perf-map").unwrap().lines().any(|line| line.ends_with(" compute")));
}

mod tools {
    use super::*;

    /// The first line of the report on a run under `perf`.
    fn hottest(work: &Subject, program: &str, key: &str) -> String {
        let recorded = work.command("perf", &format!("record -q -N -e cpu-clock:u -o perf.data {program}")).outcome();
        assert_eq!(recorded.code, Some(0), "{recorded:?}");
        work.command("perf", &format!("report -q --stdio -i perf.data --sort {key}"))
            .outcome()
            .stdout
            .lines()
            .next()
            .unwrap()
            .into()
    }

    #[test]
    #[ignore = "needs perf"]
    fn perf_shows_source_names() {
        let work = Subject::built("Work.hs", &[]);
        assert!(hottest(&work, "./it recursive 36", "symbol").split(' ').any(|word| word == "fib"));
        // The optimiser has put this one inside `main`.
        assert!(hottest(&work, "./it inlined 50000", "symbol").contains(" isPrime"));
        let top = hottest(&work, &format!("{STGC} run Work.hs inlined 50000"), "dso,symbol");
        let process =
            top.split_whitespace().skip_while(|word| *word != "tid").nth(1).unwrap_or_else(|| panic!("{top}"));
        fs::remove_file(format!("/tmp/perf-{process}.map")).unwrap();
        assert!(top.split(' ').any(|word| word == "isPrime"), "{top}");
    }

    #[test]
    #[ignore = "needs gdb"]
    fn gdb_shows_source_names_and_lines() {
        let work = Subject::built("Work.hs", &[]);
        let session = |place: &str, arguments: &str| {
            let mut gdb = work.command("gdb", "-nx -batch");
            gdb.args(["-ex", &format!("break {place}"), "-ex", &format!("run {arguments}"), "-ex", "backtrace", "./it"])
                .outcome()
                .stdout
        };
        for (place, name, comment) in [("fib".into(), "fib", "recursive"), (work.line("inlined"), "isPrime", "inlined")]
        {
            let text = session(&place, &format!("{comment} 20"));
            let frame = format!("{name} () at {}", work.line(comment));
            assert!(text.lines().any(|line| line.starts_with("#0") && line.ends_with(&frame)), "{text}");
            assert!(text.lines().any(|line| line.starts_with('#') && line.contains(" main")), "{text}");
        }
    }

    #[test]
    #[ignore = "needs qemu, and the runtime for AArch64"]
    fn aarch64_has_chains_and_profiles() {
        let target = ["--target", "aarch64-unknown-linux-gnu"];
        Subject::built("Crash.hs", &target).assert_chains();
        let work = Subject::built("Work.hs", &target);
        work.assert_blames("library", 4000, "-p", "it.prof");
        work.assert_blames("nodes", 30_000, "-h", "it.heap.svg");
    }
}
