//! The direct search for a grid, and for the largest one.

use super::certificate::Grid;
use super::cuts::{quick_search, try_all_cuts};
use crate::monotone::{Direction, longest_run};
use crate::{Budget, OutOfBudget, Permutation};

/// The longest text on which [`search`] tries all cuts, and the work it allows for that.
const SMALL_LENGTH: usize = 1_000;
const SMALL_WORK: u64 = 30_000_000;
/// Units of work for each point to find a longest monotone subsequence.
const RUN_WORK_PER_POINT: u64 = 20;

/// Looks for an r×r grid: from even cuts, alternating the axes, in short strips, and on small
/// texts among all cuts.
///
/// `None` is exact up to 50 points, given the budget; [`largest`] tells when it is on longer
/// texts. Takes O(n log r) time, plus a bounded effort on small texts, and O(n) space.
///
/// ```
/// use permwidth::{Budget, Permutation, grid};
///
/// let pi = Permutation::from_one_based(&[3, 6, 9, 2, 5, 8, 1, 4, 7])?;
/// let grid = grid::search(&pi, 3, &mut Budget::unlimited()).unwrap();
/// assert_eq!(grid.positions()[0], [0, 1, 2]);
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
pub fn search(text: &Permutation, r: usize, budget: &mut Budget) -> Option<Grid> {
    if r == 0 || r > text.len().isqrt() {
        return None;
    }
    budget.enter("looking for a grid");
    match quick_search(text, r, budget).ok()? {
        None if text.len() <= SMALL_LENGTH => {
            budget.share(SMALL_WORK, |share| try_all_cuts(text, r, share)).ok()?
        }
        found => found,
    }
}

/// What is proved about g, the size of the largest grid in a text (Section 4).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GridBounds {
    /// The largest grid found: g is at least its `r()`.
    pub grid: Grid,
    /// g is at most this.
    pub upper: usize,
}

/// Bounds the size of the largest grid, and closes the bounds if the budget lasts.
///
/// An r×r grid has r² points and holds both monotone patterns of length r, which gives the upper
/// bound in O(n log n). Quick searches raise the lower one; then all cuts are tried, which takes
/// up to n^r steps, so give it a finite budget on all but small texts.
///
/// ```
/// use permwidth::{Budget, Permutation, grid};
///
/// let pi = Permutation::from_one_based(&[3, 2, 7, 8, 4, 6, 1, 5])?;
/// let bounds = grid::largest(&pi, &mut Budget::unlimited());
/// assert_eq!((bounds.grid.r(), bounds.upper), (2, 2));
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
pub fn largest(text: &Permutation, budget: &mut Budget) -> GridBounds {
    budget.enter("looking for the largest grid");
    let grid = Grid::new(text, vec![vec![0]]).expect("any point is a 1×1 grid");
    let mut bounds = GridBounds { grid, upper: text.len().isqrt() };
    // Running out of budget leaves the bounds as far as they got.
    let _ = tighten(text, &mut bounds, budget);
    bounds
}

fn tighten(
    text: &Permutation,
    bounds: &mut GridBounds,
    budget: &mut Budget,
) -> Result<(), OutOfBudget> {
    for direction in Direction::BOTH {
        budget.spend(RUN_WORK_PER_POINT * text.len() as u64)?;
        bounds.upper = bounds.upper.min(longest_run(text, direction).len());
    }
    // A quick search that fails proves nothing. It lowers the size that is tried next, but not the
    // upper bound.
    let mut hoped_for = bounds.upper;
    while bounds.grid.r() < hoped_for {
        // Doubling at most: successes are cheaper than failures, and each one is kept.
        let r = (bounds.grid.r() + hoped_for).div_ceil(2).min(2 * bounds.grid.r());
        match quick_search(text, r, budget)? {
            Some(grid) => bounds.grid = grid,
            None => hoped_for = r - 1,
        }
    }
    while bounds.grid.r() < bounds.upper {
        match try_all_cuts(text, bounds.grid.r() + 1, budget)? {
            Some(grid) => bounds.grid = grid,
            None => bounds.upper = bounds.grid.r(),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grid::cuts::WORK_PER_POINT;
    use crate::testing::*;
    use itertools::Itertools;

    fn naive_has_grid(text: &Permutation, r: usize) -> bool {
        let all_cuts = (1..text.len() as u32).combinations(r - 1);
        all_cuts.clone().cartesian_product(all_cuts).any(|(columns, rows)| {
            let band = |cuts: &[u32], at: u32| cuts.iter().filter(|&&cut| cut <= at).count();
            let cells = (0..).zip(text.values()).map(|(x, &y)| (band(&columns, x), band(&rows, y)));
            cells.unique().count() == r * r
        })
    }

    #[test]
    fn agrees_with_trying_all_cuts_of_both_axes() {
        let check = |text: Permutation| {
            let g = (1..=3).take_while(|&r| naive_has_grid(&text, r)).count();
            let bounds = largest(&text, &mut Budget::unlimited());
            assert_eq!((bounds.grid.r(), bounds.upper), (g, g), "{text}");
            for r in 0..=4 {
                let found = search(&text, r, &mut Budget::unlimited()).map(|grid| grid.r());
                assert_eq!(found, (1..=g).contains(&r).then_some(r), "{text}");
            }
        };
        (1..=6).flat_map(all_permutations).for_each(check);
        for_all(60, any_permutation(9..=15), check);
    }

    #[test]
    fn the_effort_on_small_texts_covers_all_cuts_up_to_fifty_points() {
        let n = 50;
        for r in 2..=7 {
            // With k cuts placed, the spare points can be shared out in C(spare + k, k) ways.
            let ways = |k: u64| (1..=k).fold(1, |ways, i| ways * (n - r * r + i) / i);
            assert!((1..r).map(ways).sum::<u64>() * n * WORK_PER_POINT <= SMALL_WORK);
        }
    }

    #[test]
    fn a_small_budget_still_gives_true_bounds() {
        let text = random_permutation(10_000, &mut seeded(2));
        let bounds = largest(&text, &mut Budget::work(20_000_000));
        assert!((32..=100).contains(&bounds.grid.r()) && bounds.upper == 100, "{}", bounds.upper);
        assert_eq!(largest(&text, &mut Budget::work(0)).grid.r(), 1);
    }

    #[test]
    fn finds_a_grid_in_a_small_part_of_a_long_text() {
        let block = random_permutation(300, &mut seeded(3));
        let values = (0..3_000).chain(block.values().iter().map(|y| y + 3_000)).chain(3_300..5_000);
        let text = Permutation::trusted(values.collect());
        let found = [4, 18].map(|r| search(&text, r, &mut Budget::unlimited()).is_some());
        assert_eq!(found, [true, false]);
    }

    #[test]
    fn alternating_finds_a_grid_that_even_cuts_miss() {
        let corner = random_permutation(2_800, &mut seeded(4));
        let text = Permutation::trusted([corner.values(), &Vec::from_iter(2_800..3_000)].concat());
        let even = Vec::from_iter((1..20).map(|band| band * 150));
        assert_eq!(Grid::from_cuts(&text, &[even.clone(), even]), None);
        assert!(search(&text, 20, &mut Budget::unlimited()).is_some());
    }
}
