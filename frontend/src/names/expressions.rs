//! Names in expressions.

use rustc_hash::FxHashMap;
use stgc_stg::source::Span;

use super::Resolver;
use crate::ast::*;
use crate::world::{Entity, Role, ValueId};

impl Resolver<'_> {
    pub fn expression(&mut self, expression: &mut Expr) {
        match &mut expression.form {
            Form::Name(name) => self.value(name),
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
            Form::Do(statements) => self.statements(statements, None),
            Form::List(elements) => elements.iter_mut().for_each(|element| self.expression(element)),
            Form::Comprehension(element, statements) => self.statements(statements, Some(element)),
            Form::Typed(inner, ty) => {
                self.signature(ty);
                self.expression(inner);
            }
            Form::Wildcard => self.error(expression.span, "`_` can stand only in a pattern"),
            Form::As(..) => self.error(expression.span, "`@` can stand only in a pattern"),
            Form::Lazy(_) | Form::Bang(_) => self.error(expression.span, "this can stand only in a pattern"),
            _ => self.rewrite(expression),
        }
    }

    #[inline(never)]
    fn rewrite(&mut self, expression: &mut Expr) {
        let span = expression.span;
        expression.form = match expression.take().form {
            Form::Operators(links) => self.associate(links).form,
            Form::Section(links) => self.section(links, span).form,
            Form::Range(function, bounds) => self.wired(function, span).applied_to(bounds, span).form,
            Form::Tuple(components) => return *expression = self.tuple_section(components, span),
            Form::Record(mut head, fields) if matches!(head.form, Form::Name(name) if name.text.is_constructor()) => {
                let Some((id, fields)) = self.positional(&mut head, fields) else { return };
                self.construction(id, fields, span).form
            }
            Form::Record(record, fields) => return *expression = self.update(*record, fields, span),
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

    fn construction(&mut self, id: ValueId, fields: Vec<Option<Expr>>, span: Span) -> Expr {
        let Some(constructor) = self.world.constructor(id).cloned() else { return self.resolved(id, span) };
        let arguments = fields.into_iter().enumerate().map(|(index, field)| {
            field.unwrap_or_else(|| {
                let label = constructor.labels.get(index).map_or("", |label| self.world[*label].name.as_str());
                if constructor.strictness[index] {
                    let field = if label.is_empty() {
                        format!("{} field", ordinal(index + 1))
                    } else {
                        format!("field `{label}`")
                    };
                    self.error(span, format!("this leaves out the strict {field} of `{}`", self.world[id].name));
                }
                Expr { span, form: Form::MissingField(label) }
            })
        });
        let arguments = arguments.collect();
        self.resolved(id, span).applied_to(arguments, span)
    }

    /// A field is looked up among the fields alone, so no variable hides it.
    pub fn label(&mut self, label: &Name) -> Option<ValueId> {
        let fields = self.scope.find(label, false).iter().filter_map(|export| match export.entity {
            Entity::Value(id) if matches!(self.world[id].role, Role::Field(_)) => Some(id),
            _ => None,
        });
        if let [only] = fields.collect::<Vec<_>>()[..] {
            return Some(only);
        }
        if self.global(label, false) != Target::Unresolved {
            self.error(label.span, format!("`{label}` is not a field of a record"));
        }
        None
    }

    /// `r { x = e }` is `let v = e in case r of C _ y -> C v y`, for each constructor that has the fields.
    fn update(&mut self, mut record: Expr, mut fields: Vec<(Name, Expr)>, span: Span) -> Expr {
        self.expression(&mut record);
        fields.iter_mut().for_each(|(_, value)| self.expression(value));
        let Some(labels) = fields.iter().map(|(label, _)| self.label(label)).collect::<Option<Vec<ValueId>>>() else {
            return record;
        };
        let mut given = FxHashMap::default();
        for index in (0..labels.len()).filter(|index| given.insert(labels[*index], *index).is_some()) {
            self.error(fields[index].0.span, format!("the field `{}` is given twice", fields[index].0));
        }
        let candidates = match labels.first().map(|first| &self.world[*first].role) {
            Some(Role::Field(owner)) => self.world.constructors(*owner),
            _ => &[],
        };
        let described = candidates.iter().filter_map(|id| Some((*id, self.world.constructor(*id)?.labels.clone())));
        let fitting: Vec<_> = described
            .filter(|(_, own)| own.iter().filter(|label| given.contains_key(label)).count() == given.len())
            .collect();
        if fitting.is_empty() {
            self.error(
                span,
                if labels.is_empty() { "this update names no field" } else { "no constructor has all these fields" },
            );
        }
        let mut shared = Bindings::default();
        for (label, value) in fields.iter_mut().filter(|_| fitting.len() > 1) {
            let name = self.invent(&label.text, value.span);
            let value = std::mem::replace(value, name.expression());
            shared.groups.push(Group { is_recursive: false, parts: vec![vec![shared.bindings.len()]] });
            shared.bindings.push(Binding::Function(name, vec![Clause::plain(Vec::new(), value, span)]));
        }
        let mut clauses = Vec::new();
        for (id, own) in fitting {
            let old: Vec<Expr> =
                own.iter().map(|label| self.invent(self.world[*label].name.as_str(), span).expression()).collect();
            let new = own.iter().zip(&old).map(|(label, old)| match given.get(label).copied() {
                Some(index) if shared.bindings.is_empty() => fields[index].1.take(),
                Some(index) => fields[index].1.clone(),
                None => old.clone(),
            });
            let result = self.resolved(id, span).applied_to(new.collect(), span);
            clauses.push(Clause::plain(
                vec![self.resolved(id, record.span).applied_to(old, record.span)],
                result,
                span,
            ));
        }
        let case = Expr { span, form: Form::Case(record.into(), clauses, "record update") };
        Expr { span, form: Form::Let(shared.into(), case.into()) }
    }
}
