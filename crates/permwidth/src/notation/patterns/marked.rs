//! One-line notation with marks: `2-41-3`, `2\underline{41}3`, `|3-2-1`, `3\bar{5}241`.

use super::pieces::Piece;
use crate::notation::decoding::fold;
use crate::notation::numbers::{Entry, exact};
use crate::notation::{ErrorKind, ReadError};
use crate::{MAX_LENGTH, Pattern, Permutation};

const COMBINING_UNDERLINE: char = '\u{332}';
const COMBINING_BARS: [char; 2] = ['\u{304}', '\u{305}'];

/// A run of digits with the same marks.
#[derive(Clone, Copy, Default)]
struct Run<'a> {
    digits: &'a str,
    /// Whether it is one entry for sure, as in `(10)`.
    is_bracketed: bool,
    is_after_dash: bool,
    is_after_space: bool,
    /// Runs under the same underline have the same number.
    underline: Option<usize>,
    is_barred: bool,
}

pub fn read(piece: &Piece) -> Option<Result<Pattern, ReadError>> {
    let written = piece.as_str();
    let anchors = [
        written.starts_with('|') && !written.starts_with("| "),
        written.len() > 1 && written.ends_with('|') && !written.ends_with(" |"),
    ];
    let runs = runs(&written[usize::from(anchors[0])..written.len() - usize::from(anchors[1])])?;
    let is_dashed = runs.iter().any(|run| run.is_after_dash);
    let has_lines = runs.iter().any(|run| run.underline.is_some() || run.is_barred);
    // With a space for a dash, this is more likely two patterns, or negative numbers.
    let is_mixed = is_dashed && runs.iter().any(|run| run.is_after_space && !run.is_after_dash);
    if !(is_dashed || has_lines || anchors.contains(&true)) || is_mixed {
        return None;
    }
    let refusal =
        |kind, message: &str| Err(ReadError::at(piece.span.clone(), message).of_kind(kind));
    let Some((permutation, entries)) =
        [false, true].into_iter().find_map(|as_digits| entries(&runs, as_digits))
    else {
        return Some(Err(ReadError::not_a_permutation(piece.text, piece.span.clone())));
    };
    let length = entries.len();
    let is_adjacent = |at: &usize| match (entries[at - 1].underline, entries[*at]) {
        (_, Run { is_after_dash: true, .. }) => false,
        (before, entry) => is_dashed || before.is_some() && before == entry.underline,
    };
    let mut columns: Vec<usize> = (1..length).filter(is_adjacent).collect();
    if columns.is_empty() && entries.iter().any(|entry| entry.underline.is_some()) {
        return Some(refusal(
            ErrorKind::Ambiguous,
            "an underline under one entry makes nothing adjacent",
        ));
    }
    if anchors.contains(&true) && length > 1 && !is_dashed && columns.is_empty() {
        return Some(refusal(
            ErrorKind::Ambiguous,
            "an anchored pattern needs dashes or underlines, as in |1-2-3 or |\\underline{123}",
        ));
    }
    columns.extend(
        [0, length]
            .into_iter()
            .zip(anchors)
            .filter_map(|(column, is_set)| is_set.then_some(column)),
    );
    let bars: Vec<usize> = (0..length).filter(|&at| entries[at].is_barred).collect();
    let pattern = match bars[..] {
        [] if columns.is_empty() && is_plain_word(written) => return None,
        [] => Pattern::bivincular(permutation, columns.into_iter().map(|column| column as u32), []),
        [bar] if columns.is_empty() && length > 1 => without_bar(&permutation, bar as u32),
        [_] => {
            return Some(refusal(
                ErrorKind::Unsupported,
                "a bar needs other entries beside it, none of them adjacent or anchored",
            ));
        }
        _ => {
            return Some(refusal(
                ErrorKind::Unsupported,
                "patterns with several bars are not supported; one bar is",
            ));
        }
    };
    Some(pattern.map_err(|error| ReadError::at(piece.span.clone(), error.to_string())))
}

