//! On random terms, each machine and each compiler agrees with the direct run of its rules.

use fastrand::Rng;
use stgc_derive::Outcome;

use crate::subject::Subject;

/// Forms of term. In one, `$` is a smaller term, `#` a small integer, `!` binds a name for the rest of the form, `@`
/// is a name in scope, and `%` is the index of one.
struct Grammar {
    leaves: &'static [&'static str],
    nodes: &'static [&'static str],
    /// How an index is written: its zero, and its successor.
    indices: (&'static str, &'static str),
}

const LAMBDA: Grammar = Grammar {
    leaves: &["var(@)", "var(@)", "var(@)", "lam(!, var(@))"],
    nodes: &["app($, $)", "app($, $)", "lam(!, $)"],
    indices: ("", ""),
};

impl Grammar {
    fn expand(&self, form: &str, depth: usize, scope: &[char], random: &mut Rng) -> String {
        let (mut text, mut scope) = (String::new(), scope.to_vec());
        for character in form.chars() {
            match character {
                '$' => {
                    let forms = if depth == 0 || random.u8(..6) == 0 { self.leaves } else { self.nodes };
                    let is_closed = |form: &&str| !scope.is_empty() || form.contains('!') || !form.contains(['@', '%']);
                    let form = random.choice(forms.iter().copied().filter(is_closed).collect::<Vec<_>>()).unwrap();
                    text += &self.expand(form, depth.saturating_sub(1), &scope, random);
                }
                '#' => text += &random.i8(-2..4).to_string(),
                '!' => {
                    scope.push(random.char('v'..='z'));
                    text.extend(scope.last().filter(|_| self.indices.0.is_empty()));
                }
                '@' => text.push(*random.choice(&scope).unwrap()),
                '%' => {
                    let (zero, successor) = self.indices;
                    text += &(0..random.usize(..scope.len())).fold(zero.into(), |n, _| format!("{successor}({n})"));
                }
                plain => text.push(plain),
            }
        }
        text
    }
}

fn check(file: &str, goal: &str, grammar: &Grammar) {
    const COUNT: u64 = 400;
    let (subject, mut outputs) = (Subject::file(file), 0);
    for seed in 0..COUNT {
        let goal = grammar.expand(goal, 2 + seed as usize % 5, &[], &mut Rng::with_seed(seed));
        let outcome = subject.compare(&goal, 1000).unwrap_or_else(|difference| panic!("seed {seed}: {difference}"));
        outputs += u64::from(matches!(outcome, Outcome::Output(_)));
    }
    assert!(outputs >= COUNT / 4, "only {outputs} goals had an output");
}

#[test]
fn by_value() {
    let nodes = &["app($, $)", "app(lam(!, $), num(#))", "app(lam(!, $), lam(!, $))", "lam(!, $)", "add($, $)"];
    check("by-value", "eval($, [])", &Grammar { leaves: &["var(@)", "num(#)"], nodes, ..LAMBDA });
}

#[test]
fn by_name() {
    check("by-name", "eval(app($, $), [])", &LAMBDA);
}

#[test]
fn by_need() {
    let nodes = &["app($, $)", "app($, $)", "lam(!, $)", "let(!, $, $)"];
    check("by-need", "eval(app($, $), [], heap(0, []))", &Grammar { nodes, ..LAMBDA });
}

#[test]
fn secd() {
    let (leaves, nodes) = (&["%", "%", "lam(!%)"], &["app($, $)", "app($, $)", "lam(!$)"]);
    check("secd", "eval(app($, $), [])", &Grammar { leaves, nodes, indices: ("zero", "succ") });
}

#[test]
fn mini_ml() {
    let nodes = &[
        "plus($, $)",
        "minus($, $)",
        "if(equal($, $), $, $)",
        "if(bool(true), $, $)",
        "fst(pair($, $))",
        "snd(pair($, $))",
        "let($, !$)",
        "app(lam(!$), num(#))",
        "letrec(!lam(!$), app(car, $))",
        "letrec(!$, $)",
    ];
    let grammar = Grammar { leaves: &["%", "num(#)", "num(#)"], nodes, indices: ("car", "cdr") };
    check("mini-ml", "eval($, redirections(0, []), [])", &grammar);
}

#[test]
fn imperative() {
    let leaves = &["skip", "set(a, add(var(a), num(#)))", "set(b, mul(var(a), num(#)))", "set(c, sub(var(b), var(c)))"];
    let nodes = &[
        "seq($, $)",
        "if(less(var(a), var(b)), $, $)",
        "if(var(b), $, set(c, num(#)))",
        "while(less(var(a), num(#)), seq($, set(a, add(var(a), num(1)))))",
    ];
    check("imperative", "exec($, [is(a, #), is(b, #)])", &Grammar { leaves, nodes, ..LAMBDA });
}

#[test]
fn storeless() {
    check("storeless", "reduce(app($, $), 0)", &LAMBDA);
}

#[test]
fn combinators() {
    let leaves = &["leaf(s)", "leaf(s)", "leaf(k)", "leaf(k)", "leaf(k)", "leaf(i)", "leaf(y)", "leaf(a)"];
    let grammar = Grammar { leaves, nodes: &["app($, $)"], ..LAMBDA };
    check("combinators", "reduce(load($), [], 0)", &grammar);
}

#[test]
fn stg() {
    let leaves = &["con(nil, [])", "con(cons, [@, @])", "app(@, [])", "app(@, [])", "app(@, [@])", "app(@, [@, @])"];
    let nodes = &[
        "letrec([bind(!, thunk($))], $)",
        "letrec([bind(!, fun([!], $)), bind(u, thunk(con(nil, [])))], $)",
        "letrec([bind(!, fun([!, !], $))], $)",
        "case($, [alt(nil, [], $), alt(cons, [!, !], $)])",
    ];
    let grammar = Grammar { leaves, nodes, ..LAMBDA };
    check("stg-natural", "eval($, heap(0, []))", &grammar);
    check("stg-accumulator", "eval($, [], heap(0, []))", &grammar);
    check("stg-environments", "eval($, [], [], heap(0, []))", &grammar);
}
