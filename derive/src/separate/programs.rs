//! Finds which judgements take a program, and which data holds one.
//!
//! Both only decide what is compiled ahead of the run. A wrong guess costs time, and never changes a result.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::semantics::{Rule, Semantics};
use crate::symbol::Symbol;
use crate::symbolic::{computes, variables};
use crate::term::Term;

/// An argument of a constructor or a judgement. The output of a judgement counts as one more than its inputs.
type Place = (Symbol, usize);

const OUTPUT: usize = usize::MAX;

pub struct Programs {
    /// The judgements whose first input is a program.
    judgements: Vec<Symbol>,
    /// For each place, those from which a rule moves a term to it.
    sources: FxHashMap<Place, Vec<Place>>,
    /// For each place from which a term can go on to be run, the judgement that runs it.
    runners: FxHashMap<Place, Symbol>,
}

impl Programs {
    pub fn of(semantics: &Semantics) -> Programs {
        let first = semantics.judgements.first().filter(|first| first.inputs > 0);
        let mut programs =
            Programs { judgements: Vec::new(), sources: sources(semantics), runners: Default::default() };
        programs.judgements.extend(first.map(|first| first.name));
        let mut stored = FxHashSet::default();
        for done in 0.. {
            let Some(&judgement) = programs.judgements.get(done) else { break };
            for place in programs.leading_to(judgement) {
                programs.runners.entry(place).or_insert(judgement);
            }
            let mut given = FxHashSet::default();
            semantics.rules_of(judgement).iter().for_each(|rule| follow_parts(rule, &mut given, &mut stored));
            for other in semantics.judgements.iter().map(|other| other.name) {
                let is_handed_parts = given.contains(&other) && takes_apart(semantics, other, &mut Vec::new());
                let has_syntax = first_inputs(semantics, other).any(|input| matches!(input, Term::Node(..)));
                let finds_parts = || has_syntax && !programs.leading_to(other).is_disjoint(&stored);
                if !programs.has(other) && (is_handed_parts || finds_parts()) {
                    programs.judgements.push(other);
                }
            }
        }
        programs
    }

    pub fn has(&self, judgement: Symbol) -> bool {
        self.judgements.contains(&judgement)
    }

    /// The judgement that may later run `variable`, given that it is put into `built`.
    pub fn runner(&self, variable: Symbol, built: &Term) -> Option<Symbol> {
        let mut places = Vec::new();
        places_in(built, (Symbol::NIL, 0), &mut places);
        places.iter().filter(|(other, _)| *other == variable).find_map(|(_, place)| self.runners.get(place).copied())
    }

    /// The places from which a term can become the first input of `judgement`.
    fn leading_to(&self, judgement: Symbol) -> FxHashSet<Place> {
        let (mut found, mut waiting) = (FxHashSet::default(), vec![(judgement, 0)]);
        while let Some(place) = waiting.pop() {
            if found.insert(place) {
                waiting.extend(self.sources.get(&place).into_iter().flatten());
            }
        }
        found
    }
}

/// The elements of a list count as being where the list is, or else all lists would be confused.
fn places_in(term: &Term, place: Place, found: &mut Vec<(Symbol, Place)>) {
    match term {
        Term::Variable(variable) => found.push((*variable, place)),
        Term::Node(Symbol::CONS, cell) => cell.iter().for_each(|part| places_in(part, place, found)),
        Term::Node(name, arguments) if !name.is_arithmetic() => {
            arguments.iter().enumerate().for_each(|(at, argument)| places_in(argument, (*name, at), found));
        }
        _ => {}
    }
}

fn sources(semantics: &Semantics) -> FxHashMap<Place, Vec<Place>> {
    let mut sources: FxHashMap<Place, Vec<Place>> = FxHashMap::default();
    for judgement in &semantics.judgements {
        for rule in &judgement.rules {
            let (mut matched, mut built, output) = (Vec::new(), Vec::new(), (judgement.name, OUTPUT));
            places_in(&rule.goal, output, &mut matched);
            places_in(&rule.output, output, &mut built);
            for premise in &rule.premises {
                places_in(&premise.goal, output, &mut built);
                places_in(&premise.output, (premise.judgement, OUTPUT), &mut matched);
            }
            for (variable, target) in built {
                let origins = matched.iter().filter(|(bound, _)| *bound == variable).map(|(_, place)| *place);
                sources.entry(target).or_default().extend(origins);
            }
        }
    }
    sources
}

/// Notes the judgements that `rule` gives parts of its program as a first input, and where it stores parts as data.
fn follow_parts(rule: &Rule, given: &mut FxHashSet<Symbol>, stored: &mut FxHashSet<Place>) {
    let parts = variables(rule.goal.arguments().first());
    let mut data = vec![&rule.output];
    for premise in &rule.premises {
        let Some((first, others)) = premise.goal.arguments().split_first() else { continue };
        let used = variables([first]);
        if !used.is_empty() && used.iter().all(|variable| parts.contains(variable)) && !computes(first) {
            given.insert(premise.judgement);
        }
        data.extend(others);
    }
    let (mut places, nowhere) = (Vec::new(), (Symbol::NIL, 0));
    data.into_iter().for_each(|term| places_in(term, nowhere, &mut places));
    stored.extend(places.into_iter().filter(|(variable, _)| parts.contains(variable)).map(|(_, place)| place));
}

fn first_inputs(semantics: &Semantics, judgement: Symbol) -> impl Iterator<Item = &Term> {
    semantics.rules_of(judgement).iter().filter_map(|rule| rule.goal.arguments().first())
}

/// Whether `judgement` looks at the constructor of its first input, or hands that to one that does.
fn takes_apart(semantics: &Semantics, judgement: Symbol, seen: &mut Vec<Symbol>) -> bool {
    if seen.contains(&judgement) {
        return false;
    }
    seen.push(judgement);
    first_inputs(semantics, judgement).any(|input| input.name().is_some())
        || semantics.rules_of(judgement).iter().any(|rule| {
            let input = rule.goal.arguments().first();
            let mut handed = rule.premises.iter().filter(|premise| premise.goal.arguments().first() == input);
            handed.any(|premise| takes_apart(semantics, premise.judgement, seen))
        })
}
