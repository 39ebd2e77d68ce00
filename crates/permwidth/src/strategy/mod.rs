//! Ways to find a decomposition.

mod gridding;

pub use gridding::{
    Action, Band, GriddingFrame, GriddingHistory, Observer, Outcome, gridding, paper,
};
mod greedy;
mod monotone;

pub(crate) use greedy::Greedy;
pub use greedy::{greedy, greedy_from};
pub use monotone::monotone;
