//! `allocate`: one heap check for a run of `let`s and the constructor that ends it, and then their fields.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{InstBuilder, Value, types::I64};
use rustc_hash::FxHashMap;
use stgc_rts::insight::places::{self, Allocation, Callee as Destination};
use stgc_rts::layout::{Context, Request, WORD};
use stgc_stg::syntax::*;

use super::Translator;
use super::expression::Continuation;
use super::frame::Clobber;
use super::marks::Call;
use crate::shape::Shape;

/// Objects that are allocated together.
#[derive(Default)]
struct Batch {
    /// Each with its offset.
    objects: Vec<(usize, Object)>,
    bytes: usize,
    /// In order of binding, with an index beside it.
    variables: Vec<Var>,
    pointers: FxHashMap<Var, Pointer>,
}

struct Object {
    descriptor: usize,
    shape: Shape,
    fields: Vec<Atom>,
    kind: places::Object,
    site: Site,
}

/// An offset with its tag.
#[derive(Clone, Copy)]
enum Pointer {
    Fresh(usize),
    Static(usize),
}

impl Batch {
    fn add(&mut self, object: Object, tag: usize) -> Pointer {
        let offset = self.bytes;
        self.bytes += object.shape.bytes();
        self.objects.push((offset, object));
        Pointer::Fresh(offset + tag)
    }
}

impl<'p> Translator<'_, 'p> {
    pub fn allocate_run(&mut self, first: &'p Group, next: &Continuation) {
        if let Some(rest) = self.allocate_groups(first, next) {
            self.expression(rest, next);
        }
    }

    /// Gives the expression after the run, unless that was a constructor.
    #[inline(never)]
    fn allocate_groups(&mut self, first: &'p Group, next: &Continuation) -> Option<&'p Expr> {
        self.retain(next.with(self.facts.free.of_let(first).iter().copied()));
        let (mut batch, mut group) = (Batch::default(), first);
        loop {
            for binding in group.bindings.iter().filter(|binding| self.facts.free.is_used(binding.variable)) {
                let pointer = self.plan_closure(&mut batch, binding);
                batch.variables.push(binding.variable);
                batch.pointers.insert(binding.variable, pointer);
            }
            let Expr::Let(inner) = &group.body else { break };
            group = inner;
        }
        if let Expr::Construct(con, fields, site) = &group.body {
            let pointer = self.plan_constructor(&mut batch, *con, fields, *site);
            let base = self.fill(&batch);
            let value = self.materialise(pointer, base);
            self.deliver(Some(vec![value]), next);
            return None;
        }
        let base = self.fill(&batch);
        for variable in &batch.variables {
            let value = self.materialise(batch.pointers[variable], base);
            self.define(*variable, value);
        }
        Some(&group.body)
    }

    /// `return-constructor`
    pub fn construct(&mut self, con: Con, fields: &[Atom], site: Site, next: &Continuation) -> Value {
        self.retain(next.with(fields.iter().filter_map(Atom::variable)));
        let mut batch = Batch::default();
        let pointer = self.plan_constructor(&mut batch, con, fields, site);
        let base = self.fill(&batch);
        self.materialise(pointer, base)
    }

    fn plan_closure(&mut self, batch: &mut Batch, binding: &Binding) -> Pointer {
        let site = self.facts.program.tables.variables[binding.variable].site;
        if let Form::Constructor(con, fields) = binding.form() {
            return self.plan_constructor(batch, con, fields, binding.body.site().unwrap_or(site));
        }
        let shape = self.facts.shape(binding);
        let fields = self.facts.captured(binding.variable).map(Atom::Var).collect();
        let kind = if binding.is_value() { places::Object::Function } else { places::Object::Thunk };
        let descriptor = self.unit.descriptor(binding, &shape);
        batch.add(Object { descriptor, shape, fields, kind, site }, self.facts.tag(binding))
    }

    fn plan_constructor(&mut self, batch: &mut Batch, con: Con, fields: &[Atom], site: Site) -> Pointer {
        if let Some(offset) = self.unit.literal_constructor(con, fields) {
            return Pointer::Static(offset);
        }
        let shape = self.facts.constructor_shape(con);
        let descriptor = self.unit.constructor_descriptor(con, &shape, None);
        let kind = self.unit.atlas.constructor(con);
        batch.add(Object { descriptor, shape, fields: fields.into(), kind, site }, self.facts.constructor_tag(con))
    }

    /// Allocates and initialises the objects, and gives the address of the first.
    fn fill(&mut self, batch: &Batch) -> Option<Value> {
        self.place(batch.objects.last()?.1.site);
        let objects = batch.objects.iter().map(|(_, Object { shape, kind, site, .. })| Allocation {
            words: shape.words as u32,
            site: self.unit.atlas.site(Some(*site)),
            object: *kind,
        });
        let objects = objects.collect();
        let base = self.reserve(objects);
        for (offset, Object { descriptor, shape, fields, .. }) in &batch.objects {
            let header = self.static_address(*descriptor);
            self.store(header, base, *offset as i32);
            for (field, position) in fields.iter().zip(&shape.offsets) {
                let value = match field.variable().and_then(|variable| batch.pointers.get(&variable)) {
                    Some(pointer) => Some(self.materialise(*pointer, Some(base))),
                    None => self.atom(field),
                };
                if let (Some(value), Some(position)) = (value, position) {
                    self.store(value, base, *offset as i32 + position);
                }
            }
        }
        Some(base)
    }

    fn materialise(&mut self, pointer: Pointer, base: Option<Value>) -> Value {
        match pointer {
            Pointer::Fresh(offset) => self.offset(base.expect("the batch is not empty"), offset as i64),
            Pointer::Static(offset) => self.static_address(offset),
        }
    }

    pub fn reserve_one(&mut self, words: usize, object: places::Object) -> Value {
        let site = self.unit.atlas.site(self.site);
        self.reserve(vec![Allocation { words: words as u32, site, object }])
    }

    /// The heap check. All that is in `locals` is a root.
    fn reserve(&mut self, objects: Vec<Allocation>) -> Value {
        let bytes = objects.iter().map(|object| object.words as usize * WORD).sum::<usize>();
        self.unit.largest_allocation = self.unit.largest_allocation.max(bytes);
        let lower = |this: &mut Self| {
            let heap_pointer = this.builder.ins().get_pinned_reg(I64);
            this.offset(heap_pointer, -(bytes as i64))
        };
        let merge = self.open_merge(Clobber::Pointers);
        let (base, limit) = (lower(self), self.load_context(offset_of!(Context, heap_limit)));
        let fits = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, base, limit);
        let arguments = self.bring(&merge, base);
        let collect = self.jump_if(fits, merge.block, &arguments);
        self.builder.set_cold_block(collect);
        let call = Call { objects, ..Call::to(Destination::Runtime) };
        self.safepoint(Clobber::Pointers, call, |this| this.request(Request::Collect.with(bytes), &[]));
        let base = lower(self);
        let base = self.close_merge(merge, base);
        self.builder.ins().set_pinned_reg(base);
        base
    }
}
