//! Digits run together: `2413`, `2(10)4137(11)5968`, `3\mathbf{14}52`, `41867 2953`.

use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::{Entry, extent, is_exact};
use crate::notation::reading::Outcome;
use crate::notation::separators::{BRACKET, COMMA, MARKUP, SEMICOLON};
use crate::notation::sheet::{MAX_NUMBERS, Sheet};
use crate::notation::{Form, ReadError, Reading};

/// Digits with some entries set off by brackets or by markup.
pub const SET_OFF: Notation = Notation {
    name: "digits",
    forms: &[],
    reader: Reader::OfSheet(
        |sheet| Fit::Surely.when(sheet.has_uneven_depth() || markup_joins(sheet) > 0),
        read_set_off,
    ),
};

pub const DIGITS: Notation = Notation {
    name: "a run of digits, each an entry",
    forms: &[Form::Digits],
    reader: Reader::OfSheet(fit, read),
};

/// Only the ten entries below 10 can hide in a longer number.
const MAX_HIDDEN: usize = 10;

fn fit(sheet: &Sheet) -> Fit {
    if is_one_word(sheet) {
        return Fit::Surely;
    }
    // In 24 13 the numbers are plausible as they stand. In 41867 2953 they are not.
    let is_broken_word = || {
        !sheet.has(COMMA | SEMICOLON | BRACKET)
            && sheet.entries.iter().any(|entry| entry.span().len() > 2)
    };
    match spelled_out(sheet) {
        Some(entries) if entries.len() == sheet.entries.len() => Fit::No,
        Some(_) if is_broken_word() => Fit::Likely,
        Some(_) => Fit::Plausibly,
        None => Fit::No,
    }
}

pub fn is_one_word(sheet: &Sheet) -> bool {
    sheet.entries.len() == 1 && sheet.stated_count.is_none() && all_digits(sheet).is_some()
}

/// How many neighbours have nothing but markup between them, so that their digits are one word.
fn markup_joins(sheet: &Sheet) -> usize {
    let joins = |(between, next): &(&str, &Entry)| {
        let has_space = between.contains(|c: char| c.is_whitespace() || ",;:~".contains(c))
            || between.contains("quad");
        next.before == MARKUP && !has_space
    };
    if sheet.has(MARKUP) { sheet.betweens().filter(joins).count() } else { 0 }
}

pub fn read(sheet: &Sheet, input: &Input) -> Outcome {
    let digits = spelled_out(sheet)
        .filter(|entries| entries.len() > sheet.entries.len())
        .or_else(|| all_digits(sheet));
    let digits = digits.ok_or_else(|| ReadError::new("the entries are not all digits"))?;
    match sheet.numbers(&digits).in_turn(input.options) {
        Ok(reading) => {
            Ok(Reading { description: reading.description.replace("number", "digit"), ..reading })
        }
        Err(_) if digits.len() >= 10 => Err(ReadError::at(
            extent(&digits),
            "entries above 9 need separators, as in 9 10 11 or 9(10)(11)",
        )),
        Err(error) => Err(error),
    }
}

fn read_set_off(sheet: &Sheet, input: &Input) -> Outcome {
    match spelled_out(sheet) {
        Some(entries) => sheet.numbers(&entries).in_turn(input.options),
        None if markup_joins(sheet) + 1 == sheet.entries.len() => read(sheet, input),
        None if sheet.has_uneven_depth() => {
            let inner = sheet.entries.iter().max_by_key(|entry| (entry.depth, !entry.span().start));
            let message = "these brackets set off neither cycles nor single entries of 1 to n";
            Err(ReadError { span: inner.map(Entry::span), ..ReadError::new(message) })
        }
        None => Err(ReadError::at(
            extent(&sheet.entries),
            "some of these numbers run together and some do not",
        )),
    }
}

/// The entries with the longer numbers cut into digits, if that makes them exact.
pub fn spelled_out(sheet: &Sheet) -> Option<Vec<Entry>> {
    let outside = sheet.entries.iter().map(|entry| entry.depth).min()?;
    let has_groups =
        sheet.has(BRACKET) && sheet.rows().any(|row| row.len() > 1 && row[0].depth > outside);
    if has_groups || sheet.has(BRACKET) && !sheet.has_uneven_depth() {
        return None;
    }
    if sheet.is_exact {
        return Some(sheet.entries.clone());
    }
    // The entries 1 to n take 2n − 9 digits if n is below 100, which tells 24 from 2 and 4.
    let digit_count: usize =
        sheet.entries.iter().map(|entry| sheet.text[entry.span()].chars().count()).sum();
    let largest = if digit_count > 10 { (digit_count + 9) / 2 } else { 9 };
    let mut entries = Vec::new();
    for (count, entry) in (1..).zip(&sheet.entries) {
        match entry.integer() {
            // A number that is set off, or small enough to be an entry, stays whole.
            Some(10..) if entry.depth > outside => entries.push(*entry),
            Some(value @ 10..) if value as usize <= largest => entries.push(*entry),
            _ => entries.extend(entry.digits(sheet.text)?),
        }
        // Stop as soon as there are too many digits, so that a long list is not cut up in vain.
        (entries.len() <= count + MAX_HIDDEN).then_some(())?;
    }
    is_exact(&entries).then_some(entries)
}

/// Each digit as an entry, if the entries are nothing but digits.
pub fn all_digits(sheet: &Sheet) -> Option<Vec<Entry>> {
    let mut digits: Vec<Entry> = Vec::new();
    for entry in &sheet.entries {
        digits.extend(entry.digits(sheet.text)?);
        (digits.len() <= MAX_NUMBERS).then_some(())?;
    }
    Some(digits)
}
