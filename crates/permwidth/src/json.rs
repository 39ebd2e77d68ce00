//! Reading JSON that anyone may have written: lists are bounded and messages short.

use crate::MAX_LENGTH;
use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Visitor};
use std::fmt;

/// A longer message quotes the input at length, so only the place is named.
const MAX_MESSAGE: usize = 100;

/// The names of the stored formats.
pub(crate) const SAVED_RUN: &str = "permwidth-run";
pub(crate) const PROOF: &str = "permwidth-proof";
pub(crate) const WIDTH_PROOF: &str = "permwidth-width-proof";

/// What every stored format begins with. It is read first, because a later version may give the
/// other fields other types.
#[derive(serde::Deserialize)]
pub(crate) struct Heading {
    pub format: String,
    pub version: u64,
}

/// A list that is refused as soon as it outgrows [`MAX_LENGTH`].
#[derive(serde::Serialize)]
pub(crate) struct Bounded<T>(pub Vec<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Bounded<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self(Vec::new()))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Bounded<T> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while let Some(item) = items.next_element()? {
            if self.0.len() == MAX_LENGTH {
                return Err(A::Error::custom("a list is past the limit on length"));
            }
            self.0.push(item);
        }
        Ok(self)
    }
}

/// Whether the text is meant to be of this stored format, even if it is damaged.
pub(crate) fn is_of_format(text: &str, format: &str) -> bool {
    is_object(text) && text.contains(&format!("\"{format}\""))
}

/// Whether the text begins like a JSON object. A list in braces, `{2, 1, 3}`, does not.
fn is_object(text: &str) -> bool {
    let inside = text.trim_start_matches('\u{feff}').trim_start().strip_prefix('{');
    inside.is_some_and(|inside| inside.trim_start().starts_with('"'))
}

pub(crate) fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, String> {
    serde_json::from_str(text.trim_start_matches('\u{feff}')).map_err(|error| {
        let message = error.to_string();
        if error.is_eof() {
            "the JSON ends too early, so it may be cut short".into()
        } else if message.len() > MAX_MESSAGE {
            format!("unexpected value at line {} column {}", error.line(), error.column())
        } else {
            message
        }
    })
}
