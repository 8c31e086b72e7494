//! What to say of a syntax error, and where to go on after it.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Result;
use super::layout::{EXPLICIT, Parser};
use super::lexer::{Kind, Token};
use crate::ast::Name;

impl Parser {
    pub fn expected(&self, what: &str) -> Box<Diagnostic> {
        let token = self.ahead(0);
        let found = match (token.kind, &*token.text) {
            (Kind::Literal(_), _) => "a literal".into(),
            (_, "`") => "a backquote".into(),
            _ => format!("`{}`", Name { qualifier: token.qualifier, ..Name::new(token.text, token.span) }),
        };
        let error = Diagnostic::new(token.span, format!("expected {what}, found {found}"));
        Box::new(match (self.kind(), self.reserved()) {
            (Kind::End, _) => Diagnostic::new(token.span, format!("expected {what}, but the file ends")),
            (Kind::NewItem | Kind::EndOfBlock, _) => {
                Diagnostic::new(self.previous(), format!("expected {what} after this"))
                    .hint("if the next line goes on from here, indent it further")
            }
            _ if token.qualifier.is_some() && &*token.text == "." => {
                error.hint("this is a qualified operator: a range needs a space before `..`")
            }
            _ if token.starts_line => error.hint("is this line indented correctly?"),
            (_, "class" | "data" | "default" | "foreign" | "import" | "instance" | "module" | "newtype" | "type") => {
                error.hint("this is a reserved word, and so cannot be a name")
            }
            (_, "=") if what == "`->`" => error.hint("a lambda and an alternative of `case` have an arrow"),
            (_, "=") if self.line_start().column > 1 => {
                error.hint("the definitions of a block start in one column, and a comparison has `==`")
            }
            (_, "=") => error.hint("a comparison has `==`"),
            _ => error,
        })
    }

    fn line_start(&self) -> &Token {
        self.input.tokens[..=self.position].iter().rfind(|token| token.starts_line).unwrap_or(self.ahead(0))
    }

    /// Whether layout or the end of the file cuts short what is being read.
    pub fn is_cut_short(&self) -> bool {
        matches!(self.kind(), Kind::NewItem | Kind::EndOfBlock | Kind::End)
    }

    /// Parses a declaration of the module. After an error it skips to the next line that starts one.
    pub fn recovering(&mut self, declaration: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let (start, first, column) = (self.position, self.here(), self.blocks[0]);
        let parsed = declaration(self).and_then(|()| match self.kind() {
            Kind::NewItem | Kind::End => Ok(()),
            _ if self.at(";") || column == EXPLICIT => Ok(()),
            _ => Err(self.expected("the end of the declaration")),
        });
        let error = match parsed {
            Err(error) if column != EXPLICIT => *error,
            parsed => return parsed,
        };
        // This is the rest of the declaration above, which lacks only its indentation.
        let is_echo = self.stopped.replace(self.position) == Some(start) && error.span.start == first.start;
        let stop = self.here();
        self.blocks.truncate(1);
        (self.position, self.settled) = (self.position.max(start + 1), usize::MAX);
        while self.kind() != Kind::End && !(self.kind() == Kind::NewItem && self.could_start_declaration()) {
            self.position += 1;
        }
        match unclosed(&self.input.tokens[start..self.position], stop) {
            Some(opening) if error.message.starts_with("expected") => {
                let message = format!("this `{}` is never closed", opening.text);
                let closing = match &*opening.text {
                    "(" => ')',
                    "[" => ']',
                    _ => '}',
                };
                self.errors.push(Diagnostic::new(opening.span, message).hint(format!("close it with `{closing}`")));
            }
            _ if is_echo => {}
            _ => self.errors.push(error),
        }
        Ok(())
    }

    fn could_start_declaration(&self) -> bool {
        self.ahead(0).kind == Kind::Variable
            || matches!(&*self.ahead(0).text, "(" | "data" | "type" | "newtype" | "class" | "instance")
    }
}

/// The last bracket before `stop` that these tokens leave open, unless one is closed by the wrong kind.
fn unclosed(tokens: &[Token], stop: Span) -> Option<&Token> {
    let mut open = Vec::new();
    for token in tokens {
        match &*token.text {
            "(" | "[" | "{" => open.push(token),
            closing @ (")" | "]" | "}") => {
                open.pop().filter(|last| matches!((&*last.text, closing), ("(", ")") | ("[", "]") | ("{", "}")))?;
            }
            _ => {}
        }
    }
    open.into_iter().rfind(|token| token.span.start < stop.start)
}
