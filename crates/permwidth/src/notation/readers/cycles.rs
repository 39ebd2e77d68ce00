//! Cycle notation.

use super::digits::all_digits;
use crate::notation::error::{counted, grouped};
use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::Entry;
use crate::notation::reading::Outcome;
use crate::notation::separators::{BRACKET, COMMA, LINE};
use crate::notation::sheet::Sheet;
use crate::notation::tokens::words::Wrapper;
use crate::notation::{ErrorKind, Form, ReadError, Reading};
use crate::{MAX_LENGTH, Permutation};

pub const CYCLES: Notation = Notation {
    name: "cycle notation",
    forms: &[Form::Cycles, Form::CyclesFromZero],
    reader: Reader::OfSheet(fit, read),
};

const UNSEEN: u32 = u32::MAX;

fn fit(sheet: &Sheet) -> Fit {
    let is_round = sheet.bracket == Some(b'(');
    match sheet.width {
        _ if named(sheet).is_some() => Fit::Surely,
        _ if sheet.row_count == 1 && sheet.wrapper.is_some() => Fit::No,
        _ if sheet.row_count == 1 && is_round && starts_low(&sheet.entries) => Fit::Plausibly,
        _ if sheet.row_count == 1 => Fit::Barely.when(is_round || sheet.entries[0].depth > 1),
        _ if sheet.breaks != BRACKET => Fit::No,
        // Permuta prints one-line notation as (1)(3)(0)(2).
        Some(1) => Fit::Surely.when(!sheet.is_exact && are_cycles(sheet)),
        _ if are_cycles(sheet) => Fit::Surely,
        _ if !is_round => Fit::Barely,
        // Pairs could be points as well. Points seldom use each of 1 to n exactly once.
        Some(2) if sheet.is_exact => Fit::Likely,
        Some(2) if sheet.rows().all(starts_low) && are_small(&sheet.entries) => Fit::Plausibly,
        Some(2) => Fit::Barely,
        _ => Fit::Likely,
    }
}

/// Whether round brackets follow one another with nothing between them, or hold no commas.
pub fn are_cycles(sheet: &Sheet) -> bool {
    let touch = |(between, next): (&str, &Entry)| {
        next.is_after(BRACKET) && (between.contains(")(") || between.contains('*'))
    };
    sheet.breaks == BRACKET
        && sheet.bracket == Some(b'(')
        && (!sheet.has(COMMA | LINE) || sheet.betweens().any(touch))
}

/// A cycle is mostly written from its least entry.
fn starts_low(cycle: &[Entry]) -> bool {
    cycle.iter().all(|entry| entry.integer() >= cycle[0].integer())
}

/// Whether, as cycles, they would leave at most half of the entries fixed.
fn are_small(entries: &[Entry]) -> bool {
    entries
        .iter()
        .all(|entry| entry.integer().is_some_and(|value| value as usize <= 2 * entries.len()))
}

/// The cycles that a constructor's name announces. SymPy counts from 0; Sage and Maple from 1.
fn named(sheet: &Sheet) -> Option<Form> {
    let is_digits = sheet.entries.len() == 1 && sheet.entries[0].span().len() > 2;
    // The depth tells `Permutation([1, 0])`, a list, from `Permutation([[0, 1]])`, a list of cycles.
    match (sheet.wrapper?, sheet.bracket?, sheet.entries[0].depth) {
        (Wrapper::Permutation, ..) if is_digits => None,
        (Wrapper::Cycle, ..)
        | (Wrapper::Permutation, b'(', 1)
        | (Wrapper::Permutation, b'[', 3) => Some(Form::CyclesFromZero),
        (Wrapper::Cycles, ..)
        | (Wrapper::Permutation | Wrapper::GroupElement, b'(', _)
        | (Wrapper::Perm | Wrapper::GroupElement, b'[', 3) => Some(Form::Cycles),
        _ => None,
    }
}

