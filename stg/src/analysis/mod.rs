//! Facts about a program that several stages need. None of these changes the program.

pub mod demand;
pub mod evaluated;
pub mod free;
pub mod reach;
pub mod usage;

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};

use crate::syntax::{Program, Var};

/// Everything that can be reached from `roots` along `edges`, the roots included.
pub fn closure<K: EntityRef>(mut roots: Vec<K>, edges: &SecondaryMap<K, Vec<K>>) -> EntitySet<K> {
    let mut reached = EntitySet::new();
    while let Some(next) = roots.pop() {
        if reached.insert(next) {
            roots.extend(&edges[next]);
        }
    }
    reached
}

/// The strongly connected components by Tarjan's algorithm. Each is sorted, and comes after those that it leads to.
pub fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    const DONE: usize = usize::MAX;
    /// Gives the least depth on the stack that `node` leads to.
    fn visit(
        node: usize,
        edges: &[Vec<usize>],
        depths: &mut [Option<usize>],
        stack: &mut Vec<usize>,
        found: &mut Vec<Vec<usize>>,
    ) -> usize {
        if let Some(depth) = depths[node] {
            return depth;
        }
        let depth = *depths[node].insert(stack.len());
        stack.push(node);
        let least = edges[node].iter().map(|next| visit(*next, edges, depths, stack, found)).fold(depth, usize::min);
        if least == depth {
            let mut members = stack.split_off(depth);
            members.iter().for_each(|member| depths[*member] = Some(DONE));
            members.sort_unstable();
            found.push(members);
        }
        least
    }
    let (mut depths, mut found) = (vec![None; edges.len()], Vec::new());
    (0..edges.len()).for_each(|node| _ = visit(node, edges, &mut depths, &mut Vec::new(), &mut found));
    found
}

/// The top-level bindings that its roots reach, by index, in groups that each come after those they use.
/// With each is whether it is recursive.
pub fn top_level_groups(program: &Program) -> Vec<(Vec<usize>, bool)> {
    let mut positions: SecondaryMap<Var, Option<usize>> = SecondaryMap::new();
    program.bindings.iter().enumerate().for_each(|(index, binding)| positions[binding.variable] = Some(index));
    let (mut edges, mut is_live) = (vec![Vec::new(); program.bindings.len()], vec![false; program.bindings.len()]);
    let mut pending: Vec<usize> = program.roots().filter_map(|root| positions[root]).collect();
    while let Some(index) = pending.pop() {
        if !std::mem::replace(&mut is_live[index], true) {
            program.bindings[index]
                .body
                .walk(&mut |inner| edges[index].extend(inner.mentions().filter_map(|variable| positions[variable])));
            pending.extend(&edges[index]);
        }
    }
    let live = components(&edges).into_iter().filter(|members| is_live[members[0]]);
    live.map(|members| (members.clone(), members.len() > 1 || edges[members[0]].contains(&members[0]))).collect()
}
