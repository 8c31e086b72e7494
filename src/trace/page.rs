//! A trace as one HTML page that needs nothing else. The script in `page/` draws it.
//!
//! "Shared data": steps repeat themselves, so the page holds a table in which each distinct JSON value occurs once.
//! A scalar stands for itself. Any other entry is a tag, and then the positions of its parts, which come before it.
//! The tag is `LIST`, `SENTENCE`, or for an object the position of the list of its keys. The last entry is the trace.
//!
//! No text of the program is ever markup: the table has no `<`, and the script makes only text nodes of it.

use std::collections::BTreeMap;
use std::io::IsTerminal;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use stgc_rts::stop::tell;
use stgc_stg::source::Sources;

use super::Writer;
use super::step::{Shown, Step};
use crate::failure::{Failure, Result};

const LIST: isize = -1;
/// The parts are to be joined with backquotes. Split there, sentences have most of their text in common.
const SENTENCE: isize = -2;

const TEMPLATE: &str = include_str!("page/page.html");
const STYLE: &str = include_str!("page/page.css");
const SCRIPT: &str = concat!(
    include_str!("page/data.js"),
    include_str!("page/layout.js"),
    include_str!("page/panels.js"),
    include_str!("page/graph.js"),
    include_str!("page/controls.js"),
);

#[derive(Default)]
pub struct Page {
    table: Table,
    steps: Vec<usize>,
    view: Vec<Shown>,
    /// The texts of the files that a step has marked, by name.
    files: BTreeMap<String, Value>,
}

#[derive(Default)]
struct Table {
    /// By the JSON of the entry.
    positions: FxHashMap<String, usize>,
    entries: String,
}

impl Writer for Page {
    fn write(&mut self, step: Step) -> Result<()> {
        // Whoever types the input has no trace to read the prompts in.
        if !step.traffic.stdout.is_empty() && std::io::stdin().is_terminal() {
            tell(&step.traffic.stdout);
        }
        if let Some(place) = &step.place {
            self.files.entry(place.file.clone()).or_default();
        }
        let mut value = serde_json::to_value(&step).map_err(Failure::new)?;
        let missing = |from: &[Shown], to: &[Shown]| {
            from.iter().filter(|name| !to.contains(name)).map(|name| json!(name)).collect()
        };
        (value["arrive"], value["leave"]) = (missing(&step.view, &self.view), missing(&self.view, &step.view));
        self.view = step.view;
        self.steps.push(self.table.share(&value));
        Ok(())
    }
}

impl Page {
    pub fn finish(mut self, title: &str, sources: &Sources) -> String {
        for file in sources.files() {
            self.files.entry(file.name.clone()).and_modify(|text| *text = json!(file.text));
        }
        let files = self.files.into_iter().map(|(name, text)| json!({ "name": name, "text": text })).collect();
        let parts = [self.table.share(&json!(title)), self.table.share(&files), self.table.compound(LIST, self.steps)];
        self.table.compound(LIST, parts);
        let data = format!("[{}]", self.table.entries.trim_end_matches(',').replace('<', "\\u003c"));
        // The data goes in last, so that nothing in it is taken for a gap in the template.
        TEMPLATE.replace("/* style */", STYLE).replace("/* script */", SCRIPT).replacen("/* data */", &data, 1)
    }
}

impl Table {
    fn share(&mut self, value: &Value) -> usize {
        let (tag, parts): (isize, Vec<usize>) = match value {
            Value::Array(items) => (LIST, items.iter().map(|item| self.share(item)).collect()),
            Value::Object(members) => {
                let keys = self.share(&members.keys().map(String::as_str).collect());
                (keys as isize, members.values().map(|member| self.share(member)).collect())
            }
            Value::String(text) if text.contains('`') => {
                (SENTENCE, text.split('`').map(|piece| self.share(&piece.into())).collect())
            }
            scalar => return self.entry(scalar.to_string()),
        };
        self.compound(tag, parts)
    }

    fn compound(&mut self, tag: isize, parts: impl IntoIterator<Item = usize>) -> usize {
        self.entry(format!("[{tag}{}]", parts.into_iter().map(|part| format!(",{part}")).collect::<String>()))
    }

    fn entry(&mut self, json: String) -> usize {
        let next = self.positions.len();
        *self.positions.entry(json).or_insert_with_key(|json| {
            self.entries.extend([json, ","]);
            next
        })
    }
}
