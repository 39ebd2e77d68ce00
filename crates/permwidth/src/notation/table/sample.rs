//! The first lines of a table, from which its layout is told.
//!
//! They show which columns hold *values*: numbers or dates. A row is *sound* if it has a value in
//! each of them.

use super::records::{Cell, MAX_COLUMNS, Record, records};
use crate::notation::characters::line_breaks;
use crate::notation::tokens::decoration::{Mark, whole_line_mark};
use crate::notation::tokens::titles::is_title;

/// Enough to get past the titles, and to see what most cells of a column are.
const SAMPLE_LINES: usize = 200;
/// The footer of a pandas series and a prompt fit in so many bytes.
const FOOTER_BYTES: usize = 1_000;

/// The first records under one delimiter.
pub struct Sample<'a> {
    pub text: &'a str,
    pub delimiter: char,
    pub records: Vec<Record<'a>>,
    /// The commonest number of fields in a row.
    pub width: usize,
    pub value_columns: Vec<usize>,
    pub has_labels: bool,
}

impl<'a> Sample<'a> {
    pub fn of(text: &'a str, head: &'a str, delimiter: char) -> Option<Self> {
        head.contains(delimiter).then_some(())?;
        let mut records: Vec<_> = records(head, 0, delimiter).take(SAMPLE_LINES).collect();
        // Spaces cut a title into fields too. An empty line below it, and none further, gives it away.
        if let [first, second, third, ..] = &mut records[..]
            && delimiter == ' '
            && are_apart(text, first, second)
            && !are_apart(text, second, third)
            && is_title(text, first.span.clone())
        {
            first.mark = Some(Mark::Comment);
        }
        let has_values = |record: &&Record| {
            record.mark.is_none() && record.texts().any(|field| Cell::of(field).is_value())
        };
        let rows: Vec<&Record> = records.iter().filter(has_values).collect();
        let count = |width: usize| rows.iter().filter(|row| row.fields.len() == width).count();
        let width =
            rows.iter().map(|row| row.fields.len()).max_by_key(|&width| (count(width), width))?;
        let has_two_rows =
            count(width) > 1 || is_series(text) || delimiter != ' ' && rows.len() > 1;
        ((2..=MAX_COLUMNS).contains(&width) && has_two_rows).then_some(())?;
        let mut value_columns = Vec::new();
        let mut has_labels = false;
        for column in 0..width {
            let cells: Vec<_> = rows
                .iter()
                .map(|row| Cell::of(row.field(column)))
                .filter(|&cell| cell != Cell::Empty)
                .collect();
            let values = cells.iter().filter(|cell| cell.is_value()).count();
            if values > 0 && 2 * values >= cells.len() {
                value_columns.push(column);
                has_labels |= cells.contains(&Cell::Date);
            } else {
                has_labels |= count(width) > 1
                    && rows.iter().any(|row| row.field(column).contains(char::is_alphanumeric));
            }
        }
        Some(Self { text, delimiter, records, width, value_columns, has_labels })
    }

    pub fn values(&self, record: &Record) -> usize {
        self.value_columns
            .iter()
            .filter(|&&column| Cell::of(record.field(column)).is_value())
            .count()
    }

    pub fn is_sound(&self, record: &Record) -> bool {
        self.is_row(record) && self.values(record) == self.value_columns.len()
    }

    /// Whether it is a row, perhaps a damaged one. Between spaces, a title may hold a number too.
    pub fn is_row(&self, record: &Record) -> bool {
        let is_prose = || {
            self.delimiter == ' '
                && record.fields.len() != self.width
                && is_title(self.text, record.span.clone())
        };
        record.mark.is_none() && self.values(record) > 0 && !is_prose()
    }

    /// Whether an empty line follows a record, and so parts it from the table.
    pub fn is_set_apart(&self, at: usize) -> bool {
        self.records.get(at + 1).is_some_and(|next| are_apart(self.text, &self.records[at], next))
    }

    /// The records directly above one.
    pub fn above(&self, at: usize) -> impl Iterator<Item = usize> {
        (0..at).rev().take_while(|&above| !self.is_set_apart(above))
    }
}

fn are_apart(text: &str, upper: &Record, lower: &Record) -> bool {
    line_breaks(&text[upper.span.end..lower.span.start]) > 1
}

/// Whether the text ends as a pandas series does, perhaps before a prompt.
pub fn is_series(text: &str) -> bool {
    let end = text.trim_end();
    let tail = (end.len().saturating_sub(FOOTER_BYTES)..end.len())
        .find_map(|start| end.get(start..))
        .unwrap_or_default();
    tail.rsplit('\n').take(2).any(|line| whole_line_mark(line.trim()) == Some(Mark::Series))
}
