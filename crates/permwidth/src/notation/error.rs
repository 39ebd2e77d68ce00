//! Why a text was refused, and where.

use super::ErrorKind::{Empty, Incomplete, Limit, Malformed, NotText};
use super::{Offer, Reading, line_breaks};
use crate::MAX_LENGTH;
use std::ops::Range;

pub type Outcome<T = Reading> = Result<T, ReadError>;

/// Why a text or file could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct ReadError {
    /// The cause, in one short sentence without a final stop.
    pub message: String,
    /// The bytes of the text that are at fault, unless it is the text as a whole.
    pub span: Option<Range<usize>>,
    /// Options under which the text can be read after all.
    pub offer: Option<Offer>,
    /// All such options, likeliest first. `offer` is the first of them.
    pub offers: Vec<Offer>,
    /// The cause, for programs.
    pub kind: ErrorKind,
    /// Whether the span is at fault by itself, whatever the rest of the text may be.
    pub(super) is_local: bool,
}

/// Why a text was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// It has no entries.
    Empty,
    /// Something in it is mistyped or out of place.
    Malformed,
    /// A part of it is missing: it was cut short, or printed with an ellipsis.
    Incomplete,
    /// Two of its entries are equal.
    Ties,
    /// It holds several permutations where one is wanted.
    Several,
    /// It has more than one reading, and none is clearly the likeliest.
    Ambiguous,
    /// Its notation is recognised, but not supported.
    Unsupported,
    /// It is past a stated limit.
    Limit,
    /// It is not text.
    NotText,
}

impl ErrorKind {
    /// A stable name for scripts, such as `ties` or `not-text`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::Malformed => "malformed",
            Self::Incomplete => "incomplete",
            Self::Ties => "ties",
            Self::Several => "several",
            Self::Ambiguous => "ambiguous",
            Self::Unsupported => "unsupported",
            Self::Limit => "limit",
            Self::NotText => "not-text",
        }
    }

    /// A refusal of the text as a whole.
    pub(super) fn because(self, message: impl Into<String>) -> ReadError {
        let (message, offers) = (message.into(), Vec::new());
        ReadError { message, span: None, offer: None, offers, kind: self, is_local: false }
    }

    /// A refusal that points at `piece`, which is a slice of the text.
    pub(super) fn at(self, piece: &str, message: impl Into<String>) -> ReadError {
        self.because(message).at(piece)
    }
}

impl ReadError {
    /// Readers hold slices and not offsets, so the span is a range of addresses until
    /// [`Self::placed_in`] is given the whole text.
    pub(super) fn at(self, piece: &str) -> Self {
        Self { span: Some(piece.as_ptr().addr()..piece.as_ptr().addr() + piece.len()), ..self }
    }

    pub(super) fn placed_in(self, text: &str) -> Self {
        let offset =
            |at: usize| at.checked_sub(text.as_ptr().addr()).filter(|&at| at <= text.len());
        Self {
            span: self.span.and_then(|span| Some(offset(span.start)?..offset(span.end)?)),
            ..self
        }
    }

    pub(super) fn local(self) -> Self {
        Self { is_local: true, ..self }
    }

    pub(super) fn too_long() -> Self {
        Limit.because(format!("this is past the limit on length, {} entries", grouped(MAX_LENGTH)))
    }

    pub(super) fn too_many(limit: usize, things: &str) -> Self {
        Limit.because(format!("this is past the limit of {} {things}", grouped(limit)))
    }

    pub(super) fn too_large() -> Self {
        Limit.because("this is past the limit on size, 64 MiB")
    }

    pub(super) fn too_deep(piece: &str, depth: usize) -> Self {
        Limit.at(piece, format!("brackets are nested over {depth} deep")).local()
    }

    pub(super) fn empty() -> Self {
        Empty.because("there are no entries; write a permutation like 2 4 1 3")
    }

    pub(super) fn binary() -> Self {
        NotText.because("this is binary data, or text with control characters in it")
    }

    pub(super) fn unclosed(bracket: &str) -> Self {
        Incomplete.at(bracket, "this bracket is never closed, so the paste may be cut short")
    }

    pub(super) fn hashes(cell: &str) -> Self {
        let message =
            "this cell was too narrow to show its number; widen the column and copy again";
        Incomplete.at(cell, message)
    }

    pub(super) fn shortened(piece: &str) -> Self {
        let message = "the list was shortened when it was printed; print it whole \
            (in NumPy, pandas or PyTorch, use .tolist()) or save it to a file";
        Incomplete.at(piece, message)
    }

    /// For a part of a sum or a set, where numbers are never ranked.
    pub(super) fn not_a_permutation(piece: &str) -> Self {
        Malformed.at(piece, format!("{} is not a permutation of 1 to n", quoted(piece)))
    }

    pub(super) fn expected(what: &str, piece: &str) -> Self {
        Malformed.at(piece, format!("expected {what}, not {}", quoted(piece)))
    }

    /// The span in UTF-16 code units, as a browser's text box counts.
    pub fn utf16_span(&self, text: &str) -> Option<Range<usize>> {
        let span = self.span.clone()?;
        let start = text.get(..span.start)?.encode_utf16().count();
        Some(start..start + text.get(span)?.encode_utf16().count())
    }

    /// The line and the character in it where the span begins, both counted from 1.
    pub fn line_and_column(&self, text: &str) -> Option<(usize, usize)> {
        let before = text.get(..self.span.as_ref()?.start)?;
        Some((line_breaks(before) + 1, before.rsplit(['\n', '\r']).next()?.chars().count() + 1))
    }
}

/// A piece of the user's text for a message: in quotes, short, and without control characters.
pub(crate) fn quoted(piece: &str) -> String {
    const SHOWN: usize = 24;
    let shown = piece.chars().take(SHOWN).map(|c| if c.is_control() { ' ' } else { c });
    let cut = if piece.chars().nth(SHOWN).is_some() { "…" } else { "" };
    format!("“{}{cut}”", shown.collect::<String>())
}

/// 5000 as "5,000".
pub(super) fn grouped(count: usize) -> String {
    let mut digits = count.to_string();
    for at in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(at, ',');
    }
    digits
}

/// "1 entry", "5,000 entries".
pub(super) fn counted(count: usize, noun: &str) -> String {
    match noun.strip_suffix('y') {
        _ if count == 1 => format!("1 {noun}"),
        Some(stem) => format!("{} {stem}ies", grouped(count)),
        None => format!("{} {noun}s", grouped(count)),
    }
}
