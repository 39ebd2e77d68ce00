//! The notations, and which of them reads a text.
//!
//! Each notation says how well the text fits it. The first that it fits [`Fit::Likely`] or better
//! reads it or refuses it. A refusal is final: no later notation gets to make something else of
//! the text. The others that fit become rivals, and a rival that really gives another permutation
//! is offered.
//!
//! Take `24 13`. It fits digits only `Plausibly`, and one-line notation `Likely`. So it is read as
//! two numbers, 21. Read again as digits it gives 2413, which differs, so a doubt is raised.

use super::characters::{has_digit, lines, trimmed};
use super::input::{Fit, Input, Notation};
use super::offer::gist;
use super::readers::{
    counted, cycles, digits, matrix, one_line, points, several, sums, tables, two_line,
};
use super::reading::Outcome;
use super::rivals::Rival;
use super::tokens::decoration::whole_line_mark;
use super::tokens::titles::is_title;
use super::{Doubt, Form, Offer, Options, ReadError, Reading};
use crate::Permutation;
use std::ops::Range;

const NOTATIONS: &[Notation] = &[
    tables::TABLE,      // name,score over Ann,20
    points::MAP,        // 1→2, 2→1
    sums::SUM,          // 21 ⊕ 132, 21[1,12]
    digits::SET_OFF,    // 2(10)413…, 3\mathbf{14}52
    counted::COUNTED,   // 3 over 2 3 1
    matrix::MATRIX,     // 0 1 over 1 0
    two_line::TWO_LINE, // 1 2 3 over 2 3 1
    several::SEVERAL,   // 132 over 231, which is refused
    cycles::CYCLES,     // (1 2)(3 4)
    points::POINTS,     // 0.5,10 over 3,7
    digits::DIGITS,     // 2413
    one_line::ONE_LINE, // 2 4 1 3, or any numbers, ranked
];

/// The first permutation of several stands within so many lines.
const MAX_LINES_BEFORE_FIRST: usize = 100;
/// Each offer costs a reading of its own, so a text with more bytes gets one besides its doubts.
const MAX_BYTES_FOR_ALL_OFFERS: usize = 1 << 20;

/// Reads a text, and keeps those rivals of the reading that hold up.
pub fn read(text: &str, options: Options) -> Outcome {
    let input = Input::new(text, options);
    let outcome = by_winner(&input);
    let rivals = input.rivals.take();
    // A long text's entries are freed before each rival builds its own.
    drop(input);
    let found = outcome.as_ref().ok().map(|reading| &reading.permutation);
    let (offers, doubts) = try_rivals(text, options, found, rivals);
    match outcome {
        Ok(reading) => {
            let doubts = [doubts, reading.doubts].concat();
            Ok(Reading { alternative: offers.first().cloned(), offers, doubts, ..reading })
        }
        Err(error) => {
            let offers = [offers, holding(text, &error.offers)].concat();
            Err(error.offering(offers))
        }
    }
}

/// Those of the offers that lead somewhere, at the cost of a reading for each.
pub fn holding(text: &str, offers: &[Offer]) -> Vec<Offer> {
    let take = |options| Ok(gist(&by_winner(&Input::new(text, options))?, options));
    offers.iter().filter_map(|offer| offer.clone().tried(take)).collect()
}

/// What the winning notation makes of the text. Its rivals are only noted.
fn by_winner(input: &Input) -> Outcome {
    if input.options.form == Form::FirstLine {
        return first_line(input);
    }
    let mut winner = None;
    for notation in NOTATIONS {
        let fit = notation.fit(input);
        match (fit, notation.forms.first()) {
            (Fit::Likely | Fit::Surely, _) if winner.is_none() => winner = Some(notation),
            // A notation without a form cannot be asked for, so it cannot be offered.
            (Fit::No, _) | (_, None) => {}
            (Fit::Barely, Some(&form)) => input.rivals.offer(form),
            (_, Some(&form)) => {
                input.rivals.doubt(form, format!("this could also be {}", notation.name))
            }
        }
        if fit == Fit::Surely {
            break;
        }
    }
    match winner {
        Some(notation) => notation.read(input),
        None => Err(several::unexplained(input.sheet()?, input)),
    }
}

/// Reads the first line that has entries, and says so.
fn first_line(input: &Input) -> Outcome {
    let text = input.text;
    let has_entries = |line: &Range<usize>| {
        let piece = &text[line.clone()];
        has_digit(piece) && whole_line_mark(piece).is_none() && !is_title(text, line.clone())
    };
    let mut top = lines(text, 0).take(MAX_LINES_BEFORE_FIRST).map(|line| trimmed(text, line));
    let first = top.find(has_entries).ok_or_else(ReadError::empty)?;
    // The lines above it stay in the text, so that they are named as left out.
    let beginning = Input::new(&text[..first.end], input.options.with_form(Form::Auto));
    let mut reading = by_winner(&beginning).map_err(|error| {
        let offers = error.offers.iter().map(|offer| offer.with_form(Form::FirstLine)).collect();
        error.offering(offers)
    })?;
    reading.note("from the first line only");
    Ok(reading)
}

/// Reads the text in each rival form. `found` is what the winner made of it, unless it refused.
fn try_rivals(
    text: &str,
    options: Options,
    found: Option<&Permutation>,
    rivals: Vec<Rival>,
) -> (Vec<Offer>, Vec<Doubt>) {
    let mut offers = Vec::new();
    let mut doubts = Vec::new();
    let mut tried = vec![options.form];
    for Rival { form, .. } in &rivals {
        // A form may have been noted several times, and one doubt among those is enough.
        let mut alike = rivals.iter().filter(|rival| rival.form == *form);
        let doubt = alike.find_map(|rival| rival.doubt.clone());
        let doubt = doubt.filter(|_| found.is_some());
        let has_enough = text.len() > MAX_BYTES_FOR_ALL_OFFERS && !offers.is_empty();
        if tried.contains(form) || has_enough && doubt.is_none() {
            continue;
        }
        tried.push(*form);
        let offer = Offer::of_form(options.with_form(*form));
        let offer = match found {
            None => holding(text, &[offer]).pop(),
            Some(found) => by_winner(&Input::new(text, offer.options))
                .ok()
                .filter(|other| other.permutation != *found)
                .map(|other| Offer { gives: gist(&other, offer.options), ..offer }),
        };
        if let Some(offer) = offer {
            doubts.extend(doubt.map(|message| Doubt { message, offer: Some(offer.clone()) }));
            offers.push(offer);
        }
    }
    (offers, doubts)
}
