//! Facts about a program that several stages need. None of these changes the program.

pub mod evaluated;
pub mod free;
pub mod reach;

use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};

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
