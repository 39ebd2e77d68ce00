//! Looks for groups by simulated annealing, with weights on the pairs that stay too close.
//!
//! A *pass* takes each point out of its group in turn, and puts it where it scores best, give or
//! take some noise: in no group, in a new one, or in the group of a point that is too close to it.
//! A pair *falls short* if fewer than d other groups lie between its points, and each such pair
//! lowers the score. A point earns a reward for lying far from the rest of its group, since its
//! group then lies between more pairs.
//!
//! Without the reward, points would keep leaving until none was left, since each one that leaves
//! brings other pairs closer. With fixed weights, a few pairs would fall short for ever. So a pair
//! weighs more after each pass in which it falls short, until one of its points moves.

use super::Grouping;
use super::pairs::{Gaps, NearPairs};
use crate::decomposition::NONE;
use crate::width::evidence::Evidence;
use crate::{Axis, Budget, OutOfBudget, Permutation};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;

// A pair costs `BASE_WEIGHT` at first for each group by which it falls short, and the other scores
// are relative to that. They were tuned on random texts, where small changes made little
// difference.
const BASE_WEIGHT: u16 = 16;
/// The reward for a point in a group of its own.
const REWARD: i32 = 18;
/// The reward, on each axis, for a point that is at least a strip's width from the rest of its
/// group.
const REWARD_PER_AXIS: f32 = 7.0;
/// The noise is exponential, and exceeds this in half of the draws.
const MEDIAN_NOISE: i32 = 3;
/// Each point has a *blame*. In each pass it grows by `BLAME` for each of the point's pairs that
/// falls short, and fades by the factor `BLAME_KEPT`. A pair's weight is raised by the lesser blame
/// of its two points.
const BLAME: f32 = 12.0;
const BLAME_KEPT: f32 = 0.995;
const MOST_BLAME: f32 = 1_000.0;
/// A *strip* is a range of positions or values that holds d + 2 groups, as a pair that is just d
/// apart spans. Its width is about this many times d + 2.
const STRIP_PER_GROUP: f32 = 1.6;
/// Larger groups are hard to take apart again, and did not prove more.
const LARGEST_GROUP: usize = 8;

/// The *share* is the number of groups over the number of points. In the best groupings it is about
/// a half. Below that, a new group earns a bonus that grows with the difference. A grouping that
/// falls far below does not recover, so the search starts again.
const USUAL_SHARE: f32 = 0.47;
const BONUS_PER_SHARE: f32 = 160.0;
const COLLAPSED_SHARE: f32 = 0.2;
/// With a share above this, the search can aim at a larger d than it was asked for. `STRIDE` turns
/// the excess share into a fraction of d to add.
const ROOMY_SHARE: f32 = 0.54;
const STRIDE: f32 = 0.7;
/// Up to this d the search never aims higher than asked, since even one more may be out of reach.
const SHORT_STEPS: u32 = 12;

/// Units of work to move one point, besides listing the pairs and a term that grows with d.
const MOVE_WORK: u64 = 220;
/// Units of work for each point to check the groups and turn them into evidence.
const CHECK_WORK: u64 = 50;

/// A search for groups in one text, which goes on where the budget ran out.
#[derive(Clone, Debug)]
pub struct Annealer {
    grouping: Grouping,
    /// The next point of the same group. Each group is a circular list.
    next_in_group: Vec<u32>,
    unused_groups: Vec<u32>,
    blame: Vec<f32>,
    /// The d that it aims at.
    aim: u32,
    /// The pairs of the pass under way, and its next point.
    under_way: Option<(NearPairs, u32)>,
    rng: Pcg64Mcg,
}

impl Annealer {
    pub fn new(text: &Permutation, seed: u64) -> Self {
        Self::starting_from(Grouping::of_single_points(text), Pcg64Mcg::seed_from_u64(seed))
    }

    /// No point of `grouping` may share its group.
    fn starting_from(grouping: Grouping, rng: Pcg64Mcg) -> Self {
        let n = grouping.len();
        Self {
            grouping,
            next_in_group: (0..n as u32).collect(),
            unused_groups: vec![],
            blame: vec![0.0; n],
            aim: 0,
            under_way: None,
            rng,
        }
    }

    pub fn grouping(&self) -> &Grouping {
        &self.grouping
    }

    /// Makes one pass, and gives the proof if the groups are then at least `d` apart.
    pub fn pass(&mut self, d: u32, budget: &mut Budget) -> Result<Option<Evidence>, OutOfBudget> {
        budget.enter("looking for groups of points that are far apart");
        if let Some((mut pairs, first)) = self.under_way.take() {
            let bonus = (BONUS_PER_SHARE * (USUAL_SHARE - self.share())).max(0.0) as i32;
            for point in first..self.grouping.len() as u32 {
                if budget.spend(MOVE_WORK + u64::from(self.aim) / 4).is_err() {
                    self.under_way = Some((pairs, point));
                    return Err(OutOfBudget);
                }
                self.take_out(point, &mut pairs);
                self.put_back(point, bonus, &mut pairs);
            }
        }
        if self.share() < COLLAPSED_SHARE {
            let group_of = (0..self.grouping.len() as u32).collect();
            *self = Self::starting_from(
                Grouping { group_of, ..self.grouping.clone() },
                self.rng.clone(),
            );
        }
        self.aim = self.aim.max(d + self.stride(d));
        let pairs = self.list_pairs(budget)?;
        let apart = self.aim.saturating_sub(pairs.shortfall);
        self.under_way = Some((pairs, 0));
        if apart < d {
            return Ok(None);
        }
        budget.overdraw(CHECK_WORK * self.grouping.len() as u64);
        Ok(self.grouping.evidence(apart))
    }

