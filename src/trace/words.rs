//! Small pieces of wording. Each keeps its result short, however large the program or its data.

use std::fmt::Display;

/// How many items of a list are written out.
pub const MAX_ITEMS: usize = 12;

const MAX_CHARACTERS: usize = 72;

pub const MORE: &str = "…";

/// "1 step", "2 steps"
pub fn count(number: impl Display, noun: &str) -> String {
    let number = number.to_string();
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// The first items, and then a mark if there are more.
pub fn some<T: From<&'static str>>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = items.into_iter();
    let mut first: Vec<T> = items.by_ref().take(MAX_ITEMS).collect();
    first.extend(items.next().map(|_| MORE.into()));
    first
}

pub fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    some(items.into_iter().map(|item| item.to_string())).join(separator)
}

/// `head` with its operands after it.
pub fn applied(head: impl Display, operands: impl IntoIterator<Item = impl Display>) -> String {
    match joined(operands, " ") {
        operands if operands.is_empty() => head.to_string(),
        operands => format!("{head} {operands}"),
    }
}

pub fn tuple(components: impl IntoIterator<Item = impl Display>) -> String {
    format!("(# {} #)", joined(components, ", "))
}

/// "`a`, `b` and `c`"
pub fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    match &some(items.into_iter().map(|item| format!("`{item}`")))[..] {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        few => few.concat(),
    }
}

pub fn clipped(text: &str) -> String {
    match text.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{}{MORE}", &text[..end]),
        None => text.into(),
    }
}

/// The start of a piece of source, on one line and with nothing that would steer a terminal.
pub fn excerpt(source: &str) -> String {
    let start = &source[..source.floor_char_boundary(16 * MAX_CHARACTERS)];
    let words = start.split(|next: char| next.is_whitespace() || next.is_control()).filter(|word| !word.is_empty());
    clipped(&words.collect::<Vec<_>>().join(" "))
}
