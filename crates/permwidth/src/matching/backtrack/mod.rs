//! Backtracking: places the pattern's entries one after another, from one side.
//!
//! An entry must lie between its *floor* and its *ceiling*, the placed entries nearest to it in
//! value, and leave room for the values in between.
//!
//! **Pruning.** Each entry is one *level* of the search. When an entry finds no place, it blames
//! its floor for being too high and its ceiling for being too low, and the blame is passed back to
//! the earlier levels. Moving an earlier entry further along leaves less room for those after it,
//! so the move can help only through its new value. That must be lower if the entry was blamed as
//! too high, and higher if it was blamed as too low. An entry that was not blamed is not moved at
//! all.
//!
//! The invariant of a level is this: with the earlier entries where they are, every occurrence not
//! yet listed has this level's entry past the place tried last, at a value in `lowest..=highest`.
//!
//! Take 132 in 2 3 4 5 1. The 1 is placed on 2, and the 3 on 4. The 2 finds nothing between them,
//! so it blames the 1 as too high and the 3 as too low. The 3 moves up to 5, and fails alike. The 1
//! was never blamed as too low, so it now needs a value below 2, and is not tried on 3.

mod conditions;

use super::Found;
use crate::{Budget, OutOfBudget, Pattern, Permutation};
use conditions::Conditions;
use std::collections::BTreeMap;

/// Work charged for placing an entry, most of which is a mispredicted branch.
const PLACE_COST: u64 = 14;
/// Values scanned for one more unit, since they are compared a block at a time.
const SCANNED_PER_UNIT: u64 = 4;
/// Values compared at once, without a branch.
const BLOCK: usize = 16;

/// The side of the text that the search starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

/// The earlier entries whose values caused a failure, with a bit for each depth modulo 64. In a
/// longer pattern several entries share a bit. That blames too many, which only prunes less.
#[derive(Clone, Copy, Default)]
struct Blame {
    too_high: u64,
    too_low: u64,
}

const BLAME_ALL: Blame = Blame { too_high: u64::MAX, too_low: u64::MAX };

/// The placed entry that is nearest in value on one side.
#[derive(Clone, Copy, Default)]
struct Neighbour {
    /// Level 0 stands for the edge of the text, and its value is 0.
    level: u32,
    /// What to add to its value, to get the nearest value that leaves room for those in between.
    offset: i32,
}

/// One entry of the pattern, and the state of the search for its place.
#[derive(Clone, Copy, Default)]
struct Level {
    floor: Neighbour,
    ceiling: Neighbour,
    /// The values still worth trying.
    lowest: i32,
    highest: i32,
    /// One past the place tried last, counted from the starting side, and the value there.
    passed: u32,
    value: i32,
    blame: Blame,
}

/// A search that can be resumed, both after it runs out of budget and after it finds.
///
/// O(n^ℓ) time at worst, and O(ℓ) space.
pub struct Backtrack<'a> {
    text: &'a [u32],
    side: Side,
    levels: Vec<Level>,
    depth: usize,
    /// For each level, what the shading asks once it is placed. Empty for a classical pattern.
    conditions: Vec<Conditions>,
}

impl<'a> Backtrack<'a> {
    pub fn new(pattern: &Permutation, text: &'a Permutation, side: Side) -> Self {
        Self::start(pattern, text.values(), side, vec![])
    }

    /// From the left. Equal `heights` are never part of one occurrence.
    pub fn with_shading(pattern: &Pattern, heights: &'a [u32]) -> Self {
        Self::start(pattern.permutation(), heights, Side::Left, Conditions::of(pattern))
    }

    fn start(
        pattern: &Permutation,
        text: &'a [u32],
        side: Side,
        conditions: Vec<Conditions>,
    ) -> Self {
        let (length, n) = (pattern.len(), text.len());
        let mut levels = vec![Level::default(); length + 1];
        let value_of = |entry: usize| pattern.values()[side.index(entry, length)];
        let neighbours = earlier_neighbours_in_value((0..length).map(value_of));
        for (entry, [below, above]) in neighbours.enumerate() {
            let value = value_of(entry) as i32;
            let neighbour = |other: usize| Neighbour {
                level: other as u32 + 1,
                offset: value - value_of(other) as i32,
            };
            // Toward an edge, room must be left for all the entries on that side.
            let bottom = Neighbour { level: 0, offset: value };
            let top = Neighbour { level: 0, offset: n as i32 - length as i32 + value };
            levels[entry + 1].floor = below.map_or(bottom, neighbour);
            levels[entry + 1].ceiling = above.map_or(top, neighbour);
        }
        let mut search = Self { text, side, levels, depth: 0, conditions };
        if length <= n {
            search.descend();
        }
        search
    }

