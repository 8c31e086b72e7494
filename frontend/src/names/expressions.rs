//! Names in expressions.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Resolver;
use crate::ast::*;
use crate::world::{PatternSynonym, Role, ValueId};

impl Resolver<'_> {
    pub fn expression(&mut self, expression: &mut Expr) {
        let is_overloaded = expression.is_list_syntax() && self.extensions.has("OverloadedLists");
        match &mut expression.form {
            Form::Name(name) => {
                self.value(name);
                self.check_builds(name);
            }
            Form::Literal(_) | Form::MissingField(_) => {}
            Form::Apply(head, arguments) => {
                [&mut **head].into_iter().chain(arguments).for_each(|part| self.expression(part))
            }
            Form::Lambda(clauses, _) => clauses.iter_mut().for_each(|clause| self.clause(clause)),
            Form::Let(bindings, body) => self.scoped(|this| {
                this.local_bindings(bindings);
                this.expression(body);
            }),
            Form::If(parts) => parts.iter_mut().for_each(|part| self.expression(part)),
            Form::Case(subject, clauses, _) => {
                self.expression(subject);
                clauses.iter_mut().for_each(|clause| self.clause(clause));
            }
            Form::Do(statements) => {
                self.tie_knots(statements);
                self.statements(statements, None);
            }
            Form::List(elements) => elements.iter_mut().for_each(|element| self.expression(element)),
            Form::Comprehension(element, statements) if !self.extensions.has("MonadComprehensions") => {
                self.statements(statements, Some(element))
            }
            Form::Typed(inner, ty) => {
                self.local_signature(ty);
                self.scoped(|this| {
                    this.reveal_explicit(ty);
                    this.expression(inner);
                });
            }
            Form::TypeArgument(ty) => self.with_wildcards(|this| this.type_expression(ty)),
            Form::Wildcard => self.error(expression.span, "`_` can stand only in a pattern"),
            Form::As(..) => self.error(expression.span, "`@` can stand only in a pattern"),
            Form::Lazy(_) | Form::Bang(_) | Form::View(_) => {
                self.error(expression.span, "this can stand only in a pattern")
            }
            _ => self.rewrite(expression),
        }
        if is_overloaded {
            *expression = self.wired("fromList", expression.span).applied_to(vec![expression.take()], expression.span);
        }
    }

    fn check_builds(&mut self, name: &Name) {
        if let Target::Value(id) = name.target
            && let Role::Synonym(PatternSynonym { has_builder: false, .. }) = self.world[id].role
        {
            let error = Diagnostic::new(name.span, format!("the pattern synonym `{name}` can stand only in a pattern"));
            self.errors.push(error.hint("it is defined with `<-`, and has no `where`"));
        }
    }

    #[inline(never)]
    fn rewrite(&mut self, expression: &mut Expr) {
        let span = expression.span;
        expression.form = match expression.take().form {
            Form::Operators(links) => self.associate(links).form,
            Form::Section(links) => self.section(links, span).form,
            Form::Range(function, bounds) => self.wired(function, span).applied_to(bounds, span).form,
            Form::Block(Block::Applicative, statements) => self.applicative(statements, span),
            Form::Block(_, statements) => self.segmented(statements),
            Form::Parallel(element, branches) => self.parallel(*element, branches, span),
            Form::Comprehension(element, statements) => self.monadic(*element, statements),
            Form::Tuple(components) => return *expression = self.tuple_section(components, span),
            Form::Record(mut head, mut fields, wildcard) if matches!(head.form, Form::Name(name) if name.text.is_constructor()) =>
            {
                let omitted = wildcard.map(|span| self.omitted_fields(&mut head, &fields, span)).unwrap_or_default();
                fields.extend(omitted.into_iter().filter(|(label, _)| self.locals.contains_key(&label.text)));
                let Some((id, fields)) = self.positional(&mut head, fields) else { return };
                self.construction(id, fields, span).form
            }
            Form::Record(_, _, Some(wildcard)) => return self.error(wildcard, "an update cannot have `..`"),
            Form::Record(record, fields, _) => return *expression = self.update(*record, fields, span),
            form => form,
        };
        self.expression(expression);
    }

    pub fn clause(&mut self, clause: &mut Clause) {
        self.scoped(|this| {
            this.bind_patterns(&mut clause.patterns);
            this.body(&mut clause.body);
        });
    }

    pub fn body(&mut self, body: &mut Body) {
        self.scoped(|this| {
            body.wheres.iter_mut().for_each(|bindings| this.local_bindings(bindings));
            body.branches.iter_mut().for_each(|(guards, result)| this.statements(guards, Some(result)));
        });
    }

    fn statements(&mut self, statements: &mut [Statement], last: Option<&mut Expr>) {
        self.scoped(|this| {
            for statement in statements {
                match statement {
                    Statement::Bind(pattern, source) => {
                        this.expression(source);
                        this.bind_patterns(std::slice::from_mut(pattern));
                    }
                    Statement::Let(bindings) => this.local_bindings(bindings),
                    Statement::Plain(expression) => this.expression(expression),
                }
            }
            last.into_iter().for_each(|last| this.expression(last));
        });
    }

    pub fn tuple(&mut self, components: Vec<Option<Expr>>, span: Span) -> Expr {
        let constructor = ValueId::tuple(self.tuple_size(components.len(), span));
        self.resolved(constructor, span).applied_to(components.into_iter().flatten().collect(), span)
    }

    /// A tuple is a function of the components that are left out.
    fn tuple_section(&mut self, mut components: Vec<Option<Expr>>, span: Span) -> Expr {
        let gaps = components.iter_mut().filter(|component| component.is_none());
        let parameters: Vec<Expr> =
            gaps.map(|gap| gap.insert(self.invent("component", span).expression()).clone()).collect();
        let mut tuple = self.tuple(components, span);
        self.expression(&mut tuple);
        if parameters.is_empty() {
            tuple
        } else {
            Expr { span, form: Form::Lambda(vec![Clause::plain(parameters, tuple, span)], "lambda") }
        }
    }
}
