//! A heuristic for the upper bound on wide texts. A family's *crowding* is its total number of
//! views, and the merges that add least to it are made first.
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

/// One view, in the units of a score. Random noise of less than one view is added to each score, so
/// that attempts differ.
const VIEW: i32 = 100;
/// What is taken off a merge's score for each view that one of its two parts had. Each attempt
/// draws its own value.
const PART_VIEW: Range<i32> = 60..100;
/// A round makes only the best 1/k of the merges that it lists. This k starts at the first value,
/// and grows with each attempt up to the second.
const FIRST_CHOOSINESS: usize = 3;
const MOST_CHOOSINESS: usize = 16;
/// An attempt counts as stuck when it finds fewer than one merge for this many rectangles. Going on
/// at the same d would take a whole round for every merge or two.
const SPARSE_ROUND: usize = 1_000;
/// The first attempt aims an eighth below the greedy strategy's width, which is about what it
/// reaches on random texts.
const FIRST_GAIN: u32 = 8;
/// It gives up after so many attempts in a row that gain nothing.
const PATIENCE: u32 = 40;
/// Units of work in a round for each rectangle, and for each pair that it looks at.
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

/// One attempt at a decomposition. It keeps its family d-wide, and raises d by one when it is
/// stuck.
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

    /// Makes the best merges that share no rectangle. Each is d-wide by itself, and then they are
    /// d-wide together (see `Greedy`), so views are not counted again between them.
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

    /// For each rectangle, its best d-wide merge with a rectangle that begins further left, with
    /// that merge's score.
    ///
    /// A box views every rectangle that begins inside it, so its two parts begin within d ranks of
    /// each other on both axes. We cut the y axis into bands of d ranks. A partner is then among
    /// the last rectangles met in the same band or in the two next to it.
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
