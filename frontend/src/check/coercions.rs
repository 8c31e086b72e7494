//! `Coercible`: which types have one representation, and the roles that say where that may be relied on.

use stgc_stg::diagnostic::Diagnostic;

use super::Checker;
use crate::ast::{TypeBody, TypeDeclaration};
use crate::types::{Predicate, STAR, Type, Variable, substitution};
use crate::world::{Entity, Shape, TypeId, TypeRole};

impl Checker<'_> {
    /// The constraints from which this one follows, unless too little is known or it does not hold.
    pub fn coercion(&mut self, predicate: &Predicate) -> Option<Vec<Predicate>> {
        let [left, right] = &predicate.arguments[..] else { unreachable!("a coercion has two sides") };
        let between = |left: &Type, right: &Type| Predicate {
            class: predicate.class,
            arguments: vec![left.clone(), right.clone()],
        };
        if self.is_linked(left, right, predicate.class) {
            return Some(Vec::new());
        } else if let Some(inner) = self.unwrapped(left) {
            return Some(vec![between(&inner, right)]);
        } else if let Some(inner) = self.unwrapped(right) {
            return Some(vec![between(left, &inner)]);
        }
        let [(head, own), (other_head, other)] = [left, right].map(|ty| self.refined(ty, 0).spine());
        if matches!(head, Type::Forall(_)) {
            return Some(vec![self.equal(left.clone(), right.clone())]);
        } else if !self.same(&head, &other_head) || own.len() != other.len() {
            return None;
        }
        let parts =
            own.into_iter().zip(other).enumerate().filter_map(|(index, (own, other))| match self.role(&head, index) {
                TypeRole::Phantom => None,
                TypeRole::Representational => Some(between(&own, &other)),
                TypeRole::Nominal => Some(self.equal(own, other)),
            });
        Some(parts.collect())
    }

    /// Whether a chain of givens leads from one type to the other.
    fn is_linked(&mut self, from: &Type, to: &Type, class: TypeId) -> bool {
        let givens = std::iter::successors(self.givens.as_deref(), |given| given.outer.as_deref());
        let mut links: Vec<Vec<Type>> = givens
            .filter(|given| given.predicate.class == class)
            .map(|given| given.predicate.arguments.clone())
            .collect();
        let mut reached = vec![from.clone()];
        while let Some(ty) = reached.pop() {
            if self.same(&ty, to) {
                return true;
            }
            reached.extend(links.extract_if(.., |link| link.iter().any(|end| self.same(end, &ty))).flatten());
        }
        false
    }

    /// The representation of a newtype whose constructor is in scope.
    fn unwrapped(&mut self, ty: &Type) -> Option<Type> {
        let (Type::Constructor(id), arguments) = self.refined(ty, 0).spine() else { return None };
        let Shape::Newtype(constructor) = self.world[id].shape else { return None };
        let parameters = &self.world[id].parameters;
        let field = self.world.field_types(constructor).remove(0).without(parameters.get(arguments.len()..)?)?;
        self.scope.has(Entity::Value(constructor)).then(|| field.substitute(&substitution(parameters, arguments)))
    }

    fn role(&self, head: &Type, index: usize) -> TypeRole {
        let roles = if let Type::Constructor(id) = head { &self.world[*id].roles[..] } else { &[] };
        roles.get(index).copied().unwrap_or(TypeRole::Nominal)
    }

    /// Gives each parameter of some data types that use each other the freest role that their fields allow.
    pub fn infer_roles(&mut self, declarations: &[&TypeDeclaration]) {
        let data: Vec<_> = declarations.iter().filter(|own| matches!(own.body, TypeBody::Data { .. })).collect();
        for declaration in &data {
            let id = declaration.name.type_id();
            // The library's types without constructors are primitive, and hold what they say.
            let is_primitive = self.is_library && self.world.constructors(id).is_empty();
            let least = if is_primitive { TypeRole::Representational } else { TypeRole::Phantom };
            let stated = |index| declaration.roles.get(index).copied().flatten().unwrap_or(least);
            self.world[id].roles = (0..declaration.parameters.len()).map(stated).collect();
        }
        while data.iter().filter(|own| self.tighten_roles(own.name.type_id())).count() > 0 {}
        for declaration in data {
            let (name, inferred) = (declaration.name, self.world[declaration.name.type_id()].roles.clone());
            let is_too_free = |index: &usize| declaration.roles[*index].is_some_and(|stated| stated < inferred[*index]);
            if let Some(index) = (0..declaration.roles.len()).find(is_too_free) {
                let parameter = declaration.parameters[index].name;
                let error =
                    Diagnostic::new(parameter.span, format!("`{parameter}` cannot have the role that is stated"));
                self.errors.push(error.hint(format!("the fields of `{name}` need a stricter one")));
            }
        }
    }

    fn tighten_roles(&mut self, id: TypeId) -> bool {
        let (parameters, mut uses) = (&self.world[id].parameters, Vec::new());
        for constructor in self.world.constructors(id) {
            let (context, body) = match &self.world[*constructor].ty {
                Some(Type::Forall(scheme)) => (scheme.context.clone(), &scheme.body),
                Some(ty) => (Vec::new(), ty),
                None => continue,
            };
            let fields = Type::function(self.world.field_types(*constructor), STAR);
            self.role_uses(&Type::forall(Vec::new(), context, fields), &mut uses);
            for (parameter, index) in parameters.iter().zip(body.result().spine().1) {
                if !matches!(index, Type::Variable(own) if own.id == parameter.id) {
                    uses.extend(index.variables().into_iter().chain([*parameter]).map(|own| (own, TypeRole::Nominal)));
                }
            }
        }
        let needed = |(parameter, role): (&Variable, &TypeRole)| {
            uses.iter().filter(|(own, _)| own.id == parameter.id).map(|(_, role)| *role).fold(*role, TypeRole::max)
        };
        let roles: Vec<TypeRole> = parameters.iter().zip(&self.world[id].roles).map(needed).collect();
        std::mem::replace(&mut self.world[id].roles, roles) != self.world[id].roles
    }

    fn role_uses(&self, ty: &Type, uses: &mut Vec<(Variable, TypeRole)>) {
        let nominal = |ty: &Type| ty.variables().into_iter().map(|variable| (variable, TypeRole::Nominal));
        let (head, arguments) = ty.spine();
        match &head {
            Type::Variable(variable) => uses.push((*variable, TypeRole::Representational)),
            Type::Forall(scheme) => {
                uses.extend(scheme.context.iter().flat_map(|predicate| nominal(&predicate.as_type())));
                self.role_uses(&scheme.body, uses);
            }
            _ => {}
        }
        for (index, argument) in arguments.iter().enumerate() {
            match self.role(&head, index) {
                TypeRole::Phantom => {}
                TypeRole::Representational => self.role_uses(argument, uses),
                TypeRole::Nominal => uses.extend(nominal(argument)),
            }
        }
    }
}
