//! Digits run together: `2413`, `2(10)4137(11)5968`, `3\mathbf{14}52`, `41867 2953`.

use crate::notation::ErrorKind::Malformed;
use crate::notation::entry::{BRACKET, COMMA, MARKUP, MAX_HIDDEN, SEMICOLON};
use crate::notation::{Entry, Fit, Outcome, Reading, Sheet, is_exact, sheet::MAX_NUMBERS};

pub fn fit(sheet: &Sheet) -> Fit {
    // In 24 13 the numbers are plausible as they stand. In 41867 2953 they are not.
    let is_broken_word = || {
        !sheet.has(COMMA | SEMICOLON | BRACKET) && sheet.entries.iter().any(|own| own.length() > 2)
    };
    match spelled_out(sheet).filter(|entries| entries.len() > sheet.entries.len()) {
        _ if is_one_word(sheet) => Fit::Surely,
        Some(_) if is_broken_word() => Fit::Likely,
        Some(_) => Fit::Plausibly,
        None => Fit::No,
    }
}

pub fn is_one_word(sheet: &Sheet) -> bool {
    sheet.entries.len() == 1 && sheet.stated_count.is_none() && all_digits(sheet).is_some()
}

pub fn read(sheet: &Sheet) -> Outcome {
    let digits = spelled_out(sheet).filter(|entries| entries.len() > sheet.entries.len());
    let digits = digits.or_else(|| all_digits(sheet));
    let digits = digits.ok_or_else(|| Malformed.because("the entries are not all digits"))?;
    let reading = sheet.numbers(&digits).in_turn().map_err(|error| {
        let message = "entries above 9 need separators, as in 9 10 11 or 9(10)(11)";
        if digits.len() < 10 { error } else { Malformed.at(sheet.extent(&digits), message) }
    })?;
    Ok(Reading { description: reading.description.replace("number", "digit"), ..reading })
}

/// Whether brackets or markup set some entries off from the digits around them.
pub fn fit_set_off(sheet: &Sheet) -> Fit {
    Fit::Surely.when(sheet.has_uneven_depth() || markup_joins(sheet) > 0)
}

/// How many neighbours have nothing but markup between them, so that their digits are one word.
fn markup_joins(sheet: &Sheet) -> usize {
    let is_space = |c: char| c.is_whitespace() || ",;:~".contains(c);
    let joins = |(gap, next): &(&str, &Entry)| {
        next.before == MARKUP && !gap.contains(is_space) && !gap.contains("quad")
    };
    if sheet.has(MARKUP) { sheet.gaps().filter(joins).count() } else { 0 }
}

pub fn read_set_off(sheet: &Sheet) -> Outcome {
    let deepest = sheet.entries.chunks(1).rev().max_by_key(|entry| entry[0].depth);
    match (spelled_out(sheet), deepest) {
        (Some(entries), _) => sheet.numbers(&entries).in_turn(),
        _ if markup_joins(sheet) + 1 == sheet.entries.len() => read(sheet),
        (_, Some(entry)) if sheet.has_uneven_depth() => {
            let message = "these brackets set off neither cycles nor single entries of 1 to n";
            Err(Malformed.at(sheet.extent(entry), message))
        }
        _ => {
            let message = "some of these numbers run together and some do not";
            Err(Malformed.at(sheet.extent(&sheet.entries), message))
        }
    }
}

/// The entries with the longer numbers cut into digits, if that makes them exact.
pub fn spelled_out(sheet: &Sheet) -> Option<Vec<Entry>> {
    let outside = sheet.entries.iter().map(|entry| entry.depth).min()?;
    let has_groups = || sheet.rows().any(|row| row.len() > 1 && row[0].depth > outside);
    if sheet.has(BRACKET) && (has_groups() || !sheet.has_uneven_depth()) {
        return None;
    }
    if sheet.is_exact {
        return Some(sheet.entries.clone());
    }
    // The entries 1 to n take 2n − 9 digits if n is below 100, which tells 24 from 2 and 4.
    let digits: usize =
        sheet.entries.iter().map(|own| own.written(sheet.text).chars().count()).sum();
    let largest = if digits > 10 { (digits + 9) / 2 } else { 9 };
    let mut entries = Vec::new();
    for (count, entry) in (1..).zip(&sheet.entries) {
        match entry.integer() {
            // A number that is set off, or small enough to be an entry, stays whole.
            Some(value @ 10..) if entry.depth > outside || value as usize <= largest => {
                entries.push(*entry)
            }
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
