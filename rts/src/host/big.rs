//! Integers of any size, as byte arrays in little-endian two's complement.
//!
//! A result has the least length, which for zero is none. An operand may have any.

use dashu_int::ops::{BitTest, DivRem, Gcd, UnsignedAbs};
use dashu_int::{IBig, Sign};

use crate::limits;
use crate::stop::Stop;

/// Numbers below this many bytes are not worth asking the system about.
const SURELY_FITS: usize = 4 << 20;

/// How many times the size of its numbers an operation may need for its work.
const WORKING_FACTOR: usize = 16;

type Answer = Result<Vec<u8>, Stop>;

pub fn decode(bytes: &[u8]) -> Result<IBig, Stop> {
    require_room(bytes.len()).map(|()| IBig::from_le_bytes(bytes))
}

fn encode(number: IBig) -> Vec<u8> {
    let (sign, words) = number.as_sign_words();
    let mut bytes = Vec::with_capacity(size_of_val(words) + 1);
    if sign == Sign::Positive {
        bytes.extend(words.iter().flat_map(|word| word.to_le_bytes()).chain([0]));
    } else {
        let mut carry = true;
        let negated = words.iter().flat_map(|word| {
            let (sum, overflow) = (!word).overflowing_add(carry.into());
            carry = overflow;
            sum.to_le_bytes()
        });
        bytes.extend(negated.chain([0xff]));
    }
    bytes.truncate(shortest(&bytes).len());
    bytes
}

/// Drops the high bytes that only repeat the sign.
fn shortest(mut bytes: &[u8]) -> &[u8] {
    while let [rest @ .., last] = bytes
        && *last == extension(rest)
    {
        bytes = rest;
    }
    bytes
}

/// The byte that the number continues with.
fn extension(bytes: &[u8]) -> u8 {
    if bytes.last().is_some_and(|last| *last >= 0x80) { 0xff } else { 0 }
}

/// The library of big integers panics when it finds no memory, so we have to look first.
fn require_room(bytes: usize) -> Result<(), Stop> {
    let room = || limits::physical_memory().min(limits::spare_address_space().unwrap_or(usize::MAX));
    if bytes < SURELY_FITS || bytes < room() / WORKING_FACTOR { Ok(()) } else { Err(Stop::HeapExhausted) }
}

pub fn from_word(word: i64) -> Vec<u8> {
    shortest(&word.to_le_bytes()).into()
}

pub fn to_word(x: &[u8]) -> i64 {
    i64::from_le_bytes(std::array::from_fn(|index| x.get(index).copied().unwrap_or(extension(x))))
}

pub fn add(x: &[u8], y: &[u8]) -> Answer {
    Ok(encode(decode(x)? + decode(y)?))
}

pub fn subtract(x: &[u8], y: &[u8]) -> Answer {
    Ok(encode(decode(x)? - decode(y)?))
}

pub fn multiply(x: &[u8], y: &[u8]) -> Answer {
    require_room(x.len() + y.len())?;
    Ok(encode(decode(x)? * decode(y)?))
}

pub fn divisor(bytes: &[u8]) -> Result<IBig, Stop> {
    Some(decode(bytes)?).filter(|divisor| !divisor.is_zero()).ok_or(Stop::DivideByZero)
}

pub fn quotient(x: &[u8], y: &[u8]) -> Answer {
    Ok(encode(decode(x)? / divisor(y)?))
}

pub fn remainder(x: &[u8], y: &[u8]) -> Answer {
    Ok(encode(decode(x)? % divisor(y)?))
}

/// Rounds towards minus infinity.
pub fn divide(x: &[u8], y: &[u8]) -> Answer {
    let divisor = divisor(y)?;
    let (quotient, remainder) = decode(x)?.div_rem(&divisor);
    Ok(encode(if have_opposite_signs(&remainder, &divisor) { quotient - IBig::ONE } else { quotient }))
}

pub fn modulo(x: &[u8], y: &[u8]) -> Answer {
    let divisor = divisor(y)?;
    let remainder = decode(x)? % &divisor;
    Ok(encode(if have_opposite_signs(&remainder, &divisor) { remainder + divisor } else { remainder }))
}

fn have_opposite_signs(remainder: &IBig, divisor: &IBig) -> bool {
    !remainder.is_zero() && remainder.sign() != divisor.sign()
}

pub fn gcd(x: &[u8], y: &[u8]) -> Answer {
    let (x, y) = (decode(x)?, decode(y)?);
    Ok(if x.is_zero() && y.is_zero() { Vec::new() } else { encode(x.gcd(y).into()) })
}

pub fn and(x: &[u8], y: &[u8]) -> Answer {
    Ok(encode(decode(x)? & decode(y)?))
}

pub fn or(x: &[u8], y: &[u8]) -> Answer {
    Ok(encode(decode(x)? | decode(y)?))
}

pub fn xor(x: &[u8], y: &[u8]) -> Answer {
    Ok(encode(decode(x)? ^ decode(y)?))
}

/// The distance has no sign.
pub fn shift_left(x: &[u8], distance: i64) -> Answer {
    if shortest(x).is_empty() {
        return Ok(Vec::new());
    }
    require_room(x.len() + distance as usize / 8)?;
    Ok(encode(decode(x)? << distance as usize))
}

/// The distance has no sign. It rounds towards minus infinity.
pub fn shift_right(x: &[u8], distance: i64) -> Answer {
    let distance = distance as usize;
    Ok(match x.get(distance / 8..) {
        None | Some([]) => shortest(&[extension(x)]).into(),
        Some(kept) => encode(decode(kept)? >> (distance % 8)),
    })
}

pub fn compare(x: &[u8], y: &[u8]) -> i64 {
    // Among numbers of one sign and length, the order is that of the bytes from the top.
    let (x, y) = (shortest(x), shortest(y));
    let size = |bytes: &[u8]| if extension(bytes) == 0 { bytes.len() as i64 } else { -(bytes.len() as i64) };
    size(x).cmp(&size(y)).then_with(|| x.iter().rev().cmp(y.iter().rev())) as i64
}

pub fn bit_length(x: &[u8]) -> Result<i64, Stop> {
    Ok(decode(x)?.unsigned_abs().bit_len() as i64)
}

pub fn pop_count(x: &[u8]) -> Result<i64, Stop> {
    Ok(decode(x)?.unsigned_abs().count_ones() as i64)
}

pub fn show(x: &[u8]) -> Answer {
    Ok(decode(x)?.to_string().into_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edges() -> Vec<IBig> {
        let powers = [0, 7, 8, 15, 63, 64, 127, 128, 191, 192].map(|bits| IBig::ONE << bits);
        let near = powers.iter().flat_map(|power| [power - 1, power.clone(), power + 1]);
        near.flat_map(|number: IBig| [-&number, number]).collect()
    }

    #[test]
    fn encodings_are_shortest_and_read_back() {
        for number in edges() {
            let bytes = encode(number.clone());
            assert_eq!(bytes.len() <= 8, i64::try_from(&number).is_ok(), "{number}");
            assert_eq!(decode(&bytes), Ok(number));
        }
    }

    #[test]
    fn operations_on_the_bytes_agree_with_those_on_numbers() {
        for x in edges() {
            for y in edges() {
                assert_eq!(compare(&encode(x.clone()), &encode(y.clone())), x.cmp(&y) as i64, "{x} {y}");
            }
            for distance in [0, 1, 7, 8, 9, 64, 127, 128, 500] {
                assert_eq!(shift_right(&encode(x.clone()), distance), Ok(encode(&x >> distance as usize)));
            }
        }
    }
}
