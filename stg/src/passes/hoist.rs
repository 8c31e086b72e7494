//! Moves to the top level each local function and constructor that needs no local variable. It is then never allocated.

use cranelift_entity::SecondaryMap;

use super::Options;
use crate::analysis::{self, free::FreeVariables};
use crate::syntax::*;

pub fn run(program: &mut Program, _: Options) {
    let free = FreeVariables::of_closures_only(program);
    let mut is_value: SecondaryMap<Var, bool> = SecondaryMap::new();
    let mut capturers: SecondaryMap<Var, Vec<Var>> = SecondaryMap::new();
    program.walk(|expression| {
        let Expr::Let(group) = expression else { return };
        for value in group.bindings.iter().filter(|binding| binding.is_value()).map(|binding| binding.variable) {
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
