//! What is known at once about a part of the pattern in a single rectangle.
//!
//! A part *fits* if the rectangle's points contain the sub-pattern that its entries form. Each
//! rectangle has a summary: its number of points, bounds on its longest monotone subsequences, and
//! the sub-patterns already decided there. The invariant is that the summary is true, so it may
//! leave a question open but never answers one wrongly.
//!
//! Take the pattern 1243, and a rectangle that holds 2 1 3. Its longest rise and fall both have
//! length 2. So the parts 1 2 and 1 4, which both form 12, fit, and 1 2 4 does not. The summary
//! leaves 1 4 3 open, and the solver has to split the rectangle.

use super::entries::Entries;
use super::splits::Part;
use crate::Permutation;
use crate::decomposition::{Label, MergeSequence};
use crate::monotone::{Direction, longest_run};
use rustc_hash::FxHashMap;

/// Up to this length the sub-patterns are looked up in an array.
const TABULATED: usize = 12;

/// The smallest rectangles and parts that are [screened](Fits::is_worth_screening). Below these
/// sizes it is as cheap to decide the part itself.
const FEWEST_POINTS_SCREENED: u32 = 32;
const FEWEST_ENTRIES_SCREENED: usize = 4;

/// The size at which the tables of sub-patterns are cleared, counted in values of sub-patterns.
/// That is some tens of megabytes.
const MOST_VALUES_KEPT: usize = 1 << 23;
/// What the tables take for one sub-pattern besides its values, counted in values.
const VALUES_OF_OVERHEAD: usize = 64;

/// Units of work to find the sub-pattern of a new set of entries: a fixed sum, and more for each
/// entry. A long pattern meets new sets all the time. Without this charge, a unit of the program
/// on 50 entries takes up to 50 times as long as another method's.
const WORK_PER_NEW_SET: u64 = 300;
const WORK_PER_NEW_ENTRY: u64 = 30;

/// A pattern that some set of entries forms. Sets that form the same one fit in the same rectangles.
#[derive(Clone, Copy)]
struct SubPattern<const WORDS: usize> {
    representative: Entries<WORDS>,
    /// A bit of its own for each of the first 32 sub-patterns met, and 0 for the rest.
    bit: u32,
    length: u16,
    /// The longest rising and falling subsequences.
    runs: [u16; 2],
}

#[derive(Clone, Copy)]
struct Summary {
    points: u32,
    /// Bounds on the longest rising and falling subsequences, exact while all merges below join
    /// rectangles that do not see each other.
    runs_at_least: [u16; 2],
    runs_at_most: [u16; 2],
    /// The sub-patterns found to fit, and found not to.
    holds: u32,
    lacks: u32,
}

pub struct Fits<'a, const WORDS: usize> {
    pattern: &'a Permutation,
    /// One summary that serves for every single point, and then one for the rectangle of each
    /// merge.
    summaries: Vec<Summary>,
    last_point: Label,
    tabulated: Vec<Option<SubPattern<WORDS>>>,
    by_entries: FxHashMap<Entries<WORDS>, SubPattern<WORDS>>,
    by_pattern: FxHashMap<Permutation, SubPattern<WORDS>>,
    /// Work on new sub-patterns that the solver has yet to charge to its budget.
    pub unpaid: u64,
}

impl<'a, const WORDS: usize> Fits<'a, WORDS> {
    pub fn new(pattern: &'a Permutation, sequence: &MergeSequence) -> Self {
        let rectangles = sequence.rectangles();
        let mut summaries = Vec::with_capacity(1 + sequence.merges().len());
        let last_point = sequence.point_count() as Label - 1;
        let point =
            Summary { points: 1, runs_at_least: [1; 2], runs_at_most: [1; 2], holds: 0, lacks: 0 };
        summaries.push(point);
        for merge in sequence.merges() {
            let [first, second] = merge.map(|label| rectangles[label as usize]);
            let [a, b] = merge.map(|label| summaries[label.saturating_sub(last_point) as usize]);
            let apart = !first.sees(second);
            let rising = first.x.precedes(second.x) == first.y.precedes(second.y);
            // Where the two are apart, subsequences in the direction from one to the other join up, and
            // the others cannot. Where they see each other either may happen, so the lower bound
            // assumes that none joins, and the upper bound that all do.
            let join = |a: [u16; 2], b: [u16; 2], joins_if_seen: bool| {
                [0, 1].map(|run| {
                    let joins = if apart { rising == (run == 0) } else { joins_if_seen };
                    if joins { a[run].saturating_add(b[run]) } else { a[run].max(b[run]) }
                })
            };
            summaries.push(Summary {
                points: a.points + b.points,
                runs_at_least: join(a.runs_at_least, b.runs_at_least, false),
                runs_at_most: join(a.runs_at_most, b.runs_at_most, true),
                ..point
            });
        }
        let tabulated = vec![None; if pattern.len() <= TABULATED { 1 << pattern.len() } else { 0 }];
        Self {
            pattern,
            summaries,
            last_point,
            tabulated,
            by_entries: FxHashMap::default(),
            by_pattern: FxHashMap::default(),
            unpaid: 0,
        }
    }

