//! Lambda lifting: a local function that is only ever called gets its free variables as parameters. It is then closed,
//! and needs no closure. That is done only where no other closure grows by it.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::Options;
use super::tools;
use crate::analysis::{evaluated::Evaluated, free::FreeVariables};
use crate::syntax::*;

/// More parameters than this would not be passed in registers.
const MAX_PARAMETERS: usize = 6;

struct Lifter<'a> {
    tables: &'a mut Tables,
    free: FreeVariables,
    evaluated: Evaluated,
    /// The arity of each local function, until it is seen to escape.
    arities: SecondaryMap<Var, Option<usize>>,
    functions: EntitySet<Var>,
    /// The variables that a closure other than their own holds.
    captured: EntitySet<Var>,
    /// What each call of a lifted function passes first.
    lifted: SecondaryMap<Var, Option<Vec<Var>>>,
}

pub fn run(program: &mut Program, _: Options) {
    let (free, evaluated) = (FreeVariables::of_closures_only(program), Evaluated::of(program));
    let (mut arities, mut functions, mut captured) = (SecondaryMap::new(), EntitySet::new(), EntitySet::new());
    program.walk(|expression| {
        if let Expr::Let(group) = expression {
            for Binding { variable, parameters, .. } in &group.bindings {
                arities[*variable] = Some(parameters.len()).filter(|arity| *arity > 0);
                functions.extend(arities[*variable].map(|_| *variable));
                captured.extend(free.of_closure(*variable).iter().copied().filter(|held| held != variable));
            }
        }
        expression.atoms().iter().filter_map(Atom::variable).for_each(|escaping| arities[escaping] = None);
        expression
            .head()
            .into_iter()
            .for_each(|head| _ = arities[head].take_if(|arity| *arity > expression.atoms().len()));
    });
    let tables = &mut program.tables;
    let mut lifter = Lifter { tables, free, evaluated, arities, functions, captured, lifted: SecondaryMap::new() };
    program.bindings.iter_mut().for_each(|binding| lifter.expression(&mut binding.body));
}

impl Lifter<'_> {
    fn expression(&mut self, expression: &mut Expr) {
        if let Expr::Let(group) = expression
            && let [function] = &group.bindings[..]
        {
            self.lifted[function.variable] = self.added_parameters(function);
        }
        expression.children_mut().into_iter().for_each(|child| self.expression(child));
        match expression {
            Expr::Let(group) => self.close(&mut group.bindings[0]),
            Expr::Apply(head, arguments, _) if let Some(added) = &self.lifted[*head] => {
                *arguments = [&tools::atoms(added)[..], arguments].concat().into();
            }
            _ => {}
        }
    }

    fn added_parameters(&self, function: &Binding) -> Option<Vec<Var>> {
        let (name, arity) = (function.variable, self.arities[function.variable]?);
        let free = self.free.of_closure(name).iter().filter(|free| **free != name);
        let mut added: Vec<Var> = free
            .flat_map(|free| self.lifted[*free].as_deref().unwrap_or(std::slice::from_ref(free)))
            .copied()
            .collect();
        added.sort_unstable();
        added.dedup();
        // A call of a known function would become an unknown one.
        let loses_call = added.iter().any(|free| self.functions.contains(*free));
        let is_free = added.len() <= 1 || !self.captured.contains(name);
        (is_free && !loses_call && arity + added.len() <= MAX_PARAMETERS).then_some(added)
    }

    fn close(&mut self, function: &mut Binding) {
        let Some(added) = &self.lifted[function.variable] else { return };
        let (site, mut parameters) = (self.tables.variables[function.variable].site, Vec::new());
        let inner: Vec<Var> = added.iter().map(|free| self.tables.copy(*free)).collect();
        tools::substitute(&mut function.body, added, &inner);
        let mut strict = Vec::new();
        function.body.walk(&mut |inner| strict.extend(self.tables.strict_operands(inner)));
        for (free, inner) in added.iter().zip(inner) {
            // A strict field has to see that it is evaluated.
            let is_needed = self.evaluated.contains(*free) && strict.contains(&inner);
            let parameter = if is_needed { self.tables.copy(inner) } else { inner };
            if is_needed {
                function.body = Expr::variable(parameter, site).then(inner, function.body.take(), site);
            }
            parameters.push(parameter);
        }
        function.parameters.splice(..0, parameters);
    }
}
