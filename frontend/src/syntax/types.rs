//! Types as they are written.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Result;
use super::layout::Parser;
use super::lexer::Kind;
use crate::ast::*;
use crate::symbol::Symbol;

fn builtin(name: Symbol, arguments: Vec<TypeExpr>, span: Span) -> TypeExpr {
    TypeExpr::named(Name::new(name, span)).applied_to(arguments, span)
}

/// What was read as a type turns out to stand before `=>`.
fn context_of(ty: TypeExpr) -> Vec<TypeExpr> {
    let (head, components) = ty.spine();
    match head.form {
        TypeForm::Constructor(name) if name.text.starts_with('(') => {
            components.into_iter().cloned().flat_map(context_of).collect()
        }
        _ => vec![ty],
    }
}

impl Parser {
    pub fn type_expression(&mut self) -> Result<TypeExpr> {
        self.nested(|this| {
            let start = this.here();
            let variables = this.quantifier()?;
            let (context, mut body) = this.qualified()?;
            if this.eat("->") {
                body = body.to(this.type_expression()?);
            }
            if variables.is_none() && context.is_empty() {
                return Ok(body);
            }
            let (is_explicit, variables) = (variables.is_some(), variables.unwrap_or_default());
            Ok(TypeExpr {
                span: this.since(start),
                form: TypeForm::Forall { variables, is_explicit, context, body: body.into() },
            })
        })
    }

    pub fn quantifier(&mut self) -> Result<Option<Vec<TypeBinder>>> {
        if !self.at_word("forall") {
            return Ok(None);
        } else if !self.has("GADTs") {
            self.require("ExplicitForAll", "`forall`")?;
        }
        self.advance();
        let variables = self.type_binders()?;
        if self.eat_word(".") { Ok(Some(variables)) } else { Err(self.expected("a type variable or `.`")) }
    }

    /// Any contexts, and the application that follows them.
    pub fn qualified(&mut self) -> Result<(Vec<TypeExpr>, TypeExpr)> {
        let (mut context, mut ty) = (Vec::new(), self.type_operators()?);
        while self.eat("=>") {
            let next = if self.at_word("forall") { self.type_expression()? } else { self.type_operators()? };
            context.extend(context_of(std::mem::replace(&mut ty, next)));
        }
        Ok((context, ty))
    }

    /// A context, if `=>` comes before anything that could end one.
    pub fn optional_context(&mut self) -> Result<Vec<TypeExpr>> {
        let mut ahead = (0..).map(|distance| (distance, self.ahead(distance)));
        let column = self.blocks.last().copied().unwrap_or_default();
        let mut depth = 0;
        let stop = ahead.find(|(distance, token)| {
            depth += i32::from(&*token.text == "(") - i32::from(&*token.text == ")");
            let is_part = matches!(token.kind, Kind::Variable | Kind::Constructor | Kind::Operator | Kind::Prefix)
                || matches!(&*token.text, "(" | ")" | "," | "[" | "]" | "`")
                || depth > 0 && matches!(&*token.text, "->" | "=>" | "::");
            !is_part || *distance > 0 && token.starts_line && token.column <= column
        });
        if stop.is_none_or(|(_, token)| &*token.text != "=>") {
            return Ok(Vec::new());
        }
        let context = context_of(self.type_operators()?);
        self.expect("=>").map(|()| context)
    }

    pub fn type_operators(&mut self) -> Result<TypeExpr> {
        let (mut operands, mut operators) = (vec![self.type_application()?], Vec::new());
        self.stacked(|this| {
            while let Some(operator) = this.type_operator()? {
                operators.push(operator);
                operands.push(this.type_application()?);
            }
            Ok(operators.len())
        })?;
        if operators.is_empty() {
            return Ok(operands.remove(0));
        }
        Ok(TypeExpr { span: self.since(operands[0].span), form: TypeForm::Operators(operands, operators) })
    }

    fn type_operator(&mut self) -> Result<Option<Name>> {
        let operator = if self.at("~") { Some(self.advance()) } else { self.operator()? };
        match operator {
            Some(name) if &*name.text == "!" => {
                let error = Diagnostic::new(name.span, "only a constructor's field can be strict");
                return Err(error.hint("a bang pattern makes a function strict").into());
            }
            Some(name) if &*name.text != "~" => {
                self.input.extensions.require("TypeOperators", "an operator in a type", name.span)?
            }
            _ => {}
        }
        Ok(operator)
    }

