//! Splits Haskell text into tokens, and reads the pragmas among its comments.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;
use unicode_general_category::{GeneralCategory as Category, get_general_category};

use super::Result;
use crate::ast::Literal;
use crate::extensions::Extensions;
use crate::symbol::Symbol;

const TAB_STOP: u32 = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Variable,
    Constructor,
    Operator,
    /// A keyword, a reserved operator or punctuation.
    Reserved,
    /// A `!` or `~` that clings to what follows. It appears as `Reserved` in a pattern, and else as `Operator`.
    Prefix,
    /// An index into `Tokens::literals`.
    Literal(u32),
    /// What layout puts before a line that is as far in as its block.
    NewItem,
    /// What layout puts before a line that is further out.
    EndOfBlock,
    End,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    pub text: Symbol,
    pub qualifier: Option<Symbol>,
    pub span: Span,
    pub column: u32,
    pub starts_line: bool,
}

#[derive(Default)]
pub struct Tokens {
    pub tokens: Vec<Token>,
    pub literals: Vec<Literal>,
    pub extensions: Extensions,
    pub noinline: Vec<Symbol>,
}

pub struct Lexer<'a> {
    pub text: &'a str,
    pub offset: usize,
    /// The offset of the text among all sources.
    base: u32,
    /// An offset whose column is known, and that column.
    measured: (usize, u32),
    starts_line: bool,
}

pub fn starts_constructor(character: char) -> bool {
    character.is_ascii_uppercase()
        || !character.is_ascii()
            && matches!(get_general_category(character), Category::UppercaseLetter | Category::TitlecaseLetter)
}

fn starts_variable(character: char) -> bool {
    character.is_ascii_lowercase()
        || character == '_'
        || !character.is_ascii()
            && matches!(get_general_category(character), Category::LowercaseLetter | Category::OtherLetter)
}

fn continues_name(character: char) -> bool {
    character.is_alphanumeric()
        || matches!(character, '_' | '\'')
        || !character.is_ascii() && get_general_category(character) == Category::NonspacingMark
}

fn is_symbol(character: char) -> bool {
    use Category::*;
    if character.is_ascii() {
        return "!#$%&*+./<=>?@\\^|-~:".contains(character);
    }
    let category = get_general_category(character);
    character != char::REPLACEMENT_CHARACTER
        && matches!(
            category,
            MathSymbol
                | CurrencySymbol
                | ModifierSymbol
                | OtherSymbol
                | ConnectorPunctuation
                | DashPunctuation
                | OtherPunctuation
        )
}

