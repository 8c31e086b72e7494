//! The primitives that are functions of numbers alone.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F32, F64, I64};
use cranelift_codegen::ir::{InstBuilder, InstructionData, Opcode, Type, Value};
use stgc_rts::host::math::Implementation;
use stgc_rts::insight::places::Callee as Destination;
use stgc_rts::layout::Context;
use stgc_stg::primitive::{Comparison, Element, IntegerOperation, Operation, RealOperation};

use super::Translator;
use super::instructions::Callee;
use super::marks::Call;
use super::primitive::element_type;

impl Translator<'_, '_> {
    /// An operation of one operand has it as both `x` and `y`.
    pub fn arithmetic(&mut self, operation: Operation, x: Value, y: Value, result: Type) -> Value {
        let operand = self.builder.func.dfg.value_type(x);
        match operation {
            Operation::Integer(operation) => self.integer(operation, x, y),
            Operation::Real(operation) => self.real(operation, x, y),
            Operation::Math(function) => {
                let width =
                    if result == F64 { offset_of!(Implementation, double) } else { offset_of!(Implementation, float) };
                let code = self
                    .load_context(offset_of!(Context, math) + function as usize * size_of::<Implementation>() + width);
                let call = Call::to(Destination::Foreign);
                self.marked(call, |this| this.plain_call(this.foreign, Callee::Address(code), &[x, y], &[result])[0])
            }
            Operation::Compare(comparison) => self.comparison(comparison, x, y, operand),
            Operation::Narrow(element) => {
                let narrow = self.builder.ins().ireduce(element_type(element), x);
                self.widen(element, narrow)
            }
            Operation::Convert => match (operand, result) {
                (I64, _) => self.builder.ins().fcvt_from_sint(result, x),
                (_, I64) => self.builder.ins().fcvt_to_sint_sat(result, x),
                (_, F32) => self.builder.ins().fdemote(result, x),
                _ => self.builder.ins().fpromote(result, x),
            },
            Operation::Reinterpret if operand == I64 => self.with_bits(result, x),
            Operation::Reinterpret => {
                let is_nan = self.builder.ins().fcmp(FloatCC::Unordered, x, x);
                let (bits, canonical) =
                    (self.bits_of(x), self.word(if operand == F64 { 0x7ff8 << 48 } else { 0x7fc0 << 16 }));
                self.builder.ins().select(is_nan, canonical, bits)
            }
            _ => unreachable!("{operation:?} is not arithmetic"),
        }
    }

    fn integer(&mut self, operation: IntegerOperation, x: Value, y: Value) -> Value {
        use IntegerOperation::*;
        let at = self.builder.ins();
        match operation {
            Add => at.iadd(x, y),
            Subtract => at.isub(x, y),
            Multiply => at.imul(x, y),
            QuotientUnsigned => at.udiv(x, y),
            RemainderUnsigned => at.urem(x, y),
            MultiplyHigh => at.smulhi(x, y),
            MultiplyHighUnsigned => at.umulhi(x, y),
            And => at.band(x, y),
            Or => at.bor(x, y),
            Xor => at.bxor(x, y),
            ShiftLeft => at.ishl(x, y),
            ShiftRight => at.sshr(x, y),
            ShiftRightUnsigned => at.ushr(x, y),
            PopCount => at.popcnt(x),
            LeadingZeros => at.clz(x),
            TrailingZeros => at.ctz(x),
            Remainder => self.remainder(x, y),
            Quotient => self.quotient(x, y),
            Divide | Modulo => self.rounding_down(operation == Divide, x, y),
        }
    }

    /// Multiplies by the reciprocal, as Granlund and Montgomery do. The divisor is at least 2.
    fn constant_quotient(&mut self, x: Value, divisor: u64) -> Value {
        let bits = divisor.next_power_of_two().ilog2();
        let factor = self.word(((1_u128 << (63 + bits)) / u128::from(divisor) + 1) as i64);
        let high = self.builder.ins().smulhi(x, factor);
        let scaled = self.builder.ins().iadd(high, x);
        let below = self.builder.ins().sshr_imm_u(scaled, i64::from(bits - 1));
        let sign = self.builder.ins().sshr_imm_u(x, 63);
        self.builder.ins().isub(below, sign)
    }

