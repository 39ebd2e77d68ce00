//! Ways to find a decomposition.

mod greedy;
mod gridding;
mod monotone;

pub(crate) use greedy::Greedy;
pub use greedy::{greedy, greedy_from};
pub use gridding::{
    Action, Band, GriddingFrame, GriddingHistory, Observer, Outcome, gridding, paper,
};
pub use monotone::monotone;