/// Each bracket is a cycle, and whatever is left out below the largest entry is fixed.
fn read(sheet: &Sheet, input: &Input) -> Outcome {
    let form = named(sheet).filter(|_| input.is_open()).unwrap_or(input.options.form);
    let cycles = |entries| <[Entry]>::chunk_by(entries, |_, next: &Entry| !next.is_after(BRACKET));
    // Nobody writes only fixed points, so (12)(34) has four entries.
    let are_single =
        sheet.wrapper.is_none() && cycles(&sheet.entries).all(|cycle| cycle.len() == 1);
    let digits = are_single.then(|| all_digits(sheet)).flatten();
    let entries = digits.as_ref().unwrap_or(&sheet.entries);
    let base = u32::from(
        form != Form::CyclesFromZero && entries.iter().all(|entry| entry.integer() != Some(0)),
    );
    name_rivals(sheet, input, base);
    let largest = entries
        .iter()
        .try_fold(0, |largest, entry| Ok(element(sheet, entry, base)?.max(largest)))?;
    // Each entry maps to the next in its cycle, and the last to the first.
    let mut values = vec![UNSEEN; largest as usize + 1];
    for cycle in cycles(entries) {
        for (at, entry) in cycle.iter().enumerate() {
            let image = element(sheet, &cycle[(at + 1) % cycle.len()], base)?;
            let slot = &mut values[element(sheet, entry, base)? as usize];
            if std::mem::replace(slot, image) != UNSEEN {
                return Err(repeated(sheet, input, &cycle[..at], entry));
            }
        }
    }
    let values: Vec<u32> =
        (0..).zip(values).map(|(at, image)| if image == UNSEEN { at } else { image }).collect();
    let last = grouped(values.len() + base as usize - 1);
    let description = format!("cycles on {base} to {last}, {}", counted(values.len(), "entry"));
    Ok(Reading::new("cycles", Permutation::trusted(values), description))
}

fn name_rivals(sheet: &Sheet, input: &Input, base: u32) {
    match (named(sheet).filter(|_| input.is_open()), sheet.row_count) {
        (Some(Form::CyclesFromZero), 1) if !starts_low(&sheet.entries) => {
            input.rivals.doubt(
                Form::OneLine,
                "SymPy takes this as a cycle, but it could be one-line notation",
            );
        }
        (Some(_), 1) => input.rivals.offer(Form::OneLine),
        (Some(Form::CyclesFromZero), _) => input.rivals.offer(Form::Cycles),
        // SymPy counts from 0 and parts entries by spaces, where GAP, Magma and Sage have commas.
        _ if base == 1 && sheet.wrapper.is_none() && !sheet.has(COMMA) => {
            input.rivals.offer(Form::CyclesFromZero)
        }
        _ => {}
    }
}

fn element(sheet: &Sheet, entry: &Entry, base: u32) -> Result<u32, ReadError> {
    match entry.integer().and_then(|integer| u32::try_from(integer).ok()) {
        Some(element) if element - base < MAX_LENGTH as u32 => Ok(element - base),
        None if !entry.decimal(sheet.text, sheet.style).is_huge() => Err(ReadError::at(
            entry.span(),
            format!("{} cannot be in a cycle", entry.name(sheet.text)),
        )),
        _ => Err(ReadError { span: Some(entry.span()), ..ReadError::too_long() }),
    }
}

fn repeated(sheet: &Sheet, input: &Input, earlier: &[Entry], entry: &Entry) -> ReadError {
    if sheet.width == Some(2) && sheet.has(COMMA) {
        input.rivals.offer(Form::Points);
    }
    if sheet.has(LINE) {
        input.rivals.offer(Form::FirstLine);
    }
    let name = entry.name(sheet.text);
    if earlier.iter().any(|other| other.integer() == entry.integer()) {
        return ReadError::at(entry.span(), format!("{name} is in this cycle twice"));
    }
    let problem =
        "is in two cycles, and conventions for their product differ; multiply them out first";
    ReadError::at(entry.span(), format!("{name} {problem}")).of_kind(ErrorKind::Ambiguous)
}
