//! Looks for groups by simulated annealing, with weights on the pairs that stay too close.
//!
//! A *pass* takes each point out in turn and puts it back where it scores best, give or take some
//! noise: in no group, in a new one, or in that of a point too close to it. It pays for each pair
//! that falls short, and earns a reward for the strips in which it newly represents its group.
//!
//! Without the reward the groups would melt away, since each point that leaves brings other pairs
//! closer. With it alone a few pairs would stay short for ever. So a pair grows heavier with each
//! pass in which it falls short, until it gives way.

use super::Grouping;
use super::pairs::{Gaps, NearPairs};
use crate::decomposition::NONE;
use crate::width::evidence::Evidence;
use crate::{Axis, Budget, OutOfBudget, Permutation};
use rand::prelude::*;
use rand_pcg::Pcg64Mcg;

// Scores are in units of which a pair that is one group short costs `BASE_WEIGHT` at first. The
// values were tuned on random texts, where none of them proved delicate.
const BASE_WEIGHT: u16 = 16;
/// For a point in a group of its own.
const REWARD: i32 = 18;
/// For a point that is a whole strip away from the rest of its group, on one axis.
const REWARD_PER_AXIS: f32 = 7.0;
/// The noise is exponential, and exceeds this in half of the draws.
const MEDIAN_NOISE: i32 = 3;
/// What a point's blame gains in a pass, for each of its pairs that falls short, and how much of it
/// is kept. A pair weighs as much more as the lesser blame of its two points.
const BLAME: f32 = 12.0;
const BLAME_KEPT: f32 = 0.995;
const MOST_BLAME: f32 = 1_000.0;
/// A strip that holds d + 2 groups is about so many times d + 2 wide.
const STRIP_PER_GROUP: f32 = 1.6;
/// Larger groups are hard to take apart again, and did not prove more.
const LARGEST_GROUP: usize = 8;

/// The best groups are about half as many as the points. Below that share, a new group earns a
/// bonus in proportion. Far below it they do not recover, and the search starts again.
const USUAL_SHARE: f32 = 0.47;
const BONUS_PER_SHARE: f32 = 160.0;
const COLLAPSED_SHARE: f32 = 0.2;
/// Above this share there is room to aim higher than the next d, by `STRIDE` of the excess.
const ROOMY_SHARE: f32 = 0.54;
const STRIDE: f32 = 0.7;
/// Up to this d one more is already a long step, and may be one too many.
const SHORT_STEPS: u32 = 12;

/// What a pass takes for each point, besides the listing and a sum that grows with d.
const MOVE_WORK: u64 = 220;
/// What it takes for each point to check groups and write them down.
const CHECK_WORK: u64 = 50;

/// A search for groups in one text, which goes on where the budget ran out.
#[derive(Clone, Debug)]
pub struct Annealer {
    grouping: Grouping,
    /// Leads round the points of each group.
    next_in_group: Vec<u32>,
    unused_groups: Vec<u32>,
    blame: Vec<f32>,
    /// How far apart it tries to hold the groups.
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
        // In one pass a count drifts by about the root of its size.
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

    /// The points in the group of `member`, from itself round.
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

    /// In proportion to the strips that hold the point and no other of its group.
    #[inline]
    fn reward(&self, gaps: Gaps) -> i32 {
        let strip = (STRIP_PER_GROUP * (self.aim + 2) as f32) as u32;
        let strips = gaps.map(|[down, up]| (down.min(strip) + up.min(strip)).saturating_sub(strip));
        (REWARD_PER_AXIS * (strips[0] + strips[1]) as f32 / strip as f32).round() as i32
    }

    /// The bits of a float are close to its logarithm, and the same on every machine.
    #[inline]
    fn noise(&mut self) -> i32 {
        let halvings = 1_f32.to_bits() - self.rng.random::<f32>().max(f32::EPSILON).to_bits();
        ((MEDIAN_NOISE as u32 * halvings) >> (f32::MANTISSA_DIGITS - 1)) as i32
    }
}

/// Those of a point alone: further than any pair is long.
const NO_GAPS: Gaps = [[i16::MAX as u32; 2]; 2];
