//! Patterns made of two short blocks in opposite corners, in O(n log n) on any text.
//!
//! A text contains A ⊕ B when some point of the plane has A to its lower left and B to its upper
//! right. With blocks of up to three entries this covers every pattern of length 2 or 3, all but
//! 2413 and 3142 of length 4, and some of length 5 and 6.

mod minima;
mod staircase;

use super::Found;
use crate::{Permutation, Symmetry};
use staircase::{Occurrence, staircase, top};
use std::sync::OnceLock;

const SHAPES: [&[u32]; 9] = [
    &[0],
    &[0, 1],
    &[1, 0],
    &[0, 1, 2],
    &[1, 0, 2],
    &[0, 2, 1],
    &[1, 2, 0],
    &[2, 0, 1],
    &[2, 1, 0],
];

/// Two blocks along a diagonal. Each shape is as seen with its corner turned to the lower left.
#[derive(Clone, Copy, Debug)]
pub struct TwoBlocks {
    falling: bool,
    shapes: [usize; 2],
}

impl TwoBlocks {
    /// All of them, shortest first. Some make the same pattern.
    pub fn all() -> Vec<Self> {
        let pairs = (0..SHAPES.len()).flat_map(|a| (0..SHAPES.len()).map(move |b| [a, b]));
        let mut all: Vec<_> = pairs
            .flat_map(|shapes| [false, true].map(|falling| Self { falling, shapes }))
            .collect();
        all.sort_by_key(|blocks| blocks.len());
        all
    }

    pub fn len(self) -> usize {
        self.shapes.iter().map(|&shape| SHAPES[shape].len()).sum()
    }

    /// The mirrors that turn the corner of a block to the lower left.
    fn turn(self, block: usize) -> Symmetry {
        Symmetry { inverse: false, reverse: block == 1, complement: self.falling != (block == 1) }
    }
}

/// The staircases of one permutation, as far as they have been worked out. Every call must be
/// given that same permutation.
#[derive(Default)]
pub struct Corners {
    turned: [OnceLock<Permutation>; 4],
    staircases: [[OnceLock<Vec<Occurrence>>; SHAPES.len()]; 4],
}

impl Corners {
    /// The work that `find` has yet to do for `blocks`.
    pub fn cost(&self, text: &Permutation, blocks: TwoBlocks) -> u64 {
        let missing = (0..2).filter(|&block| self.cell(blocks, block).get().is_none());
        missing
            .map(|block| [6, 12, 30][SHAPES[blocks.shapes[block]].len() - 1] * text.len() as u64)
            .sum()
    }

    pub fn find(&self, text: &Permutation, blocks: TwoBlocks) -> Found {
        let [first, second] = [0, 1].map(|block| {
            let turn = blocks.turn(block);
            let turned = self.turned[corner(turn)].get_or_init(|| turn.apply(text));
            (
                turned,
                self.cell(blocks, block)
                    .get_or_init(|| staircase(SHAPES[blocks.shapes[block]], turned)),
            )
        });
        // Measured from opposite corners, two blocks are apart if their extents add up to less.
        let last = text.len() as u32 - 1;
        let mut beside = second.1.len();
        for a in first.1 {
            beside -= second.1[..beside].iter().rev().take_while(|b| a[2] + b[2] >= last).count();
            let b = second.1[..beside].last()?;
            if top(first.0.values(), a) + top(second.0.values(), b) < last {
                let mut positions =
                    [blocks.turn(0).pull_back(first.0, a), blocks.turn(1).pull_back(second.0, b)]
                        .concat();
                positions.dedup();
                return Some(positions);
            }
        }
        None
    }

    fn cell(&self, blocks: TwoBlocks, block: usize) -> &OnceLock<Vec<Occurrence>> {
        &self.staircases[corner(blocks.turn(block))][blocks.shapes[block]]
    }
}

fn corner(turn: Symmetry) -> usize {
    2 * usize::from(turn.reverse) + usize::from(turn.complement)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;

    fn pattern(blocks: TwoBlocks) -> Permutation {
        let last = blocks.len() as u32 - 1;
        let [first, second] = blocks.shapes.map(|shape| SHAPES[shape]);
        let rising = first.iter().copied().chain(second.iter().rev().map(|value| last - value));
        Permutation::trusted(
            rising.map(|value| if blocks.falling { last - value } else { value }).collect(),
        )
    }

    #[test]
    fn agrees_with_brute_force() {
        let rng = &mut seeded(12);
        for text in (0..300).map(|i| random_permutation(1 + i % 16, rng)) {
            let corners = Corners::default();
            for blocks in TwoBlocks::all() {
                let all = naive_occurrences(&pattern(blocks), &text);
                assert!(
                    corners
                        .find(&text, blocks)
                        .map_or(all.is_empty(), |found| all.contains(&found))
                );
            }
        }
    }

    #[test]
    fn covers_the_separable_patterns_up_to_length_four() {
        let lengths =
            TwoBlocks::all().into_iter().map(pattern).unique().counts_by(|pattern| pattern.len());
        assert_eq!([lengths[&2], lengths[&3], lengths[&4]], [2, 6, 22]);
    }
}
