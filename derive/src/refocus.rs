//! Refocusing: from a reduction semantics to a machine, after Danvy and Nielsen, as Zerny presents it.
//!
//! The stack is the evaluation context. After a contraction the machine looks for the next redex from where it is,
//! and does not rebuild the term. Then each corridor, a transition whose successor is known, is compressed.

use crate::machine::{State, Transition};
use crate::matching::{Bindings, Condition, Relation};
use crate::semantics::Reduction;
use crate::symbol::Symbol;
use crate::symbolic::{computes, occurrences};
use crate::term::{Functor, Term};

/// `extracted` has the transitions of the judgements, among which are the contractions.
pub fn transitions(reduction: &Reduction, extracted: Vec<Transition>) -> Vec<Transition> {
    let refocuser = Refocuser { reduction, state: reduction.state_variables() };
    let mut searches: Vec<_> = reduction.contexts.iter().flat_map(|context| refocuser.descents(context)).collect();
    searches.extend(reduction.values.iter().map(|value| refocuser.value(value)));

    let (mut contractions, mut others) = (Vec::new(), Vec::new());
    let mut is_contraction = false;
    for transition in extracted {
        // The transitions that pop a rule's frames follow the one that starts it.
        if transition.from.stack.is_empty() {
            is_contraction = matches!(transition.from.control.name(), Some(Symbol::CONTRACT | Symbol::CAPTURE));
        }
        if is_contraction { contractions.push(refocuser.contraction(transition)) } else { others.push(transition) }
    }
    let plain: Vec<_> = searches.iter().chain(contractions.iter().map(|(transition, _)| transition)).cloned().collect();
    let compressed = contractions.into_iter().map(|(transition, values)| compress(transition, &values, &plain));
    let unwinds = plain.iter().any(|transition| transition.to.control.name() == Some(Symbol::UNWIND));
    let last = unwinds.then(|| refocuser.unwind()).into_iter().chain([refocuser.halt()]);
    searches.into_iter().chain(compressed).chain(last).chain(others).collect()
}

struct Refocuser<'r> {
    reduction: &'r Reduction,
    /// Variables for the state, where a transition only passes it on.
    state: Vec<Term>,
}

fn control(name: Symbol, terms: &[&Term], state: &[Term]) -> Term {
    Term::node(name, terms.iter().copied().chain(state).cloned())
}

