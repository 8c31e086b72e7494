//! Extraction: from rules to an eval/apply machine, after Ager, with the factoring of Diehl.
//!
//! A rule is cut at each premise that is a judgement. The piece before it ends by pushing a frame with the variables
//! that later pieces use, and the next piece starts when a value is returned to that frame.
//!
//! Rules that have not parted yet share that frame. Where their patterns or side conditions differ so far, the frame
//! also keeps what they looked at, and each rule makes its own tests again once the premise has run.

use rustc_hash::FxHashSet;

use crate::index::clusters;
use crate::machine::{State, Transition, returning};
use crate::matching::{Bindings, Condition};
use crate::parting::shared_premises;
use crate::semantics::{Premise, Rule, Semantics};
use crate::symbol::{Names, Symbol, shared_name};
use crate::symbolic::{Generalisation, is_linear, occurrences};
use crate::term::Term;

pub fn transitions(semantics: &Semantics) -> Vec<Transition> {
    let mut extractor = Extractor { semantics, frames: Names::default(), transitions: Vec::new() };
    for judgement in &semantics.judgements {
        let piece = |rule| Piece::new(rule, State::new(rule.goal.clone(), []), rule.conditions.clone());
        extractor.branch(judgement.rules.iter().map(piece).collect(), 0);
    }
    extractor.transitions
}

/// The start of a rule's next piece.
struct Piece<'s> {
    rule: &'s Rule,
    from: State,
    conditions: Vec<Condition>,
}

impl<'s> Piece<'s> {
    fn new(rule: &'s Rule, from: State, conditions: Vec<Condition>) -> Piece<'s> {
        Piece { rule, from, conditions }
    }

    fn pattern(&self) -> Term {
        Term::node(Symbol::TUPLE, self.from.stack.iter().chain([&self.from.control]).cloned())
    }

    fn has(&self, condition: &Condition, bindings: &Bindings) -> bool {
        self.conditions.contains(&condition.map(|side| bindings.substitute(side)))
    }

    /// Whether this applies to each state that `other` does.
    fn covers(&self, other: &Piece<'_>) -> bool {
        Bindings::of_match(&self.pattern(), &other.pattern())
            .is_some_and(|bindings| self.conditions.iter().all(|condition| other.has(condition, &bindings)))
    }

    fn leading_to(&self, name: Symbol, to: State) -> Transition {
        Transition { conditions: self.conditions.clone(), ..Transition::new(name, self.from.clone(), to) }
    }
}

struct Extractor<'s> {
    semantics: &'s Semantics,
    frames: Names,
    transitions: Vec<Transition>,
}

impl<'s> Extractor<'s> {
    /// Makes the transitions for rules that have run the same first `done` premises.
    fn branch(&mut self, pieces: Vec<Piece<'s>>, done: usize) {
        let go_on_alike = |a: &Piece<'_>, b: &Piece<'_>| shared_premises(a.rule, b.rule).is_ok_and(|both| both > done);
        for group in clusters(pieces, |piece| piece.rule.subject(), go_on_alike) {
            match &group[..] {
                [last] if last.rule.premises.len() == done => {
                    let to = State::new(returning(last.rule.output.clone()), []);
                    self.transitions.push(last.leading_to(last.rule.name, to));
                }
                _ => self.run_premise(&group, done),
            }
        }
    }

