//! Finding pairs of rectangles whose box would view few others.

use crate::decomposition::{NONE, RankedFamily, Slot};
use crate::{Axis, Budget, OutOfBudget};
use std::ops::Range;

/// Partners tried for each rectangle in a strip.
const STRIP_PARTNERS: usize = 3;

/// Rectangles that are looked at between two charges to the budget.
const BATCH: u32 = 4_096;
/// Units of work for each rectangle in a round of [`in_strips`], its merges included.
const STRIP_WORK: u64 = 100;
/// Units of work in a round of [`everywhere`]: for each rectangle, its merges included, and for
/// each partner tried.
const RECTANGLE_WORK: u64 = 12;
pub const PARTNER_WORK: u64 = 3;
/// Each round shifts the strips by 3/8 of their width. So a pair that lies across the border of two
/// strips soon lies inside one.
const SHIFT_IN_EIGHTHS: u32 = 3;

/// A merge that keeps the family within the threshold.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    /// What the box would view, on both axes together.
    pub views: u32,
    pub slots: [Slot; 2],
}

#[inline]
fn candidate(slots: [Slot; 2], [x, y]: [u32; 2], threshold: u32) -> Option<Candidate> {
    (x.max(y) < threshold).then_some(Candidate { views: x + y, slots })
}

#[inline]
fn in_compact(family: &RankedFamily, slots: [Slot; 2], threshold: u32) -> Option<Candidate> {
    let hull = family.hull(slots);
    // Most pairs are far apart in height, and their ranks show that without a look at the counts.
    if hull.y.high - hull.y.low > threshold {
        return None;
    }
    candidate(slots, Axis::BOTH.map(|axis| family.views(axis, hull.on(axis))), threshold)
}

fn cheapest(candidates: impl Iterator<Item = Candidate>) -> Option<Candidate> {
    candidates.min_by_key(|candidate| candidate.views)
}

/// Visits `0..size` a batch at a time, and charges `work` for each number.
#[inline]
fn in_batches(
    size: u32,
    work: u64,
    budget: &mut Budget,
    mut visit: impl FnMut(Range<u32>),
) -> Result<(), OutOfBudget> {
    for first in (0..size).step_by(BATCH as usize) {
        let batch = first..size.min(first + BATCH);
        budget.spend(work * batch.len() as u64)?;
        visit(batch);
    }
    Ok(())
}

/// The best partner of each rectangle among the next `threshold` to its right. A box views all
/// that begin inside it, so if this finds nothing there is nothing.
pub fn everywhere(
    family: &RankedFamily,
    threshold: u32,
    found: &mut Vec<Candidate>,
    budget: &mut Budget,
) -> Result<(), OutOfBudget> {
    let size = family.size() as Slot;
    let work = RECTANGLE_WORK + PARTNER_WORK * u64::from(threshold.min(size));
    in_batches(size, work, budget, |slots| {
        for slot in slots {
            let partners = slot + 1..size.min(slot + 1 + threshold);
            found.extend(cheapest(
                partners.filter_map(|partner| in_compact(family, [slot, partner], threshold)),
            ));
        }
    })
}

/// The same for the one rectangle that begins at `rank`, in a linked family.
pub fn after(family: &RankedFamily, axis: Axis, rank: u32, threshold: u32) -> Option<Candidate> {
    let slot = Some(family.owner(axis, rank)).filter(|&slot| slot != NONE)?;
    cheapest(family.walk(axis, rank, true).take(threshold as usize).filter_map(|later| {
        let partner = family.owner(axis, later);
        let hull = family.hull([slot, partner]);
        let views = Axis::BOTH.map(|axis| family.views_up_to(axis, hull.on(axis), threshold));
        candidate([slot, partner], views, threshold)
    }))
}

/// Most of the candidates, in time that does not grow with the threshold: cuts the family into
/// vertical strips, shifted by `round`, and pairs each rectangle with the last few below it.
pub fn in_strips(
    family: &RankedFamily,
    threshold: u32,
    round: u32,
    found: &mut Vec<Candidate>,
    budget: &mut Budget,
) -> Result<(), OutOfBudget> {
    let shift = round.wrapping_mul(threshold * SHIFT_IN_EIGHTHS / 8) % threshold;
    // For each strip, the rectangles last met on the way up, the highest first.
    let mut latest = vec![[NONE; STRIP_PARTNERS]; family.size() / threshold as usize + 2];
    in_batches(family.size() as u32, STRIP_WORK, budget, |ranks| {
        for rank in ranks {
            let slot = family.owner(Axis::Y, rank);
            let below = &mut latest[((slot + shift) / threshold) as usize];
            let partners = below.iter().filter(|&&partner| partner != NONE);
            found.extend(cheapest(
                partners.filter_map(|&partner| in_compact(family, [slot, partner], threshold)),
            ));
            *below = std::array::from_fn(|i| if i == 0 { slot } else { below[i - 1] });
        }
    })
}

/// Picks disjoint candidates, those that view the fewest first.
#[derive(Clone, Debug)]
pub struct Picker {
    taken: Vec<bool>,
    bucket_starts: Vec<usize>,
    picked: Vec<[Slot; 2]>,
}

impl Picker {
    pub fn new(slots: usize) -> Self {
        Self { taken: vec![false; slots], bucket_starts: vec![], picked: vec![] }
    }

    pub fn pick_disjoint(&mut self, candidates: &[Candidate], threshold: u32) -> &[[Slot; 2]] {
        // A candidate views fewer than `threshold` on each of the two axes.
        self.sort_by_counting(candidates, 2 * threshold as usize);
        // Every pair is copied, and `kept` advances only for those that are picked. A branch here
        // would often be mispredicted.
        let mut kept = 0;
        for index in 0..candidates.len() {
            let slots = self.picked[index];
            let [a, b] = slots.map(|slot| slot as usize);
            let free = !(self.taken[a] | self.taken[b]);
            self.taken[a] |= free;
            self.taken[b] |= free;
            self.picked[kept] = slots;
            kept += usize::from(free);
        }
        self.picked.truncate(kept);
        for &slot in self.picked.as_flattened() {
            self.taken[slot as usize] = false;
        }
        &self.picked
    }

    /// What the last call picked.
    pub fn picked(&self) -> &[[Slot; 2]] {
        &self.picked
    }

    /// Unlike the crate's `counting_sort`, this reuses its memory from one call to the next. When
    /// few merges still fit the threshold, there is a call for every merge or two.
    fn sort_by_counting(&mut self, candidates: &[Candidate], buckets: usize) {
        self.bucket_starts.clear();
        self.bucket_starts.resize(buckets, 0);
        for candidate in candidates {
            self.bucket_starts[candidate.views as usize + 1] += 1;
        }
        for bucket in 1..buckets {
            self.bucket_starts[bucket] += self.bucket_starts[bucket - 1];
        }
        self.picked.resize(candidates.len(), [NONE; 2]);
        for candidate in candidates {
            let place = &mut self.bucket_starts[candidate.views as usize];
            self.picked[*place] = candidate.slots;
            *place += 1;
        }
    }
}
