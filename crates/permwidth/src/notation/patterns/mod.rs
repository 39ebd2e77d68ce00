//! Patterns: sets of them, and their conditions.
//!
//! `set` cuts a text into items. Each item is `marked` with dashes, underlines or a bar, or is a
//! `mesh` with its shading listed, or is a permutation that [`read`] takes without ranking. A text
//! that shows no sign of any of this is one classical pattern, in any notation.

mod item;
mod limits;
mod marked;
mod marks;
mod mesh;
mod pieces;
mod set;
mod unsupported;

pub use limits::{MAX_PATTERNS, MAX_SHADED_CELLS};

use super::error::counted;
use super::permutation::{read, refuse_junk, refuse_stored};
use super::plain;
use super::{Doubt, ErrorKind, Form, Offer, OfferKind, Options, ReadError, Reading};
use crate::Pattern;
use item::Item;
use set::{Failure, Intent, Set};

/// A longer text can only be one classical pattern. The limits on patterns and cells fit well within it.
const MAX_SET_BYTES: usize = 16 << 20;
/// A description names this many patterns at most.
const MAX_DESCRIBED: usize = 4;

/// One pattern or several, and how they were read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternsReading {
    /// At least one, in the order given.
    pub patterns: Vec<Pattern>,
    /// The reading, with any conditions spelled out: "2413, with 4 and 1 adjacent".
    pub description: String,
    /// Other plausible readings, likeliest first, those of `doubts` included.
    pub offers: Vec<Offer>,
    /// What was assumed although the text may well mean something else. Mostly empty.
    pub doubts: Vec<Doubt>,
    /// A stable name: `set` for several patterns, [`Reading::kind`] or `classical` for one without
    /// conditions, and the name of its [`PatternKind`](crate::PatternKind) for any other.
    pub kind: &'static str,
}

/// Reads one pattern or a set of them, in time close to linear. Ties are never kept in a pattern.
///
/// ```
/// use permwidth::notation::{Options, read_patterns};
///
/// let baxter = read_patterns("Av(2-41-3, 3-14-2)", Options::default())?;
/// assert_eq!(baxter.patterns[0].meaning(), "2413, with 4 and 1 adjacent");
/// assert_eq!(baxter.patterns[1].full_columns(), [2]);
/// # Ok::<(), permwidth::notation::ReadError>(())
/// ```
pub fn read_patterns(text: &str, options: Options) -> Result<PatternsReading, ReadError> {
    refuse_stored(text)?;
    let take = |options| Ok(gist(&read_untried(text, options)?.patterns));
    let holding = |offers: Vec<Offer>| -> Vec<Offer> {
        offers.into_iter().filter_map(|offer| offer.tried(take)).collect()
    };
    let mut reading = read_untried(text, options.with_ties_kept(false)).map_err(|error| {
        let offers = holding(error.offers.clone());
        error.offering(offers)
    })?;
    reading.offers = holding(reading.offers);
    for Doubt { offer, .. } in &mut reading.doubts {
        let is_same =
            |tried: &&Offer| offer.as_ref().is_some_and(|own| own.options == tried.options);
        *offer = reading.offers.iter().find(is_same).cloned();
    }
    Ok(reading)
}

/// What an offer gives, in a few words.
fn gist(patterns: &[Pattern]) -> String {
    let name = |pattern: &Pattern| pattern.permutation().compact();
    let is_short = |pattern: &Pattern| pattern.is_classical() && pattern.permutation().len() <= 9;
    match patterns {
        [only] if is_short(only) => format!("the pattern {}", name(only)),
        [only] => only.meaning(),
        _ if patterns.len() <= MAX_DESCRIBED && patterns.iter().all(is_short) => {
            format!("the patterns {}", patterns.iter().map(name).collect::<Vec<_>>().join(", "))
        }
        _ => counted(patterns.len(), "pattern"),
    }
}

/// The reading, with offers that may yet fail.
fn read_untried(text: &str, options: Options) -> Result<PatternsReading, ReadError> {
    if !matches!(options.form, Form::Auto | Form::Set) || text.len() > MAX_SET_BYTES {
        return classical(text, options);
    }
    if options.form == Form::Auto && plain::read(text)?.is_some() {
        return classical(text, options); // spares a long permutation the search for a set
    }
    refuse_junk(text)?;
    unsupported::refuse_primes(text)?;
    let set = Set::of(text);
    if options.form == Form::Set {
        return set.map(|set| described(text, &set)).map_err(|failure| *failure.error);
    }
    let Failure { error, intent } = match set {
        Ok(set) if set.is_more_than_a_permutation() => return Ok(weighed(text, options, &set)),
        Ok(_) => return classical(text, options),
        Err(failure) => failure,
    };
    // It is no set. The more clearly it was meant as one, the less a reading as one permutation
    // may replace the set's error: least of all a ranking, which any distinct numbers pass.
    let one = (intent != Intent::Clear).then(|| classical(text, options));
    match (intent, one) {
        (Intent::None, Some(one)) | (Intent::Half, Some(one @ Err(_))) => one,
        (_, Some(Ok(one))) if one.kind != "ranked" || intent == Intent::Marks => Ok(one),
        (Intent::Half, Some(Ok(mut one))) => {
            let message = format!("this could be a set of patterns, but {error}");
            one.doubts.push(Doubt { message, offer: None });
            Ok(one)
        }
        _ => Err(error.offering(as_numbers(text, options).into_iter().collect())),
    }
}

