//! Theorem 4.1: the gridding after each merge and each join, and the cells that a stall leaves.

use super::matrix::Matrix;
use crate::{Family, MergeHistory};
use permwidth::strategy::{Band, GriddingHistory};
use permwidth::{Axis, Interval, Rectangle};
use serde::Serialize;

/// The columns, or the rows.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Lines {
    /// The first coordinate of each, and one past the last of all.
    pub edges: Vec<u32>,
    /// The rectangles that lie within each.
    pub counts: Vec<u32>,
    /// The first of the two neighbours that hold the fewest together, if there are two.
    pub sparsest: Option<usize>,
}

/// A gridding, checked against the family that lies in it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Checked {
    pub lines: [Lines; 2],
    /// Whether each of C1 to C5 holds.
    pub holds: [bool; 5],
}

/// Algorithm 1 under one d, up to its first stall or its last merge.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Invariants {
    /// For each step, the gridding straight after its merge, and after any join that follows.
    pub steps: Vec<[Checked; 2]>,
    pub stalls: bool,
    /// The non-empty cells at the stall, which are the paper's M, or else those at the start.
    pub cells: Matrix,
}

/// `gridding` is what Algorithm 1 reported as it made these merges, starting from `d`.
pub fn invariants(history: &MergeHistory, gridding: &GriddingHistory, d: u32) -> Invariants {
    let first_stall = gridding.doublings().first().map(|&step| step as usize);
    let last = first_stall.unwrap_or(gridding.last_step());
    let settled = |step| gridding.bands_at_stall(step, d.into());
    let at_step = |step| {
        [gridding.bands_at_merge(step), settled(step)]
            .map(|bands| check(history.family(step), &bands, d))
    };
    let stalls = history.family(last).size() > 1;
    let shown = if stalls { last } else { 0 };
    let cells = cells_of(history.family(shown), &settled(shown));
    Invariants { steps: (0..=last).map(at_step).collect(), stalls, cells }
}

/// The counts are made afresh from the rectangles, and not taken from the algorithm.
fn check(family: Family, bands: &[Vec<Band>; 2], d: u32) -> Checked {
    let lines = Axis::BOTH.map(|axis| {
        let intervals = bands[axis as usize].iter().map(|band| band.interval);
        let count = |band: Interval| {
            family.members().filter(|(_, member)| band.contains(member.on(axis))).count() as u32
        };
        let counts: Vec<u32> = intervals.clone().map(count).collect();
        Lines {
            edges: [0].into_iter().chain(intervals.map(|band| band.high + 1)).collect(),
            sparsest: (0..counts.len() - 1).min_by_key(|&at| counts[at] + counts[at + 1]),
            counts,
        }
    });
    let are_dense = |Lines { counts, .. }: &Lines| counts.windows(2).all(|two| two[0] + two[1] > d);
    let holds = [
        lines.iter().all(|lines| lines.counts.iter().sum::<u32>() as usize == family.size()),
        lines.iter().flat_map(|lines| &lines.counts).all(|&count| count <= d),
        are_dense(&lines[0]),
        are_dense(&lines[1]),
        family.width() <= d,
    ];
    Checked { lines, holds }
}

fn cells_of(family: Family, bands: &[Vec<Band>; 2]) -> Matrix {
    let cell = |(_, member): (_, Rectangle)| {
        Axis::BOTH.map(|axis| {
            let is_before = |band: &Band| band.interval.precedes(member.on(axis));
            bands[axis as usize].partition_point(is_before) as u32
        })
    };
    let mut points: Vec<_> = family.members().map(cell).collect();
    points.sort_unstable();
    points.dedup();
    Matrix { size: bands.each_ref().map(|bands| bands.len() as u32), points }
}
