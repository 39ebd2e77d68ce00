//! The number of occurrences. `docs/counting.md` has the methods side by side.

mod fours;
mod monotone;
mod quadrants;
mod races;
mod strips;
mod sums;

use crate::{Budget, OutOfBudget, Permutation};
use fours::Fours;
use num_bigint::BigUint;

/// Up to this length, formulas count every pattern on any text.
const LONGEST_PROFILE: usize = 4;

/// How many times `text` contains `pattern`.
///
/// ```
/// use permwidth::{Budget, Permutation, matching::count};
///
/// let pi = Permutation::from_one_based(&[3, 2, 1, 5, 6, 7, 4])?;
/// let sigma = Permutation::from_one_based(&[1, 3, 2])?;
/// assert_eq!(count(&sigma, &pi, &mut Budget::unlimited())?.to_string(), "9");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn count(
    pattern: &Permutation,
    text: &Permutation,
    budget: &mut Budget,
) -> Result<BigUint, OutOfBudget> {
    budget.enter("counting occurrences");
    let length = pattern.len();
    if length > text.len() {
        return Ok(BigUint::ZERO);
    }
    if length > LONGEST_PROFILE {
        return races::long_pattern(pattern, text, budget);
    }
    let index = patterns_of_length(length).partition_point(|other| other < pattern);
    if length < 4 {
        return Ok(quadrants::short_profile(text, length, budget)?[index].into());
    }
    let fours = Fours::new(text, budget)?;
    let is_swept = Fours::slope(index) == 0;
    let unknown = if is_swept { 0 } else { races::unknown(&fours, text, budget)? };
    Ok(fours.count(index, unknown).into())
}

/// All patterns of one length, in lexicographic order.
fn patterns_of_length(length: usize) -> Vec<Permutation> {
    let mut prefixes = vec![vec![]];
    for _ in 0..length {
        let extensions = |prefix: &Vec<u32>| {
            let unused = (0..length as u32).filter(|value| !prefix.contains(value));
            unused.map(|value| [prefix.as_slice(), &[value]].concat()).collect::<Vec<_>>()
        };
        prefixes = prefixes.iter().flat_map(extensions).collect();
    }
    prefixes.into_iter().map(Permutation::trusted).collect()
}

#[cfg(test)]
mod tests;
