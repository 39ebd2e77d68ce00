//! The lines above a table's rows that are not its header.

use super::records::Record;
use super::sample::Sample;
use crate::notation::characters::has_digit;
use crate::notation::left_out::{LeftOut, MAX_TITLES};
use crate::notation::tokens::decoration::Mark;
use crate::notation::tokens::titles::{is_balanced, is_title};

impl Sample<'_> {
    /// What stands above record `start` besides the header. `None` if it is not all words, since
    /// the text is then no table.
    pub(super) fn left_out(&self, start: usize, header: Option<usize>) -> Option<LeftOut> {
        let above =
            || (0..start).filter(|&at| Some(at) != header).map(|at| (at, &self.records[at]));
        let mut titles = above().filter(|(_, record)| record.mark.is_none());
        (titles.clone().count() <= MAX_TITLES && titles.all(|(_, title)| self.is_words(title)))
            .then_some(())?;
        let mut left_out = LeftOut::default();
        for (at, record) in above() {
            let last = record.fields.iter().rfind(|field| !field.is_empty());
            let span = record.span.start..last.map_or(record.span.end, |last| last.end);
            let is_like_a_row = record.fields.len() == self.width
                && self.values(record) == self.value_columns.len();
            if is_like_a_row && !self.is_set_apart(at) && record.mark != Some(Mark::Prompt) {
                left_out.suspect(span.clone());
            }
            if record.mark.is_none() && header.is_none_or(|header| at < header) {
                left_out.add_title(self.text, span).ok()?;
            } else {
                left_out.add(span).ok()?;
            }
        }
        Some(left_out)
    }

    fn is_words(&self, record: &Record) -> bool {
        let line = record.line();
        let start = line.trim_start_matches(|c: char| !c.is_alphanumeric() && !"[{".contains(c));
        is_balanced(line)
            && (start.starts_with(char::is_alphabetic)
                || !has_digit(line)
                || is_title(self.text, record.span.clone()))
    }
}
