//! What each token of a line does.

use super::{BOLD, Parser, ranges};
use crate::notation::ReadError;
use crate::notation::characters::has_digit;
use crate::notation::separators::{
    ARROW, BRACKET, COMMA, LINE, MARKUP, NOTHING, ROW_BREAK, SEMICOLON,
};
use crate::notation::tokens::{Kind, Token, Tokens};
use std::ops::Range;

/// So many brackets and words in a row, with no entry among them, are junk.
const MAX_IDLE_TOKENS: usize = 100;

impl Parser<'_> {
    pub fn line(&mut self, line: Range<usize>) -> Result<(), ReadError> {
        let text = self.sheet.text;
        if text[line.clone()]
            .strip_suffix('\\')
            .is_some_and(|rest| rest.ends_with(char::is_numeric))
        {
            return Err(ReadError::at(line.end - 1..line.end, "a number is broken across lines"));
        }
        let mut tokens = Tokens::new(text, line.clone(), self.sheet.style);
        while let Some(token) = tokens.next() {
            self.idle_tokens +=
                usize::from(!matches!(token.kind, Kind::Comma | Kind::Semicolon | Kind::Close(_)));
            match token.kind {
                _ if self.idle_tokens > MAX_IDLE_TOKENS => return Err(self.stray(&token)),
                Kind::Number(integer) => self.push(token.span, integer)?,
                Kind::Comma => self.since_entry |= COMMA,
                Kind::Semicolon => self.since_entry |= SEMICOLON,
                Kind::RowBreak => self.since_entry |= ROW_BREAK,
                // In `{\bf 14}` the command comes inside the brace, which then groups nothing.
                Kind::Open(b'{') if tokens.peek() == Some(Kind::Markup) => {
                    self.open(b'{', token.span, MARKUP)?
                }
                Kind::Open(open) => self.open(open, token.span, BRACKET)?,
                Kind::Close(open) => self.close(open, token.span)?,
                Kind::Markup => self.open_argument(b'{', &mut tokens, MARKUP)?,
                Kind::Bold if self.is_in(BOLD) => self.close(BOLD, token.span)?,
                Kind::Bold => self.open(BOLD, token.span, MARKUP)?,
                Kind::Word => self.word(token, &mut tokens)?,
                Kind::In => return self.group(token, line.end),
                _ if self.starts_remark(&token, &tokens) => {
                    self.remark(token.span.start..line.end)?;
                    break;
                }
                Kind::Colon if self.since_entry == NOTHING && self.maps(&token) => {
                    self.since_entry |= ARROW
                }
                Kind::Arrow if self.since_entry & !MARKUP == NOTHING => self.since_entry |= ARROW,
                Kind::Colon | Kind::Through
                    if self.since_entry == NOTHING && !self.sheet.entries.is_empty() =>
                {
                    ranges::read(self, token, &mut tokens)?;
                }
                // After a separator it would stand in the place of an entry.
                Kind::FullStop
                    if self.since_entry & !MARKUP == NOTHING || self.since_entry & BRACKET != 0 =>
                {
                    self.last = Some(token)
                }
                _ => return Err(self.stray(&token)),
            }
        }
        self.since_entry |= LINE;
        Ok(())
    }

    /// Whether the rest of the line is a comment, a Haskell type or FindStat's `=> statistic`.
    fn starts_remark(&self, token: &Token, tokens: &Tokens) -> bool {
        let rest = &self.sheet.text[token.span.start..];
        let is_closed = self.brackets.is_empty() && self.since_entry & BRACKET != 0;
        ["# ", "//"].iter().any(|start| rest.starts_with(start))
            || is_closed && rest.starts_with("::")
            || is_closed && rest.starts_with("=>") && tokens.clone().take(2).count() == 1
    }

    fn remark(&mut self, span: Range<usize>) -> Result<(), ReadError> {
        let text = self.sheet.text;
        match &text[span.clone()] {
            remark if remark.starts_with(['#', '/']) => {
                self.sheet.left_out.add_comment(text, span, false)
            }
            remark if has_digit(remark) => self.sheet.left_out.add(span),
            _ => Ok(()),
        }
    }

    /// `{1:2}` and `1: 2` give a position its value, where `1:2` is a range.
    fn maps(&self, colon: &Token) -> bool {
        let text = self.sheet.text;
        self.is_in(b'{')
            || text[colon.span.end..].starts_with([' ', '\t'])
                && !text[..colon.span.start].ends_with(' ')
    }
}
