//! A text as rows of numbers, with what stood between and around them.

mod commas;
mod lines;
mod parser;
mod ranges;

use super::ErrorKind::Incomplete;
use super::entry::{BRACKET, COMMA, LINE, ROW_BREAK, SEMICOLON, Separators};
use super::{
    Entry, Input, LeftOut, Outcome, ReadError, Reading, Style, counted, grouped, is_exact,
};
use super::{Form, Slices, ranking::Numbers, words::Wrapper};
use crate::{MAX_LENGTH, Permutation};

/// Points and two-line notation take two numbers for each entry.
pub const MAX_NUMBERS: usize = 2 * MAX_LENGTH;

#[derive(Default)]
pub struct Sheet<'a> {
    pub input: Input<'a>,
    pub text: &'a str,
    /// At least one.
    pub entries: Vec<Entry>,
    pub style: Style,
    /// Everything that stands between any two entries.
    separators: Separators,
    /// The name in front of the outermost bracket.
    pub wrapper: Option<Wrapper>,
    /// The innermost bracket around the first entry.
    pub bracket: Option<u8>,
    /// Whether the second row has a name of its own, as the first has.
    pub has_named_rows: bool,
    /// Whether the lines say at which position they begin, and so make one list.
    pub is_numbered: bool,
    /// The number of entries that the text announces, and where.
    pub stated_count: Option<(usize, &'a str)>,
    /// The length that the text announces, fixed points included.
    size: Option<usize>,
    pub left_out: LeftOut<'a>,
    /// What ends a row.
    pub breaks: Separators,
    pub row_count: usize,
    /// The length of every row, if they agree.
    pub width: Option<usize>,
    /// Whether the entries, taken in turn, are `1..=n` or `0..n`.
    pub is_exact: bool,
}

impl<'a> Sheet<'a> {
    /// Finds the rows, once all entries are in.
    fn with_rows(mut self) -> Self {
        // A semicolon ends a row only if something else parts the entries within one.
        let has_other = || self.entries[1..].iter().any(|entry| !entry.is_after(SEMICOLON | LINE));
        self.breaks = match self.bracket {
            _ if self.has(ROW_BREAK) => ROW_BREAK,
            _ if self.has(BRACKET) => BRACKET,
            _ if !(self.has(SEMICOLON) && has_other()) => LINE,
            Some(_) => SEMICOLON,
            None => SEMICOLON | LINE,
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

    /// Whether the first entry stands in round brackets.
    pub fn is_round(&self) -> bool {
        self.bracket == Some(b'(')
    }

    /// Rows of one length may be a table, whose last column is the likeliest to be meant.
    pub fn offer_last_column(&self) {
        self.width.inspect(|&width| self.input.offer(Form::Column(width as u32 - 1)));
    }

    /// The text from the first of some entries to the last.
    pub fn extent(&self, entries: &[Entry]) -> &'a str {
        &self.text[entries[0].start as usize..entries[entries.len() - 1].end as usize]
    }

    /// Each entry but the first, with the text between it and the one before.
    pub fn gaps(&self) -> impl Iterator<Item = (&'a str, &Entry)> + Clone {
        self.entries.windows(2).map(|pair| (self.between(&pair[0], &pair[1]), &pair[1]))
    }

    fn between(&self, left: &Entry, right: &Entry) -> &'a str {
        // The entries of a range share one place.
        self.text.get(left.end as usize..right.start as usize).unwrap_or(" ")
    }

    /// The text between any title and the first entry, and the text after the last.
    pub fn margins(&self) -> [&'a str; 2] {
        let below = self.left_out.title.map_or(self.text, |title| self.text.after(title));
        [below.before(self.extent(&self.entries)), below.after(self.extent(&self.entries))]
    }

    pub fn numbers<'b>(&'b self, entries: &'b [Entry]) -> Numbers<'b> {
        Numbers { input: self.input, entries, style: self.style }
    }

    /// Whether some entries are in more brackets than others.
    pub fn has_uneven_depth(&self) -> bool {
        self.has(BRACKET) && self.entries.iter().any(|entry| entry.depth != self.entries[0].depth)
    }

    /// Whether the lines show that they are one wrapped list, and not rows that mean something.
    pub fn is_one_list(&self) -> bool {
        let all_go_on = || self.rows().skip(1).all(|row| row[0].is_after(COMMA | SEMICOLON));
        let is_continued = match self.width {
            Some(2) => self.bracket.is_some() && (self.has(COMMA) || all_go_on()),
            _ => self.bracket.is_some() || self.stated_count.is_some() || all_go_on(),
        };
        self.is_numbered || self.breaks == LINE && is_continued
    }

    /// Checks a reading against what the text announces, and names what it left out.
    pub fn account_for(&self, mut reading: Reading) -> Outcome {
        let mismatch = |said, found| {
            format!("the text announces {}, but has {}", counted(said, "entry"), grouped(found))
        };
        if let Some((count, piece)) =
            self.stated_count.filter(|(count, _)| *count != self.entries.len())
        {
            return Err(Incomplete.at(piece, mismatch(count, self.entries.len())));
        }
        let found = reading.permutation.len();
        let may_omit_fixed_points =
            reading.kind == "cycles" || self.is_exact && self.wrapper == Some(Wrapper::Permutation);
        match self.size.filter(|&size| size != found) {
            Some(size) if size > MAX_LENGTH => return Err(ReadError::too_long()),
            Some(size) if size > found && may_omit_fixed_points => {
                let values = reading.permutation.values().iter().copied();
                reading.permutation =
                    Permutation::trusted(values.chain(found as u32..size as u32).collect());
                reading.note(&format!("then fixed points up to {}", counted(size, "entry")));
            }
            Some(size) => return Err(Incomplete.because(mismatch(size, found))),
            None => {}
        }
        self.style.state(&mut reading);
        self.left_out.state(&mut reading);
        Ok(reading)
    }
}
