//! Texts that hold more than one permutation, or rows that no notation explains.

use super::{cycles::are_cycles, digits::spelled_out};
use crate::notation::ErrorKind::{Ambiguous, Malformed, Several};
use crate::notation::entry::{BRACKET, LINE};
use crate::notation::{Entry, Fit, Form, Outcome, Sheet, counted, grouped, is_exact};

/// So many words or rows are enough to tell.
const SAMPLE: usize = 100;

pub fn fit(sheet: &Sheet) -> Fit {
    // R prints each permutation's cycles without a space, and a space between permutations.
    if sheet.has_named_rows || sheet.is_numbered && sheet.text.contains(") (") {
        return Fit::Likely;
    }
    if sheet.is_exact || sheet.entries.len() == 1 || are_cycles(sheet) && sheet.wrapper.is_none() {
        return Fit::No;
    }
    // In 241357968 10 the first word is a permutation, but together they are one.
    words_fit(sheet).when(spelled_out(sheet).is_none()).max(rows_fit(sheet))
}

/// Three digits can be a permutation by chance, as 120 is, so then all words must be.
fn words_fit(sheet: &Sheet) -> Fit {
    let length = |entry: &Entry| Some(entry.digits(sheet.text).filter(|own| is_exact(own))?.len());
    let lengths: Vec<_> = sheet.entries.iter().take(SAMPLE).map(length).collect();
    // `None` is the least, so the minimum is `Some` only if every word is a permutation.
    match lengths.iter().min().zip(lengths.iter().max()) {
        _ if are_mostly(&lengths, 4) => Fit::Likely,
        Some((Some(_), Some(3..))) => Fit::Likely,
        Some((Some(_), Some(2))) => Fit::Plausibly,
        _ => Fit::No,
    }
}

fn rows_fit(sheet: &Sheet) -> Fit {
    let length = |row| is_exact(row).then_some(row.len());
    let lengths: Vec<_> = sheet.rows().take(SAMPLE).map(length).collect();
    // Two pairs are two points.
    let are_all = !lengths.contains(&None) && sheet.entries.len() > sheet.row_count.max(4);
    let are_rows = sheet.row_count > 1 && !sheet.is_one_list();
    Fit::Likely.when(are_rows && (are_all || are_mostly(&lengths, 3)))
}

/// Whether over half are permutations of at least this length. The rest would be mistyped ones.
fn are_mostly(lengths: &[Option<usize>], least: usize) -> bool {
    2 * lengths.iter().filter(|&&length| length >= Some(least)).count() > lengths.len()
}

pub fn refuse(sheet: &Sheet) -> Outcome {
    let (count, second) = match sheet.rows().nth(1) {
        Some(row) if words_fit(sheet) != Fit::Likely => (sheet.row_count, row),
        _ => (sheet.entries.len(), sheet.entries.get(1..2).unwrap_or(&sheet.entries)),
    };
    if sheet.has(LINE) {
        sheet.input.offer(Form::FirstLine);
    }
    let things = counted(count, if sheet.has_named_rows { "named list" } else { "permutation" });
    Err(Several.at(sheet.extent(second), format!("there are {things} here; give one")))
}

/// Says why no notation fits the rows.
pub fn refuse_rows(sheet @ Sheet { input, .. }: &Sheet) -> Outcome {
    if !input.is_open() {
        let form = input.options.form;
        return Err(Malformed.because(format!("a permutation cannot be read as “{form}”")));
    }
    let row = |at: usize| sheet.rows().nth(at).unwrap_or(&sheet.entries);
    if sheet.breaks == BRACKET {
        input.offer(Form::FirstLine);
        let lists = counted(sheet.row_count, "list");
        return Err(Several.at(sheet.extent(row(1)), format!("there are {lists} here; give one")));
    }
    sheet.offer_last_column();
    input.offer(Form::OneLine);
    // The middle row is likely sound if another has its length. Else the first sets the length.
    let middle = row((sheet.row_count - 1) / 2).len();
    let is_repeated = sheet.rows().filter(|other| other.len() == middle).count() > 1;
    let usual = if is_repeated { middle } else { row(0).len() };
    if let Some(odd) = sheet.rows().find(|row| row.len() != usual) {
        let (own, usual) = (counted(odd.len(), "number"), grouped(usual));
        let message = format!("this row has {own}, but others have {usual}");
        return Err(Malformed.at(sheet.extent(odd), message));
    }
    let size = format!("{} rows and {} columns", grouped(sheet.row_count), grouped(usual));
    let advice = "give one row, one column, or two columns as x, y";
    Err(Ambiguous.because(format!("this table has {size}; {advice}")))
}
