//! Ranges among the entries: `1..4`, `[1, 3 .. 9]`, `4:1` and `1:2:9`.

use super::Parser;
use crate::MAX_LENGTH;
use crate::notation::numbers::Entry;
use crate::notation::separators::BRACKET;
use crate::notation::tokens::{Kind, Token, Tokens};
use crate::notation::{ErrorKind, ReadError};

/// Reads the rest of a range, whose first entry the parser already has.
pub fn read(parser: &mut Parser, mark: Token, tokens: &mut Tokens) -> Result<(), ReadError> {
    let entries = &parser.sheet.entries;
    let start = entries[entries.len() - 1];
    let mut bound = next_number(parser, &mark, tokens)?;
    let first = whole(parser, &start)?;
    if mark.kind == Kind::Colon && start.depth == 0 && entries.len() > 1 {
        let message = "this could be a range, a pair or a time; put ranges in brackets";
        return Err(ReadError::at(start.span().start..bound.span().end, message)
            .of_kind(ErrorKind::Ambiguous));
    }
    let mut step = if whole(parser, &bound)? < first { -1 } else { 1 };
    if mark.kind == Kind::Through {
        // In `[1, 3 .. 9]` the first two entries give the step. Otherwise dots only count up.
        step = match entries[..] {
            [before, _] if before.depth > 0 && !start.is_after(BRACKET) => {
                first - whole(parser, &before)?
            }
            _ => 1,
        };
    } else if let Some(colon) = tokens.next_if(Kind::Colon) {
        // In `1:2:9` the number in the middle is the step.
        step = whole(parser, &bound)?;
        bound = next_number(parser, &colon, tokens)?;
    }
    let span = start.span().start..bound.span().end;
    let distance = whole(parser, &bound)? - first;
    let leads_there = distance.signum() != -step.signum() && tokens.peek() != Some(mark.kind);
    let Some(count) = distance.checked_div(step).filter(|_| leads_there) else {
        return Err(ReadError::at(span, "this range does not lead from its start to its end"));
    };
    if entries.len() + count as usize > MAX_LENGTH {
        return Err(ReadError { span: Some(span), ..ReadError::too_long() });
    }
    // The mark goes into the span, so that no notation takes these entries for digits.
    let place = mark.span.start..span.end;
    (1..=count).try_for_each(|index| parser.push(place.clone(), Some(first + index * step)))
}

fn next_number(parser: &Parser, mark: &Token, tokens: &mut Tokens) -> Result<Entry, ReadError> {
    match tokens.next() {
        Some(Token { kind: Kind::Number(integer), span }) => Ok(Entry::new(span, integer)),
        _ => Err(parser.stray(mark)),
    }
}

fn whole(parser: &Parser, bound: &Entry) -> Result<i32, ReadError> {
    bound.integer().ok_or_else(|| {
        if bound.decimal(parser.sheet.text, parser.sheet.style).is_huge() {
            ReadError { span: Some(bound.span()), ..ReadError::too_long() }
        } else {
            ReadError::at(bound.span(), "a range needs whole numbers")
        }
    })
}
