//! Finding a table: its delimiter, its header, and where its rows begin.
//!
//! Everything below the header is a row, sound or not, so a damaged row is refused instead of
//! passing for a title.

use super::sample::{Sample, is_series};
use super::{Table, records::Record};
use crate::notation::tokens::{Mark, is_title};
use crate::notation::{Input, LeftOut, Slices, Style, left_out::MAX_TITLES};
use crate::notation::{has_digit, is_balanced, lines, quoted};

/// The layout is told from at most so many bytes, however long the lines are.
const SAMPLE_BYTES: usize = 1 << 18;

impl<'a> Table<'a> {
    pub(super) fn of_lines(input @ Input { text, .. }: Input<'a>) -> Option<Self> {
        let head = text.clipped(SAMPLE_BYTES);
        let head = if head.len() < text.len() { &head[..head.rfind(['\n', '\r'])?] } else { head };
        lines(head).nth(1)?;
        // Where commas may be inside the numbers, they are the last resort.
        let is_plain = Style::of_form(input.options.form) == Style::Plain;
        let delimiters = if is_plain { "\t;|, " } else { "\t;| ," };
        let mut tables =
            delimiters.chars().filter_map(|own| Sample::of(text, head, own)?.table(input));
        // The first delimiter that finds a header wins, and else the first that finds a table.
        let first = tables.next()?;
        let has_header = |table: &Self| !table.header.is_empty();
        if has_header(&first) { Some(first) } else { tables.find(has_header).or(Some(first)) }
    }
}

impl<'a> Sample<'a> {
    /// The table under this delimiter, if the lines make one.
    fn table(&self, input: Input<'a>) -> Option<Table<'a>> {
        let Self { text, delimiter, has_labels, records: ref rows, .. } = *self;
        let is_sound = |at: usize| rows.get(at).is_some_and(|row| self.is_sound(row));
        // Two sound rows in a row are surely data. One alone may be a title with a number in it.
        let sound = (0..rows.len()).find(|&at| is_sound(at) && is_sound(at + 1));
        let sound = sound.or((0..rows.len()).find(|&at| is_sound(at)));
        let default_header = (0..rows.len().min(MAX_TITLES)).find(|&at| self.is_default_header(at));
        let header_at = default_header.or_else(|| self.header(sound.unwrap_or(rows.len())));
        let start = match header_at {
            Some(at) => (at + 1..rows.len()).find(|&below| !self.is_subheader(&rows[below]))?,
            None => rows.iter().position(|row| self.is_row(row))?,
        };
        if is_code(&rows[start]) || delimiter == ' ' && rows[start].field(0).ends_with([',', ';']) {
            return None;
        }
        let mut header = header_at.and_then(|at| self.names(at)).unwrap_or_default();
        if header.is_empty() && delimiter == ' ' && is_series(text) {
            header = vec![""; self.width];
        }
        let doubtful = header_at.filter(|&at| default_header.is_none() && self.may_be_row(at));
        let doubt =
            |at: usize| quoted(rows[at].line) + " was taken as the header, but may be a row";
        Some(Table {
            input,
            delimiter,
            body: &text[text.offset(rows[start].line)..],
            width: if header.is_empty() { self.width } else { header.len() },
            header,
            has_labels,
            left_out: self.left_out(start, header_at)?,
            doubts: doubtful.map(doubt).into_iter().collect(),
            ..Table::default()
        })
    }

    /// What stands above record `start` besides the header. `None` if it is not all words, since
    /// the text is then no table.
    fn left_out(&self, start: usize, header: Option<usize>) -> Option<LeftOut<'a>> {
        let (mut left_out, mut titles) = (LeftOut::default(), 0);
        for (at, record) in
            self.records[..start].iter().enumerate().filter(|(at, _)| Some(*at) != header)
        {
            let last = record.fields.iter().rfind(|field| !field.is_empty());
            let line = last.map_or(record.line, |last| record.line.through(record.line, last));
            let is_like_a_row = record.fields.len() == self.width
                && self.values(record) == self.value_columns.len();
            if is_like_a_row && !self.is_set_apart(at) && record.mark != Some(Mark::Prompt) {
                left_out.suspect.get_or_insert(line);
            }
            titles += usize::from(record.mark.is_none());
            match record.mark {
                None if titles > MAX_TITLES || !is_words(record.line) => return None,
                None if header.is_none_or(|header| at < header) => left_out.add_title(line).ok()?,
                _ => left_out.add(line).ok()?,
            }
        }
        Some(left_out)
    }
}

fn is_words(line: &str) -> bool {
    let start = line.trim_start_matches(|c: char| !c.is_alphanumeric() && !"[{".contains(c));
    is_balanced(line)
        && (start.starts_with(char::is_alphabetic) || !has_digit(line) || is_title(line))
}

/// Whether a first row is rather a line of a program.
fn is_code(row: &Record) -> bool {
    let is_code =
        |field: &&str| field.starts_with(['[', '{', '%']) || field.ends_with([':', '=', '[', '(']);
    row.fields.iter().any(is_code) || !is_balanced(row.field(0))
}
