//! Texts that hold more than one permutation, or rows that no notation explains.

use super::cycles::are_cycles;
use super::digits::spelled_out;
use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::reading::Outcome;

use crate::notation::error::{counted, grouped};
use crate::notation::numbers::{Entry, extent, is_exact};
use crate::notation::separators::{BRACKET, LINE};
use crate::notation::sheet::Sheet;

use crate::notation::{ErrorKind, Form, ReadError};

pub const SEVERAL: Notation = Notation {
    name: "one permutation a line",
    forms: &[Form::FirstLine],
    reader: Reader::OfSheet(fit, refuse),
};

/// So many words or rows are enough to tell.
const SAMPLE: usize = 100;

fn fit(sheet: &Sheet) -> Fit {
    // R prints each permutation's cycles without a space.
    if sheet.has_named_rows || sheet.is_numbered && sheet.text.contains(") (") {
        return Fit::Likely;
    }
    if sheet.is_exact || sheet.entries.len() == 1 || are_cycles(sheet) && sheet.wrapper.is_none() {
        return Fit::No;
    }
    // In 241357968 10 each word is a permutation, but together they are one.
    words_fit(sheet).when(spelled_out(sheet).is_none()).max(rows_fit(sheet))
}

/// Three digits can be a permutation by chance, as 120 is, so then all words must be.
fn words_fit(sheet: &Sheet) -> Fit {
    let length = |entry: &Entry| {
        entry.digits(sheet.text).filter(|digits| is_exact(digits)).map(|digits| digits.len())
    };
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
    let lengths: Vec<_> =
        sheet.rows().take(SAMPLE).map(|row| is_exact(row).then_some(row.len())).collect();
    // Two pairs are two points.
    let are_all =
        lengths.iter().all(Option::is_some) && sheet.entries.len() > sheet.row_count.max(4);
    Fit::Likely
        .when(sheet.row_count > 1 && !sheet.is_one_list() && (are_all || are_mostly(&lengths, 3)))
}

/// Whether over half are permutations of at least this length. The rest would be mistyped ones.
fn are_mostly(lengths: &[Option<usize>], least: usize) -> bool {
    2 * lengths.iter().filter(|&&length| length >= Some(least)).count() > lengths.len()
}

fn refuse(sheet: &Sheet, input: &Input) -> Outcome {
    let (count, second) = match sheet.rows().nth(1) {
        Some(row) if words_fit(sheet) != Fit::Likely => (sheet.row_count, row),
        _ => (sheet.entries.len(), &sheet.entries[1.min(sheet.entries.len() - 1)..][..1]),
    };
    if sheet.has(LINE) {
        input.rivals.offer(Form::FirstLine);
    }
    let noun = if sheet.has_named_rows { "named list" } else { "permutation" };
    let message = format!("there are {} here; give one", counted(count, noun));
    Err(ReadError::at(extent(second), message).of_kind(ErrorKind::Several))
}

/// Why no notation fits these rows.
pub fn unexplained(sheet: &Sheet, input: &Input) -> ReadError {
    if !input.is_open() {
        return ReadError::new(format!("a permutation cannot be read as “{}”", input.options.form));
    }
    let first = sheet.rows().next().unwrap_or_default();
    if sheet.breaks == BRACKET {
        let message = format!("there are {} here; give one", counted(sheet.row_count, "list"));
        input.rivals.offer(Form::FirstLine);
        return ReadError {
            span: sheet.rows().nth(1).map(extent),
            ..ReadError::new(message).of_kind(ErrorKind::Several)
        };
    }
    sheet.width.into_iter().for_each(|width| input.rivals.offer(Form::Column(width as u32 - 1)));
    input.rivals.offer(Form::OneLine);
    // The odd row out is the first that differs from the middle one, which is likely sound.
    let is_repeated =
        |row: &&[Entry]| sheet.rows().filter(|other| other.len() == row.len()).count() > 1;
    let middle = sheet.rows().nth((sheet.row_count - 1) / 2);
    let usual = middle.filter(is_repeated).unwrap_or(first).len();
    match sheet.rows().find(|row| row.len() != usual) {
        Some(odd) => {
            let message = format!(
                "this row has {}, but others have {}",
                counted(odd.len(), "number"),
                grouped(usual)
            );
            ReadError::at(extent(odd), message)
        }
        None => {
            let (rows, columns) = (grouped(sheet.row_count), grouped(usual));
            let message = format!(
                "this table has {rows} rows and {columns} columns; give one row, one column, or two columns as x, y"
            );
            ReadError::new(message).of_kind(ErrorKind::Ambiguous)
        }
    }
}
