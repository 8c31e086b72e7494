//! Gives everything that a module defines its place in the world, before any name is looked up.

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::{Sources, Span};

use super::{patterns, repeated};
use crate::ast::{self, Binding, Module, Name, Target, TypeBody, TypeDeclaration};
use crate::symbol::Symbol;
use crate::world::*;

struct Collector<'a> {
    world: &'a mut World,
    sources: &'a Sources,
    errors: &'a mut Vec<Diagnostic>,
    exports: Vec<Export>,
    allows_duplicate_fields: bool,
    /// By name, and whether it is that of a type.
    defined: FxHashMap<(Symbol, bool), (Entity, Span)>,
}

pub fn collect(module: &mut Module, world: &mut World, sources: &Sources, errors: &mut Vec<Diagnostic>) -> Vec<Export> {
    let allows_duplicate_fields = module.extensions.has("DuplicateRecordFields");
    let mut collector = Collector {
        world,
        sources,
        errors,
        exports: Vec::new(),
        allows_duplicate_fields,
        defined: FxHashMap::default(),
    };
    module.types.iter_mut().for_each(|declaration| collector.declaration(declaration));
    module.foreigns.iter_mut().for_each(|foreign| _ = collector.value(&mut foreign.name, Role::Variable, None));
    for binding in &mut module.bindings.bindings {
        let (before, mut is_clause) = (collector.errors.len(), false);
        let binders = match binding {
            Binding::Function(name, clauses) => {
                is_clause = !clauses[0].patterns.is_empty();
                vec![name]
            }
            Binding::Pattern(pattern, ..) => patterns::binders([pattern]),
        };
        binders.into_iter().for_each(|name| _ = collector.value(name, Role::Variable, None));
        for hint in collector.errors[before..].iter_mut().filter(|_| is_clause).flat_map(|error| &mut error.hint) {
            *hint += "; the clauses of one function have to be together";
        }
    }
    module.synonyms.iter_mut().for_each(|synonym| collector.synonym(synonym));
    let mut fixities = std::mem::take(&mut module.bindings.fixities);
    for declaration in &mut module.types {
        if let TypeBody::Class(methods, _) = &mut declaration.body {
            fixities.append(&mut methods.fixities);
        }
    }
    let mut seen = FxHashMap::default();
    for (name, fixity) in fixities {
        let named = [false, true].map(|is_type| collector.defined.get(&(name.text, is_type)).copied());
        if let Some(first) = seen.insert(name.text, name.span) {
            collector.errors.push(repeated(&name, "has two fixities", first, sources));
        } else if named.iter().all(Option::is_none) {
            let message = format!("`{name}` has a fixity, but no definition beside it");
            collector.errors.push(Diagnostic::new(name.span, message));
        }
        for (entity, _) in named.into_iter().flatten() {
            match entity {
                Entity::Value(id) => collector.world[id].fixity = fixity,
                Entity::Type(id) => collector.world[id].fixity = fixity,
            }
        }
    }
    for name in &module.noinline {
        if let Some((Entity::Value(id), _)) = collector.defined.get(&(*name, false)) {
            collector.world[*id].is_noinline = true;
        }
    }
    collector.exports
}

impl Collector<'_> {
    fn declaration(&mut self, declaration: &mut TypeDeclaration) {
        if self.world.library_types == 0 && &*declaration.name.text == "Constraint" {
            return self.define(&mut declaration.name, Entity::Type(TypeId::CONSTRAINT), None);
        }
        let owner = self.world.add_type(declaration.name.text, Shape::Synonym(None));
        self.define(&mut declaration.name, Entity::Type(owner), None);
        self.world[owner].shape = match &mut declaration.body {
            TypeBody::Synonym(_) => return,
            TypeBody::Data { is_newtype, constructors, .. } => {
                let ids: Vec<ValueId> =
                    constructors.iter_mut().map(|constructor| self.constructor(constructor, owner)).collect();
                if *is_newtype { Shape::Newtype(ids[0]) } else { Shape::Data(ids) }
            }
            // The checker, which expands the context, makes room for the superclasses.
            TypeBody::Class(body, dependencies) => {
                let numbered = body.signatures.iter_mut().zip(0..);
                let methods: Vec<_> = numbered
                    .map(|((name, _), index)| (self.value(name, Role::Selector(owner, index), Some(owner)), None))
                    .collect();
                let strictness = vec![false; methods.len()];
                let constructor = Constructor {
                    owner,
                    labels: Vec::new(),
                    dictionaries: 0,
                    strictness,
                    is_infix: false,
                    refines: false,
                };
                let dictionary = self.world.add_value(declaration.name.text, Role::Constructor(constructor));
                Shape::Class(Class {
                    dictionary,
                    superclasses: Vec::new(),
                    methods,
                    dependencies: dependencies.clone(),
                })
            }
        };
    }

    fn constructor(&mut self, constructor: &mut ast::Constructor, owner: TypeId) -> ValueId {
        let (mut labels, mut own) = (Vec::new(), FxHashSet::default());
        for label in constructor.fields.iter_mut().filter_map(|field| field.label.as_mut()) {
            let is_new = own.insert(label.text);
            labels.push(match self.defined.get(&(label.text, false)) {
                // Several constructors of one type may share a field.
                Some(&(Entity::Value(id), _))
                    if matches!(self.world[id].role, Role::Field(other) if other == owner) && is_new =>
                {
                    id
                }
                _ => self.value(label, Role::Field(owner), Some(owner)),
            });
        }
        let strictness = constructor.fields.iter().map(|field| field.is_strict == Some(true)).collect();
        let info =
            Constructor { owner, labels, dictionaries: 0, refines: false, strictness, is_infix: constructor.is_infix };
        self.value(&mut constructor.name, Role::Constructor(info), Some(owner))
    }

    /// Its bindings have been defined, unless an error has been reported.
    fn synonym(&mut self, synonym: &mut ast::PatternSynonym) {
        if !synonym.has_builder {
            self.value(&mut synonym.name, Role::Variable, None);
        }
        let find = |name: Name| match self.defined.get(&(name.text, false)) {
            Some((Entity::Value(id), _)) => Some(*id),
            _ => None,
        };
        let (Some(id), Some(matcher)) = (find(synonym.name), find(ast::PatternSynonym::matcher(synonym.name))) else {
            return;
        };
        let labels: Vec<ValueId> = synonym.labels.iter().copied().filter_map(find).collect();
        labels.iter().for_each(|label| self.world[*label].role = Role::SynonymField(id));
        self.world[id].role =
            Role::Synonym(PatternSynonym { matcher, arity: synonym.arity, labels, has_builder: synonym.has_builder });
        self.exports.retain(|export| export.entity != Entity::Value(matcher));
    }

    fn value(&mut self, name: &mut Name, role: Role, parent: Option<TypeId>) -> ValueId {
        let id = self.world.add_value(name.text, role);
        self.define(name, Entity::Value(id), parent);
        id
    }

    fn define(&mut self, name: &mut Name, entity: Entity, parent: Option<TypeId>) {
        name.target = Target::from(entity);
        if name.qualifier.is_some() {
            self.errors.push(Diagnostic::new(name.span, format!("`{name}` is qualified, and so cannot be defined")));
        } else if let Some((other, first)) =
            self.defined.insert((name.text, matches!(entity, Entity::Type(_))), (entity, name.span))
            && !(self.allows_duplicate_fields && self.world.are_fields_of_two_types([entity, other]))
        {
            self.errors.push(repeated(name, "is defined twice", first, self.sources));
        } else {
            self.exports.push(Export { name: name.text, entity, parent });
        }
    }
}
