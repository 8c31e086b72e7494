//! The primitives that are functions of numbers alone.

use std::cmp::Ordering;

use stgc_rts::host::math::IMPLEMENTATIONS;

use super::state::Value::{self, Double, Float, Word};
use crate::primitive::{Comparison, Element, IntegerOperation, Operation, Primitive, RealOperation};
use crate::syntax::{Atom, Literal, Rep};

/// The operands have the representations of the primitive's row, and meet its precondition.
pub fn compute<'p>(primitive: Primitive, operands: &[Value<'p>]) -> Value<'p> {
    let result = primitive.results[0];
    match (primitive.operation, operands[0], operands[operands.len() - 1]) {
        (Operation::Integer(operation), Word(x), Word(y)) => Word(integer(operation, x, y)),
        (Operation::Real(operation), Double(x), Double(y)) => Double(real(operation, x, y)),
        // A double has over twice the digits of a float, so rounding twice gives the same as rounding once.
        (Operation::Real(operation), Float(x), Float(y)) => Float(real(operation, x.into(), y.into()) as f32),
        (Operation::Math(function), Double(x), Double(y)) => Double((IMPLEMENTATIONS[function as usize].double)(x, y)),
        (Operation::Math(function), Float(x), Float(y)) => Float((IMPLEMENTATIONS[function as usize].float)(x, y)),
        (Operation::Compare(Comparison::Below), x, y) => Word((x.bits() < y.bits()).into()),
        (Operation::Compare(comparison), Word(x), Word(y)) => compare(comparison, x.partial_cmp(&y)),
        (Operation::Compare(comparison), Double(x), Double(y)) => compare(comparison, x.partial_cmp(&y)),
        (Operation::Compare(comparison), Float(x), Float(y)) => compare(comparison, x.partial_cmp(&y)),
        (Operation::Narrow(element), Word(x), _) => Word(narrow(element, x)),
        (Operation::Convert, x, _) => convert(x, result),
        (Operation::Reinterpret, Double(x), _) if x.is_nan() => Word(0x7ff8 << 48),
        (Operation::Reinterpret, Float(x), _) if x.is_nan() => Word(0x7fc0 << 16),
        (Operation::Reinterpret, x, _) => Value::from_bits(result, x.bits()),
        _ => unreachable!("`{}` is not arithmetic", primitive.name),
    }
}

/// The result of arithmetic on literals, for the optimiser. It leaves alone what could differ between targets.
pub fn fold(primitive: Primitive, operands: &[Atom]) -> Option<Literal> {
    use Operation::*;
    if !matches!(primitive.operation, Integer(_) | Real(_) | Compare(_) | Narrow(_) | Convert | Reinterpret) {
        return None;
    }
    let values = operands
        .iter()
        .map(|operand| if let Atom::Literal(literal) = operand { Some(Value::from(literal)) } else { None });
    let values: Vec<Value> = values.collect::<Option<_>>()?;
    match (primitive.precondition.is_none() || values[1].bits() != 0).then(|| compute(primitive, &values))? {
        Word(value) => Some(Literal::Word(value)),
        Double(value) if !value.is_nan() => Some(Literal::Double(value)),
        Float(value) if !value.is_nan() => Some(Literal::Float(value)),
        _ => None,
    }
}

fn integer(operation: IntegerOperation, x: i64, y: i64) -> i64 {
    use IntegerOperation::*;
    let rounds_down = || x.wrapping_rem(y) != 0 && (x < 0) != (y < 0);
    match operation {
        Add => x.wrapping_add(y),
        Subtract => x.wrapping_sub(y),
        Multiply => x.wrapping_mul(y),
        Divide => x.wrapping_div(y) - i64::from(rounds_down()),
        Modulo => x.wrapping_rem(y) + if rounds_down() { y } else { 0 },
        Quotient => x.wrapping_div(y),
        Remainder => x.wrapping_rem(y),
        QuotientUnsigned => (x as u64 / y as u64) as i64,
        RemainderUnsigned => (x as u64 % y as u64) as i64,
        MultiplyHigh => ((i128::from(x) * i128::from(y)) >> 64) as i64,
        MultiplyHighUnsigned => ((u128::from(x as u64) * u128::from(y as u64)) >> 64) as i64,
        And => x & y,
        Or => x | y,
        Xor => x ^ y,
        ShiftLeft => x.wrapping_shl(y as u32),
        ShiftRight => x.wrapping_shr(y as u32),
        ShiftRightUnsigned => (x as u64).wrapping_shr(y as u32) as i64,
        PopCount => x.count_ones().into(),
        LeadingZeros => x.leading_zeros().into(),
        TrailingZeros => x.trailing_zeros().into(),
    }
}

fn real(operation: RealOperation, x: f64, y: f64) -> f64 {
    match operation {
        RealOperation::Add => x + y,
        RealOperation::Subtract => x - y,
        RealOperation::Multiply => x * y,
        RealOperation::Divide => x / y,
        RealOperation::Negate => -x,
        RealOperation::Absolute => x.abs(),
        RealOperation::SquareRoot => x.sqrt(),
    }
}

/// `order` is `None` where an operand is NaN.
fn compare<'p>(comparison: Comparison, order: Option<Ordering>) -> Value<'p> {
    let holds = match comparison {
        Comparison::Less | Comparison::Below => order.is_some_and(Ordering::is_lt),
        Comparison::LessOrEqual => order.is_some_and(Ordering::is_le),
        Comparison::Equal => order.is_some_and(Ordering::is_eq),
        Comparison::NotEqual => order.is_none_or(Ordering::is_ne),
        Comparison::GreaterOrEqual => order.is_some_and(Ordering::is_ge),
        Comparison::Greater => order.is_some_and(Ordering::is_gt),
    };
    Word(holds.into())
}

pub fn narrow(element: Element, x: i64) -> i64 {
    let spare = 64 - 8 * element.size();
    if element.is_signed() { x << spare >> spare } else { ((x as u64) << spare >> spare) as i64 }
}

fn convert<'p>(value: Value<'p>, to: Rep) -> Value<'p> {
    match (value, to) {
        (Word(x), Rep::Double) => Double(x as f64),
        (Word(x), Rep::Float) => Float(x as f32),
        (Double(x), Rep::Word) => Word(x as i64),
        (Double(x), Rep::Float) => Float(x as f32),
        (Float(x), Rep::Word) => Word(x as i64),
        (Float(x), Rep::Double) => Double(x.into()),
        _ => unreachable!("the table has no other conversion"),
    }
}
