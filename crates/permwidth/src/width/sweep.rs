//! A heuristic for the upper bound on long, narrow texts. A *sweep* grows a few rectangles along
//! the text, and merges others only to get them out of the way.
//!
//! The greedy strategy merges wherever it can, and the boxes that it leaves all over the plot block
//! each other later. Here a merge that would view too many becomes a *goal*, and the rectangles
//! that it would view are merged with each other until it fits. So boxes that view each other grow
//! in step. A rectangle is *grown* if it is more than one point.

use super::joins::DisjointSets;
use crate::decomposition::{Merge, MergeSequence, NONE, RankedFamily, Slot};
use crate::{Axis, Budget, OutOfBudget, Rectangle};
use rand::prelude::*;
use std::collections::BinaryHeap;

/// How many views too many a merge may have to become a goal.
const REACH: u32 = 48;
/// Units of work for each point to set up the family.
const SETUP_WORK: u64 = 30;
/// Units of work to rate a partner: a fixed sum, and more for each view that may be counted.
const PARTNER_WORK: u64 = 20;
const VIEW_WORK: u64 = 3;
/// Units of work to reach a goal or set the next: a fixed sum, and more for each of the d² views of
/// the pairs in its way.
const GOAL_WORK: u64 = 150;
const BLOCKER_WORK: u64 = 4;

/// The family is d-wide throughout: a goal may view too many, but is merged only once it does not.
struct Sweep {
    family: RankedFamily,
    d: u32,
    /// Whether a merge of two grown rectangles that does not fit yet waits until no other rectangle
    /// can grow. Neither choice is always better, so each sweep draws one.
    patient: bool,
    rightward: bool,
    /// A stack of merges to make. Each but the first joins two rectangles that the one before it
    /// would view.
    goals: Vec<[Slot; 2]>,
    in_goal: Vec<bool>,
    /// Grown rectangles near which something has changed. The largest go first, so that the small
    /// ones fall in with them.
    waiting: BinaryHeap<(u32, Slot)>,
    is_waiting: Vec<bool>,
    /// Leads from any slot to the one that its rectangle is now part of.
    merged_into: DisjointSets,
    /// The components of the visibility graph, kept for width 2 alone.
    components: DisjointSets,
    merges: Vec<Merge>,
}

/// The merges of `start`, and then d-wide ones from a random place on, until it is stuck.
pub fn sweep(
    start: &MergeSequence,
    d: u32,
    rng: &mut impl Rng,
    budget: &mut Budget,
) -> Result<Vec<Merge>, OutOfBudget> {
    budget.spend(SETUP_WORK * start.point_count() as u64)?;
    let mut sweep = Sweep::new(start, d, rng);
    let size = sweep.family.size();
    let first = rng.random_range(0..size as u32) as usize;
    // Whenever nothing can grow, the next slot in turn is tried as a seed. If a whole round of
    // them brings no merge, there is none.
    let mut seeds = (0..size as Slot).cycle().skip(first);
    let mut fruitless = 0;
    while fruitless < size && sweep.family.size() > 1 {
        let before = sweep.merges.len();
        sweep.grow_all_waiting(budget)?;
        let seed = seeds.next().expect("a cycle has no end");
        if sweep.family.owner(Axis::X, seed) != NONE {
            sweep.grow(seed, d, budget)?;
        }
        fruitless = if sweep.merges.len() > before { 0 } else { fruitless + 1 };
    }
    Ok(sweep.merges)
}

impl Sweep {
    fn new(start: &MergeSequence, d: u32, rng: &mut impl Rng) -> Self {
        let mut family = RankedFamily::after(start);
        family.link();
        let size = family.size();
        let mut merges = Vec::with_capacity(start.point_count());
        merges.extend(start.merges());
        let mut sweep = Self {
            family,
            d,
            patient: rng.random(),
            rightward: rng.random(),
            goals: vec![],
            in_goal: vec![false; size],
            waiting: BinaryHeap::new(),
            is_waiting: vec![false; size],
            merged_into: DisjointSets::new(size),
            components: DisjointSets::new(if d == 2 { size } else { 0 }),
            merges,
        };
        (0..size as Slot).for_each(|slot| sweep.wake(slot));
        sweep
    }

