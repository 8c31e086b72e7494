//! The report of `+RTS -h`: which lines the live data is from, at each census.

use super::chart::{self, Band};
use super::map::{Blame, Map};
use super::places::{Object, Position};
use super::{ranked, table};

/// The lines that get a band of their own.
pub const MAX_BANDS: usize = 8;

/// Where an object is from.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Origin {
    pub blame: Blame,
    pub object: Object,
    /// The next line out in the chain of calls. Lazy code runs for whoever needs its value.
    pub demand: Option<Position>,
}

pub struct Census {
    /// Not counting the collector's.
    pub seconds: f64,
    pub stack: u64,
    /// The bytes that are live, for each index into `origins` that has any.
    pub live: Vec<(usize, u64)>,
}

#[derive(Default)]
pub struct HeapProfile {
    pub origins: Vec<Origin>,
    pub censuses: Vec<Census>,
}

impl HeapProfile {
    /// A summary, and the chart. The line that has had the most data live at once comes first.
    pub fn report(&self, map: &Map, program: &str) -> [String; 2] {
        let line_of = |origin: usize| self.origins[origin].blame.entry();
        let mut peaks: Vec<(Blame, u64, &Census)> = Vec::new();
        for census in &self.censuses {
            for (line, bytes) in ranked(census.live.iter().map(|(origin, bytes)| (line_of(*origin), *bytes))) {
                match peaks.iter_mut().find(|(other, ..)| *other == line) {
                    Some(peak) if peak.1 < bytes => *peak = (line, bytes, census),
                    Some(_) => {}
                    None => peaks.push((line, bytes, census)),
                }
            }
        }
        let order = ranked(peaks.iter().enumerate().map(|(index, (_, bytes, _))| (index, *bytes)));
        let leaders: Vec<_> = order.iter().take(MAX_BANDS).map(|(index, _)| peaks[*index]).collect();
        let series = |is_wanted: &dyn Fn(Blame) -> bool| -> Vec<u64> {
            let part = |(origin, bytes): &(usize, u64)| if is_wanted(line_of(*origin)) { *bytes } else { 0 };
            self.censuses.iter().map(|census| census.live.iter().map(part).sum()).collect()
        };

        let (mut bands, mut rows) = (Vec::new(), vec![["peak", "function", "line", "mostly"].map(String::from).into()]);
        for &(line, peak, census) in &leaders {
            let parts = ranked(census.live.iter().copied().filter(|(origin, _)| line_of(*origin) == line));
            let ([function, place], contents) = (map.describe(line), contents(map, self.origins[parts[0].0]));
            bands.push(Band {
                title: format!("{function}, {place}"),
                detail: format!("{} at its peak: {contents}", chart::size(peak)),
                bytes: series(&|other| other == line),
            });
            rows.push(vec![chart::size(peak), function, place, contents]);
        }
        if peaks.len() > MAX_BANDS {
            let bytes = series(&|line| leaders.iter().all(|(leader, ..)| *leader != line));
            let detail = format!("{} at their peak", chart::size(bytes.iter().copied().max().unwrap_or(0)));
            bands.push(Band { title: "all other lines".into(), detail, bytes });
        }
        let most = series(&|_| true).into_iter().max().unwrap_or(0);
        let heading = format!("at most {} live in {} censuses\n", chart::size(most), self.censuses.len());
        [heading + &table(&rows, 1), chart::draw(program, &self.censuses, &bands)]
    }
}

fn contents(map: &Map, Origin { blame, object, demand }: Origin) -> String {
    let mut text = match object {
        Object::Constructor(name) => map.places.name(name).into(),
        Object::Thunk => "thunks".to_string(),
        Object::Function => "functions".into(),
        Object::Storage => "arrays or cells".into(),
    };
    text.extend(blame.line.and(blame.library).map(|name| format!(" from {}", map.places.name(name))));
    text.extend(demand.map(|line| format!(", under {} at {}", map.places.name(line.function), map.places.line(line))));
    text
}
