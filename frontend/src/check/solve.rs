//! Class constraints, and finding the dictionary for each.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use stgc_stg::source::Span;

use super::Checker;
use crate::core::{Core, DICTIONARY_PREFIX, Local};
use crate::symbol::Symbol;
use crate::types::{Predicate, STAR, Substitution, Type, substitution};
use crate::world::{Instance, TypeId, ValueId};

/// How many instances may be passed through for one constraint.
pub const MAX_STEPS: usize = 500_000;

/// A search looks for a cycle of at most so many constraints, and only among its first steps.
const MAX_CYCLE: usize = 16;
const MAX_WATCHED_STEPS: usize = 500;

/// The dictionaries in scope, superclasses included.
pub type Givens = Option<Rc<Given>>;

pub struct Given {
    pub predicate: Predicate,
    pub evidence: Core,
    /// That of the signature or pattern that gives it.
    pub level: u32,
    /// It or an outer one is an equality.
    pub refines: bool,
    pub outer: Givens,
}

pub struct Wanted {
    pub predicate: Predicate,
    pub hole: u32,
    pub givens: Givens,
    level: u32,
    pub span: Span,
    pub origin: Origin,
    /// The search for its dictionary has been given up.
    pub is_endless: bool,
}

/// What needs a constraint.
#[derive(Clone, Copy)]
pub enum Origin {
    Use(Symbol),
    Literal,
    Syntax(&'static str),
    Superclass(Symbol),
    Deriving(Symbol),
    /// An equality that had to wait.
    Refinement,
}

impl Wanted {
    pub fn has_givens_of(&self, other: &Wanted) -> bool {
        self.givens.as_ref().map(Rc::as_ptr) == other.givens.as_ref().map(Rc::as_ptr)
    }
}

impl Checker<'_> {
    pub fn hole(&mut self) -> u32 {
        self.holes.push(None);
        self.holes.len() as u32 - 1
    }

    pub fn want(&mut self, predicate: Predicate, span: Span, origin: Origin) -> Core {
        let hole = self.hole();
        self.wanted.push(Wanted {
            predicate,
            hole,
            givens: self.givens.clone(),
            level: self.level,
            span,
            origin,
            is_endless: false,
        });
        Core::Hole(hole)
    }

    /// Puts a new dictionary in scope.
    pub fn assume(&mut self, predicate: Predicate) -> Local {
        let dictionary = self.local(&format!("{DICTIONARY_PREFIX}{}", self.world[predicate.class].name));
        let givens = self.with_given(self.givens.clone(), predicate, Core::Local(dictionary));
        self.enter(givens);
        dictionary
    }

    /// Each with its selector.
    pub fn superclasses(&self, predicate: &Predicate) -> Vec<(Predicate, ValueId)> {
        let types = substitution(&self.world[predicate.class].parameters, predicate.arguments.clone());
        let declared = self.world.class(predicate.class).into_iter().flat_map(|class| &class.superclasses);
        declared.map(|(superclass, selector)| (superclass.substitute(&types), *selector)).collect()
    }

    pub fn with_given(&mut self, mut givens: Givens, predicate: Predicate, evidence: Core) -> Givens {
        let predicate = self.revealed(&predicate).unwrap_or(predicate);
        for (component, part) in self.components(&predicate, &evidence) {
            givens = self.with_given(givens, component, part);
        }
        for (superclass, selector) in self.superclasses(&predicate) {
            if self.given(&givens, &superclass).is_none() {
                givens = self.with_given(givens, superclass, Core::Global(selector).apply(vec![evidence.clone()]));
            }
        }
        let refines = predicate.class == self.equality || givens.as_ref().is_some_and(|outer| outer.refines);
        Some(Given { predicate, evidence, level: self.level, refines, outer: givens }.into())
    }

    /// Does `work` at the place of a constraint.
    pub fn within<T>(&mut self, wanted: &Wanted, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.save();
        self.restore((wanted.level, wanted.givens.clone()));
        let result = work(self);
        self.restore(outer);
        result
    }

    pub fn given(&mut self, givens: &Givens, predicate: &Predicate) -> Option<Core> {
        let mut all = std::iter::successors(givens.as_deref(), |given| given.outer.as_deref());
        all.find(|given| self.same_predicate(&given.predicate, predicate)).map(|given| given.evidence.clone())
    }

    pub fn same_predicate(&mut self, left: &Predicate, right: &Predicate) -> bool {
        left.class == right.class
            && left.arguments.iter().zip(&right.arguments).all(|(left, right)| self.same(left, right))
    }

