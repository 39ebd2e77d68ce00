//! The notations for one permutation, and which of them reads a text.
//!
//! Each notation says how well the text fits it. The first that it fits [`Fit::Likely`] or better
//! reads it or refuses it. A refusal is final: no later notation gets to make something else of
//! the text. The others that fit become rivals.
//!
//! Take `24 13`. It fits digits only `Plausibly`, and one-line notation `Likely`. So it is read as
//! two numbers, 21. Read again as digits it gives 2413, which differs, so a doubt is raised.

use super::Form::{self, *};
use super::input::{Meaning, read_with_offers};
use super::readers::{counted, cycles, digits, matrix, one_line, pairs, several, sums};
use super::tokens::{is_title, whole_line_mark};
use super::{Doubt, ErrorKind, Input, Offer, Options, Outcome, ReadError, Reading, Sheet, Slices};
use super::{has_digit, is_binary, lines, offer, plain, table, trimmed};
use std::cell::LazyCell;

/// How well a text fits a notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// The notation is only offered.
    Barely,
    /// It does not win, but raises a doubt about the winner.
    Plausibly,
    /// It wins, unless an earlier one does. Then it raises a doubt.
    Likely,
    /// Likewise, and no later notation is asked.
    Surely,
}

impl Fit {
    /// This fit if `holds`, else none.
    pub fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::No }
    }
}

/// The fit, the reader, the forms that ask for it, and a name that completes "this could also
/// be …". It is offered under its first form.
type Notation = (fn(&Sheet) -> Fit, fn(&Sheet) -> Outcome, &'static [Form], &'static str);

const NOTATIONS: &[Notation] = &[
    (pairs::fit_map, pairs::read_map, &[], "a map"),
    (digits::fit_set_off, digits::read_set_off, &[], "digits with some entries set off"),
    (counted::fit, counted::read, &[AfterCount], "a list under its number of entries"),
    (matrix::fit, matrix::read, &[Matrix, MatrixByColumns], "a matrix"),
    (pairs::fit_two_line, pairs::read_two_line, &[TwoLine], "two-line notation"),
    (several::fit, several::refuse, &[FirstLine], "one permutation a line"),
    (cycles::fit, cycles::read, &[Cycles, CyclesFromZero], "cycle notation"),
    (pairs::fit_points, pairs::read_points, &[Points], "x, y points"),
    (digits::fit, digits::read, &[Digits], "a run of digits, each an entry"),
    (one_line::fit, one_line::read, &[OneLine], "one list of numbers"),
];

/// A long text is first judged by this many bytes. No title or comment is as long.
const BEGINNING: usize = 1 << 20;
const MAX_LINES_BEFORE_FIRST: usize = 100;

/// Reads a permutation, in linear time unless its entries have to be ranked.
///
/// ```
/// use permwidth::notation::{Options, read};
///
/// let reading = read("array([1, 3, 0, 2], dtype=int32)", Options::default())?;
/// assert_eq!(reading.permutation.compact(), "2413");
/// assert_eq!(reading.description, "0-based one-line, 4 entries");
///
/// let other = read("(1, 3, 2)", Options::default())?.alternative.unwrap();
/// assert_eq!([&other.label, &other.gives], ["read as cycles", "312"]);
/// assert_eq!(read("(1, 3, 2)", other.options)?.permutation.compact(), "312");
/// # Ok::<(), permwidth::notation::ReadError>(())
/// ```
pub fn read(text: &str, options: Options) -> Result<Reading, ReadError> {
    read_with_offers(text, options)
}

impl Meaning for Reading {
    fn attempt(input: Input) -> Outcome {
        if input.options.form == Auto
            && let Some(reading) = plain::read(input.text)?
        {
            return Ok(reading);
        }
        refuse_by_beginning(input)?;
        refuse_junk(input.text)?;
        by_winner(input)
    }

    fn is_same(&self, other: &Self) -> bool {
        self.permutation == other.permutation
    }

    fn gist(&self, options: Options) -> String {
        offer::gist(self, options)
    }

