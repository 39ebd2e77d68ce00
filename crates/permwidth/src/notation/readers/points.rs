//! Pairs x, y: points in rows or brackets, and maps with arrows.

use super::cycles::are_cycles;
use crate::notation::error::counted;
use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::{Entry, exact};
use crate::notation::reading::Outcome;
use crate::notation::separators::{ARROW, BRACKET, COMMA};
use crate::notation::sheet::Sheet;
use crate::notation::{Form, ReadError};

pub const MAP: Notation = Notation {
    name: "a map",
    forms: &[],
    reader: Reader::OfSheet(|sheet| Fit::Surely.when(sheet.has(ARROW)), read_map),
};

pub const POINTS: Notation =
    Notation { name: "x, y points", forms: &[Form::Points], reader: Reader::OfSheet(fit, read) };

fn fit(sheet: &Sheet) -> Fit {
    match sheet.breaks {
        _ if sheet.width != Some(2) || sheet.row_count == 1 || sheet.is_numbered => Fit::No,
        BRACKET => Fit::Likely.when(!are_cycles(sheet)),
        _ if sheet.is_one_list() => Fit::Barely,
        _ if sheet.is_exact => Fit::Plausibly,
        _ => Fit::Likely,
    }
}

fn read_map(sheet: &Sheet, input: &Input) -> Outcome {
    let is_misplaced = |(at, entry): &(usize, &Entry)| (entry.is_after(ARROW)) != (at % 2 == 1);
    match sheet.entries.iter().enumerate().find(is_misplaced) {
        Some((_, entry)) => Err(ReadError::at(
            entry.span(),
            "expected pairs of a position and its value, as in 1 → 2",
        )),
        None => read(sheet, input),
    }
}

fn read(sheet: &Sheet, input: &Input) -> Outcome {
    let (pairs, rest) = sheet.entries.as_chunks::<2>();
    if let [x] = rest {
        return Err(ReadError::at(x.span(), "this x has no y"));
    }
    let (xs, ys): (Vec<_>, Vec<_>) = pairs.iter().map(|&[x, y]| (x, y)).unzip();
    // A data frame whose rows were shuffled prints its index like this.
    let is_index = |(order, base): (crate::Permutation, u32)| {
        !order.values().is_sorted() && (base == 0 || sheet.left_out.title.is_some())
    };
    if input.is_open() && !sheet.has(ARROW | BRACKET) && exact(&xs).is_some_and(is_index) {
        input
            .rivals
            .doubt(Form::Column(1), "the first column was taken as x, but may only label the rows");
    }
    let description = format!("{} as x, y", counted(pairs.len(), "point"));
    let mut reading = sheet.numbers(&xs).against(sheet.numbers(&ys), input.options, description)?;
    // In `3 000` over `2 500` every y has three digits, and one has a needless zero.
    let groups = || ys.iter().map(|y| &sheet.text[y.span()]);
    if !sheet.has(COMMA)
        && groups().all(|group| group.len() == 3)
        && groups().any(|group| group.starts_with('0') && !group.contains('.'))
    {
        reading.doubt("the spaces were taken to part x from y, but may set off thousands");
    }
    Ok(reading)
}
