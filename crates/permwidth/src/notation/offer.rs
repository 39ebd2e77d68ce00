//! Other ways to read a text.

use super::error::counted;
use super::{ErrorKind, Form, Options, ReadError, Reading};
use crate::Permutation;

/// A longer permutation is named by its length and its first entries.
const MAX_SPELLED: usize = 12;
const FIRST_SPELLED: usize = 4;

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
    /// The text is read in another [`Form`].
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
        match self.kind {
            OfferKind::Form => format!("to {}, add {form_flag} {}", self.label, self.options.form),
            OfferKind::Each => "to take each line in turn, add --each".into(),
            kind => format!("to {}, add --{}", self.label, kind.name()),
        }
    }

    /// The offer with what it gives, unless it leads nowhere. `take` reads the text and names the
    /// result.
    pub(super) fn tried(self, take: impl Fn(Options) -> Result<String, ReadError>) -> Option<Self> {
        let gives = match take(self.options) {
            Ok(gives) => gives,
            // A column with ties is still the way on from a refusal: ties are the next question.
            Err(error) if error.kind == ErrorKind::Ties && self.options.form.column().is_some() => {
                take(self.options.with_ties_broken(true)).ok()?;
                "numbers with ties".into()
            }
            Err(_) => return None,
        };
        Some(Self { gives, ..self })
    }

    pub(super) fn of_form(options: Options) -> Self {
        let kind = if options.form == Form::FirstLine { OfferKind::Each } else { OfferKind::Form };
        Self { options, label: label(options.form), kind, gives: String::new() }
    }

    /// The same offer about ties, under another form.
    pub(super) fn with_form(&self, form: Form) -> Self {
        Self { options: self.options.with_form(form), ..self.clone() }
    }

    pub(super) fn breaking_ties(options: Options) -> Self {
        let options = options.with_ties_kept(false).with_ties_broken(true);
        Self {
            options,
            label: "break ties by position".into(),
            kind: OfferKind::BreakTies,
            gives: String::new(),
        }
    }

    pub(super) fn keeping_ties(options: Options) -> Self {
        let options = options.with_ties_broken(false).with_ties_kept(true);
        Self {
            options,
            label: "keep equal values equal".into(),
            kind: OfferKind::KeepTies,
            gives: String::new(),
        }
    }
}

/// A reading in a few words. Kept ties show as equal numbers.
pub(super) fn gist(reading: &Reading, options: Options) -> String {
    match reading.ties.as_ref().filter(|_| options.keep_ties) {
        Some(ties) => {
            let lowest = |value: &u32| ties.span(*value).start() == value;
            let number = |value| (0..=value).filter(lowest).count();
            spelled(&reading.permutation, number)
        }
        None => brief(&reading.permutation),
    }
}

/// A permutation in a few words: "2413", or "20 entries (7 3 19 1 …)".
fn brief(permutation: &Permutation) -> String {
    match permutation.len() {
        ..=MAX_SPELLED => permutation.compact(),
        _ => spelled(permutation, |value| value as usize + 1),
    }
}

fn spelled(permutation: &Permutation, number: impl Fn(u32) -> usize) -> String {
    let first = |count| {
        let entries = permutation.values()[..count].iter().map(|&value| number(value).to_string());
        entries.collect::<Vec<_>>().join(" ")
    };
    match permutation.len() {
        length @ ..=MAX_SPELLED => first(length),
        length => format!("{} ({} …)", counted(length, "entry"), first(FIRST_SPELLED)),
    }
}

fn label(form: Form) -> String {
    let label = match form {
        Form::Auto | Form::OneLine => "read as one-line notation",
        Form::Digits => "read each digit as an entry",
        Form::Cycles => "read as cycles",
        Form::CyclesFromZero => "read as cycles counted from 0",
        Form::TwoLine => "read as two-line notation",
        Form::Points => "read as x, y points",
        Form::Matrix => "read the matrix by rows",
        Form::MatrixByColumns => "read the matrix by columns",
        Form::DecimalCommas => "read with decimal commas",
        Form::Thousands => "read with thousands separators",
        Form::Column(index) => &format!("read column {} alone", u64::from(index) + 1),
        Form::FirstLine => "read only the first line",
        Form::ColumnByDate(index) => &format!("read column {} by date", u64::from(index) + 1),
        Form::AfterCount => "take the first number as the count",
        Form::Set => "read as several patterns",
    };
    label.into()
}
