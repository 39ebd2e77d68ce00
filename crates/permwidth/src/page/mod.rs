//! The mathematics that only the browser page asks for. It may change in any release.

mod automatic;
mod edit;
pub mod exercise;
mod family;
mod lookahead;
mod lower_bound;
pub mod proofs;
mod sketch;
mod structure;
mod trigraph;

pub use automatic::{Automatic, automatic};
pub use edit::{Change, ChangeError, Edited};
pub use family::{Family, Member, MergeHistory, Trial, Viewed};
pub use lookahead::{
    Judgement, Reach, WidthRange, judge, last_chance, look_ahead, narrowest_finish,
};
pub use lower_bound::{LowerBound, view_of_proof};
pub use sketch::Stroke;
pub use structure::{MeasureRanges, formula, longest_simple_skeleton, widest_possible};
pub use trigraph::Trigraph;
