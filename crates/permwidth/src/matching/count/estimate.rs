//! A count estimated from a sample, for when the exact one takes too long.
//!
//! A *placement* is a choice of one position for each entry, and a *hit* is a placement that is an
//! occurrence. Placements are drawn uniformly, so the number of hits is binomial and has an exact
//! confidence interval. Weighted sampling would reach rarer patterns, but its interval would rest
//! on a variance that the same sample may have missed.

use super::interval;
use crate::matching::Text;
use crate::{Budget, OutOfBudget, Pattern};
use num_bigint::BigUint;
use rand::{SeedableRng, seq::index};
use rand_pcg::Pcg64Mcg;

/// Sampling ends here even if the budget goes on.
const MOST_SAMPLES: u32 = 100_000_000;
/// So many hits put the bounds within 0.2% of the estimate.
const ENOUGH_HITS: u32 = 1_000_000;
/// Work for drawing one entry's place.
const ENTRY_COST: u64 = 20;
/// Work for checking a draw against the shading, besides the scans of its columns.
const CHECK_COST: u64 = 100;
/// Bits of a big integer that are multiplied and divided for one unit of work.
const BITS_PER_UNIT: u64 = 8;
/// The share of hits is turned into a fixed-point number with this many binary places, so that it
/// can multiply a big integer.
const SHARE_BITS: i32 = 64;

/// An estimate of a count, with a 95% confidence interval.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Estimate {
    /// The share of hits, times the number of placements. Without a hit it is 0, which does not
    /// mean that the pattern is absent: only `upper` says anything then.
    pub count: BigUint,
    /// For at least 95% of all seeds, the count is from `lower` to `upper`.
    pub lower: BigUint,
    /// See `lower`.
    pub upper: BigUint,
    /// How many of the samples were occurrences.
    pub hits: u32,
    /// How many placements were drawn.
    pub samples: u32,
}

impl Text {
    /// Estimates the [count](Self::count) of `pattern` by sampling until the budget runs out, or
    /// until more samples would be of no use. It fails only if not one sample was drawn.
    ///
    /// In a random text one sample in ℓ! is a hit, so past ℓ = 9 expect only an upper bound.
    ///
    /// # Panics
    /// If the question [has no meaning](Self::refusal).
    pub fn estimate(
        &self,
        pattern: &Pattern,
        seed: u64,
        budget: &mut Budget,
    ) -> Result<Estimate, OutOfBudget> {
        self.assert_has_meaning(pattern);
        budget.enter("sampling");
        let (n, length) = (self.permutation().len(), pattern.permutation().len());
        let Some(placements) = Placements::new(pattern, n) else {
            let [count, lower, upper] = [BigUint::ZERO; 3];
            return Ok(Estimate { count, lower, upper, hits: 0, samples: 0 });
        };
        let total = placements.count(budget)?;
        let by_value = pattern.permutation().inverse();
        let heights = self.heights();
        // Each loose cell is checked by a scan of its column.
        let check_cost =
            CHECK_COST + (pattern.loose_cells().len() as u64) * (n / (length + 1)) as u64;
        let rng = &mut Pcg64Mcg::seed_from_u64(seed);
        let (mut hits, mut samples) = (0, 0);
        let mut positions = vec![];
        while samples < MOST_SAMPLES
            && hits < ENOUGH_HITS
            && budget.spend(ENTRY_COST * length as u64).is_ok()
        {
            placements.draw(rng, &mut positions);
            samples += 1;
            let height = |&entry: &u32| heights[positions[entry as usize] as usize];
            let mut is_hit = by_value.values().iter().map(height).is_sorted_by(|a, b| a < b);
            if is_hit && !pattern.is_classical() {
                // A sample that was drawn is always judged, or hits would be dropped more often.
                budget.overdraw(check_cost);
                is_hit = self.has_occurrence_at(pattern, &positions);
            }
            hits += u32::from(is_hit);
        }
        if samples == 0 {
            return Err(OutOfBudget);
        }
        // Rounding inward loses nothing, since the count is a whole number.
        // The total may be far past what an `f64` holds, so the share becomes an integer instead.
        let scaled = |share: f64| &total * (share * 2f64.powi(SHARE_BITS)) as u128;
        let [low, high] = interval::bounds(hits, samples);
        let lower = (scaled(low) + u64::MAX) >> SHARE_BITS;
        let upper = (scaled(high) >> SHARE_BITS).max(lower.clone());
        let count = ((total * hits + samples / 2) / samples).clamp(lower.clone(), upper.clone());
        Ok(Estimate { count, lower, upper, hits, samples })
    }
}

