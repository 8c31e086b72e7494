//! Names in patterns, and the check that what was parsed as an expression is one.

use rustc_hash::FxHashMap;
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Resolver;
use crate::ast::*;
use crate::world::ValueId;

/// The variables that some patterns bind, whether or not they have been resolved.
pub fn binders<'p>(patterns: impl IntoIterator<Item = &'p mut Pattern>) -> Vec<&'p mut Name> {
    fn collect<'p>(pattern: &'p mut Pattern, found: &mut Vec<&'p mut Name>) {
        match &mut pattern.form {
            Form::Name(name) if !name.text.is_constructor() => found.push(name),
            Form::As(name, inner) => {
                found.push(name);
                collect(inner, found);
            }
            Form::Lazy(inner) | Form::Bang(inner) | Form::Typed(inner, _) => collect(inner, found),
            Form::Apply(_, parts) | Form::List(parts) => parts.iter_mut().for_each(|part| collect(part, found)),
            Form::Tuple(parts) => parts.iter_mut().flatten().for_each(|part| collect(part, found)),
            Form::Record(_, fields) => fields.iter_mut().for_each(|(_, part)| collect(part, found)),
            Form::Operators(links) | Form::Beside(_, links) => {
                for link in links {
                    if let Link::Operand(part) = link {
                        collect(part, found);
                    }
                }
            }
            _ => {}
        }
    }
    let mut found = Vec::new();
    patterns.into_iter().for_each(|pattern| collect(pattern, &mut found));
    found
}

/// In a pattern, a minus sign is part of the number after it, whatever operators are near.
fn with_negative_numbers(links: Vec<Link>) -> Vec<Link> {
    let mut joined = Vec::new();
    for mut link in links {
        if let Some(&Link::Negation(sign)) = joined.last()
            && let Link::Operand(Expr {
                span,
                form: Form::Literal(Literal::Integer(digits) | Literal::Fraction(digits, _)),
            }) = &mut link
        {
            (*span, *digits) = (cover(sign, *span), format!("-{digits}").into());
            joined.pop();
        }
        joined.push(link);
    }
    joined
}

/// Fields are matched in the order in which they are written. Where that is not their own, each is matched apart.
fn record_pattern(constructor: Expr, fields: Vec<Option<Pattern>>, span: Span) -> Form {
    let is_test = |field: &&Pattern| match field.form {
        Form::Name(name) => name.text.is_constructor(),
        _ => !matches!(field.form, Form::Wildcard | Form::Lazy(_)),
    };
    let (wildcard, size) = (Expr { span, form: Form::Wildcard }, fields.len());
    if fields.iter().flatten().filter(is_test).is_sorted_by_key(|field| field.span.start) {
        let fields = fields.into_iter().map(|field| field.unwrap_or_else(|| wildcard.clone()));
        return constructor.applied_to(fields.collect(), span).form;
    }
    let mut written: Vec<(usize, Pattern)> =
        fields.into_iter().enumerate().filter_map(|(index, field)| Some((index, field?))).collect();
    written.sort_by_key(|(_, field)| field.span.start);
    let alone = |(index, field): (usize, Pattern)| {
        let mut fields = vec![wildcard.clone(); size];
        fields[index] = field;
        constructor.clone().applied_to(fields, span)
    };
    Form::All(written.into_iter().map(alone).collect())
}

impl Resolver<'_> {
    /// Resolves patterns, and leaves their variables in scope.
    pub fn bind_patterns(&mut self, patterns: &mut [Pattern]) {
        self.bind(binders(&mut *patterns), "is bound twice in these patterns");
        patterns.iter_mut().for_each(|pattern| self.pattern(pattern));
    }

    /// Its variables have their targets already.
    pub fn pattern(&mut self, pattern: &mut Pattern) {
        let span = pattern.span;
        let rewritten = match &mut pattern.form {
            Form::Name(name) if name.text.is_constructor() => return self.constructor_pattern(name, 0),
            Form::Name(_) | Form::Wildcard | Form::Literal(_) => return,
            Form::As(_, inner) | Form::Lazy(inner) | Form::Bang(inner) => return self.pattern(inner),
            Form::Typed(inner, ty) => {
                self.type_expression(ty);
                return self.pattern(inner);
            }
            Form::List(elements) | Form::All(elements) => {
                return elements.iter_mut().for_each(|element| self.pattern(element));
            }
            Form::Apply(head, fields) => match (&mut head.form, &fields[..]) {
                (Form::Name(name), _) if name.text.is_constructor() => {
                    self.constructor_pattern(name, fields.len());
                    return fields.iter_mut().for_each(|field| self.pattern(field));
                }
                (Form::Name(name), [_]) if &*name.text == "-" => {
                    return self.error(span, "only a number can be negative in a pattern");
                }
                (Form::Name(name), _) => {
                    let error = Diagnostic::new(
                        name.span,
                        format!("`{name}` is not a constructor, so a pattern cannot apply it"),
                    );
                    return self.errors.push(error.hint("are parentheses missing, or is a guard meant?"));
                }
                _ => return self.error(span, "this is not a pattern"),
            },
            Form::Operators(links) => self.associate(with_negative_numbers(std::mem::take(links))).form,
            Form::Tuple(parts) if parts.iter().all(Option::is_some) => self.tuple(std::mem::take(parts), span).form,
            Form::Record(head, fields) => match self.positional(head, std::mem::take(fields)) {
                Some((id, fields)) => record_pattern(self.resolved(id, head.span), fields, span),
                None => return,
            },
            _ => return self.error(span, "this is an expression, where a pattern has to be"),
        };
        pattern.form = rewritten;
        self.pattern(pattern);
    }

    fn constructor_pattern(&mut self, name: &mut Name, given: usize) {
        self.value(name);
        if let Target::Value(id) = name.target
            && let Some(fields) = self.world.constructor(id).map(|constructor| constructor.strictness.len())
            && fields != given
        {
            let error = Diagnostic::new(
                name.span,
                format!("`{name}` has {}, but the pattern gives it {given}", count(fields, "field")),
            );
            self.errors.push(if given == 0 {
                error.hint("put the constructor and its fields in parentheses")
            } else {
                error
            });
        }
    }

    /// The constructor at the head of a record, and its fields in order.
    pub fn positional(&mut self, head: &mut Expr, fields: Vec<(Name, Expr)>) -> Option<(ValueId, Vec<Option<Expr>>)> {
        let name = match &mut head.form {
            Form::Name(name) if name.text.is_constructor() => name,
            _ => {
                self.error(head.span, "a record pattern starts with a constructor");
                return None;
            }
        };
        self.value(name);
        let Target::Value(id) = name.target else { return None };
        let constructor = self.world.constructor(id)?.clone();
        let mut ordered = vec![None; constructor.strictness.len()];
        let positions: FxHashMap<_, usize> =
            constructor.labels.iter().map(|known| self.world[*known].name).zip(0..).collect();
        for (label, value) in fields {
            match positions.get(&label.text).copied() {
                Some(index) if ordered[index].replace(value).is_none() => _ = self.label(&label),
                Some(_) => self.error(label.span, format!("the field `{label}` is given twice")),
                None => self.misspelt(&label, format!("`{name}` has no field `{label}`"), positions.keys().copied()),
            }
        }
        Some((id, ordered))
    }
}
