//! The instruction set that pass separation builds up. It merges equal instructions, and drops idle ones.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::machine::Transition;
use crate::matching::Bindings;
use crate::symbol::{Names, Symbol};
use crate::symbolic::{is_linear, variables};
use crate::term::Term;

/// One way in which an instruction can go. The transition has yet to get its instruction.
pub struct Case {
    /// Each term that the compiler must supply, with the pattern that receives it.
    pub operands: Vec<(Term, Term)>,
    pub transition: Transition,
}

#[derive(Default)]
pub struct InstructionSet {
    pub names: Names,
    pub transitions: Vec<Transition>,
    pub merged: BTreeMap<String, Vec<String>>,
    by_behaviour: FxHashMap<String, Symbol>,
}

impl InstructionSet {
    /// The instruction that does `cases`, with its operands, unless they do nothing.
    pub fn add(&mut self, name: &str, cases: Vec<Case>) -> Option<Term> {
        if matches!(&cases[..], [only] if is_idle(only)) {
            return None;
        }
        let (operands, patterns) = share_operands(&cases);
        let transitions = |instruction| {
            let named = cases.iter().zip(&patterns).map(move |(case, patterns)| {
                let mut transition = case.transition.clone();
                transition.from.code = vec![Term::node(instruction, patterns.iter().cloned())];
                transition
            });
            named.collect::<Vec<_>>()
        };
        let behaviour = transitions(Symbol::STOP).iter().map(behaviour).collect();
        let instruction = match self.by_behaviour.get(&behaviour) {
            Some(&earlier) => {
                if *earlier.name() != *name {
                    self.merged.entry(earlier.to_string()).or_default().push(name.into());
                }
                earlier
            }
            None => {
                let instruction = self.names.fresh(name);
                self.by_behaviour.insert(behaviour, instruction);
                self.transitions.extend(transitions(instruction));
                instruction
            }
        };
        Some(Term::node(instruction, operands))
    }

    /// Defines an instruction that has its name already, and no operands.
    pub fn define(&mut self, instruction: Symbol, cases: Vec<Case>) {
        for Case { mut transition, .. } in cases {
            transition.from.code = vec![Term::Atom(instruction)];
            self.transitions.push(transition);
        }
    }
}

fn is_idle(Case { operands, transition: Transition { from, conditions, to, .. } }: &Case) -> bool {
    // Only the machine makes tuples, so a match against one cannot fail.
    let is_tuple = from.control.name() == Some(Symbol::TUPLE);
    let inputs = if is_tuple { from.control.arguments() } else { std::slice::from_ref(&from.control) };
    let matched = [inputs, &from.stack].concat();
    let is_unconditional = conditions.is_empty() && matched.iter().all(Term::is_variable) && is_linear(&matched);
    operands.is_empty() && is_unconditional && to.code.is_empty() && from.terms().eq(to.terms())
}

/// The operands of the instruction, and the patterns that each case has for them.
fn share_operands(cases: &[Case]) -> (Vec<Term>, Vec<Vec<Term>>) {
    let is_same = |a: &Term, b: &Term| a == b && a.name() == b.name() && a.arguments() == b.arguments();
    let (mut operands, mut rows) = (Vec::new(), Vec::new());
    for case in cases {
        let mut row: Vec<Option<Term>> = vec![None; operands.len()];
        for (supplied, pattern) in &case.operands {
            match (0..row.len()).find(|&at| row[at].is_none() && is_same(&operands[at], supplied)) {
                Some(at) => row[at] = Some(pattern.clone()),
                None => {
                    operands.push(supplied.clone());
                    row.push(Some(pattern.clone()));
                }
            }
        }
        rows.push(row);
    }
    let complete = |mut row: Vec<Option<Term>>| {
        row.resize(operands.len(), None);
        row.into_iter().map(|pattern| pattern.unwrap_or_else(|| Term::fresh_variable("_"))).collect()
    };
    let patterns = rows.into_iter().map(complete).collect();
    (operands, patterns)
}

/// A text that is the same for two transitions just when they differ only in the names of variables.
fn behaviour(transition: &Transition) -> String {
    let numbered = variables(transition.terms()).into_iter().enumerate();
    let renaming = Bindings(numbered.map(|(at, old)| (old, Term::Variable(Symbol::new(&format!("V{at}"))))).collect());
    let Transition { from, conditions, to, .. } = transition.map(|term| renaming.substitute(term));
    let relations: Vec<_> = conditions.iter().map(|condition| condition.relation as u8).collect();
    let sides: Vec<_> = conditions.iter().flat_map(|condition| condition.sides()).collect();
    let [from, to] = [from, to].map(|state| (state.code, state.control, state.stack));
    format!("{from:?} {relations:?} {sides:?} {to:?}\n")
}
