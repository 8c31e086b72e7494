//! The Haskell function for a row of the table of primitives: it unboxes the operands, and boxes the result.

use stgc_stg::primitive::Primitive;
use stgc_stg::syntax::*;

use super::Lowerer;
use crate::world::ValueId;

impl Lowerer<'_> {
    pub fn primitive(&mut self, variable: Var, name: &str, gives_bool: bool) -> Binding {
        let primitive = Primitive::named(name).expect("the checker has looked it up");
        let is_boxed = |rep: Rep| !matches!(rep, Rep::Pointer | Rep::State);
        let operands: Vec<Var> =
            primitive.operands.iter().map(|rep| self.fresh(if *rep == Rep::State { "s" } else { "x" }, *rep)).collect();
        let parameters: Vec<Var> = operands
            .iter()
            .zip(primitive.operands)
            .map(|(operand, rep)| if is_boxed(*rep) { self.fresh("boxed", Rep::Pointer) } else { *operand })
            .collect();
        let applied = Expr::Primitive(primitive, operands.iter().copied().map(Atom::Var).collect(), self.site);
        let results: Vec<Var> = primitive
            .results
            .iter()
            .map(|rep| self.fresh(if *rep == Rep::State { "s" } else { "result" }, *rep))
            .collect();
        let mut body = match results[..] {
            [] => applied,
            [token] if primitive.results == [Rep::State] => {
                let unit = self.global(ValueId::tuple(0));
                applied.then(token, Expr::Tuple([token.into(), unit.into()].into()), self.site)
            }
            [value] => applied.then(value, self.give(None, value, gives_bool), self.site),
            _ => {
                let given = self.give(Some(results[0]), results[1], gives_bool);
                self.tables.unpack(applied, results, given, self.site)
            }
        };
        for (parameter, operand) in
            parameters.iter().zip(operands).rev().filter(|(parameter, operand)| *parameter != operand)
        {
            body = self.unbox(Expr::variable(*parameter, self.site), operand, body);
        }
        Binding { updatable: parameters.is_empty(), ..Binding::plain(variable, parameters, body) }
    }

    /// Returns `value` as Haskell has it, beside the token if there is one.
    fn give(&mut self, token: Option<Var>, value: Var, as_bool: bool) -> Expr {
        let site = self.site;
        let result = |pointer: Var| {
            token.map_or(Expr::variable(pointer, site), |token| Expr::Tuple([token.into(), pointer.into()].into()))
        };
        match self.tables.variables[value].rep {
            Rep::Pointer => result(value),
            _ if as_bool => {
                let [yes, no] = ["True", "False"].map(|name| result(self.global(self.world.value_named(name))));
                self.tables.conditional(Expr::variable(value, site), yes, no, site)
            }
            rep if token.is_none() => Expr::Construct(self.box_of(rep), [value.into()].into(), site),
            _ => {
                let pointer = self.fresh("boxed", Rep::Pointer);
                Expr::Let(
                    Group {
                        recursive: false,
                        bindings: vec![self.boxed(pointer, value.into())],
                        body: result(pointer),
                    }
                    .into(),
                )
            }
        }
    }
}
