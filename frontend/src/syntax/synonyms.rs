//! Pattern synonyms, which become ordinary bindings.
//!
//! # Matchers and builders
//!
//! `pattern P x y = p` defines a matcher, `\subject yes no -> case subject of { p -> yes x y; _ -> no }`, and a
//! builder `P x y = p`. The signature `req => prov => a -> b -> t` gives the matcher the type
//! `req => t -> (forall hidden. prov => a -> b -> r) -> r -> r`. So both are ordered, inferred and optimised as any
//! function is, and a use of the pattern reads all that it needs from the matcher's type.

use stgc_stg::diagnostic::Diagnostic;

use super::Result;
use super::layout::Parser;
use super::lexer::Kind;
use crate::ast::*;
use crate::symbol::Symbol;

impl Parser {
    pub fn at_synonym(&self) -> Result<bool> {
        if !self.at_word("pattern") || self.has("PatternSynonyms") {
            return Ok(self.at_word("pattern"));
        }
        // Without the extension this may define a function of that name, but not in these ways.
        let rest = (1..).map(|distance| self.ahead(distance));
        let mut line = rest.take_while(|token| !token.starts_line && token.kind != Kind::End);
        let is_infix = self.ahead(2).kind == Kind::Operator && self.ahead(2).text.is_constructor();
        if is_infix || self.ahead(1).kind == Kind::Constructor && line.any(|token| matches!(&*token.text, "::" | "<-"))
        {
            self.require("PatternSynonyms", "a pattern synonym")?;
        }
        Ok(false)
    }

    pub fn synonym(&mut self, module: &mut Module, signatures: &mut Vec<(Name, TypeExpr)>) -> Result<()> {
        let start = self.advance().span;
        if matches!(&*self.ahead(if self.at_enclosed_operator() { 3 } else { 1 }).text, "::" | ",") {
            let names = self.separated(",", Self::value_name)?;
            self.expect("::")?;
            let ty = self.synonym_type()?;
            signatures.extend(names.into_iter().map(|name| (name, ty.clone())));
            return Ok(());
        }
        let (name, parameters, is_record) = self.synonym_head()?;
        let is_both_ways = self.eat("=");
        if !is_both_ways && !self.eat("<-") {
            return Err(self.expected("`=` or `<-`"));
        }
        let (pattern, span) = (self.pattern(Self::expression)?, self.since(start));
        let variables: Vec<Expr> = parameters.iter().copied().map(Name::expression).collect();
        let mut builder = Vec::new();
        if is_both_ways {
            builder.push(Clause::plain(variables.clone(), as_expression(pattern.clone())?, span));
        } else if self.eat("where") {
            self.block(false, |this| this.builder_clause(name).map(|clause| builder.push(clause)))?;
        }
        let (bindings, has_builder) = (&mut module.bindings.bindings, !builder.is_empty());
        bindings.extend(has_builder.then_some(Binding::Function(name, builder)));

        let [yes, no] = ["if matched", "if not matched"].map(|text| Name::new(Symbol::new(text), span).expression());
        let any = Expr { span, form: Form::Wildcard };
        let clauses = vec![
            Clause::plain(vec![pattern, yes.clone(), any.clone()], yes.applied_to(variables.clone(), span), span),
            Clause::plain(vec![any.clone(), any, no.clone()], no, span),
        ];
        bindings.push(Binding::Function(PatternSynonym::matcher(name), clauses));

        let labels = if is_record { parameters } else { Vec::new() };
        for label in &labels {
            let whole = name.expression().applied_to(variables.clone(), span);
            bindings.push(Binding::Function(*label, vec![Clause::plain(vec![whole], label.expression(), span)]));
        }
        module.synonyms.push(PatternSynonym { name, arity: variables.len(), labels, has_builder });
        Ok(())
    }

    /// The name, the parameters, and whether those are the labels of a record.
    fn synonym_head(&mut self) -> Result<(Name, Vec<Name>, bool)> {
        let (name, parameters, is_record) = if self.kind() == Kind::Variable {
            let (left, operator) = (self.advance(), self.operator()?);
            (operator.ok_or_else(|| self.expected("an operator"))?, vec![left, self.variable_name()?], false)
        } else {
            let name = self.value_name()?;
            if self.at("{") {
                (name, self.braced(Self::variable_name)?, true)
            } else {
                (name, std::iter::from_fn(|| (self.kind() == Kind::Variable).then(|| self.advance())).collect(), false)
            }
        };
        if !name.text.is_constructor() {
            let error = Diagnostic::new(name.span, format!("`{name}` cannot be the name of a pattern synonym"));
            return Err(error.hint("it is named as a constructor is").into());
        }
        Ok((name, parameters, is_record))
    }

