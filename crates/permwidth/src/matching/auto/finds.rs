//! Cheap ways to find a pattern that is there.

use super::weight;
use crate::Permutation;
use crate::matching::backtrack::{Backtrack, Side};
use crate::matching::conclusion::{Conclusion, Method};
use crate::matching::cost::Linear;
use crate::matching::{Reason, Text};
use crate::schedule::{ANY_TURN, Contender, End, Share};
use rand::{Rng, SeedableRng};

/// A cell is given up after looking at 32ℓ points of its column. In a random text one point in ℓ of
/// the column lies in the cell, so that many misses mean that the text is not spread evenly.
/// Looking further would make the method linear in n.
const LOOKS_PER_ROW: usize = 32;

/// The smallest sample has so many points for each entry. Fewer would seldom hold the pattern.
const POINTS_PER_ENTRY: usize = 3;
/// The *effort* is the work that backtracking may spend on one sample. A sample has at most one
/// point for this many units of it.
const EFFORT_PER_POINT: u64 = 100;
/// Each failure raises the effort by 1/64, so that it doubles every 45 samples.
const EFFORT_GROWTH_DIVISOR: u64 = 64;
/// The greatest effort, about a second. It also keeps the effort within a 32-bit `usize`.
const MOST_EFFORT: u64 = 1 << 30;
/// The work of drawing a sample, ranking it, and setting up the search in it.
const DRAWING: Linear = Linear { fixed: 500, per_point: 30 };

/// Backtracking from the left or the right.
pub fn backtracking<'a>(pattern: &'a Permutation, text: &'a Text, side: Side) -> Method<'a> {
    let mut search = None;
    Contender::new("backtracking", Share::resuming(weight::BACKTRACKING, ANY_TURN), move |budget| {
        let start = || Backtrack::new(pattern, text.permutation(), side);
        let found = search.get_or_insert_with(start).find(budget)?;
        Ok(End::Answered(Conclusion { found, reason: Reason::Backtracking }))
    })
}

/// Cuts the plot evenly into ℓ×ℓ cells and looks for a point in each cell `(i, σ(i))`. On a random
/// text well over ℓ² long this takes O(ℓ²) time.
pub fn even_cells<'a>(pattern: &'a Permutation, text: &'a Permutation) -> Method<'a> {
    Contender::new("looking for a grid", Share::resuming(weight::BRIEF, ANY_TURN), move |_| {
        let side = pattern.len();
        let band = |index: u32| {
            let cut = |index: u32| (u64::from(index) * text.len() as u64 / side as u64) as u32;
            cut(index)..cut(index + 1)
        };
        let point_in = |(column, &row): (u32, &u32)| {
            let row = band(row);
            band(column)
                .take(LOOKS_PER_ROW * side)
                .find(|&position| row.contains(&text.values()[position as usize]))
        };
        let found: Option<Vec<u32>> = (0..).zip(pattern.values()).map(point_in).collect();
        Ok(found
            .is_some()
            .then_some(Conclusion { found, reason: Reason::EvenCells { side } })
            .into())
    })
}

/// Backtracks briefly in random samples of the text. They vary in size, and in how long a stretch
/// of the text they are drawn from. A pattern that is common, either everywhere or among points
/// close together, is likely to be in a small sample. There a bad first choice costs backtracking
/// little.
pub fn sampling<'a>(pattern: &'a Permutation, text: &'a Permutation) -> Method<'a> {
    let n = text.len();
    let smallest = POINTS_PER_ENTRY * pattern.len();
    let mut rng = rand_pcg::Pcg32::seed_from_u64(0);
    let mut effort = EFFORT_PER_POINT * smallest as u64;
    Contender::new("sampling", Share::resuming(weight::SAMPLING, effort), move |budget| {
        if 2 * smallest > n {
            return Ok(End::GaveUp);
        }
        loop {
            let largest = (n / 2).min((effort / EFFORT_PER_POINT) as usize);
            let points = smallest << rng.random_range(0..=(largest / smallest).ilog2());
            let sample = draw_sample(n, points, &mut rng);
            let part = text.pattern_at(&sample);
            let side = if rng.random() { Side::Left } else { Side::Right };
            if let Ok(Some(found)) =
                budget.share(effort, |share| Backtrack::new(pattern, &part, side).find(share))
            {
                let found = Some(found.iter().map(|&index| sample[index as usize]).collect());
                return Ok(End::Answered(Conclusion { found, reason: Reason::Sample { points } }));
            }
            effort = (effort + effort / EFFORT_GROWTH_DIVISOR).min(MOST_EFFORT);
            budget.spend(DRAWING.for_points(points))?;
        }
    })
}

/// Cuts a range of positions into `points` equal stretches, and draws one position from each. Half
/// of the time the range is the whole text. Otherwise it may also be a half, a quarter, … of it, at
/// a random place.
fn draw_sample(n: usize, points: usize, rng: &mut impl Rng) -> Vec<u32> {
    let widest = (n / points) as u32;
    let stride = if rng.random() { widest } else { widest >> rng.random_range(0..=widest.ilog2()) };
    let start = rng.random_range(0..=n as u32 - points as u32 * stride);
    (0..points as u32).map(|i| start + i * stride + rng.random_range(0..stride)).collect()
}
