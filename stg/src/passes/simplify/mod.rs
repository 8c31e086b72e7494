//! The simplifier: inlining, known constructors, case of case, constant folding, arity raising and specialisation.
//!
//! # Continuations
//!
//! An expression is simplified together with what will be done to its value. That continuation is pushed down to the
//! leaves, where a constructor may meet its `case`, or a function its arguments. So no scrutinee is left with parts.
//! Before it goes into several branches, its large pieces become join points.
//!
//! Each variable is visited once in a round and keeps its name, so what is known is held in tables. Code that is
//! inlined is renamed first.

mod arity;
mod bindings;
mod calls;
mod cases;
mod cycles;
mod estimate;
mod occurrences;
mod specialise;

use std::rc::Rc;

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;

use super::Options;
use super::tools::{Liberties, size, take_groups};
use crate::fusion::Fusion;
use crate::machine;
use crate::primitive::{Operation, Primitive};
use crate::syntax::*;
use calls::{Function, Inlining};
use occurrences::Occurrences;
use specialise::{Source, Specialisations};

const MAX_ROUNDS: usize = 5;

/// What the variable is known to hold.
#[derive(Clone, Default)]
enum Known {
    #[default]
    Nothing,
    /// These three are all evaluated, in the sense that a strict field asks for.
    Evaluated,
    Constructor(Con, Rc<[Atom]>),
    Function(Rc<Function>),
    /// The variable is gone, and this takes its place.
    Replaced(Atom),
}

enum Continuation {
    Return,
    Apply(Vec<Atom>, Site, Box<Continuation>),
    /// The alternatives of this case, whose scrutinee has been taken out.
    Select(Box<Case>, Inlining, Box<Continuation>),
    /// The same once it has been made small enough to copy. All that follows is inside it.
    Small(Box<Case>),
}

struct Simplifier<'a> {
    tables: &'a mut Tables,
    liberties: Liberties,
    fusion: Option<&'a Fusion>,
    occurrences: Occurrences,
    known: SecondaryMap<Var, Known>,
    /// What was known before each fact that holds only in one alternative.
    undo: Vec<(Var, Known)>,
    /// The bindings that will be simplified at their one use.
    postponed: FxHashMap<Var, (Binding, Inlining)>,
    /// Includes all that the new code mentions.
    used: EntitySet<Var>,
    globals: EntitySet<Var>,
    has_one_call: EntitySet<Var>,
    inlining: Inlining,
    inlined: EntitySet<Var>,
    /// How much more code inlining may add.
    budget: usize,
    memory: &'a mut Memory,
    /// The top-level bindings that this round has changed.
    changed: EntitySet<Var>,
    output: Vec<Binding>,
    /// The number of changes that may lead to others.
    changes: usize,
}

/// What lasts from one round to the next.
#[derive(Default)]
struct Memory {
    /// What is known of each top-level binding that its last round did not change.
    settled: FxHashMap<Var, Known>,
    /// The thunks that have no value.
    failing: EntitySet<Var>,
    /// The top-level functions as they now are.
    sources: FxHashMap<Var, Rc<Source>>,
    specialisations: Specialisations,
}

pub fn run(program: &mut Program, _: Options) {
    let (liberties, mut memory) = (Liberties::of(program), Memory::default());
    let whole = || program.bindings.iter().map(|binding| size(&binding.body, usize::MAX)).sum();
    let budget = 10_000 + 2 * *program.first_size.get_or_insert_with(whole);
    for rounds in 0.. {
        let groups = take_groups(program);
        if rounds == MAX_ROUNDS
            || groups
                .iter()
                .flat_map(|(members, _)| members)
                .all(|member| memory.settled.contains_key(&member.variable))
        {
            program.bindings.extend(groups.into_iter().flat_map(|(members, _)| members));
            break;
        }
        let mut simplifier = Simplifier {
            tables: &mut program.tables,
            liberties,
            fusion: program.fusion.as_ref(),
            occurrences: Occurrences::default(),
            known: SecondaryMap::new(),
            undo: Vec::new(),
            postponed: FxHashMap::default(),
            used: EntitySet::new(),
            globals: EntitySet::new(),
            has_one_call: EntitySet::new(),
            inlining: None,
            inlined: EntitySet::new(),
            budget,
            memory: &mut memory,
            changed: EntitySet::new(),
            output: Vec::new(),
            changes: 0,
        };
        simplifier.count_calls(&groups);
        groups.into_iter().for_each(|(members, recursive)| simplifier.group(members, recursive, program.main));
        program.bindings = simplifier.output;
    }
}

