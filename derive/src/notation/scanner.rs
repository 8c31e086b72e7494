//! Reads the words, signs and terms of a rule file or a goal.

use std::mem::take;
use std::ops::Range;

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::Error;
use crate::symbol::Symbol;
use crate::term::Term;

const MAX_NESTING: usize = 200_000;

type Result<T> = std::result::Result<T, Box<Error>>;

/// A term, with the places that a complaint about it may need.
pub struct Phrase {
    pub term: Term,
    pub span: Range<usize>,
    pub marks: Marks,
}

#[derive(Default)]
pub struct Marks {
    pub first_name: Option<Range<usize>>,
    pub variables: Vec<(Symbol, Range<usize>)>,
    /// The operators that wait for the value of a variable.
    pub operators: Vec<Range<usize>>,
    /// Each `E[` of an `E[term]`.
    pub plugs: Vec<Range<usize>>,
}

pub struct Scanner<'t> {
    text: &'t str,
    /// The start of the next token.
    pub at: usize,
    /// The end of the last one.
    pub end: usize,
    depth: usize,
    variables: FxHashMap<&'t str, Symbol>,
    marks: Marks,
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '\'')
}

fn starts_atom(character: char) -> bool {
    character.is_alphabetic() && !character.is_uppercase()
}

impl<'t> Scanner<'t> {
    pub fn new(text: &'t str) -> Scanner<'t> {
        let mut scanner =
            Scanner { text, at: 0, end: 0, depth: 0, variables: FxHashMap::default(), marks: Marks::default() };
        scanner.advance(if text.starts_with("#!") { text.find('\n').unwrap_or(text.len()) } else { 0 });
        scanner
    }

    pub fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    /// From here on a name means a new variable.
    pub fn forget_variables(&mut self) {
        self.variables.clear();
    }

    /// Takes a token of `length` bytes, and the spaces and comments after it.
    fn advance(&mut self, length: usize) -> &'t str {
        let (token, mut rest) = self.rest().split_at(length);
        self.end = self.at + length;
        while let Some(comment) = rest.trim_start().strip_prefix("--") {
            rest = comment.trim_start_matches(|character| character != '\n');
        }
        self.at = self.text.len() - rest.trim_start().len();
        token
    }

