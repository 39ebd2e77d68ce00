//! The grammar of a list: numbers, separators, brackets, and the few words that may stand among them.

use super::MAX_NUMBERS;
use crate::notation::ErrorKind::{Incomplete, Malformed};
use crate::notation::entry::*;
use crate::notation::tokens::MAX_TOKEN;
use crate::notation::words::{self, Wrapper};
use crate::notation::{Kind, Outcome, ReadError, Sheet, Slices, Token, Tokens};
use crate::notation::{fold, grouped, has_digit, quoted};

const MAX_DEPTH: usize = 16;
/// More brackets and words in a row, with no entry among them, are junk.
const MAX_IDLE_TOKENS: usize = 100;
/// Stands in for a bracket where Markdown has `**`.
const BOLD: u8 = b'*';

#[derive(Default)]
pub struct Parser<'a> {
    pub sheet: Sheet<'a>,
    /// The open brackets. Each counts as `BRACKET` if it groups entries, as `MARKUP` in
    /// `\mathbf{3}`, and as `NOTHING` in `int(3)`.
    brackets: Vec<(u8, &'a str, Separators)>,
    /// What has stood since the last entry.
    since_entry: Separators,
    idle_tokens: usize,
    /// A token that no entry may follow: a full stop, or a word that spells the whole list.
    last: Option<Token<'a>>,
}

impl<'a> Parser<'a> {
    pub fn line(&mut self, line: &'a str) -> Outcome<()> {
        if line.strip_suffix('\\').is_some_and(|rest| rest.ends_with(char::is_numeric)) {
            return Err(Malformed.at(&line[line.len() - 1..], "a number is broken across lines"));
        }
        let tokens = &mut Tokens { rest: line, style: self.sheet.style };
        while let Some(token @ Token { kind, text }) = tokens.next() {
            self.idle_tokens +=
                usize::from(!matches!(kind, Kind::Comma | Kind::Semicolon | Kind::Close(_)));
            let since = self.since_entry;
            match kind {
                _ if self.idle_tokens > MAX_IDLE_TOKENS => return Err(self.stray(token)),
                Kind::Number(integer) => self.push(text, integer)?,
                Kind::Comma => self.since_entry |= COMMA,
                Kind::Semicolon => self.since_entry |= SEMICOLON,
                Kind::RowBreak => self.since_entry |= ROW_BREAK,
                // In `{\bf 14}` the command comes inside the brace, which then groups nothing.
                Kind::Open(b'{') if tokens.peek() == Some(Kind::Markup) => {
                    self.open(b'{', text, MARKUP)?
                }
                Kind::Open(open) => self.open(open, text, BRACKET)?,
                Kind::Close(open) => self.close(open, text)?,
                Kind::Markup => self.open_argument(b'{', tokens, MARKUP)?,
                Kind::Bold if self.is_in(BOLD) => self.close(BOLD, text)?,
                Kind::Bold => self.open(BOLD, text, MARKUP)?,
                Kind::Word => self.word(token, tokens)?,
                Kind::In => return self.symmetric_group(token, tokens.rest),
                Kind::Comment => self.sheet.left_out.add_comment(text, false)?,
                _ if self.starts_remark(text, tokens) => {
                    let remark = line.through(text, tokens.rest);
                    has_digit(remark).then(|| self.sheet.left_out.add(remark)).transpose()?;
                    break;
                }
                Kind::Colon if since == NOTHING && self.maps(text) => self.since_entry |= ARROW,
                Kind::Arrow if since & !MARKUP == NOTHING => self.since_entry |= ARROW,
                Kind::Colon | Kind::Through
                    if since == NOTHING && !self.sheet.entries.is_empty() =>
                {
                    self.range(token, tokens)?
                }
                // After a separator, a full stop would stand in the place of an entry.
                Kind::FullStop if since & !MARKUP == NOTHING || since & BRACKET != 0 => {
                    self.last = Some(token)
                }
                _ => return Err(self.stray(token)),
            }
        }
        self.since_entry |= LINE;
        Ok(())
    }

