//! Checks each rule alone: that its judgements exist, and that its variables are bound before they are used.

use rustc_hash::FxHashMap;

use super::parser::{File, WrittenPremise, WrittenRule};
use super::scanner::Phrase;
use super::{Error, resolve};
use crate::matching::Condition;
use crate::semantics::{Judgement, Premise, Rule, Semantics};
use crate::symbol::Symbol;
use crate::term::Term;

/// Gives the judgements of a file, without its contractions.
pub fn check(file: &File, errors: &mut Vec<Error>) -> Semantics {
    let mut semantics = Semantics { judgements: Vec::new(), positions: FxHashMap::default(), reduction: None };
    let (mut symbols, mut conclusions) = (FxHashMap::default(), Vec::new());
    for written in file.rules.iter().filter(|written| !written.is_contraction) {
        let Some((name, inputs)) = written.left[0].term.functor() else { continue };
        let judgement = *symbols.entry((name, inputs)).or_insert_with(|| Symbol::unique(&name.name()));
        semantics.declare(judgement, inputs);
        conclusions.push((judgement, written));
    }
    for (judgement, written) in conclusions {
        let goal = Term::node(judgement, written.left[0].term.arguments().iter().cloned());
        let rule = rule(written, goal, written.right[0].term.clone(), &semantics, errors);
        semantics.declare(judgement, rule.goal.arguments().len()).push(rule);
    }
    semantics
}

impl Semantics {
    /// The rules of a judgement, which is added if it is new.
    pub(super) fn declare(&mut self, name: Symbol, inputs: usize) -> &mut Vec<Rule> {
        let position = *self.positions.entry(name).or_insert_with(|| {
            self.judgements.push(Judgement { name, inputs, rules: Vec::new() });
            self.judgements.len() - 1
        });
        &mut self.judgements[position].rules
    }
}

/// Checks a rule that is to conclude `goal => output`.
pub fn rule(written: &WrittenRule, goal: Term, output: Term, known: &Semantics, errors: &mut Vec<Error>) -> Rule {
    let (name, span) = (written.name, written.span.clone());
    let mut rule = Rule { name, span, goal, conditions: Vec::new(), premises: Vec::new(), output };
    let mut scope = Scope { written, bound: FxHashMap::default(), errors };
    written.left.iter().for_each(|pattern| scope.bind(pattern, 0));
    for premise in &written.premises {
        scope.forbid_plugs(premise.phrases());
        match premise {
            WrittenPremise::Judgement(goal, output) => {
                let judgement = resolve(goal, known.written_judgements()).unwrap_or_else(|error| {
                    scope.report(error);
                    Symbol::NIL
                });
                scope.require(goal);
                scope.bind(output, rule.premises.len() + 1);
                let goal = Term::node(judgement, goal.term.arguments().iter().cloned());
                rule.premises.push(Premise { judgement, goal, output: output.term.clone(), conditions: Vec::new() });
            }
            WrittenPremise::Condition(left, relation, right) => {
                let condition = Condition { left: left.term.clone(), relation: *relation, right: right.term.clone() };
                match scope.require(left).max(scope.require(right)) {
                    0 => rule.conditions.push(condition),
                    after => rule.premises[after - 1].conditions.push(condition),
                }
            }
        }
    }
    for output in &written.right {
        scope.require(output);
    }
    if !written.is_contraction {
        scope.forbid_plugs([&written.left[0], &written.right[0]]);
    }
    rule
}

impl WrittenPremise {
    fn phrases(&self) -> [&Phrase; 2] {
        let (WrittenPremise::Judgement(left, right) | WrittenPremise::Condition(left, _, right)) = self;
        [left, right]
    }
}

struct Scope<'a> {
    written: &'a WrittenRule,
    /// For each variable, how many judgements of the premises must run to bind it.
    bound: FxHashMap<Symbol, usize>,
    errors: &'a mut Vec<Error>,
}

impl Scope<'_> {
    fn report(&mut self, error: Error) {
        self.errors.push(Error { message: format!("{}, in the rule `{}`", error.message, self.written.name), ..error });
    }

    fn bind(&mut self, pattern: &Phrase, after: usize) {
        if let Some(span) = pattern.marks.operators.first() {
            let error = Error::new(span.clone(), "a pattern cannot do arithmetic");
            self.report(error.hint("match a variable, and compare it in a side condition"));
        }
        for (variable, _) in &pattern.marks.variables {
            self.bound.entry(*variable).or_insert(after);
        }
    }

    /// Gives the number of judgements that must run before `built` can be.
    fn require(&mut self, built: &Phrase) -> usize {
        for (variable, span) in &built.marks.variables {
            if self.bound.contains_key(variable) {
                continue;
            }
            let is_bound_later = self.written.premises.iter().any(|premise| match premise {
                WrittenPremise::Judgement(_, output) => output.marks.variables.iter().any(|(v, _)| v == variable),
                WrittenPremise::Condition(..) => false,
            });
            let error = Error::new(span.clone(), format!("`{variable}` is used before it is bound"));
            self.report(if &*variable.name() == "_" {
                Error::new(span.clone(), "`_` is used where a term is built").hint("only a pattern may have it")
            } else if is_bound_later {
                error.hint("premises run from left to right, and bind their outputs")
            } else {
                error.hint("no input and no premise binds it").candidates(self.bound.keys().copied())
            });
            // It is reported only once.
            self.bound.insert(*variable, 0);
        }
        built.marks.variables.iter().map(|(variable, _)| self.bound[variable]).max().unwrap_or(0)
    }

    fn forbid_plugs(&mut self, phrases: [&Phrase; 2]) {
        if let Some(span) = phrases.iter().find_map(|phrase| phrase.marks.plugs.first()) {
            self.report(Error::new(span.clone(), "only the two sides of a `~>` may have a context"));
        }
    }
}
