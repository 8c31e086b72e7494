//! From the text of a module to its syntax tree.

mod condition;
mod cpp;
mod data;
mod declarations;
mod expressions;
mod layout;
mod lexer;
mod literals;
mod literate;
mod module;
mod recovery;
mod statements;
mod synonyms;
mod type_declarations;
mod types;

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::{Sources, Span};

pub use lexer::starts_constructor;

use crate::Files;
use crate::ast::{Bindings, Module};
use crate::extensions::Extensions;
use layout::Parser;
use lexer::{Lexer, Tokens};

type Result<T> = std::result::Result<T, Box<Diagnostic>>;

/// Parses the file that starts at `start`. After a syntax error it goes on with the next declaration.
pub fn parse(
    start: Span,
    sources: &mut Sources,
    files: &Files<'_>,
    extensions: Extensions,
) -> std::result::Result<Module, Vec<Diagnostic>> {
    let mut tokens = Tokens { extensions, ..Tokens::default() };
    cpp::read(start, sources, files, &mut tokens).map_err(|error| vec![*error])?;
    Parser::new(tokens).module(start)
}

/// Parses methods that the compiler has written. All that is in them is said to be at `span`.
pub fn parse_derived(text: &str, span: Span) -> Bindings {
    let mut tokens = Tokens { extensions: Extensions::of_library(), ..Tokens::default() };
    let parsed = Lexer::new(text, 0).read_all(&mut tokens).and_then(|()| {
        tokens.tokens.iter_mut().for_each(|token| token.span = span);
        Parser::new(tokens).bindings()
    });
    parsed.unwrap_or_else(|error| panic!("derived code does not parse: {}\n{text}", error.message))
}
