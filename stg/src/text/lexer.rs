//! Splits STG text into tokens.

use std::sync::Arc;

use crate::diagnostic::Diagnostic;
use crate::primitive::Primitive;
use crate::source::{SourceFile, Span};
use crate::syntax::Literal;

pub type Result<T> = std::result::Result<T, Box<Diagnostic>>;

pub const KEYWORDS: [&str; 6] = ["let", "letrec", "in", "case", "of", "default"];

/// Longer ones come before their prefixes.
const PUNCTUATION: [&str; 15] = ["->", "=>", "(#", "#)", "=", "\\", "(", ")", "{", "}", ";", ",", ":", "|", "!"];

#[derive(Clone, PartialEq, Debug)]
pub enum Kind {
    Variable,
    Constructor,
    /// A keyword or punctuation.
    Symbol,
    Primitive(Primitive),
    Literal(Literal),
    End,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone)]
pub struct Lexer<'a> {
    file: &'a SourceFile,
    offset: usize,
    /// Where the last token ended. The end of the file is reported there, next to some text.
    last_end: usize,
}

/// Whether the whole of `name` is one variable.
pub fn is_variable(name: &str) -> bool {
    name.starts_with(|first: char| first == '_' || first.is_alphabetic() && !first.is_uppercase())
        && name.chars().all(continues_name)
        && !KEYWORDS.contains(&name)
}

/// The same for a constructor.
pub fn is_constructor(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.strip_suffix('#').unwrap_or(name).chars().all(continues_name)
}

fn continues_name(character: char) -> bool {
    // Some editors save an accent as a combining character after its letter.
    character.is_alphanumeric() || matches!(character, '_' | '\'' | '\u{300}'..='\u{36f}')
}

impl<'a> Lexer<'a> {
    pub fn new(file: &'a SourceFile) -> Self {
        let mut lexer = Lexer { file, offset: 0, last_end: 0 };
        if lexer.eat("#!") {
            lexer.eat_while(|character| character != '\n');
        }
        lexer
    }