/// The offer to rank the words as numbers, if that can be done.
fn as_numbers(text: &str, options: Options) -> Option<Offer> {
    let ranked = options.with_form(Form::OneLine);
    let is_ranked = classical(text, ranked).is_ok_and(|one| one.kind == "ranked");
    (is_ranked && !text.contains([':', '_'])).then(|| Offer::of_form(ranked))
}

/// A text that [`read_patterns`] reads back as these patterns, in time close to its length.
pub fn write_patterns(patterns: &[Pattern]) -> String {
    let list = patterns.iter().map(Pattern::to_string).collect::<Vec<_>>().join(", ");
    // Bare, `12, 21` could be two numbers, and `1 2 … 10, 123` is hard on the eye.
    let is_plain = patterns.iter().all(|pattern| (3..=9).contains(&pattern.permutation().len()));
    if is_plain || patterns.len() == 1 { list } else { format!("Av({list})") }
}

/// The whole text as one permutation.
fn classical(text: &str, options: Options) -> Result<PatternsReading, ReadError> {
    let reading = read(text, options).map_err(|error| {
        let applies = |offer: &&Offer| !matches!(offer.kind, OfferKind::KeepTies | OfferKind::Each);
        let offers = error.offers.iter().filter(applies).cloned().collect();
        error.offering(offers)
    })?;
    // To the reader of permutations an underline is mere emphasis.
    if let Some(at) = text.find("\\underline") {
        let message = "underlines are read only in plain digits, as in 2\\underline{41}3";
        return Err(
            ReadError::at(at..at + "\\underline".len(), message).of_kind(ErrorKind::Unsupported)
        );
    }
    let Reading { permutation, description, mut offers, mut doubts, kind, .. } = reading;
    offers.retain(|offer| offer.kind != OfferKind::Each);
    doubts.retain(|doubt| doubt.offer.as_ref().is_none_or(|offer| offer.kind != OfferKind::Each));
    Ok(PatternsReading { patterns: vec![permutation.into()], description, offers, doubts, kind })
}

/// Decides between a set and what the same text would be as one permutation.
fn weighed(text: &str, options: Options, set: &Set) -> PatternsReading {
    let mut several = described(text, set);
    if set.is_named || set.items.iter().any(|item| !item.pattern.is_classical()) {
        return several;
    }
    let are_words = set.items.iter().all(|item| item.is_word);
    let are_rows = !are_words && !set.items.iter().any(|item| item.is_bracketed);
    match classical(text, options) {
        // Together the words are exactly 1 to n, which is no accident.
        Ok(one) if one.kind.starts_with("one-line") => return one,
        Ok(one) if are_rows && one.kind != "ranked" => {
            return one.doubting(options.with_form(Form::Set), "one pattern in each row");
        }
        Ok(one) if one.kind == "two-line" && are_words => {
            several.offers.push(Offer::of_form(options.with_form(Form::TwoLine)))
        }
        Ok(one) if one.kind == "ranked" && as_numbers(text, options).is_some() => {
            return several.doubting(options.with_form(Form::OneLine), "one list of numbers");
        }
        // The other kinds are named like the forms that ask for them.
        Ok(one) => {
            if let Ok(form) = one.kind.parse() {
                return several
                    .doubting(options.with_form(form), &format!("one permutation ({form})"));
            }
        }
        Err(_) => several.offers.extend(as_numbers(text, options)),
    }
    several
}

impl PatternsReading {
    fn doubting(mut self, options: Options, rival: &str) -> Self {
        let offer = Offer::of_form(options);
        self.offers.insert(0, offer.clone());
        self.doubts
            .push(Doubt { message: format!("this could also be {rival}"), offer: Some(offer) });
        self
    }
}

fn described(text: &str, set: &Set) -> PatternsReading {
    let patterns: Vec<Pattern> = set.items.iter().map(|item| item.pattern.clone()).collect();
    let (mut description, kind) = match &patterns[..] {
        [only] => (set.items[0].meaning(), only.kind().name()),
        _ => {
            let shown: Vec<String> =
                set.items.iter().take(MAX_DESCRIBED).map(Item::meaning).collect();
            let more = if patterns.len() > MAX_DESCRIBED { "; …" } else { "" };
            (format!("{}: {}{more}", counted(patterns.len(), "pattern"), shown.join("; ")), "set")
        }
    };
    if set.items.iter().any(Item::is_from_zero) {
        description += ", written from 0";
    }
    set.left_out.notes(text).for_each(|note| description += &format!(", {note}"));
    let doubts = set.left_out.doubt(text).map(|message| Doubt { message, offer: None });
    PatternsReading {
        patterns,
        description,
        offers: Vec::new(),
        doubts: doubts.into_iter().collect(),
        kind,
    }
}
