//! Writes the methods of derived instances, as Haskell text in which the constructors are `C0`, `C1` and so on.

mod mapping;
mod stock;

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Sources;

use crate::ast::{Bindings, Strategy};
use crate::check::{Methods, Pending};
use crate::extensions::Extensions;
use crate::names::{self, Scope};
use crate::syntax;
use crate::types::{Predicate, Type, substitution};
use crate::world::{TypeId, World};
use stock::Subject;

/// The classes whose methods the compiler can write, with the extension that each needs.
const STOCK: [(&str, Option<&str>); 11] = [
    ("Eq", None),
    ("Ord", None),
    ("Enum", None),
    ("Bounded", None),
    ("Ix", None),
    ("Show", None),
    ("Read", None),
    ("Functor", Some("DeriveFunctor")),
    ("Foldable", Some("DeriveFoldable")),
    ("Traversable", Some("DeriveTraversable")),
    ("Generic", Some("DeriveGeneric")),
];

struct Deriver<'a> {
    world: &'a mut World,
    sources: &'a Sources,
    extensions: &'a Extensions,
    /// That of `SYNTAX_MODULE`, once it is needed.
    scope: Option<Scope>,
}

/// Why an instance cannot be derived.
enum Refusal {
    Because(String),
    Needs(&'static str),
}

impl<Text: Into<String>> From<Text> for Refusal {
    fn from(reason: Text) -> Refusal {
        Refusal::Because(reason.into())
    }
}

pub fn methods(
    instances: &mut Vec<Pending>,
    extensions: &Extensions,
    world: &mut World,
    sources: &Sources,
    errors: &mut Vec<Diagnostic>,
) {
    let mut deriver = Deriver { world, sources, extensions, scope: None };
    instances.retain_mut(|pending| {
        let class = deriver.world[pending.instance.head.class].name;
        let error = match deriver.instance(pending) {
            Ok(()) => return true,
            Err(Refusal::Because(reason)) => {
                Some(Diagnostic::new(pending.span, format!("`{class}` cannot be derived here")).hint(reason))
            }
            Err(Refusal::Needs(name)) => {
                extensions.require(name, &format!("deriving `{class}` here"), pending.span).err().map(|error| *error)
            }
        };
        errors.extend(error);
        false
    });
}

impl Deriver<'_> {
    fn instance(&mut self, pending: &mut Pending) -> Result<(), Refusal> {
        let class = pending.instance.head.class;
        let is_deep = class == self.world.type_named("NFData");
        let strategy = match &pending.methods {
            Methods::Derived(strategy) => strategy.clone(),
            // GHC's default for `rnf` goes through `Generic`, to the same effect.
            Methods::Written(methods) if is_deep && methods.bindings.is_empty() => {
                return self.stock(pending, "NFData");
            }
            _ => return Ok(()),
        };
        let stock = STOCK.into_iter().find(|(name, _)| self.world.type_named(name) == class);
        let representation = self.representation(&pending.instance.head);
        let is_through = representation.is_some();
        let strategy = match (strategy, stock) {
            (Strategy::Unstated, Some(("Eq" | "Ord" | "Bounded" | "Ix", _))) if is_through => {
                return Self::through(pending, representation);
            }
            (Strategy::Unstated, Some(("Enum" | "Functor" | "Foldable", _)))
                if is_through && self.extensions.has("GeneralizedNewtypeDeriving") =>
            {
                Strategy::Newtype
            }
            (Strategy::Unstated, None) if self.extensions.has("DeriveAnyClass") => Strategy::AnyClass,
            (Strategy::Unstated, None | Some(("Enum", _))) if is_through => Strategy::Newtype,
            (strategy, _) => strategy,
        };
        match strategy {
            Strategy::Via(ty) => Self::through(pending, Some(ty)),
            Strategy::Newtype => {
                self.need("GeneralizedNewtypeDeriving").and_then(|()| Self::through(pending, representation))
            }
            Strategy::AnyClass => {
                self.need("DeriveAnyClass")?;
                if is_deep { self.stock(pending, "NFData") } else { self.defaults(pending) }
            }
            Strategy::Stock | Strategy::Unstated => {
                let reason = "only the standard classes can, any class for a newtype, or with `DeriveAnyClass` one with defaults";
                let (name, extension) = stock.ok_or(reason)?;
                extension.into_iter().try_for_each(|extension| self.need(extension))?;
                self.stock(pending, name)
            }
        }
    }

