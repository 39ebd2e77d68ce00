//! Merge sequences and what can be read off them (Section 3).

mod countdown;
mod family_widths;
mod projection;
mod restrict;
mod sequence;
mod tree;
mod visibility;

pub(crate) use countdown::Countdown;
pub use family_widths::family_widths;
pub(crate) use projection::Projection;
pub use sequence::{Decomposition, Label, Merge, MergeError, MergeSequence};
pub use tree::MergeTree;
pub use visibility::VisibilityGraph;
