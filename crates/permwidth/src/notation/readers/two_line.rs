//! Two-line notation: a row of positions over a row of values.

use super::cycles::are_cycles;
use crate::notation::error::counted;
use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::{Entry, counts_up, is_exact};
use crate::notation::reading::Outcome;
use crate::notation::separators::{BRACKET, COMMA, ROW_BREAK};
use crate::notation::sheet::Sheet;
use crate::notation::tokens::words::Wrapper;
use crate::notation::{Form, ReadError, Reading};

pub const TWO_LINE: Notation = Notation {
    name: "two-line notation",
    forms: &[Form::TwoLine],
    reader: Reader::OfSheet(fit, read),
};

fn fit(sheet: &Sheet) -> Fit {
    let is_constructed =
        sheet.wrapper.is_some_and(|wrapper| wrapper != Wrapper::List && sheet.breaks == BRACKET);
    if sheet.row_count != 2
        || sheet.width.is_none()
        || sheet.is_exact
        || is_constructed
        || are_cycles(sheet)
    {
        return Fit::No;
    }
    if sheet.width == Some(1) {
        let fits =
            |[top, bottom]: [Vec<Entry>; 2]| top.len() > 2 && counts_up(&top) && is_exact(&bottom);
        return Fit::Likely.when(rows_of_digits(sheet).is_some_and(fits));
    }
    let (top, bottom) = sheet.entries.split_at(sheet.entries.len() / 2);
    let is_standard = counts_up(top) && is_exact(bottom);
    let is_wrapped = sheet.is_numbered || bottom[0].is_after(COMMA);
    // From the surest sign to the weakest. Two rows of two are more likely two points.
    match sheet.breaks {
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

/// The rows of `123456` over `264153`.
fn rows_of_digits(sheet: &Sheet) -> Option<[Vec<Entry>; 2]> {
    let [top, bottom] = sheet.entries[..] else { return None };
    let rows = [top.digits(sheet.text)?, bottom.digits(sheet.text)?];
    (rows[0].len() == rows[1].len() && is_exact(&rows[0])).then_some(rows)
}

fn read(sheet: &Sheet, input: &Input) -> Outcome {
    let digits = rows_of_digits(sheet);
    let (top, bottom) = match &digits {
        Some([top, bottom]) => (&top[..], &bottom[..]),
        None => sheet.entries.split_at(sheet.entries.len() / 2),
    };
    let is_cut_askew =
        || digits.is_none() && sheet.rows().next().is_some_and(|row| row.len() % top.len() != 0);
    if top.len() != bottom.len() || is_cut_askew() {
        return Err(ReadError::new("two-line notation needs two rows of the same length"));
    }
    let description = format!("two-line, {}", counted(top.len(), "entry"));
    let reading = sheet.numbers(top).against(sheet.numbers(bottom), input.options, description)?;
    Ok(Reading { kind: "two-line", ..reading })
}