    fn need(&self, extension: &'static str) -> Result<(), Refusal> {
        if self.extensions.has(extension) { Ok(()) } else { Err(Refusal::Needs(extension)) }
    }

    /// The data type that an instance is for, and its arguments.
    fn owner(head: &Predicate) -> Option<(TypeId, Vec<Type>)> {
        if let (Type::Constructor(owner), arguments) = head.arguments.last()?.spine() {
            Some((owner, arguments))
        } else {
            None
        }
    }

    /// What is inside the newtype that an instance is for, without the arguments that the instance leaves out.
    fn representation(&self, head: &Predicate) -> Option<Type> {
        let (owner, arguments) = Self::owner(head).filter(|(owner, _)| self.world.is_newtype(*owner))?;
        let (parameters, field) =
            (&self.world[owner].parameters, self.world.field_types(self.world.constructors(owner)[0]).pop()?);
        Some(field.without(&parameters[arguments.len()..])?.substitute(&substitution(parameters, arguments)))
    }

    fn through(pending: &mut Pending, lender: Option<Type>) -> Result<(), Refusal> {
        let mut through = pending.instance.head.clone();
        through.arguments.pop();
        through
            .arguments
            .push(lender.ok_or("that needs a newtype whose field ends in the parameters that the class leaves out")?);
        pending.needs.iter_mut().for_each(|needs| needs.push(through.clone()));
        pending.methods = Methods::Through(through);
        Ok(())
    }

    /// An instance with no methods of its own needs what their defaults do.
    fn defaults(&self, pending: &mut Pending) -> Result<(), Refusal> {
        let head = &pending.instance.head;
        let types = substitution(&self.world[head.class].parameters, head.arguments.clone());
        for (_, default) in self.world.class(head.class).into_iter().flat_map(|class| &class.methods) {
            if let Some(Type::Forall(outer)) = default.and_then(|default| self.world[default].ty.as_ref())
                && let Type::Forall(scheme) = &outer.body
            {
                let is_outer =
                    |needed: &&Predicate| scheme.variables.iter().all(|own| !needed.as_type().mentions(*own));
                let context = scheme.context.iter().filter(is_outer).map(|needed| needed.substitute(&types));
                pending.needs.iter_mut().for_each(|needs| needs.extend(context.clone()));
            }
        }
        pending.methods = Methods::Written(Bindings::default());
        Ok(())
    }

    fn stock(&mut self, pending: &mut Pending, name: &str) -> Result<(), Refusal> {
        let class = pending.instance.head.class;
        let (owner, arguments) = Self::owner(&pending.instance.head).ok_or("it needs a data type")?;
        let (constructors, mut subject) =
            (self.world.constructors(owner).to_vec(), Subject::new(owner, &arguments, self.world));
        let is_mapping = matches!(name, "Functor" | "Foldable" | "Traversable");
        let is_plain = |id| {
            self.world.constructor(id).is_some_and(|own| !own.refines && own.dictionaries == 0)
                && self.world.existentials(id).is_empty()
        };
        if pending.needs.is_some() && !is_mapping && !constructors.iter().copied().all(is_plain) {
            return Err(
                "a constructor has an existential type or a context: write `deriving instance` apart from the type"
                    .into(),
            );
        }
        let lines = match name {
            "Eq" => subject.equality(),
            "Ord" => subject.order(),
            "Enum" => subject.enumeration(),
            "Bounded" => subject.bounds(),
            "Ix" => subject.indices(),
            "Show" => subject.show(),
            "Read" => subject.read(),
            "NFData" => subject.normal_form(),
            "Generic" => return self.defaults(pending),
            _ => mapping::methods(&mut subject, name),
        };
        let mut bindings = syntax::parse_derived(&lines?.join("\n"), pending.span);
        let scope = self.scope.get_or_insert_with(|| Scope::of(self.world.syntax_exports()));
        names::resolve_derived(&mut bindings, class, &constructors, scope, self.world, self.sources);
        // What is needed of an existential type has to come from its constructor.
        let hidden: Vec<_> = constructors.iter().flat_map(|id| self.world.existentials(*id)).collect();
        let needed = subject.needs.into_iter().filter(|ty| hidden.iter().all(|variable| !ty.mentions(*variable)));
        if let Some(needs) = &mut pending.needs {
            needs.extend(needed.map(|ty| Predicate::new(class, ty)));
        }
        pending.methods = Methods::Written(bindings);
        Ok(())
    }
}
