//! Shares the work of a costly expression that is the same in every call of the function round it.
//!
//! # Weak sharing
//!
//! Floating such an expression out of the function would keep its value alive, however large that is. So it stays
//! where it is, as a thunk, and only a weak cell is made outside. The first thunk goes into the cell, and later calls
//! use that one. The collector empties the cell when the heap has grown, and the next call then starts anew.

mod cache;
mod callees;

use cranelift_entity::SecondaryMap;

use super::Options;
use super::tools::{let_in, substitute};
use crate::analysis::free::FreeVariables;
use crate::fusion::Fusion;
use crate::syntax::*;
use cache::Caches;
use callees::Callees;

struct Sharer<'a> {
    tables: &'a mut Tables,
    fusion: Option<&'a Fusion>,
    free: FreeVariables,
    callees: Callees,
    caches: Caches,
    /// For each variable, how many of the functions and loops round it its value depends on.
    levels: SecondaryMap<Var, usize>,
    /// For each function and loop round the code at hand, the caches that are to be made outside it.
    wanted: Vec<Vec<Binding>>,
    is_used: bool,
}

pub fn run(program: &mut Program, _: Options) {
    if !program.is_well_typed {
        return;
    }
    let (free, callees) = (FreeVariables::of_closures_only(program), Callees::of(program));
    let (caches, mut added) = Caches::new(program);
    let Program { tables, fusion, bindings, .. } = program;
    let (levels, wanted) = (SecondaryMap::new(), Vec::new());
    let mut sharer = Sharer { tables, fusion: fusion.as_ref(), free, callees, caches, levels, wanted, is_used: false };
    bindings.iter_mut().for_each(|binding| added.append(&mut sharer.code(binding, true)));
    if sharer.is_used {
        bindings.append(&mut added);
    }
}

impl Sharer<'_> {
    /// Gives the caches that belong just outside it. Unless it `may_repeat`, one would not pay for itself.
    fn code(&mut self, binding: &mut Binding, may_repeat: bool) -> Vec<Binding> {
        let first = binding.parameters.first().map(|first| &self.tables.variables[*first]);
        let repeats = may_repeat && first.is_some_and(|first| !first.marks.once && first.rep != Rep::State);
        self.wanted.extend(repeats.then(Vec::new));
        binding.parameters.iter().for_each(|parameter| self.levels[*parameter] = self.wanted.len());
        self.expression(&mut binding.body);
        if repeats { self.wanted.pop().unwrap_or_default() } else { Vec::new() }
    }

    /// What takes the state token is never the same twice.
    fn level_of(&self, variables: impl Iterator<Item = Var>) -> usize {
        let level = |variable: Var| match self.tables.variables[variable].rep {
            Rep::State => self.wanted.len(),
            _ => self.levels[variable],
        };
        variables.map(level).max().unwrap_or(0)
    }

    fn expression(&mut self, expression: &mut Expr) {
        match expression {
            Expr::Let(_) => self.closures(expression),
            Expr::Join(group) => {
                let recursive = group.recursive;
                let caches = group.bindings.iter_mut().flat_map(|point| self.code(point, recursive)).collect();
                self.expression(&mut group.body);
                *expression = let_in(false, caches, expression.take());
            }
            Expr::Case(case) if case.branches().next().is_none() => {}
            Expr::Case(case) => {
                let is_value = matches!(case.scrutinee, Expr::Apply(..) | Expr::Primitive(..));
                let level = if is_value { self.level_of(case.scrutinee.mentions()) } else { self.wanted.len() };
                let fields = case.alternatives.iter().flat_map(|alternative| &alternative.fields);
                fields.chain([&case.binder]).for_each(|variable| self.levels[*variable] = level);
                match case.alternatives.first() {
                    Some(Alternative { pattern: Pattern::Constructor(_), .. }) if is_value => {
                        self.call(&mut case.scrutinee)
                    }
                    _ => self.expression(&mut case.scrutinee),
                }
                expression.children_mut().into_iter().skip(1).for_each(|branch| self.expression(branch));
            }
            leaf if self.callees.builds(leaf) => self.call(leaf),
            _ => {}
        }
    }

    fn closures(&mut self, expression: &mut Expr) {
        let Expr::Let(group) = expression else { return };
        let free = group.bindings.iter().flat_map(|binding| self.free.of_closure(binding.variable));
        let level = self.level_of(free.copied());
        group.bindings.iter().for_each(|binding| self.levels[binding.variable] = level);
        let is_shared =
            matches!(&group.bindings[..], [thunk] if thunk.updatable && self.is_worth_sharing(thunk, level));
        // A shared thunk runs as if it were outside the functions that it does not depend on.
        let was_shared = matches!(&group.bindings[..], [thunk] if thunk.updatable && self.tables.variables[thunk.variable].marks.noinline);
        let skipped = self.wanted.split_off(if is_shared || was_shared {
            level.min(self.wanted.len())
        } else {
            self.wanted.len()
        });
        let mut caches = Vec::new();
        for binding in &mut group.bindings {
            let may_repeat = self.wanted.is_empty() || self.callees.is_repeated(binding.variable);
            caches.append(&mut self.code(binding, may_repeat));
        }
        self.wanted.extend(skipped);
        self.expression(&mut group.body);
        if is_shared {
            group.body = self.through_cache(&mut group.bindings[0], level, group.body.take());
        }
        *expression = let_in(false, caches, expression.take());
    }

    fn is_worth_sharing(&self, thunk: &Binding, level: usize) -> bool {
        if level >= self.wanted.len() || self.tables.variables[thunk.variable].marks.noinline {
            return false;
        }
        // Before fusion, a function that hid in a cache could not be given its arguments.
        let mut is_data = true;
        if let Some(fusion) = self.fusion {
            let consumes =
                |leaf: &Expr| leaf.head().is_some_and(|head| head != fusion.fold && fusion.twins.contains_key(&head));
            thunk.body.for_each_tail(&mut |leaf| {
                is_data &= !self.may_fuse(leaf) && (self.callees.builds(leaf) || consumes(leaf))
            });
        }
        is_data && self.callees.is_costly(&thunk.body)
    }

    fn may_fuse(&self, leaf: &Expr) -> bool {
        self.fusion.zip(leaf.head()).is_some_and(|(fusion, head)| fusion.producer(head, leaf.atoms().len()).is_some())
    }

    /// The leaf is known to give data.
    fn call(&mut self, leaf: &mut Expr) {
        let level = self.level_of(leaf.mentions());
        if level < self.wanted.len() && !self.may_fuse(leaf) && self.callees.is_costly(leaf) {
            let site = leaf.site().unwrap_or(self.caches.site);
            let mut thunk = Binding::thunk(self.tables.fresh("shared", Rep::Pointer, site), leaf.take());
            let value = Expr::variable(thunk.variable, site);
            let body = self.through_cache(&mut thunk, level, value);
            *leaf = let_in(false, vec![thunk], body);
        }
    }

    /// Renames the thunk, and gives its old name in `body` to what the cache holds.
    fn through_cache(&mut self, thunk: &mut Binding, level: usize, body: Expr) -> Expr {
        let cache = self.caches.make(self.tables);
        let shared = thunk.variable;
        thunk.variable = self.tables.copy(shared);
        // No later pass is to share it again.
        self.tables.variables[thunk.variable].marks.noinline = true;
        self.is_used = true;
        substitute(&mut thunk.body, &[shared], &[thunk.variable]);
        let lookup = self.caches.look_up(cache.variable, thunk.variable);
        self.wanted[level].push(cache);
        self.tables.unpack(lookup, vec![shared], body, self.caches.site)
    }
}
