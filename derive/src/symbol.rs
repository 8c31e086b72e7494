//! Names that are cheap to copy and compare.

use std::cell::RefCell;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

/// An index into its thread's table of names, and so not `Send`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(u32, PhantomData<Rc<str>>);

/// The symbols of the crate's own constructs. No name in a rule file is equal to one, however it is spelt.
macro_rules! reserved {
    ($($(#[$comment:meta])* $constant:ident $name:literal,)*) => {
        #[allow(clippy::upper_case_acronyms, non_camel_case_types)]
        enum Reserved { $($constant),* }

        const RESERVED: &[&str] = &[$($name),*];

        impl Symbol {
            $($(#[$comment])* pub(crate) const $constant: Symbol = Symbol(Reserved::$constant as u32, PhantomData);)*
        }
    };
}

reserved! {
    /// The empty list, which also marks the bottom of a stack.
    NIL "[]",
    CONS "list",
    PLUS "+",
    MINUS "-",
    TIMES "*",
    TUPLE "()",
    /// The control that passes its one argument to the top frame.
    RETURN "return",
    /// The control of a machine that has ended with its one argument.
    HALT "halt",
    HOLE "□",
    /// `plug(context, term)`. A context is a list of frames, the outermost first, each with `HOLE` as an argument.
    PLUG "plug",
    /// `reduce(term, state…)` looks for the next redex inside a term.
    REDUCE "reduce",
    /// `continue(value, state…)` looks for it in the context.
    CONTINUE "continue",
    /// `unwind(redex, context, state…)` looks for the frame that a context-sensitive rule needs.
    UNWIND "unwind",
    /// The judgement `contract(redex, state…)`.
    CONTRACT "contract",
    /// The judgement `capture(redex, context, frame, state…)`.
    CAPTURE "capture",
    /// `code(source, judgement)`, with a label as a third argument once it is compiled. See "Code and its source".
    CODE "code",
    /// The instruction after a whole program.
    STOP "stop",
    /// The instruction for a program that no rule fits.
    NO_RULE "no-rule",
}

struct Table {
    names: Vec<Rc<str>>,
    interned: FxHashMap<Rc<str>, Symbol>,
}

thread_local! {
    static TABLE: RefCell<Table> = RefCell::new(Table {
        names: RESERVED.iter().map(|&name| name.into()).collect(),
        interned: FxHashMap::default(),
    });
}

impl Symbol {
    /// The one symbol that a rule file means by `name`.
    pub fn new(name: &str) -> Symbol {
        TABLE.with_borrow(|table| table.interned.get(name).copied()).unwrap_or_else(|| {
            let symbol = Symbol::unique(name);
            TABLE.with_borrow_mut(|table| table.interned.insert(name.into(), symbol));
            symbol
        })
    }

    /// A symbol that prints as `name`, and is equal to no other.
    pub(crate) fn unique(name: &str) -> Symbol {
        TABLE.with_borrow_mut(|table| {
            table.names.push(name.into());
            Symbol(table.names.len() as u32 - 1, PhantomData)
        })
    }

    pub fn name(self) -> Rc<str> {
        TABLE.with_borrow(|table| table.names[self.0 as usize].clone())
    }

    pub(crate) fn is_arithmetic(self) -> bool {
        matches!(self, Symbol::PLUS | Symbol::MINUS | Symbol::TIMES)
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.name())
    }
}

/// Gives out symbols that all print differently.
#[derive(Default)]
pub struct Names(FxHashSet<String>);

impl Names {
    pub fn fresh(&mut self, wanted: &str) -> Symbol {
        let (mut name, mut tries) = (wanted.to_string(), 0);
        while !self.0.insert(name.clone()) {
            tries += 1;
            name = if tries < 3 { name + "'" } else { format!("{wanted}'{}", self.0.len() + tries) };
        }
        Symbol::unique(&name)
    }
}

/// A name for what several rules share: `if` for `if-true` and `if-false`, and failing that the first one's name.
pub fn shared_name(rules: &[Symbol]) -> String {
    let names: Vec<_> = rules.iter().map(|rule| rule.name()).collect();
    let mut words: Vec<_> = names[0].split('-').collect();
    for name in &names {
        words.truncate(words.iter().zip(name.split('-')).take_while(|(ours, theirs)| *ours == theirs).count());
    }
    if words.is_empty() { names[0].to_string() } else { words.join("-") }
}
