//! The declarations of types, classes and instances, and the annotations that stand apart from them.

use stgc_stg::diagnostic::Diagnostic;

use super::Result;
use super::layout::Parser;
use super::lexer::Kind;
use crate::ast::*;
use crate::symbol::Symbol;
use crate::world::{Dependency, TypeRole};

/// `type T :: kind` or `type role T roles`.
pub enum Annotation {
    Kind(Name, TypeExpr),
    Roles(Name, Vec<Option<TypeRole>>),
}

impl Parser {
    pub fn type_declaration(&mut self) -> Result<TypeDeclaration> {
        let keyword = self.advance();
        if self.at_word("family") || self.at("instance") {
            return Err(self.unsupported("type families", "TypeFamilies"));
        }
        let (context, head) = self.qualified()?;
        let (name, mut parameters) = declared(&head)?;
        if let Some(kind) = self.kind_signature()? {
            for kind in arguments_of(&kind) {
                let name = Name::new(Symbol::new(&format!("t{}'", parameters.len())), kind.span);
                parameters.push(TypeBinder { name, kind: Some(kind.clone()) });
            }
        }
        let body = match &*keyword.text {
            "type" => TypeBody::Synonym(self.expect("=").and_then(|()| self.type_expression())?),
            "class" => {
                if parameters.len() != 1 {
                    let what = format!("a class with {}", count(parameters.len(), "parameter"));
                    self.input.extensions.require("MultiParamTypeClasses", &what, name.span)?;
                }
                let dependencies = match self.eat_with("|", "FunctionalDependencies", "a functional dependency")? {
                    true => self.separated(",", |this| this.dependency(&parameters))?,
                    false => Vec::new(),
                };
                TypeBody::Class(self.methods()?, dependencies)
            }
            keyword => self.data(name, keyword == "newtype")?,
        };
        let has_kind_variables = self.has("PolyKinds");
        Ok(TypeDeclaration { name, parameters, context, body, has_kind_variables, roles: Vec::new() })
    }

    fn dependency(&mut self, parameters: &[TypeBinder]) -> Result<Dependency> {
        let positions = |this: &mut Self| -> Result<Vec<usize>> {
            let names = std::iter::from_fn(|| (this.kind() == Kind::Variable).then(|| this.advance()));
            let position = |name: Name| {
                let found = parameters.iter().position(|parameter| parameter.name.text == name.text);
                found
                    .ok_or_else(|| Diagnostic::new(name.span, format!("`{name}` is no parameter of this class")).into())
            };
            names.map(position).collect()
        };
        let from = positions(self)?;
        self.expect("->")?;
        Ok(Dependency { from, to: positions(self)? })
    }

    pub fn instance(&mut self) -> Result<Instance> {
        let is_derived = self.eat_with("deriving", "StandaloneDeriving", "`deriving` apart from its type")?;
        let strategy = is_derived.then(|| self.strategy()).transpose()?;
        self.expect("instance")?;
        let head = self.type_expression()?;
        if let Some(strategy) = strategy {
            return Ok(Instance { head, body: InstanceBody::Derived(strategy) });
        }
        let methods = self.methods()?;
        if let Some((name, _)) = methods.signatures.first() {
            self.input.extensions.require("InstanceSigs", "a signature in an instance", name.span)?;
        }
        Ok(Instance { head, body: InstanceBody::Written(methods) })
    }

    fn methods(&mut self) -> Result<Bindings> {
        if self.eat("where") { self.bindings() } else { Ok(Bindings::default()) }
    }

    pub fn at_annotation(&self) -> bool {
        let after_name = if &*self.ahead(1).text == "(" { 4 } else { 2 };
        &*self.ahead(1).text == "role" || &*self.ahead(after_name).text == "::"
    }

