//! The 2SAT instance of Section 7.2, kept implicit.
//!
//! Each entry of the pattern is given a run, and the variables say "it sits at index ≥ k there".
//! Only entries that are neighbours in position or in value need a constraint. The variables
//! that are set come down to a range of indices per entry, and unit propagation to narrowing it.
//!
//! The invariant is that every occurrence on these runs keeps each entry within its range. A run is
//! monotone, so "left of", "above" and their opposites each cut only one end off a range.
//!
//! Take 21 in 1 3 5 2 4, with its 2 on the run 1 3 5 and its 1 on the run 2 4. The 2 must lie above
//! the lowest point that the 1 can take, so its range narrows to 3 5. Nothing else narrows, so a
//! half is tried: the 2 on 3. That leaves the 1 only the point 2, and 3 2 is an occurrence.

use super::partition::Partition;
use super::track::{Range, Track};
use crate::{Axis, Budget, OutOfBudget, Permutation};
use std::collections::VecDeque;

/// Units of work to narrow the ranges of an entry's four neighbours, each by a short search.
const WORK_PER_NARROWING: u64 = 30;
/// The work first allowed for trying one half of a range. It is enough for most halves.
const FIRST_ALLOWANCE: u64 = 16 * WORK_PER_NARROWING;
/// Past this length the trail, which is the undo log, is dropped. Going back then recomputes the
/// ranges. This keeps the space O(ℓ).
const LONGEST_TRAIL: usize = if cfg!(test) { 8 } else { 1 << 20 };

struct Entry {
    run: usize,
    range: Range,
    /// On each axis, the placed entries just before and just after this one.
    neighbours: [[Option<usize>; 2]; 2],
    /// The length of the trail before this entry was placed.
    mark: usize,
    /// The last attempt for which the trail holds this entry's range.
    saved_in: u64,
    is_pending: bool,
}

/// The first few entries of a pattern, each placed on a run.
pub(crate) struct Placement {
    tracks: Vec<[Track; 2]>,
    entries: Vec<Entry>,
    /// The entries whose neighbours have yet to be narrowed against them.
    pending: VecDeque<usize>,
    /// Ranges as they were before they were narrowed.
    trail: Vec<(usize, Range)>,
    /// The first so many entries were placed before the trail was last dropped, so their `mark` is
    /// of no use.
    forgotten: usize,
    /// Counts the placings and halvings, each of which is undone as a whole.
    attempt: u64,
}

impl Placement {
    pub fn new(text: &Permutation, partition: &Partition) -> Self {
        let tracks = partition.runs().iter().map(|run| Track::of(run, text)).collect();
        let pending = VecDeque::new();
        Self { tracks, entries: vec![], pending, trail: vec![], forgotten: 0, attempt: 0 }
    }

    /// Places the next entry on `run`, between two earlier entries in value, and tells whether
    /// every entry still has room. If not, [`Self::pop`] must come next.
    pub fn push(
        &mut self,
        run: usize,
        in_value: [Option<usize>; 2],
        budget: &mut Budget,
    ) -> Result<bool, OutOfBudget> {
        let entry = self.entries.len();
        if self.trail.len() > LONGEST_TRAIL {
            self.trail.clear();
            self.forgotten = entry;
        }
        self.attempt += 1;
        let neighbours = [[entry.checked_sub(1), None], in_value];
        self.entries.push(Entry {
            run,
            range: self.tracks[run][0].whole(),
            neighbours,
            mark: self.trail.len(),
            saved_in: self.attempt,
            is_pending: false,
        });
        self.relink(neighbours, |_, _| Some(entry));
        neighbours.as_flattened().iter().flatten().for_each(|&other| self.wake(other));
        self.wake(entry);
        self.propagate(budget)
    }

    /// Takes back the last entry placed.
    pub fn pop(&mut self, budget: &mut Budget) -> Result<(), OutOfBudget> {
        let last = self.entries.len() - 1;
        let Entry { mark, neighbours, .. } = self.entries[last];
        self.undo(if last < self.forgotten { self.trail.len() } else { mark });
        self.entries.pop();
        self.relink(neighbours, |axis, side| neighbours[axis][1 - side]);
        if last < self.forgotten {
            // There is no trail to go back on, so narrow all ranges afresh.
            for entry in 0..last {
                self.entries[entry].range = self.tracks[self.entries[entry].run][0].whole();
                self.wake(entry);
            }
            self.propagate(budget)?;
            self.trail.clear();
            self.forgotten = last;
        }
        Ok(())
    }

