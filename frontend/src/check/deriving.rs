//! The heads and contexts of the instances that `deriving` clauses ask for.

use rustc_hash::{FxHashMap, FxHashSet};

use super::convert::CONSTRAINT;
use super::{Checker, Methods, Pending};
use crate::ast::{Deriving, Strategy, TypeDeclaration, TypeExpr};
use crate::types::{Predicate, Type, Variable};
use crate::world::ValueId;

impl Checker<'_> {
    pub fn deriving_head(
        &mut self,
        declaration: &TypeDeclaration,
        deriving: &Deriving,
        module: usize,
    ) -> Option<Pending> {
        let ((own, written), owner) = (deriving.class.quantified(), declaration.name.type_id());
        let (own, kind, span, before) = (self.type_binders(own), self.fresh(), written.span, self.errors.len());
        let (class, mut arguments) = self.convert_whole(written, &kind).spine();
        if self.errors.len() > before {
            return None;
        }
        let (subject, parameters) = (self.fresh(), self.world[owner].parameters.clone());
        let fits = self.unify(&kind, &subject.clone().to(CONSTRAINT)).is_ok();
        let kept = parameters.len().checked_sub(self.zonk(&subject).arity()).filter(|_| fits);
        let (&Type::Constructor(class), Some(kept)) = (&class, kept) else {
            let [shown] = self.show([&class]);
            self.error(span, format!("`{shown}` is not a class that `{}` could belong to", declaration.name));
            return None;
        };
        if class == self.world.type_named("Typeable") || self.world.class(class).is_none() {
            return None;
        }
        arguments.push(Type::applied(owner, parameters[..kept].iter().copied().map(Type::Variable)));
        let instance =
            self.new_instance([&parameters[..kept], &own].concat(), Vec::new(), Predicate { class, arguments });
        let methods = Methods::Derived(self.strategy(&deriving.strategy));
        Some(Pending { module, span, instance, methods, needs: Some(Vec::new()) })
    }

    pub fn strategy(&mut self, written: &Strategy<TypeExpr>) -> Strategy<Type> {
        match written {
            Strategy::Unstated => Strategy::Unstated,
            Strategy::Stock => Strategy::Stock,
            Strategy::Newtype => Strategy::Newtype,
            Strategy::AnyClass => Strategy::AnyClass,
            Strategy::Via(ty) => {
                let kind = self.fresh();
                Strategy::Via(self.convert_whole(ty, &kind))
            }
        }
    }

    /// Derived instances may need each other, so when a context grows, those that went through it are looked at again.
    pub fn derive_contexts(&mut self, instances: &mut [Pending]) {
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
            // As under GHC, a context may have `Show a` or `Show (f a)`, but no constructor and no variable twice.
            let is_plain = |argument: &Type| {
                let (head, mut parts) = argument.spine();
                parts.push(head);
                let is_part = |own: &&Variable| {
                    parts.iter().any(|part| matches!(part.unaliased(), Type::Variable(part) if part.id == own.id))
                };
                pending.instance.variables.iter().filter(is_part).count() == parts.len()
            };
            if let Some((instance, types)) = self.find_instance(&predicate) {
                note_use(instance.dictionary);
                unsolved.extend(instance.context.iter().map(|needed| needed.substitute(&types)));
            } else if predicate.arguments.last().is_some_and(is_plain)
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
}
