//! Telling words from entries: a title above a list, a label in front of one.

use super::{Kind, Mark, Token, Tokens, decoration, words};
use crate::notation::{LeftOut, Outcome, Slices, has_digit, is_balanced, lines, trimmed};

const MAX_LABEL: usize = 120;
/// In bytes. A header over a thousand columns fits.
const MAX_TITLE: usize = 100_000;

/// The name at the start of a line, and the mark that ends it: the `=` of `π = 2413`. After the
/// first cell of a spreadsheet's row, the mark is empty.
pub fn label(line: &str) -> Option<[&str; 2]> {
    let (mut depth, mut has_name, mut after_number) = (0, false, false);
    let mut tokens = Tokens::plain(line.clipped(MAX_LABEL));
    while let Some(Token { kind, text }) = tokens.next() {
        match kind {
            Kind::Word if words::is_missing(text) => return None,
            Kind::Word if !has_name && heads_row(text, tokens.clone()) => {
                return Some([line.through(line, text), &text[text.len()..]]);
            }
            Kind::Word if !text.starts_with(char::is_numeric) => has_name = true,
            Kind::Close(_) => depth -= 1,
            _ if !has_name => return None,
            Kind::Equals | Kind::Colon if depth == 0 => return Some([line.before(text), text]),
            Kind::Open(_) => depth += 1,
            Kind::Number(_) if !after_number => {}
            Kind::Stray | Kind::Comma | Kind::Markup | Kind::In => continue,
            _ => return None,
        }
        after_number = matches!(kind, Kind::Number(_));
    }
    None
}

/// Whether a word is the first cell of a spreadsheet's row of at least three numbers.
fn heads_row(word: &str, after: Tokens) -> bool {
    // A single letter may be an entry above 9, unless it is a usual name for a row.
    let may_be_entry = word.len() == 1 && !word.contains(['i', 'x', 'y']);
    let is_cell = after.rest.trim_start_matches(['"', ' ']).starts_with(['\t', ',', ';', '&', '|']);
    let cells = after.filter(|token| !matches!(token.kind, Kind::Comma | Kind::Semicolon));
    is_cell
        && !may_be_entry
        && word.chars().all(|c| c.is_alphabetic() || c == '\\' || c == '_')
        && cells.take(3).filter(|cell| matches!(cell.kind, Kind::Number(_))).count() == 3
}

/// Whether a line is words: it has one, and nothing that looks like a piece of a list.
pub fn is_title(line: &str) -> bool {
    let (mut has_word, mut after_wrapper, mut previous) = (false, false, Kind::Blank);
    if line.len() > MAX_TITLE {
        return false;
    }
    for Token { kind, text } in Tokens::plain(line) {
        match (previous, kind) {
            (_, Kind::Comma | Kind::Semicolon) => continue,
            (Kind::Number(_), Kind::Number(_)) | (Kind::Open(_), Kind::Open(_)) => return false,
            (_, Kind::Overlong | Kind::Sum | Kind::SkewSum | Kind::In) => return false,
            (_, Kind::Open(_)) if after_wrapper => return false,
            (Kind::Blank, Kind::Word) if words::is_missing(text) => return false,
            (_, Kind::Word) => has_word |= !text.starts_with(|c: char| c.is_numeric() || c == '-'),
            (Kind::Blank, Kind::Comment) => has_word = text.contains(char::is_alphabetic),
            _ => {}
        }
        after_wrapper = kind == Kind::Word
            && words::wrapper(text).is_some()
            && !line.after(text).starts_with(" (");
        previous = kind;
    }
    has_word && is_balanced(line)
}

/// A formula without what may stand around it: comments, a title, a prompt, a label such as `σ =`,
/// and a final stop.
pub fn body<'a>(text: &'a str, left_out: &mut LeftOut<'a>) -> Outcome<&'a str> {
    for line in lines(text).map(trimmed) {
        let found = decoration(line);
        if found.as_ref().is_some_and(|found| found.mark == Mark::Comment) {
            left_out.add_comment(line, false)?;
        } else if left_out.title.is_none()
            && !has_digit(line)
            && !line.contains(['(', '[', '{', '='])
        {
            left_out.add_title(line)?;
        } else {
            let prompt = found.filter(|found| found.mark == Mark::Prompt);
            let mut start = &line[prompt.map_or(0, |prompt| prompt.length)..];
            if let Some([name, mark]) = label(start).filter(|[_, mark]| !mark.is_empty()) {
                // In `Av(123) = Av(321)` the left side is more than a name.
                if has_digit(name) {
                    left_out.add(trimmed(name))?;
                    left_out.suspect =
                        left_out.suspect.or(name.contains('(').then(|| trimmed(name)));
                }
                start = start.after(mark);
            }
            let body = &text[text.offset(start)..];
            let end = body.trim_end_matches(|c: char| c.is_whitespace() || "$\"'`".contains(c));
            return Ok(end.strip_suffix('.').unwrap_or(body));
        }
    }
    Ok(&text[text.len()..])
}
