//! Checks the values, contexts and contractions of a reduction semantics.
//!
//! Refocusing needs each term to have just one decomposition. So the contexts of a constructor must form a chain, in
//! which each has values in the holes of those before, and no value may be a redex.

use super::parser::{File, WrittenRule};
use super::scanner::Phrase;
use super::{Error, rules};
use crate::index::clusters;
use crate::semantics::{Reduction, Rule, Semantics};
use crate::symbol::Symbol;
use crate::symbolic::{Generalisation, overlap, renaming, subterms};
use crate::term::{Functor, Term};

/// Adds the contractions of `file` to its judgements.
pub fn check(file: &File, semantics: &mut Semantics, errors: &mut Vec<Error>) {
    let contractions: Vec<_> = file.rules.iter().filter(|written| written.is_contraction).collect();
    let Some(first) = contractions.first() else {
        if let Some(declared) = file.values.iter().chain(&file.contexts).next() {
            let error = Error::new(declared.span.clone(), "the file has no contraction to go with this");
            errors.push(error.hint("one has the form `[name] redex ~> contractum.`"));
        }
        return;
    };
    if file.values.is_empty() {
        let error = Error::new(first.span.clone(), "the file has contractions, but no values");
        errors.push(error.hint("declare them as in `value num(_), pair(value, value).`"));
    }
    let (span, state) = (first.span.clone(), first.left.len() - 1);
    let mut reduction = Reduction { span, state, values: Vec::new(), contexts: contexts(&file.contexts, errors) };
    for phrase in &file.values {
        match value(phrase, &reduction) {
            Ok(pattern) => reduction.values.push(pattern),
            Err(error) => errors.push(error),
        }
    }
    for written in contractions {
        match conclusion(written, &reduction) {
            Ok((judgement, inputs)) => {
                let output = Term::node(Symbol::REDUCE, written.right.iter().map(|phrase| phrase.term.clone()));
                let count = inputs.len();
                let rule = rules::rule(written, Term::node(judgement, inputs), output, semantics, errors);
                semantics.declare(judgement, count).push(rule);
            }
            Err(error) => errors.push(error),
        }
    }
    let captures = semantics.rules_of(Symbol::CAPTURE).iter().collect();
    let searches = clusters(captures, |rule| rule.subject(), |left, right| overlap(left.subject(), right.subject()));
    let searches: Vec<_> = searches.iter().map(|rules| search_for(rules, &reduction)).collect();
    semantics.declare(Symbol::CONTRACT, 1 + state).extend(searches);
    semantics.reduction = Some(reduction);
}

fn is_word(term: &Term, word: &str) -> bool {
    *term == Term::Atom(Symbol::new(word))
}

fn positions_of(word: &str, term: &Term) -> Vec<usize> {
    (0..term.arguments().len()).filter(|&at| is_word(&term.arguments()[at], word)).collect()
}

fn contexts(phrases: &[Phrase], errors: &mut Vec<Error>) -> Vec<(Functor, Vec<usize>)> {
    let mut chains = Vec::new();
    for mut chain in
        clusters(phrases.iter().collect(), |phrase| &phrase.term, |a, b| a.term.functor() == b.term.functor())
    {
        chain.sort_by_key(|phrase| positions_of("value", &phrase.term).len());
        let mut holes: Vec<usize> = Vec::new();
        for Phrase { term, span, marks } in &chain {
            let (hole, values) = (positions_of("hole", term), positions_of("value", term));
            let others = term.arguments().iter().filter(|argument| argument.is_variable()).count();
            let is_frame = hole.len() == 1 && 1 + values.len() + others == term.arguments().len();
            if !is_frame || !marks.operators.is_empty() || !marks.plugs.is_empty() {
                let error = Error::new(span.clone(), "a context is one constructor with one `hole`");
                errors.push(error.hint("each other argument is `value` or `_`"));
            } else if values.len() != holes.len() || !holes.iter().all(|earlier| values.contains(earlier)) {
                let error = Error::new(span.clone(), "the contexts of this constructor give no one order to work in");
                errors.push(error.hint("write `value` in the holes of those that come first, and nowhere else"));
            } else {
                holes.push(hole[0]);
            }
        }
        chains.extend(chain[0].term.functor().map(|functor| (functor, holes)));
    }
    chains
}