    fn remainder(&mut self, x: Value, y: Value) -> Value {
        let Some(divisor @ 2..) = self.known_word(y) else { return self.builder.ins().srem(x, y) };
        let quotient = self.constant_quotient(x, divisor as u64);
        let product = self.builder.ins().imul(quotient, y);
        self.builder.ins().isub(x, product)
    }

    /// The least integer over -1 would trap.
    fn quotient(&mut self, x: Value, y: Value) -> Value {
        if let Some(divisor @ 2..) = self.known_word(y) {
            return self.constant_quotient(x, divisor as u64);
        }
        let (done, negated) = (self.block_with(&[I64]), self.builder.ins().ineg(x));
        let is_negation = self.compare(IntCC::Equal, y, -1);
        self.jump_if(is_negation, done, &[negated]);
        let quotient = self.builder.ins().sdiv(x, y);
        self.jump(done, &[quotient]);
        self.switch_to(done)[0]
    }

    fn rounding_down(&mut self, wants_quotient: bool, x: Value, y: Value) -> Value {
        let divisor = self.known_word(y).filter(|divisor| *divisor > 0);
        match divisor.filter(|divisor| divisor.count_ones() == 1) {
            Some(power) if wants_quotient => return self.builder.ins().sshr_imm_u(x, i64::from(power.ilog2())),
            Some(power) => return self.builder.ins().band_imm_s(x, power - 1),
            None => {}
        }
        let quotient = self.quotient(x, y);
        let product = self.builder.ins().imul(quotient, y);
        let remainder = self.builder.ins().isub(x, product);
        // This is -1 where the remainder is not zero and has the other sign than the divisor, and else 0.
        let mut signs = remainder;
        if divisor.is_none() {
            let differing = self.builder.ins().bxor(remainder, y);
            signs = self.builder.ins().select(remainder, differing, remainder);
        }
        let correction = self.builder.ins().sshr_imm_u(signs, 63);
        if wants_quotient {
            return self.builder.ins().iadd(quotient, correction);
        }
        let addend = self.builder.ins().band(y, correction);
        self.builder.ins().iadd(remainder, addend)
    }

    fn known_word(&self, value: Value) -> Option<i64> {
        let graph = &self.builder.func.dfg;
        match graph.insts[graph.value_def(value).inst()?] {
            InstructionData::UnaryImm { opcode: Opcode::Iconst, imm } => Some(imm.bits()),
            _ => None,
        }
    }

    fn real(&mut self, operation: RealOperation, x: Value, y: Value) -> Value {
        let at = self.builder.ins();
        match operation {
            RealOperation::Add => at.fadd(x, y),
            RealOperation::Subtract => at.fsub(x, y),
            RealOperation::Multiply => at.fmul(x, y),
            RealOperation::Divide => at.fdiv(x, y),
            RealOperation::Negate => at.fneg(x),
            RealOperation::Absolute => at.fabs(x),
            RealOperation::SquareRoot => at.sqrt(x),
        }
    }

    fn comparison(&mut self, comparison: Comparison, x: Value, y: Value, operand: Type) -> Value {
        let (integer, real) = match comparison {
            Comparison::Less => (IntCC::SignedLessThan, FloatCC::LessThan),
            Comparison::LessOrEqual => (IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual),
            Comparison::Equal => (IntCC::Equal, FloatCC::Equal),
            Comparison::NotEqual => (IntCC::NotEqual, FloatCC::NotEqual),
            Comparison::GreaterOrEqual => (IntCC::SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual),
            Comparison::Greater => (IntCC::SignedGreaterThan, FloatCC::GreaterThan),
            Comparison::Below => (IntCC::UnsignedLessThan, FloatCC::LessThan),
        };
        if operand == I64 {
            return self.truth(integer, x, y);
        }
        let holds = self.builder.ins().fcmp(real, x, y);
        self.builder.ins().uextend(I64, holds)
    }

    /// `1#` or `0#`
    pub fn truth(&mut self, condition: IntCC, x: Value, y: Value) -> Value {
        let holds = self.builder.ins().icmp(condition, x, y);
        self.builder.ins().uextend(I64, holds)
    }

    pub fn widen(&mut self, element: Element, narrow: Value) -> Value {
        let at = self.builder.ins();
        if element.is_signed() { at.sextend(I64, narrow) } else { at.uextend(I64, narrow) }
    }
}
