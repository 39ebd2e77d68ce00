//! The commands: each is its arguments and a `run` that hands them to the library.

pub mod analyse;
pub mod construct;
pub mod counting;
pub mod decompose;
pub mod hardness;
mod links;
pub mod listing;
pub mod matching;
pub mod verify;

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use permwidth::MAX_LENGTH;

/// Takes the name of one of `all`, and lists the names in the help.
fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let named =
        move |given: String| all.iter().copied().find(|&one| name(one) == given).ok_or("unknown");
    PossibleValuesParser::new(all.iter().map(|&one| name(one))).try_map(named)
}

/// Takes a length or a position: a number from 1 to the limit on length.
fn positive() -> RangedU64ValueParser<usize> {
    (1..=MAX_LENGTH as u64).into()
}
