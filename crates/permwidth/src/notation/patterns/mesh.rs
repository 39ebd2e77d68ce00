//! Patterns with their shading listed: `(132, {(0,0), (1,2)})`, `(231, {1}, {1})`, Permuta's
//! constructors, and LaTeX's `\pattern`.

use super::limits::{MAX_SHADED_CELLS, too_many_cells};
use super::pieces::Piece;

use crate::notation::{ErrorKind, ReadError, quoted};
use crate::{Pattern, Permutation};

/// No notation takes more. One further argument is looked at, to notice that there are too many.
const MAX_ARGUMENTS: usize = 4;

/// What a set after the permutation shades.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Columns,
    Rows,
    Cells,
}
use Part::{Cells, Columns, Rows};

pub fn read(piece: &Piece) -> Option<Result<Pattern, ReadError>> {
    let (name, _, inside) = piece.call().filter(|&(_, bracket, _)| bracket == '(')?;
    let arguments: Vec<Piece> = inside.split(",").take(MAX_ARGUMENTS + 1).collect();
    let (first, sets) = arguments.split_first()?;
    let parts: &[Part] = match (name, sets) {
        ("MeshPatt", _) => &[Cells],
        ("VincularPatt", _) => &[Columns],
        ("CovincularPatt", _) => &[Rows],
        ("BivincularPatt", _) => &[Columns, Rows],
        ("", [_, ..]) if sets.iter().all(|set| members(set).is_some()) => match sets {
            // One set of pairs is cells. One set of numbers could be columns or rows.
            [set] if members(set)?.next().is_none_or(|member| member.call().is_some()) => &[Cells],
            // A tuple of lists is a set of patterns.
            _ if first.as_str().starts_with(['[', '(', '{']) => return None,
            [_, _] => &[Columns, Rows],
            [_, _, _] => &[Columns, Rows, Cells],
            _ => {
                let message = "give both the columns and the rows, as in (231, {1}, {})";
                return Some(Err(
                    ReadError::at(piece.span.clone(), message).of_kind(ErrorKind::Ambiguous)
                ));
            }
        },
        _ => return None,
    };
    if parts.len() != sets.len() {
        let message = format!("{name} takes {} arguments", parts.len() + 1);
        return Some(Err(ReadError::at(piece.span.clone(), message)));
    }
    Some(shade(piece, first, parts.iter().copied().zip(sets)))
}

fn shade<'a>(
    whole: &Piece,
    entries: &Piece,
    sets: impl Iterator<Item = (Part, &'a Piece<'a>)>,
) -> Result<Pattern, ReadError> {
    let refusal = || ReadError::not_a_permutation(entries.text, entries.span.clone());
    let (permutation, _) = entries.as_permutation().ok_or_else(refusal)?;
    let (mut columns, mut rows) = (Vec::new(), Vec::new());
    let mut cells = Vec::new();
    for (part, set) in sets {
        for member in limited(members(set).ok_or_else(|| expected("a set in brackets", set))?) {
            let member = member?;
            match part {
                Columns => columns.push(number(&member)?),
                Rows => rows.push(number(&member)?),
                Cells => match member.call() {
                    Some(("", _, inside)) => cells.push(pair(&inside, ",")?),
                    _ => return Err(expected("a cell such as (1, 2)", &member)),
                },
            }
        }
    }
    Pattern::shading(permutation, columns, rows, cells)
        .map_err(|error| ReadError::at(whole.span.clone(), error.to_string()))
}

/// `\pattern{options}{length}{x/y, …}{x/y, …}`: the points, then the shaded cells.
pub fn read_latex(piece: &Piece) -> Option<Result<Pattern, ReadError>> {
    let written = piece.as_str();
    let arguments = ["\\pattern{", "\\mpattern{", "\\meshpattern{"]
        .iter()
        .find_map(|name| written.strip_prefix(name))?;
    let mut end = written.len() - arguments.len();
    // `end` follows the cuts along the text, so that each argument knows its place.
    let argument = |text: &str| {
        let inside = text.trim_end_matches('}');
        let start = end;
        end += text.len() + 1;
        (!inside.contains('}')).then(|| piece.part(start..start + inside.len()))
    };
    let arguments: Vec<Piece> =
        arguments.split('{').take(MAX_ARGUMENTS + 1).map(argument).collect::<Option<_>>()?;
    Some(match &arguments[..] {
        [_, length, points, cells] if written.ends_with('}') => {
            from_latex(piece, length, points, cells)
        }
        _ => Err(expected("\\pattern{options}{length}{points}{cells}", piece)),
    })
}

fn from_latex(
    whole: &Piece,
    length: &Piece,
    points: &Piece,
    cells: &Piece,
) -> Result<Pattern, ReadError> {
    let pairs = |list: &Piece| {
        let members = list.split(",").filter(|member| !member.span.is_empty());
        limited(members).map(|member| pair(&member?, "/")).collect::<Result<Vec<_>, _>>()
    };
    let mut listed = pairs(points)?;
    listed.sort_unstable();
    let has_each_x = listed.iter().map(|[x, _]| *x).eq(1..=number(length)?);
    let values: Vec<u32> = listed.iter().map(|[_, y]| *y).collect();
    let Some(permutation) = Permutation::from_one_based(&values).ok().filter(|_| has_each_x) else {
        let message =
            format!("these are not the points of a permutation of length {}", number(length)?);
        return Err(ReadError::at(points.span.clone(), message));
    };
    Pattern::mesh(permutation, pairs(cells)?)
        .map_err(|error| ReadError::at(whole.span.clone(), error.to_string()))
}

/// The members of `{1, 2}`, `[(0, 0)]`, `frozenset({1})` or `∅`.
fn members<'a>(set: &Piece<'a>) -> Option<impl Iterator<Item = Piece<'a>> + use<'a>> {
    let inside = match set.call() {
        Some(("set" | "frozenset", _, inside)) => inside.call().map_or(inside, |(.., inner)| inner),
        Some(("", _, inside)) => inside,
        _ => ["∅", "\\emptyset", "\\varnothing"].contains(&set.as_str()).then(|| set.part(0..0))?,
    };
    Some(inside.split(",").filter(|member| !member.span.is_empty()))
}

fn limited<'a>(
    members: impl Iterator<Item = Piece<'a>>,
) -> impl Iterator<Item = Result<Piece<'a>, ReadError>> {
    members.enumerate().map(|(count, member)| {
        if count < MAX_SHADED_CELLS { Ok(member) } else { Err(too_many_cells()) }
    })
}

fn pair(piece: &Piece, separator: &'static str) -> Result<[u32; 2], ReadError> {
    let mut parts = piece.split(separator);
    match (parts.next(), parts.next(), parts.next()) {
        (Some(x), Some(y), None) => Ok([number(&x)?, number(&y)?]),
        _ => Err(expected(&format!("two numbers as in 1{separator}2"), piece)),
    }
}

fn number(piece: &Piece) -> Result<u32, ReadError> {
    piece.as_str().parse().map_err(|_| expected("a whole number from 0 on", piece))
}

fn expected(what: &str, piece: &Piece) -> ReadError {
    ReadError::at(piece.span.clone(), format!("expected {what}, not {}", quoted(piece.as_str())))
}
