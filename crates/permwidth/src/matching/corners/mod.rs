//! Patterns made of two short blocks in opposite corners, in O(n log n) on any text.
//!
//! A text contains A ⊕ B when some point of the plane has A to its lower left and B to its upper
//! right. With blocks of up to three entries this covers every pattern of length 2 or 3, all but
//! 2413 and 3142 of length 4, and some of length 5 and 6.
//!
//! Each block is pushed as far into its corner as it will go, which gives a [staircase](mod@staircase) of
//! occurrences. If any two occurrences are apart, then two on the staircases are, and one walk
//! along both finds them.
//!
//! Take 2143 = 21 ⊕ 21 in 3 1 5 2 4. From the lower left, no 21 ends sooner or lower than 3 1. From
//! the upper right, none begins later or higher than 5 4. They are apart, so 3 1 5 4 is found.

mod minima;
mod staircase;

use super::Found;
use crate::{Permutation, Symmetry};
use staircase::{Occurrence, end, staircase, top};
use std::sync::OnceLock;

/// Every pattern of up to three entries.
const BLOCKS: [&[u32]; 9] = [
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

/// The work of one staircase for each point, by the length of its block. One entry takes a scan,
/// two a stack, and three a tree of minima.
const WORK_PER_POINT: [u64; 3] = [6, 12, 30];

/// Two blocks along a diagonal. Each is stored as it looks after the plot is mirrored to bring its
/// corner to the lower left.
#[derive(Clone, Copy, Debug)]
pub struct TwoBlocks {
    falling: bool,
    /// Indices into [`BLOCKS`], the left block first.
    indices: [usize; 2],
}

impl TwoBlocks {
    /// All of them, shortest first. Some make the same pattern.
    pub fn all() -> Vec<Self> {
        let pairs = (0..BLOCKS.len()).flat_map(|a| (0..BLOCKS.len()).map(move |b| [a, b]));
        let mut all: Vec<_> = pairs
            .flat_map(|indices| [false, true].map(|falling| Self { falling, indices }))
            .collect();
        all.sort_by_key(|blocks| blocks.len());
        all
    }

    pub fn len(self) -> usize {
        self.indices.iter().map(|&index| BLOCKS[index].len()).sum()
    }

    /// The mirrors that turn the corner of a block to the lower left.
    fn turn(self, block: usize) -> Symmetry {
        // The right block is mirrored left to right. The upper block is mirrored top to bottom, and
        // that is the right one if the diagonal rises.
        Symmetry { inverse: false, reverse: block == 1, complement: self.falling != (block == 1) }
    }
}

/// The staircases of one permutation, as far as they have been worked out. Every call must be
/// given that same permutation.
#[derive(Default)]
pub struct Corners {
    turned: [OnceLock<Permutation>; 4],
    staircases: [[OnceLock<Vec<Occurrence>>; BLOCKS.len()]; 4],
}

impl Corners {
    /// The work that `find` has yet to do for `blocks`.
    pub fn cost(&self, text: &Permutation, blocks: TwoBlocks) -> u64 {
        let missing = (0..2).filter(|&block| self.cell(blocks, block).get().is_none());
        let length = |block: usize| BLOCKS[blocks.indices[block]].len();
        missing.map(|block| WORK_PER_POINT[length(block) - 1] * text.len() as u64).sum()
    }

    /// An occurrence of the two blocks. O(n) once their staircases are known.
    pub fn find(&self, text: &Permutation, blocks: TwoBlocks) -> Found {
        let [(left_view, left_steps), (right_view, right_steps)] = [0, 1].map(|block| {
            let turn = blocks.turn(block);
            let turned = self.turned[corner(turn)].get_or_init(|| turn.apply(text));
            let build = || staircase(BLOCKS[blocks.indices[block]], turned);
            (turned, self.cell(blocks, block).get_or_init(build))
        });
        // Each block's extent is measured from its own corner. So two blocks are apart on an axis
        // if their extents add up to less than `last`.
        let last = text.len() as u32 - 1;
        // How many steps of the right staircase lie wholly to the right of the current left step.
        // Each left step ends further right than the one before, so this number only falls.
        let mut beside = right_steps.len();
        for left in left_steps {
            let overlaps = |right: &&Occurrence| end(left) + end(right) >= last;
            beside -= right_steps[..beside].iter().rev().take_while(overlaps).count();
            // The last of those has the least height. If it overlaps the left step in height, they
            // all do.
            let right = right_steps[..beside].last()?;
            if top(left_view.values(), left) + top(right_view.values(), right) < last {
                let mut positions = blocks.turn(0).pull_back(left_view, left);
                positions.extend(blocks.turn(1).pull_back(right_view, right));
                // A short block repeats its last position.
                positions.dedup();
                return Some(positions);
            }
        }
        None
    }

    fn cell(&self, blocks: TwoBlocks, block: usize) -> &OnceLock<Vec<Occurrence>> {
        &self.staircases[corner(blocks.turn(block))][blocks.indices[block]]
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
        let [first, second] = blocks.indices.map(|index| BLOCKS[index]);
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

    #[test]
    fn finds_two_descents_in_opposite_corners() {
        let blocks = TwoBlocks { falling: false, indices: [2, 2] };
        assert_eq!(pattern(blocks), perm("2143"));
        assert_eq!(Corners::default().find(&perm("31524"), blocks), Some(vec![0, 1, 2, 4]));
    }
}
