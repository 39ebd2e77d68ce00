//! How an input was read, or why it was refused.

use crate::Text;
use crate::notation::{self, Options, ReadError};
use serde::Serialize;

/// The text of a reading that was made under `options`, with its ties kept or broken as they say.
/// O(n) time: what the questions need is built when they are asked.
pub fn prepare(reading: notation::Reading, options: Options) -> Text {
    match &reading.ties {
        Some(ties) if options.keep_ties => Text::keeping_ties(reading.permutation, ties),
        Some(ties) => Text::breaking_ties(reading.permutation, ties),
        None => Text::new(reading.permutation),
    }
}

/// Another way to read the same input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Offer {
    /// What it changes: `form`, `break-ties`, `keep-ties` or `each`. Later releases may add names.
    pub kind: &'static str,
    /// For a person: "read as cycles".
    pub label: String,
    /// What it gives, for a person: "312", "the pattern 12".
    pub gives: String,
    /// The options that take it up, as a link writes them: `cycles`, `auto,ties`.
    pub options: String,
}

impl From<&notation::Offer> for Offer {
    fn from(offer: &notation::Offer) -> Self {
        let options = offer.options.to_string();
        Self {
            kind: offer.kind.name(),
            label: offer.label.clone(),
            gives: offer.gives.clone(),
            options,
        }
    }
}

/// A real chance that an input meant something else. It belongs beside the answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Doubt {
    /// The input in doubt.
    pub input: Input,
    /// What was assumed, in one short sentence without a final stop.
    pub message: String,
    /// The other reading, if options can ask for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer: Option<Offer>,
}

impl Doubt {
    /// A doubt about `input`.
    pub fn new(input: Input, doubt: &notation::Doubt) -> Self {
        Self { input, message: doubt.message.clone(), offer: doubt.offer.as_ref().map(Offer::from) }
    }
}

/// One of the two inputs of a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Input {
    /// π.
    Permutation,
    /// σ, which may be a set.
    Pattern,
}

/// How an input was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Reading {
    /// The form, such as `one-line`, `ranked`, `cycles`, `set` or `vincular`. Later releases may
    /// add names.
    pub kind: &'static str,
    /// For a person: "0-based one-line, 11 entries".
    pub description: String,
    /// Other plausible readings, likeliest first, those of `doubts` included.
    pub offers: Vec<Offer>,
    /// Mostly empty.
    pub doubts: Vec<Doubt>,
}

impl From<&notation::Reading> for Reading {
    fn from(reading: &notation::Reading) -> Self {
        let notation::Reading { kind, description, offers, doubts, .. } = reading;
        Self::new(Input::Permutation, kind, description, offers, doubts)
    }
}

impl From<&notation::PatternsReading> for Reading {
    fn from(reading: &notation::PatternsReading) -> Self {
        let notation::PatternsReading { kind, description, offers, doubts, .. } = reading;
        Self::new(Input::Pattern, kind, description, offers, doubts)
    }
}

impl Reading {
    fn new(
        input: Input,
        kind: &'static str,
        description: &str,
        offers: &[notation::Offer],
        doubts: &[notation::Doubt],
    ) -> Self {
        Self {
            kind,
            description: description.into(),
            offers: offers.iter().map(Offer::from).collect(),
            doubts: doubts.iter().map(|doubt| Doubt::new(input, doubt)).collect(),
        }
    }
}

/// Why an input was refused.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Refusal {
    /// The cause, in one short sentence without a final stop.
    pub error: String,
    /// The cause, for programs: `empty`, `malformed`, `incomplete`, `ties`, `several`,
    /// `ambiguous`, `unsupported`, `limit` or `not-text`. Later releases may add names.
    pub kind: &'static str,
    /// The line at fault, unless it is the input as a whole.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The first character at fault in that line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
    /// The start and the end of what is at fault, as offsets into a JavaScript string.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub span: Option<[usize; 2]>,
    /// Options under which the input might be read after all, likeliest first.
    pub offers: Vec<Offer>,
}

impl Refusal {
    /// The report of an error in reading `text`, in time linear in its length.
    pub fn new(error: &ReadError, text: &str) -> Self {
        let (line, column) = error.line_and_column(text).unzip();
        Self {
            error: error.message.clone(),
            kind: error.kind.name(),
            line,
            column,
            span: error.utf16_span(text).map(|span| [span.start, span.end]),
            offers: error.offers.iter().map(Offer::from).collect(),
        }
    }
}
