//! Proves that side conditions cannot all hold.
//!
//! Equalities go to unification, and orders to Fourier and Motzkin's elimination. That is sound but not complete: a
//! product of two variables counts as an unknown of its own, and the unknowns range over the rationals.

use std::collections::BTreeMap;

use dashu_int::IBig;

use crate::matching::{Condition, Relation};
use crate::symbol::Symbol;
use crate::symbolic::Unifier;
use crate::term::Term;

/// Elimination can square their number at each round, so it gives up beyond this.
const MAX_INEQUALITIES: usize = 1000;

/// Whether `conditions` contradict each other, given `unifier`, to which their equalities are added.
pub fn contradict(conditions: &[&Condition], unifier: &mut Unifier) -> bool {
    let with = |relation| conditions.iter().filter(move |condition| condition.relation == relation);
    if !with(Relation::Equal).all(|condition| unifier.unify(&condition.left, &condition.right)) {
        return true;
    }
    let mut unknowns = Unknowns { terms: Vec::new(), unifier };
    let equations = unifier.equations.iter().flat_map(|(left, right)| [(left, 0, right), (right, 0, left)]);
    let orders = [(Relation::Less, 1), (Relation::AtMost, 0)]
        .into_iter()
        .flat_map(|(relation, gap)| with(relation).map(move |condition| (&condition.left, gap, &condition.right)));
    let facts = equations.chain(orders).map(|(lower, gap, upper)| unknowns.excess(lower, gap, upper));
    let Some(facts) = facts.collect::<Option<Vec<Sum>>>() else { return true };
    let mut is_never_below = |lower, upper| {
        unknowns.excess(lower, 1, upper).is_some_and(|below| has_no_solution([&facts[..], &[below]].concat()))
    };
    has_no_solution(facts.clone())
        || with(Relation::Unequal).any(|Condition { left, right, .. }| {
            unifier.resolve(left) == unifier.resolve(right)
                || is_never_below(left, right) && is_never_below(right, left)
        })
}

/// A linear form. As an inequality, it says that it is not negative.
#[derive(Clone, Default)]
struct Sum {
    constant: IBig,
    /// None is zero.
    coefficients: BTreeMap<usize, IBig>,
}

impl Sum {
    fn plus(mut self, factor: &IBig, other: &Sum) -> Sum {
        self.constant += factor * &other.constant;
        for (unknown, coefficient) in &other.coefficients {
            *self.coefficients.entry(*unknown).or_default() += factor * coefficient;
        }
        self.coefficients.retain(|_, coefficient| !coefficient.is_zero());
        self
    }
}

struct Unknowns<'u> {
    terms: Vec<Term>,
    unifier: &'u Unifier,
}

impl Unknowns<'_> {
    /// `upper - lower - gap`, if both can be integers.
    fn excess(&mut self, lower: &Term, gap: u8, upper: &Term) -> Option<Sum> {
        let (lower, mut upper) = (self.sum(&self.unifier.resolve(lower))?, self.sum(&self.unifier.resolve(upper))?);
        upper.constant -= gap;
        Some(upper.plus(&IBig::NEG_ONE, &lower))
    }

    fn sum(&mut self, term: &Term) -> Option<Sum> {
        match term {
            Term::Variable(_) => Some(self.unknown(term)),
            Term::Node(operator, operands) if operator.is_arithmetic() => {
                let (left, right) = (self.sum(&operands[0])?, self.sum(&operands[1])?);
                Some(match *operator {
                    Symbol::PLUS => left.plus(&IBig::ONE, &right),
                    Symbol::MINUS => left.plus(&IBig::NEG_ONE, &right),
                    _ if left.coefficients.is_empty() => Sum::default().plus(&left.constant, &right),
                    _ if right.coefficients.is_empty() => Sum::default().plus(&right.constant, &left),
                    _ => self.unknown(term),
                })
            }
            _ => Some(Sum { constant: term.integer()?, ..Sum::default() }),
        }
    }

    fn unknown(&mut self, term: &Term) -> Sum {
        let index = self.terms.iter().position(|known| known == term).unwrap_or_else(|| {
            self.terms.push(term.clone());
            self.terms.len() - 1
        });
        Sum { constant: IBig::ZERO, coefficients: [(index, IBig::ONE)].into() }
    }
}

fn has_no_solution(mut inequalities: Vec<Sum>) -> bool {
    while let Some(&unknown) = inequalities.iter().find_map(|sum| sum.coefficients.keys().next()) {
        let (bounds, others): (Vec<_>, _) =
            inequalities.into_iter().partition(|sum| sum.coefficients.contains_key(&unknown));
        let (lower, upper): (Vec<_>, Vec<_>) = bounds.iter().partition(|sum| sum.coefficients[&unknown] > IBig::ZERO);
        inequalities = others;
        if inequalities.len() + lower.len() * upper.len() > MAX_INEQUALITIES {
            break;
        }
        for lower in lower {
            inequalities.extend(upper.iter().map(|upper| {
                Sum::default().plus(&-&upper.coefficients[&unknown], lower).plus(&lower.coefficients[&unknown], upper)
            }));
        }
    }
    inequalities.iter().any(|sum| sum.coefficients.is_empty() && sum.constant < IBig::ZERO)
}
