//! Replaying a [script](super::script) of elimination, and cutting it down to what is needed.

use super::script::Line;
use super::shorten;
use permwidth::matching::Text;
use permwidth::matching::elimination::Bound;
use permwidth::{Axis, Budget, Permutation};

/// The cost of copying and testing one candidate, and that of the allocations for one line.
const WORK_PER_CANDIDATE: u64 = 8;
const WORK_PER_LINE: u64 = 100;

/// For each entry, the positions of its candidates from the left.
pub(super) type Candidates = Vec<Vec<u32>>;

/// A callback for each line. It gets the line, its entry, that entry's candidates before the line,
/// and all candidates after it.
type Tell<'a> = &'a mut dyn FnMut(&Line, u32, &[u32], &Candidates);

/// A pattern and a text, on which scripts are replayed.
pub(super) struct Replayer<'a> {
    sigma: &'a [u32],
    pi: &'a [u32],
    /// What is compared: the values, or less where ties are kept.
    heights: &'a [u32],
    /// For each height, and one past the last, the lowest value that has at least that height.
    lowest_values: Vec<i32>,
}

impl<'a> Replayer<'a> {
    pub fn new(sigma: &'a Permutation, text: &'a Text) -> Self {
        let pi = text.permutation().values();
        let heights = text.heights();
        let mut lowest_values = vec![pi.len() as i32; pi.len() + 1];
        for (&value, &height) in pi.iter().zip(heights) {
            lowest_values[height as usize] = lowest_values[height as usize].min(value as i32);
        }
        Self { sigma: sigma.values(), pi, heights, lowest_values }
    }

    /// The lowest value whose height is at least `height`.
    pub fn lowest_value(&self, height: i32) -> i32 {
        self.lowest_values[height.clamp(0, self.pi.len() as i32) as usize]
    }

    /// Whether each case that the script closes does close. `tell` gets each line that is reached
    /// while every entry has a candidate.
    pub fn replay(&self, lines: &[Line], budget: &mut Budget, tell: Tell) -> bool {
        let mut candidates = vec![Vec::from_iter(0..self.pi.len() as u32); self.sigma.len()];
        let mut is_closed = false;
        // The state at each split above the current case, from which its second side starts too.
        let mut at_splits = vec![];
        let mut work = (self.pi.len() * self.sigma.len()) as u64;
        for line in lines {
            if let &Line::Case { depth, is_second, .. } = line {
                if !is_second {
                    at_splits.truncate(depth);
                    at_splits.push((candidates, is_closed));
                }
                (candidates, is_closed) = at_splits[depth].clone();
                work += candidates.iter().map(|own| own.len() as u64).sum::<u64>();
            }
            let entry = match *line {
                Line::Closed if !is_closed => return false,
                Line::Closed => continue,
                _ if is_closed => continue,
                Line::Case { bound: Bound { entry, .. }, .. }
                | Line::Room { entry }
                | Line::Order { entry, .. }
                | Line::Shading { entry, .. } => entry,
            };
            let before = std::mem::take(&mut candidates[entry as usize]);
            candidates[entry as usize] = self.survivors(line, &before, &candidates);
            is_closed = candidates[entry as usize].is_empty();
            tell(line, entry, &before, &candidates);
            work += WORK_PER_LINE + WORK_PER_CANDIDATE * before.len() as u64;
            if budget.spend(std::mem::take(&mut work)).is_err() {
                return false;
            }
        }
        true
    }

