//! Ways to find a decomposition.

mod greedy;
mod gridding;
mod monotone;

pub(crate) use greedy::Greedy;
pub use greedy::{greedy, greedy_from};
#[cfg_attr(not(feature = "show-plumbing"), doc(hidden))]
pub use gridding::{Action, Band, GriddingFrame, GriddingHistory};
pub use gridding::{Observer, Outcome, gridding, paper};
pub use monotone::monotone;
