//! One-line notation with marks: `2-41-3`, `2\underline{41}3`, `|3-2-1`, `3\bar{5}241`.

use super::marks::{Group, groups};
use super::pieces::Piece;
use crate::notation::characters::fold;
use crate::notation::numbers::{Entry, exact};
use crate::notation::tokens::MAX_TOKEN;
use crate::notation::{ErrorKind, ReadError};
use crate::{MAX_LENGTH, Pattern, Permutation};

/// Only the ten entries below 10 can share a group with others, so digits add no more than that.
const MAX_HIDDEN: usize = 10;

pub fn read(piece: &Piece) -> Option<Result<Pattern, ReadError>> {
    let written = piece.as_str();
    let anchors = [
        written.starts_with('|') && !written.starts_with("| "),
        written.len() > 1 && written.ends_with('|') && !written.ends_with(" |"),
    ];
    let groups =
        groups(&written[usize::from(anchors[0])..written.len() - usize::from(anchors[1])])?;
    let is_dashed = groups.iter().any(|group| group.is_after_dash);
    let has_lines = groups.iter().any(|group| group.underline.is_some() || group.is_barred);
    // With two kinds of separators, this is more likely several patterns, or negative numbers.
    let is_spaced = |group: &Group| group.is_after_space && !group.is_after_dash;
    let has_commas = groups.iter().any(|group| group.is_after_comma);
    let is_mixed = groups
        .iter()
        .any(|group| is_spaced(group) && (is_dashed || has_commas && !group.is_after_comma));
    if !(is_dashed || has_lines || anchors.contains(&true)) || is_mixed {
        return None;
    }
    let refusal =
        |kind, message: &str| Err(ReadError::at(piece.span.clone(), message).of_kind(kind));
    let Some((permutation, entries)) =
        [false, true].into_iter().find_map(|as_digits| entries(&groups, as_digits))
    else {
        return Some(Err(ReadError::not_a_permutation(piece.text, piece.span.clone())));
    };
    let length = entries.len();
    // With dashes, all entries without one between them are adjacent. Else those under one underline.
    let is_adjacent = |at: &usize| match (entries[at - 1].underline, entries[*at]) {
        (_, Group { is_after_dash: true, .. }) => false,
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

pub fn is_barred(piece: &Piece) -> bool {
    groups(piece.as_str()).is_some_and(|groups| groups.iter().any(|group| group.is_barred))
}

/// `2-4-1-3` is left to the reader of permutations, if it is short enough to be one token there.
fn is_plain_word(written: &str) -> bool {
    written.len() < MAX_TOKEN
        && !written.contains("--")
        && written.chars().all(|c| matches!(fold(c), '0'..='9' | '-'))
}

/// An occurrence of the other entries counts only if no point could play the barred one.
fn without_bar(permutation: &Permutation, bar: u32) -> Result<Pattern, crate::PatternError> {
    let others: Vec<u32> = (0..permutation.len() as u32).filter(|&at| at != bar).collect();
    Pattern::mesh(permutation.pattern_at(&others), [[bar, permutation.values()[bar as usize]]])
}

/// The permutation, and the marks of each entry, if the groups are exact as numbers or as digits.
fn entries<'a>(groups: &[Group<'a>], as_digits: bool) -> Option<(Permutation, Vec<Group<'a>>)> {
    let mut entries = Vec::new();
    for &group in groups {
        let size = if as_digits && !group.is_bracketed { 1 } else { group.digits.len() };
        let part = |at: usize| Group {
            digits: &group.digits[at..at + size],
            is_after_dash: group.is_after_dash && at == 0,
            ..group
        };
        let most = if as_digits { groups.len() + MAX_HIDDEN } else { MAX_LENGTH };
        if entries.len() + group.digits.len() / size > most {
            return None;
        }
        entries.extend((0..group.digits.len()).step_by(size).map(part));
    }
    let numbers: Vec<Entry> =
        entries.iter().map(|group| Entry::new(0..0, group.digits.parse().ok())).collect();
    Some((exact(&numbers)?.0, entries))
}
