//! A text being read, and the trial of the other forms that it may be in.
//!
//! A reader only notes such a *rival*. At the end the text is read again in each rival form, and
//! only one that succeeds and gives something else is offered.

use super::ErrorKind::{self, Malformed};
use super::offer::AND_TIES;
use super::{Doubt, Form, MAX_BYTES, Offer, OfferKind, Options, Outcome, ReadError};
use crate::json::{self, PROOF, SAVED_RUN, WIDTH_PROOF};
use std::cell::RefCell;

/// Each offer costs a reading of its own, so a text with more bytes gets one besides its doubts.
const MAX_BYTES_FOR_ALL_OFFERS: usize = 1 << 20;

/// Each with the doubt to raise, if the form is more than a remote chance.
type Rivals = RefCell<Vec<(Form, Option<String>)>>;

#[derive(Clone, Copy, Default)]
pub struct Input<'a> {
    pub text: &'a str,
    pub options: Options,
    /// Where rivals are noted, unless nobody will try them.
    pub rivals: Option<&'a Rivals>,
}

impl Input<'_> {
    /// Whether the options leave the notation open.
    pub fn is_open(self) -> bool {
        self.options.form.leaves_notation_open()
    }

    /// Offers `form`, if it turns out to give something else.
    pub fn offer(self, form: Form) {
        self.rivals.inspect(|rivals| rivals.borrow_mut().push((form, None)));
    }

    /// Likewise, and then raises a doubt, unless the user has chosen the notation.
    pub fn doubt(self, form: Form, message: impl Into<String>) {
        let doubt = self.is_open().then(|| message.into());
        self.rivals.inspect(|rivals| rivals.borrow_mut().push((form, doubt)));
    }

    /// Forgets the rivals noted so far, if `is_void` says so of their form.
    pub fn withdraw(self, is_void: fn(Form) -> bool) {
        self.rivals.inspect(|rivals| rivals.borrow_mut().retain(|&(form, _)| !is_void(form)));
    }
}

/// What a text is read as: a permutation, or patterns.
pub trait Meaning: Sized {
    /// A longer text is refused without trying other ways to read it.
    const MAX_BYTES_FOR_WAY_ON: usize = MAX_BYTES;

    /// The reading, with its rivals only noted.
    fn attempt(input: Input) -> Outcome<Self>;
    fn is_same(&self, other: &Self) -> bool;
    /// In a few words, for an offer to say what it gives.
    fn gist(&self, options: Options) -> String;
    fn with(self, offers: Vec<Offer>, doubts: Vec<Doubt>) -> Self;

    /// The reading without offers.
    fn of(text: &str, options: Options) -> Outcome<Self> {
        Self::attempt(Input { text, options, rivals: None })
    }
}

/// Reads a text, and offers those of its rivals that hold up.
pub fn read_with_offers<T: Meaning>(text: &str, options: Options) -> Outcome<T> {
    if text.len() > MAX_BYTES {
        return Err(ReadError::too_large());
    }
    for (format, name) in [(SAVED_RUN, "saved run"), (PROOF, "proof"), (WIDTH_PROOF, "proof")] {
        if json::is_of_format(text, format) {
            return Err(Malformed.because(format!("this is a {name}, not a permutation")));
        }
    }
    let rivals = RefCell::default();
    let outcome = T::attempt(Input { text, options, rivals: Some(&rivals) });
    if outcome.is_err() && text.len() > T::MAX_BYTES_FOR_WAY_ON {
        return outcome.map_err(|error| error.placed_in(text));
    }
    let tried = |options, kind, label: String| {
        let other = T::of(text, options)?;
        let is_new = !outcome.as_ref().is_ok_and(|found| found.is_same(&other));
        Outcome::Ok(is_new.then(|| Offer { options, label, kind, gives: other.gist(options) }))
    };
    let (mut offers, mut doubts, mut seen) = (Vec::new(), Vec::new(), vec![options.form]);
    let rivals = rivals.take();
    for &(form, _) in &rivals {
        // A form may have been noted several times, and one doubt among those is enough.
        let mut alike = rivals.iter().filter(|(other, _)| *other == form && outcome.is_ok());
        let doubt = alike.find_map(|(_, doubt)| doubt.clone());
        let has_enough = text.len() > MAX_BYTES_FOR_ALL_OFFERS && !offers.is_empty();
        if seen.contains(&form) || has_enough && doubt.is_none() {
            continue;
        }
        seen.push(form);
        let kind = if form == Form::FirstLine { OfferKind::Each } else { OfferKind::Form };
        let ([_, label], options) = (form.words(), options.with_form(form));
        let offer = tried(options, kind, label.clone()).or_else(|error| match form.column() {
            // A column with ties is still the way on from a refusal.
            Some(_) if outcome.is_err() && error.kind == ErrorKind::Ties => {
                tried(options.with_ties_broken(true), kind, label + AND_TIES)
            }
            _ => Err(error),
        });
        if let Ok(Some(offer)) = offer {
            doubts.extend(doubt.map(|message| Doubt { message, offer: Some(offer.clone()) }));
            offers.push(offer);
        }
    }
    if outcome.as_ref().is_err_and(|error| error.kind == ErrorKind::Ties) {
        for (keeps, kind, label) in [
            (false, OfferKind::BreakTies, "break ties by position"),
            (true, OfferKind::KeepTies, "keep equal values equal"),
        ] {
            let options = options.with_ties_broken(!keeps).with_ties_kept(keeps);
            offers.extend(tried(options, kind, label.into()).ok().flatten());
        }
    }
    match outcome {
        Ok(found) => Ok(found.with(offers, doubts)),
        Err(error) => {
            Err(ReadError { offer: offers.first().cloned(), offers, ..error.placed_in(text) })
        }
    }
}
