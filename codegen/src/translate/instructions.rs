//! Short names for the few sequences of instructions that everything else is made of.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F32, F64, I32, I64};
use cranelift_codegen::ir::*;
use cranelift_codegen::isa::CallConv;
use stgc_rts::insight::places::TailCall;
use stgc_rts::layout::{Context, TAG_MASK, WORD};

use super::Translator;
use crate::statics::{Datum, Section};
use crate::unit::Routine;

/// The namespaces of `cranelift-module`.
const FUNCTIONS: u32 = 0;
const DATA: u32 = 1;

fn signature(convention: CallConv, parameters: &[Type], results: &[Type]) -> Signature {
    let [params, returns] = [parameters, results].map(|types| types.iter().map(|ty| AbiParam::new(*ty)).collect());
    Signature { params, returns, call_conv: convention }
}

fn block_arguments(values: &[Value]) -> Vec<BlockArg> {
    values.iter().map(|value| BlockArg::Value(*value)).collect()
}

/// What a call goes to.
#[derive(Clone)]
pub enum Callee {
    Routine(Routine),
    /// The entry of a thunk.
    Thunk(Value),
    Address(Value),
}

impl Translator<'_, '_> {
    /// Starts the routine, and gives its parameters.
    pub fn begin(&mut self, convention: CallConv, parameters: &[Type], results: &[Type]) -> Vec<Value> {
        self.builder.func.signature = signature(convention, parameters, results);
        let entry = self.block_with(parameters);
        self.switch_to(entry)
    }

    pub fn block_with(&mut self, parameters: &[Type]) -> Block {
        let block = self.builder.create_block();
        parameters.iter().for_each(|ty| _ = self.builder.append_block_param(block, *ty));
        block
    }

    pub fn switch_to(&mut self, block: Block) -> Vec<Value> {
        self.builder.switch_to_block(block);
        self.builder.block_params(block).into()
    }

    pub fn jump(&mut self, block: Block, values: &[Value]) {
        self.builder.ins().jump(block, &block_arguments(values));
    }

    /// Jumps if `condition` is not zero, and otherwise goes on in a new block, which it gives.
    pub fn jump_if(&mut self, condition: Value, block: Block, values: &[Value]) -> Block {
        let next = self.builder.create_block();
        self.builder.ins().brif(condition, block, &block_arguments(values), next, &[]);
        self.builder.switch_to_block(next);
        next
    }

    /// Does `rare`, out of line, unless `condition` holds. It may not change where variables are.
    pub fn unless(&mut self, condition: Value, rare: impl FnOnce(&mut Self)) {
        let after = self.builder.create_block();
        let aside = self.jump_if(condition, after, &[]);
        self.builder.set_cold_block(aside);
        rare(self);
        self.jump(after, &[]);
        self.builder.switch_to_block(after);
    }

    pub fn return_(&mut self, values: &[Value]) {
        self.builder.ins().return_(values);
    }

    /// Ends a path that a well-typed program never takes.
    pub fn unreachable(&mut self) {
        self.builder.ins().trap(TrapCode::unwrap_user(1));
    }

    pub fn types(&self, values: &[Value]) -> Vec<Type> {
        values.iter().map(|value| self.builder.func.dfg.value_type(*value)).collect()
    }

    pub fn word(&mut self, value: i64) -> Value {
        self.builder.ins().iconst(I64, value)
    }

    pub fn offset(&mut self, value: Value, offset: i64) -> Value {
        if offset == 0 { value } else { self.builder.ins().iadd_imm_s(value, offset) }
    }

    pub fn compare(&mut self, condition: IntCC, value: Value, constant: i64) -> Value {
        self.builder.ins().icmp_imm_s(condition, value, constant)
    }

    pub fn tag_of(&mut self, pointer: Value) -> Value {
        self.builder.ins().band_imm_s(pointer, TAG_MASK as i64)
    }

    /// The descriptor of an evaluated object whose tag is not known.
    pub fn descriptor_of(&mut self, pointer: Value) -> Value {
        let object = self.builder.ins().band_imm_s(pointer, !TAG_MASK as i64);
        self.load(I64, object, 0)
    }

    pub fn load(&mut self, ty: Type, address: Value, offset: i32) -> Value {
        self.builder.ins().load(ty, MemFlagsData::trusted(), address, offset)
    }

    pub fn load_u32(&mut self, address: Value, offset: usize) -> Value {
        self.builder.ins().uload32(MemFlagsData::trusted(), address, offset as i32)
    }

    pub fn store(&mut self, value: Value, address: Value, offset: i32) {
        self.builder.ins().store(MemFlagsData::trusted(), value, address, offset);
    }

    pub fn address(&mut self, section: Section, offset: usize) -> Value {
        let function = &mut *self.builder.func;
        let symbol = *self.symbols.entry((section, offset)).or_insert_with(|| {
            let name = ExternalName::user(
                function.declare_imported_user_function(UserExternalName::new(DATA, section as u32)),
            );
            let offset = (offset as i64).into();
            function.create_global_value(GlobalValueData::Symbol { name, offset, colocated: true, tls: false })
        });
        self.builder.ins().symbol_value(I64, symbol)
    }

