//! Finds where two rules part.
//!
//! A machine never backs up. So for as long as two rules may both apply, they must run the same premises on the same
//! inputs, and in the end their patterns or side conditions must exclude each other.

use crate::index::Index;
use crate::inequalities::contradict;
use crate::notation::Error;
use crate::semantics::{Rule, Semantics};
use crate::symbolic::Unifier;
use crate::term::Term;

/// Why two rules never part.
pub enum Conflict {
    /// One of them concludes while the other still applies.
    BothApply,
    /// The premises at this index differ.
    Diverge(usize),
}

/// How many premises two rules of a judgement both run before they part.
pub fn shared_premises(first: &Rule, second: &Rule) -> Result<usize, Conflict> {
    let mut unifier = Unifier::default();
    if clash(&first.goal, &second.goal) || !unifier.unify(&first.goal, &second.goal) {
        return Ok(0);
    }
    let mut conditions: Vec<_> = first.conditions.iter().chain(&second.conditions).collect();
    let mut shared = 0;
    while !contradict(&conditions, &mut unifier) {
        let (Some(left), Some(right)) = (first.premises.get(shared), second.premises.get(shared)) else {
            return Err(Conflict::BothApply);
        };
        if unifier.resolve(&left.goal) != unifier.resolve(&right.goal) {
            return Err(Conflict::Diverge(shared));
        }
        shared += 1;
        if !unifier.unify(&left.output, &right.output) {
            break;
        }
        conditions.extend(left.conditions.iter().chain(&right.conditions));
    }
    Ok(shared)
}

/// A quick test that tells most pairs of patterns apart.
fn clash(left: &Term, right: &Term) -> bool {
    match (left, right) {
        (Term::Variable(_), _) | (_, Term::Variable(_)) => false,
        (Term::Node(name, left), Term::Node(other, right)) => {
            name != other || left.iter().zip(&**right).any(|(left, right)| clash(left, right))
        }
        _ => left != right,
    }
}

/// An error for each rule that never parts from an earlier one.
pub fn check(semantics: &Semantics) -> Vec<Error> {
    let mut errors = Vec::new();
    for judgement in &semantics.judgements {
        let index = Index::of(judgement.rules.iter().map(Rule::subject));
        for (position, later) in judgement.rules.iter().enumerate() {
            let rivals = index.rivals(later.subject()).into_iter().take_while(|&rival| rival < position);
            let conflict = |earlier| shared_premises(earlier, later).err().map(|conflict| (earlier, conflict));
            let Some((earlier, conflict)) = rivals.map(|at| &judgement.rules[at]).find_map(conflict) else { continue };
            let hint = match conflict {
                Conflict::BothApply => "both can apply: tell them apart by a pattern or a side condition".into(),
                Conflict::Diverge(index) => {
                    let (ours, theirs) = (&later.premises[index].goal, &earlier.premises[index].goal);
                    format!("while both can apply, this runs `{}` and the other `{}`", ours.brief(), theirs.brief())
                }
            };
            let message = format!("the rules `{}` and `{}` never part", earlier.name, later.name);
            errors.push(Error::new(later.span.clone(), message).hint(hint));
        }
    }
    errors
}
