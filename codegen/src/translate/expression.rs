//! `eval`: the code of each kind of expression.

use cranelift_codegen::ir::{Type, Value, types::I64};
use stgc_stg::analysis::reach::Node;
use stgc_stg::primitive::Operation;
use stgc_stg::syntax::*;

use super::Translator;

/// What becomes of an expression's value.
pub struct Continuation {
    /// The types that it takes. With none, the expression is in tail position.
    pub takes: Option<Vec<Type>>,
    /// The point that gets the value, unless the caller of `leaf` does.
    pub point: Option<Var>,
    /// The variables and top-level thunks that it needs.
    pub live: Vec<Var>,
    pub reach: Option<Node>,
}

impl Continuation {
    pub const TAIL: Continuation = Continuation { takes: None, point: None, live: Vec::new(), reach: None };

    pub fn discard() -> Continuation {
        Continuation { takes: Some(Vec::new()), ..Continuation::TAIL }
    }

    /// For a step towards this continuation that gives a pointer, after which these atoms are needed too.
    pub fn before(&self, atoms: &[Atom], reach: Option<Node>) -> Continuation {
        let live = self.with(atoms.iter().filter_map(Atom::variable)).collect();
        Continuation { takes: Some(vec![I64]), point: None, live, reach }
    }

    pub fn with(&self, variables: impl IntoIterator<Item = Var>) -> impl Iterator<Item = Var> {
        self.live.iter().copied().chain(variables)
    }
}

/// The values that an expression has given, or none if control has gone elsewhere.
pub type Outcome = Option<Vec<Value>>;

