//! Each fault in a rule file or a goal gets a message that points at it.

use fastrand::Rng;
use stgc_derive::{Error, Format, Semantics};

use crate::subject::{Subject, folder};

/// `marked` has the place of the error between `«` and `»`.
#[track_caller]
fn check_with(marked: &str, message: &str, read: impl Fn(&str) -> Vec<Error>) {
    let text = marked.replace(['«', '»'], "");
    let errors = read(&text);
    let [Error { span, message: actual, .. }] = &errors[..] else { panic!("{errors:#?}") };
    let place = format!("{}«{}»{}", &text[..span.start], &text[span.clone()], &text[span.end..]);
    assert_eq!((place.as_str(), actual.as_str()), (marked, message));
}

#[track_caller]
fn check(marked: &str, message: &str) {
    check_with(marked, message, |text| Semantics::parse(text).err().unwrap_or_default());
}

#[test]
fn syntax() {
    check("«»-- Nothing.", "the file has no rules");
    check("«f»(X) => X.", "expected a rule, which starts with its `[name]`, but found `f`");
    check("[«]» f(X) => X.", "expected the name of a rule, but found `]`");
    check("[a] f(X) «->» X.", "expected `=>`, but found `->`");
    check("[a] f(X) => X«»\n[b] g => a.", "expected a full stop before the next rule");
    check("[a] f(X) => X«»\n", "expected `if` or `.`, but the text ends");
    check("[a] f(X «=>» X.", "expected `,` or `)`, but found `=>`");
    check("[a] f(X) => X if X «=» 1.", "expected `=>`, `==`, `/=`, `<` or `<=`, but found `=`");
    check("[a] f(X) => X if «X» => 1.", "expected a judgement");
    check("[a] f(X) => «\"»a\".", "expected a term, but found `\"`");
    check("[a] f(X) => 'a.«»\n", "this quoted name is not closed");
    check("[a] f(X) => a «+» X.", "`+` works only on integers");
}

#[test]
fn a_variable_is_bound_before_it_is_used() {
    check("[a] f(X) => «Y».", "`Y` is used before it is bound, in the rule `a`");
    check("[a] f(X) => Z if f(«Y») => Z, f(X) => Y.", "`Y` is used before it is bound, in the rule `a`");
    check("[a] f(X) => Y if f(«Y») => Y.", "`Y` is used before it is bound, in the rule `a`");
    check("[a] f(X) => Y if «Y» < 1, f(X) => Y.", "`Y` is used before it is bound, in the rule `a`");
    check("[a] f(_) => g(«_»).", "`_` is used where a term is built, in the rule `a`");
}

#[test]
fn a_pattern_does_no_arithmetic() {
    check("[a] f(N «+» 1) => N.", "a pattern cannot do arithmetic, in the rule `a`");
    check("[a] f(X) => N if f(X) => N «*» 2.", "a pattern cannot do arithmetic, in the rule `a`");
}

#[test]
fn a_judgement_has_rules() {
    check("[a] f(X) => Y if «g»(X) => Y.", "unknown judgement `g`, in the rule `a`");
    check("[a] f(X) => Y if («'é'»(X)) => Y.", "unknown judgement `é`, in the rule `a`");
    check("[a] f(X) => Y if «f»(X, X) => Y.", "the judgement `f` takes 1 input, not 2, in the rule `a`");
}

#[test]
fn rules_must_part() {
    for (first, second) in [
        ("f(X) => 1", "f(a) => 2"),
        ("f(p(X, a)) => 1", "f(p(b, Y)) => 2"),
        ("f(X) => 1 if X <= 0", "f(X) => 2 if 0 <= X"),
        ("f(X) => 1 if X /= a", "f(X) => 2 if X /= b"),
        ("f(X) => 1 if X * X == 4", "f(X) => 2 if X < 0"),
        ("f(s(X)) => 1 if f(X) => a", "f(s(X)) => 2 if f(X) => Y"),
        ("f(s(X)) => 1 if f(X) => a", "f(s(X)) => 2"),
        ("f(p(X, Y)) => 1 if f(X) => a", "f(p(X, Y)) => 2 if f(Y) => b"),
    ] {
        check(&format!("[a] {first}.\n«[b]» {second}."), "the rules `a` and `b` never part");
    }
}

#[test]
fn a_term_has_one_decomposition() {
    let check = |marked: &str, message| check(&format!("value v. [r] r ~> v. {marked}"), message);
    check("context «f(hole, hole)».", "a context is one constructor with one `hole`");
    check("context «f(g(hole))».", "a context is one constructor with one `hole`");
    check("context f(hole, _), «f(_, hole)».", "the contexts of this constructor give no one order to work in");
    check("context f(hole). value «f(_)».", "this is both a value and a context");
    check("value «f(value)».", "`value` stands where no context of this constructor has its hole");
    check("value «_».", "a value is a pattern that starts with a constructor");
    check("[a] «v» ~> r.", "the rule `a` contracts a value");
    check("[a] «X» ~> r.", "the redex of the rule `a` must start with a constructor");
    check("«[a]» r ~> r.", "the rules `r` and `a` never part");
    check("«[a]» f, S ~> r, S.", "the rule `a` has the wrong number of terms");
    check("[a] «f(E[g])» ~> r.", "the rule `a` has a context in the wrong place");
    check("[a] f(E) => «E[»v].", "only the two sides of a `~>` may have a context, in the rule `a`");
}

#[test]
fn a_reduction_semantics_has_all_its_parts() {
    check("«[r]» r ~> v.", "the file has contractions, but no values");
    check("value «v». [a] f => a.", "the file has no contraction to go with this");
}

#[test]
fn a_goal_is_a_judgement_without_variables() {
    let semantics = Subject::file("by-value").semantics;
    let check = |marked, message| check_with(marked, message, |text| semantics.goal(text).err().into_iter().collect());
    check("«evil»(a, b)", "unknown judgement `evil`");
    check("«eval»(a)", "the judgement `eval` takes 2 inputs, not 1");
    check("eval(var(«X»), [])", "the goal has a variable, `X`");
    check("eval(a, b) «=>» V", "expected the end of the goal, but found `=>`");
    check("«42»", "expected a judgement");
    check("«»", "expected a term, but the text ends");
}

#[test]
fn a_damaged_file_is_derived_or_rejected() {
    let (mut derived, mut rejected) = (0, 0);
    for name in ["by-value", "imperative", "storeless", "combinators"] {
        let text = std::fs::read_to_string(folder().join(format!("{name}.rules"))).unwrap();
        let pieces: Vec<_> = text.split_inclusive(|character: char| !character.is_alphanumeric()).collect();
        for seed in 0..500 {
            let (mut random, mut damaged) = (Rng::with_seed(seed), pieces.clone());
            let replacement = if seed % 4 == 0 { &["", "'", "é", "_", "E[", "-", "hole,"][..] } else { &pieces };
            damaged[random.usize(..pieces.len())] = random.choice(replacement).unwrap();
            let damaged = damaged.concat();
            match Semantics::parse(&damaged) {
                Ok(semantics) => {
                    derived += usize::from(!Subject::of(semantics).machine.print(Format::Latex).is_empty())
                }
                Err(errors) => rejected += usize::from(errors.iter().all(|e| damaged.get(e.span.clone()).is_some())),
            }
        }
    }
    assert!(derived > 100 && rejected > 100 && derived + rejected == 2000, "{derived} and {rejected}");
}
