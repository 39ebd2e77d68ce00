//! A family of rectangles in coordinates that make counting views cheap.
//!
//! On each axis the low ends are numbered in order. A rectangle runs from the rank of its own low
//! end to the last rank that it reaches, which keeps exactly who views whom. Each rank knows how
//! many rectangles *cover* it: they begin earlier and reach it. A box views those that cover its
//! low end and those that begin inside it, and no others.
//!
//! Take 2413 with 2 and 4 merged. From the bottom up, 1 has rank 0, the box has ranks 1 to 2, and 3
//! has rank 2, which the box covers. The box of 1 and 3 would have ranks 0 to 2. Nothing covers
//! rank 0, and three rectangles begin inside, of which two are its own parts. So it would view one.
//!
//! A merge leaves a hole, where the later of the two low ends was. After many merges
//! [`compact`](RankedFamily::compact) numbers the ranks afresh. For a few at a time,
//! [`merge_locally`](RankedFamily::merge_locally) links the ranks past the holes.

use super::sequence::{Label, Merge, MergeSequence};
use crate::{Axis, Interval, Permutation, Rectangle};

/// Marks a rank whose rectangle no longer begins there, and the end of a list.
pub const NONE: u32 = u32::MAX;

/// Where a rectangle is kept: the rank of its left end. A merge goes on in the lesser of two slots.
pub type Slot = u32;

/// A rectangle without its left end, which is known from its slot. Four of these fill a cache line.
#[derive(Clone, Copy, Debug, Default)]
struct Stored {
    right: u32,
    y: Interval,
    label: Label,
}

/// The low ends on one axis, by rank.
#[derive(Clone, Debug, Default)]
struct LowEnds {
    owner: Vec<Slot>,
    /// How many rectangles begin earlier and reach this one.
    covered: Vec<u32>,
    /// `[previous, next]` among those still in use; empty unless the family is linked.
    links: Vec<[u32; 2]>,
}

/// The rectangles that some merges leave, on which further merges can be tried and made.
#[derive(Clone, Debug)]
pub struct RankedFamily {
    members: Vec<Stored>,
    ends: [LowEnds; 2],
    size: usize,
    point_count: usize,
    next_label: Label,
}

impl RankedFamily {
    /// The points of `text`, in O(n).
    pub fn of_points(text: &Permutation) -> Self {
        let points = (0..).zip(text.values()).map(|(x, &y)| (x, Rectangle::point(x, y)));
        Self::new(text.len(), points, text.len() as Label)
    }

    /// The family that `start` leaves, in O(n).
    pub fn after(start: &MergeSequence) -> Self {
        Self::new(start.point_count(), start.last_family(), start.rectangles().len() as Label)
    }

    fn new(n: usize, members: impl Iterator<Item = (Label, Rectangle)>, next_label: Label) -> Self {
        let mut family = Self {
            members: vec![Stored::default(); n],
            ends: Axis::BOTH.map(|_| LowEnds { owner: vec![NONE; n], ..LowEnds::default() }),
            size: 0,
            point_count: n,
            next_label,
        };
        // Coordinates serve as ranks, with a hole wherever no rectangle begins.
        for (label, rectangle) in members {
            family.place(label, rectangle);
            family.size += 1;
        }
        if family.is_compact() {
            // All are points, and no point covers another.
            family.ends.iter_mut().for_each(|ends| ends.covered = vec![0; n]);
        } else {
            family.compact();
        }
        family
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Whether the ranks have no holes, so that the slots are `0..size`.
    pub fn is_compact(&self) -> bool {
        self.members.len() == self.size
    }

    /// The rectangle in `slot`, with ranks for coordinates.
    #[inline]
    pub fn ranks(&self, slot: Slot) -> Rectangle {
        let Stored { right, y, .. } = self.members[slot as usize];
        Rectangle { x: Interval { low: slot, high: right }, y }
    }

    /// The bounding box of the two, in ranks.
    #[inline]
    pub fn hull(&self, [a, b]: [Slot; 2]) -> Rectangle {
        self.ranks(a).hull(self.ranks(b))
    }

    /// Whether the rectangle in `slot` has never been merged.
    pub fn is_point(&self, slot: Slot) -> bool {
        (self.members[slot as usize].label as usize) < self.point_count
    }

    /// The rectangle that begins at `rank`, or `NONE`.
    #[inline]
    pub fn owner(&self, axis: Axis, rank: u32) -> Slot {
        self.ends[axis as usize].owner[rank as usize]
    }

    /// Puts the ranks in a linked list, which [`Self::walk`] and its users need. The family stays
    /// *linked* until the next [`Self::compact`].
    pub fn link(&mut self) {
        for LowEnds { links, .. } in self.ends.iter_mut().filter(|ends| ends.links.is_empty()) {
            // Before rank 0 this wraps round to `NONE`.
            links.extend((0..self.size as u32).map(|rank| [rank.wrapping_sub(1), rank + 1]));
            links[self.size - 1][1] = NONE;
        }
    }

    /// In a linked family, the ranks in use after `rank`, or before it, the nearest first.
    #[inline]
    pub fn walk(&self, axis: Axis, rank: u32, forward: bool) -> impl Iterator<Item = u32> + '_ {
        let links = &self.ends[axis as usize].links;
        let step = move |&rank: &u32| {
            Some(links[rank as usize][usize::from(forward)]).filter(|&r| r != NONE)
        };
        std::iter::successors(step(&rank), step)
    }

