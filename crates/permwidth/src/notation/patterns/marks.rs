//! The digits of a marked pattern, in groups that carry their marks.

use crate::MAX_LENGTH;
use crate::notation::characters::fold;

const COMBINING_UNDERLINE: char = '\u{332}';
const COMBINING_BARS: [char; 2] = ['\u{304}', '\u{305}'];

/// Digits that stand together, and their marks.
#[derive(Clone, Copy, Default)]
pub struct Group<'a> {
    pub digits: &'a str,
    /// Whether it is one entry for sure, as in `(10)`.
    pub is_bracketed: bool,
    pub is_after_dash: bool,
    pub is_after_space: bool,
    pub is_after_comma: bool,
    /// Groups under the same underline have the same number.
    pub underline: Option<usize>,
    pub is_barred: bool,
}

#[derive(Clone, Copy)]
enum Sign {
    Underline,
    Bar,
    ClosingBrace,
    Dash,
    Comma,
    Space,
}

/// Each stands before any that it begins with.
const SIGNS: &[(Sign, &[&str])] = &[
    (Sign::Underline, &["\\underline{", "\\uline{"]),
    (Sign::Bar, &["\\bar{", "\\overline{"]),
    (Sign::ClosingBrace, &["}"]),
    (Sign::Dash, &["\\text{-}", "\\mbox{-}", "{-}", "--", " - ", " -- "]),
    (Sign::Comma, &[","]),
    (Sign::Space, &[" ", "~", "\\,", "\\;", "\\ ", "\u{a0}"]),
];

/// The sign that `rest` begins with, and its length in bytes. A dash after a space, with none
/// behind it, is a minus.
fn sign(rest: &str, is_after_space: bool) -> Option<(Sign, usize)> {
    let listed = SIGNS.iter().find_map(|&(sign, spellings)| {
        spellings
            .iter()
            .find(|&spelling| rest.starts_with(spelling))
            .map(|found| (sign, found.len()))
    });
    let dash = rest.chars().next().filter(|&c| fold(c) == '-' && !is_after_space);
    listed.or(dash.map(|dash| (Sign::Dash, dash.len_utf8())))
}

/// `None` if anything but digits, dashes, spacing, underlines and bars stands in the text.
pub fn groups(mut rest: &str) -> Option<Vec<Group<'_>>> {
    /// An underline and a bar.
    const MAX_BRACES: usize = 2;
    let mut groups = Vec::new();
    // The marks that the next group will have, and those that held before each open brace.
    let mut next = Group::default();
    let mut braces = Vec::new();
    let mut combining_underline = None;
    while !rest.is_empty() && groups.len() <= MAX_LENGTH && braces.len() <= MAX_BRACES {
        if let Some((digits, is_bracketed, length)) = number(rest) {
            rest = &rest[length..];
            // Combining underlines join for as long as nothing else comes between.
            let joined = combining_underline.filter(|_| !next.is_after_space).unwrap_or(rest.len());
            combining_underline = rest.starts_with(COMBINING_UNDERLINE).then_some(joined);
            let underline = next.underline.or(combining_underline);
            let is_barred = next.is_barred || rest.starts_with(COMBINING_BARS);
            groups.push(Group { digits, is_bracketed, underline, is_barred, ..next });
            rest = rest.trim_start_matches(COMBINING_BARS).trim_start_matches(COMBINING_UNDERLINE);
            next =
                Group { underline: next.underline, is_barred: next.is_barred, ..Group::default() };
            continue;
        }
        let (sign, length) = sign(rest, next.is_after_space)?;
        rest = &rest[length..];
        if matches!(sign, Sign::Underline | Sign::Bar) {
            braces.push((next.underline, next.is_barred));
        }
        match sign {
            // What is left of the text is a number that no other underline has.
            Sign::Underline => next.underline = Some(rest.len()),
            Sign::Bar => next.is_barred = true,
            Sign::ClosingBrace => (next.underline, next.is_barred) = braces.pop()?,
            _ if next.is_after_dash => return None,
            Sign::Dash if groups.is_empty() => return None,
            Sign::Dash => next.is_after_dash = true,
            Sign::Comma => (next.is_after_space, next.is_after_comma) = (true, true),
            Sign::Space => next.is_after_space = true,
        }
    }
    let is_whole = rest.is_empty() && braces.is_empty() && !next.is_after_dash;
    (is_whole && !groups.is_empty()).then_some(groups)
}

/// The digits that `rest` begins with, whether they are in brackets, and the bytes that takes. A
/// digit with a combining mark is a group of its own.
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
