//! The number of occurrences.

mod conditions;
mod estimate;
mod fours;
mod interval;
mod monotone;
mod quadrants;
mod races;
mod strips;
mod sums;

pub use estimate::Estimate;

use super::Text;
use super::lexicographic::{patterns_of_length, rank_of};
use crate::{Budget, OutOfBudget, Pattern, Permutation};
use fours::Fours;
use num_bigint::BigUint;

/// Up to this length, formulas count every pattern on any text.
const LONGEST_PROFILE: usize = 4;

/// What counting again with the ties kept may cost, to learn whether they matter: about 0.2 s.
const RECOUNTING_WORK: u64 = 200_000_000;

const STAGE: &str = "counting occurrences";

/// How many times `text` contains `pattern`. [`Text::count`] says what that costs.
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
    Text::new(text.clone()).count(&pattern.clone().into(), budget)
}

impl Text {
    /// How many times this text contains `pattern`.
    ///
    /// A classical pattern takes O(n log n) time up to length 3, and at most O(n^1.5 log² n) at
    /// length 4. A monotone one takes ℓ sweeps, and a consecutive one O(n). For others the time
    /// is linear on a narrow text if they are classical, and else grows with the count.
    ///
    /// # Panics
    /// If the question [has no meaning](Self::refusal).
    pub fn count(&self, pattern: &Pattern, budget: &mut Budget) -> Result<BigUint, OutOfBudget> {
        self.assert_has_meaning(pattern);
        budget.enter(STAGE);
        let (sigma, pi) = (pattern.permutation(), self.permutation());
        if sigma.len() > pi.len() {
            return Ok(BigUint::ZERO);
        }
        let is_plain = pattern.is_classical() && !self.keeps_ties();
        if !is_plain && let Some(count) = conditions::count(pattern, self.heights(), budget)? {
            return Ok(count.into());
        }
        if !is_plain || sigma.len() > LONGEST_PROFILE {
            return races::any_pattern(pattern, self, budget);
        }
        let index = rank_of(sigma.values()).expect("a permutation has no ties");
        if sigma.len() < 4 {
            return Ok(quadrants::short_profile(pi, sigma.len(), budget)?[index].into());
        }
        let fours = Fours::new(pi, budget)?;
        let is_swept = Fours::slope(index) == 0;
        // If the slope is 0, this count does not depend on that of 3241, so that is not computed.
        let unknown = if is_swept { 0 } else { races::unknown(&fours, self, budget)? };
        Ok(fours.count(index, unknown).into())
    }

    /// Every pattern of one length with its count, in lexicographic order. All together take about
    /// the time of the hardest [one](Self::count), unless ties are kept.
    ///
    /// ```
    /// use permwidth::{Budget, Permutation, Text};
    ///
    /// let text = Text::new(Permutation::from_one_based(&[2, 4, 1, 3])?);
    /// let profile = text.profile(3, &mut Budget::unlimited())?;
    /// let counts: Vec<u128> = profile.iter().map(|&(_, count)| count).collect();
    /// assert_eq!(counts, [0, 1, 1, 1, 1, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Panics
    /// Unless `length` is from 1 to 4.
    pub fn profile(
        &self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Vec<(Permutation, u128)>, OutOfBudget> {
        assert!((1..=LONGEST_PROFILE).contains(&length), "a profile has a length from 1 to 4");
        budget.enter(STAGE);
        let patterns = patterns_of_length(length);
        let counts = if self.keeps_ties() {
            let count =
                |sigma: &Permutation| self.count(&sigma.clone().into(), budget).map(in_128_bits);
            patterns.iter().map(count).collect::<Result<_, _>>()?
        } else if length < 4 {
            quadrants::short_profile(self.permutation(), length, budget)?
        } else {
            let fours = Fours::new(self.permutation(), budget)?;
            let unknown = races::unknown(&fours, self, budget)?;
            (0..patterns.len()).map(|index| fours.count(index, unknown)).collect()
        };
        Ok(patterns.into_iter().zip(counts).collect())
    }

    /// Whether the `count` of `pattern` may be due to how ties were broken. The answer is no only
    /// if a short recount with the ties kept gives the same number, or if the count is 0.
    pub(crate) fn count_rests_on_tie(
        &self,
        pattern: &Pattern,
        count: &BigUint,
        budget: &mut Budget,
    ) -> bool {
        self.with_ties_kept().is_some_and(|kept| {
            kept.refusal(pattern).is_some()
                || *count != BigUint::ZERO
                    && budget.share(RECOUNTING_WORK, |share| kept.count(pattern, share)).as_ref()
                        != Ok(count)
        })
    }

    /// Whether it had equal values, which were ranked by position.
    pub fn breaks_ties(&self) -> bool {
        self.with_ties_kept().is_some()
    }
}

/// The count of a pattern of up to four entries, which is below n⁴.
fn in_128_bits(count: BigUint) -> u128 {
    count.try_into().expect("n⁴ fits 128 bits")
}

#[cfg(test)]
mod tests;
