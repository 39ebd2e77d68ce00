//! Each position with its value: points x, y, a map with arrows, and two-line notation.

use super::cycles::are_cycles;
use crate::Permutation;
use crate::notation::ErrorKind::Malformed;
use crate::notation::entry::{ARROW, BRACKET, COMMA, ROW_BREAK};
use crate::notation::{Entry, Fit, Form, Outcome, Reading, Sheet, words::Wrapper};
use crate::notation::{counted, counts_up, exact, is_exact};

pub fn fit_points(sheet: &Sheet) -> Fit {
    match sheet.breaks {
        _ if sheet.width != Some(2) || sheet.row_count == 1 || sheet.is_numbered => Fit::No,
        BRACKET => Fit::Likely.when(!are_cycles(sheet)),
        _ if sheet.is_one_list() => Fit::Barely,
        _ if sheet.is_exact => Fit::Plausibly,
        _ => Fit::Likely,
    }
}

pub fn read_points(sheet: &Sheet) -> Outcome {
    let (pairs, rest) = sheet.entries.as_chunks::<2>();
    if !rest.is_empty() {
        return Err(Malformed.at(sheet.extent(rest), "this x has no y"));
    }
    let (xs, ys): (Vec<_>, Vec<_>) = pairs.iter().map(|&[x, y]| (x, y)).unzip();
    // A data frame whose rows were shuffled prints its index like this.
    let is_index = |(order, base): (Permutation, u32)| {
        !order.values().is_sorted() && (base == 0 || sheet.left_out.title.is_some())
    };
    if sheet.input.is_open() && !sheet.has(ARROW | BRACKET) && exact(&xs).is_some_and(is_index) {
        let doubt = "the first column was taken as x, but may only label the rows";
        sheet.input.doubt(Form::Column(1), doubt);
    }
    let description = format!("{} as x, y", counted(pairs.len(), "point"));
    let mut reading = sheet.numbers(&xs).against(sheet.numbers(&ys), description)?;
    // In `3 000` over `2 500` every y has three digits, and one has a needless zero.
    let mut groups = ys.iter().map(|y| y.written(sheet.text));
    let are_groups = !sheet.has(COMMA) && groups.clone().all(|group| group.len() == 3);
    if are_groups && groups.any(|group| group.starts_with('0') && !group.contains('.')) {
        reading.doubt("the spaces were taken to part x from y, but may set off thousands");
    }
    Ok(reading)
}

pub fn fit_map(sheet: &Sheet) -> Fit {
    Fit::Surely.when(sheet.has(ARROW))
}

pub fn read_map(sheet: &Sheet) -> Outcome {
    let is_misplaced = |(at, entry): &(usize, &Entry)| entry.is_after(ARROW) != (at % 2 == 1);
    let message = "expected pairs of a position and its value, as in 1 → 2";
    match sheet.entries.iter().enumerate().find(is_misplaced) {
        Some((_, entry)) => Err(Malformed.at(entry.written(sheet.text), message)),
        None => read_points(sheet),
    }
}

pub fn fit_two_line(sheet: &Sheet) -> Fit {
    let is_constructed = sheet.wrapper.is_some_and(|wrapper| wrapper != Wrapper::List);
    let is_other = sheet.is_exact || is_constructed && sheet.breaks == BRACKET || are_cycles(sheet);
    if sheet.row_count != 2 || sheet.width.is_none() || is_other {
        return Fit::No;
    }
    let digits = rows_of_digits(sheet);
    let (top, bottom) = halves(digits.as_ref().unwrap_or(&sheet.entries));
    let is_standard = counts_up(top) && is_exact(bottom);
    let is_wrapped = sheet.is_numbered || bottom[0].is_after(COMMA);
    // From the surest sign to the weakest. Two rows of two are more likely two points.
    match sheet.breaks {
        _ if sheet.width == Some(1) => Fit::Likely.when(is_standard && top.len() > 2),
        ROW_BREAK if is_exact(top) => Fit::Surely,
        BRACKET if top.len() == 2 => Fit::No,
        BRACKET if is_standard => Fit::Likely,
        BRACKET => Fit::Barely,
        _ if is_standard => Fit::Surely,
        _ if top.len() == 2 => Fit::Barely.when(sheet.has_named_rows),
        _ if counts_up(top) && !is_wrapped => Fit::Likely,
        _ if sheet.is_one_list() => Fit::Barely,
        _ => Fit::Plausibly,
    }
}

fn halves(entries: &[Entry]) -> (&[Entry], &[Entry]) {
    entries.split_at(entries.len() / 2)
}

/// The digits of `123456` over `264153`, one row after the other.
fn rows_of_digits(sheet: &Sheet) -> Option<Vec<Entry>> {
    let [top, bottom] = sheet.entries[..] else { return None };
    let rows = [top.digits(sheet.text)?, bottom.digits(sheet.text)?];
    (rows[0].len() == rows[1].len() && is_exact(&rows[0])).then(|| rows.concat())
}

pub fn read_two_line(sheet: &Sheet) -> Outcome {
    let digits = rows_of_digits(sheet);
    let (top, bottom) = halves(digits.as_ref().unwrap_or(&sheet.entries));
    let is_askew = |row: &[Entry]| digits.is_none() && !row.len().is_multiple_of(top.len());
    if top.len() != bottom.len() || sheet.rows().next().is_some_and(is_askew) {
        return Err(Malformed.because("two-line notation needs two rows of the same length"));
    }
    let description = format!("two-line, {}", counted(top.len(), "entry"));
    let reading = sheet.numbers(top).against(sheet.numbers(bottom), description)?;
    Ok(Reading { kind: "two-line", ..reading })
}
