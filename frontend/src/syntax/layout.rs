//! The parser's view of the tokens, with the Report's layout algorithm.
//!
//! # Layout
//!
//! The parser keeps the stack of open blocks. The first token of a line appears as `NewItem` or `EndOfBlock` if its
//! column says so. A block also ends wherever its item ends and no new one starts, which is the parse-error rule.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::{MAX_NESTING, Span};

use super::Result;
use super::lexer::{Kind, Token, Tokens};
use crate::ast::{Name, Target, cover};
use crate::symbol::Symbol;

/// The column of a block that is in braces.
pub const EXPLICIT: u32 = 0;

/// Each operator of a chain and each item of a block is a level to later stages, which recurse that deep.
const MAX_HEIGHT: usize = 1_000_000;

pub struct Parser {
    pub input: Tokens,
    pub position: usize,
    /// The column of each open block.
    pub blocks: Vec<u32>,
    /// The position of the last token whose indentation has been acted on.
    pub settled: usize,
    depth: usize,
    /// The greatest height among what has been read of the innermost chain or block.
    height: usize,
    pub is_in_pattern: bool,
    /// The position at which the last syntax error was met.
    pub stopped: Option<usize>,
    pub errors: Vec<Diagnostic>,
}

impl Parser {
    pub fn new(mut input: Tokens) -> Parser {
        let end = input.tokens.last().map(|last| Span { start: last.span.end, end: last.span.end }).unwrap_or_default();
        input.tokens.push(Token {
            kind: Kind::End,
            text: Symbol::new(""),
            qualifier: None,
            span: end,
            column: 0,
            starts_line: false,
        });
        Parser {
            input,
            position: 0,
            blocks: Vec::new(),
            settled: usize::MAX,
            depth: 0,
            height: 0,
            is_in_pattern: false,
            stopped: None,
            errors: Vec::new(),
        }
    }

    /// A token ahead, whatever the layout.
    pub fn ahead(&self, distance: usize) -> &Token {
        &self.input.tokens[(self.position + distance).min(self.input.tokens.len() - 1)]
    }

    pub fn kind(&self) -> Kind {
        let token = self.ahead(0);
        match self.blocks.last() {
            Some(&column) if token.starts_line && self.settled != self.position && token.column <= column => {
                if token.column == column { Kind::NewItem } else { Kind::EndOfBlock }
            }
            _ if token.kind == Kind::Prefix => {
                if self.is_in_pattern {
                    Kind::Reserved
                } else {
                    Kind::Operator
                }
            }
            _ => token.kind,
        }
    }

