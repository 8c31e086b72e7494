//! Calls and jumps, and when to inline them.

use std::rc::Rc;

use super::{Continuation, Known, Simplifier, unreachable_at};
use crate::fusion::Fusion;
use crate::passes::tools::{Renamer, size};
use crate::syntax::*;

/// A function up to this size is always inlined. Each thing that the call would gain from adds to that.
const SMALL: usize = 10;
const FOR_INSPECTED_CONSTRUCTOR: usize = 10;
const FOR_CALLED_FUNCTION: usize = 70;
const FOR_OTHER_FUNCTION: usize = 20;
const FOR_INSPECTED_RESULT: usize = 8;
const FOR_FUSION: usize = 20;
const LARGEST: usize = 140;

/// The largest function that is inlined at its one call.
const LARGEST_ONCE: usize = 300;
const MAX_DEPTH: usize = 24;

/// The functions through whose inlining the code at hand came here. None is inlined in itself.
pub type Inlining = Option<Rc<Inlined>>;

pub struct Inlined {
    function: Var,
    outer: Inlining,
}

pub struct Function {
    pub parameters: Vec<Parameter>,
    /// No call of it returns.
    pub diverges: bool,
    unfolding: Option<Unfolding>,
}

#[derive(Clone, Copy)]
pub struct Parameter {
    pub rep: Rep,
    /// A partial application that waits for it is called at most once.
    pub is_one_shot: bool,
    /// Such a partial application is an action of a monad.
    pub is_action: bool,
}

impl Parameter {
    pub fn all(variables: &[Var], tables: &Tables) -> Vec<Parameter> {
        let variables = variables.iter().map(|variable| &tables.variables[*variable]);
        variables
            .map(|variable| Parameter {
                rep: variable.rep,
                is_one_shot: variable.marks.once,
                is_action: variable.marks.action,
            })
            .collect()
    }
}

struct Unfolding {
    binding: Binding,
    size: usize,
    /// For each parameter, whether the body evaluates or applies it.
    inspects: Vec<bool>,
    has_one_call: bool,
}

impl Unfolding {
    /// Whether it only prepares a call of a list function.
    fn may_fuse(&self, fusion: &Fusion) -> bool {
        let mut tail = &self.binding.body;
        while let Expr::Let(group) = tail {
            tail = &group.body;
        }
        tail.head().is_some_and(|head| fusion.twins.contains_key(&head))
    }
}

impl Function {
    pub fn opaque(binding: &Binding, tables: &Tables) -> Function {
        Function { parameters: Parameter::all(&binding.parameters, tables), diverges: false, unfolding: None }
    }
}

