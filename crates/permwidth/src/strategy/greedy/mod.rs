//! Narrow decompositions by merging whatever fits under a rising threshold.

mod candidates;

use crate::decomposition::{Decomposition, Merge, MergeSequence, RankedFamily, Slot};
use crate::{Axis, Budget, OutOfBudget, Permutation};
use candidates::{Candidate, PARTNER_WORK, Picker};

/// Above this threshold a large family is searched in strips, which may overlook a merge.
const NARROW: u32 = 16;
/// Families up to this size are searched in full at any threshold.
const SMALL: usize = 2_000;
/// If a round merges fewer than one rectangle in this many, another search of the whole family
/// would not pay. Only the surroundings of new merges are then searched.
const SPARSE_ROUND: usize = 64;
/// A round in strips has a good yield if it makes more than one merge for every 12 rectangles, and
/// then the threshold stays. With at most one for every 128 the yield is poor, and the threshold is
/// far too low.
const GOOD_YIELD: usize = 12;
const POOR_YIELD: usize = 128;
/// The threshold rises by a sixteenth after a yield between good and poor, and by a half after a
/// poor one.
const SMALL_RISE: u32 = 16;
const LARGE_RISE: u32 = 2;
/// Units of work to queue a rectangle for a second look, besides trying its partners.
const QUEUE_WORK: u64 = 20;
/// Units of work for each point to check the decomposition.
const CHECK_WORK: u64 = 40;

/// Finds a narrow decomposition: it makes every merge whose box views fewer than d others,
/// those that view the fewest first, and raises d only when there is none.
///
/// The result is optimal on separable permutations. Time is O(d³n) at worst for a result of width
/// d ≤ 16, and near-linear above that; space is O(n).
///
/// ```
/// use permwidth::{Budget, Permutation, strategy::greedy};
///
/// let pi = Permutation::from_one_based(&[3, 2, 7, 8, 4, 6, 1, 5])?;
/// let found = greedy(&pi, &mut Budget::unlimited())?;
/// // At d = 1 only 3 + 2 and 7 + 8 fit. They make the rectangles 8 and 9.
/// assert_eq!(found.merges()[..2], [[0, 1], [2, 3]]);
/// // So d rises to 2. One round adds the entry 4 to the first and the entry 6 to the second.
/// assert_eq!(found.merges()[2..4], [[4, 8], [5, 9]]);
/// assert_eq!(found.width(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn greedy(text: &Permutation, budget: &mut Budget) -> Result<Decomposition, OutOfBudget> {
    Greedy::new(RankedFamily::of_points(text), vec![], 1).finish(text, budget)
}

/// Finishes `start`, a merge sequence of `text`, as [`greedy`] would and at its cost.
///
/// # Panics
/// If `start` is of a text of another length. The merges of another text of the same length are
/// applied to this one.
pub fn greedy_from(
    text: &Permutation,
    start: &MergeSequence,
    budget: &mut Budget,
) -> Result<Decomposition, OutOfBudget> {
    Greedy::after(&start.applied_to(text)).finish(text, budget)
}

/// Works in rounds, and keeps every family so far within `threshold`, which is d.
///
/// A round lists merges that fit, and makes as many disjoint ones as it can without counting
/// again. They still fit together: a box gains a view only if it lies between the two parts of
/// another, and then it views no more than that one does.
#[derive(Clone, Debug)]
pub(crate) struct Greedy {
    family: RankedFamily,
    merges: Vec<Merge>,
    threshold: u32,
    rounds: u32,
    candidates: Vec<Candidate>,
    picker: Picker,
}

impl Greedy {
    fn new(family: RankedFamily, mut merges: Vec<Merge>, threshold: u32) -> Self {
        merges.reserve_exact(family.size() - 1);
        let picker = Picker::new(family.size());
        Self { family, merges, threshold, rounds: 0, candidates: vec![], picker }
    }

    pub fn after(start: &MergeSequence) -> Self {
        Self::new(RankedFamily::after(start), start.merges().to_vec(), start.width())
    }

    pub fn is_done(&self) -> bool {
        self.family.size() == 1
    }

    /// Runs the rounds that are left, and checks the result.
    pub fn finish(
        mut self,
        text: &Permutation,
        budget: &mut Budget,
    ) -> Result<Decomposition, OutOfBudget> {
        while !self.is_done() {
            self.run_round(budget)?;
        }
        // The braces drop the family here, so that the checker can have its memory.
        let merges = { self }.merges;
        budget.spend(CHECK_WORK * text.len() as u64)?;
        Ok(Decomposition::new(text, merges).expect("each merge joins two live rectangles"))
    }

    /// If the budget runs out, the merges made so far stay, and the round can be run again.
    pub fn run_round(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        budget.enter("merging rectangles");
        if !self.family.is_compact() {
            self.family.compact();
        }
        let Self { family, threshold, candidates: found, .. } = self;
        let size = family.size();
        let in_full = *threshold <= NARROW || size <= SMALL;
        found.clear();
        if in_full {
            candidates::everywhere(family, *threshold, found, budget)?;
        } else {
            candidates::in_strips(family, *threshold, self.rounds, found, budget)?;
        }
        let picked = self.picker.pick_disjoint(found, *threshold);
        let merged = picked.len();
        if in_full && merged * SPARSE_ROUND < size {
            // After so few merges little has changed, and only there can a new pair fit.
            self.merge_until_stuck(budget)?;
            self.threshold += 1;
        } else {
            self.merges.extend(picked.iter().map(|&slots| family.merge_in_bulk(slots)));
            if !in_full {
                *threshold = raise_in_strips(*threshold, merged, size);
            }
        }
        self.rounds += 1;
        Ok(())
    }

