//! The current rectangles, in coordinates that make counting views cheap.

use crate::decomposition::{Label, Merge};
use crate::{Axis, Interval, Rectangle};

/// Marks a rank whose rectangle no longer begins there, and the end of a list.
pub const NONE: u32 = u32::MAX;

/// Where a rectangle is kept: the rank of its left end.
pub type Slot = u32;

/// A rectangle whose ends are ranks among the low ends of the family: `low` is its own, and
/// `high` is the last one it reaches. This keeps exactly who views whom.
#[derive(Clone, Copy, Debug)]
pub struct Member {
    pub ranks: Rectangle,
    pub label: Label,
}

/// A [`Member`] less its left end, which is its slot. Four of these fill a cache line.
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
    /// `[previous, next]` among those still in use; empty while the ranks have no holes.
    links: Vec<[u32; 2]>,
}

#[derive(Clone, Debug)]
pub struct Family {
    members: Vec<Stored>,
    ends: [LowEnds; 2],
    size: usize,
    next_label: Label,
}

impl Family {
    /// `members` carry the coordinates of a permutation of length `n`.
    pub fn new(n: usize, members: impl Iterator<Item = Member>, next_label: Label) -> Self {
        let ends = Axis::BOTH.map(|_| LowEnds { owner: vec![NONE; n], ..LowEnds::default() });
        let mut family = Self { members: vec![Stored::default(); n], ends, size: 0, next_label };
        for member in members {
            family.place(member);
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

    #[inline]
    pub fn member(&self, slot: Slot) -> Member {
        let Stored { right, y, label } = self.members[slot as usize];
        Member { ranks: Rectangle { x: Interval { low: slot, high: right }, y }, label }
    }

    /// The rectangle that begins at `rank`, or `NONE`.
    #[inline]
    pub fn owner(&self, axis: Axis, rank: u32) -> Slot {
        self.ends[axis as usize].owner[rank as usize]
    }

    /// The ranks in use after `rank`, or before it. The family must have been merged locally.
    pub fn walk(&self, axis: Axis, rank: u32, forward: bool) -> impl Iterator<Item = u32> + '_ {
        let links = &self.ends[axis as usize].links;
        let step = move |&rank: &u32| {
            Some(links[rank as usize][usize::from(forward)]).filter(|&r| r != NONE)
        };
        std::iter::successors(step(&rank), step)
    }

    /// In a compact family, how many others the box of two rectangles would view on `axis`.
    #[inline]
    pub fn views(&self, axis: Axis, hull: Interval) -> u32 {
        self.ends[axis as usize].covered[hull.low as usize] + (hull.high - hull.low) - 1
    }

    /// The same after local merges, in O(limit) time: past `limit` it stops counting.
    pub fn views_up_to(&self, axis: Axis, hull: Interval, limit: u32) -> u32 {
        let inside = self.walk(axis, hull.low, true).take_while(|&rank| rank <= hull.high);
        self.ends[axis as usize].covered[hull.low as usize]
            + inside.take(limit as usize + 1).count() as u32
            - 1
    }

    /// Merges in O(1), but no views can be counted until the next `compact`.
    #[inline(always)]
    pub fn merge_in_bulk(&mut self, slots: [Slot; 2]) -> Merge {
        let [a, b] = slots.map(|slot| self.member(slot));
        for axis in Axis::BOTH {
            let lost = a.ranks.on(axis).low.max(b.ranks.on(axis).low);
            self.ends[axis as usize].owner[lost as usize] = NONE;
        }
        self.place(Member { ranks: a.ranks.hull(b.ranks), label: self.next_label });
        self.next_label += 1;
        self.size -= 1;
        [a.label.min(b.label), a.label.max(b.label)]
    }

    /// Merges in time proportional to what the box views, and keeps the counts right.
    pub fn merge_locally(&mut self, slots: [Slot; 2]) -> Merge {
        let [a, b] = slots.map(|slot| self.member(slot).ranks);
        for axis in Axis::BOTH {
            let (a, b) = (a.on(axis), b.on(axis));
            let LowEnds { covered, links, .. } = &mut self.ends[axis as usize];
            if links.is_empty() {
                links.extend((0..self.size as u32).map(|rank| [rank.wrapping_sub(1), rank + 1]));
                links[self.size - 1][1] = NONE;
            }
            let [previous, next] = links[a.low.max(b.low) as usize];
            links[previous as usize][1] = next;
            if next != NONE {
                links[next as usize][0] = previous;
            }
            let mut rank = links[a.low.min(b.low) as usize][1];
            while rank <= a.high.max(b.high) {
                let covers = |part: Interval| u32::from(part.low < rank && rank <= part.high);
                covered[rank as usize] = covered[rank as usize] + 1 - covers(a) - covers(b);
                rank = links[rank as usize][1];
            }
        }
        self.merge_in_bulk(slots)
    }

    /// Closes the holes that merges left in the ranks.
    pub fn compact(&mut self) {
        // The counts are out of date, so their room serves for each old rank's new one.
        for ends in &mut self.ends {
            let mut last = NONE;
            ends.covered.clear();
            ends.covered.extend(ends.owner.iter().map(|&owner| {
                last = last.wrapping_add(u32::from(owner != NONE));
                last
            }));
            ends.links.clear();
        }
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

    /// The counts must be zero.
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
                (*covered, ended) = (begun - ended, ended + *covered);
            }
        }
    }

    #[inline]
    fn place(&mut self, member: Member) {
        let slot = member.ranks.x.low;
        self.members[slot as usize] =
            Stored { right: member.ranks.x.high, y: member.ranks.y, label: member.label };
        for axis in Axis::BOTH {
            self.ends[axis as usize].owner[member.ranks.on(axis).low as usize] = slot;
        }
    }
}
