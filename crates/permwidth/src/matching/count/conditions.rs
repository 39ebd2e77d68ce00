//! Counts the commonest patterns with shading or ties by a sweep, without listing their
//! occurrences. The text is given as *heights*: values below n, in which tied points are equal.

use super::quadrants::pairs;
use super::sums::Sums;
use crate::matching::consecutive::Scan;
use crate::{Budget, OutOfBudget, Pattern, PatternKind, Permutation};

/// Work for one point in one sweep: an update of the prefix sums, and a few queries.
const SWEEP_COST: u64 = 25;

/// The count in O(n log n), and O(ℓ) for each occurrence of a block; or `None` if no sweep counts
/// this pattern.
pub fn count(
    pattern: &Pattern,
    heights: &[u32],
    budget: &mut Budget,
) -> Result<Option<u128>, OutOfBudget> {
    let sigma = pattern.permutation().values();
    let length = sigma.len() as u32;
    // The shaded columns are exactly these: all inner ones but the first, or but the last.
    let is_block = |columns: std::ops::Range<u32>| {
        length > 2 && pattern.full_columns().iter().copied().eq(columns)
    };
    match (pattern.kind(), sigma) {
        (PatternKind::Classical, [0, 2, 1]) => low_high_middle(heights, budget),
        (PatternKind::Classical, [1, 2, 0]) => low_high_middle(&reversed(heights), budget),
        (PatternKind::Classical, [2, 0, 1]) => low_high_middle(&flipped(heights), budget),
        (PatternKind::Classical, [1, 0, 2]) => {
            low_high_middle(&reversed(&flipped(heights)), budget)
        }
        (PatternKind::Vincular, _) if is_block(2..length) => {
            entry_then_block(sigma, heights, budget)
        }
        (PatternKind::Vincular, _) if is_block(1..length - 1) => {
            entry_then_block(&reversed(sigma), &reversed(heights), budget)
        }
        _ => return Ok(None),
    }
    .map(Some)
}

fn reversed(heights: &[u32]) -> Vec<u32> {
    heights.iter().rev().copied().collect()
}

fn flipped(heights: &[u32]) -> Vec<u32> {
    heights.iter().map(|&height| heights.len() as u32 - 1 - height).collect()
}

/// The count of 132 in a text with ties. Count the triples of a point and two higher ones to its
/// right. Each is a 132 unless those two rise or are equal. Such exceptions are counted at their
/// middle point, and subtracted.
fn low_high_middle(heights: &[u32], budget: &mut Budget) -> Result<u128, OutOfBudget> {
    let n = heights.len();
    // How many points are lower than each height.
    let mut lower = vec![0; n + 1];
    heights.iter().for_each(|&height| lower[height as usize + 1] += 1);
    (0..n).for_each(|height| lower[height + 1] += lower[height]);
    let mut passed = Sums::new(n);
    let mut triples = 0;
    let mut others = 0;
    for (position, &height) in heights.iter().enumerate() {
        budget.spend(SWEEP_COST)?;
        passed.add(height, 1);
        // The points to the right that are at least so high: all there, less the lower ones.
        let ahead_from = |lowest: u32| {
            (n - 1 - position) as u64 - (lower[lowest as usize] - passed.below(lowest))
        };
        triples += u128::from(pairs(ahead_from(height + 1)));
        others += u128::from(passed.below(height) * ahead_from(height));
    }
    Ok(triples - others)
}

/// The count of a pattern like 2-31, in which all entries but the first are adjacent. For each
/// occurrence of the adjacent entries, the first entry can be any point further left within one
/// range of heights.
fn entry_then_block(
    sigma: &[u32],
    heights: &[u32],
    budget: &mut Budget,
) -> Result<u128, OutOfBudget> {
    let n = heights.len();
    let block = Permutation::ranking(&sigma[1..]);
    let offset_of = |value: u32| sigma[1..].iter().position(|&other| other == value);
    // Where in the block the first entry's two neighbours in value stand.
    let (below, above) = (offset_of(sigma[0].wrapping_sub(1)), offset_of(sigma[0] + 1));
    let mut blocks = Scan::new(&block, heights, 0);
    let mut passed = Sums::new(n);
    let mut passed_up_to = 0;
    let mut total = 0;
    while blocks.advance(budget)? {
        let start = blocks.positions()[0] as usize;
        budget.spend(SWEEP_COST * (start - passed_up_to) as u64 + block.len() as u64)?;
        heights[passed_up_to..start].iter().for_each(|&height| passed.add(height, 1));
        passed_up_to = start;
        let lowest = below.map_or(0, |offset| heights[start + offset] + 1);
        let too_high = above.map_or(n as u32, |offset| heights[start + offset]);
        total += u128::from(passed.below(too_high) - passed.below(lowest));
    }
    Ok(total)
}
