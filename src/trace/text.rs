//! A trace for the terminal, and one of JSON lines.

use std::io::IsTerminal;

use serde::Serialize;

use super::Writer;
use super::step::{Change, Frame, Kind, Reason, Slot, Step};
use super::words::{applied, count};
use crate::failure::{Failure, Result, print};

/// Sentences are wrapped to end before this column.
const WIDTH: usize = 100;
const INDENT: &str = "      ";
const MAX_FRAMES: usize = 5;

/// How much of the program's output is repeated at the end.
const MAX_OUTPUT_LINES: usize = 20;

pub struct Text {
    /// What starts and ends bold type.
    bold: [&'static str; 2],
    output: String,
}

/// The start has no rule, so it is part of the first line.
#[derive(Default)]
pub struct Json {
    start: Option<Step>,
}

#[derive(Serialize)]
struct Line {
    #[serde(flatten)]
    step: Step,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<Step>,
}

impl Writer for Json {
    fn write(&mut self, step: Step) -> Result<()> {
        if step.rule.is_none() {
            self.start = Some(step);
            return Ok(());
        }
        print(serde_json::to_string(&Line { step, start: self.start.take() }).map_err(Failure::new)? + "\n")
    }
}

impl Default for Text {
    fn default() -> Text {
        let has_colour = std::io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|no| no.is_empty());
        Text { bold: if has_colour { ["\x1b[1m", "\x1b[0m"] } else { ["", ""] }, output: String::new() }
    }
}

impl Writer for Text {
    fn write(&mut self, step: Step) -> Result<()> {
        let rule = if step.folded.is_some() { "(library)" } else { step.rule.unwrap_or("start") };
        let mut text = format!("{}{:<5} {rule}{}\n{}", self.bold[0], step.step, self.bold[1], wrap(&step.why));
        for (label, lines) in rows(&step) {
            for (index, line) in lines.iter().enumerate() {
                text += &format!("{INDENT}{:<12} {line}\n", if index == 0 { label } else { "" });
            }
        }
        text += "\n";
        self.output += &step.traffic.stdout;
        if let Some(end) = &step.end {
            text += &self.summary();
            if end.reason == Reason::Finished {
                text += &format!("The program ended after {}.\n", count(step.step, "step"));
            }
        }
        print(text)
    }
}

impl Text {
    /// The output in one piece, since the steps have it in crumbs.
    fn summary(&self) -> String {
        let lines: Vec<&str> = self.output.lines().collect();
        let omitted = lines.len().saturating_sub(MAX_OUTPUT_LINES);
        let title = match (lines.len(), omitted) {
            (0, _) => return String::new(),
            (_, 0) => "Output:\n".into(),
            _ => format!("Output, after {}:\n", count(omitted, "earlier line")),
        };
        let tame = |line: &str| line.replace(|next: char| next.is_control() && next != '\t', "\u{fffd}");
        lines[omitted..].iter().fold(title, |text, line| text + INDENT + &tame(line) + "\n")
    }
}

fn rows(step: &Step) -> [(&'static str, Vec<String>); 9] {
    let unless_empty = |text: String| Vec::from_iter((!text.is_empty()).then_some(text));
    let quoted = |text: &str| Vec::from_iter((!text.is_empty()).then(|| format!("{text:?}")));
    let or_empty = |lines: Vec<String>| if lines.is_empty() { vec!["empty".into()] } else { lines };
    let place = match (&step.library, &step.place) {
        (Some(definition), _) => format!("    in the library's {definition}"),
        (None, Some(place)) => format!("    at {}:{}:{}", place.file, place.line, place.column),
        (None, None) => String::new(),
    };
    let frames = step.stack.iter().take(MAX_FRAMES);
    let deeper = step.depth - frames.clone().map(|frame| frame.count).sum::<usize>();
    let stack = frames.map(frame).chain((deeper > 0).then(|| format!("… {}", count(deeper, "more frame"))));
    [
        ("control", vec![format!("{}{place}", step.control)]),
        ("environment", unless_empty(slots(&step.environment))),
        ("accumulator", or_empty(unless_empty(step.accumulator.join(" ")))),
        ("stack", or_empty(stack.collect())),
        ("heap", step.heap.iter().map(change).collect()),
        ("stdin", quoted(&step.traffic.stdin)),
        ("stdout", quoted(&step.traffic.stdout)),
        ("stderr", quoted(&step.traffic.stderr)),
        ("end", step.end.iter().filter(|end| end.reason != Reason::Finished).map(|end| end.message.clone()).collect()),
    ]
}

fn slots(slots: &[Slot]) -> String {
    let slot =
        |Slot { name, value }: &Slot| name.as_ref().map_or(value.to_string(), |name| format!("{name} = {value}"));
    slots.iter().map(slot).collect::<Vec<_>>().join(", ")
}

fn braced(variables: &[Slot]) -> String {
    if variables.is_empty() { String::new() } else { format!("  {{{}}}", slots(variables)) }
}

fn frame(Frame { kind, text, saved, pending, .. }: &Frame) -> String {
    match (*kind, &pending[..]) {
        ("library", _) => format!("({text} of the library)"),
        (_, []) => format!("{kind} {text}{}", braced(saved)),
        _ => format!("{kind} {text}{}  then apply to {}", braced(saved), pending.join(" ")),
    }
}

fn change(Change { cell, was }: &Change) -> String {
    let values = cell.fields.iter().map(|field| &field.value);
    let contents = match cell.kind {
        Kind::BlackHole => cell.kind.name().into(),
        Kind::Constructor => format!("constructor {}", applied(&cell.text, values)),
        Kind::Partial | Kind::Raised | Kind::Mutable => applied(cell.kind.name(), values),
        kind => format!("{} {}{}", kind.name(), cell.text, braced(&cell.fields)),
    };
    match was {
        Some(was) => format!("{}: {} → {contents}", cell.name, was.name()),
        None => format!("{}: {contents}", cell.name),
    }
}

fn wrap(sentence: &str) -> String {
    let (mut lines, mut is_code) = (Vec::<String>::new(), false);
    let is_break = |next: char| {
        is_code ^= next == '`';
        next == ' ' && !is_code
    };
    for word in sentence.split(is_break) {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < WIDTH => line.extend([" ", word]),
            _ => lines.push(format!("{INDENT}{word}")),
        }
    }
    lines.join("\n") + "\n"
}
