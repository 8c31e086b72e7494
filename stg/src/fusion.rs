//! What a front end tells the optimiser of its list functions, so that `passes::fuse` can join them.
//!
//! # Streams and twins
//!
//! A *stream* is a list as a function, of what is to replace `:` and `[]`. A *twin* of a list function does the same
//! work, but takes streams for some of its lists, or gives one. A stream is called at most once.

use rustc_hash::FxHashMap;

use crate::syntax::{Binding, Con, Var};

#[derive(Clone)]
pub struct Fusion {
    pub twins: FxHashMap<Var, Vec<Twin>>,
    /// All that only the twins need. It joins the program only if that is optimised.
    pub bindings: Vec<Binding>,
    /// `foldr`, `(++)`, `(:)` and `[]`.
    pub fold: Var,
    pub append: Var,
    pub prepend: Var,
    pub empty: Var,
    pub cons: Con,
    pub nil: Con,
}

#[derive(Clone)]
pub struct Twin {
    pub function: Var,
    /// For each parameter of the list function.
    pub takes_stream: Vec<bool>,
    pub gives_stream: bool,
}

impl Fusion {
    /// The functions that fusion may come to call, or has to recognise.
    pub fn roots(&self) -> impl Iterator<Item = Var> {
        let twins = self.twins.values().flatten().map(|twin| twin.function);
        twins.chain(self.twins.keys().copied()).chain([self.prepend, self.empty])
    }

    /// The twin that gives the result of this call as a stream.
    pub fn producer(&self, function: Var, arguments: usize) -> Option<&Twin> {
        self.twins.get(&function)?.iter().find(|twin| twin.gives_stream && twin.takes_stream.len() == arguments)
    }

    /// The twin to use where the result of this call is no stream.
    pub fn consumer(&self, function: Var, arguments: usize) -> Option<&Twin> {
        let twins = self.twins.get(&function)?;
        let plain = twins.iter().find(|twin| !twin.gives_stream && twin.takes_stream.len() <= arguments);
        plain.or_else(|| self.producer(function, arguments))
    }
}
