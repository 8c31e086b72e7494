//! Functional dependencies: some types of a constraint settle the others.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Checker;
use super::solve::Wanted;
use crate::types::{Predicate, Substitution, Type, Variable};
use crate::world::{Dependency, Instance, TypeId};

fn pairs<'p>(positions: &[usize], left: &'p Predicate, right: &'p Predicate) -> Vec<(&'p Type, &'p Type)> {
    positions.iter().map(|index| (&left.arguments[*index], &right.arguments[*index])).collect()
}

fn variables_at(positions: &[usize], predicate: &Predicate) -> Vec<Variable> {
    positions.iter().flat_map(|index| predicate.arguments[*index].variables()).collect()
}

fn is_among(variable: &Variable, known: &[Variable]) -> bool {
    known.iter().any(|other| other.id == variable.id)
}

impl Checker<'_> {
    pub fn dependencies(&self, class: TypeId) -> &[Dependency] {
        self.world.class(class).map_or(&[], |class| &class.dependencies)
    }

    /// Settles types of `predicate`, which `wanted` implies, from a given, an instance or one of `unsolved`. It tells
    /// whether they all fit.
    pub fn improve(&mut self, wanted: &Wanted, predicate: &Predicate, unsolved: &[Wanted]) -> bool {
        match &predicate.arguments[..] {
            [_] if self.dependencies(predicate.class).is_empty() => return true,
            [left, right] if predicate.class == self.equality => _ = self.touching(|this| this.unify(left, right)),
            _ => {}
        }
        for dependency in self.dependencies(predicate.class).to_vec() {
            let Some(rival) = self.rival(wanted, predicate, &dependency, unsolved) else { continue };
            for (settled, own) in pairs(&dependency.to, &rival, predicate) {
                if let Err(mismatch) = self.touching(|this| this.unify(settled, own)) {
                    let [shown] = self.show([&rival.as_type()]);
                    let report = |this: &mut Self| this.mismatch(wanted.span, mismatch, own, settled);
                    self.explained(wanted.span, report, |_| format!("that type is settled by `{shown}`"));
                    return false;
                }
            }
        }
        self.superclasses(predicate).iter().all(|(superclass, _)| self.improve(wanted, superclass, unsolved))
    }

    /// Another constraint of the class with the same types on the left of the dependency.
    fn rival(
        &mut self,
        wanted: &Wanted,
        predicate: &Predicate,
        dependency: &Dependency,
        unsolved: &[Wanted],
    ) -> Option<Predicate> {
        let agrees = |this: &mut Self, other: &Predicate| {
            other.class == predicate.class
                && pairs(&dependency.from, other, predicate).into_iter().all(|(a, b)| this.same(a, b))
        };
        let givens = std::iter::successors(wanted.givens.as_deref(), |given| given.outer.as_deref());
        if let Some(given) = givens.map(|given| &given.predicate).find(|given| agrees(self, given)) {
            return Some(given.clone());
        }
        for instance in self.world.instances(predicate.class, predicate.class).to_vec() {
            let (mut types, from) = (Substitution::new(), pairs(&dependency.from, &instance.head, predicate));
            if from.into_iter().all(|(pattern, ty)| self.fit_type(pattern, ty, &mut types)) {
                self.complete(&instance, &mut types);
                return Some(instance.head.substitute(&types));
            }
        }
        // Neighbours are the likeliest to agree, and each has been made to agree with those before it.
        let neighbours = unsolved.iter().rev().filter(|other| other.has_givens_of(wanted));
        neighbours.map(|other| &other.predicate).find(|other| agrees(self, other)).cloned()
    }

    /// Chooses unknowns for the variables of an instance that stand for nothing yet.
    pub fn complete(&mut self, instance: &Instance, types: &mut Substitution) {
        for variable in &instance.variables {
            if types.iter().all(|(id, _)| *id != variable.id) {
                types.push((variable.id, self.fresh()));
            }
        }
    }

    /// `known`, and the variables that those settle through the dependencies and equalities of `context`.
    pub fn settled_by(&mut self, mut known: Vec<Variable>, context: &[Predicate]) -> Vec<Variable> {
        let (mut links, mut unseen) = (Vec::new(), context.to_vec());
        while let Some(predicate) = unseen.pop() {
            let both_ways = [0, 1].map(|side| Dependency { from: vec![side], to: vec![1 - side] });
            let dependencies =
                if predicate.class == self.equality { &both_ways } else { self.dependencies(predicate.class) };
            links
                .extend(dependencies.iter().map(|own| [&own.from, &own.to].map(|side| variables_at(side, &predicate))));
            unseen.extend(self.superclasses(&predicate).into_iter().map(|(superclass, _)| superclass));
        }
        while let Some(index) = links.iter().position(|[from, _]| from.iter().all(|own| is_among(own, &known))) {
            known.append(&mut links.swap_remove(index)[1]);
        }
        known
    }

    /// An instance has to settle what its class says that it does, and in the same way as the earlier ones.
    pub fn check_dependencies(&mut self, instance: &Instance, span: Span) {
        let head = &instance.head;
        for dependency in self.dependencies(head.class).to_vec() {
            let (from, to) = (variables_at(&dependency.from, head), variables_at(&dependency.to, head));
            let settled = self.settled_by(from.clone(), &instance.context);
            let side = |positions: &[usize]| {
                let names = positions.iter().map(|index| self.world[head.class].parameters[*index].name.as_str());
                names.collect::<Vec<_>>().join(" ")
            };
            let shown = format!("{} -> {}", side(&dependency.from), side(&dependency.to));
            if let Some(loose) = to.iter().find(|variable| !is_among(variable, &settled)) {
                let error = Diagnostic::new(span, format!("this instance breaks the dependency `{shown}`"));
                return self.errors.push(error.hint(format!("nothing settles `{}`", loose.name)));
            } else if to.iter().any(|variable| !is_among(variable, &from)) {
                self.require(
                    "UndecidableInstances",
                    &format!("an instance that keeps `{shown}` only by its context"),
                    span,
                );
            }
            for other in self.world.instances(head.class, head.class).to_vec() {
                let [own, theirs] = [instance, &other].map(|instance| {
                    let mut types = Substitution::new();
                    self.complete(instance, &mut types);
                    instance.head.substitute(&types)
                });
                let mut unify = |side| pairs(side, &own, &theirs).into_iter().all(|(a, b)| self.unify(a, b).is_ok());
                if unify(&dependency.from) && !unify(&dependency.to) {
                    let [other] = self.show([&other.head.as_type()]);
                    let error = Diagnostic::new(span, format!("this instance breaks the dependency `{shown}`"));
                    return self.errors.push(error.hint(format!("there is also an instance `{other}`")));
                }
            }
        }
    }
}
