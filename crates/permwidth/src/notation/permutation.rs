//! Reading one permutation: limits, the fast route, and the refusals that spare reading all of a long text.

use super::{ErrorKind, Form, MAX_BYTES, Options, ReadError, Reading, characters, choice, plain};
use crate::json;
use std::ops::Range;

/// The bytes by which a long text is first judged. No title or comment is this long.
const BEGINNING: usize = 1 << 20;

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
/// assert_eq!([&other.label, &other.gives], ["read as cycles", "312"]);
/// assert_eq!(read("(1, 3, 2)", other.options)?.permutation.compact(), "312");
/// # Ok::<(), permwidth::notation::ReadError>(())
/// ```
pub fn read(text: &str, options: Options) -> Result<Reading, ReadError> {
    if text.len() > MAX_BYTES {
        return Err(ReadError::too_large());
    }
    refuse_stored(text)?;
    if options.form == Form::Auto
        && let Some(reading) = plain::read(text)?
    {
        return Ok(reading);
    }
    refuse_by_beginning(text, options)?;
    refuse_junk(text)?;
    choice::read(text, options)
}

/// Refuses permwidth's own files by name, where a notation would stumble over their first word.
pub(super) fn refuse_stored(text: &str) -> Result<(), ReadError> {
    for (format, name) in
        [(json::SAVED_RUN, "a saved run"), (json::PROOF, "a proof"), (json::WIDTH_PROOF, "a proof")]
    {
        if json::is_of_format(text, format) {
            return Err(ReadError::new(format!("this is {name}, not a permutation")));
        }
    }
    Ok(())
}

/// Refuses what cannot hold a permutation, before any notation spends time on all of it.
pub(super) fn refuse_junk(text: &str) -> Result<(), ReadError> {
    let start = characters::clipped(text, BEGINNING);
    if start.len() < text.len() && !characters::has_digit(start) {
        let cause =
            read(start, Options::default()).err().filter(|error| error.kind != ErrorKind::Empty);
        return Err(
            cause.unwrap_or(ReadError::new("the first MiB has no digit").of_kind(ErrorKind::Empty))
        );
    }
    if characters::is_binary(text.as_bytes()) { Err(ReadError::binary()) } else { Ok(()) }
}

/// Refuses a long text whose beginning has a fault that nothing later could explain.
fn refuse_by_beginning(text: &str, options: Options) -> Result<(), ReadError> {
    const BREAKS: [char; 2] = ['\n', '\r'];
    let start = characters::clipped(text, BEGINNING);
    let start = match start.rfind(BREAKS) {
        _ if start.len() == text.len() || characters::is_binary(start.as_bytes()) => return Ok(()),
        Some(end) if end > BEGINNING / 2 => &start[..end],
        // A part of one long line among others could pass for something that the line is not.
        _ if text.trim_end().contains(BREAKS) => return Ok(()),
        // Half a number could tie with a whole one, and so rule out another reading.
        _ => match start.rfind([' ', '\t', ';']).or_else(|| start.rfind(',')) {
            Some(end) if end > BEGINNING / 2 => &start[..end],
            _ => start,
        },
    };
    // The cut itself makes faults near it, such as a bracket that is never closed.
    let is_far_from_the_cut = |span: &Range<usize>| span.start < BEGINNING / 4;
    match choice::read(start, options) {
        Err(error) if error.is_local && error.span.as_ref().is_some_and(is_far_from_the_cut) => {
            // So far they were tried on the beginning alone.
            let offers = choice::holding(text, &error.offers);
            Err(error.offering(offers))
        }
        _ => Ok(()),
    }
}