    /// The number of groups over that of the points.
    fn share(&self) -> f32 {
        1.0 - self.unused_groups.len() as f32 / self.grouping.len() as f32
    }

    fn stride(&self, d: u32) -> u32 {
        // The first pass has yet to show how many groups there is room for.
        if self.aim == 0 {
            return 0;
        }
        (STRIDE * d.saturating_sub(SHORT_STEPS) as f32 * (self.share() - ROOMY_SHARE)) as u32
    }

    fn list_pairs(&mut self, budget: &mut Budget) -> Result<NearPairs, OutOfBudget> {
        // Pairs are listed once for a whole pass. During it, the number of groups between two
        // points changes by about its square root, so pairs within that margin are listed too.
        let margin = 1 + self.aim.isqrt() / 2;
        let blame = &mut self.blame;
        blame.iter_mut().for_each(|blame| *blame = (*blame * BLAME_KEPT).min(MOST_BLAME));
        let weigh = |pair: [u32; 2], falls_short| {
            if falls_short {
                pair.iter().for_each(|&point| blame[point as usize] += BLAME);
            }
            BASE_WEIGHT + blame[pair[0] as usize].min(blame[pair[1] as usize]) as u16
        };
        NearPairs::new(&self.grouping, self.aim, margin, weigh, budget)
    }

    /// The points in the group of `member`, beginning with itself.
    #[inline]
    fn members(&self, member: u32) -> impl Iterator<Item = u32> {
        let next =
            move |&point: &u32| Some(self.next_in_group[point as usize]).filter(|&p| p != member);
        std::iter::successors(Some(member), next)
    }

    #[inline]
    fn gaps(&self, point: u32, others: impl Iterator<Item = u32>) -> Gaps {
        let mut gaps = NO_GAPS;
        for other in others {
            for (axis, [down, up]) in Axis::BOTH.into_iter().zip(&mut gaps) {
                let [own, theirs] = [point, other].map(|p| self.grouping.coordinate(axis, p));
                // The difference that is negative wraps round, and so is not the least.
                *down = own.wrapping_sub(theirs).min(*down);
                *up = theirs.wrapping_sub(own).min(*up);
            }
        }
        gaps
    }

    #[inline]
    fn take_out(&mut self, point: u32, pairs: &mut NearPairs) {
        let group = self.grouping.group_of[point as usize];
        if group == NONE {
            return;
        }
        pairs.count(&self.grouping, point, self.gaps(point, self.members(point).skip(1)), -1);
        self.grouping.group_of[point as usize] = NONE;
        match self.members(point).last().filter(|&last| last != point) {
            Some(last) => self.next_in_group.swap(point as usize, last as usize),
            None => self.unused_groups.push(group),
        }
    }

    #[inline]
    fn put_back(&mut self, point: u32, bonus: i32, pairs: &mut NearPairs) {
        let mut best = (self.noise(), None);
        let mut consider = |annealer: &mut Self, member: Option<u32>, gaps, reward: i32| {
            let grouping = &annealer.grouping;
            let group = member.map_or(NONE, |member| grouping.group_of[member as usize]);
            let score = reward - pairs.cost_of_joining(grouping, point, group, gaps)
                + pairs.saving_of_joining(grouping, point, gaps)
                + annealer.noise();
            if score > best.0 {
                best = (score, Some((member, gaps)));
            }
        };
        consider(self, None, NO_GAPS, REWARD + bonus);
        let mut last_tried = NONE;
        for &partner in pairs.partners(point) {
            let group = self.grouping.group_of[partner.point as usize];
            if group != NONE
                && group != last_tried
                && pairs.is_too_close(partner)
                && self.members(partner.point).count() < LARGEST_GROUP
            {
                last_tried = group;
                let gaps = self.gaps(point, self.members(partner.point));
                consider(self, Some(partner.point), gaps, self.reward(gaps));
            }
        }
        let Some((member, gaps)) = best.1 else { return };
        self.grouping.group_of[point as usize] = match member {
            Some(member) => {
                self.next_in_group.swap(point as usize, member as usize);
                self.grouping.group_of[member as usize]
            }
            None => self.unused_groups.pop().expect("there is a number for each point"),
        };
        pairs.count(&self.grouping, point, gaps, 1);
    }

    /// The reward for joining a group at these gaps. It is in proportion to the number of strips
    /// that hold the point and no other point of that group.
    #[inline]
    fn reward(&self, gaps: Gaps) -> i32 {
        let strip = (STRIP_PER_GROUP * (self.aim + 2) as f32) as u32;
        let strips = gaps.map(|[down, up]| (down.min(strip) + up.min(strip)).saturating_sub(strip));
        (REWARD_PER_AXIS * (strips[0] + strips[1]) as f32 / strip as f32).round() as i32
    }

    /// Exponentially distributed noise, as the negated logarithm of a uniform draw. A float's bits
    /// stand in for its logarithm: they are close to it and, unlike `ln`, the same on every
    /// machine.
    #[inline]
    fn noise(&mut self) -> i32 {
        let halvings = 1_f32.to_bits() - self.rng.random::<f32>().max(f32::EPSILON).to_bits();
        ((MEDIAN_NOISE as u32 * halvings) >> (f32::MANTISSA_DIGITS - 1)) as i32
    }
}

/// The gaps of a point that is alone in its group. They are longer than any listed pair.
const NO_GAPS: Gaps = [[i16::MAX as u32; 2]; 2];
