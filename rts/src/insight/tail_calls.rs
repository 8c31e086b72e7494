//! Works out the tail calls that lie between two frames.
//!
//! # Calls that left no frame
//!
//! A frame's call tells which routine it went to, and the frame above tells which routine is running there now. If
//! those differ, tail calls have led from one to the other. The tables list every tail call, so we follow them from
//! both ends for as long as there is only one way. That costs the running program nothing.
//!
//! Two further nodes stand for unknown calls. They lead to every thunk, and to every function that is passed around.

use super::map::Step;
use super::places::{Callee, NOWHERE, Places, Routine, RoutineId, SiteId};

/// If the library was entered from one of no more places than this, they are all named.
const MAX_GUESSES: usize = 3;

type Node = usize;

/// For each node, the others that it is joined to and the sites of those calls.
type Edges = Vec<Vec<(Node, SiteId)>>;

pub struct TailCalls {
    routines: usize,
    forwards: Edges,
    backwards: Edges,
}

impl TailCalls {
    pub fn of(routines: &[Routine]) -> TailCalls {
        let edges = vec![Vec::new(); routines.len() + 2];
        let mut graph = TailCalls { routines: routines.len(), forwards: edges.clone(), backwards: edges };
        for (index, routine) in routines.iter().enumerate() {
            routine.tail_calls.iter().for_each(|call| graph.join(index, graph.node(call.callee), call.site));
            routine.entered_as.into_iter().for_each(|unknown| graph.join(graph.node(unknown), index, NOWHERE));
        }
        graph
    }

    fn node(&self, callee: Callee) -> Node {
        match callee {
            Callee::Routine(routine) => routine as usize,
            Callee::UnknownThunk => self.routines,
            Callee::UnknownFunction | Callee::Runtime | Callee::Foreign => self.routines + 1,
        }
    }

    fn join(&mut self, from: Node, to: Node, site: SiteId) {
        if from != to {
            self.forwards[from].push((to, site));
            self.backwards[to].push((from, site));
        }
    }

    /// The steps from a call of `callee` to `running`, innermost first.
    pub fn between(&self, places: &Places, callee: Callee, running: RoutineId) -> Vec<Step> {
        let (mut outer, mut inner) = (self.node(callee), running as Node);
        if outer == inner || places.routines[inner].entered_as == Some(callee) {
            return Vec::new();
        }
        let step = |node: Node, site, is_certain| Step { routine: node as RoutineId, site, is_certain };
        // Of several calls in one routine we know no more than the routine.
        let common_site = |node: Node, calls: &[(Node, SiteId)]| {
            let is_one = calls.iter().all(|(_, site)| places.position(*site) == places.position(calls[0].1));
            calls.first().filter(|_| is_one).map_or(places.routines[node].site, |(_, site)| *site)
        };

        let (mut steps, possible) = (Vec::new(), reachable(&self.forwards, outer));
        while inner != outer {
            let calls = among(&self.backwards[inner], &possible);
            let is_lost = places.position(places.routines[inner].site).is_none()
                && steps.iter().all(|step: &Step| places.position(step.site).is_none());
            let is_users = |(_, site): &(Node, SiteId)| places.position(*site).is_some();
            if is_lost && (2..=MAX_GUESSES).contains(&calls.len()) && calls.iter().all(is_users) {
                steps.extend(calls.iter().map(|(caller, site)| step(*caller, *site, false)));
            }
            let Some(caller) = self.sole_routine(&calls) else { break };
            steps.push(step(caller, common_site(caller, &calls), true));
            inner = caller;
        }

        let (met, possible) = (steps.len(), reachable(&self.backwards, inner));
        while outer != inner && outer < self.routines {
            let calls = among(&self.forwards[outer], &possible);
            steps.insert(met, step(outer, common_site(outer, &calls), true));
            let Some(next) = self.sole_routine(&calls) else { break };
            outer = next;
        }
        steps
    }

    fn sole_routine(&self, calls: &[(Node, SiteId)]) -> Option<Node> {
        let (first, _) = calls.first()?;
        (*first < self.routines && calls.iter().all(|(node, _)| node == first)).then_some(*first)
    }
}

fn among(edges: &[(Node, SiteId)], possible: &[bool]) -> Vec<(Node, SiteId)> {
    edges.iter().copied().filter(|(node, _)| possible[*node]).collect()
}

fn reachable(edges: &Edges, start: Node) -> Vec<bool> {
    let (mut reached, mut pending) = (vec![false; edges.len()], vec![start]);
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut reached[node], true) {
            pending.extend(edges[node].iter().map(|(next, _)| *next));
        }
    }
    reached
}
