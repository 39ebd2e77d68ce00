//! One-line notation with marks: `2-41-3`, `2\underline{41}3`, `|3-2-1`, `3\bar{5}241`.

use super::{Member, pieces::Cut};
use crate::notation::ErrorKind::{Ambiguous, Malformed, Unsupported};
use crate::notation::entry::MAX_HIDDEN;
use crate::notation::{Entry, Kind, Outcome, ReadError, Slices, Token, Tokens, exact, fold};
use crate::{MAX_LENGTH, Pattern, Permutation, notation::tokens::MAX_TOKEN};

/// An underline and a bar.
const MAX_BRACES: usize = 2;

/// Digits that stand together, and their marks.
#[derive(Clone, Copy, Default)]
struct Group<'a> {
    digits: &'a str,
    /// Whether it is one entry for sure, as in `(10)`.
    is_bracketed: bool,
    /// The space or comma before it.
    cut: Cut,
    is_after_dash: bool,
    /// The address at which its underline begins, so that groups under one line have the same.
    underline: Option<usize>,
    is_barred: bool,
}

/// `None` if the text has no marks, or anything that is neither a mark nor a digit.
pub fn read(text: &str) -> Option<Outcome<Member>> {
    // A bar that is set off by a space is a table's.
    let first = text.strip_prefix('|').filter(|rest| !rest.starts_with([' ', '\t']));
    let last = first.unwrap_or(text).strip_suffix('|').filter(|rest| !rest.ends_with([' ', '\t']));
    let anchors = [first.is_some(), last.is_some()];
    let inner = last.or(first).unwrap_or(text);
    let has_marks = inner.contains(|c: char| !c.is_ascii_digit() && !" ,".contains(c));
    let groups = (has_marks || anchors.contains(&true)).then(|| groups(inner))??;
    let is_dashed = groups.iter().any(|group| group.is_after_dash);
    let has_lines = groups.iter().any(|group| group.underline.is_some() || group.is_barred);
    // With two kinds of separators, this is more likely several patterns.
    let has = |cut| groups.iter().any(|group| group.cut == cut && !group.is_after_dash);
    let is_mixed =
        [is_dashed, has(Cut::Space), has(Cut::Comma)].iter().filter(|&&own| own).count() > 1;
    if !(is_dashed || has_lines || anchors.contains(&true)) || is_mixed {
        return None;
    }
    // `2-4-1-3` is left to the reader of permutations, if it is short enough to be one token there.
    let is_word = text.len() < MAX_TOKEN
        && !text.contains("--")
        && text.chars().all(|c| matches!(fold(c), '0'..='9' | '-'));
    match [false, true].into_iter().find_map(|as_digits| entries(&groups, as_digits)) {
        Some((_, entries)) if is_word && entries.len() == groups.len() => None,
        Some((permutation, entries)) => {
            Some(member(permutation, &entries, anchors, is_dashed).map_err(|error| error.at(text)))
        }
        None => Some(Err(ReadError::not_a_permutation(text))),
    }
}

fn member(
    permutation: Permutation,
    entries: &[Group],
    anchors: [bool; 2],
    is_dashed: bool,
) -> Outcome<Member> {
    let length = entries.len() as u32;
    // With dashes, all entries without one between them are adjacent. Else those under one underline.
    let are_adjacent = |pair: &[Group]| {
        let is_underlined = pair[0].underline.is_some() && pair[0].underline == pair[1].underline;
        !pair[1].is_after_dash && (is_dashed || is_underlined)
    };
    let mut columns: Vec<u32> = (1..)
        .zip(entries.windows(2))
        .filter(|(_, pair)| are_adjacent(pair))
        .map(|(at, _)| at)
        .collect();
    if columns.is_empty() && entries.iter().any(|entry| entry.underline.is_some()) {
        return Err(Ambiguous.because("an underline under one entry makes nothing adjacent"));
    }
    if columns.is_empty() && anchors.contains(&true) && length > 1 && !is_dashed {
        let examples = "as in |1-2-3 or |\\underline{123}";
        return Err(Ambiguous
            .because(format!("an anchored pattern needs dashes or underlines, {examples}")));
    }
    columns.extend(anchors[0].then_some(0).into_iter().chain(anchors[1].then_some(length)));
    let (bars, others): (Vec<u32>, Vec<u32>) =
        (0..length).partition(|&at| entries[at as usize].is_barred);
    let pattern = match bars[..] {
        [] => Pattern::bivincular(permutation, columns, []),
        // An occurrence of the other entries counts only if no point could play the barred one.
        [bar] if columns.is_empty() && length > 1 => Pattern::mesh(
            permutation.pattern_at(&others),
            [[bar, permutation.values()[bar as usize]]],
        ),
        [_] => {
            let message = "a bar needs other entries beside it, none of them adjacent or anchored";
            return Err(Unsupported.because(message));
        }
        _ => {
            return Err(
                Unsupported.because("patterns with several bars are not supported; one bar is")
            );
        }
    };
    let pattern = pattern.map_err(|error| Malformed.because(error.to_string()))?;
    Ok(Member { pattern, is_barred: !bars.is_empty(), manner: None })
}