impl Simplifier<'_> {
    fn count_calls(&mut self, groups: &[(Vec<Binding>, bool)]) {
        let bindings = || groups.iter().flat_map(|(members, _)| members);
        self.globals.extend(bindings().map(|binding| binding.variable));
        let mut uses: FxHashMap<Var, (usize, usize)> = FxHashMap::default();
        for binding in bindings() {
            binding.body.walk(&mut |inner| {
                for global in inner.mentions().filter(|variable| self.globals.contains(*variable)) {
                    let (count, arguments) = uses.entry(global).or_default();
                    (*count, *arguments) =
                        (*count + 1, if inner.head() == Some(global) { inner.atoms().len() } else { 0 });
                }
            });
        }
        let has_one_call = |binding: &&Binding| matches!(uses.get(&binding.variable), Some((1, given)) if *given >= binding.parameters.len());
        self.has_one_call.extend(bindings().filter(has_one_call).map(|binding| binding.variable));
    }

    /// Top-level bindings that the last round did not change are left alone, unless something that they use has changed.
    fn group(&mut self, mut members: Vec<Binding>, recursive: bool, main: Var) {
        let mut is_settled = members.iter().all(|member| self.memory.settled.contains_key(&member.variable));
        for member in &members {
            member.body.walk(&mut |inner| is_settled &= !inner.mentions().any(|used| self.changed.contains(used)));
        }
        if is_settled {
            members
                .iter()
                .for_each(|member| self.known[member.variable] = self.memory.settled[&member.variable].clone());
            return self.output.append(&mut members);
        }
        // A copy for specialisation has to be taken before the analysis leaves calls that are meant as jumps.
        members.iter().filter(|_| recursive).for_each(|binding| self.remember_source(binding));
        members.iter_mut().for_each(|binding| self.occurrences.closure(binding));
        let (first, changes) = (self.output.len(), self.changes);
        self.top_level(members, main);
        for Binding { variable, .. } in &self.output[first..] {
            if self.changes == changes {
                self.memory.settled.insert(*variable, self.known[*variable].clone());
            } else {
                self.memory.settled.remove(variable);
                self.changed.insert(*variable);
            }
        }
    }

    fn expression(&mut self, expression: Expr, next: Continuation) -> Expr {
        match expression {
            Expr::Let(group) => self.local_group(*group, next),
            Expr::Join(group) => self.join(*group, next),
            Expr::Case(mut case) => {
                let scrutinee = case.scrutinee.take();
                self.expression(scrutinee, Continuation::Select(case, self.inlining.clone(), next.into()))
            }
            Expr::Apply(head, arguments, site) if !self.occurrences.of[head].is_label => {
                self.call(self.resolve(head.into()), self.atoms(arguments), site, next)
            }
            Expr::Apply(label, arguments, _) | Expr::Jump(label, arguments) => {
                self.jump(label, self.atoms(arguments), next)
            }
            Expr::Construct(con, fields, site) => {
                self.deliver(Expr::Construct(con, self.atoms(fields).into(), site), next)
            }
            Expr::Primitive(primitive, operands, site) => {
                self.deliver(self.primitive(primitive, self.atoms(operands), site), next)
            }
            Expr::Tuple(components) => self.deliver(Expr::Tuple(self.atoms(components).into()), next),
            literal @ Expr::Literal(_) => self.deliver(literal, next),
        }
    }

    /// Gives a leaf that has been simplified to its continuation.
    fn deliver(&mut self, leaf: Expr, next: Continuation) -> Expr {
        match next {
            Continuation::Return => self.emit(leaf),
            _ if matches!(leaf, Expr::Primitive(primitive, ..) if primitive.fails()) => self.emit(leaf),
            Continuation::Apply(arguments, site, next) if matches!(leaf, Expr::Primitive(primitive, ..) if primitive.results.is_empty()) =>
            {
                let function = self.tables.fresh("function", Rep::Pointer, site);
                self.emit(leaf).then(function, self.call(function.into(), arguments, site, *next), site)
            }
            Continuation::Apply(_, site, _) => unreachable_at(site),
            Continuation::Select(case, inlining, next) => self.within(inlining, |this| this.select(leaf, case, *next)),
            Continuation::Small(case) => self.select(leaf, case, Continuation::Return),
        }
    }

    fn emit(&mut self, leaf: Expr) -> Expr {
        self.used.extend(leaf.mentions());
        leaf
    }

    fn resolve(&self, mut atom: Atom) -> Atom {
        while let Some(Known::Replaced(other)) = atom.variable().map(|variable| &self.known[variable]) {
            atom = other.clone();
        }
        atom
    }

    fn atoms(&self, atoms: Box<[Atom]>) -> Vec<Atom> {
        atoms.into_vec().into_iter().map(|atom| self.resolve(atom)).collect()
    }

    fn replace(&mut self, variables: &[Var], atoms: impl IntoIterator<Item = Atom>) {
        variables.iter().zip(atoms).for_each(|(variable, atom)| self.known[*variable] = Known::Replaced(atom));
    }

    fn knowledge(&self, atom: &Atom) -> &Known {
        atom.variable().map_or(&Known::Nothing, |variable| &self.known[variable])
    }

    #[inline(never)]
    fn primitive(&self, primitive: Primitive, operands: Vec<Atom>, site: Site) -> Expr {
        let truth = |holds: bool| Some(Literal::Word(holds.into()));
        let folded = match (primitive.operation, operands.first().map(|first| self.knowledge(first))) {
            (Operation::IsEvaluated, Some(Known::Evaluated | Known::Constructor(..) | Known::Function(_))) => {
                truth(true)
            }
            (Operation::IsFunction, Some(known @ (Known::Constructor(..) | Known::Function(_)))) => {
                truth(matches!(known, Known::Function(_)))
            }
            _ => machine::fold(primitive, &operands),
        };
        match (folded, primitive.name, &operands[..]) {
            (Some(literal), ..) => Expr::Literal(literal),
            (_, "+#" | "-#" | "shiftLeft#" | "shiftRight#", [same, Atom::Literal(Literal::Word(0))])
            | (_, "*#", [same, Atom::Literal(Literal::Word(1))]) => Expr::atom(same.clone(), site),
            _ => Expr::Primitive(primitive, operands.into(), site),
        }
    }
}

/// For code that a test further out makes sure is never run.
fn unreachable_at(site: Site) -> Expr {
    Expr::primitive("stuck#", [Atom::string(crate::stuck::Stuck::NoAlternative.reason())], site)
}
