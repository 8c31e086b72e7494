//! Runs a reduction semantics as it is written: decompose the whole term, contract the redex, recompose, and repeat.

use crate::direct::Search;
use crate::matching::Bindings;
use crate::run::{Run, Step};
use crate::semantics::{Reduction, Semantics};
use crate::symbol::Symbol;
use crate::term::Term;

pub struct Reducer<'s> {
    semantics: &'s Semantics,
    reduction: &'s Reduction,
    /// The term, and then its state.
    terms: Vec<Term>,
    /// The contraction that is under way, whose premises may take many steps.
    contraction: Option<Contraction<'s>>,
}

struct Contraction<'s> {
    search: Search<'s>,
    /// The frames round the contractum, the outermost first.
    context: Vec<Term>,
}

impl<'s> Reducer<'s> {
    pub fn new(semantics: &'s Semantics, reduction: &'s Reduction, goal: &Term) -> Reducer<'s> {
        Reducer { semantics, reduction, terms: goal.arguments().to_vec(), contraction: None }
    }

    /// The first part of the term that has values in its holes and is not a value, with the frames round it.
    fn decompose(&self) -> Option<(Term, Vec<Term>)> {
        // Each term on the way down, with how many of its holes have been entered.
        let mut path = vec![(&self.terms[0], 0)];
        while let Some((term, entered)) = path.pop() {
            if let Some(&hole) = self.reduction.holes(term).get(entered) {
                path.extend([(term, entered + 1), (&term.arguments()[hole], 0)]);
            } else if !self.reduction.values.iter().any(|value| Bindings::of_match(value, term).is_some()) {
                let frame = |&(outer, entered): &(&Term, usize)| {
                    outer.with_argument(self.reduction.holes(outer)[entered - 1], Term::HOLE)
                };
                return Some((term.clone(), path.iter().map(frame).collect()));
            }
        }
        None
    }

    /// A context-sensitive rule takes the innermost frame that it fits, or else the whole context.
    fn contraction_of(&self, redex: Term, mut context: Vec<Term>) -> Option<Contraction<'s>> {
        let with_state = |name, inputs: &[Term]| Term::node(name, inputs.iter().chain(&self.terms[1..]).cloned());
        let fitting = |name, goal: &Term| self.semantics.rules_of(name).iter().find(|rule| rule.begin(goal).is_some());
        let mut goal = with_state(Symbol::CONTRACT, std::slice::from_ref(&redex));
        if fitting(Symbol::CONTRACT, &goal)?.output.name() == Some(Symbol::UNWIND) {
            let mut inner = Term::NIL;
            loop {
                let frame = context.pop();
                goal = with_state(Symbol::CAPTURE, &[redex.clone(), inner.clone(), frame.clone().unwrap_or(Term::NIL)]);
                if fitting(Symbol::CAPTURE, &goal).is_some() {
                    break;
                }
                inner = Term::list(vec![frame?], inner);
            }
        }
        Some(Contraction { search: Search::new(self.semantics, goal), context })
    }
}

impl Run for Reducer<'_> {
    fn step(&mut self) -> Step {
        if self.contraction.is_none() {
            let Some((redex, context)) = self.decompose() else { return Step::Done(Reduction::answer(&self.terms)) };
            self.contraction = self.contraction_of(redex, context);
        }
        let Some(contraction) = &mut self.contraction else { return Step::Stuck };
        let Step::Took(rule) = contraction.search.step() else { return Step::Stuck };
        if let Some(next) = contraction.search.output() {
            let context = Term::list(contraction.context.clone(), Term::NIL);
            let Some(term) = next.arguments()[0].clone().plugged_into(&context) else { return Step::Stuck };
            self.terms = next.with_argument(0, term).arguments().to_vec();
            self.contraction = None;
        }
        Step::Took(rule)
    }

    fn describe(&self) -> String {
        match &self.contraction {
            Some(contraction) => contraction.search.describe(),
            None => Term::node(Symbol::REDUCE, self.terms.iter().cloned()).brief(),
        }
    }
}