    pub fn annotation(&mut self) -> Result<Annotation> {
        self.advance();
        if !self.at_word("role") {
            self.require("StandaloneKindSignatures", "a kind signature apart from its type")?;
            let name = self.value_name()?;
            self.expect("::")?;
            return Ok(Annotation::Kind(name, self.type_expression()?));
        }
        self.require("RoleAnnotations", "a role annotation")?;
        self.advance();
        let (name, mut roles) = (self.value_name()?, Vec::new());
        while self.kind() == Kind::Variable || self.at("_") {
            roles.push(match &*self.ahead(0).text {
                "nominal" => Some(TypeRole::Nominal),
                "representational" => Some(TypeRole::Representational),
                "phantom" => Some(TypeRole::Phantom),
                "_" => None,
                _ => return Err(self.expected("`nominal`, `representational`, `phantom` or `_`")),
            });
            self.advance();
        }
        Ok(Annotation::Roles(name, roles))
    }
}

impl Annotation {
    pub fn apply(self, declarations: &mut [TypeDeclaration]) -> Result<()> {
        let (Annotation::Kind(name, _) | Annotation::Roles(name, _)) = self;
        let Some(declaration) = declarations.iter_mut().find(|declaration| declaration.name.text == name.text) else {
            return Err(Diagnostic::new(name.span, format!("`{name}` is not declared in this module")).into());
        };
        let (given, parameters) = match self {
            Annotation::Kind(_, kind) => {
                let (kinds, parameters) = (arguments_of(&kind), &mut declaration.parameters);
                let is_data = matches!(declaration.body, TypeBody::Data { .. });
                for index in (parameters.len()..kinds.len()).filter(|_| is_data) {
                    parameters.push(TypeBinder {
                        name: Name::new(Symbol::new(&format!("t{index}'")), name.span),
                        kind: None,
                    });
                }
                parameters.iter_mut().zip(&kinds).for_each(|(parameter, kind)| parameter.kind = Some((*kind).clone()));
                declaration.has_kind_variables = true;
                (kinds.len().min(parameters.len()), parameters.len())
            }
            Annotation::Roles(_, roles) => {
                declaration.roles = roles;
                (declaration.roles.len(), declaration.parameters.len())
            }
        };
        if given == parameters {
            return Ok(());
        }
        Err(Diagnostic::new(
            name.span,
            format!("`{name}` has {}, but this gives it {given}", count(parameters, "parameter")),
        )
        .into())
    }
}

/// The kinds before the arrows of a kind.
fn arguments_of(kind: &TypeExpr) -> Vec<&TypeExpr> {
    let kind = if let TypeForm::Forall { body, .. } = &kind.form { body } else { kind };
    std::iter::successors(kind.as_function(), |(_, rest)| rest.as_function()).map(|(argument, _)| argument).collect()
}

/// What was read as a type turns out to be a new name and its parameters.
fn declared(head: &TypeExpr) -> Result<(Name, Vec<TypeBinder>)> {
    let (function, mut arguments) = head.spine();
    let name = match &function.form {
        TypeForm::Operators(operands, operators) if operators.len() == 1 => {
            arguments.splice(..0, operands);
            operators[0]
        }
        TypeForm::Constructor(name) | TypeForm::Variable(name) => *name,
        _ => Name::new(Symbol::new("_"), function.span),
    };
    if name.text.starts_with(['(', '[']) || !name.text.is_constructor() && !name.text.is_operator() {
        let message = format!("expected a name that starts with a capital, found `{name}`");
        return Err(Diagnostic::new(name.span, message).into());
    }
    let binder = |argument: &TypeExpr| match &argument.form {
        TypeForm::Variable(name) => Ok(TypeBinder { name: *name, kind: None }),
        TypeForm::Kinded(pair) if let TypeForm::Variable(name) = pair[0].form => {
            Ok(TypeBinder { name, kind: Some(pair[1].clone()) })
        }
        _ => Err(Diagnostic::new(argument.span, "expected a type variable")
            .hint("a parameter is a name with a small first letter")
            .into()),
    };
    Ok((name, arguments.into_iter().map(binder).collect::<Result<_>>()?))
}
