//! Interned names, which are compared and hashed by address.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Addresses differ from run to run, so nothing may depend on the order of a table of these.
#[derive(Clone, Copy)]
pub struct Symbol(&'static String);

impl Symbol {
    pub fn new(text: &str) -> Symbol {
        static TABLE: LazyLock<Mutex<FxHashMap<&'static str, Symbol>>> = LazyLock::new(Mutex::default);
        let mut table = TABLE.lock().unwrap_or_else(PoisonError::into_inner);
        table.get(text).copied().unwrap_or_else(|| {
            let symbol = Symbol(Box::leak(Box::new(text.into())));
            table.insert(symbol.0, symbol);
            symbol
        })
    }

    pub fn as_str(self) -> &'static str {
        self.0
    }

    pub fn is_operator(self) -> bool {
        !self.starts_with(|first: char| first.is_alphabetic() || matches!(first, '_' | '(' | '['))
    }

    pub fn is_constructor(self) -> bool {
        self.starts_with(|first: char| crate::syntax::starts_constructor(first) || matches!(first, ':' | '(' | '['))
    }
}

impl Deref for Symbol {
    type Target = str;

    fn deref(&self) -> &str {
        self.0
    }
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Symbol) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Symbol {}

impl Hash for Symbol {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self)
    }
}

impl Serialize for Symbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

impl<'de> Deserialize<'de> for Symbol {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Symbol, D::Error> {
        <&str>::deserialize(deserializer).map(Symbol::new)
    }
}