    pub fn finish(self) -> Outcome<Sheet<'a>> {
        match (self.brackets.last(), self.sheet.entries.last()) {
            (Some((_, bracket, _)), _) => Err(ReadError::unclosed(bracket)),
            (_, None) => Err(ReadError::empty()),
            (_, Some(last)) if self.since_entry & ARROW != 0 => {
                Err(Malformed.at(last.written(self.sheet.text), "this position is given no value"))
            }
            _ => Ok(self.sheet.with_rows()),
        }
    }

    pub fn push(&mut self, written: &str, integer: Option<i32>) -> Outcome<()> {
        if let Some(last) = self.last {
            return Err(self.stray(last));
        }
        let mut entry = Entry::new(self.sheet.text, written, integer);
        let mut groups = self.brackets.iter().filter(|(.., counts_as)| *counts_as == BRACKET);
        entry.depth = groups.clone().count() as u8;
        match self.sheet.entries.len() {
            0 => self.sheet.bracket = groups.next_back().map(|&(open, ..)| open),
            MAX_NUMBERS => return Err(ReadError::too_long()),
            _ => entry.before = self.since_entry,
        }
        (self.since_entry, self.idle_tokens) = (NOTHING, 0);
        self.sheet.separators |= entry.before;
        self.sheet.entries.push(entry);
        Ok(())
    }

    pub fn stray(&self, Token { kind, text }: Token) -> ReadError {
        let problem = match kind {
            Kind::Ellipsis | Kind::Through => return ReadError::shortened(text),
            Kind::Overlong => {
                &format!("runs on for over {MAX_TOKEN} characters; entries need separators")
            }
            Kind::Word => "is not a number",
            _ => "does not belong in a list of numbers",
        };
        let start = self.sheet.text.offset(text) as u32;
        let position = grouped(self.sheet.entries.partition_point(|entry| entry.start < start) + 1);
        Malformed.at(text, format!("{} at position {position} {problem}", quoted(text))).local()
    }

    fn is_in(&self, open: u8) -> bool {
        self.brackets.last().is_some_and(|&(innermost, ..)| innermost == open)
    }

    fn open(&mut self, open: u8, text: &'a str, counts_as: Separators) -> Outcome<()> {
        if self.brackets.len() == MAX_DEPTH {
            return Err(ReadError::too_deep(text, MAX_DEPTH));
        }
        self.since_entry |= counts_as;
        self.brackets.push((open, text, counts_as));
        Ok(())
    }

    /// Takes the bracket after a command, if there is one, as a bracket that does not group.
    fn open_argument(
        &mut self,
        open: u8,
        tokens: &mut Tokens<'a>,
        role: Separators,
    ) -> Outcome<()> {
        tokens.eat(Kind::Open(open)).map_or(Ok(()), |text| self.open(open, text, role))
    }

    fn close(&mut self, open: u8, text: &str) -> Outcome<()> {
        let unopened = "this bracket was never opened, so the start may be missing";
        let (innermost, bracket, counts_as) =
            self.brackets.pop().ok_or_else(|| Incomplete.at(text, unopened))?;
        if innermost != open {
            return Err(Malformed.at(text, format!("this does not close {}", quoted(bracket))));
        }
        self.since_entry |= counts_as;
        Ok(())
    }

    /// Whether the rest of the line is a Haskell type or FindStat's `=> statistic`.
    fn starts_remark(&self, text: &str, tokens: &Tokens) -> bool {
        let is_type = text == ":" && tokens.rest.starts_with(':');
        let is_closed = self.brackets.is_empty() && self.since_entry & BRACKET != 0;
        is_closed && (is_type || text == "=>" && tokens.clone().take(2).count() == 1)
    }

    /// `{1:2}` and `1: 2` give a position its value, where `1:2` is a range.
    fn maps(&self, colon: &str) -> bool {
        let (before, after) = (self.sheet.text.before(colon), self.sheet.text.after(colon));
        self.is_in(b'{') || after.starts_with([' ', '\t']) && !before.ends_with(' ')
    }

    /// Known names are let through, and any other word is refused.
    fn word(&mut self, token: Token<'a>, tokens: &mut Tokens<'a>) -> Outcome<()> {
        let (word, mut ahead) = (token.text, tokens.clone());
        let next = ahead.next().map(|next| next.kind);
        let is_first = self.sheet.entries.is_empty();
        let is_argument =
            matches!(next, Some(Kind::Equals | Kind::Colon)) && !self.brackets.is_empty();
        let is_called = matches!(next, Some(Kind::Open(_))) || is_first && word.len() > 1;
        match (ahead.peek(), words::wrapper(word).filter(|_| is_called)) {
            _ if is_argument && words::is_keyword(word) => skip_argument(tokens),
            (Some(Kind::Number(Some(size))), _) if is_argument && words::is_count(word) => {
                self.sheet.size = usize::try_from(size).ok();
                skip_argument(tokens);
            }
            // The key of the list, or of a call that might make one.
            (Some(Kind::Open(_) | Kind::Word), _) if is_argument && is_first => *tokens = ahead,
            (_, Some(Wrapper::NumberType)) => self.open_argument(b'(', tokens, NOTHING)?,
            (_, Some(wrapper)) if is_first => _ = self.sheet.wrapper.get_or_insert(wrapper),
            (_, Some(_)) => {}
            (_, None) => {
                let entries = spelled(self.sheet.text, word).filter(|_| is_first);
                for entry in entries.ok_or_else(|| self.stray(token))? {
                    self.push(entry.written(self.sheet.text), entry.integer())?;
                }
                self.last = Some(token);
            }
        }
        Ok(())
    }

    /// `∈ S_5` at the end of a line gives the length. `S_n` gives none.
    fn symmetric_group(&mut self, sign: Token<'a>, written: &str) -> Outcome<()> {
        const MAX_NAME: usize = 40;
        let plain = |c: char| match c {
            '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
            '𝔖' => Some('S'),
            _ => Some(fold(c)).filter(|c| !" _{}()\\$.,]".contains(*c)),
        };
        let name: String = written.chars().take(MAX_NAME).filter_map(plain).collect();
        let name = name.trim_start_matches("mathfrak").trim_start_matches("mathcal");
        let size = name.strip_prefix("Sym").or(name.strip_prefix('S'));
        match size.filter(|_| written.len() <= MAX_NAME).unwrap_or_default() {
            "n" | "k" => {}
            size => self.sheet.size = Some(size.parse().map_err(|_| self.stray(sign))?),
        }
        self.last = Some(sign);
        Ok(())
    }
}

