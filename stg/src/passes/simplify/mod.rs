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
mod occurrences;
mod specialise;

use std::rc::Rc;

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;

use super::Options;
use super::tools::{Liberties, size};
use crate::analysis::top_level_groups;
use crate::machine;
use crate::primitive::{Operation, Primitive};
use crate::syntax::*;
use calls::{Function, Inlining};
use occurrences::Occurrences;
use specialise::Specialisations;

const MAX_ROUNDS: usize = 4;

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
    occurrences: Occurrences,
    known: SecondaryMap<Var, Known>,
    /// What was known before each fact that holds only in one alternative.
    undo: Vec<(Var, Known)>,
    /// The bindings that will be simplified at their one use.
    postponed: FxHashMap<Var, (Binding, Inlining)>,
    /// Includes all that the new code mentions.
    used: EntitySet<Var>,
    globals: EntitySet<Var>,
    inlining: Inlining,
    inlined: EntitySet<Var>,
    /// How much more code inlining may add.
    budget: usize,
    specialisations: &'a mut Specialisations,
    /// The top-level functions as they now are.
    sources: FxHashMap<Var, Rc<Binding>>,
    output: Vec<Binding>,
    changes: usize,
}

pub fn run(program: &mut Program, _: Options) {
    let mut specialisations = Specialisations::default();
    for _ in 0..MAX_ROUNDS {
        if round(program, &mut specialisations) == 0 {
            break;
        }
    }
    let live: Vec<usize> = top_level_groups(program).into_iter().flat_map(|(members, _)| members).collect();
    let mut bindings: Vec<Option<Binding>> = program.bindings.drain(..).map(Some).collect();
    program.bindings.extend(live.into_iter().filter_map(|index| bindings[index].take()));
}

/// Gives the number of changes that may lead to others.
fn round(program: &mut Program, specialisations: &mut Specialisations) -> usize {
    let (groups, liberties) = (top_level_groups(program), Liberties::of(program));
    let mut old: Vec<Option<Binding>> = program.bindings.drain(..).map(Some).collect();
    let mut groups: Vec<(Vec<Binding>, bool)> = groups
        .into_iter()
        .map(|(members, recursive)| (members.into_iter().filter_map(|index| old[index].take()).collect(), recursive))
        .collect();
    let mut simplifier = Simplifier {
        tables: &mut program.tables,
        liberties,
        occurrences: Occurrences::default(),
        known: SecondaryMap::new(),
        undo: Vec::new(),
        postponed: FxHashMap::default(),
        used: EntitySet::new(),
        globals: EntitySet::new(),
        inlining: None,
        inlined: EntitySet::new(),
        budget: 10_000,
        specialisations,
        sources: FxHashMap::default(),
        output: Vec::new(),
        changes: 0,
    };
    for binding in groups.iter().flat_map(|(members, _)| members) {
        simplifier.globals.insert(binding.variable);
        simplifier.occurrences.declare(binding);
        simplifier.budget += 2 * size(&binding.body, usize::MAX);
    }
    for (members, recursive) in &mut groups {
        // A copy for specialisation has to be taken before the analysis leaves calls that are meant as jumps.
        members.iter().filter(|_| *recursive).for_each(|binding| simplifier.remember_source(binding));
        members.iter_mut().for_each(|binding| simplifier.occurrences.closure(binding));
    }
    groups.into_iter().for_each(|(members, _)| simplifier.top_level(members, program.main));
    program.bindings = simplifier.output;
    simplifier.changes
}

impl Simplifier<'_> {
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
