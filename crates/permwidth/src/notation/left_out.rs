//! The record of what a reading skips, so that it can say so.

use super::{Outcome, ReadError, Reading, grouped, has_digit, quoted};

/// The most lines of words above the entries.
pub const MAX_TITLES: usize = 20;
const MAX_COMMENTS: usize = 100_000;

/// Free text that is no part of the permutation. What a tool prints in a fixed form, such as R's
/// `[1]` or `dtype=int32`, is understood rather than skipped, and is not recorded.
#[derive(Clone, Default)]
pub struct LeftOut<'a> {
    /// The last line of words above the entries.
    pub title: Option<&'a str>,
    first: Option<&'a str>,
    count: usize,
    /// The first piece that could be a damaged entry.
    pub suspect: Option<&'a str>,
}

impl<'a> LeftOut<'a> {
    pub fn add(&mut self, piece: &'a str) -> Outcome<()> {
        if self.count == MAX_COMMENTS {
            return Err(ReadError::too_many(MAX_COMMENTS, "comments").at(piece));
        }
        self.first.get_or_insert(piece);
        self.count += 1;
        Ok(())
    }

    /// A title takes the place of the one before, which is still named if it has a digit.
    pub fn add_title(&mut self, title: &'a str) -> Outcome<()> {
        let earlier = self.title.replace(title).filter(|title| has_digit(title));
        earlier.map_or(Ok(()), |title| self.add(title))
    }

    /// A comment with a number is suspect if it stands among the entries, or has no words.
    pub fn add_comment(&mut self, comment: &'a str, is_among_entries: bool) -> Outcome<()> {
        if has_digit(comment) && (is_among_entries || !comment.contains(char::is_alphabetic)) {
            self.suspect.get_or_insert(comment);
        }
        self.add(comment)
    }

    /// What to add to a description.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        let title = self.title.map(|title| format!("after {}", quoted(title)));
        let more = if self.count > 1 {
            format!(" and {} more", grouped(self.count - 1))
        } else {
            "".into()
        };
        title
            .into_iter()
            .chain(self.first.map(|first| format!("leaving out {}{more}", quoted(first))))
    }

    pub fn doubt(&self) -> Option<String> {
        Some(format!("{} was left out, but may hold an entry", quoted(self.suspect?)))
    }

    pub fn state(&self, reading: &mut Reading) {
        self.notes().for_each(|note| reading.note(&note));
        self.doubt().into_iter().for_each(|doubt| reading.doubt(doubt));
    }
}
