//! What the pictures of the paper's proofs show, for instances of the size of a lecture.
//!
//! Each file follows one argument, and gives the things that its steps speak of. They are worked
//! out from the definitions, in whatever time that takes.

// A field whose name says what it holds has no comment.
#![allow(missing_docs)]

mod grid_width;
mod inflation;
mod invariants;
mod matrix;
mod median;
mod pins;
mod subproblems;
#[cfg(test)]
mod tests;
mod twin_width;
mod unfolded;

pub use grid_width::{Crossing, crossing, grid_permutation, knight_points};
pub use inflation::inflation;
pub use invariants::{Checked, Invariants, Lines, invariants};
pub use matrix::{Alike, Block, Matrix, MatrixFacts, MatrixKind, Round, ScaledGrid};
pub use median::{Medians, medians};
pub use pins::{Neighbours, Pins, longest_runs, pins};
pub use subproblems::{Clash, Component, Holding, LaidOpen, Places, Program, Way};
pub use twin_width::{RedEdge, TwinWidth, twin_width};
pub use unfolded::{Ends, Unfolded, Viewer, ends};
