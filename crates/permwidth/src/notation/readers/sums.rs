//! Sums and inflations: `21 ⊕ 132`, `12 \ominus 21`, `2413[1, 132, 321, 12]`.
//!
//! All three put blocks side by side and differ in how high each block is lifted. So the values of
//! the blocks are written into one list as they are read, and lifted there. For `21[12, 1]` the list
//! is first 1 2, 1. The skeleton puts the second block lower, so the first is lifted by one: 2 3 1.

use super::digits::spelled_out;
use crate::notation::ErrorKind::{Ambiguous, Limit, Malformed};
use crate::notation::{Entry, Form, Input, Kind, LeftOut, Outcome, ReadError, Reading, Sheet};
use crate::notation::{Slices, Tokens, counted, exact, grouped, tokens::body};
use crate::{MAX_LENGTH, Permutation};

/// Each level lifts its values once more, and takes a few frames of the stack.
const MAX_DEPTH: usize = 64;

/// `None` if the text, seen as this `sheet`, shows no sign of being a sum.
pub fn read(input @ Input { text, .. }: Input, sheet: &Outcome<Sheet>) -> Option<Outcome> {
    let has_operator = || ["⊕", "⊖", "\\oplus", "\\ominus"].iter().any(|sign| text.contains(sign));
    let has_blocks = |end: usize| {
        text.as_bytes()[..end].windows(2).any(|pair| pair[0].is_ascii_digit() && pair[1] == b'[')
    };
    let is_sum = match sheet.as_ref().map_err(|error| error.clone().placed_in(text)) {
        _ if !input.is_open() => false,
        Ok(own) => own.has_uneven_depth() && has_blocks(text.len()) && spelled_out(own).is_none(),
        // A list may not be nested as deeply as an inflation.
        Err(ReadError { span: Some(span), kind: Limit, .. }) if has_blocks(span.end) => true,
        Err(_) => has_operator(),
    };
    let outcome = is_sum.then(|| whole(text, if has_operator() { "sum" } else { "inflation" }))?;
    Some(outcome.inspect_err(|_| input.offer(Form::FirstLine)))
}

fn whole(text: &str, noun: &str) -> Outcome {
    let mut left_out = LeftOut::default();
    let mut sum = Sum { text, tokens: Tokens::plain(body(text, &mut left_out)?), values: vec![] };
    let description = format!("{noun}, {}", counted(sum.terms(0)? as usize, "entry"));
    if sum.tokens.peek().is_some() {
        return sum.tokens.expected("⊕, ⊖ or the end");
    }
    let mut reading = Reading::new("sum", Permutation::trusted(sum.values), description);
    left_out.state(&mut reading);
    Ok(reading)
}

/// Each rule of the grammar appends one permutation to `values`, counted from 0.
struct Sum<'a> {
    text: &'a str,
    tokens: Tokens<'a>,
    values: Vec<u32>,
}

impl Sum<'_> {
    /// `term ⊕ term ⊕ …`, or the same with ⊖. Returns its length.
    fn terms(&mut self, depth: usize) -> Outcome<u32> {
        let mut sizes = vec![self.term(depth)?];
        let Some(operator @ (Kind::Sum | Kind::SkewSum)) = self.tokens.peek() else {
            return Ok(sizes[0]);
        };
        while self.tokens.eat(operator).is_some() {
            sizes.push(self.term(depth)?);
        }
        if let Some(other) = self.tokens.eat(Kind::Sum).or_else(|| self.tokens.eat(Kind::SkewSum)) {
            let message = "⊕ and ⊖ are mixed here; use brackets to say which comes first";
            return Err(Ambiguous.at(other, message));
        }
        let last = sizes.len() as u32 - 1;
        let heights = (0..=last).map(|at| if operator == Kind::Sum { at } else { last - at });
        Ok(self.lift(&Permutation::trusted(heights.collect()), &sizes))
    }

    /// A permutation or a sum in brackets, with any blocks that inflate it. Returns its length.
    fn term(&mut self, depth: usize) -> Outcome<u32> {
        let start = self.values.len();
        let length = match self.tokens.peek() {
            // A comma after the first number makes it a list, as in `[2, 1]`, and not a sum.
            Some(Kind::Open(open)) => self.bracketed(open, depth, |sum| {
                let is_list = sum.tokens.clone().nth(1).is_some_and(|own| own.kind == Kind::Comma);
                if is_list { sum.entries(true) } else { sum.terms(depth + 1) }
            })?,
            _ => self.entries(false)?,
        };
        let Some(bracket) = self.tokens.clone().eat(Kind::Open(b'[')) else { return Ok(length) };
        let skeleton = Permutation::trusted(self.values.split_off(start));
        let sizes = self.bracketed(b'[', depth, |sum| {
            let mut sizes = vec![sum.terms(depth + 1)?];
            while sum.tokens.eat(Kind::Comma).is_some() {
                sizes.push(sum.terms(depth + 1)?);
            }
            Ok(sizes)
        })?;
        if sizes.len() != skeleton.len() {
            let (needed, found) = (counted(skeleton.len(), "block"), grouped(sizes.len()));
            let message =
                format!("this inflation needs {needed}, one for each entry, but has {found}");
            return Err(Malformed.at(bracket, message));
        }
        Ok(self.lift(&skeleton, &sizes))
    }

    fn bracketed<T>(
        &mut self,
        open: u8,
        depth: usize,
        inside: impl Fn(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        let bracket = self.tokens.eat(Kind::Open(open)).unwrap_or_default();
        if depth == MAX_DEPTH {
            return Err(ReadError::too_deep(bracket, MAX_DEPTH));
        }
        let found = inside(self)?;
        match self.tokens.eat(Kind::Close(open)) {
            Some(_) => Ok(found),
            None if self.tokens.peek().is_none() => Err(ReadError::unclosed(bracket)),
            None => self.tokens.expected("a closing bracket"),
        }
    }

    /// A run of digits, or numbers with spaces or commas between them. Returns their count.
    fn entries(&mut self, has_commas: bool) -> Outcome<u32> {
        let (text, room, mut entries) = (self.text, MAX_LENGTH - self.values.len(), Vec::new());
        while let Some(kind @ Kind::Number(integer)) = self.tokens.peek()
            && entries.len() <= room
        {
            entries.extend(self.tokens.eat(kind).map(|own| Entry::new(text, own, integer)));
            has_commas.then(|| self.tokens.eat(Kind::Comma));
        }
        let (first, last) = match entries[..] {
            [] => return self.tokens.expected("a permutation"),
            [first, .., last] => (first, last),
            [word] => {
                entries = word.digits(text).unwrap_or(entries);
                (word, word)
            }
        };
        if entries.len() > room {
            return Err(ReadError::too_long());
        }
        let written = text.through(first.written(text), last.written(text));
        let (own, _) = exact(&entries).ok_or_else(|| ReadError::not_a_permutation(written))?;
        self.values.extend(own.values());
        Ok(own.len() as u32)
    }

    /// Lifts each of the last blocks above all that `skeleton` puts lower. Returns their length.
    fn lift(&mut self, skeleton: &Permutation, sizes: &[u32]) -> u32 {
        let (mut lifts, mut total) = (vec![0; sizes.len()], 0);
        for &block in skeleton.inverse().values() {
            lifts[block as usize] = total;
            total += sizes[block as usize];
        }
        let start = self.values.len() - total as usize;
        let mut values = self.values[start..].iter_mut();
        for (&size, lift) in sizes.iter().zip(lifts) {
            values.by_ref().take(size as usize).for_each(|value| *value += lift);
        }
        total
    }
}
