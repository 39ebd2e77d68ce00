//! The numbers of a text, and the permutation that their exact order makes.

use super::characters::fold;
use super::error::{counted, grouped};
use super::separators::{NOTHING, Separators};
use super::tokens::number::{Decimal, Style};
use super::{ErrorKind, Offer, Options, ReadError, Reading, quoted};
use crate::{MAX_LENGTH, Permutation, Ties};
use std::ops::Range;

/// A longer number is cut short in a message.
const LONGEST_NAMED: usize = 40;

/// One number of the text, in 16 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    start: u32,
    end: u32,
    integer: i32,
    is_integer: bool,
    /// What stands between it and the entry before.
    pub before: Separators,
    /// How many brackets are open around it.
    pub depth: u8,
}

impl Entry {
    pub fn new(span: Range<usize>, integer: Option<i32>) -> Self {
        Self {
            start: span.start as u32,
            end: span.end as u32,
            integer: integer.unwrap_or(0),
            is_integer: integer.is_some(),
            before: NOTHING,
            depth: 0,
        }
    }

    /// Whether any of `separators` stands between it and the entry before.
    #[inline]
    pub fn is_after(&self, separators: Separators) -> bool {
        self.before & separators != 0
    }

    pub fn span(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The value, if it is whole and has at most nine digits.
    pub fn integer(&self) -> Option<i32> {
        self.is_integer.then_some(self.integer)
    }

    pub fn decimal(&self, text: &str, style: Style) -> Decimal {
        let written = || Decimal::scan(&text[self.span()], style).unwrap_or_default().0;
        self.integer().map_or_else(written, Decimal::from_integer)
    }

    /// Each digit as an entry, if the number is nothing but digits.
    pub fn digits(&self, text: &str) -> Option<Vec<Self>> {
        let digit = |(at, c): (usize, char)| {
            let start = self.span().start + at;
            let digit = Self::new(start..start + c.len_utf8(), Some(fold(c).to_digit(10)? as i32));
            Some(Self { before: if at == 0 { self.before } else { NOTHING }, ..digit })
        };
        text[self.span()].trim_end_matches('.').char_indices().map(digit).collect()
    }

    /// The number as a message names it.
    pub fn name(&self, text: &str) -> String {
        match self.integer() {
            Some(integer) => integer.to_string(),
            None if self.span().len() <= LONGEST_NAMED => text[self.span()].to_owned(),
            None => quoted(&text[self.span()]),
        }
    }
}

/// The text from the first of some entries to the last.
pub fn extent(entries: &[Entry]) -> Range<usize> {
    entries[0].span().start..entries[entries.len() - 1].span().end
}

/// The permutation and its base, if the entries are *exact*: `0..n` or `1..=n` in some order.
pub fn exact(entries: &[Entry]) -> Option<(Permutation, u32)> {
    let base = u32::from(entries.iter().all(|entry| entry.integer() != Some(0)));
    let value = |entry: &Entry| u32::try_from(entry.integer()?).ok().map(|value| value - base);
    let values = entries.iter().map(value).collect::<Option<_>>()?;
    Some((Permutation::new(values).ok()?, base))
}

pub fn is_exact(entries: &[Entry]) -> bool {
    exact(entries).is_some()
}

/// Whether the entries count up from 0 or from 1.
pub fn counts_up(entries: &[Entry]) -> bool {
    let from = |base: i32| (base..).zip(entries).all(|(at, entry)| entry.integer() == Some(at));
    from(0) || from(1)
}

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
    pub text: &'a str,
    pub entries: &'a [Entry],
    pub style: Style,
}

