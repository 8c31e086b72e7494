//! The shapes of types and instances that need an extension, or that nothing could use.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Checker;
use crate::ast::{TypeExpr, TypeForm};
use crate::types::{Predicate, Type, Variable};
use crate::world::Instance;

/// The number of constructors and variables in a type.
fn size(ty: &Type) -> usize {
    ty.unapply().map_or(1, |(function, argument)| size(&function) + size(&argument))
}

fn is_variable(ty: &Type) -> bool {
    matches!(ty.unaliased(), Type::Variable(_))
}

impl Checker<'_> {
    /// Each variable of a context has to be in the rest of the type, or be settled by one that is.
    pub fn check_ambiguity(&mut self, ty: &Type, written: &TypeExpr) {
        let (mut variables, mut context, mut body) = (Vec::new(), Vec::new(), ty);
        while let Type::Forall(scheme) = body {
            variables.extend(&scheme.variables);
            context.extend(scheme.context.iter().cloned());
            body = &scheme.body;
        }
        let constrained: Vec<_> = context.iter().flat_map(|predicate| predicate.as_type().variables()).collect();
        let is_own = |id: u32| variables.iter().any(|own: &Variable| own.id == id);
        if constrained.iter().all(|own| body.mentions(*own)) || self.extensions.has("AllowAmbiguousTypes") {
            return;
        }
        let outer = constrained.iter().copied().filter(|own| !is_own(own.id));
        let known = self.settled_by(outer.chain(body.variables()).collect(), &context);
        if let Some(loose) = constrained.iter().find(|own| known.iter().all(|other| other.id != own.id)) {
            let message = format!("this type is ambiguous: only its context mentions `{}`", loose.name);
            let hint = "no use could tell which instance is meant; with `AllowAmbiguousTypes`, one can say so by `@`";
            self.errors.push(Diagnostic::new(written.span, message).hint(hint));
        }
    }

    /// For a type in which Haskell 2010 has no `forall` and no context.
    pub fn check_rank(&mut self, written: &TypeExpr) {
        match written.form {
            _ if self.extensions.has("RankNTypes") => {}
            TypeForm::Forall { .. } => {
                self.require("RankNTypes", "a `forall` or a context inside a type", written.span)
            }
            _ => written.parts().into_iter().for_each(|part| self.check_rank(part)),
        }
    }

    pub fn check_constraint(&mut self, predicate: &Predicate, span: Span) {
        if predicate.class != self.equality && !predicate.arguments.iter().all(|ty| is_variable(&ty.spine().0)) {
            self.require("FlexibleContexts", "a constraint on a type that is not a variable", span);
        }
    }

    /// An instance as the user wrote it. Paterson's conditions on its context see to it that each search ends.
    pub fn check_instance(&mut self, Instance { head, context, .. }: &Instance, span: Span) {
        let built_in = ["~", "Coercible", "Holds", "Typeable"].map(|name| self.world.type_named(name));
        if built_in.contains(&head.class) {
            return self.error(span, format!("only the compiler makes instances of `{}`", self.world[head.class].name));
        } else if head.arguments.len() != 1 {
            self.require("MultiParamTypeClasses", "an instance of a class with other than one parameter", span);
        }
        for ty in &head.arguments {
            let (constructor, arguments) = ty.spine();
            let mut distinct: Vec<u32> = ty.variables().iter().map(|variable| variable.id).collect();
            distinct.sort_unstable();
            distinct.dedup();
            if is_variable(&constructor) || !arguments.iter().all(is_variable) || distinct.len() < arguments.len() {
                self.require(
                    "FlexibleInstances",
                    "an instance for other than a constructor with distinct variables",
                    span,
                );
            } else if matches!(ty, Type::Alias(_)) {
                self.require("TypeSynonymInstances", "an instance for a synonym", span);
            }
        }
        let head = head.as_type();
        let occurrences = |ty: &Type, id: u32| ty.variables().iter().filter(|other| other.id == id).count();
        for needed in context.iter().filter(|needed| !built_in.contains(&needed.class)).map(Predicate::as_type) {
            let repeats =
                needed.variables().iter().any(|own| occurrences(&needed, own.id) > occurrences(&head, own.id));
            if repeats || size(&needed) >= size(&head) {
                let [shown] = self.show([&needed]);
                self.require(
                    "UndecidableInstances",
                    &format!("an instance that is no larger than its context `{shown}`"),
                    span,
                );
            }
        }
    }
}