    pub fn next(&mut self) -> Result<Token<'a>> {
        self.skip_blanks()?;
        let start = self.offset;
        let mut characters = self.rest().chars();
        let kind = match (characters.next(), characters.next()) {
            (None, _) => {
                return Ok(Token { kind: Kind::End, text: "", span: self.file.span(self.last_end..self.last_end) });
            }
            (Some('0'..='9'), _) | (Some('-'), Some('0'..='9')) => Kind::Literal(self.number()?),
            (Some(quote @ ('"' | '\'')), _) => Kind::Literal(self.quoted(quote)?),
            (Some('-' | 'i' | 'n'), _) if self.starts_special_real() => Kind::Literal(self.special_real()),
            (Some(first), _) if first.is_alphabetic() || first == '_' => self.word(first)?,
            (Some(first), _) => self.symbol(first)?,
        };
        self.last_end = self.offset;
        Ok(Token { kind, text: self.since(start), span: self.file.span(start..self.offset) })
    }

    fn skip_blanks(&mut self) -> Result<()> {
        loop {
            self.eat_while(|character| character.is_whitespace() || character == '\u{feff}');
            let start = self.offset;
            if self.eat("--") {
                self.eat_while(|character| character != '\n');
            } else if self.eat("{-") {
                let Some(length) = self.rest().find("-}") else {
                    return Err(self.error(start, "this comment never ends", "close it with `-}`"));
                };
                self.offset += length + 2;
            } else {
                return Ok(());
            }
        }
    }

    fn word(&mut self, first: char) -> Result<Kind> {
        let start = self.offset;
        self.eat_while(continues_name);
        let hash = self.eat("#");
        // A name that such a byte cuts short would otherwise be reported as unknown.
        self.check_encoding()?;
        Ok(match () {
            () if first.is_uppercase() => Kind::Constructor,
            () if hash => self.primitive(start)?,
            () if KEYWORDS.contains(&self.since(start)) => Kind::Symbol,
            () => Kind::Variable,
        })
    }

    fn symbol(&mut self, first: char) -> Result<Kind> {
        let start = self.offset;
        let operator = self.rest().bytes().take(3).take_while(|byte| b"+-*/%<=>".contains(byte)).count();
        if operator > 0 && self.rest()[operator..].starts_with('#') {
            self.offset += operator + 1;
            self.eat("#");
            return self.primitive(start);
        }
        if PUNCTUATION.iter().any(|punctuation| self.eat(punctuation)) {
            return Ok(Kind::Symbol);
        }
        self.check_encoding()?;
        self.offset += first.len_utf8();
        // In UTF-16 without a mark, a zero byte parts the two characters that open a comment.
        self.check_encoding()?;
        let hint = if operator > 0 { "the name of a primitive ends in `#`, as in `+#`" } else { "it starts no token" };
        Err(self.error(start, format!("unexpected character `{}`", first.escape_debug()), hint))
    }

    fn primitive(&self, start: usize) -> Result<Kind> {
        let name = self.since(start);
        Primitive::named(name).map(Kind::Primitive).ok_or_else(|| {
            let error = Diagnostic::new(self.file.span(start..self.offset), format!("there is no primitive `{name}`"));
            Box::new(error.suggest(name, Primitive::all().map(|primitive| primitive.name)))
        })
    }

    fn number(&mut self) -> Result<Literal> {
        let start = self.offset;
        let digit = |character: char| character.is_ascii_digit();
        self.eat("-");
        self.eat_while(digit);
        let integer_end = self.offset;
        if self.eat(".") {
            self.eat_while(digit);
        }
        if self.eat("e") || self.eat("E") {
            let _ = self.eat("-") || self.eat("+");
            self.eat_while(digit);
        }
        let (digits, is_integer) = (self.since(start), self.offset == integer_end);
        let literal = if self.eat("##") {
            digits.parse().ok().filter(|value: &f64| value.is_finite()).map(Literal::Double)
        } else if !self.eat("#") {
            return Err(self.error(start, "a literal must end in `#`", "write an integer as in `42#`"));
        } else if is_integer {
            digits.parse().ok().map(Literal::Word)
        } else {
            digits.parse().ok().filter(|value: &f32| value.is_finite()).map(Literal::Float)
        };
        literal.ok_or_else(|| match is_integer {
            true => self.error(start, "this literal is out of range", "integers have 64 bits"),
            false => self.error(start, "this literal is malformed or out of range", "write it as in `1.5e-3##`"),
        })
    }

    fn starts_special_real(&self) -> bool {
        ["nan#", "infinity#", "-infinity#"].iter().any(|special| self.rest().starts_with(special))
    }

    fn special_real(&mut self) -> Literal {
        let value = match self.rest().as_bytes()[0] {
            b'n' => f64::NAN,
            b'i' => f64::INFINITY,
            _ => f64::NEG_INFINITY,
        };
        self.eat_while(|character| character != '#');
        self.eat("#");
        if self.eat("#") { Literal::Double(value) } else { Literal::Float(value as f32) }
    }

    fn quoted(&mut self, quote: char) -> Result<Literal> {
        let start = self.offset;
        self.offset += 1;
        let mut text = String::new();
        loop {
            self.check_encoding()?;
            match self.advance() {
                None | Some('\n') => return Err(self.error(start, "this literal never ends", "close it on this line")),
                Some('\\') => text.push(self.escape()?),
                Some(character) if character == quote => break,
                Some(character) => text.push(character),
            }
        }
        if !self.eat("#") {
            return Err(self.error(start, "a literal must end in `#`", "put `#` after the closing quote"));
        }
        let mut characters = text.chars();
        match (quote, characters.next(), characters.next()) {
            ('"', ..) => Ok(Literal::String(Arc::new(text))),
            (_, Some(character), None) => Ok(Literal::Word(character as i64)),
            _ => Err(self.error(start, "a character literal holds one character", "a string has double quotes")),
        }
    }

    fn escape(&mut self) -> Result<char> {
        let start = self.offset - 1;
        let character = match self.advance() {
            Some('n') => Some('\n'),
            Some('t') => Some('\t'),
            Some(character @ ('\\' | '"' | '\'')) => Some(character),
            Some('u') if self.eat("{") => {
                let digits = self.eat_while(|character| character.is_ascii_hexdigit());
                u32::from_str_radix(digits, 16).ok().and_then(char::from_u32).filter(|_| self.eat("}"))
            }
            _ => None,
        };
        character.ok_or_else(|| self.error(start, "unknown escape", r#"the escapes are \n \t \\ \" \' and \u{3bb}"#))
    }

    fn check_encoding(&self) -> Result<()> {
        let Some((message, hint)) = self.file.encoding_fault(self.offset) else { return Ok(()) };
        let end = self.file.text.ceil_char_boundary(self.offset + 1);
        Err(Box::new(Diagnostic::new(self.file.span(self.offset..end), message).hint(hint)))
    }

    fn error(&self, start: usize, message: impl Into<String>, hint: &str) -> Box<Diagnostic> {
        Box::new(Diagnostic::new(self.file.span(start..self.offset), message).hint(hint))
    }

    fn rest(&self) -> &'a str {
        &self.file.text[self.offset..]
    }

    fn since(&self, start: usize) -> &'a str {
        &self.file.text[start..self.offset]
    }

    fn advance(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|character| self.offset += character.len_utf8())
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.offset += if found { text.len() } else { 0 };
        found
    }

    fn eat_while(&mut self, accept: impl Fn(char) -> bool) -> &'a str {
        let start = self.offset;
        self.offset += self.rest().find(|character| !accept(character)).unwrap_or(self.rest().len());
        self.since(start)
    }
}
