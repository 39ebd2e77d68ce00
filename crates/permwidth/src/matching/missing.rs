//! The shortest patterns that a text avoids.

use super::backtrack::Backtrack;
use super::lexicographic::{factorial, rank_of, unrank};
use super::{Text, auto};
use crate::{Budget, OutOfBudget, Pattern, Permutation, grid};
use rand::{Rng, SeedableRng};
use std::fmt;

/// The work allowed for the search for a grid: a fixed sum, and enough for each point to try even
/// cuts.
const GRID_WORK: u64 = 20_000_000;
const GRID_WORK_PER_POINT: u64 = 400;
/// Units of work to draw one entry of a sample and rank it among the others.
const WORK_PER_SAMPLED_ENTRY: u64 = 12;
/// Sampling stops after a round of so many samples that shows fewer new patterns than this. By
/// then it is cheaper to ask for each pattern that is left.
const SAMPLES_PER_ROUND: u32 = 2_000;
const FEWEST_NEW_PER_ROUND: u32 = 20;
/// Backtracking alone gets this much work first. It finds most patterns in less time than it takes
/// to set up engine `auto`.
const HEAD_START: u64 = 20_000;

/// What is known of the shortest patterns that a text avoids. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Missing {
    /// The text contains every pattern that is shorter than this.
    pub length: usize,
    /// Patterns of that length which it avoids, in lexicographic order. If there is none here, the
    /// shortest avoided pattern may be longer.
    pub patterns: Vec<Permutation>,
    /// Why the list ends where it does.
    pub end: MissingEnd,
}

/// Why a list of avoided patterns ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MissingEnd {
    /// There are no others of that length.
    Complete,
    /// The budget ran out.
    OutOfBudget,
    /// There are more than [`Missing::MOST_PATTERNS`].
    ListFull,
    /// The length is past [`Missing::LONGEST`], so only the two monotone patterns were tried.
    PastLongest,
}

impl Missing {
    /// The most patterns that are listed.
    pub const MOST_PATTERNS: usize = 10_000;
    /// The greatest length of which all patterns are tried. There are 40 million of them.
    pub const LONGEST: usize = 11;

    /// Whether `patterns` are all the shortest avoided patterns.
    pub fn is_complete(&self) -> bool {
        self.end == MissingEnd::Complete
    }
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let length = self.length;
        let count = self.patterns.len();
        if length > 1 {
            write!(f, "π contains every pattern up to length {}. ", length - 1)?;
        }
        let cause = match self.end {
            MissingEnd::Complete => return write!(f, "It avoids {count} of length {length}."),
            MissingEnd::OutOfBudget => "the time given ran out",
            MissingEnd::ListFull => "the list holds no more",
            MissingEnd::PastLongest => "there are too many to try",
        };
        match count {
            0 => write!(f, "Whether it avoids one of length {length} is undecided: {cause}."),
            _ => write!(f, "It avoids at least {count} of length {length}; {cause}."),
        }
    }
}

impl Text {
    /// The shortest patterns that this text avoids, as far as the budget lasts.
    ///
    /// An r×r grid settles all lengths up to r. For each further length ℓ, random samples tick off
    /// the common patterns, and the rest of the ℓ! are decided one by one. The ticks take up to 5 MB.
    ///
    /// ```
    /// use permwidth::{Budget, Permutation, Text};
    ///
    /// let text = Text::new(Permutation::from_one_based(&[2, 4, 1, 3])?);
    /// let missing = text.missing(&mut Budget::unlimited());
    /// let names: Vec<_> = missing.patterns.iter().map(Permutation::compact).collect();
    /// assert!(missing.is_complete() && names == ["123", "321"]);
    /// # Ok::<(), permwidth::PermutationError>(())
    /// ```
    pub fn missing(&self, budget: &mut Budget) -> Missing {
        let mut length = self.length_settled_by_a_grid(budget) + 1;
        let mut patterns = vec![];
        budget.enter("trying every pattern of one length");
        // This ends at length n + 1 at the latest, where every pattern is avoided.
        loop {
            let end = self.list_avoided(length, &mut patterns, budget);
            if end != Ok(MissingEnd::Complete) || !patterns.is_empty() {
                return Missing { length, patterns, end: end.unwrap_or(MissingEnd::OutOfBudget) };
            }
            length += 1;
        }
    }

    fn length_settled_by_a_grid(&self, budget: &mut Budget) -> usize {
        // With ties kept a grid proves nothing, since points in different rows may have equal
        // values.
        if self.keeps_ties() {
            return 1;
        }
        let work = GRID_WORK + GRID_WORK_PER_POINT * self.permutation().len() as u64;
        budget.share(work, |share| grid::largest(self.permutation(), share)).grid.r()
    }

