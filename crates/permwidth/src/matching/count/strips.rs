//! The count of 3241 on any text, in O(n^1.5 log² n) time and O(n) space.
//!
//! The values are cut into strips of about √n. Call the points of an occurrence, from the left,
//! `three`, `two`, `four` and `one`. Each occurrence is of exactly one of these kinds:
//!
//! 1. `four` is in a higher strip than `three`;
//! 2. `four`, `three` and `two` share a strip;
//! 3. `four` and `three` share a strip, `two` is in a lower one, and `one` is lower still;
//! 4. `four` and `three` share a strip, and `two` and `one` share a lower one.
//!
//! Where a border between strips settles which of two points is higher, they need not be compared,
//! and one sweep for each strip counts the occurrences. Where it does not, the two share a strip,
//! and there are only n√n such pairs. Points go by their values here, so a strip is a range.
//!
//! Take 5 3 2 6 4 1 with the strips {1, 2}, {3, 4} and {5, 6}. Then 3 2 6 1 is of kind 1, and
//! 5 3 6 1 of kind 3. Both 3 2 4 1 and 5 2 6 1 are of kind 4. Kind 2 needs higher strips.

use super::sums::Sums;
use crate::{Budget, OutOfBudget};
use std::ops::Range;

/// Units of work for one point in the sweep of one strip, for one pair of points in counting kind
/// 2, and for one in counting kind 4.
const SWEEP_COST: u64 = 8;
const PAIR_COST: u64 = 1;
const CHORD_COST: u64 = 1;

/// Kinds 1 and 3 cost n²/height, and kind 4 costs n·height·log n. As measured, √n balances them.
pub fn height(n: usize) -> usize {
    n.isqrt()
}

/// No less than the work that [`count`] charges.
pub fn cost(n: usize) -> u64 {
    let strips = n.div_ceil(height(n)) as u64;
    let height = height(n) as u64;
    let levels = u64::from(strips.ilog2() + 1);
    n as u64 * (strips * SWEEP_COST + height * (PAIR_COST + levels * CHORD_COST))
}

/// The occurrences of 3241, given the position of each value, with strips of `height` values.
pub fn count(positions: &[u32], height: usize, budget: &mut Budget) -> Result<u128, OutOfBudget> {
    let n = positions.len();
    // The invariant at the start of each strip. A point below the strip, as `two`, has `threes`
    // points below the strip that are higher and to its left. Any other point, as `four`, has `ones`
    // points below the strip that are to its right.
    let mut threes = vec![0u32; n];
    let mut ones = vec![0u32; n];
    let mut columns = Columns::new(n, height);
    let mut total = 0;
    for strip in cut(0..n, height) {
        columns.divide_by(&positions[strip.clone()]);
        // Kind 1, with `four` in this strip. Each point below the strip is taken as `two`, from the
        // bottom up, so the points already passed are those low enough to be `one`. Each of them on
        // the right counts once for every point of the strip that lies between `two` and it.
        for twos in cut(0..strip.start, height) {
            budget.spend(SWEEP_COST * twos.len() as u64)?;
            for two in twos {
                let column = columns.of(positions[two]);
                total += u128::from(threes[two]) * u128::from(columns.pass(column).to_the_right);
                // From the next strip on, the points of this strip on the left of `two` can be its
                // `three`.
                threes[two] += column;
            }
        }
        // Kind 2. As `two` rises through the strip, the points that it leaves below join `ones`.
        for two in strip.clone() {
            budget.spend(PAIR_COST * (strip.end - two) as u64)?;
            let mut found = 0;
            for higher in two + 1..strip.end {
                // On the left it is a `three`, and on the right a `four`. Multiplying spares a branch
                // that would be mispredicted half of the time.
                let is_left = u32::from(positions[higher] < positions[two]);
                found += u64::from(threes[two] * (1 - is_left)) * u64::from(ones[higher]);
                threes[two] += is_left;
                ones[higher] += is_left;
            }
            total += u128::from(found);
        }
        // Kind 3, with `two` in this strip. Each point of a higher strip is taken as `four`, from
        // the bottom up, so the points already passed in its strip can be `three`. Each of them on
        // the left counts once for every point of this strip that lies between it and `four`.
        for fours in cut(strip.end..n, height) {
            budget.spend(SWEEP_COST * fours.len() as u64)?;
            columns.forget_passed();
            for four in fours {
                let column = columns.of(positions[four]);
                total += u128::from(ones[four]) * u128::from(columns.pass(column).to_the_left);
                ones[four] += strip.len() as u32 - column;
            }
        }
    }
    Ok(total + crossing_chords(positions, height, budget)?)
}

fn cut(range: Range<usize>, height: usize) -> impl Iterator<Item = Range<usize>> {
    range.clone().step_by(height).map(move |start| start..range.end.min(start + height))
}

