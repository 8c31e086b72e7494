//! Removes the parameters that are never used, or never vary: between all calls, or between the recursive ones.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::Options;
use super::tools::{self, all_bindings, let_in, rewrite, size};
use crate::syntax::*;

/// A larger function would not be inlined, which is the point of closing over its parameters.
const MAX_CLOSED_SIZE: usize = 110;

#[derive(Clone, PartialEq, Default)]
enum Passed {
    #[default]
    Nothing,
    Always(Var),
    Various,
}

/// Where every use of a function gives a parameter the same top-level function or dictionary, the body names that itself. This is how
/// a local function that is overloaded, yet used at one type, loses its dictionaries.
pub fn propagate(program: &mut Program, _: Options) {
    let mut parameters: SecondaryMap<Var, Vec<Var>> = SecondaryMap::new();
    all_bindings(program).into_iter().for_each(|binding| parameters[binding.variable].clone_from(&binding.parameters));
    let (mut passed, mut flows) = (SecondaryMap::<Var, Passed>::new(), SecondaryMap::<Var, Vec<Var>>::new());
    let mut is_parameter: SecondaryMap<Var, bool> = SecondaryMap::new();
    parameters.values().flatten().for_each(|parameter| is_parameter[*parameter] = true);
    program.bindings.iter().for_each(|binding| passed[binding.variable] = Passed::Always(binding.variable));
    let mut changed: Vec<Var> = program.bindings.iter().map(|binding| binding.variable).collect();
    let mut varying: Vec<Var> = program.roots().flat_map(|root| parameters[root].clone()).collect();
    program.walk(|expression| {
        expression.atoms().iter().filter_map(Atom::variable).for_each(|escaping| varying.extend(&parameters[escaping]));
        let (Expr::Apply(head, arguments, _) | Expr::Jump(head, arguments)) = expression else { return };
        for (index, parameter) in parameters[*head].iter().enumerate() {
            match arguments.get(index).and_then(Atom::variable) {
                Some(argument) if is_parameter[argument] || passed[argument] != Passed::Nothing => {
                    flows[argument].push(*parameter)
                }
                _ => varying.push(*parameter),
            }
        }
    });
    varying.iter().for_each(|parameter| passed[*parameter] = Passed::Various);
    changed.append(&mut varying);
    while let Some(from) = changed.pop() {
        for &to in &flows[from] {
            if passed[to] != passed[from] && passed[to] != Passed::Various {
                passed[to] = if passed[to] == Passed::Nothing { passed[from].clone() } else { Passed::Various };
                changed.push(to);
            }
        }
    }
    // Data that a body names would stay alive for as long as that code does.
    let mut is_lasting: SecondaryMap<Var, bool> = SecondaryMap::new();
    for binding in &program.bindings {
        is_lasting[binding.variable] =
            !binding.parameters.is_empty() || program.tables.variables[binding.variable].marks.dictionary;
    }
    let constant = |variable: Var| {
        if let Passed::Always(global) = passed[variable] {
            Some(global).filter(|global| is_lasting[*global])
        } else {
            None
        }
    };
    // A function keeps its last parameter, and so stays a function.
    let needed = needed(program, &parameters);
    let is_dropped = |function: Var, index: usize| {
        let is_idle = |parameter: Var| constant(parameter).is_some() || !needed.contains(parameter);
        index + 1 < parameters[function].len() && is_idle(parameters[function][index])
    };
    let trim = |binding: &mut Binding| {
        binding.parameters = without(&binding.parameters, |index| is_dropped(binding.variable, index))
    };
    for binding in &mut program.bindings {
        trim(binding);
        rewrite(&mut binding.body, &mut |expression| {
            match expression {
                Expr::Let(group) | Expr::Join(group) => group.bindings.iter_mut().for_each(trim),
                Expr::Apply(head, arguments, _) | Expr::Jump(head, arguments) => {
                    *arguments = without(arguments, |index| is_dropped(*head, index)).into()
                }
                _ => {}
            }
            expression.mentions_mut().for_each(|variable| *variable = constant(*variable).unwrap_or(*variable));
        });
    }
}