    pub fn static_address(&mut self, offset: usize) -> Value {
        self.address(Section::Statics, offset)
    }

    pub fn constant(&mut self, datum: Datum, ty: Type) -> Value {
        match (datum, ty) {
            (Datum::Bits(bits), F64) => self.builder.ins().f64const(f64::from_bits(bits)),
            (Datum::Bits(bits), F32) => self.builder.ins().f32const(f32::from_bits(bits as u32)),
            (Datum::Bits(bits), _) => self.word(bits as i64),
            (Datum::Address(section, offset), _) => self.address(section, offset),
            (Datum::Code(_) | Datum::Service(_), _) => unreachable!("no atom is the address of code"),
        }
    }

    pub fn load_context(&mut self, field: usize) -> Value {
        let context = self.static_address(0);
        self.load(I64, context, field as i32)
    }

    pub fn store_context(&mut self, field: usize, value: Value) {
        let context = self.static_address(0);
        self.store(value, context, field as i32);
    }

    /// The address of the overflow area, which has at least so many words.
    pub fn overflow_area(&mut self, words: usize) -> Value {
        self.unit.overflow_words = self.unit.overflow_words.max(words);
        self.address(Section::Overflow, 0)
    }

    pub fn store_overflow(&mut self, values: &[Value]) {
        if !values.is_empty() {
            let area = self.overflow_area(values.len());
            values.iter().enumerate().for_each(|(index, value)| self.store(*value, area, (index * WORD) as i32));
        }
    }

    pub fn load_overflow(&mut self, index: usize, ty: Type) -> Value {
        let area = self.overflow_area(index + 1);
        self.load(ty, area, (index * WORD) as i32)
    }

    pub fn bits_of(&mut self, value: Value) -> Value {
        match self.builder.func.dfg.value_type(value) {
            F64 => self.builder.ins().bitcast(I64, MemFlagsData::new(), value),
            F32 => {
                let bits = self.builder.ins().bitcast(I32, MemFlagsData::new(), value);
                self.builder.ins().uextend(I64, bits)
            }
            _ => value,
        }
    }

    pub fn with_bits(&mut self, ty: Type, bits: Value) -> Value {
        let bits = if ty == F32 { self.builder.ins().ireduce(I32, bits) } else { bits };
        if ty == I64 { bits } else { self.builder.ins().bitcast(ty, MemFlagsData::new(), bits) }
    }

    fn import(&mut self, routine: Routine, signature: SigRef) -> FuncRef {
        let name = UserExternalName::new(FUNCTIONS, self.unit.routine(routine).as_u32());
        let name = ExternalName::user(self.builder.func.declare_imported_user_function(name));
        self.builder.import_function(ExtFuncData { name, signature, colocated: true, patchable: false })
    }

    pub fn routine_address(&mut self, routine: Routine) -> Value {
        let signature = self.builder.import_signature(Signature::new(CallConv::Tail));
        let function = self.import(routine, signature);
        self.builder.ins().func_addr(I64, function)
    }

    /// A call that is no safepoint.
    pub fn plain_call(
        &mut self,
        convention: CallConv,
        callee: Callee,
        arguments: &[Value],
        results: &[Type],
    ) -> Vec<Value> {
        let signature = self.builder.import_signature(signature(convention, &self.types(arguments), results));
        let call = match callee {
            Callee::Thunk(address) | Callee::Address(address) => {
                self.builder.ins().call_indirect(signature, address, arguments)
            }
            Callee::Routine(routine) => {
                let function = self.import(routine, signature);
                self.builder.ins().call(function, arguments)
            }
        };
        self.builder.inst_results(call).into()
    }

    pub fn tail_call(&mut self, callee: Callee, arguments: &[Value]) {
        let call = TailCall { callee: self.destination(&callee), site: self.unit.atlas.site(self.site) };
        self.tail_calls.push(call);
        let signature = signature(CallConv::Tail, &self.types(arguments), self.results.unwrap_or(&[I64]));
        let signature = self.builder.import_signature(signature);
        match callee {
            Callee::Thunk(address) | Callee::Address(address) => {
                self.builder.ins().return_call_indirect(signature, address, arguments)
            }
            Callee::Routine(routine) => {
                let function = self.import(routine, signature);
                self.builder.ins().return_call(function, arguments)
            }
        };
    }

    /// Makes a request of the runtime. Unless `safepoint` is round this, it may neither collect nor raise.
    pub fn request(&mut self, request: usize, operands: &[Value]) {
        let context = self.static_address(0);
        for (index, operand) in operands.iter().enumerate() {
            let bits = self.bits_of(*operand);
            self.store(bits, context, (offset_of!(Context, operands) + index * WORD) as i32);
        }
        let stub = self.load(I64, context, offset_of!(Context, request_stub) as i32);
        let request = self.word(request as i64);
        self.plain_call(CallConv::PreserveAll, Callee::Address(stub), &[context, request], &[]);
    }
}
