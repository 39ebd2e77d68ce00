//! An occurrence whose points are far enough apart to be seen.
//!
//! Its merit is the product of the distances between neighbouring points, on both axes, which one
//! short distance spoils. Single points are moved while that helps. To get out of a clump, elimination
//! is asked for an occurrence that is spread evenly, or whose shortest distance is longer.

use permwidth::matching::Text;
use permwidth::matching::elimination::Bound;
use permwidth::{Axis, Budget, OutOfBudget, Pattern};
use rand::{Rng, SeedableRng};

/// In a text of up to so many points, any occurrence can be made out.
const PLAIN_LENGTH: usize = 40;
/// Each question to elimination may cost this much, and all together some times as much.
const TRY_WORK: u64 = 4_000_000;
const TRY_WORK_PER_POINT: u64 = 40;
const TRIES_IN_WORK: u64 = 8;
/// The first few questions ask for an even spread, ever more loosely. The rest are random.
const EVEN_TRIES: u32 = 3;
const MOST_TRIES: u32 = 40;
/// A random question asks for 1, 2, 4 or 8 times the shortest distance.
const DOUBLINGS: u32 = 4;
/// Rounds of moving single points. Later ones hardly move any.
const MOST_ROUNDS: usize = 6;
/// The cost of trying one point as an entry's new place, and of checking one entry of the result.
const WORK_PER_POINT: u64 = 3;
const WORK_PER_ENTRY: u64 = 20;

/// An occurrence that is at least as well spread as `found`, and uses a tie only if that does.
pub fn spread(text: &Text, pattern: &Pattern, found: Vec<u32>, budget: &mut Budget) -> Vec<u32> {
    let (n, length) = (text.permutation().len(), found.len());
    if n <= PLAIN_LENGTH || length < 2 {
        return found;
    }
    let untied = text.with_ties_kept().filter(|tied| tied.refusal(pattern).is_none());
    let text = untied.filter(|tied| tied.has_occurrence_at(pattern, &found)).unwrap_or(text);
    let try_work = TRY_WORK + TRY_WORK_PER_POINT * n as u64;
    let mut search = Spreader { text, pattern, best: found };
    // The best so far stands when the budget runs out.
    let _ = budget.share(TRIES_IN_WORK * try_work, |share| search.improve(try_work, share));
    search.best
}

struct Spreader<'a> {
    text: &'a Text,
    pattern: &'a Pattern,
    best: Vec<u32>,
}

