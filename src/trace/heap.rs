//! Chooses the cells that a step shows, describes them, and finds which have changed.
//!
//! "The view": a heap may have millions of cells, and a run of folded steps may change as many. So a step shows the
//! cells nearest to the control, and a change is a difference from what was last shown of a cell. The machine records
//! nothing for this. A cell that was in view also stays while there is room and something still leads to it.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::machine::state::{Address, Closure, Machine, Value};
use stgc_stg::syntax::Form;

use super::names::Names;
use super::step::{Cell, Change, Kind, Shown};
use super::words::{MAX_ITEMS, count};

/// The size of the view, unless the step itself touches more cells.
const MAX_CELLS: usize = 20;

/// Cells that are far from the control stay only while the view is smaller than this.
const ROOM_TO_STAY: usize = 12;

/// How many cells are searched for a path to those that were in view.
const MAX_SEARCHED: usize = 200;

#[derive(Default)]
pub struct View {
    cells: Vec<Address>,
    last_shown: FxHashMap<Address, Cell>,
}

/// Where the search for cells starts.
pub struct Roots {
    /// What the step has made or written to.
    pub touched: Vec<Address>,
    /// What the control, the accumulator and the frames on show hold.
    pub near: Vec<Address>,
    /// What the rest of the state holds.
    pub far: Vec<Address>,
}

impl View {
    /// Must follow each collection, before anything is allocated.
    pub fn forget_garbage(&mut self, machine: &Machine<'_, '_>) {
        let is_live = |address: &Address| !matches!(machine.heap[*address], Closure::Free);
        self.cells.retain(is_live);
        self.last_shown.retain(|address, _| is_live(address));
    }

    /// Moves the view, and gives the names in it and the changes.
    pub fn update<'p>(
        &mut self,
        machine: &Machine<'p, '_>,
        names: &mut Names<'p>,
        Roots { touched, near, mut far }: Roots,
    ) -> (Vec<Shown>, Vec<Change>) {
        let room = MAX_CELLS.max(touched.len());
        let is_drawn = |holder: Option<Address>, cell| {
            let is_in_action = holder.is_some_and(|holder| matches!(machine.heap[holder], Closure::Partial(..)));
            names.is_drawn(machine, cell) && !(is_in_action && names.is_workings(machine, cell))
        };
        let mut cells = reachable(machine, touched.into_iter().chain(near), room, is_drawn);

        // Code can name a top-level value at any time. Functions never change, and would only crowd the view.
        let is_value = |cell: &&Address| names.top_level(**cell).is_some_and(|top| top.parameters.is_empty());
        far.splice(..0, self.cells.iter().filter(is_value).copied());
        let mut staying = reachable(machine, far, MAX_SEARCHED, |_, cell| !names.is_opaque(cell));
        staying.retain(|cell| self.cells.contains(cell));
        let is_wanted =
            |holder, cell| self.cells.contains(&cell) || is_drawn(holder, cell) && !self.last_shown.contains_key(&cell);
        for cell in reachable(machine, staying, 2 * MAX_CELLS, is_wanted) {
            if cells.len() < ROOM_TO_STAY && !cells.contains(&cell) {
                cells.push(cell);
            }
        }

        self.cells = cells;
        let view = self.cells.iter().map(|cell| names.cell(machine, *cell)).collect();
        let changes = self.cells.iter().filter_map(|&address| {
            let cell = describe(machine, names, address)?;
            let last = self.last_shown.insert(address, cell.clone());
            (last.as_ref() != Some(&cell)).then(|| Change { cell, was: last.map(|last| last.kind) })
        });
        (view, changes.collect())
    }
}

/// Searches breadth first, through the cells that are wanted. `is_wanted` is also told what led to the cell.
fn reachable(
    machine: &Machine<'_, '_>,
    roots: impl IntoIterator<Item = Address>,
    limit: usize,
    is_wanted: impl Fn(Option<Address>, Address) -> bool,
) -> Vec<Address> {
    let mut queue: VecDeque<_> = roots.into_iter().map(|root| (None, root)).collect();
    let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
    while let Some((holder, address)) = queue.pop_front().filter(|_| found.len() < limit) {
        if !matches!(machine.heap[address], Closure::Free) && is_wanted(holder, address) && seen.insert(address) {
            found.push(address);
            let cells = contents(machine, address).into_iter().filter_map(Value::address);
            queue.extend(cells.map(|cell| (Some(address), cell)));
        }
    }
    found
}

/// The first values in a cell, and one more if that is not all.
fn contents<'p>(machine: &Machine<'p, '_>, address: Address) -> Vec<Value<'p>> {
    let first = |values: &mut dyn Iterator<Item = Value<'p>>| values.take(MAX_ITEMS + 1).collect();
    match &machine.heap[address] {
        Closure::Code(binding, captured) => match binding.form() {
            Form::Constructor(_, atoms) => first(&mut atoms.iter().map(|atom| {
                let variables = machine.free.of_closure(binding.variable);
                let position = atom.variable().and_then(|variable| variables.binary_search(&variable).ok());
                position.map_or_else(|| machine.value(atom), |position| captured[position])
            })),
            _ => first(&mut captured.iter().copied()),
        },
        Closure::Partial(function, held) => {
            first(&mut [Value::Pointer(*function)].into_iter().chain(held.iter().rev().copied()))
        }
        other => first(&mut other.values().iter().copied()),
    }
}

fn describe<'p>(machine: &Machine<'p, '_>, names: &mut Names<'p>, address: Address) -> Option<Cell> {
    let (code, mut variables) = (names.code, &[][..]);
    let (kind, text) = match &machine.heap[address] {
        Closure::Code(binding, _) => {
            let (kind, text) = match binding.form() {
                Form::Constructor(con, _) => (Kind::Constructor, code.constructor(con)),
                Form::Thunk => (Kind::Thunk, code.closure(binding)),
                Form::Function => (Kind::Function, code.closure(binding)),
                Form::Reentrant => (Kind::Reentrant, code.closure(binding)),
            };
            if kind != Kind::Constructor {
                variables = code.free.of_closure(binding.variable);
            }
            (kind, text)
        }
        Closure::Constructor(con, _) => (Kind::Constructor, code.constructor(*con)),
        Closure::Partial(function, held) => {
            let arity = names.binding(machine, *function).map_or(0, |binding| binding.parameters.len());
            (Kind::Partial, format!("{} of {}", held.len(), count(arity, "argument")))
        }
        Closure::BlackHole => {
            (Kind::BlackHole, names.binding(machine, address).map(|binding| code.closure(binding)).unwrap_or_default())
        }
        Closure::Raise(_) => (Kind::Raised, "raises again".into()),
        Closure::Slots(slots) => (Kind::Mutable, count(slots.len(), "slot")),
        Closure::Bytes(bytes) => {
            let start: String = bytes.iter().take(MAX_ITEMS).map(|byte| format!(" {byte:02x}")).collect();
            (
                Kind::Bytes,
                format!("{}{start}{}", count(bytes.len(), "byte"), if bytes.len() > MAX_ITEMS { " …" } else { "" }),
            )
        }
        Closure::Free => return None,
    };
    let name = names.cell(machine, address);
    Some(Cell { name, kind, text, fields: names.slots(machine, variables, &contents(machine, address)) })
}
