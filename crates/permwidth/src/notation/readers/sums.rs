//! Sums and inflations: `21 ⊕ 132`, `12 \ominus 21`, `2413[1, 132, 321, 12]`.
//!
//! All three put blocks side by side and differ in how high each block is lifted. So the values of
//! the blocks are written into one list as they are read, and lifted there. For `21[12, 1]` the list
//! is first 1 2, 1. The skeleton puts the second block lower, so the first is lifted by one: 2 3 1.

use super::digits::spelled_out;
use crate::notation::error::{counted, grouped};
use crate::notation::input::{Fit, Input, Notation, Reader};
use crate::notation::numbers::{Entry, exact, extent};
use crate::notation::reading::Outcome;
use crate::notation::tokens::number::Style;
use crate::notation::tokens::titles::label_mark;
use crate::notation::tokens::{Kind, Token, Tokens};
use crate::notation::{ErrorKind, Form, ReadError, Reading, quoted};
use crate::{MAX_LENGTH, Permutation};
use std::iter::Peekable;
use std::ops::Range;

pub const SUM: Notation = Notation { name: "a sum", forms: &[], reader: Reader::OfText(fit, read) };

/// Each level lifts its values once more, and takes a few frames of the stack.
const MAX_DEPTH: usize = 64;

fn fit(input: &Input) -> Fit {
    let text = input.text;
    let has_blocks = |end: usize| {
        text.as_bytes()[..end].windows(2).any(|pair| pair[0].is_ascii_digit() && pair[1] == b'[')
    };
    let is_sum = || match input.sheet() {
        Ok(sheet) => {
            sheet.has_uneven_depth() && has_blocks(text.len()) && spelled_out(sheet).is_none()
        }
        // A list has a lower limit on brackets.
        Err(ReadError { span: Some(span), kind: ErrorKind::Limit, .. }) if has_blocks(span.end) => {
            true
        }
        Err(_) => has_operator(text),
    };
    Fit::Surely.when(input.is_open() && is_sum())
}

fn has_operator(text: &str) -> bool {
    ["⊕", "⊖", "\\oplus", "\\ominus"].iter().any(|operator| text.contains(operator))
}

fn read(input: &Input) -> Outcome {
    let text = input.text;
    let label = label_mark(text, 0..text.len()).map(|mark| 0..mark.end).unwrap_or_default();
    let mut sum = Sum {
        text,
        tokens: Tokens::new(text, label.end..text.len(), Style::Plain).peekable(),
        values: Vec::new(),
    };
    sum.whole().inspect_err(|_| input.rivals.offer(Form::FirstLine))?;
    let noun = if has_operator(text) { "sum" } else { "inflation" };
    let description = format!("{noun}, {}", counted(sum.values.len(), "entry"));
    let mut reading = Reading::new("sum", Permutation::trusted(sum.values), description);
    if text[label.clone()].contains(char::is_numeric) {
        reading.note(&format!("after {}", quoted(&text[label])));
    }
    Ok(reading)
}

struct Sum<'a> {
    text: &'a str,
    tokens: Peekable<Tokens<'a>>,
    /// Each method appends one permutation, counted from 0.
    values: Vec<u32>,
}

