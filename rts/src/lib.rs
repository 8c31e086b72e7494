//! The runtime. This crate is internal to `stgc` and has no stable API.
//!
//! `native` runs compiled code and `system` calls the C library; no other module has `unsafe`. All but `native` are
//! shared with the reference engines and the code generator. No state of a run is in a global, and nothing here
//! exits the process.

pub mod host;
pub mod insight;
pub mod layout;
pub mod limits;
#[allow(unsafe_code)]
pub mod native;
pub mod options;
pub mod stop;
#[allow(unsafe_code)]
pub mod system;
