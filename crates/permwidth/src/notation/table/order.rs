//! The order in which a column of dates puts the rows.

use super::Table;
use super::dates::{CONVENTIONS, Date, Moment};
use crate::notation::{ErrorKind, ReadError};

#[derive(PartialEq, Eq)]
pub enum Order {
    AsTheyStand,
    /// The rows, oldest first.
    Changed(Vec<usize>),
    /// The dates do not settle it, for the reason given, so the rows stay as they stand.
    Unsettled(&'static str),
}

impl Table<'_> {
    /// Where dates have two meanings, one under which they rise or fall throughout is believed.
    pub fn order(&self, column: usize) -> Result<Order, ReadError> {
        let mut meanings = [Vec::new(), Vec::new()];
        for record in self.rows() {
            let date = Date::parse(record.field(column));
            for (moments, convention) in meanings.iter_mut().zip(CONVENTIONS) {
                moments.push(date.as_ref().and_then(|date| date.moment(convention)));
            }
        }
        // The meanings under which every row has a date.
        let whole: Vec<Vec<Moment>> =
            meanings.iter().filter_map(|moments| moments.iter().copied().collect()).collect();
        if whole.is_empty() {
            return self.with_undated_rows(column, &meanings);
        }
        let is_steady =
            |moments: &&Vec<Moment>| moments.is_sorted() || moments.iter().rev().is_sorted();
        let has_steady = whole.iter().any(|moments| is_steady(&moments));
        let mut orders = whole
            .iter()
            .filter(|moments| !has_steady || is_steady(moments))
            .map(|moments| order_of(moments));
        match (orders.next(), orders.next()) {
            (Some(first), Some(second)) if first != second => {
                let message = format!(
                    "column {} could have the day or the month first, and the order of the rows depends on it",
                    self.name(column)
                );
                Err(ReadError::new(message).of_kind(ErrorKind::Ambiguous))
            }
            (first, _) => Ok(first.unwrap_or(Order::AsTheyStand)),
        }
    }

    /// A row without a date can only stay where it is, which will do if the others rise.
    fn with_undated_rows(
        &self,
        column: usize,
        meanings: &[Vec<Option<Moment>>; 2],
    ) -> Result<Order, ReadError> {
        let known = |moments: &Vec<Option<Moment>>| moments.iter().flatten().count();
        let best = &meanings[usize::from(known(&meanings[1]) > known(&meanings[0]))];
        let undated = self.rows().enumerate().zip(best).find(|(_, moment)| moment.is_none());
        match undated {
            Some(((row, record), _)) if !best.iter().flatten().is_sorted() => {
                Err(self.bad_cell(&record, row, column, "a date"))
            }
            _ => Ok(Order::Unsettled("has a cell that is not a date")),
        }
    }
}

/// Whether a line is a header of dates that do not rise, as in a table laid on its side.
pub fn has_unordered_dates(line: &str) -> bool {
    let dates: Vec<Date> = line
        .split(['\t', ';', '|', ','])
        .filter_map(|field| Date::parse(field.trim_matches(['"', ' '])))
        .collect();
    let rise = |convention| {
        dates
            .iter()
            .map(|date| date.moment(convention))
            .collect::<Option<Vec<_>>>()
            .is_some_and(|moments| moments.is_sorted())
    };
    !CONVENTIONS.into_iter().any(rise)
}

fn order_of(moments: &[Moment]) -> Order {
    let mut rows: Vec<usize> = (0..moments.len()).rev().collect();
    if moments.is_sorted() {
        return Order::AsTheyStand;
    }
    // Newest first. Turning the rows round also puts those of equal dates in order.
    if moments.iter().rev().is_sorted() {
        return Order::Changed(rows);
    }
    rows.sort_unstable_by_key(|&row| moments[row]);
    // Without a year, January may well come after December.
    if moments.iter().any(|&(year, ..)| year == 0)
        || rows.windows(2).any(|pair| moments[pair[0]] == moments[pair[1]])
    {
        return Order::Unsettled("is not in order");
    }
    Order::Changed(rows)
}
