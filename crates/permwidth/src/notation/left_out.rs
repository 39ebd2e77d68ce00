//! The record of what a reading skips, so that it can say so.

use super::characters::has_digit;
use super::error::grouped;
use super::{ErrorKind, ReadError, Reading, quoted};
use std::ops::Range;

/// Lines of words above the entries.
pub const MAX_TITLES: usize = 20;
const MAX_COMMENTS: usize = 100_000;

/// Free text that is no part of the permutation. What a tool prints in a fixed form, such as R's
/// `[1]` or `dtype=int32`, is understood rather than skipped, and is not recorded.
#[derive(Clone, Default)]
pub struct LeftOut {
    /// The last line of words above the entries.
    pub title: Option<Range<usize>>,
    first: Option<Range<usize>>,
    count: usize,
    /// The first piece that could be a damaged entry.
    suspect: Option<Range<usize>>,
}

impl LeftOut {
    pub fn add(&mut self, piece: Range<usize>) -> Result<(), ReadError> {
        if self.count == MAX_COMMENTS {
            let message = format!("this is past the limit of {} comments", grouped(MAX_COMMENTS));
            return Err(ReadError::at(piece, message).of_kind(ErrorKind::Limit));
        }
        self.first.get_or_insert(piece);
        self.count += 1;
        Ok(())
    }

    /// A title takes the place of the one before, which is still named if it has a digit.
    pub fn add_title(&mut self, text: &str, title: Range<usize>) -> Result<(), ReadError> {
        let earlier = self.title.replace(title).filter(|title| has_digit(&text[title.clone()]));
        earlier.map_or(Ok(()), |title| self.add(title))
    }

    /// A comment with a number is suspect if it stands among the entries, or has no words.
    pub fn add_comment(
        &mut self,
        text: &str,
        comment: Range<usize>,
        is_among_entries: bool,
    ) -> Result<(), ReadError> {
        let piece = &text[comment.clone()];
        if has_digit(piece) && (is_among_entries || !piece.contains(char::is_alphabetic)) {
            self.suspect(comment.clone());
        }
        self.add(comment)
    }

    pub fn suspect(&mut self, piece: Range<usize>) {
        self.suspect.get_or_insert(piece);
    }

    pub fn notes(&self, text: &str) -> impl Iterator<Item = String> {
        let name = |piece: &Range<usize>| quoted(&text[piece.clone()]);
        let title = self.title.as_ref().map(|title| format!("after {}", name(title)));
        let others = self.first.as_ref().map(|first| match self.count {
            1 => format!("leaving out {}", name(first)),
            count => format!("leaving out {} and {} more", name(first), grouped(count - 1)),
        });
        title.into_iter().chain(others)
    }

    pub fn doubt(&self, text: &str) -> Option<String> {
        let piece = quoted(&text[self.suspect.clone()?]);
        Some(format!("{piece} was left out, but may hold an entry"))
    }

    pub fn state(&self, text: &str, reading: &mut Reading) {
        self.notes(text).for_each(|note| reading.note(&note));
        self.doubt(text).into_iter().for_each(|doubt| reading.doubt(doubt));
    }
}
