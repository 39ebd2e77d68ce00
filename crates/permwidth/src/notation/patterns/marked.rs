//! One-line notation with marks: `2-41-3`, `2\underline{41}3`, `|3-2-1`, `3\bar{5}241`.

use super::pieces::Piece;
use super::runs::{Run, runs};
use crate::notation::decoding::fold;
use crate::notation::numbers::{Entry, exact};
use crate::notation::{ErrorKind, ReadError};
use crate::{MAX_LENGTH, Pattern, Permutation};

pub fn read(piece: &Piece) -> Option<Result<Pattern, ReadError>> {
    let written = piece.as_str();
    let anchors = [
        written.starts_with('|') && !written.starts_with("| "),
        written.len() > 1 && written.ends_with('|') && !written.ends_with(" |"),
    ];
    let runs = runs(&written[usize::from(anchors[0])..written.len() - usize::from(anchors[1])])?;
    let is_dashed = runs.iter().any(|run| run.is_after_dash);
    let has_lines = runs.iter().any(|run| run.underline.is_some() || run.is_barred);
    // With two kinds of separators, this is more likely several patterns, or negative numbers.
    let is_spaced = |run: &Run| run.is_after_space && !run.is_after_dash;
    let has_commas = runs.iter().any(|run| run.is_after_comma);
    let is_mixed =
        runs.iter().any(|run| is_spaced(run) && (is_dashed || has_commas && !run.is_after_comma));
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