    /// Goes on with a work queue, looking only next to the last merges.
    fn merge_until_stuck(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        let mut changed: Vec<(Axis, u32)> = vec![];
        // The queue stays short, so free the long list of candidates before the family allocates
        // its links.
        self.candidates = vec![];
        while !self.picker.picked().is_empty() {
            self.candidates.clear();
            self.family.link();
            for &slots in self.picker.picked() {
                self.merges.push(self.family.merge_locally(slots));
                self.note_surroundings(slots[0].min(slots[1]), &mut changed);
            }
            changed.sort_unstable_by_key(|&(axis, rank)| (axis as u8, rank));
            changed.dedup();
            let partners = u64::from(self.threshold).min(self.family.size() as u64);
            for (axis, rank) in changed.drain(..) {
                // Each partner's views are counted by a walk past as many ranks.
                budget.spend(QUEUE_WORK + PARTNER_WORK * partners.pow(2))?;
                self.candidates.extend(candidates::after(&self.family, axis, rank, self.threshold));
            }
            self.picker.pick_disjoint(&self.candidates, self.threshold);
        }
        Ok(())
    }

    /// A pair newly fits only if its box meets the new rectangle on some axis, so its first
    /// member begins inside that one or a few ranks earlier.
    fn note_surroundings(&self, made: Slot, changed: &mut Vec<(Axis, u32)>) {
        let family = &self.family;
        for axis in Axis::BOTH {
            let span = family.ranks(made).on(axis);
            let before = family.walk(axis, span.low, false).take(self.threshold as usize);
            let inside = family.walk(axis, span.low, true).take_while(|&rank| rank <= span.high);
            changed.extend(before.chain([span.low]).chain(inside).map(|rank| (axis, rank)));
        }
    }
}

/// The next threshold after a round in strips. The number of merges found grows with the square of
/// the threshold, so it rises quickly while hardly any are found.
fn raise_in_strips(threshold: u32, merged: usize, size: usize) -> u32 {
    match size / merged.max(1) {
        ..GOOD_YIELD => threshold,
        GOOD_YIELD..POOR_YIELD => threshold + threshold / SMALL_RISE,
        _ => threshold + threshold / LARGE_RISE,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families::{self, Family};
    use crate::testing::*;
    use itertools::Itertools;
    use std::cell::Cell;

    fn width(text: &Permutation) -> u32 {
        greedy(text, &mut Budget::unlimited()).unwrap().width()
    }

    #[test]
    fn is_optimal_on_separable_permutations() {
        for seed in 0..20 {
            assert_eq!(width(&families::separable(3_000, seed)), 1);
            assert_eq!(width(&families::caterpillar(3_000, seed)), 1);
        }
        assert_eq!(all_permutations(7).filter(|text| width(text) == 1).count(), 1806);
    }

    #[test]
    fn two_interleaved_runs_are_at_most_four_wide() {
        for (name, seed) in ["two-increasing", "skew-merged"].into_iter().cartesian_product(0..10) {
            assert!(width(&Family::named(name).unwrap().generate(10_000, seed)) <= 4);
        }
    }

    #[test]
    fn the_width_rises_only_when_no_merge_fits() {
        let rises = Cell::new(0);
        let check = |text: Permutation| {
            let found = greedy(&text, &mut Budget::unlimited()).unwrap();
            let mut most = 0;
            for (family, views) in naive_families(&text, found.merges()).iter().zip(found.views()) {
                if views[0].max(views[1]) > most {
                    most = views[0].max(views[1]);
                    rises.set(rises.get() + 1);
                    for (a, b) in family.iter().tuple_combinations() {
                        let seen = |axis| {
                            family.iter().filter(|m| m.1.views(a.1.hull(b.1), axis)).count() - 2
                        };
                        assert!(seen(Axis::X).max(seen(Axis::Y)) as u32 >= most);
                    }
                }
            }
        };
        for_all(40, any_text(1..=40), check);
        // Only on longer texts is a round so sparse that the work queue makes merges.
        for_all(12, any_interleaving(4, 130..=170), check);
        assert!(rises.get() > 60, "{rises:?}");
    }

    #[test]
    fn random_texts_come_out_narrower_than_the_root_of_their_length() {
        assert!(width(&families::random(10_000, 1)) < 80);
    }

    #[test]
    fn finishes_any_start() {
        for_all(40, any_merges(1..=30), |(text, merges)| {
            let start = MergeSequence::new(&text, merges[..text.len() / 3].to_vec()).unwrap();
            let finished = greedy_from(&text, &start, &mut Budget::unlimited()).unwrap();
            assert!(finished.merges().starts_with(start.merges()));
        });
    }
}
