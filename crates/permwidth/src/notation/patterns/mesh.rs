//! Patterns with their shading listed: `(132, {(0,0), (1,2)})`, `(231, {1}, {1})`, Permuta's
//! constructors, and LaTeX's `\pattern`.

use super::pieces::{Cut, Piece, split};
use super::{MAX_SHADED_CELLS, marked, set::permutation};
use crate::notation::ErrorKind::{Ambiguous, Malformed};
use crate::notation::{Outcome, ReadError, Slices, Tokens};
use crate::{Pattern, Permutation};

/// No notation takes more than four. A fifth is looked at, to notice that there are too many.
const ARGUMENTS: usize = 5;

// What a set after the permutation shades.
const COLUMNS: usize = 0;
const ROWS: usize = 1;
const CELLS: usize = 2;

/// `None` if the piece lists no shading.
pub fn read(piece: Piece) -> Option<Outcome<Pattern>> {
    let mut commands = ["\\pattern", "\\mpattern", "\\meshpattern"].into_iter();
    if let Some(arguments) = commands.find_map(|name| piece.text.strip_prefix(name)) {
        // Where a space follows the arguments, another pattern may.
        return (piece.cut == Cut::Nothing).then(|| from_latex(piece.text, arguments));
    }
    let inside = piece.inside.filter(|_| piece.bracket == Some(b'('))?;
    let arguments: Vec<Piece> = split(inside, Cut::Comma).take(ARGUMENTS).collect();
    let (&first, sets) = arguments.split_first()?;
    let is_tuple = |second: &Piece| inside.after(first.text).before(second.text).contains(',');
    let parts: &[usize] = match (piece.name, sets) {
        ("MeshPatt", _) => &[CELLS],
        ("VincularPatt", _) => &[COLUMNS],
        ("CovincularPatt", _) => &[ROWS],
        ("BivincularPatt", _) => &[COLUMNS, ROWS],
        ("", [second, ..]) if is_tuple(second) && sets.iter().all(|&set| members(set).is_ok()) => {
            match *sets {
                [set] if members(set).ok()?.next().is_none_or(|own| own.inside.is_some()) => {
                    &[CELLS]
                }
                _ if are_patterns(first, sets) => return None,
                [_, _] => &[COLUMNS, ROWS],
                [_, _, _] => &[COLUMNS, ROWS, CELLS],
                _ => {
                    let message = "give both the columns and the rows, as in (231, {1}, {})";
                    return Some(Err(Ambiguous.at(piece.text, message)));
                }
            }
        }
        _ => return None,
    };
    if parts.len() != sets.len() {
        let message = format!("{} takes {} arguments", piece.name, parts.len() + 1);
        return Some(Err(Malformed.at(piece.text, message)));
    }
    Some(shade(piece.text, first.text, parts, sets))
}

/// Whether a tuple is a set of lists. `([2,3,1], [1,2], [2,1])` is, but not `([2,3,1], {1}, {1})`.
fn are_patterns(first: Piece, others: &[Piece]) -> bool {
    let is_list = |other: &Piece| {
        let length = permutation(other.text).map_or(0, |own| own.permutation.len());
        let is_alike = other.bracket == first.bracket;
        is_alike && length > 0 || length > 1 && other.bracket != Some(b'{')
    };
    // Columns and rows are plain numbers, so what has brackets of its own is a shaded pattern.
    let is_shaded = |other: &Piece| {
        other.bracket == Some(b'(') && other.inside.is_some_and(|own| own.contains(['{', '[']))
    };
    let is_pattern = |other: &Piece| is_list(other) || is_shaded(other);
    first.unwrapped().is_some() && others.iter().all(is_pattern)
        || marked::read(first.text).is_some()
}

fn shade(whole: &str, entries: &str, parts: &[usize], sets: &[Piece]) -> Outcome<Pattern> {
    let entries = permutation(entries).ok_or_else(|| ReadError::not_a_permutation(entries))?;
    let (mut lines, mut cells) = ([Vec::new(), Vec::new()], Vec::new());
    for (&part, &set) in parts.iter().zip(sets) {
        let cell = |own: Piece| {
            pair(
                own.unwrapped()
                    .ok_or_else(|| ReadError::expected("a cell such as (1, 2)", own.text))?,
                ',',
            )
        };
        match part {
            CELLS => cells = listed(members(set)?, cell)?,
            _ => lines[part] = listed(members(set)?, |own| number(own.text))?,
        }
    }
    let [columns, rows] = lines;
    Pattern::shading(entries.permutation, columns, rows, cells)
        .map_err(|error| Malformed.at(whole, error.to_string()))
}

/// `\pattern{options}{length}{x/y, …}{x/y, …}`: the points, then the shaded cells.
fn from_latex(whole: &str, arguments: &str) -> Outcome<Pattern> {
    let arguments: Vec<_> =
        split(arguments, Cut::Nothing).take(ARGUMENTS).map(|own| own.inside).collect();
    let [Some(_), Some(length), Some(points), Some(cells)] = arguments[..] else {
        return Err(ReadError::expected("\\pattern{options}{length}{points}{cells}", whole));
    };
    let pairs = |list| listed(split(list, Cut::Comma), |own| pair(own.text, '/'));
    let (length, mut found) = (number(length)?, pairs(points)?);
    found.sort_unstable();
    let (xs, ys): (Vec<u32>, Vec<u32>) = found.iter().map(|&[x, y]| (x, y)).unzip();
    let Some(permutation) =
        Permutation::from_one_based(&ys).ok().filter(|_| xs.into_iter().eq(1..=length))
    else {
        let message = format!("these are not the points of a permutation of length {length}");
        return Err(Malformed.at(points, message));
    };
    Pattern::mesh(permutation, pairs(cells)?)
        .map_err(|error| Malformed.at(whole, error.to_string()))
}

/// The members of `{1, 2}`, `[(0, 0)]`, `frozenset({1})` or `∅`.
fn members(set: Piece<'_>) -> Outcome<impl Iterator<Item = Piece<'_>>> {
    let inside = match (set.name, set.inside) {
        ("set" | "frozenset", Some(inside)) => Piece::of(inside).unwrapped().unwrap_or(inside),
        ("", Some(inside)) => inside,
        _ if ["∅", "\\emptyset", "\\varnothing"].contains(&set.text) => "",
        _ => return Err(ReadError::expected("a set in brackets", set.text)),
    };
    Ok(split(inside, Cut::Comma))
}

fn listed<'a, T>(
    members: impl Iterator<Item = Piece<'a>>,
    read: impl Fn(Piece<'a>) -> Outcome<T>,
) -> Outcome<Vec<T>> {
    let limited = |(count, member)| match count {
        MAX_SHADED_CELLS => Err(ReadError::too_many(MAX_SHADED_CELLS, "shaded cells")),
        _ => read(member),
    };
    members.enumerate().map(limited).collect()
}

fn pair(text: &str, separator: char) -> Outcome<[u32; 2]> {
    let refusal = || ReadError::expected(&format!("two numbers as in 1{separator}2"), text);
    let (x, y) = text.split_once(separator).ok_or_else(refusal)?;
    Ok([number(x)?, number(y)?])
}

fn number(text: &str) -> Outcome<u32> {
    let mut tokens = Tokens::digits(text);
    let only = tokens.next().filter(|_| tokens.peek().is_none());
    only.and_then(|own| own.text.parse().ok())
        .ok_or_else(|| ReadError::expected("a whole number from 0 on", text))
}
