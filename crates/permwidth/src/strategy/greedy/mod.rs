//! Narrow decompositions by merging whatever fits under a rising threshold.

mod candidates;
mod family;

use crate::decomposition::{Decomposition, Label, Merge, MergeSequence};
use crate::{Axis, Budget, OutOfBudget, Permutation, Rectangle};
use candidates::{Candidate, Picker};
use family::{Family, Member, Slot};

/// Above this threshold a large family is searched in strips, which may overlook a merge.
const NARROW: u32 = 16;
/// Families up to this size are searched in full at any threshold.
const SMALL: usize = 2_000;
/// A round that merges less than this share of the family does not pay for another full search.
const SPARSE_ROUND: usize = 64;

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
/// assert_eq!(greedy(&pi, &mut Budget::unlimited())?.width(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn greedy(text: &Permutation, budget: &mut Budget) -> Result<Decomposition, OutOfBudget> {
    let point = |(x, &y)| Member { ranks: Rectangle::point(x, y), label: x };
    let family = Family::new(text.len(), (0..).zip(text.values()).map(point), text.len() as Label);
    Greedy::new(family, vec![], 1).finish(text, budget)
}

/// Finishes `start`, a merge sequence of `text`, as [`greedy`] would.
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

/// Works in rounds. Disjoint merges that each fit the threshold in one family fit it together:
/// a box gains a view only from another that covers it, and so views at least as many.
#[derive(Clone, Debug)]
pub(crate) struct Greedy {
    family: Family,
    merges: Vec<Merge>,
    threshold: u32,
    rounds: u32,
    candidates: Vec<Candidate>,
    picker: Picker,
}

impl Greedy {
    fn new(family: Family, mut merges: Vec<Merge>, threshold: u32) -> Self {
        merges.reserve_exact(family.size() - 1);
        let picker = Picker::new(family.size());
        Self { family, merges, threshold, rounds: 0, candidates: vec![], picker }
    }

    pub fn after(start: &MergeSequence) -> Self {
        let members = start.last_family().map(|(label, ranks)| Member { ranks, label });
        let family = Family::new(start.point_count(), members, start.rectangles().len() as Label);
        Self::new(family, start.merges().to_vec(), start.width())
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
        let merges = { self }.merges;
        budget.spend(40 * text.len() as u64)?;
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
        // The queue stays short, so the room of the full searches can go to the family's links.
        self.candidates = vec![];
        while !self.picker.picked().is_empty() {
            self.candidates.clear();
            for &slots in self.picker.picked() {
                self.merges.push(self.family.merge_locally(slots));
                Self::note_surroundings(
                    &self.family,
                    slots[0].min(slots[1]),
                    self.threshold,
                    &mut changed,
                );
            }
            changed.sort_unstable_by_key(|&(axis, rank)| (axis as u8, rank));
            changed.dedup();
            let partners = u64::from(self.threshold).min(self.family.size() as u64);
            for (axis, rank) in changed.drain(..) {
                budget.spend(20 + 3 * partners.pow(2))?;
                self.candidates.extend(candidates::after(&self.family, axis, rank, self.threshold));
            }
            self.picker.pick_disjoint(&self.candidates, self.threshold);
        }
        Ok(())
    }

    /// A pair newly fits only if its box meets the new rectangle on some axis, so its first
    /// member begins inside that one or a few ranks earlier.
    fn note_surroundings(
        family: &Family,
        made: Slot,
        threshold: u32,
        changed: &mut Vec<(Axis, u32)>,
    ) {
        for axis in Axis::BOTH {
            let span = family.member(made).ranks.on(axis);
            let before = family.walk(axis, span.low, false).take(threshold as usize);
            let inside = family.walk(axis, span.low, true).take_while(|&rank| rank <= span.high);
            changed.extend(before.chain([span.low]).chain(inside).map(|rank| (axis, rank)));
        }
    }
}

/// What strips yield grows with the square of the threshold: hurry while it is next to nothing.
fn raise_in_strips(threshold: u32, merged: usize, size: usize) -> u32 {
    match size / merged.max(1) {
        0..12 => threshold,
        12..128 => threshold + threshold / 16,
        _ => threshold + threshold / 2,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families::{self, Family as Benchmark};
    use crate::testing::*;
    use itertools::Itertools;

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
            assert!(width(&Benchmark::named(name).unwrap().generate(10_000, seed)) <= 4);
        }
    }

    #[test]
    fn the_width_rises_only_when_no_merge_fits() {
        for seed in 0..12 {
            let text = families::t_monotone(150, 2 + seed as usize % 4, seed);
            let found = greedy(&text, &mut Budget::unlimited()).unwrap();
            let mut most = 0;
            for (family, views) in naive_families(&text, found.merges()).iter().zip(found.views()) {
                if views[0].max(views[1]) > most {
                    most = views[0].max(views[1]);
                    for (a, b) in family.iter().tuple_combinations() {
                        let seen = |axis| {
                            family.iter().filter(|m| m.1.views(a.1.hull(b.1), axis)).count() - 2
                        };
                        assert!(seen(Axis::X).max(seen(Axis::Y)) as u32 >= most);
                    }
                }
            }
        }
    }

    #[test]
    fn random_texts_come_out_narrower_than_the_root_of_their_length() {
        assert!(width(&families::random(10_000, 1)) < 80);
    }

    #[test]
    fn finishes_any_start() {
        let rng = &mut seeded(5);
        for n in 1..30 {
            let text = random_permutation(n, rng);
            let start = MergeSequence::new(&text, random_merges(n, rng)[..n / 3].to_vec()).unwrap();
            let finished = greedy_from(&text, &start, &mut Budget::unlimited()).unwrap();
            assert!(finished.merges().starts_with(start.merges()));
        }
    }
}
