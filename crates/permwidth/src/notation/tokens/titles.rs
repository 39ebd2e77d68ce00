//! Telling words from entries: a title above a list, a label in front of one.

use super::number::Style;
use super::{Kind, Token, Tokens, words};
use crate::notation::characters::clipped;
use std::ops::Range;

const MAX_LABEL: usize = 120;
/// In bytes. A header over a thousand columns fits.
const MAX_TITLE: usize = 100_000;

pub fn is_balanced(line: &str) -> bool {
    line.matches(['(', '[', '{']).count() == line.matches([')', ']', '}']).count()
}

/// The mark that ends a name at the start of a line: the `=` of `π = 2413`, the tab after `Rank`.
pub fn label_mark(text: &str, line: Range<usize>) -> Option<Range<usize>> {
    let start = line.start..line.start + clipped(&text[line.clone()], MAX_LABEL).len();
    let mut depth = 0;
    let mut names = 0;
    let mut after_number = false;
    let mut tokens = Tokens::new(text, start, Style::Plain);
    while let Some(Token { kind, span }) = tokens.next() {
        match kind {
            Kind::Equals | Kind::Colon if depth == 0 && names > 0 => return Some(span),
            Kind::Open(_) if names > 0 => depth += 1,
            Kind::Close(_) => depth -= 1,
            Kind::Number(_) if names > 0 && !after_number => {}
            Kind::Word if words::is_missing(&text[span.clone()]) => return None,
            Kind::Word if names == 0 && heads_row(text, span.clone(), tokens.clone()) => {
                return Some(span.end..span.end);
            }
            Kind::Word if !text[span].starts_with(char::is_numeric) => names += 1,
            Kind::Stray | Kind::Comma | Kind::Markup | Kind::In if names > 0 => continue,
            _ => return None,
        }
        after_number = matches!(kind, Kind::Number(_));
    }
    None
}

/// Whether a word is the first cell of a spreadsheet's row of at least three numbers.
fn heads_row(text: &str, word: Range<usize>, rest: Tokens) -> bool {
    let mut cells = rest.filter(|token| !matches!(token.kind, Kind::Comma | Kind::Semicolon));
    let is_name = |word: &str| {
        // A single letter may be an entry above 9, unless it is a usual name for a row.
        let is_ten = word.len() == 1 && !word.contains(['i', 'x', 'y']);
        !is_ten && word.chars().all(|c| c.is_alphabetic() || c == '\\' || c == '_')
    };
    text[word.end..].trim_start_matches(['"', ' ']).starts_with(['\t', ',', ';', '&', '|'])
        && is_name(&text[word])
        && (0..3).all(|_| cells.next().is_some_and(|cell| matches!(cell.kind, Kind::Number(_))))
}

/// Whether a line is words: it has one, and nothing that looks like a piece of a list.
pub fn is_title(text: &str, line: Range<usize>) -> bool {
    let mut has_word = false;
    let mut previous = Kind::Blank;
    let mut after_wrapper = false;
    if line.len() > MAX_TITLE {
        return false;
    }
    for Token { kind, span } in Tokens::new(text, line.clone(), Style::Plain) {
        let piece = &text[span.clone()];
        match (previous, kind) {
            (_, Kind::Comma | Kind::Semicolon) => continue,
            (Kind::Number(_), Kind::Number(_)) | (_, Kind::Overlong) => return false,
            (Kind::Open(_), Kind::Open(_)) | (_, Kind::Sum | Kind::SkewSum | Kind::In) => {
                return false;
            }
            (_, Kind::Open(_)) if after_wrapper => return false,
            (Kind::Blank, Kind::Word) if words::is_missing(piece) => return false,
            (_, Kind::Word) => has_word |= !piece.starts_with(|c: char| c.is_numeric() || c == '-'),
            _ => {}
        }
        after_wrapper = kind == Kind::Word
            && words::wrapper(piece).is_some()
            && !text[span.end..].starts_with(" (");
        previous = kind;
    }
    has_word && is_balanced(&text[line])
}
