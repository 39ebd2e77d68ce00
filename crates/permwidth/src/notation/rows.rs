//! The forms that come in rows: points, two-line notation and matrices.

use super::error::{counted, grouped};
use super::list::{TIES_BROKEN, digits};
use super::number::Style;
use super::sheet::{Entry, Gap, Sheet, extent};
use super::{Form, ReadError, Reader, Reading};
use crate::Permutation;

impl Reader<'_> {
    /// The pattern of the points (x, y), taken from left to right.
    pub(super) fn plot(
        &self,
        [xs, ys]: [(&[Entry], Style); 2],
        description: String,
    ) -> Result<Reading, ReadError> {
        let xs = self.rank(xs.0, xs.1, ["x = ", "points"])?;
        let ys = self.rank(ys.0, ys.1, ["y = ", "points"])?;
        let mut values = vec![0; xs.permutation.len()];
        for (&x, &y) in xs.permutation.values().iter().zip(ys.permutation.values()) {
            values[x as usize] = y;
        }
        let had_ties = xs.ties.is_some() || ys.ties.is_some();
        let reading = Reading::new("points", Permutation::trusted(values), description);
        let reading = Reading { ties: ys.ties, ..reading };
        Ok(if had_ties { reading.noting(TIES_BROKEN) } else { reading })
    }

    pub(super) fn points(&self, sheet: &Sheet) -> Result<Reading, ReadError> {
        let (pairs, rest) = sheet.entries.as_chunks::<2>();
        if let [x] = rest {
            return Err(ReadError::at(x.span(), "this x has no y"));
        }
        let (xs, ys): (Vec<_>, Vec<_>) = pairs.iter().map(|&[x, y]| (x, y)).unzip();
        let description = format!("{} as x, y", counted(pairs.len(), "point"));
        self.plot([(&xs, sheet.style), (&ys, sheet.style)], description)
    }

    pub(super) fn two_line(&self, sheet: &Sheet, breaks: Gap) -> Result<Reading, ReadError> {
        let (top, bottom) = sheet.entries.split_at(sheet.entries.len() / 2);
        let mut rows = sheet.rows(breaks);
        if top.len() != bottom.len() || rows.next().is_some_and(|row| row.len() % top.len() != 0) {
            return Err(ReadError::new("two-line notation needs two rows of the same length"));
        }
        let description = format!("two-line, {}", counted(top.len(), "entry"));
        self.plot([(top, sheet.style), (bottom, sheet.style)], description)
    }

    pub(super) fn matrix(&mut self, sheet: &Sheet, by_rows: bool) -> Result<Reading, ReadError> {
        let bits = are_rows_of_bits(self.text, &sheet.entries)
            .then(|| digits(self.text, &sheet.entries))
            .flatten();
        let entries = bits.as_ref().unwrap_or(&sheet.entries);
        let size = entries.len().isqrt();
        if size * size != entries.len() || !is_zeros_and_ones(entries) {
            return Err(ReadError::new("a permutation matrix is a square of zeros and ones"));
        }
        let (mut values, mut taken) = (Vec::with_capacity(size), vec![false; size]);
        for (index, row) in entries.chunks(size).enumerate() {
            let mut ones = (0..size).filter(|&column| row[column].integer() == Some(1));
            let (Some(column), None) = (ones.next(), ones.next()) else {
                let message =
                    format!("row {} of the matrix needs exactly one 1", grouped(index + 1));
                return Err(ReadError::at(extent(row), message));
            };
            if std::mem::replace(&mut taken[column], true) {
                let message =
                    format!("column {} of the matrix has a second 1", grouped(column + 1));
                return Err(ReadError::at(row[column].span(), message));
            }
            values.push(column as u32);
        }
        let (permutation, size) = (Permutation::trusted(values), grouped(size));
        let (permutation, [from, to], other) = match by_rows {
            true => (permutation, ["row", "column"], Form::MatrixByColumns),
            false => (permutation.inverse(), ["column", "row"], Form::Matrix),
        };
        self.doubts.push(other);
        let description = format!("{size}×{size} matrix, {from} i has its 1 in {to} π(i)");
        Ok(Reading::new("matrix", permutation, description))
    }
}

pub(super) fn is_zeros_and_ones(entries: &[Entry]) -> bool {
    entries.iter().all(|entry| matches!(entry.integer(), Some(0 | 1)))
}

/// Whether each entry is a row of a square matrix, written as `0100`.
pub(super) fn are_rows_of_bits(text: &str, entries: &[Entry]) -> bool {
    let is_row = |row: &str| row.len() == entries.len() && row.bytes().all(|bit| bit | 1 == b'1');
    entries.iter().all(|entry| is_row(&text[entry.span()]))
}
