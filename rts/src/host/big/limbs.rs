//! School arithmetic on magnitudes, where they lie. For short numbers, copying them in and out of a library would cost
//! more than the work.

use std::cmp::Ordering;

use super::buffer::Buffer;
use super::rows::{self, Step};

/// A digit in base 2^64. Its bytes need no alignment.
pub type Limb = [u8; 8];

pub fn value(limb: &Limb) -> u64 {
    u64::from_le_bytes(*limb)
}

/// Without the high zeros.
pub fn trimmed(mut limbs: &[Limb]) -> &[Limb] {
    while let [rest @ .., [0, 0, 0, 0, 0, 0, 0, 0]] = limbs {
        limbs = rest;
    }
    limbs
}

/// Of two that are trimmed.
pub fn compare(x: &[Limb], y: &[Limb]) -> Ordering {
    x.len().cmp(&y.len()).then_with(|| x.iter().rev().map(value).cmp(y.iter().rev().map(value)))
}

/// The sum or difference, in one limb more than `larger` has.
#[inline(always)]
pub fn sum(larger: &[Limb], smaller: &[Limb], step: impl Step) -> Buffer {
    let mut buffer = Buffer::blank(larger.len() + 1);
    let ((low, high), (beside, above)) = (buffer.split_at_mut(smaller.len()), larger.split_at(smaller.len()));
    let carry = rows::combine(low, beside, smaller, step);
    high[above.len()] = [0; 8];
    if !above.is_empty() {
        high[..above.len()].copy_from_slice(above);
    }
    if carry {
        rows::pass_up(high, step);
    }
    buffer
}

#[inline(always)]
pub fn multiply(x: &[Limb], y: &[Limb]) -> Buffer {
    let (long, short) = if x.len() < y.len() { (y, x) } else { (x, y) };
    let [first, others @ ..] = short else { return Buffer::blank(0) };
    let mut buffer = Buffer::blank(x.len() + y.len());
    let (product, size) = (&mut *buffer, long.len());
    product[size] = rows::scale(&mut product[..size], long, value(first)).to_le_bytes();
    for (place, factor) in (1..).zip(others) {
        let row = &mut product[place..=place + size];
        row[size] = rows::accumulate(&mut row[..size], long, value(factor), u64::carrying_add).to_le_bytes();
    }
    buffer
}

/// A divisor whose top bit is set, with what turns division by it into multiplication (Möller and Granlund).
struct Reciprocal {
    divisor: u64,
    inverse: u64,
}

impl Reciprocal {
    fn of(divisor: u64) -> Reciprocal {
        Reciprocal {
            divisor,
            inverse: ((u128::from(!divisor) << 64 | u128::from(u64::MAX)) / u128::from(divisor)) as u64,
        }
    }

    /// The quotient and remainder of two limbs, of which `high` is below the divisor.
    fn divide(&self, high: u64, low: u64) -> (u64, u64) {
        let estimate = u128::from(self.inverse) * u128::from(high) + (u128::from(high) << 64 | u128::from(low));
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let remainder = low.wrapping_sub(quotient.wrapping_mul(self.divisor));
        let excess = u64::from(remainder > estimate as u64).wrapping_neg();
        let (quotient, remainder) = (quotient.wrapping_add(excess), remainder.wrapping_add(excess & self.divisor));
        if remainder >= self.divisor { (quotient + 1, remainder - self.divisor) } else { (quotient, remainder) }
    }
}

/// The limb at `index` once all are shifted left by less than a limb.
fn shifted(x: &[Limb], index: usize, shift: u32) -> u64 {
    let at = |index: usize| x.get(index).map_or(0, value);
    at(index) << shift | at(index.wrapping_sub(1)) >> 1 >> (63 - shift)
}

/// Gives each limb of the quotient to `put`, and then the remainder.
pub fn divide_by_limb(x: &[Limb], divisor: u64, mut put: impl FnMut(usize, u64)) -> u64 {
    if divisor.is_power_of_two() && divisor > 1 {
        (0..x.len()).for_each(|index| put(index, shifted(x, index + 1, 64 - divisor.ilog2())));
        return x.first().map_or(0, value) & (divisor - 1);
    }
    // The reciprocal would cost as much as this one division.
    if let [low, high] = x {
        let dividend = u128::from(value(high)) << 64 | u128::from(value(low));
        let quotient = dividend / u128::from(divisor);
        put(0, quotient as u64);
        put(1, (quotient >> 64) as u64);
        return value(low).wrapping_sub(divisor.wrapping_mul(quotient as u64));
    }
    let shift = divisor.leading_zeros();
    let (reciprocal, mut remainder) = (Reciprocal::of(divisor << shift), shifted(x, x.len(), shift));
    for index in (0..x.len()).rev() {
        let quotient;
        (quotient, remainder) = reciprocal.divide(remainder, shifted(x, index, shift));
        put(index, quotient);
    }
    remainder >> shift
}

/// Knuth's long division, by a trimmed divisor that is no longer than `x`. It gives the remainder in as many limbs as
/// the divisor has, and above them the quotient.
pub fn divide(x: &[Limb], y: &[Limb]) -> Buffer {
    let (mut buffer, size) = (Buffer::starting(x, x.len() + 1), y.len());
    let rest = &mut *buffer;
    if let [only] = y {
        rest[0] = divide_by_limb(x, value(only), |index, limb| rest[index + 1] = limb.to_le_bytes()).to_le_bytes();
        return buffer;
    }
    // Only the limbs that make an estimate are normalised.
    let shift = value(&y[size - 1]).leading_zeros();
    let (reciprocal, second) = (Reciprocal::of(shifted(y, size - 1, shift)), shifted(y, size - 2, shift));
    for place in (0..=x.len() - size).rev() {
        let window = &mut rest[place..=place + size];
        let [high, middle, low] = [0, 1, 2].map(|depth| shifted(window, size - depth, shift));
        let mut digit = u64::MAX;
        if high < reciprocal.divisor {
            let left;
            (digit, left) = reciprocal.divide(high, middle);
            digit -= u64::from(u128::from(digit) * u128::from(second) > (u128::from(left) << 64 | u128::from(low)));
        }
        let borrow = rows::accumulate(&mut window[..size], y, digit, u64::borrowing_sub);
        let mut top = value(&window[size]).wrapping_sub(borrow);
        while top != 0 {
            let carry = rows::ripple(&mut window[..size], y, u64::carrying_add);
            (digit, top) = (digit - 1, top.wrapping_add(carry.into()));
        }
        window[size] = digit.to_le_bytes();
    }
    buffer
}

/// Stein's algorithm.
pub fn gcd(mut x: u64, mut y: u64) -> u64 {
    if x == 0 || y == 0 {
        return x | y;
    }
    let twos = (x | y).trailing_zeros();
    x >>= x.trailing_zeros();
    while y != 0 {
        y >>= y.trailing_zeros();
        (x, y) = (x.min(y), x.abs_diff(y));
    }
    x << twos
}
