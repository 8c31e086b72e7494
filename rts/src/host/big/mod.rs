//! Integers of any size, as byte arrays: the magnitude in little-endian 64-bit limbs, and one more byte if negative.
//!
//! A result has no high limb of zero. An operand may have any length. `limbs` does the common operations on short
//! numbers, and `dashu` all else.

mod buffer;
mod limbs;
mod rows;

pub use buffer::recycle;

use dashu_int::ops::{DivRem, Gcd};
use dashu_int::{IBig, Sign, UBig};

use crate::limits;
use crate::stop::Stop;
use buffer::Buffer;
use limbs::{Limb, value};

/// Numbers below this many bytes are not worth asking the system about.
const SURELY_FITS: usize = 4 << 20;

/// How many times the size of its numbers an operation may need for its work.
const WORKING_FACTOR: usize = 16;

/// With more limbs than this in both factors, or in both divisor and quotient, the library is quicker.
const MAX_SCHOOL_LIMBS: usize = 48;

type Answer = Result<Vec<u8>, Stop>;

#[derive(Clone, Copy)]
struct Number<'a> {
    is_negative: bool,
    limbs: &'a [Limb],
}

impl Number<'_> {
    fn of(bytes: &[u8]) -> Number<'_> {
        let (limbs, sign) = bytes.as_chunks();
        let limbs = limbs::trimmed(limbs);
        Number { is_negative: !sign.is_empty() && !limbs.is_empty(), limbs }
    }

    fn magnitude(self) -> Result<UBig, Stop> {
        let bytes = self.limbs.as_flattened();
        require_room(bytes.len()).map(|()| UBig::from_le_bytes(bytes))
    }
}

pub fn decode(bytes: &[u8]) -> Result<IBig, Stop> {
    let number = Number::of(bytes);
    Ok(IBig::from_parts(Sign::from(number.is_negative), number.magnitude()?))
}

fn encode(number: IBig) -> Vec<u8> {
    let (sign, words) = number.as_sign_words();
    Buffer::of_words(words).signed(sign == Sign::Negative)
}

/// The library of big integers panics when it finds no memory, so we have to look first.
#[inline]
fn require_room(bytes: usize) -> Result<(), Stop> {
    if bytes < SURELY_FITS || bytes < room() / WORKING_FACTOR { Ok(()) } else { Err(Stop::HeapExhausted) }
}

#[cold]
fn room() -> usize {
    limits::physical_memory().min(limits::spare_address_space().unwrap_or(usize::MAX))
}

/// An operation whose second operand is a word, which then needs no array of its own.
pub fn with_word<T>(operation: impl Fn(&[u8], &[u8]) -> T) -> impl Fn(&[u8], i64) -> T {
    move |x, word| operation(x, &u128::from(word.unsigned_abs()).to_le_bytes()[..8 + usize::from(word < 0)])
}

pub fn from_word(word: i64) -> Vec<u8> {
    Buffer::of_words(&[word.unsigned_abs()]).signed(word < 0)
}

pub fn to_word(x: &[u8]) -> i64 {
    let x = Number::of(x);
    let low = x.limbs.first().map_or(0, value) as i64;
    if x.is_negative { low.wrapping_neg() } else { low }
}

fn sum(x: Number<'_>, y: Number<'_>) -> Vec<u8> {
    let (larger, smaller) = if limbs::compare(x.limbs, y.limbs).is_ge() { (x, y) } else { (y, x) };
    let total = if x.is_negative == y.is_negative {
        limbs::sum(larger.limbs, smaller.limbs, u64::carrying_add)
    } else {
        limbs::sum(larger.limbs, smaller.limbs, u64::borrowing_sub)
    };
    total.signed(larger.is_negative)
}

pub fn add(x: &[u8], y: &[u8]) -> Vec<u8> {
    sum(Number::of(x), Number::of(y))
}

pub fn subtract(x: &[u8], y: &[u8]) -> Vec<u8> {
    let y = Number::of(y);
    sum(Number::of(x), Number { is_negative: !y.is_negative, ..y })
}

