//! The notations, and which of them reads a text.
//!
//! Each notation says how well the text fits it. The first that it fits [`Fit::Likely`] or better
//! reads it or refuses it. A refusal is final: no later notation gets to make something else of
//! the text. The others that fit become rivals, and a rival that really gives another permutation
//! is offered.

use super::lists::{counted, cycles, digits, matrix, one_line, points, several, two_line};
use super::sheet::Sheet;
use super::tables::{self, Table};
use super::{Doubt, ErrorKind, Form, Offer, Options, ReadError, Reading, sums};
use crate::Permutation;
use std::cell::{OnceCell, RefCell};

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

/// Each offer costs a reading of its own, so a text with more bytes gets one besides its doubts.
const MAX_BYTES_FOR_ALL_OFFERS: usize = 1 << 20;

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

pub struct Notation {
    /// Completes "this could also be …".
    pub name: &'static str,
    /// The forms that ask for it. It is offered under the first.
    pub forms: &'static [Form],
    pub reader: Reader,
}

pub type Outcome = Result<Reading, ReadError>;

/// How well a text fits, and how it is read.
pub enum Reader {
    /// Works on the entries. Whatever stood around them is accounted for by the sheet.
    OfSheet(fn(&Sheet) -> Fit, fn(&Sheet, &Input) -> Outcome),
    /// Works on the text, accounts for all of it, and heeds the chosen form by itself.
    OfText(fn(&Input) -> Fit, fn(&Input) -> Outcome),
}

impl Notation {
    fn fit(&self, input: &Input) -> Fit {
        match self.reader {
            Reader::OfText(fit, _) => fit(input),
            Reader::OfSheet(fit, _) if input.is_open() => input.sheet().map_or(Fit::No, fit),
            Reader::OfSheet(..) => Fit::Surely.when(self.forms.contains(&input.options.form)),
        }
    }

    fn read(&self, input: &Input) -> Outcome {
        match self.reader {
            Reader::OfText(_, read) => read(input),
            Reader::OfSheet(_, read) => {
                let sheet = input.sheet()?;
                sheet.account_for(read(sheet, input)?)
            }
        }
    }
}

/// Another form that the text may be in, with the doubt that it raises, if any.
type Rival = (Form, Option<String>);

/// A text under one choice of options, and what has been found out about it.
pub struct Input<'a> {
    pub text: &'a str,
    pub options: Options,
    sheet: OnceCell<Result<Sheet<'a>, ReadError>>,
    table: OnceCell<Option<Table<'a>>>,
    rivals: RefCell<Vec<Rival>>,
}

impl<'a> Input<'a> {
    pub fn new(text: &'a str, options: Options) -> Self {
        Self {
            text,
            options,
            sheet: OnceCell::new(),
            table: OnceCell::new(),
            rivals: <_>::default(),
        }
    }

    /// Whether the options leave the notation open.
    pub fn is_open(&self) -> bool {
        matches!(self.options.form, Form::Auto | Form::DecimalCommas | Form::Thousands)
    }

    pub fn sheet(&self) -> Result<&Sheet<'a>, ReadError> {
        self.sheet.get_or_init(|| Sheet::of(self)).as_ref().map_err(ReadError::clone)
    }

    pub fn table(&self) -> Option<&Table<'a>> {
        self.table.get_or_init(|| Table::find(self.text, self.options.form)).as_ref()
    }

    /// Offers `form`, if it turns out to give another permutation.
    pub fn offer(&self, form: Form) {
        self.rivals.borrow_mut().push((form, None));
    }

    /// Likewise, and then raises a doubt.
    pub fn doubt(&self, form: Form, message: impl Into<String>) {
        self.rivals.borrow_mut().push((form, Some(message.into())));
    }

    /// What the winning notation makes of the text. Its rivals are only noted.
    pub fn read(&self) -> Outcome {
        if self.options.form == Form::FirstLine {
            return several::first_line(self);
        }
        let mut winner = None;
        for notation in NOTATIONS {
            let fit = notation.fit(self);
            match (fit, notation.forms.first()) {
                (Fit::Likely | Fit::Surely, _) if winner.is_none() => winner = Some(notation),
                (Fit::No, _) | (_, None) => {}
                (Fit::Barely, Some(&form)) => self.offer(form),
                (_, Some(&form)) => {
                    self.doubt(form, format!("this could also be {}", notation.name))
                }
            }
            if fit == Fit::Surely {
                break;
            }
        }
        match winner {
            Some(notation) => notation.read(self),
            None => Err(several::unexplained(self.sheet()?, self)),
        }
    }
}

/// Reads a text, and keeps those rivals of the reading that hold up.
pub fn read(text: &str, options: Options) -> Outcome {
    let input = Input::new(text, options);
    let outcome = input.read();
    let rivals = input.rivals.take();
    drop(input);
    let found = outcome.as_ref().ok().map(|reading| &reading.permutation);
    let (offers, doubts) = try_rivals(text, options, found, rivals);
    match outcome {
        Ok(reading) => {
            let doubts = [doubts, reading.doubts].concat();
            Ok(Reading { alternative: offers.first().cloned(), offers, doubts, ..reading })
        }
        Err(error) => {
            let offers = [offers, error.offers.clone()].concat();
            Err(error.offering(offers))
        }
    }
}

fn try_rivals(
    text: &str,
    options: Options,
    found: Option<&Permutation>,
    rivals: Vec<Rival>,
) -> (Vec<Offer>, Vec<Doubt>) {
    let (mut offers, mut doubts) = (Vec::new(), Vec::new());
    let mut tried = vec![options.form];
    for (form, _) in &rivals {
        let doubt =
            rivals.iter().filter(|rival| rival.0 == *form).find_map(|rival| rival.1.clone());
        let doubt = doubt.filter(|_| found.is_some());
        let has_enough = text.len() > MAX_BYTES_FOR_ALL_OFFERS && !offers.is_empty();
        if tried.contains(form) || has_enough && doubt.is_none() {
            continue;
        }
        tried.push(*form);
        let offer = Offer::of_form(options.with_form(*form));
        let holds = match Input::new(text, offer.options).read() {
            Ok(other) => Some(&other.permutation) != found,
            // A column with ties is still the way on from a refusal: ties are the next question.
            Err(error) => {
                found.is_none() && form.column().is_some() && error.kind == ErrorKind::Ties
            }
        };
        if holds {
            doubts.extend(doubt.map(|message| Doubt { message, offer: Some(offer.clone()) }));
            offers.push(offer);
        }
    }
    (offers, doubts)
}
