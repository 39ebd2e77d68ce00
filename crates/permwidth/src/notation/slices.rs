//! Places in a text. Lines, tokens and fields are all slices of it, and a slice knows where it is.

pub trait Slices<'a>: Copy {
    /// Where `piece`, a slice of this text, begins.
    fn offset(self, piece: &str) -> usize;
    fn before(self, piece: &str) -> &'a str;
    fn after(self, piece: &str) -> &'a str;
    /// From the start of `first` to the end of `last`.
    fn through(self, first: &str, last: &str) -> &'a str;
    /// At most the first `length` bytes.
    fn clipped(self, length: usize) -> &'a str;
    /// Takes off the leading characters of a kind, and returns them.
    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str;
    /// Takes off the first character, if it is `plain` or a variant of it.
    fn eat(&mut self, plain: char) -> bool;
}

impl<'a> Slices<'a> for &'a str {
    fn offset(self, piece: &str) -> usize {
        piece.as_ptr().addr() - self.as_ptr().addr()
    }

    fn before(self, piece: &str) -> &'a str {
        &self[..self.offset(piece)]
    }

    fn after(self, piece: &str) -> &'a str {
        &self[self.offset(piece) + piece.len()..]
    }

    fn through(self, first: &str, last: &str) -> &'a str {
        &self[self.offset(first)..self.offset(last) + last.len()]
    }

    fn clipped(self, length: usize) -> &'a str {
        (0..=length.min(self.len())).rev().find_map(|end| self.get(..end)).unwrap_or(self)
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, *self) = self.split_at(self.find(|c| !belongs(c)).unwrap_or(self.len()));
        taken
    }

    fn eat(&mut self, plain: char) -> bool {
        self.strip_prefix(|c| super::fold(c) == plain).map(|rest| *self = rest).is_some()
    }
}
