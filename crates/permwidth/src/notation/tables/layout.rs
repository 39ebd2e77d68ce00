//! Finding a table: its delimiter, its header, and where its rows begin.
//!
//! The first lines show which columns hold *values*: numbers or dates. A row is *sound* if it has
//! a value in each of them. Everything below the header is a row, sound or not, so a damaged row
//! is refused instead of passing for a title.

mod header;
mod titles;

use super::records::{Cell, MAX_COLUMNS, Record, records};
use crate::notation::Form;
use crate::notation::decoding::{clipped, line_breaks, lines};
use crate::notation::left_out::{LeftOut, MAX_TITLES};
use crate::notation::tokens::decoration::{Mark, whole_line_mark};
use crate::notation::tokens::titles::{is_balanced, is_title};
use std::ops::Range;

/// The layout is told from at most so many lines and bytes.
const SAMPLE_LINES: usize = 200;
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
        let first = tables.next()?;
        if first.header.is_empty() {
            tables.find(|table| !table.header.is_empty()).or(Some(first))
        } else {
            Some(first)
        }
    }
}

/// The first records under one delimiter.
struct Sample<'a> {
    text: &'a str,
    delimiter: char,
    records: Vec<Record<'a>>,
    /// The commonest number of fields in a row.
    width: usize,
    value_columns: Vec<usize>,
    has_labels: bool,
}

impl<'a> Sample<'a> {
    fn of(text: &'a str, head: &'a str, delimiter: char) -> Option<Self> {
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
        let (mut value_columns, mut has_labels) = (Vec::new(), false);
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

    fn table(&self) -> Option<Table<'a>> {
        let rows = &self.records;
        let is_sound = |at: usize| rows.get(at).is_some_and(|row| self.is_sound(row));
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

    fn values(&self, record: &Record) -> usize {
        self.value_columns
            .iter()
            .filter(|&&column| Cell::of(record.field(column)).is_value())
            .count()
    }

    fn is_sound(&self, record: &Record) -> bool {
        self.is_row(record) && self.values(record) == self.value_columns.len()
    }

    /// Whether it is a row, perhaps a damaged one. Between spaces, a title may hold a number too.
    fn is_row(&self, record: &Record) -> bool {
        let is_prose = || {
            self.delimiter == ' '
                && record.fields.len() != self.width
                && is_title(self.text, record.span.clone())
        };
        record.mark.is_none() && self.values(record) > 0 && !is_prose()
    }

    /// Whether an empty line follows a record, and so parts it from the table.
    fn is_set_apart(&self, at: usize) -> bool {
        self.records.get(at + 1).is_some_and(|next| are_apart(self.text, &self.records[at], next))
    }

    /// The records directly above one.
    fn above(&self, at: usize) -> impl Iterator<Item = usize> {
        (0..at).rev().take_while(|&above| !self.is_set_apart(above))
    }
}

/// Whether a first row is rather a line of a program.
fn is_code(row: &Record) -> bool {
    let is_code =
        |field: &str| field.starts_with(['[', '{', '%']) || field.ends_with([':', '=', '[', '(']);
    row.texts().any(is_code) || !is_balanced(row.field(0))
}

fn are_apart(text: &str, upper: &Record, lower: &Record) -> bool {
    line_breaks(&text[upper.span.end..lower.span.start]) > 1
}

/// Whether the text ends as a pandas series does, perhaps before a prompt.
fn is_series(text: &str) -> bool {
    let end = text.trim_end();
    let tail = (end.len().saturating_sub(1_000)..end.len())
        .find_map(|start| end.get(start..))
        .unwrap_or_default();
    tail.rsplit('\n').take(2).any(|line| whole_line_mark(line.trim()) == Some(Mark::Series))
}
