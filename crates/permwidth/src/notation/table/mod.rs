//! A text as a table with a header or with columns of text: CSV, TSV, Markdown, data frames, JSON.
//!
//! `records` cuts lines into fields, and `objects` does so for JSON. From a `sample` of them,
//! `layout` finds the `header` and the titles. Then `columns` checks all the rows, and `choice`
//! picks the columns to read. Their rows may be put in `order` by their `dates`, and one of them
//! may be a `summary` of the others.

mod choice;
mod columns;
mod dates;
mod header;
mod layout;
mod objects;
mod order;
mod records;
mod sample;
mod summary;

pub use order::has_unordered_dates;

use super::{ErrorKind, Form, Input, LeftOut, Outcome, Sheet, Style};
use columns::Column;

#[derive(Default)]
struct Table<'a> {
    input: Input<'a>,
    /// `' '` stands for any run of spaces, and `'{'` for JSON's objects.
    delimiter: char,
    /// The text from the first row on.
    body: &'a str,
    width: usize,
    /// The name of each column, if there is a header. A data frame's index has an empty one.
    header: Vec<&'a str>,
    /// Whether some column holds text or dates, which no list could.
    has_labels: bool,
    left_out: LeftOut<'a>,
    /// About the header and the rows, whichever columns are read.
    doubts: Vec<String>,
    // Known once all rows have been checked.
    row_count: usize,
    columns: Vec<Column>,
}

/// `None` if the text is no table. `sheet` gives it as rows of numbers, in case that is better.
pub fn read<'a: 'b, 'b>(
    input: Input,
    sheet: impl Fn() -> &'b Outcome<Sheet<'a>>,
) -> Option<Outcome> {
    let form = input.options.form;
    let is_chosen = form.column().is_some();
    (is_chosen || input.is_open() || form == Form::Points).then_some(())?;
    // Rows like `i 1 2 3` over `π 2 3 1` have labels, yet make a sheet without any skipped line.
    let is_list = |sheet: &Sheet| sheet.left_out.title.is_none() || sheet.entries.len() > 2;
    let is_meant = |table: &Table| {
        is_chosen
            || !table.header.is_empty()
            || table.has_labels && !sheet().as_ref().is_ok_and(is_list)
    };
    match Table::of_objects(input).or_else(|| Table::of_lines(input).filter(is_meant).map(Ok)) {
        Some(table) => Some(table.and_then(Table::read)),
        None => {
            is_chosen.then(|| Err(ErrorKind::Malformed.because("this is not a table with columns")))
        }
    }
}

impl Table<'_> {
    fn read(mut self) -> Outcome {
        let input = self.input;
        self.check_rows().inspect_err(|_| {
            if self.delimiter == ' ' {
                input.offer(Form::OneLine); // a title and a wrapped list look much the same
            }
        })?;
        if self.delimiter == ',' && self.header.is_empty() && input.options.form == Form::Auto {
            Style::DecimalCommas.doubt(input); // Ann 1,5 over Bo 2,25
        }
        let mut reading = match input.options.form.column() {
            Some(index) => self.chosen_column(index)?,
            None => self.likeliest_columns()?,
        };
        self.doubts.into_iter().for_each(|doubt| reading.doubt(doubt));
        self.left_out.state(&mut reading);
        Ok(reading)
    }
}
