//! The extensions that are other ways to write what Haskell has already.

use stgc_stg::source::Span;

use super::Resolver;
use super::blocks::pair;
use crate::ast::*;

impl Resolver<'_> {
    /// `[e | p | q]` is `[e | (ps, qs) <- zip [ps | p] [qs | q]]`, where `ps` is the variables that `p` binds.
    pub fn parallel(&mut self, element: Expr, branches: Vec<Vec<Statement>>, span: Span) -> Form {
        let mut zipped = None;
        for mut statements in branches {
            let variables = self.variables_of(&mut statements, span);
            let list = Expr { span, form: Form::Comprehension(variables.clone().into(), statements) };
            zipped = Some(match zipped {
                Some((pattern, lists)) => {
                    (pair(pattern, variables, span), self.wired("zip", span).applied_to(vec![lists, list], span))
                }
                None => (variables, list),
            });
        }
        Form::Comprehension(
            element.into(),
            zipped.map(|(pattern, lists)| Statement::Bind(pattern, lists)).into_iter().collect(),
        )
    }

    /// Under `MonadComprehensions`, `[e | x <- m, c]` is `do { x <- m; guard c; return e }`.
    pub fn monadic(&mut self, element: Expr, mut statements: Vec<Statement>) -> Form {
        let call = |name, argument: Expr| {
            let span = argument.span;
            self.wired(name, span).applied_to(vec![argument], span)
        };
        for statement in &mut statements {
            if let Statement::Plain(condition) = statement {
                *condition = call("guard", condition.take());
            }
        }
        statements.push(Statement::Plain(call("return", element)));
        Form::Do(statements)
    }

    /// Under `Strict`, a pattern has a bang unless it has a tilde, which it then loses.
    pub fn make_strict(&self, pattern: &mut Pattern) {
        match &mut pattern.form {
            _ if !self.extensions.has("Strict") => {}
            Form::Lazy(inner) => *pattern = inner.take(),
            Form::Bang(_) => {}
            _ => pattern.form = Form::Bang(pattern.take().into()),
        }
    }

    /// Under `Strict` a local variable is a pattern too, unless it is overloaded, and so a function.
    pub fn make_binding_strict(&self, binding: &mut Binding, signatures: &[(Name, TypeExpr)]) {
        if !self.extensions.has("Strict") {
            return;
        }
        let is_polymorphic = |name: &Name| {
            signatures.iter().any(|(own, ty)| own.text == name.text && matches!(ty.form, TypeForm::Forall { .. }))
        };
        if let Binding::Function(name, clauses) = binding
            && let [Clause { span, patterns, body }] = &clauses[..]
            && patterns.is_empty()
            && !is_polymorphic(name)
        {
            *binding = Binding::Pattern(name.expression(), body.clone(), *span, Vec::new());
        }
        if let Binding::Pattern(pattern, ..) = binding {
            self.make_strict(pattern);
        }
    }
}