    fn survivors(&self, line: &Line, before: &[u32], candidates: &Candidates) -> Vec<u32> {
        let mut kept = before.to_vec();
        match *line {
            Line::Case { bound, .. } => kept.retain(|&at| {
                let coordinate = if bound.axis == Axis::X { at } else { self.heights[at as usize] };
                (coordinate >= bound.limit) == bound.is_lower
            }),
            Line::Room { entry } => {
                let spare = (self.pi.len() - self.sigma.len()) as u32;
                kept.retain(|at| (entry..=entry + spare).contains(at));
            }
            Line::Order { entry, by, spaced } => {
                let stairs = self.staircase(entry, by, spaced, &candidates[by as usize]);
                let [across, up] = self.offset(entry, by).map(i32::signum);
                kept.retain(|&at| {
                    // Of the corners that lie beyond it across, the last reaches furthest.
                    let beyond = stairs.partition_point(|[x, _]| (x - at as i32) * across > 0);
                    let value = self.pi[at as usize] as i32;
                    stairs[..beyond].last().is_some_and(|[_, y]| (y - value) * up > 0)
                });
            }
            Line::Shading { ref positions, .. } => {
                let mut struck = positions.clone();
                struck.sort_unstable();
                kept.retain(|at| struck.binary_search(at).is_err());
            }
            Line::Closed => {}
        }
        kept
    }

    /// The position and the value of `by` in the pattern, less those of `entry`.
    pub fn offset(&self, entry: u32, by: u32) -> [i32; 2] {
        let value = |entry: u32| self.sigma[entry as usize] as i32;
        [by as i32 - entry as i32, value(by) - value(entry)]
    }

    /// The outermost of `partners`, the candidates of `by`, walking in from their side of the plot.
    /// If `spaced`, each is moved toward `entry` by the room that the entries between them take.
    /// A candidate of `entry` survives if it has one of these strictly in the right direction.
    pub fn staircase(&self, entry: u32, by: u32, spaced: bool, partners: &[u32]) -> Vec<[i32; 2]> {
        let [across, up] = self.offset(entry, by);
        // One step of the offset is the partner itself, and the rest are the entries in between.
        let room = [across, up].map(|offset| if spaced { offset - offset.signum() } else { 0 });
        let mut corners: Vec<[i32; 2]> = vec![];
        for walked in 0..partners.len() {
            let at = partners[if across > 0 { partners.len() - 1 - walked } else { walked }];
            let height = self.heights[at as usize] as i32 - room[1];
            let y =
                if up > 0 { self.lowest_value(height) } else { self.lowest_value(height + 1) - 1 };
            if corners.last().is_none_or(|[_, reached]| (y - reached) * up.signum() > 0) {
                corners.push([at as i32 - room[0], y]);
            }
        }
        corners
    }

    /// Leaves out the strikes that no closed case needs, and then the spacing that none needs.
    pub fn prune(&self, lines: &mut Vec<Line>, budget: &mut Budget) {
        let closes =
            |lines: &[Line], budget: &mut Budget| self.replay(lines, budget, &mut |_, _, _, _| {});
        let is_shading = |line: &Line| matches!(line, Line::Shading { .. });
        let is_strike = |line: &Line| !matches!(line, Line::Case { .. } | Line::Closed);
        // Shading is not worked out again, so what led up to it must stay. And the lines after the
        // last closed case serve cases that the script does not reach.
        let first = lines.iter().rposition(is_shading).map_or(0, |last| last + 1);
        let end = lines.iter().rposition(|line| *line == Line::Closed).unwrap_or(0);
        let is_optional = |index: usize| (first..end).contains(&index) && is_strike(&lines[index]);
        let only = |kept: &[usize]| -> Vec<Line> {
            let stays = |&index: &usize| !is_optional(index) || kept.binary_search(&index).is_ok();
            (0..lines.len()).filter(stays).map(|index| lines[index].clone()).collect()
        };
        let mut kept: Vec<usize> = (0..lines.len()).filter(|&index| is_optional(index)).collect();
        // Room is the least telling reason, so it goes first.
        let orders: Vec<usize> =
            kept.iter().copied().filter(|&index| index >= self.sigma.len()).collect();
        if closes(&only(&orders), budget) {
            kept = orders;
        }
        shorten(&mut kept, budget, |rest, budget| closes(&only(rest), budget));
        let after_last_closed = lines.len() - end;
        *lines = only(&kept);
        for index in first..lines.len().saturating_sub(after_last_closed) {
            let Line::Order { entry, by, .. } = lines[index] else { continue };
            lines[index] = Line::Order { entry, by, spaced: false };
            if !closes(lines, budget) {
                lines[index] = Line::Order { entry, by, spaced: true };
            }
        }
    }
}
