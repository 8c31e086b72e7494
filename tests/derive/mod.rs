//! `stgc derive` as a command. The derivations themselves are tested in their crate.

mod core_programs;
mod stg;

use crate::command::{Outcome, Run, STGC, Scratch, limited};

const RULES: &str = "-- Counts the layers of a term.
[zero] count(z) => 0.
[more] count(s(T)) => N + 1 if count(T) => N.
[grow] count(grow) => N + 1 if count(grow) => N.
[tree-leaf] tree(0, T) => T.
[tree-node] tree(N, T) => U if 0 < N, tree(N - 1, p(T, T)) => U.
";

const WAYS: [&[&str]; 3] = [&[], &["--compiler"], &["--direct"]];

fn derive(rules: impl AsRef<[u8]>, arguments: &[&str]) -> Outcome {
    Scratch::with("a.rules", rules).stgc(&["derive", "a.rules"]).args(arguments).outcome()
}

#[test]
fn each_way_to_run_ends_alike() {
    for way in WAYS {
        let run = |arguments: &[&str]| derive(RULES, &[way, arguments].concat());
        assert_eq!(run(&["--run", "count(s(s(z)))"]), Outcome::success("2\n"));
        run(&["--run", "count(s(oops))"]).assert_fails(1, "stuck: ");
        run(&["--run", "count(s(oops))"]).assert_fails(1, "(oops)");
        run(&["--run", "count(grow)", "--steps", "1000"]).assert_fails(3, "its limit of 1000 steps");
        let traced = run(&["--run", "count(s(z))", "--trace"]).stdout;
        assert!(traced.contains("[zero]") && traced.ends_with("\n1\n"), "{traced}");
    }
}

#[test]
fn flags_that_make_no_sense_together_are_refused() {
    for flags in [&["--trace"][..], &["--latex", "--run", "count(z)"], &["--direct", "--compiler", "--run", "count(z)"]]
    {
        derive(RULES, flags).assert_fails(2, "error: ");
    }
}

#[test]
fn an_error_shows_its_place() {
    let expected = "\
error: unknown judgement `cuont`, in the rule `more`
 --> a.rules:3:32
  |
3 | [more] count(s(T)) => N + 1 if cuont(T) => N.
  |                                ^^^^^ did you mean `count`?
";
    assert_eq!(derive(RULES.replace("if count(T)", "if cuont(T)"), &[]).stderr, expected);
    derive(RULES, &["--run", "count(z"]).assert_fails(1, "<goal>:1:8");
    derive("", &[]).assert_fails(1, "the file has no rules");
    derive("value v. [r] r ~> v.", &["--compiler"]).assert_fails(1, "a reduction semantics has no compiler");
    derive(b"[a] f(caf\xe9) => a.", &[]).assert_fails(1, "not valid UTF-8");
    Scratch::empty().stgc(&["derive", "a.rules"]).outcome().assert_fails(1, "cannot read `a.rules`");
}

#[test]
fn a_file_may_be_saved_in_any_usual_way() {
    let windows = format!("\u{feff}{}", RULES.trim_end().replace('\n', "\r\n").replace(' ', "\t"));
    let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let clean = derive(RULES, &[]);
    assert!(clean.stdout.contains("[more]"));
    for bytes in [windows.into_bytes(), utf16, [b"#!/bin/stgc derive\n-- caf\xe9\n", RULES.as_bytes()].concat()] {
        assert_eq!(derive(bytes, &[]), clean);
    }
}

#[test]
fn goals_and_rules_nest_up_to_the_limit() {
    let nested = |depth| format!("{}z{}", "s(".repeat(depth), ")".repeat(depth));
    let scratch =
        Scratch::with("a.rules", format!("{RULES}[deep] count(deep) => N if count({}) => N.", nested(50_000)));
    for way in WAYS {
        let run = |goal: &str| scratch.stgc(&["derive", "a.rules", "--run", "-"]).args(way).outcome_given(goal);
        assert_eq!(run("count(deep)"), Outcome::success("50000\n"));
        assert_eq!(run(&format!("count({})", nested(199_000))), Outcome::success("199000\n"));
    }
    let too_deep = format!("[a] f => {}.", nested(200_000));
    derive(too_deep, &[]).assert_fails(1, "the limit of 200000 levels");
}

#[test]
fn a_run_that_grows_for_ever_stops_at_the_limit_of_memory() {
    let scratch = Scratch::with("a.rules", RULES);
    let mut command = limited(STGC, &["-v 600000"]);
    command.current_dir(scratch.path("")).args(["derive", "a.rules", "--run", "count(grow)"]);
    command.outcome().assert_fails(251, "MiB of memory");
}

#[test]
fn a_closed_pipe_ends_an_endless_output_quietly() {
    let scratch = Scratch::with("a.rules", RULES);
    for arguments in ["--run 'tree(100, z)'", "--trace --run 'count(grow)'"] {
        let script = format!("{{ \"$0\" derive a.rules {arguments}; echo $? >&2; }} | head -c 4");
        let outcome = limited("/bin/sh", &[]).args(["-c", &script, STGC]).current_dir(scratch.path("")).outcome();
        assert_eq!((outcome.stdout.len(), outcome.stderr.as_str()), (4, "0\n"));
    }
}
