//! Finding a table: its delimiter, its header, and where its rows begin.
//!
//! Everything below the header is a row, sound or not, so a damaged row is refused instead of
//! passing for a title.

use super::records::Record;
use super::sample::{Sample, is_series};
use crate::notation::Form;
use crate::notation::characters::{clipped, lines};
use crate::notation::left_out::{LeftOut, MAX_TITLES};
use crate::notation::tokens::titles::is_balanced;
use std::ops::Range;

/// The layout is told from at most so many bytes, however long the lines are.
const SAMPLE_BYTES: usize = 1 << 18;

pub struct Table<'a> {
    pub text: &'a str,
    pub delimiter: char,
    /// Where the rows begin.
    pub start: usize,
    pub width: usize,
    /// The name of each column, if there is a header. A data frame's index has an empty one.
    pub header: Vec<&'a str>,
    /// Whether some column holds text or dates, which no list could.
    pub has_labels: bool,
    pub left_out: LeftOut,
    /// The header, if it could be a damaged row.
    pub doubtful_header: Option<Range<usize>>,
}

impl<'a> Table<'a> {
    pub fn find(text: &'a str, form: Form) -> Option<Self> {
        let head = clipped(text, SAMPLE_BYTES);
        let head = if head.len() < text.len() { &head[..head.rfind(['\n', '\r'])?] } else { head };
        lines(head, 0).nth(1)?;
        // Where commas may be inside the numbers, they are the last resort.
        let last = if matches!(form, Form::DecimalCommas | Form::Thousands) {
            [' ', ',']
        } else {
            [',', ' ']
        };
        let delimiters = ['\t', ';', '|', last[0], last[1]];
        let mut tables =
            delimiters.iter().filter_map(|&delimiter| Sample::of(text, head, delimiter)?.table());
        // The first delimiter that finds a header wins, and else the first that finds a table.
        let first = tables.next()?;
        if first.header.is_empty() {
            tables.find(|table| !table.header.is_empty()).or(Some(first))
        } else {
            Some(first)
        }
    }
}

impl<'a> Sample<'a> {
    /// The table under this delimiter, if the lines make one.
    fn table(&self) -> Option<Table<'a>> {
        let rows = &self.records;
        let is_sound = |at: usize| rows.get(at).is_some_and(|row| self.is_sound(row));
        // Two sound rows in a row are surely data. One alone may be a title with a number in it.
        let sound = (0..rows.len())
            .find(|&at| is_sound(at) && is_sound(at + 1))
            .or((0..rows.len()).find(|&at| is_sound(at)));
        let default_header = (0..rows.len().min(MAX_TITLES)).find(|&at| self.is_default_header(at));
        let header = default_header.or_else(|| self.header(sound.unwrap_or(rows.len())));
        let start = match header {
            Some(at) => (at + 1..rows.len()).find(|&below| !self.is_subheader(&rows[below]))?,
            None => rows.iter().position(|row| self.is_row(row))?,
        };
        if is_code(&rows[start])
            || self.delimiter == ' ' && rows[start].field(0).ends_with([',', ';'])
        {
            return None;
        }
        let mut names = header.and_then(|at| self.names(at)).unwrap_or_default();
        if names.is_empty() && self.delimiter == ' ' && is_series(self.text) {
            names = vec![""; self.width];
        }
        Some(Table {
            text: self.text,
            delimiter: self.delimiter,
            start: rows[start].span.start,
            width: if names.is_empty() { self.width } else { names.len() },
            header: names,
            has_labels: self.has_labels,
            left_out: self.left_out(start, header)?,
            doubtful_header: header
                .filter(|&at| default_header.is_none() && self.may_be_row(at))
                .map(|at| rows[at].span.clone()),
        })
    }
}

/// Whether a first row is rather a line of a program.
fn is_code(row: &Record) -> bool {
    let is_code =
        |field: &str| field.starts_with(['[', '{', '%']) || field.ends_with([':', '=', '[', '(']);
    row.texts().any(is_code) || !is_balanced(row.field(0))
}
