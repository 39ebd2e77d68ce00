//! The order in which a column of dates puts the rows.

use super::Table;
use super::dates::{CONVENTIONS, Date, Moment};
use crate::notation::{ErrorKind, Outcome};

/// Without years, a step back by at least so many months is a step forward over New Year.
const MONTHS_BACK_AT_NEW_YEAR: u32 = 9;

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
    pub fn order(&self, column: usize) -> Outcome<Order> {
        let (mut meanings, mut may_be_years) = ([Vec::new(), Vec::new()], false);
        for field in self.rows().map(|record| record.field(column)) {
            let date = Date::parse(field);
            may_be_years |= field.contains(['-', '/', '\'']);
            for (moments, convention) in meanings.iter_mut().zip(CONVENTIONS) {
                moments.push(date.as_ref().and_then(|date| date.moment(convention)));
            }
        }
        // The meanings under which every row has a date.
        let mut whole: Vec<Vec<Moment>> =
            meanings.iter().filter_map(|own| own.iter().copied().collect()).collect();
        let is_steady = |moments: &Vec<Moment>| rise(moments.iter()) || rise(moments.iter().rev());
        if whole.iter().any(is_steady) {
            whole.retain(is_steady);
        }
        // `Nov-30` may be a month of 2030, but `Nov 30` is far more often a day.
        let lacks_years = whole.first().is_some_and(|moments| moments[0].0 == 0);
        if lacks_years && !may_be_years && is_steady(&whole[0]) {
            whole.truncate(1);
        }
        let mut orders = whole.iter().map(|moments| order_of(moments));
        match (orders.next(), orders.next()) {
            (Some(first), Some(second)) if first != second => {
                let choice =
                    if lacks_years { "days or years" } else { "the day or the month first" };
                let problem = format!("column {} could have {choice}", self.name(column));
                Err(ErrorKind::Ambiguous
                    .because(problem + ", and the order of the rows depends on it"))
            }
            (Some(order), _) => Ok(order),
            // A row without a date can only stay where it is, which will do if the others rise.
            (None, _) => {
                let [first, second] = meanings.each_ref().map(|own| own.iter().flatten().count());
                let best = &meanings[usize::from(second > first)];
                let undated =
                    self.rows().enumerate().zip(best).find(|(_, moment)| moment.is_none());
                match undated.filter(|_| !rise(best.iter().flatten())) {
                    Some(((row, record), _)) => Err(self.bad_cell(&record, row, column, "a date")),
                    None => Ok(Order::Unsettled("has a cell that is not a date")),
                }
            }
        }
    }
}

/// Whether a line is a header of dates that do not rise, as in a table laid on its side.
pub fn has_unordered_dates(line: &str) -> bool {
    let fields = line.split(['\t', ';', '|', ',']).map(|field| field.trim_matches(['"', ' ']));
    let dates: Vec<Date> = fields.filter_map(Date::parse).collect();
    let moments = |convention| dates.iter().map(|date| date.moment(convention)).collect();
    !CONVENTIONS.into_iter().filter_map(moments).any(|moments: Vec<_>| rise(moments.iter()))
}

fn rise<'a>(moments: impl Iterator<Item = &'a Moment>) -> bool {
    moments.is_sorted_by(|a, b| a <= b || a.0 == 0 && a.1 >= b.1 + MONTHS_BACK_AT_NEW_YEAR)
}

fn order_of(moments: &[Moment]) -> Order {
    let mut rows: Vec<usize> = (0..moments.len()).rev().collect();
    match (rise(moments.iter()), rise(moments.iter().rev())) {
        (true, true) if !moments.is_sorted() => return Order::Unsettled("has no years"),
        (true, _) => return Order::AsTheyStand,
        // Newest first. Turning the rows round also puts those of equal dates in order.
        (_, true) => return Order::Changed(rows),
        _ => rows.sort_unstable_by_key(|&row| moments[row]),
    }
    let repeats = rows.windows(2).any(|pair| moments[pair[0]] == moments[pair[1]]);
    let lacks_years = moments.iter().any(|&(year, ..)| year == 0);
    if repeats || lacks_years { Order::Unsettled("is not in order") } else { Order::Changed(rows) }
}