impl Numbers<'_> {
    /// The entries as they stand if they are exact, and ranked otherwise.
    pub fn in_turn(self, options: Options) -> Result<Reading, ReadError> {
        if let Some((permutation, base)) = exact(self.entries) {
            return Ok(as_written(permutation, base));
        }
        let (permutation, ties) = self.rank(options, ["", "positions"])?;
        let noun = if ties.is_some() { "number" } else { "distinct number" };
        let description = format!("ranked {}", counted(permutation.len(), noun));
        let mut reading =
            with_ties(Reading::new("ranked", permutation, description), ties, options);
        self.check_percentages(&mut reading);
        Ok(reading)
    }

    /// The pattern of the points whose x are these numbers, taken from left to right.
    pub fn against(
        self,
        ys: Self,
        options: Options,
        description: String,
    ) -> Result<Reading, ReadError> {
        // Equal x cannot be kept: only values have ties.
        let (x_ranks, x_ties) =
            self.rank(options.with_ties_kept(false), ["x = ", "points"]).map_err(|error| {
                ReadError { offers: error.offer.iter().cloned().collect(), ..error }
            })?;
        let from_left = x_ranks.inverse();
        let rows = from_left.values().iter().map(|&row| row as usize);
        let (permutation, ties) = if options.keep_ties {
            // Ranked from the left, so that kept ties rise with the position as they do in a list.
            let entries: Vec<Entry> = rows.map(|row| ys.entries[row]).collect();
            Numbers { entries: &entries, ..ys }.rank(options, ["y = ", "points"])?
        } else {
            let (ranks, ties) = ys.rank(options, ["y = ", "points"])?;
            (Permutation::trusted(rows.map(|row| ranks.values()[row]).collect()), ties)
        };
        let mut reading =
            with_ties(Reading::new("points", permutation, description), ties, options);
        [self, ys].iter().for_each(|numbers| numbers.check_percentages(&mut reading));
        if x_ties.is_some() {
            reading.doubt("some points have the same x; the earlier was put further left");
        }
        Ok(reading)
    }

    /// A % sign on some numbers only could be a slip, or the start of a comment.
    fn check_percentages(self, reading: &mut Reading) {
        let count =
            self.entries.iter().filter(|entry| self.text[entry.span()].ends_with('%')).count();
        if (1..self.entries.len()).contains(&count) {
            reading.doubt("only some numbers have a % sign, and those were taken as hundredths");
        }
    }

    /// Ranks the entries. A tie is named as "`what`2 stands at `places` 1 and 3".
    fn rank(
        self,
        options: Options,
        [what, places]: [&str; 2],
    ) -> Result<(Permutation, Option<Ties>), ReadError> {
        if self.entries.len() > MAX_LENGTH {
            return Err(ReadError::too_long());
        }
        if let Some((permutation, _)) = exact(self.entries) {
            return Ok((permutation, None));
        }
        let (order, tied) = self.sorted();
        // The tie that a reader meets first is the one whose second entry is furthest left.
        let first_tie = tied.iter().map(|ranks| [order[ranks.start + 1], order[ranks.start]]).min();
        if let Some([second, first]) =
            first_tie.filter(|_| !options.break_ties && !options.keep_ties)
        {
            let entry = self.entries[second as usize];
            let [first, second] = [first, second].map(|position| grouped(position as usize + 1));
            let message =
                format!("{what}{} stands at {places} {first} and {second}", entry.name(self.text));
            let offers = vec![Offer::breaking_ties(options), Offer::keeping_ties(options)];
            return Err(ReadError::at(entry.span(), message)
                .of_kind(ErrorKind::Ties)
                .offering(offers));
        }
        let ties = first_tie.map(|_| Ties::from_groups(order.len(), tied));
        Ok((Permutation::trusted(order).inverse(), ties))
    }

    /// The positions by rising value, the earlier of two equal ones first, and the stretches of
    /// that list whose values are equal.
    fn sorted(self) -> (Vec<u32>, Vec<Range<usize>>) {
        let value = |position: u32| self.entries[position as usize].decimal(self.text, self.style);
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

fn with_ties(mut reading: Reading, ties: Option<Ties>, options: Options) -> Reading {
    if ties.is_some() {
        reading.note(if options.keep_ties { "ties kept" } else { "ties broken by position" });
    }
    Reading { ties, ..reading }
}
