//! One simple skeleton of the substitution decomposition, and its place in the whole text.

use super::columns;
use super::joins::{self, Join};
use super::tightener::Tightener;
use crate::substitution::Block;
use crate::{Budget, Permutation};

/// A simple permutation of four or more points is not separable (Proposition 3.5).
pub const LEAST_SIMPLE_WIDTH: u32 = 2;
/// Units of work to make a skeleton ready for its first turn.
const SETUP_WORK: u64 = 2_000;
const SETUP_WORK_PER_POINT: u64 = 20;

/// The order in which skeletons deserve work, the most urgent last. The widest decide the upper
/// bound. Among equally wide ones, the longest is the likeliest to be truly that wide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Urgency {
    pub upper: u32,
    pub length: usize,
    /// Where its joins begin among those of the text.
    pub first_join: usize,
}

impl Urgency {
    /// The least of those whose upper bound exceeds `width`.
    pub fn wider_than(width: u32) -> Self {
        Self { upper: width + 1, length: 0, first_join: 0 }
    }
}

#[derive(Clone, Debug)]
pub struct Skeleton {
    /// Where each of its points is in the text.
    pub positions: Vec<u32>,
    /// Made for the first turn, since most of a million short skeletons never have one.
    tightener: Option<Box<Tightener>>,
}

impl Skeleton {
    /// The skeleton of a simple `block`. Adds its merges by columns to the `joins` of the text.
    pub fn merged_by_columns(block: Block, joins: &mut Vec<Join>) -> (Urgency, Self) {
        let skeleton = Self { positions: block.representatives(), tightener: None };
        let length = skeleton.positions.len();
        let urgency = Urgency { upper: columns::bound(length), length, first_join: joins.len() };
        let by_columns = columns::joins(block.skeleton().inverse().values());
        joins.extend(by_columns.into_iter().map(|join| skeleton.lift(join)));
        (urgency, skeleton)
    }

    /// The same join by positions in the text.
    pub fn lift(&self, join: Join) -> Join {
        join.map(|point| self.positions[point as usize])
    }

    pub fn tightener(&mut self, text: &Permutation, budget: &mut Budget) -> &mut Tightener {
        self.tightener.get_or_insert_with(|| {
            budget.overdraw(SETUP_WORK + SETUP_WORK_PER_POINT * self.positions.len() as u64);
            let pattern = text.pattern_at(&self.positions);
            let points = joins::no_merges(&pattern);
            let upper = columns::bound(pattern.len());
            Box::new(Tightener::new(pattern, points, LEAST_SIMPLE_WIDTH, upper))
        })
    }
}
