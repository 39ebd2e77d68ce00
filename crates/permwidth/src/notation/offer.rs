//! Other ways to read a text.

use super::{Options, Reading, counted};

/// A permutation with more entries is described by its length and its first few.
const MAX_SPELLED: usize = 12;
const FIRST_SPELLED: usize = 4;
/// Ends the label of an offer that would fail unless it also broke ties.
pub(super) const AND_TIES: &str = " and break its ties";

/// Another way to read the same text, to put on a button or name as a flag.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Offer {
    /// What to pass to the reader to take the offer.
    pub options: Options,
    /// An imperative phrase: "read as cycles", "break ties by position".
    pub label: String,
    /// What the offer changes.
    pub kind: OfferKind,
    /// What taking it gives, in a few words: "312", "the pattern 12".
    pub gives: String,
}

/// What an [`Offer`] changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OfferKind {
    /// The text is read in another [`Form`](super::Form).
    Form,
    /// Of two equal entries, the earlier counts as smaller.
    BreakTies,
    /// Equal entries stay equal.
    KeepTies,
    /// The text has one permutation a line. The offer's options and label are for reading the
    /// first; a program that can go through them all should offer that instead.
    Each,
}

impl OfferKind {
    /// A stable name for scripts: `form`, `break-ties`, `keep-ties` or `each`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Form => "form",
            Self::BreakTies => "break-ties",
            Self::KeepTies => "keep-ties",
            Self::Each => "each",
        }
    }
}

/// A real chance that the text meant something else. It belongs beside the answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Doubt {
    /// What was assumed, in one short sentence without a final stop.
    pub message: String,
    /// The other reading, if options can ask for it.
    pub offer: Option<Offer>,
}

impl Offer {
    /// The offer for a command line whose flag for the form is `form_flag`:
    /// "to read as cycles, add --as cycles".
    pub fn advice(&self, form_flag: &str) -> String {
        let ties = if self.label.ends_with(AND_TIES) { " --break-ties" } else { "" };
        match self.kind {
            OfferKind::Form => {
                format!("to {}, add {form_flag} {}{ties}", self.label, self.options.form)
            }
            OfferKind::Each => "to take each line in turn, add --each".into(),
            kind => format!("to {}, add --{}", self.label, kind.name()),
        }
    }
}

/// A reading in a few words: "2413", or "20 entries (7 3 19 1 …)". Kept ties show as equal numbers.
pub(super) fn gist(Reading { permutation, ties, .. }: &Reading, options: Options) -> String {
    let kept = ties.as_ref().filter(|_| options.keep_ties);
    let is_lowest_of_tie = |value: &u32| kept.is_none_or(|ties| ties.span(*value).start() == value);
    let number = |&value: &u32| (0..=value).filter(is_lowest_of_tie).count().to_string();
    let first =
        |count| permutation.values()[..count].iter().map(number).collect::<Vec<_>>().join(" ");
    match permutation.len() {
        ..=MAX_SPELLED if kept.is_none() => permutation.compact(),
        length @ ..=MAX_SPELLED => first(length),
        length => format!("{} ({} …)", counted(length, "entry"), first(FIRST_SPELLED)),
    }
}
