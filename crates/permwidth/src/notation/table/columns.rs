//! The rows of a table, checked, and what each of its columns holds.

use super::Table;
use super::records::{Cell, Record, records};
use crate::MAX_LENGTH;
use crate::notation::characters::{clipped, has_digit};
use crate::notation::error::{counted, grouped};
use crate::notation::left_out::LeftOut;
use crate::notation::numbers::Entry;
use crate::notation::tokens::decoration::Mark;
use crate::notation::tokens::number::{Decimal, Style};
use crate::notation::tokens::{MAX_TOKEN, words};
use crate::notation::{ReadError, quoted};

/// Tallies of a column's cells.
#[derive(Clone, Default)]
pub struct Column {
    pub index: usize,
    pub filled: usize,
    numbers: usize,
    dates: usize,
    pub missing: usize,
    /// Text that begins like a number, as `20 kg` does.
    near_numbers: usize,
    /// How many of the numbers each style fits.
    pub styles: [usize; 3],
    /// Whether any number has a point or a comma.
    pub has_marks: bool,
    /// How many cells hold the number of their row, counted from 0 and from 1.
    row_numbers: [usize; 2],
}

impl Column {
    /// A few damaged cells do not change what a column is. They are refused when it is read.
    pub fn holds_numbers(&self) -> bool {
        self.numbers > 0 && 2 * (self.numbers + self.missing) >= self.filled
    }

    pub fn holds_dates(&self) -> bool {
        2 * self.dates > self.filled
    }

    /// Whether it passes for text, but may be meant as numbers.
    pub fn is_nearly_numbers(&self) -> bool {
        !self.holds_numbers()
            && !self.holds_dates()
            && (self.numbers > 0 || 2 * self.near_numbers > self.filled)
    }

    pub fn only_counts(&self, rows: usize) -> bool {
        self.row_numbers.contains(&rows)
    }

    fn tally(&mut self, row: usize, field: &str) {
        match Cell::of(field) {
            Cell::Empty => return,
            Cell::Number(styles) => {
                self.numbers += 1;
                self.has_marks |= field.contains(['.', ',']);
                self.styles
                    .iter_mut()
                    .zip(styles)
                    .for_each(|(count, fits)| *count += usize::from(fits));
                let base = field.parse::<usize>().ok().and_then(|number| number.checked_sub(row));
                if let Some(count) = base.and_then(|base| self.row_numbers.get_mut(base)) {
                    *count += 1;
                }
            }
            Cell::Date => self.dates += 1,
            Cell::Missing => self.missing += 1,
            Cell::Text => {
                self.near_numbers += usize::from(
                    field.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_numeric),
                )
            }
        }
        self.filled += 1;
    }
}

/// What one pass over the rows found.
pub struct Survey {
    pub rows: usize,
    pub columns: Vec<Column>,
    pub left_out: LeftOut,
    /// The first doubt about a row.
    pub doubt: Option<String>,
}

impl<'a> Table<'a> {
    /// A line that begins like a comment is a row all the same if it has a row's fields.
    fn is_comment(&self, record: &Record) -> bool {
        let has_fields =
            record.width() > 1 && record.width() <= self.width && has_digit(record.line());
        let has_values = || {
            self.delimiter != ' '
                || record.width() == self.width && Cell::of(record.field(self.width - 1)).is_value()
        };
        record.mark == Some(Mark::Comment)
            && !(has_fields && has_values())
            && !words::is_missing(record.field(0))
    }

    pub fn rows(&self) -> impl Iterator<Item = Record<'a>> {
        records(self.text, self.start, self.delimiter)
            .filter(|record| !self.is_comment(record) && !is_bare_prompt(record))
    }

    pub fn survey(&self) -> Result<Survey, ReadError> {
        let columns = (0..self.width).map(|index| Column { index, ..Column::default() }).collect();
        let mut survey = Survey { rows: 0, columns, left_out: self.left_out.clone(), doubt: None };
        for record in
            records(self.text, self.start, self.delimiter).filter(|record| !is_bare_prompt(record))
        {
            if self.is_comment(&record) {
                survey.left_out.add_comment(self.text, record.span, true)?;
                continue;
            }
            self.check(&record, survey.rows)?;
            survey.doubt = survey.doubt.or_else(|| self.doubt_about(&record, survey.rows));
            for (column, field) in survey.columns.iter_mut().zip(record.texts()) {
                column.tally(survey.rows, field);
            }
            survey.rows += 1;
        }
        Ok(survey)
    }

    fn check(&self, record: &Record, rows: usize) -> Result<(), ReadError> {
        let span = record.span.clone();
        let head = record.texts().find(|field| !field.is_empty()).unwrap_or_default();
        if record.mark == Some(Mark::Shortened) || matches!(head, ".." | "..." | "…" | "⋮") {
            Err(ReadError::shortened(span))
        } else if rows == MAX_LENGTH {
            Err(ReadError::too_long())
        } else if head.starts_with(char::is_alphabetic)
            && head.split([' ', ':']).any(words::is_summary)
        {
            Err(ReadError::at(span, "this row sums up the others; leave it out"))
        } else if record.width() > self.width
            || self.delimiter == ' ' && record.width() < self.width
        {
            let (here, above) = (counted(record.width(), "field"), grouped(self.width));
            Err(ReadError::at(span, format!("this row has {here}, but the table has {above}")))
        } else {
            Ok(())
        }
    }

    fn doubt_about(&self, record: &Record, rows: usize) -> Option<String> {
        let hides_rows = |field: &str| {
            field.contains(['\n', '\r']) && field.contains(self.delimiter) && has_digit(field)
        };
        let is_struck_out = record
            .line()
            .strip_prefix('#')
            .is_some_and(|rest| rest.starts_with(char::is_alphabetic));
        let problem = match record.mark {
            mark if mark == Some(Mark::Comment) || is_struck_out => {
                "begins like a comment, but was read"
            }
            _ if record.line().contains('"') && record.texts().any(hides_rows) => {
                "has quotes over several lines, which may hide other rows"
            }
            _ => return None,
        };
        Some(format!("row {} {problem}", grouped(rows + 1)))
    }

    pub fn entries(&self, column: usize, style: Style) -> Result<Vec<Entry>, ReadError> {
        let entry = |(row, record): (usize, Record)| {
            let field = record.field(column);
            match Decimal::scan(clipped(field, MAX_TOKEN), style) {
                Some((number, length)) if length == field.len() => {
                    Ok(Entry::new(record.fields[column].clone(), number.integer()))
                }
                _ => Err(self.bad_cell(&record, row, column, "a number")),
            }
        };
        self.rows().enumerate().map(entry).collect()
    }

    pub fn bad_cell(&self, record: &Record, row: usize, column: usize, wanted: &str) -> ReadError {
        let row = grouped(row + 1);
        match record.field(column) {
            "" => ReadError::at(
                record.span.clone(),
                format!("row {row} has nothing in column {}", self.name(column)),
            ),
            field if field.starts_with("##") => ReadError::hashes(record.fields[column].clone()),
            field => ReadError::at(
                record.fields[column].clone(),
                format!("{} in row {row} is not {wanted}", quoted(field)),
            )
            .local(),
        }
    }

    /// The column as a message names it.
    pub fn name(&self, column: usize) -> String {
        match self.header.get(column) {
            Some(name) if !name.is_empty() => quoted(name),
            _ => (column + 1).to_string(),
        }
    }
}

/// The `>>>` that a copied session ends with.
fn is_bare_prompt(record: &Record) -> bool {
    record.mark == Some(Mark::Prompt) && record.width() == 1
}
