//! Permutation matrices.

use super::digits::all_digits;
use crate::Permutation;
use crate::notation::ErrorKind::Malformed;
use crate::notation::{Entry, Fit, Form, Outcome, Reading, Sheet, grouped};

pub fn fit(sheet: &Sheet) -> Fit {
    let is_square = sheet.width == Some(sheet.row_count) && are_bits(&sheet.entries);
    let is_square = is_square || sheet.width == Some(1) && has_rows_of_bits(sheet);
    Fit::Surely.when(sheet.row_count > 1 && is_square)
}

fn are_bits(entries: &[Entry]) -> bool {
    entries.iter().all(|entry| matches!(entry.integer(), Some(0 | 1)))
}

/// Whether each entry is a row of a square matrix, written as `0100`.
fn has_rows_of_bits(sheet: &Sheet) -> bool {
    let mut rows = sheet.entries.iter().map(|entry| entry.written(sheet.text));
    rows.all(|row| row.len() == sheet.entries.len() && row.trim_matches(['0', '1']).is_empty())
}

pub fn read(sheet @ Sheet { input, .. }: &Sheet) -> Outcome {
    let bits = has_rows_of_bits(sheet).then(|| all_digits(sheet)).flatten();
    let entries = bits.as_ref().unwrap_or(&sheet.entries);
    let size = entries.len().isqrt();
    if size * size != entries.len() || !are_bits(entries) {
        return Err(Malformed.because("a permutation matrix is a square of zeros and ones"));
    }
    let (mut values, mut taken) = (Vec::with_capacity(size), vec![false; size]);
    for (index, row) in entries.chunks(size).enumerate() {
        let mut ones = (0..size).filter(|&column| row[column].integer() == Some(1));
        let (Some(column), None) = (ones.next(), ones.next()) else {
            let message = format!("row {} of the matrix needs exactly one 1", grouped(index + 1));
            return Err(Malformed.at(sheet.extent(row), message));
        };
        if std::mem::replace(&mut taken[column], true) {
            let message = format!("column {} of the matrix has a second 1", grouped(column + 1));
            return Err(Malformed.at(row[column].written(sheet.text), message));
        }
        values.push(column as u32);
    }
    let by_rows = Permutation::trusted(values);
    let (permutation, [from, to], other) = match input.options.form {
        Form::MatrixByColumns => (by_rows.inverse(), ["column", "row"], Form::Matrix),
        _ => (by_rows, ["row", "column"], Form::MatrixByColumns),
    };
    input.offer(other);
    if sheet.text.contains("]\n[") && !sheet.text.contains(',') {
        input.doubt(other, "this is printed as in Sage, whose matrices go by columns");
    }
    let size = grouped(size);
    let description = format!("{size}×{size} matrix, {from} i has its 1 in {to} π(i)");
    Ok(Reading::new("matrix", permutation, description))
}
