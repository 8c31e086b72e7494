//! The report of `+RTS -p`.

use super::map::{Blame, Map};
use super::trace::Link;
use super::{ranked, table};

/// Times are the processor's, in nanoseconds.
#[derive(Default)]
pub struct TimeProfile {
    /// Each link is the innermost of its stack that tells of a line of the user's, or else the innermost of all.
    pub links: Vec<(Link, u64)>,
    pub collecting: u64,
    pub samples: u64,
}

/// The functions that the summary names.
const SUMMARY_ROWS: usize = 5;

/// A function of the library is named beside a line if it has taken this part of the line's time.
const NOTABLE: u64 = 10;

impl TimeProfile {
    /// A summary, and the whole report.
    pub fn report(&self, map: &Map) -> [String; 2] {
        let blames = ranked(self.links.iter().map(|(link, time)| (map.blame(*link), *time)));
        let lines = ranked(blames.iter().map(|(blame, time)| (blame.entry(), *time)));
        let function_of = |line: Blame| (line.line.map(|position| (position.function, position.file)), line.library);
        let functions = ranked(lines.iter().map(|(line, time)| (function_of(*line), *time)));
        let total = self.collecting + lines.iter().map(|(_, time)| time).sum::<u64>();
        let share = |time: u64| format!("{:.1}%", 100.0 * time as f64 / total.max(1) as f64);
        let row = |line: Blame, own: u64, shown: u64| {
            let parts = blames.iter().filter(|(blame, time)| blame.entry() == line && time * NOTABLE >= own);
            let named = parts.filter_map(|(blame, time)| {
                Some(format!("{} {}", map.places.name(blame.line.and(blame.library)?), share(*time)))
            });
            let [function, place] = map.describe(line);
            vec![share(shown), function, place, named.collect::<Vec<_>>().join(", ")]
        };

        let titles = |line: &str| vec![["time", "function", line, "in the library"].map(String::from).into()];
        let (mut by_function, mut by_line) = (titles("hottest line"), titles("line"));
        by_function.extend(functions.iter().filter_map(|(function, time)| {
            lines.iter().find(|(line, _)| function_of(*line) == *function).map(|(line, own)| row(*line, *own, *time))
        }));
        by_line.extend(lines.iter().map(|(line, time)| row(*line, *time, *time)));

        let (seconds, samples, collecting) = (total as f64 / 1e9, self.samples, share(self.collecting));
        let heading = format!("{seconds:.3} seconds in {samples} samples, {collecting} of that in the collector\n");
        let summary = table(&by_function[..by_function.len().min(1 + SUMMARY_ROWS)], 1);
        let whole = format!("{heading}\nBy function:\n{}\nBy line:\n{}", table(&by_function, 1), table(&by_line, 1));
        [heading + &summary, whole]
    }
}
