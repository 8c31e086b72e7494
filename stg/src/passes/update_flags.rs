//! Clears the update flag of each thunk that is entered at most once. It then needs no update frame.
//!
//! Such a thunk is used once, and that use either enters it or passes it to a parameter of which the same holds.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::Options;
use super::tools::{Liberties, all_bindings, rewrite, selected};
use crate::analysis::{self, usage::Usage};
use crate::syntax::*;

pub fn run(program: &mut Program, _: Options) {
    if !Liberties::of(program).shares_values {
        return;
    }
    let shared = shared(program);
    program.is_shared = true;
    for binding in &mut program.bindings {
        rewrite(&mut binding.body, &mut |expression| {
            let Expr::Let(group) = expression else { return };
            for thunk in
                group.bindings.iter_mut().filter(|binding| binding.updatable && selected(&binding.body).is_none())
            {
                if !group.recursive && !shared.contains(thunk.variable) {
                    thunk.updatable = false;
                }
            }
        });
    }
}

/// The variables that may be entered more than once, or be stored where that cannot be told.
fn shared(program: &Program) -> EntitySet<Var> {
    let mut parameters: SecondaryMap<Var, &[Var]> = SecondaryMap::new();
    all_bindings(program).into_iter().for_each(|binding| parameters[binding.variable] = &binding.parameters);
    let (usage, mut sources, mut shared) = (Usage::of(program), SecondaryMap::<Var, Vec<Var>>::new(), Vec::new());
    program.walk(|expression| {
        shared.extend(expression.mentions().filter(|variable| !usage.is_used_once(*variable)));
        let receivers =
            expression.head().map(|head| parameters[head]).filter(|all| all.len() <= expression.atoms().len());
        for (index, argument) in expression.atoms().iter().enumerate() {
            match receivers.and_then(|all| all.get(index)) {
                Some(parameter) => sources[*parameter].extend(argument.variable()),
                None => shared.extend(argument.variable()),
            }
        }
    });
    analysis::closure(shared, &sources)
}
