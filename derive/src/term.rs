//! Terms: those of rules, which have variables, and those of runs, which have none.
//!
//! A run can build a term millions of levels deep, so comparing and dropping one do not recurse without bound.
//!
//! # Code and its source
//!
//! Compiled code travels in closures and environments, where a rule may compare it, take it apart or give it as a
//! result. So a `CODE` node keeps its source, and all but a jump see only that.

use std::mem::replace;
use std::ops::Deref;
use std::rc::Rc;

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use crate::symbol::Symbol;

/// A product of more bits than this has no value, so that repeated squaring ends.
const MAX_INTEGER_BITS: usize = 1 << 24;

#[derive(Clone)]
pub enum Term {
    Integer(i64),
    /// An integer that does not fit the other variant.
    Big(Rc<IBig>),
    Variable(Symbol),
    Atom(Symbol),
    /// It has at least one argument.
    Node(Symbol, Arguments),
}

#[derive(Clone)]
pub struct Arguments(Rc<[Term]>);

/// A name with its number of arguments.
pub type Functor = (Symbol, usize);

impl Term {
    pub(crate) const NIL: Term = Term::Atom(Symbol::NIL);
    pub(crate) const HOLE: Term = Term::Atom(Symbol::HOLE);

    #[inline]
    pub(crate) fn node(name: Symbol, arguments: impl IntoIterator<Item = Term>) -> Term {
        let arguments: Rc<[Term]> = arguments.into_iter().collect();
        if arguments.is_empty() { Term::Atom(name) } else { Term::Node(name, Arguments(arguments)) }
    }

    pub(crate) fn list(elements: Vec<Term>, tail: Term) -> Term {
        elements.into_iter().rfold(tail, |tail, head| Term::node(Symbol::CONS, [head, tail]))
    }

    pub(crate) fn fresh_variable(name: &str) -> Term {
        Term::Variable(Symbol::unique(name))
    }

    /// The code that `judgement` has for this program, not yet compiled.
    pub(crate) fn code_for(&self, judgement: Symbol) -> Term {
        match self {
            Term::Node(Symbol::CODE, parts) if parts[1].name() == Some(judgement) => self.clone(),
            _ => Term::node(Symbol::CODE, [self.source().clone(), Term::Atom(judgement)]),
        }
    }

    #[inline]
    pub(crate) fn source(&self) -> &Term {
        if let Term::Node(Symbol::CODE, parts) = self { &parts[0] } else { self }
    }

    #[inline]
    pub fn name(&self) -> Option<Symbol> {
        self.functor().map(|(name, _)| name)
    }

    #[inline]
    pub(crate) fn functor(&self) -> Option<Functor> {
        match self {
            Term::Atom(name) => Some((*name, 0)),
            Term::Node(name, arguments) => Some((*name, arguments.len())),
            _ => None,
        }
    }

    #[inline]
    pub fn arguments(&self) -> &[Term] {
        if let Term::Node(_, arguments) = self { arguments } else { &[] }
    }

    /// The elements of a list.
    pub fn elements(&self) -> impl Iterator<Item = &Term> {
        let mut rest = self;
        std::iter::from_fn(move || {
            let Term::Node(Symbol::CONS, cell) = rest.source() else { return None };
            rest = &cell[1];
            Some(&cell[0])
        })
    }

    pub(crate) fn is_variable(&self) -> bool {
        matches!(self, Term::Variable(_))
    }

    pub(crate) fn map_arguments(&self, change: impl FnMut(&Term) -> Term) -> Term {
        match self {
            Term::Node(name, arguments) => Term::node(*name, arguments.iter().map(change)),
            leaf => leaf.clone(),
        }
    }

    pub(crate) fn with_argument(&self, position: usize, argument: Term) -> Term {
        let mut positions = 0..;
        self.map_arguments(|old| if positions.next() == Some(position) { argument.clone() } else { old.clone() })
    }

    /// Puts this term in the hole of a context.
    pub(crate) fn plugged_into(self, context: &Term) -> Option<Term> {
        let frames: Vec<_> = context.elements().collect();
        if frames.is_empty() && *context != Term::NIL {
            return None;
        }
        frames.iter().try_rfold(self, |inside, frame| {
            Some(frame.with_argument(frame.arguments().iter().position(|argument| *argument == Term::HOLE)?, inside))
        })
    }

    pub(crate) fn integer(&self) -> Option<IBig> {
        match self.source() {
            Term::Integer(small) => Some((*small).into()),
            Term::Big(big) => Some((**big).clone()),
            _ => None,
        }
    }

    /// It has no value unless both operands are integers.
    pub(crate) fn calculate(operator: Symbol, left: &Term, right: &Term) -> Option<Term> {
        let (left, right) = (left.integer()?, right.integer()?);
        match operator {
            Symbol::PLUS => Some((left + right).into()),
            Symbol::MINUS => Some((left - right).into()),
            _ => (left.bit_len() + right.bit_len() <= MAX_INTEGER_BITS).then(|| (left * right).into()),
        }
    }
}

impl From<IBig> for Term {
    fn from(integer: IBig) -> Term {
        i64::try_from(&integer).map_or_else(|_| Term::Big(Rc::new(integer)), Term::Integer)
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        let (mut pair, mut waiting) = ((self, other), Vec::new());
        loop {
            match (pair.0.source(), pair.1.source()) {
                (Term::Integer(left), Term::Integer(right)) if left == right => {}
                (Term::Big(left), Term::Big(right)) if left == right => {}
                (Term::Atom(left), Term::Atom(right)) | (Term::Variable(left), Term::Variable(right))
                    if left == right => {}
                (Term::Node(name, left), Term::Node(other, right)) if name == other && left.len() == right.len() => {
                    if !Rc::ptr_eq(&left.0, &right.0) {
                        waiting.extend(left.iter().zip(right.iter()).rev());
                    }
                }
                _ => return false,
            }
            let Some(next) = waiting.pop() else { return true };
            pair = next;
        }
    }
}

impl Deref for Arguments {
    type Target = [Term];

    fn deref(&self) -> &[Term] {
        &self.0
    }
}

impl Arguments {
    /// Drops all that only these arguments hold, but leaves in `deferred` what lies more than `depth` levels down.
    fn hollow_out(&mut self, depth: usize, deferred: &mut Vec<Arguments>) {
        for term in Rc::get_mut(&mut self.0).into_iter().flatten() {
            if let Term::Node(_, mut inner) = replace(term, Term::NIL) {
                if depth == 0 { deferred.push(inner) } else { inner.hollow_out(depth - 1, deferred) }
            }
        }
    }
}

impl Drop for Arguments {
    #[inline]
    fn drop(&mut self) {
        const DEPTH: usize = 32;
        if Rc::strong_count(&self.0) == 1 && self.iter().any(|term| matches!(term, Term::Node(..))) {
            let mut deferred = Vec::new();
            self.hollow_out(DEPTH, &mut deferred);
            while let Some(mut arguments) = deferred.pop() {
                arguments.hollow_out(DEPTH, &mut deferred);
            }
        }
    }
}
