//! Where a thunk would do only a little work on variables that turn out to be evaluated, does that work at once.
//!
//! The attempt is a copy of the thunk's code that tests each variable before it looks at it. Wherever it would have to
//! evaluate, call or fail, it gives up and allocates the thunk after all. So lazy counters and selections from
//! patterns seldom become thunks.

use cranelift_entity::EntitySet;
use rustc_hash::FxHashMap;

use super::Options;
use super::tools::{Renamer, is_harmless, let_in, size};
use crate::analysis::evaluated::Evaluated;
use crate::syntax::*;

/// The largest thunk, and the largest function that an attempt goes into.
const MAX_SIZE: usize = 24;

struct Speculator<'a> {
    tables: &'a mut Tables,
    evaluated: Evaluated,
    /// The small top-level functions.
    functions: FxHashMap<Var, Binding>,
    /// The thunks that have only just been allocated, and will not have been evaluated.
    young: EntitySet<Var>,
    /// Whether the attempt at hand builds something, and whether it leaves out real work.
    builds: bool,
    is_partial: bool,
}

/// The two labels at which an attempt ends.
#[derive(Clone, Copy)]
struct Exits {
    success: Var,
    failure: Var,
    site: Site,
}

pub fn run(program: &mut Program, _: Options) {
    let is_small = |binding: &&Binding| {
        !binding.parameters.is_empty()
            && !program.tables.variables[binding.variable].marks.noinline
            && size(&binding.body, MAX_SIZE) <= MAX_SIZE
    };
    let functions =
        program.bindings.iter().filter(is_small).map(|binding| (binding.variable, binding.clone())).collect();
    let evaluated = Evaluated::of(program);
    let mut speculator = Speculator {
        tables: &mut program.tables,
        evaluated,
        functions,
        young: EntitySet::new(),
        builds: false,
        is_partial: false,
    };
    program.bindings.iter_mut().for_each(|binding| speculator.expression(&mut binding.body));
}

impl Speculator<'_> {
    fn expression(&mut self, expression: &mut Expr) {
        let Expr::Let(group) = expression else {
            return expression.children_mut().into_iter().for_each(|child| self.expression(child));
        };
        let attempt =
            if let ([thunk], false) = (&group.bindings[..], group.recursive) { self.attempt(thunk) } else { None };
        let thunks: Vec<Var> =
            group.bindings.iter().filter(|binding| binding.updatable).map(|thunk| thunk.variable).collect();
        if attempt.is_none() {
            group.bindings.iter_mut().for_each(|binding| self.expression(&mut binding.body));
            self.young.extend(thunks.iter().copied());
        }
        self.expression(&mut group.body);
        let Some((body, Exits { success, failure, .. })) = attempt else { return };
        let mut thunk = group.bindings.remove(0);
        let rest = Binding::plain(success, vec![thunk.variable], group.body.take());
        thunk.variable = self.tables.copy(thunk.variable);
        let jump = Expr::Jump(success, [thunk.variable.into()].into());
        let allocation = Binding::plain(failure, Vec::new(), let_in(false, vec![thunk], jump));
        let join = |point, body| Expr::Join(Group { recursive: false, bindings: vec![point], body }.into());
        *expression = join(rest, join(allocation, body));
    }

    fn attempt(&mut self, thunk: &Binding) -> Option<(Expr, Exits)> {
        let Variable { marks, site, .. } = self.tables.variables[thunk.variable];
        if !thunk.updatable || marks.noinline || size(&thunk.body, MAX_SIZE) > MAX_SIZE {
            return None;
        }
        let mut copy = self.unfolded(&thunk.body).unwrap_or_else(|| {
            let mut copy = thunk.clone();
            Renamer::new(self.tables).lambda(&mut copy);
            copy.body
        });
        let [success, failure] = ["next", "suspend"].map(|name| self.tables.fresh(name, Rep::Any, site));
        let exits = Exits { success, failure, site };
        (self.builds, self.is_partial) = (false, false);
        // If all that it can do is to end a recursion, it would mostly give up.
        (self.cut(&mut copy, exits, &mut Vec::new()) && (self.builds || !self.is_partial)).then_some((copy, exits))
    }

    /// The body of the small function that this calls.
    fn unfolded(&mut self, call: &Expr) -> Option<Expr> {
        let function = self.functions.get(&call.head()?)?;
        let arguments: Vec<Var> = call.atoms().iter().map(Atom::variable).collect::<Option<_>>()?;
        let mut copy = Some(function).filter(|function| function.parameters.len() == arguments.len())?.body.clone();
        Renamer::with(self.tables, function.parameters.iter().copied().zip(arguments)).expression(&mut copy);
        Some(copy)
    }

    /// Turns code into its attempt, and tells whether that can succeed. `hopeful` has the labels from which it can.
    fn cut(&mut self, expression: &mut Expr, exits: Exits, hopeful: &mut Vec<Var>) -> bool {
        let give_up = || Expr::Jump(exits.failure, [].into());
        let succeeds = match expression {
            // Making another thunk would gain nothing.
            Expr::Let(group) if group.bindings.iter().all(Binding::is_constructor) => {
                self.cut(&mut group.body, exits, hopeful)
            }
            Expr::Join(group) if !group.recursive => {
                for point in &mut group.bindings {
                    let succeeds = self.cut(&mut point.body, exits, hopeful);
                    hopeful.extend(succeeds.then_some(point.variable));
                }
                self.cut(&mut group.body, exits, hopeful)
            }
            Expr::Case(case) if self.is_quick(&case.scrutinee) => {
                let subject = case.scrutinee.head().filter(|subject| self.may_be_thunk(*subject));
                let branches = expression.children_mut().into_iter().skip(1);
                let succeeds = branches.fold(false, |succeeds, branch| self.cut(branch, exits, hopeful) | succeeds);
                if let Some(subject) = subject {
                    let test = Expr::primitive("isEvaluated#", [subject.into()], exits.site);
                    *expression = self.tables.conditional(test, expression.take(), give_up(), exits.site);
                }
                succeeds
            }
            Expr::Construct(_, fields, _) => {
                self.builds |= !fields.is_empty();
                let value = self.tables.fresh("value", Rep::Pointer, exits.site);
                let jump = Expr::Jump(exits.success, [value.into()].into());
                *expression = let_in(false, vec![Binding::plain(value, Vec::new(), expression.take())], jump);
                true
            }
            Expr::Apply(value, arguments, _)
                if arguments.is_empty() && self.tables.variables[*value].rep == Rep::Pointer =>
            {
                *expression = Expr::Jump(exits.success, [(*value).into()].into());
                true
            }
            Expr::Jump(label, _) => hopeful.contains(label),
            Expr::Case(case) if case.branches().next().is_none() => false,
            _ => {
                self.is_partial = true;
                false
            }
        };
        if !succeeds {
            *expression = give_up();
        }
        succeeds
    }

    fn may_be_thunk(&self, variable: Var) -> bool {
        self.tables.variables[variable].rep == Rep::Pointer && !self.evaluated.contains(variable)
    }

    fn is_quick(&self, scrutinee: &Expr) -> bool {
        match scrutinee {
            Expr::Apply(subject, arguments, _) => arguments.is_empty() && !self.young.contains(*subject),
            Expr::Primitive(primitive, operands, _) => is_harmless(*primitive, operands),
            _ => false,
        }
    }
}