impl Simplifier<'_> {
    pub fn within(&mut self, inlining: Inlining, work: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let outer = std::mem::replace(&mut self.inlining, inlining);
        let result = work(self);
        self.inlining = outer;
        result
    }

    /// What callers need to know of a function that has been simplified.
    pub fn describe(&self, binding: &Binding) -> Function {
        let (mut function, occurrence) =
            (Function::opaque(binding, self.tables), self.occurrences.of[binding.variable]);
        function.diverges = self.always_fails(&binding.body);
        let is_local = !self.globals.contains(binding.variable);
        let has_one_call = self.has_one_call.contains(binding.variable)
            || is_local && occurrence.count == 1 && occurrence.saturated == 1;
        let marks = self.tables.variables[binding.variable].marks;
        let (size, limit) = (size(&binding.body, LARGEST_ONCE), if has_one_call { LARGEST_ONCE } else { LARGEST });
        // Code that only fails is rarely run, and best kept out of line.
        if size <= limit && !marks.noinline && !marks.dictionary && !function.diverges {
            function.unfolding = unfolding(binding, size, has_one_call);
        }
        function
    }

    pub fn may_be_inlined(&self, variable: Var) -> bool {
        matches!(&self.known[variable], Known::Function(function) if function.unfolding.is_some())
    }

    pub fn learn_join_point(&mut self, point: &Binding) {
        let size = size(&point.body, SMALL);
        if size <= SMALL {
            let function =
                Function { unfolding: unfolding(point, size, false), ..Function::opaque(point, self.tables) };
            self.known[point.variable] = Known::Function(function.into());
        }
    }

    pub fn always_fails(&self, expression: &Expr) -> bool {
        let mut fails = true;
        expression.for_each_tail(&mut |leaf| fails &= self.fails(leaf));
        fails
    }

    pub fn fails(&self, leaf: &Expr) -> bool {
        match leaf {
            Expr::Primitive(primitive, ..) => primitive.fails(),
            Expr::Apply(head, arguments, _) => {
                self.memory.failing.contains(*head)
                    || matches!(self.knowledge(&self.resolve((*head).into())), Known::Function(function) if function.diverges && arguments.len() >= function.parameters.len())
            }
            _ => false,
        }
    }

    pub fn call(&mut self, head: Atom, mut arguments: Vec<Atom>, site: Site, mut next: Continuation) -> Expr {
        while let Continuation::Apply(more, _, rest) = next {
            arguments.extend(self.atoms(more.into()));
            next = *rest;
        }
        let Some(head) = head.variable().filter(|head| self.tables.variables[*head].rep == Rep::Pointer) else {
            return if arguments.is_empty() {
                self.deliver(Expr::atom(head, site), next)
            } else {
                unreachable_at(site)
            };
        };
        if let Some((binding, inlining)) = self.postponed.remove(&head) {
            return self.within(inlining, |this| this.enter(binding, arguments, site, next));
        }
        if let Known::Function(function) = self.known[head].clone() {
            if !function
                .parameters
                .iter()
                .zip(&arguments)
                .all(|(parameter, argument)| parameter.rep == self.tables.rep_of(argument))
            {
                return unreachable_at(site);
            }
            let unfolding = function
                .unfolding
                .as_ref()
                .filter(|_| arguments.len() >= function.parameters.len() && !self.is_being_inlined(head));
            if unfolding.is_none_or(|unfolding| unfolding.size > SMALL)
                && let Some(special) = self.specialise(head, &mut arguments)
            {
                return self.call(self.resolve(special.into()), arguments, site, next);
            }
            if let Some(unfolding) = unfolding.filter(|unfolding| self.is_worth_inlining(unfolding, &arguments, &next))
            {
                return self.inline(unfolding, arguments, site, next);
            }
            if let Some(rest @ [_, ..]) = function.parameters.get(arguments.len()..)
                && self.is_worth_saturating(head, &function, &arguments, &next)
            {
                return self.saturate(head, arguments, rest, site, next);
            }
        }
        let call = Expr::Apply(head, arguments.into(), site);
        // With no alternatives, later passes can see that nothing comes back.
        if self.fails(&call) {
            let call = self.emit(call);
            return self.tables.case(call, Rep::Pointer, Vec::new(), None, site);
        }
        self.deliver(call, next)
    }

    /// The code of a join point has its continuation in it, unless that was postponed.
    pub fn jump(&mut self, label: Var, arguments: Vec<Atom>, next: Continuation) -> Expr {
        let site = self.tables.variables[label].site;
        if let Some((point, inlining)) = self.postponed.remove(&label) {
            return self.within(inlining, |this| this.enter(point, arguments, site, next));
        }
        if let Known::Function(point) = self.known[label].clone()
            && let Some(unfolding) = &point.unfolding
            && (unfolding.size <= SMALL / 3 || self.gains(unfolding, &arguments) > 0 && unfolding.size <= self.budget)
        {
            return self.inline(unfolding, arguments, site, Continuation::Return);
        }
        self.emit(Expr::Jump(label, arguments.into()))
    }

    fn is_being_inlined(&self, function: Var) -> bool {
        let chain = std::iter::successors(self.inlining.as_deref(), |inlined| inlined.outer.as_deref());
        chain.enumerate().any(|(depth, inlined)| inlined.function == function || depth >= MAX_DEPTH)
    }

    /// How much more code the arguments are worth.
    fn gains(&self, unfolding: &Unfolding, arguments: &[Atom]) -> usize {
        let gains = unfolding.inspects.iter().zip(arguments).map(|(inspects, argument)| {
            match (self.knowledge(argument), inspects) {
                (Known::Function(_), true) => FOR_CALLED_FUNCTION,
                (Known::Function(_), false) => FOR_OTHER_FUNCTION,
                (Known::Constructor(..), true) => FOR_INSPECTED_CONSTRUCTOR,
                (_, true) if argument.variable().is_none() => FOR_INSPECTED_CONSTRUCTOR,
                _ => 0,
            }
        });
        gains.sum()
    }

    fn is_worth_inlining(&self, unfolding: &Unfolding, arguments: &[Atom], next: &Continuation) -> bool {
        let is_inspected = !matches!(next, Continuation::Return) || arguments.len() > unfolding.inspects.len();
        let is_fusible = self.fusion.is_some_and(|fusion| unfolding.may_fuse(fusion));
        let allowed = SMALL
            + self.gains(unfolding, arguments)
            + usize::from(is_fusible) * FOR_FUSION
            + if is_inspected { FOR_INSPECTED_RESULT } else { 0 };
        unfolding.size <= self.budget
            && (unfolding.size <= allowed
                || unfolding.size <= 4 * allowed && self.size_given(&unfolding.binding, arguments) <= allowed
                || unfolding.has_one_call && !self.inlined.contains(unfolding.binding.variable))
    }

    /// A partial application that is evaluated would otherwise be an unknown function from there on.
    fn is_worth_saturating(&self, head: Var, function: &Function, arguments: &[Atom], next: &Continuation) -> bool {
        let gains = |unfolding| {
            self.gains(unfolding, arguments) >= FOR_CALLED_FUNCTION
                && self.is_worth_inlining(unfolding, arguments, next)
        };
        self.liberties.raises_arity
            && !arguments.is_empty()
            && !self.is_being_inlined(head)
            && (!matches!(next, Continuation::Return) || function.unfolding.as_ref().is_some_and(gains))
    }

    fn inline(&mut self, unfolding: &Unfolding, arguments: Vec<Atom>, site: Site, next: Continuation) -> Expr {
        let mut copy = unfolding.binding.clone();
        let is_call = !self.occurrences.of[copy.variable].is_label;
        Renamer::inlining(self.tables, is_call.then_some(site)).lambda(&mut copy);
        self.occurrences.closure(&mut copy);
        self.budget = self.budget.saturating_sub(unfolding.size);
        self.inlined.insert(copy.variable);
        let inlining = Some(Inlined { function: copy.variable, outer: self.inlining.clone() }.into());
        self.within(inlining, |this| this.enter(copy, arguments, site, next))
    }

    fn enter(&mut self, binding: Binding, mut arguments: Vec<Atom>, site: Site, next: Continuation) -> Expr {
        let surplus = arguments.split_off(binding.parameters.len());
        self.changes += 1;
        self.replace(&binding.parameters, arguments);
        self.expression(
            binding.body,
            if surplus.is_empty() { next } else { Continuation::Apply(surplus, site, next.into()) },
        )
    }
}

/// A function that calls itself has none.
fn unfolding(binding: &Binding, size: usize, has_one_call: bool) -> Option<Unfolding> {
    let (mut inspects, mut is_recursive) = (vec![false; binding.parameters.len()], false);
    binding.body.walk(&mut |inner| {
        is_recursive |= inner.mentions().any(|variable| variable == binding.variable);
        if let Expr::Apply(head, ..) = inner {
            binding
                .parameters
                .iter()
                .position(|parameter| parameter == head)
                .into_iter()
                .for_each(|index| inspects[index] = true);
        }
    });
    (!is_recursive).then(|| Unfolding { binding: binding.clone(), size, inspects, has_one_call })
}
