//! Arithmetic by the primitive's name, so that a wrong row in the table of primitives shows too.
//!
//! Integers are computed exactly and then wrapped, which is not how the machine or native code do it.

use stgc_rts::system::{acosh, acoshf, asinh, asinhf, atanh, atanhf};

use super::rules::Atomic::{self, Double, Float, Word};

/// The operands are of the right kinds. There is no result for a division by zero.
pub fn compute<'p>(name: &str, operands: &[Atomic<'p>]) -> Option<Atomic<'p>> {
    let name = name.trim_end_matches('#');
    Some(match (*operands.first()?, *operands.last()?) {
        (Word(x), _) if name == "wordToDouble" => Double(x as f64),
        (Word(x), _) if name == "wordToFloat" => Float(x as f32),
        (Word(x), _) if name == "bitsToDouble" => Double(f64::from_bits(x as u64)),
        (Word(x), _) if name == "bitsToFloat" => Float(f32::from_bits(x as u32)),
        (Word(x), Word(y)) => Word(integer(name, x.into(), y.into())? as i64),
        (Double(x), Double(y)) => double(name.trim_end_matches("Double"), name, x, y),
        (Float(x), Float(y)) => float(name.trim_end_matches("Float"), name, x, y),
        _ => unreachable!("`{name}#` is not arithmetic"),
    })
}

fn integer(name: &str, x: i128, y: i128) -> Option<i128> {
    let low = |value: i128, bits: u32| value.rem_euclid(1 << bits);
    let signed = |bits: u32| low(x + (1 << (bits - 1)), bits) - (1 << (bits - 1));
    let floor = || (x * y.signum()).checked_div_euclid(y.abs());
    let is_set = |bit: &i128| x >> bit & 1 == 1;
    Some(match name {
        "+" => x + y,
        "-" => x - y,
        "*" => x * y,
        "/" => floor()?,
        "%" => x - floor()? * y,
        "quot" => x.checked_div(y)?,
        "rem" => x.checked_rem(y)?,
        "quotUnsigned" => low(x, 64).checked_div(low(y, 64))?,
        "remUnsigned" => low(x, 64).checked_rem(low(y, 64))?,
        "timesHigh" => (x * y) >> 64,
        "timesHighUnsigned" => low(x, 64).wrapping_mul(low(y, 64)) >> 64,
        "and" => x & y,
        "or" => x | y,
        "xor" => x ^ y,
        "shiftLeft" => x << low(y, 6),
        "shiftRight" => x >> low(y, 6),
        "shiftRightUnsigned" => low(x, 64) >> low(y, 6),
        "popCount" => (0..64).filter(is_set).count() as i128,
        "leadingZeros" => (0..64).rev().find(is_set).map_or(64, |bit| 63 - bit),
        "trailingZeros" => (0..64).find(is_set).unwrap_or(64),
        "narrowInt8" => signed(8),
        "narrowInt16" => signed(16),
        "narrowInt32" => signed(32),
        "narrowWord8" => low(x, 8),
        "narrowWord16" => low(x, 16),
        "narrowWord32" => low(x, 32),
        "ltUnsigned" => (low(x, 64) < low(y, 64)).into(),
        _ => compare(name, x, y).into(),
    })
}

fn compare<T: PartialOrd>(name: &str, x: T, y: T) -> bool {
    match name {
        "<" | "lt" => x < y,
        "<=" | "le" => x <= y,
        "==" | "eq" => x == y,
        "/=" | "ne" => x != y,
        ">=" | "ge" => x >= y,
        ">" | "gt" => x > y,
        _ => unreachable!("the natural semantics has no `{name}#`"),
    }
}

macro_rules! reals {
    ($($function:ident: $real:ty => $wrap:ident, $nan:literal, $asinh:ident, $acosh:ident, $atanh:ident;)*) => {$(
        fn $function<'p>(stem: &str, name: &str, x: $real, y: $real) -> Atomic<'p> {
            $wrap(match stem {
                "+" | "plus" => x + y,
                "-" | "minus" => x - y,
                "*" | "times" => x * y,
                "/" | "divide" => x / y,
                "negate" => -x,
                "abs" => x.abs(),
                "sqrt" => x.sqrt(),
                "exp" => x.exp(),
                "log" => x.ln(),
                "sin" => x.sin(),
                "cos" => x.cos(),
                "tan" => x.tan(),
                "asin" => x.asin(),
                "acos" => x.acos(),
                "atan" => x.atan(),
                "sinh" => x.sinh(),
                "cosh" => x.cosh(),
                "tanh" => x.tanh(),
                "asinh" => $asinh(x),
                "acosh" => $acosh(x),
                "atanh" => $atanh(x),
                "log1p" => x.ln_1p(),
                "expm1" => x.exp_m1(),
                "power" => x.powf(y),
                _ if name.ends_with("ToWord") => return Word(x as i64),
                _ if name.ends_with("ToFloat") => return Float(x as f32),
                _ if name.ends_with("ToDouble") => return Double(x as f64),
                _ if name.ends_with("ToBits") => return Word(if x.is_nan() { $nan } else { x.to_bits() as i64 }),
                _ => return Word(compare(stem, x, y).into()),
            })
        }
    )*};
}

reals! {
    double: f64 => Double, 0x7ff8_0000_0000_0000, asinh, acosh, atanh;
    float: f32 => Float, 0x7fc0_0000, asinhf, acoshf, atanhf;
}