#[rustfmt::skip]
fn is_reserved(text: &str) -> bool {
    matches!(
        text,
        "case" | "class" | "data" | "default" | "deriving" | "do" | "else" | "foreign" | "if" | "import" | "in"
            | "infix" | "infixl" | "infixr" | "instance" | "let" | "module" | "newtype" | "of" | "then" | "type"
            | "where" | "_" | ".." | "::" | "=" | "\\" | "|" | "<-" | "->" | "@" | "=>"
    )
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, base: u32) -> Self {
        let mut lexer = Lexer { text, offset: 0, base, measured: (0, 1), starts_line: true };
        if lexer.rest().starts_with("#!") {
            lexer.eat_while(|character| character != '\n');
        }
        lexer
    }

    pub fn read_all(mut self, tokens: &mut Tokens) -> Result<()> {
        while self.skip_blanks(tokens)? {
            let token = self.token(tokens)?;
            tokens.tokens.push(token);
        }
        Ok(())
    }

    /// Tells whether anything follows.
    pub fn skip_blanks(&mut self, tokens: &mut Tokens) -> Result<bool> {
        loop {
            self.starts_line |=
                self.eat_while(|character| character.is_whitespace() || character == '\u{feff}').contains('\n');
            let (start, rest) = (self.offset, self.rest());
            if rest.starts_with("--") && !rest.trim_start_matches('-').starts_with(is_symbol) {
                self.eat_while(|character| character != '\n');
            } else if rest.starts_with("{-") {
                self.comment()?;
                self.pragma(start, tokens)?;
            } else if rest.starts_with("/*") && tokens.extensions.has("CPP") {
                let length = rest[2..]
                    .find("*/")
                    .ok_or_else(|| self.error(start, "this comment never ends", "close it with `*/`"))?;
                self.offset += length + 4;
            } else {
                return Ok(!rest.is_empty());
            }
        }
    }

    fn comment(&mut self) -> Result<()> {
        let (start, mut depth) = (self.offset, 0);
        loop {
            match self.text.as_bytes()[self.offset..] {
                [b'{', b'-', ..] => (depth, self.offset) = (depth + 1, self.offset + 2),
                [b'-', b'}', ..] => (depth, self.offset) = (depth - 1, self.offset + 2),
                [_, ..] => self.offset += 1,
                [] => {
                    self.offset = start + 2;
                    return Err(self.error(start, "this comment never ends", "close it with `-}`"));
                }
            }
            if depth == 0 {
                return Ok(());
            }
        }
    }

    fn pragma(&self, start: usize, tokens: &mut Tokens) -> Result<()> {
        let Some(inside) = self.since(start).strip_prefix("{-#").and_then(|rest| rest.strip_suffix("#-}")) else {
            return Ok(());
        };
        let uncommented = inside.lines().map(|line| line.split("--").next().unwrap_or_default());
        let mut words = uncommented.flat_map(|line| line.split([' ', '\t', ','])).filter(|word| !word.is_empty());
        let names: Vec<&str> = match words.next().map(str::to_ascii_uppercase).as_deref() {
            Some("LANGUAGE") if tokens.tokens.is_empty() => words.collect(),
            Some("OPTIONS" | "OPTIONS_GHC") if tokens.tokens.is_empty() => {
                words.filter_map(|flag| if flag == "-cpp" { Some("CPP") } else { flag.strip_prefix("-X") }).collect()
            }
            Some("NOINLINE") => {
                tokens.noinline.extend(words.map(|name| Symbol::new(name.trim_matches(['(', ')']))));
                Vec::new()
            }
            _ => Vec::new(),
        };
        let Some(name) = names.into_iter().find(|name| !tokens.extensions.enable(name)) else { return Ok(()) };
        let at = self.base + (name.as_ptr() as usize - self.text.as_ptr() as usize) as u32;
        let error = Diagnostic::new(
            Span { start: at, end: at + name.len() as u32 },
            format!("stgc does not support the extension `{name}`"),
        );
        Err(error.suggest(name, Extensions::all()).into())
    }

    pub fn token(&mut self, tokens: &mut Tokens) -> Result<Token> {
        let (start, column) = (self.offset, self.column());
        let (mut qualifier, mut name_start) = (None, start);
        let mut kind = match self.peek().unwrap_or_default() {
            '0'..='9' | '"' | '\'' => {
                tokens.literals.push(self.literal(&tokens.extensions)?);
                match self.since(start).as_bytes() {
                    [b'0', b'b' | b'B', ..] => {
                        tokens.extensions.require("BinaryLiterals", "a binary number", self.span(start))?
                    }
                    [b'0'..=b'9', rest @ ..] if rest.contains(&b'_') => {
                        tokens.extensions.require("NumericUnderscores", "`_` in a number", self.span(start))?
                    }
                    _ => {}
                }
                Kind::Literal(tokens.literals.len() as u32 - 1)
            }
            '-' if tokens.extensions.has("NegativeLiterals") && self.starts_negative_number() => {
                self.offset += 1;
                tokens.literals.push(self.literal(&tokens.extensions)?.negated());
                Kind::Literal(tokens.literals.len() as u32 - 1)
            }
            '(' | ')' | ',' | ';' | '[' | ']' | '`' | '{' | '}' => {
                self.offset += 1;
                Kind::Reserved
            }
            _ => loop {
                let kind = self.name()?;
                let continues = |next: char| starts_constructor(next) || starts_variable(next) || is_symbol(next);
                if kind != Kind::Constructor
                    || !self.rest().strip_prefix('.').is_some_and(|rest| rest.starts_with(continues))
                {
                    break kind;
                }
                qualifier = Some(self.since(start));
                self.offset += 1;
                name_start = self.offset;
            },
        };
        let text = match self.since(name_start) {
            _ if matches!(kind, Kind::Literal(_)) => "",
            text if text.is_ascii() || !tokens.extensions.has("UnicodeSyntax") => text,
            "∷" => "::",
            "⇒" => "=>",
            "→" => "->",
            "←" => "<-",
            "∀" => "forall",
            "★" => "*",
            text => text,
        };
        if text == "forall" {
            kind = Kind::Variable;
        } else if qualifier.is_none()
            && (is_reserved(text) || matches!(text, "mdo" | "rec") && tokens.extensions.has("RecursiveDo"))
        {
            kind = Kind::Reserved;
        } else if qualifier.is_none() && matches!(text, "!" | "~") && self.is_prefix(start) {
            kind = Kind::Prefix;
        }
        let (qualifier, starts_line) = (qualifier.map(Symbol::new), std::mem::take(&mut self.starts_line));
        Ok(Token { kind, text: Symbol::new(text), qualifier, span: self.span(start), column, starts_line })
    }

    fn name(&mut self) -> Result<Kind> {
        let (start, first) = (self.offset, self.peek().unwrap_or_default());
        let (kind, continues): (_, fn(char) -> bool) = match first {
            _ if starts_constructor(first) => (Kind::Constructor, continues_name),
            _ if starts_variable(first) => (Kind::Variable, continues_name),
            _ if is_symbol(first) => (Kind::Operator, is_symbol),
            _ => {
                self.advance();
                let hint = match first {
                    '“' | '”' => "a string has straight quotes: \"",
                    '‘' | '’' => "a character has straight quotes: '",
                    _ => "it starts no token",
                };
                return Err(self.error(start, format!("unexpected character `{}`", first.escape_debug()), hint));
            }
        };
        self.eat_while(continues);
        Ok(kind)
    }

    /// Whether the operator that has just been read clings to what follows it, and not to what comes before.
    fn is_prefix(&self, start: usize) -> bool {
        !self.follows_closing(start) && self.rest().starts_with(|next| continues_name(next) || "([\"".contains(next))
    }

    fn starts_negative_number(&self) -> bool {
        !self.follows_closing(self.offset) && self.rest()[1..].starts_with(|next: char| next.is_ascii_digit())
    }

    fn follows_closing(&self, offset: usize) -> bool {
        let before = &self.text[..offset];
        before.ends_with(|last| continues_name(last) || ")]}\"".contains(last)) && !before.ends_with("-}")
    }

    fn column(&mut self) -> u32 {
        let (from, mut column) = self.measured;
        for character in self.text[from..self.offset].chars() {
            column = match character {
                '\n' => 1,
                '\t' => column.next_multiple_of(TAB_STOP) + 1,
                _ => column + 1,
            };
        }
        self.measured = (self.offset, column);
        column
    }

    pub fn span(&self, start: usize) -> Span {
        Span { start: self.base + start as u32, end: self.base + self.offset as u32 }
    }

    pub fn error(&self, start: usize, message: impl Into<String>, hint: &str) -> Box<Diagnostic> {
        Diagnostic::new(self.span(start), message).hint(hint).into()
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.offset]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn advance(&mut self) -> Option<char> {
        self.peek().inspect(|character| self.offset += character.len_utf8())
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.offset += if found { text.len() } else { 0 };
        found
    }

    pub fn eat_while(&mut self, accept: impl Fn(char) -> bool) -> &'a str {
        let start = self.offset;
        self.offset += self.rest().find(|character| !accept(character)).unwrap_or(self.rest().len());
        self.since(start)
    }
}
