//! The routines for an unknown call whose callee is a thunk, or takes another number of arguments.
//!
//! A partial application holds its function, its arguments, and the number that it still lacks. It is a function
//! itself, and so may be the function of another.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{Block, InstBuilder, Value, types::I64};
use cranelift_entity::EntityRef;
use stgc_rts::insight::places::Object;
use stgc_rts::layout::{Descriptor, Kind, LARGE_TAG, TAG_MASK, WORD};
use stgc_stg::syntax::{Rep, Var};

use super::Translator;
use super::call::MAX_UNKNOWN_ARGUMENTS;
use super::expression::Continuation;
use super::instructions::Callee;
use crate::shape::Shape;
use crate::statics::{Datum, Description};
use crate::unit::Routine;

fn partial_shape(held: &[Rep]) -> Shape {
    Shape::new([Rep::Pointer].iter().chain(held).chain(&[Rep::Word]).copied())
}

/// The names under which these routines keep the function, and those of these arguments that have bits.
fn names(classes: &[Rep], first: usize) -> Vec<Var> {
    (first..classes.len()).filter(|index| classes[*index] != Rep::State).map(|index| Var::new(1 + index)).collect()
}

impl Translator<'_, '_> {
    pub fn apply_routine(&mut self, classes: &[Rep]) {
        let arguments = names(classes, 0);
        let values = self.receive(&vec![I64; 1 + arguments.len()], &[I64]);
        for (argument, value) in arguments.iter().zip(&values[1..]) {
            self.define_as(*argument, classes[argument.index() - 1], *value);
        }
        let function = self.enter(values[0]);
        let arities: Vec<(i64, Block)> =
            (1..=classes.len()).map(|arity| (arity as i64, self.builder.create_block())).collect();
        let (tag, unsaturated, locals) = (self.tag_of(function), self.builder.create_block(), self.locals.clone());
        self.switch(tag, &arities, unsaturated);
        for (arity, block) in arities {
            self.locals = locals.clone();
            self.builder.switch_to_block(block);
            self.saturate(function, classes, arity as usize);
        }
        self.locals = locals;
        self.builder.switch_to_block(unsaturated);
        self.build_partial(function, classes);
    }

    /// Calls a function with as many arguments as it takes, and applies its result to any others.
    fn saturate(&mut self, function: Value, classes: &[Rep], arity: usize) {
        let mut values = vec![function];
        values.extend(names(&classes[..arity], 0).into_iter().map(|argument| self.local(argument)));
        let descriptor = self.load(I64, function, -(arity as i32));
        let entry = Callee::Address(self.entry_in(descriptor));
        if arity == classes.len() {
            return self.tail_call(entry, &values);
        }
        let surplus = names(classes, arity);
        self.retain(surplus.iter().copied());
        let result = self.call(entry, &values, &[I64])[0];
        let values: Vec<Value> = surplus.into_iter().map(|argument| self.local(argument)).collect();
        self.call_unknown(result, &classes[arity..], &values, &Continuation::TAIL);
    }

    /// `update-partial` and `halt-partial` need the function and its too few arguments as one value.
    fn build_partial(&mut self, function: Value, classes: &[Rep]) {
        let arity = self.arity_of(function);
        let lacking = self.offset(arity, -(classes.len() as i64));
        let shape = partial_shape(classes);
        let entry = Datum::Code(self.unit.routine(Routine::Partial(classes.into())));
        let description = Description { entry, ..Description::new(Kind::Function, shape.words, shape.pointers) };
        let descriptor = self.unit.statics.add_descriptor(description);
        self.define_as(Var::new(0), Rep::Pointer, function);
        self.define_as(Var::new(1 + classes.len()), Rep::Word, lacking);
        let object = self.reserve_one(shape.words, Object::Function);
        let header = self.static_address(descriptor);
        self.store(header, object, 0);
        for (index, offset) in shape.offsets.iter().enumerate() {
            if let Some(offset) = offset {
                let value = self.local(Var::new(index));
                self.store(value, object, *offset);
            }
        }
        let large = self.word(LARGE_TAG as i64);
        let tag = self.builder.ins().umin(lacking, large);
        let pointer = self.builder.ins().iadd(object, tag);
        self.return_(&[pointer]);
    }

    fn arity_of(&mut self, function: Value) -> Value {
        let (known, tag) = (self.block_with(&[I64]), self.tag_of(function));
        let is_small = self.compare(IntCC::NotEqual, tag, LARGE_TAG as i64);
        let large = self.jump_if(is_small, known, &[tag]);
        self.builder.set_cold_block(large);
        let descriptor = self.descriptor_of(function);
        let number = self.load_u32(descriptor, offset_of!(Descriptor, number));
        let partial = self.jump_if(number, known, &[number]);
        self.builder.set_cold_block(partial);
        let words = self.load_u32(descriptor, offset_of!(Descriptor, words));
        let end = self.element_address(function, words, WORD);
        let lacking = self.load(I64, end, -((WORD + LARGE_TAG) as i32));
        self.jump(known, &[lacking]);
        self.switch_to(known)[0]
    }

    /// `enter-partial`: the held arguments go in front, and push the others up through the overflow area.
    pub fn partial_entry(&mut self, classes: &[Rep]) {
        let incoming = self.receive(&[I64; 1 + MAX_UNKNOWN_ARGUMENTS], &[I64]);
        let object = self.builder.ins().band_imm_s(incoming[0], !TAG_MASK as i64);
        let mut fields: Vec<i32> = partial_shape(classes).offsets.into_iter().flatten().collect();
        let lacking = fields.pop().map(|offset| self.load(I64, object, offset)).expect("that is the last field");
        let held = fields.len() - 1;
        let (staying, displaced) = incoming[1..].split_at(MAX_UNKNOWN_ARGUMENTS - held);
        let all_fit = self.compare(IntCC::UnsignedLessThanOrEqual, lacking, staying.len() as i64);
        self.unless(all_fit, |this| {
            this.shift_overflow(lacking, held);
            this.store_overflow(displaced);
        });
        let mut values: Vec<Value> = fields.into_iter().map(|offset| self.load(I64, object, offset)).collect();
        values.extend(staying);
        let descriptor = self.descriptor_of(values[0]);
        let entry = self.entry_in(descriptor);
        self.tail_call(Callee::Address(entry), &values);
    }

    /// Moves up by `distance` words all that so many arguments can have in the overflow area.
    fn shift_overflow(&mut self, arguments: Value, distance: usize) {
        let (next, done) = (self.block_with(&[I64]), self.builder.create_block());
        let area = self.overflow_area(self.facts.conventions.largest_arity() + MAX_UNKNOWN_ARGUMENTS);
        let count = self.offset(arguments, -(MAX_UNKNOWN_ARGUMENTS as i64));
        self.jump(next, &[count]);
        let count = self.switch_to(next)[0];
        let is_done = self.compare(IntCC::SignedLessThanOrEqual, count, 0);
        let step = self.jump_if(is_done, done, &[]);
        let index = self.offset(count, -1);
        let address = self.element_address(area, index, WORD);
        let value = self.load(I64, address, 0);
        self.store(value, address, (distance * WORD) as i32);
        self.jump(next, &[index]);
        self.builder.switch_to_block(done);
        [next, step, done].into_iter().for_each(|block| self.builder.set_cold_block(block));
    }
}
