//! The text form of STG.

mod lexer;
mod parser;
mod printer;
mod resolve;

pub use lexer::{is_constructor, is_variable};
pub use printer::print;

use crate::diagnostic::Diagnostic;
use crate::source::{SourceFile, Sources, Span};
use crate::syntax::{Literal, Program};
use lexer::{Kind, Lexer};

/// Reads a program. It reports the first syntax error, or else the errors in names.
pub fn parse(file: &SourceFile) -> Result<Program, Vec<Diagnostic>> {
    resolve::resolve(parser::parse(file).map_err(|error| vec![*error])?)
}

/// The literal that `text` starts with.
pub fn literal(text: &str) -> Option<Literal> {
    match Lexer::new(Sources::default().add("", text.as_bytes())).next().ok()?.kind {
        Kind::Literal(literal) => Some(literal),
        _ => None,
    }
}

/// Whether a `;` has to come between this text and a further binding.
pub fn lacks_separator(file: &SourceFile) -> bool {
    let mut lexer = Lexer::new(file);
    let tokens = std::iter::from_fn(|| lexer.next().ok().filter(|token| token.kind != Kind::End));
    tokens.last().is_some_and(|token| token.text != ";")
}

/// Where each expression of the file starts and ends, in the order of `Program::walk`. The tree keeps only the places
/// at which a program can be stuck.
pub fn extents(file: &SourceFile) -> Vec<Span> {
    parser::parse(file).map(|parsed| parsed.extents).unwrap_or_default()
}
