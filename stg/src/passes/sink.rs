//! Moves each `let` into the one branch that needs it, so that other paths allocate nothing.
//!
//! The leaves are numbered in order. Each variable and each subtree then has a range, and a closure can move into a
//! subtree whose range covers its own.

use std::ops::Range;

use cranelift_entity::SecondaryMap;

use super::Options;
use super::tools::{let_in, selected};
use crate::analysis::free::FreeVariables;
use crate::syntax::*;

/// So many groups are carried down at once.
const MAX_CARRIED: usize = 24;

struct Carried {
    recursive: bool,
    bindings: Vec<Binding>,
    uses: Range<u32>,
}

struct Sinker {
    free: FreeVariables,
    uses: SecondaryMap<Var, Option<Range<u32>>>,
    /// By the binder of a case or the first label of a group, the range of each child.
    children: SecondaryMap<Var, Vec<Range<u32>>>,
    /// How many closures enclose the binding of each variable.
    depths: SecondaryMap<Var, u32>,
    next: u32,
}

pub fn run(program: &mut Program, _: Options) {
    let free = FreeVariables::of_closures_only(program);
    let mut sinker =
        Sinker { free, uses: SecondaryMap::new(), children: SecondaryMap::new(), depths: SecondaryMap::new(), next: 0 };
    for binding in &mut program.bindings {
        sinker.number(&mut binding.body, 1);
        binding.body = sinker.sink(binding.body.take(), Vec::new());
    }
}

fn key(expression: &Expr) -> Option<Var> {
    match expression {
        Expr::Case(case) => Some(case.binder),
        Expr::Join(group) => Some(group.bindings[0].variable),
        _ => None,
    }
}

impl Sinker {
    fn number(&mut self, expression: &mut Expr, depth: u32) -> Range<u32> {
        let start = self.next;
        if let Expr::Let(group) = expression {
            group.bindings.iter().for_each(|binding| self.depths[binding.variable] = depth);
            self.number(&mut group.body, depth);
            // What a closure captures is needed wherever the closure goes.
            let uses = self.uses_of(&group.bindings).unwrap_or(start..self.next);
            for binding in &mut group.bindings {
                self.free
                    .of_closure(binding.variable)
                    .to_vec()
                    .into_iter()
                    .for_each(|captured| self.note(captured, uses.clone(), depth));
                self.number(&mut binding.body, depth + 1);
            }
        } else if let Some(key) = key(expression) {
            self.children[key] = expression.children_mut().into_iter().map(|child| self.number(child, depth)).collect();
        } else {
            self.next += 1;
            expression.mentions().for_each(|variable| self.note(variable, start..start + 1, depth));
        }
        start..self.next
    }

    fn note(&mut self, variable: Var, range: Range<u32>, depth: u32) {
        if self.depths[variable] == depth {
            let known = self.uses[variable].get_or_insert(range.clone());
            *known = known.start.min(range.start)..known.end.max(range.end);
        }
    }

    fn uses_of(&self, bindings: &[Binding]) -> Option<Range<u32>> {
        let ranges = bindings.iter().filter_map(|binding| self.uses[binding.variable].clone());
        ranges.reduce(|left, right| left.start.min(right.start)..left.end.max(right.end))
    }

    fn sink(&mut self, mut expression: Expr, mut carried: Vec<Carried>) -> Expr {
        if let Expr::Let(group) = expression {
            let Group { recursive, mut bindings, body } = *group;
            bindings.iter_mut().for_each(|binding| binding.body = self.sink(binding.body.take(), Vec::new()));
            carried.extend(self.uses_of(&bindings).map(|uses| Carried { recursive, bindings, uses }));
            let oldest = (carried.len() > MAX_CARRIED).then(|| carried.remove(0));
            return place(oldest.into_iter().collect(), self.sink(body, carried));
        }
        if let Some(key) = key(&expression) {
            // Nothing moves into a loop.
            let loops = if let Expr::Join(group) = &expression {
                usize::from(group.recursive) * group.bindings.len()
            } else {
                0
            };
            let (ranges, is_case) = (std::mem::take(&mut self.children[key]), matches!(expression, Expr::Case(_)));
            // What may run before the other children.
            let first = if is_case { 0 } else { ranges.len() - 1 };
            for (index, (child, range)) in expression.children_mut().into_iter().zip(&ranges).enumerate() {
                let overlaps = |uses: &Range<u32>| uses.start < ranges[first].end && ranges[first].start < uses.end;
                let fits = |group: &mut Carried| {
                    // A selection that waited would keep the other fields alive while they are consumed.
                    let wholes = || group.bindings.iter().filter_map(|binding| selected(&binding.body));
                    let may_wait =
                        index == first || !wholes().any(|whole| self.uses[whole].as_ref().is_some_and(overlaps));
                    index >= loops && range.start <= group.uses.start && group.uses.end <= range.end && may_wait
                };
                let moved = carried.extract_if(.., fits).collect();
                *child = self.sink(child.take(), moved);
            }
        }
        place(carried, expression)
    }
}

fn place(carried: Vec<Carried>, body: Expr) -> Expr {
    carried.into_iter().rfold(body, |body, group| let_in(group.recursive, group.bindings, body))
}
