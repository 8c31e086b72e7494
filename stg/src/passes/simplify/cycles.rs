//! The cycles among the functions of a recursive group. If all of one could be inlined, each round would unroll it once
//! more at every call.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::syntax::*;

/// A search that meets more functions than this is taken to have found a cycle, so that large groups take linear time.
const MAX_SEARCH: usize = 64;

pub struct Cycles {
    names: FxHashSet<Var>,
    /// For each function that has been simplified, the members that it mentions.
    uses: FxHashMap<Var, Vec<Var>>,
}

impl Cycles {
    pub fn among(members: &[Binding]) -> Cycles {
        let names = members.iter().map(|member| member.variable).filter(|_| members.len() > 1).collect();
        Cycles { names, uses: FxHashMap::default() }
    }

    /// Notes a member that has just been simplified. It tells whether inlining that could lead to a call of it again.
    pub fn is_closed_by(&mut self, member: &Binding, may_be_inlined: impl Fn(Var) -> bool) -> bool {
        if self.names.is_empty() || member.parameters.is_empty() {
            return false;
        }
        let uses = self.uses.entry(member.variable).or_default();
        member.body.walk(&mut |inner| uses.extend(inner.mentions().filter(|used| self.names.contains(used))));
        let (mut pending, mut seen) = (vec![member.variable], FxHashSet::default());
        while let Some(function) = pending.pop() {
            if let Some(uses) = self.uses.get(&function).filter(|_| may_be_inlined(function) && seen.insert(function)) {
                if uses.contains(&member.variable) || seen.len() > MAX_SEARCH {
                    return true;
                }
                pending.extend(uses);
            }
        }
        false
    }

    /// Whether it is a function that still mentions a member.
    pub fn is_in_cycle(&self, variable: Var) -> bool {
        self.uses.get(&variable).is_some_and(|uses| !uses.is_empty())
    }
}
