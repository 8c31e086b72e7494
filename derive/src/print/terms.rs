//! Writes a term, in a loop since it may be very deep.

use std::fmt::{self, Write};

use super::{Format, latex};
use crate::symbol::Symbol;
use crate::term::Term;

/// A term with the way to write it.
pub struct Shown<'t> {
    pub term: &'t Term,
    pub format: Format,
    /// Code is shown as such, and not as its source.
    pub shows_code: bool,
    /// How many subterms to show. Shared ones count each time, so a small term in memory can have very many.
    pub budget: usize,
}

const BRIEF_BUDGET: usize = 120;

impl Term {
    /// The term with all but its start left out, if it is large.
    pub(crate) fn brief(&self) -> String {
        Shown { budget: BRIEF_BUDGET, ..Format::Text.show(self) }.to_string()
    }
}

impl Format {
    pub(super) fn show(self, term: &Term) -> Shown<'_> {
        Shown { term, format: self, shows_code: true, budget: usize::MAX }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Shown { shows_code: false, ..Format::Text.show(self) }.fmt(f)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Format::Text.show(self), f)
    }
}

enum Piece<'t> {
    /// It needs parentheses if its operator binds less tightly than this.
    Term(&'t Term, u8),
    /// Arguments after the first.
    Arguments(&'t [Term]),
    /// What follows an element of a list.
    Tail(&'t Term),
    Sign(&'static str),
}

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut waiting, mut budget) = (vec![Piece::Term(self.term, 0)], self.budget);
        while let Some(piece) = waiting.pop() {
            match piece {
                Piece::Sign(sign) => f.write_str(self.format.sign(sign))?,
                Piece::Arguments([]) | Piece::Tail(Term::Atom(Symbol::NIL)) => {}
                Piece::Term(..) if budget == 0 => waiting.push(Piece::Sign("…")),
                _ if budget == 0 => waiting.extend([Piece::Sign("…"), Piece::Sign(", ")]),
                Piece::Arguments([next, rest @ ..]) => {
                    waiting.extend([Piece::Arguments(rest), Piece::Term(next, 0), Piece::Sign(", ")]);
                }
                Piece::Tail(tail) => match self.visible(tail) {
                    Term::Atom(Symbol::NIL) => {}
                    Term::Node(Symbol::CONS, cell) => {
                        waiting.extend([Piece::Tail(&cell[1]), Piece::Term(&cell[0], 0), Piece::Sign(", ")]);
                    }
                    other => waiting.extend([Piece::Term(other, 0), Piece::Sign(" | ")]),
                },
                Piece::Term(term, precedence) => {
                    budget -= 1;
                    let start = waiting.len();
                    self.begin(self.visible(term), precedence, &mut waiting, f)?;
                    waiting[start..].reverse();
                }
            }
        }
        Ok(())
    }
}

impl<'t> Shown<'t> {
    fn visible(&self, term: &'t Term) -> &'t Term {
        if self.shows_code { term } else { term.source() }
    }

    /// Writes the start of `term`, and adds its other pieces to `rest` in order.
    fn begin(&self, term: &'t Term, precedence: u8, rest: &mut Vec<Piece<'t>>, f: &mut impl Write) -> fmt::Result {
        let between = |open, parts: &'t [Term], close| {
            let inside = parts.split_first().map(|(first, others)| [Piece::Term(first, 0), Piece::Arguments(others)]);
            [Piece::Sign(open)].into_iter().chain(inside.into_iter().flatten()).chain([Piece::Sign(close)])
        };
        let (name, parts) = match term {
            Term::Integer(integer) => return write!(f, "{integer}"),
            Term::Big(integer) => return write!(f, "{integer}"),
            Term::Variable(name) if self.format == Format::Latex => return f.write_str(&latex::variable(*name)),
            Term::Variable(name) => return write!(f, "{name}"),
            Term::Atom(name) | Term::Node(name, _) => (*name, term.arguments()),
        };
        match (name, parts) {
            (Symbol::NIL, _) => rest.push(Piece::Sign("[]")),
            (Symbol::HOLE, _) => rest.push(Piece::Sign("□")),
            (Symbol::TUPLE, _) => rest.extend(between("(", parts, ")")),
            (Symbol::CONS, [head, tail]) => {
                rest.extend([Piece::Sign("["), Piece::Term(head, 0), Piece::Tail(tail), Piece::Sign("]")]);
            }
            (Symbol::PLUG, [context, _]) => {
                rest.push(Piece::Term(context, 0));
                rest.extend(between("[", &parts[1..], "]"));
            }
            (Symbol::CODE, [_, _, label]) => write!(f, "L{label}")?,
            (Symbol::CODE, [source, judgement]) => {
                let is_tuple = source.name() == Some(Symbol::TUPLE);
                rest.push(Piece::Term(judgement, 0));
                rest.extend(between("⟦", if is_tuple { source.arguments() } else { &parts[..1] }, "⟧"));
            }
            (Symbol::RETURN, [value]) => rest.extend([Piece::Sign("return "), Piece::Term(value, 0)]),
            (Symbol::PLUS | Symbol::MINUS | Symbol::TIMES, [left, right]) => {
                let (sign, own) = match name {
                    Symbol::PLUS => (" + ", 1),
                    Symbol::MINUS => (" - ", 1),
                    _ => (" * ", 2),
                };
                let (open, close) = if own < precedence { ("(", ")") } else { ("", "") };
                rest.extend([Piece::Sign(open), Piece::Term(left, own), Piece::Sign(sign)]);
                rest.extend([Piece::Term(right, own + 1), Piece::Sign(close)]);
            }
            _ => {
                match self.format {
                    Format::Text => write!(f, "{name}")?,
                    Format::Latex => f.write_str(&latex::name(&name.name()))?,
                }
                if !parts.is_empty() {
                    rest.extend(between("(", parts, ")"));
                }
            }
        }
        Ok(())
    }
}
