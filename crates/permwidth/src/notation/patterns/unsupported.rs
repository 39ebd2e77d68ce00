//! Notations that are known but not read, so that a refusal can name them.

use crate::notation::{ErrorKind::Unsupported, Kind, Outcome, Tokens};

const GRIDDED: &str = "gridded patterns are not supported";
const SIGNS: [(&str, &str); 9] = [
    ("\\dot", "dotted patterns are not supported"),
    ("\\hat", "hatted patterns are not supported"),
    ("\\widehat", "hatted patterns are not supported"),
    ("\\bar ", "put the barred entry in braces, as in 3\\bar{5}241"),
    ("\\decpattern", "decorated patterns are not supported"),
    ("DecoratedPatt", "decorated patterns are not supported"),
    ("\\mmpattern", "marked mesh patterns are not supported"),
    ("MarkedMeshPatt", "marked mesh patterns are not supported"),
    ("GriddedPerm", GRIDDED),
];

/// Refuses what has a sign of its own, wherever that stands in the text.
pub fn refuse_signs(text: &str) -> Outcome<()> {
    let is_there = |(sign, _): &&(&str, _)| text.contains(sign) && !text.contains("\\dots");
    // A prime after a digit is a bar or a partial order, unless a quote was opened before it.
    let has_prime =
        text.split_once(['\'', '′']).is_some_and(|(before, _)| before.ends_with(char::is_numeric));
    // A gridded pattern is printed with the cell of each point: `10: (0, 1), (1, 0)`.
    let start: Vec<Kind> = Tokens::digits(text).take(3).map(|token| token.kind).collect();
    let message = match (SIGNS.iter().find(is_there), &start[..]) {
        _ if has_prime => {
            "primes, as in barred or partially ordered patterns, are not supported; one bar is \\bar{5}"
        }
        (Some((_, message)), _) => message,
        (_, [Kind::Number(_), Kind::Colon, Kind::Open(b'(')]) => GRIDDED,
        _ => return Ok(()),
    };
    Err(Unsupported.at(text, message))
}

/// Babson and Steingrímsson anchor with square brackets, as in `[1-32)`. Elsewhere those make a list.
pub fn refuse_square_anchors(piece: &str) -> Outcome<()> {
    let inside = piece.trim_start_matches(['[', '(']).trim_end_matches([']', ')']);
    let is_dashed =
        inside.chars().all(|c| c.is_ascii_digit() || c == '-') && inside.find('-') > Some(0);
    let squares = [piece.starts_with('['), piece.ends_with(']')];
    let is_list = squares == [true; 2] && inside.split('-').all(|block| block.len() == 1);
    let message = "square brackets as anchors are not supported; write bars, as in |1-32";
    if squares.contains(&true) && is_dashed && !is_list {
        Err(Unsupported.at(piece, message))
    } else {
        Ok(())
    }
}
