//! The text of a program under construction.
//!
//! It is a flat list, so that joining two takes constant time and nothing recurses, however deep the program is.

use std::borrow::Cow;
use std::collections::LinkedList;

use stgc_rts::host::literal;
use stgc_stg::diagnostic::{Diagnostic, MAX_ERRORS};
use stgc_stg::primitive::Primitive;
use stgc_stg::source::Span;
use stgc_stg::text;

/// Indentation stops growing here, so that the text of a deep program stays linear in its size.
const MAX_INDENT: usize = 16;

/// It starts each variable whose name had to be spelled out.
const SPELLED: &str = "_'";

#[derive(Clone, Debug, Default)]
pub struct Layout {
    pieces: LinkedList<Piece>,
    has_lines: bool,
}

#[derive(Clone, Debug)]
enum Piece {
    Text(Cow<'static, str>),
    Line,
    Indent,
    Outdent,
    BadConstructor(String),
    BadPrimitive(String),
}

/// A name that the lexer takes for one variable. No two names give the same.
pub fn variable(name: &str) -> String {
    if text::is_variable(name) && !name.starts_with(SPELLED) {
        return name.into();
    }
    name.chars().fold(SPELLED.into(), |spelled, character| match character.is_alphanumeric() {
        true => spelled + character.encode_utf8(&mut [0; 4]),
        false => spelled + &format!("_{:x}_", u32::from(character)),
    })
}

impl Layout {
    pub fn of(text: impl Into<Cow<'static, str>>) -> Layout {
        Layout::default().text(text)
    }

    pub fn constructor(name: &str) -> Layout {
        let piece =
            if text::is_constructor(name) { |name: String| Piece::Text(name.into()) } else { Piece::BadConstructor };
        Layout::default().push(piece(name.into()))
    }

    pub fn primitive(name: &str) -> Layout {
        let known = Primitive::named(name).map(|primitive| Piece::Text(primitive.name.into()));
        Layout::default().push(known.unwrap_or_else(|| Piece::BadPrimitive(name.into())))
    }

    fn push(mut self, piece: Piece) -> Layout {
        self.pieces.push_back(piece);
        self
    }

    pub fn text(self, text: impl Into<Cow<'static, str>>) -> Layout {
        self.push(Piece::Text(text.into()))
    }

    fn append(mut self, mut rest: Layout) -> Layout {
        self.pieces.append(&mut rest.pieces);
        Layout { has_lines: self.has_lines || rest.has_lines, ..self }
    }

    /// From now on it is placed as if it had several lines.
    pub fn block(self) -> Layout {
        Layout { has_lines: true, ..self }
    }

    /// Puts `rest` on a new line.
    pub fn below(self, rest: Layout) -> Layout {
        Layout { has_lines: true, ..self.push(Piece::Line).append(rest) }
    }

    /// Puts `rest` on the same line, unless it has several.
    pub fn then(self, rest: Layout) -> Layout {
        if rest.has_lines { self.below(rest) } else { self.text(" ").append(rest) }
    }

    /// The same, with any new lines indented.
    pub fn nest(self, inner: Layout) -> Layout {
        if inner.has_lines { self.push(Piece::Indent).below(inner).push(Piece::Outdent) } else { self.then(inner) }
    }

    /// `opening`, `inner` and `closing`, the last on a line of its own unless all fit on one.
    pub fn between(opening: &'static str, inner: Layout, closing: &'static str) -> Layout {
        let start = Layout::of(opening).nest(inner);
        if start.has_lines { start.below(Layout::of(closing)) } else { start.then(Layout::of(closing)) }
    }

    /// One to a line, with semicolons between them.
    pub fn list(items: impl IntoIterator<Item = Layout>) -> Option<Layout> {
        items.into_iter().reduce(|list, item| list.text(";").below(item))
    }

    /// Adds to the text of a program, and to the errors in it.
    pub fn write(self, program: &mut String, faults: &mut Vec<Diagnostic>) {
        let mut indent = 0;
        for piece in self.pieces {
            match piece {
                Piece::Text(text) => program.push_str(&text),
                Piece::Line => {
                    program.extend(["\n"].into_iter().chain(std::iter::repeat_n("  ", indent.min(MAX_INDENT))))
                }
                Piece::Indent => indent += 1,
                Piece::Outdent => indent -= 1,
                Piece::BadConstructor(name) => {
                    let message = format!("`{}` cannot name a constructor", name.escape_debug());
                    let hint = "that is an upper-case letter, then letters, digits, `_` and `'`, and perhaps `#`";
                    faults.push(Diagnostic::new(write_bad_name(&name, program), message).hint(hint));
                }
                Piece::BadPrimitive(name) => {
                    let message = format!("there is no primitive `{}`", name.escape_debug());
                    let error = Diagnostic::new(write_bad_name(&name, program), message);
                    faults.push(error.suggest(&name, Primitive::all().map(|primitive| primitive.name)));
                }
            }
            faults.truncate(MAX_ERRORS);
        }
    }
}

/// The name is quoted so that it stays text, and follows a character that the lexer refuses.
fn write_bad_name(name: &str, program: &mut String) -> Span {
    let start = program.len() as u32;
    program.extend(["?", literal::string(name).trim_end_matches('#')]);
    Span { start, end: program.len() as u32 }
}
