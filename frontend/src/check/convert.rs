//! From a type as it is written to the checker's own, with its kind checked on the way.

use stgc_stg::diagnostic::Diagnostic;

use super::Checker;
use crate::ast::{Name, Target, TypeBinder, TypeExpr, TypeForm, count};
use crate::types::{Predicate, STAR, Type, Variable, substitution};
use crate::world::{Shape, TypeId};

pub const CONSTRAINT: Type = Type::Constructor(TypeId::CONSTRAINT);

fn variable(name: &Name) -> Variable {
    let Target::TypeVariable(id) = name.target else { unreachable!("a type variable has been resolved") };
    Variable { id, name: name.text, level: 0 }
}

impl Checker<'_> {
    /// Gives the variables their kinds.
    pub fn type_binders(&mut self, binders: &[TypeBinder]) -> Vec<Variable> {
        let declare = |binder: &TypeBinder| {
            let kind = if let Some(kind) = &binder.kind { self.convert(kind, &STAR) } else { self.fresh() };
            self.kinds.insert(variable(&binder.name).id, kind);
            variable(&binder.name)
        };
        binders.iter().map(declare).collect()
    }

    /// The type of a value. Each variable of its context has to be in the rest, or no use could settle it.
    pub fn signature(&mut self, written: &TypeExpr) -> Type {
        let ty = self.convert_whole(written, &STAR);
        self.check_ambiguity(&ty, written);
        ty
    }

    pub fn check_ambiguity(&mut self, ty: &Type, written: &TypeExpr) {
        let Type::Forall(scheme) = ty else { return };
        let is_constrained =
            |variable: Variable| scheme.context.iter().any(|predicate| predicate.as_type().mentions(variable));
        if let Some(variable) =
            scheme.variables.iter().find(|variable| is_constrained(**variable) && !scheme.body.mentions(**variable))
        {
            let error = Diagnostic::new(
                written.span,
                format!("this type is ambiguous: only its context mentions `{}`", variable.name),
            );
            self.errors.push(error.hint("no use could tell which instance is meant"));
        }
    }

    /// For a type that will be visited in full, with its synonyms expanded.
    pub fn convert_whole(&mut self, written: &TypeExpr, kind: &Type) -> Type {
        let ty = self.convert(written, kind);
        if self.check_size(written.span, &ty) { ty } else { self.fresh() }
    }

    pub fn convert(&mut self, written: &TypeExpr, kind: &Type) -> Type {
        let (head, arguments) = written.spine();
        let (mut ty, mut found) = match &head.form {
            TypeForm::Variable(name) => {
                let variable = variable(name);
                (
                    self.scoped.get(&variable.id).cloned().unwrap_or(Type::Variable(variable)),
                    self.kinds[&variable.id].clone(),
                )
            }
            // A value of any kind has a representation.
            &TypeForm::Constructor(Name { target: Target::Type(id), .. })
                if id == self.world.type_named("Typeable") =>
            {
                (Type::Constructor(id), self.fresh().to(CONSTRAINT))
            }
            &TypeForm::Constructor(Name { target: Target::Type(id), .. }) => {
                (Type::Constructor(id), self.world[id].kind.clone())
            }
            TypeForm::Forall { variables, context, body, .. } => {
                let (variables, context) = (self.type_binders(variables), self.context(context));
                (Type::forall(variables, context, self.convert(body, &STAR)), STAR)
            }
            TypeForm::Constructor(_) | TypeForm::Apply(..) => unreachable!("a head is a name that has been resolved"),
        };
        let mut converted = Vec::new();
        for argument in &arguments {
            let (parameter, result) = (self.fresh(), self.fresh());
            if self.unify(&found, &parameter.clone().to(result.clone())).is_err() {
                let [name] = self.show([&ty]);
                let is_class = matches!(ty, Type::Constructor(id) if self.world.class(id).is_some());
                let message = if !is_class && self.same(kind, &CONSTRAINT) {
                    format!("`{name}` is a type, where a class has to be")
                } else {
                    format!("`{name}` takes {}, but has {}", count(converted.len(), "argument"), arguments.len())
                };
                self.error(written.span, message);
                return self.fresh();
            }
            converted.push(self.convert(argument, &parameter));
            found = result;
        }
        if let Type::Constructor(id) = ty
            && let Shape::Synonym(body) = &self.world[id].shape
        {
            let parameters = &self.world[id].parameters;
            if converted.len() < parameters.len() {
                let message = format!(
                    "the synonym `{}` needs {}, but has {}",
                    self.world[id].name,
                    count(parameters.len(), "argument"),
                    converted.len()
                );
                self.error(written.span, message);
                return self.fresh();
            }
            let given: Vec<Type> = converted.drain(..parameters.len()).collect();
            let expansion = body.as_ref().unwrap_or(&STAR).substitute(&substitution(parameters, given.clone()));
            ty = Type::Alias([Type::applied(id, given), expansion].into());
        }
        let ty = converted.into_iter().fold(ty, Type::apply);
        if self.unify(&found, kind).is_err() {
            self.kind_mismatch(written, &ty, &found, kind);
        }
        ty
    }

    fn kind_mismatch(&mut self, written: &TypeExpr, ty: &Type, found: &Type, expected: &Type) {
        let [shown, found_text, expected_text] = self.show([ty, found, expected]);
        let missing = self.zonk(found).arity().saturating_sub(self.zonk(expected).arity());
        let error = match (found_text.ends_with("Constraint"), expected_text.ends_with("Constraint")) {
            (true, false) => Diagnostic::new(written.span, format!("`{shown}` is a class, where a type has to be"))
                .hint("a class stands before `=>`"),
            (false, true) => Diagnostic::new(written.span, format!("`{shown}` is a type, where a class has to be")),
            _ => {
                let error = Diagnostic::new(
                    written.span,
                    format!("expected a type of kind `{expected_text}`, but `{shown}` has kind `{found_text}`"),
                );
                if missing > 0 { error.hint(format!("it lacks {}", count(missing, "argument"))) } else { error }
            }
        };
        self.errors.push(error);
    }

    pub fn context(&mut self, written: &[TypeExpr]) -> Vec<Predicate> {
        written.iter().filter_map(|predicate| self.predicate(predicate)).collect()
    }

    pub fn predicate(&mut self, written: &TypeExpr) -> Option<Predicate> {
        let before = self.errors.len();
        match self.convert_whole(written, &CONSTRAINT).spine() {
            _ if self.errors.len() > before => {}
            (Type::Constructor(class), arguments) if self.world.class(class).is_some() => {
                return Some(Predicate { class, arguments });
            }
            _ => self.error(written.span, "a constraint starts with the name of a class"),
        }
        None
    }
}
