//! Lists of merges.

use super::characters::{lines, trimmed};
use super::tokens::decoration::whole_line_mark;
use super::tokens::number::Style;
use super::tokens::titles::is_title;
use super::tokens::{Kind, Token, Tokens};
use super::{ReadError, quoted};
use crate::MAX_LENGTH;
use crate::decomposition::Merge;
use std::ops::Range;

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
    let mut list = List { point_count, ..List::default() };
    for line in lines(text, 0).map(|line| trimmed(text, line)) {
        let is_comment = whole_line_mark(&text[line.clone()]).is_some();
        let is_header = || {
            let is_at_top = list.merges.is_empty() && list.depth == 0;
            is_at_top
                && !text[line.clone()].contains(char::is_numeric)
                && is_title(text, line.clone())
        };
        if is_comment || is_header() {
            continue;
        }
        for Token { kind, span } in Tokens::new(text, line, Style::Plain) {
            match kind {
                Kind::Number(Some(label @ 1..)) if list.labels.len() < 3 => {
                    list.push(label as u32 - 1, span)
                }
                Kind::Number(Some(1..)) => {
                    return Err(list.error(span, "has more than three numbers"));
                }
                Kind::Open(_) => list.depth += 1,
                Kind::Close(_) if list.depth > 0 => {
                    list.depth -= 1;
                    list.end_merge()?;
                }
                Kind::Comma | Kind::Semicolon | Kind::Arrow => {}
                _ => {
                    let problem = format!(
                        "has {} for a rectangle; they are numbered from 1",
                        quoted(&text[span.clone()])
                    );
                    return Err(list.error(span, &problem));
                }
            }
        }
        if list.depth == 0 {
            list.end_merge()?;
        }
    }
    if list.depth > 0 {
        return Err(ReadError::new("a bracket is never closed, so the merges may be cut short"));
    }
    Ok(list.merges)
}

#[derive(Default)]
struct List {
    point_count: usize,
    merges: Vec<Merge>,
    depth: usize,
    /// The merge being read, and where it stands.
    labels: Vec<u32>,
    span: Range<usize>,
}

impl List {
    fn push(&mut self, label: u32, span: Range<usize>) {
        self.span = if self.labels.is_empty() { span } else { self.span.start..span.end };
        self.labels.push(label);
    }

    fn end_merge(&mut self) -> Result<(), ReadError> {
        let made = self.point_count.saturating_add(self.merges.len());
        match self.labels[..] {
            [] => {}
            _ if self.merges.len() == MAX_LENGTH => return Err(ReadError::too_long()),
            [_, _, named] if named as usize != made => {
                let problem =
                    format!("makes rectangle {}, not {}", made.saturating_add(1), named + 1);
                return Err(self.error(self.span.clone(), &problem));
            }
            [a, b, ..] => self.merges.push([a, b]),
            [_] => return Err(self.error(self.span.clone(), "names only one rectangle")),
        }
        self.labels.clear();
        Ok(())
    }

    fn error(&self, span: Range<usize>, problem: &str) -> ReadError {
        ReadError::at(span, format!("merge {} {problem}", self.merges.len() + 1))
    }
}
