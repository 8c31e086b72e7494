//! Runs judgements as they are written: it searches for a derivation, one rule after another, and backs up on failure.
//!
//! It shares only matching with the machines, so that each checks the other.

use crate::matching::Bindings;
use crate::reduce::Reducer;
use crate::run::{Run, Step};
use crate::semantics::{Premise, Rule, Semantics};
use crate::symbol::Symbol;
use crate::term::Term;

impl Semantics {
    pub fn run_directly(&self, goal: Term) -> Box<dyn Run + '_> {
        match &self.reduction {
            Some(reduction) if goal.name() == Some(Symbol::REDUCE) => Box::new(Reducer::new(self, reduction, &goal)),
            _ => Box::new(Search::new(self, goal)),
        }
    }
}

pub struct Search<'s> {
    semantics: &'s Semantics,
    /// The goals that are open, with the innermost last. Derivations are too deep for the native stack.
    attempts: Vec<Attempt<'s>>,
    /// The goal that the last step concluded, and its output.
    concluded: Option<(Term, Term)>,
    /// The first goal that turned out to have no derivation.
    culprit: Option<Term>,
}

struct Attempt<'s> {
    goal: Term,
    untried: &'s [Rule],
    /// The rule that is being tried, and how many of its premises hold.
    current: Option<(&'s Rule, usize)>,
    bindings: Bindings,
    /// The goals of the premises so far, with their outputs. Without them, rules that begin alike would take
    /// exponential time.
    known: Vec<(Term, Option<Term>)>,
}

impl Attempt<'_> {
    /// Goes on after the next premise, or gives the rule up.
    fn receive(&mut self) {
        self.current = self.current.and_then(|(rule, done)| {
            let Premise { output, conditions, .. } = &rule.premises[done];
            let holds =
                self.bindings.matches(output, self.known[done].1.as_ref()?) && self.bindings.satisfy(conditions);
            holds.then_some((rule, done + 1))
        });
    }
}

impl<'s> Search<'s> {
    pub fn new(semantics: &'s Semantics, goal: Term) -> Search<'s> {
        let mut search = Search { semantics, attempts: Vec::new(), concluded: None, culprit: None };
        search.open(goal);
        search
    }

    /// The output of the whole search, once it has one.
    pub fn output(&self) -> Option<&Term> {
        self.concluded.as_ref().filter(|_| self.attempts.is_empty()).map(|(_, output)| output)
    }

    fn open(&mut self, goal: Term) {
        let untried = goal.name().map_or(&[][..], |judgement| self.semantics.rules_of(judgement));
        self.attempts.push(Attempt { goal, untried, current: None, bindings: Bindings::default(), known: Vec::new() });
    }

    fn close(&mut self, output: Option<Term>) {
        let Some(Attempt { goal, .. }) = self.attempts.pop() else { return };
        if output.is_none() {
            self.culprit.get_or_insert_with(|| goal.clone());
        }
        self.concluded = output.clone().map(|output| (goal.clone(), output));
        if let Some(parent) = self.attempts.last_mut() {
            parent.known.push((goal, output));
            parent.receive();
        }
    }
}

impl Run for Search<'_> {
    /// A step begins a rule or concludes one.
    fn step(&mut self) -> Step {
        while let Some(attempt) = self.attempts.last_mut() {
            self.concluded = None;
            let Some((rule, done)) = attempt.current else {
                let Some(rule) = attempt.untried.split_off_first() else {
                    self.close(None);
                    continue;
                };
                if let Some(bindings) = rule.begin(&attempt.goal) {
                    (attempt.current, attempt.bindings) = (Some((rule, 0)), bindings);
                    if !rule.premises.is_empty() {
                        return Step::Took(rule.name);
                    }
                }
                continue;
            };
            let premise = rule.premises.get(done);
            match attempt.bindings.build(premise.map_or(&rule.output, |premise| &premise.goal)) {
                None => attempt.current = None,
                Some(output) if premise.is_none() => {
                    self.close(Some(output));
                    return Step::Took(rule.name);
                }
                Some(goal) if attempt.known.get(done).is_some_and(|(known, _)| *known == goal) => attempt.receive(),
                Some(goal) => {
                    attempt.known.truncate(done);
                    self.open(goal);
                }
            }
        }
        self.output().cloned().map_or(Step::Stuck, Step::Done)
    }

    fn describe(&self) -> String {
        let indent = |depth: usize| "  ".repeat(depth.min(30));
        match (&self.concluded, self.attempts.last()) {
            (Some((goal, output)), _) => {
                format!("{}{} => {}", indent(self.attempts.len()), goal.brief(), output.brief())
            }
            (None, Some(attempt)) => indent(self.attempts.len() - 1) + &attempt.goal.brief(),
            (None, None) => self.culprit.as_ref().map(Term::brief).unwrap_or_default(),
        }
    }
}
