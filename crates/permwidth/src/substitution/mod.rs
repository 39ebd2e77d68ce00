//! Substitution, the decomposition that undoes it, and separable permutations (Section 3.2).

mod build;
mod tree;

pub use tree::{Block, Kind, Tree};

use crate::{Interval, Permutation, PermutationError};

/// Replaces the point of `outer` at `position` with a copy of `inner`, in linear time and space.
/// Fails if the result is too long.
///
/// ```
/// use permwidth::{Permutation, substitution::substitute};
///
/// let outer = Permutation::from_one_based(&[2, 4, 1, 3])?;
/// let inner = Permutation::from_one_based(&[2, 1])?;
/// assert_eq!(substitute(&outer, 0, &inner)?.compact(), "32514");
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
///
/// # Panics
/// If `position` is past the end of `outer`.
pub fn substitute(
    outer: &Permutation,
    position: usize,
    inner: &Permutation,
) -> Result<Permutation, PermutationError> {
    let base = outer.values()[position];
    let extra = inner.len() as u32 - 1;
    let lifted = |&value: &u32| if value > base { value + extra } else { value };
    let mut values: Vec<u32> = outer.values().iter().map(lifted).collect();
    values.splice(position..=position, inner.values().iter().map(|value| base + value));
    Permutation::new(values)
}

/// Whether `text` is built from single points by sums and skew sums, which is to say that its
/// width is 1 (Proposition 3.5). Linear time and space.
///
/// ```
/// use permwidth::{Permutation, substitution::is_separable};
///
/// assert!(is_separable(&Permutation::from_one_based(&[2, 1, 4, 3])?));
/// assert!(!is_separable(&Permutation::from_one_based(&[2, 4, 1, 3])?));
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
pub fn is_separable(text: &Permutation) -> bool {
    // The values of the separable blocks so far, from left to right. Two neighbours whose values
    // touch are a sum or a skew sum, and joining them at once never spoils a later join.
    let mut blocks: Vec<Interval> = vec![];
    for &value in text.values() {
        let mut block = Interval::point(value);
        while let Some(last) = blocks.pop_if(|b| b.high + 1 == block.low || block.high + 1 == b.low)
        {
            block = block.hull(last);
        }
        blocks.push(block);
    }
    blocks.len() == 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families::{self, Family};
    use crate::testing::*;
    use itertools::Itertools;

    fn naive_is_simple(text: &Permutation) -> bool {
        let span = |window: &[u32]| window.iter().max().unwrap() - window.iter().min().unwrap();
        (2..text.len()).all(|size| text.values().windows(size).all(|w| span(w) as usize >= size))
    }

    /// The conditions that make the substitution decomposition unique.
    fn check(text: &Permutation) {
        let tree = Tree::new(text);
        assert_eq!(tree.root().len(), text.len());
        assert_eq!(tree.is_simple(), naive_is_simple(text));
        assert_eq!(tree.simple_blocks().next().is_none(), is_separable(text));
        for block in tree.blocks() {
            let skeleton = block.skeleton();
            let children = block.children().collect_vec();
            assert_eq!(skeleton, text.pattern_at(&block.representatives()));
            let area = block.rectangle();
            let values = &text.values()[area.x.low as usize..=area.x.high as usize];
            assert_eq!(
                values.iter().copied().sorted().collect_vec(),
                (area.y.low..=area.y.high).collect_vec()
            );
            let covered = children.iter().flat_map(|c| c.rectangle().x.low..=c.rectangle().x.high);
            assert!(covered.eq(area.x.low..=area.x.high));
            assert!(children.len() >= 2);
            match block.kind() {
                Kind::Sum => assert!(skeleton.values().is_sorted()),
                Kind::Skew => assert!(skeleton.values().iter().rev().is_sorted()),
                Kind::Simple => assert!(skeleton.len() >= 4 && naive_is_simple(&skeleton)),
                Kind::Point => panic!("points are not listed"),
            }
            let repeats_its_kind = children.iter().any(|child| child.kind() == block.kind());
            assert!(block.kind() == Kind::Simple || !repeats_its_kind);
        }
    }

    #[test]
    fn every_short_permutation_is_decomposed() {
        (1..=7).flat_map(all_permutations).for_each(|text| check(&text));
    }

    #[test]
    fn every_family_is_decomposed() {
        for (family, n) in Family::ALL.iter().cartesian_product([20, 70, 300]) {
            check(&family.generate(n, 1));
        }
        let inflated = substitute(&families::random(9, 1), 4, &families::separable(900, 1));
        check(&inflated.unwrap());
    }

    #[test]
    fn separable_means_avoiding_two_patterns() {
        for text in (1..=7).flat_map(all_permutations) {
            let obstructed = ["2413", "3142"].iter().any(|p| naive_contains(&perm(p), &text));
            assert_eq!(is_separable(&text), !obstructed);
        }
    }

    #[test]
    fn a_deep_tree_needs_no_stack() {
        assert_eq!(Tree::new(&families::caterpillar(300_000, 1)).blocks().len(), 299_999);
    }
}