/// The entries of a word like `2A4137B5968` or `1-3-2`. They must be exact, so that a typo or a
/// date is not taken for them.
fn spelled(text: &str, word: &str) -> Option<Vec<Entry>> {
    let word = word.trim_end_matches('.');
    let entries: Vec<Entry> = match word.chars().find(|&c| matches!(fold(c), '-' | '.')) {
        Some(mark) => {
            word.split(mark).map(|part| Entry::new(text, word, part.parse().ok())).collect()
        }
        // In base 36, A is 10, B is 11, and so on.
        None => (word.split_inclusive(|_| true))
            .map(|letter| Entry::new(text, letter, i32::from_str_radix(letter, 36).ok()))
            .collect(),
    };
    (entries.len() > 1 && is_exact(&entries)).then_some(entries)
}

/// Stops before the comma or the bracket that ends an argument.
fn skip_argument(tokens: &mut Tokens) {
    /// `shape=(4,)` has five tokens. Without a bound, a missing comma would hide any amount.
    const MAX_TOKENS: usize = 16;
    let (mut depth, mut previous) = (0usize, Kind::Blank);
    for Token { kind, .. } in tokens.clone().take(MAX_TOKENS) {
        match kind {
            Kind::Comma | Kind::Close(_) if depth == 0 => break,
            Kind::Number(_) if depth == 0 && !matches!(previous, Kind::Equals | Kind::Colon) => {
                break;
            }
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
        previous = kind;
        tokens.next();
    }
}
