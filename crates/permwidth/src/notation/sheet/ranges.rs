//! Ranges among the entries: `1..4`, `[1, 3 .. 9]`, `4:1` and `1:2:9`.

use super::parser::Parser;
use crate::MAX_LENGTH;
use crate::notation::ErrorKind::{Ambiguous, Malformed};
use crate::notation::{Entry, Kind, Outcome, ReadError, Slices, Token, Tokens, entry::BRACKET};

impl Parser<'_> {
    /// Reads the rest of a range, whose first entry is the last so far.
    pub fn range(&mut self, mark: Token, tokens: &mut Tokens) -> Outcome<()> {
        let (text, entries) = (self.sheet.text, &self.sheet.entries);
        let next_number = |tokens: &mut Tokens| match tokens.next() {
            Some(Token { kind: Kind::Number(value), text: written }) => {
                Ok(Entry::new(text, written, value))
            }
            _ => Err(self.stray(mark)),
        };
        let whole = |bound: Entry| match bound.integer() {
            Some(value) => Ok(value),
            None if bound.decimal(text, self.sheet.style).is_huge() => {
                Err(ReadError::too_long().at(bound.written(text)))
            }
            None => Err(Malformed.at(bound.written(text), "a range needs whole numbers")),
        };
        let (start, mut end) = (entries[entries.len() - 1], next_number(tokens)?);
        let first = whole(start)?;
        if mark.kind == Kind::Colon && start.depth == 0 && entries.len() > 1 {
            let message = "this could be a range, a pair or a time; put ranges in brackets";
            return Err(Ambiguous.at(self.sheet.extent(&[start, end]), message));
        }
        let step = match (mark.kind, &entries[..]) {
            // In `[1, 3 .. 9]` the first two entries give the step. Otherwise dots only count up.
            (Kind::Through, &[before, _]) if before.depth > 0 && !start.is_after(BRACKET) => {
                first - whole(before)?
            }
            (Kind::Through, _) => 1,
            // In `1:2:9` the number in the middle is the step.
            _ if tokens.eat(Kind::Colon).is_some() => {
                whole(std::mem::replace(&mut end, next_number(tokens)?))?
            }
            _ if whole(end)? < first => -1,
            _ => 1,
        };
        let (range, distance) = (self.sheet.extent(&[start, end]), whole(end)? - first);
        let leads_there = distance.signum() != -step.signum() && tokens.peek() != Some(mark.kind);
        let Some(count) = distance.checked_div(step).filter(|_| leads_there) else {
            return Err(Malformed.at(range, "this range does not lead from its start to its end"));
        };
        if entries.len() + count as usize > MAX_LENGTH {
            return Err(ReadError::too_long().at(range));
        }
        // The mark goes into the place, so that no notation takes these entries for digits.
        let place = text.through(mark.text, range);
        (1..=count).try_for_each(|index| self.push(place, Some(first + index * step)))
    }
}
