//! `primitive`: the operations that touch the heap or the runtime. Their preconditions have been tested.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I64};
use cranelift_codegen::ir::{InstBuilder, Type, Value};
use stgc_rts::insight::places::{Callee as Destination, Object};
use stgc_rts::layout::*;
use stgc_stg::primitive::{Element, Operation, Primitive};
use stgc_stg::syntax::{Atom, Rep, Site};

use super::Translator;
use super::expression::{Continuation, Outcome};
use super::frame::Clobber;
use super::marks::Call;
use crate::shape::type_of;
use crate::statics::Description;

/// The offset of a word of a cell or an array from the tagged pointer to it.
const fn field(index: usize) -> i32 {
    (index * WORD - OBJECT_TAG) as i32
}

pub fn element_type(element: Element) -> Type {
    Type::int_with_byte_size(element.size() as u16).expect("an element has the size of an integer type")
}

impl Translator<'_, '_> {
    pub fn primitive(&mut self, primitive: Primitive, atoms: &[Atom], site: Site, next: &Continuation) -> Outcome {
        if primitive.operation == Operation::NewCell {
            return Some(vec![self.new_cell(&atoms[0], primitive.name == "newWeakCell#", next)]);
        }
        let operands = self.atoms(atoms);
        let result = primitive.results.last().and_then(|rep| type_of(*rep));
        if primitive.fails() {
            let request = match primitive.operation {
                Operation::Raise if primitive.name == "raiseAgain#" => Request::Raise.with(Raising::Again as usize),
                Operation::Raise => Request::Raise.with(Raising::Anew as usize),
                Operation::Stuck => Request::Stuck.with(self.unit.place(site)),
                _ => Request::DivideByZero.with(0),
            };
            self.fail(request, &operands);
            None
        } else if let Some(ty) = result {
            Some(vec![self.query(primitive, &operands, ty, next)])
        } else {
            self.command(primitive, &operands);
            Some(Vec::new())
        }
    }

    /// An operation with a result.
    fn query(&mut self, primitive: Primitive, operands: &[Value], ty: Type, next: &Continuation) -> Value {
        match (primitive.operation, operands) {
            (Operation::NewArray, _) => self.new_object(Request::NewArray.with(0), operands, next),
            (Operation::NewBytes, _) => self.new_object(Request::NewBytes.with(0), operands, next),
            (Operation::Duplicate, _) => {
                let is_array = primitive.operands[0] == Rep::Array;
                let request = if is_array { Request::CopyArray } else { Request::CopyBytes };
                self.new_object(request.with(0), operands, next)
            }
            (Operation::Host(service), _) if primitive.allocates() => {
                let request = self.unit.service(service);
                self.new_object(request, operands, next)
            }
            (Operation::Host(service), _) => {
                let request = self.unit.service(service);
                self.request(request, operands);
                let context = self.static_address(0);
                self.load(ty, context, offset_of!(Context, operands) as i32)
            }
            (Operation::ReadCell, &[cell]) => self.load(I64, cell, field(CELL_VALUE)),
            (Operation::ReadArray, &[array, index]) => {
                let address = self.element_address(array, index, WORD);
                self.load(I64, address, field(ARRAY_ELEMENTS))
            }
            (Operation::ReadBytes(element), &[bytes, index]) => self.read_element(bytes, index, element, ty),
            (Operation::IndexString, &[text, index]) => self.read_element(text, index, Element::Word8, ty),
            (Operation::Length, &[object]) => self.load(I64, object, field(LENGTH)),
            (Operation::Same, &[left, right]) => self.truth(IntCC::Equal, left, right),
            (Operation::IsEvaluated, &[pointer]) => {
                let (header, tag) = (self.descriptor_of(pointer), self.tag_of(pointer));
                let either = self.builder.ins().select(tag, pointer, header);
                let (tag, zero) = (self.tag_of(either), self.word(0));
                self.truth(IntCC::NotEqual, tag, zero)
            }
            (Operation::IsFunction, &[pointer]) => {
                // The header of a thunk may be no descriptor.
                let (tag, header) = (self.tag_of(pointer), self.descriptor_of(pointer));
                let unevaluated = self.static_address(self.unit.black_hole);
                let descriptor = self.builder.ins().select(tag, header, unevaluated);
                let kind = self.load(I8, descriptor, offset_of!(Descriptor, kind) as i32);
                let function = self.builder.ins().iconst(I8, Kind::Function as i64);
                self.truth(IntCC::Equal, kind, function)
            }
            (operation, _) => self.arithmetic(operation, operands[0], operands[operands.len() - 1], ty),
        }
    }

