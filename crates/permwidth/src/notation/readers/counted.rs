//! A list under its number of entries, as in programming contests.

use crate::notation::{Entry, ErrorKind, Fit, Form, Outcome, Sheet, entry::LINE, is_exact};

fn after_count<'a>(sheet: &'a Sheet) -> Option<&'a [Entry]> {
    let (count, entries) = sheet.entries.split_first()?;
    let stands_alone = sheet.breaks == LINE && count.depth == 0 && entries.first()?.before == LINE;
    (stands_alone && count.integer()? as usize == entries.len() && entries.len() > 1)
        .then_some(entries)
}

pub fn fit(sheet: &Sheet) -> Fit {
    let Some(entries) = after_count(sheet) else { return Fit::No };
    // In a column nothing sets the count apart, so it goes by which reading needs no ranking.
    match (is_exact(entries), sheet.is_exact) {
        _ if !entries[1].is_after(LINE) => Fit::Surely,
        (true, false) => Fit::Surely,
        (false, true) => Fit::No,
        _ => Fit::Plausibly,
    }
}

pub fn read(sheet: &Sheet) -> Outcome {
    let doubt = "the first number was taken as a count, but could be an entry";
    sheet.input.doubt(Form::OneLine, doubt);
    let message = "the first line is not the number of entries below it";
    let entries = after_count(sheet).ok_or_else(|| ErrorKind::Malformed.because(message))?;
    let mut reading = sheet.numbers(entries).in_turn()?;
    reading.note("after their count");
    Ok(reading)
}
