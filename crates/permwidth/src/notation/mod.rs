//! Reading permutations and patterns as people and their tools write them.
//!
//! `docs/notations.md` lists the forms. One rule holds for all: **a reading accounts for
//! everything it was given.** What it leaves out it names, what it assumes it raises as a
//! [`Doubt`], and what it cannot place it refuses.
//!
//! | module | job |
//! | --- | --- |
//! | `decoding` | Bytes into text |
//! | `tokens` | Text into numbers, words and marks |
//! | `sheet` | Tokens into rows of entries, with a record of what was left out |
//! | `lists`, `tables`, `sums` | One small reader for each notation |
//! | `choice` | The list of those readers, and which of them wins |
//! | `patterns` | Sets and shading, on top of [`read`] |

mod choice;
mod decoding;
mod error;
mod left_out;
mod lists;
mod merges;
mod numbers;
mod offer;
mod options;
mod patterns;
mod sheet;
mod sums;
mod tables;
mod tokens;

pub use decoding::decode;
pub(crate) use error::quoted;
pub use error::{ErrorKind, ReadError};
pub use merges::merges;
pub use offer::{Doubt, Offer, OfferKind};
pub use options::{Form, Options, UnknownForm};
pub use patterns::{
    MAX_PATTERNS, MAX_SHADED_CELLS, PatternsReading, read_patterns, write_patterns,
};

use crate::{Permutation, Ties};
use std::ops::Range;

/// The most bytes a text or file may have: 64 MiB.
pub const MAX_BYTES: usize = 64 << 20;

/// The bytes by which a long text is first judged. No title or comment is this long.
const BEGINNING: usize = 1 << 20;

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
}

impl Reading {
    fn new(kind: &'static str, permutation: Permutation, description: String) -> Self {
        let (offers, doubts) = (Vec::new(), Vec::new());
        Self { permutation, description, alternative: None, offers, doubts, kind, ties: None }
    }

    fn note(&mut self, note: &str) {
        self.description += ", ";
        self.description += note;
    }

    /// Raises a doubt that no other form would settle.
    fn doubt(&mut self, message: impl Into<String>) {
        self.doubts.push(Doubt { message: message.into(), offer: None });
    }
}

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
/// assert_eq!(other.label, "read as cycles");
/// assert_eq!(read("(1, 3, 2)", other.options)?.permutation.compact(), "312");
/// # Ok::<(), permwidth::notation::ReadError>(())
/// ```
pub fn read(text: &str, options: Options) -> Result<Reading, ReadError> {
    if text.len() > MAX_BYTES {
        return Err(ReadError::too_large());
    }
    if options.form == Form::Auto
        && let Some(reading) = lists::plain::read(text)?
    {
        return Ok(reading);
    }
    refuse_by_beginning(text, options)?;
    refuse_junk(text)?;
    choice::read(text, options)
}

/// Refuses what cannot hold a permutation, before any notation spends time on all of it.
fn refuse_junk(text: &str) -> Result<(), ReadError> {
    let start = decoding::clipped(text, BEGINNING);
    if start.len() < text.len() && !decoding::has_digit(start) {
        let cause =
            read(start, Options::default()).err().filter(|error| error.kind != ErrorKind::Empty);
        return Err(
            cause.unwrap_or(ReadError::new("the first MiB has no digit").of_kind(ErrorKind::Empty))
        );
    }
    if decoding::is_binary(text.as_bytes()) { Err(ReadError::binary()) } else { Ok(()) }
}

/// Refuses a long text whose beginning has a fault that nothing later could explain.
fn refuse_by_beginning(text: &str, options: Options) -> Result<(), ReadError> {
    const BREAKS: [char; 2] = ['\n', '\r'];
    let start = decoding::clipped(text, BEGINNING);
    let start = match start.rfind(BREAKS) {
        _ if start.len() == text.len() || decoding::is_binary(start.as_bytes()) => return Ok(()),
        Some(end) if end > BEGINNING / 2 => &start[..end],
        // A part of one long line among others could pass for something that the line is not.
        _ if text.trim_end().contains(BREAKS) => return Ok(()),
        _ => start,
    };
    let is_far_from_the_cut = |span: &Range<usize>| span.start < BEGINNING / 4;
    match choice::read(start, options) {
        Err(error) if error.is_local && error.span.as_ref().is_some_and(is_far_from_the_cut) => {
            Err(error)
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests;
