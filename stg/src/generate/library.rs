//! Calls of the polymorphic functions in `library.stg`. Their uses at several types make places of mixed representation.

use std::slice::from_ref;

use rustc_hash::FxHashSet;

use super::Generator;
use super::types::{INT, Type};

/// One binding on each line.
const LIBRARY: &str = include_str!("library.stg");

/// The bindings of the library that `text` needs.
pub fn used_by(text: &str) -> String {
    let words = |text| str::split(text, |character: char| !character.is_alphanumeric());
    let mut mentioned: FxHashSet<&str> = words(text).collect();
    loop {
        let used: Vec<&str> = LIBRARY
            .split_inclusive('\n')
            .filter(|line| words(line).take(1).any(|name| mentioned.contains(name)))
            .collect();
        let before = mentioned.len();
        mentioned.extend(used.iter().flat_map(|line| words(line)));
        if mentioned.len() == before {
            return used.concat();
        }
    }
}

impl Generator {
    pub fn call_library(&mut self, ty: &Type, size: usize, prefix: &mut String) -> Option<String> {
        let (a, lazy) = (self.value_type(1), self.lifted_type(1));
        let (function, list) = (Type::function, |element: &Type| Type::List(element.clone().into()));
        let pair = |first: &Type, second: &Type| Type::Pair([first.clone(), second.clone()].into());
        let count = if self.one_in(6) { self.random.usize(..200) } else { self.random.usize(..8) };
        let mut calls: Vec<(String, Vec<Type>)> = vec![
            ("compose".into(), vec![function(from_ref(&lazy), ty), function(from_ref(&a), &lazy), a.clone()]),
            ("flip".into(), vec![function(&[a.clone(), lazy.clone()], ty), lazy.clone(), a.clone()]),
        ];
        let mut add = |head: &str, parameters: &[Type]| calls.push((head.into(), parameters.into()));
        if !matches!(ty, Type::Tuple(_)) {
            add("id", from_ref(ty));
            add("const", &[ty.clone(), a.clone()]);
            add("fst", &[pair(ty, &a)]);
            add("snd", &[pair(&a, ty)]);
            add(&format!("dive {count}#"), from_ref(ty));
            add("foldl", &[function(&[ty.clone(), INT], ty), ty.clone(), list(&INT)]);
        }
        if ty.is_lifted() {
            add("twice", &[function(from_ref(ty), ty), ty.clone()]);
            add(&format!("chain {count}#"), from_ref(ty));
            // Each level uses the next twice, so these two end only if that is shared.
            add(&format!("{} 40#", ["ladder", "stairs"][count % 2]), from_ref(ty));
            // An old thunk that is still wanted hands its update frame to a young one.
            add("handOver", from_ref(ty));
            add("foldr", &[function(&[a.clone(), ty.clone()], ty), ty.clone(), list(&a)]);
        }
        for _ in 0..3 {
            match ty {
                Type::List(element) => {
                    add("append", &[ty.clone(), ty.clone()]);
                    add("reverse", from_ref(ty));
                    add(&format!("take {}#", count % 16), &[Type::Stream(element.clone())]);
                    if element.is_lifted() {
                        add("map", &[function(from_ref(&a), element), list(&a)]);
                    }
                    if **element == INT {
                        (0..3).for_each(|_| add(&format!("range {count}#"), &[]));
                    }
                }
                Type::Stream(element) if element.is_lifted() => {
                    add("iterate", &[function(&[(**element).clone()], element), (**element).clone()])
                }
                Type::Pair(parts) if parts.iter().all(Type::is_lifted) => {
                    (0..3).for_each(|_| add("share", from_ref(ty)))
                }
                _ => {}
            }
        }
        let (head, parameters) = self.pick(&calls);
        (size > 0).then(|| head + &self.atoms(&parameters, size, prefix))
    }

    /// A call that allocates enough to make what is live old, in a small nursery.
    pub fn churn(&mut self) -> String {
        format!("churn {}#", self.pick(&[3, 20, 60, 300]))
    }
}
