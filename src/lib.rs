//! STG as the back end of a lazy language: build or parse a program, run it in this process, or write an executable.
//!
//! ```
//! use stgc::{Options, Program, Value};
//!
//! let text = r"
//!     upto = \a b -> case ># a b of
//!         1# -> Nil;
//!         default -> let rest = \ => case +# a 1# of next -> upto next b in Cons a rest;
//!     main = \ => upto 1# 3#";
//! let value = Program::parse("upto.stg", text)?.evaluate(&Options::new())?;
//!
//! assert_eq!(value.to_string(), "Cons 1# (Cons 2# (Cons 3# Nil))");
//! assert_eq!(value.as_list("Cons", "Nil").unwrap()[2], &Value::Integer(3));
//! # Ok::<(), stgc::Error>(())
//! ```
//!
//! A [`Program`] comes from text or from a [`syntax::Builder`], and has been checked. In the repository,
//! `docs/stg.md` defines the language and its primitives, and `examples/tiny.rs` is a whole compiler.
//!
//! # What a run does to its process
//!
//! Every way in which a program can fail is an [`Error`]. Each run has its own thread, heap and stack, and gives them
//! all back, so any number may go on at once and none needs room on the caller's stack. A run never touches the
//! standard streams.
//!
//! While native code runs, the library handles `SIGSEGV`, by which it learns of a stack overflow or the end of the
//! time. It passes every other fault to the handler that was there before, and puts that back after the last run.
//!
//! This is no sandbox: the primitives on handles open files with the rights of the process.

#![deny(missing_docs)]

mod library;
mod link;
mod output;
mod stack;

pub use library::error::{Diagnostic, Error};
pub use library::options::{Engine, Options};
pub use library::program::Program;
pub use library::syntax;
pub use library::value::{Constructor, Value};

#[cfg(doctest)]
#[allow(rustdoc::invalid_codeblock_attributes, reason = "the page marks its excerpts with `file=`")]
#[doc = include_str!("../docs/tutorial-back-end.md")]
struct Tutorial;
