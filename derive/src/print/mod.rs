//! Prints machines, compilers and the states of a run.

mod latex;
mod terms;

use rustc_hash::FxHashMap;

use crate::compile::{Compiler, Equation};
use crate::execute::Execution;
use crate::machine::{Machine, State, Transition};
use crate::matching::{Bindings, Condition, Relation};
use crate::symbol::{Names, Symbol};
use crate::symbolic::{occurrences, variables};
use crate::term::Term;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Text,
    Latex,
}

/// How many instructions and frames a state of a run shows.
const BRIEF_DEPTH: usize = 8;

impl Machine {
    pub fn print(&self, format: Format) -> String {
        let transitions: Vec<_> = self.transitions.iter().map(with_distinct_names).collect();
        let rows = |format: Format| transitions.iter().map(move |transition| format.transition(transition));
        format.table(rows(format).zip(rows(Format::Text)).collect())
    }
}

impl Compiler {
    pub fn print(&self, format: Format) -> String {
        let row = |equation| (format.equation(equation), Format::Text.equation(equation));
        let mut text = format.comment("The compiler") + &format.table(self.equations.iter().map(row).collect());
        text = text + "\n" + &format.comment("The machine") + &self.machine.print(format);
        text += if self.merged.is_empty() { "" } else { "\n" };
        for (instruction, others) in &self.merged {
            text += &format.comment(&format!("{instruction} also stands for {}", others.join(", ")));
        }
        text
    }
}

impl Execution<'_> {
    /// The compiled code, with a line for each label. It is empty if there is no compiler.
    pub fn listing(&self) -> String {
        let line = |(label, block): (usize, &Vec<Term>)| {
            format!("L{label}: {}\n", block.iter().map(Term::brief).collect::<Vec<_>>().join("; "))
        };
        self.program.iter().flat_map(|program| program.blocks.iter().enumerate().map(line)).collect()
    }
}

impl State {
    pub(crate) fn brief(&self) -> String {
        let top = |terms: &[Term], separator| {
            let shown = terms.iter().rev().take(BRIEF_DEPTH).map(Term::brief);
            shown.chain((terms.len() > BRIEF_DEPTH).then(|| "…".into())).collect::<Vec<_>>().join(separator)
        };
        let code = if self.code.is_empty() { String::new() } else { top(&self.code, "; ") + ", " };
        format!("⟨{code}{}, {}⟩", self.control.brief(), top(&self.stack, " : "))
    }
}

/// A line of a table: a label, and parts between which the line may be broken.
struct Row {
    label: String,
    parts: Vec<String>,
}

