//! Which of the lines above a table's rows is its header.

use super::records::{Cell, Record};
use super::sample::Sample;
use crate::notation::{has_digit, is_balanced};

impl<'a> Sample<'a> {
    /// The last line before `end` that has names. Directly above it there may be no sound row, and
    /// no line of names that is a better header.
    pub fn header(&self, end: usize) -> Option<usize> {
        (0..end).rfind(|&at| {
            let yields = |above: usize| match self.has_names(above) {
                true => self.outranks_names_above(at),
                false => !self.is_sound(&self.records[above]),
            };
            self.has_names(at) && self.above(at).all(yields)
        })
    }

    /// The fields of a record as the names of the columns, if there are as many as a header has.
    pub fn names(&self, at: usize) -> Option<Vec<&'a str>> {
        let mut names = self.records[at].fields.clone();
        if names.len() + 1 == self.width && self.stands_over_an_index(at) {
            names.insert(0, "");
        }
        // Fewer names than fields show that unquoted commas cut the numbers, which is refused later.
        let may_differ = self.delimiter != ' '
            && (names.len() > self.width || names.len() > 1 && self.has_labels);
        (names.len() == self.width || may_differ).then_some(names)
    }

    /// Data frames print no name over their index.
    fn stands_over_an_index(&self, at: usize) -> bool {
        let header = &self.records[at];
        let mut rows = self.records[at + 1..].iter().filter(|row| self.is_row(row));
        let (Some(first), second) = (rows.next(), rows.next()) else { return false };
        let length = |record: &Record| record.line.trim_end().chars().count();
        // Names are set flush right over their columns, so the lines end together.
        let is_aligned = header.line.starts_with(' ') && length(header) == length(first);
        let labels = second.map(|second| [first.field(0), second.field(0)]);
        let counts = matches!(labels, Some(["0", "1"] | ["1", "2"]));
        is_aligned || counts && (matches!(self.delimiter, ' ' | '\t') || header.fields.len() > 1)
    }

    /// What a would-be header has over the columns of values.
    fn names_of_values(&self, at: usize) -> Vec<&'a str> {
        let names = self.names(at).unwrap_or_default();
        // The first column may be a nameless index.
        let name =
            |&column: &usize| names.get(column).filter(|name| column > 0 || !name.is_empty());
        self.value_columns.iter().filter_map(name).copied().collect()
    }

    fn has_names(&self, at: usize) -> bool {
        let record = &self.records[at];
        let names = self.names_of_values(at);
        let count = |cell: Cell| names.iter().filter(|name| Cell::of(name) == cell).count();
        // Among other names, “Na” or “missing” is one too.
        let are_names =
            count(Cell::Text) > 0 && count(Cell::Text) + count(Cell::Missing) == names.len();
        let is_code = record.line.trim_end().ends_with([':', '=']) || !is_balanced(record.line);
        let has_columns = record.width() > 1 || self.value_columns.len() > 1 || self.has_labels;
        let has_letters = names.iter().any(|name| name.contains(char::is_alphabetic));
        record.mark.is_none() && has_letters && are_names && !is_code && has_columns
    }

    /// Units do not displace a header, and nor does a row whose one value is damaged.
    fn outranks_names_above(&self, at: usize) -> bool {
        let names = self.names_of_values(at);
        names.iter().all(|name| name.starts_with(char::is_alphabetic))
            && (names.len() > 1 || !has_digit(names[0]))
    }

    /// With one column of values, a header differs from a damaged row in that one field alone.
    pub fn may_be_row(&self, at: usize) -> bool {
        let [name] = self.names_of_values(at)[..] else { return false };
        let is_number = |word: &str| !word.starts_with(char::is_alphabetic) && has_digit(word);
        let has_number = name.split(' ').any(is_number);
        let is_full_header = |above: usize| {
            self.has_names(above) && self.records[above].width() >= self.records[at].width()
        };
        self.value_columns.len() == 1 && (has_number || self.above(at).any(is_full_header))
    }

    /// Whether a line under the header holds units, types such as `<int>`, or the index's name.
    pub fn is_subheader(&self, record: &Record) -> bool {
        let is_bracketed = |field: &&str| field.is_empty() || field.starts_with(['<', '(', '[']);
        let is_index_name = self.delimiter == ' ' && record.fields.len() == 1;
        let is_no_row =
            self.value_columns.len() > 1 || is_index_name || record.fields.iter().all(is_bracketed);
        !has_digit(record.line) && self.values(record) == 0 && is_no_row
    }

    /// pandas numbers nameless columns from 0, over an index that has a 0 too.
    pub fn is_default_header(&self, at: usize) -> bool {
        let record = &self.records[at];
        let names = record.fields.iter().skip(usize::from(record.field(0).is_empty()));
        let are_numbered = names.clone().count() + 1 == self.width
            && (0..).zip(names).all(|(number, name)| name.parse() == Ok(number));
        let has_zero = || self.records[at + 1..].iter().any(|row| row.field(0) == "0");
        let is_first =
            || (0..at).all(|above| !self.is_row(&self.records[above]) && !self.has_names(above));
        let has_index = || has_zero() || self.width == 2 && self.has_labels;
        are_numbered && is_first() && self.names(at).is_some() && has_index()
    }
}
