//! Semantics as users write them. Each goal is run directly, on the machine and as compiled code.

use stgc_derive::Format;

use crate::subject::{STUCK, Subject, cost};

#[track_caller]
fn check(rules: &str, goals: &[(&str, &str)]) {
    let subject = Subject::new(rules);
    goals.iter().for_each(|(goal, expected)| subject.check(goal, expected));
}

#[test]
fn terms_print_as_they_are_read() {
    let subject = Subject::new("[id] id(X) => X.");
    for term in ["-3", "[]", "[a, [b], 1 | c]", "f(g(x), [])", "'Two words'", "'it''s'", "é", "if(if, value, hole)"] {
        subject.check(&format!("id({term})"), term);
    }
    subject.check("id([ 'a',b|[1-2*3 , -(2)] ]).", "[a, b, -5, -2]");
}

#[test]
fn arithmetic_has_precedence_and_does_not_overflow() {
    let rules = "[mix] mix(A, B) => [A - B - 1, A - (B - 1), A + B * 2, (A + B) * 2, A-1, A - -1, -A].
                 [zero] fact(0) => 1.
                 [more] fact(N) => N * M if 0 < N, fact(N - 1) => M.";
    let goals = [
        ("mix(7, 3)", "[3, 5, 13, 20, 6, 8, -7]"),
        ("mix(a, 3)", STUCK),
        ("fact(25)", "15511210043330985984000000"),
        ("fact(-1)", STUCK),
        ("fact(a)", STUCK),
    ];
    check(rules, &goals);
}

#[test]
fn a_variable_that_is_bound_must_match_again() {
    let rules = "[same] same(pair(X, X), _) => yes.
                 [differ] same(pair(X, Y), _) => no if X /= Y.
                 [fixed] fixed(X) => X if half(X) => X.
                 [half] half(X) => X * X.";
    check(rules, &[("same(pair(f(1), f(1)), a)", "yes"), ("same(pair(f(1), f(2)), a)", "no")]);
    check(rules, &[("fixed(1)", "1"), ("fixed(2)", STUCK)]);
}

#[test]
fn rules_part_by_side_conditions() {
    let rules = "[negative] sign(N) => -1 if N < 0.
                 [zero] sign(0) => 0.
                 [small] sign(N) => 1 if 1 <= N, N * 2 <= 20.
                 [large] sign(N) => 2 if N > 10.
                 [atom] sign(none) => none.";
    let goals = [("sign(-4)", "-1"), ("sign(0)", "0"), ("sign(10)", "1"), ("sign(11)", "2"), ("sign(none)", "none")];
    check(rules, &goals);
}

#[test]
fn a_late_side_condition_parts_rules_as_soon_as_it_can() {
    let rules = "[left] f(N) => V if g(N) => V, N < 0.
                 [right] f(N) => V if h(N) => V, 0 <= N.
                 [g] g(N) => g(N).
                 [h] h(N) => h(N).";
    check(rules, &[("f(-1)", "g(-1)"), ("f(1)", "h(1)")]);
}

#[test]
fn rules_that_overlap_without_being_alike_part_later() {
    let rules = "[special] f(op(div, A), E) => error if g(A) => 0.
                 [general] f(op(Op, A), [X | _]) => r(Op, X, N) if g(A) => N, N /= 0.
                 [g] g(num(N)) => N.";
    let goals = [
        ("f(op(div, num(0)), [])", "error"),
        ("f(op(mul, num(0)), [x])", STUCK),
        ("f(op(div, num(2)), [x])", "r(div, x, 2)"),
        ("f(op(div, num(2)), [])", STUCK),
    ];
    check(rules, &goals);
}

#[test]
fn a_last_premise_still_checks_its_pattern() {
    let rules = "[int] eval(int(A)) => num(N) if eval(A) => num(N).
                 [quote] eval(quote(V)) => V.";
    check(rules, &[("eval(int(quote(num(1))))", "num(1)"), ("eval(int(quote(true)))", STUCK)]);
}

