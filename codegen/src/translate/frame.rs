//! Where each live variable is: in a register, in a word of the frame's spill area, or in both.
//!
//! # Spilling by hand
//!
//! The collector moves objects, so it has to find every live pointer, and no copy in a register survives it. Before a
//! call we store the variables that are not yet in the frame, and afterwards we load each when it is next used. That
//! goes for numbers too: left to Cranelift they would take callee-saved registers, which every path through the
//! function then pays to save. A call that is only sometimes made spills and reloads on its own path.

use std::collections::BTreeMap;

use cranelift_codegen::ir::{Block, InstBuilder, Type, Value, types::I64};
use stgc_rts::layout::{FrameRole, WORD};
use stgc_stg::syntax::{Atom, Literal, Rep, Var};

use super::Translator;
use super::marks::{Call, Safepoint};
use super::update::UPDATEE;
use crate::shape::type_of;

/// With more variables than this in registers, all are spilled ahead of a call that is only sometimes made.
const MAX_CARRIED: usize = 12;

pub type Locals = BTreeMap<Var, Local>;

#[derive(Clone, Copy)]
pub struct Local {
    ty: Type,
    is_traced: bool,
    /// This path has seen that the pointer has a tag.
    is_evaluated: bool,
    value: Option<Value>,
    slot: Option<u32>,
}

/// The variables whose registers a call spoils.
#[derive(Clone, Copy, PartialEq)]
pub enum Clobber {
    All,
    Pointers,
}

/// Where paths meet: a join point, or the alternatives after a scrutinee that branches.
pub struct Point {
    /// Its parameters are the point's own, and then the locals that have no slot.
    block: Block,
    parameters: Vec<Type>,
    /// The first jump decides which of these stay in the frame.
    locals: Locals,
    is_reached: bool,
}

/// Where a path with a call meets again those without. Each brings one word.
pub struct Merge {
    pub block: Block,
    carried: Vec<Var>,
    locals: Locals,
}

impl Local {
    fn is_spoiled_by(&self, clobber: Clobber) -> bool {
        self.value.is_some() && (self.is_traced || clobber == Clobber::All)
    }
}

impl Translator<'_, '_> {
    pub fn define(&mut self, variable: Var, value: Value) {
        self.define_as(variable, self.facts.rep(variable), value);
    }

    pub fn define_as(&mut self, variable: Var, rep: Rep, value: Value) {
        let ty = self.builder.func.dfg.value_type(value);
        let local = Local { ty, is_traced: rep.is_traced(), is_evaluated: false, value: Some(value), slot: None };
        self.locals.insert(variable, local);
    }

    /// There is a value for each variable that has bits.
    pub fn define_all(&mut self, variables: &[Var], values: &[Value]) {
        let facts = self.facts;
        let with_bits = variables.iter().filter(|variable| facts.rep(**variable) != Rep::State);
        with_bits.zip(values).for_each(|(variable, value)| self.define(*variable, *value));
    }

    /// From here on `variable` is this tagged pointer.
    pub fn note_evaluated(&mut self, variable: Var, value: Value) {
        let local = Local { ty: I64, is_traced: true, is_evaluated: true, value: Some(value), slot: None };
        self.locals.insert(self.canonical(variable), local);
    }

    pub fn is_evaluated(&self, variable: Var) -> bool {
        self.facts.evaluated.contains(variable)
            || self.locals.get(&self.canonical(variable)).is_some_and(|local| local.is_evaluated)
    }

    pub fn canonical(&self, variable: Var) -> Var {
        self.synonyms.get(&variable).copied().unwrap_or(variable)
    }

    pub fn local(&mut self, variable: Var) -> Value {
        let variable = self.canonical(variable);
        let local = self.locals.get_mut(&variable).expect("a variable that is used is live");
        *local.value.get_or_insert_with(|| {
            let slot = local.slot.expect("a variable that is in no register is in the frame");
            self.builder.ins().stack_load(I64, local.ty, self.spill_area, slot as i32 * WORD as i32)
        })
    }

    /// The state token has no value.
    pub fn atom(&mut self, atom: &Atom) -> Option<Value> {
        let ty = type_of(self.facts.program.tables.rep_of(atom))?;
        Some(match atom {
            Atom::Var(variable) if !self.facts.free.is_global(*variable) => self.local(*variable),
            Atom::Literal(Literal::String(_)) if let Some(text) = self.text => text,
            _ => {
                let datum = self.unit.constant(atom);
                self.constant(datum, ty)
            }
        })
    }

    pub fn pointer(&mut self, variable: Var) -> Value {
        self.atom(&variable.into()).expect("a pointer has bits")
    }

    pub fn atoms(&mut self, atoms: &[Atom]) -> Vec<Value> {
        atoms.iter().filter_map(|atom| self.atom(atom)).collect()
    }

    /// Forgets all variables but these. A dead variable must be no root.
    pub fn retain(&mut self, live: impl IntoIterator<Item = Var>) {
        self.locals = self.only(live);
    }