/// The columns into which the points of one strip divide the positions, numbered from the left.
struct Columns {
    at_position: Vec<u16>,
    /// For the points passed, by column: their number in the low bits, and above it the sum of their
    /// columns. One word holds both, so that one walk through the sums serves both.
    passed: Sums,
    all_passed: u64,
}

/// The low bits of a word in `passed`, which hold the number of points. The other 38 hold the sum
/// of their columns.
const COUNT_BITS: u32 = 26;

/// The ways to pick a point passed earlier, and a point of the strip between it and the new one.
struct Spans {
    to_the_left: u64,
    to_the_right: u64,
}

impl Columns {
    fn new(n: usize, height: usize) -> Self {
        Self { at_position: vec![0; n], passed: Sums::new(height), all_passed: 0 }
    }

    fn divide_by(&mut self, positions: &[u32]) {
        let mut borders: Vec<usize> = positions.iter().map(|&p| p as usize).collect();
        borders.extend([0, self.at_position.len()]);
        borders.sort_unstable();
        for (column, ends) in (0..).zip(borders.windows(2)) {
            self.at_position[ends[0]..ends[1]].fill(column);
        }
        self.forget_passed();
    }

    fn forget_passed(&mut self) {
        self.passed.clear();
        self.all_passed = 0;
    }

    fn of(&self, position: u32) -> u32 {
        self.at_position[position as usize].into()
    }

    /// Passes a point in `column`. Between columns g and h lie |g − h| points of the strip.
    #[inline(always)]
    fn pass(&mut self, column: u32) -> Spans {
        let left = self.passed.below(column);
        let right = self.all_passed - left;
        let packed = u64::from(column) << COUNT_BITS | 1;
        self.passed.add(column, packed);
        self.all_passed += packed;
        // What the sum of some points' columns would be if they all lay in `column`. Its difference
        // from the true sum is the sum of their distances from `column`.
        let if_all_here = |points: u64| u64::from(column) * (points % (1 << COUNT_BITS));
        Spans {
            to_the_left: if_all_here(left) - (left >> COUNT_BITS),
            to_the_right: (right >> COUNT_BITS) - if_all_here(right),
        }
    }
}

/// Counts kind 4. Call two points of one strip a *chord*, and think of it as an interval of
/// positions. An occurrence is a rising chord `three`–`four` that crosses a falling chord
/// `two`–`one` of a lower strip, and begins first. The strips are divided into a lower and an upper
/// half. Pairs with a chord in each half are counted here, and the others by recursion, which is
/// log n deep.
fn crossing_chords(
    positions: &[u32],
    height: usize,
    budget: &mut Budget,
) -> Result<u128, OutOfBudget> {
    let n = positions.len();
    if n <= height {
        return Ok(0);
    }
    let middle = n.div_ceil(height) / 2 * height;
    let mut total = crossing_chords(&positions[..middle], height, budget)?
        + crossing_chords(&positions[middle..], height, budget)?;
    let mut from_the_left: Vec<u32> = (0..n as u32).collect();
    from_the_left.sort_unstable_by_key(|&point| positions[point as usize]);
    // For each strip, its points so far from the bottom up, each with its key: how many points of
    // the lower half are not to the left of it.
    let mut seen: Vec<Vec<(u32, u32)>> = vec![vec![]; n.div_ceil(height)];
    // At the key of each `two`, the number of its chords that are open: their `one` is still to
    // come.
    let mut open = Sums::new(middle);
    let mut key = middle as u32;
    for point in from_the_left {
        budget.spend(CHORD_COST * height as u64)?;
        let strip = &mut seen[point as usize / height];
        let lower = strip.partition_point(|earlier| earlier.0 < point);
        if point as usize >= middle {
            // This point is `four`, and each lower one seen in its strip a `three`. The open chords
            // that began since that `three` have smaller keys, and will end to the right.
            let crossed = strip[..lower].iter().map(|&(_, three)| open.below(three));
            total += u128::from(crossed.sum::<u64>());
        } else {
            key -= 1;
            // As `one`, it closes a chord of each higher point seen in its strip. As `two`, it opens
            // one for each lower point of the strip that is still to come.
            strip[lower..].iter().for_each(|&(_, two)| open.add(two, 1u64.wrapping_neg()));
            open.add(key, (point as usize % height - lower) as u64);
        }
        strip.insert(lower, (point, key));
    }
    Ok(total)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn two_of_the_four_in_532641_are_crossing_chords() {
        let positions = perm("532641").inverse();
        let budget = &mut Budget::unlimited();
        assert_eq!(count(positions.values(), 2, budget), Ok(4));
        assert_eq!(crossing_chords(positions.values(), 2, budget), Ok(2));
    }
}
