//! Characters that stand for plainer ones, and lines however they end.

use std::ops::Range;

/// The first digit of each script's or typeface's ten.
const ZEROS: [u32; 9] = [0x660, 0x6f0, 0x966, 0x9e6, 0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6];

/// The ASCII character that `c` is a variant of, or else `c`.
#[inline]
pub fn fold(c: char) -> char {
    if c.is_ascii() { c } else { fold_unicode(c) }
}

fn fold_unicode(c: char) -> char {
    let ascii = |code: u32| char::from(code as u8);
    match c {
        // The full-width forms are ASCII, moved up by a fixed amount.
        '！'..='～' => ascii(c as u32 - 0xfee0),
        '−' | '‐'..='—' => '-',
        '、' | '،' | '·' => ',',
        '。' | '٫' => '.',
        '⟨' | '〈' => '<',
        '⟩' | '〉' => '>',
        '‘' | '’' => '\'',
        '“' | '”' | '„' | '«' | '»' => '"',
        '€' | '£' | '¥' => '$',
        '∘' => '*',
        // Marks of direction and of no width, and the pieces of tall brackets.
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' => ' ',
        '⎛'..='⎦' => ' ',
        _ if c.is_whitespace() => ' ',
        _ => ZEROS
            .iter()
            .find(|&&zero| (zero..zero + 10).contains(&(c as u32)))
            .map_or(c, |zero| ascii(c as u32 - zero + u32::from(b'0'))),
    }
}

/// The marks other than a comma or a point that set off thousands.
pub fn is_group_mark(c: char) -> bool {
    matches!(c, '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’')
}

/// Whether there is a control character that text files do not hold.
pub fn is_binary(bytes: &[u8]) -> bool {
    // `&` and `|` have no early exit, so a whole chunk is tested with vector instructions.
    let control = |byte: u8| (byte < b' ') & !(b'\t'..=b'\r').contains(&byte);
    bytes.chunks(4096).any(|chunk| chunk.iter().fold(false, |found, &byte| found | control(byte)))
}

pub fn has_digit(piece: &str) -> bool {
    piece.contains(char::is_numeric)
}

/// At most the first `length` bytes of `text`.
pub fn clipped(text: &str, length: usize) -> &str {
    (0..=length.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// How many lines end in `piece`.
pub fn line_breaks(piece: &str) -> usize {
    piece.matches(['\n', '\r']).count() - piece.matches("\r\n").count()
}

/// `span` without the blanks at its ends.
pub fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let blank = |c: char| fold(c).is_whitespace();
    let rest = text[span.clone()].trim_start_matches(blank);
    let start = span.end - rest.len();
    start..start + rest.trim_end_matches(blank).len()
}

/// The spans of the lines that are not blank, from `start` on.
pub fn lines(text: &str, mut start: usize) -> impl Iterator<Item = Range<usize>> + Clone {
    let ends_line = |c| matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let spans = text[start..].split_inclusive(ends_line).map(move |line| {
        let span = start..start + line.trim_end_matches(ends_line).len();
        start += line.len();
        span
    });
    spans.filter(|span| !trimmed(text, span.clone()).is_empty())
}
