//! What a pattern's shaded columns, rows and cells strike out.

use super::candidates::{Candidates, Conflict, Emptied};
use super::{Bound, Cause, Observer};
use crate::matching::heights::{FAR, Heights, WORD, positions_in};
use crate::{Axis, Pattern};

/// Units of work to apply a condition from one side, to shift one word of candidates, and to look
/// up one point's neighbour in value.
const WORK_PER_CONDITION: u64 = 30;
const WORK_PER_WORD: u64 = 3;
const WORK_PER_POINT: u64 = 2;
/// A cell measures the candidates of the entry on each of its four sides.
const WORK_PER_CELL: u64 = 4 * WORK_PER_CONDITION;

/// The entries on the two sides of a column or row, the lower first. `None` is the plot's edge.
type Sides = [Option<u32>; 2];

/// The conditions of a pattern, in terms of its entries.
#[derive(Default)]
pub struct Shading<'a> {
    /// Wholly shaded columns (on the x-axis) and rows.
    lines: Vec<(Axis, Sides)>,
    /// The column and the row of each other shaded cell.
    cells: Vec<[Sides; 2]>,
    /// The position of each value in the text. Columns alone do not need it.
    inverse: &'a [u32],
    scratch: Vec<u64>,
}

impl<'a> Shading<'a> {
    pub fn new(pattern: &Pattern, inverse: &'a [u32]) -> Self {
        let by_value = pattern.permutation().inverse();
        let sides = |axis: Axis, line: u32| {
            let ranks = [line.checked_sub(1), Some(line).filter(|_| line < by_value.len() as u32)];
            let entry = |rank: u32| [rank, by_value.values()[rank as usize]][axis as usize];
            ranks.map(|rank| rank.map(entry))
        };
        let columns = pattern.full_columns().iter().map(|&x| (Axis::X, sides(Axis::X, x)));
        let rows = pattern.full_rows().iter().map(|&y| (Axis::Y, sides(Axis::Y, y)));
        let cell = |&[x, y]: &[u32; 2]| [sides(Axis::X, x), sides(Axis::Y, y)];
        let cells = pattern.loose_cells().iter().map(cell).collect();
        Self { lines: columns.chain(rows).collect(), cells, inverse, scratch: vec![] }
    }

    pub fn is_blank(&self) -> bool {
        self.lines.is_empty() && self.cells.is_empty()
    }

    /// Applies every condition once, from each of its sides.
    pub fn enforce(
        &mut self,
        candidates: &mut Candidates,
        heights: &Heights,
        work: &mut u64,
        observer: &mut impl Observer,
    ) -> Result<(), Conflict> {
        let mut striker = Striker { candidates, heights, inverse: self.inverse, work, observer };
        // Upward and then back, so that one pass carries a loss along a chain of adjacent entries.
        for &(axis, [lower, upper]) in &self.lines {
            striker.keep_adjacent(axis, upper, lower, -1, &mut self.scratch)?;
        }
        for &(axis, [lower, upper]) in self.lines.iter().rev() {
            striker.keep_adjacent(axis, lower, upper, 1, &mut self.scratch)?;
        }
        for &cell in &self.cells {
            Axis::BOTH.into_iter().try_for_each(|axis| striker.keep_empty(cell, axis))?;
        }
        Ok(())
    }
}

struct Striker<'a, O> {
    candidates: &'a mut Candidates,
    heights: &'a Heights,
    inverse: &'a [u32],
    work: &'a mut u64,
    observer: &'a mut O,
}