    /// Skips to what comes after `positions`, one for each entry, in lexicographic order. The
    /// search must be new, from the left.
    pub fn skip_past(&mut self, positions: &[u32]) {
        // Follow the positions as far as they are an occurrence.
        for &position in positions {
            if self.depth == 0 {
                return;
            }
            let (from, to) = self.places();
            let level = &mut self.levels[self.depth];
            level.passed = level.passed.max(position + 1);
            // The places that are skipped were not tried, so they are no reason to rule out any
            // value.
            level.blame = BLAME_ALL;
            if !(from..to).contains(&(position as usize)) {
                return;
            }
            level.value = self.text[position as usize] as i32;
            let fits = (level.lowest..=level.highest).contains(&level.value);
            if !fits || self.depth == positions.len() || !self.meets_conditions(&mut 0) {
                return;
            }
            self.descend();
        }
    }

    /// The next occurrence; from the left, they come in lexicographic order.
    pub fn find(&mut self, budget: &mut Budget) -> Result<Found, OutOfBudget> {
        Ok(self.advance(budget)?.then(|| self.positions()))
    }

    /// The occurrence that [`Self::advance`] moved to.
    pub fn positions(&self) -> Vec<u32> {
        let position =
            |level: &Level| self.side.index(level.passed as usize - 1, self.text.len()) as u32;
        let mut positions: Vec<u32> = self.levels[1..].iter().map(position).collect();
        positions.sort_unstable();
        positions
    }

    /// Moves to the next occurrence, and tells whether there was one.
    pub fn advance(&mut self, budget: &mut Budget) -> Result<bool, OutOfBudget> {
        let length = self.levels.len() - 1;
        // A step is paid for before the next, where running out leaves nothing half done.
        let mut cost = 0;
        while self.depth > 0 {
            budget.spend(PLACE_COST + cost)?;
            let (from, to) = self.places();
            let level = &mut self.levels[self.depth];
            let place = self.side.scan(self.text, from, to, level.lowest, level.highest);
            cost = if level.lowest > level.highest {
                0
            } else {
                (place.unwrap_or(to) - from) as u64 / SCANNED_PER_UNIT
            };
            let Some(place) = place else {
                self.retreat();
                continue;
            };
            level.passed = place as u32 + 1;
            level.value = self.text[self.side.index(place, self.text.len())] as i32;
            if !self.meets_conditions(&mut cost) {
                continue;
            }
            if self.depth == length {
                // After an occurrence, any value of any earlier entry may lead to another.
                self.levels[length].blame = BLAME_ALL;
                return Ok(true);
            }
            self.descend();
        }
        Ok(false)
    }

    /// The places still to be tried for the current entry.
    #[inline]
    fn places(&self) -> (usize, usize) {
        let mut from = self.levels[self.depth].passed as usize;
        // Each entry still to come needs a place of its own.
        let mut to = self.text.len() - (self.levels.len() - 1 - self.depth);
        if let Some(conditions) = self.conditions.get(self.depth) {
            if conditions.is_last_in_text {
                from = from.max(to - 1);
            }
            if conditions.follows_at_once {
                to = to.min(self.levels[self.depth - 1].passed as usize + 1);
            }
        }
        (from.min(to), to)
    }

    /// Whether the rows and cells that the current entry completes are empty.
    #[inline]
    fn meets_conditions(&self, cost: &mut u64) -> bool {
        let Some(conditions) = self.conditions.get(self.depth) else { return true };
        let n = self.text.len();
        let values = |[floor, ceiling]: [u32; 2]| {
            let value = |level: u32| (level > 0).then(|| self.levels[level as usize].value);
            (value(floor).map_or(0, |floor| floor + 1), value(ceiling).unwrap_or(n as i32) - 1)
        };
        let mut is_empty = |&(column, row): &(u32, [u32; 2])| {
            // `passed` is one past an entry's place, so this is the stretch strictly between the two.
            let from = self.levels[column as usize].passed as usize;
            let to =
                self.levels.get(column as usize + 1).map_or(n, |right| right.passed as usize - 1);
            let (lowest, highest) = values(row);
            let inside = Side::Left.scan(self.text, from, to, lowest, highest);
            *cost += PLACE_COST + (inside.unwrap_or(to) - from) as u64 / SCANNED_PER_UNIT;
            inside.is_none()
        };
        // Every value is some point's, so a whole row is empty only if it holds no value.
        conditions.rows.iter().map(|&row| values(row)).all(|(lowest, highest)| lowest > highest)
            && conditions.cells.iter().all(&mut is_empty)
    }

    /// Opens the next level. Its blame starts with its own floor and ceiling, on which any failure
    /// to find it a place depends.
    #[inline]
    fn descend(&mut self) {
        let passed = self.levels[self.depth].passed;
        self.depth += 1;
        let Level { floor, ceiling, .. } = self.levels[self.depth];
        let [lowest, highest] =
            [floor, ceiling].map(|side| self.levels[side.level as usize].value + side.offset);
        // With shading, moving an entry further along can help by itself, as it may empty a shaded
        // cell. So no value is ever ruled out.
        let blame = match self.conditions.is_empty() {
            true => Blame { too_high: 1 << (floor.level % 64), too_low: 1 << (ceiling.level % 64) },
            false => BLAME_ALL,
        };
        self.levels[self.depth] =
            Level { floor, ceiling, lowest, highest, passed, value: 0, blame };
    }