pub fn multiply(x: &[u8], y: &[u8]) -> Answer {
    require_room(x.len() + y.len())?;
    let (x, y) = (Number::of(x), Number::of(y));
    let product = if x.limbs.len().min(y.limbs.len()) <= MAX_SCHOOL_LIMBS {
        limbs::multiply(x.limbs, y.limbs)
    } else {
        Buffer::of_words((x.magnitude()? * y.magnitude()?).as_words())
    };
    Ok(product.signed(x.is_negative != y.is_negative))
}

pub fn divisor(bytes: &[u8]) -> Result<IBig, Stop> {
    Some(decode(bytes)?).filter(|divisor| !divisor.is_zero()).ok_or(Stop::DivideByZero)
}

/// The magnitude of the remainder in as many limbs as `y` has, and above it that of the quotient.
fn division(x: Number<'_>, y: Number<'_>) -> Result<Buffer, Stop> {
    let size = y.limbs.len();
    match x.limbs.len().checked_sub(size) {
        _ if size == 0 => Err(Stop::DivideByZero),
        None => Ok(Buffer::starting(x.limbs, size)),
        Some(excess) if excess.min(size) <= MAX_SCHOOL_LIMBS => Ok(limbs::divide(x.limbs, y.limbs)),
        Some(_) => {
            let (quotient, remainder) = x.magnitude()?.div_rem(y.magnitude()?);
            let zeros = vec![0; size - remainder.as_words().len()];
            Ok(Buffer::of_words(&[remainder.as_words(), &zeros, quotient.as_words()].concat()))
        }
    }
}

fn rounded_quotient(x: &[u8], y: &[u8], rounds_down: bool) -> Answer {
    let (x, y) = (Number::of(x), Number::of(y));
    let (mut both, is_negative, size) = (division(x, y)?, x.is_negative != y.is_negative, y.limbs.len());
    let (is_exact, length) = (limbs::trimmed(&both[..size]).is_empty(), both.len() - size);
    both.copy_within(size.., 0);
    both[length] = [0; 8];
    both.truncate(length + 1);
    if rounds_down && is_negative && !is_exact {
        rows::pass_up(&mut both, u64::carrying_add);
    }
    Ok(both.signed(is_negative))
}

fn rounded_remainder(x: &[u8], y: &[u8], rounds_down: bool) -> Answer {
    let (x, y) = (Number::of(x), Number::of(y));
    let mut rest = division(x, y)?;
    rest.truncate(y.limbs.len());
    if rounds_down && x.is_negative != y.is_negative && !limbs::trimmed(&rest).is_empty() {
        rows::ripple(&mut rest, y.limbs, |rest, divisor, borrow| divisor.borrowing_sub(rest, borrow));
        return Ok(rest.signed(y.is_negative));
    }
    Ok(rest.signed(x.is_negative))
}

pub fn quotient(x: &[u8], y: &[u8]) -> Answer {
    rounded_quotient(x, y, false)
}

pub fn remainder(x: &[u8], y: &[u8]) -> Answer {
    rounded_remainder(x, y, false)
}

/// Rounds towards minus infinity.
pub fn divide(x: &[u8], y: &[u8]) -> Answer {
    rounded_quotient(x, y, true)
}

pub fn modulo(x: &[u8], y: &[u8]) -> Answer {
    rounded_remainder(x, y, true)
}

pub fn remainder_by_word(x: &[u8], y: i64) -> Result<i64, Stop> {
    let x = Number::of(x);
    let left = (y != 0).then(|| limbs::divide_by_limb(x.limbs, y.unsigned_abs(), |_, _| ()) as i64);
    left.map(|left| if x.is_negative { -left } else { left }).ok_or(Stop::DivideByZero)
}

pub fn gcd(x: &[u8], y: &[u8]) -> Answer {
    let (x, y) = (Number::of(x), Number::of(y));
    let limbs = match (x.limbs, y.limbs) {
        (other, []) | ([], other) => Buffer::starting(other, other.len()),
        (other, [only]) | ([only], other) => {
            Buffer::of_words(&[limbs::gcd(value(only), limbs::divide_by_limb(other, value(only), |_, _| ()))])
        }
        _ => Buffer::of_words(x.magnitude()?.gcd(y.magnitude()?).as_words()),
    };
    Ok(limbs.signed(false))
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
    if Number::of(x).limbs.is_empty() {
        return Ok(Vec::new());
    }
    require_room(x.len() + distance as usize / 8)?;
    Ok(encode(decode(x)? << distance as usize))
}

