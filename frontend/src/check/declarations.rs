//! Data types, synonyms and classes, with the selectors that they define.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::analysis::components;
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::primitive::Primitive;

use super::Checker;
use super::convert::CONSTRAINT;
use crate::ast::{self, *};
use crate::core::{Core, Pattern};
use crate::symbol::Symbol;
use crate::types::{Predicate, STAR, Type};
use crate::world::{Role, Shape, TypeId, ValueId};

impl Name {
    pub fn type_id(&self) -> TypeId {
        let Target::Type(id) = self.target else { unreachable!("`{self}` has been resolved to a type") };
        id
    }

    pub fn value_id(&self) -> ValueId {
        let Target::Value(id) = self.target else { unreachable!("`{self}` has been resolved to a value") };
        id
    }
}

fn mentioned(ty: &TypeExpr, found: &mut Vec<TypeId>) {
    match &ty.form {
        TypeForm::Variable(_) => {}
        TypeForm::Constructor(name) => found.push(name.type_id()),
        TypeForm::Apply(head, arguments) => {
            [&**head].into_iter().chain(arguments).for_each(|part| mentioned(part, found))
        }
        TypeForm::Forall { context, body, .. } => {
            context.iter().chain([&**body]).for_each(|part| mentioned(part, found))
        }
    }
}

/// All the types that are written in a declaration.
fn parts(declaration: &TypeDeclaration) -> Vec<&TypeExpr> {
    let mut parts: Vec<&TypeExpr> = declaration.context.iter().collect();
    match &declaration.body {
        TypeBody::Synonym(body) => parts.push(body),
        TypeBody::Class(body) => parts.extend(body.signatures.iter().map(|(_, ty)| ty)),
        TypeBody::Data { constructors, .. } => {
            for constructor in constructors {
                parts.extend(constructor.context.iter().chain(constructor.fields.iter().map(|field| &field.ty)));
            }
        }
    }
    parts
}

/// For each declaration, the positions of those that some of its parts mention.
fn graph(declarations: &[&TypeDeclaration], parts: fn(&TypeDeclaration) -> Vec<&TypeExpr>) -> Vec<Vec<usize>> {
    let positions: FxHashMap<TypeId, usize> =
        declarations.iter().map(|declaration| declaration.name.type_id()).zip(0..).collect();
    let edges = declarations.iter().map(|declaration| {
        let mut used = Vec::new();
        parts(declaration).into_iter().for_each(|part| mentioned(part, &mut used));
        used.iter().filter_map(|id| positions.get(id).copied()).collect()
    });
    edges.collect()
}

