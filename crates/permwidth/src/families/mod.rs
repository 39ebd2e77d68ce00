//! Seeded generators of permutations, for examples, tests and the benchmark.
//!
//! Each takes time and space linear in the length, and gives the same permutation for the same
//! seed on every platform.

mod benchmark;
mod recipes;

pub use benchmark::Family;

use crate::Permutation;
use crate::decomposition::Decomposition;
use recipes::{SUMS, generate};

/// A permutation of length `n`, each equally likely.
///
/// ```
/// use permwidth::families::random;
///
/// assert_eq!(random(100, 7), random(100, 7));
/// assert_ne!(random(100, 7), random(100, 8));
/// ```
///
/// # Panics
/// If `n` is 0 or past [`MAX_LENGTH`](crate::MAX_LENGTH).
pub fn random(n: usize, seed: u64) -> Permutation {
    generate(n, seed, recipes::uniform)
}

/// A separable permutation: a sum or skew sum of two smaller ones, cut at a random place.
///
/// # Panics
/// If `n` is 0 or past [`MAX_LENGTH`](crate::MAX_LENGTH).
pub fn separable(n: usize, seed: u64) -> Permutation {
    generate(n, seed, |n, rng| recipes::nested(SUMS, n, rng))
}

/// A separable permutation whose every decomposition of width 1 is a tree of depth about `n`:
/// each point is added at a corner, by a sum and a skew sum in turn.
///
/// # Panics
/// If `n` is 0 or past [`MAX_LENGTH`](crate::MAX_LENGTH).
pub fn caterpillar(n: usize, seed: u64) -> Permutation {
    generate(n, seed, recipes::caterpillar)
}

/// `t` monotone runs of nearly equal length, interleaved at random on both axes. They rise and
/// fall in turn, the first rising; a `t` of 0 counts as 1.
///
/// # Panics
/// If `n` is 0 or past [`MAX_LENGTH`](crate::MAX_LENGTH).
pub fn t_monotone(n: usize, t: usize, seed: u64) -> Permutation {
    generate(n, seed, |n, rng| {
        let runs = (0..t.clamp(1, n as usize))
            .map(|run| if run % 2 == 0 { recipes::rising } else { recipes::falling });
        recipes::interleaved(&runs.collect::<Vec<_>>(), n, rng)
    })
}

/// The canonical grid permutation (Section 3.3): each row rises and each column falls.
///
/// ```
/// assert_eq!(permwidth::families::canonical_grid(3, 3).compact(), "741852963");
/// ```
///
/// # Panics
/// If `columns` × `rows` is 0 or past [`MAX_LENGTH`](crate::MAX_LENGTH).
pub fn canonical_grid(columns: usize, rows: usize) -> Permutation {
    generate(columns.saturating_mul(rows), 0, |_, _| {
        let column = |column| (0..rows).rev().map(move |row| (row * columns + column) as u32);
        (0..columns).flat_map(column).collect()
    })
}

/// The decomposition of [`canonical_grid`] that grows one rectangle up each column, a row at a
/// time, and then joins the columns (Proposition 3.7). It is at most `columns` wide. Its check
/// takes O(n log n) time.
///
/// ```
/// assert_eq!(permwidth::families::canonical_grid_decomposition(5, 5).width(), 5);
/// ```
///
/// # Panics
/// If `columns` × `rows` is 0 or past [`MAX_LENGTH`](crate::MAX_LENGTH).
pub fn canonical_grid_decomposition(columns: usize, rows: usize) -> Decomposition {
    let text = canonical_grid(columns, rows);
    let point = |column: usize, row: usize| (column * rows + rows - 1 - row) as u32;
    let mut tops: Vec<u32> = (0..columns).map(|column| point(column, 0)).collect();
    let mut merges = Vec::with_capacity(text.len());
    let mut merge = |a, b| {
        merges.push([a, b]);
        (text.len() + merges.len() - 1) as u32
    };
    for row in 1..rows {
        for (column, top) in tops.iter_mut().enumerate() {
            *top = merge(*top, point(column, row));
        }
    }
    tops.into_iter().reduce(merge);
    Decomposition::new(&text, merges).expect("each point is merged once")
}

/// The permutation of the paper's Figure 1, 32784615.
pub fn figure_one() -> Permutation {
    Permutation::trusted(vec![2, 1, 6, 7, 3, 5, 0, 4])
}

/// A reconstruction of the merges in Figure 1, which agrees with all that the paper's text says
/// about them. It is 4 wide, where the permutation's width is 2.
pub fn figure_one_decomposition() -> Decomposition {
    let merges = vec![[0, 1], [2, 3], [5, 6], [4, 7], [9, 11], [8, 10], [12, 13]];
    Decomposition::new(&figure_one(), merges).expect("each point is merged once")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn separable_texts_avoid_the_two_obstructions() {
        for n in 1..25 {
            for text in [separable(n, n as u64), caterpillar(n, n as u64)] {
                assert_eq!(text.len(), n);
                assert!(!naive_contains(&perm("2413"), &text));
                assert!(!naive_contains(&perm("3142"), &text));
            }
        }
    }

    #[test]
    fn monotone_runs_avoid_what_they_cannot_cover() {
        for n in 1..25 {
            assert!(t_monotone(n, 1, 3).values().is_sorted());
            assert!(!naive_contains(&perm("3412"), &t_monotone(n, 2, 3)));
            assert_eq!(t_monotone(n, usize::MAX, 3).len(), n);
        }
    }

    /// Proposition 3.7.
    #[test]
    fn the_row_by_row_decomposition_is_as_wide_as_a_row() {
        for columns in 1..8 {
            for rows in 2..8 {
                let decomposition = canonical_grid_decomposition(columns, rows);
                let text = canonical_grid(columns, rows);
                assert_eq!(naive_width(&text, decomposition.merges()), columns as u32);
            }
        }
    }

    /// Figure 1.
    #[test]
    fn figure_one_has_the_stated_widths() {
        let families = naive_families(&figure_one(), figure_one_decomposition().merges());
        let widths: Vec<u32> = families.iter().map(|family| naive_family_width(family)).collect();
        assert_eq!(widths, [1, 1, 1, 4, 3, 3, 2, 1]);
    }
}
