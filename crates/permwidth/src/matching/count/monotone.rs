//! The number of strictly increasing subsequences of any one length.
//!
//! Those of length k + 1 that end at a point extend those of length k that end south-west of it, so
//! each length takes one sweep with prefix sums. A big integer at every point would take far more
//! than O(n) memory, so the sweeps use machine words. A first pass scales the numbers down when
//! they grow too large, rounding up. If it never has to, the result is exact, and otherwise it is
//! an upper bound. Further passes then find the count modulo several numbers, until their product
//! exceeds that bound.
//!
//! In 1 3 2 4, the points end 1, 1, 1, 1 subsequences of length one, then 0, 1, 1, 3 of length two,
//! and 0, 0, 0, 2 of length three.

use super::sums::{BATCH, Sums};
use crate::{Budget, MAX_LENGTH, OutOfBudget};
use num_bigint::BigUint;

/// A point's *weight* is the number of subsequences that end there. With at most this many bits in
/// each, the sum over all points fits a word.
const WEIGHT_BITS: u32 = u64::BITS - 1 - MAX_LENGTH.ilog2();

/// Work for one point in one sweep: an update of the prefix sums, and a query.
const SWEEP_COST: u64 = 25;

/// About the most work that [`count`] charges.
pub fn cost(n: usize, length: usize) -> u64 {
    // The count is below n^ℓ, and also below n^(n − ℓ).
    let bits = length.min(n - length) as u64 * u64::from(n.ilog2() + 1);
    let sweep = SWEEP_COST * (n + 1 - length) as u64 + n as u64;
    // One pass for the upper bound, and one for each modulus.
    (length as u64 * sweep).saturating_mul(bits / u64::from(WEIGHT_BITS) + 2)
}

/// O(ℓ n log n) time for each 41 bits of the count, and O(n) space. `length` is from 1 to n.
/// `values` are below n, and may repeat.
pub fn count(values: &[u32], length: usize, budget: &mut Budget) -> Result<BigUint, OutOfBudget> {
    let mut halvings = 0;
    let rounded = sweeps(values, length, budget, |weights| {
        let largest = weights.iter().copied().max().unwrap_or(0);
        // Halve all weights alike until the largest fits. Rounding up keeps the result an upper bound.
        let excess = (u64::BITS - largest.leading_zeros()).saturating_sub(WEIGHT_BITS);
        weights.iter_mut().for_each(|weight| *weight = weight.div_ceil(1 << excess));
        halvings += u64::from(excess);
    })?;
    let bound = BigUint::from(rounded) << halvings;
    if halvings == 0 {
        return Ok(bound);
    }
    // By the Chinese remainder theorem, `count` is right modulo `product`.
    let mut count = BigUint::ZERO;
    let mut product = BigUint::from(1u8);
    let mut modulus: u64 = 1 << WEIGHT_BITS;
    while product <= bound {
        modulus -= 1;
        // There is no inverse if the modulus shares a factor with an earlier one.
        let Some(inverse) = (&product % modulus).modinv(&modulus.into()) else { continue };
        let residue = sweeps(values, length, budget, |weights| {
            weights.iter_mut().for_each(|weight| *weight %= modulus);
        })?;
        // Adding a multiple of `product` keeps the earlier residues. This one also sets the new.
        let missing = BigUint::from(residue) + modulus - &count % modulus;
        count += &product * (missing * inverse % modulus);
        product *= modulus;
    }
    Ok(count)
}

/// The sum of the weights after the last sweep. Before each, `shrink` must bring them within
/// [`WEIGHT_BITS`].
fn sweeps(
    values: &[u32],
    length: usize,
    budget: &mut Budget,
    mut shrink: impl FnMut(&mut [u64]),
) -> Result<u128, OutOfBudget> {
    // Entry k of an occurrence has k entries before it and the rest after, so it can stand only
    // in a window of the positions. `weights[i]` belongs to position k + i.
    let mut weights = vec![1; values.len() + 1 - length];
    let mut passed = Sums::new(values.len());
    for entry in 0..length - 1 {
        budget.spend(values.len() as u64)?;
        shrink(&mut weights);
        passed.clear();
        for (batch, start) in weights.chunks_mut(BATCH).zip((entry..).step_by(BATCH)) {
            budget.spend(SWEEP_COST * batch.len() as u64)?;
            let values = &values[start..=start + batch.len()];
            passed.fetch(values.iter().copied());
            for (weight, neighbours) in batch.iter_mut().zip(values.windows(2)) {
                // The window moves one place right: the old weight is of this point, and the new
                // weight of the next.
                passed.add(neighbours[0], *weight);
                *weight = passed.below(neighbours[1]);
            }
        }
    }
    Ok(weights.into_iter().map(u128::from).sum())
}
