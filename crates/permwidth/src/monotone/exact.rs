//! The fewest monotone runs, by a sweep that keeps every undominated way to go on.
//!
//! The sweep takes the points from left to right. A *state* tells where each run ends so far. One
//! state dominates another if each of its runs can take every value that the other's can. After
//! each point, every way to share out the points so far is dominated by a state that is kept.
//!
//! Take 2413, with one rising and one falling run. Either may take 2. After 4 the ends, rising and
//! falling, are (4, none), (2, 4) or (4, 2), and the first dominates the last. The 1 must fall,
//! which gives (4, 1) or (2, 1). Only the second is kept, and its rising run takes 3.

use super::partition::Partition;
use super::patience::Direction;
use crate::{Budget, OutOfBudget, Permutation};

/// Units of work to extend a state, and to compare the result with one end of another state.
const WORK_PER_STATE: u64 = 20;
const WORK_PER_END: u64 = 2;

/// A partition into the fewest monotone runs, if that is at most `most`.
///
/// Exact. One sweep for each number of rising and of falling runs ends at the first point that
/// fits nowhere, so a text far from `most` runs is usually refused after a few points. Two runs
/// take O(n) time and space; t runs may take n^O(t), but randomly interleaved ones take about O(n).
///
/// ```
/// use permwidth::{Budget, Permutation, monotone::partition_within};
///
/// let pi = Permutation::from_one_based(&[7, 4, 1, 8, 5, 2, 9, 6, 3])?;
/// assert_eq!(partition_within(&pi, 2, &mut Budget::unlimited())?, None);
/// assert_eq!(partition_within(&pi, 5, &mut Budget::unlimited())?.unwrap().t(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn partition_within(
    text: &Permutation,
    most: usize,
    budget: &mut Budget,
) -> Result<Option<Partition>, OutOfBudget> {
    budget.enter("splitting into monotone runs");
    for t in 1..=most {
        for falling in 0..=t {
            if let Some(directions) = share_out(text, [t - falling, falling], budget)? {
                let mut partition = Partition::from_directions(text, &directions);
                partition.is_minimal = true;
                return Ok(Some(partition));
            }
        }
    }
    Ok(None)
}

/// A direction for each point, such that `counts[0]` rising and `counts[1]` falling runs cover the
/// text, or `None` if no such runs do.
pub fn share_out(
    text: &Permutation,
    counts: [usize; 2],
    budget: &mut Budget,
) -> Result<Option<Vec<Direction>>, OutOfBudget> {
    let t = counts[0] + counts[1];
    // A state is where each run ends so far, in order within each direction. Lower is better,
    // and 0 is a run not yet begun.
    let mut state = vec![0; t];
    // The states before this point and after it, t numbers each.
    let mut states = state.clone();
    let mut successors = vec![];
    // For every state of the sweep: the index of the one it came from, and the direction taken.
    let mut origins: Vec<(u32, Direction)> = vec![(0, Direction::Increasing)];
    // Where the origins of `states` begin.
    let mut first = 0;
    for &value in text.values() {
        let first_successor = origins.len();
        for (index, before) in (first as u32..).zip(states.chunks_exact(t)) {
            budget.spend(WORK_PER_STATE + WORK_PER_END * successors.len() as u64)?;
            for (direction, runs) in Direction::BOTH.into_iter().zip([0..counts[0], counts[0]..t]) {
                // Of the runs that can take the point, the one that ends highest loses least.
                let end = direction.key(value + 1);
                let Some(run) = runs.rev().find(|&run| before[run] < end) else { continue };
                state.copy_from_slice(before);
                state[run] = end;
                if successors.chunks_exact(t).any(|other| dominates(other, &state)) {
                    continue;
                }
                // Each state that the new one dominates gives its place to the last.
                for other in (0..origins.len() - first_successor).rev() {
                    if dominates(&state, &successors[other * t..][..t]) {
                        let last = successors.len() - t;
                        successors.copy_within(last.., other * t);
                        successors.truncate(last);
                        origins.swap_remove(first_successor + other);
                    }
                }
                successors.extend_from_slice(&state);
                origins.push((index, direction));
            }
        }
        if successors.is_empty() {
            return Ok(None);
        }
        std::mem::swap(&mut states, &mut successors);
        successors.clear();
        first = first_successor;
    }
    // Any last state will do. Its origins lead back through all the points.
    let mut directions = vec![Direction::Increasing; text.len()];
    let mut index = first as u32;
    for direction in directions.iter_mut().rev() {
        (index, *direction) = origins[index as usize];
    }
    Ok(Some(directions))
}

#[inline]
fn dominates(state: &[u32], other: &[u32]) -> bool {
    state.iter().zip(other).all(|(own, other)| own <= other)
}
