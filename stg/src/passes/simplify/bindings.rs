//! Closures and join points.

use super::calls::Function;
use super::cycles::Cycles;
use super::{Continuation, Known, Simplifier};
use crate::passes::tools::{self, is_harmless, let_in, size};
use crate::syntax::*;

/// So many allocations and primitives may move out of a local thunk, to leave a value.
const MAX_EAGER_STEPS: usize = 4;

/// The largest member of a cycle that is inlined outside it.
const MAX_WRAPPER: usize = 24;

/// What comes ahead of a closure that was inside it.
enum Step {
    Allocate(bool, Vec<Binding>),
    Compute(Box<Case>),
}

impl Simplifier<'_> {
    pub fn top_level(&mut self, members: Vec<Binding>, main: Var) {
        let members = self.recursive(members, Some(main));
        self.output.extend(members);
    }

    pub fn local_group(&mut self, Group { recursive, bindings, body }: Group, next: Continuation) -> Expr {
        let mut steps = Vec::new();
        if recursive {
            steps.push(Step::Allocate(true, self.recursive(bindings, None)));
        } else {
            bindings.into_iter().for_each(|binding| self.independent(binding, &mut steps));
        }
        let body = self.expression(body, next);
        steps.into_iter().rfold(body, |body, step| match step {
            Step::Allocate(recursive, bindings)
                if bindings.iter().any(|binding| self.used.contains(binding.variable)) =>
            {
                let_in(recursive, bindings, body)
            }
            Step::Allocate(..) => body,
            Step::Compute(case) => Expr::Case(Case { default: Some(body), ..*case }.into()),
        })
    }

    #[inline(never)]
    fn independent(&mut self, mut binding: Binding, steps: &mut Vec<Step>) {
        let (variable, occurrence) = (binding.variable, self.occurrences.of[binding.variable]);
        let is_movable = if binding.parameters.is_empty() {
            occurrence.is_run_once()
        } else {
            occurrence.count == 1 && occurrence.saturated == 1
        };
        if is_movable && !self.is_pinned(variable) && !self.frees_other_fields(&binding) {
            self.postponed.insert(variable, (binding, self.inlining.clone()));
            return;
        }
        let added = self.further_parameters(&binding, &[]);
        let extra = self.raise_arity(&mut binding, added);
        self.closure(&mut binding, extra);
        if !self.expose_value(&mut binding, steps, false) {
            self.learn(&binding);
            steps.push(Step::Allocate(false, vec![binding]));
        }
    }

    /// The small members go first, so that they can be inlined in the others. `main` is given for the top level.
    pub fn recursive(&mut self, mut members: Vec<Binding>, main: Option<Var>) -> Vec<Binding> {
        if members.len() > 1 {
            members.sort_by_cached_key(|member| size(&member.body, 100));
        }
        members.iter().for_each(|member| self.announce(member));
        let further = |member: &Binding| {
            if Some(member.variable) == main { Vec::new() } else { self.further_parameters(member, &members) }
        };
        let (further, mut raised): (Vec<_>, _) = (members.iter().map(further).collect(), Vec::new());
        for (member, added) in members.iter_mut().zip(further) {
            raised.push(self.raise_arity(member, added));
            self.announce(member);
        }
        let (mut cycles, mut finished) = (Cycles::among(&members), Vec::new());
        for (mut member, extra) in members.into_iter().zip(raised) {
            self.closure(&mut member, extra);
            let mut steps = Vec::new();
            // The uses that have been met keep the old name, so the binding stays even if it is only another name.
            if !self.expose_value(&mut member, &mut steps, true) {
                self.learn(&member);
                // Announcing it again withdraws its body, so that it is not inlined.
                if cycles.is_closed_by(&member, |variable| self.may_be_inlined(variable)) {
                    self.announce(&member);
                }
            }
            let floated = steps
                .into_iter()
                .flat_map(|step| if let Step::Allocate(_, bindings) = step { bindings } else { Vec::new() });
            for binding in floated.chain([member]) {
                if main.is_some() {
                    self.globals.insert(binding.variable);
                    self.remember_source(&binding);
                }
                finished.push(binding);
            }
        }
        for member in finished.iter().filter(|member| cycles.is_in_cycle(member.variable)) {
            if size(&member.body, MAX_WRAPPER) > MAX_WRAPPER {
                self.announce(member);
            }
        }
        finished
    }

    /// Whether it selects from a thunk that has other uses. It would keep all of that alive if it moved.
    fn frees_other_fields(&self, thunk: &Binding) -> bool {
        tools::selected(&thunk.body).filter(|_| thunk.updatable).is_some_and(|whole| {
            let is_unknown = matches!(self.knowledge(&self.resolve(whole.into())), Known::Nothing);
            is_unknown && self.occurrences.of[whole].count > 1 && !self.globals.contains(whole)
        })
    }

    fn is_pinned(&self, variable: Var) -> bool {
        self.tables.variables[variable].marks.noinline
    }

    /// The last `extra` parameters are new, and the body is yet to be applied to them.
    fn closure(&mut self, binding: &mut Binding, extra: usize) {
        let (site, was_reentrant) =
            (self.tables.variables[binding.variable].site, matches!(binding.form(), Form::Reentrant));
        let added = tools::atoms(&binding.parameters[binding.parameters.len() - extra..]);
        let next = if extra == 0 {
            Continuation::Return
        } else {
            Continuation::Apply(added.into(), site, Continuation::Return.into())
        };
        binding.body = self.expression(binding.body.take(), next);
        if was_reentrant && binding.is_value() && self.is_pinned(binding.variable) {
            binding.body = self.tables.case(
                Expr::Literal(Literal::Word(0)),
                Rep::Word,
                Vec::new(),
                Some(binding.body.take()),
                site,
            );
        }
    }

    /// A thunk that only allocates and does a little arithmetic is not worth making: those steps are taken at once.
    /// It tells whether the variable has become another name for something.
    fn expose_value(&mut self, binding: &mut Binding, steps: &mut Vec<Step>, is_recursive: bool) -> bool {
        if !binding.updatable || self.is_pinned(binding.variable) {
            return false;
        }
        let is_global = self.globals.contains(binding.variable);
        let (mut inner, mut count, limit) = (&binding.body, 0, if is_global { usize::MAX } else { MAX_EAGER_STEPS });
        while count < limit {
            inner = match inner {
                Expr::Let(group) => &group.body,
                Expr::Case(case) => match (&case.scrutinee, &case.default) {
                    (Expr::Primitive(primitive, operands, _), Some(rest))
                        if is_harmless(*primitive, operands) && case.alternatives.is_empty() && !is_recursive =>
                    {
                        rest
                    }
                    _ => break,
                },
                _ => break,
            };
            count += 1;
        }
        let other = match inner {
            Expr::Construct(..) => None,
            Expr::Apply(other, arguments, _)
                if arguments.is_empty() && self.tables.variables[*other].rep == Rep::Pointer =>
            {
                let is_value = !matches!(self.known[*other], Known::Nothing);
                if *other == binding.variable || !(is_value || count == 0 && self.liberties.shares_values) {
                    return false;
                }
                Some(*other)
            }
            _ => return false,
        };
        for _ in 0..count {
            binding.body = match binding.body.take() {
                Expr::Let(group) => {
                    steps.push(Step::Allocate(group.recursive, group.bindings));
                    group.body
                }
                Expr::Case(mut case) => {
                    let rest = case.default.take().expect("it was just looked at");
                    steps.push(Step::Compute(case));
                    rest
                }
                leaf => leaf,
            };
        }
        self.changes += 1;
        binding.updatable = other.is_some();
        self.replace(&[binding.variable], other.map(Atom::Var));
        other.is_some()
    }

    /// Notes what can be known of a closure before its body is simplified.
    fn announce(&mut self, binding: &Binding) {
        self.known[binding.variable] = match binding.form() {
            Form::Function => Known::Function(Function::opaque(binding, self.tables).into()),
            Form::Constructor(con, fields) => Known::Constructor(con, fields.into()),
            Form::Thunk | Form::Reentrant => Known::Nothing,
        };
    }

    fn learn(&mut self, binding: &Binding) {
        match binding.form() {
            Form::Function => self.known[binding.variable] = Known::Function(self.describe(binding).into()),
            Form::Thunk if self.always_fails(&binding.body) => _ = self.memory.failing.insert(binding.variable),
            _ => self.announce(binding),
        }
    }

    pub fn join(&mut self, Group { recursive, mut bindings, body }: Group, next: Continuation) -> Expr {
        if !recursive && bindings.len() == 1 && self.occurrences.of[bindings[0].variable].count == 1 {
            self.postponed.insert(bindings[0].variable, (bindings.remove(0), self.inlining.clone()));
            return self.expression(body, next);
        }
        bindings.iter().for_each(|point| self.tables.variables[point.variable].rep = Rep::Any);
        self.branching(next, |this, next| {
            for point in &mut bindings {
                let next = this.copy(&next);
                point.body = this.expression(point.body.take(), next);
                if !recursive {
                    this.learn_join_point(point);
                }
            }
            let body = this.expression(body, next);
            this.with_join_points(recursive, bindings, body)
        })
    }

    pub fn with_join_points(&self, recursive: bool, bindings: Vec<Binding>, body: Expr) -> Expr {
        let is_used = bindings.iter().any(|point| self.used.contains(point.variable));
        if is_used { Expr::Join(Group { recursive, bindings, body }.into()) } else { body }
    }
}
