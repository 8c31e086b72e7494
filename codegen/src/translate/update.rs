//! `enter-thunk` and the updates, with the entry code of what a thunk can become.
//!
//! # Merged update frames
//!
//! Most thunks' own code is their update frame. But where each thunk ends by entering the next, such frames would
//! pile up. So a thunk that may end in that way is entered through one shared routine, which calls its body. When
//! that routine finds that it would return straight to itself, the waiting thunk has the same value as the new one.
//! It makes the former an alias of the latter, and reuses the frame.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value, types::I64};
use cranelift_codegen::isa::CallConv;
use stgc_rts::insight::places::Callee as Destination;
use stgc_rts::layout::{Context, Descriptor, FrameRole, Raising, Request, WORD};
use stgc_stg::syntax::*;

use super::Translator;
use super::expression::Continuation;
use super::frame::Clobber;
use super::instructions::Callee;
use super::marks::Call;
use crate::unit::Routine;

/// The name under which an update frame keeps its thunk.
pub const UPDATEE: Var = Var::NONE;

impl<'p> Translator<'_, 'p> {
    /// The free variables have been loaded, so the thunk lets go of them.
    pub fn thunk_body(&mut self, binding: &'p Binding, thunk: Value) {
        self.set_header(thunk, self.unit.black_hole);
        if self.facts.shares_update_frame(binding.variable) {
            return self.expression(&binding.body, &Continuation::TAIL);
        }
        self.count(offset_of!(Context, thunks_entered));
        self.role = FrameRole::Update;
        self.define_as(UPDATEE, Rep::Pointer, thunk);
        self.declare_point(UPDATEE, vec![I64], [UPDATEE]);
        let next = Continuation { takes: Some(vec![I64]), point: Some(UPDATEE), live: vec![UPDATEE], reach: None };
        self.expression(&binding.body, &next);
        if let Some(values) = self.resume_at(UPDATEE) {
            self.count(offset_of!(Context, thunks_updated));
            self.update(values[0], self.facts.free.is_global(binding.variable));
        }
    }

    /// `update-constructor` and `update-partial`
    fn update(&mut self, value: Value, is_static: bool) {
        let thunk = self.local(UPDATEE);
        self.store(value, thunk, 0);
        if is_static {
            self.remember(thunk)
        } else {
            self.remember_if_old(thunk)
        }
        self.return_(&[value]);
    }

    pub fn shared_update(&mut self) {
        let thunk = self.receive(&[I64], &[I64])[0];
        let descriptor = self.load(I64, thunk, 0);
        let code = self.load(I64, descriptor, offset_of!(Descriptor, detail) as i32);
        let body = Callee::Address(code);
        let (return_address, merge) = (self.builder.ins().get_return_address(I64), self.builder.create_block());
        let own_return = self.load_context(offset_of!(Context, update_return));
        let is_nested = self.builder.ins().icmp(IntCC::Equal, return_address, own_return);
        self.jump_if(is_nested, merge, &[]);
        self.role = FrameRole::SharedUpdate;
        self.define_as(UPDATEE, Rep::Pointer, thunk);
        // The thunk takes the first slot. See `FrameRole::SharedUpdate` for the second.
        self.store_slot(code, 1);
        let value = self.call(body.clone(), &[thunk], &[I64])[0];
        self.update(value, false);

        // The caller's frame is one of this routine's, so its thunk is as far below its frame pointer as ours is.
        self.builder.switch_to_block(merge);
        let own_frame = self.builder.ins().get_frame_pointer(I64);
        let (own_slot, outer_frame) =
            (self.builder.ins().stack_addr(I64, self.spill_area, 0), self.load(I64, own_frame, 0));
        let distance = self.builder.ins().isub(outer_frame, own_frame);
        let slot = self.builder.ins().iadd(own_slot, distance);
        let waiting = self.load(I64, slot, 0);
        self.store(thunk, slot, 0);
        self.builder.ins().istore32(MemFlagsData::trusted(), code, slot, (WORD + WORD / 2) as i32);
        self.set_header(waiting, self.unit.alias);
        self.store(thunk, waiting, WORD as i32);
        self.remember_if_old(waiting);
        self.tail_call(body, &[thunk]);
        // The frame tells where that call has gone, so the tables need not allow for it.
        self.tail_calls.clear();
    }

    /// Enters the end of a chain of aliases, and points each link straight at it so that no chain is walked twice.
    pub fn alias_entry(&mut self) {
        let first = self.receive(&[I64], &[I64])[0];
        let [find, found, shorten] = [(); 3].map(|()| self.block_with(&[I64]));
        let (alias, done) = (self.static_address(self.unit.alias), self.builder.create_block());
        self.jump(find, &[first]);

        let link = self.switch_to(find)[0];
        let target = self.load(I64, link, WORD as i32);
        let tag = self.tag_of(target);
        self.jump_if(tag, found, &[target]);
        let header = self.load(I64, target, 0);
        let is_alias = self.builder.ins().icmp(IntCC::Equal, header, alias);
        self.jump_if(is_alias, find, &[target]);
        self.jump(found, &[target]);

        let end = self.switch_to(found)[0];
        self.jump(shorten, &[first]);
        let link = self.switch_to(shorten)[0];
        let target = self.load(I64, link, WORD as i32);
        let is_last = self.builder.ins().icmp(IntCC::Equal, target, end);
        self.jump_if(is_last, done, &[]);
        self.store(end, link, WORD as i32);
        self.remember_if_old(link);
        self.jump(shorten, &[target]);

        self.builder.switch_to_block(done);
        self.enter_last(end);
    }

    /// `enter-black-hole`
    pub fn black_hole_entry(&mut self) {
        self.receive(&[I64], &[I64]);
        self.fail(Request::Loop.with(0), &[]);
    }

    /// `enter-raised`
    pub fn raise_entry(&mut self) {
        let thunk = self.receive(&[I64], &[I64])[0];
        let exception = self.load(I64, thunk, WORD as i32);
        self.fail(Request::Raise.with(Raising::FromThunk as usize), &[exception]);
    }

    /// Makes a request that never returns. An exception has to find the thunk that this frame would update.
    pub fn fail(&mut self, request: usize, operands: &[Value]) {
        self.retain([UPDATEE]);
        let call = Call::to(Destination::Runtime);
        self.reaching(None, |this| this.safepoint(Clobber::Pointers, call, |this| this.request(request, operands)));
        self.unreachable();
    }

    /// The write barrier of thunks. See "Young and old" in `layout`.
    fn remember_if_old(&mut self, thunk: Value) {
        let heap_pointer = self.builder.ins().get_pinned_reg(I64);
        let is_young = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, thunk, heap_pointer);
        self.unless(is_young, |this| this.remember(thunk));
    }

    pub fn remember(&mut self, object: Value) {
        self.plain_call(CallConv::PreserveAll, Callee::Routine(Routine::Remember), &[object], &[]);
    }

    pub fn remember_routine(&mut self) {
        let object = self.begin(CallConv::PreserveAll, &[I64], &[])[0];
        let top = self.load_context(offset_of!(Context, remembered_top));
        self.store(object, top, 0);
        let top = self.offset(top, WORD as i64);
        self.store_context(offset_of!(Context, remembered_top), top);
        let limit = self.load_context(offset_of!(Context, remembered_limit));
        let has_room = self.builder.ins().icmp(IntCC::NotEqual, top, limit);
        self.unless(has_room, |this| this.request(Request::Remember.with(0), &[]));
        self.return_(&[]);
    }

    fn set_header(&mut self, object: Value, descriptor: usize) {
        let header = self.static_address(descriptor);
        self.store(header, object, 0);
    }

    fn count(&mut self, counter: usize) {
        if self.facts.counting {
            let count = self.load_context(counter);
            let count = self.offset(count, 1);
            self.store_context(counter, count);
        }
    }
}
