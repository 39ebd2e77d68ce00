//! Which columns of a table make the permutation.

use super::surveyed::Surveyed;
use crate::notation::error::counted;
use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::is_exact;
use crate::notation::reading::Outcome;
use crate::notation::table::columns::Column;
use crate::notation::tokens::number::Style;
use crate::notation::{ErrorKind, Form, ReadError, quoted};

pub const TABLE: Notation =
    Notation { name: "a table", forms: &[], reader: Reader::OfText(fit, read) };

/// A refusal offers at most so many columns.
const MAX_OFFERED: usize = 6;

fn fit(input: &Input) -> Fit {
    let form = input.options.form;
    if form.column().is_some() {
        return Fit::Surely;
    }
    let table = (input.is_open() || form == Form::Points).then(|| input.table()).flatten();
    // Rows like `i 1 2 3` over `π 2 3 1` have labels, yet make a sheet without any skipped line.
    let is_no_list = || {
        !input.sheet().is_ok_and(|sheet| sheet.left_out.title.is_none() || sheet.entries.len() > 2)
    };
    Fit::Surely.when(
        table.is_some_and(|table| !table.header.is_empty() || table.has_labels && is_no_list()),
    )
}

fn read(input: &Input) -> Outcome {
    let table = input.table().ok_or_else(|| ReadError::new("this is not a table with columns"))?;
    let survey = table.survey().inspect_err(|_| {
        if table.delimiter == ' ' {
            input.rivals.offer(Form::OneLine); // a title and a wrapped list look much the same
        }
    })?;
    if table.delimiter == ',' && table.header.is_empty() && input.options.form == Form::Auto {
        input.rivals.doubt_style(Style::DecimalCommas); // Ann 1,5 over Bo 2,25
    }
    let surveyed = Surveyed { table, survey, input };
    let mut reading = match input.options.form.column() {
        Some(index) => surveyed.chosen_column(index)?,
        None => surveyed.likeliest_columns()?,
    };
    if let Some(header) = table.doubtful_header.clone() {
        reading.doubt(format!(
            "{} was taken as the header, but may be a row",
            quoted(&table.text[header])
        ));
    }
    surveyed.survey.doubt.into_iter().for_each(|doubt| reading.doubt(doubt));
    surveyed.survey.left_out.state(table.text, &mut reading);
    Ok(reading)
}

impl Surveyed<'_, '_> {
    fn likeliest_columns(&self) -> Outcome {
        let named =
            |name: &str| self.table.header.iter().position(|own| own.eq_ignore_ascii_case(name));
        if let (Some(x), Some(y)) = (named("x"), named("y"))
            && !self.survey.columns[x].holds_dates()
            && (self.survey.columns[x].holds_numbers() || self.survey.columns[x].filled == 0)
        {
            return self.points(x, y);
        }
        let mut numeric: Vec<&Column> =
            self.survey.columns.iter().filter(|column| column.holds_numbers()).collect();
        let needed = if self.input.options.form == Form::Points { 2 } else { 1 };
        // A first column without a name is a data frame's index.
        if numeric.len() > needed && self.table.header.first() == Some(&"") && numeric[0].index == 0
        {
            numeric.remove(0);
            if numeric.len() == 1 {
                self.input.rivals.doubt(
                    Form::Points,
                    "the rows were taken as they stand, not in the order of their index",
                );
            }
        }
        // Nor is a column that only numbers the rows meant as data.
        if numeric.len() > needed
            && let Some(at) = numeric.iter().position(|column| column.only_counts(self.survey.rows))
        {
            numeric.remove(at);
            if at > 0 && numeric.len() == 1 {
                self.input
                    .rivals
                    .doubt(Form::Points, "the later column was taken to number the rows");
            }
        }
        let mut reading = match numeric[..] {
            [] => return Err(self.no_numbers()),
            [only] => self.only_column(only)?,
            [x, y] => {
                self.input.rivals.doubt(
                    self.form_for(y),
                    format!(
                        "the rows were put in the order of column {}",
                        self.table.name(x.index)
                    ),
                );
                if self.dates().is_some() {
                    self.input.rivals.offer(self.form_for(x));
                }
                self.points(x.index, y.index)?
            }
            _ => return Err(self.too_many(numeric)),
        };
        if let Some(column) = self.survey.columns.iter().find(|column| column.is_nearly_numbers()) {
            reading.doubt(format!(
                "column {} has numbers in it, but was left out as text",
                self.table.name(column.index)
            ));
        }
        Ok(reading)
    }

    /// The one column of numbers. If it merely rises, like a year, and another column looks
    /// spoilt, that other one was meant.
    fn only_column(&self, column: &Column) -> Outcome {
        let mut reading = self.column_by_date(column.index)?;
        if !reading.permutation.values().is_sorted() {
            return Ok(reading);
        }
        let counts = column.only_counts(self.survey.rows);
        let is_named = |other: &Column| {
            self.table.header.get(other.index).is_some_and(|name| !name.is_empty())
        };
        let is_spoilt = |other: &&Column| {
            other.index != column.index
                && (other.is_nearly_numbers()
                    || counts && is_named(other) && other.filled == other.missing)
        };
        if let Some(other) = self.survey.columns.iter().find(is_spoilt) {
            self.input.rivals.offer(Form::Column(column.index as u32));
            // Reading that column fails, and the error names its first bad cell.
            self.entries(other.index)?;
        }
        if counts
            && self
                .survey
                .columns
                .iter()
                .all(|other| !other.holds_numbers() || other.index == column.index)
        {
            reading.doubt(format!(
                "column {} may only number the rows, but no other has numbers",
                self.table.name(column.index)
            ));
        }
        Ok(reading)
    }

    fn no_numbers(&self) -> ReadError {
        let nearest = self
            .survey
            .columns
            .iter()
            .rfind(|column| column.is_nearly_numbers() || column.missing > 0);
        let blamed = nearest.and_then(|column| self.entries(column.index).err());
        blamed.unwrap_or_else(|| {
            ReadError::new("the table has no column of numbers").of_kind(ErrorKind::Empty)
        })
    }

    fn too_many(&self, mut numeric: Vec<&Column>) -> ReadError {
        let count = counted(numeric.len(), "column");
        self.input.rivals.offer(Form::Matrix);
        // A column that is a permutation as it stands comes first, and a first column, which is
        // often a year or a key, last.
        numeric.rotate_left(1);
        numeric.truncate(MAX_OFFERED);
        let needs_no_ranking = |column: &&Column| {
            self.entries(column.index).is_ok_and(|(entries, _)| is_exact(&entries))
        };
        let exact = numeric.iter().copied().find(needs_no_ranking);
        exact
            .into_iter()
            .chain(numeric)
            .for_each(|column| self.input.rivals.offer(self.form_for(column)));
        let message = format!("the table has {count} of numbers; choose one, or name two x and y");
        ReadError::new(message).of_kind(ErrorKind::Ambiguous)
    }
}
