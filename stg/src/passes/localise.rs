//! Moves a thunk or constructor that is used at most once to where it is used: into each branch, into another closure,
//! or to the exit of a loop. There it is allocated only if it is needed, and often not at all.

use rustc_hash::FxHashMap;

use super::Options;
use super::tools::{Renamer, let_in, selected, size};
use crate::analysis::usage::Usage;
use crate::syntax::*;

/// How much code the copies of one closure may add.
const MAX_GROWTH: usize = 24;

/// So many closures may travel together, which keeps the time for a long list linear.
const MAX_CONVOY: usize = 8;

/// A closure, after those that have moved in front of it.
type Convoy = Vec<Binding>;

struct Mover<'a> {
    usage: Usage,
    tables: &'a mut Tables,
    /// Each closure on its way, with the number of uses that are yet to be met.
    moving: FxHashMap<Var, (Convoy, u32)>,
}

pub fn run(program: &mut Program, _: Options) {
    let mut mover = Mover { usage: Usage::of(program), tables: &mut program.tables, moving: FxHashMap::default() };
    program.bindings.iter_mut().for_each(|binding| mover.expression(&mut binding.body));
}

fn allocate(convoy: Convoy, body: Expr) -> Expr {
    convoy.into_iter().rfold(body, |body, binding| let_in(false, vec![binding], body))
}

impl Mover<'_> {
    fn expression(&mut self, expression: &mut Expr) {
        let mut before = Convoy::new();
        if let Expr::Let(group) = expression {
            for mut binding in std::mem::take(&mut group.bindings) {
                let (variable, mut convoy) = (binding.variable, Convoy::new());
                if binding.is_constructor() {
                    self.fetch(&mut binding.body, &mut convoy);
                } else {
                    self.expression(&mut binding.body);
                }
                if !group.recursive && self.is_movable(&binding, &convoy) {
                    convoy.push(binding);
                    self.moving.insert(variable, (convoy, self.usage.mentions(variable)));
                } else {
                    before.append(&mut convoy);
                    group.bindings.push(binding);
                }
            }
            self.expression(&mut group.body);
            if group.bindings.is_empty() {
                *expression = group.body.take();
            }
        } else if expression.is_leaf() {
            self.fetch(expression, &mut before);
        } else {
            expression.children_mut().into_iter().for_each(|child| self.expression(child));
        }
        *expression = allocate(before, expression.take());
    }

    fn is_movable(&self, binding: &Binding, convoy: &Convoy) -> bool {
        let copies = self.usage.mentions(binding.variable).saturating_sub(1) as usize;
        let size = || convoy.iter().chain([binding]).map(|member| size(&member.body, MAX_GROWTH)).sum::<usize>();
        (binding.updatable || binding.is_constructor())
            && self.usage.is_used_once(binding.variable)
            && !self.tables.variables[binding.variable].marks.noinline
            && selected(&binding.body).is_none_or(|whole| self.usage.mentions(whole) == 1)
            && convoy.len() < MAX_CONVOY
            && (copies == 0 || copies * size() <= MAX_GROWTH)
    }

    /// Adds the closures that a leaf uses to `before`.
    fn fetch(&mut self, leaf: &mut Expr, before: &mut Convoy) {
        for variable in leaf.mentions_mut() {
            let Some((mut convoy, uses)) = self.moving.remove(variable) else { continue };
            if uses > 1 {
                self.moving.insert(*variable, (convoy.clone(), uses - 1));
                let mut renamer = Renamer::new(self.tables);
                for member in &mut convoy {
                    renamer.binders(std::slice::from_mut(&mut member.variable));
                    renamer.lambda(member);
                    *variable = member.variable;
                }
            }
            before.append(&mut convoy);
        }
    }
}
