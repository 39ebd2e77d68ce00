//! The rows of a table, checked, and what each of its columns holds.

use super::records::{Cell, Record, STYLES};
use super::{Table, summary};
use crate::MAX_LENGTH;
use crate::notation::ErrorKind::Malformed;
use crate::notation::tokens::{Decimal, MAX_TOKEN, Mark};
use crate::notation::{Entry, Outcome, ReadError, Slices, Style, words};
use crate::notation::{counted, grouped, has_digit, quoted};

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
    styles: [usize; 3],
    /// Whether any number has a point or a comma.
    has_marks: bool,
    /// How many cells hold the number of their row, counted from 0 and from 1.
    pub row_numbers: [usize; 2],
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
        let is_text = !self.holds_numbers() && !self.holds_dates();
        is_text && (self.numbers > 0 || 2 * self.near_numbers > self.filled)
    }

    fn tally(&mut self, row: usize, field: &str) {
        let first = field.chars().find(|c| c.is_alphanumeric());
        match Cell::of(field) {
            Cell::Empty => return,
            Cell::Number(fits) => {
                self.numbers += 1;
                self.has_marks |= field.contains(['.', ',']);
                (0..STYLES.len()).for_each(|at| self.styles[at] += usize::from(fits[at]));
                if let Some(base @ (0 | 1)) =
                    field.parse().ok().and_then(|own: usize| own.checked_sub(row))
                {
                    self.row_numbers[base] += 1;
                }
            }
            Cell::Date => self.dates += 1,
            Cell::Missing => self.missing += 1,
            Cell::Text => self.near_numbers += usize::from(first.is_some_and(char::is_numeric)),
        }
        self.filled += 1;
    }
}

impl<'a> Table<'a> {
    /// Takes the next record off the text, passing over the `>>>` that a copied session ends with.
    fn next_record(&self, rest: &mut &'a str) -> Option<Record<'a>> {
        let next = || match self.delimiter {
            '{' => self.next_object(rest),
            delimiter => Record::next(rest, delimiter),
        };
        std::iter::from_fn(next)
            .find(|record| record.mark != Some(Mark::Prompt) || record.width() != 1)
    }

    /// A line that begins like a comment is a row all the same if it has a row's fields.
    fn is_comment(&self, record: &Record) -> bool {
        let has_fields = || (2..=self.width).contains(&record.width()) && has_digit(record.line);
        let ends_in_value =
            || record.width() == self.width && Cell::of(record.field(self.width - 1)).is_value();
        let is_row = || has_fields() && (self.delimiter != ' ' || ends_in_value());
        record.mark == Some(Mark::Comment) && !is_row() && !words::is_missing(record.field(0))
    }

    pub fn rows(&self) -> impl Iterator<Item = Record<'a>> {
        let mut rest = self.body;
        std::iter::from_fn(move || self.next_record(&mut rest)).filter(|own| !self.is_comment(own))
    }

    /// Refuses what is no row, and tallies the columns.
    pub fn check_rows(&mut self) -> Outcome<()> {
        self.columns = (0..self.width).map(|index| Column { index, ..Column::default() }).collect();
        let (mut rest, mut doubt) = (self.body, None);
        while let Some(record) = self.next_record(&mut rest) {
            if self.is_comment(&record) {
                self.left_out.add_comment(record.line, true)?;
                continue;
            }
            let problem = self.check(&record)?;
            doubt =
                doubt.or_else(|| Some(format!("row {} {}", grouped(self.row_count + 1), problem?)));
            for (column, field) in self.columns.iter_mut().zip(record.fields) {
                column.tally(self.row_count, field);
            }
            self.row_count += 1;
        }
        self.doubts.extend(doubt);
        Ok(())
    }

