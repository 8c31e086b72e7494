//! Which variables are used at most once each time that they are bound.
//!
//! A use is any mention that control reaches: a variable may be evaluated, passed or stored. A call of a local
//! function counts as a use of all that the function captures. So what a loop needs only as it ends is used once,
//! if the loop is started once and no turn of it starts two more.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashSet;

use super::free::FreeVariables;
use crate::syntax::*;

/// Of a function that captures more variables than this, each is taken to be used many times.
const MAX_CAPTURED: usize = 24;

/// The variables that may have been used once on some path. Those that are in `Usage::many` may be missing.
type Used = FxHashSet<Var>;

pub struct Usage {
    many: EntitySet<Var>,
    mentions: SecondaryMap<Var, u32>,
}

struct Counter<'a> {
    usage: Usage,
    tables: &'a Tables,
    free: FreeVariables,
    /// For each local function and join point, its arity and what a call of it may use.
    code: SecondaryMap<Var, Option<(usize, Vec<Var>)>>,
}

impl Usage {
    pub fn of(program: &Program) -> Usage {
        let usage = Usage { many: EntitySet::new(), mentions: SecondaryMap::new() };
        let free = FreeVariables::of_closures_only(program);
        let mut counter = Counter { usage, tables: &program.tables, free, code: SecondaryMap::new() };
        counter.usage.many.extend(program.bindings.iter().map(|binding| binding.variable));
        program.bindings.iter().for_each(|binding| _ = counter.expression(&binding.body));
        counter.usage
    }

    pub fn is_used_once(&self, variable: Var) -> bool {
        !self.many.contains(variable)
    }

    /// In how many places of the text.
    pub fn mentions(&self, variable: Var) -> u32 {
        self.mentions[variable]
    }
}

impl Counter<'_> {
    fn expression(&mut self, expression: &Expr) -> Used {
        match expression {
            Expr::Let(group) => self.group(group, false),
            Expr::Join(group) => self.group(group, true),
            Expr::Case(case) => {
                let mut used = Used::default();
                for (index, branch) in case.branches().enumerate() {
                    let mut own = self.expression(branch);
                    forget(&mut own, case.alternatives.get(index).into_iter().flat_map(|chosen| &chosen.fields));
                    used = either(used, own);
                }
                used.remove(&case.binder);
                let first = self.expression(&case.scrutinee);
                self.both(first, used)
            }
            leaf => {
                let mut used = Used::default();
                for (index, variable) in leaf.mentions().enumerate() {
                    self.usage.mentions[variable] += 1;
                    let (arity, captured) = self.code[variable].as_ref().map_or((0, &[][..]), |code| (code.0, &code.1));
                    let is_call = index == 0 && leaf.head().is_some() && leaf.atoms().len() >= arity;
                    for (variable, is_single) in
                        captured.iter().map(|inner| (*inner, is_call)).chain([(variable, true)])
                    {
                        if !(self.usage.many.contains(variable) || is_single && used.insert(variable)) {
                            self.usage.many.insert(variable);
                        }
                    }
                }
                used
            }
        }
    }

    fn group(&mut self, group: &Group, are_labels: bool) -> Used {
        let is_cyclic = group.recursive && (group.bindings.len() > 1 || group.bindings[0].parameters.is_empty());
        let mut stored = Used::default();
        for binding in &group.bindings {
            let is_one_shot = binding.parameters.first().is_some_and(|first| self.tables.variables[*first].marks.once);
            let is_run_once = !are_labels && (binding.updatable || binding.is_constructor() || is_one_shot);
            if group.recursive && !is_cyclic {
                let captured = self.captured(binding.variable);
                self.code[binding.variable] = Some((binding.parameters.len(), captured));
            }
            let mut own = self.expression(&binding.body);
            forget(&mut own, &binding.parameters);
            if is_cyclic {
                self.usage.many.extend(own);
            } else if is_run_once && !group.recursive {
                stored = self.both(stored, own);
            } else if !group.recursive {
                self.code[binding.variable] = Some((binding.parameters.len(), self.bounded(own.into_iter().collect())));
            }
        }
        let used = self.expression(&group.body);
        let mut used = self.both(stored, used);
        forget(&mut used, group.bindings.iter().map(|binding| &binding.variable));
        used
    }

    /// What a recursive function captures, itself or through the functions that it calls.
    fn captured(&mut self, function: Var) -> Vec<Var> {
        let mut all: Vec<Var> = self.free.of_code(function).iter().copied().filter(|free| *free != function).collect();
        for index in 0..all.len() {
            all.extend(self.code[all[index]].iter().flat_map(|(_, inner)| inner));
        }
        all.retain(|variable| !self.usage.many.contains(*variable));
        all.sort_unstable();
        all.dedup();
        self.bounded(all)
    }

    fn bounded(&mut self, mut captured: Vec<Var>) -> Vec<Var> {
        if captured.len() > MAX_CAPTURED {
            self.usage.many.extend(captured.drain(..));
        }
        captured
    }

    fn both(&mut self, left: Used, right: Used) -> Used {
        let (small, mut large) = if left.len() < right.len() { (left, right) } else { (right, left) };
        self.usage.many.extend(small.into_iter().filter(|variable| !large.insert(*variable)));
        large
    }
}

fn either(left: Used, right: Used) -> Used {
    let (small, mut large) = if left.len() < right.len() { (left, right) } else { (right, left) };
    large.extend(small);
    large
}

fn forget<'a>(used: &mut Used, variables: impl IntoIterator<Item = &'a Var>) {
    variables.into_iter().for_each(|variable| _ = used.remove(variable));
}