    /// In a linked family, the rectangles that begin after `slot` does, or before, the nearest
    /// first.
    #[inline]
    pub fn neighbours(&self, slot: Slot, axis: Axis, forward: bool) -> impl Iterator<Item = Slot> {
        let ranks = self.walk(axis, self.ranks(slot).on(axis).low, forward);
        ranks.map(move |rank| self.owner(axis, rank))
    }

    /// In a compact family, how many others the box of two rectangles would view on `axis`.
    #[inline]
    pub fn views(&self, axis: Axis, hull: Interval) -> u32 {
        // Of those that begin after its low end, one is the box's own second part.
        self.covering(axis, hull.low) + (hull.high - hull.low) - 1
    }

    /// The same in a linked family, in O(limit) time: past `limit` it stops counting.
    #[inline]
    pub fn views_up_to(&self, axis: Axis, hull: Interval, limit: u32) -> u32 {
        let inside = self.walk(axis, hull.low, true).take_while(|&rank| rank <= hull.high);
        self.covering(axis, hull.low) + inside.take(limit as usize + 1).count() as u32 - 1
    }

    /// In a linked family, the others that the box of `pair` would view on `axis`.
    pub fn viewed(&self, pair: [Slot; 2], axis: Axis) -> impl Iterator<Item = Slot> {
        let hull = self.hull(pair).on(axis);
        let owner = move |rank| self.owner(axis, rank);
        let earlier = self.walk(axis, hull.low, false).map(owner);
        let covering = earlier.filter(move |&slot| self.ranks(slot).on(axis).high >= hull.low);
        let inside = self.walk(axis, hull.low, true).take_while(move |&rank| rank <= hull.high);
        // Knowing their number ends the walk back at the last one that covers.
        covering
            .take(self.covering(axis, hull.low) as usize)
            .chain(inside.map(owner).filter(move |slot| !pair.contains(slot)))
    }

    #[inline]
    pub fn covering(&self, axis: Axis, rank: u32) -> u32 {
        self.ends[axis as usize].covered[rank as usize]
    }

    /// Merges in O(1), but no views can be counted until the next [`Self::compact`].
    #[inline(always)]
    pub fn merge_in_bulk(&mut self, slots: [Slot; 2]) -> Merge {
        let [a, b] = slots.map(|slot| self.ranks(slot));
        let [i, j] = slots.map(|slot| self.members[slot as usize].label);
        for axis in Axis::BOTH {
            let lost = a.on(axis).low.max(b.on(axis).low);
            self.ends[axis as usize].owner[lost as usize] = NONE;
        }
        self.place(self.next_label, a.hull(b));
        self.next_label += 1;
        self.size -= 1;
        [i.min(j), i.max(j)]
    }

    /// Merges in a linked family, in time proportional to what the box views.
    pub fn merge_locally(&mut self, slots: [Slot; 2]) -> Merge {
        let [a, b] = slots.map(|slot| self.ranks(slot));
        for axis in Axis::BOTH {
            let (a, b) = (a.on(axis), b.on(axis));
            let LowEnds { covered, links, .. } = &mut self.ends[axis as usize];
            // The later low end leaves the list. The earlier one stays, so `previous` is a rank.
            let [previous, next] = links[a.low.max(b.low) as usize];
            links[previous as usize][1] = next;
            if next != NONE {
                links[next as usize][0] = previous;
            }
            // Each rank inside is now covered by the box, and no longer by its parts.
            let mut rank = links[a.low.min(b.low) as usize][1];
            while rank <= a.high.max(b.high) {
                let covers = |part: Interval| u32::from(part.low < rank && rank <= part.high);
                covered[rank as usize] = covered[rank as usize] + 1 - covers(a) - covers(b);
                rank = links[rank as usize][1];
            }
        }
        self.merge_in_bulk(slots)
    }

