//! Algorithm 1: merge inside the cells of a gridding that coarsens as it empties (Section 4).

mod bands;
mod cells;
mod history;
mod observer;
mod pairing;
#[cfg(test)]
mod tests;

pub use history::{Action, Band, GriddingFrame, GriddingHistory};
pub use observer::Observer;

use crate::decomposition::{Decomposition, MergeSequence};
use crate::grid::{self, Grid};
use crate::{Budget, OutOfBudget, Permutation};
use cells::Gridding;
use pairing::Pairing;

/// Units of work for a merge, with the joins of columns and rows that follow it, and its check.
const WORK_PER_MERGE: u64 = 100;
/// Units of work to find one rectangle's cell, at the start and after d has doubled.
const WORK_PER_POINT_REGRIDDED: u64 = 8;

/// How Algorithm 1 ends. The caller wins either way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Everything was merged, within the last d.
    Decomposed(Decomposition),
    /// No cell held two rectangles, and the text has a grid.
    Grid {
        /// The r×r grid.
        grid: Grid,
        /// The merges made before the stall.
        merges: MergeSequence,
    },
}

/// Algorithm 1 from a chosen `d` (at least 1).
///
/// It merges two rectangles of one cell, and joins two neighbouring columns or rows once they hold
/// at most d rectangles together. So before each merge:
///
/// - Each rectangle lies inside one cell (C1), and each column or row holds at most d (C2). A
///   rectangle views only its own column and row, so the family is d-wide (C5).
/// - Two neighbouring columns or rows hold more than d (C3 and C4). So at a *stall*, when no cell
///   holds two rectangles, there are many non-empty cells for each line.
///
/// ```
/// use permwidth::strategy::{Action, GriddingHistory, gridding};
/// use permwidth::{Axis, Budget, Permutation};
///
/// // . . | o .   With d = 2, the first merge leaves 1 + 2 rectangles in the
/// // . . | . o   columns, too many to join them. The second leaves 1 + 1, so
/// // ----+----   both lines go, and the two boxes share the only cell.
/// // o . | . .
/// // . o | . .
/// let pi = Permutation::from_one_based(&[2, 1, 4, 3])?;
/// let mut history = GriddingHistory::default();
/// gridding(&pi, 2, None, &mut history, &mut Budget::unlimited())?;
/// assert!(matches!(history.frame(1).actions[..], [Action::Merge { .. }]));
/// assert_eq!(history.frame(2).actions[1..], Axis::BOTH.map(|axis| Action::Join { axis, line: 2 }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A stall under a small d proves nothing. So if `r` is given, [`grid::search`] looks for an r×r
/// grid, and otherwise or failing that, d doubles and the gridding coarsens to fit. Takes O(n)
/// time for each value of d and O(n) space, besides the search and the check of the result.
///
/// ```
/// use permwidth::{Budget, Permutation, strategy::{Outcome, gridding}};
///
/// // With d = 3 each of the nine points is alone in its cell.
/// let pi = Permutation::from_one_based(&[3, 6, 9, 2, 5, 8, 1, 4, 7])?;
/// let budget = &mut Budget::unlimited();
/// assert!(matches!(gridding(&pi, 3, Some(3), &mut (), budget)?, Outcome::Grid { .. }));
/// assert!(matches!(gridding(&pi, 3, None, &mut (), budget)?, Outcome::Decomposed(_)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn gridding(
    text: &Permutation,
    d: u64,
    mut r: Option<usize>,
    observer: &mut impl Observer,
    budget: &mut Budget,
) -> Result<Outcome, OutOfBudget> {
    // The search looks at the text alone, so once is enough.
    let at_stall = |_: &Gridding, budget: &mut Budget| grid::search(text, r.take()?, budget);
    build_decomposition(text, d.max(1), at_stall, observer, budget)
}

/// Theorem 4.1 as written: an r×r grid, or a decomposition at most 4f(r) wide (`r` at least 1).
///
/// This is Algorithm 1 with d = [`grid::paper_d`], under which a stall leaves so many non-empty
/// cells that the appendix's FindGrid must succeed on them. Takes O(n) time and space, besides
/// the check of the result.
///
/// ```
/// use permwidth::{Budget, Permutation, strategy::{Outcome, paper}};
///
/// // d is 27,216, so a small text lies in one cell and its grid goes unnoticed.
/// let pi = Permutation::from_one_based(&[3, 6, 9, 2, 5, 8, 1, 4, 7])?;
/// assert!(matches!(paper(&pi, 3, &mut (), &mut Budget::unlimited())?, Outcome::Decomposed(_)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn paper(
    text: &Permutation,
    r: usize,
    observer: &mut impl Observer,
    budget: &mut Budget,
) -> Result<Outcome, OutOfBudget> {
    let r = r.max(1);
    let at_stall = |gridding: &Gridding, _: &mut Budget| {
        let (cells, starts) = gridding.numbered_cells();
        let size = starts.each_ref().map(|starts| starts.len() as u32);
        let cuts = grid::find_grid(cells, size, r, &mut ())
            .expect("C3 and C4 leave more than f(r)(p + q - 2) cells");
        // The cuts lie between numbered bands. Each becomes the coordinate where its band starts.
        let in_text = |axis: usize| cuts[axis].iter().map(|&c| starts[axis][c as usize]).collect();
        Grid::from_cuts(text, &[in_text(0), in_text(1)])
    };
    build_decomposition(text, grid::paper_d(r), at_stall, observer, budget)
}

/// Algorithm 1 itself. At a stall it ends if `at_stall` gives a grid, and otherwise doubles d.
fn build_decomposition(
    text: &Permutation,
    mut d: u64,
    mut at_stall: impl FnMut(&Gridding, &mut Budget) -> Option<Grid>,
    observer: &mut impl Observer,
    budget: &mut Budget,
) -> Result<Outcome, OutOfBudget> {
    const STAGE: &str = "merging inside cells";
    let n = text.len();
    budget.enter(STAGE);
    budget.spend(WORK_PER_POINT_REGRIDDED * n as u64)?;
    observer.started(n, d);
    // The list of merges is allocated before the gridding. So when the gridding is dropped, its
    // memory is one free block that the final check can reuse.
    let mut pairing = Pairing::new(n);
    let mut gridding = Gridding::new(text, d.min(n as u64) as u32);
    let mut found = None;

    while pairing.merges.len() + 1 < n && found.is_none() {
        if let Some(bands) = gridding.take_large_cell(&mut pairing.members) {
            // A cell is known by the position of its first member's anchor.
            let cell = pairing.members[0].anchor[0];
            pairing.take_turn();
            gridding.put_back(cell, &pairing.members);
            budget.spend(WORK_PER_MERGE * pairing.retired.len() as u64)?;
            gridding.count_merges(bands, &pairing.retired, observer);
            continue;
        }
        observer.stalled();
        found = at_stall(&gridding, budget);
        if found.is_none() {
            budget.enter(STAGE);
            budget.spend(WORK_PER_POINT_REGRIDDED * (n - pairing.merges.len()) as u64)?;
            d *= 2;
            observer.doubled(d);
            gridding.double(observer);
        }
    }

    drop(gridding);
    let merges =
        MergeSequence::new(text, pairing.merges).expect("each merge joins two live rectangles");
    Ok(match found {
        Some(grid) => Outcome::Grid { grid, merges },
        None => Outcome::Decomposed(merges.try_into().expect("one rectangle is left")),
    })
}
