//! The permutation that the exact order of some numbers makes.

use super::{Entry, ErrorKind, Input, Outcome, ReadError, Reading, Style, counted, exact, grouped};
use crate::{MAX_LENGTH, Permutation, Ties};
use std::ops::Range;

/// A tie among so many first entries is refused without sorting the others.
const FIRST_RANKED: usize = 10_000;

/// The reading of entries that were exact.
pub fn as_written(permutation: Permutation, base: u32) -> Reading {
    let entries = counted(permutation.len(), "entry");
    match base {
        0 => Reading::new("one-line-from-0", permutation, format!("0-based one-line, {entries}")),
        _ => Reading::new("one-line", permutation, format!("one-line, {entries}")),
    }
}

/// Some entries, with what it takes to compare them.
#[derive(Clone, Copy)]
pub struct Numbers<'a> {
    pub input: Input<'a>,
    pub entries: &'a [Entry],
    pub style: Style,
}

impl Numbers<'_> {
    /// The entries as they stand if they are exact, and ranked otherwise.
    pub fn in_turn(self) -> Outcome {
        if let Some((permutation, base)) = exact(self.entries) {
            return Ok(as_written(permutation, base));
        }
        let (permutation, ties) = self.rank("", "positions")?;
        let noun = if ties.is_some() { "number" } else { "distinct number" };
        let description = format!("ranked {}", counted(permutation.len(), noun));
        let mut reading = self.finish(Reading::new("ranked", permutation, description), ties);
        if self.is_signed_permutation() {
            reading.doubt("this could be a signed permutation, but its numbers were just ranked");
        }
        Ok(reading)
    }

    /// The pattern of the points whose x are these numbers, taken from left to right.
    pub fn against(mut self, ys: Self, description: String) -> Outcome {
        // Equal x cannot be kept: only values have ties.
        self.input.options.keep_ties = false;
        let (x_ranks, x_ties) = self.rank("x = ", "points")?;
        let from_left = x_ranks.inverse();
        let rows = from_left.values().iter().map(|&row| row as usize);
        let (permutation, ties) = if ys.input.options.keep_ties {
            // Ranked from the left, so that kept ties rise with the position as they do in a list.
            let entries: Vec<Entry> = rows.map(|row| ys.entries[row]).collect();
            Numbers { entries: &entries, ..ys }.rank("y = ", "points")?
        } else {
            let (ranks, ties) = ys.rank("y = ", "points")?;
            (Permutation::trusted(rows.map(|row| ranks.values()[row]).collect()), ties)
        };
        let reading = self.finish(Reading::new("points", permutation, description), None);
        let mut reading = ys.finish(reading, ties);
        if x_ties.is_some() {
            reading.doubt("some points have the same x; the earlier was put further left");
        }
        Ok(reading)
    }

    fn finish(self, mut reading: Reading, ties: Option<Ties>) -> Reading {
        let Input { text, options, .. } = self.input;
        if ties.is_some() {
            reading.note(if options.keep_ties { "ties kept" } else { "ties broken by position" });
        }
        // A % sign on some numbers only could be a slip, or the start of a comment.
        let shares = self.entries.iter().filter(|entry| entry.written(text).ends_with('%'));
        if (1..self.entries.len()).contains(&shares.count()) {
            reading.doubt("only some numbers have a % sign, and those were taken as hundredths");
        }
        Reading { ties, ..reading }
    }

    /// Whether the entries have both signs, and would be 1 to n without them, as in `2 -3 1`.
    fn is_signed_permutation(self) -> bool {
        let size = |entry: &Entry| entry.integer()?.unsigned_abs().checked_sub(1);
        let sizes = self.entries.iter().map(size).collect::<Option<_>>();
        let has_positive = self.entries.iter().any(|entry| entry.integer() > Some(0));
        has_positive && sizes.is_some_and(|sizes| Permutation::new(sizes).is_ok())
    }

    /// Ranks the entries. A tie is named as "`what`2 stands at `places` 1 and 3".
    fn rank(self, what: &str, places: &str) -> Outcome<(Permutation, Option<Ties>)> {
        if self.entries.len() > MAX_LENGTH {
            return Err(ReadError::too_long());
        }
        if let Some((permutation, _)) = exact(self.entries) {
            return Ok((permutation, None));
        }
        let Input { text, options, .. } = self.input;
        let refuses_ties = !(options.break_ties || options.keep_ties);
        if refuses_ties && self.entries.len() > FIRST_RANKED {
            Self { entries: &self.entries[..FIRST_RANKED], ..self }.rank(what, places)?;
        }
        let (order, tied) = self.sorted();
        // The tie that a reader meets first is the one whose second entry is furthest left.
        let first_tie = tied.iter().map(|ranks| [order[ranks.start + 1], order[ranks.start]]).min();
        if let Some([second, first]) = first_tie.filter(|_| refuses_ties) {
            let entry = self.entries[second as usize];
            let [first, second] = [first, second].map(|position| grouped(position as usize + 1));
            let message =
                format!("{what}{} stands at {places} {first} and {second}", entry.name(text));
            return Err(ErrorKind::Ties.at(entry.written(text), message));
        }
        let ties = first_tie.map(|_| Ties::from_groups(order.len(), tied));
        Ok((Permutation::trusted(order).inverse(), ties))
    }

    /// The positions by rising value, the earlier of two equal ones first, and the stretches of
    /// that list whose values are equal.
    fn sorted(self) -> (Vec<u32>, Vec<Range<usize>>) {
        let value = |at: u32| self.entries[at as usize].decimal(self.input.text, self.style);
        // The low 32 bits of a key hold the position.
        let key = |position: u32| value(position).key() << 32 | u128::from(position);
        let mut keys: Vec<u128> = (0..self.entries.len() as u32).map(key).collect();
        keys.sort_unstable();
        let mut order = Vec::with_capacity(keys.len());
        let mut tied = Vec::new();
        for alike in keys.chunk_by(|a, b| a >> 32 == b >> 32) {
            if let [key] = alike {
                order.push(*key as u32);
                continue;
            }
            // These agree in their first 18 digits, so the rest decides.
            let mut alike: Vec<_> =
                alike.iter().map(|&key| (value(key as u32), key as u32)).collect();
            alike.sort_unstable_by(|a, b| a.0.cmp_tails(&b.0).then(a.1.cmp(&b.1)));
            for equal in alike.chunk_by(|a, b| a.0.cmp_tails(&b.0).is_eq()) {
                tied.extend((equal.len() > 1).then(|| order.len()..order.len() + equal.len()));
                order.extend(equal.iter().map(|(_, position)| position));
            }
        }
        (order, tied)
    }
}
