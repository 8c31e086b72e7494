//! Tests for the base case of a recursive function before it calls itself. Half the calls of a tree recursion are to
//! base cases, and a call builds its whole frame even where it needs none.

use super::Options;
use super::tools::{self, Liberties, Renamer, is_harmless, rewrite};
use crate::owners::Owner;
use crate::syntax::*;

/// The most `case`s that may lead to a base case.
const MAX_STEPS: usize = 3;

/// The most calls in one function that get the test.
const MAX_CALLS: usize = 4;

pub fn run(program: &mut Program, _: Options) {
    if !Liberties::of(program).shares_values {
        return;
    }
    for binding in &mut program.bindings {
        rewrite(&mut binding.body, &mut |expression| {
            let Expr::Let(group) = expression else { return };
            group.bindings.iter_mut().filter(|_| group.recursive).for_each(|inner| peel(inner, &mut program.tables));
        });
        peel(binding, &mut program.tables);
    }
}

fn peel(function: &mut Binding, tables: &mut Tables) {
    let (name, arity, site) = (function.variable, function.parameters.len(), tables.variables[function.variable].site);
    let call = Expr::Apply(name, tools::atoms(&function.parameters), site);
    let Some(mut test) = base_case(&function.body, &call, MAX_STEPS).filter(|_| arity > 0) else { return };
    let is_waited_for = |case: &Case| case.scrutinee.head() == Some(name) && case.scrutinee.atoms().len() == arity;
    let mut calls = 0;
    function.body.walk(&mut |inner| calls += usize::from(matches!(inner, Expr::Case(case) if is_waited_for(case))));
    if !(2..=MAX_CALLS).contains(&calls) || tables.variables[name].marks.noinline {
        return;
    }
    // The call that is left stands for the one that the test is inlined at.
    let nowhere = tables.site_for(Owner::Nobody, site);
    test.for_each_tail_mut(&mut |leaf| match leaf {
        Expr::Apply(head, _, site) if *head == name => *site = nowhere,
        _ => {}
    });
    rewrite(&mut function.body, &mut |expression| {
        let Expr::Case(case) = expression else { return };
        if is_waited_for(case) {
            let site = case.scrutinee.site().unwrap_or(site);
            let mut copy = Binding::plain(tables.copy(name), function.parameters.clone(), test.clone());
            Renamer::inlining(tables, Some(site)).lambda(&mut copy);
            let call = Expr::Apply(copy.variable, case.scrutinee.atoms().into(), site);
            case.scrutinee = tools::let_in(false, vec![copy], call);
        }
    });
}

/// The start of a body as far as its base case, with `call` in the one other branch.
fn base_case(body: &Expr, call: &Expr, steps: usize) -> Option<Expr> {
    let Expr::Case(case) = body else { return None };
    let is_quick = |leaf: &Expr| match leaf {
        Expr::Apply(_, atoms, _) | Expr::Construct(_, atoms, _) => atoms.is_empty(),
        Expr::Primitive(primitive, operands, _) => is_harmless(*primitive, operands),
        other => matches!(other, Expr::Literal(_) | Expr::Tuple(_)),
    };
    let rest: Vec<Expr> = match case.branches().collect::<Vec<_>>()[..] {
        _ if steps == 0 || !is_quick(&case.scrutinee) => return None,
        [only] => vec![base_case(only, call, steps - 1)?],
        [base, _] if is_quick(base) => vec![base.clone(), call.clone()],
        [_, base] if is_quick(base) => vec![call.clone(), base.clone()],
        _ => return None,
    };
    let mut rest = rest.into_iter();
    let alternatives = case
        .alternatives
        .iter()
        .zip(&mut rest)
        .map(|(old, body)| Alternative { pattern: old.pattern, fields: old.fields.clone(), body })
        .collect();
    Some(Expr::Case(
        Case {
            scrutinee: case.scrutinee.clone(),
            binder: case.binder,
            alternatives,
            default: rest.next(),
            site: case.site,
        }
        .into(),
    ))
}
