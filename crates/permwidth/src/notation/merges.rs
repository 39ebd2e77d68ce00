//! Lists of merges.

use super::ErrorKind::Malformed;
use super::tokens::{is_title, whole_line_mark};
use super::{Kind, Outcome, ReadError, Slices, Token, Tokens, has_digit, lines, quoted, trimmed};
use crate::{MAX_LENGTH, decomposition::Merge};

/// Reads 1-based merges of `point_count` points, and returns them 0-based, in linear time.
///
/// A merge is `i j`, or `i j k` where k is the rectangle it makes, on a line or in brackets of its
/// own. Whether they make a decomposition is for
/// [`Decomposition::new`](crate::decomposition::Decomposition::new) to say.
///
/// ```
/// use permwidth::notation::merges;
///
/// assert_eq!(merges("2 3\n1 4", 3)?, [[1, 2], [0, 3]]);
/// assert_eq!(merges("[[2, 3, 4], [1, 4, 5]]", 3)?, [[1, 2], [0, 3]]);
/// # Ok::<(), permwidth::notation::ReadError>(())
/// ```
pub fn merges(text: &str, point_count: usize) -> Result<Vec<Merge>, ReadError> {
    read(text, point_count).map_err(|error| error.placed_in(text))
}

fn read(text: &str, point_count: usize) -> Outcome<Vec<Merge>> {
    let (mut merges, mut labels, mut depth) = (Vec::new(), Vec::<(u32, &str)>::new(), 0);
    for line in lines(text).map(trimmed) {
        let is_header = merges.is_empty() && depth == 0 && !has_digit(line) && is_title(line);
        if is_header || whole_line_mark(line).is_some() {
            continue;
        }
        // The end of the line comes as a blank, which no other token is.
        let end = Token { kind: Kind::Blank, text: line };
        for Token { kind, text: piece } in Tokens::plain(line).chain([end]) {
            let number = merges.len() + 1;
            let fault =
                |at, problem: &str| Err(Malformed.at(at, format!("merge {number} {problem}")));
            match kind {
                Kind::Number(Some(label @ 1..)) if labels.len() < 3 => {
                    labels.push((label as u32 - 1, piece))
                }
                Kind::Number(Some(1..)) => return fault(piece, "has more than three numbers"),
                Kind::Open(_) => depth += 1,
                Kind::Close(_) if depth > 0 => depth -= 1,
                Kind::Comma | Kind::Semicolon | Kind::Arrow | Kind::Blank => {}
                _ => {
                    let problem = "for a rectangle; they are numbered from 1";
                    return fault(piece, &format!("has {} {problem}", quoted(piece)));
                }
            }
            if !(matches!(kind, Kind::Close(_)) || kind == Kind::Blank && depth == 0) {
                continue;
            }
            let made = point_count.saturating_add(number);
            match labels[..] {
                [] => {}
                _ if number > MAX_LENGTH => return Err(ReadError::too_long()),
                [(_, first), _, (named, last)] if named as usize + 1 != made => {
                    let problem = format!("makes rectangle {made}, not {}", named + 1);
                    return fault(text.through(first, last), &problem);
                }
                [(a, _), (b, _), ..] => merges.push([a, b]),
                [(_, only)] => return fault(only, "names only one rectangle"),
            }
            labels.clear();
        }
    }
    if depth > 0 {
        return Err(Malformed.because("a bracket is never closed, so the merges may be cut short"));
    }
    Ok(merges)
}
