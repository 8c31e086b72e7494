//! The text form of STG.

mod lexer;
mod parser;
mod printer;
mod resolve;

pub use printer::print;

use crate::diagnostic::Diagnostic;
use crate::source::SourceFile;
use crate::syntax::Program;

/// Reads a program. It reports the first syntax error, or else the errors in names.
pub fn parse(file: &SourceFile) -> Result<Program, Vec<Diagnostic>> {
    resolve::resolve(parser::parse(file).map_err(|error| vec![*error])?)
}
