//! The constructors of a data type, in both styles, and its `deriving` clauses.

use stgc_stg::diagnostic::Diagnostic;

use super::Result;
use super::layout::Parser;
use super::lexer::Kind;
use crate::ast::*;

impl Parser {
    pub fn data(&mut self, name: Name, is_newtype: bool) -> Result<TypeBody> {
        let mut constructors = if self.eat("=") { self.separated("|", Self::constructor)? } else { Vec::new() };
        let mut deriving = Vec::new();
        let extension = if self.has("GADTSyntax") { "GADTSyntax" } else { "GADTs" };
        if constructors.is_empty() && self.eat_with("where", extension, "a constructor with a signature")? {
            self.block(false, |this| {
                if this.at("deriving") {
                    this.deriving(&mut deriving)
                } else {
                    this.signed_constructors(&mut constructors)
                }
            })?;
        }
        self.deriving(&mut deriving)?;
        let is_plain = |only: &Constructor| matches!(&only.fields[..], [field] if field.is_strict.is_none());
        if is_newtype && !matches!(&constructors[..], [only] if is_plain(only)) {
            let message = "a newtype has one constructor, with one field that is not marked strict";
            return Err(Diagnostic::new(name.span, message).hint("declare this with `data`").into());
        }
        if !is_newtype && self.has("StrictData") {
            constructors
                .iter_mut()
                .flat_map(|own| &mut own.fields)
                .for_each(|field| _ = field.is_strict.get_or_insert(true));
        }
        Ok(TypeBody::Data { is_newtype, constructors, deriving })
    }

    fn deriving(&mut self, found: &mut Vec<Deriving>) -> Result<()> {
        while self.at("deriving") {
            if !found.is_empty() {
                self.require("DerivingStrategies", "a second `deriving` clause")?;
            }
            self.advance();
            let mut strategy = self.strategy()?;
            let classes = match self.eat("(") {
                true => self.listed(")", Self::type_expression)?,
                false => vec![TypeExpr::named(self.take(Kind::Constructor, "a class")?)],
            };
            if self.at_word("via") {
                strategy = self.strategy()?;
            }
            found.extend(classes.into_iter().map(|class| Deriving { class, strategy: strategy.clone() }));
        }
        Ok(())
    }

    pub fn strategy(&mut self) -> Result<Strategy<TypeExpr>> {
        let strategy = match &*self.ahead(0).text {
            _ if self.is_cut_short() => return Ok(Strategy::Unstated),
            "stock" => Strategy::Stock,
            "newtype" => Strategy::Newtype,
            "anyclass" => Strategy::AnyClass,
            "via" => {
                self.require("DerivingVia", "deriving through another type")?;
                self.advance();
                return self.type_expression().map(Strategy::Via);
            }
            _ => return Ok(Strategy::Unstated),
        };
        self.require("DerivingStrategies", "a way of deriving")?;
        self.advance();
        Ok(strategy)
    }

    /// `A, B :: context => fields -> result`
    fn signed_constructors(&mut self, found: &mut Vec<Constructor>) -> Result<()> {
        let names = self.separated(",", |this| this.value_name().and_then(check_name))?;
        self.expect("::")?;
        let (existentials, mut context, mut fields) = (self.quantifier()?.unwrap_or_default(), Vec::new(), Vec::new());
        while let more @ [_, ..] = &mut self.optional_context()?[..] {
            context.extend_from_slice(more);
        }
        if self.at("{") {
            fields = self.braced(Self::labelled_fields)?.into_iter().flatten().collect();
            self.expect("->")?;
        }
        let result = loop {
            let (is_strict, ty) = (self.strictness(), self.type_operators()?);
            if !self.eat("->") {
                break ty;
            }
            fields.push(Field { label: None, is_strict, ty });
        };
        let shared =
            Constructor { name: names[0], existentials, context, fields, is_infix: false, result: Some(result) };
        found.extend(names.into_iter().map(|name| Constructor { name, ..shared.clone() }));
        Ok(())
    }

    /// Takes the mark before a field, which tells whether it is strict.
    fn strictness(&mut self) -> Option<bool> {
        self.eat_word("!").then_some(true).or_else(|| (self.has("StrictData") && self.eat_word("~")).then_some(false))
    }

    fn constructor(&mut self) -> Result<Constructor> {
        if self.at_word("forall") && !self.has("GADTs") {
            self.require("ExistentialQuantification", "a constructor with type variables of its own")?;
        }
        let (existentials, context) = (self.quantifier()?.unwrap_or_default(), self.optional_context()?);
        let enclosed = self.at_enclosed_operator().then(|| self.value_name()).transpose()?;
        let (start, mut fields) = (self.here(), self.positional_fields()?);
        let operator = if enclosed.is_none() { self.operator()? } else { None };
        let name = match (enclosed.or(operator), fields.first()) {
            (Some(name), _) => name,
            (None, Some(&Field { is_strict: None, ty: TypeExpr { form: TypeForm::Constructor(name), .. }, .. })) => {
                fields.remove(0);
                name
            }
            _ => {
                return Err(Diagnostic::new(start, "expected a constructor")
                    .hint("its name starts with a capital")
                    .into());
            }
        };
        check_name(name)?;
        if operator.is_some() {
            let operands = [fields, self.positional_fields()?].map(operand);
            fields = operands
                .into_iter()
                .collect::<Option<_>>()
                .ok_or_else(|| Diagnostic::new(name.span, "this needs one type on each side"))?;
        } else if fields.is_empty() && self.at("{") {
            fields = self.braced(Self::labelled_fields)?.into_iter().flatten().collect();
        }
        Ok(Constructor { name, existentials, context, fields, is_infix: operator.is_some(), result: None })
    }

    fn positional_fields(&mut self) -> Result<Vec<Field>> {
        let mut fields = Vec::new();
        loop {
            let is_strict = self.strictness();
            if is_strict.is_none() && !self.starts_type_atom() {
                return Ok(fields);
            }
            fields.push(Field { label: None, is_strict, ty: self.type_atom()? });
        }
    }

    fn labelled_fields(&mut self) -> Result<Vec<Field>> {
        let labels = self.separated(",", Self::variable_name)?;
        self.expect("::")?;
        let is_strict = self.strictness();
        let ty = if is_strict.is_some() { self.type_atom()? } else { self.type_expression()? };
        Ok(labels.into_iter().map(|label| Field { label: Some(label), is_strict, ty: ty.clone() }).collect())
    }
}

fn check_name(name: Name) -> Result<Name> {
    if !name.text.is_constructor() || name.text.starts_with(['(', '[']) || &*name.text == ":" {
        return Err(Diagnostic::new(name.span, format!("`{name}` cannot be the name of a constructor")).into());
    }
    Ok(name)
}

/// One side of an infix constructor, which was read as several fields.
fn operand(mut parts: Vec<Field>) -> Option<Field> {
    let arguments = parts.split_off(parts.len().min(1));
    let mut field = parts.pop()?;
    if let Some(last) = arguments.last() {
        if field.is_strict.is_some() || arguments.iter().any(|argument| argument.is_strict.is_some()) {
            return None;
        }
        let span = cover(field.ty.span, last.ty.span);
        field.ty = TypeExpr {
            span,
            form: TypeForm::Apply(field.ty.into(), arguments.into_iter().map(|argument| argument.ty).collect()),
        };
    }
    Some(field)
}
