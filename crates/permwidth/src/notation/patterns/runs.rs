//! The digits of a marked pattern, in runs that carry their marks.

use crate::MAX_LENGTH;
use crate::notation::decoding::fold;

const COMBINING_UNDERLINE: char = '\u{332}';
const COMBINING_BARS: [char; 2] = ['\u{304}', '\u{305}'];

/// A run of digits with the same marks.
#[derive(Clone, Copy, Default)]
pub struct Run<'a> {
    pub digits: &'a str,
    /// Whether it is one entry for sure, as in `(10)`.
    pub is_bracketed: bool,
    pub is_after_dash: bool,
    pub is_after_space: bool,
    pub is_after_comma: bool,
    /// Runs under the same underline have the same number.
    pub underline: Option<usize>,
    pub is_barred: bool,
}

/// `None` if anything but digits, dashes, spacing, underlines and bars stands in the text.
pub fn runs(mut rest: &str) -> Option<Vec<Run<'_>>> {
    let (mut runs, mut next) = (Vec::<Run>::new(), Run::default());
    // The marks that held before each open brace.
    let mut braces: Vec<Run> = Vec::new();
    let mut combining: Option<usize> = None;
    while let Some(c) = rest.chars().next() {
        let skip = |rest: &mut &str, prefixes: &[&str]| {
            prefixes
                .iter()
                .find_map(|prefix| rest.strip_prefix(prefix))
                .map(|after| *rest = after)
                .is_some()
        };
        if let Some((digits, is_bracketed, length)) = number(rest) {
            rest = &rest[length..];
            let mut run = Run { digits, is_bracketed, ..next };
            run.is_barred |= rest.starts_with(COMBINING_BARS);
            // Combining underlines join for as long as nothing else comes between.
            combining = rest
                .starts_with(COMBINING_UNDERLINE)
                .then(|| combining.filter(|_| !next.is_after_space).unwrap_or(rest.len()));
            run.underline = run.underline.or(combining);
            rest = rest.trim_start_matches(COMBINING_BARS).trim_start_matches(COMBINING_UNDERLINE);
            (runs.len() < MAX_LENGTH).then(|| runs.push(run))?;
            next =
                Run { is_after_dash: false, is_after_space: false, is_after_comma: false, ..next };
        } else if skip(&mut rest, &["\\underline{", "\\uline{"]) {
            braces.push(next);
            next.underline = Some(rest.len());
        } else if skip(&mut rest, &["\\bar{", "\\overline{"]) {
            braces.push(next);
            next.is_barred = true;
        } else if skip(&mut rest, &["}"]) {
            let Run { underline, is_barred, .. } = braces.pop()?;
            next = Run { underline, is_barred, ..next };
        } else if skip(&mut rest, &["\\text{-}", "\\mbox{-}", "{-}", "--", " - ", " -- "])
            || fold(c) == '-'
                && !next.is_after_space
                && skip(&mut rest, &[c.encode_utf8(&mut [0; 4])])
        {
            (!runs.is_empty() && !next.is_after_dash).then_some(())?;
            next.is_after_dash = true;
        } else if skip(&mut rest, &[" ", ",", "~", "\\,", "\\;", "\\ ", "\u{a0}"]) {
            (!next.is_after_dash).then_some(())?;
            next.is_after_space = true;
            next.is_after_comma |= c == ',';
        } else {
            return None;
        }
        (braces.len() <= 2).then_some(())?;
    }
    (braces.is_empty() && !runs.is_empty() && !next.is_after_dash).then_some(runs)
}

/// The digits that `rest` begins with, whether they are in brackets, and the bytes that takes. A
/// digit with a combining mark is a run of its own.
fn number(rest: &str) -> Option<(&str, bool, usize)> {
    let inside = rest.strip_prefix(['(', '{']).unwrap_or(rest);
    let mut length = inside.bytes().take_while(u8::is_ascii_digit).count();
    let after = &inside[length..];
    if inside.len() < rest.len() {
        return (length > 0 && after.starts_with([')', '}']))
            .then(|| (&inside[..length], true, length + 2));
    }
    if length > 1 && (after.starts_with(COMBINING_BARS) || after.starts_with(COMBINING_UNDERLINE)) {
        length -= 1;
    }
    (length > 0).then(|| (&inside[..length], false, length))
}
