//! Dates and times, as far as it takes to put rows in their order.

use crate::notation::{Slices, words::is_among};

const MONTHS: &str =
    "january february march april may june july august september october november december";
const DAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";
/// `4th`, ISO's `T`, and the quarter of `2024-Q1`, which orders like a month.
const IDLE_WORDS: &str = "st nd rd th t q at of 年 月 日";
const MAX_BYTES: usize = 60;

/// Year, month, day and nanosecond, each 0 if it is not given.
pub type Moment = (u32, u32, u32, u64);

/// Which of two meanings is taken where a date has both.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Convention {
    /// 04/03/2024 is in March, and Mar-24 is a day.
    DayFirst,
    /// 04/03/2024 is in April, and Mar-24 is a month of 2024.
    MonthFirst,
}

pub const CONVENTIONS: [Convention; 2] = [Convention::DayFirst, Convention::MonthFirst];

#[derive(Default)]
pub struct Date {
    /// Each with its number of digits.
    numbers: Vec<(u32, usize)>,
    month: Option<u32>,
    time: Option<u64>,
}

impl Date {
    /// The date in a field, if it is one under either convention.
    pub fn parse(field: &str) -> Option<Self> {
        (field.len() <= MAX_BYTES && field.contains(|c: char| c.is_ascii_digit())).then_some(())?;
        // A time begins with the digits before the first colon.
        let day = field
            .split_once(':')
            .map(|(day, _)| day.trim_end_matches(|c: char| c.is_ascii_digit()));
        let time = if let Some(day) = day { Some(time(field.after(day))?) } else { None };
        let (mut rest, mut date) = (day.unwrap_or(field), Self { time, ..Self::default() });
        let is_mark = |c| "-/., '\u{a0}".contains(c);
        rest.take_while(is_mark);
        while !rest.is_empty() {
            let digits = rest.take_while(|c| c.is_ascii_digit());
            let word = rest.take_while(|c| digits.is_empty() && c.is_alphabetic());
            let abbreviates =
                |name: &str| word.len() >= 3 && name.clipped(word.len()).eq_ignore_ascii_case(word);
            if !digits.is_empty() {
                date.numbers.push((digits.parse().ok()?, digits.len()));
            } else if let Some(month) = MONTHS.split(' ').position(abbreviates) {
                date.month = Some(month as u32 + 1);
            } else if !DAYS.split(' ').any(abbreviates) && !is_among(word, IDLE_WORDS) {
                return None;
            }
            rest.take_while(is_mark);
        }
        CONVENTIONS.iter().any(|&convention| date.moment(convention).is_some()).then_some(date)
    }

    pub fn moment(&self, convention: Convention) -> Option<Moment> {
        let is_day_first = convention == Convention::DayFirst;
        // By the month's name, if there is one, and by how many digits each number has.
        let (year, month, day) = match (self.month, &self.numbers[..]) {
            (None, []) => return Some((0, 0, 0, self.time?)),
            (None, &[(year, 4), (month, _), (day, _)]) => (year, month, day),
            (None, &[(day, _), (month, _), last]) if is_day_first => (full_year(last)?, month, day),
            (None, &[(month, _), (day, _), last]) => (full_year(last)?, month, day),
            (None, &[(year, 4), (month, 1 | 2)] | &[(month, 1 | 2), (year, 4)]) => (year, month, 1),
            (Some(month), &[(day, 1 | 2)]) if is_day_first => (0, month, day),
            (Some(month), &[only]) => (full_year(only)?, month, 1),
            (Some(month), &[(year, 4), (day, _)]) => (year, month, day),
            (Some(month), &[(day, _), last]) => (full_year(last)?, month, day),
            _ => return None,
        };
        let is_valid = (1..=12).contains(&month) && (1..=31).contains(&day);
        is_valid.then_some((year, month, day, self.time.unwrap_or(0)))
    }
}

/// Two digits are a year from 1969 to 2068, as POSIX has it.
fn full_year((year, digits): (u32, usize)) -> Option<u32> {
    match (digits, year) {
        (2, 69..) => Some(1900 + year),
        (2, _) => Some(2000 + year),
        _ => (digits == 4).then_some(year),
    }
}

/// `9:05`, `09:05:30.25 PM`. A time zone is let through unread.
fn time(mut clock: &str) -> Option<u64> {
    let mut parts = clock.take_while(|c| c.is_ascii_digit() || c == ':' || c == '.').split(':');
    let hours = parts.next()?.parse::<u8>().ok()?;
    let minutes = parts.next().filter(|minutes| minutes.len() == 2)?.parse::<u8>().ok()?;
    let seconds = parts.next().map_or(Some(0.0), |seconds| seconds.parse::<f64>().ok())?;
    let hours = match clock.trim_start().replace('.', "").to_ascii_lowercase() {
        rest if rest.starts_with("am") => hours % 12,
        rest if rest.starts_with("pm") => hours % 12 + 12,
        _ => hours,
    };
    Some(((f64::from(hours) * 3600.0 + f64::from(minutes) * 60.0 + seconds) * 1e9) as u64)
}
