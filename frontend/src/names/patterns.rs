//! Names in patterns, and the check that what was parsed as an expression is one.

use stgc_stg::diagnostic::Diagnostic;

use super::Resolver;
use super::records::record_pattern;
use crate::ast::*;
use crate::world::{Role, ValueId};

/// What in a pattern has to do with the variables in scope.
pub enum Part<'p> {
    Binder(&'p mut Name),
    /// The function of a view, which sees the variables to its left.
    View(&'p mut Expr),
}

/// The patterns directly inside one.
pub fn children(pattern: &mut Pattern) -> Vec<&mut Pattern> {
    match &mut pattern.form {
        Form::As(_, inner) | Form::Lazy(inner) | Form::Bang(inner) | Form::Typed(inner, _) => vec![inner],
        Form::View(pair) => vec![&mut pair[1]],
        Form::Apply(_, parts) | Form::List(parts) => parts.iter_mut().collect(),
        Form::Tuple(parts) => parts.iter_mut().flatten().collect(),
        Form::Record(_, fields, _) => fields.iter_mut().map(|(_, part)| part).collect(),
        Form::Operators(links) | Form::Beside(_, links) => links.iter_mut().filter_map(Link::operand).collect(),
        _ => Vec::new(),
    }
}

/// From left to right, whether or not the patterns have been resolved.
pub fn parts<'p>(patterns: impl IntoIterator<Item = &'p mut Pattern>) -> Vec<Part<'p>> {
    fn collect<'p>(pattern: &'p mut Pattern, found: &mut Vec<Part<'p>>) {
        match pattern {
            Expr { form: Form::Name(name), .. } => {
                found.extend((!name.text.is_constructor()).then_some(Part::Binder(name)))
            }
            Expr { form: Form::As(name, inner), .. } => {
                found.push(Part::Binder(name));
                collect(inner, found);
            }
            Expr { form: Form::View(pair), .. } => {
                let [function, inner] = &mut **pair;
                found.push(Part::View(function));
                collect(inner, found);
            }
            _ => children(pattern).into_iter().for_each(|child| collect(child, found)),
        }
    }
    let mut found = Vec::new();
    patterns.into_iter().for_each(|pattern| collect(pattern, &mut found));
    found
}

/// The variables that some patterns bind.
pub fn binders<'p>(patterns: impl IntoIterator<Item = &'p mut Pattern>) -> Vec<&'p mut Name> {
    parts(patterns)
        .into_iter()
        .filter_map(|part| if let Part::Binder(name) = part { Some(name) } else { None })
        .collect()
}

/// In a pattern, a minus sign is part of the number after it, whatever operators are near.
fn with_negative_numbers(links: Vec<Link>) -> Vec<Link> {
    let mut joined = Vec::new();
    for mut link in links {
        if let Some(&Link::Negation(sign)) = joined.last()
            && let Link::Operand(Expr {
                span,
                form: Form::Literal(number @ (Literal::Integer(_) | Literal::Fraction(..))),
            }) = &mut link
        {
            (*span, *number) = (cover(sign, *span), number.clone().negated());
            joined.pop();
        }
        joined.push(link);
    }
    joined
}

impl Resolver<'_> {
    /// Resolves patterns, and leaves their variables in scope.
    pub fn bind_patterns(&mut self, patterns: &mut [Pattern]) {
        for pattern in &mut *patterns {
            self.make_strict(pattern);
            self.expand_wildcards(pattern);
        }
        let mut first = None;
        for part in parts(&mut *patterns) {
            match part {
                Part::Binder(name) => self.bind_since(&mut first, vec![name], "is bound twice in these patterns"),
                Part::View(function) => self.expression(function),
            }
        }
        patterns.iter_mut().for_each(|pattern| self.pattern(pattern));
    }

    /// Its variables and the functions of its views have been resolved.
    pub fn pattern(&mut self, pattern: &mut Pattern) {
        let is_overloaded = pattern.is_list_syntax() && self.extensions.has("OverloadedLists");
        self.plain_pattern(pattern);
        if is_overloaded {
            pattern.form = Form::View([self.wired("toList", pattern.span), pattern.take()].into());
        }
    }

    fn plain_pattern(&mut self, pattern: &mut Pattern) {
        let span = pattern.span;
        let rewritten = match &mut pattern.form {
            Form::Name(name) if name.text.is_constructor() => return self.constructor_pattern(name, 0),
            Form::Name(_) | Form::Wildcard | Form::Literal(_) => return,
            Form::As(_, inner) | Form::Lazy(inner) | Form::Bang(inner) => return self.pattern(inner),
            Form::Typed(inner, ty) => {
                self.pattern_signature(ty);
                return self.pattern(inner);
            }
            Form::View(pair) => return self.pattern(&mut pair[1]),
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
            Form::Record(head, fields, _) => match self.positional(head, std::mem::take(fields)) {
                Some((id, fields)) => record_pattern(self.resolved(id, head.span), fields, span),
                None => return,
            },
            _ => return self.error(span, "this is an expression, where a pattern has to be"),
        };
        pattern.form = rewritten;
        self.pattern(pattern);
    }

    /// A pattern synonym's matcher has to be checked before its uses.
    pub fn note_pattern(&mut self, id: ValueId) {
        if let Role::Synonym(synonym) = &self.world[id].role {
            self.note_use(Target::Value(synonym.matcher));
        }
    }

    fn constructor_pattern(&mut self, name: &mut Name, given: usize) {
        self.value(name);
        let Target::Value(id) = name.target else { return };
        self.note_pattern(id);
        if let Some((_, fields)) = self.world.fields(id)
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
}
