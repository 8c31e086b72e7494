//! Names for the cells of the heap, and the words for values.
//!
//! The machine uses an address again once its cell is garbage, but a trace never uses a name twice. A top-level cell
//! has the name of its binding. Any other also has a number, as in `xs@3`, counted in the order of first showing.

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_rts::host::literal;
use stgc_stg::machine::state::{Address, Answer, Argument, Closure, Machine, Value};
use stgc_stg::syntax::{Binding, Form, Var};

use super::code::Code;
use super::step::{Shown, Slot};
use super::words::{self, MAX_ITEMS, MORE, applied, clipped};

pub struct Names<'p> {
    pub code: &'p Code<'p>,
    pub folds_library: bool,
    given: FxHashMap<Address, Shown>,
    top_level: FxHashSet<Shown>,
    numbered: u64,
    /// The code of each thunk that has been entered, which the heap no longer has.
    entered: FxHashMap<Address, &'p Binding>,
}

pub fn unboxed(value: Value<'_>) -> String {
    match value {
        Value::Word(value) => literal::integer(value),
        Value::Double(value) => literal::double(value),
        Value::Float(value) => literal::float(value),
        Value::String(text) => literal::string(&clipped(text)),
        other => format!("<{}>", other.rep().name()),
    }
}

impl<'p> Names<'p> {
    pub fn new(code: &'p Code<'p>, folds_library: bool) -> Names<'p> {
        let (given, top_level, entered) = Default::default();
        Names { code, folds_library, given, top_level, numbered: 0, entered }
    }

    pub fn note_entry(&mut self, thunk: Address, binding: &'p Binding) {
        self.entered.insert(thunk, binding);
    }

    /// Must follow each collection, before anything is allocated.
    pub fn forget_garbage(&mut self, machine: &Machine<'p, '_>) {
        let is_kept = |address: Address| {
            self.code.program.bindings.len() > address.as_u32() as usize
                || !matches!(machine.heap[address], Closure::Free)
        };
        self.given.retain(|address, _| is_kept(*address));
        self.entered.retain(|address, _| is_kept(*address));
    }

    /// The machine allocates the top-level bindings first, in order.
    pub fn top_level(&self, address: Address) -> Option<&'p Binding> {
        self.code.program.bindings.get(address.as_u32() as usize)
    }

    /// The binding that made the cell, if one did.
    pub fn binding(&self, machine: &Machine<'p, '_>, address: Address) -> Option<&'p Binding> {
        match machine.heap[address] {
            Closure::Code(binding, _) => Some(binding),
            _ => self.top_level(address).or_else(|| self.entered.get(&address).copied()),
        }
    }

    /// Whether the steps of the closure or the `case` that binds this variable are folded away.
    pub fn is_folded(&self, binder: Var) -> bool {
        self.folds_library && self.code.origin_of(binder).span.is_none()
    }

    /// Whether the cell is one of the library's definitions, which are named and not drawn.
    pub fn is_opaque(&self, address: Address) -> bool {
        self.top_level(address).is_some_and(|binding| self.is_folded(binding.variable))
    }

    /// Nor are the library's inner functions drawn.
    pub fn is_drawn(&self, machine: &Machine<'p, '_>, address: Address) -> bool {
        match machine.heap[address] {
            Closure::Code(binding, _) if !binding.parameters.is_empty() => !self.is_folded(binding.variable),
            _ => !self.is_opaque(address),
        }
    }

    /// Whether the library has made the cell, and it is not data. It is drawn only if data or the user's code has it.
    pub fn is_workings(&self, machine: &Machine<'p, '_>, address: Address) -> bool {
        !matches!(machine.heap[address], Closure::Constructor(..))
            && self.binding(machine, address).is_some_and(|own| !own.is_constructor() && self.is_folded(own.variable))
    }

    pub fn cell(&mut self, machine: &Machine<'p, '_>, address: Address) -> Shown {
        self.cell_held_by(machine, address, None)
    }

    /// A cell that no binding made is called after the variable in which it is first seen.
    fn cell_held_by(&mut self, machine: &Machine<'p, '_>, address: Address, holder: Option<Var>) -> Shown {
        if let Some(name) = self.given.get(&address) {
            return name.clone();
        }
        let variable = self.binding(machine, address).map(|binding| binding.variable).or(holder);
        let stem = variable.map_or("cell".into(), |variable| self.code.stem(variable));
        let name: Shown = match self.top_level(address).map(Binding::form) {
            Some(Form::Constructor(con, [])) if self.is_opaque(address) => self.code.constructor(con).into(),
            // Haskell modules may use the same name.
            Some(_) if self.top_level.insert(stem.as_str().into()) => stem.into(),
            _ => {
                self.numbered += 1;
                format!("{stem}@{}", self.numbered).into()
            }
        };
        self.given.insert(address, name.clone());
        name
    }

    pub fn value(&mut self, machine: &Machine<'p, '_>, value: Value<'p>) -> Shown {
        self.slot(machine, None, value).value
    }

    pub fn values(&mut self, machine: &Machine<'p, '_>, values: impl IntoIterator<Item = Value<'p>>) -> Vec<Shown> {
        words::some(values.into_iter().map(|value| self.value(machine, value)))
    }

    /// The first argument comes first.
    pub fn arguments(&mut self, machine: &Machine<'p, '_>, accumulator: &[Argument<'p>]) -> Vec<Shown> {
        self.values(machine, accumulator.iter().rev().map(|argument| argument.value))
    }

    fn slot(&mut self, machine: &Machine<'p, '_>, variable: Option<Var>, value: Value<'p>) -> Slot {
        let value = match value.address() {
            Some(address) => self.cell_held_by(machine, address, variable),
            None => unboxed(value).into(),
        };
        Slot { name: variable.map(|variable| self.code.name(variable)), value }
    }

    /// Values, with the variables that hold them if there are any.
    pub fn slots(&mut self, machine: &Machine<'p, '_>, variables: &[Var], values: &[Value<'p>]) -> Vec<Slot> {
        let first = values.iter().take(MAX_ITEMS).enumerate();
        let slots = first.map(|(index, value)| self.slot(machine, variables.get(index).copied(), *value));
        slots.chain((values.len() > MAX_ITEMS).then(|| Slot { name: None, value: MORE.into() })).collect()
    }

    pub fn answer(&mut self, machine: &Machine<'p, '_>, answer: &Answer<'p>) -> String {
        match answer {
            Answer::Constructor(con, fields) => {
                applied(self.code.constructor(*con), self.values(machine, fields.iter().copied()))
            }
            Answer::Tuple(components) => words::tuple(self.values(machine, components.iter().copied())),
            Answer::Unboxed(value) => self.value(machine, *value).to_string(),
            Answer::Function(function) => self.cell(machine, *function).to_string(),
        }
    }
}
