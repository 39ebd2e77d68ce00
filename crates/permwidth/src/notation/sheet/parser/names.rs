//! The words among the entries: known names are let through, and any other is refused.

use super::Parser;
use crate::notation::ReadError;
use crate::notation::characters::fold;
use crate::notation::numbers::{Entry, is_exact};
use crate::notation::separators::NOTHING;
use crate::notation::tokens::words::{self, Wrapper};
use crate::notation::tokens::{Kind, Token, Tokens};
use std::ops::Range;

impl Parser<'_> {
    pub(super) fn word(&mut self, token: Token, tokens: &mut Tokens) -> Result<(), ReadError> {
        let word = &self.sheet.text[token.span.clone()];
        let mut ahead = tokens.clone();
        let next = ahead.next().map(|next| next.kind);
        let is_first = self.sheet.entries.is_empty();
        let is_argument =
            matches!(next, Some(Kind::Equals | Kind::Colon)) && !self.brackets.is_empty();
        let wrapper = words::wrapper(word)
            .filter(|_| matches!(next, Some(Kind::Open(_))) || is_first && word.len() > 1);
        match (ahead.peek(), wrapper) {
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
                let entries = spelled(word, token.span.start).filter(|_| is_first);
                for entry in entries.ok_or_else(|| self.stray(&token))? {
                    self.push(entry.span(), entry.integer())?;
                }
                self.last = Some(token);
            }
        }
        Ok(())
    }

    /// `∈ S_5` to the end of the line, which gives the length. `S_n` gives none.
    pub(super) fn group(&mut self, sign: Token, end: usize) -> Result<(), ReadError> {
        const MAX_NAME: usize = 40;
        let written = &self.sheet.text[sign.span.end..end];
        let plain = |c: char| match c {
            '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
            '𝔖' => Some('S'),
            _ => Some(fold(c)).filter(|c| !" _{}()\\$.,]".contains(*c)),
        };
        let name: String = written.chars().take(MAX_NAME).filter_map(plain).collect();
        let name = name.trim_start_matches("mathfrak").trim_start_matches("mathcal");
        match name
            .strip_prefix("Sym")
            .or(name.strip_prefix('S'))
            .filter(|_| written.len() <= MAX_NAME)
        {
            Some("n" | "k") => {}
            size => {
                self.sheet.size =
                    Some(size.and_then(|size| size.parse().ok()).ok_or_else(|| self.stray(&sign))?)
            }
        }
        self.last = Some(sign);
        Ok(())
    }
}

/// The entries of a word like `2A4137B5968` or `1-3-2`. They must be exact, so that a typo or a
/// date is not taken for them.
fn spelled(word: &str, start: usize) -> Option<Vec<Entry>> {
    let word = word.trim_end_matches('.');
    let entry = |span: Range<usize>, value: u32| {
        Entry::new(start + span.start..start + span.end, i32::try_from(value).ok())
    };
    let entries: Option<Vec<Entry>> = match word.chars().find(|&c| matches!(fold(c), '-' | '.')) {
        Some(mark) => {
            word.split(mark).map(|piece| Some(entry(0..word.len(), piece.parse().ok()?))).collect()
        }
        None => {
            // In base 36, A is 10, B is 11, and so on.
            word.char_indices().map(|(at, c)| Some(entry(at..at + 1, c.to_digit(36)?))).collect()
        }
    };
    entries.filter(|entries| entries.len() > 1 && is_exact(entries))
}

/// Stops before the comma or the bracket that ends an argument.
fn skip_argument(tokens: &mut Tokens) {
    /// `shape=(4,)` has five tokens. Without a bound, a missing comma would hide any amount.
    const MAX_TOKENS: usize = 16;
    let mut depth = 0usize;
    let mut previous = Kind::Blank;
    for _ in 0..MAX_TOKENS {
        let Some(kind) = tokens.peek() else { break };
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
