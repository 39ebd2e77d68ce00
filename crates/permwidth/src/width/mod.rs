//! The width of a permutation: exact where the budget allows, and proved bounds otherwise.

// From the top down:
//
// - `bounds` and `measures` drive a `narrowing`, which gives each `skeleton` of the text a
//   `tightener`. `completion` needs just one tightener.
// - A tightener starts from the upper bound of `columns`, and lets the `methods` take turns on what
//   is `known`.
// - A long family gets `peel` and `sweep`. A small one is a `remainder`, whose `layout` gets
//   `beam`, `search` and `thin`.

mod beam;
mod bounds;
mod close;
mod columns;
mod completion;
mod evidence;
mod joins;
mod known;
mod layout;
mod measures;
mod methods;
mod narrowing;
mod peel;
mod remainder;
mod search;
mod skeleton;
mod sweep;
mod thin;
mod tightener;

#[cfg(test)]
mod tests;

pub use bounds::{Bounds, bounds, tighten};
pub use close::{ClosePair, close_pairs, closest_pair};
pub(crate) use columns::bound as widest_possible;
pub use completion::{Completion, best_completion};
pub use evidence::Evidence;
pub use measures::{Measures, measures};
