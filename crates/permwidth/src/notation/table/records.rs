//! The lines of a table, cut into fields.

use super::dates::Date;
use crate::notation::characters::{clipped, fold, lines, trimmed};
use crate::notation::tokens::decoration::{Mark, decoration};
use crate::notation::tokens::number::Style;
use crate::notation::tokens::{MAX_TOKEN, words};
use std::ops::Range;

pub const MAX_COLUMNS: usize = 1_000;
pub const STYLES: [Style; 3] = [Style::Plain, Style::Thousands, Style::DecimalCommas];
/// A quote that is not closed within so many bytes is an ordinary character.
const MAX_QUOTED: usize = 20_000;

/// One row, which takes several lines if a quoted field does.
#[derive(Clone)]
pub struct Record<'a> {
    text: &'a str,
    pub span: Range<usize>,
    /// Without their quotes, and at most one past [`MAX_COLUMNS`].
    pub fields: Vec<Range<usize>>,
    /// What it is if it is not a row: a comment, a prompt, the sign of a cut.
    pub mark: Option<Mark>,
}

impl<'a> Record<'a> {
    pub fn line(&self) -> &'a str {
        &self.text[self.span.clone()]
    }

    /// The field in a column, which is empty if the row ends before it.
    pub fn field(&self, column: usize) -> &'a str {
        self.fields.get(column).map_or("", |field| &self.text[field.clone()])
    }

    pub fn texts(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.fields.iter().map(|field| &self.text[field.clone()])
    }

    /// The number of fields up to the last that is filled.
    pub fn width(&self) -> usize {
        self.fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1)
    }
}

/// The records from `start` on, without empty rows and what tools print between rows. The
/// delimiter `' '` stands for any run of spaces.
pub fn records(text: &str, mut start: usize, delimiter: char) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        loop {
            let line = lines(text, start).next()?;
            start = line.end;
            if text[line.clone()].bytes().all(|byte| b"\",;| \t".contains(&byte)) {
                continue;
            }
            let piece = &text[trimmed(text, line.clone())];
            let found = decoration(piece)
                .filter(|found| found.length == piece.len() || found.mark == Mark::Prompt);
            let record =
                Record { mark: found.map(|found| found.mark), ..cut(text, line, delimiter) };
            start = record.span.end;
            if !matches!(record.mark, Some(Mark::Nothing | Mark::Series | Mark::Count)) {
                return Some(record);
            }
        }
    })
}

fn cut(text: &str, mut span: Range<usize>, delimiter: char) -> Record<'_> {
    let line = text[span.clone()].trim();
    // Markdown has a bar before the first field and after the last.
    let has_margins = delimiter == '|' && line.starts_with('|') && line.ends_with('|');
    let mut fields = Vec::new();
    let mut start = span.start;
    while start <= span.end && fields.len() <= MAX_COLUMNS {
        let content = span.end - text[start..span.end].trim_start_matches([' ', '\u{feff}']).len();
        let after = after_quotes(text, content, span.end, delimiter).unwrap_or(content);
        // The quotes close on a later line, so the record reaches to the end of that one.
        if after > span.end {
            span.end = text[after..].find(['\n', '\r']).map_or(text.len(), |rest| after + rest);
        }
        let end = text[after..span.end].find(delimiter).map_or(span.end, |rest| after + rest);
        let is_margin = delimiter == ' ' && content == end
            || has_margins && (start == span.start || end == span.end);
        fields.extend((!is_margin).then(|| unquoted(text, content..end)));
        start = end + 1;
    }
    Record { text, span, fields, mark: None }
}

/// Where the quotes that open at `start` end. They reach past the line only if they end a field
/// there, so that a stray quote does not swallow the rows below it.
fn after_quotes(text: &str, start: usize, line_end: usize, delimiter: char) -> Option<usize> {
    let inside = clipped(text[start..].strip_prefix('"')?, MAX_QUOTED);
    let mut at = inside.find('"')?;
    // Two quotes stand for one.
    while inside[at + 1..].starts_with('"') {
        at += 2 + inside[at + 2..].find('"')?;
    }
    let after = start + at + 2;
    let ends_field =
        text[after..].chars().next().is_none_or(|c| ['\n', '\r', delimiter].contains(&c));
    (after <= line_end || ends_field).then_some(after)
}

fn unquoted(text: &str, field: Range<usize>) -> Range<usize> {
    let field = trimmed(text, field);
    let is_padding = |c: char| matches!(fold(c), '"' | '\'' | '$' | ' ');
    let piece = &text[field.clone()];
    // Excel writes ="007" to keep a cell as text.
    let rest = piece.strip_prefix("=\"").unwrap_or(piece).trim_start_matches(is_padding);
    let start = field.end - rest.len();
    start..start + rest.trim_end_matches(is_padding).len()
}

/// What a field holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cell {
    Empty,
    /// With whether it is one in each of the [`STYLES`].
    Number([bool; 3]),
    Date,
    /// NA and its kin.
    Missing,
    Text,
}

impl Cell {
    pub fn of(field: &str) -> Self {
        match field.len() {
            0 => return Self::Empty,
            1..=MAX_TOKEN if field.bytes().all(|byte| byte.is_ascii_digit()) => {
                return Self::Number([true; 3]);
            }
            1..=MAX_TOKEN => {}
            _ => return Self::Text,
        }
        match STYLES.map(|style| style.fits(field)) {
            [false, false, false] if Date::parse(field).is_some() => Self::Date,
            [false, false, false] if words::is_missing(field) => Self::Missing,
            [false, false, false] => Self::Text,
            styles => Self::Number(styles),
        }
    }

    /// Whether it is data rather than a name.
    pub fn is_value(self) -> bool {
        !matches!(self, Self::Empty | Self::Text)
    }
}
