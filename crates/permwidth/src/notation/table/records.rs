//! The lines of a table, cut into fields.

use super::dates::Date;
use crate::notation::tokens::{MAX_TOKEN, Mark, decoration};
use crate::notation::{Slices, Style, fold, is_empty_row, lines, trimmed, words};

pub const MAX_COLUMNS: usize = 1_000;
pub const STYLES: [Style; 3] = [Style::Plain, Style::Thousands, Style::DecimalCommas];
/// A quote that is not closed within so many bytes is an ordinary character.
const MAX_QUOTED: usize = 20_000;

/// One row, which takes several lines if a quoted field does.
pub struct Record<'a> {
    pub line: &'a str,
    /// Without their quotes, and at most one past [`MAX_COLUMNS`].
    pub fields: Vec<&'a str>,
    /// What it is if it is not a row: a comment, a prompt, the sign of a cut.
    pub mark: Option<Mark>,
}

impl<'a> Record<'a> {
    /// The field in a column, which is empty if the row ends before it.
    pub fn field(&self, column: usize) -> &'a str {
        self.fields.get(column).copied().unwrap_or_default()
    }

    /// The number of fields up to the last that is filled.
    pub fn width(&self) -> usize {
        self.fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1)
    }

    /// Takes the next record off the text, passing over empty rows and what tools print between
    /// rows.
    pub fn next(rest: &mut &'a str, delimiter: char) -> Option<Self> {
        loop {
            let line = lines(rest).find(|line| !is_empty_row(line))?;
            let piece = trimmed(line);
            let found = decoration(piece);
            let found = found.filter(|own| own.length == piece.len() || own.mark == Mark::Prompt);
            let record = Self { mark: found.map(|own| own.mark), ..cut(rest, line, delimiter) };
            *rest = rest.after(record.line);
            if !matches!(record.mark, Some(Mark::Nothing | Mark::Series | Mark::Count)) {
                return Some(record);
            }
        }
    }
}

fn cut<'a>(text: &'a str, mut line: &'a str, delimiter: char) -> Record<'a> {
    let text = &text[text.offset(line)..];
    // Markdown has a bar before the first field and after the last.
    let has_margins =
        delimiter == '|' && line.trim().starts_with('|') && line.trim().ends_with('|');
    let (mut fields, mut start) = (Vec::new(), 0);
    while start <= line.len() && fields.len() <= MAX_COLUMNS {
        let content = line.offset(line[start..].trim_start_matches([' ', '\u{feff}']));
        let after = after_quotes(text, content, line.len(), delimiter).unwrap_or(content);
        // The quotes close on a later line, so the record reaches to the end of that one.
        if after > line.len() {
            line =
                &text[..text[after..].find(['\n', '\r']).map_or(text.len(), |rest| after + rest)];
        }
        let end = line[after..].find(delimiter).map_or(line.len(), |rest| after + rest);
        let is_margin = has_margins && (start == 0 || end == line.len());
        if !(is_margin || delimiter == ' ' && content == end) {
            // Excel writes ="007" to keep a cell as text.
            let field = trimmed(&line[content..end]);
            let field = field.strip_prefix("=\"").unwrap_or(field);
            fields.push(field.trim_matches(|c| matches!(fold(c), '"' | '\'' | '$' | ' ')));
        }
        start = end + 1;
    }
    Record { line, fields, mark: None }
}

/// Where the quotes that open at `start` end. They reach past the line only if they end a field
/// there, so that a stray quote does not swallow the rows below it.
fn after_quotes(text: &str, start: usize, line_end: usize, delimiter: char) -> Option<usize> {
    let inside = text[start..].strip_prefix('"')?.clipped(MAX_QUOTED);
    let mut at = inside.find('"')?;
    // Two quotes stand for one.
    while inside[at + 1..].starts_with('"') {
        at += 2 + inside[at + 2..].find('"')?;
    }
    let after = start + at + 2;
    let ends_field = text.len() == after || text[after..].starts_with(['\n', '\r', delimiter]);
    (after <= line_end || ends_field).then_some(after)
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
            0 => Self::Empty,
            length if length > MAX_TOKEN => Self::Text,
            _ if field.bytes().all(|byte| byte.is_ascii_digit()) => Self::Number([true; 3]),
            _ => match STYLES.map(|style| style.fits(field)) {
                styles if styles.contains(&true) => Self::Number(styles),
                _ if Date::parse(field).is_some() => Self::Date,
                _ if words::is_missing(field) => Self::Missing,
                _ => Self::Text,
            },
        }
    }

    /// Whether it is data rather than a name.
    pub fn is_value(self) -> bool {
        !matches!(self, Self::Empty | Self::Text)
    }
}
