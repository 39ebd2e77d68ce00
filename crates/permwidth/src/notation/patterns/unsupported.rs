//! Notations that are known but not read, so that a refusal can name them.

use super::pieces::Piece;
use crate::Pattern;
use crate::notation::{ErrorKind, ReadError};

pub fn refuse(piece: &Piece) -> Option<Result<Pattern, ReadError>> {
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
    let message = match SIGNS
        .iter()
        .find(|(sign, _)| written.contains(sign) && !written.contains("\\dots"))
    {
        Some((_, message)) => message,
        None if has_square && is_dashes(inside) && !is_classical_list => {
            "square brackets as anchors are not supported; write bars, as in |1-32"
        }
        None => return None,
    };
    Some(Err(ReadError::at(piece.span.clone(), message).of_kind(ErrorKind::Unsupported)))
}

/// A prime after a digit is a bar or a partial order, unless a quote was opened before it. This
/// looks at the whole text, since a piece has lost the quotes at its ends.
pub fn refuse_primes(text: &str) -> Result<(), ReadError> {
    let message = "primes, as in barred or partially ordered patterns, are not supported; one bar is \\bar{5}";
    match text
        .match_indices(['\'', '′'])
        .next()
        .filter(|&(at, _)| text[..at].ends_with(char::is_numeric))
    {
        Some((at, prime)) => {
            Err(ReadError::at(at..at + prime.len(), message).of_kind(ErrorKind::Unsupported))
        }
        None => Ok(()),
    }
}
