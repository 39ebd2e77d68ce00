//! Stretches of a text, cut at separators that stand outside all brackets.

use crate::Permutation;
use crate::notation::characters::{fold, trimmed};
use crate::notation::{Options, read};
use std::ops::Range;

#[derive(Clone)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub span: Range<usize>,
}

impl<'a> Piece<'a> {
    /// Without the blanks, quotes and LaTeX spacing at its ends.
    pub fn new(text: &'a str, mut span: Range<usize>) -> Self {
        const PADDING: [&str; 12] =
            ["$", "\"", "'", "`", "~", "\\,", "\\;", "\\ ", "\\(", "\\)", "\\left", "\\right"];
        loop {
            span = trimmed(text, span);
            let piece = &text[span.clone()];
            if let Some(padding) = PADDING.iter().find(|padding| piece.starts_with(**padding)) {
                span.start += padding.len();
            } else if let Some(padding) = PADDING.iter().find(|padding| piece.ends_with(**padding))
            {
                span.end -= padding.len();
            } else {
                return Self { text, span };
            }
        }
    }

    pub fn as_str(&self) -> &'a str {
        &self.text[self.span.clone()]
    }

    /// The permutation and its kind of reading. Only what needs no ranking and leaves nothing out
    /// passes, since a piece has no description of its own.
    pub fn as_permutation(&self) -> Option<(Permutation, &'static str)> {
        let written = self.as_str();
        let may_hide = written.contains(['#', '=', ':'])
            || ["//", "\\underline"].iter().any(|mark| written.contains(mark));
        let reading = (!may_hide).then(|| read(written, Options::default()).ok()).flatten()?;
        let is_exact = matches!(reading.kind, "one-line" | "one-line-from-0" | "sum")
            || reading.kind == "cycles" && written.contains(")(");
        (is_exact && reading.doubts.iter().all(|doubt| doubt.offer.is_some()))
            .then_some((reading.permutation, reading.kind))
    }

    /// A part of it, by offsets from its start.
    pub fn part(&self, offsets: Range<usize>) -> Self {
        Self::new(self.text, self.span.start + offsets.start..self.span.start + offsets.end)
    }

    /// Its characters with their offsets, each with the number of brackets around it. A bracket is
    /// outside itself.
    fn characters(&self) -> impl Iterator<Item = (usize, char, usize)> + use<'a> {
        let mut depth = 0usize;
        let mut previous = ' ';
        self.as_str().char_indices().map(move |(at, c)| {
            // LaTeX's `\,` is a space, so its comma must not part anything.
            let is_spacing =
                std::mem::replace(&mut previous, c) == '\\' && matches!(c, ',' | ';' | ':');
            let c = if is_spacing { '\\' } else { c };
            depth = depth.saturating_sub(usize::from(matches!(fold(c), ')' | ']' | '}')));
            let around = depth;
            depth += usize::from(matches!(fold(c), '(' | '[' | '{'));
            (at, c, around)
        })
    }

    /// The parts between separators, empty ones included.
    pub fn split(&self, separators: &'static str) -> impl Iterator<Item = Self> + use<'a> {
        let whole = self.clone();
        let mut start = 0;
        let cuts = self.characters().filter(move |&(_, c, depth)| {
            depth == 0 && !c.is_ascii_alphanumeric() && separators.contains(fold(c))
        });
        let cuts = cuts
            .map(|(at, c, _)| at..at + c.len_utf8())
            .chain(std::iter::once(self.span.len()..self.span.len()));
        cuts.map(move |cut| whole.part(std::mem::replace(&mut start, cut.end)..cut.start))
    }

    /// `name(inside)`, if the first bracket closes at the very end: the name, which may be empty,
    /// the bracket, and the inside.
    pub fn call(&self) -> Option<(&'a str, char, Self)> {
        let piece = self.as_str();
        let open = match piece.chars().next_back()? {
            ')' => '(',
            ']' => '[',
            '}' => '{',
            _ => return None,
        };
        let start = self.characters().find(|&(_, c, depth)| c == open && depth == 0)?.0;
        let end = self.characters().find(|&(at, _, depth)| at > start && depth == 0)?.0;
        let name = piece[..start].trim_end_matches('\\').trim_end_matches("\\left").trim();
        let inside = piece[start + 1..end].trim_end_matches('\\');
        (end + 1 == piece.len() && !name.contains([',', ';', ':', ' ', '\n']))
            .then(|| (name, open, self.part(start + 1..start + 1 + inside.len())))
    }
}
