//! The first lines of a table, from which its layout is told.
//!
//! They show which columns hold *values*: numbers or dates. A row is *sound* if it has a value in
//! each of them.

use super::records::{Cell, MAX_COLUMNS, Record};
use crate::notation::tokens::{Mark, is_title, whole_line_mark};
use crate::notation::{Slices, line_breaks, lines};

/// Enough to get past the titles, and to see what most cells of a column are.
const SAMPLE_LINES: usize = 200;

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
    pub fn of(text: &'a str, mut head: &'a str, delimiter: char) -> Option<Self> {
        head.contains(delimiter).then_some(())?;
        let records = std::iter::from_fn(|| Record::next(&mut head, delimiter));
        let mut records: Vec<_> = records.take(SAMPLE_LINES).collect();
        // Spaces cut a title into fields too. An empty line below it, and none further, gives it away.
        if let [first, second, third, ..] = &mut records[..]
            && delimiter == ' '
            && are_apart(text, first, second)
            && !are_apart(text, second, third)
            && is_title(first.line)
        {
            first.mark = Some(Mark::Comment);
        }
        let has_values = |record: &&Record| {
            record.mark.is_none() && record.fields.iter().any(|field| Cell::of(field).is_value())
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
            let mut fields = rows.iter().map(|row| row.field(column)).filter(|own| !own.is_empty());
            let cells: Vec<_> = fields.clone().map(Cell::of).collect();
            let values = cells.iter().filter(|cell| cell.is_value()).count();
            if values > 0 && 2 * values >= cells.len() {
                value_columns.push(column);
                has_labels |= cells.contains(&Cell::Date);
            } else {
                has_labels |=
                    count(width) > 1 && fields.any(|own| own.contains(char::is_alphanumeric));
            }
        }
        Some(Self { text, delimiter, records, width, value_columns, has_labels })
    }

    /// How many of the columns of values have one in this record.
    pub fn values(&self, record: &Record) -> usize {
        let cells = self.value_columns.iter().map(|&column| Cell::of(record.field(column)));
        cells.filter(|cell| cell.is_value()).count()
    }

    pub fn is_sound(&self, record: &Record) -> bool {
        self.is_row(record) && self.values(record) == self.value_columns.len()
    }

    /// Whether it is a row, perhaps a damaged one. Between spaces, a title may hold a number too.
    pub fn is_row(&self, record: &Record) -> bool {
        let is_prose =
            || self.delimiter == ' ' && record.fields.len() != self.width && is_title(record.line);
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
    line_breaks(text.after(upper.line).before(lower.line)) > 1
}

/// Whether the text ends as a pandas series does, perhaps before a prompt.
pub fn is_series(text: &str) -> bool {
    lines(text).rev().take(2).any(|line| whole_line_mark(line.trim()) == Some(Mark::Series))
}