/// The pattern that a term must match once its holes have values.
fn value(Phrase { term, span, marks }: &Phrase, reduction: &Reduction) -> Result<Term, Error> {
    let error = |message| Error::new(span.clone(), message);
    if term.is_variable() || !marks.operators.is_empty() || !marks.plugs.is_empty() {
        return Err(error("a value is a pattern that starts with a constructor"));
    }
    let (holes, values) = (reduction.holes(term), positions_of("value", term));
    let is_nested = subterms(term.arguments()).filter(|part| is_word(part, "value")).count() > values.len();
    if is_nested || values.iter().any(|position| !holes.contains(position)) {
        return Err(error("`value` stands where no context of this constructor has its hole"));
    }
    if holes.iter().any(|&hole| term.arguments()[hole].is_variable()) {
        return Err(error("this is both a value and a context").hint("write `value` where the context has its hole"));
    }
    let pattern = values.iter().fold(term.clone(), |term, &at| term.with_argument(at, Term::fresh_variable("V")));
    Ok(renaming([&pattern]).substitute(&pattern))
}

/// The judgement that a contraction belongs to, and its inputs.
fn conclusion(written: &WrittenRule, reduction: &Reduction) -> Result<(Symbol, Vec<Term>), Error> {
    let WrittenRule { name, left, right, .. } = written;
    if left.len() != 1 + reduction.state || right.len() != left.len() {
        let error = Error::new(written.span.clone(), format!("the rule `{name}` has the wrong number of terms"));
        return Err(error.hint(format!("each side of each `~>` must have {}, like the first", 1 + reduction.state)));
    }
    let (whole, error) = (&left[0].term, |message: String| Error::new(left[0].span.clone(), message));
    let is_plug = |term: &Term| term.name() == Some(Symbol::PLUG);
    let hole = reduction.holes(whole).iter().copied().find(|&hole| is_plug(&whole.arguments()[hole]));
    let (judgement, mut inputs) = match (left.iter().map(|phrase| phrase.marks.plugs.len()).sum(), hole) {
        (0, _) => (Symbol::CONTRACT, vec![whole.clone()]),
        (1, Some(hole)) => (Symbol::CAPTURE, captured(&whole.arguments()[hole], whole.with_argument(hole, Term::HOLE))),
        (1, None) if is_plug(whole) => (Symbol::CAPTURE, captured(whole, Term::NIL)),
        _ => {
            let error = error(format!("the rule `{name}` has a context in the wrong place"));
            return Err(error.hint("one `E[redex]` may be the whole term, or stand in a hole of its constructor"));
        }
    };
    if inputs[0].is_variable() {
        return Err(error(format!("the redex of the rule `{name}` must start with a constructor")));
    }
    if let Some(value) = reduction.values.iter().find(|value| overlap(value, &inputs[0])) {
        return Err(error(format!("the rule `{name}` contracts a value")).hint(format!("this can be `{value}`")));
    }
    inputs.extend(left[1..].iter().map(|phrase| phrase.term.clone()));
    Ok((judgement, inputs))
}

fn captured(plug: &Term, frame: Term) -> Vec<Term> {
    vec![plug.arguments()[1].clone(), plug.arguments()[0].clone(), frame]
}

/// The rule that starts to unwind the context, for context-sensitive rules whose redexes overlap.
fn search_for(rules: &[&Rule], reduction: &Reduction) -> Rule {
    let redexes: Vec<_> = rules.iter().map(|rule| rule.subject().clone()).collect();
    let mut inputs = vec![Generalisation::of(&redexes).pattern];
    inputs.extend(reduction.state_variables());
    let goal = Term::node(Symbol::CONTRACT, inputs.clone());
    inputs.insert(1, Term::NIL);
    let (name, span, output) = (rules[0].name, rules[0].span.clone(), Term::node(Symbol::UNWIND, inputs));
    Rule { name, span, goal, conditions: Vec::new(), premises: Vec::new(), output }
}
