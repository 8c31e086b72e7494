//! From the text of a rule file to a `Semantics`, or to the errors in it.

mod parser;
mod reduction;
mod rules;
mod scanner;

use std::ops::Range;

use crate::parting;
use crate::semantics::Semantics;
use crate::symbol::Symbol;
use crate::term::Term;
use scanner::Phrase;

/// A fault in a rule file or a goal.
#[derive(Debug)]
pub struct Error {
    pub message: String,
    /// The bytes of the text that it is about.
    pub span: Range<usize>,
    pub hint: Option<String>,
    /// Names that the text in `span` may be a misspelling of.
    pub candidates: Vec<String>,
}

impl Error {
    pub(crate) fn new(span: Range<usize>, message: impl Into<String>) -> Error {
        Error { message: message.into(), span, hint: None, candidates: Vec::new() }
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> Error {
        Error { hint: Some(hint.into()), ..self }
    }

    fn candidates(self, names: impl Iterator<Item = Symbol>) -> Error {
        Error { candidates: names.map(|name| name.to_string()).collect(), ..self }
    }
}

impl Semantics {
    /// Reads a rule file. It reports the first syntax error, or else the errors within rules, or else those between.
    pub fn parse(text: &str) -> Result<Semantics, Vec<Error>> {
        let file = parser::file(text).map_err(|error| vec![*error])?;
        if file.rules.is_empty() {
            let error = Error::new(0..0, "the file has no rules");
            return Err(vec![error.hint("a rule has the form `[name] judgement(inputs) => output if premises.`")]);
        }
        let mut errors = Vec::new();
        let mut semantics = rules::check(&file, &mut errors);
        reduction::check(&file, &mut semantics, &mut errors);
        if errors.is_empty() {
            errors = parting::check(&semantics);
        }
        errors.sort_by_key(|error| error.span.start);
        if errors.is_empty() { Ok(semantics) } else { Err(errors) }
    }

    /// Reads a judgement with its inputs, for a run to start from.
    pub fn goal(&self, text: &str) -> Result<Term, Error> {
        let goal = parser::goal(text).map_err(|error| *error)?;
        if let Some((variable, span)) = goal.marks.variables.first() {
            let error = Error::new(span.clone(), format!("the goal has a variable, `{variable}`"));
            return Err(error.hint("a name that is not a variable starts with a small letter"));
        }
        if let Some(span) = goal.marks.operators.first() {
            return Err(Error::new(span.clone(), "this product is too large"));
        }
        let reduce = self.reduction.iter().map(|reduction| (Symbol::REDUCE, 1 + reduction.state));
        resolve(&goal, reduce.chain(self.written_judgements()))
            .map(|judgement| Term::node(judgement, goal.term.arguments().iter().cloned()))
    }

    fn written_judgements(&self) -> impl Iterator<Item = (Symbol, usize)> + Clone {
        let all = self.judgements.iter().map(|judgement| (judgement.name, judgement.inputs));
        all.filter(|(name, _)| !matches!(*name, Symbol::CONTRACT | Symbol::CAPTURE))
    }
}

/// The judgement that `goal` asks for, among those that are known with their numbers of inputs.
fn resolve(goal: &Phrase, known: impl Iterator<Item = (Symbol, usize)> + Clone) -> Result<Symbol, Error> {
    let (name, given) = goal.term.functor().map(|(name, given)| (name.name(), given)).unwrap_or_default();
    let mut namesakes = known.clone().filter(|(judgement, _)| judgement.name() == name);
    if let Some((judgement, _)) = namesakes.clone().find(|(_, inputs)| *inputs == given) {
        return Ok(judgement);
    }
    let span = goal.marks.first_name.as_ref().unwrap_or(&goal.span).clone();
    Err(match namesakes.next() {
        Some((_, 1)) => Error::new(span, format!("the judgement `{name}` takes 1 input, not {given}")),
        Some((_, inputs)) => Error::new(span, format!("the judgement `{name}` takes {inputs} inputs, not {given}")),
        None => Error::new(span, format!("unknown judgement `{name}`"))
            .hint("no rule concludes it")
            .candidates(known.map(|(judgement, _)| judgement)),
    })
}
