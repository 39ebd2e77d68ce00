//! The best way to go on from merges already made.

use super::columns;
use super::joins::{self, CHECK_WORK};
use super::tightener::{Tightener, greedy_credit};
use crate::decomposition::{Decomposition, MergeSequence};
use crate::substitution::is_separable;
use crate::{Budget, Permutation};

/// What is proved about the decompositions that begin with given merges.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Completion {
    /// None of them is narrower than this. If it exceeds the width of the permutation, the optimum
    /// has gone out of reach.
    pub lower: u32,
    /// The narrowest of them that was found. The merge after the given ones makes a hint.
    pub decomposition: Decomposition,
}

impl Completion {
    /// The width that can still be reached.
    pub fn upper(&self) -> u32 {
        self.decomposition.width()
    }

    /// Whether it is proved that nothing narrower can still be reached.
    pub fn is_exact(&self) -> bool {
        self.lower == self.upper()
    }
}

/// The narrowest decomposition of `text` that begins with `start`, or the best found within the
/// budget. Methods and costs are those of [`bounds`](super::bounds()).
///
/// ```
/// use permwidth::{Budget, decomposition::MergeSequence, families, width};
///
/// let text = families::figure_one();
/// let careless = MergeSequence::new(&text, vec![[0, 4]])?;
/// let completion = width::best_completion(&text, &careless, &mut Budget::unlimited());
/// assert_eq!((completion.lower, completion.upper()), (4, 4));
/// # Ok::<(), permwidth::decomposition::MergeError>(())
/// ```
///
/// # Panics
/// If `start` is of a text of another length. The merges of another text of the same length are
/// applied to this one.
pub fn best_completion(
    text: &Permutation,
    start: &MergeSequence,
    budget: &mut Budget,
) -> Completion {
    let start = start.applied_to(text).into_owned();
    let rough = finish_by_columns(text, &start, budget);
    // Only a separable text has width 1 (Proposition 3.5).
    let lower = start.width().max(if is_separable(text) { 1 } else { 2 });
    let mut tightener = Tightener::new(text.clone(), start, lower, rough.width());
    if let Some(credit) = &mut greedy_credit(text) {
        tightener.run_greedy_on(credit);
    }
    while !tightener.is_finished() && tightener.take_turn(budget).is_ok() {}
    Completion {
        lower: tightener.known.lower,
        decomposition: tightener.known.best.unwrap_or(rough),
    }
}

/// A quick way to finish `start`: each rectangle that it leaves is treated as the point at its
/// lower left corner, and those points are merged by [`columns`].
fn finish_by_columns(
    text: &Permutation,
    start: &MergeSequence,
    budget: &mut Budget,
) -> Decomposition {
    budget.enter("merging by columns");
    // Finding the corners takes about as long as checking the result.
    budget.overdraw(2 * CHECK_WORK * text.len() as u64);
    let (lefts, bottoms): (Vec<u32>, Vec<u32>) =
        start.last_family().map(|(_, rectangle)| (rectangle.x.low, rectangle.y.low)).unzip();
    let corners = Permutation::ranking_distinct(bottoms, text.len());
    let joins = columns::joins(corners.inverse().values()).into_iter();
    joins::completed(
        text,
        start.merges(),
        joins.map(|join| join.map(|corner| lefts[corner as usize])),
    )
}
