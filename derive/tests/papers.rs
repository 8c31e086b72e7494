//! The papers' own examples.

use crate::subject::{STUCK, Subject, cost};

fn countdown(from: u32) -> String {
    let function = "lam(if(equal(car, num(0)), car, app(cdr(car), minus(car, num(1)))))";
    format!("eval(letrec({function}, app(car, num({from}))), redirections(0, []), [])")
}

/// The value in an output of Mini-ML, which comes after the redirections.
fn mini_ml(goal: &str) -> String {
    Subject::file("mini-ml").output(goal).rsplit_once(", ").unwrap().1.trim_end_matches(']').into()
}

#[test]
fn mini_ml_counts_down_to_zero() {
    assert_eq!(mini_ml(&countdown(10)), "0");
}

#[test]
fn mini_ml_finds_the_tenth_fibonacci_number() {
    let sum = "plus(app(cdr(car), minus(car, num(1))), app(cdr(car), minus(car, num(2))))";
    let fib = format!("lam(if(equal(car, num(0)), num(0), if(equal(car, num(1)), num(1), {sum})))");
    assert_eq!(mini_ml(&format!("eval(letrec({fib}, app(car, num(10))), redirections(0, []), [])")), "55");
}

#[test]
fn a_tail_recursive_loop_runs_in_a_constant_stack() {
    let imperative = |n| format!("exec(while(var(n), set(n, sub(var(n), num(1)))), [is(n, {n})])");
    for (file, goal) in [("mini-ml", &countdown as &dyn Fn(u32) -> String), ("imperative", &imperative)] {
        let subject = Subject::file(file);
        for (short, long) in subject.executions(&goal(10)).into_iter().zip(subject.executions(&goal(1000))) {
            let ((few_steps, shallow), (many_steps, deep)) = (cost(short), cost(long));
            assert!(many_steps > 50 * few_steps && deep == shallow, "{file}: {shallow} grew to {deep}");
        }
    }
}

/// The steps for `c (c (… (c id id) …) id) id`, with from 1 to 10 of the Church numeral for 2.
fn steps_for_nested_numerals(file: &str, goal: &str) -> Vec<i64> {
    let (two, id) = ("lam(s, lam(z, app(var(s), app(var(s), var(z)))))", "lam(x, var(x))");
    let (subject, mut term) = (Subject::file(file), id.to_string());
    let deeper = |_| {
        term = format!("app(app({two}, {term}), {id})");
        cost(subject.executions(&goal.replace('$', &term)).remove(0)).0 as i64
    };
    (0..10).map(deeper).collect()
}

fn differences(series: &[i64]) -> Vec<i64> {
    series.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

#[test]
fn nested_numerals_take_exponentially_many_steps_by_name() {
    let steps = steps_for_nested_numerals("by-name", "eval($, [])");
    assert!(steps.windows(2).all(|pair| pair[1] >= 2 * pair[0]), "{steps:?}");
}

#[test]
fn nested_numerals_take_polynomially_many_steps_by_need() {
    for (file, goal) in [("by-need", "eval($, [], heap(0, []))"), ("storeless", "reduce($, 0)")] {
        let steps = steps_for_nested_numerals(file, goal);
        let fourth = (0..4).fold(steps.clone(), |series, _| differences(&series));
        assert!(fourth.iter().all(|difference| *difference == 0), "{file} is worse than cubic: {steps:?}");
    }
}

#[test]
fn the_ill_typed_stg_example_is_stuck() {
    let program = |scrutinee: &str, body: &str| {
        format!(
            "letrec([bind(id, fun([x], app(x, []))), bind(c, thunk(con(c, []))), \
             bind(f, thunk(case({scrutinee}, [alt(c, [], con(d, []))])))], {body})"
        )
    };
    for (file, rest) in [("stg-natural", ""), ("stg-accumulator", "[], "), ("stg-environments", "[], [], ")] {
        let output = |program| Subject::file(file).output(&format!("eval({program}, {rest}heap(0, []))"));
        assert_eq!(output(program("app(id, [])", "app(f, [c])")), STUCK);
        assert!(output(program("app(id, [c])", "app(f, [])")).starts_with("normal(con(d, []), "));
    }
}

#[test]
fn combinators_share_their_work_and_tie_knots() {
    let subject = Subject::file("combinators");
    let output = |term: &str| subject.output(&format!("reduce(load({term}), [], 0)"));
    assert!(output("app(app(app(leaf(s), leaf(k)), leaf(k)), leaf(a))").starts_with("[leaf(a), "));
    // The root becomes its own argument.
    assert_eq!(
        output("app(leaf(y), leaf(k))"),
        "[spine(2, leaf(k), 2), [at(2, ap(1, 2)), at(1, leaf(k)), at(0, leaf(y))], 3]"
    );

    // Each `s i i` uses its argument twice, so without sharing the steps would double.
    let doubled =
        |count| (0..count).fold("leaf(i)".into(), |t, _| format!("app(app(app(leaf(s), leaf(i)), leaf(i)), {t})"));
    let steps = |count| cost(subject.executions(&format!("reduce(load({}), [], 0)", doubled(count))).remove(0)).0;
    assert!(steps(16) < 8 * steps(8));
}
