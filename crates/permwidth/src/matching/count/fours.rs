//! All 24 patterns of length 4, up to one unknown, in O(n log n).
//!
//! After Even-Zohar and Leng, "Counting small permutation patterns" (arXiv 1911.01414). A *tally*
//! counts the ways to pick four distinct points in some loose arrangement, such as "a point, with
//! two more to its north-east and one to its south-west". That one holds once in each 1234 and
//! once in each 1243, so it is the sum of their counts. Every tally is such a sum, and its
//! coefficients are its values on the 24 patterns themselves. Sweeps give 23 independent tallies.
//! The count of 3241 is the 24th, and the inverse of the matrix of coefficients gives all counts.
//!
//! In 1 2 4 3 5 only the point 2 has two points to its north-east and one to its south-west. It has
//! three pairs there, so that tally is 3: 1234 occurs twice, and 1243 once.

use super::quadrants::{self, Quadrants, pairs};
use super::sums::{BATCH, Sums};
use crate::matching::lexicographic::patterns_of_length;
use crate::{Budget, OutOfBudget, Permutation};
use std::sync::LazyLock;

const PATTERNS: usize = 24;
const SWEPT: usize = PATTERNS - 1;

/// Work for one point in one weighted sweep, and for adding its terms to the tallies.
const SWEEP_COST: u64 = 20;
const TALLY_COST: u64 = 30;

/// The pattern whose count the sweeps leave open.
pub const UNKNOWN: [u32; 4] = [2, 1, 3, 0];

/// Row i turns the 24 tallies into the count of the i-th pattern.
static COEFFICIENTS: LazyLock<[[i64; PATTERNS]; PATTERNS]> = LazyLock::new(|| {
    // Column j holds the tallies of the j-th pattern, taken as a text.
    let mut matrix = [[0; PATTERNS]; PATTERNS];
    for (column, pattern) in patterns_of_length(4).iter().enumerate() {
        let swept = tallies(pattern, &mut Budget::unlimited()).expect("there is no limit");
        for (row, tally) in swept.into_iter().enumerate() {
            matrix[row][column] = tally as i64;
        }
        matrix[SWEPT][column] = i64::from(pattern.values() == UNKNOWN);
    }
    inverse(matrix)
});

/// The count of each pattern of length 4, as `known + slope × (the count of 3241)`. Patterns go by
/// their index in lexicographic order.
pub struct Fours {
    known: [i128; PATTERNS],
}

impl Fours {
    /// O(n log n) time and O(n) space.
    pub fn new(text: &Permutation, budget: &mut Budget) -> Result<Self, OutOfBudget> {
        let tallies = tallies(text, budget)?;
        let combine = |row: &[i64; PATTERNS]| {
            row.iter().zip(tallies).map(|(&factor, tally)| i128::from(factor) * tally).sum()
        };
        Ok(Self { known: COEFFICIENTS.each_ref().map(combine) })
    }

    /// 0 for the eight patterns that the sweeps alone count, and ±1 for the other sixteen.
    pub fn slope(pattern: usize) -> i128 {
        COEFFICIENTS[pattern][SWEPT].into()
    }

    /// The count of `pattern`, given that of 3241.
    pub fn count(&self, pattern: usize, unknown: u128) -> u128 {
        (self.known[pattern] + Self::slope(pattern) * unknown as i128) as u128
    }

    /// The count of 3241, given that of another of the sixteen.
    pub fn unknown(&self, pattern: usize, count: u128) -> u128 {
        // The slope is ±1, so multiplying by it divides by it.
        ((count as i128 - self.known[pattern]) * Self::slope(pattern)) as u128
    }

    /// The rarest pattern of slope 1, and the rarest of slope −1. Patterns of one slope differ by
    /// known amounts, so if any of the sixteen is absent then one of these two is.
    pub fn rarest(&self) -> [usize; 2] {
        [1, -1].map(|slope| {
            let alike = (0..PATTERNS).filter(|&pattern| Self::slope(pattern) == slope);
            alike.min_by_key(|&pattern| self.known[pattern]).expect("eight have each slope")
        })
    }
}

