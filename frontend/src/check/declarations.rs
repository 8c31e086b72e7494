//! The kinds of all declared types, and the constructors and fields of data types.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use stgc_stg::analysis::components;
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::primitive::Primitive;

use super::Checker;
use super::convert::CONSTRAINT;
use crate::ast::{self, *};
use crate::core::{Core, Pattern};
use crate::types::{STAR, Substitution, Type, substitution};
use crate::world::{Fixity, Role, Shape, TypeId, ValueId};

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
    found.extend(if let TypeForm::Constructor(name) = &ty.form { Some(name.type_id()) } else { None });
    let kinds = ty.quantified().0.iter().filter_map(|binder| binder.kind.as_ref());
    kinds.chain(ty.parts()).for_each(|part| mentioned(part, found));
}

/// All the types that are written in a declaration.
fn parts(declaration: &TypeDeclaration) -> Vec<&TypeExpr> {
    let mut parts: Vec<&TypeExpr> = declaration.context.iter().collect();
    parts.extend(declaration.parameters.iter().filter_map(|parameter| parameter.kind.as_ref()));
    match &declaration.body {
        TypeBody::Synonym(body) => parts.push(body),
        TypeBody::Class(body, _) => {
            parts.extend(body.signatures.iter().chain(&body.default_signatures).map(|(_, ty)| ty))
        }
        TypeBody::Data { constructors, .. } => {
            for constructor in constructors {
                parts.extend(constructor.context.iter().chain(constructor.fields.iter().map(|field| &field.ty)));
                parts.extend(&constructor.result);
                parts.extend(constructor.existentials.iter().filter_map(|binder| binder.kind.as_ref()));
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

    /// Kinds are inferred together for declarations that use each other.
    fn declare_group(&mut self, declarations: &[&TypeDeclaration]) {
        for declaration in declarations {
            let parameters = self.type_binders(&declaration.parameters);
            let result = match declaration.body {
                TypeBody::Data { .. } => STAR,
                TypeBody::Synonym(_) => self.fresh(),
                TypeBody::Class(..) => CONSTRAINT,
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
                    self.check_rank(body);
                    if matches!(self.zonk(&kind).result(), Type::Constructor(TypeId::CONSTRAINT)) {
                        self.require("ConstraintKinds", "a synonym for a constraint", body.span);
                    }
                    self.world[id].shape = Shape::Synonym(Some(ty));
                }
                TypeBody::Data { constructors, .. } => {
                    self.context(&declaration.context);
                    constructors.iter().for_each(|constructor| self.constructor(constructor, id));
                    self.fields(constructors);
                }
                TypeBody::Class(body, _) => self.class(declaration, body),
            }
        }
        for declaration in declarations {
            let id = declaration.name.type_id();
            self.world[id].kind = self.close_kind(&self.world[id].kind.clone(), declaration.has_kind_variables);
        }
        self.infer_roles(declarations);
    }

    /// Synonyms first, each after those in its body. Neither they nor superclasses may form a cycle.
    fn in_order<'d>(&mut self, declarations: &[&'d TypeDeclaration]) -> Vec<&'d TypeDeclaration> {
        let is_synonym = |declaration: &TypeDeclaration| matches!(declaration.body, TypeBody::Synonym(_));
        let edges = graph(declarations, |declaration| match &declaration.body {
            TypeBody::Synonym(body) => vec![body],
            TypeBody::Class(..) => declaration.context.iter().map(|superclass| superclass.spine().0).collect(),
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
        let (id, span) = (constructor.name.value_id(), constructor.name.span);
        let (parameters, mut variables) =
            (self.world[owner].parameters.clone(), self.type_binders(&constructor.existentials));
        let context = self.context(&constructor.context);
        constructor.fields.iter().for_each(|field| self.check_rank(&field.ty));
        let fields: Vec<Type> = constructor.fields.iter().map(|field| self.convert_whole(&field.ty, &STAR)).collect();
        let (result, renaming) = match &constructor.result {
            Some(written) => self.result_type(written, owner),
            None => {
                variables.splice(..0, parameters.iter().copied());
                (self.own_type(owner), Substitution::new())
            }
        };
        for variable in &mut variables {
            if let Type::Variable(parameter) = Type::Variable(*variable).substitute(&renaming) {
                *variable = parameter;
            }
        }
        let is_indexed = !self.same(&result.substitute(&renaming), &self.own_type(owner));
        let refines = is_indexed || context.iter().any(|predicate| predicate.class == self.equality);
        let is_existential = variables.len() > parameters.len() || !context.is_empty();
        if self.world.is_newtype(owner) && (refines || is_existential) {
            self.error(span, "a newtype cannot hide a type, refine one or hold a context: declare this with `data`");
        } else if is_indexed {
            self.require("GADTs", "a constructor that makes only some instances of its type", span);
        } else if is_existential && !self.extensions.has("GADTs") {
            self.require("ExistentialQuantification", "a constructor with a context or variables of its own", span);
        }
        let has_fixity = self.world[id].fixity != Fixity::DEFAULT;
        if let Role::Constructor(info) = &mut self.world[id].role {
            (info.dictionaries, info.refines) = (context.len(), refines);
            // As `Show` has it: a signature says nothing of where the constructor stands.
            info.is_infix |= constructor.result.is_some()
                && has_fixity
                && constructor.name.text.is_operator()
                && (fields.len(), info.labels.len()) == (2, 0);
        }
        self.world[id].ty =
            Some(Type::forall(variables, context, Type::function(fields, result)).substitute(&renaming));
    }

    /// What a constructor's signature ends in, and the owner's parameter for each variable that is a whole argument.
    fn result_type(&mut self, written: &TypeExpr, owner: TypeId) -> (Type, Substitution) {
        let (before, result, mut renaming) =
            (self.errors.len(), self.convert_whole(written, &STAR), Substitution::new());
        let (head, arguments) = result.spine();
        if !matches!(head, Type::Constructor(id) if id == owner) {
            if self.errors.len() == before {
                self.error(written.span, format!("a constructor of `{0}` has to make a `{0}`", self.world[owner].name));
            }
            return (self.own_type(owner), renaming);
        }
        for (argument, parameter) in arguments.iter().zip(&self.world[owner].parameters) {
            if let Type::Variable(variable) = argument.unaliased()
                && renaming.iter().all(|(id, _)| *id != variable.id)
            {
                renaming.push((variable.id, Type::Variable(*parameter)));
            }
        }
        (Type::applied(owner, arguments), renaming)
    }

    fn fields(&mut self, constructors: &[ast::Constructor]) {
        let mut selectors: BTreeMap<ValueId, (Type, Type, Vec<_>)> = BTreeMap::new();
        for constructor in constructors {
            let id = constructor.name.value_id();
            let labels = self.world.fields(id).unwrap_or_default().0.to_vec();
            let record = self.world[id].ty.as_ref().map_or(STAR, |ty| ty.result().clone());
            for (index, (label, ty)) in labels.into_iter().zip(self.world.field_types(id)).enumerate() {
                let Some((earlier_record, earlier, places)) = selectors.get_mut(&label) else {
                    selectors.insert(label, (record.clone(), ty, vec![(id, index)]));
                    continue;
                };
                places.push((id, index));
                let (span, first) = (constructor.fields[index].ty.span, self.world[places[0].0].name);
                let reason = |this: &Self| format!("`{}` has that type in `{first}`", this.world[label].name);
                let renaming =
                    substitution(&record.variables(), earlier_record.variables().into_iter().map(Type::Variable));
                for (own, earlier) in [(&record, earlier_record), (&ty, earlier)] {
                    self.explained(span, |this| this.expect(span, &own.substitute(&renaming), earlier), reason);
                }
            }
        }
        for (label, (record, ty, places)) in selectors {
            let failure = self
                .wired("selectorFailure")
                .apply(vec![Core::string(format!("No match in record selector {}", self.world[label].name))]);
            self.selector(label, &places, failure);
            let declared = match &self.world[places[0].0].ty {
                Some(Type::Forall(scheme)) => &scheme.variables[..],
                _ => &[],
            };
            let (variables, hidden): (Vec<_>, Vec<_>) = declared.iter().partition(|own| record.mentions(**own));
            let escapes = hidden.into_iter().any(|variable| ty.mentions(variable));
            self.world[label].ty = (!escapes).then(|| Type::forall(variables, Vec::new(), record.to(ty)));
        }
    }

    /// Defines the function that takes the field at each of these places.
    pub fn selector(&mut self, id: ValueId, places: &[(ValueId, usize)], failure: Core) {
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