fn groups(whole: &str) -> Option<Vec<Group<'_>>> {
    // The marks that the next group will have, and those that held before each open brace.
    let (mut groups, mut next, mut braces) = (Vec::<Group>::new(), Group::default(), Vec::new());
    let tokens = &mut Tokens::digits(whole);
    while let (start, Some(Token { kind, text })) = (tokens.rest, tokens.next()) {
        (groups.len() <= MAX_LENGTH && braces.len() <= MAX_BRACES).then_some(())?;
        // Quotes and dollars end a pattern, though elsewhere they count as blanks.
        let gap = Some(start.before(text)).filter(|gap| !gap.contains(['"', '\'', '`', '$']))?;
        let is_spaced = !gap.is_empty();
        next.cut = next.cut.max(if is_spaced { Cut::Space } else { Cut::Nothing });
        let inner = match kind {
            Kind::Open(open @ (b'(' | b'{')) => {
                // The OEIS writes a bar as `{bar 4}`.
                let is_barred = tokens
                    .eat(Kind::Word)
                    .map_or(Some(false), |word| (word == "bar").then_some(true))?;
                let inner = tokens.next().filter(|own| !is_barred || own.kind != Kind::Dash)?;
                tokens.eat(Kind::Close(open)).map(|_| (inner, true, is_barred))?
            }
            _ => (Token { kind, text }, false, false),
        };
        let (Token { kind, text }, is_bracketed, is_barred) = inner;
        match (kind, text) {
            (Kind::Number(_), digits) => {
                groups.push(Group {
                    digits,
                    is_bracketed,
                    is_barred: next.is_barred || is_barred,
                    ..next
                });
                (next.cut, next.is_after_dash) = (Cut::Nothing, false);
            }
            // A dash with a space on one side only is a minus, or a slip.
            (Kind::Dash, _)
                if groups.is_empty() || next.is_after_dash || next.cut == Cut::Comma =>
            {
                return None;
            }
            (Kind::Dash, _)
                if text.chars().count() > 2 || is_spaced != tokens.rest.starts_with(' ') =>
            {
                return None;
            }
            (Kind::Dash, _) => next.is_after_dash = true,
            _ if is_bracketed => return None,
            (_, "\\text" | "\\mbox") if tokens.rest.starts_with("{-}") => {}
            (_, "\\underline" | "\\uline" | "\\bar" | "\\overline") => {
                braces
                    .push(tokens.eat(Kind::Open(b'{')).map(|_| (next.underline, next.is_barred))?);
                next.underline =
                    text.starts_with("\\u").then(|| text.as_ptr().addr()).or(next.underline);
                next.is_barred |= !text.starts_with("\\u");
            }
            (Kind::Close(b'{'), _) => (next.underline, next.is_barred) = braces.pop()?,
            (Kind::Comma, ",") if !next.is_after_dash => next.cut = Cut::Comma,
            (Kind::Stray, "\u{332}" | "\u{304}" | "\u{305}")
                if next.cut == Cut::Nothing && !next.is_after_dash =>
            {
                mark_last_digit(&mut groups, text == "\u{332}")?
            }
            _ => return None,
        }
    }
    (braces.is_empty() && !next.is_after_dash && !groups.is_empty()).then_some(groups)
}

/// Applies a combining underline or bar, which makes the digit before it a group of its own.
fn mark_last_digit(groups: &mut Vec<Group>, is_underline: bool) -> Option<()> {
    let mut last = groups.pop()?;
    if !last.is_bracketed && last.digits.len() > 1 {
        let (others, digits) = last.digits.split_at(last.digits.len() - 1);
        groups.push(Group { digits: others, ..last });
        last = Group { digits, cut: Cut::Nothing, is_after_dash: false, ..last };
    }
    // Combining underlines join for as long as nothing else comes between.
    let joined = groups.last().filter(|_| last.cut == Cut::Nothing).and_then(|own| own.underline);
    let own = joined.unwrap_or(last.digits.as_ptr().addr());
    last.underline = last.underline.or(is_underline.then_some(own));
    last.is_barred |= !is_underline;
    groups.push(last);
    Some(())
}

/// The permutation, and the marks of each entry, if the groups are exact as numbers or as digits.
fn entries<'a>(groups: &[Group<'a>], as_digits: bool) -> Option<(Permutation, Vec<Group<'a>>)> {
    let mut entries = Vec::new();
    for (count, &group) in groups.iter().enumerate() {
        let size = if as_digits && !group.is_bracketed { 1 } else { group.digits.len() };
        entries.extend((0..group.digits.len()).step_by(size).map(|at| {
            let is_after_dash = group.is_after_dash && at == 0;
            Group { digits: &group.digits[at..at + size], is_after_dash, ..group }
        }));
        (entries.len() <= count + 1 + MAX_HIDDEN).then_some(())?;
    }
    let entry = |group: &Group| Entry::new(group.digits, group.digits, group.digits.parse().ok());
    Some((exact(&entries.iter().map(entry).collect::<Vec<_>>())?.0, entries))
}