    fn with(self, offers: Vec<Offer>, doubts: Vec<Doubt>) -> Self {
        let doubts = [doubts, self.doubts].concat();
        Self { alternative: offers.first().cloned(), offers, doubts, ..self }
    }
}

pub fn by_winner(input: Input) -> Outcome {
    if input.options.form == FirstLine {
        return first_line(input);
    }
    // Tables and sums are no rows of numbers, but it can take a look at those to tell.
    let sheet = LazyCell::new(|| Sheet::of(input));
    if let Some(outcome) = table::read(input, || &sheet).or_else(|| sums::read(input, &sheet)) {
        return outcome;
    }
    let sheet = sheet.as_ref().map_err(ReadError::clone)?;
    let mut winner = None;
    for &(fit, read, forms, name) in NOTATIONS {
        let is_chosen = forms.contains(&input.options.form);
        let fit = if input.is_open() { fit(sheet) } else { Fit::Surely.when(is_chosen) };
        match (fit, forms.first()) {
            (Fit::Likely | Fit::Surely, _) if winner.is_none() => winner = Some(read),
            (Fit::No, _) | (_, None) => {}
            (Fit::Barely, Some(&form)) => input.offer(form),
            (_, Some(&form)) => input.doubt(form, format!("this could also be {name}")),
        }
        if fit == Fit::Surely {
            break;
        }
    }
    sheet.account_for(winner.unwrap_or(several::refuse_rows)(sheet)?)
}

/// Reads the first line that has entries, and says so.
fn first_line(Input { text, options, .. }: Input) -> Outcome {
    let has_entries =
        |line: &&str| has_digit(line) && whole_line_mark(line).is_none() && !is_title(line);
    let mut top = lines(text).take(MAX_LINES_BEFORE_FIRST).map(trimmed);
    let first = top.find(has_entries).ok_or_else(ReadError::empty)?;
    // The lines above it stay in the text, so that they are named as left out.
    let mut reading = Reading::of(text.through(text, first), options.with_form(Auto))?;
    reading.note("from the first line only");
    Ok(reading)
}

/// Refuses what cannot hold a permutation, before any notation spends time on all of it.
pub fn refuse_junk(text: &str) -> Outcome<()> {
    let start = text.clipped(BEGINNING);
    if start.len() < text.len() && !has_digit(start) {
        let cause = Reading::of(start, Options::default()).err();
        let cause = cause.filter(|error| error.kind != ErrorKind::Empty);
        return Err(cause.unwrap_or(ErrorKind::Empty.because("the first MiB has no digit")));
    }
    if is_binary(text.as_bytes()) { Err(ReadError::binary()) } else { Ok(()) }
}

/// Refuses a long text whose beginning has a fault that nothing later could explain.
fn refuse_by_beginning(input @ Input { text, .. }: Input) -> Outcome<()> {
    const BREAKS: [char; 2] = ['\n', '\r'];
    let start = text.clipped(BEGINNING);
    let is_late = |end: &usize| *end > BEGINNING / 2;
    let end = match start.rfind(BREAKS).filter(is_late) {
        _ if start.len() == text.len() || is_binary(start.as_bytes()) => return Ok(()),
        // A part of one long line among others could pass for something that the line is not.
        None if text.trim_end().contains(BREAKS) => return Ok(()),
        // Half a number could tie with a whole one, and so rule out another reading.
        None => start.rfind([' ', '\t', ';']).or_else(|| start.rfind(',')).filter(is_late),
        end => end,
    };
    let outcome = by_winner(Input { text: &start[..end.unwrap_or(start.len())], ..input });
    // The cut itself makes faults near it, such as a bracket that is never closed.
    let is_early = |error: &ReadError| {
        error.clone().placed_in(text).span.is_some_and(|span| span.start < BEGINNING / 4)
    };
    match outcome {
        Err(error) if error.is_local && is_early(&error) => return Err(error),
        _ => input.withdraw(|_| true),
    }
    Ok(())
}
