//! One-line notation: separated numbers, or digits run together.

use super::characters::fold;
use super::error::counted;
use super::number::Style;
use super::parser::MAX_NUMBERS;
use super::rank::as_they_stand;
use super::sheet::{Entry, Sheet, between, exact_base, extent};
use super::{Form, ReadError, Reader, Reading, preamble};
use crate::{MAX_LENGTH, Permutation};

pub(super) const TIES_BROKEN: &str = "ties broken by position";

pub(super) fn one_line(permutation: Permutation, base: u32) -> Reading {
    let entries = counted(permutation.len(), "entry");
    let prefix = if base == 0 { "0-based " } else { "" };
    let kind = if base == 0 { "one-line-from-0" } else { "one-line" };
    Reading::new(kind, permutation, format!("{prefix}one-line, {entries}"))
}

impl Reader<'_> {
    /// The entries as they stand if they are `1..=n` or `0..n`, and ranked otherwise.
    pub(super) fn values(&self, entries: &[Entry], style: Style) -> Result<Reading, ReadError> {
        if let Some((permutation, base)) = as_they_stand(entries) {
            return Ok(one_line(permutation, base));
        }
        let ranks = self.rank(entries, style, ["", "positions"])?;
        let description = if ranks.ties.is_some() {
            format!("ranked {}, {TIES_BROKEN}", counted(entries.len(), "number"))
        } else {
            format!("ranked {}", counted(entries.len(), "distinct number"))
        };
        Ok(Reading { ties: ranks.ties, ..Reading::new("ranked", ranks.permutation, description) })
    }

    pub(super) fn one_line(&mut self, sheet: &Sheet) -> Result<Reading, ReadError> {
        let entries = &sheet.entries;
        let digits = (entries.len() < 10).then(|| digits(self.text, entries)).flatten();
        match digits {
            Some(digits) if entries.len() == 1 && sheet.stated_count.is_none() => {
                self.digits(&digits)
            }
            Some(digits) if exact_base(&digits).is_some() => {
                self.doubts.push(Form::Digits);
                self.values(entries, sheet.style)
            }
            _ => self.values(entries, sheet.style),
        }
    }

    pub(super) fn digits(&self, digits: &[Entry]) -> Result<Reading, ReadError> {
        let reading = self.values(digits, Style::Plain).map_err(|mut error| {
            if digits.len() >= 10 {
                error.message =
                    "entries above 9 need separators, as in 9 10 11 or 9(10)(11)".into();
                (error.span, error.offers) = (Some(extent(digits)), Vec::new());
            }
            error
        })?;
        Ok(Reading { description: reading.description.replace("number", "digit"), ..reading })
    }

    /// `2(10)413…`, or a spaced list in which some entries are set off by brackets or markup.
    pub(super) fn with_bracketed_tens(&self, sheet: &Sheet) -> Result<Reading, ReadError> {
        if exact_base(&sheet.entries).is_some() {
            return self.values(&sheet.entries, sheet.style);
        }
        let outside = sheet.entries.iter().map(|entry| entry.depth).min().unwrap_or(0);
        let split = |entry: &Entry| match entry.integer() {
            Some(10..) if entry.depth > outside => Some(vec![*entry]),
            _ => digits(self.text, &[*entry]),
        };
        let is_tight = |pair: &[Entry]| {
            pair[0].depth != pair[1].depth || {
                let gap = between(self.text, &pair[0], &pair[1]);
                gap.contains([')', '}', ']'])
            }
        };
        let mut entries = Vec::new();
        for entry in sheet.entries.iter().take(MAX_LENGTH) {
            entries.extend(split(entry).unwrap_or(vec![*entry]));
            if entries.len() > sheet.entries.len() + 10 {
                break;
            }
        }
        if sheet.entries.windows(2).all(is_tight) && exact_base(&entries).is_some() {
            return self.values(&entries, sheet.style);
        }
        let inner = sheet.entries.iter().find(|entry| entry.depth > outside);
        let message = "this number is in brackets of its own, and the entries are not 1 to n";
        Err(ReadError { span: inner.map(Entry::span), ..ReadError::new(message) })
    }
}

/// Each digit as an entry, if the entries are nothing but digits.
pub(super) fn digits(text: &str, entries: &[Entry]) -> Option<Vec<Entry>> {
    let mut digits = Vec::new();
    for entry in entries {
        let start = entry.span().start;
        // A range leaves several entries at one place.
        (digits.last().is_none_or(|last: &Entry| last.span().end <= start)).then_some(())?;
        for (at, c) in text[entry.span()].trim_end_matches('.').char_indices() {
            let mut digit = Entry::new(
                start + at..start + at + c.len_utf8(),
                Some(fold(c).to_digit(10)? as i32),
            );
            digit.gap = if at == 0 { entry.gap } else { 0 };
            digits.push(digit);
        }
        (digits.len() <= MAX_NUMBERS).then_some(())?;
    }
    Some(digits)
}

/// If the text was refused for a word like `2A4137B5968` or `1-3-2`, that word's entries. They
/// must be `1..=n` or `0..n`, and the only entries, so that a typo or a date is not taken for them.
pub(super) fn ungluing(text: &str, error: &ReadError) -> Option<Sheet> {
    let span = error.span.clone()?;
    let word = text[span.clone()].trim_end_matches('.');
    let entry = |at: usize, piece: &str, value: u32| {
        Entry::new(span.start + at..span.start + at + piece.len(), i32::try_from(value).ok())
    };
    let mark = word.chars().find(|&c| matches!(fold(c), '-' | '.'));
    let entries: Option<Vec<Entry>> = match mark {
        Some(mark) => {
            word.split(mark).map(|piece| Some(entry(0, word, piece.parse().ok()?))).collect()
        }
        None => word.char_indices().map(|(at, c)| Some(entry(at, " ", c.to_digit(36)?))).collect(),
    };
    let entries = entries.filter(|entries| entries.len() > 1 && exact_base(entries).is_some())?;
    let with_one_entry = format!("{}1{}", &text[..span.start], &text[span.end..]);
    let around = preamble::parse(&with_one_entry, Style::Plain).ok()?;
    (around.entries.len() == 1).then(|| Sheet { entries, ..Sheet::default() })
}
