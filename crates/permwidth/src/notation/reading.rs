//! What reading a permutation gives.

use super::{Doubt, Offer};
use crate::{Permutation, Ties};

/// A permutation, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// What the text says.
    pub permutation: Permutation,
    /// The reading, to be shown with the result: "0-based one-line, 11 entries".
    pub description: String,
    /// Another plausible reading that gives a different permutation.
    pub alternative: Option<Offer>,
    /// All such readings, likeliest first, those of `doubts` included. `alternative` is the first.
    pub offers: Vec<Offer>,
    /// What was assumed although the text may well mean something else. Mostly empty.
    pub doubts: Vec<Doubt>,
    /// A stable name for the form that was read: `one-line` if the entries stand in the text as
    /// they are, else `one-line-from-0`, `ranked`, `cycles`, `two-line`, `points`, `matrix` or
    /// `sum`. Later releases may add names.
    pub kind: &'static str,
    /// Which values were equal, if any were and the options let them pass.
    pub ties: Option<Ties>,
    /// Whether the description has to be shown, since it says what was left out or assumed.
    pub(super) has_notes: bool,
}

impl Reading {
    pub(super) fn new(kind: &'static str, permutation: Permutation, description: String) -> Self {
        let (offers, doubts) = (Vec::new(), Vec::new());
        Self {
            permutation,
            description,
            alternative: None,
            offers,
            doubts,
            kind,
            ties: None,
            has_notes: false,
        }
    }

    pub(super) fn note(&mut self, note: &str) {
        self.description += &format!(", {note}");
        self.has_notes = true;
    }

    /// Raises a doubt that no other form would settle.
    pub(super) fn doubt(&mut self, message: impl Into<String>) {
        self.doubts.push(Doubt { message: message.into(), offer: None });
    }
}
