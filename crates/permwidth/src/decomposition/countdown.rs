//! A shrinking set of integers that counts its members below a bound.

/// Children of a node in the two lower levels, whose counts fit 16 bits.
const FAN_OUT: usize = 32;
const WORD: usize = 64;
pub(super) const BLOCK: usize = WORD * FAN_OUT;
const PAGE: usize = BLOCK * FAN_OUT;

/// Zeros, then ones. A slice of it has a one for each child after a given child, so a whole node is
/// updated by one vector subtraction.
const STEP: [u16; 2 * FAN_OUT] = {
    let mut step = [0; 2 * FAN_OUT];
    let mut index = FAN_OUT;
    while index < 2 * FAN_OUT {
        step[index] = 1;
        index += 1;
    }
    step
};

/// For each child of a node, the members under its earlier siblings.
type Node = [u16; FAN_OUT];

fn full_node(members_of_a_child: usize) -> Node {
    std::array::from_fn(|child| (child * members_of_a_child) as u16)
}

#[inline(always)]
fn count_down_after(node: &mut Node, child: usize, amount: u16) {
    // This window has a one for each sibling after `child`, and a zero for the rest.
    let after = &STEP[FAN_OUT - 1 - child..][..FAN_OUT];
    *node = std::array::from_fn(|sibling| node[sibling] - after[sibling] * amount);
}

/// The members among `BLOCK` consecutive integers. Its methods take their arguments modulo `BLOCK`.
#[derive(Clone)]
pub(super) struct Block {
    words: [u64; FAN_OUT],
    before_word: Node,
}

impl Block {
    pub fn full() -> Self {
        Self { words: [u64::MAX; FAN_OUT], before_word: full_node(WORD) }
    }

    #[inline]
    pub fn remove(&mut self, member: u32) {
        let word = member as usize / WORD % FAN_OUT;
        self.words[word] &= !(1 << (member as usize % WORD));
        count_down_after(&mut self.before_word, word, 1);
    }

    #[inline]
    pub fn below(&self, bound: u32) -> u32 {
        let word = bound as usize / WORD % FAN_OUT;
        let lower_bits = (1 << (bound as usize % WORD)) - 1;
        (self.words[word] & lower_bits).count_ones() + u32::from(self.before_word[word])
    }
}

/// For each block, the members in the blocks before it.
#[derive(Clone)]
pub(super) struct BlockSums {
    pages: Vec<Node>,
    before_page: Vec<u32>,
}

impl BlockSums {
    /// For full blocks that hold `0..=n`.
    pub fn full(n: usize) -> Self {
        Self {
            pages: vec![full_node(BLOCK); n / PAGE + 1],
            before_page: (0..=n / PAGE).map(|page| (page * PAGE) as u32).collect(),
        }
    }

    #[inline]
    pub fn remove(&mut self, block: usize, members: u16) {
        count_down_after(&mut self.pages[block / FAN_OUT], block % FAN_OUT, members);
        // There are at most 77 pages, and a loop over all of them has no branch to mispredict.
        for (page, count) in (0..).zip(&mut self.before_page) {
            *count -= if page > (block / FAN_OUT) as i32 { members.into() } else { 0 };
        }
    }

    #[inline]
    pub fn before(&self, block: usize) -> u32 {
        u32::from(self.pages[block / FAN_OUT][block % FAN_OUT]) + self.before_page[block / FAN_OUT]
    }
}

/// Starts as `0..=n`. A bit set under three levels of prefix sums: unlike a Fenwick tree it has
/// no unpredictable branches, and it fits the cache at a million members.
#[derive(Clone)]
pub struct Countdown {
    blocks: Vec<Block>,
    sums: BlockSums,
}

impl Countdown {
    pub fn new(n: usize) -> Self {
        Self { blocks: vec![Block::full(); n / BLOCK + 1], sums: BlockSums::full(n) }
    }

    #[inline]
    pub fn remove(&mut self, member: u32) {
        self.blocks[member as usize / BLOCK].remove(member);
        self.sums.remove(member as usize / BLOCK, 1);
    }

    #[inline]
    pub fn below(&self, bound: u32) -> u32 {
        self.blocks[bound as usize / BLOCK].below(bound) + self.sums.before(bound as usize / BLOCK)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_permutation, seeded};

    #[test]
    fn counts_like_a_plain_list() {
        let order = random_permutation(70_000, &mut seeded(1));
        let mut set = Countdown::new(70_000);
        let mut present = vec![true; 70_000];
        for pair in order.values().chunks(2).take(3_000) {
            set.remove(pair[0]);
            present[pair[0] as usize] = false;
            let expected = present[..=pair[1] as usize].iter().filter(|&&p| p).count();
            assert_eq!(set.below(pair[1] + 1) as usize, expected);
        }
    }
}
