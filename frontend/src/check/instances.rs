//! Instances, written and derived: their heads, their contexts and their dictionaries.

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Checker;
use super::solve::Origin;
use crate::ast::{self, Binding, Bindings, Clause, Module, Name, TypeBody, TypeDeclaration, TypeExpr, TypeForm};
use crate::core::{Core, Local};
use crate::names::whereabouts;
use crate::symbol::Symbol;
use crate::types::{Predicate, Type, Variable, substitution};
use crate::world::{Instance, Role, TypeId, ValueId};

/// An instance whose methods are yet to be checked.
pub struct Pending {
    pub module: usize,
    pub span: Span,
    pub instance: Instance,
    pub methods: Methods,
    /// For a `deriving` clause, the constraints from which its context is worked out.
    pub needs: Option<Vec<Predicate>>,
}

pub enum Methods {
    Written(Bindings),
    /// `derive` replaces this by one of the others.
    Derived,
    /// Those of the instance for a newtype's representation.
    Through(Predicate),
}

impl Checker<'_> {
    pub fn instance_heads(&mut self, modules: &mut [Module]) -> Vec<Pending> {
        let mut found = Vec::new();
        for (index, module) in modules.iter_mut().enumerate() {
            for declaration in &module.types {
                if let TypeBody::Data { deriving, .. } = &declaration.body {
                    found.extend(deriving.iter().filter_map(|class| self.deriving_head(declaration, class, index)));
                }
            }
            found.extend(module.instances.drain(..).filter_map(|instance| self.written_head(instance, index)));
        }
        found
    }

    fn written_head(&mut self, written: ast::Instance, module: usize) -> Option<Pending> {
        let (variables, context, head) = match &written.head.form {
            TypeForm::Forall { variables, context, body, .. } => {
                (self.type_binders(variables), self.context(context), &**body)
            }
            _ => (Vec::new(), Vec::new(), &written.head),
        };
        let (span, head) = (head.span, self.predicate(head)?);
        if let Some(loose) = variables.iter().find(|variable| !head.as_type().mentions(**variable)) {
            self.error(span, format!("the context of this instance mentions `{}`, but its head does not", loose.name));
            return None;
        }
        let methods = written.methods.map_or(Methods::Derived, Methods::Written);
        Some(Pending { module, span, instance: self.new_instance(variables, context, head), methods, needs: None })
    }

    fn deriving_head(&mut self, declaration: &TypeDeclaration, class: &Name, module: usize) -> Option<Pending> {
        let (owner, span) = (declaration.name.type_id(), class.span);
        let Type::Function(kinds) = self.world[class.type_id()].kind.clone() else {
            return self.cannot_derive(class, declaration);
        };
        let kept = self.world[owner].parameters.len().checked_sub(kinds[0].arity());
        let is_class = self.world.class(class.type_id()).is_some() && kinds[1].arity() == 0;
        let Some(kept) = kept.filter(|_| is_class) else { return self.cannot_derive(class, declaration) };
        let variables: Vec<Variable> = self.world[owner].parameters[..kept].into();
        let head = Predicate::new(class.type_id(), Type::applied(owner, variables.iter().copied().map(Type::Variable)));
        let instance = self.new_instance(variables, Vec::new(), head);
        (class.type_id() != self.world.type_named("Typeable")).then_some(Pending {
            module,
            span,
            instance,
            methods: Methods::Derived,
            needs: Some(Vec::new()),
        })
    }

    fn cannot_derive<T>(&mut self, class: &Name, declaration: &TypeDeclaration) -> Option<T> {
        self.error(class.span, format!("`{class}` is not a class that `{}` could belong to", declaration.name));
        None
    }

    fn new_instance(&mut self, variables: Vec<Variable>, context: Vec<Predicate>, head: Predicate) -> Instance {
        let class = self.world[head.class].name;
        let name = format!("{class}_{}", self.home_name(&head));
        Instance { variables, context, head, dictionary: self.world.add_value(Symbol::new(&name), Role::Variable) }
    }

    /// The type that keeps an instance with this head.
    fn home(&mut self, head: &Predicate) -> TypeId {
        match head.arguments.first().map(|first| self.head(first)) {
            Some(Type::Constructor(id)) => id,
            _ => head.class,
        }
    }

    fn home_name(&mut self, head: &Predicate) -> String {
        match self.home(head) {
            TypeId::LIST => "List".into(),
            TypeId::ARROW => "Function".into(),
            home => home.tuple_size().map_or_else(|| self.world[home].name.to_string(), |size| format!("Tuple{size}")),
        }
    }

    pub fn declare_instances(&mut self, instances: &mut Vec<Pending>) {
        let mut places = FxHashMap::default();
        instances.retain(|Pending { instance, span, .. }| {
            let (home, class) = (self.home(&instance.head), instance.head.class);
            let mut rivals = self.world.instances(home, class).to_vec().into_iter();
            let twin = rivals
                .find(|other| self.fit(other, &instance.head).is_some() && self.fit(instance, &other.head).is_some());
            let Some(twin) = twin else {
                self.world[home].instances.entry(class).or_default().push(instance.clone());
                places.insert(instance.dictionary, *span);
                return true;
            };
            let [shown] = self.show([&instance.head.as_type()]);
            let place = places.get(&twin.dictionary).map(|other| whereabouts(*other, *span, self.sources));
            let hint =
                format!("the other is {}", place.as_deref().unwrap_or("in the library or in an imported module"));
            self.errors.push(Diagnostic::new(*span, format!("there is already an instance `{shown}`")).hint(hint));
            false
        });
        self.derive_contexts(instances);
        for Pending { instance, .. } in instances {
            let Some(class) = self.world.class(instance.head.class).cloned() else { continue };
            let selectors = class
                .superclasses
                .iter()
                .map(|(_, selector)| *selector)
                .chain(class.methods.iter().map(|(method, _)| *method));
            let suffix = self.home_name(&instance.head);
            let fields = selectors.map(|selector| {
                self.world.add_value(Symbol::new(&format!("{}_{suffix}", self.world[selector].name)), Role::Variable)
            });
            let fields = fields.collect();
            self.world[instance.dictionary].role =
                Role::Dictionary { head: self.home(&instance.head), context: instance.context.len(), fields };
        }
    }

    /// Derived instances may need each other, so when a context grows, those that went through it are looked at again.
    fn derive_contexts(&mut self, instances: &mut [Pending]) {
        let mut users: FxHashMap<ValueId, FxHashSet<usize>> = FxHashMap::default();
        let mut stale: Vec<usize> = (0..instances.len()).rev().collect();
        while let Some(index) = stale.pop() {
            if self.widen_context(&mut instances[index], |used| _ = users.entry(used).or_default().insert(index)) {
                stale.extend(users.remove(&instances[index].instance.dictionary).into_iter().flatten());
            }
        }
    }

    fn widen_context(&mut self, pending: &mut Pending, mut note_use: impl FnMut(ValueId)) -> bool {
        let (Some(needs), before) = (&pending.needs, pending.instance.context.len()) else { return false };
        let (mut unsolved, mut fuel) = (needs.clone(), 100 * needs.len());
        while let Some(predicate) = unsolved.pop().filter(|_| fuel > 0) {
            fuel -= 1;
            let is_plain = |argument: &Type| match argument.unaliased() {
                Type::Variable(variable) => pending.instance.variables.iter().any(|own| own.id == variable.id),
                _ => false,
            };
            if let Some((instance, types)) = self.find_instance(&predicate) {
                note_use(instance.dictionary);
                unsolved.extend(instance.context.iter().map(|needed| needed.substitute(&types)));
            } else if predicate.arguments.iter().all(is_plain)
                && !pending.instance.context.iter().any(|known| self.same_predicate(known, &predicate))
            {
                // Whatever else is left is reported when the methods are checked.
                pending.instance.context.push(predicate);
            }
        }
        let home = self.home(&pending.instance.head);
        for known in self.world[home]
            .instances
            .entry(pending.instance.head.class)
            .or_default()
            .iter_mut()
            .filter(|known| known.dictionary == pending.instance.dictionary)
        {
            known.context.clone_from(&pending.instance.context);
        }
        pending.instance.context.len() > before
    }

    /// Defines the dictionary, and each of its fields as a function of the instance's context.
    pub fn instance(&mut self, Pending { instance, span, methods, needs, .. }: &Pending) {
        let (Some(class), Role::Dictionary { fields, .. }) =
            (self.world.class(instance.head.class).cloned(), self.world[instance.dictionary].role.clone())
        else {
            return;
        };
        let origin = if needs.is_some() {
            Origin::Deriving(self.world[instance.head.class].name)
        } else {
            Origin::Superclass(self.world[instance.head.class].name)
        };
        let scheme = Type::forall(instance.variables.clone(), instance.context.clone(), instance.head.as_type());
        let parameters = self.world[instance.head.class].parameters.clone();
        let outer = self.save();
        let (dictionaries, head) = self.skolemise(&scheme);
        let types = substitution(&parameters, head.spine().1);
        let own: Vec<_> = instance
            .variables
            .iter()
            .filter_map(|variable| Some((variable.id, self.scoped.get(&variable.id)?.clone())))
            .collect();
        let applied = |id: ValueId, dictionaries: &[Local]| Core::Global(id).apply(Core::locals(dictionaries));
        let mut values: Vec<Core> = class
            .superclasses
            .iter()
            .map(|(superclass, _)| self.want(superclass.substitute(&types), *span, origin))
            .collect();
        // A derived method's own complaints would speak of code that the user has not seen.
        needs.iter().flatten().for_each(|needed| _ = self.want(needed.substitute(&own), *span, origin));
        let mut written = FxHashMap::default();
        if let Methods::Written(Bindings { bindings, signatures, .. }) = methods {
            let signatures: FxHashMap<_, _> = signatures.iter().map(|(name, ty)| (name.target, ty)).collect();
            for binding in bindings {
                let Binding::Function(name, clauses) = binding else { continue };
                let core = self.written_method(name, clauses, signatures.get(&name.target).copied(), &types);
                written.extend(core.map(|core| (name.value_id(), core)));
            }
        }
        for (method, default) in class.methods {
            values.push(match (written.remove(&method), methods, default) {
                (Some(core), ..) => core,
                (_, Methods::Through(inner), _) => {
                    Core::Global(method).apply(vec![self.want(inner.substitute(&own), *span, origin)])
                }
                (_, _, Some(default)) => Core::Global(default).apply(vec![applied(instance.dictionary, &dictionaries)]),
                _ => self.failure(
                    "missingMethod",
                    *span,
                    format!("No instance nor default method for class operation {}", self.world[method].name),
                ),
            });
        }
        self.restore(outer);
        self.definitions.extend(
            fields.iter().zip(values).map(|(field, value)| (*field, Core::lambda(dictionaries.clone(), value))),
        );
        let record =
            Core::Global(class.dictionary).apply(fields.iter().map(|field| applied(*field, &dictionaries)).collect());
        self.world.define(instance.dictionary, Core::lambda(dictionaries, record));
    }

    fn written_method(
        &mut self,
        name: &Name,
        clauses: &[Clause],
        signature: Option<&TypeExpr>,
        types: &[(u32, Type)],
    ) -> Option<Core> {
        let Some(Type::Forall(scheme)) = &self.world[name.value_id()].ty else { return None };
        let ty = scheme.body.substitute(types);
        let Some(written) = signature else { return Some(self.function(name, clauses, &ty)) };
        let declared = self.signature(written);
        let core = self.function(name, clauses, &declared);
        let before = self.errors.len();
        let coerced = self.against(&ty, |this, expected| {
            let (dictionaries, found) = this.instantiate(&declared, written.span, Origin::Use(name.text));
            this.expect(written.span, &found, expected);
            core.apply(dictionaries)
        });
        self.errors[before..]
            .iter_mut()
            .for_each(|error| *error = Diagnostic::clone(error).hint("this is not the method's type in the class"));
        Some(coerced)
    }
}
