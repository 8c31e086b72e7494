//! Instances, written and derived: their heads, their contexts and their dictionaries.

use rustc_hash::FxHashMap;
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Checker;
use super::solve::Origin;
use crate::ast::{self, Binding, Bindings, Clause, InstanceBody, Module, Name, Strategy, TypeBody, TypeExpr, TypeForm};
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
    Derived(Strategy<Type>),
    /// Those of the instance for a type with the same representation.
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
        let (variables, head) = written.head.quantified();
        let (variables, span) = (self.type_binders(variables), head.span);
        let context =
            if let TypeForm::Forall { context, .. } = &written.head.form { self.context(context) } else { Vec::new() };
        let (before, head) = (self.errors.len(), self.predicates(head));
        let Ok([head]) = <[Predicate; 1]>::try_from(head) else {
            if self.errors.len() == before {
                self.error(span, "an instance is of one class");
            }
            return None;
        };
        let settled = self.settled_by(head.as_type().variables(), &context);
        let constrained = context.iter().flat_map(|predicate| predicate.as_type().variables());
        let mut constrained = constrained.filter(|variable| variables.iter().any(|own| own.id == variable.id));
        if let Some(loose) = constrained.find(|variable| settled.iter().all(|other| other.id != variable.id)) {
            self.error(span, format!("the context of this instance mentions `{}`, but its head does not", loose.name));
            return None;
        }
        let methods = match written.body {
            InstanceBody::Written(methods) => Methods::Written(methods),
            InstanceBody::Derived(_) if head.class == self.world.type_named("Typeable") => return None,
            InstanceBody::Derived(strategy) => Methods::Derived(self.strategy(&strategy)),
        };
        let instance = self.new_instance(variables, context, head);
        self.check_instance(&instance, span);
        Some(Pending { module, span, instance, methods, needs: None })
    }

    pub fn new_instance(&mut self, variables: Vec<Variable>, context: Vec<Predicate>, head: Predicate) -> Instance {
        let class = self.world[head.class].name;
        let name = format!("{class}_{}", self.home_name(&head));
        Instance { variables, context, head, dictionary: self.world.add_value(Symbol::new(&name), Role::Variable) }
    }

    /// The type that keeps an instance with this head.
    pub fn home(&mut self, head: &Predicate) -> TypeId {
        match head.arguments.first().map(|first| self.head(first)) {
            Some(Type::Constructor(id)) if self.dependencies(head.class).is_empty() => id,
            _ => head.class,
        }
    }

    fn home_name(&mut self, head: &Predicate) -> String {
        let named = head
            .arguments
            .iter()
            .rev()
            .find_map(|ty| if let Type::Constructor(id) = ty.spine().0 { Some(id) } else { None });
        match named.unwrap_or(head.class) {
            TypeId::LIST => "List".into(),
            TypeId::ARROW => "Function".into(),
            home => home.tuple_size().map_or_else(|| self.world[home].name.to_string(), |size| format!("Tuple{size}")),
        }
    }

    /// All the library's instances are visible, but under GHC its orphans, such as `Error e => Alternative (Either e)`,
    /// are seen only by some programs. The others may have their own.
    fn gives_way(&self, instance: &Instance) -> bool {
        instance
            .context
            .iter()
            .any(|needed| needed.class.0 < self.world.library_types && &*self.world[needed.class].name == "Error")
    }

    pub fn declare_instances(&mut self, instances: &mut Vec<Pending>) {
        let mut places = FxHashMap::default();
        instances.retain(|Pending { instance, span, needs, .. }| {
            let (home, class) = (self.home(&instance.head), instance.head.class);
            let mut rivals = self.world.instances(home, class).to_vec().into_iter();
            let mut twin = rivals
                .find(|other| self.fit(other, &instance.head).is_some() && self.fit(instance, &other.head).is_some());
            if let Some(orphan) = twin.take_if(|twin| self.gives_way(twin)) {
                self.world[home].instances.entry(class).or_default().retain(|own| own.dictionary != orphan.dictionary);
            }
            let Some(twin) = twin else {
                if needs.is_none() {
                    self.check_dependencies(instance, *span);
                }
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

    /// Defines the dictionary, and each of its fields as a function of the instance's context.
    pub fn instance(&mut self, Pending { instance, span, methods, needs, .. }: &Pending) {
        let (Some(class), Role::Dictionary { fields, .. }) =
            (self.world.class(instance.head.class).cloned(), self.world[instance.dictionary].role.clone())
        else {
            return;
        };
        let origin = if needs.is_some() || matches!(methods, Methods::Through(_)) {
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
        if let Methods::Through(inner) = methods {
            self.check_representation(&head, &inner.substitute(&own), *span, origin);
        }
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
                (_, _, Some(default)) => {
                    let core = Core::Global(default).apply(vec![applied(instance.dictionary, &dictionaries)]);
                    match [default, method].map(|id| self.method_type(id, &types)) {
                        [Some(declared), Some(ty)] => {
                            self.narrowed(core, &declared, &ty, *span, self.world[method].name)
                        }
                        _ => core,
                    }
                }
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

    /// The type of a method or its default, for these types of the class's parameters.
    fn method_type(&self, id: ValueId, types: &[(u32, Type)]) -> Option<Type> {
        if let Some(Type::Forall(scheme)) = &self.world[id].ty { Some(scheme.body.substitute(types)) } else { None }
    }

    /// An instance can lend its methods only to a type with the same representation.
    fn check_representation(&mut self, head: &Type, lender: &Predicate, span: Span, origin: Origin) {
        let (Some(own), Some(other)) = (head.spine().1.pop(), lender.arguments.last()) else { return };
        let (Type::Constructor(owner), given) = own.spine() else { return };
        let missing: Vec<Type> =
            self.world[owner].parameters[given.len()..].iter().copied().map(Type::Variable).collect();
        let arguments = [own, other.clone()].map(|ty| missing.iter().cloned().fold(ty, Type::apply)).into();
        self.want(Predicate { class: self.world.type_named("Coercible"), arguments }, span, origin);
    }

    /// A value of the type `declared`, at the less general type `ty`.
    fn narrowed(&mut self, core: Core, declared: &Type, ty: &Type, span: Span, name: Symbol) -> Core {
        self.against(ty, |this, expected| {
            let (dictionaries, found) = this.instantiate(declared, span, Origin::Use(name));
            this.expect(span, &found, expected);
            core.apply(dictionaries)
        })
    }

    /// Tells the optimiser that the function which a monad's `>>=` puts in a newtype is an action.
    fn mark_action(&self, core: &mut Core) {
        let is_newtype = |id| self.world.constructor(id).is_some_and(|own| self.world.is_newtype(own.owner));
        match core {
            Core::At(_, inner) | Core::Lambda(_, inner) => self.mark_action(inner),
            Core::Apply(head, fields) if matches!(**head, Core::Global(id) if is_newtype(id)) => {
                for field in fields {
                    if matches!(if let Core::At(_, inner) = &*field { &**inner } else { &*field }, Core::Lambda(..)) {
                        *field = self.wired("monadic").apply(vec![std::mem::replace(field, Core::Fail)]);
                    }
                }
            }
            _ => {}
        }
    }

    fn written_method(
        &mut self,
        name: &Name,
        clauses: &[Clause],
        signature: Option<&TypeExpr>,
        types: &[(u32, Type)],
    ) -> Option<Core> {
        let ty = self.method_type(name.value_id(), types)?;
        let declared = signature.map_or_else(|| ty.clone(), |written| self.signature(written));
        let mut core = self.function(name, clauses, &declared);
        if name.value_id() == self.world.value_named(">>=") {
            self.mark_action(&mut core);
        }
        let Some(written) = signature else { return Some(core) };
        let before = self.errors.len();
        let coerced = self.narrowed(core, &declared, &ty, written.span, name.text);
        self.errors[before..]
            .iter_mut()
            .for_each(|error| *error = Diagnostic::clone(error).hint("this is not the method's type in the class"));
        Some(coerced)
    }
}
