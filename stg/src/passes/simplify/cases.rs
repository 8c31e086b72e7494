//! A value meets its alternatives. See "Continuations" in the parent module.

use super::{Continuation, Known, Simplifier, unreachable_at};
use crate::passes::tools::{self, Renamer, is_harmless, let_in};
use crate::syntax::*;

/// A `case` with more alternatives than this is not copied, even with only jumps in it.
const MAX_COPIED_ALTERNATIVES: usize = 8;

impl Simplifier<'_> {
    pub fn select(&mut self, scrutinee: Expr, mut case: Box<Case>, next: Continuation) -> Expr {
        let (binder, site) = (case.binder, case.site);
        let atom = match &scrutinee {
            Expr::Apply(variable, arguments, _) if arguments.is_empty() => Some(Atom::Var(*variable)),
            Expr::Literal(literal) => Some(Atom::Literal(literal.clone())),
            _ => None,
        };
        let value = atom
            .clone()
            .filter(|atom| self.tables.rep_of(atom) != Rep::Pointer || !matches!(self.knowledge(atom), Known::Nothing));
        match (scrutinee, value) {
            (Expr::Tuple(components), _) => self.choose(*case, Some(Pattern::Tuple), &components, next),
            (Expr::Construct(con, fields, site), _) => {
                self.known[binder] = Known::Constructor(con, fields.to_vec().into());
                let body = self.choose(*case, Some(Pattern::Constructor(con)), &fields, next);
                let allocation = self
                    .used
                    .contains(binder)
                    .then(|| Binding::plain(binder, Vec::new(), self.emit(Expr::Construct(con, fields, site))));
                let_in(false, allocation.into_iter().collect(), body)
            }
            (_, Some(value))
                if case.tuple_alternative().is_some()
                    || self.tables.rep_of(&value) != self.tables.variables[binder].rep =>
            {
                unreachable_at(site)
            }
            (scrutinee, Some(value)) => {
                self.replace(&[binder], [value.clone()]);
                match (&value, self.knowledge(&value).clone()) {
                    (_, Known::Constructor(con, fields)) => {
                        self.choose(*case, Some(Pattern::Constructor(con)), &fields, next)
                    }
                    (Atom::Literal(Literal::Word(word)), _) => {
                        self.choose(*case, Some(Pattern::Word(*word)), &[], next)
                    }
                    (Atom::Var(variable), _) if !case.alternatives.is_empty() => {
                        case.scrutinee = scrutinee;
                        self.branch(case, *variable, None, next)
                    }
                    _ => self.choose(*case, None, &[], next),
                }
            }
            (scrutinee, None) => {
                case.scrutinee = scrutinee;
                let evaluated = atom
                    .and_then(|atom| atom.variable())
                    .filter(|variable| self.liberties.shares_values && !self.globals.contains(*variable));
                self.branch(case, binder, evaluated, next)
            }
        }
    }

    /// Goes straight to the alternative for a value that is known.
    fn choose(&mut self, case: Case, pattern: Option<Pattern>, fields: &[Atom], next: Continuation) -> Expr {
        self.changes += 1;
        let Case { alternatives, default, site, .. } = case;
        match (alternatives.into_iter().find(|alternative| Some(alternative.pattern) == pattern), default) {
            (Some(chosen), _)
                if chosen
                    .fields
                    .iter()
                    .map(|field| self.tables.variables[*field].rep)
                    .eq(fields.iter().map(|field| self.tables.rep_of(field))) =>
            {
                self.replace(&chosen.fields, fields.iter().cloned());
                self.expression(chosen.body, next)
            }
            (None, Some(default)) if pattern != Some(Pattern::Tuple) => self.expression(default, next),
            _ => unreachable_at(site),
        }
    }

    /// Keeps the `case`. `whole` names its value in the alternatives, where it also stands for `evaluated`.
    fn branch(&mut self, mut case: Box<Case>, whole: Var, evaluated: Option<Var>, next: Continuation) -> Expr {
        let has_several = case.branches().count() > 1;
        let finish = |this: &mut Self, next| {
            this.alternatives(&mut case, whole, evaluated, next);
            this.tidy(case, whole)
        };
        if has_several { self.branching(next, finish) } else { finish(self, next) }
    }

    fn alternatives(&mut self, case: &mut Case, whole: Var, evaluated: Option<Var>, next: Continuation) {
        let (mut next, mut left, is_pointer) =
            (Some(next), case.branches().count(), self.tables.variables[whole].rep == Rep::Pointer);
        let alternatives = case
            .alternatives
            .iter_mut()
            .map(|alternative| (Some(alternative.pattern), &alternative.fields[..], &mut alternative.body));
        for (pattern, fields, body) in
            alternatives.chain(case.default.iter_mut().map(|default| (None, &[][..], default)))
        {
            let mark = self.undo.len();
            match pattern {
                Some(Pattern::Constructor(con)) => {
                    let strict =
                        self.tables.constructors[con].fields.iter().zip(fields).filter(|(field, _)| field.strict);
                    strict.for_each(|(_, variable)| self.known[*variable] = Known::Evaluated);
                    self.suppose(whole, Known::Constructor(con, tools::atoms(fields).into()));
                }
                Some(Pattern::Word(word)) => self.suppose(whole, Known::Replaced(Atom::word(word))),
                None if is_pointer && matches!(self.known[whole], Known::Nothing) => {
                    self.suppose(whole, Known::Evaluated)
                }
                Some(Pattern::Tuple) | None => {}
            }
            evaluated
                .filter(|_| pattern != Some(Pattern::Tuple))
                .into_iter()
                .for_each(|variable| self.suppose(variable, Known::Replaced(whole.into())));
            left -= 1;
            let own = if left == 0 { next.take() } else { next.as_ref().map(|next| self.copy(next)) };
            *body = self.expression(body.take(), own.expect("the last branch takes it"));
            self.undo.drain(mark..).rev().for_each(|(variable, known)| self.known[variable] = known);
        }
    }

    fn suppose(&mut self, variable: Var, known: Known) {
        self.undo.push((variable, std::mem::replace(&mut self.known[variable], known)));
    }

    /// Improves a `case` whose parts have been simplified.
    #[inline(never)]
    fn tidy(&mut self, mut case: Box<Case>, whole: Var) -> Expr {
        let is_whole = |expression: &Expr| matches!(expression, Expr::Apply(variable, arguments, _) if *variable == whole && arguments.is_empty());
        // The inner binder has been replaced by `whole`.
        if let Some(Expr::Case(inner)) =
            case.default.take_if(|default| matches!(default, Expr::Case(inner) if is_whole(&inner.scrutinee)))
        {
            let covered: rustc_hash::FxHashSet<Pattern> =
                case.alternatives.iter().map(|alternative| alternative.pattern).collect();
            case.alternatives
                .extend(inner.alternatives.into_iter().filter(|alternative| !covered.contains(&alternative.pattern)));
            case.default = inner.default;
        }
        if let Some(Alternative { pattern: Pattern::Constructor(con), .. }) = case.alternatives.first()
            && self.tables.family_size(*con) == case.alternatives.len()
        {
            case.default = None;
        }
        let is_idle = matches!(&case.scrutinee, Expr::Primitive(primitive, operands, _) if is_harmless(*primitive, operands))
            && !self.used.contains(case.binder);
        match (&case.alternatives[..], &mut case.default) {
            ([], Some(default)) if is_idle => default.take(),
            ([], Some(default)) if is_whole(default) => self.emit(case.scrutinee),
            ([Alternative { pattern: Pattern::Tuple, fields, body: Expr::Tuple(atoms) }], _)
                if tools::atoms(fields) == *atoms =>
            {
                self.emit(case.scrutinee)
            }
            _ => {
                self.used.extend(case.scrutinee.mentions());
                Expr::Case(case)
            }
        }
    }

    /// Gives `work` a continuation that it may `copy`, and puts the join points that this needs round its result.
    pub fn branching(&mut self, next: Continuation, work: impl FnOnce(&mut Self, Continuation) -> Expr) -> Expr {
        let mut points = Vec::new();
        let next = self.shrink(next, &mut points);
        let body = work(self, next);
        points.into_iter().rfold(body, |body, point| self.with_join_points(false, vec![point], body))
    }

    fn shrink(&mut self, next: Continuation, points: &mut Vec<Binding>) -> Continuation {
        let (mut case, inlining, mut next) = match next {
            Continuation::Select(case, inlining, next) => (case, inlining, *next),
            Continuation::Apply(arguments, site, next) => {
                return Continuation::Apply(arguments, site, self.shrink(*next, points).into());
            }
            small => return small,
        };
        if case.alternatives.len() > MAX_COPIED_ALTERNATIVES {
            let (value, site) = (self.tables.copy(case.binder), case.site);
            case.scrutinee = Expr::variable(value, site);
            case = Case {
                scrutinee: Expr::Tuple([].into()),
                binder: value,
                alternatives: Vec::new(),
                default: Some(Expr::Case(case)),
                site,
            }
            .into();
        } else if case.branches().count() > 1 {
            next = self.shrink(next, points);
        }
        let (outer, binder) = (std::mem::replace(&mut self.inlining, inlining), case.binder);
        self.alternatives(&mut case, binder, None, next);
        self.inlining = outer;
        // The join points take over the old variables, and the small case gets new ones.
        let mut has_point = false;
        let alternatives = case
            .alternatives
            .iter_mut()
            .map(|alternative| (Some(alternative.pattern), &alternative.fields[..], &mut alternative.body));
        for (pattern, fields, body) in
            alternatives.chain(case.default.iter_mut().map(|default| (None, &[][..], default)))
        {
            if !body.is_leaf() {
                let mut point = self.outline(binder, pattern, fields, body);
                // Several alternatives may use the binder, and a variable is bound in only one place.
                if self.used.contains(binder) && std::mem::replace(&mut has_point, true) {
                    Renamer::new(self.tables).lambda(&mut point);
                }
                points.push(point);
            }
        }
        Continuation::Small(self.copy_case(&case))
    }

    /// Moves the body of an alternative to a join point, and leaves a jump.
    fn outline(&mut self, binder: Var, pattern: Option<Pattern>, fields: &[Var], body: &mut Expr) -> Binding {
        let site = self.tables.variables[binder].site;
        let whole = Some(binder).filter(|_| !matches!(pattern, Some(Pattern::Tuple | Pattern::Word(_))));
        let passed: Vec<Var> =
            whole.into_iter().chain(fields.iter().copied()).filter(|variable| self.used.contains(*variable)).collect();
        let label = self.tables.fresh("join", Rep::Any, site);
        self.occurrences.of[label].is_label = true;
        let mut point =
            Binding::plain(label, passed.clone(), std::mem::replace(body, Expr::Jump(label, tools::atoms(&passed))));
        for parameter in &mut point.parameters {
            let is_evaluated = *parameter == binder && self.tables.variables[binder].rep == Rep::Pointer
                || matches!(self.known[*parameter], Known::Evaluated);
            if is_evaluated {
                let value = std::mem::replace(parameter, self.tables.copy(*parameter));
                point.body = Expr::variable(*parameter, site).then(value, point.body.take(), site);
            }
        }
        point
    }

    pub fn copy(&mut self, next: &Continuation) -> Continuation {
        match next {
            Continuation::Return => Continuation::Return,
            Continuation::Apply(arguments, site, next) => {
                Continuation::Apply(arguments.clone(), *site, self.copy(next).into())
            }
            Continuation::Small(case) => Continuation::Small(self.copy_case(case)),
            Continuation::Select(..) => unreachable!("`branching` has made it small"),
        }
    }

    fn copy_case(&mut self, case: &Case) -> Box<Case> {
        let mut copy = Box::new(case.clone());
        Renamer::new(self.tables).case(&mut copy);
        copy
    }
}
