//! The greedy approximation: remove the longest monotone run, again and again.

use super::partition::Partition;
use super::patience::{Direction, Piles};
use crate::{Budget, OutOfBudget, Permutation};

/// What it takes to deal a point onto the piles of both directions.
const WORK_PER_POINT: u64 = 50;

/// The runs that some rounds removed, and then runs of one direction. Fewer runs compare as less.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Plan {
    runs: usize,
    rounds: u32,
    rest: Direction,
}

/// Each round also tries finishing with runs of one direction, and the best round wins.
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
        // The piles dealt for the shorter run are the fewer, and go the longer run's way.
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
