//! Reads the rules and declarations of a file, and checks nothing but their syntax.

use std::ops::Range;

use super::Error;
use super::scanner::{Phrase, Scanner};
use crate::matching::Relation;
use crate::symbol::Symbol;

type Result<T> = std::result::Result<T, Box<Error>>;

#[derive(Default)]
pub struct File {
    pub rules: Vec<WrittenRule>,
    pub values: Vec<Phrase>,
    pub contexts: Vec<Phrase>,
}

pub struct WrittenRule {
    pub name: Symbol,
    pub span: Range<usize>,
    /// It has `~>`, and each side is a term and its state. Otherwise each side is one phrase.
    pub is_contraction: bool,
    pub left: Vec<Phrase>,
    pub right: Vec<Phrase>,
    pub premises: Vec<WrittenPremise>,
}

pub enum WrittenPremise {
    Judgement(Phrase, Phrase),
    Condition(Phrase, Relation, Phrase),
}

pub fn file(text: &str) -> Result<File> {
    let (mut scanner, mut file) = (Scanner::new(text), File::default());
    while !scanner.rest().is_empty() {
        scanner.forget_variables();
        if scanner.eat("value") {
            file.values.extend(scanner.several(Scanner::phrase)?);
            full_stop(&mut scanner, "`,` or `.`")?;
        } else if scanner.eat("context") {
            file.contexts.extend(scanner.several(Scanner::phrase)?);
            full_stop(&mut scanner, "`,` or `.`")?;
        } else {
            file.rules.push(rule(&mut scanner)?);
        }
    }
    Ok(file)
}

pub fn goal(text: &str) -> Result<Phrase> {
    let mut scanner = Scanner::new(text);
    let goal = judgement_in(scanner.phrase()?)?;
    scanner.eat(".");
    if scanner.rest().is_empty() { Ok(goal) } else { Err(scanner.expected("the end of the goal")) }
}

fn rule(scanner: &mut Scanner<'_>) -> Result<WrittenRule> {
    let start = scanner.at;
    scanner.expect("[", "a rule, which starts with its `[name]`")?;
    let name = scanner.take_while(|character| character.is_alphanumeric() || "-_'.+*/<=>?!#:".contains(character));
    if name.is_empty() {
        return Err(scanner.expected("the name of a rule"));
    }
    scanner.expect("]", "`]`")?;
    let span = start..scanner.end;

    let mut left = scanner.several(Scanner::phrase)?;
    let is_contraction = left.len() > 1 || scanner.rest().starts_with("~>");
    let right = if is_contraction {
        scanner.expect("~>", "`~>`")?;
        scanner.several(Scanner::phrase)?
    } else {
        scanner.expect("=>", "`=>`")?;
        left = vec![judgement_in(left.remove(0))?];
        vec![scanner.phrase()?]
    };
    let premises = if scanner.eat("if") { scanner.several(premise)? } else { Vec::new() };
    full_stop(scanner, if premises.is_empty() { "`if` or `.`" } else { "`,` or `.`" })?;
    Ok(WrittenRule { name: Symbol::new(name), span, is_contraction, left, right, premises })
}

fn premise(scanner: &mut Scanner<'_>) -> Result<WrittenPremise> {
    const SIGNS: [(&str, Relation); 6] = [
        ("==", Relation::Equal),
        ("/=", Relation::Unequal),
        ("<=", Relation::AtMost),
        ("<", Relation::Less),
        (">=", Relation::AtMost),
        (">", Relation::Less),
    ];
    let left = scanner.phrase()?;
    if scanner.eat("=>") {
        return Ok(WrittenPremise::Judgement(judgement_in(left)?, scanner.phrase()?));
    }
    let Some((sign, relation)) = SIGNS.into_iter().find(|(sign, _)| scanner.eat(sign)) else {
        return Err(scanner.expected("`=>`, `==`, `/=`, `<` or `<=`"));
    };
    let right = scanner.phrase()?;
    let (left, right) = if sign.starts_with('>') { (right, left) } else { (left, right) };
    Ok(WrittenPremise::Condition(left, relation, right))
}

fn judgement_in(phrase: Phrase) -> Result<Phrase> {
    match phrase.term.name() {
        Some(name) if Symbol::new(&name.name()) == name => Ok(phrase),
        _ => Err(Error::new(phrase.span, "expected a judgement").hint("it has the form `name(inputs)`").into()),
    }
}

fn full_stop(scanner: &mut Scanner<'_>, wanted: &str) -> Result<()> {
    if scanner.rest().starts_with('[') {
        return Err(Error::new(scanner.end..scanner.end, "expected a full stop before the next rule").into());
    }
    scanner.expect(".", wanted)
}
