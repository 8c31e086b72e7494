//! Writes the chain of functions and thunks that were under evaluation when a run failed.

use super::map::{Map, Step};
use super::places::{Position, Site};
use super::table;
use super::trace::Item;

/// The chain starts with this line, and each of its other lines is indented.
const HEADING: &str = "Under evaluation, innermost first:\n";

/// The text of standard error without the chain at its end, if it has one there.
pub fn set_aside(errors: &str) -> &str {
    match errors.rsplit_once(HEADING) {
        Some((before, chain)) if chain.lines().all(|line| line.starts_with("  ")) => before,
        _ => errors,
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Line {
    /// Of the user's or of the library.
    site: Site,
    is_thunk: bool,
    is_certain: bool,
}

enum Row {
    Line(Line, u64),
    /// So many rows before this one come so many times.
    Repeat(usize, u64),
    Gap(u64),
    RaisedAgain,
}

/// It works from the outermost frame inwards, since what a frame has to say depends on what is said outside it.
struct Writer<'a> {
    map: &'a Map,
    rows: Vec<Row>,
    /// The lines of the source that have been shown.
    shown: Vec<Position>,
    /// Of calls within the library only the outermost is shown.
    is_in_library: bool,
    /// Rows before this one are complete.
    sealed: usize,
    last: Option<Step>,
}

/// Each further trace is of the same exception, which a handler has raised again.
pub(crate) fn describe(map: &Map, traces: &[Vec<Item>]) -> String {
    let mut writer = Writer { map, rows: Vec::new(), shown: Vec::new(), is_in_library: true, sealed: 0, last: None };
    for trace in traces.iter().rev() {
        if !writer.rows.is_empty() {
            writer.rows.push(Row::RaisedAgain);
        }
        writer.trace(trace);
    }
    let rows = writer.rows.iter().rev().skip_while(|row| matches!(row, Row::RaisedAgain));
    let rows: Vec<Vec<String>> = rows.map(|row| cells(map, row)).collect();
    if rows.is_empty() { String::new() } else { format!("{HEADING}{}", table(&rows, 0)) }
}

fn cells(map: &Map, row: &Row) -> Vec<String> {
    let (Line { site, is_thunk, is_certain }, times) = match *row {
        Row::Line(line, times) => (line, times),
        Row::Repeat(rows, times) => return vec![format!("(the {rows} lines above, {times} times)")],
        Row::Gap(frames) => return vec![format!("({frames} more frames)")],
        Row::RaisedAgain => return vec!["(caught, and raised again)".into()],
    };
    let (name, mut place) = match site {
        Site::User(position) => (position.function, format!("{}:{}", map.places.line(position), position.column)),
        Site::Library(name) => (name, "library".into()),
        Site::Nowhere | Site::Inlined { .. } => unreachable!("a path has neither"),
    };
    if !is_certain {
        place += " (perhaps)";
    }
    if times > 1 {
        place += &format!(" ({times} times)");
    }
    vec![format!("{}{}", if is_thunk { "a thunk in " } else { "" }, map.places.name(name)), place]
}

impl Writer<'_> {
    fn trace(&mut self, mut items: &[Item]) {
        while let [rest @ .., last] = items {
            items = rest;
            match *last {
                Item::Link(link) => self.map.steps(link).into_iter().rev().for_each(|step| self.step(step)),
                Item::Gap(frames) => self.rows.push(Row::Gap(frames)),
                Item::Repeat { period, times } => {
                    let cycle;
                    (items, cycle) = items.split_at(items.len() - period);
                    self.repeat(cycle, times);
                }
            }
        }
    }

    fn repeat(&mut self, cycle: &[Item], times: u64) {
        let start = self.rows.len();
        // A recursion within the library is worth seeing.
        (self.sealed, self.is_in_library) = (start, false);
        self.trace(cycle);
        match self.rows[start..] {
            [] => {}
            [Row::Line(line, each)] => {
                self.rows.pop();
                self.sealed = 0;
                self.add(line, each * times);
            }
            _ => {
                self.rows.insert(start, Row::Repeat(self.rows.len() - start, times));
                self.sealed = self.rows.len();
            }
        }
    }

    fn step(&mut self, step @ Step { routine, site, is_certain }: Step) {
        // One call may well take several frames, which is no recursion.
        let times = u64::from(self.last.replace(step) == Some(step));
        let (places, routine) = (&self.map.places, self.map.routine(routine));
        let (mut path, defined) = (places.path(site), places.path(routine.site));
        // The calls through which the closure itself was inlined only tell where it was made.
        let common =
            path.iter().skip(1).rev().zip(defined.iter().skip(1).rev()).take_while(|(own, other)| own == other);
        let own = path.len() - common.count();
        if places.position(site).is_none() {
            path.extend(places.path(routine.client));
        }
        for (index, site) in path.into_iter().enumerate().rev() {
            let is_thunk = routine.is_thunk && index + 1 == own;
            let is_wanted = match site {
                Site::User(position) => {
                    let line = Position { column: 0, ..position };
                    let is_new = !self.shown.contains(&line);
                    self.shown.extend(is_new.then_some(line));
                    is_new || index < own
                }
                _ => index < own && (!self.is_in_library || is_thunk && !self.rows.is_empty()),
            };
            if is_wanted {
                self.add(Line { site, is_thunk, is_certain }, times);
                self.is_in_library = matches!(site, Site::Library(_));
            }
        }
    }

    fn add(&mut self, line: Line, times: u64) {
        let is_library = matches!(line.site, Site::Library(_));
        match self.rows[self.sealed..].last_mut() {
            Some(Row::Line(last, sum)) if *last == line || last.site == line.site && is_library => *sum += times,
            _ => self.rows.push(Row::Line(line, times.max(1))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_chain_at_the_end_is_set_aside() {
        let chained = format!("oops\n{HEADING}  f  A.hs:1:1\n");
        assert_eq!(set_aside(&chained), "oops\n");
        let followed = chained + "more\n";
        assert_eq!(set_aside(&followed), followed);
    }
}