    fn peek_while(&self, belongs: impl Fn(char) -> bool) -> &'t str {
        self.rest().split(|character| !belongs(character)).next().unwrap_or_default()
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'t str {
        self.advance(self.peek_while(belongs).len())
    }

    pub fn eat(&mut self, token: &str) -> bool {
        let is_word = token.starts_with(is_in_word);
        let is_next = if is_word { self.peek_while(is_in_word) == token } else { self.rest().starts_with(token) };
        if is_next {
            self.advance(token.len());
        }
        is_next
    }

    pub fn expect(&mut self, token: &str, wanted: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(wanted)) }
    }

    pub fn expected(&self, wanted: &str) -> Box<Error> {
        let Some(next) = self.rest().chars().next() else {
            return Error::new(self.end..self.end, format!("expected {wanted}, but the text ends")).into();
        };
        let is_sign = |character| "=<>/\\-~:!".contains(character);
        let length = self.peek_while(is_in_word).len().max(self.peek_while(is_sign).len()).max(next.len_utf8());
        let found = &self.rest()[..length];
        let found = if next.is_control() { found.escape_debug().to_string() } else { found.into() };
        Error::new(self.at..self.at + length, format!("expected {wanted}, but found `{found}`")).into()
    }

    pub fn phrase(&mut self) -> Result<Phrase> {
        let start = self.at;
        let term = self.sum()?;
        Ok(Phrase { term, span: start..self.end, marks: take(&mut self.marks) })
    }

    /// One or more, with commas between them.
    pub fn several<T>(&mut self, mut read: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![read(self)?];
        while self.eat(",") {
            items.push(read(self)?);
        }
        Ok(items)
    }

    fn sum(&mut self) -> Result<Term> {
        let mut sum = self.product()?;
        loop {
            let at = self.at;
            let operator = match self.rest().as_bytes() {
                [b'-', b'>', ..] => return Ok(sum),
                [b'+', ..] => Symbol::PLUS,
                [b'-', ..] => Symbol::MINUS,
                _ => return Ok(sum),
            };
            self.advance(1);
            let operand = self.product()?;
            sum = self.operation(operator, at, sum, operand)?;
        }
    }

    fn product(&mut self) -> Result<Term> {
        let mut product = self.operand()?;
        while let (at, true) = (self.at, self.eat("*")) {
            let operand = self.operand()?;
            product = self.operation(Symbol::TIMES, at, product, operand)?;
        }
        Ok(product)
    }

    fn operation(&mut self, operator: Symbol, at: usize, left: Term, right: Term) -> Result<Term> {
        if [&left, &right].iter().any(|operand| operand.name().is_some_and(|name| !name.is_arithmetic())) {
            return Err(Error::new(at..at + 1, format!("`{operator}` works only on integers")).into());
        }
        Ok(Term::calculate(operator, &left, &right).unwrap_or_else(|| {
            self.marks.operators.push(at..at + 1);
            Term::node(operator, [left, right])
        }))
    }

    fn operand(&mut self) -> Result<Term> {
        if self.depth == MAX_NESTING {
            let message = format!("this term nests deeper than the limit of {MAX_NESTING} levels");
            return Err(Error::new(self.at..self.at, message).into());
        }
        self.depth += 1;
        let start = self.at;
        let operand = match self.rest().chars().next() {
            Some('0'..='9') => self.integer(),
            Some('-') => self.negation(),
            Some('(') => self.parenthesised(),
            Some('[') => self.list(),
            Some('\'') => self.quoted_name().and_then(|name| self.application(name, start)),
            Some(first) if starts_atom(first) => {
                let name = Symbol::new(self.take_while(is_in_word));
                self.application(name, start)
            }
            Some(first) if first == '_' || first.is_uppercase() => self.variable(),
            _ => Err(self.expected("a term")),
        };
        self.depth -= 1;
        operand
    }

    fn integer(&mut self) -> Result<Term> {
        let digits = self.take_while(|character| character.is_ascii_digit());
        digits.parse::<IBig>().map(Term::from).map_err(|_| self.expected("an integer"))
    }

    fn negation(&mut self) -> Result<Term> {
        let at = self.at;
        self.advance(1);
        let operand = self.operand()?;
        self.operation(Symbol::MINUS, at, Term::Integer(0), operand)
    }

    fn parenthesised(&mut self) -> Result<Term> {
        self.advance(1);
        let term = self.sum()?;
        self.expect(")", "`)`").map(|()| term)
    }

    fn list(&mut self) -> Result<Term> {
        self.advance(1);
        if self.eat("]") {
            return Ok(Term::NIL);
        }
        let elements = self.several(Self::sum)?;
        let (tail, wanted) = if self.eat("|") { (self.sum()?, "`]`") } else { (Term::NIL, "`,`, `|` or `]`") };
        self.expect("]", wanted).map(|()| Term::list(elements, tail))
    }

    /// The name keeps its quotes, unless it needs none. A quote inside it is written twice.
    fn quoted_name(&mut self) -> Result<Symbol> {
        let mut inside = &self.rest()[1..];
        let is_plain = |character: char| !character.is_control() && !"'\u{fffd}".contains(character);
        while let Some(after) = inside.trim_start_matches(is_plain).strip_prefix("''") {
            inside = after;
        }
        let length = self.rest().len() - inside.trim_start_matches(is_plain).len();
        if !self.rest()[length..].starts_with('\'') {
            return Err(Error::new(self.at + length..self.at + length, "this quoted name is not closed").into());
        }
        let quoted = self.advance(length + 1);
        let bare = &quoted[1..length];
        let needs_no_quotes = bare.starts_with(starts_atom) && bare.chars().all(is_in_word) && !bare.contains('\'');
        Ok(Symbol::new(if needs_no_quotes { bare } else { quoted }))
    }

    fn application(&mut self, name: Symbol, start: usize) -> Result<Term> {
        self.marks.first_name.get_or_insert(start..self.end);
        if !self.eat("(") || self.eat(")") {
            return Ok(Term::Atom(name));
        }
        let arguments = self.several(Self::sum)?;
        self.expect(")", "`,` or `)`").map(|()| Term::node(name, arguments))
    }

    fn variable(&mut self) -> Result<Term> {
        let start = self.at;
        let variable = match self.take_while(is_in_word) {
            "_" => Symbol::unique("_"),
            name => *self.variables.entry(name).or_insert_with(|| Symbol::unique(name)),
        };
        self.marks.variables.push((variable, start..self.end));
        if self.at > self.end || !self.eat("[") {
            return Ok(Term::Variable(variable));
        }
        self.marks.plugs.push(start..self.end);
        let inside = self.sum()?;
        self.expect("]", "`]`").map(|()| Term::node(Symbol::PLUG, [Term::Variable(variable), inside]))
    }
}
