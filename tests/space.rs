//! Bounds on memory and on the collector's work that take more than one run, or a counter, to check.

use std::fs;

use crate::command::{Outcome, Run, STGC, Scratch, folder, limited, stgc};

#[test]
fn a_deep_fold_copies_in_proportion_to_its_length() {
    let source = fs::read_to_string(folder("space").join("deep-fold.stg")).unwrap();
    let [short, long] = [2_500_000_u64, 10_000_000].map(|length| {
        let scratch = Scratch::with("fold.stg", source.replace("10000000#", &format!("{length}#")));
        let run = scratch.stgc(&["run", "-O0", "fold.stg", "+RTS", "-s"]).outcome();
        assert_eq!(run.stdout, format!("Int# {}#\n", length * (length + 1) / 2), "{run:#?}");
        run.counter("bytes copied during GC").unwrap()
    });
    // Quadratic growth would give 16 times. The slack is for where the last major collection falls.
    assert!(short > 0 && long < 7 * short, "four times the length copies {long} bytes, against {short}");
}

#[test]
fn the_machine_streams_in_bounded_memory() {
    let source = "
        from = \\n -> let rest = \\ => case +# n 1# of m -> from m in Cons n rest;
        index = \\xs i -> case xs of { Cons x rest -> case i of 0# -> At x; default -> case -# i 1# of j -> index rest j };
        numbers = \\ => from 0#;
        main = \\ => index numbers 5000000#";
    let scratch = Scratch::with("stream.stg", source);
    let run = scratch.stgc(&["run", "--engine", "machine", "stream.stg", "+RTS", "-s", "-M4m", "-K4k"]).outcome();
    assert_eq!(run.stdout, "At 5000000#\n", "{run:#?}");
    assert!(run.counter("steps").unwrap() >= 100_000_000, "{run:#?}");
    assert!(run.counter("closures live at most").unwrap() < 100, "{run:#?}");
}

#[test]
fn the_machine_keeps_to_the_limits() {
    let run = |file, limit| stgc(&folder("space"), &["run", "--engine", "machine", file, "+RTS", limit]).outcome();
    run("stack-overflow.stg", "-K1m").assert_fails(2, "stack overflow");
    run("heap-limit.stg", "-M4m").assert_fails(251, "heap exhausted");
}

#[test]
fn a_limit_on_address_space_is_met_without_a_signal() {
    let scratch = Scratch::empty();
    let executable = scratch.path("program");
    let runs = |file: &str| {
        assert_eq!(stgc(&folder("space"), &["build", file, "-o"]).arg(&executable).outcome(), Outcome::success(""));
        let run = |engine| {
            limited(STGC, &["-v 400000"]).args(["run", "--engine", engine]).arg(folder("space").join(file)).outcome()
        };
        [run("native"), run("machine"), limited(&executable, &["-v 100000"]).outcome()]
    };
    runs("../rules/halt-constructor.stg").iter().for_each(|run| assert_eq!(*run, Outcome::success("Done\n")));
    runs("stack-overflow.stg").iter().for_each(|run| run.assert_fails(2, "stack overflow"));
    runs("heap-limit.stg").iter().for_each(|run| run.assert_fails(251, "heap exhausted"));
}

#[test]
fn a_thunk_is_entered_once_and_a_plain_closure_each_time() {
    let count = |file, rule| {
        stgc(&folder("sharing"), &["run", "--engine", "machine", file, "+RTS", "-s"]).outcome().counter(rule)
    };
    // `main`, and one thunk at each of 60 levels.
    assert_eq!(count("doubling.stg", "enter-thunk"), Some(61));
    // `main`, and the one updatable closure.
    assert_eq!(count("update-flags.stg", "enter-thunk"), Some(2));
}
