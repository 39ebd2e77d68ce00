//! The entries so far, and the brackets that are open around the next.

mod line;
mod names;
mod ranges;

use super::{MAX_NUMBERS, Sheet};
use crate::notation::error::grouped;
use crate::notation::numbers::Entry;
use crate::notation::separators::{ARROW, BRACKET, NOTHING, Separators};
use crate::notation::tokens::number::Style;
use crate::notation::tokens::{Kind, MAX_TOKEN, Token, Tokens};
use crate::notation::{ErrorKind, ReadError, quoted};
use std::ops::Range;

const MAX_DEPTH: usize = 16;

/// Stands in for a bracket where Markdown has `**`.
const BOLD: u8 = b'*';

struct Bracket {
    open: u8,
    span: Range<usize>,
    /// `BRACKET` if it groups entries, `MARKUP` in `\mathbf{3}`, and `NOTHING` in `int(3)`.
    counts_as: Separators,
}

#[derive(Default)]
pub struct Parser<'a> {
    pub sheet: Sheet<'a>,
    brackets: Vec<Bracket>,
    /// What has stood since the last entry.
    since_entry: Separators,
    idle_tokens: usize,
    /// A token that no entry may follow: a full stop, or a word that spells the whole list.
    last: Option<Token>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, style: Style) -> Self {
        Self { sheet: Sheet { text, style, ..Sheet::default() }, ..Self::default() }
    }

    pub fn finish(self) -> Result<Sheet<'a>, ReadError> {
        if let Some(bracket) = self.brackets.last() {
            return Err(ReadError::unclosed(bracket.span.clone()));
        }
        match self.sheet.entries.last() {
            None => Err(ReadError::empty()),
            Some(last) if self.since_entry & ARROW != 0 => {
                Err(ReadError::at(last.span(), "this position is given no value"))
            }
            Some(_) => Ok(self.sheet.with_rows()),
        }
    }

    pub fn push(&mut self, span: Range<usize>, integer: Option<i32>) -> Result<(), ReadError> {
        if let Some(last) = &self.last {
            return Err(self.stray(last));
        }
        let mut entry = Entry::new(span, integer);
        let mut groups = self.brackets.iter().filter(|bracket| bracket.counts_as == BRACKET);
        entry.depth = groups.clone().count() as u8;
        match self.sheet.entries.len() {
            0 => self.sheet.bracket = groups.next_back().map(|bracket| bracket.open),
            MAX_NUMBERS => return Err(ReadError::too_long()),
            _ => entry.before = self.since_entry,
        }
        self.since_entry = NOTHING;
        self.idle_tokens = 0;
        self.sheet.separators |= entry.before;
        self.sheet.entries.push(entry);
        Ok(())
    }

    fn is_in(&self, open: u8) -> bool {
        self.brackets.last().is_some_and(|bracket| bracket.open == open)
    }

    fn open(
        &mut self,
        open: u8,
        span: Range<usize>,
        counts_as: Separators,
    ) -> Result<(), ReadError> {
        if self.brackets.len() == MAX_DEPTH {
            return Err(ReadError::too_deep(span, MAX_DEPTH));
        }
        self.since_entry |= counts_as;
        self.brackets.push(Bracket { open, span, counts_as });
        Ok(())
    }

    /// Takes the bracket after a command, if there is one, as a bracket that does not group.
    fn open_argument(
        &mut self,
        open: u8,
        tokens: &mut Tokens,
        counts_as: Separators,
    ) -> Result<(), ReadError> {
        tokens
            .next_if(Kind::Open(open))
            .map_or(Ok(()), |token| self.open(open, token.span, counts_as))
    }

    fn close(&mut self, open: u8, span: Range<usize>) -> Result<(), ReadError> {
        let Some(bracket) = self.brackets.pop() else {
            let message = "this bracket was never opened, so the start may be missing";
            return Err(ReadError::at(span, message).of_kind(ErrorKind::Incomplete));
        };
        if bracket.open != open {
            let message = format!("this does not close {}", quoted(&self.sheet.text[bracket.span]));
            return Err(ReadError::at(span, message));
        }
        self.since_entry |= bracket.counts_as;
        Ok(())
    }

    pub fn stray(&self, token: &Token) -> ReadError {
        let span = token.span.clone();
        let problem = match token.kind {
            Kind::Ellipsis | Kind::Through => return ReadError::shortened(span),
            Kind::Overlong => format!(
                "runs on for over {} characters; entries need separators",
                grouped(MAX_TOKEN)
            ),
            Kind::Word => "is not a number".into(),
            _ => "does not belong in a list of numbers".into(),
        };
        let position =
            self.sheet.entries.partition_point(|entry| entry.span().start < span.start) + 1;
        let piece = quoted(&self.sheet.text[span.clone()]);
        ReadError::at(span, format!("{piece} at position {} {problem}", grouped(position))).local()
    }
}