impl Spreader<'_> {
    fn improve(&mut self, try_work: u64, budget: &mut Budget) -> Result<(), OutOfBudget> {
        self.offer(self.best.clone(), budget)?;
        let rng = &mut rand_pcg::Pcg32::seed_from_u64(0);
        for attempt in 0..MOST_TRIES {
            let bounds = if attempt < EVEN_TRIES { self.even(attempt) } else { self.wider(rng) };
            let find = |share: &mut Budget| self.text.find_within(self.pattern, bounds, share);
            if let Ok(Some(found)) = budget.share(try_work, find) {
                self.offer(found, budget)?;
            }
            budget.spend(0)?;
        }
        Ok(())
    }

    /// The entries in their order along `axis`.
    fn entries_along(&self, axis: Axis) -> Vec<u32> {
        let sigma = self.pattern.permutation();
        match axis {
            Axis::X => (0..sigma.len() as u32).collect(),
            Axis::Y => sigma.inverse().values().to_vec(),
        }
    }

    /// Keeps each entry near its cell of an even grid, and twice as far at each `looseness`.
    fn even(&self, looseness: u32) -> Vec<Bound> {
        let side = (self.text.permutation().len() / self.best.len()) as u32;
        let reach = (side / 2 + 1) << looseness;
        let mut bounds = vec![];
        for axis in Axis::BOTH {
            for (rank, entry) in (0..).zip(self.entries_along(axis)) {
                let middle = rank * side + side / 2;
                bounds.push(Bound::at_least(entry, axis, middle.saturating_sub(reach)));
                bounds.push(Bound::below(entry, axis, middle + reach));
            }
        }
        bounds
    }

    /// Makes the two entries at the shortest distance straddle a wider stretch, anywhere in the plot.
    fn wider(&self, rng: &mut impl Rng) -> Vec<Bound> {
        let (distance, axis, rank) =
            (self.distances(&self.best).min_by_key(|distance| distance.0)).expect("ℓ ≥ 2");
        let entries = self.entries_along(axis);
        let start = rng.random_range(1..self.text.permutation().len() as u32);
        let width = distance << rng.random_range(0..DOUBLINGS);
        vec![
            Bound::below(entries[rank], axis, start),
            Bound::at_least(entries[rank + 1], axis, start + width),
        ]
    }

    /// Each distance between neighbours, with its axis and the rank of the point before it.
    fn distances(&self, positions: &[u32]) -> impl Iterator<Item = (u32, Axis, usize)> + use<> {
        let pi = self.text.permutation().values();
        let mut values: Vec<u32> = positions.iter().map(|&at| pi[at as usize]).collect();
        values.sort_unstable();
        [(Axis::X, positions.to_vec()), (Axis::Y, values)].into_iter().flat_map(|(axis, sorted)| {
            (0..sorted.len() - 1).map(move |rank| (sorted[rank + 1] - sorted[rank], axis, rank))
        })
    }

    /// The logarithm of the product of the distances.
    fn merit(&self, positions: &[u32]) -> f64 {
        self.distances(positions).map(|distance| f64::from(distance.0).ln()).sum()
    }

    /// Moves the points of an occurrence apart, and keeps it if it is the best.
    fn offer(&mut self, mut found: Vec<u32>, budget: &mut Budget) -> Result<(), OutOfBudget> {
        let by_value = self.entries_along(Axis::Y);
        for _ in 0..MOST_ROUNDS {
            let before = found.clone();
            for entry in 0..found.len() {
                self.centre(&mut found, entry, &by_value, budget)?;
            }
            if self.merit(&found) > self.merit(&self.best) {
                self.best.clone_from(&found);
            }
            if found == before {
                break;
            }
        }
        Ok(())
    }

    /// Moves one entry to the point between its neighbours that leaves the longest distances. The plot's
    /// edges count as neighbours here, so that no ring ends up on the frame.
    fn centre(
        &self,
        found: &mut [u32],
        entry: usize,
        by_value: &[u32],
        budget: &mut Budget,
    ) -> Result<(), OutOfBudget> {
        let pi = self.text.permutation().values();
        let n = pi.len() as i64;
        let rank = self.pattern.permutation().values()[entry] as usize;
        let position = |entry: usize| found.get(entry).map(|&at| i64::from(at));
        let value =
            |rank: usize| Some(i64::from(pi[found[*by_value.get(rank)? as usize] as usize]));
        let (left, right) = (position(entry.wrapping_sub(1)), position(entry + 1));
        let (floor, ceiling) = (value(rank.wrapping_sub(1)), value(rank + 1));
        let [left, floor] = [left, floor].map(|side| side.unwrap_or(-1));
        let [right, ceiling] = [right, ceiling].map(|side| side.unwrap_or(n));
        // This is negative for a point below the floor or above the ceiling, so none such is chosen.
        let room = |x: i64| {
            let y = i64::from(pi[x as usize]);
            i128::from((x - left) * (right - x)) * i128::from((y - floor) * (ceiling - y))
        };
        budget
            .spend(WORK_PER_POINT * (right - left) as u64 + WORK_PER_ENTRY * found.len() as u64)?;
        let own = found[entry];
        found[entry] = (left + 1..right).max_by_key(|&x| room(x)).map_or(own, |x| x as u32);
        if !self.text.has_occurrence_at(self.pattern, found) {
            found[entry] = own;
        }
        Ok(())
    }
}
