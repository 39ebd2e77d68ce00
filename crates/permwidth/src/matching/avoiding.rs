//! Growing a random permutation that avoids some patterns.
//!
//! Each step takes a random column or row, and puts a new point at one of the
//! [sites](super::sites) in it that create no pattern, each as likely as another. Where points are
//! sparse the free sites are many, so the plot fills evenly and no clump takes over.

use super::Text;
use super::backtrack::Backtrack;
use crate::{Axis, Budget, Interval, OutOfBudget, Pattern, Permutation};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;

/// The greatest length that [`avoiding`] takes.
pub const LONGEST_AVOIDER: usize = 10_000;

/// The most sites that are tried in one column or row. Each site that would create a pattern rules
/// out a stretch of its neighbours too, so a free one is usually found within a few dozen tries.
const MOST_TRIES_IN_A_LINE: usize = 60;
/// After so many lines without a free site, the last points are taken back.
const MOST_LINES: usize = 40;
/// After so many dead ends the class is likely finite, and all permutations are tried instead.
const MOST_DEAD_ENDS: u32 = 60;
/// What trying all permutations may cost, once growing has failed: about a second.
const EXHAUSTIVE_WORK: u64 = 1_000_000_000;
/// Units of work to set up the searches in one permutation.
const WORK_PER_PERMUTATION: u64 = 300;

/// Why no avoider was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoAvoider {
    /// The length is 0, or past [`LONGEST_AVOIDER`].
    #[error("the length of an avoider must be between 1 and {LONGEST_AVOIDER}, not {0}")]
    Length(usize),
    /// It is proved that there is none of this length.
    #[error("there is no avoider of length {0}")]
    NoneExists(usize),
    /// The search for one of this length gave up.
    #[error("no avoider of length {0} was found, though there may be one")]
    NoneFound(usize),
    /// The budget ran out.
    #[error("the time given ran out before an avoider was found")]
    OutOfBudget,
}

impl From<OutOfBudget> for NoAvoider {
    fn from(_: OutOfBudget) -> Self {
        Self::OutOfBudget
    }
}

/// A random permutation of length `n` that avoids all of `patterns`, shading included.
///
/// It is **not uniform**: it is grown a point at a time. The same seed gives the same permutation
/// on every platform, but maybe not in every version. Each point takes some dozens of searches by
/// elimination, so for short patterns the time is about quadratic in `n`.
///
/// ```
/// use permwidth::matching::{NoAvoider, avoiding};
/// use permwidth::{Budget, Pattern, Permutation};
///
/// let [rising, falling] = [[1, 2, 3], [3, 2, 1]]
///     .map(|values| Pattern::from(Permutation::from_one_based(&values).unwrap()));
/// let budget = &mut Budget::unlimited();
/// assert_eq!(avoiding(50, &[falling.clone()], 1, budget)?.len(), 50);
/// assert_eq!(avoiding(5, &[rising, falling], 1, budget), Err(NoAvoider::NoneExists(5)));
/// # Ok::<(), NoAvoider>(())
/// ```
pub fn avoiding(
    n: usize,
    patterns: &[Pattern],
    seed: u64,
    budget: &mut Budget,
) -> Result<Permutation, NoAvoider> {
    if !(1..=LONGEST_AVOIDER).contains(&n) {
        return Err(NoAvoider::Length(n));
    }
    if is_past_erdos_szekeres(n, patterns) {
        return Err(NoAvoider::NoneExists(n));
    }
    budget.enter("growing an avoider");
    let mut grower = Grower { patterns, rng: Pcg64Mcg::seed_from_u64(seed) };
    if let Some(grown) = grower.grow(n, budget)? {
        return Ok(grown);
    }
    match budget.share(EXHAUSTIVE_WORK, |share| grower.try_all(n, share)) {
        Ok(found) => found.ok_or(NoAvoider::NoneExists(n)),
        Err(OutOfBudget) if budget.is_exhausted() => Err(NoAvoider::OutOfBudget),
        Err(OutOfBudget) => Err(NoAvoider::NoneFound(n)),
    }
}

