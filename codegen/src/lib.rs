//! STG to native code, through Cranelift. This crate is internal to `stgc` and has no stable API.
//!
//! `unit` finds the routines and the static data that `main` reaches, `translate` turns each routine into Cranelift's
//! IR, and `artifact` compiles those. `memory` and `object` put the result where it can run. `atlas`
//! keeps the way back to the source, and `dwarf` shows it to debuggers.

mod artifact;
mod atlas;
mod conventions;
mod dwarf;
mod facts;
#[allow(unsafe_code)]
mod memory;
mod object;
mod shape;
mod statics;
mod target;
mod translate;
mod unit;

pub use artifact::{Artifact, Listing, compile, list};
pub use memory::Loaded;
pub use target::Target;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub target: Target,
    /// Count the thunks that are entered and updated. Nothing that would change those counts is done.
    pub counting: bool,
    /// Run Cranelift's verifier.
    pub verify: bool,
    /// Use all cores. The bytes are the same either way.
    pub parallel: bool,
}
