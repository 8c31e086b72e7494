//! Moves to the top level each local function and constructor that needs no local variable. It is then never allocated.
//!
//! So goes a string literal, which is then unpacked once. No other thunk does, since its value may be of any size.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::Options;
use crate::analysis::{self, free::FreeVariables};
use crate::syntax::*;

pub fn constants(program: &mut Program, _: Options) {
    let is_haskell = program.is_well_typed;
    hoist(program, |binding| {
        let is_text = matches!(&binding.body, Expr::Apply(_, atoms, _) if matches!(**atoms, [Atom::Literal(Literal::String(_)), Atom::Literal(_)]));
        binding.is_constructor() || is_haskell && binding.updatable && is_text
    });
}

/// Leaves the functions that are only called, which may yet become join points.
pub fn arguments(program: &mut Program, _: Options) {
    let mut passed = EntitySet::new();
    program.walk(|expression| passed.extend(expression.atoms().iter().filter_map(Atom::variable)));
    hoist(program, |binding| binding.is_value() && passed.contains(binding.variable));
}

pub fn all(program: &mut Program, _: Options) {
    hoist(program, Binding::is_value);
}

fn hoist(program: &mut Program, may_move: impl Fn(&Binding) -> bool) {
    let free = FreeVariables::of_closures_only(program);
    let mut is_value: SecondaryMap<Var, bool> = SecondaryMap::new();
    let mut capturers: SecondaryMap<Var, Vec<Var>> = SecondaryMap::new();
    program.walk(|expression| {
        let Expr::Let(group) = expression else { return };
        for value in group.bindings.iter().filter(|binding| may_move(binding)).map(|binding| binding.variable) {
            is_value[value] = true;
            free.of_closure(value).iter().for_each(|captured| capturers[*captured].push(value));
        }
    });
    let pinned = analysis::closure(capturers.keys().filter(|variable| !is_value[*variable]).collect(), &capturers);
    let mut hoisted = Vec::new();
    for binding in &mut program.bindings {
        extract(&mut binding.body, &|variable| is_value[variable] && !pinned.contains(variable), &mut hoisted);
    }
    program.bindings.append(&mut hoisted);
}

fn extract(expression: &mut Expr, is_closed: &impl Fn(Var) -> bool, hoisted: &mut Vec<Binding>) {
    expression.children_mut().into_iter().for_each(|child| extract(child, is_closed, hoisted));
    let Expr::Let(group) = expression else { return };
    hoisted.extend(group.bindings.extract_if(.., |binding| is_closed(binding.variable)));
    if group.bindings.is_empty() {
        *expression = group.body.take();
    }
}