impl Sum<'_> {
    fn whole(&mut self) -> Result<(), ReadError> {
        self.terms(0)?;
        self.take(Kind::FullStop);
        if self.peek().is_some() { Err(self.expected("⊕, ⊖ or the end")) } else { Ok(()) }
    }

    /// `term ⊕ term ⊕ …`, or the same with ⊖.
    fn terms(&mut self, depth: usize) -> Result<(), ReadError> {
        let mut sizes = vec![self.term(depth)?];
        let Some(operator @ (Kind::Sum | Kind::SkewSum)) = self.peek() else {
            return Ok(());
        };
        while self.take(operator).is_some() {
            sizes.push(self.term(depth)?);
        }
        if let Some(other) = self.take(Kind::Sum).or_else(|| self.take(Kind::SkewSum)) {
            let message = "⊕ and ⊖ are mixed here; use brackets to say which comes first";
            return Err(ReadError::at(other.span, message).of_kind(ErrorKind::Ambiguous));
        }
        let last = sizes.len() as u32 - 1;
        let heights: Vec<u32> =
            (0..=last).map(|at| if operator == Kind::Sum { at } else { last - at }).collect();
        self.lift(&Permutation::trusted(heights), &sizes);
        Ok(())
    }

    /// A permutation or a sum in brackets, with any blocks that inflate it. Returns its length.
    fn term(&mut self, depth: usize) -> Result<u32, ReadError> {
        let start = self.values.len();
        if let Some(Kind::Open(open)) = self.peek() {
            let bracket = self.open(open, depth)?;
            // A comma after the first number makes it a list, as in `[2, 1]`, and not a sum.
            match self.tokens.clone().nth(1).map(|token| token.kind) {
                Some(Kind::Comma) => self.entries(Some(Kind::Comma))?,
                _ => self.terms(depth + 1)?,
            }
            self.close(open, bracket)?;
        } else {
            self.entries(None)?;
        }
        if self.peek() == Some(Kind::Open(b'[')) {
            let skeleton = Permutation::trusted(self.values.split_off(start));
            self.blocks(&skeleton, depth)?;
        }
        Ok((self.values.len() - start) as u32)
    }

    fn blocks(&mut self, skeleton: &Permutation, depth: usize) -> Result<(), ReadError> {
        let bracket = self.open(b'[', depth)?;
        let mut sizes = Vec::new();
        while sizes.is_empty() || self.take(Kind::Comma).is_some() {
            let start = self.values.len();
            self.terms(depth + 1)?;
            sizes.push((self.values.len() - start) as u32);
        }
        self.close(b'[', bracket.clone())?;
        if sizes.len() != skeleton.len() {
            let (needed, found) = (counted(skeleton.len(), "block"), grouped(sizes.len()));
            return Err(ReadError::at(
                bracket,
                format!("this inflation needs {needed}, one for each entry, but has {found}"),
            ));
        }
        self.lift(skeleton, &sizes);
        Ok(())
    }

    /// A run of digits, or numbers with spaces or else `separator` between them.
    fn entries(&mut self, separator: Option<Kind>) -> Result<(), ReadError> {
        let mut entries = Vec::new();
        while let Some(kind @ Kind::Number(integer)) = self.peek() {
            if self.values.len() + entries.len() >= MAX_LENGTH {
                return Err(ReadError::too_long());
            }
            entries.extend(self.take(kind).map(|token| Entry::new(token.span, integer)));
            separator.and_then(|separator| self.take(separator));
        }
        let entries = match entries[..] {
            [] => return Err(self.expected("a permutation")),
            [word] => word.digits(self.text).unwrap_or(entries),
            _ => entries,
        };
        let Some((permutation, _)) = exact(&entries) else {
            return Err(ReadError::not_a_permutation(self.text, extent(&entries)));
        };
        if self.values.len() + permutation.len() > MAX_LENGTH {
            return Err(ReadError::too_long());
        }
        self.values.extend(permutation.values());
        Ok(())
    }

    /// Lifts each of the last blocks above all that `skeleton` puts lower.
    fn lift(&mut self, skeleton: &Permutation, sizes: &[u32]) {
        let mut lifts = vec![0; sizes.len()];
        let mut total = 0;
        for &block in skeleton.inverse().values() {
            lifts[block as usize] = total;
            total += sizes[block as usize];
        }
        let start = self.values.len() - total as usize;
        let mut values = self.values[start..].iter_mut();
        for (&size, lift) in sizes.iter().zip(lifts) {
            values.by_ref().take(size as usize).for_each(|value| *value += lift);
        }
    }

    fn peek(&mut self) -> Option<Kind> {
        self.tokens.peek().map(|token| token.kind)
    }

    fn take(&mut self, kind: Kind) -> Option<Token> {
        self.tokens.next_if(|token| token.kind == kind)
    }

    fn open(&mut self, open: u8, depth: usize) -> Result<Range<usize>, ReadError> {
        let span = self.take(Kind::Open(open)).map(|token| token.span).unwrap_or_default();
        if depth == MAX_DEPTH { Err(ReadError::too_deep(span, MAX_DEPTH)) } else { Ok(span) }
    }

    fn close(&mut self, open: u8, bracket: Range<usize>) -> Result<(), ReadError> {
        match self.take(Kind::Close(open)) {
            Some(_) => Ok(()),
            None if self.peek().is_none() => Err(ReadError::unclosed(bracket)),
            None => Err(self.expected("a closing bracket")),
        }
    }

    fn expected(&mut self, what: &str) -> ReadError {
        match self.tokens.next() {
            Some(Token { span, .. }) => ReadError::at(
                span.clone(),
                format!("expected {what}, not {}", quoted(&self.text[span])),
            ),
            None => {
                ReadError::new(format!("expected {what} at the end")).of_kind(ErrorKind::Incomplete)
            }
        }
    }
}
