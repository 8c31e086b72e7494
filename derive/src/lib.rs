//! Derives abstract machines from semantics. It knows no particular language: each is a rule file.
//!
//! This crate is internal to `stgc` and has no stable API. It does no I/O.
//!
//! `notation` reads a `Semantics`, and `parting` checks that it is deterministic. `extract` makes a `Machine` of its
//! judgements and `refocus` of its contractions. `separate` splits that into a `Compiler` and a machine for its code.
//! `direct` and `reduce` run a semantics as it is written, and owe nothing to any derivation.
//!
//! Reading a text and deriving recurse as deep as that text nests, so callers give them a large stack. A run takes no
//! more than that, however deep its terms grow.

mod compile;
mod direct;
mod execute;
mod extract;
mod index;
mod inequalities;
mod machine;
mod matching;
mod notation;
mod parting;
mod print;
mod reduce;
mod refocus;
mod run;
mod semantics;
mod separate;
mod symbol;
mod symbolic;
mod term;

pub use compile::Compiler;
pub use execute::Execution;
pub use machine::{Machine, State};
pub use notation::Error;
pub use print::Format;
pub use run::{Outcome, Run, Step};
pub use semantics::Semantics;
pub use symbol::Symbol;
pub use term::Term;
