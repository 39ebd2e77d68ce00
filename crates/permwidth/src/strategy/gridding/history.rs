//! A recording of Algorithm 1 that gives the gridding at any step without a replay.

use super::observer::Observer;
use crate::{Axis, Interval, Rectangle};

/// When something happened: after so many merges, and so many doublings.
type Moment = (u32, u32);
const NEVER: Moment = (u32::MAX, 0);

/// A column or a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Band {
    /// The positions of a column, or the values of a row.
    pub interval: Interval,
    /// How many rectangles lie in it.
    pub rectangles: u32,
}

/// Something Algorithm 1 did, with the lines of the paper's pseudo-code that do it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// Laid the first gridding (lines 1 to 4).
    Start,
    /// Merged two rectangles of one cell (lines 6 to 8).
    Merge {
        /// The cell, as it was then.
        cell: Rectangle,
    },
    /// Joined two columns (`Axis::X`, lines 9 and 10) or two rows (lines 11 and 12).
    Join {
        /// The axis that lost a line.
        axis: Axis,
        /// The line ran between this coordinate and the one before.
        line: u32,
    },
    /// Found no cell with two rectangles (lines 13 to 15).
    Stall {
        /// The limit at the stall.
        d: u64,
    },
    /// Doubled d after a stall without a grid, which is not in the paper.
    Double {
        /// The new limit.
        d: u64,
        /// The lines this removed, on each axis.
        lines: [Vec<u32>; 2],
    },
    /// Returned a grid (line 16).
    ReturnGrid,
    /// Returned the merges (line 18).
    ReturnMerges,
}

/// The gridding after some merges, once it is ready for the next.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GriddingFrame {
    /// The most rectangles that a row or column may hold.
    pub d: u64,
    /// The columns from the left, and the rows from the bottom.
    pub bands: [Vec<Band>; 2],
    /// The cell of the next merge, if there is one.
    pub chosen_cell: Option<Rectangle>,
    /// What was done since the frame before, in order. It begins with a start or a merge.
    pub actions: Vec<Action>,
}

/// An [`Observer`] that stores, in O(n) space, the step at which each line and rectangle went.
///
/// ```
/// use permwidth::strategy::{Action, GriddingHistory, gridding};
/// use permwidth::{Budget, Permutation};
///
/// let pi = Permutation::from_one_based(&[2, 4, 1, 3])?;
/// let mut history = GriddingHistory::default();
/// gridding(&pi, 2, Some(2), &mut history, &mut Budget::unlimited())?;
/// let frame = history.frame(0);
/// assert_eq!(frame.bands[0].len(), 2);
/// assert_eq!(frame.actions, [Action::Start, Action::Stall { d: 2 }, Action::ReturnGrid]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct GriddingHistory {
    first_d: u64,
    /// When each line was removed. Line `i` runs before coordinate `(i + 1) * first_d`.
    removed: [Vec<Moment>; 2],
    /// Each merge *retires* one point of its two rectangles. For each coordinate, this is the step
    /// at which its point was retired. Each point not yet retired stands for one rectangle.
    retired: [Vec<u32>; 2],
    merged_at: Vec<[u32; 2]>,
    /// The steps at which d doubled.
    doublings: Vec<u32>,
    is_stalled: bool,
}

impl GriddingHistory {
    /// The number of merges, which is the last step.
    pub fn last_step(&self) -> usize {
        self.merged_at.len()
    }

    /// The steps at which d doubled, in order, once for each doubling.
    pub fn doublings(&self) -> &[u32] {
        &self.doublings
    }

    /// The step of each [`Action::Join`], in no order. Takes O(n) time in all.
    pub fn joins(&self) -> impl Iterator<Item = u32> {
        // A line that a doubling removed has that doubling counted in its moment.
        let is_join = |&&(step, doublings): &&Moment| {
            step != NEVER.0 && doublings == self.doublings_before(step)
        };
        self.removed.iter().flatten().filter(is_join).map(|moment| moment.0)
    }

