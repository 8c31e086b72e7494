//! Gives each statement of a user's `do` block a frame of its own, where nothing is optimised.
//!
//! An action that is made of two is a partial application of `bindIO` or `thenIO`, and their frames would not tell a
//! chain of calls which statement is running. A function with the same body does, and takes the same steps to run.
//! An action that only throws is most often the last of its block, and gets a frame wherever it is.

use cranelift_entity::SecondaryMap;

use super::Options;
use super::tools::{Renamer, let_in, rewrite, substitute};
use crate::owners::Owner;
use crate::syntax::*;

/// The library's actions that only throw, with the arguments that they take.
const THROWERS: [(&str, usize); 3] = [("throwIO", 2), ("ioError", 1), ("fail_IO", 1)];

pub fn run(program: &mut Program, options: Options) {
    if options.optimise || !program.is_well_typed {
        return;
    }
    let (tables, mut sequencers) = (&mut program.tables, SecondaryMap::<Var, Option<Box<Binding>>>::new());
    for binding in &program.bindings {
        let is_action = matches!(binding.parameters[..], [_, _, token] if tables.variables[token].rep == Rep::State);
        if is_action && tables.sites[tables.variables[binding.variable].site].owner == Owner::Nobody {
            sequencers[binding.variable] = Some(binding.clone().into());
        }
    }
    for binding in &mut program.bindings {
        rewrite(&mut binding.body, &mut |expression| {
            if let Expr::Apply(head, atoms, site) = &*expression
                && let (Some(sequencer), &[Atom::Var(first), Atom::Var(rest)]) = (&sequencers[*head], &**atoms)
                && let Owner::User(_) = tables.sites[*site].owner
            {
                let mut statement =
                    Binding { variable: tables.fresh("statement", Rep::Pointer, *site), ..*sequencer.clone() };
                Renamer::inlining(tables, Some(*site)).lambda(&mut statement);
                let given: Vec<Var> = statement.parameters.drain(..2).collect();
                substitute(&mut statement.body, &given, &[first, rest]);
                let value = Expr::variable(statement.variable, *site);
                *expression = let_in(false, vec![statement], value);
            } else if let Some(site) = throw_site(expression, tables) {
                *expression = framed(expression.take(), site, tables);
            }
        });
    }
}

fn throw_site(expression: &Expr, tables: &mut Tables) -> Option<Site> {
    let Expr::Apply(head, atoms, call) = expression else { return None };
    let code = tables.variables[*head].site;
    let (Owner::Library(callee), Owner::User(_)) = (tables.sites[code].owner, tables.sites[*call].owner) else {
        return None;
    };
    THROWERS.contains(&(&*tables.definitions[callee], atoms.len())).then(|| tables.inlined(code, *call))
}

/// `case throw of action -> let statement = \s -> case action s of {} in statement`
fn framed(throw: Expr, site: Site, tables: &mut Tables) -> Expr {
    let [action, statement] = ["action", "statement"].map(|name| tables.fresh(name, Rep::Pointer, site));
    let token = tables.fresh("s", Rep::State, site);
    let body = tables.case(Expr::Apply(action, [token.into()].into(), site), Rep::Pointer, Vec::new(), None, site);
    let closure = Binding::plain(statement, vec![token], body);
    throw.then(action, let_in(false, vec![closure], Expr::variable(statement, site)), site)
}