/// The distance has no sign. It rounds towards minus infinity.
pub fn shift_right(x: &[u8], distance: i64) -> Answer {
    Ok(encode(decode(x)? >> (distance as usize).min(8 * x.len())))
}

pub fn compare(x: &[u8], y: &[u8]) -> i64 {
    let (x, y) = (Number::of(x), Number::of(y));
    let (first, second) = if x.is_negative { (y, x) } else { (x, y) };
    y.is_negative.cmp(&x.is_negative).then_with(|| limbs::compare(first.limbs, second.limbs)) as i64
}

pub fn bit_length(x: &[u8]) -> i64 {
    let limbs = Number::of(x).limbs;
    64 * limbs.len() as i64 - limbs.last().map_or(0, |top| i64::from(value(top).leading_zeros()))
}

pub fn pop_count(x: &[u8]) -> i64 {
    Number::of(x).limbs.iter().map(|limb| i64::from(value(limb).count_ones())).sum()
}

pub fn show(x: &[u8]) -> Answer {
    Ok(decode(x)?.to_string().into_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Numbers whose limbs are mostly the ones that make carries and wrong estimates.
    fn numbers() -> Vec<IBig> {
        let mut random = fastrand::Rng::with_seed(1);
        let number = |size: usize| {
            let edges = [0, 1, 2, (1 << 63) - 1, 1 << 63, (1 << 63) + 1, !1, !0];
            let limb = |_| edges.get(random.usize(..12)).copied().unwrap_or(random.u64(..) >> random.u32(..64));
            let magnitude = UBig::from_words(&(0..size).map(limb).collect::<Vec<u64>>());
            IBig::from_parts(Sign::from(random.bool()), magnitude)
        };
        [0, 1, 1, 2, 2, 2, 3, 3, 3, 4, 5, 8, 14, 30, 55, 120].repeat(20).into_iter().map(number).collect()
    }

    #[test]
    fn arithmetic_agrees_with_the_library() {
        let numbers = numbers();
        for (x, y) in numbers.iter().flat_map(|x| numbers.iter().map(move |y| (x, y))) {
            let (left, right) = (&encode(x.clone())[..], &encode(y.clone())[..]);
            assert_eq!(compare(left, right), x.cmp(y) as i64, "{x} {y}");
            assert_eq!(add(left, right), encode(x + y), "{x} {y}");
            assert_eq!(subtract(left, right), encode(x - y), "{x} {y}");
            assert_eq!(multiply(left, right), Ok(encode(x * y)), "{x} {y}");
            if y.is_zero() {
                assert_eq!(modulo(left, right), Err(Stop::DivideByZero));
                continue;
            }
            let (whole, rest) = x.div_rem(y);
            let step = IBig::from(!rest.is_zero() && rest.sign() != y.sign());
            assert_eq!(divide(left, right), Ok(encode(&whole - &step)), "{x} {y}");
            assert_eq!(modulo(left, right), Ok(encode(&rest + step * y)), "{x} {y}");
            assert_eq!(gcd(left, right), Ok(encode(x.gcd(y).into())), "{x} {y}");
            if let Ok(word) = i64::try_from(y) {
                assert_eq!(remainder_by_word(left, word).map(IBig::from), Ok(rest.clone()), "{x} {y}");
                assert_eq!(with_word(add)(left, word), encode(x + y), "{x} {y}");
            }
            assert_eq!((quotient(left, right), remainder(left, right)), (Ok(encode(whole)), Ok(encode(rest))));
        }
    }

    #[test]
    fn encodings_read_back_and_shift() {
        for x in numbers() {
            assert_eq!(decode(&encode(x.clone())), Ok(x.clone()));
            for distance in [0, 1, 7, 8, 9, 64, 127, 128, 5000] {
                assert_eq!(shift_right(&encode(x.clone()), distance), Ok(encode(&x >> distance as usize)));
            }
        }
    }
}
