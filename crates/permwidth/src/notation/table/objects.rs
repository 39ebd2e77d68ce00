//! Records as JSON and Python print them: `[{"x": 1, "y": 3}, {"x": 2, "y": 1}]`, or one a line.

use super::Table;
use super::records::{MAX_COLUMNS, Record};
use crate::notation::{Input, LeftOut, Outcome, ReadError, Slices, tokens};

impl<'a> Table<'a> {
    /// The keys of the first object are the header.
    pub(super) fn of_objects(input: Input<'a>) -> Option<Outcome<Self>> {
        let mut left_out = LeftOut::default();
        let text = tokens::body(input.text, &mut left_out).ok()?;
        let text = text.trim_matches(|c: char| c.is_whitespace() || "`;".contains(c));
        let listed = text.strip_prefix('[').map(|own| own.strip_suffix(']').unwrap_or(own));
        let body = listed.unwrap_or(text).trim_start();
        let mut rest = body;
        let header: Vec<_> = object(&mut rest)?.into_iter().map(|[key, _]| key).collect();
        (listed.is_some() || rest.starts_with(['\n', '\r'])).then_some(())?;
        // With numbers for keys, an object is a map from positions to values.
        let are_names = header.iter().all(|key| key.contains(char::is_alphabetic));
        let width = header.len();
        let table =
            Self { input, delimiter: '{', body, width, header, left_out, ..Self::default() };
        are_names.then_some(match listed {
            Some(_) if !text.ends_with(']') => Err(ReadError::unclosed(&text[..1])),
            _ => Ok(table),
        })
    }

    /// An object whose keys are not those of the header gives a record without fields.
    pub(super) fn next_object(&self, rest: &mut &'a str) -> Option<Record<'a>> {
        let start = Some(rest.trim_start()).filter(|start| !start.is_empty())?;
        *rest = start;
        let members = object(rest).filter(|members| members.len() == self.width);
        let value = |key| Some(members.as_ref()?.iter().find(|[own, _]| own == key)?[1]);
        let fields: Option<_> = self.header.iter().map(value).collect();
        let line = start.before(rest);
        *rest = rest.trim_start();
        rest.eat(',');
        Some(Record { line, fields: fields.unwrap_or_default(), mark: None })
    }
}

/// Takes an object off the text, and returns its keys and values. They must not be nested.
fn object<'a>(rest: &mut &'a str) -> Option<Vec<[&'a str; 2]>> {
    let mut members = Vec::new();
    while members.len() < MAX_COLUMNS && rest.eat(if members.is_empty() { '{' } else { ',' }) {
        let key = scalar(rest)?;
        members.push([key, rest.eat(':').then(|| scalar(rest))??]);
    }
    (!members.is_empty() && rest.eat('}')).then_some(members)
}

/// Takes off a string, a number or a bare word, with the blanks around it.
fn scalar<'a>(rest: &mut &'a str) -> Option<&'a str> {
    *rest = rest.trim_start();
    let Some(quote) = ['"', '\''].into_iter().find(|&quote| rest.eat(quote)) else {
        return Some(rest.take_while(|c| !",:{}[]".contains(c)).trim_end());
    };
    let is_closing = |&(at, _): &(usize, &str)| {
        rest[..at].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 0
    };
    let (string, after) = rest.split_at(rest.match_indices(quote).find(is_closing)?.0);
    *rest = after[1..].trim_start();
    Some(string)
}