impl Refocuser<'_> {
    /// The state in which `term` has values in the first `filled` of its holes.
    fn reached(&self, term: &Term, filled: usize, state: &[Term]) -> State {
        match self.reduction.holes(term)[..filled].last() {
            None => State::new(control(Symbol::REDUCE, &[term], state), []),
            Some(&hole) => {
                let value = &term.arguments()[hole];
                State::new(control(Symbol::CONTINUE, &[value], state), [term.with_argument(hole, Term::HOLE)])
            }
        }
    }

    /// The state in which `term` is a value or a redex, or else is stuck.
    fn completed(&self, term: &Term, state: &[Term]) -> State {
        self.reached(term, self.reduction.holes(term).len(), state)
    }

    /// The transitions that go down into each hole of a constructor in turn.
    fn descents(&self, ((name, arity), holes): &(Functor, Vec<usize>)) -> Vec<Transition> {
        let descent = |(filled, &hole): (usize, &usize)| {
            let letter = |at| if holes[..filled].contains(&at) { 'V' } else { 'T' };
            let term =
                Term::node(*name, (0..*arity).map(|at| Term::fresh_variable(&format!("{}{}", letter(at), at + 1))));
            let inside = control(Symbol::REDUCE, &[&term.arguments()[hole]], &self.state);
            let to = State::new(inside, [term.with_argument(hole, Term::HOLE)]);
            Transition::new(
                Symbol::new(&format!("{name}-{}", filled + 1)),
                self.reached(&term, filled, &self.state),
                to,
            )
        };
        holes.iter().enumerate().map(descent).collect()
    }

    fn value(&self, value: &Term) -> Transition {
        let to = State::new(control(Symbol::CONTINUE, &[value], &self.state), []);
        Transition::new(Symbol::new("value"), self.completed(value, &self.state), to)
    }

    /// Fuses a transition of a contraction with the search. It also gives the terms in it that are known as values.
    fn contraction(&self, mut transition: Transition) -> (Transition, Vec<Term>) {
        let (goal, mut values) = (transition.from.control.clone(), Vec::new());
        match (goal.name(), goal.arguments()) {
            (Some(Symbol::CONTRACT), [redex, state @ ..]) => {
                transition.from = self.completed(redex, state);
                self.values_in(redex, &mut values);
            }
            (Some(Symbol::CAPTURE), [redex, context, frame, state @ ..]) => {
                transition.from = State::new(control(Symbol::UNWIND, &[redex, context], state), [frame.clone()]);
                if *frame == Term::NIL {
                    transition.to.stack.insert(0, Term::NIL);
                }
                self.values_in(redex, &mut values);
            }
            _ => {}
        }
        if let (Some(Symbol::RETURN), [next]) = (transition.to.control.name(), transition.to.control.arguments()) {
            transition.to.control = next.clone();
        }
        (transition, values)
    }

    fn values_in(&self, term: &Term, values: &mut Vec<Term>) {
        for &hole in self.reduction.holes(term) {
            values.push(term.arguments()[hole].clone());
            self.values_in(&term.arguments()[hole], values);
        }
    }

    /// Moves a frame that no context-sensitive rule wants from the stack to the captured context.
    fn unwind(&self) -> Transition {
        let [redex, context, frame] = ["R", "E", "F"].map(Term::fresh_variable);
        let longer = Term::list(vec![frame.clone()], context.clone());
        let from = State::new(control(Symbol::UNWIND, &[&redex, &context], &self.state), [frame.clone()]);
        let to = State::new(control(Symbol::UNWIND, &[&redex, &longer], &self.state), []);
        let conditions = vec![Condition { left: frame, relation: Relation::Unequal, right: Term::NIL }];
        Transition { name: Symbol::UNWIND, from, conditions, to, is_fallback: true }
    }

    fn halt(&self) -> Transition {
        let last = control(Symbol::CONTINUE, &[&Term::fresh_variable("V")], &self.state);
        Transition::halt(State::new(last.clone(), [Term::NIL]), Reduction::answer(last.arguments()))
    }
}

/// Follows `transition` with its successors, for as long as they are known. `values` need no search.
fn compress(mut transition: Transition, values: &[Term], machine: &[Transition]) -> Transition {
    /// A program may loop, and so may a corridor. One that is longer than this stays as it is.
    const MAX_LENGTH: usize = 16;
    let mut to = transition.to.clone();
    for _ in 0..MAX_LENGTH {
        if to.control.name() == Some(Symbol::REDUCE) && values.contains(&to.control.arguments()[0]) {
            to.control = control(Symbol::CONTINUE, &[], to.control.arguments());
        }
        let Some(next) = machine.iter().find_map(|next| certain_successor(&to, next)) else {
            transition.to = to;
            break;
        };
        to = next;
    }
    transition
}

/// The state that `next` gives, if it applies to every instance of `state`.
fn certain_successor(state: &State, next: &Transition) -> Option<State> {
    let is_search = matches!(state.control.name(), Some(Symbol::REDUCE | Symbol::CONTINUE));
    let (kept, popped) = state.stack.split_at(state.stack.len().checked_sub(next.from.stack.len())?);
    let mut bindings = Bindings::of_match(&next.from.control, &state.control)?;
    // The pattern that starts an unwinding is a generalisation, and so may take in values, which come first.
    let is_conditional = !next.conditions.is_empty() || next.to.control.name() == Some(Symbol::UNWIND);
    if !is_search || is_conditional || !bindings.match_all(&next.from.stack, popped) {
        return None;
    }
    // A sum that is never built would no longer get the machine stuck, and a term that is built twice is not shared.
    let is_changed = |(variable, value): &(Symbol, Term)| {
        let uses = occurrences(next.to.terms()).filter(|used| used == variable).count();
        if uses == 0 { computes(value) } else { uses > 1 && !value.arguments().is_empty() }
    };
    if bindings.0.iter().any(is_changed) {
        return None;
    }
    let mut successor = next.to.map(&|term| bindings.substitute(term));
    successor.stack.splice(0..0, kept.iter().cloned());
    Some(successor)
}