impl<'p> Translator<'_, 'p> {
    pub fn expression(&mut self, expression: &'p Expr, next: &Continuation) {
        expression.site().into_iter().for_each(|site| self.place(site));
        match expression {
            Expr::Let(group) => self.allocate_run(group, next),
            Expr::Join(group) => self.join(group, next),
            Expr::Case(case) if let Some((subject, lazy, eager)) = self.speculation(case) => {
                self.speculate(case, subject, [lazy, eager], next)
            }
            Expr::Case(case) => self.case(case, next),
            Expr::Jump(label, atoms) => {
                let arguments = self.atoms(atoms);
                self.jump_to_point(*label, arguments);
            }
            Expr::Primitive(primitive, atoms, _) if primitive.operation == Operation::Catch => self.catch(atoms, next),
            leaf => {
                let outcome = self.leaf(leaf, next);
                self.deliver(outcome, next);
            }
        }
    }

    #[inline(never)]
    fn leaf(&mut self, leaf: &'p Expr, next: &Continuation) -> Outcome {
        match leaf {
            Expr::Apply(variable, atoms, _) if atoms.is_empty() => self.variable(*variable, next),
            Expr::Apply(function, atoms, _) => self.apply(*function, atoms, next),
            Expr::Construct(con, atoms, site) => Some(vec![self.construct(*con, atoms, *site, next)]),
            Expr::Primitive(primitive, atoms, site) => self.primitive(*primitive, atoms, *site, next),
            Expr::Tuple(atoms) => Some(self.atoms(atoms)),
            Expr::Literal(literal) => Some(self.atoms(&[Atom::Literal(literal.clone())])),
            Expr::Let(_) | Expr::Join(_) | Expr::Case(_) | Expr::Jump(..) => unreachable!("these give no one outcome"),
        }
    }

    /// `return`
    pub fn deliver(&mut self, outcome: Outcome, next: &Continuation) {
        let Some(values) = outcome else { return };
        match (next.point, self.results) {
            (Some(point), _) => self.jump_to_point(point, values),
            (None, Some(_)) => self.return_(&values),
            (None, None) => {
                let first = if let Some(first) = values.first() { self.bits_of(*first) } else { self.word(0) };
                self.store_overflow(values.get(1..).unwrap_or_default());
                self.return_(&[first]);
            }
        }
    }

    fn variable(&mut self, variable: Var, next: &Continuation) -> Outcome {
        let values = self.atoms(&[variable.into()]);
        if self.facts.rep(variable) != Rep::Pointer || self.is_evaluated(variable) {
            return Some(values);
        }
        if next.takes.is_none() {
            self.enter_last(values[0]);
            return None;
        }
        // Where its value takes the variable's place, that need not be saved.
        let replaced = self.is_replaced(variable).then(|| self.canonical(variable));
        let live: Vec<Var> = next.with([]).filter(|other| Some(self.canonical(*other)) != replaced).collect();
        self.retain(live);
        let value = self.reaching(next.reach, |this| this.enter(values[0]));
        replaced.into_iter().for_each(|variable| self.note_evaluated(variable, value));
        Some(vec![value])
    }

    /// Whether a variable that has been scrutinised holds its value from then on.
    fn is_replaced(&self, variable: Var) -> bool {
        let is_stable = !self.facts.has_reentrant_closures || self.facts.rep(variable) != Rep::Pointer;
        !self.facts.free.is_global(variable) && (is_stable || self.is_evaluated(variable))
    }

    /// Translates `code` as if only `reach` could follow.
    pub fn reaching<T>(&mut self, reach: Option<Node>, code: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.reach, reach);
        let result = code(self);
        self.reach = outer;
        result
    }

    /// `push-alternatives`: what the alternatives need stays live while the scrutinee is evaluated.
    fn case(&mut self, case: &'p Case, next: &Continuation) {
        let binders = case.tuple_alternative().map_or(std::slice::from_ref(&case.binder), |tuple| &tuple.fields);
        let takes = self.types_of(binders);
        let mut live: Vec<Var> = next.with(self.facts.free.of_alternatives(case).iter().copied()).collect();
        live.sort_unstable();
        live.dedup();
        let reach = self.facts.reach.of_code(case.binder);
        let mut inner = Continuation { takes: Some(takes.clone()), point: None, live, reach };
        let is_catch =
            matches!(case.scrutinee, Expr::Primitive(primitive, ..) if primitive.operation == Operation::Catch);
        let outcome = if case.scrutinee.is_leaf() && !is_catch {
            case.scrutinee.site().into_iter().for_each(|site| self.place(site));
            self.leaf(&case.scrutinee, &inner)
        } else {
            inner.point = Some(case.binder);
            self.declare_point(case.binder, takes.clone(), inner.with([]));
            self.expression(&case.scrutinee, &inner);
            self.resume_at(case.binder)
        };
        let Some(values) = outcome else { return };
        if self.types(&values) != takes {
            return self.unreachable();
        }
        match &case.scrutinee {
            Expr::Apply(variable, atoms, _) if atoms.is_empty() && self.is_replaced(*variable) => {
                self.synonyms.insert(case.binder, self.canonical(*variable));
            }
            _ => self.define_all(binders, &values),
        }
        self.retain(inner.with(binders.iter().copied()));
        drop(inner);
        self.reaching(reach, |this| this.select(case, values.first().copied(), next));
    }

    /// The variable that a `case` tests for being evaluated, and its branches for no and yes.
    fn speculation(&self, case: &'p Case) -> Option<(Var, &'p Expr, &'p Expr)> {
        let (Expr::Primitive(primitive, operands, _), [lazy]) = (&case.scrutinee, &case.alternatives[..]) else {
            return None;
        };
        let is_test = primitive.operation == Operation::IsEvaluated && lazy.pattern == Pattern::Word(0);
        let subject = operands.first()?.variable().filter(|subject| is_test && self.is_replaced(*subject))?;
        Some((subject, &lazy.body, case.default.as_ref().filter(|_| !self.facts.free.is_used(case.binder))?))
    }

    /// Where the test succeeds, the value that it has found takes the variable's place.
    #[inline(never)]
    fn speculate(&mut self, case: &'p Case, subject: Var, [lazy, eager]: [&'p Expr; 2], next: &Continuation) {
        let (pointer, found) = (self.local(subject), self.block_with(&[I64]));
        self.retain(next.with(self.facts.free.of_alternatives(case).iter().copied()));
        self.leave_if_evaluated(pointer, found);
        let locals = self.locals.clone();
        self.expression(lazy, next);
        self.locals = locals;
        let value = self.switch_to(found)[0];
        self.note_evaluated(subject, value);
        self.expression(eager, next);
    }

    /// `declare-join`: a join point is a block.
    fn join(&mut self, group: &'p Group, next: &Continuation) {
        for point in &group.bindings {
            let live = next.with(self.facts.free.of_join_point(point.variable).iter().copied());
            self.declare_point(point.variable, self.types_of(&point.parameters), live);
        }
        self.expression(&group.body, next);
        // In a recursive group, the first jump to one point may be in another.
        let mut waiting: Vec<&Binding> = group.bindings.iter().collect();
        let mut before = usize::MAX;
        while waiting.len() < std::mem::replace(&mut before, waiting.len()) {
            waiting.retain(|point| {
                let Some(values) = self.resume_at(point.variable) else { return true };
                self.define_all(&point.parameters, &values);
                self.reaching(self.facts.reach.of_code(point.variable), |this| this.expression(&point.body, next));
                false
            });
        }
    }
}
