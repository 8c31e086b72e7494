//! Tells programmers what their program was doing: chains of calls, and profiles of time and of the heap.
//!
//! | file | job |
//! |---|---|
//! | `places`, `encoding` | the tables that every compiled program carries |
//! | `map` | from an address to a routine and a site |
//! | `tail_calls` | the calls that left no frame |
//! | `trace`, `chain` | a stack with its repeats folded, and its text |
//! | `time`, `heap`, `chart` | the reports of `+RTS -p` and `+RTS -h` |
//!
//! All this is safe Rust. `native` reads the stacks and takes the samples.

pub mod chain;
pub(crate) mod chart;
mod encoding;
pub(crate) mod heap;
pub(crate) mod map;
pub mod places;
mod tail_calls;
pub(crate) mod time;
pub(crate) mod trace;

/// The rows as columns that are indented by two spaces. So many of the first are set to the right.
fn table(rows: &[Vec<String>], figures: usize) -> String {
    let cells = |column: usize| rows.iter().filter(move |row| row.len() > column + 1).map(move |row| &row[column]);
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widths: Vec<usize> =
        (0..columns).map(|column| cells(column).map(|cell| cell.chars().count()).max().unwrap_or(0).min(60)).collect();
    let mut text = String::new();
    for row in rows {
        for (column, (cell, width)) in row.iter().zip(&widths).enumerate() {
            // A line break in the name of a file must not end the row.
            let cell = cell.replace(char::is_control, "?");
            text += &if column < figures { format!("  {cell:>width$}") } else { format!("  {cell:width$}") };
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    text
}

/// Adds up the amounts of equal keys. The largest sum comes first, and of equal ones the key that was met first.
fn ranked<K: PartialEq>(amounts: impl IntoIterator<Item = (K, u64)>) -> Vec<(K, u64)> {
    let mut unranked: Vec<(K, u64)> = Vec::new();
    for (key, amount) in amounts {
        match unranked.iter_mut().find(|(other, _)| *other == key) {
            Some((_, sum)) => *sum += amount,
            None => unranked.push((key, amount)),
        }
    }
    // An insertion takes far less room in every executable than a sort for each type of key.
    let mut ranked: Vec<(K, u64)> = Vec::new();
    for entry in unranked {
        ranked.insert(ranked.partition_point(|(_, sum)| *sum >= entry.1), entry);
    }
    ranked
}
