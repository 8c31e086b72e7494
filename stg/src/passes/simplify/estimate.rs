//! How large a function would be once it is inlined, with the branches gone that its arguments rule out.
//! Code that fails does not count.

use rustc_hash::FxHashMap;

use super::{Known, Simplifier};
use crate::machine;
use crate::passes::tools::{cost_of_case, size};
use crate::syntax::*;

/// What the function's variables stand for at the call.
type Values = FxHashMap<Var, Atom>;

impl Simplifier<'_> {
    pub fn size_given(&self, function: &Binding, arguments: &[Atom]) -> usize {
        self.weigh(&function.body, &mut function.parameters.iter().copied().zip(arguments.iter().cloned()).collect())
    }

    fn weigh(&self, expression: &Expr, values: &mut Values) -> usize {
        let own = match expression {
            Expr::Let(group) | Expr::Join(group) => 2 * group.bindings.len(),
            Expr::Case(case) if let Some(chosen) = self.branch_taken(case, values) => {
                return self.weigh(chosen, values);
            }
            Expr::Case(case) if case.branches().next().is_none() => return 0,
            Expr::Case(case) => cost_of_case(case),
            leaf => size(leaf, usize::MAX),
        };
        own + expression.children().map(|child| self.weigh(child, values)).sum::<usize>()
    }

    fn branch_taken<'e>(&self, case: &'e Case, values: &mut Values) -> Option<&'e Expr> {
        let value_of = |atom: &Atom| atom.variable().and_then(|variable| values.get(&variable)).unwrap_or(atom).clone();
        let value = match &case.scrutinee {
            Expr::Apply(variable, arguments, _) if arguments.is_empty() => value_of(&(*variable).into()),
            Expr::Primitive(primitive, operands, _) => {
                Atom::Literal(machine::fold(*primitive, &operands.iter().map(value_of).collect::<Vec<_>>())?)
            }
            _ => return None,
        };
        let (pattern, fields) = match (&value, self.knowledge(&value)) {
            (Atom::Literal(Literal::Word(word)), _) => (Pattern::Word(*word), &[][..]),
            (_, Known::Constructor(con, fields)) => (Pattern::Constructor(*con), &fields[..]),
            _ => return None,
        };
        values.insert(case.binder, value);
        let Some(chosen) = case.alternatives.iter().find(|alternative| alternative.pattern == pattern) else {
            return case.default.as_ref();
        };
        values.extend(chosen.fields.iter().copied().zip(fields.iter().cloned()));
        Some(&chosen.body)
    }
}