    fn run_premise(&mut self, group: &[Piece<'s>], done: usize) {
        let name = shared_name(&group.iter().map(|piece| piece.rule.name).collect::<Vec<_>>());
        let general = Generalisation::of(&group.iter().map(Piece::pattern).collect::<Vec<_>>());
        let conditions: Vec<_> = (0..group.len()).map(|index| conditions_after(group, index, done, &general)).collect();
        let saved = saved_columns(group, done, &general, &conditions);

        let is_tail_call = saved.is_empty() && conditions.iter().all(Vec::is_empty) && self.passes_on(group, done);
        let frame_name = (!is_tail_call).then(|| self.frames.fresh(&format!("{name}-{}", done + 1)));
        let frame =
            |index: usize| frame_name.map(|name| Term::node(name, saved.iter().map(|column| column[index].clone())));
        for (index, piece) in group.iter().enumerate() {
            let replaces =
                |(at, other): (usize, &Piece<'_>)| other.covers(piece) && (at < index || !piece.covers(other));
            if !group.iter().enumerate().any(replaces) {
                let to = State::new(piece.rule.premises[done].goal.clone(), frame(index));
                self.transitions.push(piece.leading_to(Symbol::new(&name), to));
            }
        }
        if !is_tail_call {
            let next = group.iter().zip(conditions).enumerate().map(|(index, (piece, conditions))| {
                let output = piece.rule.premises[done].output.clone();
                Piece::new(piece.rule, State::new(returning(output), frame(index)), conditions)
            });
            self.branch(next.collect(), done + 1);
        }
    }

    /// Whether the next premise is the last, and whatever it gives is the output. A pattern that might reject what it
    /// gives has to wait in a frame.
    fn passes_on(&self, group: &[Piece<'_>], done: usize) -> bool {
        let judgement = group[0].rule.premises[done].judgement;
        let is_passed_on = |Piece { rule, .. }: &Piece<'_>| match &rule.premises[done..] {
            [last] => {
                last.judgement == judgement
                    && last.output == rule.output
                    && is_linear(std::slice::from_ref(&rule.output))
            }
            _ => false,
        };
        let is_accepted = |output| group.iter().any(|piece| Bindings::of_match(&piece.rule.output, output).is_some());
        group.iter().all(is_passed_on)
            && (group.iter().any(|piece| piece.rule.output.is_variable())
                || self.outputs(judgement).into_iter().all(is_accepted))
    }

    /// Terms such that each output of `judgement` is an instance of one.
    fn outputs(&self, judgement: Symbol) -> Vec<&'s Term> {
        let (mut outputs, mut waiting, mut seen) = (Vec::new(), vec![judgement], FxHashSet::default());
        while let Some(judgement) = waiting.pop() {
            for rule in if seen.insert(judgement) { self.semantics.rules_of(judgement) } else { &[] } {
                match rule.premises.iter().find(|premise| premise.output == rule.output) {
                    Some(premise) if rule.output.is_variable() => waiting.push(premise.judgement),
                    _ => outputs.push(&rule.output),
                }
            }
        }
        outputs
    }
}

/// What a rule of the group checks after the premise: its conditions there, and earlier ones that others lack.
fn conditions_after(group: &[Piece<'_>], index: usize, done: usize, general: &Generalisation) -> Vec<Condition> {
    let (piece, to_pattern) = (&group[index], general.to_pattern(index));
    let is_shared = |condition: &Condition| {
        let condition = condition.map(|side| to_pattern.substitute(side));
        group.iter().enumerate().all(|(other, piece)| piece.has(&condition, &general.to_instance(other)))
    };
    let own = piece.conditions.iter().filter(|condition| !is_shared(condition));
    own.chain(&piece.rule.premises[done].conditions).cloned().collect()
}

/// The parts of the state that some rule of the group uses after the premise, or has tested where another has not.
fn saved_columns<'g>(
    group: &[Piece<'_>],
    done: usize,
    general: &'g Generalisation,
    conditions: &[Vec<Condition>],
) -> Vec<&'g [Term]> {
    let mut needed = FxHashSet::default();
    for (index, Piece { rule, .. }) in group.iter().enumerate() {
        let later = rule.premises[done + 1..].iter().flat_map(terms_of);
        let checked = conditions[index].iter().flat_map(Condition::sides);
        needed.extend(occurrences(later.chain(checked).chain([&rule.premises[done].output, &rule.output])));
        let mut seen = FxHashSet::default();
        let matched = occurrences(general.columns.iter().map(|(_, column)| &column[index]));
        needed.extend(matched.filter(|variable| !seen.insert(*variable)));
    }
    let is_needed = |term: &Term| if let Term::Variable(variable) = term { needed.contains(variable) } else { true };
    general.columns.iter().map(|(_, column)| &column[..]).filter(|column| column.iter().any(is_needed)).collect()
}

fn terms_of(premise: &Premise) -> impl Iterator<Item = &Term> {
    [&premise.goal, &premise.output].into_iter().chain(premise.conditions.iter().flat_map(Condition::sides))
}
