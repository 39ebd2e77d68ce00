//! The width of a permutation: exact where the budget allows, and proved bounds otherwise.

// `bounds` and `measures` drive a `narrowing`, which has a `gap` for each `skeleton`; `completion` has
// one gap. A gap opens at the bound of `columns`, and its `methods` take turns. A small family
// (`position`, `layout`) gets `beam`, `search` and `thin`; a long one (`lanes`) gets `sweep` and `peel`.

mod beam;
mod bounds;
mod close;
mod columns;
mod completion;
mod evidence;
mod gap;
mod joins;
mod lanes;
mod layout;
mod measures;
mod methods;
mod narrowing;
mod peel;
mod position;
mod search;
mod skeleton;
mod sweep;
mod thin;

#[cfg(test)]
mod tests;

pub use bounds::{Bounds, bounds, tighten};
pub use close::{ClosePair, close_pairs, closest_pair};
pub(crate) use columns::bound as widest_possible;
pub use completion::{Completion, best_completion};
pub use evidence::Evidence;
pub use measures::{Measures, measures};
