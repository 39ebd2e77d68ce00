//! For each entry of the pattern, the points that could still play it, as bits by position.
//!
//! A point that is struck out goes through two states. First it is *lost*: it is no longer a
//! candidate, but the other entries have not been *told*, that is, checked against the smaller set.
//! Once they have, it is *filed* on the *trail*. That is the undo log, from which it is put back
//! when the search leaves the case. An entry is *due* when it has lost enough to be worth telling
//! the others.

use super::sweep::Sweep;
use super::{Bound, Cause, Observer};
use crate::matching::heights::{FAR, Heights, WORD, from_bit, positions_in, up_to_bit};
use crate::{Axis, Interval, Rectangle};
use std::ops::Range;

/// The most words that all entries may have together. They take 256 MiB.
const MOST_WORDS: usize = 1 << 24;
/// What the search keeps for an entry besides its words, counted in words.
const WORDS_OF_OVERHEAD: usize = 16;
/// At this length the trail takes 64 MiB, and is dropped. To leave a case, the search then starts
/// from all candidates and applies its earlier splits again.
const LONGEST_TRAIL: usize = 1 << 22;

/// An entry is due only once it has lost more than 1/32 of its candidates. Otherwise two large sets
/// can wear each other down a point at a time, for thousands of rounds. For a small set one loss is
/// enough, so when every entry has one candidate left, every pair has been checked.
const NEGLIGIBLE_SHARE: u32 = 32;
const NEVER_TOLD: u32 = u32::MAX;

/// 64 positions of one entry.
#[derive(Clone, Copy, Default)]
pub struct Word {
    pub alive: u64,
    /// Struck out, but the other entries have yet to be told.
    pub lost: u64,
}

/// Where one entry's words are, and what they hold.
#[derive(Clone, Default)]
struct Row {
    /// Word `w` of the text is at `offset + w`. A row holds only the words that its entry could
    /// ever use, so the offset may be negative, and the sum wraps.
    offset: usize,
    /// The words outside this range are blank.
    words: Range<usize>,
    alive: u32,
    /// How many candidates it had when the other entries were last checked against it.
    told: u32,
}

/// Points struck from one word, kept so that they can be put back.
struct Strike {
    entry: u32,
    word: u32,
    points: u64,
}

/// An entry has lost its last candidate.
#[derive(Clone, Copy, Debug)]
pub struct Emptied(pub u32);

/// A case has closed: checking against entry `by` left entry `emptied` without a candidate.
#[derive(Clone, Copy, Debug)]
pub struct Conflict {
    pub emptied: u32,
    pub by: u32,
}

/// A state of the candidates, as a place on the trail.
pub struct Checkpoint {
    /// The part of the trail that lists the points which were lost at the time, but not yet filed.
    untold: Range<usize>,
    trails_dropped: u64,
}

pub struct Candidates {
    n: usize,
    words: Vec<Word>,
    rows: Vec<Row>,
    due: Sweep,
    trail: Vec<Strike>,
    pub longest_trail: usize,
    trails_dropped: u64,
}

impl Candidates {
    /// The words that a pattern of `length` entries needs in a text of `n` points, unless they are
    /// too many.
    pub fn words_needed(length: usize, n: usize) -> Option<usize> {
        let words = length.checked_mul(Self::row_length(length, n) + WORDS_OF_OVERHEAD);
        words.filter(|&words| words <= MOST_WORDS)
    }

    fn row_length(length: usize, n: usize) -> usize {
        // An entry has n − ℓ + 1 positions, which may begin and end within a word.
        (n - length) / WORD + 2
    }

    /// Each entry gets the positions that leave room for the entries on its left and right.
    pub fn new(length: usize, n: usize) -> Self {
        let mut candidates = Self {
            n,
            words: vec![Word::default(); length * Self::row_length(length, n)],
            rows: vec![Row::default(); length],
            due: Sweep::full(length),
            trail: vec![],
            longest_trail: LONGEST_TRAIL,
            trails_dropped: 0,
        };
        candidates.reset();
        candidates
    }

