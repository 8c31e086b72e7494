//! From big integers and their ratios to doubles and floats.

use dashu_int::ops::{BitTest, DivRem};
use dashu_int::{Sign, UBig};

use super::big;
use crate::stop::Stop;

/// An IEEE 754 format.
#[derive(Clone, Copy)]
pub struct Format {
    /// The bits of the significand, with the hidden one.
    pub precision: i64,
    /// The power of two that is the least positive number.
    pub least_exponent: i64,
    /// The biased exponent of the infinities.
    infinite: i64,
}

pub const DOUBLE: Format = Format { precision: 53, least_exponent: -1074, infinite: 2047 };
pub const FLOAT: Format = Format { precision: 24, least_exponent: -149, infinite: 255 };

impl Format {
    /// The encoding of the number nearest to `mantissa` × 2^`exponent`, with ties to even.
    fn nearest(self, mantissa: u64, exponent: i64) -> u64 {
        if mantissa == 0 {
            return 0;
        }
        let exponent = exponent.clamp(-10_000, 10_000);
        let unit = (exponent + i64::from(mantissa.ilog2()) + 1 - self.precision).max(self.least_exponent);
        let significand = match unit - exponent {
            ..=0 => mantissa << (exponent - unit),
            dropped @ 1..=64 => {
                let wide = u128::from(mantissa);
                ((wide + (1 << (dropped - 1)) - 1 + (wide >> dropped & 1)) >> dropped) as u64
            }
            _ => 0,
        };
        // The hidden bit, and a carry out of the significand, each add one to the exponent's field.
        let field = |biased: i64| (biased.min(self.infinite) as u64) << (self.precision - 1);
        (field(unit - self.least_exponent) + significand).min(field(self.infinite))
    }

    /// The encoding of the number nearest to a ratio.
    fn nearest_ratio(self, numerator: UBig, denominator: UBig) -> u64 {
        // The quotient gets 62 or 63 bits, and its last records whether any were lost.
        let exponent = numerator.bit_len() as i64 - denominator.bit_len() as i64 - 62;
        let (quotient, remainder) =
            (numerator << (-exponent).max(0) as usize).div_rem(denominator << exponent.max(0) as usize);
        self.nearest(u64::try_from(quotient).unwrap_or_default() | u64::from(!remainder.is_zero()), exponent)
    }

    /// The significand and the power of two of a finite number, whose sign bit is clear.
    pub fn decode(self, bits: u64) -> (u64, i64) {
        let hidden = 1 << (self.precision - 1);
        match bits / hidden {
            0 => (bits, self.least_exponent),
            biased => (bits % hidden + hidden, self.least_exponent + biased as i64 - 1),
        }
    }
}

/// As under GHC, a mantissa that fits a word is rounded to 53 bits before it is scaled, and a larger one is cut off.
pub fn encode_double(mantissa: &[u8], exponent: i64) -> Result<f64, Stop> {
    let mantissa = big::decode(mantissa)?;
    let is_small = i64::try_from(&mantissa).is_ok();
    let (sign, magnitude) = mantissa.into_parts();
    let cut = if is_small { 0 } else { magnitude.bit_len() - DOUBLE.precision as usize };
    let rounded = u64::try_from(magnitude >> cut).unwrap_or_default() as f64 as u64;
    let real = f64::from_bits(DOUBLE.nearest(rounded, exponent.saturating_add(cut as i64)));
    Ok(if sign == Sign::Negative { -real } else { real })
}

pub fn encode_float(mantissa: &[u8], exponent: i64) -> Result<f32, Stop> {
    encode_double(mantissa, exponent).map(|real| real as f32)
}

pub fn ratio_to_double(numerator: &[u8], denominator: &[u8]) -> Result<f64, Stop> {
    let (is_negative, bits) = ratio(DOUBLE, numerator, denominator)?;
    Ok(if is_negative { -f64::from_bits(bits) } else { f64::from_bits(bits) })
}

pub fn ratio_to_float(numerator: &[u8], denominator: &[u8]) -> Result<f32, Stop> {
    let (is_negative, bits) = ratio(FLOAT, numerator, denominator)?;
    Ok(if is_negative { -f32::from_bits(bits as u32) } else { f32::from_bits(bits as u32) })
}

fn ratio(format: Format, numerator: &[u8], denominator: &[u8]) -> Result<(bool, u64), Stop> {
    let (above, numerator) = big::decode(numerator)?.into_parts();
    let (below, denominator) = big::divisor(denominator)?.into_parts();
    Ok((above != below, format.nearest_ratio(numerator, denominator)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ratios_round_as_the_parser_does() {
        let mantissas = [1_u64, 3, 17, 24703282292062327, 24703282292062328, 17976931348623158, 17976931348623159];
        for mantissa in mantissas.into_iter().chain([16777217, 16777219, 9007199254740993, 9007199254740995]) {
            for exponent in -345..312_i32 {
                let power = |exponent: i32| UBig::from(10_u8).pow(exponent.max(0) as usize);
                let nearest = |format: Format| format.nearest_ratio(mantissa * power(exponent), power(-exponent));
                let text = format!("{mantissa}e{exponent}");
                assert_eq!(Ok(f64::from_bits(nearest(DOUBLE))), text.parse(), "{text}");
                assert_eq!(Ok(f32::from_bits(nearest(FLOAT) as u32)), text.parse(), "{text}");
            }
        }
    }
}
