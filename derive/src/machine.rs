//! Abstract machines, as lists of transitions. All three derivations give this one form.

use crate::matching::Condition;
use crate::semantics::Semantics;
use crate::symbol::Symbol;
use crate::term::Term;
use crate::{extract, refocus};

/// At most one transition fits a state, or else those that do agree. Only a fallback overlaps with others.
pub struct Machine {
    pub(crate) transitions: Vec<Transition>,
}

/// The state of a run, or one side of a transition, which shows only the tops of `code` and `stack`.
#[derive(Clone)]
pub struct State {
    /// The instructions to run, with the next one last. A machine without a compiler has none.
    pub code: Vec<Term>,
    /// A goal, or a term such as `RETURN`. Under a compiler it is just the inputs or the output.
    pub control: Term,
    /// The top is last, and `NIL` marks the bottom.
    pub stack: Vec<Term>,
}

#[derive(Clone)]
pub struct Transition {
    pub name: Symbol,
    pub from: State,
    pub conditions: Vec<Condition>,
    pub to: State,
    /// It applies only where no earlier transition does.
    pub is_fallback: bool,
}

impl Semantics {
    pub fn machine(&self) -> Machine {
        let mut transitions = extract::transitions(self);
        if let Some(reduction) = &self.reduction {
            transitions = refocus::transitions(reduction, transitions);
        }
        if transitions.iter().any(|transition| transition.to.control.name() == Some(Symbol::RETURN)) {
            let value = Term::fresh_variable("V");
            transitions.push(Transition::halt(State::new(returning(value.clone()), [Term::NIL]), value));
        }
        Machine { transitions }
    }
}

pub fn returning(value: Term) -> Term {
    Term::node(Symbol::RETURN, [value])
}

impl State {
    pub(crate) fn new(control: Term, stack: impl IntoIterator<Item = Term>) -> State {
        State { code: Vec::new(), control, stack: stack.into_iter().collect() }
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = &Term> {
        self.code.iter().rev().chain([&self.control]).chain(self.stack.iter().rev())
    }

    pub(crate) fn map(&self, change: &impl Fn(&Term) -> Term) -> State {
        let map = |terms: &[Term]| terms.iter().map(change).collect();
        State { code: map(&self.code), control: change(&self.control), stack: map(&self.stack) }
    }
}

impl Transition {
    pub fn new(name: Symbol, from: State, to: State) -> Transition {
        Transition { name, from, conditions: Vec::new(), to, is_fallback: false }
    }

    pub fn halt(from: State, result: Term) -> Transition {
        Transition::new(Symbol::HALT, from, State::new(Term::node(Symbol::HALT, [result]), []))
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.from.terms().chain(self.conditions.iter().flat_map(Condition::sides)).chain(self.to.terms())
    }

    pub fn map(&self, change: impl Fn(&Term) -> Term) -> Transition {
        let conditions = self.conditions.iter().map(|condition| condition.map(&change)).collect();
        Transition { from: self.from.map(&change), conditions, to: self.to.map(&change), ..*self }
    }
}
