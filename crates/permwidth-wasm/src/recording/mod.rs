//! One run, kept in O(n) memory, of which any frame can be had without a replay.

// `record` holds the run that `plan` asks for. Each other file adds a query to it, or a part of one.
mod beats;
mod explain;
mod frame;
mod graph;
mod gridding;
mod picture;
mod plan;
mod proofs;
mod raster;
mod record;
mod restriction;
mod summary;
mod tree;
mod trial;
mod trigraph;

pub use beats::BeatKind;
pub use frame::{Frame, MergeFacts, Widest};
pub use graph::GraphView;
pub use gridding::{GriddingAxis, GriddingFrame, Join, MergeCell};
pub use picture::Picture;
pub use plan::Plan;
pub use raster::Raster;
pub use record::Recording;
pub use summary::RunSummary;
pub use tree::{TreeNode, TreeView};
pub use trial::Trial;
