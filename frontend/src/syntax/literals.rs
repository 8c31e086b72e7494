//! Reads numbers, characters and strings.

use dashu_int::UBig;

use super::Result;
use super::lexer::Lexer;
use crate::ast::Literal;

/// The names of the control characters, by code.
const CONTROLS: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE",
    "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP",
];

impl Lexer<'_> {
    pub fn literal(&mut self) -> Result<Literal> {
        let start = self.offset;
        if self.eat("\"") {
            let mut characters = Vec::new();
            while !self.eat("\"") {
                characters.extend(self.character(start)?);
            }
            return Ok(Literal::String(characters.into()));
        }
        if !self.eat("'") {
            return Ok(self.number());
        }
        let character = if self.peek() == Some('\'') { None } else { self.character(start)? };
        match character {
            Some(character) if self.eat("'") => Ok(Literal::Character(character)),
            _ => Err(self.error(start, "a character literal holds one character", "a string has double quotes")),
        }
    }

    fn number(&mut self) -> Literal {
        for (prefixes, radix) in [(["0x", "0X"], 16), (["0o", "0O"], 8), (["0b", "0B"], 2)] {
            if prefixes.iter().any(|prefix| self.eat_spaced(prefix, radix)) {
                let value = UBig::from_str_radix(&self.digits(radix), radix).unwrap_or_default();
                return Literal::Integer(value.to_string().into());
            }
        }
        let whole = self.digits(10);
        let fraction = self.eat_before_digit(".", 10).then(|| self.digits(10));
        let digits_end = self.offset;
        self.eat_while(|character| character == '_');
        let marker = ["e", "E", "e+", "E+", "e-", "E-"].into_iter().find(|marker| self.eat_before_digit(marker, 10));
        if marker.is_none() {
            self.offset = digits_end;
        }
        if fraction.is_none() && marker.is_none() {
            return Literal::Integer(whole.into());
        }
        let exponent = marker.map_or(0, |marker| {
            let size = self.digits(10).parse().unwrap_or(i64::MAX / 2);
            if marker.ends_with('-') { -size } else { size }
        });
        let fraction = fraction.unwrap_or_default();
        Literal::Fraction((whole + &fraction).into(), exponent.saturating_sub(fraction.len() as i64))
    }

    fn eat_before_digit(&mut self, prefix: &str, radix: u32) -> bool {
        self.rest().strip_prefix(prefix).is_some_and(|rest| rest.starts_with(|next: char| next.is_digit(radix)))
            && self.eat(prefix)
    }

    /// Takes `prefix` and any underscores, if a digit follows them.
    fn eat_spaced(&mut self, prefix: &str, radix: u32) -> bool {
        let rest = self.rest().strip_prefix(prefix).map(|rest| rest.trim_start_matches('_'));
        let found = rest.filter(|rest| rest.starts_with(|next: char| next.is_digit(radix)));
        found.inspect(|rest| self.offset = self.text.len() - rest.len()).is_some()
    }

    fn digits(&mut self, radix: u32) -> String {
        let mut digits = self.eat_while(|character| character.is_digit(radix)).to_string();
        while self.eat_spaced("_", radix) {
            digits += self.eat_while(|character| character.is_digit(radix));
        }
        digits
    }

    /// One character of the literal that starts at `literal`. A gap and `\&` stand for none.
    fn character(&mut self, literal: usize) -> Result<Option<u32>> {
        let start = self.offset;
        match self.advance() {
            None | Some('\n') => {
                self.offset = start;
                Err(self.error(literal, "this literal never ends", "close it on this line"))
            }
            Some('\\') if self.eat("&") => Ok(None),
            Some('\\') if !self.eat_while(char::is_whitespace).is_empty() => match self.eat("\\") {
                true => Ok(None),
                false => Err(self.error(start, "this gap never ends", "the string goes on after another `\\`")),
            },
            Some('\\') => match self.escape() {
                Some(code) if code > char::MAX.into() => {
                    Err(self.error(start, "this code is too large for a character", "the last is `\\1114111`"))
                }
                Some(code) => Ok(Some(code)),
                None => Err(self.error(start, "there is no such escape", "write a backslash as `\\\\`")),
            },
            Some(control) if control.is_control() => {
                Err(self.error(start, "a literal holds a control character", "write it as an escape, such as `\\t`"))
            }
            Some(character) => Ok(Some(character.into())),
        }
    }

    fn escape(&mut self) -> Option<u32> {
        if let Some((_, radix)) = [("", 10), ("x", 16), ("X", 16), ("o", 8), ("O", 8)]
            .into_iter()
            .find(|(prefix, radix)| self.eat_before_digit(prefix, *radix))
        {
            let digits = self.eat_while(|character| character.is_digit(radix));
            return Some(u32::from_str_radix(digits, radix).unwrap_or(u32::MAX));
        }
        // `SOH` comes before `SO`, so the longer name wins.
        if let Some(code) = CONTROLS.iter().position(|name| self.eat(name)).or_else(|| self.eat("DEL").then_some(127)) {
            return Some(code as u32);
        }
        match self.advance()? {
            '^' => self.advance().filter(|letter| ('@'..='_').contains(letter)).map(|letter| u32::from(letter) - 64),
            itself @ ('\\' | '"' | '\'') => Some(itself.into()),
            letter => "abtnvfr".find(letter).map(|index| 7 + index as u32),
        }
    }
}
