//! The patterns of one length, numbered from 0 in lexicographic order.

use crate::Permutation;

pub fn factorial(length: usize) -> usize {
    (1..=length).product()
}

/// The number of the pattern that `heights` form. `None` if two are equal.
pub fn rank_of(heights: &[u32]) -> Option<usize> {
    // Each entry is a digit in the factorial base: how many later entries are lower.
    (0..heights.len()).try_fold(0, |rank, entry| {
        let own = heights[entry];
        let later = &heights[entry + 1..];
        let lower = later.iter().filter(|&&other| other < own).count();
        (!later.contains(&own)).then_some(rank * (later.len() + 1) + lower)
    })
}

/// The inverse of [`rank_of`].
pub fn unrank(rank: usize, length: usize) -> Permutation {
    let mut unused: Vec<u32> = (0..length as u32).collect();
    let next = |later| unused.remove(rank / factorial(later) % (later + 1));
    Permutation::trusted((0..length).rev().map(next).collect())
}

pub fn patterns_of_length(length: usize) -> Vec<Permutation> {
    (0..factorial(length)).map(|rank| unrank(rank, length)).collect()
}
