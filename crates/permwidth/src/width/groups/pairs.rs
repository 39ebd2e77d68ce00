//! The pairs of points that are less than d apart, or nearly so. For each, the number of groups
//! between its points is kept up to date as points change groups.
//!
//! A pair need be apart on only one axis. So it is *listed* on the axis on which more groups lie
//! between its points, and only that count is kept. An axis's pairs are sorted by their lower
//! coordinate. The pairs that span a given point are then close together in the list, and updating
//! them is a short loop that the compiler can vectorise.

use super::{Grouping, reach};
use crate::counting_sort::counting_sort;
use crate::decomposition::NONE;
use crate::{Axis, Budget, OutOfBudget};
use std::ops::{ControlFlow, Range};

/// Added to the slack of a pair whose points need not be apart, so that it never falls short.
const EXCUSED: i16 = 8_000;
/// No pair is listed whose points lie further apart than so many times d + 2. In a random text
/// d + 2 groups take up less than half of that.
const SPAN_PER_GROUP: u32 = 4;
/// Units of work for each point in each stage of listing the pairs.
const STAGE_WORK: u64 = 40;

/// On each axis, how far it is from a point down and up to the nearest other point of its group.
pub type Gaps = [[u32; 2]; 2];

/// The pairs that are listed on one axis.
#[derive(Clone, Debug, Default)]
struct Listed {
    /// For each coordinate, the first pair whose low end is not below it.
    first_from: Vec<u32>,
    /// Each pair's upper coordinate, modulo 2¹⁶. That is enough to compare it with a coordinate
    /// nearby, as no pair is that long.
    high_ends: Vec<u16>,
    /// The number of other groups between the pair's points, less d. The pair *falls short* if this
    /// is negative.
    slacks: Vec<i16>,
    /// What it costs to fall short by one.
    weights: Vec<u16>,
    longest: u32,
}

impl Listed {
    /// The pairs that begin at or below `at`, and above the point that lies `gap` further down.
    #[inline]
    fn beginning_within(&self, at: u32, gap: u32) -> Range<usize> {
        let lowest = at.saturating_sub((gap - 1).min(self.longest));
        self.first_from[lowest as usize] as usize..self.first_from[at as usize + 1] as usize
    }
}

/// A pair as one of its points sees it.
#[derive(Clone, Copy, Debug)]
pub struct Partner {
    pub point: u32,
    axis: Axis,
    index: u32,
}

#[derive(Clone, Debug, Default)]
pub struct NearPairs {
    axes: [Listed; 2],
    /// The partners of all points, point by point. `first_partner` says where each point's begin.
    partners: Vec<Partner>,
    first_partner: Vec<u32>,
    /// The most by which a pair fell short when they were listed.
    pub shortfall: u32,
}

#[derive(Clone, Copy)]
struct Counted {
    points: [u32; 2],
    /// On each axis, the two coordinates in order.
    ends: [[u32; 2]; 2],
    /// On each axis, the groups that have a point at an end or between the two.
    groups: [i16; 2],
}

impl NearPairs {
    /// Lists the pairs that are less than `d + margin` apart, whether or not they are chosen.
    /// `weigh` is told each pair, and whether it falls short of `d`.
    pub fn new(
        grouping: &Grouping,
        d: u32,
        margin: u32,
        mut weigh: impl FnMut([u32; 2], bool) -> u16,
        budget: &mut Budget,
    ) -> Result<Self, OutOfBudget> {
        let n = grouping.len();
        let stage = STAGE_WORK * n as u64;
        budget.spend(stage)?;
        let longest = SPAN_PER_GROUP * (d + 2);
        let along = Axis::BOTH.map(|axis| grouping.along(axis));
        let reach = along.each_ref().map(|groups| reach(groups, d + 2 + margin, longest));
        let mut pairs = vec![];
        _ = grouping.visit_near_pairs(0..n as u32, &reach, |points| {
            let [y, z] = points.map(|point| grouping.coordinate(Axis::Y, point));
            pairs.push(Counted { points, ends: [points, [y.min(z), y.max(z)]], groups: [0; 2] });
            ControlFlow::Continue(())
        });
        let mut orders = [vec![], vec![]];
        for (axis, order) in orders.iter_mut().enumerate() {
            budget.spend(stage + n as u64 * u64::from(d) / 8)?;
            let indices: Vec<u32> = (0..pairs.len() as u32).collect();
            *order = counting_sort(&indices, n, |&i| pairs[i as usize].ends[axis][0] as usize);
            count_groups(&mut pairs, order, axis, &along[axis], &reach[axis]);
        }

        budget.spend(stage)?;
        let mut listing = Self::default();
        let mut seen_from = Vec::with_capacity(2 * pairs.len());
        for axis in Axis::BOTH {
            let listed = &mut listing.axes[axis as usize];
            let in_order = orders[axis as usize].iter().map(|&i| &pairs[i as usize]);
            for pair in in_order.filter(|pair| pair.better_axis() == axis) {
                let [low, high] = pair.ends[axis as usize];
                let index = listed.slacks.len() as u32;
                let excuse = if grouping.must_be_apart(pair.points) { 0 } else { EXCUSED };
                let slack = pair.groups[axis as usize] - 2 - d as i16 + excuse;
                listed.first_from.resize(low as usize + 1, index);
                listed.high_ends.push(high as u16);
                listed.slacks.push(slack);
                listed.weights.push(weigh(pair.points, slack < 0));
                listed.longest = listed.longest.max(high - low);
                listing.shortfall = listing.shortfall.max((-slack).max(0) as u32);
                let [a, b] = pair.points;
                seen_from.push((a, Partner { point: b, axis, index }));
                seen_from.push((b, Partner { point: a, axis, index }));
            }
            listed.first_from.resize(n + 1, listed.slacks.len() as u32);
        }
        for (point, partner) in counting_sort(&seen_from, n, |seen| seen.0 as usize) {
            listing.first_partner.resize(point as usize + 1, listing.partners.len() as u32);
            listing.partners.push(partner);
        }
        listing.first_partner.resize(n + 1, listing.partners.len() as u32);
        Ok(listing)
    }

