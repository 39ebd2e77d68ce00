//! One number of a text, and what stands before it.

use super::tokens::{Decimal, Style};
use super::{Slices, fold, quoted};
use crate::Permutation;

/// What can stand between two entries: a set of the following, a bit each.
pub type Separators = u8;

/// Spaces at most.
pub const NOTHING: Separators = 0;
pub const LINE: Separators = 1;
pub const SEMICOLON: Separators = 2;
/// LaTeX's `\\`.
pub const ROW_BREAK: Separators = 4;
pub const BRACKET: Separators = 8;
pub const ARROW: Separators = 16;
pub const COMMA: Separators = 32;
/// Bold or colour begins or ends.
pub const MARKUP: Separators = 64;

/// Only the ten entries below 10 can be digits of a longer word, so cutting words into digits adds
/// no more entries than that.
pub const MAX_HIDDEN: usize = 10;

/// A longer number is cut short in a message.
const LONGEST_NAMED: usize = 40;

/// It holds offsets and not a slice, so that ten million fit in 16 bytes each.
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    pub start: u32,
    pub end: u32,
    integer: i32,
    is_integer: bool,
    /// What stands between it and the entry before.
    pub before: Separators,
    /// How many brackets are open around it.
    pub depth: u8,
}

impl Entry {
    pub fn new(text: &str, written: &str, integer: Option<i32>) -> Self {
        let start = text.offset(written) as u32;
        let (is_integer, integer) = (integer.is_some(), integer.unwrap_or(0));
        Self { start, end: start + written.len() as u32, integer, is_integer, ..Self::default() }
    }

    /// Whether any of `separators` stands between it and the entry before.
    pub fn is_after(&self, separators: Separators) -> bool {
        self.before & separators != 0
    }

    pub fn written<'a>(&self, text: &'a str) -> &'a str {
        &text[self.start as usize..self.end as usize]
    }

    /// The bytes that it takes in the text.
    pub fn length(&self) -> u32 {
        self.end - self.start
    }

    /// The value, if it is whole and has at most nine digits.
    pub fn integer(&self) -> Option<i32> {
        self.is_integer.then_some(self.integer)
    }

    pub fn decimal(&self, text: &str, style: Style) -> Decimal {
        let written = || Decimal::scan(self.written(text), style).unwrap_or_default().0;
        self.integer().map_or_else(written, Decimal::from_integer)
    }

    /// Each digit as an entry, if the number is nothing but digits.
    pub fn digits(&self, text: &str) -> Option<Vec<Self>> {
        let digits = self.written(text).trim_end_matches('.').split_inclusive(|_| true);
        let digit = |(at, digit): (usize, &str)| {
            let value = fold(digit.chars().next()?).to_digit(10)? as i32;
            let before = if at == 0 { self.before } else { NOTHING };
            Some(Self { before, ..Self::new(text, digit, Some(value)) })
        };
        digits.enumerate().map(digit).collect()
    }

    /// The number as a message names it.
    pub fn name(&self, text: &str) -> String {
        match (self.integer(), self.written(text)) {
            (Some(integer), _) => integer.to_string(),
            (None, written) if written.len() <= LONGEST_NAMED => written.into(),
            (None, written) => quoted(written),
        }
    }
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
pub fn counts_up<'a>(entries: impl IntoIterator<Item = &'a Entry> + Clone) -> bool {
    let from =
        |base: i32| (base..).zip(entries.clone()).all(|(at, entry)| entry.integer() == Some(at));
    from(0) || from(1)
}