    /// Whether `predicate` follows from `other` through superclasses.
    pub fn entails(&mut self, other: &Predicate, predicate: &Predicate) -> bool {
        let givens = self.with_given(None, other.clone(), Core::Fail);
        self.given(&givens, predicate).is_some()
    }

    /// Solves a constraint that the dictionaries now in scope settle.
    pub fn discharge(&mut self, wanted: &Wanted) {
        self.holes[wanted.hole as usize] = self.given(&self.givens.clone(), &wanted.predicate);
    }

    pub fn candidates(&mut self, predicate: &Predicate) -> Vec<Instance> {
        let home = self.home(predicate);
        let homes = [home].into_iter().chain((home != predicate.class).then_some(predicate.class));
        homes.flat_map(|home| self.world.instances(home, predicate.class)).cloned().collect()
    }

    /// The most specific instance that fits, with what its variables stand for. There is none while another could
    /// come to fit.
    pub fn find_instance(&mut self, predicate: &Predicate) -> Option<(Instance, Substitution)> {
        let (mut fitting, mut is_early) = (Vec::new(), false);
        for instance in self.candidates(predicate) {
            match self.fit(&instance, predicate) {
                Some(types) => fitting.push((instance, types)),
                None => is_early |= self.may_fit(&instance.head.as_type(), &predicate.as_type()),
            }
        }
        is_early |= predicate.arguments.first().is_some_and(|first| matches!(self.head(first), Type::Unknown(_)))
            && self.dependencies(predicate.class).is_empty();
        let best = fitting.iter().position(|(own, _)| {
            fitting.iter().all(|(other, _)| other.dictionary == own.dictionary || self.fit(other, &own.head).is_some())
        });
        best.filter(|_| !is_early || self.is_final).map(|index| fitting.swap_remove(index))
    }

    /// Whether solving unknowns could make the type fit the pattern.
    fn may_fit(&mut self, pattern: &Type, ty: &Type) -> bool {
        match (pattern.unaliased(), self.shallow(ty)) {
            (Type::Variable(_), _) | (_, Type::Unknown(_)) => true,
            (pattern, ty) => match pattern.unapply().zip(ty.unapply()) {
                Some((pattern, ty)) => self.may_fit(&pattern.0, &ty.0) && self.may_fit(&pattern.1, &ty.1),
                None => self.same(pattern, &ty),
            },
        }
    }

    pub fn fit(&mut self, instance: &Instance, predicate: &Predicate) -> Option<Substitution> {
        let mut types = Substitution::new();
        let mut pairs = instance.head.arguments.iter().zip(&predicate.arguments);
        pairs.all(|(pattern, ty)| self.fit_type(pattern, ty, &mut types)).then_some(types)
    }

    pub fn fit_type(&mut self, pattern: &Type, ty: &Type, types: &mut Substitution) -> bool {
        if let Type::Variable(variable) = pattern.unaliased() {
            let earlier = types.iter().find(|(id, _)| *id == variable.id).map(|(_, earlier)| earlier.clone());
            types.push((variable.id, ty.clone()));
            return earlier.is_none_or(|earlier| self.same(&earlier, ty));
        }
        match pattern.unapply().zip(self.shallow(ty).unapply()) {
            Some((pattern, ty)) => self.fit_type(&pattern.0, &ty.0, types) && self.fit_type(&pattern.1, &ty.1, types),
            None => self.same(pattern, ty),
        }
    }

    /// Fills the holes that can be filled by now, and gives the constraints that are left. Solving one may settle an
    /// unknown that another waits for.
    pub fn solve(&mut self, mut constraints: Vec<Wanted>) -> Vec<Wanted> {
        loop {
            let (known, mut left) = (self.unknowns.len() as u32, Vec::new());
            self.oldest_solved = u32::MAX;
            for root in constraints {
                let outer = self.save();
                self.restore((root.level, root.givens.clone()));
                self.search(root, &mut left);
                self.restore(outer);
            }
            if left.is_empty() || self.oldest_solved >= known {
                return left;
            }
            constraints = left;
        }
    }

