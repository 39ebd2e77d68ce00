//! Facts about a text as a whole, from Sections 3 and 4.

use permwidth::Permutation;
use permwidth::grid::GridBounds;
use permwidth::substitution::{Block, Kind, Tree};
use permwidth::width::{self, Measures};
use serde::{Deserialize, Serialize};

/// A formula names this many parts of the outer block, and half as many at each level below, so
/// that it fits a line or two.
const MOST_TERMS: usize = 9;
/// A block of up to so many points is written out rather than cut short.
const LONGEST_WRITTEN_OUT: usize = 9;
/// Below this level a block is not taken apart, which also bounds the recursion.
const DEEPEST_LEVEL: usize = 3;

/// The top levels of the substitution decomposition, with ⊕, ⊖ and simple permutations before
/// brackets: 213645 is `21 ⊕ 1 ⊕ (1 ⊖ 12)`. Its length is bounded, and so is its time.
pub fn formula(tree: &Tree) -> String {
    formula_of(tree.root(), 0)
}

fn formula_of(block: Block, level: usize) -> String {
    if block.kind() == Kind::Point {
        return "1".into();
    }
    let parts = block.children().len();
    let are_all_points = parts == block.len();
    if are_all_points && parts <= MOST_TERMS {
        return block.skeleton().compact();
    }
    let named = MOST_TERMS >> level;
    if block.len() <= LONGEST_WRITTEN_OUT && (level == DEEPEST_LEVEL || parts > named) {
        return Permutation::ranking(&values_in(block)).compact();
    }
    if level == DEEPEST_LEVEL || (block.kind() == Kind::Simple && parts > MOST_TERMS) {
        return format!("⟨{} points⟩", block.len());
    }
    let mut terms: Vec<String> =
        block.children().take(named).map(|child| formula_of(child, level + 1)).collect();
    if parts > named {
        terms.push("…".into());
    }
    let sum = match block.kind() {
        Kind::Sum => terms.join(" ⊕ "),
        Kind::Skew => terms.join(" ⊖ "),
        _ => return format!("{}[{}]", block.skeleton().compact(), terms.join(", ")),
    };
    if level == 0 { sum } else { format!("({sum})") }
}

/// From left to right, for a short block.
fn values_in(block: Block) -> Vec<u32> {
    match block.kind() {
        Kind::Point => vec![block.rectangle().y.low],
        _ => block.children().flat_map(values_in).collect(),
    }
}

/// The length of the longest simple skeleton, unless the text is separable. O(n) time.
pub fn longest_simple_skeleton(tree: &Tree) -> Option<usize> {
    tree.simple_blocks().map(|block| block.children().len()).max()
}

/// No permutation of this length is wider: it is the square root, rounded.
pub fn widest_possible(length: usize) -> u32 {
    width::widest_possible(length)
}

/// The lower and the upper bound on each of the paper's measures g and d.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct MeasureRanges {
    pub grid: [u32; 2],
    pub close_pairs: [u32; 2],
}

impl MeasureRanges {
    /// The better bounds of two searches in one text, in O(1).
    pub fn new(Measures { grid, close_pairs, .. }: &Measures, largest: &GridBounds) -> Self {
        Self {
            grid: [grid.low.max(largest.grid.r() as u32), grid.high.min(largest.upper as u32)],
            close_pairs: [close_pairs.low, close_pairs.high],
        }
    }

    /// The bounds once the text is known to have a `width`-wide decomposition, in O(1). They follow
    /// from d ≤ w and g < 5d (Corollary 4.3).
    pub fn under_width(self, width: u32) -> Self {
        let highest_d = self.close_pairs[1].min(width);
        let highest_g = self.grid[1].min(5 * highest_d - 1);
        Self { grid: [self.grid[0], highest_g], close_pairs: [self.close_pairs[0], highest_d] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;
    use permwidth::{Budget, Interval, families, grid, notation};

    #[test]
    fn a_short_formula_leaves_nothing_out_and_reads_as_its_text() {
        assert_eq!(formula(&Tree::new(&perm("213645"))), "21 ⊕ 1 ⊕ (1 ⊖ 12)");
        assert_eq!(formula(&Tree::new(&perm("164235"))), "1 ⊕ (1 ⊖ (312 ⊕ 1))");
        for text in (1..=7).flat_map(all_permutations) {
            let formula = formula(&Tree::new(&text));
            assert_eq!(notation::read(&formula, Default::default()).unwrap().permutation, text);
        }
    }

    #[test]
    fn a_long_text_has_a_short_formula() {
        for seed in 0..12 {
            assert!(formula(&Tree::new(&wide_or_narrow(2_000, seed))).chars().count() < 1_500);
        }
        let rising = Permutation::new((0..100).collect()).unwrap();
        assert_eq!(formula(&Tree::new(&rising)), format!("{}…", "1 ⊕ ".repeat(MOST_TERMS)));
    }

    #[test]
    fn the_longest_simple_skeleton_is_the_longest_simple_pattern() {
        let is_interval = |values: &[u32]| {
            values.iter().max().unwrap() - values.iter().min().unwrap() + 1 == values.len() as u32
        };
        let is_simple =
            |values: &[u32]| !(2..values.len()).any(|size| values.windows(size).any(is_interval));
        let rng = &mut seeded(1);
        for text in (1..=9).cycle().take(60).map(|n| random_permutation(n, rng)) {
            let parts = (0..text.len() as u32).powerset().filter(|part| part.len() >= 4);
            let simple = parts.filter(|part| is_simple(text.pattern_at(part).values()));
            let longest = simple.map(|part| part.len()).max();
            assert_eq!(longest_simple_skeleton(&Tree::new(&text)), longest);
        }
    }

    #[test]
    fn combined_bounds_hold_the_measures() {
        for seed in 0..20 {
            let text = families::random(6 + seed as usize, seed);
            let exact = width::measures(&text, &mut Budget::unlimited());
            let rough = width::measures(&text, &mut Budget::work(0));
            let largest = grid::largest(&text, &mut Budget::unlimited());
            let ranges = MeasureRanges::new(&rough, &largest).under_width(exact.width.high);
            let [low, high] = ranges.close_pairs;
            assert_eq!(ranges.grid, [exact.grid.low, exact.grid.high]);
            assert!(Interval { low, high }.contains(exact.close_pairs) && high <= exact.width.high);
            assert!(exact.width.high <= widest_possible(text.len()));
        }
        let loose = MeasureRanges { grid: [2, 30], close_pairs: [2, 9] };
        assert_eq!(loose.under_width(3), MeasureRanges { grid: [2, 14], close_pairs: [2, 3] });
    }
}
