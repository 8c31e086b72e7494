//! The three kinds of statement: guards, those of `do`, and those of a comprehension.

use stgc_stg::diagnostic::MAX_ERRORS;
use stgc_stg::source::Span;

use super::Checker;
use super::bindings::Elaborated;
use super::solve::Origin;
use crate::ast::{Body, Clause, Expr, Form, Statement, Target, cover};
use crate::core::{Core, Pattern, Row};
use crate::types::{Predicate, Type};

/// A statement that has been checked. The code is then built from the last one back, so a long block takes no stack.
enum Step {
    /// With where the pattern is.
    Bind(Pattern, Core, Span),
    Let(Vec<Elaborated>),
    Plain(Core, Span),
}

impl Checker<'_> {
    /// `source` makes the type that a pattern's values come from, and `plain` checks a statement without one.
    /// A lazy pattern that fails names `whole`, or else its own statement.
    fn steps(
        &mut self,
        statements: &[Statement],
        whole: Option<Span>,
        source: impl Fn(Type) -> Type,
        plain: impl Fn(&mut Self, &Expr) -> Core,
    ) -> Vec<Step> {
        let steps = statements.iter().map(|statement| match statement {
            Statement::Bind(pattern, expression) => {
                let element = self.fresh();
                let core =
                    self.check_as(expression, &source(element.clone()), |_| "this is what `<-` draws from".into());
                self.enclosing = whole.unwrap_or(cover(pattern.span, expression.span));
                Step::Bind(self.pattern(pattern, &element), core, pattern.span)
            }
            Statement::Let(bindings) => Step::Let(self.local_bindings(bindings)),
            Statement::Plain(expression) => Step::Plain(plain(self, expression), expression.span),
        });
        steps.collect()
    }

    /// It ends in `Fail` where no guard holds.
    pub fn body(&mut self, body: &Body, ty: &Type) -> Core {
        let groups = body.wheres.as_ref().map(|bindings| self.local_bindings(bindings)).unwrap_or_default();
        let mut rows: Vec<Row> = body
            .branches
            .iter()
            .map(|(guards, result)| Row { patterns: Vec::new(), body: self.guarded(guards, result, ty) })
            .collect();
        let core = if rows.len() == 1 {
            rows.remove(0).body
        } else {
            Core::Match { subjects: Vec::new(), rows, otherwise: Core::Fail.into() }
        };
        self.wrap(groups, core)
    }

    /// Gives `reason` as the hint of the errors since `first` that are in a whole result of these clauses.
    pub fn explain_results(&mut self, first: usize, clauses: &[Clause], reason: impl Fn(&Self) -> String) {
        for index in (first..self.errors.len()).take(MAX_ERRORS) {
            let mut results = clauses.iter().flat_map(|clause| &clause.body.branches);
            if self.errors[index].hint.is_none() && results.any(|(_, result)| result.span == self.errors[index].span) {
                self.errors[index].hint = Some(reason(self));
            }
        }
    }

    fn guarded(&mut self, guards: &[Statement], result: &Expr, ty: &Type) -> Core {
        let is_true = |target: Target| {
            ["otherwise", "True"].into_iter().any(|name| target == Target::Value(self.world.value_named(name)))
        };
        if matches!(guards, [Statement::Plain(Expr { form: Form::Name(name), .. })] if is_true(name.target))
            || guards.is_empty()
        {
            return self.check(result, ty);
        }
        let outer = self.save();
        let steps = self.steps(guards, None, |element| element, Self::condition);
        let result = self.check(result, ty);
        self.restore(outer);
        steps.into_iter().rfold(result, |rest, step| match step {
            Step::Bind(pattern, source, _) => Core::case(source, [(pattern, rest)], Core::Fail),
            Step::Let(groups) => self.wrap(groups, rest),
            Step::Plain(condition, _) => Core::case(condition, [(self.truth("True"), rest)], Core::Fail),
        })
    }

    #[inline(never)]
    pub fn do_block(&mut self, statements: &[Statement], ty: &Type, span: Span) -> Core {
        let Some((Statement::Plain(last), earlier)) = statements.split_last() else {
            unreachable!("a block ends in an expression")
        };
        let (monad, result, outer) = (self.fresh(), self.fresh(), self.save());
        let (mut dictionary, mut ty) = (Core::Fail, ty.clone());
        if earlier.iter().any(|statement| !matches!(statement, Statement::Let(_))) {
            let action = monad.clone().apply(result);
            if let Err(mismatch) = self.unify(&action, &ty) {
                self.mismatch(span, mismatch, &action, &ty);
                ty = action;
            }
            dictionary = self.want(
                Predicate::new(self.world.type_named("Monad"), monad.clone()),
                span,
                Origin::Syntax("this `do` block"),
            );
        }
        let action = |this: &mut Self, action: &Expr| {
            let ty = monad.clone().apply(this.fresh());
            this.check_as(action, &ty, |_| "all statements of a `do` block are in one monad".into())
        };
        let steps = self.steps(earlier, None, |element| monad.clone().apply(element), action);
        let last = self.check_as(last, &ty, |_| "the last statement is the result of its `do` block".into());
        self.restore(outer);
        steps.into_iter().rfold(last, |rest, step| match step {
            Step::Bind(pattern, action, span) => {
                let continuation = self.continuation(pattern, rest, &monad, span);
                self.at(span, self.wired(">>=").apply(vec![dictionary.clone(), action, continuation]))
            }
            Step::Let(groups) => self.wrap(groups, rest),
            Step::Plain(action, span) => self.at(span, self.wired(">>").apply(vec![dictionary.clone(), action, rest])),
        })
    }

    fn continuation(&mut self, pattern: Pattern, rest: Core, monad: &Type, span: Span) -> Core {
        let mut failure = Core::Fail;
        match &pattern {
            Pattern::Bind(local, inner) if matches!(**inner, Pattern::Wildcard) => {
                return Core::Lambda(vec![*local], rest.into());
            }
            _ if self.can_fail(&pattern) => {
                let message = Core::string(format!("Pattern match failure in do expression at {}", self.range(span)));
                failure = self
                    .method("MonadFail", "fail", monad, span, Origin::Syntax("this pattern can fail, and so"))
                    .apply(vec![message]);
            }
            _ => {}
        }
        let value = self.local("result");
        Core::Lambda(vec![value], Core::case(Core::Local(value), [(pattern, rest)], failure).into())
    }

    /// Each generator is a fold that puts its elements in front of what follows, so no list is built but the result.
    #[inline(never)]
    pub fn comprehension(&mut self, element: &Expr, statements: &[Statement], ty: &Type, span: Span) -> Core {
        let (element_type, outer) = (self.element_type(span, ty), self.save());
        let steps = self.steps(statements, Some(span), Type::list, Self::condition);
        let element = self.check(element, &element_type);
        self.restore(outer);
        // For each step, what follows the elements that it gives: the end, or the rest of the generator round it.
        let (prepend, mut ends) = (self.local("step"), vec![self.local("end")]);
        for step in &steps {
            ends.push(if matches!(step, Step::Bind(..)) { self.local("rest") } else { ends[ends.len() - 1] });
        }
        let after = |index: usize| Core::Local(ends[index]);
        let innermost = Core::Local(prepend).apply(vec![element, after(steps.len())]);
        let fold = steps.into_iter().enumerate().rfold(innermost, |inner, (index, step)| match step {
            Step::Bind(pattern, source, _) => {
                let item = self.local("item");
                let matched = Core::case(Core::Local(item), [(pattern, inner)], after(index + 1));
                let each = Core::Lambda(vec![item, ends[index + 1]], matched.into());
                self.wired("foldList").apply(vec![each, after(index), source])
            }
            Step::Plain(condition, _) => {
                Core::case(condition, [(self.truth("True"), inner), (self.truth("False"), after(index))], Core::Fail)
            }
            Step::Let(groups) => self.wrap(groups, inner),
        });
        let stream = self.wired("once").apply(vec![Core::Lambda(vec![prepend, ends[0]], fold.into())]);
        self.at(span, self.wired("build").apply(vec![stream]))
    }
}