    /// An operation that gives only the state token.
    fn command(&mut self, primitive: Primitive, operands: &[Value]) {
        match (primitive.operation, operands) {
            (Operation::Token, _) => {}
            (Operation::WriteCell, &[cell, value]) => {
                self.store(value, cell, field(CELL_VALUE));
                self.mark_dirty(cell);
            }
            (Operation::WriteArray, &[array, index, value]) => {
                let address = self.element_address(array, index, WORD);
                self.store(value, address, field(ARRAY_ELEMENTS));
                let length = self.load(I64, array, field(LENGTH));
                let cards = self.element_address(array, length, WORD);
                let number = self.builder.ins().ushr_imm_u(index, CARD_SHIFT as i64);
                let (card, set) = (self.builder.ins().iadd(cards, number), self.builder.ins().iconst(I8, 1));
                self.store(set, card, field(ARRAY_ELEMENTS));
                self.mark_dirty(array);
            }
            (Operation::WriteBytes(element), &[bytes, index, mut value]) => {
                if self.types(&[value]) == [I64] && element != Element::Word64 {
                    value = self.builder.ins().ireduce(element_type(element), value);
                }
                let address = self.element_address(bytes, index, element.size());
                self.store(value, address, field(BYTES_CONTENTS));
            }
            (Operation::OnLoop, _) => self.request(Request::OnLoop.with(0), operands),
            (Operation::Host(service), _) => {
                let request = self.unit.service(service);
                self.request(request, operands)
            }
            _ => unreachable!("`{}` has a result", primitive.name),
        }
    }

    fn new_cell(&mut self, contents: &Atom, is_weak: bool, next: &Continuation) -> Value {
        self.retain(next.with(contents.variable()));
        let size = CELL_WORDS + usize::from(is_weak);
        let descriptor = self.unit.statics.add_descriptor(Description::new(Kind::Cell, size, 1));
        let object = self.reserve_one(size, Object::Storage);
        let (header, value, set) =
            (self.static_address(descriptor), self.atoms(std::slice::from_ref(contents))[0], self.word(1));
        for (index, word) in
            [(0, header), (CELL_VALUE, value), (DIRTY, set), (CELL_INITIAL, value)].into_iter().take(size)
        {
            self.store(word, object, (index * WORD) as i32);
        }
        self.offset(object, OBJECT_TAG as i64)
    }

    fn new_object(&mut self, request: usize, operands: &[Value], next: &Continuation) -> Value {
        self.retain(next.with([]));
        self.safepoint(Clobber::Pointers, Call::to(Destination::Runtime), |this| this.request(request, operands));
        self.load_context(offset_of!(Context, operands))
    }

    /// The write barrier of cells and arrays.
    fn mark_dirty(&mut self, object: Value) {
        let is_dirty = self.load(I64, object, field(DIRTY));
        self.unless(is_dirty, |this| {
            let set = this.word(1);
            this.store(set, object, field(DIRTY));
            this.remember(object);
        });
    }

    fn read_element(&mut self, object: Value, index: Value, element: Element, ty: Type) -> Value {
        let address = self.element_address(object, index, element.size());
        if ty != I64 || element == Element::Word64 {
            return self.load(ty, address, field(BYTES_CONTENTS));
        }
        let narrow = self.load(element_type(element), address, field(BYTES_CONTENTS));
        self.widen(element, narrow)
    }

    pub fn element_address(&mut self, base: Value, index: Value, size: usize) -> Value {
        let distance = self.builder.ins().ishl_imm_u(index, i64::from(size.ilog2()));
        self.builder.ins().iadd(base, distance)
    }
}