    fn list_avoided(
        &self,
        length: usize,
        avoided: &mut Vec<Permutation>,
        budget: &mut Budget,
    ) -> Result<MissingEnd, OutOfBudget> {
        if length > Missing::LONGEST {
            let rising = 0..length as u32;
            for values in [rising.clone().collect(), rising.rev().collect()] {
                avoided.extend(self.if_avoided(Permutation::trusted(values), budget)?);
            }
            return Ok(MissingEnd::PastLongest);
        }
        let seen = self.sampled_patterns(length, budget)?;
        for rank in (0..factorial(length)).filter(|rank| seen[rank / 64] >> (rank % 64) & 1 == 0) {
            let Some(pattern) = self.if_avoided(unrank(rank, length), budget)? else { continue };
            if avoided.len() == Missing::MOST_PATTERNS {
                return Ok(MissingEnd::ListFull);
            }
            avoided.push(pattern);
        }
        Ok(MissingEnd::Complete)
    }

    fn if_avoided(
        &self,
        permutation: Permutation,
        budget: &mut Budget,
    ) -> Result<Option<Permutation>, OutOfBudget> {
        let pattern = Pattern::from(permutation.clone());
        let mut search = Backtrack::with_shading(&pattern, self.heights());
        let found = match budget.share(HEAD_START, |share| search.find(share)) {
            Ok(found) => found,
            Err(OutOfBudget) => auto::decide(&pattern, self, budget)?.found,
        };
        Ok(found.is_none().then_some(permutation))
    }

    /// A bit for each pattern, by lexicographic rank, which is set if a sample showed it.
    fn sampled_patterns(
        &self,
        length: usize,
        budget: &mut Budget,
    ) -> Result<Vec<u64>, OutOfBudget> {
        let mut seen = vec![0u64; factorial(length).div_ceil(64)];
        let heights = self.heights();
        let mut rng = rand_pcg::Pcg32::seed_from_u64(0);
        let Some(spare) = heights.len().checked_sub(length) else { return Ok(seen) };
        let mut sample = vec![0; length];
        loop {
            budget.spend(u64::from(SAMPLES_PER_ROUND) * WORK_PER_SAMPLED_ENTRY * length as u64)?;
            let mut new = 0;
            for _ in 0..SAMPLES_PER_ROUND {
                // Adding i to the i-th smallest draw makes the positions distinct.
                sample.fill_with(|| rng.random_range(0..=spare as u32));
                sample.sort_unstable();
                (0..).zip(&mut sample).for_each(|(i, drawn)| *drawn = heights[*drawn as usize + i]);
                if let Some(rank) = rank_of(&sample) {
                    new += u32::from(seen[rank / 64] >> (rank % 64) & 1 == 0);
                    seen[rank / 64] |= 1 << (rank % 64);
                }
            }
            if new < FEWEST_NEW_PER_ROUND {
                return Ok(seen);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use crate::{Ties, families};
    use itertools::Itertools;

    #[test]
    fn agrees_with_trying_every_pattern_whatever_the_budget() {
        let rng = &mut seeded(1);
        for seed in 0..120 {
            let n = 1 + seed as usize % 20;
            let mut heights = wide_or_narrow(n, seed).values().to_vec();
            if seed % 4 == 0 {
                heights.fill_with(|| rng.random_range(0..6));
            }
            let text =
                Text::keeping_ties(Permutation::ranking(&heights), &Ties::from_values(&heights));
            let avoided = |length| {
                let is_avoided = |sigma: &Permutation| {
                    naive_shaded_occurrences(&sigma.clone().into(), &heights).is_empty()
                };
                all_permutations(length).filter(is_avoided).collect_vec()
            };
            let expected = (1..).map(avoided).find(|all| !all.is_empty()).unwrap();
            let whole = text.missing(&mut Budget::unlimited());
            assert!(whole.is_complete());
            assert_eq!((whole.length, &whole.patterns), (expected[0].len(), &expected));
            let part = text.missing(&mut Budget::work(rng.random_range(0..400_000)));
            assert!(part.length <= whole.length && expected.starts_with(&part.patterns));
            assert_eq!(part.is_complete(), part == whole);
        }
    }

    #[test]
    fn a_large_grid_ends_the_search_at_once() {
        let missing = Text::new(families::canonical_grid(14, 14)).missing(&mut Budget::unlimited());
        assert_eq!((missing.length, missing.end), (15, MissingEnd::PastLongest));
        assert_eq!(missing.patterns.len(), 2);
        let open = Text::new(families::random(5_000, 1)).missing(&mut Budget::unlimited());
        assert!(
            open.length > 20 && open.to_string().ends_with("undecided: there are too many to try.")
        );
    }
}
