//! Token by token: matches brackets and collects the entries.

mod names;

use super::{ARROW, BRACKET, COMMA, Gap, LINE, MARKUP, MAX_NUMBERS, ROW_BREAK, SEMICOLON};
use super::{Sheet, ranges};
use crate::notation::decoding::has_digit;
use crate::notation::error::grouped;
use crate::notation::numbers::Entry;
use crate::notation::tokens::number::Style;
use crate::notation::tokens::{Kind, MAX_TOKEN, Token, Tokens};
use crate::notation::{ErrorKind, ReadError, quoted};
use std::ops::Range;

const MAX_DEPTH: usize = 16;
/// So many brackets and words in a row, with no entry among them, are junk.
const MAX_IDLE_TOKENS: usize = 100;
/// Stands in for a bracket where Markdown has `**`.
const BOLD: u8 = b'*';

struct Bracket {
    open: u8,
    span: Range<usize>,
    /// [`BRACKET`] if it groups entries, [`MARKUP`] in `\mathbf{3}`, and nothing in `int(3)`.
    gap: Gap,
}

#[derive(Default)]
pub struct Parser<'a> {
    pub sheet: Sheet<'a>,
    brackets: Vec<Bracket>,
    /// What has stood since the last entry.
    gap: Gap,
    idle_tokens: usize,
    /// A token that no entry may follow: a full stop, or a word that spells the whole list.
    last: Option<Token>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, style: Style) -> Self {
        Self { sheet: Sheet { text, style, ..Sheet::default() }, ..Self::default() }
    }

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
                Kind::Comma => self.gap |= COMMA,
                Kind::Semicolon => self.gap |= SEMICOLON,
                Kind::RowBreak => self.gap |= ROW_BREAK,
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
                Kind::Colon if self.gap == 0 && self.maps(&token) => self.gap |= ARROW,
                Kind::Arrow if self.gap & !MARKUP == 0 => self.gap |= ARROW,
                Kind::Colon | Kind::Through if self.gap == 0 && !self.sheet.entries.is_empty() => {
                    ranges::read(self, token, &mut tokens)?;
                }
                // After a separator it would stand in the place of an entry.
                Kind::FullStop if self.gap & !MARKUP == 0 || self.gap & BRACKET != 0 => {
                    self.last = Some(token)
                }
                _ => return Err(self.stray(&token)),
            }
        }
        self.gap |= LINE;
        Ok(())
    }

    pub fn finish(self) -> Result<Sheet<'a>, ReadError> {
        if let Some(bracket) = self.brackets.last() {
            return Err(ReadError::unclosed(bracket.span.clone()));
        }
        match self.sheet.entries.last() {
            None => Err(ReadError::empty()),
            Some(last) if self.gap & ARROW != 0 => {
                Err(ReadError::at(last.span(), "this position is given no value"))
            }
            Some(_) => Ok(self.sheet.shaped()),
        }
    }

    pub fn push(&mut self, span: Range<usize>, integer: Option<i32>) -> Result<(), ReadError> {
        if let Some(last) = &self.last {
            return Err(self.stray(last));
        }
        let mut entry = Entry::new(span, integer);
        let mut groups = self.brackets.iter().filter(|bracket| bracket.gap == BRACKET);
        entry.depth = groups.clone().count() as u8;
        match self.sheet.entries.len() {
            0 => self.sheet.bracket = groups.next_back().map(|bracket| bracket.open),
            MAX_NUMBERS => return Err(ReadError::too_long()),
            _ => entry.gap = self.gap,
        }
        (self.gap, self.idle_tokens) = (0, 0);
        self.sheet.gaps |= entry.gap;
        self.sheet.entries.push(entry);
        Ok(())
    }

    fn is_in(&self, open: u8) -> bool {
        self.brackets.last().is_some_and(|bracket| bracket.open == open)
    }

    fn open(&mut self, open: u8, span: Range<usize>, gap: Gap) -> Result<(), ReadError> {
        if self.brackets.len() == MAX_DEPTH {
            return Err(ReadError::too_deep(span, MAX_DEPTH));
        }
        self.gap |= gap;
        self.brackets.push(Bracket { open, span, gap });
        Ok(())
    }

    /// Takes the bracket after a command, if there is one, as a bracket that does not group.
    fn open_argument(&mut self, open: u8, tokens: &mut Tokens, gap: Gap) -> Result<(), ReadError> {
        tokens.next_if(Kind::Open(open)).map_or(Ok(()), |token| self.open(open, token.span, gap))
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
        self.gap |= bracket.gap;
        Ok(())
    }

    /// Whether the rest of the line is a comment, a Haskell type or FindStat's `=> statistic`.
    fn starts_remark(&self, token: &Token, tokens: &Tokens) -> bool {
        let rest = &self.sheet.text[token.span.start..];
        let is_closed = self.brackets.is_empty() && self.gap & BRACKET != 0;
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