    #[inline]
    fn index(&self, part: Part<WORDS>) -> usize {
        part.label.saturating_sub(self.last_point) as usize
    }

    pub fn points(&self, part: Part<WORDS>) -> u32 {
        self.summaries[self.index(part)].points
    }

    /// Whether to *screen* the part: to ask first, for each of its entries, whether it fits without
    /// that entry. If one of those does not fit, neither does the part, and a shorter pattern is
    /// exponentially cheaper to rule out. A long pattern has too many sub-patterns for this to pay.
    pub fn is_worth_screening(&self, part: Part<WORDS>) -> bool {
        self.pattern.len() <= TABULATED
            && self.points(part) >= FEWEST_POINTS_SCREENED
            && part.entries.iter().count() >= FEWEST_ENTRIES_SCREENED
    }

    /// Whether the part fits in its rectangle, if that is known.
    #[inline]
    pub fn known(&mut self, part: Part<WORDS>) -> Option<bool> {
        let sub_pattern = self.sub_pattern(part.entries);
        let summary = &self.summaries[self.index(part)];
        let too_long = |run: usize| sub_pattern.runs[run] > summary.runs_at_most[run];
        // A monotone part fits as soon as the rectangle surely has that long a subsequence.
        let is_run = |run: usize| {
            sub_pattern.runs[run] == sub_pattern.length
                && sub_pattern.length <= summary.runs_at_least[run]
        };
        if u32::from(sub_pattern.length) > summary.points
            || too_long(0)
            || too_long(1)
            || summary.lacks & sub_pattern.bit != 0
        {
            Some(false)
        } else {
            (is_run(0) || is_run(1) || summary.holds & sub_pattern.bit != 0).then_some(true)
        }
    }

    /// Records in the rectangle's summary whether the part fits. Returns false if its sub-pattern
    /// has no bit there, so that nothing was recorded.
    #[inline]
    pub fn record(&mut self, part: Part<WORDS>, fits: bool) -> bool {
        let bit = self.sub_pattern(part.entries).bit;
        let index = self.index(part);
        let summary = &mut self.summaries[index];
        *(if fits { &mut summary.holds } else { &mut summary.lacks }) |= bit;
        bit != 0
    }

    /// Different sets of entries can form the same sub-pattern. This gives the one that stands for
    /// them all, so that they share their answers.
    #[inline]
    pub fn canonical(&mut self, part: Part<WORDS>) -> Part<WORDS> {
        Part { entries: self.sub_pattern(part.entries).representative, ..part }
    }

    #[inline]
    fn sub_pattern(&mut self, entries: Entries<WORDS>) -> SubPattern<WORDS> {
        match self.tabulated.get(entries.0[0] as usize) {
            Some(Some(sub_pattern)) => *sub_pattern,
            _ => self.find_sub_pattern(entries),
        }
    }

    #[cold]
    fn find_sub_pattern(&mut self, entries: Entries<WORDS>) -> SubPattern<WORDS> {
        if let Some(sub_pattern) = self.by_entries.get(&entries) {
            return *sub_pattern;
        }
        if self.by_entries.len() * (self.pattern.len() + VALUES_OF_OVERHEAD) > MOST_VALUES_KEPT {
            // A long pattern has too many sub-patterns to keep; any representative will do.
            self.by_entries.clear();
            self.by_pattern.retain(|_, sub_pattern| sub_pattern.bit != 0);
        }
        let pattern = self.pattern.pattern_at(&entries.iter().collect::<Vec<_>>());
        self.unpaid += WORK_PER_NEW_SET + WORK_PER_NEW_ENTRY * pattern.len() as u64;
        // A new sub-pattern takes the next bit, and once all 32 are taken the shift gives none.
        let bit = 1u32.checked_shl(self.by_pattern.len() as u32).unwrap_or(0);
        let sub_pattern =
            *self.by_pattern.entry(pattern).or_insert_with_key(|pattern| SubPattern {
                representative: entries,
                bit,
                length: pattern.len() as u16,
                runs: Direction::BOTH.map(|direction| longest_run(pattern, direction).len() as u16),
            });
        self.by_entries.insert(entries, sub_pattern);
        if let Some(slot) = self.tabulated.get_mut(entries.0[0] as usize) {
            *slot = Some(sub_pattern);
        }
        sub_pattern
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn the_summary_of_213_settles_the_monotone_parts_of_1243() {
        let pattern = perm("1243");
        let sequence = MergeSequence::new(&perm("213"), vec![[0, 1], [3, 2]]).unwrap();
        let mut fits = Fits::<1>::new(&pattern, &sequence);
        let part = |entries: &[u32]| Part { label: 4, entries: entries.iter().copied().collect() };
        let parts = [part(&[0, 1]), part(&[0, 2]), part(&[0, 1, 2]), part(&[0, 2, 3])];
        assert_eq!(parts.map(|part| fits.known(part)), [Some(true), Some(true), Some(false), None]);
        assert_eq!(fits.canonical(parts[1]), parts[0]);
    }
}