    /// What is doubtful about a row, if anything.
    fn check(&self, record @ &Record { line, mark, .. }: &Record) -> Outcome<Option<&'static str>> {
        let head =
            record.fields.iter().copied().find(|field| !field.is_empty()).unwrap_or_default();
        let is_struck_out =
            line.strip_prefix('#').is_some_and(|own| own.starts_with(char::is_alphabetic));
        let hides_rows = |field: &&str| {
            field.contains(['\n', '\r']) && field.contains(self.delimiter) && has_digit(field)
        };
        if mark == Some(Mark::Shortened) || matches!(head, ".." | "..." | "…" | "⋮") {
            Err(ReadError::shortened(line))
        } else if self.row_count == MAX_LENGTH {
            Err(ReadError::too_long())
        } else if summary::is_sure_label(head) {
            Err(Malformed.at(line, "this row sums up the others; leave it out"))
        } else if record.fields.is_empty() {
            Err(Malformed.at(line, "each record needs the keys of the first, with plain values"))
        } else if record.width() > self.width
            || self.delimiter == ' ' && record.width() < self.width
        {
            let (here, above) = (counted(record.width(), "field"), grouped(self.width));
            Err(Malformed.at(line, format!("this row has {here}, but the table has {above}")))
        } else if mark == Some(Mark::Comment) || is_struck_out {
            Ok(Some("begins like a comment, but was read"))
        } else {
            let hides_rows = line.contains('"') && record.fields.iter().any(hides_rows);
            Ok(hides_rows.then_some("has quotes over several lines, which may hide other rows"))
        }
    }

    /// A column's entries, and the style that they are in.
    pub fn entries(&self, column: usize) -> Outcome<(Vec<Entry>, Style)> {
        let style = self.style(&self.columns[column]);
        let entry = |(row, record): (usize, Record)| {
            let field = record.field(column);
            let number = Decimal::scan(field.clipped(MAX_TOKEN), style)
                .filter(|(_, length)| *length == field.len());
            let (number, _) =
                number.ok_or_else(|| self.bad_cell(&record, row, column, "a number"))?;
            Ok(Entry::new(self.input.text, field, number.integer()))
        };
        Ok((self.rows().enumerate().map(entry).collect::<Outcome<_>>()?, style))
    }

    /// The style that fits most of a column's cells. Where several do, the options decide, then the
    /// other columns, then custom.
    fn style(&self, column: &Column) -> Style {
        let chosen = Style::of_form(self.input.options.form);
        let evidence = |at: usize| {
            let everywhere: usize = self.columns.iter().map(|other| other.styles[at]).sum();
            (
                column.styles[at],
                at > 0 && chosen == STYLES[at],
                column.has_marks.then_some(everywhere),
            )
        };
        // Semicolons are the delimiter of those who write decimal commas. These are indices into
        // `STYLES`, the most customary last, since the last of equals is the maximum.
        let customary = if self.delimiter == ';' { [1, 2, 0] } else { [2, 1, 0] };
        let best = customary.into_iter().max_by_key(|&at| evidence(at)).unwrap_or_default();
        for (at, style) in STYLES.into_iter().enumerate() {
            let differs = (style == Style::DecimalCommas) != (STYLES[best] == Style::DecimalCommas);
            if column.has_marks && self.input.is_open() && differs && evidence(at) == evidence(best)
            {
                style.doubt(self.input);
            }
        }
        STYLES[best]
    }

    pub fn bad_cell(&self, record: &Record, row: usize, column: usize, wanted: &str) -> ReadError {
        let (row, name) = (grouped(row + 1), self.name(column));
        match record.field(column) {
            "" => Malformed.at(record.line, format!("row {row} has nothing in column {name}")),
            field if field.starts_with("##") => ReadError::hashes(field),
            field => Malformed
                .at(field, format!("{} in row {row} is not {wanted}", quoted(field)))
                .local(),
        }
    }

    /// The column as a message names it.
    pub fn name(&self, column: usize) -> String {
        let name = self.header.get(column).filter(|name| !name.is_empty());
        name.map_or((column + 1).to_string(), |name| quoted(name))
    }
}
