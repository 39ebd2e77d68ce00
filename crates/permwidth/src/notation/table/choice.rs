//! Which columns of a table make the permutation.

use super::{Table, columns::Column, order::Order};
use crate::notation::ErrorKind::{Ambiguous, Empty, Malformed};
use crate::notation::{
    Entry, Form, Outcome, ReadError, Reading, counted, is_exact, ranking::Numbers,
};

/// A refusal offers at most so many columns.
const MAX_OFFERED: usize = 6;
/// A description names at most so many of the columns that it leaves out.
const MAX_NAMED: usize = 6;

impl Table<'_> {
    pub fn likeliest_columns(&self) -> Outcome {
        let Self { input, columns, header, .. } = self;
        let named = |name: &str| header.iter().position(|own| own.eq_ignore_ascii_case(name));
        if let (Some(x), Some(y)) = (named("x"), named("y"))
            && !columns[x].holds_dates()
            && (columns[x].holds_numbers() || columns[x].filled == 0)
        {
            return self.points(x, y);
        }
        let mut numeric: Vec<&Column> = columns.iter().filter(|own| own.holds_numbers()).collect();
        let needed = if input.options.form == Form::Points { 2 } else { 1 };
        // A first column without a name is a data frame's index.
        if numeric.len() > needed && header.first() == Some(&"") && numeric[0].index == 0 {
            numeric.remove(0);
            if numeric.len() == 1 {
                let doubt = "the rows were taken as they stand, not in the order of their index";
                input.doubt(Form::Points, doubt);
            }
        }
        // Nor is a column that only numbers the rows meant as data.
        let counter = numeric.iter().position(|column| self.only_counts(column));
        if let Some(at) = counter.filter(|_| numeric.len() > needed) {
            numeric.remove(at);
            if at > 0 && numeric.len() == 1 {
                input.doubt(Form::Points, "the later column was taken to number the rows");
            }
        }
        let mut reading = match numeric[..] {
            [] => return Err(self.no_numbers()),
            [only] => self.only_column(only)?,
            [x, y] => {
                let doubt =
                    format!("the rows were put in the order of column {}", self.name(x.index));
                input.doubt(self.form_for(y), doubt);
                self.dates().inspect(|_| input.offer(self.form_for(x)));
                self.points(x.index, y.index)?
            }
            _ => return Err(self.too_many(numeric)),
        };
        if let Some(column) = columns.iter().find(|column| column.is_nearly_numbers()) {
            let name = self.name(column.index);
            reading.doubt(format!("column {name} has numbers in it, but was left out as text"));
        }
        Ok(reading)
    }

    pub fn chosen_column(&self, index: usize) -> Outcome {
        let too_few =
            || Malformed.because(format!("the table has only {}", counted(self.width, "column")));
        let usual = self.form_for(self.columns.get(index).ok_or_else(too_few)?);
        match (self.input.options.form, self.dates()) {
            (Form::ColumnByDate(_), None) => {
                Err(Malformed.because("the table has no column of dates"))
            }
            (Form::ColumnByDate(_), _) => self.column_by_date(index),
            (form, _) if form == usual => self.column(index, None, None),
            _ => {
                self.input.offer(usual);
                let mut reading = self.column(index, None, None)?;
                reading.note("in the order of the rows, not of the dates");
                Ok(reading)
            }
        }
    }

    fn only_counts(&self, column: &Column) -> bool {
        column.row_numbers.contains(&self.row_count)
    }

    /// The first column of dates.
    fn dates(&self) -> Option<usize> {
        self.columns.iter().position(Column::holds_dates)
    }

    /// The form that reads one column, by date if that differs from the order of the rows.
    fn form_for(&self, column: &Column) -> Form {
        match self.dates().map(|dates| self.order(dates)) {
            Some(Ok(Order::Changed(_))) => Form::ColumnByDate(column.index as u32),
            _ => Form::Column(column.index as u32),
        }
    }

    /// The one column of numbers. If it merely rises, like a year, and another column looks
    /// damaged, that other one was meant.
    fn only_column(&self, column: &Column) -> Outcome {
        let mut reading = self.column_by_date(column.index)?;
        if !reading.permutation.values().is_sorted() {
            return Ok(reading);
        }
        let mut others = self.columns.iter().filter(|other| other.index != column.index);
        let counts = self.only_counts(column);
        let is_named =
            |other: &Column| self.header.get(other.index).is_some_and(|own| !own.is_empty());
        let is_damaged = |other: &&Column| {
            other.is_nearly_numbers() || counts && is_named(other) && other.filled == other.missing
        };
        if let Some(other) = others.clone().find(is_damaged) {
            self.input.offer(Form::Column(column.index as u32));
            // Reading that column fails, and the error names its first bad cell.
            self.entries(other.index)?;
        }
        if counts && !others.any(Column::holds_numbers) {
            let name = self.name(column.index);
            reading
                .doubt(format!("column {name} may only number the rows, but no other has numbers"));
        }
        Ok(reading)
    }

    /// One column, oldest row first if the table has dates.
    fn column_by_date(&self, index: usize) -> Outcome {
        let Some(dates) = self.dates() else { return self.column(index, None, None) };
        let (name, by_rows) = (self.name(dates), Form::Column(index as u32));
        match self.order(dates).inspect_err(|_| self.input.offer(by_rows))? {
            Order::AsTheyStand => self.column(index, Some(dates), None),
            Order::Changed(rows) => {
                let doubt = format!("the rows were put in the order of the dates in column {name}");
                self.input.doubt(by_rows, doubt);
                self.column(index, Some(dates), Some(&rows))
            }
            Order::Unsettled(problem) => {
                let mut reading = self.column(index, None, None)?;
                reading.doubt(format!(
                    "column {name} {problem}, so the rows were taken as they stand"
                ));
                Ok(reading)
            }
        }
    }

    /// One column. `order` is that of the `dates`, where it is not that of the rows.
    fn column(&self, index: usize, dates: Option<usize>, order: Option<&[usize]>) -> Outcome {
        let (entries, style) = self.entries(index)?;
        let numbers = Numbers { input: self.input, entries: &entries, style };
        let ordered: Option<Vec<_>> =
            order.map(|rows| rows.iter().map(|&row| entries[row]).collect());
        let mut reading =
            Numbers { entries: ordered.as_ref().unwrap_or(&entries), ..numbers }.in_turn()?;
        reading.note(&format!("from column {}", self.name(index)));
        dates.inspect(|&dates| {
            reading.note(&format!("oldest first by column {}", self.name(dates)))
        });
        Ok(self.account_for(reading, numbers, [index, dates.unwrap_or(index)]))
    }

    fn points(&self, x: usize, y: usize) -> Outcome {
        let ((xs, x_style), (ys, style)) = (self.entries(x)?, self.entries(y)?);
        let ys = Numbers { input: self.input, entries: &ys, style };
        let points = counted(self.row_count, "point");
        let description = format!("{points} from columns {} and {}", self.name(x), self.name(y));
        let mut reading =
            Numbers { entries: &xs, style: x_style, ..ys }.against(ys, description)?;
        if x_style != style {
            x_style.state(&mut reading);
        }
        Ok(self.account_for(reading, ys, [x, y]))
    }

    /// Names the columns that are not `used`, and doubts a row whose value may be no entry.
    fn account_for(&self, mut reading: Reading, values: Numbers, used: [usize; 2]) -> Reading {
        values.style.state(&mut reading);
        let unused = self.columns.iter().filter(|own| own.filled > 0 && !used.contains(&own.index));
        let names: Vec<_> = unused.map(|column| self.name(column.index)).collect();
        let listed = names[..names.len().min(MAX_NAMED)].join(", ");
        match names.len() {
            0 => {}
            1 => reading.note(&format!("leaving out column {listed}")),
            2..=MAX_NAMED => reading.note(&format!("leaving out columns {listed}")),
            all => {
                reading.note(&format!("leaving out columns {listed} and {} more", all - MAX_NAMED))
            }
        }
        self.summary_doubt(values).into_iter().for_each(|doubt| reading.doubt(doubt));
        let is_year = |own: &Entry| own.length() == 4 && matches!(own.integer(), Some(1900..=2100));
        if self.header.is_empty() && values.entries.iter().rposition(is_year) == Some(0) {
            reading.doubt("the first row was read, but may be a header that names a year");
        }
        reading
    }

    fn no_numbers(&self) -> ReadError {
        let nearest = self.columns.iter().rfind(|own| own.is_nearly_numbers() || own.missing > 0);
        let blamed = nearest.and_then(|column| self.entries(column.index).err());
        blamed.unwrap_or_else(|| Empty.because("the table has no column of numbers"))
    }

    fn too_many(&self, mut numeric: Vec<&Column>) -> ReadError {
        let count = counted(numeric.len(), "column");
        self.input.offer(Form::Matrix);
        // A column that is a permutation as it stands comes first, and a first column, which is
        // often a year or a key, last.
        numeric.rotate_left(1);
        numeric.truncate(MAX_OFFERED);
        let needs_no_ranking =
            |own: &&Column| self.entries(own.index).is_ok_and(|own| is_exact(&own.0));
        let exact = numeric.iter().copied().find(needs_no_ranking);
        exact.into_iter().chain(numeric).for_each(|column| self.input.offer(self.form_for(column)));
        Ambiguous
            .because(format!("the table has {count} of numbers; choose one, or name two x and y"))
    }
}
