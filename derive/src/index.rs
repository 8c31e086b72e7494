//! Finds the patterns that may overlap, so that a file of many rules does not have each compared with all the others.

use rustc_hash::FxHashMap;

use crate::term::{Functor, Term};

/// Patterns by their outermost constructors.
pub struct Index {
    positions: FxHashMap<Head, Vec<usize>>,
    count: usize,
}

#[derive(PartialEq, Eq, Hash)]
enum Head {
    Any,
    Integer(i64),
    /// Big integers have no functor.
    Other(Option<Functor>),
}

fn head(pattern: &Term) -> Head {
    match pattern {
        Term::Variable(_) => Head::Any,
        Term::Integer(integer) => Head::Integer(*integer),
        _ => Head::Other(pattern.functor()),
    }
}

impl Index {
    pub fn of<'t>(patterns: impl IntoIterator<Item = &'t Term>) -> Index {
        let mut index = Index { positions: FxHashMap::default(), count: 0 };
        for pattern in patterns {
            index.positions.entry(head(pattern)).or_default().push(index.count);
            index.count += 1;
        }
        index
    }

    /// The positions of the patterns that may overlap with `pattern`, in order.
    pub fn rivals(&self, pattern: &Term) -> Vec<usize> {
        if pattern.is_variable() {
            return (0..self.count).collect();
        }
        let with = |head| self.positions.get(&head).map_or(&[][..], Vec::as_slice);
        let mut rivals = [with(Head::Any), with(head(pattern))].concat();
        rivals.sort();
        rivals
    }
}

/// Sorts `items` into the smallest groups that keep related ones together, and keeps their order. Two can be related
/// only if their patterns start alike.
pub fn clusters<T>(items: Vec<T>, pattern: impl Fn(&T) -> &Term, are_related: impl Fn(&T, &T) -> bool) -> Vec<Vec<T>> {
    let index = Index::of(items.iter().map(&pattern));
    let mut leaders: Vec<usize> = (0..items.len()).collect();
    for later in 0..items.len() {
        for earlier in index.rivals(pattern(&items[later])).into_iter().take_while(|&earlier| earlier < later) {
            let (kept, merged) = (leaders[earlier].min(leaders[later]), leaders[earlier].max(leaders[later]));
            if kept != merged && are_related(&items[earlier], &items[later]) {
                leaders[merged..=later]
                    .iter_mut()
                    .filter(|leader| **leader == merged)
                    .for_each(|leader| *leader = kept);
            }
        }
    }
    let mut groups: Vec<Vec<T>> = items.iter().map(|_| Vec::new()).collect();
    items.into_iter().zip(leaders).for_each(|(item, leader)| groups[leader].push(item));
    groups.retain(|group| !group.is_empty());
    groups
}
