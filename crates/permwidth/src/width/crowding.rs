//! Merges in the order of added crowding.
//!
//! The greedy strategy raises d only when it must, and so makes every merge that fits a small d,
//! however long and thin its box. Here d is fixed from the start, and the merge that goes first is
//! the one that adds the fewest views: those of its box, less most of those of its two parts.

use super::joins::CHECK_WORK;
use super::known::KnownBounds;
use crate::counting_sort::places_in_order;
use crate::decomposition::{Decomposition, Merge, NONE, RankedFamily, Slot};
use crate::{Axis, Budget, OutOfBudget};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;
use std::ops::Range;

/// Scores are in so many parts of a view. Less than one view of noise makes each attempt differ.
const VIEW: i32 = 100;
/// What a view of one of the parts counts for. Each attempt draws a value.
const PART_VIEW: Range<i32> = 60..100;
/// A round makes one in so many of the merges that it lists. Later attempts are more choosy.
const FIRST_CHOOSINESS: usize = 3;
const MOST_CHOOSINESS: usize = 16;
/// With fewer merges to list than one for so many rectangles, an attempt is as good as stuck. Going
/// on would take a round for each merge.
const SPARSE_ROUND: usize = 1_000;
/// On random texts the first attempt comes out about an eighth below greedy.
const FIRST_GAIN: u32 = 8;
/// It gives up after so many attempts in a row that gain nothing.
const PATIENCE: u32 = 40;
/// What a round takes for each rectangle, and for each pair that it looks at.
const RECTANGLE_WORK: u64 = 30;
const PAIR_WORK: u64 = 6;

/// Makes one attempt after another to get below the upper bound.
#[derive(Clone, Debug, Default)]
pub struct Crowder {
    attempts: u32,
    failures: u32,
    under_way: Option<Attempt>,
}

impl Crowder {
    pub fn suits(&self) -> bool {
        self.failures < PATIENCE
    }

    pub fn run_round(
        &mut self,
        known: &mut KnownBounds,
        budget: &mut Budget,
    ) -> Result<(), OutOfBudget> {
        budget.enter("looking for a narrower decomposition");
        let attempt = self.under_way.get_or_insert_with(|| Attempt::new(known, self.attempts));
        if attempt.d >= known.upper {
            self.failures += 1;
        } else if attempt.family.size() > 1 {
            return attempt.run_round(budget);
        } else {
            budget.spend(CHECK_WORK * known.text.len() as u64)?;
            let found = Decomposition::new(&known.text, std::mem::take(&mut attempt.merges));
            known.reach(found.expect("each merge joins two live rectangles"));
            self.failures = 0;
        }
        self.attempts += 1;
        self.under_way = None;
        Ok(())
    }
}

/// Keeps its family d-wide, and raises d where it is stuck.
#[derive(Clone, Debug)]
struct Attempt {
    family: RankedFamily,
    merges: Vec<Merge>,
    d: u32,
    part_view: i32,
    choosiness: usize,
    rng: Pcg64Mcg,
}

impl Attempt {
    fn new(known: &KnownBounds, number: u32) -> Self {
        let mut rng = Pcg64Mcg::seed_from_u64(number.into());
        let gain = if number == 0 { known.upper / FIRST_GAIN } else { 0 };
        Self {
            family: RankedFamily::after(&known.start),
            merges: known.start.merges().to_vec(),
            d: (known.upper - 1 - gain).max(known.lower),
            part_view: rng.random_range(PART_VIEW),
            choosiness: (FIRST_CHOOSINESS + 2 * number as usize).min(MOST_CHOOSINESS),
            rng,
        }
    }

    /// Makes disjoint merges without counting again. They fit together, as those of greedy do.
    fn run_round(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        let size = self.family.size();
        let options = self.best_merges(budget)?;
        if options.len() * SPARSE_ROUND < size {
            self.d += 1;
            return Ok(());
        }
        let made = options.len().div_ceil(self.choosiness);
        let best_first = places_in_order(options.iter().map(|(score, _)| score.abs_diff(i32::MIN)));
        let mut is_taken = vec![false; size];
        for (_, slots) in best_first.take(made).map(|place| options[place]) {
            if slots.iter().all(|&slot| !is_taken[slot as usize]) {
                slots.iter().for_each(|&slot| is_taken[slot as usize] = true);
                self.merges.push(self.family.merge_in_bulk(slots));
            }
        }
        self.family.compact();
        Ok(())
    }

    /// For each rectangle, the d-wide merge with an earlier one that adds least, after its score.
    ///
    /// A box views all that begin inside it, so its parts begin within d ranks of each other on
    /// both axes. With the heights cut into bands of d, only the latest of three bands can do.
    fn best_merges(&mut self, budget: &mut Budget) -> Result<Vec<(i32, [Slot; 2])>, OutOfBudget> {
        let Self { family, d, part_view, rng, .. } = self;
        let size = family.size();
        let mut latest = vec![NONE; size / *d as usize + 3];
        // For each rectangle, the one before it in its band, and what its own views count for.
        let mut met: Vec<(Slot, i32)> = Vec::with_capacity(size);
        let mut options = vec![];
        for slot in 0..size as Slot {
            let ranks = family.ranks(slot);
            let views = |axis| {
                let span = ranks.on(axis);
                family.covering(axis, span.low) + span.high - span.low
            };
            let credit = *part_view * (views(Axis::X) + views(Axis::Y)) as i32;
            let band = (ranks.y.low / *d) as usize + 1;
            let mut best = (i32::MAX, NONE);
            let mut work = RECTANGLE_WORK;
            for mut other in [latest[band - 1], latest[band], latest[band + 1]] {
                while other != NONE && slot - other <= *d {
                    let (before, other_credit) = met[other as usize];
                    let hull = ranks.hull(family.ranks(other));
                    let [x, y] = Axis::BOTH.map(|axis| family.views(axis, hull.on(axis)));
                    let score = VIEW * (x + y) as i32 - credit - other_credit;
                    best = best.min((if x.max(y) < *d { score } else { i32::MAX }, other));
                    other = before;
                    work += PAIR_WORK;
                }
            }
            budget.spend(work)?;
            met.push((std::mem::replace(&mut latest[band], slot), credit));
            if best.0 < i32::MAX {
                options.push((best.0 + rng.random_range(0..VIEW), [best.1, slot]));
            }
        }
        Ok(options)
    }
}