#[test]
fn a_last_premise_whose_pattern_cannot_fail_pushes_no_frame() {
    let subject = Subject::new(
        "[done] loop(0) => ok(0).
         [fail] loop(N) => error if N < 0.
         [again-ok] loop(N) => ok(M) if 0 < N, loop(N - 2) => ok(M).
         [again-error] loop(N) => error if 0 < N, loop(N - 2) => error.",
    );
    subject.check("loop(101)", "error");
    assert!(subject.executions("loop(100)").into_iter().all(|execution| cost(execution).1 <= 3));
}

#[test]
fn a_frame_keeps_only_what_is_used_later() {
    let machine = Subject::new("[r] f(A, B, C, D) => B + M if f(A, A, A, D) => M, f(C, M, M, M) => _.").machine;
    let text = machine.print(Format::Text);
    assert!(text.contains("r-1(B, C) : κ") && text.contains("r-2(B, M) : κ"), "{text}");
}

#[test]
fn judgements_may_share_a_name_or_have_no_input() {
    let rules = "[main] main => V if return(1) => V.
                 [one] return(X) => V if return(X, X) => V.
                 [two] return(X, Y) => return(X + Y).";
    check(rules, &[("main", "return(2)"), ("main()", "return(2)"), ("return(2, 3)", "return(5)")]);
}

const PROCEDURES: &str = "
    [program] run(program(Procedures, Main)) => S if exec(Main, Procedures, 0) => S.
    [tick] exec(tick, _, N) => N + 1.
    [none] exec([], _, N) => N.
    [more] exec([P | Ps], D, N) => N2 if exec(P, D, N) => N1, exec(Ps, D, N1) => N2.
    [twice] exec(twice(P), D, N) => N2 if exec(P, D, N) => N1, exec(P, D, N1) => N2.
    [call] exec(call(F), D, N) => N1 if find(D, F) => P, exec(P, D, N) => N1.
    [below-yes] exec(below(M, P), D, N) => N1 if N < M, exec(P, D, N) => N1.
    [below-no] exec(below(M, _), _, N) => N if M <= N.
    [until] exec(until(M, P), D, N) => N1 if exec(below(M, [P, until(M, P)]), D, N) => N1.
    [times-none] exec(times(0, _), _, N) => N.
    [times-more] exec(times(K, P), D, N) => N1 if 0 < K, exec([P, times(K - 1, P)], D, N) => N1.
    [grow] exec(grow(P), D, N) => N1 if exec(below(20, [P, grow([P, tick])]), D, N) => N1.
    [here] find([def(F, P) | _], F) => P.
    [next] find([def(G, _) | D], F) => P if F /= G, find(D, F) => P.";

#[test]
fn programs_are_looked_up_unrolled_and_built() {
    let goals = [
        ("run(program([def(f, below(9, [tick, call(f)]))], call(f)))", "9"),
        ("run(program([], until(7, twice(tick))))", "8"),
        ("run(program([], times(4, times(3, tick))))", "12"),
        ("run(program([], grow(tick)))", "21"),
        ("exec(call(f), [def(f, tick)], 5)", "6"),
        ("find([def(f, tick)], f)", "tick"),
        ("run(program([], below(0, nonsense)))", "0"),
        ("run(program([], [tick, nonsense]))", STUCK),
    ];
    check(PROCEDURES, &goals);
}

#[test]
fn code_does_not_double_with_nesting() {
    let nested = format!("{}tick{}", "twice(".repeat(40), ")".repeat(40));
    check(PROCEDURES, &[(&format!("run(program([], below(0, {nested})))"), "0")]);
}

#[test]
fn a_loop_is_compiled_once_and_a_closure_holds_code() {
    let listing = |subject: Subject, goal| subject.executions(goal).remove(1).listing();
    let looping = listing(Subject::file("imperative"), "exec(while(var(n), skip), [])");
    assert_eq!(looping, "L0: set; var(n); get; while-1(L1)\nL1: call(L0)\n");
    let closing = listing(Subject::file("secd"), "eval(lam(succ(zero)), [])");
    assert_eq!(closing, "L0: lam(L1)\nL1: succ; zero\n");
}

