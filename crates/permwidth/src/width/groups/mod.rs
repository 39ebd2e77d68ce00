//! A lower bound by groups. The argument is not in the paper.
//!
//! Choose some points and divide them into two or more groups. Call two points of different groups
//! *d apart* if, on one of the axes, at least d other groups have a point strictly between them.
//! If any two points of different groups are d apart, the width exceeds d.
//!
//! Proof: restrict a decomposition to the chosen points (Lemma 3.2), and take its first merge that
//! joins two groups. Until then each rectangle lies within one group. The new box holds two points
//! that are d apart, so it views a different rectangle for each of d groups.
//!
//! Groups of one point give Proposition 3.3. Larger groups prove more, since the pairs inside a
//! group need not be apart, and the group still counts wherever one of its points lies.
//!
//! `annealing` looks for groups, and keeps count of the `pairs` that are nearly too close. What it
//! finds becomes evidence only through [`Grouping::evidence`], which counts afresh.

mod annealing;
mod pairs;

pub use annealing::Annealer;

use super::evidence::Evidence;
use crate::decomposition::NONE;
use crate::{Axis, Permutation};
use std::ops::ControlFlow;

/// Some points of a text, in groups. A point is named by its position.
#[derive(Clone, Debug)]
pub struct Grouping {
    values: Vec<u32>,
    /// The point at each value.
    points_by_value: Vec<u32>,
    /// The group of each point, by a number below the length, or `NONE`.
    group_of: Vec<u32>,
}

impl Grouping {
    /// Each point of `text` in a group of its own.
    pub fn of_single_points(text: &Permutation) -> Self {
        Self::new(text, (0..text.len() as u32).collect())
    }

    pub fn new(text: &Permutation, group_of: Vec<u32>) -> Self {
        let points_by_value = text.inverse().into_values();
        Self { values: text.values().to_vec(), points_by_value, group_of }
    }

    #[cfg(test)]
    pub fn group_of(&self) -> &[u32] {
        &self.group_of
    }

    fn len(&self) -> usize {
        self.values.len()
    }

    #[inline]
    fn coordinate(&self, axis: Axis, point: u32) -> u32 {
        match axis {
            Axis::X => point,
            Axis::Y => self.values[point as usize],
        }
    }

    /// The group of the point at each coordinate.
    fn along(&self, axis: Axis) -> Vec<u32> {
        match axis {
            Axis::X => self.group_of.clone(),
            Axis::Y => self.points_by_value.iter().map(|&p| self.group_of[p as usize]).collect(),
        }
    }

    /// Whether the two points are chosen, and in different groups.
    #[inline]
    fn must_be_apart(&self, pair: [u32; 2]) -> bool {
        let [a, b] = pair.map(|point| self.group_of[point as usize]);
        a != b && a != NONE && b != NONE
    }

    /// The proof that the width exceeds `d`, if these groups are one. O(n) for groups of bounded size.
    pub fn evidence(&self, d: u32) -> Option<Evidence> {
        self.is_apart(d).then(|| Evidence::of_groups(self.groups(), d))
    }

    /// Leaves out one point after another, while the rest stay `d` apart. O(n²).
    pub fn prune(&mut self, d: u32, order: impl IntoIterator<Item = u32>) {
        for point in order {
            let group = std::mem::replace(&mut self.group_of[point as usize], NONE);
            if group != NONE && !self.is_apart(d) {
                self.group_of[point as usize] = group;
            }
        }
    }

    fn is_apart(&self, d: u32) -> bool {
        let mut chosen = self.group_of.iter().filter(|&&group| group != NONE);
        let has_two_groups = chosen.next().is_some_and(|first| chosen.any(|other| other != first));
        // From one point to the other lie their own two groups as well.
        let reach = Axis::BOTH.map(|axis| reach(&self.along(axis), d + 2, self.len() as u32));
        let points = (0..self.len() as u32).filter(|&point| self.group_of[point as usize] != NONE);
        let too_close = |pair| match self.must_be_apart(pair) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        has_two_groups && self.visit_near_pairs(points, &reach, too_close).is_continue()
    }

    /// The positions in each group, and the groups, in increasing order.
    fn groups(&self) -> Vec<Vec<u32>> {
        let mut place_of = vec![NONE; self.len()];
        let mut groups: Vec<Vec<u32>> = vec![];
        for (point, &group) in (0..).zip(&self.group_of).filter(|(_, group)| **group != NONE) {
            if place_of[group as usize] == NONE {
                place_of[group as usize] = groups.len() as u32;
                groups.push(vec![]);
            }
            groups[place_of[group as usize] as usize].push(point);
        }
        groups
    }

    /// Visits each pair of `points` that is near on both axes: the greater coordinate is less than
    /// the [`reach`] of the smaller.
    ///
    /// The values are cut into bands, each of which ends at the reach of its lowest value. So such
    /// a pair lies in one band or in two that touch, and few other pairs are looked at.
    fn visit_near_pairs(
        &self,
        points: impl Iterator<Item = u32>,
        [reach_x, reach_y]: &[Vec<u32>; 2],
        mut visit: impl FnMut([u32; 2]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let (mut bands, mut band_end) = (0, 0);
        let band_of = (0..).zip(reach_y).map(|(value, &reach)| {
            if value >= band_end {
                (bands, band_end) = (bands + 1, reach);
            }
            bands
        });
        let band_of: Vec<u32> = band_of.collect();
        // The points met so far in each band, as a linked list that begins with the latest. There
        // is an empty band at either end, so that every band has two neighbours.
        let mut latest = vec![NONE; bands as usize + 2];
        let mut before = vec![NONE; self.len()];
        for right in points {
            let value = self.values[right as usize];
            let band = band_of[value as usize] as usize;
            for mut left in [latest[band - 1], latest[band], latest[band + 1]] {
                while left != NONE && right < reach_x[left as usize] {
                    let other = self.values[left as usize];
                    if value.max(other) < reach_y[value.min(other) as usize] {
                        visit([left, right])?;
                    }
                    left = before[left as usize];
                }
            }
            before[right as usize] = std::mem::replace(&mut latest[band], right);
        }
        ControlFlow::Continue(())
    }
}

/// For each start in `groups`, the first index at which `count` different groups have appeared from
/// that start on. The result is capped at `longest` past the start, and at the length.
fn reach(groups: &[u32], count: u32, longest: u32) -> Vec<u32> {
    // How many points each group has from `start` up to, but not at, `end`.
    let mut inside = vec![0_u32; groups.len()];
    let (mut met, mut end) = (0, 0);
    let reach_from = |(start, &own): (u32, &u32)| {
        while met < count && end < groups.len() {
            if let Some(points) = inside.get_mut(groups[end] as usize) {
                met += u32::from(*points == 0);
                *points += 1;
            }
            end += 1;
        }
        let reach = end as u32 - u32::from(met == count);
        if let Some(points) = inside.get_mut(own as usize) {
            *points -= 1;
            met -= u32::from(*points == 0);
        }
        reach.min(start + longest)
    };
    (0..).zip(groups).map(reach_from).collect()
}