    fn type_application(&mut self) -> Result<TypeExpr> {
        let (start, head, mut arguments) = (self.here(), self.type_atom()?, Vec::new());
        while self.starts_type_atom() {
            arguments.push(self.type_atom()?);
        }
        Ok(head.applied_to(arguments, self.since(start)))
    }

    pub fn starts_type_atom(&self) -> bool {
        match self.kind() {
            Kind::Variable => !self.at_word("via") || !self.has("DerivingVia"),
            kind => kind == Kind::Constructor || matches!(self.reserved(), "(" | "[" | "_"),
        }
    }

    pub fn type_atom(&mut self) -> Result<TypeExpr> {
        let span = self.here();
        let (name, arguments) = match self.kind() {
            Kind::Variable if self.at_named_wildcard() => {
                // Each variable of a partial signature stands for whatever type is there. This makes it partial.
                let parts = [TypeExpr::named(self.advance()), TypeExpr { span, form: TypeForm::Wildcard }];
                return Ok(TypeExpr { span, form: TypeForm::Kinded(parts.into()) });
            }
            Kind::Variable if self.ahead(0).qualifier.is_none() => return Ok(TypeExpr::named(self.advance())),
            Kind::Constructor => return Ok(TypeExpr::named(self.advance())),
            Kind::Literal(_) => return Err(self.unsupported("a literal in a type", "DataKinds")),
            _ if self.at_enclosed_operator() => return self.value_name().map(TypeExpr::named),
            _ if self.eat("_") => return Ok(TypeExpr { span, form: TypeForm::Wildcard }),
            _ if self.has("StarIsType") && self.eat_word("*") => (Symbol::new("*"), Vec::new()),
            _ if self.eat("[") => {
                let element = (!self.at("]")).then(|| self.kinded_type()).transpose()?;
                self.expect("]")?;
                (Symbol::new("[]"), element.into_iter().collect())
            }
            _ if !self.eat("(") => return Err(self.expected("a type")),
            _ if self.eat("->") => (self.expect(")").map(|()| Symbol::new("->"))?, Vec::new()),
            _ if self.at(",") => {
                let size = 1 + std::iter::from_fn(|| self.eat(",").then_some(())).count();
                (self.expect(")").map(|()| tuple_name(size))?, Vec::new())
            }
            _ => match <[TypeExpr; 1]>::try_from(self.listed(")", Self::kinded_type)?) {
                Ok([only]) => return Ok(only),
                Err(components) => (tuple_name(components.len()), components),
            },
        };
        Ok(builtin(name, arguments, self.since(span)))
    }

    fn at_named_wildcard(&self) -> bool {
        self.ahead(0).text.starts_with('_') && self.has("NamedWildCards") && self.has("PartialTypeSignatures")
    }

    fn kinded_type(&mut self) -> Result<TypeExpr> {
        let ty = self.type_expression()?;
        let Some(kind) = self.kind_signature()? else { return Ok(ty) };
        Ok(TypeExpr { span: self.since(ty.span), form: TypeForm::Kinded([ty, kind].into()) })
    }

    pub fn kind_signature(&mut self) -> Result<Option<TypeExpr>> {
        self.eat_with("::", "KindSignatures", "a kind signature")?.then(|| self.type_expression()).transpose()
    }

    /// Those in braces take no type argument, so they go last.
    fn type_binders(&mut self) -> Result<Vec<TypeBinder>> {
        let (mut binders, mut braced) = (Vec::new(), Vec::new());
        while self.kind() == Kind::Variable || self.at("(") || self.at("{") {
            let closing = if self.eat("(") { Some(")") } else { self.eat("{").then_some("}") };
            let name = self.take(Kind::Variable, "a type variable")?;
            let kind = if closing.is_some() { self.kind_signature()? } else { None };
            closing.map(|closing| self.expect(closing)).transpose()?;
            if closing == Some("}") { &mut braced } else { &mut binders }.push(TypeBinder { name, kind });
        }
        Ok([binders, braced].concat())
    }
}
