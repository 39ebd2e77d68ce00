//! One-line notation: every number in turn, ranked if need be.

use super::digits;
use crate::notation::entry::{BRACKET, COMMA, LINE, ROW_BREAK, SEMICOLON};
use crate::notation::{Entry, Fit, Outcome, Sheet, counted, counts_up, grouped, line_breaks};
use crate::notation::{table::has_unordered_dates, words::Wrapper};

/// Rows of unequal length pass for a wrapped list if they hold at least this many numbers.
const MIN_WRAPPED: usize = 4;

pub fn fit(sheet: &Sheet) -> Fit {
    let is_indexed = || counts_up(sheet.rows().map(|row| &row[0]));
    let are_long = || sheet.rows().take(sheet.row_count - 1).all(|row| row.len() >= MIN_WRAPPED);
    match sheet.width {
        _ if sheet.has_named_rows => Fit::No,
        _ if sheet.row_count == 1 => Fit::Likely,
        Some(1) => Fit::Likely,
        _ if sheet.breaks == BRACKET => Fit::Barely.when(sheet.is_exact && sheet.is_round()),
        _ if sheet.is_exact || sheet.is_one_list() => Fit::Likely,
        Some(2) if is_indexed() => Fit::No,
        Some(2) if sheet.row_count == 2 => Fit::Plausibly,
        Some(2) => Fit::Barely,
        // Rows of one length are a table if they have cells or are numbered.
        Some(_) => Fit::Likely.when(!(has_cells(sheet) || sheet.row_count > 2 && is_indexed())),
        None => Fit::Likely.when(are_long()),
    }
}

fn has_cells(sheet: &Sheet) -> bool {
    let has_tab = |row| sheet.extent(row).contains('\t');
    sheet.has(COMMA | SEMICOLON | ROW_BREAK) || sheet.rows().next().is_some_and(has_tab)
}

/// Whether the rows could be those of a table. Wrapped text ends in its shortest line.
fn may_be_table(sheet: &Sheet) -> bool {
    let lengths = || sheet.rows().map(<[Entry]>::len);
    let is_wrapped =
        || sheet.width.is_none() && !has_cells(sheet) && lengths().min() == lengths().last();
    sheet.row_count > 2 && sheet.width != Some(1) && !sheet.is_one_list() && !is_wrapped()
}

pub fn read(sheet: &Sheet) -> Outcome {
    if digits::is_one_word(sheet) {
        return digits::read(sheet);
    }
    let mut reading = sheet.numbers(&sheet.entries).in_turn()?;
    let is_assumed = sheet.input.is_open() && !sheet.is_exact;
    if let Some((position, count)) = empty_places(sheet) {
        reading.note(&format!("leaving out {}", counted(count, "empty cell")));
        if !sheet.is_exact {
            reading.doubt(format!("an empty cell at position {} was left out", grouped(position)));
        }
    }
    if is_assumed && sheet.entries.len() == 1 && sheet.stated_count.is_none() {
        reading.doubt("the whole text is one number, so the permutation has one entry");
    }
    if is_assumed && matches!(sheet.wrapper, Some(Wrapper::Perm | Wrapper::Permutation)) {
        reading.doubt("this is named a permutation but is none, so its numbers were ranked");
    }
    if sheet.left_out.title.is_some_and(has_unordered_dates) {
        let doubt =
            "the entries were taken from left to right, but the dates above them do not rise";
        reading.doubt(doubt);
    }
    if is_assumed && may_be_table(sheet) {
        let rows = grouped(sheet.row_count);
        reading.doubt(format!("{rows} rows were joined into one list, but could be a table"));
        sheet.offer_last_column();
    }
    Ok(reading)
}

/// The position of the first empty cell, and how many places hold one. A place does if it repeats a
/// separator more often than another place. At an end, only a spreadsheet's `""` shows one.
fn empty_places(sheet: &Sheet) -> Option<(usize, usize)> {
    let is_column = sheet.width == Some(1) && sheet.breaks == LINE;
    let separators = sheet.gaps().map(|(gap, next)| {
        let count = |separator: u8| gap.bytes().filter(|&byte| byte == separator).count();
        match gap.len() {
            // Comments and decorations are accounted for elsewhere.
            _ if gap.len() < 2 || gap.contains(char::is_alphanumeric) => 1,
            _ if is_column => line_breaks(gap),
            _ if next.is_after(LINE) => count(b',').max(count(b';')),
            _ => count(b',').max(count(b';')).max(count(b'\t')),
        }
    });
    // A list that is spaced out evenly, such as a column with every other line blank, has no holes.
    let usual = if sheet.entries.len() > 2 { separators.clone().min()?.max(1) } else { 1 };
    let has_empty_cell = |margin: &str| margin.split_whitespace().any(|cell| cell == "\"\"");
    let [before, after] = sheet.margins().map(has_empty_cell);
    let holes = [before].into_iter().chain(separators.map(|count| count > usual)).chain([after]);
    let mut places = (1..).zip(holes).filter(|&(_, is_hole)| is_hole);
    Some((places.next()?.0, 1 + places.count()))
}
