//! Types, and the declarations of types, classes and instances.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Result;
use super::layout::Parser;
use super::lexer::Kind;
use crate::ast::*;
use crate::symbol::Symbol;

fn builtin(name: Symbol, arguments: Vec<TypeExpr>, span: Span) -> TypeExpr {
    let constructor = TypeExpr { span, form: TypeForm::Constructor(Name::new(name, span)) };
    if arguments.is_empty() {
        constructor
    } else {
        TypeExpr { span, form: TypeForm::Apply(constructor.into(), arguments) }
    }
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
                let result = this.type_expression()?;
                let span = cover(body.span, result.span);
                body = builtin(Symbol::new("->"), vec![body, result], span);
            } else if this.kind() == Kind::Operator {
                return Err(this.unsupported("operators in types", "TypeOperators"));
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

    fn quantifier(&mut self) -> Result<Option<Vec<TypeBinder>>> {
        if !self.eat_word("forall") {
            return Ok(None);
        }
        let variables = self.type_binders()?;
        if self.eat_word(".") { Ok(Some(variables)) } else { Err(self.expected("a type variable or `.`")) }
    }

    /// Any contexts, and the application that follows them.
    fn qualified(&mut self) -> Result<(Vec<TypeExpr>, TypeExpr)> {
        let (mut context, mut ty) = (Vec::new(), self.type_application()?);
        while self.eat("=>") {
            let next = if self.at_word("forall") { self.type_expression()? } else { self.type_application()? };
            context.extend(context_of(std::mem::replace(&mut ty, next)));
        }
        Ok((context, ty))
    }

    /// A context, if `=>` comes before anything that could end one.
    fn optional_context(&mut self) -> Result<Vec<TypeExpr>> {
        let mut ahead = (0..).map(|distance| (distance, self.ahead(distance)));
        let stop = ahead.find(|(distance, token)| {
            let is_part = matches!(token.kind, Kind::Variable | Kind::Constructor)
                || matches!(&*token.text, "(" | ")" | "," | "[" | "]" | "->");
            !is_part || *distance > 0 && token.starts_line && token.column == 1
        });
        if stop.is_none_or(|(_, token)| &*token.text != "=>") {
            return Ok(Vec::new());
        }
        let context = context_of(self.type_application()?);
        self.expect("=>").map(|()| context)
    }

    fn type_application(&mut self) -> Result<TypeExpr> {
        let (head, mut arguments) = (self.type_atom()?, Vec::new());
        while self.starts_type_atom() {
            arguments.push(self.type_atom()?);
        }
        Ok(if arguments.is_empty() {
            head
        } else {
            TypeExpr { span: self.since(head.span), form: TypeForm::Apply(head.into(), arguments) }
        })
    }

    fn starts_type_atom(&self) -> bool {
        matches!(self.kind(), Kind::Variable | Kind::Constructor) || self.at("(") || self.at("[")
    }

    fn type_atom(&mut self) -> Result<TypeExpr> {
        let span = self.here();
        let (name, arguments) = match self.kind() {
            Kind::Variable if self.ahead(0).qualifier.is_none() => {
                return Ok(TypeExpr { span, form: TypeForm::Variable(self.advance()) });
            }
            Kind::Constructor => return Ok(TypeExpr { span, form: TypeForm::Constructor(self.advance()) }),
            _ if self.eat_word("*") => (Symbol::new("*"), Vec::new()),
            _ if self.eat("[") => {
                let element = (!self.at("]")).then(|| self.type_expression()).transpose()?;
                self.expect("]")?;
                (Symbol::new("[]"), element.into_iter().collect())
            }
            _ if !self.eat("(") => return Err(self.expected("a type")),
            _ if self.eat("->") => (self.expect(")").map(|()| Symbol::new("->"))?, Vec::new()),
            _ if self.at(",") => {
                let size = 1 + std::iter::from_fn(|| self.eat(",").then_some(())).count();
                (self.expect(")").map(|()| tuple_name(size))?, Vec::new())
            }
            _ => match <[TypeExpr; 1]>::try_from(self.listed(")", Self::type_expression)?) {
                Ok([only]) => return Ok(only),
                Err(components) => (tuple_name(components.len()), components),
            },
        };
        Ok(builtin(name, arguments, self.since(span)))
    }

    fn type_binders(&mut self) -> Result<Vec<TypeBinder>> {
        let mut binders = Vec::new();
        while self.kind() == Kind::Variable || self.at("(") {
            let has_kind = self.eat("(");
            let name = self.take(Kind::Variable, "a type variable")?;
            let mut kind = None;
            if has_kind {
                self.expect("::")?;
                kind = Some(self.type_expression()?);
                self.expect(")")?;
            }
            binders.push(TypeBinder { name, kind });
        }
        Ok(binders)
    }

    pub fn type_declaration(&mut self) -> Result<TypeDeclaration> {
        let keyword = self.advance();
        if self.at_word("family") || self.at("instance") {
            return Err(self.unsupported("type families", "TypeFamilies"));
        }
        let context = self.optional_context()?;
        let is_enclosed = self.eat("(");
        let name = self.take(Kind::Constructor, "a name that starts with a capital")?;
        let parameters = self.type_binders()?;
        if self.starts_type_atom() {
            return Err(self
                .expected("a type variable")
                .hint("a parameter is a name with a small first letter")
                .into());
        } else if is_enclosed {
            self.expect(")")?;
        }
        let body = match &*keyword.text {
            "type" => TypeBody::Synonym(self.expect("=").and_then(|()| self.type_expression())?),
            "class" if self.at("|") => {
                return Err(self.unsupported("functional dependencies", "FunctionalDependencies"));
            }
            "class" => TypeBody::Class(self.methods()?),
            _ if self.at("where") || self.at("::") => return Err(self.unsupported("this form of declaration", "GADTs")),
            _ => {
                let constructors = if self.eat("=") { self.separated("|", Self::constructor)? } else { Vec::new() };
                let is_newtype = &*keyword.text == "newtype";
                let is_plain = |only: &Constructor| {
                    matches!(&only.fields[..], [field] if !field.is_strict) && only.existentials.is_empty()
                };
                if is_newtype && !matches!(&constructors[..], [only] if is_plain(only)) {
                    let error = Diagnostic::new(
                        name.span,
                        "a newtype has one constructor, with one field that is not marked strict",
                    );
                    return Err(error.hint("declare this with `data`").into());
                }
                let class = |this: &mut Self| this.take(Kind::Constructor, "a class");
                let deriving = match self.eat("deriving") {
                    true if self.eat("(") => self.listed(")", class)?,
                    true => vec![class(self)?],
                    false => Vec::new(),
                };
                TypeBody::Data { is_newtype, constructors, deriving }
            }
        };
        Ok(TypeDeclaration { name, parameters, context, body })
    }

    fn constructor(&mut self) -> Result<Constructor> {
        let (existentials, context) = (self.quantifier()?.unwrap_or_default(), self.optional_context()?);
        let enclosed = self.at_enclosed_operator().then(|| self.value_name()).transpose()?;
        let (start, mut fields) = (self.here(), self.positional_fields()?);
        let operator = if enclosed.is_none() { self.operator()? } else { None };
        let name = match (enclosed.or(operator), fields.first()) {
            (Some(name), _) => name,
            (None, Some(&Field { is_strict: false, ty: TypeExpr { form: TypeForm::Constructor(name), .. }, .. })) => {
                fields.remove(0);
                name
            }
            _ => {
                return Err(Diagnostic::new(start, "expected a constructor")
                    .hint("its name starts with a capital")
                    .into());
            }
        };
        if !name.text.is_constructor() || name.text.starts_with(['(', '[']) || &*name.text == ":" {
            return Err(Diagnostic::new(name.span, format!("`{name}` cannot be the name of a constructor")).into());
        }
        if operator.is_some() {
            let operands = [fields, self.positional_fields()?].map(operand);
            fields = operands
                .into_iter()
                .collect::<Option<_>>()
                .ok_or_else(|| Diagnostic::new(name.span, "this needs one type on each side"))?;
        } else if fields.is_empty() && self.at("{") {
            fields = self.braced(Self::labelled_fields)?.into_iter().flatten().collect();
        }
        Ok(Constructor { name, existentials, context, fields, is_infix: operator.is_some() })
    }

    fn eat_bang(&mut self) -> bool {
        self.eat_word("!")
    }

    fn positional_fields(&mut self) -> Result<Vec<Field>> {
        let mut fields = Vec::new();
        loop {
            let is_strict = self.eat_bang();
            if !is_strict && !self.starts_type_atom() {
                return Ok(fields);
            }
            fields.push(Field { label: None, is_strict, ty: self.type_atom()? });
        }
    }

    fn labelled_fields(&mut self) -> Result<Vec<Field>> {
        let labels = self.separated(",", Self::variable_name)?;
        self.expect("::")?;
        let is_strict = self.eat_bang();
        let ty = if is_strict { self.type_atom()? } else { self.type_expression()? };
        Ok(labels.into_iter().map(|label| Field { label: Some(label), is_strict, ty: ty.clone() }).collect())
    }

    pub fn instance(&mut self) -> Result<Instance> {
        let is_derived = self.eat("deriving");
        self.expect("instance")?;
        let head = self.type_expression()?;
        Ok(Instance { head, methods: (!is_derived).then(|| self.methods()).transpose()? })
    }

    fn methods(&mut self) -> Result<Bindings> {
        if self.eat("where") { self.bindings() } else { Ok(Bindings::default()) }
    }
}

/// One side of an infix constructor, which was read as several fields.
fn operand(mut parts: Vec<Field>) -> Option<Field> {
    let arguments = parts.split_off(parts.len().min(1));
    let mut field = parts.pop()?;
    if let Some(last) = arguments.last() {
        if field.is_strict || arguments.iter().any(|argument| argument.is_strict) {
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
