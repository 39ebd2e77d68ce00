//! What elimination reports as it runs.

use crate::Axis;

/// One side of a split: a bound on the position or the value of the point that plays an entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// The entry of the pattern.
    pub entry: u32,
    /// Whether its point's position or its value is bounded.
    pub axis: Axis,
    /// The first coordinate of the upper side.
    pub limit: u32,
    /// Whether the coordinate is at least `limit`. Otherwise it is below.
    pub is_lower: bool,
}

impl Bound {
    /// The point that plays `entry` has a coordinate of at least `limit` on `axis`.
    pub fn at_least(entry: u32, axis: Axis, limit: u32) -> Self {
        Self { entry, axis, limit, is_lower: true }
    }

    /// The point that plays `entry` has a coordinate below `limit` on `axis`.
    pub fn below(entry: u32, axis: Axis, limit: u32) -> Self {
        Self { entry, axis, limit, is_lower: false }
    }

    /// The other side of the same split.
    pub fn opposite(self) -> Self {
        Self { is_lower: !self.is_lower, ..self }
    }
}

/// Why candidates were struck out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// They lie on the other side of a split.
    Case,
    /// This other entry has no candidate far enough from them in the right direction.
    Entry(u32),
    /// They would leave a point in a shaded cell.
    Shading,
}

/// Is told each step of elimination. `()` ignores them all and costs nothing.
///
/// At first entry i has the candidates that leave room for the others, at positions i to
/// n − ℓ + i. The splits form a binary tree, which is walked depth first.
#[allow(unused_variables)]
pub trait Observer {
    /// `entry` has lost the candidates at these positions.
    fn struck(&mut self, entry: u32, cause: Cause, positions: impl Iterator<Item = u32>) {}

    /// The current case was split, and this side of it is tried first.
    fn split(&mut self, first: Bound) {}

    /// The current case is closed, because `entry` has no candidate left.
    fn closed(&mut self, entry: u32) {}

    /// The candidates are back as they were at the split that has `depth` others above it. Its
    /// first side is closed, and now its second is tried.
    fn turned(&mut self, depth: usize, second: Bound) {}

    /// The candidates are back as they were at the split that has `depth` others above it. That
    /// split is given up with all below it, and another will be chosen.
    fn restarted(&mut self, depth: usize) {}
}

impl Observer for () {}
