//! The primitives, one to a row: name, operands, results, operation and precondition.
//!
//! The host services have their rows in the runtime, in `host/table.rs`, since executables need them too.

use std::sync::LazyLock;

use stgc_rts::host::{Kind, Service, math::Math as M};

use super::Operation::{self, *};
use super::Precondition::{self, Divisor, Index, Size};
use super::{Comparison as C, Element as E, IntegerOperation as I, RealOperation as R, Row};
use crate::syntax::Rep::{self, *};

const fn row(name: &'static str, operands: &'static [Rep], results: &'static [Rep], operation: Operation) -> Row {
    Row { name, operands, results, operation, precondition: None }
}

impl Row {
    const fn needs(self, precondition: Precondition) -> Row {
        Row { precondition: Some(precondition), ..self }
    }
}

pub static TABLE: &[Row] = &[
    // Integers
    row("+#", &[Word, Word], &[Word], Integer(I::Add)),
    row("-#", &[Word, Word], &[Word], Integer(I::Subtract)),
    row("*#", &[Word, Word], &[Word], Integer(I::Multiply)),
    row("/#", &[Word, Word], &[Word], Integer(I::Divide)).needs(Divisor),
    row("%#", &[Word, Word], &[Word], Integer(I::Modulo)).needs(Divisor),
    row("quot#", &[Word, Word], &[Word], Integer(I::Quotient)).needs(Divisor),
    row("rem#", &[Word, Word], &[Word], Integer(I::Remainder)).needs(Divisor),
    row("quotUnsigned#", &[Word, Word], &[Word], Integer(I::QuotientUnsigned)).needs(Divisor),
    row("remUnsigned#", &[Word, Word], &[Word], Integer(I::RemainderUnsigned)).needs(Divisor),
    row("timesHigh#", &[Word, Word], &[Word], Integer(I::MultiplyHigh)),
    row("timesHighUnsigned#", &[Word, Word], &[Word], Integer(I::MultiplyHighUnsigned)),
    row("and#", &[Word, Word], &[Word], Integer(I::And)),
    row("or#", &[Word, Word], &[Word], Integer(I::Or)),
    row("xor#", &[Word, Word], &[Word], Integer(I::Xor)),
    row("shiftLeft#", &[Word, Word], &[Word], Integer(I::ShiftLeft)),
    row("shiftRight#", &[Word, Word], &[Word], Integer(I::ShiftRight)),
    row("shiftRightUnsigned#", &[Word, Word], &[Word], Integer(I::ShiftRightUnsigned)),
    row("popCount#", &[Word], &[Word], Integer(I::PopCount)),
    row("leadingZeros#", &[Word], &[Word], Integer(I::LeadingZeros)),
    row("trailingZeros#", &[Word], &[Word], Integer(I::TrailingZeros)),
    row("narrowInt8#", &[Word], &[Word], Narrow(E::Int8)),
    row("narrowWord8#", &[Word], &[Word], Narrow(E::Word8)),
    row("narrowInt16#", &[Word], &[Word], Narrow(E::Int16)),
    row("narrowWord16#", &[Word], &[Word], Narrow(E::Word16)),
    row("narrowInt32#", &[Word], &[Word], Narrow(E::Int32)),
    row("narrowWord32#", &[Word], &[Word], Narrow(E::Word32)),
    row("<#", &[Word, Word], &[Word], Compare(C::Less)),
    row("<=#", &[Word, Word], &[Word], Compare(C::LessOrEqual)),
    row("==#", &[Word, Word], &[Word], Compare(C::Equal)),
    row("/=#", &[Word, Word], &[Word], Compare(C::NotEqual)),
    row(">=#", &[Word, Word], &[Word], Compare(C::GreaterOrEqual)),
    row(">#", &[Word, Word], &[Word], Compare(C::Greater)),
    row("ltUnsigned#", &[Word, Word], &[Word], Compare(C::Below)),
    // Doubles
    row("+##", &[Double, Double], &[Double], Real(R::Add)),
    row("-##", &[Double, Double], &[Double], Real(R::Subtract)),
    row("*##", &[Double, Double], &[Double], Real(R::Multiply)),
    row("/##", &[Double, Double], &[Double], Real(R::Divide)),
    row("negateDouble#", &[Double], &[Double], Real(R::Negate)),
    row("absDouble#", &[Double], &[Double], Real(R::Absolute)),
    row("sqrtDouble#", &[Double], &[Double], Real(R::SquareRoot)),
    row("<##", &[Double, Double], &[Word], Compare(C::Less)),
    row("<=##", &[Double, Double], &[Word], Compare(C::LessOrEqual)),
    row("==##", &[Double, Double], &[Word], Compare(C::Equal)),
    row("/=##", &[Double, Double], &[Word], Compare(C::NotEqual)),
    row(">=##", &[Double, Double], &[Word], Compare(C::GreaterOrEqual)),
    row(">##", &[Double, Double], &[Word], Compare(C::Greater)),
    row("expDouble#", &[Double], &[Double], Math(M::Exp)),
    row("logDouble#", &[Double], &[Double], Math(M::Log)),
    row("sinDouble#", &[Double], &[Double], Math(M::Sin)),
    row("cosDouble#", &[Double], &[Double], Math(M::Cos)),
    row("tanDouble#", &[Double], &[Double], Math(M::Tan)),
    row("asinDouble#", &[Double], &[Double], Math(M::Asin)),
    row("acosDouble#", &[Double], &[Double], Math(M::Acos)),
    row("atanDouble#", &[Double], &[Double], Math(M::Atan)),
    row("sinhDouble#", &[Double], &[Double], Math(M::Sinh)),
    row("coshDouble#", &[Double], &[Double], Math(M::Cosh)),
    row("tanhDouble#", &[Double], &[Double], Math(M::Tanh)),
    row("asinhDouble#", &[Double], &[Double], Math(M::Asinh)),
    row("acoshDouble#", &[Double], &[Double], Math(M::Acosh)),
    row("atanhDouble#", &[Double], &[Double], Math(M::Atanh)),
    row("log1pDouble#", &[Double], &[Double], Math(M::Log1p)),
    row("expm1Double#", &[Double], &[Double], Math(M::Expm1)),
    row("powerDouble#", &[Double, Double], &[Double], Math(M::Power)),
    row("wordToDouble#", &[Word], &[Double], Convert),
    row("doubleToWord#", &[Double], &[Word], Convert),
    row("doubleToFloat#", &[Double], &[Float], Convert),
    row("bitsToDouble#", &[Word], &[Double], Reinterpret),
    row("doubleToBits#", &[Double], &[Word], Reinterpret),
    // Floats
    row("plusFloat#", &[Float, Float], &[Float], Real(R::Add)),
    row("minusFloat#", &[Float, Float], &[Float], Real(R::Subtract)),
    row("timesFloat#", &[Float, Float], &[Float], Real(R::Multiply)),
    row("divideFloat#", &[Float, Float], &[Float], Real(R::Divide)),
    row("negateFloat#", &[Float], &[Float], Real(R::Negate)),
    row("absFloat#", &[Float], &[Float], Real(R::Absolute)),
    row("sqrtFloat#", &[Float], &[Float], Real(R::SquareRoot)),
    row("ltFloat#", &[Float, Float], &[Word], Compare(C::Less)),
    row("leFloat#", &[Float, Float], &[Word], Compare(C::LessOrEqual)),
    row("eqFloat#", &[Float, Float], &[Word], Compare(C::Equal)),
    row("neFloat#", &[Float, Float], &[Word], Compare(C::NotEqual)),
    row("geFloat#", &[Float, Float], &[Word], Compare(C::GreaterOrEqual)),
    row("gtFloat#", &[Float, Float], &[Word], Compare(C::Greater)),
    row("expFloat#", &[Float], &[Float], Math(M::Exp)),
    row("logFloat#", &[Float], &[Float], Math(M::Log)),
    row("sinFloat#", &[Float], &[Float], Math(M::Sin)),
    row("cosFloat#", &[Float], &[Float], Math(M::Cos)),
    row("tanFloat#", &[Float], &[Float], Math(M::Tan)),
    row("asinFloat#", &[Float], &[Float], Math(M::Asin)),
    row("acosFloat#", &[Float], &[Float], Math(M::Acos)),
    row("atanFloat#", &[Float], &[Float], Math(M::Atan)),
    row("sinhFloat#", &[Float], &[Float], Math(M::Sinh)),
    row("coshFloat#", &[Float], &[Float], Math(M::Cosh)),
    row("tanhFloat#", &[Float], &[Float], Math(M::Tanh)),
    row("asinhFloat#", &[Float], &[Float], Math(M::Asinh)),
    row("acoshFloat#", &[Float], &[Float], Math(M::Acosh)),
    row("atanhFloat#", &[Float], &[Float], Math(M::Atanh)),
    row("log1pFloat#", &[Float], &[Float], Math(M::Log1p)),
    row("expm1Float#", &[Float], &[Float], Math(M::Expm1)),
    row("powerFloat#", &[Float, Float], &[Float], Math(M::Power)),
    row("wordToFloat#", &[Word], &[Float], Convert),
    row("floatToWord#", &[Float], &[Word], Convert),
    row("floatToDouble#", &[Float], &[Double], Convert),
    row("bitsToFloat#", &[Word], &[Float], Reinterpret),
    row("floatToBits#", &[Float], &[Word], Reinterpret),
    // Mutable objects and strings
    row("state#", &[], &[State], Token),
    row("newCell#", &[Pointer, State], &[State, Cell], NewCell),
    row("newWeakCell#", &[Pointer, State], &[State, Cell], NewCell),
    row("readCell#", &[Cell, State], &[State, Pointer], ReadCell),
    row("writeCell#", &[Cell, Pointer, State], &[State], WriteCell),
    row("sameCell#", &[Cell, Cell], &[Word], Same),
    row("newArray#", &[Word, Pointer, State], &[State, Array], NewArray).needs(Size),
    row("readArray#", &[Array, Word, State], &[State, Pointer], ReadArray).needs(Index),
    row("writeArray#", &[Array, Word, Pointer, State], &[State], WriteArray).needs(Index),
    row("copyArray#", &[Array, State], &[State, Array], Duplicate),
    row("lengthArray#", &[Array], &[Word], Length),
    row("sameArray#", &[Array, Array], &[Word], Same),
    row("newBytes#", &[Word, State], &[State, Bytes], NewBytes).needs(Size),
    row("copyBytes#", &[Bytes, State], &[State, Bytes], Duplicate),
    row("lengthBytes#", &[Bytes], &[Word], Length),
    row("sameBytes#", &[Bytes, Bytes], &[Word], Same),
    row("readInt8#", &[Bytes, Word, State], &[State, Word], ReadBytes(E::Int8)).needs(Index),
    row("readWord8#", &[Bytes, Word, State], &[State, Word], ReadBytes(E::Word8)).needs(Index),
    row("writeWord8#", &[Bytes, Word, Word, State], &[State], WriteBytes(E::Word8)).needs(Index),
    row("readInt16#", &[Bytes, Word, State], &[State, Word], ReadBytes(E::Int16)).needs(Index),
    row("readWord16#", &[Bytes, Word, State], &[State, Word], ReadBytes(E::Word16)).needs(Index),
    row("writeWord16#", &[Bytes, Word, Word, State], &[State], WriteBytes(E::Word16)).needs(Index),
    row("readInt32#", &[Bytes, Word, State], &[State, Word], ReadBytes(E::Int32)).needs(Index),
    row("readWord32#", &[Bytes, Word, State], &[State, Word], ReadBytes(E::Word32)).needs(Index),
    row("writeWord32#", &[Bytes, Word, Word, State], &[State], WriteBytes(E::Word32)).needs(Index),
    row("readWord#", &[Bytes, Word, State], &[State, Word], ReadBytes(E::Word64)).needs(Index),
    row("writeWord#", &[Bytes, Word, Word, State], &[State], WriteBytes(E::Word64)).needs(Index),
    row("readDouble#", &[Bytes, Word, State], &[State, Double], ReadBytes(E::Word64)).needs(Index),
    row("writeDouble#", &[Bytes, Word, Double, State], &[State], WriteBytes(E::Word64)).needs(Index),
    row("readFloat#", &[Bytes, Word, State], &[State, Float], ReadBytes(E::Word32)).needs(Index),
    row("writeFloat#", &[Bytes, Word, Float, State], &[State], WriteBytes(E::Word32)).needs(Index),
    row("lengthString#", &[String], &[Word], Length),
    row("indexString#", &[String, Word], &[Word], IndexString).needs(Index),
    // Control
    row("raise#", &[Pointer], &[], Raise),
    row("raiseAgain#", &[Pointer], &[], Raise),
    row("catch#", &[Pointer, Pointer, State], &[], Catch),
    row("onLoop#", &[Pointer, State], &[State], OnLoop),
    row("stuck#", &[String], &[], Stuck),
    row("divideByZero#", &[], &[], DivideByZero),
    row("isEvaluated#", &[Pointer], &[Word], IsEvaluated),
    row("isFunction#", &[Pointer], &[Word], IsFunction),
];

/// The rows that follow those of `TABLE`.
pub static SERVICES: LazyLock<Vec<Row>> = LazyLock::new(|| Service::all().map(service_row).collect());

fn service_row(service: Service) -> Row {
    let rep = |kind: &Kind| match kind {
        Kind::Word => Word,
        Kind::Double => Double,
        Kind::Float => Float,
        Kind::Bytes => Bytes,
        Kind::String => String,
        Kind::State => State,
    };
    let operands: Vec<Rep> = service.operands.iter().map(rep).collect();
    let token = (operands.contains(&State) && service.result != Kind::State).then_some(State);
    let results: Vec<Rep> = token.into_iter().chain([rep(&service.result)]).collect();
    row(service.name, operands.leak(), results.leak(), Host(service))
}
