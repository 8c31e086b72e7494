//! The constraints whose dictionaries the compiler makes itself: `Typeable`, `HasCallStack` and `Holds`.
//!
//! `Holds c` stands for a constraint that does not start with a class: a variable, a tuple or a `forall`. Its
//! dictionary is that of the class, a tuple of dictionaries, or a function from those of the context.

use stgc_stg::source::Span;

use super::Checker;
use super::solve::{Origin, Wanted};
use crate::core::{Core, Pattern};
use crate::types::{Predicate, Substitution, Type};
use crate::world::ValueId;

impl Checker<'_> {
    /// The dictionary of `Typeable`, which every type has.
    pub fn representation(&mut self, wanted: &Wanted, unsolved: &mut Vec<Wanted>) -> Option<Core> {
        let Predicate { class, arguments } = &wanted.predicate;
        let representation = match self.shallow(&arguments[0]) {
            Type::Constructor(id) => {
                self.wired("TypeConstructor").apply(vec![Core::int(id.0.into()), Core::string(&*self.world[id].name)])
            }
            ty => {
                let parts = <[Type; 2]>::from(ty.unapply()?)
                    .map(|part| self.need(Predicate::new(*class, part), wanted, unsolved));
                self.wired("TypeApplication").apply(parts.map(|part| self.wired("typeRepOf").apply(vec![part])).into())
            }
        };
        Some(self.empty_dictionary(*class).apply(vec![representation]))
    }

    /// The stack that is in scope, or an empty one, with this call on top.
    pub fn call_stack(&mut self, wanted: &Wanted) -> Core {
        let mut stack = match self.given(&wanted.givens, &wanted.predicate) {
            Some(given) => self.wired("callStack").apply(vec![given]),
            None => self.wired("emptyCallStack"),
        };
        if let Origin::Use(name) = wanted.origin
            && &*name != "callStack"
            && !self.is_library
        {
            let [start, end] =
                [wanted.span.start, wanted.span.end].map(|at| self.sources.locate(Span { start: at, end: at }));
            let texts = ["main", &self.module, start.file].map(Core::string);
            let numbers = [start.line, start.column, end.line, end.column].map(|number| Core::int(number as i64));
            let place = self.wired("SrcLoc").apply(texts.into_iter().chain(numbers).collect());
            stack = self.wired("pushCall").apply(vec![Core::string(&*name), place, stack]);
        }
        self.empty_dictionary(wanted.predicate.class).apply(vec![stack])
    }

    /// The `c` of `Holds c`.
    fn held(&self, predicate: &Predicate) -> Option<Type> {
        (predicate.class == self.world.type_named("Holds")).then(|| self.refined(&predicate.arguments[0], 0))
    }

    fn as_predicate(&self, constraint: Type) -> Predicate {
        match constraint.spine() {
            (Type::Constructor(class), arguments) if self.world.class(class).is_some() => {
                Predicate { class, arguments }
            }
            _ => Predicate::new(self.world.type_named("Holds"), constraint),
        }
    }

    /// The constraint of a class that a variable has turned out to stand for.
    pub fn revealed(&self, predicate: &Predicate) -> Option<Predicate> {
        Some(self.as_predicate(self.held(predicate)?)).filter(|revealed| revealed.class != predicate.class)
    }

    fn tupled(&self, predicate: &Predicate) -> Option<Vec<Predicate>> {
        let (Type::Constructor(id), components) = self.held(predicate)?.spine() else { return None };
        id.tuple_size().map(|_| components.into_iter().map(|component| self.as_predicate(component)).collect())
    }

    /// What follows from a tuple of constraints, or from the superclasses under a `forall`, each with its dictionary.
    pub fn components(&mut self, predicate: &Predicate, evidence: &Core) -> Vec<(Predicate, Core)> {
        if let Some(Type::Forall(scheme)) = self.held(predicate) {
            let weaker =
                self.superclasses(&self.as_predicate(scheme.body.clone())).into_iter().map(|(superclass, selector)| {
                    let context: Vec<_> = scheme.context.iter().map(|_| self.local("dictionary")).collect();
                    let selected = Core::Global(selector).apply(vec![evidence.clone().apply(Core::locals(&context))]);
                    let ty = Type::forall(scheme.variables.clone(), scheme.context.clone(), superclass.as_type());
                    (self.as_predicate(ty), Core::lambda(context, selected))
                });
            return weaker.collect();
        }
        let components = self.tupled(predicate).unwrap_or_default();
        let parts: Vec<_> = components.iter().map(|_| self.local("part")).collect();
        let tuple = || {
            Pattern::Constructor(ValueId::tuple(parts.len()), parts.iter().copied().map(Pattern::variable).collect())
        };
        let select = |part| Core::case(evidence.clone(), [(tuple(), Core::Local(part))], Core::Fail);
        components.into_iter().zip(parts.iter().copied().map(select)).collect()
    }

    /// The dictionary of `Holds c`, once the form of `c` is known.
    pub fn holding(&mut self, wanted: &Wanted, unsolved: &mut Vec<Wanted>) -> Option<Core> {
        if let Some(revealed) = self.revealed(&wanted.predicate) {
            return Some(self.need(revealed, wanted, unsolved));
        } else if let Some(components) = self.tupled(&wanted.predicate) {
            let parts: Vec<Core> =
                components.into_iter().map(|component| self.need(component, wanted, unsolved)).collect();
            return Some(Core::Global(ValueId::tuple(parts.len())).apply(parts));
        }
        let quantified = self.held(&wanted.predicate).filter(|held| matches!(held, Type::Forall(_)))?;
        let want =
            |this: &mut Self, body: &Type| this.want(this.as_predicate(body.clone()), wanted.span, wanted.origin);
        let function = self.within(wanted, |this| this.against(&quantified, want));
        unsolved.extend(self.wanted.pop());
        Some(function)
    }

    /// What follows from a `Holds c` in scope. Its form may have become known since it was given, and one with
    /// `forall` serves as an instance does.
    pub fn by_held_given(&mut self, wanted: &Wanted, unsolved: &mut Vec<Wanted>) -> Option<Core> {
        let mut givens = std::iter::successors(wanted.givens.as_deref(), |given| given.outer.as_deref());
        givens.find_map(|given| {
            let Type::Forall(scheme) = self.held(&given.predicate)? else {
                let consequences = self.with_given(None, given.predicate.clone(), given.evidence.clone());
                return self.given(&consequences, &wanted.predicate);
            };
            // Its own variables may stand for anything, and the others only for themselves.
            let mut types = Substitution::new();
            self.fit_type(&scheme.body, &wanted.predicate.as_type(), &mut types).then_some(())?;
            types.retain(|(id, _)| scheme.variables.iter().any(|own| own.id == *id));
            self.same(&scheme.body.substitute(&types), &wanted.predicate.as_type()).then_some(())?;
            let context = scheme.context.iter().map(|needed| self.need(needed.substitute(&types), wanted, unsolved));
            Some(given.evidence.clone().apply(context.collect()))
        })
    }
}
