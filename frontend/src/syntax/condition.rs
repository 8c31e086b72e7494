//! The arithmetic of the preprocessor's `#if`.

use super::lexer::{Kind, Token};
use crate::ast::Literal;

/// The binary operators, from the loosest.
const LEVELS: [&[&str]; 10] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", "<=", ">", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];

/// This bounds how deep a condition nests.
const MAX_TERMS: usize = 10_000;

#[derive(Clone, Copy, PartialEq)]
enum Term {
    Number(i64),
    Sign(&'static str),
}

/// The value of a condition whose macros have been expanded. Any name that is left counts as zero.
pub fn value(tokens: &[Token], literals: &[Literal]) -> Option<i64> {
    let mut terms = Vec::new();
    for token in tokens {
        match token.kind {
            Kind::Literal(index) => match &literals[index as usize] {
                Literal::Integer(digits) => terms.push(Term::Number(digits.parse().ok()?)),
                Literal::Character(code) => terms.push(Term::Number((*code).into())),
                _ => return None,
            },
            _ if token.text.starts_with(|first: char| first.is_alphabetic() || first == '_') => {
                terms.push(Term::Number(0))
            }
            _ => split(token.text.as_str(), &mut terms)?,
        }
    }
    let mut rest = Some(&terms[..]).filter(|terms| terms.len() <= MAX_TERMS)?;
    choice(&mut rest).filter(|_| rest.is_empty())
}

/// Haskell reads `&&!` as one operator, and C as two.
fn split(mut symbols: &'static str, terms: &mut Vec<Term>) -> Option<()> {
    while !symbols.is_empty() {
        let pair = symbols.get(..2).filter(|pair| LEVELS.iter().any(|level| level.contains(pair)));
        let sign = pair.or(symbols.get(..1))?;
        terms.push(Term::Sign(sign));
        symbols = &symbols[sign.len()..];
    }
    Some(())
}

fn eat(terms: &mut &[Term], sign: &'static str) -> Option<()> {
    terms.strip_prefix(&[Term::Sign(sign)]).map(|rest| *terms = rest)
}

fn choice(terms: &mut &[Term]) -> Option<i64> {
    let test = binary(terms, 0)?;
    if eat(terms, "?").is_none() {
        return Some(test);
    }
    let (yes, (), no) = (choice(terms)?, eat(terms, ":")?, choice(terms)?);
    Some(if test != 0 { yes } else { no })
}

fn binary(terms: &mut &[Term], level: usize) -> Option<i64> {
    let Some(operators) = LEVELS.get(level) else { return unary(terms) };
    let mut left = binary(terms, level + 1)?;
    while let Some(&operator) = operators.iter().find(|operator| eat(terms, operator).is_some()) {
        let right = binary(terms, level + 1)?;
        left = match operator {
            "||" => (left != 0 || right != 0).into(),
            "&&" => (left != 0 && right != 0).into(),
            "|" => left | right,
            "^" => left ^ right,
            "&" => left & right,
            "==" | "!=" => ((left == right) == (operator == "==")).into(),
            "<" | ">=" => ((left < right) == (operator == "<")).into(),
            ">" | "<=" => ((left > right) == (operator == ">")).into(),
            "<<" => left.checked_shl(right.try_into().ok()?)?,
            ">>" => left.checked_shr(right.try_into().ok()?)?,
            "+" => left.checked_add(right)?,
            "-" => left.checked_sub(right)?,
            "*" => left.checked_mul(right)?,
            "/" => left.checked_div(right)?,
            _ => left.checked_rem(right)?,
        };
    }
    Some(left)
}

fn unary(terms: &mut &[Term]) -> Option<i64> {
    match *terms.split_off_first()? {
        Term::Number(number) => Some(number),
        Term::Sign("!") => Some((unary(terms)? == 0).into()),
        Term::Sign("~") => Some(!unary(terms)?),
        Term::Sign("+") => unary(terms),
        Term::Sign("-") => unary(terms)?.checked_neg(),
        Term::Sign("(") => choice(terms).filter(|_| eat(terms, ")").is_some()),
        Term::Sign(_) => None,
    }
}