    /// Puts back every candidate, and makes every checkpoint useless.
    pub fn reset(&mut self) {
        let (length, n) = (self.rows.len(), self.n);
        let row_length = Self::row_length(length, n);
        for (entry, row) in self.rows.iter_mut().enumerate() {
            let last = n - length + entry;
            let words = entry / WORD..last / WORD + 1;
            let own = &mut self.words[entry * row_length..][..words.len()];
            own.fill(Word { alive: u64::MAX, lost: 0 });
            own[0].alive &= from_bit(entry);
            own[words.len() - 1].alive &= up_to_bit(last);
            let offset = (entry * row_length).wrapping_sub(words.start);
            *row = Row { offset, words, alive: (n - length + 1) as u32, told: NEVER_TOLD };
        }
        self.due = Sweep::full(length);
        self.trail.clear();
        self.trails_dropped += 1;
    }

    /// How many candidates `entry` has.
    #[inline]
    pub fn count(&self, entry: u32) -> u32 {
        self.rows[entry as usize].alive
    }

    /// The index of the first word of `entry` that is not blank, and the words from there on.
    #[inline]
    pub fn words(&self, entry: u32) -> (usize, &[Word]) {
        let Row { offset, words, .. } = &self.rows[entry as usize];
        (words.start, &self.words[offset.wrapping_add(words.start)..][..words.len()])
    }

    /// The candidates of `entry` in any word.
    #[inline]
    pub fn alive(&self, entry: u32, word: usize) -> u64 {
        let (first, words) = self.words(entry);
        words.get(word.wrapping_sub(first)).map_or(0, |word| word.alive)
    }

    /// The candidates of `entry`, from the left.
    pub fn positions(&self, entry: u32) -> impl Iterator<Item = u32> {
        let (first, words) = self.words(entry);
        (first..).zip(words).flat_map(|(index, word)| positions_in(index, word.alive))
    }

    /// The smallest rectangle around the candidates of `entry`, which must have one.
    pub fn bounds(&self, entry: u32, heights: &Heights) -> Rectangle {
        let (first, words) = self.words(entry);
        let mut x = Interval { low: u32::MAX, high: 0 };
        let mut y = x;
        for (index, word) in (first..).zip(words).filter(|(_, word)| word.alive != 0) {
            x.low = x.low.min((index * WORD) as u32 + word.alive.trailing_zeros());
            x.high = (index * WORD) as u32 + word.alive.ilog2();
            y = y.hull(heights.span(index, word.alive));
        }
        Rectangle { x, y }
    }

    /// Strikes out, of the candidates of `entry` at positions `from..=to`, those that `doomed`
    /// gives for each word. `report` is told of them. Returns the number of words looked at.
    #[inline]
    pub fn strike(
        &mut self,
        entry: u32,
        [from, to]: [i32; 2],
        mut doomed: impl FnMut(usize) -> u64,
        mut report: impl FnMut(usize, u64),
    ) -> Result<u64, Emptied> {
        let row = &mut self.rows[entry as usize];
        let from = from.max((row.words.start * WORD) as i32);
        let to = to.min((row.words.end * WORD) as i32 - 1);
        if from > to {
            return Ok(0);
        }
        let (first, last) = (from as usize / WORD, to as usize / WORD);
        // Only the first and the last word are partly outside the range.
        let mut within = from_bit(from as usize);
        let before = row.alive;
        for index in first..last + 1 {
            if index == last {
                within &= up_to_bit(to as usize);
            }
            let word = &mut self.words[row.offset.wrapping_add(index)];
            let struck = word.alive & within & doomed(index);
            if struck != 0 {
                word.alive ^= struck;
                word.lost |= struck;
                row.alive -= struck.count_ones();
                report(index, struck);
            }
            within = u64::MAX;
        }
        if row.alive != before {
            // The others are told once the untold losses are more than a negligible share.
            if row.told - row.alive > row.alive / NEGLIGIBLE_SHARE {
                self.due.insert(entry);
            }
            if row.alive == 0 {
                return Err(Emptied(entry));
            }
        }
        Ok((last + 1 - first) as u64)
    }