    #[inline]
    fn partner_range(&self, point: u32) -> Range<usize> {
        self.first_partner[point as usize] as usize..self.first_partner[point as usize + 1] as usize
    }

    #[inline]
    pub fn partners(&self, point: u32) -> &[Partner] {
        &self.partners[self.partner_range(point)]
    }

    /// Whether the pair would fall short if its points had to be apart.
    #[inline]
    pub fn is_too_close(&self, partner: Partner) -> bool {
        self.axes[partner.axis as usize].slacks[partner.index as usize] < EXCUSED
    }

    /// What the pairs of `point`, which is in no group, would cost if it joined `group`.
    #[inline]
    pub fn cost_of_joining(&self, grouping: &Grouping, point: u32, group: u32, gaps: Gaps) -> i32 {
        let cost = |&Partner { point: other, axis, index }: &Partner| {
            let listed = &self.axes[axis as usize];
            let [own, theirs] = [point, other].map(|point| grouping.coordinate(axis, point));
            let group_is_new =
                own.abs_diff(theirs) < gaps[axis as usize][usize::from(own < theirs)];
            let short = EXCUSED - listed.slacks[index as usize] - i16::from(group_is_new);
            let their_group = grouping.group_of[other as usize];
            let counts = (their_group != NONE) & (their_group != group);
            i32::from(counts) * i32::from(short.max(0)) * i32::from(listed.weights[index as usize])
        };
        self.partners(point).iter().map(cost).sum()
    }

    /// How much less the pairs that span `point` would cost if it joined a group, which would then
    /// lie between their ends.
    #[inline]
    pub fn saving_of_joining(&self, grouping: &Grouping, point: u32, gaps: Gaps) -> i32 {
        let saving_on = |axis: Axis| {
            let (listed, [down, up]) = (&self.axes[axis as usize], gaps[axis as usize]);
            let at = grouping.coordinate(axis, point);
            let range = listed.beginning_within(at, down);
            let pairs = listed.high_ends[range.clone()].iter().zip(&listed.slacks[range.clone()]);
            let savings = pairs.zip(&listed.weights[range]).map(|((high, &slack), &weight)| {
                if (high.wrapping_sub(at as u16) < up as u16) & (slack < 0) { weight } else { 0 }
            });
            // Sums of 16 bits are the quickest. One that overflows only misjudges a move.
            i32::from(savings.fold(0, u16::wrapping_add))
        };
        saving_on(Axis::X) + saving_on(Axis::Y)
    }

    /// Updates the pairs' slacks after `point` has joined its group (`change` is 1), or before it
    /// leaves (−1).
    #[inline]
    pub fn count(&mut self, grouping: &Grouping, point: u32, gaps: Gaps, change: i16) {
        for axis in Axis::BOTH {
            let (listed, [down, up]) = (&mut self.axes[axis as usize], gaps[axis as usize]);
            let at = grouping.coordinate(axis, point);
            let range = listed.beginning_within(at, down);
            // A pair's count changes only if it spans this point and no other of the same group.
            for (high, slack) in
                listed.high_ends[range.clone()].iter().zip(&mut listed.slacks[range])
            {
                *slack += if high.wrapping_sub(at as u16) < up as u16 { change } else { 0 };
            }
        }
        for Partner { point: other, axis, index } in &self.partners[self.partner_range(point)] {
            let is_affected = i16::from(grouping.must_be_apart([point, *other]));
            self.axes[*axis as usize].slacks[*index as usize] -= is_affected * change * EXCUSED;
        }
    }
}

impl Counted {
    /// The axis on which more groups lie between the points. Ties are broken by the parity of the
    /// points, so that each axis gets about half of them.
    fn better_axis(&self) -> Axis {
        let [on_x, on_y] = self.groups;
        let is_odd = (self.points[0] ^ self.points[1]) & 1 == 1;
        if on_x + i16::from(is_odd) > on_y { Axis::X } else { Axis::Y }
    }
}

/// Fills in the pairs' counts on one axis. `order` lists the pairs by their low ends.
fn count_groups(pairs: &mut [Counted], order: &[u32], axis: usize, groups: &[u32], reach: &[u32]) {
    // `met_by[high]` is the number of groups from `low` to `high`, for each `high` within the reach
    // of `low`.
    let mut met_by = vec![0_i16; groups.len()];
    let mut next_of_group = vec![NONE; groups.len()];
    let mut waiting = order.iter().rev().peekable();
    for low in (0..groups.len()).rev() {
        if let Some(next) = next_of_group.get_mut(groups[low] as usize) {
            let end = std::mem::replace(next, low as u32).min(reach[low]);
            met_by[low..end as usize].iter_mut().for_each(|met| *met += 1);
        }
        while let Some(&i) = waiting.next_if(|&&i| pairs[i as usize].ends[axis][0] == low as u32) {
            let pair = &mut pairs[i as usize];
            pair.groups[axis] = met_by[pair.ends[axis][1] as usize];
        }
    }
}