    /// Positions for the placed entries that meet every constraint, if there are any.
    ///
    /// In 2SAT a choice that propagates without a conflict never needs to be taken back.
    pub fn solve(&mut self, budget: &mut Budget) -> Result<Option<Vec<u32>>, OutOfBudget> {
        let mark = self.trail.len();
        // Save every range once. The halvings then need to keep nothing of their own.
        self.trail.extend(self.entries.iter().map(|entry| entry.range).enumerate());
        for entry in 0..self.entries.len() {
            while self.entries[entry].range[0] < self.entries[entry].range[1] {
                if !self.halve(entry, budget)? {
                    self.undo(mark);
                    return Ok(None);
                }
            }
        }
        let position = |e: &Entry| self.tracks[e.run][0].extreme(e.range, false);
        Ok(Some(self.entries.iter().map(position).collect()))
    }

    /// Narrows the entry's range to a half that propagates without a conflict, or returns false if
    /// neither does. The two halves are tried in turn with a growing allowance of work. So the work
    /// wasted on one half is within a constant factor of the useful work on the other.
    fn halve(&mut self, entry: usize, budget: &mut Budget) -> Result<bool, OutOfBudget> {
        let [low, high] = self.entries[entry].range;
        let mark = self.trail.len();
        let mut halves =
            VecDeque::from([[low, low.midpoint(high)], [low.midpoint(high) + 1, high]]);
        let mut allowance = FIRST_ALLOWANCE;
        while let Some(half) = halves.pop_front() {
            self.attempt += 1;
            self.set_range(entry, half);
            match budget.share(allowance, |share| self.propagate(share)) {
                Ok(true) => {
                    self.trail.truncate(mark);
                    return Ok(true);
                }
                Ok(false) => {}
                Err(OutOfBudget) if budget.is_exhausted() => return Err(OutOfBudget),
                Err(OutOfBudget) => halves.push_back(half),
            }
            self.undo(mark);
            allowance += allowance / 2;
        }
        Ok(false)
    }

    /// Narrows ranges until all neighbours agree, or one has no room left.
    fn propagate(&mut self, budget: &mut Budget) -> Result<bool, OutOfBudget> {
        while let Some(entry) = self.pending.pop_front() {
            self.entries[entry].is_pending = false;
            budget.spend(WORK_PER_NARROWING)?;
            for axis in Axis::BOTH {
                if !(self.press(entry, axis, false) && self.press(entry, axis, true)) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// Narrows the range of the neighbour after `entry` on `axis` to the points that lie after the
    /// first point that `entry` can take. For the neighbour before it, it does the mirror image.
    /// Returns false if no point is left.
    #[inline]
    fn press(&mut self, entry: usize, axis: Axis, after: bool) -> bool {
        let own = &self.entries[entry];
        let Some(other) = own.neighbours[axis as usize][usize::from(after)] else { return true };
        let bound = self.tracks[own.run][axis as usize].extreme(own.range, !after);
        let Entry { run, range, .. } = self.entries[other];
        let Some(left) = self.tracks[run][axis as usize].beyond(range, bound, after) else {
            return false;
        };
        if left != range {
            self.set_range(other, left);
        }
        true
    }

    #[inline]
    fn set_range(&mut self, entry: usize, range: Range) {
        let own = &mut self.entries[entry];
        // Only the range from before this attempt is needed to undo it.
        if std::mem::replace(&mut own.saved_in, self.attempt) != self.attempt {
            self.trail.push((entry, own.range));
        }
        own.range = range;
        self.wake(entry);
    }

    #[inline]
    fn wake(&mut self, entry: usize) {
        if !std::mem::replace(&mut self.entries[entry].is_pending, true) {
            self.pending.push_back(entry);
        }
    }

    fn undo(&mut self, mark: usize) {
        self.pending.drain(..).for_each(|entry| self.entries[entry].is_pending = false);
        self.trail.drain(mark..).rev().for_each(|(entry, range)| self.entries[entry].range = range);
    }

    /// Points each of `neighbours` at `target(axis, its side)`.
    fn relink(
        &mut self,
        neighbours: [[Option<usize>; 2]; 2],
        target: impl Fn(usize, usize) -> Option<usize>,
    ) {
        for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            if let Some(other) = neighbours[axis][side] {
                self.entries[other].neighbours[axis][1 - side] = target(axis, side);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn narrowing_and_one_halving_place_21_in_13524() {
        let text = perm("13524");
        let partition = Partition::new(&text, vec![0, 0, 0, 1, 1]).unwrap();
        let mut placement = Placement::new(&text, &partition);
        let budget = &mut Budget::unlimited();
        assert_eq!(placement.push(0, [None, None], budget), Ok(true));
        assert_eq!(placement.push(1, [None, Some(0)], budget), Ok(true));
        assert_eq!([0, 1].map(|entry| placement.entries[entry].range), [[1, 2], [0, 1]]);
        assert_eq!(placement.solve(budget), Ok(Some(vec![1, 3])));
    }
}