impl Format {
    fn sign(self, text: &'static str) -> &'static str {
        if self == Format::Latex { latex::sign(text) } else { text }
    }

    fn comment(self, text: &str) -> String {
        format!("{} {text}\n", if self == Format::Latex { "%" } else { "--" })
    }

    /// Each row comes with its text form, which tells how wide it is.
    fn table(self, rows: Vec<(Row, Row)>) -> String {
        let margin = rows.iter().map(|(_, plain)| plain.label.chars().count()).max().unwrap_or(0) + "[] ".len();
        let line = |(Row { label, parts }, plain): &(Row, Row)| {
            let width = margin + plain.parts.iter().map(|part| part.chars().count() + 2).sum::<usize>();
            match self {
                Format::Text => {
                    let gap = if width <= 120 { "  ".into() } else { format!("\n{:margin$}  ", "") };
                    let label = format!("[{label}]");
                    format!("{label:margin$}{}\n", parts.join(&gap))
                }
                Format::Latex => {
                    let gap = if width <= 80 { r" \; " } else { " \\\\\n  & && \\quad " };
                    let label = latex::name(label) + r"\quad ";
                    format!("  & {label}&& {} \\\\\n", parts.join(gap))
                }
            }
        };
        let lines: String = rows.iter().map(line).collect();
        match self {
            Format::Text => lines,
            Format::Latex => {
                let lines = lines.trim_end().trim_end_matches('\\').trim_end();
                format!("{{\\allowdisplaybreaks\n\\begin{{alignat*}}{{2}}\n{lines}\n\\end{{alignat*}}}}\n")
            }
        }
    }

    fn transition(self, transition: &Transition) -> Row {
        let Transition { name, from, conditions, to, is_fallback } = transition;
        let has_code = !from.code.is_empty();
        let target = match to.control.name() {
            Some(Symbol::HALT) => self.show(&to.control.arguments()[0]).to_string(),
            _ => self.side(to, has_code),
        };
        let mut parts = vec![self.side(from, has_code), format!("{}  {target}", self.sign("→"))];
        if !conditions.is_empty() {
            let conditions: Vec<_> = conditions.iter().map(|condition| self.condition(condition)).collect();
            let word = self.sign(if *is_fallback { "otherwise, if " } else { "if " });
            parts.push(word.to_string() + &conditions.join(", "));
        }
        Row { label: name.to_string(), parts }
    }

    /// `γ` stands for the rest of the code, and `κ` for the rest of the stack.
    fn side(self, state: &State, has_code: bool) -> String {
        let sequence = |terms: &[Term], bottom, rest, separator| {
            // A variable that is jumped to holds code already.
            let shown = terms.iter().rev().map(|term| if term.source().is_variable() { term.source() } else { term });
            let rest = (terms.first() != Some(&Term::Atom(bottom))).then(|| self.sign(rest).to_string());
            shown.map(|term| self.show(term).to_string()).chain(rest).collect::<Vec<_>>().join(self.sign(separator))
        };
        let code = if has_code { sequence(&state.code, Symbol::STOP, "γ", "; ") + ", " } else { String::new() };
        let (control, stack) = (self.show(&state.control), sequence(&state.stack, Symbol::NIL, "κ", " : "));
        format!("{}{code}{control}, {stack}{}", self.sign("⟨"), self.sign("⟩"))
    }

    fn condition(self, Condition { left, relation, right }: &Condition) -> String {
        let sign = match relation {
            Relation::Equal => "==",
            Relation::Unequal => "/=",
            Relation::Less => "<",
            Relation::AtMost => "<=",
        };
        format!("{} {} {}", self.show(left), self.sign(sign), self.show(right))
    }

    fn equation(self, Equation { name, judgement, pattern, code }: &Equation) -> Row {
        let names = distinct_names([pattern].into_iter().chain(code).collect());
        let show = |term: &Term| self.show(&names.substitute(term)).to_string();
        let mut code: Vec<_> = code.iter().map(show).collect();
        if code.is_empty() {
            code.push(self.sign("[]").into());
        }
        let parts = vec![show(&pattern.code_for(*judgement)), format!("=  {}", code.join(self.sign("; ")))];
        Row { label: name.to_string(), parts }
    }
}

fn with_distinct_names(transition: &Transition) -> Transition {
    let names = distinct_names(transition.terms().collect());
    transition.map(|term| names.substitute(term))
}

/// Renames variables so that no two print alike. One that was written `_` gets a name if it has come to be used.
fn distinct_names(terms: Vec<&Term>) -> Bindings {
    let mut counts: FxHashMap<Symbol, usize> = FxHashMap::default();
    occurrences(terms.iter().copied()).for_each(|variable| *counts.entry(variable).or_default() += 1);
    let (anonymous, named): (Vec<_>, Vec<_>) = variables(terms).into_iter().partition(|v| &*v.name() == "_");
    let mut names = Names::default();
    let mut renaming: Vec<_> = named.into_iter().map(|variable| (variable, names.fresh(&variable.name()))).collect();
    for (index, variable) in anonymous.into_iter().filter(|variable| counts[variable] > 1).enumerate() {
        renaming.push((variable, names.fresh(&format!("X{}", index + 1))));
    }
    Bindings(renaming.into_iter().map(|(old, new)| (old, Term::Variable(new))).collect())
}