/// Among more than ab points, some a + 1 rise or some b + 1 fall.
fn is_past_erdos_szekeres(n: usize, patterns: &[Pattern]) -> bool {
    let longest_allowed = |is_in_order: fn(&u32, &u32) -> bool| {
        let classical = patterns.iter().filter(|pattern| pattern.is_classical());
        let monotone = classical.map(|pattern| pattern.permutation().values());
        let monotone =
            monotone.filter(|values| values.iter().is_sorted_by(|a, b| is_in_order(a, b)));
        monotone.map(|values| values.len() as u64 - 1).min().unwrap_or(n as u64)
    };
    n as u64 > longest_allowed(u32::lt) * longest_allowed(u32::gt)
}

struct Grower<'a> {
    patterns: &'a [Pattern],
    rng: Pcg64Mcg,
}

impl Grower<'_> {
    /// `None` after too many dead ends.
    fn grow(&mut self, n: usize, budget: &mut Budget) -> Result<Option<Permutation>, OutOfBudget> {
        let point = Permutation::trusted(vec![0]);
        if self.holds_any(&point, |_| true, budget)? {
            return Ok(None);
        }
        let mut text = Text::new(point.clone());
        let mut history = vec![];
        let mut dead_ends = 0;
        while text.permutation().len() < n {
            if let Some(site) = self.free_site(&text, budget)? {
                history.push(site);
                text = Text::new(text.permutation().with_point(site));
                continue;
            }
            dead_ends += 1;
            if dead_ends > MOST_DEAD_ENDS {
                return Ok(None);
            }
            // Removing just any point could empty a shaded cell, so go back to an earlier state.
            history.truncate(self.rng.random_range(0..=history.len() as u32) as usize);
            // Each insertion copies the whole permutation.
            budget.spend(history.len().pow(2) as u64)?;
            let replay = |text: Permutation, &site| text.with_point(site);
            text = Text::new(history.iter().fold(point.clone(), replay));
        }
        Ok(Some(text.permutation().clone()))
    }

    fn free_site(
        &mut self,
        text: &Text,
        budget: &mut Budget,
    ) -> Result<Option<[u32; 2]>, OutOfBudget> {
        let n = text.permutation().len() as u32;
        for failures in 0..MOST_LINES {
            let along = Axis::BOTH[usize::from(self.rng.random::<bool>())];
            // Some classes, such as the alternating permutations, grow only at their edges.
            let is_edge = failures > 1 && self.rng.random();
            let line = match is_edge {
                true => n * self.rng.random_range(0..=1),
                false => self.rng.random_range(0..=n),
            };
            if let Some(site) = self.free_site_in(text, line, along, budget)? {
                return Ok(Some(site));
            }
        }
        Ok(None)
    }

    /// Draws sites from a column or row until one creates no pattern. Each failure rules out a
    /// stretch of sites, which is not drawn from again. With shading such a stretch may hold free
    /// sites, but skipping those only changes the odds.
    fn free_site_in(
        &mut self,
        text: &Text,
        line: u32,
        along: Axis,
        budget: &mut Budget,
    ) -> Result<Option<[u32; 2]>, OutOfBudget> {
        let mut open: Vec<u32> = (0..=text.permutation().len() as u32).collect();
        'draws: for _ in 0..MOST_TRIES_IN_A_LINE {
            budget.spend(open.len() as u64)?;
            let Some(&drawn) = open.choose(&mut self.rng) else { break };
            let site = if along == Axis::X { [drawn, line] } else { [line, drawn] };
            for pattern in self.patterns {
                if let Some(refused) = text.sites_creating(pattern, site, budget)? {
                    let Interval { low, high } = refused.on(along);
                    let index = |limit| open.partition_point(|&other| other < limit);
                    open.drain(index(low)..index(high + 1));
                    continue 'draws;
                }
            }
            return Ok(Some(site));
        }
        Ok(None)
    }

    /// Goes through all permutations in a random order, building each by inserting its values from
    /// the lowest up. Further points never destroy an occurrence of a classical pattern, so a
    /// branch ends as soon as it has one. `None` proves that there is no avoider.
    fn try_all(
        &mut self,
        n: usize,
        budget: &mut Budget,
    ) -> Result<Option<Permutation>, OutOfBudget> {
        let mut values: Vec<u32> = vec![];
        // For each point, the first place that was tried for it, and how many have been since.
        let mut path = vec![(0, 0)];
        while let Some(depth) = path.len().checked_sub(1) {
            // Take out this depth's point and all higher ones, to put it in at its next place.
            values.retain(|&value| (value as usize) < depth);
            let (first, tried) = &mut path[depth];
            if *tried > depth {
                path.pop();
                continue;
            }
            values.insert((*first + *tried) % (depth + 1), depth as u32);
            *tried += 1;
            let text = Permutation::trusted(values.clone());
            let is_whole = values.len() == n;
            if self.holds_any(&text, |pattern| is_whole || pattern.is_classical(), budget)? {
                continue;
            }
            if is_whole {
                return Ok(Some(text));
            }
            path.push((self.rng.random_range(0..=values.len() as u32) as usize, 0));
        }
        Ok(None)
    }

    fn holds_any(
        &self,
        text: &Permutation,
        counts: impl Fn(&Pattern) -> bool,
        budget: &mut Budget,
    ) -> Result<bool, OutOfBudget> {
        budget.spend(WORK_PER_PERMUTATION + text.len() as u64)?;
        for pattern in self.patterns.iter().filter(|pattern| counts(pattern)) {
            if Backtrack::with_shading(pattern, text.values()).advance(budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monotone::{Direction, longest_run};
    use crate::testing::*;
    use itertools::Itertools;

    fn avoids_all(patterns: &[Pattern], text: &Permutation) -> bool {
        patterns.iter().all(|pattern| naive_shaded_occurrences(pattern, text.values()).is_empty())
    }

    #[test]
    fn makes_an_avoider_exactly_when_there_is_one() {
        let (rng, mut refused) = (&mut seeded(1), 0);
        for seed in 0..300 {
            let patterns = (0..rng.random_range(1..5))
                .map(|_| random_shading(random_permutation(rng.random_range(1..=4), rng), rng))
                .collect_vec();
            let n = rng.random_range(1..=6);
            match avoiding(n, &patterns, seed, &mut Budget::unlimited()) {
                Ok(text) => assert!(text.len() == n && avoids_all(&patterns, &text)),
                Err(error) => {
                    assert_eq!(error, NoAvoider::NoneExists(n));
                    assert!(!all_permutations(n).any(|text| avoids_all(&patterns, &text)));
                    refused += 1;
                }
            }
        }
        assert!((30..200).contains(&refused), "{refused}");
    }

    #[test]
    fn longer_avoiders_avoid_and_differ() {
        let rng = &mut seeded(2);
        let alternating =
            ["123", "321"].map(|name| Pattern::bivincular(perm(name), 1..3, []).unwrap());
        let single = (0..30).map(|_| vec![random_shading(random_permutation(4, rng), rng)]);
        for patterns in single.chain([alternating.to_vec()]) {
            let grown = [1, 2].map(|seed| avoiding(40, &patterns, seed, &mut Budget::unlimited()));
            assert!(grown.iter().all(|text| avoids_all(&patterns, text.as_ref().unwrap())));
            assert_ne!(grown[0], grown[1]);
        }
    }

    #[test]
    fn an_avoider_of_321_is_far_from_one_rising_run() {
        for seed in 0..5 {
            let text =
                avoiding(200, &[perm("321").into()], seed, &mut Budget::unlimited()).unwrap();
            assert!(longest_run(&text, Direction::Increasing).len() < 150, "{text}");
        }
    }

    #[test]
    fn each_refusal_names_its_cause() {
        let rising = Pattern::from(perm("123"));
        let refusal =
            |n, patterns: &[Pattern], work| avoiding(n, patterns, 1, &mut Budget::work(work));
        assert_eq!(refusal(10_001, &[], 0), Err(NoAvoider::Length(10_001)));
        let both = [rising, perm("321").into()];
        assert_eq!(refusal(900, &both, 0), Err(NoAvoider::NoneExists(900)));
        assert_eq!(refusal(900, &both[..1], 100_000), Err(NoAvoider::OutOfBudget));
    }
}
