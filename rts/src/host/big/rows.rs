//! The inner loops of arithmetic: one pass over a row of limbs, with a carry.
//!
//! A loop's own counting spoils the processor's carry flag. So each takes a block of limbs a turn, and the flag goes
//! through a register only between blocks.

use std::array::from_fn;

use super::limbs::{Limb, value};

/// Products take twice the registers of sums.
const BLOCK: usize = 4;
const SUM_BLOCK: usize = 2 * BLOCK;

/// `u64::carrying_add` or `u64::borrowing_sub`.
pub trait Step: Fn(u64, u64, bool) -> (u64, bool) + Copy {}
impl<F: Fn(u64, u64, bool) -> (u64, bool) + Copy> Step for F {}

/// Writes the sum or difference of two rows as long as `result`, and gives the carry.
#[inline(always)]
pub fn combine(result: &mut [Limb], x: &[Limb], y: &[Limb], step: impl Step) -> bool {
    let ((blocks, rest), mut carry) = (result.as_chunks_mut::<SUM_BLOCK>(), false);
    let ((x_blocks, x_rest), (y_blocks, y_rest)) = (x.as_chunks(), y.as_chunks());
    for ((block, x), y) in blocks.iter_mut().zip(x_blocks).zip(y_blocks) {
        *block = combined(*x, *y, &mut carry, step);
    }
    for ((limb, x), y) in rest.iter_mut().zip(x_rest).zip(y_rest) {
        [*limb] = combined([*x], [*y], &mut carry, step);
    }
    carry
}

/// Writes a multiple of a row as long as `result`, and gives the limb above it.
#[inline(always)]
pub fn scale(result: &mut [Limb], x: &[Limb], factor: u64) -> u64 {
    let ((blocks, rest), (x_blocks, x_rest), mut carry) = (result.as_chunks_mut::<BLOCK>(), x.as_chunks(), 0);
    blocks.iter_mut().zip(x_blocks).for_each(|(block, x)| *block = scaled(*x, factor, &mut carry));
    rest.iter_mut().zip(x_rest).for_each(|(limb, x)| [*limb] = scaled([*x], factor, &mut carry));
    carry
}

/// Adds or subtracts a multiple of a row as long as `total`, and gives what that leaves for the limb above.
#[inline(always)]
pub fn accumulate(total: &mut [Limb], x: &[Limb], factor: u64, step: impl Step) -> u64 {
    let ((blocks, rest), (x_blocks, x_rest), mut carry) = (total.as_chunks_mut::<BLOCK>(), x.as_chunks(), 0);
    blocks.iter_mut().zip(x_blocks).for_each(|(block, x)| *block = accumulated(*block, *x, factor, &mut carry, step));
    rest.iter_mut().zip(x_rest).for_each(|(limb, x)| [*limb] = accumulated([*limb], [*x], factor, &mut carry, step));
    carry
}

/// Combines each limb of `total` with that of `other`, which is no longer, and passes a carry up. It gives the last.
pub fn ripple(total: &mut [Limb], other: &[Limb], step: impl Step) -> bool {
    let ((low, high), mut carry) = (total.split_at_mut(other.len()), false);
    low.iter_mut().zip(other).for_each(|(limb, other)| [*limb] = combined([*limb], [*other], &mut carry, step));
    carry && pass_up(high, step)
}

/// Takes in a carry from below, and tells whether it comes out above.
pub fn pass_up(limbs: &mut [Limb], step: impl Step) -> bool {
    let mut carry = true;
    limbs.iter_mut().all(|limb| {
        [*limb] = combined([*limb], [[0; 8]], &mut carry, step);
        carry
    })
}

#[inline(always)]
fn combined<const N: usize>(x: [Limb; N], y: [Limb; N], carry: &mut bool, step: impl Step) -> [Limb; N] {
    from_fn(|index| {
        let result;
        (result, *carry) = step(value(&x[index]), value(&y[index]), *carry);
        result.to_le_bytes()
    })
}

#[inline(always)]
fn scaled<const N: usize>(x: [Limb; N], factor: u64, carry: &mut u64) -> [Limb; N] {
    let (products, mut overflows) = (x.map(|limb| value(&limb).carrying_mul(factor, 0)), false);
    let highs = products.map(|(_, high)| std::mem::replace(carry, high).to_le_bytes());
    let result = combined(products.map(|(low, _)| low.to_le_bytes()), highs, &mut overflows, u64::carrying_add);
    *carry += u64::from(overflows);
    result
}

#[inline(always)]
fn accumulated<const N: usize>(
    total: [Limb; N],
    x: [Limb; N],
    factor: u64,
    carry: &mut u64,
    step: impl Step,
) -> [Limb; N] {
    let mut overflows = false;
    let result = combined(total, scaled(x, factor, carry), &mut overflows, step);
    *carry += u64::from(overflows);
    result
}
