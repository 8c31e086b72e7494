//! What a rule file says, once it is checked.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::matching::{Bindings, Condition};
use crate::symbol::Symbol;
use crate::term::{Functor, Term};

/// Each judgement and each variable of each rule is a symbol of its own, whatever its name.
pub struct Semantics {
    /// In the order of their first rules.
    pub(crate) judgements: Vec<Judgement>,
    pub(crate) positions: FxHashMap<Symbol, usize>,
    pub(crate) reduction: Option<Reduction>,
}

pub struct Judgement {
    pub name: Symbol,
    pub inputs: usize,
    pub rules: Vec<Rule>,
}

/// Each side condition stands at the first point where its variables are bound.
pub struct Rule {
    pub name: Symbol,
    /// Where the name is in the file.
    pub span: Range<usize>,
    /// The judgement with the patterns of its inputs.
    pub goal: Term,
    pub conditions: Vec<Condition>,
    pub premises: Vec<Premise>,
    pub output: Term,
}

pub struct Premise {
    pub judgement: Symbol,
    pub goal: Term,
    /// A pattern.
    pub output: Term,
    pub conditions: Vec<Condition>,
}

/// The values and contexts of a reduction semantics.
///
/// Its contractions are rules like any other, whose output is the control to go on with. A plain one belongs to
/// `CONTRACT` and gives `REDUCE`. A context-sensitive one belongs to `CAPTURE`, and a rule of `CONTRACT` that gives
/// `UNWIND` starts the search for its frame.
pub struct Reduction {
    /// Where the first contraction's name is.
    pub span: Range<usize>,
    /// How many terms, such as a store, go with the one under reduction.
    pub state: usize,
    /// A term is a value if it matches one of these, and has values in all its holes.
    pub values: Vec<Term>,
    /// The arguments of each constructor that are evaluated, in that order.
    pub contexts: Vec<(Functor, Vec<usize>)>,
}

impl Semantics {
    pub(crate) fn rules_of(&self, judgement: Symbol) -> &[Rule] {
        self.positions.get(&judgement).map_or(&[], |&position| &self.judgements[position].rules)
    }
}

impl Rule {
    /// The pattern of the first input, or the goal itself if there is none.
    pub fn subject(&self) -> &Term {
        self.goal.arguments().first().unwrap_or(&self.goal)
    }

    /// The variables of the inputs, if the rule fits `goal` as far as can be seen without running a premise.
    pub fn begin(&self, goal: &Term) -> Option<Bindings> {
        Bindings::of_match(&self.goal, goal).filter(|bindings| bindings.satisfy(&self.conditions))
    }
}

impl Reduction {
    pub fn holes(&self, term: &Term) -> &[usize] {
        self.contexts.iter().find(|(functor, _)| Some(*functor) == term.functor()).map_or(&[], |(_, holes)| holes)
    }

    pub fn state_variables(&self) -> Vec<Term> {
        let name = |number| if self.state == 1 { "S".into() } else { format!("S{number}") };
        (1..=self.state).map(|number| Term::fresh_variable(&name(number))).collect()
    }

    /// What a run gives: the value, or a list of it and the state if there is one.
    pub fn answer(value_and_state: &[Term]) -> Term {
        match value_and_state {
            [value] => value.clone(),
            all => Term::list(all.to_vec(), Term::NIL),
        }
    }
}
