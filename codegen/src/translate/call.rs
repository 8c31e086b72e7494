//! `enter` and `push-args`: evaluating a pointer, and calls. See "Calling conventions" in `conventions`.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{Block, Type, Value, types::I64};
use cranelift_codegen::isa::CallConv;
use stgc_rts::layout::{Context, Descriptor};
use stgc_stg::syntax::*;

use super::Translator;
use super::expression::{Continuation, Outcome};
use super::frame::Clobber;
use super::instructions::Callee;
use super::marks::Call;
use crate::shape::class_of;
use crate::target::{FLOAT_REGISTERS, INTEGER_REGISTERS};
use crate::unit::Routine;

/// An unknown call passes at most so many arguments. A longer one is made as several.
pub const MAX_UNKNOWN_ARGUMENTS: usize = INTEGER_REGISTERS - 1;

/// The name under which a frame keeps the handler of a `catch#`.
const HANDLER: Var = Var::UNUSED;

/// For each argument, whether it goes in a register.
fn in_registers(types: &[Type]) -> impl Iterator<Item = bool> {
    let mut spare = [INTEGER_REGISTERS, FLOAT_REGISTERS];
    types.iter().map(move |ty| {
        let spare = &mut spare[usize::from(ty.is_float())];
        std::mem::replace(spare, spare.saturating_sub(1)) > 0
    })
}

