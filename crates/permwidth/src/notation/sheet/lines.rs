//! Line by line: sets aside titles, labels and decorations, and hands the rest to the parser.

use super::Sheet;
use super::parser::Parser;
use crate::notation::characters::{has_digit, line_breaks, lines, trimmed};
use crate::notation::error::grouped;
use crate::notation::left_out::MAX_TITLES;
use crate::notation::tokens::decoration::{Decoration, Mark, decoration};
use crate::notation::tokens::number::Style;
use crate::notation::tokens::titles::{is_balanced, is_title, label_mark};
use crate::notation::tokens::words::{self, Wrapper};
use crate::notation::tokens::{Kind, Tokens};
use crate::notation::{ErrorKind, ReadError, quoted};
use std::ops::Range;

/// Decorations and labels on one line, as in `> let p: Vec<u32> = …`.
const MAX_PREFIXES: usize = 6;

pub fn parse(text: &str, style: Style) -> Result<Sheet<'_>, ReadError> {
    let mut pass = Pass { text, parser: Parser::new(text, style), ..Pass::default() };
    lines(text, 0).try_for_each(|line| pass.line(trimmed(text, line)))?;
    pass.finish()
}

#[derive(Default)]
struct Pass<'a> {
    text: &'a str,
    parser: Parser<'a>,
    titles: usize,
    data_lines: usize,
    named_lines: usize,
    bulleted_lines: usize,
    bullet: Range<usize>,
    /// The last title, if it has a digit and the entries follow without an empty line.
    close_title: Option<CloseTitle>,
    /// A line of `####`, and whether a comment in words shows that it is only an ornament.
    hashes: Option<Range<usize>>,
    has_worded_comment: bool,
}

struct CloseTitle {
    span: Range<usize>,
    /// Whether it is `a: 3`, begins with a number or stands under a header. Above a column, such
    /// a line is as likely the first entry as a title.
    is_like_entry: bool,
}

/// A line without its prefixes.
struct Content {
    span: Range<usize>,
    /// A name, and the mark that ends it, which is empty after the first cell of a row.
    label: Option<[Range<usize>; 2]>,
    /// The last decoration.
    mark: Mark,
}

impl<'a> Pass<'a> {
    fn line(&mut self, line: Range<usize>) -> Result<(), ReadError> {
        let content = self.content(line.clone())?;
        let is_empty_row =
            || self.text[content.span.clone()].bytes().all(|byte| b"\",; \t".contains(&byte));
        if content.span.is_empty() || self.data_lines == 0 && is_empty_row() {
            return Ok(());
        }
        if self.data_lines == 0 && self.titles < MAX_TITLES && self.set_aside(&line, &content)? {
            self.titles += 1;
            return Ok(());
        }
        self.data_lines += 1;
        self.bulleted_lines += usize::from(content.mark == Mark::Bullet);
        if let Some([name, mark]) = content.label {
            self.named_lines += 1;
            // `π =` is plainly a name, but the first cell of a row could be a damaged entry.
            if mark.is_empty() || has_digit(&self.text[name.clone()]) {
                self.parser.sheet.left_out.add(name)?;
            }
        }
        self.parser.line(content.span)?;
        match &self.close_title {
            Some(CloseTitle { span, is_like_entry: true })
                if self.data_lines == 1 && self.parser.sheet.entries.len() == 1 =>
            {
                let piece = quoted(&self.text[span.clone()]);
                Err(ambiguous(span.clone(), format!("{piece} could be a title or the first entry")))
            }
            _ => Ok(()),
        }
    }

