//! From chosen columns of a table to a reading.

use crate::notation::error::counted;
use crate::notation::input::Input;
use crate::notation::numbers::{Entry, Numbers};
use crate::notation::reading::Outcome;
use crate::notation::table::Table;
use crate::notation::table::columns::{Column, Survey};
use crate::notation::table::order::Order;
use crate::notation::table::records::STYLES;
use crate::notation::tokens::number::Style;
use crate::notation::{Form, ReadError, Reading};

/// A last row within this share of the sum of the others is their sum, but for rounding.
const SUM_TOLERANCE: f64 = 1e-9;

/// A table whose rows have been checked.
pub struct Surveyed<'a, 'b> {
    pub table: &'b Table<'a>,
    pub survey: Survey,
    pub input: &'b Input<'a>,
}

impl Surveyed<'_, '_> {
    /// The first column of dates.
    pub(super) fn dates(&self) -> Option<usize> {
        self.survey.columns.iter().position(Column::holds_dates)
    }

    /// The form that reads one column, by date if that differs from the order of the rows.
    pub(super) fn form_for(&self, column: &Column) -> Form {
        match self.dates().map(|dates| self.table.order(dates)) {
            Some(Ok(Order::Changed(_))) => Form::ColumnByDate(column.index as u32),
            _ => Form::Column(column.index as u32),
        }
    }

    pub(super) fn chosen_column(&self, index: usize) -> Outcome {
        let Some(column) = self.survey.columns.get(index) else {
            return Err(ReadError::new(format!(
                "the table has only {}",
                counted(self.table.width, "column")
            )));
        };
        match (self.input.options.form, self.dates()) {
            (Form::ColumnByDate(_), None) => {
                Err(ReadError::new("the table has no column of dates"))
            }
            (Form::ColumnByDate(_), _) => self.column_by_date(index),
            (form, _) => {
                let mut reading = self.column(index, None)?;
                if self.form_for(column) != form {
                    self.input.rivals.offer(self.form_for(column));
                    reading.note("in the order of the rows, not of the dates");
                }
                Ok(reading)
            }
        }
    }

    /// One column, oldest row first if the table has dates.
    pub(super) fn column_by_date(&self, index: usize) -> Outcome {
        let Some(dates) = self.dates() else { return self.column(index, None) };
        let name = self.table.name(dates);
        let by_rows = Form::Column(index as u32);
        match self.table.order(dates).inspect_err(|_| self.input.rivals.offer(by_rows))? {
            Order::AsTheyStand => self.column(index, None),
            Order::Changed(rows) => {
                let mut reading = self.column(index, Some(&rows))?;
                if self.input.is_open() {
                    self.input.rivals.doubt(
                        by_rows,
                        format!("the rows were put in the order of the dates in column {name}"),
                    );
                }
                reading.note("oldest first");
                Ok(reading)
            }
            Order::Unsettled(problem) => {
                let mut reading = self.column(index, None)?;
                reading.doubt(format!(
                    "column {name} {problem}, so the rows were taken as they stand"
                ));
                Ok(reading)
            }
        }
    }

    fn column(&self, index: usize, order: Option<&[usize]>) -> Outcome {
        let (entries, style) = self.entries(index)?;
        let ordered: Option<Vec<Entry>> =
            order.map(|rows| rows.iter().map(|&row| entries[row]).collect());
        let numbers = self.numbers(&entries, style);
        let mut reading = self
            .numbers(ordered.as_ref().unwrap_or(&entries), style)
            .in_turn(self.input.options)?;
        reading.note(&format!("from column {}", self.table.name(index)));
        style.note().into_iter().for_each(|note| reading.note(note));
        self.check_ends(numbers, &mut reading);
        Ok(reading)
    }

    pub(super) fn points(&self, x: usize, y: usize) -> Outcome {
        let (xs, x_style) = self.entries(x)?;
        let (ys, y_style) = self.entries(y)?;
        let (xs, ys) = (self.numbers(&xs, x_style), self.numbers(&ys, y_style));
        let description = format!(
            "{} from columns {} and {}",
            counted(self.survey.rows, "point"),
            self.table.name(x),
            self.table.name(y)
        );
        let mut reading = xs.against(ys, self.input.options, description)?;
        x_style.note().or(y_style.note()).into_iter().for_each(|note| reading.note(note));
        self.check_ends(ys, &mut reading);
        Ok(reading)
    }

    /// A total under any name, or a year over a column, is a number but not an entry.
    fn check_ends(&self, Numbers { text, entries, style }: Numbers, reading: &mut Reading) {
        let value = |entry: &Entry| entry.decimal(text, style).approximate();
        // In 0 1 2 3 the last is the sum by chance, as it is whenever it only counts the others.
        if let [others @ .., last] = entries
            && others.len() > 2
            && value(last) != others.len() as f64
            && (others.iter().map(value).sum::<f64>() - value(last)).abs()
                < SUM_TOLERANCE * value(last).abs()
        {
            reading.doubt("the last row is the sum of the others, so it may be a total");
        }
        let is_year =
            |entry: &Entry| entry.span().len() == 4 && matches!(entry.integer(), Some(1900..=2100));
        if self.table.header.is_empty() && is_year(&entries[0]) && !entries[1..].iter().any(is_year)
        {
            reading.doubt("the first row was read, but may be a header that names a year");
        }
    }

    fn numbers<'e>(&'e self, entries: &'e [Entry], style: Style) -> Numbers<'e> {
        Numbers { text: self.table.text, entries, style }
    }

    /// A column in the style that fits most of its cells. Where several do, the options decide,
    /// then the other columns, then custom.
    pub(super) fn entries(&self, index: usize) -> Result<(Vec<Entry>, Style), ReadError> {
        let column = &self.survey.columns[index];
        let chosen =
            Some(Style::of_form(self.input.options.form)).filter(|&style| style != Style::Plain);
        let evidence = |at: usize| {
            let everywhere: usize =
                self.survey.columns.iter().map(|column| column.styles[at]).sum();
            (
                column.styles[at],
                chosen == Some(STYLES[at]),
                if column.has_marks { everywhere } else { 0 },
            )
        };
        // Semicolons are the delimiter of those who write decimal commas. These are indices into
        // `STYLES`, the most customary last, since the last of equals is the maximum.
        let customary = if self.table.delimiter == ';' { [1, 2, 0] } else { [2, 1, 0] };
        let best = customary.into_iter().max_by_key(|&at| evidence(at)).unwrap_or_default();
        let is_rival = |&at: &usize| {
            column.has_marks && self.input.is_open() && at != best && evidence(at) == evidence(best)
        };
        let has_decimal_commas = |at: usize| STYLES[at] == Style::DecimalCommas;
        for at in (0..STYLES.len())
            .filter(is_rival)
            .filter(|&at| has_decimal_commas(at) != has_decimal_commas(best))
        {
            self.input.rivals.doubt_style(STYLES[at]);
        }
        Ok((self.table.entries(index, STYLES[best])?, STYLES[best]))
    }
}