impl<'p> Translator<'_, 'p> {
    /// Starts a routine with these parameters, wherever they are passed.
    pub fn receive(&mut self, types: &[Type], results: &[Type]) -> Vec<Value> {
        let passed: Vec<Type> =
            types.iter().zip(in_registers(types)).filter(|(_, fits)| *fits).map(|(ty, _)| *ty).collect();
        let (mut registers, mut overflowed) = (self.begin(CallConv::Tail, &passed, results).into_iter(), 0);
        let values = types.iter().zip(in_registers(types)).map(|(ty, fits)| {
            overflowed += usize::from(!fits);
            if fits { registers.next() } else { None }.unwrap_or_else(|| self.load_overflow(overflowed - 1, *ty))
        });
        values.collect()
    }

    pub fn body_parameters(&self, closure: Var) -> Vec<Type> {
        let itself = self.facts.takes_closure(closure).then_some(I64);
        itself.into_iter().chain(self.facts.conventions.parameter_types(closure)).collect()
    }

    /// The value of a pointer. All that is in `locals` is kept.
    pub fn enter(&mut self, pointer: Value) -> Value {
        let merge = self.open_merge(Clobber::All);
        let leave_if_tagged = |this: &mut Self, word: Value| {
            let (tag, arguments) = (this.tag_of(word), this.bring(&merge, word));
            let otherwise = this.jump_if(tag, merge.block, &arguments);
            this.builder.set_cold_block(otherwise);
        };
        leave_if_tagged(self, pointer);
        let header = self.load(I64, pointer, 0);
        leave_if_tagged(self, header);
        let entry = self.entry_in(header);
        let value = self.call(Callee::Thunk(entry), &[pointer], &[I64])[0];
        self.close_merge(merge, value)
    }

    /// Returns the value of a pointer.
    pub fn enter_last(&mut self, pointer: Value) {
        let done = self.block_with(&[I64]);
        let header = self.leave_if_evaluated(pointer, done);
        let entry = self.entry_in(header);
        self.tail_call(Callee::Thunk(entry), &[pointer]);
        let value = self.switch_to(done);
        self.return_(&value);
    }

    /// Jumps with the value of a pointer if it has one, and otherwise gives the header of its thunk.
    pub fn leave_if_evaluated(&mut self, pointer: Value, done: Block) -> Value {
        let tag = self.tag_of(pointer);
        self.jump_if(tag, done, &[pointer]);
        let header = self.load(I64, pointer, 0);
        let tag = self.tag_of(header);
        self.jump_if(tag, done, &[header]);
        header
    }

    pub fn entry_in(&mut self, descriptor: Value) -> Value {
        self.load(I64, descriptor, offset_of!(Descriptor, entry) as i32)
    }

    /// Calls compiled code. All that is in `locals` is kept.
    pub fn call(&mut self, callee: Callee, arguments: &[Value], results: &[Type]) -> Vec<Value> {
        let call = Call::to(self.destination(&callee));
        self.safepoint(Clobber::All, call, |this| this.plain_call(CallConv::Tail, callee, arguments, results))
    }

    /// Calls code that returns in these registers, or else generically.
    pub fn call_for(
        &mut self,
        callee: Callee,
        arguments: &[Value],
        results: Option<&[Type]>,
        next: &Continuation,
    ) -> Outcome {
        if next.takes.is_none() && results == self.results {
            self.tail_call(callee, arguments);
            return None;
        }
        self.retain(next.with([]));
        let values = self.reaching(next.reach, |this| this.call(callee, arguments, results.unwrap_or(&[I64])));
        if results.is_some() {
            return Some(values);
        }
        let Some(takes) = &next.takes else {
            // This routine would return generically too, if the callee ever returned.
            self.unreachable();
            return None;
        };
        Some(self.generic_results(values[0], takes))
    }

    pub fn call_body(&mut self, function: Var, values: Vec<Value>, next: &Continuation) -> Outcome {
        if let Some((_, header)) = self.recursion.filter(|(itself, _)| *itself == function && next.takes.is_none()) {
            self.jump(header, &values);
            return None;
        }
        let (mut passed, mut overflow) = (Vec::new(), Vec::new());
        for (value, fits) in values.iter().zip(in_registers(&self.types(&values))) {
            if fits { &mut passed } else { &mut overflow }.push(*value);
        }
        self.store_overflow(&overflow);
        if next.takes.is_none() && self.returns && !self.facts.conventions.returns(function) {
            // The callee will fail or run for ever, and the chain of calls should say from where. Only its own
            // tail calls can form a loop.
            self.retain([]);
            self.reaching(None, |this| this.call(Callee::Routine(Routine::Body(function)), &passed, &[I64]));
            self.unreachable();
            return None;
        }
        let results = self.facts.conventions.result_registers(function);
        self.call_for(Callee::Routine(Routine::Body(function)), &passed, results, next)
    }

    /// The arguments that one call does not take wait in this frame.
    pub fn apply(&mut self, head: Var, atoms: &[Atom], next: &Continuation) -> Outcome {
        let Some(arity) = self.facts.conventions.known_call(head, atoms) else {
            let function = self.pointer(head);
            return self.apply_unknown(function, atoms, next);
        };
        let (given, surplus) = atoms.split_at(arity);
        let mut values = self.atoms(given);
        if self.facts.takes_closure(head) {
            // A top-level function has no free variables to find there.
            values.insert(0, if self.facts.free.is_global(head) { self.word(0) } else { self.local(head) });
        }
        if surplus.is_empty() {
            return self.call_body(head, values, next);
        }
        let results = self.call_body(head, values, &next.before(surplus, self.reach))?;
        let function = self.bits_of(results[0]);
        self.apply_unknown(function, surplus, next)
    }

    fn apply_unknown(&mut self, mut function: Value, mut atoms: &[Atom], next: &Continuation) -> Outcome {
        loop {
            let (given, surplus) = atoms.split_at(atoms.len().min(MAX_UNKNOWN_ARGUMENTS));
            let classes: Vec<Rep> = given.iter().map(|atom| class_of(self.facts.program.tables.rep_of(atom))).collect();
            let values: Vec<Value> = self.atoms(given).into_iter().map(|value| self.bits_of(value)).collect();
            if surplus.is_empty() {
                return self.call_unknown(function, &classes, &values, next);
            }
            function = self.call_unknown(function, &classes, &values, &next.before(surplus, self.reach))?[0];
            atoms = surplus;
        }
    }

    /// Goes straight to a function whose tag says that it takes just these arguments, and leaves the rest to a routine.
    pub fn call_unknown(&mut self, function: Value, classes: &[Rep], values: &[Value], next: &Continuation) -> Outcome {
        let (chosen, other) = (self.block_with(&[I64]), self.builder.create_block());
        let tag = self.tag_of(function);
        let differs = self.compare(IntCC::NotEqual, tag, classes.len() as i64);
        self.jump_if(differs, other, &[]);
        let descriptor = self.load(I64, function, -(classes.len() as i32));
        let entry = self.entry_in(descriptor);
        self.jump(chosen, &[entry]);
        self.builder.switch_to_block(other);
        self.builder.set_cold_block(other);
        let general = self.routine_address(Routine::Apply(classes.into()));
        self.jump(chosen, &[general]);
        let code = self.switch_to(chosen)[0];
        self.call_for(Callee::Address(code), &[&[function], values].concat(), None, next)
    }

    pub fn generic_entry(&mut self, function: Var) {
        let types = self.body_parameters(function);
        let bits = self.receive(&vec![I64; types.len()], &[I64]);
        let values = types.into_iter().zip(bits).map(|(ty, bits)| self.with_bits(ty, bits)).collect();
        let outcome = self.call_body(function, values, &Continuation::TAIL);
        self.deliver(outcome, &Continuation::TAIL);
    }

    /// `push-catch`, `pop-catch` and `handle`. The runtime does the unwinding.
    pub fn catch(&mut self, atoms: &[Atom], next: &Continuation) {
        let arguments = [self.atoms(&atoms[..1])[0], self.routine_address(Routine::Apply(vec![Rep::State]))];
        let stub = self.load_context(offset_of!(Context, catch_stub));
        // The frame keeps the handler, even a top-level one, but nothing that only the action reaches.
        let handler = self.atoms(&atoms[1..2])[0];
        self.retain(next.with([]));
        self.define_as(HANDLER, Rep::Pointer, handler);
        let first = self.reaching(next.reach, |this| this.call(Callee::Address(stub), &arguments, &[I64]))[0];
        let (exception, raised) = (self.load_context(offset_of!(Context, exception)), self.builder.create_block());
        self.jump_if(exception, raised, &[]);

        let locals = self.locals.clone();
        // In tail position, any further results stay in the overflow area.
        let results = self.generic_results(first, next.takes.as_deref().unwrap_or(&[I64]));
        self.deliver(Some(results), next);

        self.locals = locals;
        self.builder.switch_to_block(raised);
        self.builder.set_cold_block(raised);
        let (none, handler) = (self.word(0), self.local(HANDLER));
        self.store_context(offset_of!(Context, exception), none);
        let outcome = self.call_unknown(handler, &[Rep::Pointer, Rep::State], &[exception], next);
        self.deliver(outcome, next);
    }

    fn generic_results(&mut self, first: Value, types: &[Type]) -> Vec<Value> {
        let values = types.iter().enumerate().map(|(index, ty)| match index {
            0 => self.with_bits(*ty, first),
            _ => self.load_overflow(index - 1, *ty),
        });
        values.collect()
    }
}
