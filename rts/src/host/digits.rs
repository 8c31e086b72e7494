//! The shortest decimal digits of a double or a float, by the free-format method of Steele and White.
//!
//! Rust's own digits will not do. They may lie just halfway to the next number, and those of Haskell never do.
//!
//! The result is the exponent `e` in 16 bits, and then a byte for each digit, of a number `0.ddd` × 10^`e`.

use dashu_int::UBig;
use dashu_int::ops::DivRemAssign;

use super::reals::{DOUBLE, FLOAT, Format};

/// What zero gives, and whatever is not finite. The sign of a number is ignored.
const ZERO: [u8; 3] = [0; 3];

pub fn of_double(real: f64) -> Vec<u8> {
    if real.is_finite() && real != 0.0 { shortest(DOUBLE, real.abs().to_bits()) } else { ZERO.into() }
}

pub fn of_float(real: f32) -> Vec<u8> {
    if real.is_finite() && real != 0.0 { shortest(FLOAT, real.abs().to_bits().into()) } else { ZERO.into() }
}

fn shortest(format: Format, bits: u64) -> Vec<u8> {
    let (significand, exponent) = format.decode(bits);
    let has_nearer_predecessor = significand == 1 << (format.precision - 1) && exponent > format.least_exponent;

    // The number is `rest / unit`. What is less than `below` under it, or `above` over it, reads back as it.
    let mut decimal = ((exponent + i64::from(significand.ilog2())) as f64 * std::f64::consts::LOG10_2).floor() as i64;
    let scale = |twos: i64, tens: i64| UBig::from(10_u8).pow(tens.max(0) as usize) << twos.max(0) as usize;
    let quarter = scale(exponent, -decimal);
    let mut unit = scale(-exponent, decimal) << 2;
    let mut rest = &quarter * (4 * significand);
    let mut above = &quarter << 1;
    let mut below = if has_nearer_predecessor { quarter } else { above.clone() };
    while &rest + &above > unit {
        unit *= 10_u8;
        decimal += 1;
    }

    let mut result = Vec::from((decimal as i16).to_le_bytes());
    loop {
        [&mut rest, &mut above, &mut below].into_iter().for_each(|number| *number *= 10_u8);
        let remainder = rest.div_rem_assign(&unit);
        let digit = u8::try_from(std::mem::replace(&mut rest, remainder)).unwrap_or_default();
        let (may_round_down, may_round_up) = (rest < below, &rest + &above > unit);
        let rounds_up = may_round_up && !(may_round_down && &rest << 1 < unit);
        result.push(digit + u8::from(rounds_up));
        if may_round_down || may_round_up {
            return result;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(digits: Vec<u8>) -> String {
        let fraction: String = digits[2..].iter().map(u8::to_string).collect();
        format!("0.{fraction}e{}", i16::from_le_bytes([digits[0], digits[1]]))
    }

    #[test]
    fn digits_are_those_of_haskell() {
        assert_eq!(text(of_double(1e23)), "0.9999999999999999e23");
        assert_eq!(text(of_double(5e-324)), "0.5e-323");
        assert_eq!(text(of_double(1.0)), "0.1e1");
        assert_eq!(text(of_double(0.1)), "0.1e0");
        assert_eq!(text(of_double(f64::MAX)), "0.17976931348623157e309");
        assert_eq!(text(of_float(16777216.0)), "0.16777216e8");
    }

    #[test]
    fn digits_read_back() {
        for step in 1..4000_u64 {
            let (double, float) =
                (f64::from_bits(step * 0x0008_2f5c_28f5_c28f), f32::from_bits(step as u32 * 0x8_2001));
            assert_eq!(text(of_double(double)).parse(), Ok(double));
            assert_eq!(text(of_float(float)).parse(), Ok(float));
        }
    }
}