    fn only(&self, live: impl IntoIterator<Item = Var>) -> Locals {
        let live = live.into_iter().map(|variable| self.canonical(variable));
        live.filter_map(|variable| Some((variable, *self.locals.get(&variable)?))).collect()
    }

    /// Lets `make` make one call during which the collector may run, or an exception pass.
    pub fn safepoint<T>(&mut self, clobber: Clobber, mut call: Call, make: impl FnOnce(&mut Self) -> T) -> T {
        self.spill(clobber);
        let updatee = self.locals.get(&UPDATEE);
        let others = self.locals.iter().filter(|(variable, local)| local.is_traced && **variable != UPDATEE);
        let slots: Vec<u32> =
            updatee.into_iter().chain(others.map(|(_, local)| local)).filter_map(|local| local.slot).collect();
        if !slots.is_empty() || self.reach.is_some() {
            let role = if updatee.is_some() { self.role } else { FrameRole::Plain };
            call.safepoint = Some(Safepoint { slots, reach: self.reach, role });
        }
        self.marked(call, make)
    }

    fn spill(&mut self, clobber: Clobber) {
        let mut taken: Vec<u32> = self.locals.values().filter_map(|local| local.slot).collect();
        taken.sort_unstable();
        let mut vacant = (0..).filter(|slot| taken.binary_search(slot).is_err());
        let mut stores = Vec::new();
        for local in self.locals.values_mut().filter(|local| local.is_spoiled_by(clobber)) {
            if local.slot.is_none() {
                local.slot = vacant.next();
                stores.extend(local.value.zip(local.slot));
            }
            local.value = None;
        }
        stores.into_iter().for_each(|(value, slot)| self.store_slot(value, slot));
    }

    pub fn store_slot(&mut self, value: Value, slot: u32) {
        let area = &mut self.builder.func.sized_stack_slots[self.spill_area];
        area.size = area.size.max((slot + 1) * WORD as u32);
        self.builder.ins().stack_store(I64, value, self.spill_area, slot as i32 * WORD as i32);
    }

    pub fn open_merge(&mut self, clobber: Clobber) -> Merge {
        if self.locals.values().filter(|local| local.is_spoiled_by(clobber)).count() > MAX_CARRIED {
            self.spill(clobber);
        }
        let spoiled = || self.locals.iter().filter(|(_, local)| local.is_spoiled_by(clobber));
        let types: Vec<Type> = [I64].into_iter().chain(spoiled().map(|(_, local)| local.ty)).collect();
        let carried = spoiled().map(|(variable, _)| *variable).collect();
        Merge { block: self.block_with(&types), carried, locals: self.locals.clone() }
    }

    /// The arguments of a jump to `merge` with this result.
    pub fn bring(&mut self, merge: &Merge, result: Value) -> Vec<Value> {
        [result].into_iter().chain(merge.carried.iter().map(|variable| self.local(*variable))).collect()
    }

    /// Ends the path with the call, and goes on where all have met.
    pub fn close_merge(&mut self, merge: Merge, result: Value) -> Value {
        let arguments = self.bring(&merge, result);
        self.jump(merge.block, &arguments);
        let parameters = self.switch_to(merge.block);
        self.locals = merge.locals;
        for (variable, value) in merge.carried.iter().zip(&parameters[1..]) {
            self.locals.entry(*variable).and_modify(|local| local.value = Some(*value));
        }
        parameters[0]
    }

    pub fn declare_point(&mut self, key: Var, parameters: Vec<Type>, live: impl IntoIterator<Item = Var>) {
        let point =
            Point { block: self.block_with(&parameters), parameters, locals: self.only(live), is_reached: false };
        self.points.insert(key, point);
    }

    pub fn jump_to_point(&mut self, key: Var, mut arguments: Vec<Value>) {
        let mut point = self.points.remove(&key).expect("a point is declared before a jump to it");
        if self.types(&arguments) == point.parameters {
            let mut stores = Vec::new();
            for (variable, wanted) in &mut point.locals {
                let here = self.locals[variable];
                if !point.is_reached {
                    wanted.slot = here.slot.filter(|_| here.value.is_none());
                    wanted.value = wanted.slot.is_none().then(|| self.builder.append_block_param(point.block, here.ty));
                }
                match wanted.slot {
                    None => arguments.push(self.local(*variable)),
                    Some(slot) if here.slot != Some(slot) => stores.push((self.local(*variable), slot)),
                    Some(_) => {}
                }
            }
            // Everything has been loaded by now, so no store overwrites what is yet to move.
            stores.into_iter().for_each(|(value, slot)| self.store_slot(value, slot));
            self.jump(point.block, &arguments);
            point.is_reached = true;
        } else {
            self.unreachable();
        }
        self.points.insert(key, point);
    }

    /// Goes on at a point and gives its arguments, if anything has jumped there.
    pub fn resume_at(&mut self, key: Var) -> Option<Vec<Value>> {
        let point = self.points.get(&key).filter(|point| point.is_reached)?;
        let (block, count) = (point.block, point.parameters.len());
        self.locals = point.locals.clone();
        Some(self.switch_to(block)[..count].into())
    }
}
