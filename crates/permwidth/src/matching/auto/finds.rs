//! Cheap ways to find a pattern that is there.

use super::{Method, weight};
use crate::Permutation;
use crate::matching::backtrack::{Backtrack, Side};
use crate::matching::{Finding, Reason, Text};
use crate::schedule::{Contender, End, Share};
use rand::{Rng, SeedableRng};

/// Backtracking from the left or the right.
pub fn backtracking<'a>(pattern: &'a Permutation, text: &'a Text, side: Side) -> Method<'a> {
    let mut search = None;
    Contender::new("backtracking", Share::resuming(weight::BACKTRACKING, 0), move |budget| {
        let start = || Backtrack::new(pattern, text.permutation(), side);
        let found = search.get_or_insert_with(start).find(budget)?;
        Ok(End::Answered(Finding { found, reason: Reason::Backtracking }))
    })
}

/// Cuts the plot evenly into ℓ×ℓ cells and looks for a point in each cell `(i, σ(i))`. On a random
/// text well over ℓ² long this takes O(ℓ²) time.
pub fn even_cells<'a>(pattern: &'a Permutation, text: &'a Permutation) -> Method<'a> {
    Contender::new("looking for a grid", Share::resuming(weight::BRIEF, 0), move |_| {
        let side = pattern.len();
        let band = |index: u32| {
            let cut = |index: u32| (u64::from(index) * text.len() as u64 / side as u64) as u32;
            cut(index)..cut(index + 1)
        };
        let point_in = |(column, &row): (u32, &u32)| {
            let row = band(row);
            band(column)
                .take(32 * side)
                .find(|&position| row.contains(&text.values()[position as usize]))
        };
        let found: Option<Vec<u32>> = (0..).zip(pattern.values()).map(point_in).collect();
        Ok(found.is_some().then_some(Finding { found, reason: Reason::EvenCells { side } }).into())
    })
}

/// Backtracks briefly in samples of every size, spread over stretches of every length. A pattern
/// that is common, everywhere or only among close points, is in a small one, where a bad first
/// choice costs little.
pub fn sampling<'a>(pattern: &'a Permutation, text: &'a Permutation) -> Method<'a> {
    let (n, smallest) = (text.len(), 3 * pattern.len());
    let (mut rng, mut effort) = (rand_pcg::Pcg32::seed_from_u64(0), 100 * smallest as u64);
    Contender::new("sampling", Share::resuming(weight::SAMPLING, effort), move |budget| {
        if 2 * smallest > n {
            return Ok(End::GaveUp);
        }
        loop {
            let largest = (n / 2).min(effort as usize / 100);
            let points = smallest << rng.random_range(0..=(largest / smallest).ilog2());
            let whole = n / points;
            let stride =
                if rng.random() { whole } else { whole >> rng.random_range(0..=whole.ilog2()) }
                    as u32;
            let start = rng.random_range(0..=n as u32 - points as u32 * stride);
            let sample: Vec<u32> = (0..points as u32)
                .map(|i| start + i * stride + rng.random_range(0..stride))
                .collect();
            let (part, side) =
                (text.pattern_at(&sample), if rng.random() { Side::Left } else { Side::Right });
            if let Ok(Some(found)) =
                budget.share(effort, |share| Backtrack::new(pattern, &part, side).find(share))
            {
                let found = Some(found.iter().map(|&index| sample[index as usize]).collect());
                return Ok(End::Answered(Finding { found, reason: Reason::Sample { points } }));
            }
            effort = (effort + effort / 64).min(1 << 30);
            budget.spend(30 * points as u64 + 500)?;
        }
    })
}