    fn builder_clause(&mut self, name: Name) -> Result<Clause> {
        let left = self.pattern(Self::operators)?;
        let (start, is_it) = (left.span, |other: &Name| other.text == name.text);
        let patterns = match left.form {
            Form::Name(head) if is_it(&head) => Vec::new(),
            Form::Apply(head, patterns) if matches!(&head.form, Form::Name(head) if is_it(head)) => patterns,
            Form::Operators(mut links)
                if let Some(index) =
                    links.iter().position(|link| matches!(link, Link::Operator(own) if is_it(own))) =>
            {
                let right = links.split_off(index + 1);
                links.pop();
                [links, right].map(|links| Expr { span: start, form: Form::Operators(links) }).into()
            }
            _ => return Err(Diagnostic::new(start, format!("this has to be a clause of `{name}`")).into()),
        };
        Ok(Clause { body: self.body("=")?, span: self.since(start), patterns })
    }

    /// Two `Forall`s round the rest: one for what the synonym requires, and one for what it provides.
    fn synonym_type(&mut self) -> Result<TypeExpr> {
        let start = self.here();
        let required = (self.quantifier()?, self.optional_context()?);
        let provided = (self.quantifier()?, self.optional_context()?);
        let (body, span) = (self.type_expression()?, self.since(start));
        Ok([provided, required].into_iter().fold(body, |body, (variables, context)| {
            let (is_explicit, variables) = (variables.is_some(), variables.unwrap_or_default());
            TypeExpr { span, form: TypeForm::Forall { variables, is_explicit, context, body: body.into() } }
        }))
    }
}

/// Gives the matcher and the builder of the synonym `name` their signatures.
pub fn declare(name: Name, ty: &TypeExpr, module: &mut Module) -> Result<()> {
    let Some(synonym) = module.synonyms.iter().find(|synonym| synonym.name.text == name.text) else {
        return Err(Diagnostic::new(name.span, format!("`{name}` has a signature, but no definition beside it")).into());
    };
    let TypeForm::Forall { variables: universal, is_explicit, context: required, body } = &ty.form else {
        return Ok(());
    };
    let TypeForm::Forall { variables: hidden, context: provided, body, .. } = &body.form else { return Ok(()) };
    let (mut fields, mut result) = (Vec::new(), &**body);
    while fields.len() < synonym.arity {
        let Some((field, rest)) = result.as_function() else {
            let message = format!("`{name}` has {}, but its type has {}", count(synonym.arity, "field"), fields.len());
            return Err(Diagnostic::new(ty.span, message).into());
        };
        fields.push(field);
        result = rest;
    }
    let forall = |variables, is_explicit, context, body: TypeExpr| TypeExpr {
        span: ty.span,
        form: TypeForm::Forall { variables, is_explicit, context, body: body.into() },
    };
    let (mut outer, mut hidden) = (universal.clone(), hidden.clone());
    let texts = |binders: &[TypeBinder]| binders.iter().map(|binder| binder.name.text).collect::<Vec<_>>();
    required.iter().chain([result]).for_each(|part| part.free_variables(&mut texts(&hidden), &mut outer));
    provided.iter().chain(fields.clone()).for_each(|part| part.free_variables(&mut texts(&outer), &mut hidden));
    if synonym.has_builder {
        let (variables, context) = ([&outer[..], &hidden].concat(), [&required[..], provided].concat());
        let variables = if *is_explicit { variables } else { Vec::new() };
        module.bindings.signatures.push((name, forall(variables, *is_explicit, context, (**body).clone())));
    }
    let answer = Name::new(Symbol::new("answer'"), ty.span);
    outer.push(TypeBinder { name: answer, kind: None });
    let mut yes = fields.into_iter().cloned().rfold(TypeExpr::named(answer), |rest, field| field.to(rest));
    if !hidden.is_empty() || !provided.is_empty() {
        yes = forall(hidden, true, provided.clone(), yes);
    }
    let matcher = result.clone().to(yes.to(TypeExpr::named(answer).to(TypeExpr::named(answer))));
    module.bindings.signatures.push((PatternSynonym::matcher(name), forall(outer, true, required.clone(), matcher)));
    Ok(())
}

/// The pattern of a synonym that also builds. Its bangs are dropped.
fn as_expression(mut pattern: Pattern) -> Result<Expr> {
    let parts: Vec<&mut Expr> = match &mut pattern.form {
        Form::Bang(inner) => return as_expression(inner.take()),
        Form::Wildcard | Form::As(..) | Form::Lazy(_) | Form::View(_) => {
            let error = Diagnostic::new(pattern.span, "no value can be built from this pattern");
            return Err(error.hint("define the synonym with `<-`, and say after `where` how it builds").into());
        }
        Form::Typed(inner, _) => vec![inner],
        Form::Apply(_, parts) | Form::List(parts) => parts.iter_mut().collect(),
        Form::Tuple(parts) => parts.iter_mut().flatten().collect(),
        Form::Record(_, fields, _) => fields.iter_mut().map(|(_, part)| part).collect(),
        Form::Operators(links) => links.iter_mut().filter_map(Link::operand).collect(),
        _ => Vec::new(),
    };
    parts.into_iter().try_for_each(|part| as_expression(part.take()).map(|built| *part = built))?;
    Ok(pattern)
}