impl<O: Observer> Striker<'_, O> {
    /// Keeps the candidates of `entry` that have, one `step` along `axis`, a candidate of `partner`
    /// or, if there is no partner, the edge.
    fn keep_adjacent(
        &mut self,
        axis: Axis,
        entry: Option<u32>,
        partner: Option<u32>,
        step: i32,
        kept: &mut Vec<u64>,
    ) -> Result<(), Conflict> {
        let Some(entry) = entry else { return Ok(()) };
        let Some(partner) = partner else {
            let last = self.heights.of_position().len() as u32 - 1;
            let at_edge = if step < 0 {
                Bound::below(entry, axis, 1)
            } else {
                Bound::at_least(entry, axis, last)
            };
            return self.confine(at_edge, entry);
        };
        let (first, words) = self.candidates.words(entry);
        let partners = |word: usize| self.candidates.alive(partner, word);
        let has_partner = |&position: &u32| {
            let value = self.heights.of_position()[position as usize].wrapping_add_signed(step);
            let other = self.inverse.get(value as usize).map(|&other| other as usize);
            other.is_some_and(|other| partners(other / WORD) >> (other % WORD) & 1 == 1)
        };
        kept.clear();
        kept.extend((first..).zip(words).map(|(index, word)| {
            match (axis, step < 0) {
                // Neighbours in position are neighbouring bits, with a carry from the next word.
                (Axis::X, true) => partners(index) << 1 | partners(index.wrapping_sub(1)) >> 63,
                (Axis::X, false) => partners(index) >> 1 | partners(index + 1) << 63,
                (Axis::Y, _) => positions_in(index, word.alive)
                    .filter(has_partner)
                    .fold(0, |bits, position| bits | 1 << (position as usize % WORD)),
            }
        }));
        if axis == Axis::Y {
            *self.work += WORK_PER_POINT * u64::from(self.candidates.count(entry));
        }
        *self.work += WORK_PER_CONDITION + WORK_PER_WORD * kept.len() as u64;
        let report =
            |word, points| self.observer.struck(entry, Cause::Shading, positions_in(word, points));
        let struck =
            self.candidates.strike(entry, [-FAR, FAR], |index| !kept[index - first], report);
        struck.map(drop).map_err(|Emptied(emptied)| Conflict { emptied, by: partner })
    }

    /// Strikes out candidates that would leave a point in a shaded cell.
    ///
    /// Say `axis` is x. Wherever the entries below and above the cell end up, the cell covers the
    /// values between their candidates. Call the points with those values the *band*. No point of
    /// the band may lie between the entries on the cell's left and right. So the left entry must
    /// come after every point of the band that precedes all candidates of the right entry, and
    /// likewise the other way round.
    fn keep_empty(&mut self, cell: [Sides; 2], axis: Axis) -> Result<(), Conflict> {
        let n = self.heights.of_position().len() as u32;
        let extent = |axis: Axis| {
            cell[axis as usize]
                .map(|side| side.map(|entry| self.candidates.bounds(entry, self.heights).on(axis)))
        };
        let [lower, upper] = extent(axis);
        let [floor, ceiling] = extent(axis.other());
        *self.work += WORK_PER_CELL;
        let band =
            floor.map_or(0, |floor| floor.high + 1)..ceiling.map_or(n, |ceiling| ceiling.low);
        if band.is_empty() {
            return Ok(());
        }
        let across = [self.heights.of_position(), self.inverse][axis as usize];
        let is_in_band = |&at: &u32| band.contains(&across[at as usize]);
        let blamed = cell[axis.other() as usize].into_iter().flatten().next();
        // The lower side must pass the last point of the band that surely lies before the upper.
        if let (Some(entry), Some(lower)) = (cell[axis as usize][0], lower) {
            let stretch = lower.low..upper.map_or(n, |upper| upper.low);
            let last = stretch.clone().rev().find(is_in_band);
            *self.work += u64::from(stretch.end.saturating_sub(last.unwrap_or(stretch.start)));
            if let Some(last) = last {
                self.confine(Bound::at_least(entry, axis, last + 1), blamed.unwrap_or(entry))?;
            }
        }
        // The upper side must stop short of the first that surely lies after the lower.
        if let (Some(entry), Some(upper)) = (cell[axis as usize][1], upper) {
            let stretch = lower.map_or(0, |lower| lower.high + 1)..upper.high + 1;
            let first = stretch.clone().find(is_in_band);
            *self.work += u64::from(first.unwrap_or(stretch.end).saturating_sub(stretch.start));
            if let Some(first) = first {
                self.confine(Bound::below(entry, axis, first), blamed.unwrap_or(entry))?;
            }
        }
        Ok(())
    }

    fn confine(&mut self, bound: Bound, by: u32) -> Result<(), Conflict> {
        *self.work += WORK_PER_CONDITION;
        if bound.axis == Axis::Y {
            let words = self.candidates.words(bound.entry).1.len() as u64;
            *self.work += self.heights.work_per_comparison() * words;
        }
        let confined = self.candidates.confine(bound, self.heights, Cause::Shading, self.observer);
        confined.map_err(|Emptied(emptied)| Conflict { emptied, by })
    }
}