    fn finish(self) -> Result<Sheet<'a>, ReadError> {
        // A dash on every line is a bullet. On only some, it may be a minus set off by a space.
        if (1..self.data_lines).contains(&self.bulleted_lines) {
            return Err(ambiguous(
                self.bullet,
                "this dash could be a bullet or a minus sign".into(),
            ));
        }
        if let Some(hashes) = self.hashes.filter(|_| !self.has_worded_comment) {
            return Err(ReadError::hashes(hashes));
        }
        let mut sheet = self.parser.finish()?;
        sheet.has_named_rows = self.named_lines > 1;
        if self.bulleted_lines > 0 && sheet.width != Some(1) {
            sheet.left_out.add(trimmed(self.text, self.bullet))?; // or the mark of an empty cell
        }
        if let Some(title) = self.close_title.filter(|_| sheet.row_count > 1 && !sheet.is_exact) {
            sheet.left_out.suspect(title.span);
        }
        Ok(sheet)
    }

    fn content(&mut self, line: Range<usize>) -> Result<Content, ReadError> {
        let mut content = Content { span: line, label: None, mark: Mark::Nothing };
        // Only the first line may have a name, and the second if the first had: two-line notation.
        let may_be_named = self.data_lines == self.named_lines && self.data_lines < 2;
        for _ in 0..MAX_PREFIXES {
            let Range { start, end } = content.span;
            let rest = if let Some(found) = decoration(&self.text[start..end]) {
                self.apply_decoration(&found, start..start + found.length)?;
                content.mark = found.mark;
                start + found.length
            } else if may_be_named && let Some(mark) = label_mark(self.text, start..end) {
                let first = content.label.map_or(start, |[name, _]| name.start);
                content.label = Some([trimmed(self.text, first..mark.start), mark.clone()]);
                mark.end
            } else {
                break;
            };
            content.span = trimmed(self.text, rest..end);
        }
        Ok(content)
    }

    /// Takes in what a decoration says about the entries, or checks it against them.
    fn apply_decoration(
        &mut self,
        decoration: &Decoration,
        span: Range<usize>,
    ) -> Result<(), ReadError> {
        let sheet = &mut self.parser.sheet;
        let [first, last] = decoration.numbers;
        let next = sheet.entries.len() + 1;
        match decoration.mark {
            Mark::Index | Mark::Columns if first != next => {
                let (said, next) = (grouped(first), grouped(next));
                let message =
                    format!("entry {next} is numbered {said}, so this is not one whole list");
                return Err(ReadError::at(span, message).of_kind(ErrorKind::Incomplete));
            }
            Mark::Index => sheet.is_numbered = true,
            Mark::Columns => {
                sheet.is_numbered = true;
                sheet.stated_count = Some((first.max(last), span));
            }
            Mark::Count => sheet.stated_count = Some((first.saturating_mul(last), span)),
            Mark::Size => {
                sheet.size = Some(first);
                sheet.wrapper = self.text[span.end..].starts_with('(').then_some(Wrapper::Cycles);
            }
            Mark::Comment => {
                let comment = &self.text[span.clone()];
                self.has_worded_comment |= comment.contains(char::is_alphabetic);
                self.hashes =
                    self.hashes.take().or(words::is_missing(comment).then(|| span.clone()));
                sheet.left_out.add_comment(self.text, span, next > 1)?;
            }
            Mark::Bullet => self.bullet = span,
            Mark::Shortened => return Err(ReadError::shortened(span)),
            Mark::Nothing | Mark::Prompt | Mark::Series => {}
        }
        Ok(())
    }

    /// Sets aside a line above the entries, if it holds none of them.
    fn set_aside(&mut self, line: &Range<usize>, content: &Content) -> Result<bool, ReadError> {
        let text = self.text;
        let mut below = lines(text, line.end).take(MAX_TITLES).peekable();
        let Some(next) = below.peek().cloned() else { return Ok(false) };
        let mut kinds =
            Tokens::new(text, content.span.clone(), Style::Plain).map(|token| token.kind);
        let named_number = match (&content.label, kinds.next(), kinds.next()) {
            (Some([name, _]), Some(Kind::Number(value)), None) => {
                Some((&text[name.clone()], value))
            }
            _ => None,
        };
        if let Some((_, Some(size))) = named_number.filter(|(name, _)| words::is_count(name)) {
            self.parser.sheet.size = usize::try_from(size).ok();
            return Ok(true);
        }
        let is_command = content.mark == Mark::Prompt
            && text[content.span.clone()].starts_with(char::is_alphabetic)
            && is_balanced(&text[line.clone()]);
        let is_words = named_number.is_some() || is_command || is_title(text, content.span.clone());
        if !is_words || !below.any(|line| has_digit(&text[line])) {
            return Ok(false);
        }
        let is_close = !is_command
            && has_digit(&text[line.clone()])
            && line_breaks(&text[line.end..next.start]) < 2;
        let is_like_entry = named_number.is_some()
            || self.titles > 0
            || text[line.clone()].starts_with(char::is_numeric);
        self.close_title = is_close.then(|| CloseTitle { span: line.clone(), is_like_entry });
        self.parser.sheet.left_out.add_title(text, line.clone())?;
        Ok(true)
    }
}

fn ambiguous(span: Range<usize>, message: String) -> ReadError {
    ReadError::at(span, message).of_kind(ErrorKind::Ambiguous)
}