    /// Strikes out the candidates that are not within `bound`.
    pub fn confine(
        &mut self,
        bound: Bound,
        heights: &Heights,
        cause: Cause,
        observer: &mut impl Observer,
    ) -> Result<(), Emptied> {
        let entry = bound.entry;
        let limit = bound.limit.min(FAR as u32) as i32;
        let report = |word, points| observer.struck(entry, cause, positions_in(word, points));
        let is_too_low = |word| heights.below(limit, word);
        match (bound.axis, bound.is_lower) {
            (Axis::X, true) => self.strike(entry, [-FAR, limit - 1], |_| !0, report),
            (Axis::X, false) => self.strike(entry, [limit, FAR], |_| !0, report),
            (Axis::Y, true) => self.strike(entry, [-FAR, FAR], is_too_low, report),
            (Axis::Y, false) => self.strike(entry, [-FAR, FAR], |word| !is_too_low(word), report),
        }
        .map(drop)
    }

    /// An entry whose losses are worth telling the others of.
    #[inline]
    pub fn next_due(&mut self) -> Option<u32> {
        self.due.next()
    }

    /// Whether the others have never been told anything about `entry`.
    #[inline]
    pub fn is_new(&self, entry: u32) -> bool {
        self.rows[entry as usize].told == NEVER_TOLD
    }

    /// Notes that the others know of all that `entry` has lost, which goes on the trail.
    #[inline]
    pub fn file_losses(&mut self, entry: u32) {
        let row = &mut self.rows[entry as usize];
        row.told = row.alive;
        // On the way, shrink the row to the words that still hold a candidate.
        let (mut start, mut end) = (row.words.end, row.words.end);
        for index in row.words.clone() {
            let word = &mut self.words[row.offset.wrapping_add(index)];
            if word.lost != 0 {
                self.trail.push(Strike { entry, word: index as u32, points: word.lost });
                word.lost = 0;
            }
            if word.alive != 0 {
                start = start.min(index);
                end = index + 1;
            }
        }
        row.words = start..end;
        if self.trail.len() > self.longest_trail {
            self.trail.clear();
            self.trails_dropped += 1;
        }
    }

    /// A state to come back to. No entry may be due.
    pub fn checkpoint(&mut self) -> Checkpoint {
        // Losses that are still untold will be filed later, as if they came after this point. So
        // they are listed here, for `restore` to strike them out again.
        let trail = self.trail.len();
        for (entry, row) in (0..).zip(&self.rows).filter(|(_, row)| row.told != row.alive) {
            for index in row.words.clone() {
                let points = self.words[row.offset.wrapping_add(index)].lost;
                if points != 0 {
                    self.trail.push(Strike { entry, word: index as u32, points });
                }
            }
        }
        Checkpoint { untold: trail..self.trail.len(), trails_dropped: self.trails_dropped }
    }

    /// Goes back to a checkpoint, which is used up with all later ones. Returns false
    /// instead if the trail that led back to it has been dropped.
    pub fn restore(&mut self, checkpoint: &Checkpoint) -> bool {
        // First put all losses on the trail, so that one loop takes everything back.
        while self.due.next().is_some() {}
        for entry in 0..self.rows.len() as u32 {
            if self.rows[entry as usize].told != self.count(entry) {
                self.file_losses(entry);
            }
        }
        if checkpoint.trails_dropped != self.trails_dropped {
            return false;
        }
        // This also puts back what was lost but untold at the checkpoint, so that is struck again.
        for Strike { entry, word, points } in self.trail.drain(checkpoint.untold.end..) {
            let row = &mut self.rows[entry as usize];
            let index = word as usize;
            let word = &mut self.words[row.offset.wrapping_add(index)];
            // A later checkpoint may have listed the same points a second time.
            row.alive += (points & !word.alive).count_ones();
            word.alive |= points;
            row.told = row.alive;
            row.words = row.words.start.min(index)..row.words.end.max(index + 1);
        }
        for Strike { entry, word, points } in self.trail.drain(checkpoint.untold.start..) {
            let row = &mut self.rows[entry as usize];
            let word = &mut self.words[row.offset.wrapping_add(word as usize)];
            *word = Word { alive: word.alive ^ points, lost: points };
            row.alive -= points.count_ones();
        }
        true
    }
}
