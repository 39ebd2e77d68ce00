//! Line by line: sets aside titles, labels and decorations, and hands the rest to the parser.

use super::parser::Parser;
use crate::notation::ErrorKind::{Ambiguous, Incomplete};
use crate::notation::left_out::MAX_TITLES;
use crate::notation::tokens::{Decoration, Mark, decoration, is_title, label};
use crate::notation::{Input, Kind, Outcome, ReadError, Sheet, Slices, Style, Tokens, words};
use crate::notation::{
    grouped, has_digit, is_balanced, is_empty_row, line_breaks, lines, quoted, trimmed,
};

/// The most decorations and labels on one line, as in `> let p: Vec<u32> = …`.
const MAX_PREFIXES: usize = 6;

#[derive(Default)]
struct Pass<'a> {
    parser: Parser<'a>,
    titles: usize,
    data_lines: usize,
    named_lines: usize,
    bulleted_lines: usize,
    bullet: &'a str,
    /// The last title, if it has a digit and the entries follow without an empty line.
    close_title: Option<&'a str>,
    /// Whether that title is like `a: 3`, begins with a number or stands under another. Above a
    /// column, such a line is as likely the first entry.
    is_like_entry: bool,
    /// A line of `####`. It is a cell too narrow for its number, unless it frames a worded comment.
    hashes: Option<&'a str>,
    has_worded_comment: bool,
}

pub fn parse(input: Input, style: Style) -> Outcome<Sheet> {
    let mut pass = Pass::default();
    pass.parser.sheet = Sheet { input, text: input.text, style, ..Sheet::default() };
    lines(input.text).try_for_each(|line| pass.line(trimmed(line)))?;
    // A dash on every line is a bullet. On only some, it may be a minus set off by a space.
    if (1..pass.data_lines).contains(&pass.bulleted_lines) {
        return Err(Ambiguous.at(pass.bullet, "this dash could be a bullet or a minus sign"));
    }
    if let Some(hashes) = pass.hashes.filter(|_| !pass.has_worded_comment) {
        return Err(ReadError::hashes(hashes));
    }
    let mut sheet = pass.parser.finish()?;
    sheet.has_named_rows = pass.named_lines > 1;
    if pass.bulleted_lines > 0 && sheet.width != Some(1) {
        sheet.left_out.add(trimmed(pass.bullet))?; // it may also mark an empty cell
    }
    if sheet.row_count > 1 && !sheet.is_exact {
        sheet.left_out.suspect = sheet.left_out.suspect.or(pass.close_title);
    }
    Ok(sheet)
}

impl<'a> Pass<'a> {
    fn line(&mut self, line: &'a str) -> Outcome<()> {
        let (mut content, mut mark, mut named) = (line, Mark::Nothing, None::<[&str; 2]>);
        // Only the first line may have a name, and the second if the first had: two-line notation.
        let may_be_named = self.data_lines == self.named_lines && self.data_lines < 2;
        for _ in 0..MAX_PREFIXES {
            if let Some(found) = decoration(content) {
                self.apply(&found, &content[..found.length])?;
                (mark, content) = (found.mark, trimmed(&content[found.length..]));
            } else if may_be_named && let Some([name, end]) = label(content) {
                let first = named.map_or(name, |[first, _]| first);
                named = Some([trimmed(line.through(first, name)), end]);
                content = trimmed(content.after(end));
            } else {
                break;
            }
        }
        let is_at_top = self.data_lines == 0;
        if content.is_empty() || is_at_top && is_empty_row(content) {
            return Ok(());
        }
        if is_at_top && self.set_aside(line, content, mark, named.map(|[name, _]| name))? {
            self.titles += 1;
            return Ok(());
        }
        self.data_lines += 1;
        self.bulleted_lines += usize::from(mark == Mark::Bullet);
        self.named_lines += usize::from(named.is_some());
        // `π =` is plainly a name, but the first cell of a row could be a damaged entry.
        if let Some([name, _]) = named.filter(|[name, end]| end.is_empty() || has_digit(name)) {
            self.parser.sheet.left_out.add(name)?;
        }
        self.parser.line(content)?;
        match self.close_title {
            Some(title)
                if is_at_top && self.is_like_entry && self.parser.sheet.entries.len() == 1 =>
            {
                Err(Ambiguous.at(title, quoted(title) + " could be a title or the first entry"))
            }
            _ => Ok(()),
        }
    }

    /// Takes in what a decoration says about the entries, or checks it against them.
    fn apply(&mut self, decoration: &Decoration, piece: &'a str) -> Outcome<()> {
        let sheet = &mut self.parser.sheet;
        let ([first, last], next) = (decoration.numbers, sheet.entries.len() + 1);
        sheet.is_numbered |= matches!(decoration.mark, Mark::Index | Mark::Columns);
        match decoration.mark {
            Mark::Index | Mark::Columns if first != next => {
                let (said, next) = (grouped(first), grouped(next));
                let message =
                    format!("entry {next} is numbered {said}, so this is not one whole list");
                return Err(Incomplete.at(piece, message));
            }
            Mark::Columns => sheet.stated_count = Some((first.max(last), piece)),
            Mark::Count => sheet.stated_count = Some((first.saturating_mul(last), piece)),
            Mark::Size => {
                sheet.size = Some(first);
                let has_cycles = sheet.text.after(piece).starts_with('(');
                sheet.wrapper = has_cycles.then_some(words::Wrapper::Cycles);
            }
            Mark::Comment => {
                self.has_worded_comment |= piece.contains(char::is_alphabetic);
                self.hashes = self.hashes.or(words::is_missing(piece).then_some(piece));
                sheet.left_out.add_comment(piece, next > 1)?;
            }
            Mark::Bullet => self.bullet = piece,
            Mark::Shortened => return Err(ReadError::shortened(piece)),
            Mark::Nothing | Mark::Index | Mark::Prompt | Mark::Series => {}
        }
        Ok(())
    }

    /// Sets aside a line above the entries, if it holds none of them. `content` is what follows its
    /// last decoration, `mark`, and its `name`.
    fn set_aside(
        &mut self,
        line: &'a str,
        content: &str,
        mark: Mark,
        name: Option<&str>,
    ) -> Outcome<bool> {
        let sheet = &mut self.parser.sheet;
        let mut below = lines(sheet.text.after(line)).take(MAX_TITLES).peekable();
        let Some(&next) = below.peek().filter(|_| self.titles < MAX_TITLES) else {
            return Ok(false);
        };
        let mut kinds = Tokens::plain(content).map(|token| token.kind);
        let is_named_number = match (name, kinds.next(), kinds.next()) {
            (Some(name), Some(Kind::Number(Some(size))), None) if words::is_count(name) => {
                sheet.size = usize::try_from(size).ok();
                return Ok(true);
            }
            found => matches!(found, (Some(_), Some(Kind::Number(_)), None)),
        };
        let is_command =
            mark == Mark::Prompt && content.starts_with(char::is_alphabetic) && is_balanced(line);
        if !(is_named_number || is_command || is_title(content)) || !below.any(has_digit) {
            return Ok(false);
        }
        let is_close = line_breaks(sheet.text.after(line).before(next)) < 2;
        self.close_title = Some(line).filter(|_| is_close && !is_command && has_digit(line));
        self.is_like_entry =
            is_named_number || self.titles > 0 || line.starts_with(char::is_numeric);
        sheet.left_out.add_title(line).map(|()| true)
    }
}
