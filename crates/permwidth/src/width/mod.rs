//! The width of a permutation: exact where the budget allows, and proved bounds otherwise.

// From the top down:
//
// - `bounds` and `measures` drive a `narrowing`, which gives each `skeleton` of the text a
//   `tightener`. `completion` needs just one tightener.
// - A tightener starts from the upper bound of `columns`, and lets the `methods` take turns on what
//   is `known`.
// - A wide text gets `groups` and `crowding`, and a long one `peel` and `sweep`. A small family is
//   a `remainder`, whose `layout` gets `beam`, `search` and `thin`.
// - `shortening` makes the evidence easier to read, and `restating` fits it for a proof.
// - `examples` finds texts of a given width.

mod beam;
mod bounds;
mod close;
mod columns;
mod completion;
mod crowding;
mod evidence;
mod examples;
mod groups;
mod joins;
mod known;
mod layout;
mod measures;
mod methods;
mod narrowing;
mod peel;
mod remainder;
mod restating;
mod search;
mod shortening;
mod skeleton;
mod sweep;
mod thin;
mod tightener;

#[cfg(test)]
pub(crate) mod tests;

pub use bounds::{Bounds, bounds, tighten};
pub use close::{ClosePair, close_pairs, closest_pair};
pub use columns::bound as widest_possible;
pub use completion::{Completion, best_completion};
pub use evidence::Evidence;
pub use examples::{NoExample, example};
pub use measures::{Measures, measures};
pub(crate) use restating::{best_groups_among, shorten_searched_part};
