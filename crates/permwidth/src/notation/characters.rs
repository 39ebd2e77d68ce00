//! Characters that stand for plainer ones, and lines however they end.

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
        '€' | '£' | '¥' | '₹' | '₩' | '₽' => '$',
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

/// How many lines end in `piece`.
pub fn line_breaks(piece: &str) -> usize {
    piece.matches(['\n', '\r']).count() - piece.matches("\r\n").count()
}

pub fn is_digit(c: char) -> bool {
    fold(c).is_ascii_digit()
}

/// Without the blanks at its ends.
pub fn trimmed(piece: &str) -> &str {
    piece.trim_matches(|c| fold(c).is_whitespace())
}

/// The lines that are not blank.
pub fn lines(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    let ends_line = |c| matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}');
    text.split(ends_line).filter(|line| !trimmed(line).is_empty())
}

/// Whether a line is a spreadsheet's row with nothing in its cells.
pub fn is_empty_row(line: &str) -> bool {
    line.bytes().all(|byte| b"\",;| \t".contains(&byte))
}

pub fn is_balanced(piece: &str) -> bool {
    piece.matches(['(', '[', '{']).count() == piece.matches([')', ']', '}']).count()
}
