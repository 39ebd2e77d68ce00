//! One-line notation: every number in turn, ranked if need be.

use super::digits;
use crate::notation::Form;
use crate::notation::characters::line_breaks;
use crate::notation::error::{counted, grouped};
use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::{Entry, counts_up, extent};
use crate::notation::reading::Outcome;
use crate::notation::separators::{BRACKET, COMMA, LINE, ROW_BREAK, SEMICOLON};
use crate::notation::sheet::Sheet;
use crate::notation::table::order::has_unordered_dates;

pub const ONE_LINE: Notation = Notation {
    name: "one list of numbers",
    forms: &[Form::OneLine],
    reader: Reader::OfSheet(fit, read),
};

/// Rows of unequal length pass for a wrapped list if they hold at least this many numbers.
const MIN_WRAPPED: usize = 4;

fn fit(sheet: &Sheet) -> Fit {
    let is_indexed = || counts_up(&sheet.rows().map(|row| row[0]).collect::<Vec<_>>());
    match sheet.width {
        _ if sheet.has_named_rows => Fit::No,
        _ if sheet.row_count == 1 => Fit::Likely,
        Some(1) => Fit::Likely,
        _ if sheet.breaks == BRACKET => {
            Fit::Barely.when(sheet.is_exact && sheet.bracket == Some(b'('))
        }
        _ if sheet.is_exact || sheet.is_one_list() => Fit::Likely,
        Some(2) if is_indexed() => Fit::No,
        Some(2) if sheet.row_count == 2 => Fit::Plausibly,
        Some(2) => Fit::Barely,
        // Rows of one length are a table if they have cells or are numbered.
        Some(_) => Fit::Likely.when(!(has_cells(sheet) || sheet.row_count > 2 && is_indexed())),
        None => Fit::Likely
            .when(sheet.rows().take(sheet.row_count - 1).all(|row| row.len() >= MIN_WRAPPED)),
    }
}

fn has_cells(sheet: &Sheet) -> bool {
    let first = sheet.rows().next().map(extent).unwrap_or_default();
    sheet.has(COMMA | SEMICOLON | ROW_BREAK) || sheet.text[first].contains('\t')
}

/// Whether the rows could be those of a table. Wrapped text ends in its shortest line.
fn may_be_table(sheet: &Sheet) -> bool {
    let lengths = || sheet.rows().map(<[Entry]>::len);
    let is_wrapped =
        || sheet.width.is_none() && !has_cells(sheet) && lengths().min() == lengths().last();
    sheet.row_count > 2 && sheet.width != Some(1) && !sheet.is_one_list() && !is_wrapped()
}

fn read(sheet: &Sheet, input: &Input) -> Outcome {
    if digits::is_one_word(sheet) {
        return digits::read(sheet, input);
    }
    let mut reading = sheet.numbers(&sheet.entries).in_turn(input.options)?;
    let is_assumed = input.is_open() && !sheet.is_exact;
    if let Some((position, count)) = empty_places(sheet) {
        reading.note(&format!("leaving out {}", counted(count, "empty cell")));
        if !sheet.is_exact {
            reading.doubt(format!("an empty cell at position {} was left out", grouped(position)));
        }
    }
    if is_assumed && sheet.entries.len() == 1 && sheet.stated_count.is_none() {
        reading.doubt("the whole text is one number, so the permutation has one entry");
    }
    if sheet.left_out.title.clone().is_some_and(|title| has_unordered_dates(&sheet.text[title])) {
        reading.doubt(
            "the entries were taken from left to right, but the dates above them do not rise",
        );
    }
    if is_assumed && may_be_table(sheet) {
        reading.doubt(format!(
            "{} rows were joined into one list, but could be a table",
            grouped(sheet.row_count)
        ));
        sheet
            .width
            .into_iter()
            .for_each(|width| input.rivals.offer(Form::Column(width as u32 - 1)));
    }
    Ok(reading)
}

/// The position of the first empty cell, and how many places hold one. A place does if it repeats a
/// separator more often than another place. At an end, only a spreadsheet's `""` shows one.
fn empty_places(sheet: &Sheet) -> Option<(usize, usize)> {
    let is_column = sheet.width == Some(1) && sheet.breaks == LINE;
    let separators = |(between, next): (&str, &Entry)| {
        let count = |separator: u8| between.bytes().filter(|&byte| byte == separator).count();
        match between.len() {
            // Comments and decorations are accounted for elsewhere.
            _ if between.len() < 2 || between.contains(char::is_alphanumeric) => 1,
            _ if is_column => line_breaks(between),
            _ if next.is_after(LINE) => count(b',').max(count(b';')),
            _ => count(b',').max(count(b';')).max(count(b'\t')),
        }
    };
    // A list that is spaced out evenly, such as a column with every other line blank, has no holes.
    let usual =
        if sheet.entries.len() > 2 { sheet.betweens().map(separators).min()?.max(1) } else { 1 };
    let inner = (2..).zip(sheet.betweens().map(separators)).filter(|&(_, count)| count > usual);
    let [before, after] =
        sheet.margins().map(|margin| margin.split_whitespace().any(|cell| cell == "\"\""));
    let mut places = before
        .then_some(1)
        .into_iter()
        .chain(inner.map(|(position, _)| position))
        .chain(after.then_some(sheet.entries.len() + 1));
    Some((places.next()?, 1 + places.count()))
}