    fn search(&mut self, root: Wanted, left: &mut Vec<Wanted>) {
        let (first, mut steps, mut unsolved) = (left.len(), 0, vec![root]);
        // The constraints that have led to this one, each with how many others were unsolved when it was met.
        let mut path: Vec<(Wanted, usize)> = Vec::new();
        while let Some(wanted) = unsolved.pop() {
            steps += 1;
            while path.pop_if(|(_, others)| *others > unsolved.len()).is_some() {}
            let others = unsolved.len();
            if wanted.is_endless || steps > MAX_STEPS {
                left.truncate(first);
                return left.push(Wanted { predicate: wanted.predicate.map(|_| STAR), is_endless: true, ..wanted });
            } else if wanted.predicate.class == self.equality {
                let postponed = self.wanted.len();
                self.equate(&wanted);
                left.extend(self.wanted.drain(postponed..));
            } else if !self.improve(&wanted, &wanted.predicate, left) {
                return;
            } else if let Some((outer, _)) = path
                .iter()
                .rev()
                .take(if steps < MAX_WATCHED_STEPS { MAX_CYCLE } else { 0 })
                .find(|(outer, _)| self.same_predicate(&outer.predicate, &wanted.predicate))
            {
                self.tie(outer, &wanted);
            } else if let Some(evidence) = self.evidence(&wanted, &mut unsolved) {
                self.holes[wanted.hole as usize] = Some(evidence);
                if wanted.predicate.class != self.world.type_named("Coercible") {
                    path.push((wanted, others));
                }
            } else if wanted.predicate.arguments.iter().all(|ty| self.check_size(wanted.span, ty)) {
                left.push(wanted);
            } else {
                return;
            }
        }
    }

    /// A constraint that its own instance needs, as `Show (Fix f)` does, has a dictionary that refers to itself.
    fn tie(&mut self, outer: &Wanted, inner: &Wanted) {
        let itself = self.local("dictionary");
        let bindings = self.holes[outer.hole as usize].take().map(|evidence| (itself, evidence)).into_iter().collect();
        self.holes[outer.hole as usize] =
            Some(Core::Let { is_recursive: true, bindings, body: Core::Local(itself).into() });
        self.holes[inner.hole as usize] = Some(Core::Local(itself));
    }

    /// The dictionary, with a hole for each constraint that it adds to `unsolved`.
    fn evidence(&mut self, wanted: &Wanted, unsolved: &mut Vec<Wanted>) -> Option<Core> {
        let class = wanted.predicate.class;
        if class == self.world.type_named("HasCallStack") {
            return Some(self.call_stack(wanted));
        } else if let Some(given) = self.given(&wanted.givens, &wanted.predicate) {
            return Some(given);
        } else if class == self.world.type_named("Holds") {
            return self.holding(wanted, unsolved);
        } else if let Some(consequence) = self.by_held_given(wanted, unsolved) {
            return Some(consequence);
        } else if class == self.world.type_named("Typeable") {
            return self.representation(wanted, unsolved);
        } else if class == self.world.type_named("Coercible") {
            self.coercion(&wanted.predicate)?.into_iter().for_each(|part| _ = self.need(part, wanted, unsolved));
            return Some(self.empty_dictionary(class));
        }
        let (instance, mut types) = self.find_instance(&wanted.predicate)?;
        self.complete(&instance, &mut types);
        let context = instance.context.iter().map(|needed| self.need(needed.substitute(&types), wanted, unsolved));
        Some(Core::Global(instance.dictionary).apply(context.collect()))
    }

    /// The hole for a constraint that solving `wanted` needs.
    pub fn need(&mut self, predicate: Predicate, wanted: &Wanted, unsolved: &mut Vec<Wanted>) -> Core {
        let hole = self.hole();
        unsolved.push(Wanted { predicate, hole, givens: wanted.givens.clone(), ..*wanted });
        Core::Hole(hole)
    }

    pub fn empty_dictionary(&self, class: TypeId) -> Core {
        Core::Global(self.world.constructors(class)[0])
    }

    /// Drops each constraint on a bare unknown that repeats an earlier one, whose dictionary it then shares.
    pub fn merge_repeats(&mut self, constraints: &mut Vec<Wanted>) {
        let mut first = FxHashMap::default();
        constraints.retain(|wanted| {
            let [only] = &wanted.predicate.arguments[..] else { return true };
            let Type::Unknown(id) = self.shallow(only) else { return true };
            let key = (wanted.predicate.class, id, wanted.givens.as_ref().map(Rc::as_ptr));
            let hole = *first.entry(key).or_insert(wanted.hole);
            self.holes[wanted.hole as usize] = (hole != wanted.hole).then_some(Core::Hole(hole));
            hole == wanted.hole
        });
    }

    /// Whether solving an unknown could still make an instance fit.
    pub fn is_open(&mut self, predicate: &Predicate) -> bool {
        let ty = predicate.as_type();
        predicate.arguments.iter().any(|argument| matches!(self.head(argument), Type::Unknown(_)))
            || !self.open_unknowns(&ty).is_empty()
                && self.candidates(predicate).iter().any(|instance| self.may_fit(&instance.head.as_type(), &ty))
    }
}