#[test]
fn compiled_code_can_be_compared_taken_apart_and_printed() {
    let rules = "[num] eval(num(N)) => N.
                 [quote] eval(quote(E)) => code(E).
                 [run] eval(run(A)) => V if eval(A) => code(E), eval(E) => V.
                 [peek] eval(peek(A)) => N if eval(A) => code(num(N)).
                 [same] eval(same(A, E)) => true if eval(A) => code(E).
                 [wrap] eval(wrap(A)) => code(run(quote(E))) if eval(A) => code(E).";
    let goals = [
        ("eval(quote(num(1)))", "code(num(1))"),
        ("eval(peek(quote(num(2))))", "2"),
        ("eval(same(quote(num(3)), num(3)))", "true"),
        ("eval(same(quote(num(3)), num(4)))", STUCK),
        ("eval(run(wrap(quote(num(5)))))", "5"),
    ];
    check(rules, &goals);
}

#[test]
fn a_rule_may_take_any_program_that_others_leave() {
    let rules = "[literal] eval(N) => N if 0 <= N.
                 [add] eval(add(A, B)) => M + N if eval(A) => M, eval(B) => N.
                 [double] eval(twice(add(A, A))) => 4 * M if eval(A) => M.";
    check(rules, &[("eval(add(1, twice(add(2, 2))))", "9"), ("eval(twice(add(1, 2)))", STUCK), ("eval(x)", STUCK)]);
}

const CONTROL: &str = "
    value num(_), jump(_), [], [value | value].
    context add(hole, _), add(value, hole), raise(hole), handle(hole, _), throw(_, hole), [hole | _], [value | hole].
    context first(hole).
    [add] add(num(M), num(N)) ~> num(M + N).
    [first] first([V | _]) ~> V.
    [twice] twice(T) ~> add(T, T).
    [spin] spin ~> spin.
    [drop] drop(N) ~> ignore(num(N + 1)).
    [ignore] ignore(_) ~> [].
    [leave] handle(V, _) ~> V.
    [catch] handle(E[raise(V)], H) ~> add(V, H).
    [escape] E[escape(T)] ~> E[add(num(100), throw(E, T))].
    [throw] _[throw(K, V)] ~> K[V].";

#[test]
fn a_reduction_semantics_may_capture_its_context() {
    let goals = [
        ("reduce([twice(num(2)), first([num(1), twice(num(3))])])", "[num(4), num(1)]"),
        ("reduce(handle(num(1), num(9)))", "num(1)"),
        ("reduce(handle(add(num(1), handle([raise(num(2))], num(10))), num(20)))", "num(13)"),
        ("reduce(add(num(1), raise(num(2))))", STUCK),
        ("reduce(add(num(1), escape(twice(num(2)))))", "num(5)"),
        ("reduce(throw(nonsense, num(1)))", STUCK),
        ("reduce(add([], num(1)))", STUCK),
        ("reduce(drop(1))", "[]"),
        ("reduce(drop(x))", STUCK),
    ];
    check(CONTROL, &goals);
}

#[test]
fn context_sensitive_rules_leave_other_terms_of_their_constructor_alone() {
    let rules = "value op(done).
                 context a(hole), b(hole).
                 [a] a(E[op(x)]) ~> op(z).
                 [b] b(E[op(y)]) ~> E[op(x)].
                 [z] op(z) ~> op(done).";
    check(rules, &[("reduce(a(b(op(y))))", "op(done)"), ("reduce(b(op(x)))", STUCK)]);
}

#[test]
fn corridors_are_compressed() {
    let text = Subject::new(CONTROL).machine.print(Format::Text);
    for transition in [
        "⟨continue(num(N)), add(num(M), □) : κ⟩  →  ⟨continue(num(M + N)), κ⟩",
        "⟨reduce(twice(T)), κ⟩  →  ⟨reduce(T), add(□, T) : κ⟩",
        "⟨continue([V | _]), first(□) : κ⟩  →  ⟨continue(V), κ⟩",
    ] {
        assert!(text.contains(transition), "{text}");
    }
}
