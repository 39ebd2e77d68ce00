//! Which rectangles of a large cell to merge.
//!
//! Any two would keep the invariants. But we merge rectangles that are near each other, and in a
//! crowded cell only some of them at a time. That keeps the rectangles small and of like size, so
//! the width stays far below a large d.

use super::cells::Member;
use crate::counting_sort::counting_sort;
use crate::decomposition::{Label, Merge};

/// A cell with more rectangles than this is crowded.
const FEW: usize = 8;
/// From this many rectangles on, a radix sort keeps the time linear.
const MANY: usize = 1_024;

/// The merges so far, and the turn of one large cell.
#[derive(Default)]
pub(super) struct Pairing {
    pub merges: Vec<Merge>,
    /// The rectangles of the cell; after the turn, those that remain.
    pub members: Vec<Member>,
    /// For each merge of the turn, the anchor that the new rectangle did not keep.
    pub retired: Vec<[u32; 2]>,
    n: usize,
    /// Scratch space for [`Self::merge_along_curve`].
    curve: Vec<Member>,
    keys: Vec<u64>,
    distances: Vec<u32>,
    pairs: Vec<usize>,
}

impl Pairing {
    pub fn new(n: usize) -> Self {
        let merges = Vec::with_capacity(n - 1);
        Self { merges, n, ..Self::default() }
    }

    /// Makes about a quarter of the cell's merges at least, in linear time. The first member's
    /// anchor stays.
    #[inline]
    pub fn take_turn(&mut self) {
        self.retired.clear();
        if self.members.len() > FEW {
            return self.merge_along_curve();
        }
        while self.members.len() > 1 {
            let (kept, gone) = closest_pair(&self.members);
            let gone = self.members.swap_remove(gone);
            self.members[kept] = self.merge(self.members[kept], gone);
        }
    }

    /// Lines the anchors up along the Z-order curve, and merges neighbours that are no further
    /// apart than the median.
    fn merge_along_curve(&mut self) {
        let staying = self.members[0].anchor;
        self.line_up();
        self.distances.clear();
        self.distances.extend(self.curve.windows(2).map(|pair| distance(&pair[0], &pair[1])));
        let middle = (self.distances.len() - 1) / 2;
        let median = *self.distances.select_nth_unstable(middle).1;

        // `members` gets each rectangle that is not the second of a pair, and `pairs` gets the
        // index in `members` of each that is the first. Both are written every time, and only the
        // counters depend on the test, since a branch here would often be mispredicted.
        let mut left = 1;
        let mut pairs = 0;
        let mut just_paired = false;
        self.members[0] = self.curve[0];
        self.pairs.resize(self.pairs.len().max(self.curve.len()), 0);
        for neighbours in self.curve.windows(2) {
            just_paired = !just_paired & (distance(&neighbours[0], &neighbours[1]) <= median);
            self.pairs[pairs] = left - 1;
            self.members[left] = neighbours[1];
            pairs += usize::from(just_paired);
            left += usize::from(!just_paired);
        }
        self.members.truncate(left);
        for earlier_pairs in 0..pairs {
            let place = self.pairs[earlier_pairs];
            // Each earlier pair has shortened `members` by one against the curve.
            let [first, next] = [0, 1].map(|step| self.curve[place + earlier_pairs + step]);
            let [kept, gone] = if next.anchor == staying { [next, first] } else { [first, next] };
            self.members[place] = self.merge(kept, gone);
        }
    }

    /// Fills `curve` with the members in Z-order.
    fn line_up(&mut self) {
        self.curve.clear();
        if self.members.len() >= MANY {
            let mut places: Vec<_> =
                self.members.iter().map(|&member| (z_order(&member), member)).collect();
            // The points of one cell share their high bits, so those need no sorting.
            let differing = places.iter().fold(0, |bits, place| bits | (place.0 ^ places[0].0));
            if !places.is_sorted_by_key(|place| place.0) {
                for shift in (0..=differing.ilog2()).step_by(8) {
                    places = counting_sort(&places, 256, |place| (place.0 >> shift) as u8 as usize);
                }
            }
            return self.curve.extend(places.iter().map(|place| place.1));
        }
        // Each key has the member's index in its low digits, as plain numbers sort fastest.
        self.keys.clear();
        self.keys.extend(
            (0..).zip(&self.members).map(|(index, member)| z_order(member) * MANY as u64 + index),
        );
        // A cell that was sorted in its last turn is still sorted, up to a rotation. Undoing that
        // lets the sort finish at once.
        let wrapped = self.keys.iter().rev().take_while(|&&key| key < self.keys[0]).count();
        self.keys.rotate_right(wrapped);
        self.keys.sort_unstable();
        self.curve.extend(self.keys.iter().map(|key| self.members[(key % MANY as u64) as usize]));
    }

    #[inline]
    fn merge(&mut self, kept: Member, gone: Member) -> Member {
        let label = (self.n + self.merges.len()) as Label;
        self.merges.push([kept.label.min(gone.label), kept.label.max(gone.label)]);
        self.retired.push(gone.anchor);
        Member { label, ..kept }
    }
}

/// The indices, in order, of the two closest of at most `FEW` members.
#[inline]
fn closest_pair(members: &[Member]) -> (usize, usize) {
    if members.len() == 2 {
        return (0, 1);
    }
    // The two indices are packed below the distance, so one `min` finds the pair without a branch.
    let mut least = usize::MAX;
    for (j, later) in members.iter().enumerate().skip(1) {
        for (i, earlier) in members[..j].iter().enumerate() {
            least = least.min((distance(earlier, later) as usize * FEW + i) * FEW + j);
        }
    }
    (least / FEW % FEW, least % FEW)
}

#[inline]
fn distance(a: &Member, b: &Member) -> u32 {
    a.anchor[0].abs_diff(b.anchor[0]) + a.anchor[1].abs_diff(b.anchor[1])
}

/// Interleaves the bits of the two coordinates.
#[inline]
fn z_order(member: &Member) -> u64 {
    let spaced = |coordinate: u32| {
        let mut bits = u64::from(coordinate);
        bits = (bits | bits << 16) & 0x0000_ffff_0000_ffff;
        bits = (bits | bits << 8) & 0x00ff_00ff_00ff_00ff;
        bits = (bits | bits << 4) & 0x0f0f_0f0f_0f0f_0f0f;
        bits = (bits | bits << 2) & 0x3333_3333_3333_3333;
        (bits | bits << 1) & 0x5555_5555_5555_5555
    };
    spaced(member.anchor[0]) << 1 | spaced(member.anchor[1])
}
