//! A list under its number of entries, as in programming contests.

use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::{Entry, is_exact};
use crate::notation::reading::Outcome;
use crate::notation::separators::LINE;
use crate::notation::sheet::Sheet;
use crate::notation::{Form, ReadError};

pub const COUNTED: Notation = Notation {
    name: "a list under its number of entries",
    forms: &[Form::AfterCount],
    reader: Reader::OfSheet(fit, read),
};

fn after_count<'a>(sheet: &'a Sheet) -> Option<&'a [Entry]> {
    let (count, entries) = sheet.entries.split_first()?;
    let stands_alone = sheet.breaks == LINE && count.depth == 0 && entries.first()?.before == LINE;
    (stands_alone && count.integer()? as usize == entries.len() && entries.len() > 1)
        .then_some(entries)
}

fn fit(sheet: &Sheet) -> Fit {
    let Some(entries) = after_count(sheet) else { return Fit::No };
    // In a column nothing sets the count apart, so it goes by which reading needs no ranking.
    match (is_exact(entries), sheet.is_exact) {
        _ if !entries[1].is_after(LINE) => Fit::Surely,
        (true, false) => Fit::Surely,
        (false, true) => Fit::No,
        _ => Fit::Plausibly,
    }
}

fn read(sheet: &Sheet, input: &Input) -> Outcome {
    let refusal = || ReadError::new("the first line is not the number of entries below it");
    if input.is_open() {
        input
            .rivals
            .doubt(Form::OneLine, "the first number was taken as a count, but could be an entry");
    }
    let mut reading =
        sheet.numbers(after_count(sheet).ok_or_else(refusal)?).in_turn(input.options)?;
    reading.note("after their count");
    Ok(reading)
}
