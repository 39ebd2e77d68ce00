//! Why a text was refused, and where.

use super::Offer;
use super::characters::line_breaks;
use crate::MAX_LENGTH;
use std::ops::Range;

/// Why a text or file could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct ReadError {
    /// The cause, in one short sentence without a final stop.
    pub message: String,
    /// The bytes of the text that are at fault, unless it is the text as a whole.
    pub span: Option<Range<usize>>,
    /// Options under which the text might be read after all.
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
}

impl ReadError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        let kind = ErrorKind::Malformed;
        Self {
            message: message.into(),
            span: None,
            offer: None,
            offers: Vec::new(),
            kind,
            is_local: false,
        }
    }

    pub(super) fn local(self) -> Self {
        Self { is_local: true, ..self }
    }

    pub(super) fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }

    pub(super) fn offering(self, offers: Vec<Offer>) -> Self {
        Self { offer: offers.first().cloned(), offers, ..self }
    }

    pub(super) fn at(span: Range<usize>, message: impl Into<String>) -> Self {
        Self { span: Some(span), ..Self::new(message) }
    }

    pub(super) fn too_long() -> Self {
        Self::new(format!("this is past the limit on length, {} entries", grouped(MAX_LENGTH)))
            .of_kind(ErrorKind::Limit)
    }

    pub(super) fn too_large() -> Self {
        Self::new("this is past the limit on size, 64 MiB").of_kind(ErrorKind::Limit)
    }

    pub(super) fn too_deep(span: Range<usize>, depth: usize) -> Self {
        Self::at(span, format!("brackets are nested over {depth} deep"))
            .of_kind(ErrorKind::Limit)
            .local()
    }

    pub(super) fn empty() -> Self {
        Self::new("there are no entries; write a permutation like 2 4 1 3")
            .of_kind(ErrorKind::Empty)
    }

    pub(super) fn unclosed(span: Range<usize>) -> Self {
        let message = "this bracket is never closed, so the paste may be cut short";
        Self::at(span, message).of_kind(ErrorKind::Incomplete)
    }

    pub(super) fn hashes(span: Range<usize>) -> Self {
        let message =
            "this cell was too narrow to show its number; widen the column and copy again";
        Self::at(span, message).of_kind(ErrorKind::Incomplete)
    }

    /// For a part of a text, where nothing is ranked.
    pub(super) fn not_a_permutation(text: &str, span: Range<usize>) -> Self {
        Self::at(span.clone(), format!("{} is not a permutation of 1 to n", quoted(&text[span])))
    }

    pub(super) fn binary() -> Self {
        Self::new("this is binary data, or text with control characters in it")
            .of_kind(ErrorKind::NotText)
    }

    pub(super) fn shortened(span: Range<usize>) -> Self {
        let message = "the list was shortened when it was printed; print it whole \
            (in NumPy, pandas or PyTorch, use .tolist()) or save it to a file";
        Self::at(span, message).of_kind(ErrorKind::Incomplete)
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