    /// Closes the holes that merges left in the ranks, in time linear in their number before.
    pub fn compact(&mut self) {
        // The counts in `covered` are out of date, so that array is reused to map each old rank to
        // its new one. A hole maps to the last rank in use before it, which is right for a high end
        // that lay there.
        for ends in &mut self.ends {
            let mut last = NONE;
            ends.covered.clear();
            ends.covered.extend(ends.owner.iter().map(|&owner| {
                last = last.wrapping_add(u32::from(owner != NONE));
                last
            }));
            ends.links.clear();
        }
        // Every member is copied, and `kept` advances only for those still in use. A branch here
        // would often be mispredicted.
        let mut kept = 0;
        for slot in 0..self.members.len() {
            self.members[kept] = self.members[slot];
            kept += usize::from(self.ends[0].owner[slot] != NONE);
        }
        self.members.truncate(kept);
        let [on_x, on_y] = &mut self.ends;
        for (slot, Stored { right, y, .. }) in (0..).zip(&mut self.members) {
            *right = on_x.covered[*right as usize];
            y.low = on_y.covered[y.low as usize];
            y.high = on_y.covered[y.high as usize];
            on_x.owner[slot as usize] = slot;
            on_y.owner[y.low as usize] = slot;
        }
        for ends in &mut self.ends {
            ends.owner.truncate(kept);
            ends.covered.clear();
            ends.covered.resize(kept, 0);
        }
        self.count_covers();
    }

    /// A rank is covered by those that have begun before it, less those that have ended before it.
    /// The counts must be zero at first.
    fn count_covers(&mut self) {
        let [on_x, on_y] = &mut self.ends;
        for member in &self.members {
            on_x.covered[member.right as usize] += 1;
            on_y.covered[member.y.high as usize] += 1;
        }
        for ends in &mut self.ends {
            // So far `covered` counts the rectangles that end at each rank.
            let mut ended = 0;
            for (begun, covered) in (0..).zip(&mut ends.covered) {
                ended += std::mem::replace(covered, begun - ended);
            }
        }
    }

    #[inline]
    fn place(&mut self, label: Label, ranks: Rectangle) {
        let slot = ranks.x.low;
        self.members[slot as usize] = Stored { right: ranks.x.high, y: ranks.y, label };
        for axis in Axis::BOTH {
            self.ends[axis as usize].owner[ranks.on(axis).low as usize] = slot;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;

    #[test]
    fn the_example_has_the_stated_ranks() {
        let family = RankedFamily::after(&MergeSequence::new(&perm("2413"), vec![[0, 1]]).unwrap());
        let heights = [0, 1, 2].map(|slot| family.ranks(slot).y).map(|y| [y.low, y.high]);
        assert_eq!(heights, [[1, 2], [0, 0], [2, 2]]);
        assert_eq!(family.ends[1].covered, [0, 0, 1]);
        assert_eq!(family.views(Axis::Y, family.hull([1, 2]).y), 1);
    }

    #[test]
    fn every_box_views_what_the_definition_says() {
        for_all(100, (any_merges(2..=24), 0..4_usize), |((text, merges), given)| {
            let given = given.min(merges.len() - 1);
            let start = MergeSequence::new(&text, merges[..given].to_vec()).unwrap();
            let mut in_bulk = RankedFamily::after(&start);
            let mut linked = in_bulk.clone();
            linked.link();
            let slots = |family: &RankedFamily, merge: Merge| {
                let mut live = family.ends[0].owner.iter().copied().filter(|&slot| slot != NONE);
                let holds = |&slot: &Slot| merge.contains(&family.members[slot as usize].label);
                [(); 2].map(|()| live.find(holds).unwrap())
            };
            let families = naive_families(&text, &merges);
            for (after, &merge) in families[1..].iter().zip(&merges).skip(given) {
                let [compact_pair, pair] = [&in_bulk, &linked].map(|family| slots(family, merge));
                for axis in Axis::BOTH {
                    let expected = naive_views(after, after.last().unwrap().0, axis);
                    let viewed = linked.viewed(pair, axis);
                    let labels = viewed.map(|slot| linked.members[slot as usize].label);
                    assert_eq!(labels.sorted().collect_vec(), expected);
                    let count = expected.len() as u32;
                    assert_eq!(in_bulk.views(axis, in_bulk.hull(compact_pair).on(axis)), count);
                    let capped = linked.views_up_to(axis, linked.hull(pair).on(axis), 5);
                    assert_eq!(capped.min(5), count.min(5));
                }
                assert_eq!(linked.merge_locally(pair), in_bulk.merge_in_bulk(compact_pair));
                in_bulk.compact();
            }
        });
    }
}
