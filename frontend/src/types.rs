//! Types, and the kinds that classify them.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::symbol::Symbol;
use crate::world::TypeId;

/// A kind is a type too, made of `STAR`, `CONSTRAINT` and functions.
#[derive(Clone, Serialize, Deserialize)]
pub enum Type {
    Constructor(TypeId),
    Apply(Rc<[Type; 2]>),
    Function(Rc<[Type; 2]>),
    Variable(Variable),
    /// What inference has yet to find out. The checker holds the solutions.
    Unknown(u32),
    Forall(Rc<Scheme>),
    /// A synonym as it was written, and what it stands for.
    Alias(Rc<[Type; 2]>),
}

/// No two variables of a program and its library have the same number, so substitution captures none.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Variable {
    pub id: u32,
    pub name: Symbol,
    /// An unknown of a lower level must not come to mention it.
    pub level: u32,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Scheme {
    pub variables: Vec<Variable>,
    pub context: Vec<Predicate>,
    pub body: Type,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Predicate {
    pub class: TypeId,
    pub arguments: Vec<Type>,
}

pub const STAR: Type = Type::Constructor(TypeId::STAR);

pub type Substitution = Vec<(u32, Type)>;

pub fn substitution(variables: &[Variable], types: impl IntoIterator<Item = Type>) -> Substitution {
    variables.iter().map(|variable| variable.id).zip(types).collect()
}

impl Type {
    pub fn apply(self, argument: Type) -> Type {
        match &self {
            Type::Apply(pair) if matches!(pair[0], Type::Constructor(TypeId::ARROW)) => pair[1].clone().to(argument),
            _ => Type::Apply([self, argument].into()),
        }
    }

    pub fn applied(constructor: TypeId, arguments: impl IntoIterator<Item = Type>) -> Type {
        arguments.into_iter().fold(Type::Constructor(constructor), Type::apply)
    }

    pub fn list(element: Type) -> Type {
        Type::applied(TypeId::LIST, [element])
    }

    pub fn to(self, result: Type) -> Type {
        Type::Function([self, result].into())
    }

    pub fn function(parameters: impl IntoIterator<Item = Type, IntoIter: DoubleEndedIterator>, result: Type) -> Type {
        parameters.into_iter().rfold(result, |result, parameter| parameter.to(result))
    }

    pub fn forall(variables: Vec<Variable>, context: Vec<Predicate>, body: Type) -> Type {
        if variables.is_empty() && context.is_empty() {
            body
        } else {
            Type::Forall(Scheme { variables, context, body }.into())
        }
    }

    pub fn unaliased(&self) -> &Type {
        if let Type::Alias(pair) = self { pair[1].unaliased() } else { self }
    }

    /// The last step of an application. A function type is one too.
    pub fn unapply(&self) -> Option<(Type, Type)> {
        match self.unaliased() {
            Type::Apply(pair) => Some((pair[0].clone(), pair[1].clone())),
            Type::Function(pair) => {
                Some((Type::Apply([Type::Constructor(TypeId::ARROW), pair[0].clone()].into()), pair[1].clone()))
            }
            _ => None,
        }
    }

    /// The head and the arguments of a type that has no solved unknowns.
    pub fn spine(&self) -> (Type, Vec<Type>) {
        let Some((function, argument)) = self.unapply() else { return (self.unaliased().clone(), Vec::new()) };
        let (head, mut arguments) = function.spine();
        arguments.push(argument);
        (head, arguments)
    }

    /// The number of arrows in a kind.
    pub fn arity(&self) -> usize {
        match self.unaliased() {
            Type::Function(pair) => 1 + pair[1].arity(),
            Type::Forall(scheme) => scheme.body.arity(),
            _ => 0,
        }
    }

    /// What is behind a type's `forall`s and arrows.
    pub fn result(&self) -> &Type {
        match self {
            Type::Function(pair) => pair[1].result(),
            Type::Forall(scheme) => scheme.body.result(),
            _ => self,
        }
    }

    /// Its variables from left to right, as often as they occur.
    pub fn variables(&self) -> Vec<Variable> {
        let mut found = Vec::new();
        self.any(&mut |leaf| {
            found.extend(if let Type::Variable(variable) = leaf { Some(*variable) } else { None });
            false
        });
        found
    }

    pub fn substitute(&self, substitution: &[(u32, Type)]) -> Type {
        if substitution.is_empty() {
            return self.clone();
        }
        self.rewrite(&mut |leaf| match leaf {
            Type::Variable(variable) => {
                substitution.iter().find(|(id, _)| *id == variable.id).map(|(_, ty)| ty.clone())
            }
            _ => None,
        })
    }

    /// Replaces each variable and unknown for which `replace` has something.
    pub fn rewrite(&self, replace: &mut impl FnMut(&Type) -> Option<Type>) -> Type {
        match self {
            Type::Constructor(_) => self.clone(),
            Type::Variable(_) | Type::Unknown(_) => replace(self).unwrap_or_else(|| self.clone()),
            Type::Apply(pair) => pair[0].rewrite(replace).apply(pair[1].rewrite(replace)),
            Type::Function(pair) => pair[0].rewrite(replace).to(pair[1].rewrite(replace)),
            Type::Alias(pair) => Type::Alias([pair[0].rewrite(replace), pair[1].rewrite(replace)].into()),
            Type::Forall(scheme) => {
                let context = scheme.context.iter().map(|predicate| predicate.map(|ty| ty.rewrite(replace))).collect();
                Type::forall(scheme.variables.clone(), context, scheme.body.rewrite(replace))
            }
        }
    }

    /// Whether `test` holds of any variable or unknown.
    pub fn any(&self, test: &mut impl FnMut(&Type) -> bool) -> bool {
        match self {
            Type::Constructor(_) => false,
            Type::Variable(_) | Type::Unknown(_) => test(self),
            Type::Apply(pair) | Type::Function(pair) => pair.iter().any(|part| part.any(test)),
            Type::Alias(pair) => pair[1].any(test),
            Type::Forall(scheme) => scheme
                .context
                .iter()
                .flat_map(|predicate| &predicate.arguments)
                .chain([&scheme.body])
                .any(|part| part.any(test)),
        }
    }

    /// The type without these last arguments, if they are nowhere else in it.
    pub fn without(&self, dropped: &[Variable]) -> Option<Type> {
        dropped.iter().try_rfold(self.clone(), |ty, variable| {
            let (rest, last) = ty.unapply()?;
            let is_it = matches!(last.unaliased(), Type::Variable(last) if last.id == variable.id);
            (is_it && !rest.mentions(*variable)).then_some(rest)
        })
    }

    pub fn mentions(&self, variable: Variable) -> bool {
        self.any(&mut |leaf| matches!(leaf, Type::Variable(other) if other.id == variable.id))
    }
}

impl Predicate {
    pub fn new(class: TypeId, argument: Type) -> Predicate {
        Predicate { class, arguments: vec![argument] }
    }

    pub fn map(&self, change: impl FnMut(&Type) -> Type) -> Predicate {
        Predicate { class: self.class, arguments: self.arguments.iter().map(change).collect() }
    }

    pub fn substitute(&self, substitution: &[(u32, Type)]) -> Predicate {
        self.map(|ty| ty.substitute(substitution))
    }

    pub fn as_type(&self) -> Type {
        Type::applied(self.class, self.arguments.iter().cloned())
    }
}
