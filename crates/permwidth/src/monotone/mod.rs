//! Monotone runs, and partitions of a text into few of them (Section 7).

mod exact;
mod greedy;
mod partition;
mod patience;
mod placement;
#[cfg(test)]
mod tests;
mod track;

pub use exact::partition_within;
pub use exact::share_out;
pub use partition::{Partition, PartitionError, Run};
pub use patience::{Direction, longest_run};
pub(crate) use placement::Placement;

use crate::{Budget, OutOfBudget, Permutation};

/// What each of the two searches of [`partition`] may spend: a fixed sum, and more per point.
const BASE_WORK: u64 = 50_000_000;
const WORK_PER_POINT: u64 = 500;

/// A partition into few monotone runs, rising and falling ones mixed.
///
/// Finding the fewest is NP-hard. A bounded share of the budget goes to the exact search of
/// [`partition_within`], which settles small texts and texts of a few runs. Failing that, the
/// longest run is removed again and again, which leaves at most 2√n runs, and no more than
/// [`one_way_partition`] does. The time is O(n log n) for each run removed; the space is O(n).
///
/// ```
/// use permwidth::{Budget, Permutation, monotone};
///
/// // . . . . o   One run rises
/// // o . . . .   and one falls.
/// // . . o . .
/// // . . . o .
/// // . o . . .
/// let pi = Permutation::from_one_based(&[4, 1, 3, 2, 5])?;
/// let partition = monotone::partition(&pi, &mut Budget::unlimited())?;
/// assert_eq!((partition.t(), partition.is_minimal()), (2, true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn partition(text: &Permutation, budget: &mut Budget) -> Result<Partition, OutOfBudget> {
    let effort = BASE_WORK + WORK_PER_POINT * text.len() as u64;
    match budget.share(effort, |share| partition_within(text, text.len(), share)) {
        Ok(Some(minimal)) => Ok(minimal),
        _ => greedy::remove_longest_runs(text, effort, budget),
    }
}

/// A partition into the fewest runs that all go in `direction`, in O(n log n) time.
///
/// Their number is the length of the longest run the other way.
///
/// ```
/// use permwidth::{Permutation, monotone::{Direction, one_way_partition}};
///
/// let pi = Permutation::from_one_based(&[3, 2, 1, 5, 6, 7, 4])?;
/// assert_eq!(one_way_partition(&pi, Direction::Increasing).t(), 3);
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
pub fn one_way_partition(text: &Permutation, direction: Direction) -> Partition {
    Partition::from_directions(text, &vec![direction; text.len()])
}
