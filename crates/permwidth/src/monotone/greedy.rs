//! The greedy approximation: remove the longest monotone run, again and again.

use super::partition::Partition;
use super::patience::{Direction, Piles};
use crate::{Budget, OutOfBudget, Permutation};

/// Units of work for each point to run patience sorting in both directions.
const WORK_PER_POINT: u64 = 50;

/// A way to partition the text: keep the runs that the first `rounds` rounds removed, and cover the
/// other points with runs of one direction. A plan with fewer runs compares as less.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Plan {
    runs: usize,
    rounds: u32,
    rest: Direction,
}

/// Each round removes a longest monotone run. It also counts the runs needed to cover all points
/// still left in a single direction, and the round with the fewest runs in all wins.
///
/// Past `effort` it settles for any result within 2√n. Erdős and Szekeres guarantee one: m
/// points hold a run of at least √m.
pub(super) fn remove_longest_runs(
    text: &Permutation,
    effort: u64,
    budget: &mut Budget,
) -> Result<Partition, OutOfBudget> {
    let n = text.len();
    let guaranteed = (4 * n).isqrt();
    let give_up_at = budget.spent().saturating_add(effort);
    let mut left: Vec<u32> = (0..n as u32).collect();
    // For each point that was removed, the round and the direction of its run.
    let mut removal = vec![(u32::MAX, Direction::Increasing); n];
    let mut best = Plan { runs: usize::MAX, rounds: 0, rest: Direction::Increasing };
    for round in 0.. {
        let is_enough = budget.spent() > give_up_at && best.runs <= guaranteed;
        if round as usize >= best.runs || is_enough {
            break;
        }
        budget.spend(WORK_PER_POINT * left.len() as u64)?;
        let values = left.iter().map(|&x| text.values()[x as usize]);
        let piles = Direction::BOTH.map(|direction| Piles::deal(values.clone(), direction));
        let longer = Direction::BOTH[usize::from(piles[1].count > piles[0].count)];
        // Patience sorting covers the points with as many runs of one direction as the longest run
        // of the other has points. So the direction of the longer run needs fewer.
        let runs = round as usize + piles[longer.opposite() as usize].count;
        best = best.min(Plan { runs, rounds: round, rest: longer });
        for index in piles[longer as usize].longest_run() {
            removal[left[index as usize] as usize] = (round, longer);
        }
        left.retain(|&x| removal[x as usize].0 != round);
    }
    let Plan { rounds, rest, .. } = best;
    let directions = removal.iter().map(|&(round, own)| if round < rounds { own } else { rest });
    Ok(Partition::from_directions(text, &directions.collect::<Vec<_>>()))
}
