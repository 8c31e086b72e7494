//! Class constraints, and finding the dictionary for each.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use stgc_stg::source::Span;

use super::Checker;
use crate::core::{Core, Local};
use crate::symbol::Symbol;
use crate::types::{Predicate, STAR, Substitution, Type, substitution};
use crate::world::Instance;

/// How many instances may be passed through for one constraint.
pub const MAX_STEPS: usize = 500_000;

/// The dictionaries in scope, superclasses included.
pub type Givens = Option<Rc<Given>>;

pub struct Given {
    predicate: Predicate,
    evidence: Core,
    outer: Givens,
}

pub struct Wanted {
    pub predicate: Predicate,
    hole: u32,
    givens: Givens,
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
}

impl Checker<'_> {
    pub fn hole(&mut self) -> u32 {
        self.holes.push(None);
        self.holes.len() as u32 - 1
    }

    pub fn want(&mut self, predicate: Predicate, span: Span, origin: Origin) -> Core {
        let hole = self.hole();
        self.wanted.push(Wanted { predicate, hole, givens: self.givens.clone(), span, origin, is_endless: false });
        Core::Hole(hole)
    }

    /// Puts a new dictionary in scope.
    pub fn assume(&mut self, predicate: Predicate) -> Local {
        let dictionary = self.local(&format!("dict{}", self.world[predicate.class].name));
        self.givens = self.with_given(self.givens.clone(), predicate, Core::Local(dictionary));
        dictionary
    }

    fn with_given(&mut self, mut givens: Givens, predicate: Predicate, evidence: Core) -> Givens {
        let types = substitution(&self.world[predicate.class].parameters, predicate.arguments.clone());
        for (superclass, selector) in
            self.world.class(predicate.class).map(|class| class.superclasses.clone()).unwrap_or_default()
        {
            let superclass = superclass.substitute(&types);
            if self.given(&givens, &superclass).is_none() {
                givens = self.with_given(givens, superclass, Core::Global(selector).apply(vec![evidence.clone()]));
            }
        }
        Some(Given { predicate, evidence, outer: givens }.into())
    }

    fn given(&mut self, givens: &Givens, predicate: &Predicate) -> Option<Core> {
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

    /// The instance that fits, with what its variables stand for. Of several, the most specific wins.
    pub fn find_instance(&mut self, predicate: &Predicate) -> Option<(Instance, Substitution)> {
        let head = predicate.arguments.first().map(|first| self.head(first));
        let homes = head
            .and_then(|head| if let Type::Constructor(id) = head { Some(id) } else { None })
            .into_iter()
            .chain([predicate.class]);
        let candidates: Vec<Instance> =
            homes.flat_map(|home| self.world.instances(home, predicate.class)).cloned().collect();
        let fitting =
            candidates.into_iter().filter_map(|instance| self.fit(&instance, predicate).map(|types| (instance, types)));
        fitting.min_by_key(|(instance, _)| instance.variables.len())
    }

    pub fn fit(&mut self, instance: &Instance, predicate: &Predicate) -> Option<Substitution> {
        let mut types = Substitution::new();
        let mut pairs = instance.head.arguments.iter().zip(&predicate.arguments);
        pairs.all(|(pattern, ty)| self.fit_type(pattern, ty, &mut types)).then_some(types)
    }

    fn fit_type(&mut self, pattern: &Type, ty: &Type, types: &mut Substitution) -> bool {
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

    /// Fills the holes that can be filled by now, and gives the constraints that are left.
    pub fn solve(&mut self, constraints: Vec<Wanted>) -> Vec<Wanted> {
        let (mut left, mut unsolved) = (Vec::new(), Vec::new());
        for root in constraints {
            let (first, mut steps) = (left.len(), 0);
            unsolved.push(root);
            while let Some(wanted) = unsolved.pop() {
                steps += 1;
                if wanted.is_endless || steps > MAX_STEPS {
                    unsolved.clear();
                    left.truncate(first);
                    left.push(Wanted { predicate: wanted.predicate.map(|_| STAR), is_endless: true, ..wanted });
                } else if let Some(evidence) = self.evidence(&wanted, &mut unsolved) {
                    self.holes[wanted.hole as usize] = Some(evidence);
                } else if wanted.predicate.arguments.iter().all(|ty| self.check_size(wanted.span, ty)) {
                    left.push(wanted);
                } else {
                    unsolved.clear();
                }
            }
        }
        left
    }

    /// The dictionary, with a hole for each constraint that it adds to `unsolved`.
    fn evidence(&mut self, wanted: &Wanted, unsolved: &mut Vec<Wanted>) -> Option<Core> {
        let mut need = |this: &mut Self, predicate| {
            let hole = this.hole();
            unsolved.push(Wanted { predicate, hole, givens: wanted.givens.clone(), ..*wanted });
            Core::Hole(hole)
        };
        if let Some(given) = self.given(&wanted.givens, &wanted.predicate) {
            return Some(given);
        } else if wanted.predicate.class == self.world.type_named("Typeable") {
            return self.representation(&wanted.predicate, need);
        }
        let (instance, types) = self.find_instance(&wanted.predicate)?;
        let context = instance.context.iter().map(|needed| need(self, needed.substitute(&types)));
        Some(Core::Global(instance.dictionary).apply(context.collect()))
    }

    /// The dictionary of `Typeable`, which every type has.
    fn representation(
        &mut self,
        predicate: &Predicate,
        mut need: impl FnMut(&mut Self, Predicate) -> Core,
    ) -> Option<Core> {
        let representation = match self.shallow(&predicate.arguments[0]) {
            Type::Constructor(id) => {
                self.wired("TypeConstructor").apply(vec![Core::int(id.0.into()), Core::string(&*self.world[id].name)])
            }
            ty => {
                let parts =
                    <[Type; 2]>::from(ty.unapply()?).map(|part| need(self, Predicate::new(predicate.class, part)));
                self.wired("TypeApplication").apply(parts.map(|part| self.wired("typeRepOf").apply(vec![part])).into())
            }
        };
        Some(Core::Global(self.world.constructors(predicate.class)[0]).apply(vec![representation]))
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
        predicate.arguments.iter().any(|argument| matches!(self.head(argument), Type::Unknown(_)))
    }
}
