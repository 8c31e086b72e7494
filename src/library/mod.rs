//! The public library. No type of an internal crate appears in what it exports.

pub mod error;
mod layout;
pub mod options;
pub mod program;
mod reader;
mod shield;
pub mod syntax;
pub mod value;
