//! Permutation matrices.

use super::digits::all_digits;
use crate::Permutation;
use crate::notation::error::grouped;
use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::{Entry, extent};
use crate::notation::reading::Outcome;
use crate::notation::sheet::Sheet;
use crate::notation::{Form, ReadError, Reading};

pub const MATRIX: Notation = Notation {
    name: "a matrix",
    forms: &[Form::Matrix, Form::MatrixByColumns],
    reader: Reader::OfSheet(fit, read),
};

fn fit(sheet: &Sheet) -> Fit {
    let is_square = sheet.width == Some(sheet.row_count) && are_bits(&sheet.entries);
    Fit::Surely.when(
        sheet.row_count > 1 && (is_square || sheet.width == Some(1) && has_rows_of_bits(sheet)),
    )
}

fn are_bits(entries: &[Entry]) -> bool {
    entries.iter().all(|entry| matches!(entry.integer(), Some(0 | 1)))
}

/// Whether each entry is a row of a square matrix, written as `0100`.
fn has_rows_of_bits(sheet: &Sheet) -> bool {
    let is_row = |row: &str| {
        row.len() == sheet.entries.len() && row.bytes().all(|bit| matches!(bit, b'0' | b'1'))
    };
    sheet.entries.iter().all(|entry| is_row(&sheet.text[entry.span()]))
}

fn read(sheet: &Sheet, input: &Input) -> Outcome {
    let bits = has_rows_of_bits(sheet).then(|| all_digits(sheet)).flatten();
    let entries = bits.as_ref().unwrap_or(&sheet.entries);
    let size = entries.len().isqrt();
    if size * size != entries.len() || !are_bits(entries) {
        return Err(ReadError::new("a permutation matrix is a square of zeros and ones"));
    }
    let mut values = Vec::with_capacity(size);
    let mut taken = vec![false; size];
    for (index, row) in entries.chunks(size).enumerate() {
        let mut ones = (0..size).filter(|&column| row[column].integer() == Some(1));
        let (Some(column), None) = (ones.next(), ones.next()) else {
            let message = format!("row {} of the matrix needs exactly one 1", grouped(index + 1));
            return Err(ReadError::at(extent(row), message));
        };
        if std::mem::replace(&mut taken[column], true) {
            let message = format!("column {} of the matrix has a second 1", grouped(column + 1));
            return Err(ReadError::at(row[column].span(), message));
        }
        values.push(column as u32);
    }
    let by_rows = Permutation::trusted(values);
    let (permutation, [from, to]) = match input.options.form {
        Form::MatrixByColumns => (by_rows.inverse(), ["column", "row"]),
        _ => (by_rows, ["row", "column"]),
    };
    if input.is_open() && sheet.text.contains("]\n[") && !sheet.text.contains(',') {
        input.rivals.doubt(
            Form::MatrixByColumns,
            "this is printed as in Sage, whose matrices go by columns",
        );
    }
    MATRIX.forms.iter().for_each(|&form| input.rivals.offer(form));
    let size = grouped(size);
    let description = format!("{size}×{size} matrix, {from} i has its 1 in {to} π(i)");
    Ok(Reading::new("matrix", permutation, description))
}
