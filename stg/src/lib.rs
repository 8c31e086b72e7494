//! The STG language: its syntax and text form, its passes, and the engines that define its meaning.
//!
//! This crate is internal to `stgc` and has no stable API. It does no I/O but through a `Host`.
//! Passes recurse as deep as programs nest, so callers give them a large stack.

pub mod analysis;
pub mod diagnostic;
pub mod fusion;
pub mod generate;
pub mod machine;
pub mod natural;
pub mod owners;
pub mod passes;
pub mod primitive;
pub mod source;
pub mod stuck;
pub mod syntax;
pub mod text;
pub mod verify;
