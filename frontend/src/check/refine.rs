//! Equalities between types that hold in a part of the program.
//!
//! # Refinement
//!
//! A match against a constructor such as `Number :: Int -> Term Int` gives an equality, `a ~ Int`, which is in scope
//! as a dictionary is. From those in scope comes a substitution, and `shallow` looks through it.
//!
//! An unknown from outside the match is untouchable inside it: were it to be `Int` there, it could be `a` or `Int`
//! outside. So such an equation waits, as a constraint, for the outside to settle the unknown. Only if nothing does is
//! it solved as it stands, which is always sound.

use super::Checker;
use super::solve::{Givens, Origin, Wanted};
use super::unify::Unknown;
use crate::types::{Predicate, Type};

#[derive(Default)]
pub struct Refinement {
    /// Rigid variables and unknowns, with what each is equal to.
    substitution: Vec<(Type, Type)>,
    /// The unknowns of lower levels are untouchable.
    barrier: u32,
    /// An equality has unknowns, so more may yet follow from it.
    is_partial: bool,
}

impl Refinement {
    pub fn of(&self, leaf: &Type) -> Option<&Type> {
        self.substitution.iter().find(|(known, _)| known.is_leaf(leaf)).map(|(_, ty)| ty)
    }
}

impl Type {
    /// Whether the two are one variable, or one unknown.
    fn is_leaf(&self, other: &Type) -> bool {
        match (self, other) {
            (Type::Variable(a), Type::Variable(b)) => a.id == b.id,
            (Type::Unknown(a), Type::Unknown(b)) => a == b,
            _ => false,
        }
    }
}

impl Checker<'_> {
    /// Makes these the givens in scope. Their equalities are worked out anew, as more may be known of their unknowns.
    pub fn enter(&mut self, givens: Givens) {
        self.refinement = Refinement::default();
        let chain = std::iter::successors(givens.as_deref(), |given| given.outer.as_deref());
        let equalities: Vec<_> = chain.take_while(|given| given.refines).collect();
        for given in equalities.into_iter().rev() {
            if let ([left, right], true) = (&given.predicate.arguments[..], given.predicate.class == self.equality) {
                self.refinement.is_partial |= !self.open_unknowns(&given.predicate.as_type()).is_empty();
                self.refine(left, right, given.level);
            }
        }
        self.givens = givens;
    }

    /// Types that cannot be equal are in code that cannot be reached, and tell nothing.
    fn refine(&mut self, left: &Type, right: &Type, level: u32) {
        let (left, right) = (self.shallow(left), self.shallow(right));
        let (leaf, ty) = match (self.level_of(&left), self.level_of(&right)) {
            (None, None) => {
                if let Some((left, right)) = left.unapply().zip(right.unapply()) {
                    self.refine(&left.0, &right.0, level);
                    self.refine(&left.1, &right.1, level);
                }
                return;
            }
            (first, second) if first > second => (left, right),
            _ => (right, left),
        };
        if !self.refined(&ty, 0).any(&mut |other| other.is_leaf(&leaf)) {
            if self.level_of(&leaf) < Some(level) {
                self.refinement.barrier = level;
            }
            self.refinement.substitution.push((leaf, ty));
        }
    }

    fn level_of(&self, leaf: &Type) -> Option<u32> {
        match leaf {
            Type::Variable(variable) => Some(variable.level),
            Type::Unknown(id) if let Unknown::Open { level } = self.unknowns[*id as usize] => Some(level),
            _ => None,
        }
    }

    /// The type with its solved unknowns replaced, and what is refined too if it is of this level or a deeper one.
    pub fn refined(&self, ty: &Type, level: u32) -> Type {
        ty.rewrite(&mut |leaf| {
            let local = || self.refinement.of(leaf).filter(|_| self.level_of(leaf) >= Some(level));
            self.solution(leaf).or_else(local).map(|ty| self.refined(ty, level))
        })
    }

    pub fn is_refining(&self) -> bool {
        !self.refinement.substitution.is_empty()
    }

    pub fn is_untouchable(&self, unknown: u32) -> bool {
        self.level_of(&Type::Unknown(unknown)) < Some(self.refinement.barrier)
    }

    /// Whether a rigid variable may turn out to be refined.
    pub fn is_undecided(&self) -> bool {
        self.refinement.is_partial && self.refinement.barrier > 0
    }

    /// Does `work` with no unknown untouchable.
    pub fn touching<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let barrier = std::mem::take(&mut self.refinement.barrier);
        let result = work(self);
        self.refinement.barrier = barrier;
        result
    }

    pub fn equal(&self, left: Type, right: Type) -> Predicate {
        Predicate { class: self.equality, arguments: vec![left, right] }
    }

    pub fn postpone(&mut self, left: &Type, right: &Type) {
        self.want(self.equal(left.clone(), right.clone()), self.here, Origin::Refinement);
    }

    /// Solves as they stand the equalities that wait for an unknown of this level or a deeper one. It tells whether
    /// there were any.
    pub fn force_equalities(&mut self, constraints: &mut Vec<Wanted>, level: u32) -> bool {
        let before = constraints.len();
        constraints.retain(|wanted| {
            let waits_inside = |ty: &Type| self.level_of(&self.zonk(ty)) >= Some(level);
            if wanted.predicate.class != self.equality || !wanted.predicate.arguments.iter().any(waits_inside) {
                return true;
            }
            self.within(wanted, |this| this.touching(|this| this.equate(wanted)));
            false
        });
        constraints.len() < before
    }

    /// Unifies the two sides of an equality that is wanted, and gives it its dictionary.
    pub fn equate(&mut self, wanted: &Wanted) {
        let [left, right] = &wanted.predicate.arguments[..] else { unreachable!("an equality has two sides") };
        self.explained(wanted.span, |this| this.expect(wanted.span, left, right), |_| wanted.origin.describe());
        self.holes[wanted.hole as usize] = Some(self.empty_dictionary(self.equality));
    }
}
