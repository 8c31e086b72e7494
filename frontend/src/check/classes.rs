//! Classes: their dictionaries, the types of their methods, and the defaults of those.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Checker;
use crate::ast::{Binding, Bindings, Target, TypeBody, TypeDeclaration};
use crate::core::Core;
use crate::symbol::Symbol;
use crate::types::{Predicate, Type};
use crate::world::{Role, Shape, ValueId};

impl Checker<'_> {
    pub fn class(&mut self, declaration: &TypeDeclaration, body: &Bindings) {
        let id = declaration.name.type_id();
        let Some(mut class) = self.world.class(id).cloned() else { return };
        for (index, predicate) in self.context(&declaration.context).into_iter().enumerate() {
            let name = Symbol::new(&format!("super{}", self.world[predicate.class].name));
            class.superclasses.push((predicate, self.world.add_value(name, Role::Selector(id, index))));
        }
        let parameters = self.world[id].parameters.clone();
        let own = Predicate { class: id, arguments: parameters.iter().copied().map(Type::Variable).collect() };
        let defined: FxHashSet<Target> = body.bindings.iter().map(|binding| binding.binders()[0].target).collect();
        for ((name, written), (method, default)) in body.signatures.iter().zip(&mut class.methods) {
            let ty = Type::forall(parameters.clone(), vec![own.clone()], self.signature(written));
            self.check_ambiguity(&ty, written);
            if defined.contains(&name.target) {
                let value = self.world.add_value(Symbol::new(&format!("default_{}", name.text)), Role::Variable);
                let special = body.default_signatures.iter().find(|(other, _)| other.target == name.target);
                self.world[value].ty = special
                    .map(|(_, written)| Type::forall(parameters.clone(), vec![own.clone()], self.signature(written)));
                *default = Some(value);
            }
            self.world[*method].ty = Some(ty);
        }
        let selectors = class
            .superclasses
            .iter()
            .map(|(_, selector)| selector)
            .chain(class.methods.iter().map(|(method, _)| method));
        for (index, selector) in selectors.enumerate() {
            self.world[*selector].role = Role::Selector(id, index);
            self.selector(*selector, &[(class.dictionary, index)], Core::Fail);
        }
        if let Role::Constructor(dictionary) = &mut self.world[class.dictionary].role {
            dictionary.strictness.resize(class.superclasses.len() + class.methods.len(), false);
        }
        self.world[id].shape = Shape::Class(class);
    }

    pub fn default_methods(&mut self, declaration: &TypeDeclaration) {
        let (TypeBody::Class(body, _), Some(class)) =
            (&declaration.body, self.world.class(declaration.name.type_id()).cloned())
        else {
            return;
        };
        let defaults: FxHashMap<ValueId, Option<ValueId>> = class.methods.into_iter().collect();
        for binding in &body.bindings {
            let Binding::Function(name, clauses) = binding else { continue };
            if let (Some(&Some(default)), Some(ty)) = (defaults.get(&name.value_id()), self.type_of(name.target)) {
                let core = self.function(name, clauses, &self.world[default].ty.clone().unwrap_or(ty));
                self.definitions.push((default, core));
            }
        }
    }
}
