//! The entries of a text in rows, with what stood between and around them.

mod commas;
mod lines;
mod parser;

use super::error::{counted, grouped};
use super::left_out::LeftOut;
use super::numbers::{Entry, Numbers, extent, is_exact};
use super::separators::{BRACKET, COMMA, LINE, ROW_BREAK, SEMICOLON, Separators};
use super::tokens::number::Style;
use super::tokens::words::Wrapper;
use super::{ErrorKind, ReadError, Reading};
use crate::{MAX_LENGTH, Permutation};
use std::ops::Range;

/// Points and two-line notation take two numbers for each entry.
pub const MAX_NUMBERS: usize = 2 * MAX_LENGTH;

#[derive(Default)]
pub struct Sheet<'a> {
    pub text: &'a str,
    /// At least one.
    pub entries: Vec<Entry>,
    pub style: Style,
    /// Everything that stands between any two entries.
    separators: Separators,
    /// What ends a row.
    pub breaks: Separators,
    pub row_count: usize,
    /// The length of every row, if they agree.
    pub width: Option<usize>,
    /// Whether the entries, taken in turn, are `1..=n` or `0..n`.
    pub is_exact: bool,
    /// The name in front of the outermost bracket.
    pub wrapper: Option<Wrapper>,
    /// The innermost bracket around the first entry.
    pub bracket: Option<u8>,
    /// Whether the second row has a name of its own, as the first has.
    pub has_named_rows: bool,
    /// Whether the lines say at which position they begin, and so make one list.
    pub is_numbered: bool,
    /// The number of entries that the text announces, and where.
    pub stated_count: Option<(usize, Range<usize>)>,
    /// The length that the text announces, fixed points included.
    size: Option<usize>,
    pub left_out: LeftOut,
}

impl<'a> Sheet<'a> {
    /// Finds the rows, once all entries are in.
    fn with_rows(mut self) -> Self {
        // A semicolon ends a row only if something else parts the entries within one.
        let has_other_separators =
            self.entries[1..].iter().any(|entry| !entry.is_after(SEMICOLON | LINE));
        let semicolons_end_rows = self.has(SEMICOLON) && has_other_separators;
        self.breaks = match () {
            () if self.has(ROW_BREAK) => ROW_BREAK,
            () if self.has(BRACKET) => BRACKET,
            () if semicolons_end_rows && self.bracket.is_some() => SEMICOLON,
            () if semicolons_end_rows => SEMICOLON | LINE,
            () => LINE,
        };
        self.row_count = self.rows().count();
        let width = self.entries.len() / self.row_count;
        self.width = Some(width).filter(|_| self.rows().all(|row| row.len() == width));
        self.is_exact = is_exact(&self.entries);
        self
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Entry]> + Clone {
        self.entries.chunk_by(|_, next| !next.is_after(self.breaks))
    }

    pub fn has(&self, separators: Separators) -> bool {
        self.separators & separators != 0
    }

    /// Each entry but the first, with the text between it and the one before.
    pub fn betweens(&self) -> impl Iterator<Item = (&'a str, &Entry)> + Clone {
        self.entries.windows(2).map(|pair| (self.between(&pair[0], &pair[1]), &pair[1]))
    }

    /// The text between any title and the first entry, and the text after the last.
    pub fn margins(&self) -> [&'a str; 2] {
        let start = self.left_out.title.as_ref().map_or(0, |title| title.end);
        let entries = extent(&self.entries);
        [&self.text[start..entries.start], &self.text[entries.end..]]
    }

    fn between(&self, left: &Entry, right: &Entry) -> &'a str {
        // The entries of a range share one place.
        self.text.get(left.span().end..right.span().start).unwrap_or(" ")
    }

    pub fn numbers<'b>(&'b self, entries: &'b [Entry]) -> Numbers<'b> {
        Numbers { text: self.text, entries, style: self.style }
    }

    /// Whether some entries are in more brackets than others.
    pub fn has_uneven_depth(&self) -> bool {
        self.has(BRACKET) && self.entries.iter().any(|entry| entry.depth != self.entries[0].depth)
    }

    /// Whether the lines show that they are one wrapped list, and not rows that mean something.
    pub fn is_one_list(&self) -> bool {
        let goes_on = |row: &[Entry]| row[0].is_after(COMMA | SEMICOLON);
        let all_go_on = || self.rows().skip(1).all(goes_on);
        let is_continued = match self.width {
            Some(2) => self.bracket.is_some() && (self.has(COMMA) || all_go_on()),
            _ => self.bracket.is_some() || self.stated_count.is_some() || all_go_on(),
        };
        self.is_numbered || self.breaks == LINE && is_continued
    }

    /// Holds a reading to what the text announces, and adds what it left out.
    pub fn account_for(&self, mut reading: Reading) -> Result<Reading, ReadError> {
        if let Some((count, span)) =
            self.stated_count.clone().filter(|(count, _)| *count != self.entries.len())
        {
            let (said, found) = (counted(count, "entry"), grouped(self.entries.len()));
            let message = format!("this announces {said}, but the text has {found}");
            return Err(ReadError::at(span, message).of_kind(ErrorKind::Incomplete));
        }
        if let Some(size) = self.size.filter(|&size| size != reading.permutation.len()) {
            self.add_fixed_points(&mut reading, size)?;
        }
        self.style.note().into_iter().for_each(|note| reading.note(note));
        self.left_out.state(self.text, &mut reading);
        Ok(reading)
    }

    fn add_fixed_points(&self, reading: &mut Reading, size: usize) -> Result<(), ReadError> {
        let found = reading.permutation.len();
        let omits_fixed =
            reading.kind == "cycles" || self.is_exact && self.wrapper == Some(Wrapper::Permutation);
        if size > MAX_LENGTH {
            return Err(ReadError::too_long());
        }
        if size < found || !omits_fixed {
            let message = format!(
                "the text announces {}, but has {}",
                counted(size, "entry"),
                grouped(found)
            );
            return Err(ReadError::new(message).of_kind(ErrorKind::Incomplete));
        }
        let values = reading.permutation.values().iter().copied().chain(found as u32..size as u32);
        reading.permutation = Permutation::trusted(values.collect());
        reading.note(&format!("then fixed points up to {}", counted(size, "entry")));
        Ok(())
    }
}