/// The ways to give the entries increasing positions that leave the shaded columns empty.
///
/// They are counted by stars and bars. The n − ℓ other positions must be shared among the columns
/// that are not shaded, the *open* ones. Lay those positions in a row, with a bar between each two
/// open columns. A placement is a choice of places for the bars.
struct Placements {
    /// For each entry, how many open columns lie to its left.
    open_before: Vec<usize>,
    bars: usize,
    others: usize,
}

impl Placements {
    /// `None` if there are none.
    fn new(pattern: &Pattern, n: usize) -> Option<Self> {
        let length = pattern.permutation().len();
        let shaded = pattern.full_columns();
        let others = n.checked_sub(length)?;
        let open_before =
            |entry| entry + 1 - shaded.partition_point(|&column| column as usize <= entry);
        let open = length + 1 - shaded.len();
        (open > 0 || others == 0).then(|| Self {
            open_before: (0..length).map(open_before).collect(),
            bars: open.saturating_sub(1),
            others,
        })
    }

    /// The binomial coefficient, built up so that each division is exact.
    fn count(&self, budget: &mut Budget) -> Result<BigUint, OutOfBudget> {
        let places = self.others + self.bars;
        let mut ways = BigUint::from(1u8);
        for chosen in 0..self.bars.min(self.others) {
            budget.spend(ways.bits() / BITS_PER_UNIT)?;
            ways = ways * (places - chosen) / (chosen + 1);
        }
        Ok(ways)
    }

    fn draw(&self, rng: &mut Pcg64Mcg, positions: &mut Vec<u32>) {
        let mut bars = index::sample(rng, self.others + self.bars, self.bars).into_vec();
        bars.sort_unstable();
        // The k-th bar has k other bars before it, and the rest of what is before it is positions.
        let others_before = |open: usize| match open.checked_sub(1) {
            None => 0,
            Some(bar) => bars.get(bar).map_or(self.others, |place| place - bar),
        };
        positions.clear();
        let entries = self.open_before.iter().enumerate();
        positions.extend(entries.map(|(entry, &open)| (entry + others_before(open)) as u32));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use crate::{Permutation, Ties, families};
    use rand::Rng;

    #[test]
    fn the_interval_holds_the_exact_count_in_95_of_100_cases() {
        let rng = &mut seeded(5);
        let (mut cases, mut missed, mut unseen) = (0, 0, 0);
        for seed in 0..3_000 {
            let mut heights = wide_or_narrow(rng.random_range(4..32), seed).values().to_vec();
            heights.iter_mut().for_each(|height| *height /= 1 + u32::from(seed % 4 == 0));
            let ties = Ties::from_values(&heights);
            let text = Text::keeping_ties(Permutation::ranking(&heights), &ties);
            let pattern = random_shading(random_permutation(rng.random_range(1..=5), rng), rng);
            if text.refusal(&pattern).is_some() {
                continue;
            }
            let exact = BigUint::from(naive_shaded_occurrences(&pattern, &heights).len());
            let budget = &mut Budget::work(rng.random_range(2_000..60_000));
            let Estimate { lower, upper, hits, .. } =
                text.estimate(&pattern, seed, budget).unwrap();
            if exact == BigUint::ZERO {
                assert_eq!((lower, hits), (exact, 0));
            } else {
                cases += 1;
                missed += u32::from(exact < lower || exact > upper);
                unseen += u32::from(hits == 0);
            }
        }
        assert!(
            cases > 1_000 && unseen > 20 && 20 * missed < cases,
            "{missed} of {cases}, {unseen}"
        );
    }

    #[test]
    fn it_is_tight_on_a_common_pattern_and_the_same_for_a_seed() {
        let (text, pattern) = (Text::new(families::random(3_000, 2)), perm("1324").into());
        let estimate = || text.estimate(&pattern, 1, &mut Budget::work(8_000_000)).unwrap();
        let exact = text.count(&pattern, &mut Budget::unlimited()).unwrap();
        let Estimate { lower, upper, .. } = estimate();
        assert!(lower <= exact && exact <= upper && upper - lower < exact / 10u8);
        assert_eq!(estimate(), estimate());
        assert_eq!(text.estimate(&pattern, 1, &mut Budget::work(0)), Err(OutOfBudget));
    }
}
