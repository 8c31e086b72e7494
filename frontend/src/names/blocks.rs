//! The blocks of `RecursiveDo` and `ApplicativeDo`, whose meaning depends on what each statement uses.

use stgc_stg::source::Span;

use super::{Resolver, patterns};
use crate::ast::*;

impl Resolver<'_> {
    /// Rewrites each `rec ss` to `vs <- mfix (\ ~vs -> do { ss; return vs })`, where `vs` is what `ss` binds.
    pub fn tie_knots(&mut self, statements: &mut [Statement]) {
        for statement in statements {
            let Statement::Plain(Expr { span, form: Form::Block(Block::Recursive, inner) }) = statement else {
                continue;
            };
            let (span, mut inner) = (*span, without_uses(std::mem::take(inner)));
            self.tie_knots(&mut inner);
            let variables = self.variables_of(&mut inner, span);
            inner.push(Statement::Plain(self.wired("return", span).applied_to(vec![variables.clone()], span)));
            let lazy = Expr { span, form: Form::Lazy(variables.clone().into()) };
            let knot = lambda(vec![lazy], Expr { span, form: Form::Do(inner) }, span);
            *statement = Statement::Bind(variables, self.wired("mfix", span).applied_to(vec![knot], span));
        }
    }

    /// `mdo` is `do`, with `rec` round each shortest run of statements that uses nothing from after it.
    pub fn segmented(&mut self, mut statements: Vec<(Statement, Uses)>) -> Form {
        let bound = self.bound_by_each(&mut statements);
        let last_used = |(index, (statement, uses)): (usize, &(Statement, Uses))| {
            let first = index + usize::from(!matches!(statement, Statement::Bind(..)));
            (first..bound.len()).rfind(|later| mentions(uses, &bound[*later]))
        };
        let reaches: Vec<Option<usize>> = statements.iter().enumerate().map(last_used).collect();
        let (mut block, mut segment, mut end) = (Vec::new(), Vec::new(), None);
        for (index, (statement, uses)) in statements.into_iter().enumerate() {
            end = end.max(reaches[index]);
            if end < Some(index) {
                block.push(statement);
                continue;
            }
            segment.push((statement, uses));
            if end == Some(index) {
                let form = Form::Block(Block::Recursive, std::mem::take(&mut segment));
                block.push(Statement::Plain(Expr { span: bound[index][0].span, form }));
            }
        }
        Form::Do(block)
    }

    /// `do { x <- a; y <- b; pure e }` is `fmap (\x y -> e) a <*> b`, if `b` does not use `x` and no pattern is strict.
    pub fn applicative(&mut self, mut statements: Vec<(Statement, Uses)>, span: Span) -> Form {
        let bound = self.bound_by_each(&mut statements);
        let [actions @ .., (Statement::Plain(last), _)] = &statements[..] else {
            unreachable!("it ends in an expression")
        };
        let independent = actions.iter().enumerate().map(|(index, (statement, uses))| match statement {
            _ if bound[..index].iter().any(|names| mentions(uses, names)) => None,
            Statement::Bind(pattern, action) if is_lazy(pattern) => Some((pattern.clone(), action.clone())),
            Statement::Plain(action) if !matches!(action.form, Form::Block(Block::Recursive, _)) => {
                Some((Expr { span, form: Form::Wildcard }, action.clone()))
            }
            _ => None,
        });
        let (Some(result), false) = (returned(last), actions.is_empty()) else {
            return Form::Do(without_uses(statements));
        };
        let Some((parameters, actions)): Option<(Vec<_>, Vec<_>)> = independent.collect() else {
            return Form::Do(without_uses(statements));
        };
        let function = parameters.into_iter().rfold(result, |body, parameter| lambda(vec![parameter], body, span));
        let apply = |left, (index, action)| {
            self.wired(if index == 0 { "fmap" } else { "<*>" }, span).applied_to(vec![left, action], span)
        };
        actions.into_iter().enumerate().fold(function, apply).form
    }

    /// Nested pairs of the variables that the statements bind, as a pattern or an expression.
    pub fn variables_of(&mut self, statements: &mut [Statement], span: Span) -> Expr {
        let mut names: Vec<Name> = Vec::new();
        for name in statements.iter_mut().flat_map(|statement| self.bound_by(statement)) {
            names.extend(names.iter().all(|known| known.text != name.text).then_some(name));
        }
        let unit = Expr { span, form: Form::Tuple(Vec::new()) };
        names.into_iter().map(Name::expression).reduce(|left, right| pair(left, right, span)).unwrap_or(unit)
    }

    fn bound_by_each(&mut self, statements: &mut [(Statement, Uses)]) -> Vec<Vec<Name>> {
        statements.iter_mut().map(|(statement, _)| self.bound_by(statement)).collect()
    }

    fn bound_by(&mut self, statement: &mut Statement) -> Vec<Name> {
        let mut of_pattern = |pattern: &mut Pattern| -> Vec<Name> {
            self.expand_wildcards(pattern);
            patterns::binders([pattern]).into_iter().map(|name| *name).collect()
        };
        match statement {
            Statement::Bind(pattern, _) => of_pattern(pattern),
            Statement::Let(group) => (group.bindings.iter_mut())
                .flat_map(|binding| match binding {
                    Binding::Function(name, _) => vec![*name],
                    Binding::Pattern(pattern, ..) => of_pattern(pattern),
                })
                .collect(),
            Statement::Plain(Expr { form: Form::Block(Block::Recursive, inner), .. }) => {
                self.bound_by_each(inner).concat()
            }
            Statement::Plain(_) => Vec::new(),
        }
    }
}

pub fn pair(left: Expr, right: Expr, span: Span) -> Expr {
    Expr { span, form: Form::Tuple(vec![Some(left), Some(right)]) }
}

fn lambda(parameters: Vec<Pattern>, body: Expr, span: Span) -> Expr {
    Expr { span, form: Form::Lambda(vec![Clause::plain(parameters, body, span)], "lambda") }
}

fn without_uses(statements: Vec<(Statement, Uses)>) -> Vec<Statement> {
    statements.into_iter().map(|(statement, _)| statement).collect()
}

fn mentions(uses: &Uses, names: &[Name]) -> bool {
    names.iter().any(|name| uses.iter().any(|used| *used == name.text || &**used == ".."))
}

fn is_lazy(pattern: &Pattern) -> bool {
    match &pattern.form {
        Form::Name(name) => !name.text.is_constructor(),
        Form::Typed(inner, _) => is_lazy(inner),
        form => matches!(form, Form::Wildcard | Form::Lazy(_)),
    }
}

/// The `e` of `pure e` or `pure $ e`, or of the same with `return`.
fn returned(last: &Expr) -> Option<Expr> {
    let is_pure = |head: &Expr| matches!(head.form, Form::Name(name) if matches!(&*name.text, "pure" | "return"));
    match &last.form {
        Form::Apply(head, arguments) if let [only] = &arguments[..] => is_pure(head).then(|| only.clone()),
        Form::Operators(links) if let [Link::Operand(head), Link::Operator(operator), rest @ ..] = &links[..] => {
            let form = Form::Operators(rest.into());
            (is_pure(head) && &*operator.text == "$").then_some(Expr { span: last.span, form })
        }
        _ => None,
    }
}
