//! Reads numbers, characters and strings.

use dashu_int::UBig;

use super::Result;
use super::lexer::Lexer;
use crate::ast::Literal;
use crate::extensions::Extensions;

/// The names of the control characters, by code.
const CONTROLS: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE",
    "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP",
];

/// No larger power is written out in digits.
const MAX_EXPONENT: i64 = 100_000;

impl Lexer<'_> {
    pub fn literal(&mut self, extensions: &Extensions) -> Result<Literal> {
        let start = self.offset;
        if self.eat("\"") {
            let mut characters = Vec::new();
            while !self.eat("\"") {
                characters.extend(self.character(start)?);
            }
            return Ok(Literal::String(characters.into()));
        }
        if !self.eat("'") {
            return Ok(self.number(extensions));
        }
        let character = if self.peek() == Some('\'') { None } else { self.character(start)? };
        match character {
            Some(character) if self.eat("'") => Ok(Literal::Character(character)),
            _ => Err(self.error(start, "a character literal holds one character", "a string has double quotes")),
        }
    }

    fn number(&mut self, extensions: &Extensions) -> Literal {
        for (prefixes, radix) in [(["0x", "0X"], 16), (["0o", "0O"], 8), (["0b", "0B"], 2)] {
            if prefixes.iter().any(|prefix| self.eat_spaced(prefix, radix)) {
                let digits = self.digits(radix);
                if radix == 16
                    && extensions.has("HexFloatLiterals")
                    && let Some(fraction) = self.hexadecimal_fraction(&digits)
                {
                    return fraction;
                }
                let value = UBig::from_str_radix(&digits, radix).unwrap_or_default();
                return Literal::Integer(value.to_string().into());
            }
        }
        let whole = self.digits(10);
        let fraction = self.eat_before_digit(".", 10).then(|| self.digits(10));
        let Some(exponent) = self.exponent(['e', 'E']).or(fraction.as_ref().map(|_| 0)) else {
            return Literal::Integer(whole.into());
        };
        let fraction = fraction.unwrap_or_default();
        let (digits, exponent) = (whole + &fraction, exponent.saturating_sub(fraction.len() as i64));
        let significant = digits.trim_end_matches('0');
        match exponent.saturating_add((digits.len() - significant.len()) as i64) {
            zeros @ 0..=MAX_EXPONENT if extensions.has("NumDecimals") => {
                Literal::Integer(format!("0{significant}{}", "0".repeat(zeros as usize)).into())
            }
            _ => Literal::Fraction(digits.into(), exponent),
        }
    }

    fn exponent(&mut self, markers: [char; 2]) -> Option<i64> {
        let rest = self.rest().trim_start_matches('_').strip_prefix(markers)?;
        let digits = rest.strip_prefix(['+', '-']).unwrap_or(rest);
        self.offset = self.text.len() - digits.starts_with(|next: char| next.is_ascii_digit()).then_some(digits)?.len();
        let size = self.digits(10).parse().unwrap_or(i64::MAX / 2);
        Some(if rest.starts_with('-') { -size } else { size })
    }

    /// What follows the whole part of a number such as `0x1.8p3`. A power of two is exact in decimal too.
    fn hexadecimal_fraction(&mut self, whole: &str) -> Option<Literal> {
        let fraction = self.eat_before_digit(".", 16).then(|| self.digits(16));
        let exponent = self.exponent(['p', 'P']).or(fraction.as_ref().map(|_| 0))?;
        let fraction = fraction.unwrap_or_default();
        let twos = exponent.clamp(-MAX_EXPONENT, MAX_EXPONENT) - 4 * fraction.len() as i64;
        let mantissa = UBig::from_str_radix(&format!("{whole}{fraction}"), 16).ok()?;
        let scale = UBig::from(if twos < 0 { 5_u8 } else { 2 }).pow(twos.unsigned_abs() as usize);
        Some(Literal::Fraction((mantissa * scale).to_string().into(), twos.min(0)))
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