    /// The reserved word or symbol that is next, or nothing.
    pub fn reserved(&self) -> &'static str {
        if self.kind() == Kind::Reserved { self.ahead(0).text.as_str() } else { "" }
    }

    pub fn at(&self, reserved: &str) -> bool {
        self.reserved() == reserved
    }

    /// Whether a name that is special only in some places is next.
    pub fn at_word(&self, word: &str) -> bool {
        matches!(self.kind(), Kind::Variable | Kind::Operator)
            && *self.ahead(0).text == *word
            && self.ahead(0).qualifier.is_none()
    }

    pub fn advance(&mut self) -> Name {
        let Token { qualifier, text, span, .. } = *self.ahead(0);
        self.position = (self.position + 1).min(self.input.tokens.len() - 1);
        Name { qualifier, text, span, target: Target::Unresolved }
    }

    pub fn eat(&mut self, reserved: &str) -> bool {
        self.at(reserved).then(|| self.advance()).is_some()
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.at_word(word).then(|| self.advance()).is_some()
    }

    pub fn expect(&mut self, reserved: &str) -> Result<()> {
        if self.eat(reserved) { Ok(()) } else { Err(self.expected(&format!("`{reserved}`"))) }
    }

    pub fn take(&mut self, kind: Kind, what: &str) -> Result<Name> {
        if self.kind() == kind { Ok(self.advance()) } else { Err(self.expected(what)) }
    }

    pub fn here(&self) -> Span {
        self.ahead(0).span
    }

    pub fn previous(&self) -> Span {
        self.input.tokens[self.position.saturating_sub(1)].span
    }

    pub fn since(&self, start: Span) -> Span {
        cover(start, self.previous())
    }

    pub fn require(&self, extension: &str, what: &str) -> Result<()> {
        self.input.extensions.require(extension, what, self.here())
    }

    pub fn has(&self, extension: &str) -> bool {
        self.input.extensions.has(extension)
    }

    /// Takes `reserved` if it is next. It is then a part of `what`, which needs the extension.
    pub fn eat_with(&mut self, reserved: &str, extension: &str, what: &str) -> Result<bool> {
        if self.at(reserved) {
            self.require(extension, what)?;
        }
        Ok(self.eat(reserved))
    }

    pub fn unsupported(&self, what: &str, extension: &str) -> Box<Diagnostic> {
        Diagnostic::new(self.here(), format!("stgc does not support {what}"))
            .hint(format!("that is the extension `{extension}`"))
            .into()
    }

    pub fn pattern<T>(&mut self, inside: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = std::mem::replace(&mut self.is_in_pattern, true);
        let result = inside(self);
        self.is_in_pattern = outer;
        result
    }

    /// Whether the statement that starts here has `<-`. The search ends at the first token that no pattern holds.
    pub fn at_generator(&self) -> bool {
        let (column, mut depth) = (self.blocks.last().copied().unwrap_or(EXPLICIT), 0);
        for (distance, token) in self.input.tokens[self.position..].iter().enumerate() {
            match &*token.text {
                _ if depth == 0 && distance > 0 && token.starts_line && token.column <= column => break,
                _ if token.kind != Kind::Reserved => {}
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" if depth > 0 => depth -= 1,
                "," | "=" | "->" if depth > 0 => {}
                "_" | "@" | "`" | "::" => {}
                ".." if depth > 0 => {}
                _ if depth > 0 && self.has("ViewPatterns") => {}
                text => return depth == 0 && text == "<-",
            }
        }
        false
    }

    pub fn nested<T>(&mut self, inside: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth >= MAX_NESTING {
            let message = format!("this nests deeper than the limit of {MAX_NESTING} levels");
            return Err(Diagnostic::new(self.here(), message).hint("move a part to the top level").into());
        }
        self.depth += 1;
        let result = inside(self);
        self.depth -= 1;
        result
    }

    /// Reads a chain or a block, for which `inside` gives the number of its operators or items.
    pub fn stacked(&mut self, inside: impl FnOnce(&mut Self) -> Result<usize>) -> Result<()> {
        let (start, outer) = (self.here(), std::mem::take(&mut self.height));
        let height = inside(self).map(|levels| levels + self.height);
        self.height = outer;
        match height? {
            height @ ..=MAX_HEIGHT => self.height = outer.max(height),
            _ => {
                let message =
                    format!("this is longer than the limit of {MAX_HEIGHT} operators, statements or patterns");
                return Err(Diagnostic::new(start, message).hint("move a part to the top level").into());
            }
        }
        Ok(())
    }

    /// Items with `separator` between them.
    pub fn separated<T>(&mut self, separator: &str, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Items with commas, each of which is a level to later stages.
    pub fn sequence<T>(&mut self, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        self.stacked(|this| {
            items = this.separated(",", item)?;
            Ok(items.len())
        })?;
        Ok(items)
    }

    /// Any number of items with commas, up to `closing`.
    pub fn listed<T>(&mut self, closing: &str, item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let items = if self.at(closing) { Vec::new() } else { self.separated(",", item)? };
        if self.eat(closing) { Ok(items) } else { Err(self.expected(&format!("`,` or `{closing}`"))) }
    }

    /// The fields of a record, among which layout means nothing.
    pub fn braced<T>(&mut self, item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.expect("{")?;
        self.blocks.push(EXPLICIT);
        let items = self.listed("}", item)?;
        self.blocks.pop();
        Ok(items)
    }

    /// As under GHC, a `do` block may be just as far in as the block round it.
    pub fn block(&mut self, is_do: bool, mut item: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        let is_explicit = &*self.ahead(0).text == "{";
        let column = if is_explicit { EXPLICIT } else { self.ahead(0).column };
        if is_explicit {
            self.advance();
        } else if column + u32::from(is_do) <= self.blocks.last().copied().unwrap_or(0) {
            return Ok(());
        } else {
            self.settled = self.position;
        }
        self.blocks.push(column);
        loop {
            while self.eat_separator() {}
            if !self.starts_item() {
                break;
            }
            item(self)?;
            if !self.eat_separator() {
                break;
            }
        }
        if is_explicit && !self.eat("}") {
            return Err(self.expected("`;` or `}`"));
        }
        self.blocks.pop();
        Ok(())
    }

    pub fn items<T>(&mut self, is_do: bool, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        self.stacked(|this| this.block(is_do, |this| item(this).map(|item| items.push(item))).map(|()| items.len()))?;
        Ok(items)
    }

    fn eat_separator(&mut self) -> bool {
        if self.kind() == Kind::NewItem {
            self.settled = self.position;
            return true;
        }
        self.eat(";")
    }

    /// `then` and `else` may start a line of a `do` block.
    pub fn expect_continuation(&mut self, keyword: &str) -> Result<()> {
        if *self.ahead(usize::from(self.at(";"))).text == *keyword {
            self.eat_separator();
        }
        self.expect(keyword)
    }

    fn starts_item(&self) -> bool {
        match self.kind() {
            Kind::End | Kind::EndOfBlock => false,
            Kind::Operator => self.at_word("-") || self.at_word("~") || self.ahead(0).kind == Kind::Prefix,
            _ => !matches!(
                self.reserved(),
                ")" | "]" | "}" | "," | "`" | "|" | "=" | "->" | "::" | ".." | "then" | "else" | "of" | "in" | "where"
            ),
        }
    }
}
