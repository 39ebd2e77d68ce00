//! The evidence behind the page's "Show why", chosen to be short and easy to see.
//!
//! Positions, values and entries are 0-based. An *entry* is a position in the pattern.

mod argument;
mod avoidance;
mod blocked;
mod boxes;
mod moves;
mod parts;
mod points;
mod replay;
mod script;
mod shading;
mod spread;

#[cfg(test)]
mod tests;

pub use argument::Argument;
pub use avoidance::{Avoidance, Spoiled, avoidance};
pub use blocked::Blocked;
pub use boxes::{TriedBox, tried_box, tried_boxes};
pub use moves::{Assumption, Cause, Move, Play};
pub use parts::NearMiss;
pub use points::Points;
pub use shading::{LONGEST_SHADED, creating_sites};
pub use spread::spread;

use permwidth::Budget;
use serde::Serialize;

/// The places for a new point that have from `left` to `right` points to their left, and from
/// `bottom` to `top` below them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
#[allow(missing_docs)]
pub struct Sites {
    pub left: u32,
    pub right: u32,
    pub bottom: u32,
    pub top: u32,
}

/// Leaves out ever shorter stretches of `items`, wherever the rest is still enough.
fn shorten<T: Clone>(
    items: &mut Vec<T>,
    budget: &mut Budget,
    mut is_enough: impl FnMut(&[T], &mut Budget) -> bool,
) {
    for stretch in (0..=items.len().max(1).ilog2()).rev().map(|power| 1 << power) {
        let mut end = items.len();
        while end >= stretch && !budget.is_exhausted() {
            let rest = [&items[..end - stretch], &items[end..]].concat();
            if is_enough(&rest, budget) {
                *items = rest;
            }
            end -= stretch;
        }
    }
}