/// `2-4-1-3` is left to the reader of permutations.
fn is_plain_word(written: &str) -> bool {
    written.len() < 1_000
        && !written.contains("--")
        && written.chars().all(|c| matches!(fold(c), '0'..='9' | '-'))
}

/// An occurrence of the other entries counts only if no point could play the barred one.
fn without_bar(permutation: &Permutation, bar: u32) -> Result<Pattern, crate::PatternError> {
    let others: Vec<u32> = (0..permutation.len() as u32).filter(|&at| at != bar).collect();
    Pattern::mesh(permutation.pattern_at(&others), [[bar, permutation.values()[bar as usize]]])
}

/// The permutation, and the marks of each entry, if the runs are exact as numbers or as digits.
fn entries<'a>(runs: &[Run<'a>], as_digits: bool) -> Option<(Permutation, Vec<Run<'a>>)> {
    let mut entries = Vec::new();
    for &run in runs {
        let size = if as_digits && !run.is_bracketed { 1 } else { run.digits.len() };
        let part = |at: usize| Run {
            digits: &run.digits[at..at + size],
            is_after_dash: run.is_after_dash && at == 0,
            ..run
        };
        (entries.len() + run.digits.len() / size
            <= if as_digits { runs.len() + 10 } else { MAX_LENGTH })
        .then_some(())?;
        entries.extend((0..run.digits.len()).step_by(size).map(part));
    }
    let numbers: Vec<Entry> =
        entries.iter().map(|run| Entry::new(0..0, run.digits.parse().ok())).collect();
    Some((exact(&numbers)?.0, entries))
}

/// `None` if anything but digits, dashes, spacing, underlines and bars stands in the text.
fn runs(mut rest: &str) -> Option<Vec<Run<'_>>> {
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
            next = Run { is_after_dash: false, is_after_space: false, ..next };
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

/// Names the notations that are known but not read.
pub fn unsupported(piece: &Piece) -> Option<Result<Pattern, ReadError>> {
    const SIGNS: [(&str, &str); 9] = [
        ("\\dot", "dotted patterns are not supported"),
        ("\\hat", "hatted patterns are not supported"),
        ("\\widehat", "hatted patterns are not supported"),
        ("\\bar ", "put the barred entry in braces, as in 3\\bar{5}241"),
        ("\\decpattern", "decorated patterns are not supported"),
        ("DecoratedPatt", "decorated patterns are not supported"),
        ("\\mmpattern", "marked mesh patterns are not supported"),
        ("MarkedMeshPatt", "marked mesh patterns are not supported"),
        ("GriddedPerm", "gridded patterns are not supported"),
    ];
    let written = piece.as_str();
    let is_dashes = |inside: &str| {
        inside.contains('-')
            && inside.chars().all(|c| c.is_ascii_digit() || c == '-')
            && !inside.starts_with('-')
    };
    // Babson and Steingrímsson anchor with square brackets, which elsewhere make a list.
    let inside = written.trim_start_matches(['[', '(']).trim_end_matches([']', ')']);
    let has_square = written.starts_with('[') || written.ends_with(']');
    let is_classical_list = written.starts_with('[')
        && written.ends_with(']')
        && inside.split('-').all(|block| block.len() == 1);
    let has_prime = || {
        written
            .as_bytes()
            .windows(3)
            .any(|three| three[0].is_ascii_digit() && three[1] == b'\'' && three[2] == b'-')
    };
    let message = match SIGNS
        .iter()
        .find(|(sign, _)| written.contains(sign) && !written.contains("\\dots"))
    {
        Some((_, message)) => message,
        None if has_square && is_dashes(inside) && !is_classical_list => {
            "square brackets as anchors are not supported; write bars, as in |1-32"
        }
        None if has_prime() => "partially ordered patterns are not supported",
        None => return None,
    };
    Some(Err(ReadError::at(piece.span.clone(), message).of_kind(ErrorKind::Unsupported)))
}
