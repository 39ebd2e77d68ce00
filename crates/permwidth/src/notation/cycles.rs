//! Cycle notation.

use super::error::{counted, grouped};
use super::list::digits;
use super::sheet::{BRACKET, COMMA, Entry, Sheet};
use super::words::Wrapper;
use super::{Form, ReadError, Reader, Reading};
use crate::{MAX_LENGTH, Permutation};

const UNSEEN: u32 = u32::MAX;

impl Reader<'_> {
    /// Each bracket is a cycle, and whatever is left out below the largest entry is fixed.
    pub(super) fn cycles(&mut self, sheet: &Sheet, from_zero: bool) -> Result<Reading, ReadError> {
        // Nobody writes only fixed points, so (12)(34) has four entries.
        let are_single = sheet.rows(BRACKET).all(|cycle| cycle.len() == 1);
        let split =
            (are_single && sheet.wrapper.is_none()).then(|| digits(self.text, &sheet.entries));
        let entries = split.as_ref().and_then(Option::as_ref).unwrap_or(&sheet.entries);
        let base = u32::from(!from_zero && entries.iter().all(|entry| entry.integer() != Some(0)));
        let mut largest = 0;
        for entry in entries {
            largest = largest.max(self.element(sheet, entry, base)?);
        }
        let mut values = vec![UNSEEN; largest as usize + 1];
        let element = |entry: &Entry| entry.integer().unwrap_or_default() as u32 - base;
        for cycle in entries.chunk_by(|_, next| next.gap & BRACKET == 0) {
            for (at, entry) in cycle.iter().enumerate() {
                let image = element(&cycle[(at + 1) % cycle.len()]);
                if std::mem::replace(&mut values[element(entry) as usize], image) != UNSEEN {
                    let problem = if cycle[..at]
                        .iter()
                        .any(|other| element(other) == element(entry))
                    {
                        "is in this cycle twice"
                    } else {
                        "is in two cycles, and conventions for their product differ; multiply them out first"
                    };
                    let are_pairs =
                        sheet.has(COMMA) && sheet.rows(BRACKET).all(|row| row.len() == 2);
                    self.doubts.extend(are_pairs.then_some(Form::Points));
                    let message = format!("{} {problem}", entry.name(self.text));
                    return Err(ReadError::at(entry.span(), message));
                }
            }
        }
        (0..)
            .zip(&mut values)
            .filter(|(_, value)| **value == UNSEEN)
            .for_each(|(at, value)| *value = at);
        let last = grouped(values.len() + base as usize - 1);
        let description = format!("cycles on {base} to {last}, {}", counted(values.len(), "entry"));
        self.doubts.extend(
            (base == 1 && !from_zero && may_count_from_zero(sheet)).then_some(Form::CyclesFromZero),
        );
        Ok(Reading::new("cycles", Permutation::trusted(values), description))
    }

    fn element(&self, sheet: &Sheet, entry: &Entry, base: u32) -> Result<u32, ReadError> {
        let too_long = || ReadError { span: Some(entry.span()), ..ReadError::too_long() };
        match entry.integer().and_then(|integer| u32::try_from(integer).ok()) {
            Some(element) if element - base < MAX_LENGTH as u32 => Ok(element - base),
            Some(_) => Err(too_long()),
            None if entry.decimal(self.text, sheet.style).is_huge() => Err(too_long()),
            None => Err(ReadError::at(
                entry.span(),
                format!("{} cannot be in a cycle", entry.name(self.text)),
            )),
        }
    }
}

/// SymPy counts from 0 and parts entries by spaces, where GAP, Magma and Sage have commas.
fn may_count_from_zero(sheet: &Sheet) -> bool {
    sheet.wrapper.is_none() && !sheet.has(COMMA)
}

/// Holds a reading to the length that the text announces, adding fixed points where it omits them.
pub(super) fn sized(reading: Reading, sheet: &Sheet, form: Form) -> Result<Reading, ReadError> {
    let found = reading.permutation.len();
    let size = sheet.size.unwrap_or(found);
    let omits_fixed = matches!(form, Form::Cycles | Form::CyclesFromZero)
        || sheet.wrapper == Some(Wrapper::Permutation);
    if size > MAX_LENGTH {
        return Err(ReadError::too_long());
    }
    if size == found {
        return Ok(reading);
    }
    if size < found || !omits_fixed {
        let (said, found) = (counted(size, "entry"), grouped(found));
        return Err(ReadError::new(format!("the text announces {said}, but has {found}")));
    }
    let values = reading.permutation.values().iter().copied().chain(found as u32..size as u32);
    let permutation = Permutation::trusted(values.collect());
    Ok(Reading { permutation, ..reading }
        .noting(&format!("then fixed points up to {}", counted(size, "entry"))))
}