/// The variables that are used for more than being passed to parameters that are not.
fn needed(program: &Program, parameters: &SecondaryMap<Var, Vec<Var>>) -> EntitySet<Var> {
    let mut needed: Vec<Var> = program.roots().flat_map(|root| parameters[root].clone()).collect();
    needed.extend(parameters.values().filter_map(|all| all.last()));
    let mut sources = SecondaryMap::<Var, Vec<Var>>::new();
    program.walk(|expression| {
        let receivers = expression.head().map_or(&[][..], |head| &parameters[head]);
        needed.extend(
            expression.head().iter().chain(receivers.iter().filter(|_| expression.atoms().len() < receivers.len())),
        );
        for (index, argument) in expression.atoms().iter().enumerate() {
            needed.extend(argument.variable().into_iter().flat_map(|escaping| &parameters[escaping]));
            receivers.get(index).map_or(&mut needed, |parameter| &mut sources[*parameter]).extend(argument.variable());
        }
    });
    crate::analysis::closure(needed, &sources)
}

fn without<T: Clone>(items: &[T], is_dropped: impl Fn(usize) -> bool) -> Vec<T> {
    items.iter().enumerate().filter(|(index, _)| !is_dropped(*index)).map(|(_, item)| item.clone()).collect()
}

/// A function that passes a function on to itself unchanged becomes a loop inside one that is not recursive.
/// That can be inlined, and the loop then knows what it calls.
pub fn close_over(program: &mut Program, _: Options) {
    for binding in program.bindings.iter_mut().filter(|binding| size(&binding.body, MAX_CLOSED_SIZE) <= MAX_CLOSED_SIZE)
    {
        let (function, arity) = (binding.variable, binding.parameters.len());
        let (mut is_static, mut is_called, mut is_recursive) = (vec![true; arity], vec![false; arity], false);
        binding.body.walk(&mut |expression| {
            if expression.atoms().contains(&function.into()) {
                is_static.fill(false);
            }
            let Expr::Apply(head, arguments, _) = expression else { return };
            is_recursive |= *head == function;
            for (index, parameter) in binding.parameters.iter().enumerate() {
                is_static[index] &= *head != function || arguments.get(index) == Some(&(*parameter).into());
                is_called[index] |= head == parameter && !arguments.is_empty();
            }
        });
        // A dictionary stays outside the loop too, where the function can be specialised on it.
        let is_dictionary: Vec<bool> =
            binding.parameters.iter().map(|own| program.tables.variables[*own].marks.holds_dictionary).collect();
        let is_closed = |index: usize| index < arity && is_static[index] && (is_called[index] || is_dictionary[index]);
        let closed = (0..arity).filter(|index| is_closed(*index)).count();
        if !is_recursive
            || !(0..arity).any(|index| is_closed(index) && is_called[index])
            || closed == arity
            || program.tables.variables[function].marks.noinline
        {
            continue;
        }
        let inner = program.tables.copy(function);
        rewrite(&mut binding.body, &mut |expression| match expression {
            Expr::Apply(head, arguments, _) if *head == function => {
                (*head, *arguments) = (inner, without(arguments, is_closed).into())
            }
            _ => {}
        });
        let repeated = Binding::plain(inner, without(&binding.parameters, is_closed), binding.body.take());
        binding
            .parameters
            .iter_mut()
            .enumerate()
            .filter(|(index, _)| !is_closed(*index))
            .for_each(|(_, parameter)| *parameter = program.tables.copy(*parameter));
        let start = Expr::Apply(
            inner,
            tools::atoms(&without(&binding.parameters, is_closed)),
            program.tables.variables[function].site,
        );
        binding.body = let_in(true, vec![repeated], start);
    }
}
