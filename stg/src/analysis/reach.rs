//! The top-level thunks that each piece of code can reach. A collector frees the values of all the others.
//!
//! The answer is a graph whose nodes stand for sets, so it stays linear in the size of the program.

use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};

use crate::syntax::*;

/// A top-level thunk, or the union of other nodes. The first nodes are the thunks, in the order of `Reach::thunks`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Node(u32);
entity_impl!(Node, "node");

#[derive(Default)]
pub struct Reach {
    pub thunks: Vec<Var>,
    /// The edges of a thunk's node are those of its code, and count only until it is entered.
    pub edges: PrimaryMap<Node, Vec<Node>>,
    globals: SecondaryMap<Var, Option<Node>>,
    code: SecondaryMap<Var, Option<Node>>,
}

impl Reach {
    pub fn of(program: &Program) -> Reach {
        let mut reach = Reach::default();
        reach.thunks.extend(program.bindings.iter().filter(|binding| binding.updatable).map(|thunk| thunk.variable));
        let mut users: SecondaryMap<Var, Vec<Var>> = SecondaryMap::new();
        let mut is_global: SecondaryMap<Var, bool> = SecondaryMap::new();
        program.bindings.iter().for_each(|binding| is_global[binding.variable] = true);
        for binding in &program.bindings {
            binding.body.walk(&mut |expression| {
                let globals = expression.mentions().filter(|variable| is_global[*variable]);
                globals.for_each(|global| users[global].push(binding.variable));
            });
        }
        let reaching = super::closure(reach.thunks.clone(), &users);
        for global in reach.thunks.iter().copied().chain(reaching.iter()) {
            reach.globals[global].get_or_insert_with(|| reach.edges.push(Vec::new()));
        }
        for binding in &program.bindings {
            let Some(node) = reach.globals[binding.variable] else { continue };
            reach.code[binding.variable] = reach.expression(&binding.body, None);
            reach.edges[node].extend(reach.code[binding.variable]);
        }
        reach
    }

    /// What a pointer to this top-level closure reaches.
    pub fn of_global(&self, variable: Var) -> Option<Node> {
        self.globals[variable]
    }

    /// What the body of this closure reaches. For a label or a case binder it is the join point or the
    /// alternatives, together with all that follows them in their closure.
    pub fn of_code(&self, key: Var) -> Option<Node> {
        self.code[key]
    }

    /// What `expression` and the code after it reach, given `after`.
    fn expression(&mut self, expression: &Expr, after: Option<Node>) -> Option<Node> {
        let mut parts = vec![after];
        match expression {
            Expr::Let(group) => {
                for binding in &group.bindings {
                    self.code[binding.variable] = self.expression(&binding.body, None);
                    parts.push(self.code[binding.variable]);
                }
                parts.push(self.expression(&group.body, after));
            }
            Expr::Join(group) => {
                group.bindings.iter().for_each(|point| self.code[point.variable] = Some(self.edges.push(Vec::new())));
                for point in &group.bindings {
                    let inside = self.expression(&point.body, after);
                    self.code[point.variable].into_iter().for_each(|node| self.edges[node].extend(inside));
                }
                return self.expression(&group.body, after);
            }
            Expr::Case(case) => {
                let branches = case.branches().map(|branch| self.expression(branch, after)).collect();
                self.code[case.binder] = self.union(branches);
                return self.expression(&case.scrutinee, self.code[case.binder]);
            }
            Expr::Jump(label, _) => parts.push(self.code[*label]),
            _ => {}
        }
        parts.extend(expression.mentions().map(|variable| self.globals[variable]));
        self.union(parts)
    }

    fn union(&mut self, parts: Vec<Option<Node>>) -> Option<Node> {
        let mut nodes: Vec<Node> = parts.into_iter().flatten().collect();
        nodes.sort_unstable();
        nodes.dedup();
        if nodes.len() > 1 { Some(self.edges.push(nodes)) } else { nodes.pop() }
    }
}