    fn is_grown(&self, slot: Slot) -> bool {
        !self.family.is_point(slot)
    }

    fn wake(&mut self, slot: Slot) {
        if self.is_grown(slot) && !std::mem::replace(&mut self.is_waiting[slot as usize], true) {
            let Rectangle { x, y } = self.family.ranks(slot);
            self.waiting.push((x.high - x.low + y.high - y.low, slot));
        }
    }

    /// The most that the pair's box would view on an axis, or some number from `limit` up.
    fn distance(&self, pair: [Slot; 2], limit: u32) -> u32 {
        let Rectangle { x, y } = self.family.hull(pair);
        self.family.views_up_to(Axis::X, x, limit).max(self.family.views_up_to(Axis::Y, y, limit))
    }

    fn grow_all_waiting(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        while let Some((_, woken)) = self.waiting.pop() {
            let mut slot = self.merged_into.find(woken);
            // If two that waited have been merged, the box has one turn and not two.
            if std::mem::take(&mut self.is_waiting[slot as usize]) {
                while self.grow(slot, self.d + REACH, budget)? {
                    slot = self.merged_into.find(slot);
                }
            }
        }
        Ok(())
    }

    /// Merges `slot` with its nearest partner on one side or else on the other, if it can.
    fn grow(&mut self, slot: Slot, reach: u32, budget: &mut Budget) -> Result<bool, OutOfBudget> {
        for forward in [self.rightward, !self.rightward] {
            if let Some(partner) = self.nearest(slot, forward, reach, budget)?
                && self.achieve([slot, partner], budget)?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The rectangle on one side of `slot` whose box with it would view the fewest, if that is
    /// fewer than `limit`.
    fn nearest(
        &self,
        slot: Slot,
        forward: bool,
        mut limit: u32,
        budget: &mut Budget,
    ) -> Result<Option<Slot>, OutOfBudget> {
        let mut nearest = None;
        for (passed, partner) in (0..).zip(self.family.neighbours(slot, Axis::X, forward)) {
            // The box views all that were passed, so no later partner is nearer.
            if passed >= limit {
                break;
            }
            budget.spend(PARTNER_WORK + VIEW_WORK * u64::from(limit))?;
            let distance = self.distance([slot, partner], limit);
            let postponed = self.patient
                && distance >= self.d
                && self.is_grown(partner)
                && !self.waiting.is_empty();
            if distance < limit && !postponed {
                limit = distance;
                nearest = Some(partner);
            }
        }
        Ok(nearest)
    }

    /// Merges `pair`, after merging with each other as many of those in its way as it takes.
    fn achieve(&mut self, pair: [Slot; 2], budget: &mut Budget) -> Result<bool, OutOfBudget> {
        self.push_goal(pair);
        while let Some(&goal) = self.goals.last() {
            budget.spend(GOAL_WORK + BLOCKER_WORK * u64::from(self.d).pow(2))?;
            let hull = self.family.hull(goal);
            let views = |axis| self.family.views_up_to(axis, hull.on(axis), self.d);
            let crowded = Axis::BOTH.into_iter().find(|&axis| views(axis) >= self.d);
            if crowded.is_none() && (self.d != 2 || self.connect(goal)) {
                self.pop_goal();
                self.merge(goal);
                continue;
            }
            let Some(clearing) = crowded.and_then(|axis| self.clearing(goal, axis)) else {
                // Every goal is given up. The merges made for them stay, as each was d-wide.
                while self.pop_goal() {}
                return Ok(false);
            };
            self.push_goal(clearing);
        }
        Ok(true)
    }

    /// Updates the components of the visibility graph for the merge of `pair`. Returns false
    /// instead if the merge would close a cycle. At width 2 a cycle is a dead end: the box of any
    /// two of its rectangles views two more.
    fn connect(&mut self, pair: [Slot; 2]) -> bool {
        let [a, b] = pair.map(|slot| self.family.ranks(slot));
        // The box views at most one other on each axis.
        let [on_x, on_y] = Axis::BOTH.map(|axis| self.family.viewed(pair, axis).next());
        // The new edges: from the first part to the second, and to each that the box views. An edge
        // is not new if the merge only contracts one that is there already.
        let mut new_neighbours = [Some(pair[1]), on_x, on_y.filter(|_| on_x != on_y)];
        let mut parts_are_linked = a.sees(b);
        for neighbour in &mut new_neighbours[1..] {
            if let Some(other) = neighbour.map(|slot| self.family.ranks(slot)) {
                parts_are_linked |= other.sees(a) && other.sees(b);
                neighbour.take_if(|_| other.sees(a) || other.sees(b));
            }
        }
        new_neighbours[0].take_if(|_| parts_are_linked);

        // A cycle closes if two of them, or one and the first part, are in one component.
        let own = self.components.find(pair[0]);
        let roots = new_neighbours.map(|slot| slot.map(|slot| self.components.find(slot)));
        let repeats =
            |i: usize| roots[i].is_some_and(|r| r == own || roots[..i].contains(&Some(r)));
        if (0..roots.len()).any(repeats) {
            return false;
        }
        roots.into_iter().flatten().for_each(|root| self.components.attach(root, own));
        true
    }

    /// The best two to merge among those that `goal` views on `axis`.
    fn clearing(&self, goal: [Slot; 2], axis: Axis) -> Option<[Slot; 2]> {
        let mut blockers: Vec<Slot> =
            self.family.viewed(goal, axis).filter(|&s| !self.in_goal[s as usize]).collect();
        // They are near each other on this axis, so the other one decides which are neighbours.
        blockers.sort_unstable_by_key(|&slot| self.family.ranks(slot).on(axis.other()).low);
        let rated = blockers.windows(2).filter_map(|pair| {
            let pair = [pair[0], pair[1]];
            let distance = self.distance(pair, self.d + REACH);
            // It is best to add a point to a grown rectangle, next best to merge two points, and
            // worst to merge two grown rectangles.
            let reluctance = match pair.map(|slot| self.is_grown(slot)) {
                [true, false] | [false, true] => 0,
                [false, false] => 1,
                [true, true] => 2,
            };
            (distance < self.d + REACH).then_some((reluctance, distance, pair))
        });
        rated.min().map(|(_, _, pair)| pair)
    }

    fn push_goal(&mut self, pair: [Slot; 2]) {
        pair.iter().for_each(|&slot| self.in_goal[slot as usize] = true);
        self.goals.push(pair);
    }

    fn pop_goal(&mut self) -> bool {
        let popped = self.goals.pop();
        popped.iter().flatten().for_each(|&slot| self.in_goal[slot as usize] = false);
        popped.is_some()
    }

    /// Merges the two. The box joins the waiting list, and so do the rectangles near enough to have
    /// a new merge that fits.
    fn merge(&mut self, [a, b]: [Slot; 2]) {
        let (made, gone) = (a.min(b), a.max(b));
        self.merges.push(self.family.merge_locally([a, b]));
        self.merged_into.attach(gone, made);
        self.is_waiting[made as usize] |= self.is_waiting[gone as usize];
        self.wake(made);
        for axis in Axis::BOTH {
            for forward in [true, false] {
                let near: Vec<Slot> =
                    self.family.neighbours(made, axis, forward).take(self.d as usize).collect();
                near.into_iter().for_each(|slot| self.wake(slot));
            }
        }
    }
}