fn tallies(text: &Permutation, budget: &mut Budget) -> Result<[i128; SWEPT], OutOfBudget> {
    let n = text.len();
    let values = text.values();
    let south_east = quadrants::south_east(text, budget)?;
    let around = |x: usize| Quadrants::new(n, x, values[x], south_east[x]);
    // `ne_nw[p]` is the sum, over the points q north-east of p, of the points north-west of q.
    let sums = &mut Sums::new(n);
    let ne_ne = sweep(values, (0..n).rev(), |q| around(q).ne, sums, budget)?;
    let ne_nw = sweep(values, (0..n).rev(), |q| around(q).nw, sums, budget)?;
    let ne_se = sweep(values, (0..n).rev(), |q| around(q).se, sums, budget)?;
    let nw_nw = sweep(values, 0..n, |q| around(q).nw, sums, budget)?;
    let times = |a: u64, b: u64| (u128::from(a) * u128::from(b)) as i128;
    let mut totals = [0; SWEPT];
    for p in 0..n {
        budget.spend(TALLY_COST)?;
        let Quadrants { ne, nw, se, sw } = around(p);
        let terms = [
            // Three points, each in a given quadrant of p. The first two terms meet each triple
            // three times, which is divided out below.
            times(pairs(ne), ne.saturating_sub(2)),
            times(pairs(nw), nw.saturating_sub(2)),
            times(pairs(ne), nw),
            times(pairs(ne), se),
            times(pairs(ne), sw),
            times(pairs(nw), ne),
            times(pairs(nw), se),
            times(pairs(se), ne),
            times(pairs(se), nw),
            times(pairs(sw), ne),
            times(ne * nw, se),
            times(ne * nw, sw),
            times(ne * se, sw),
            times(nw * se, sw),
            // A path of two steps from p, and a point in another quadrant of p.
            times(ne_ne[p], nw),
            times(ne_ne[p], se),
            times(ne_ne[p], sw),
            times(ne_nw[p], se),
            times(ne_nw[p], sw),
            times(ne_se[p], nw),
            times(ne_se[p], sw),
            times(nw_nw[p], ne),
            // Here the path may end at that other point. The three then make a 312, so the
            // count of 312 is taken off.
            times(ne_nw[p], nw) - (i128::from(pairs(se)) - i128::from(nw * se)),
        ];
        for (total, term) in totals.iter_mut().zip(terms) {
            *total += term;
        }
    }
    totals[0] /= 3;
    totals[1] /= 3;
    Ok(totals)
}

/// For each point, the total `weight` of the higher points that come before it in `order`.
fn sweep(
    values: &[u32],
    mut order: impl ExactSizeIterator<Item = usize> + Clone,
    weight: impl Fn(usize) -> u64,
    passed: &mut Sums,
    budget: &mut Budget,
) -> Result<Vec<u64>, OutOfBudget> {
    let mut totals = vec![0; values.len()];
    passed.clear();
    // The sums give the weight below a key, so the keys count downward.
    let from_the_top = |position: usize| values.len() as u32 - 1 - values[position];
    while order.len() > 0 {
        budget.spend(SWEEP_COST * order.len().min(BATCH) as u64)?;
        passed.fetch(order.clone().take(BATCH).map(from_the_top));
        for position in order.by_ref().take(BATCH) {
            totals[position] = passed.below(from_the_top(position));
            passed.add(from_the_top(position), weight(position));
        }
    }
    Ok(totals)
}

/// Gauss–Jordan elimination in the integers. The tallies were chosen to have determinant ±1, so
/// Euclid's algorithm on a column always ends with a pivot of ±1.
fn inverse<const N: usize>(matrix: [[i64; N]; N]) -> [[i64; N]; N] {
    // The row operations that turn the left half into the unit matrix turn this into the inverse.
    let unit = |row: usize| (0..N).map(move |column| i64::from(row == column));
    let mut rows: Vec<Vec<i64>> =
        (0..N).map(|row| matrix[row].into_iter().chain(unit(row)).collect()).collect();
    // Takes from `row` as many whole multiples of row `by` as fit its pivot column.
    let reduce = |rows: &mut [Vec<i64>], row: usize, by: usize| {
        let factor = rows[row][by] / rows[by][by];
        (0..2 * N).for_each(|column| rows[row][column] -= factor * rows[by][column]);
    };
    for pivot in 0..N {
        for row in pivot + 1..N {
            while rows[row][pivot] != 0 {
                rows.swap(row, pivot);
                reduce(&mut rows, row, pivot);
            }
        }
        assert_eq!(rows[pivot][pivot].abs(), 1, "the determinant is ±1");
        (0..pivot).for_each(|row| reduce(&mut rows, row, pivot));
    }
    // The left half is now diagonal, with entries ±1 that are still to be divided out.
    std::array::from_fn(|row| std::array::from_fn(|column| rows[row][N + column] * rows[row][row]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn a_tally_is_a_sum_of_counts() {
        let two_north_east_one_south_west =
            |text| tallies(&perm(text), &mut Budget::unlimited()).unwrap()[4];
        assert_eq!(["1234", "1243", "12435"].map(two_north_east_one_south_west), [1, 1, 3]);
    }
}