impl Checker<'_> {
    pub fn declare_types(&mut self, modules: &[Module]) {
        let declarations: Vec<&TypeDeclaration> = modules.iter().flat_map(|module| &module.types).collect();
        for members in components(&graph(&declarations, parts)) {
            self.declare_group(&members.into_iter().map(|member| declarations[member]).collect::<Vec<_>>());
        }
    }

    /// Kinds are inferred together for declarations that use each other, and what is left open is `*`.
    fn declare_group(&mut self, declarations: &[&TypeDeclaration]) {
        for declaration in declarations {
            let parameters = self.type_binders(&declaration.parameters);
            let result = match declaration.body {
                TypeBody::Data { .. } => STAR,
                TypeBody::Synonym(_) => self.fresh(),
                TypeBody::Class(_) => CONSTRAINT,
            };
            let kind = Type::function(parameters.iter().map(|parameter| self.kinds[&parameter.id].clone()), result);
            let info = &mut self.world[declaration.name.type_id()];
            (info.kind, info.parameters) = (kind, parameters);
        }
        for declaration in self.in_order(declarations) {
            let id = declaration.name.type_id();
            match &declaration.body {
                TypeBody::Synonym(body) => {
                    let kind = self.world[id]
                        .parameters
                        .iter()
                        .fold(self.world[id].kind.clone(), |kind, _| kind.unapply().map_or(kind, |(_, result)| result));
                    // Each use of a synonym with parameters copies its body, and each use of another shares it.
                    let ty = if declaration.parameters.is_empty() {
                        self.convert(body, &kind)
                    } else {
                        self.convert_whole(body, &kind)
                    };
                    if matches!(self.head(&ty), Type::Constructor(head) if self.world.class(head).is_some()) {
                        self.error(body.span, "a synonym stands for a type, and this is a class");
                    }
                    self.world[id].shape = Shape::Synonym(Some(ty));
                }
                TypeBody::Data { constructors, .. } => {
                    self.context(&declaration.context);
                    constructors.iter().for_each(|constructor| self.constructor(constructor, id));
                    self.fields(constructors, id);
                }
                TypeBody::Class(body) => self.class(declaration, body),
            }
        }
        for id in declarations.iter().map(|declaration| declaration.name.type_id()) {
            self.world[id].kind = self.default_kind(&self.world[id].kind.clone());
        }
    }

    /// Synonyms first, each after those in its body. Neither they nor superclasses may form a cycle.
    fn in_order<'d>(&mut self, declarations: &[&'d TypeDeclaration]) -> Vec<&'d TypeDeclaration> {
        let is_synonym = |declaration: &TypeDeclaration| matches!(declaration.body, TypeBody::Synonym(_));
        let edges = graph(declarations, |declaration| match &declaration.body {
            TypeBody::Synonym(body) => vec![body],
            TypeBody::Class(_) => declaration.context.iter().map(|superclass| superclass.spine().0).collect(),
            TypeBody::Data { .. } => Vec::new(),
        });
        let mut ordered = Vec::new();
        for members in components(&edges) {
            let first = declarations[members[0]];
            if members.len() == 1 && !edges[members[0]].contains(&members[0]) {
                ordered.push(first);
            } else if is_synonym(first) {
                let error = Diagnostic::new(
                    first.name.span,
                    format!("the synonym `{}` is defined in terms of itself", first.name),
                );
                self.errors.push(error.hint("a recursive type needs `data` or `newtype`"));
            } else {
                self.error(first.name.span, format!("the class `{}` is its own superclass", first.name));
            }
        }
        ordered.sort_by_key(|declaration| !is_synonym(declaration));
        ordered
    }

    fn own_type(&self, id: TypeId) -> Type {
        Type::applied(id, self.world[id].parameters.iter().copied().map(Type::Variable))
    }

    fn constructor(&mut self, constructor: &ast::Constructor, owner: TypeId) {
        let variables = [self.world[owner].parameters.clone(), self.type_binders(&constructor.existentials)].concat();
        let context = self.context(&constructor.context);
        let fields: Vec<Type> = constructor.fields.iter().map(|field| self.convert_whole(&field.ty, &STAR)).collect();
        self.world[constructor.name.value_id()].ty =
            Some(Type::forall(variables, context, Type::function(fields, self.own_type(owner))));
    }

    fn fields(&mut self, constructors: &[ast::Constructor], owner: TypeId) {
        let mut selectors: BTreeMap<ValueId, (Type, Vec<_>)> = BTreeMap::new();
        for constructor in constructors {
            let id = constructor.name.value_id();
            let labels = self.world.constructor(id).map(|info| info.labels.clone()).unwrap_or_default();
            for (index, (label, ty)) in labels.into_iter().zip(self.world.field_types(id)).enumerate() {
                let Some((earlier, places)) = selectors.get_mut(&label) else {
                    selectors.insert(label, (ty, vec![(id, index)]));
                    continue;
                };
                places.push((id, index));
                let (span, first) = (constructor.fields[index].ty.span, self.world[places[0].0].name);
                let reason = |this: &Self| format!("`{}` has that type in `{first}`", this.world[label].name);
                self.explained(span, |this| this.expect(span, &ty, earlier), reason);
            }
        }
        for (label, (ty, places)) in selectors {
            let failure = self
                .wired("selectorFailure")
                .apply(vec![Core::string(format!("No match in record selector {}", self.world[label].name))]);
            self.selector(label, &places, failure);
            // An existential variable stays rigid in this type, so nothing can be done with such a field.
            let parameters = self.world[owner].parameters.clone();
            self.world[label].ty = Some(Type::forall(parameters, Vec::new(), self.own_type(owner).to(ty)));
        }
    }

    /// Defines the function that takes the field at each of these places.
    fn selector(&mut self, id: ValueId, places: &[(ValueId, usize)], failure: Core) {
        let (record, field) = (self.local("record"), self.local("field"));
        let rows = places.iter().filter_map(|&(constructor, index)| {
            let info = self.world.constructor(constructor)?;
            let pattern = match Pattern::variable(field) {
                whole if self.world.is_newtype(info.owner) => whole,
                part => Pattern::Field(constructor, info.dictionaries + index, part.into()),
            };
            Some((pattern, Core::Local(field)))
        });
        self.world
            .define(id, Core::lambda(vec![record], Core::case(Core::Local(record), rows.collect::<Vec<_>>(), failure)));
    }

    fn class(&mut self, declaration: &TypeDeclaration, body: &Bindings) {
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
                *default = Some(self.world.add_value(Symbol::new(&format!("default_{}", name.text)), Role::Variable));
            }
            self.world[*method].ty = Some(ty);
        }
        let selectors = class
            .superclasses
            .iter()
            .map(|(_, selector)| selector)
            .chain(class.methods.iter().map(|(method, _)| method));
        selectors
            .enumerate()
            .for_each(|(index, selector)| self.selector(*selector, &[(class.dictionary, index)], Core::Fail));
        self.world[id].shape = Shape::Class(class);
    }

    pub fn default_methods(&mut self, declaration: &TypeDeclaration) {
        let (TypeBody::Class(body), Some(class)) =
            (&declaration.body, self.world.class(declaration.name.type_id()).cloned())
        else {
            return;
        };
        let defaults: FxHashMap<ValueId, Option<ValueId>> = class.methods.into_iter().collect();
        for binding in &body.bindings {
            let Binding::Function(name, clauses) = binding else { continue };
            if let (Some(&Some(default)), Some(ty)) = (defaults.get(&name.value_id()), self.type_of(name.target)) {
                let core = self.function(name, clauses, &ty);
                self.definitions.push((default, core));
            }
        }
    }

    pub fn declare_signatures(&mut self, module: &Module) {
        self.signatures(&module.bindings);
        for Foreign { name, primitive, ty } in &module.foreigns {
            let ty = self.signature(ty);
            let core = match primitive {
                _ if !self.is_library => return self.error(name.span, "stgc does not support foreign declarations"),
                Some(row) if Primitive::named(row).is_none() => {
                    return self.error(name.span, format!("there is no primitive `{row}`"));
                }
                Some(row) => Core::Primitive { name: row.clone(), gives_bool: self.ends_in_bool(&ty) },
                None => Core::Stg(name.text),
            };
            self.world.define(name.value_id(), core);
            self.world[name.value_id()].ty = Some(ty);
        }
    }

    fn ends_in_bool(&self, ty: &Type) -> bool {
        match ty.unaliased() {
            Type::Forall(scheme) => self.ends_in_bool(&scheme.body),
            Type::Constructor(id) => *id == self.world.type_named("Bool"),
            ty => ty.unapply().is_some_and(|(_, last)| self.ends_in_bool(&last)),
        }
    }
}
