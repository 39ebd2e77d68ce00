//! Cycle notation.

use super::digits::all_digits;
use crate::notation::ErrorKind::{Ambiguous, Malformed};
use crate::notation::entry::{BRACKET, COMMA, LINE};
use crate::notation::{Entry, Fit, Form, Outcome, ReadError, Reading, Sheet};
use crate::notation::{counted, grouped, words::Wrapper};
use crate::{MAX_LENGTH, Permutation};

pub fn fit(sheet @ Sheet { entries, .. }: &Sheet) -> Fit {
    // As cycles, larger numbers would leave most entries fixed.
    let is_small = |entry: &Entry| entry.integer().is_some_and(|n| n as usize <= 2 * entries.len());
    match sheet.width {
        _ if named(sheet).is_some() => Fit::Surely,
        _ if sheet.row_count == 1 && sheet.wrapper.is_some() => Fit::No,
        _ if sheet.row_count == 1 && sheet.is_round() && starts_low(entries) => Fit::Plausibly,
        _ if sheet.row_count == 1 => Fit::Barely.when(sheet.is_round() || entries[0].depth > 1),
        _ if sheet.breaks != BRACKET => Fit::No,
        // Permuta prints one-line notation as (1)(3)(0)(2).
        Some(1) => Fit::Surely.when(!sheet.is_exact && are_cycles(sheet)),
        _ if are_cycles(sheet) => Fit::Surely,
        _ if !sheet.is_round() => Fit::Barely,
        // Pairs could be points as well. Points seldom use each of 1 to n exactly once.
        Some(2) if sheet.is_exact => Fit::Likely,
        Some(2) if sheet.rows().all(starts_low) && entries.iter().all(is_small) => Fit::Plausibly,
        Some(2) => Fit::Barely,
        _ => Fit::Likely,
    }
}

/// Whether round brackets follow one another with nothing between them, or hold no commas.
pub fn are_cycles(sheet: &Sheet) -> bool {
    let touch = |(gap, next): (&str, &Entry)| {
        next.is_after(BRACKET) && (gap.contains(")(") || gap.contains('*'))
    };
    let are_joined = || !sheet.has(COMMA | LINE) || sheet.gaps().any(touch);
    sheet.breaks == BRACKET && sheet.is_round() && are_joined()
}

/// A cycle is mostly written from its least entry.
fn starts_low(cycle: &[Entry]) -> bool {
    cycle.iter().all(|entry| entry.integer() >= cycle[0].integer())
}

fn has_zero(entries: &[Entry]) -> bool {
    entries.iter().any(|entry| entry.integer() == Some(0))
}

/// The cycles that a constructor's name announces. SymPy counts from 0; Sage and Maple from 1.
fn named(sheet @ Sheet { entries, .. }: &Sheet) -> Option<Form> {
    use Wrapper::*;
    // The depth tells `Permutation([1, 0])`, a list, from `Permutation([[0, 1]])`, a list of cycles.
    match (sheet.wrapper?, sheet.bracket?, entries[0].depth) {
        (Permutation, ..) if entries.len() == 1 && entries[0].length() > 2 => None,
        // One tuple is a cycle to Sage and a list to SymPy, and only SymPy has a 0.
        (Permutation, b'(', 2) if sheet.row_count == 1 && has_zero(entries) => None,
        (Cycle, ..) | (Permutation, b'(', 1) | (Permutation, b'[', 3) => Some(Form::CyclesFromZero),
        (Cycles, ..) | (Permutation | GroupElement, b'(', _) => Some(Form::Cycles),
        (Perm | GroupElement, b'[', 3) => Some(Form::Cycles),
        _ => None,
    }
}

/// Each bracket is a cycle, and whatever is left out below the largest entry is fixed.
pub fn read(sheet @ Sheet { input, .. }: &Sheet) -> Outcome {
    let named = named(sheet).filter(|_| input.is_open());
    let cycles = |entries| <[Entry]>::chunk_by(entries, |_, next: &Entry| !next.is_after(BRACKET));
    // Nobody writes only fixed points, so (12)(34) has four entries.
    let are_digits = sheet.wrapper.is_none() && cycles(&sheet.entries).all(|own| own.len() == 1);
    let digits = are_digits.then(|| all_digits(sheet)).flatten();
    let entries = digits.as_ref().unwrap_or(&sheet.entries);
    let is_from_zero = named.unwrap_or(input.options.form) == Form::CyclesFromZero;
    let base = u32::from(!is_from_zero && !has_zero(entries));
    match (named, sheet.row_count) {
        (Some(_), 1) if is_from_zero && !starts_low(entries) => {
            let doubt = "SymPy takes this as a cycle, but it could be one-line notation";
            input.doubt(Form::OneLine, doubt);
        }
        (Some(_), 1) => input.offer(Form::OneLine),
        (Some(_), _) if is_from_zero => input.offer(Form::Cycles),
        // SymPy counts from 0 and parts entries by spaces, where GAP, Magma and Sage have commas.
        _ if sheet.wrapper.is_none() && !sheet.has(COMMA) => input.offer(Form::CyclesFromZero),
        _ => {}
    }
    let element = |entry| element(sheet, entry, base);
    let largest = entries.iter().try_fold(0, |most, entry| Ok(element(entry)?.max(most)))?;
    // Each entry maps to the next in its cycle, and the last to the first.
    let mut values: Vec<u32> = (0..=largest).collect();
    let mut is_seen = vec![false; values.len()];
    for cycle in cycles(entries) {
        for (at, entry) in cycle.iter().enumerate() {
            let own = element(entry)? as usize;
            if std::mem::replace(&mut is_seen[own], true) {
                return Err(repeated(sheet, &cycle[..at], entry));
            }
            values[own] = element(&cycle[(at + 1) % cycle.len()])?;
        }
    }
    let last = grouped((largest + base) as usize);
    let description = format!("cycles on {base} to {last}, {}", counted(values.len(), "entry"));
    Ok(Reading::new("cycles", Permutation::trusted(values), description))
}

/// The entry, counted from 0.
fn element(sheet: &Sheet, entry: &Entry, base: u32) -> Outcome<u32> {
    let written = entry.written(sheet.text);
    match entry.integer().and_then(|integer| u32::try_from(integer).ok()) {
        Some(element) if element - base < MAX_LENGTH as u32 => Ok(element - base),
        None if !entry.decimal(sheet.text, sheet.style).is_huge() => {
            Err(Malformed.at(written, entry.name(sheet.text) + " cannot be in a cycle"))
        }
        _ => Err(ReadError::too_long().at(written)),
    }
}

fn repeated(sheet: &Sheet, earlier_in_cycle: &[Entry], entry: &Entry) -> ReadError {
    if sheet.width == Some(2) && sheet.has(COMMA) {
        sheet.input.offer(Form::Points);
    }
    if sheet.has(LINE) {
        sheet.input.offer(Form::FirstLine);
    }
    let (name, written) = (entry.name(sheet.text), entry.written(sheet.text));
    if earlier_in_cycle.iter().any(|other| other.integer() == entry.integer()) {
        return Malformed.at(written, name + " is in this cycle twice");
    }
    let problem = "is in two cycles, and conventions for their product differ";
    Ambiguous.at(written, format!("{name} {problem}; multiply them out first"))
}
