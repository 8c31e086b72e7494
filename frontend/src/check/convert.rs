//! From a type as it is written to the checker's own, with its kind checked on the way.

use stgc_stg::diagnostic::Diagnostic;

use super::Checker;
use super::solve::Origin;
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

    /// The type of a value.
    pub fn signature(&mut self, written: &TypeExpr) -> Type {
        let ty = self.convert_whole(written, &STAR);
        self.check_ambiguity(&ty, written);
        self.check_rank(written.quantified().1);
        ty
    }

    /// For a type that will be visited in full, with its synonyms expanded.
    pub fn convert_whole(&mut self, written: &TypeExpr, kind: &Type) -> Type {
        let ty = self.touching(|this| this.convert(written, kind));
        if self.check_size(written.span, &ty) { ty } else { self.fresh() }
    }

    pub fn convert(&mut self, written: &TypeExpr, kind: &Type) -> Type {
        let (head, arguments) = written.spine();
        let (mut ty, mut found) = match &head.form {
            TypeForm::Variable(name) => {
                let variable = variable(name);
                // One that no binder declares is of a kind or a pattern, and names whatever type is there.
                if !self.kinds.contains_key(&variable.id) {
                    let (ty, kind) = (self.fresh(), self.fresh());
                    self.scoped.insert(variable.id, ty);
                    self.kinds.insert(variable.id, kind);
                }
                (
                    self.scoped.get(&variable.id).cloned().unwrap_or(Type::Variable(variable)),
                    self.kinds[&variable.id].clone(),
                )
            }
            &TypeForm::Constructor(Name { target: Target::Type(id), .. })
                if id.tuple_size() == Some(arguments.len())
                    && matches!(self.shallow(kind), Type::Unknown(_) | Type::Constructor(TypeId::CONSTRAINT)) =>
            {
                return self.tuple(id, &arguments, written, kind);
            }
            &TypeForm::Constructor(Name { target: Target::Type(id), .. }) => {
                let kind = self.world[id].kind.clone();
                (Type::Constructor(id), self.instantiate(&kind, written.span, Origin::Literal).1)
            }
            TypeForm::Forall { variables, context, body, .. } => {
                let (variables, context) = (self.type_binders(variables), self.context(context));
                let kind = if self.same(kind, &CONSTRAINT) { CONSTRAINT } else { STAR };
                (Type::forall(variables, context, self.convert(body, &kind)), kind)
            }
            TypeForm::Kinded(pair) => {
                let kind = self.convert(&pair[1], &STAR);
                (self.convert(&pair[0], &kind), kind)
            }
            TypeForm::Wildcard => (self.fresh(), self.fresh()),
            TypeForm::Constructor(_) | TypeForm::Apply(..) | TypeForm::Operators(..) => {
                unreachable!("a head is a name that has been resolved")
            }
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

    /// A tuple whose components may be constraints.
    fn tuple(&mut self, id: TypeId, components: &[&TypeExpr], written: &TypeExpr, kind: &Type) -> Type {
        let ty =
            Type::applied(id, components.iter().map(|component| self.convert(component, kind)).collect::<Vec<_>>());
        if !self.same(kind, &CONSTRAINT) && self.unify(kind, &STAR).is_err() {
            self.kind_mismatch(components.first().unwrap_or(&written), &ty.spine().1.remove(0), kind, &STAR);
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

    /// With its synonyms and tuples taken apart.
    pub fn context(&mut self, written: &[TypeExpr]) -> Vec<Predicate> {
        let mut context = Vec::new();
        for constraint in written {
            let predicates = self.predicates(constraint);
            predicates.iter().for_each(|predicate| self.check_constraint(predicate, constraint.span));
            context.extend(predicates);
        }
        context
    }

    pub fn predicates(&mut self, written: &TypeExpr) -> Vec<Predicate> {
        let (before, mut found) = (self.errors.len(), Vec::new());
        let mut unseen = vec![self.convert_whole(written, &CONSTRAINT)];
        while let Some(ty) = unseen.pop().filter(|_| self.errors.len() == before) {
            match ty.spine() {
                (Type::Constructor(class), arguments) if self.world.class(class).is_some() => {
                    found.push(Predicate { class, arguments })
                }
                (Type::Constructor(id), components) if id.tuple_size().is_some() => {
                    unseen.extend(components.into_iter().rev())
                }
                (Type::Variable(_), _) => {
                    self.require("ConstraintKinds", "a variable as a constraint", written.span);
                    found.push(Predicate::new(self.world.type_named("Holds"), ty));
                }
                (Type::Forall(_), _) => {
                    self.require("QuantifiedConstraints", "a constraint with `forall` or `=>`", written.span);
                    found.push(Predicate::new(self.world.type_named("Holds"), ty));
                }
                _ => self.error(written.span, "a constraint starts with the name of a class"),
            }
        }
        found
    }
}
