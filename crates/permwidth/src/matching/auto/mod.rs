//! Engine `auto`: every method at once, each on its share of the budget.

mod finds;
mod refutations;

use super::backtrack::Side;
use super::{Finding, Reason, dp, monotone};
use crate::decomposition::Decomposition;
use crate::monotone::{Partition, partition_within};
use crate::schedule::{Contender, End, Share, race};
use crate::{Budget, OutOfBudget, Permutation, strategy};
use std::cell::OnceCell;

/// With more runs than this, the t^ℓ assignments of Section 7 are too many.
const MOST_RUNS: usize = 6;

/// What the contenders build from the text when they first need it.
#[derive(Default)]
struct Derived {
    inverse: OnceCell<Permutation>,
    sample: OnceCell<Permutation>,
    few_runs: OnceCell<Partition>,
    decomposition: OnceCell<Decomposition>,
}

/// The pattern must be no longer than the text.
pub(super) fn decide(
    pattern: &Permutation,
    text: &Permutation,
    budget: &mut Budget,
) -> Result<Finding, OutOfBudget> {
    let derived = Derived::default();
    Ok(race(&mut contenders(pattern, text, &derived), budget)?
        .expect("backtracking never gives up"))
}

fn contenders<'a>(
    pattern: &'a Permutation,
    text: &'a Permutation,
    derived: &'a Derived,
) -> Vec<Contender<'a, Finding>> {
    vec![
        finds::backtracking(pattern, text, Side::Left),
        finds::even_cells(pattern, text),
        finds::backtracking(pattern, text, Side::Right),
        finds::backtracking_by_value(pattern, text, &derived.inverse, Side::Left),
        finds::backtracking_by_value(pattern, text, &derived.inverse, Side::Right),
        finds::sampling(pattern, text),
        finds::any_grid(pattern, text),
        refutations::longest_runs(pattern, text),
        refutations::missing_parts(pattern, text, &derived.sample),
        refutations::skeletons(pattern, text),
        two_sat(pattern, text, &derived.few_runs),
        dynamic_program(pattern, text, &derived.decomposition),
    ]
}

fn two_sat<'a>(
    pattern: &'a Permutation,
    text: &'a Permutation,
    slot: &'a OnceCell<Partition>,
) -> Contender<'a, Finding> {
    let n = text.len() as u64;
    Contender::new(
        "looking for a few monotone runs",
        Share::restarting(16, 20_000 + 100 * n),
        move |budget| {
            let Some(partition) = partition_within(text, MOST_RUNS, budget)? else {
                return Ok(End::GaveUp);
            };
            let partition = slot.get_or_init(|| partition);
            Ok(End::HandsOver(Contender::new(
                "solving 2SAT instances",
                Share::restarting(32, 20_000 + 100 * n),
                move |budget| {
                    let found = monotone::find(pattern, text, partition, budget)?;
                    Ok(End::Answered(Finding::of(found, Reason::Monotone { runs: partition.t() })))
                },
            )))
        },
    )
}

fn dynamic_program<'a>(
    pattern: &'a Permutation,
    text: &'a Permutation,
    slot: &'a OnceCell<Decomposition>,
) -> Contender<'a, Finding> {
    Contender::new(
        "merging rectangles",
        Share::restarting(16, 50_000 + 600 * text.len() as u64),
        move |budget| {
            if pattern.len() > dp::LONGEST_PATTERN {
                return Ok(End::GaveUp);
            }
            let decomposition = strategy::greedy(text, budget)?;
            let decomposition = slot.get_or_init(|| decomposition);
            let (width, mut search) = (decomposition.width(), dp::search(pattern, decomposition));
            Ok(End::HandsOver(Contender::new(
                "running the dynamic program",
                Share::resuming(if dp::is_promising(decomposition) { 32 } else { 2 }, 0),
                move |budget| {
                    Ok(End::Answered(Finding {
                        found: search(budget)?,
                        reason: Reason::Dp { width },
                    }))
                },
            )))
        },
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use rand::Rng;

    #[test]
    fn each_contender_agrees_with_brute_force_by_itself() {
        let rng = &mut seeded(14);
        let mut decided = vec![];
        for seed in 0..1_800 {
            let n = rng.random_range(7..=36);
            let text = wide_or_narrow(n, seed);
            let pattern = random_permutation(rng.random_range(1..=7), rng);
            let (occurrences, derived) = (naive_occurrences(&pattern, &text), Derived::default());
            let contenders = contenders(&pattern, &text, &derived);
            decided.resize(contenders.len(), 0);
            for (contender, decided) in contenders.into_iter().zip(&mut decided) {
                if let Ok(Some(Finding { found, reason })) =
                    race(&mut vec![contender], &mut Budget::work(300_000))
                {
                    let right =
                        found.map_or(occurrences.is_empty(), |found| occurrences.contains(&found));
                    assert!(right, "{reason:?} on {pattern:?} in {text:?}");
                    *decided += 1;
                }
            }
        }
        assert!(decided.iter().all(|&cases| cases > 100), "{decided:?}");
    }
}
