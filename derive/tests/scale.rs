//! Long runs and deep terms, on the small stack of a test's thread.

use stgc_derive::{Outcome, Run};

use crate::subject::{Subject, cost};

#[test]
fn a_while_loop_runs_for_a_million_steps() {
    let body = "seq(set(sum, add(var(sum), var(n))), set(n, sub(var(n), num(1))))";
    let (subject, goal) =
        (Subject::file("imperative"), format!("exec(while(var(n), {body}), [is(n, 40000), is(sum, 0)])"));
    subject.check(&goal, "[is(n, 0), is(sum, 800020000)]");
    assert!(cost(subject.executions(&goal).remove(0)).0 > 1_000_000);
}

const DEEP: &str = "
    [zero] count(z) => 0.
    [more] count(s(T, _)) => N + 1 if count(T) => N.
    [leaf] tower(0) => z.
    [node] tower(N) => s(T, [N]) if 0 < N, tower(N - 1) => T.
    [same] same(N) => M if tower(N) => T, tower(N) => T, count(T) => M.
    [fail] fail(N) => T if tower(N) => T, same(T) => _.
    [bush-leaf] bush(0, T) => M if count(T) => M.
    [bush-node] bush(N, T) => M if 0 < N, bush(N - 1, p(T, T)) => M.";

#[test]
fn deep_terms_are_built_compared_run_printed_and_dropped() {
    let subject = Subject::new(DEEP);
    subject.check("same(100000)", "100000");
    let tower = subject.output("tower(100000)");
    assert!(tower.starts_with(&"s(".repeat(100_000)) && tower.ends_with(", [99999]), [100000])"));
}

#[test]
fn a_huge_stuck_state_is_described_briefly() {
    let subject = Subject::new(DEEP);
    for mut execution in ["fail(100000)", "bush(200, z)"].into_iter().flat_map(|goal| subject.executions(goal)) {
        assert_eq!(execution.finish(1_000_000), Outcome::Stuck);
        assert!(execution.describe().contains('…') && execution.describe().len() < 5000);
    }
}

#[test]
fn nested_conditions_do_not_make_the_direct_run_exponential() {
    let nested = (0..60).fold("bool(false)".into(), |inner, _| format!("if({inner}, bool(true), bool(false))"));
    Subject::file("mini-ml").check(&format!("eval({nested}, r, [])"), "[r, false]");
}

#[test]
fn repeated_squaring_gets_stuck() {
    let subject = Subject::new("[square] f(N) => M if f(N * N) => M.");
    assert_eq!(subject.executions("f(2)").remove(0).finish(100), Outcome::Stuck);
}

#[test]
fn a_file_may_have_thousands_of_rules() {
    let rule = |n| format!("[r{n}] f(c{n}(A, B), E) => M + N + {n} if f(A, E) => M, f(B, E) => N.\n");
    let subject = Subject::new(&((0..5000).map(rule).collect::<String>() + "[z] f(z, E) => E."));
    subject.check("f(c4999(z, c1(z, z)), 10)", "5030");
}