    /// Closes a level that has no place left, and narrows the values of the one above.
    #[inline]
    fn retreat(&mut self) {
        let blame = self.levels[self.depth].blame;
        self.depth -= 1;
        let level = &mut self.levels[self.depth];
        // This level's own bit says how its value was at fault. The other bits are passed on upward.
        let bit = 1 << (self.depth % 64);
        level.blame.too_high |= blame.too_high;
        level.blame.too_low |= blame.too_low;
        // It was not too high, so a lower value at a later place would fail in the same way.
        if blame.too_high & bit == 0 {
            level.lowest = level.value + 1;
        }
        if blame.too_low & bit == 0 {
            level.highest = level.value - 1;
        }
    }
}

impl Side {
    #[inline]
    fn index(self, place: usize, length: usize) -> usize {
        if self == Self::Left { place } else { length - 1 - place }
    }

    /// The first place in `from..to` whose value is within the bounds.
    #[inline]
    fn scan(
        self,
        text: &[u32],
        from: usize,
        to: usize,
        lowest: i32,
        highest: i32,
    ) -> Option<usize> {
        if lowest > highest {
            return None;
        }
        // A value below `lowest` wraps round to a huge one, so one comparison tests both bounds.
        let within = |&value: &u32| value.wrapping_sub(lowest as u32) <= (highest - lowest) as u32;
        // Unlike `any`, the fold has no early exit, so it compiles to vector instructions.
        let misses =
            |block: &&[u32; BLOCK]| !block.iter().fold(false, |hit, value| hit | within(value));
        let offset = if self == Self::Left {
            let values = &text[from..to];
            let skipped = BLOCK * values.as_chunks().0.iter().take_while(misses).count();
            skipped + values[skipped..].iter().position(within)?
        } else {
            let values = &text[text.len() - to..text.len() - from];
            let skipped = BLOCK * values.as_rchunks().1.iter().rev().take_while(misses).count();
            skipped + values[..values.len() - skipped].iter().rev().position(within)?
        };
        Some(from + offset)
    }
}

/// For each of `values`, the indices of its floor and its ceiling: the earlier values just below
/// and just above it.
pub fn earlier_neighbours_in_value(
    values: impl Iterator<Item = u32>,
) -> impl Iterator<Item = [Option<usize>; 2]> {
    let mut earlier = BTreeMap::new();
    let around = move |(entry, value): (usize, u32)| {
        let nearest = [earlier.range(..value).next_back(), earlier.range(value..).next()];
        let nearest = nearest.map(|found| found.map(|(_, &entry)| entry));
        earlier.insert(value, entry);
        nearest
    };
    values.enumerate().map(around)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;
    use rand::Rng;
    use std::cell::Cell;

    /// In slices so small that the search is resumed all the time.
    fn remaining(mut search: Backtrack) -> Vec<Vec<u32>> {
        let slices = std::iter::repeat_with(|| search.find(&mut Budget::work(100)));
        slices.flatten().map_while(|found| found).collect()
    }

    #[test]
    fn lists_every_occurrence_from_either_side_and_from_any_occurrence() {
        let resumed = Cell::new(0);
        for_all(1_500, (any_permutation(1..=40), any_permutation(1..=9)), |(text, pattern)| {
            let expected = naive_occurrences(&pattern, &text);
            assert_eq!(remaining(Backtrack::new(&pattern, &text, Side::Left)), expected);
            let from_right = remaining(Backtrack::new(&pattern, &text, Side::Right));
            assert_eq!(from_right.into_iter().sorted().collect_vec(), expected);
            if let [passed, rest @ ..] = &expected[expected.len() / 2..] {
                let mut search = Backtrack::new(&pattern, &text, Side::Left);
                search.skip_past(passed);
                assert_eq!(remaining(search), rest);
                resumed.set(resumed.get() + 1);
            }
        });
        assert!(resumed.get() > 600, "{resumed:?}");
    }

    #[test]
    fn finds_patterns_longer_than_the_blame_is_wide() {
        let rng = &mut seeded(10);
        for _ in 0..20 {
            let text = random_permutation(160, rng);
            let kept = (0..160).filter(|_| rng.random_ratio(19, 20)).collect_vec();
            let found = Backtrack::new(&text.pattern_at(&kept), &text, Side::Left)
                .find(&mut Budget::unlimited());
            assert_eq!(text.pattern_at(&found.unwrap().unwrap()), text.pattern_at(&kept));
        }
    }

    #[test]
    fn an_entry_that_was_only_too_high_is_not_tried_higher() {
        let text = perm("23451");
        let mut search = Backtrack::new(&perm("132"), &text, Side::Left);
        assert_eq!(search.find(&mut Budget::unlimited()), Ok(None));
        let [first, second] = [1, 2].map(|level| search.levels[level]);
        assert_eq!((first.value + 1, first.highest + 1, second.value + 1), (2, 1, 5));
    }
}
