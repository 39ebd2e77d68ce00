//! Reading permutations as people and their tools write them.
//!
//! `docs/notations.md` lists the forms. A text takes one of three routes:
//!
//! - `plain`: a bare list of `1..=n` or `0..n` is read in one pass.
//! - `table`: a table with a header or with columns of text is cut into fields.
//! - Anything else loses what tools print around a list (`preamble`, `decoration`), is cut into
//!   tokens (`token`) and collected into a `sheet` of entries, whose `shape` picks the reader.
//!
//! A reader that had to choose notes the other forms as doubts, and [`read`] offers the first of
//! them that gives a different permutation.

mod characters;
mod columns;
mod commas;
mod cycles;
mod decode;
mod decoration;
mod error;
mod fields;
mod guess;
mod list;
mod merges;
mod number;
mod offer;
mod options;
mod parser;
mod plain;
mod preamble;
mod ranges;
mod rank;
mod rows;
mod shape;
mod sheet;
mod table;
mod tabular;
mod titles;
mod token;
mod words;

pub use decode::decode;
pub(crate) use error::quoted;
pub use error::{ErrorKind, ReadError};
pub use merges::merges;
pub use offer::{Doubt, Offer, OfferKind};
pub use options::{Form, Options, UnknownForm};

use crate::{Pattern, Permutation, Ties};
use table::Table;

/// The most bytes a text or file may have: 64 MiB.
pub const MAX_BYTES: usize = 64 << 20;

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
    /// Which entries were equal, if any were and the options let them pass.
    pub ties: Option<Ties>,
}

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
    /// A stable name: `set` for several patterns, [`Reading::kind`] for a classical one, and the
    /// name of its [`PatternKind`](crate::PatternKind) for any other.
    pub kind: &'static str,
}

/// Reads one pattern or a set of them.
pub fn read_patterns(text: &str, options: Options) -> Result<PatternsReading, ReadError> {
    let Reading { permutation, description, offers, doubts, kind, .. } = read(text, options)?;
    Ok(PatternsReading { patterns: vec![permutation.into()], description, offers, doubts, kind })
}

/// A text that [`read_patterns`] reads back as these patterns.
pub fn write_patterns(patterns: &[Pattern]) -> String {
    patterns.iter().map(Pattern::to_string).collect::<Vec<_>>().join(", ")
}

impl Reading {
    fn new(kind: &'static str, permutation: Permutation, description: String) -> Self {
        let (offers, doubts) = (Vec::new(), Vec::new());
        Self { permutation, description, alternative: None, offers, doubts, kind, ties: None }
    }

    fn noting(mut self, note: &str) -> Self {
        self.description += ", ";
        self.description += note;
        self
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
        && let Some(reading) = plain::read(text)?
    {
        return Ok(reading);
    }
    read_any(text, options)
}

fn read_any(text: &str, options: Options) -> Result<Reading, ReadError> {
    if characters::is_binary(text.as_bytes()) {
        return Err(ReadError::binary());
    }
    let mut reader = Reader { text, options, doubts: Vec::new() };
    let mut result = reader.read();
    let found = result.as_ref().ok().map(|reading| &reading.permutation);
    let differs = |&options: &Options| {
        let other = Reader { text, options, doubts: Vec::new() }.read();
        other.is_ok_and(|other| Some(&other.permutation) != found)
    };
    let others = reader.doubts.iter().map(|&form| options.with_form(form));
    let offer = others.filter(|&other| other != options).find(differs).map(Offer::of_form);
    match &mut result {
        Ok(reading) => {
            reading.offers.extend(offer.clone());
            reading.alternative = offer;
        }
        Err(error) => {
            error.offers.splice(..0, offer);
            error.offer = error.offers.first().cloned();
        }
    }
    result
}

/// One attempt at a text.
struct Reader<'a> {
    text: &'a str,
    options: Options,
    /// Other forms the text might be in, likeliest first.
    doubts: Vec<Form>,
}

impl Reader<'_> {
    fn read(&mut self) -> Result<Reading, ReadError> {
        let table = Table::find(self.text, self.options.form);
        match (table, self.options.form) {
            (Some(table), Form::Column(_)) => self.table(&table),
            (None, Form::Column(_)) => Err(ReadError::new("this is not a table with columns")),
            (Some(table), _) if table.has_header() => self.table(&table),
            (Some(table), _) if table.has_names() => self.list().or_else(|_| self.table(&table)),
            _ => self.list(),
        }
    }

    fn list(&mut self) -> Result<Reading, ReadError> {
        let sheet = self.sheet()?;
        let reading = self.shaped(&sheet)?;
        sheet.check_stated_count()?;
        let title = sheet.title.clone().map(|span| format!("after {}", quoted(&self.text[span])));
        let notes = [sheet.style.note(), title.as_deref()];
        Ok(notes.into_iter().flatten().fold(reading, Reading::noting))
    }
}

#[cfg(test)]
mod tests;