    /// The gridding after `step` merges, or after the last, in one O(n) scan.
    pub fn frame(&self, step: usize) -> GriddingFrame {
        let step = step.min(self.last_step()) as u32;
        // How often d had doubled when this step's merge was made, and by the time of the next.
        let before = self.doublings_before(step);
        let after = self.doublings.partition_point(|&at| at <= step) as u32;

        let merged_cell = step.checked_sub(1).and_then(|earlier| self.cell((earlier, before)));
        let mut actions = vec![merged_cell.map_or(Action::Start, |cell| Action::Merge { cell })];
        for axis in Axis::BOTH {
            let lines = self.lines(axis, |removed| removed == (step, before));
            actions.extend(lines.map(|line| Action::Join { axis, line }));
        }
        for doubling in before..after {
            let lines = Axis::BOTH
                .map(|axis| self.lines(axis, |removed| removed == (step, doubling + 1)).collect());
            let d = self.first_d << doubling;
            actions.extend([Action::Stall { d }, Action::Double { d: 2 * d, lines }]);
        }
        let d = self.first_d << after;
        if step as usize == self.last_step() && self.is_stalled {
            actions.extend([Action::Stall { d }, Action::ReturnGrid]);
        } else if step as usize + 1 == self.retired[0].len() {
            actions.push(Action::ReturnMerges);
        }

        let bands = Axis::BOTH.map(|axis| self.bands(axis, (step, after), step));
        GriddingFrame { d, bands, chosen_cell: self.cell((step, after)), actions }
    }

    /// The columns and rows after `step` merges while the limit was still `d`: the picture of an
    /// [`Action::Stall`] in that step's frame. Takes O(n) time.
    pub fn bands_at_stall(&self, step: usize, d: u64) -> [Vec<Band>; 2] {
        let doublings = d.checked_div(self.first_d).and_then(u64::checked_ilog2).unwrap_or(0);
        let step = step.min(self.last_step()) as u32;
        Axis::BOTH.map(|axis| self.bands(axis, (step, doublings), step))
    }

    /// The columns and rows after `step` merges, before any was joined in that step: the picture
    /// of its [`Action::Merge`] or [`Action::Start`]. Takes O(n) time.
    pub fn bands_at_merge(&self, step: usize) -> [Vec<Band>; 2] {
        let step = step.min(self.last_step()) as u32;
        let lines = (step.saturating_sub(1), self.doublings_before(step));
        Axis::BOTH.map(|axis| self.bands(axis, lines, step))
    }

    fn doublings_before(&self, step: u32) -> u32 {
        self.doublings.partition_point(|&at| at < step) as u32
    }

    fn lines(&self, axis: Axis, wanted: impl Fn(Moment) -> bool) -> impl Iterator<Item = u32> {
        let numbered = (1..).zip(&self.removed[axis as usize]);
        numbered.filter(move |line| wanted(*line.1)).map(|line| (line.0 * self.first_d) as u32)
    }

    fn intervals(&self, axis: Axis, now: Moment) -> impl Iterator<Item = Interval> {
        let n = self.retired[0].len() as u32;
        let ends = self.lines(axis, move |removed| removed > now).chain((n > 0).then_some(n));
        ends.scan(0, |low, end| Some(Interval { low: std::mem::replace(low, end), high: end - 1 }))
    }

    /// The bands between the lines that are left at `now`, counted after so many `merges`.
    fn bands(&self, axis: Axis, now: Moment, merges: u32) -> Vec<Band> {
        // Each merge retires one point of its cell, so the points left count the rectangles.
        let count = |interval: Interval| {
            let steps =
                &self.retired[axis as usize][interval.low as usize..=interval.high as usize];
            Band { interval, rectangles: steps.iter().map(|&step| u32::from(step > merges)).sum() }
        };
        self.intervals(axis, now).map(count).collect()
    }

    /// The cell of the merge that follows `now`.
    fn cell(&self, now: Moment) -> Option<Rectangle> {
        let [x, y] = *self.merged_at.get(now.0 as usize)?;
        let around = |axis, at| self.intervals(axis, now).find(|interval| at <= interval.high);
        Some(Rectangle { x: around(Axis::X, x)?, y: around(Axis::Y, y)? })
    }
}

impl Observer for GriddingHistory {
    fn started(&mut self, n: usize, d: u64) {
        let removed = Axis::BOTH.map(|_| vec![NEVER; ((n as u64 - 1) / d) as usize]);
        let retired = Axis::BOTH.map(|_| vec![u32::MAX; n]);
        *self = Self { first_d: d, removed, retired, ..Self::default() };
    }

    fn merged(&mut self, point: [u32; 2]) {
        self.merged_at.push(point);
        for (retired, at) in self.retired.iter_mut().zip(point) {
            retired[at as usize] = self.merged_at.len() as u32;
        }
    }

    fn line_removed(&mut self, axis: Axis, at: u32) {
        let now = (self.merged_at.len() as u32, self.doublings.len() as u32);
        self.removed[axis as usize][(u64::from(at) / self.first_d - 1) as usize] = now;
    }

    fn stalled(&mut self) {
        self.is_stalled = true;
    }

    fn doubled(&mut self, _: u64) {
        self.is_stalled = false;
        self.doublings.push(self.merged_at.len() as u32);
    }
}
