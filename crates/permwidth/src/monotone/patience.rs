//! Patience sorting: the longest run one way, and the fewest runs the other way.

use crate::Permutation;

/// Where there are many piles, most values land on the last few, so these are searched first.
const LAST_PILES: usize = 8;

/// Which way a monotone run goes, from left to right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum Direction {
    Increasing,
    Decreasing,
}

impl Direction {
    /// Both directions, in the order of arrays indexed by `direction as usize`.
    pub const BOTH: [Self; 2] = [Self::Increasing, Self::Decreasing];

    /// The other direction.
    pub fn opposite(self) -> Self {
        match self {
            Self::Increasing => Self::Decreasing,
            Self::Decreasing => Self::Increasing,
        }
    }

    /// A key for `value` that rises along runs of this direction.
    #[inline]
    pub(crate) fn key(self, value: u32) -> u32 {
        match self {
            Self::Increasing => value,
            Self::Decreasing => !value,
        }
    }
}

/// The positions of a longest run in `direction`, in O(n log n) time and O(n) space.
///
/// ```
/// use permwidth::{Permutation, monotone::{Direction, longest_run}};
///
/// let pi = Permutation::from_one_based(&[3, 2, 1, 5, 6, 7, 4])?;
/// assert_eq!(longest_run(&pi, Direction::Decreasing), [0, 1, 2]);
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
pub fn longest_run(text: &Permutation, direction: Direction) -> Vec<u32> {
    Piles::deal(text.values().iter().copied(), direction).longest_run()
}

/// The piles of patience sorting. When they are dealt to find a longest rising run, each pile
/// falls, and the other way round.
///
/// Each value goes on the first pile whose top it cannot follow, so the tops stay in order. Dealt
/// for a rising run, 3215674 makes the piles 321, 54, 6 and 7.
pub(super) struct Piles {
    /// For each value, its pile: the length of the longest run that ends just before it.
    pub pile_of: Vec<u32>,
    pub count: usize,
}

impl Piles {
    pub fn deal(values: impl Iterator<Item = u32>, direction: Direction) -> Self {
        let mut tops: Vec<u32> = vec![];
        let deal_one = |value: u32| {
            let key = direction.key(value);
            let near = tops.len().saturating_sub(LAST_PILES);
            let from = if tops.get(near).is_some_and(|&top| top < key) { near } else { 0 };
            let pile = from + tops[from..].partition_point(|&top| top < key);
            match tops.get_mut(pile) {
                Some(top) => *top = key,
                None => tops.push(key),
            }
            pile as u32
        };
        let pile_of = values.map(deal_one).collect();
        Self { pile_of, count: tops.len() }
    }

    /// The indices of a longest run: each value can follow the latest one on the pile before.
    pub fn longest_run(&self) -> Vec<u32> {
        let mut run = vec![0; self.count];
        let mut wanted = self.count;
        for (index, &pile) in self.pile_of.iter().enumerate().rev() {
            if pile as usize + 1 == wanted {
                wanted -= 1;
                run[wanted] = index as u32;
            }
        }
        run
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn the_example_has_the_stated_piles() {
        let piles = Piles::deal([3, 2, 1, 5, 6, 7, 4].into_iter(), Direction::Increasing);
        assert_eq!(piles.pile_of, [0, 0, 0, 1, 2, 3, 1]);
    }

    #[test]
    fn the_run_is_monotone_and_as_long_as_any() {
        for_all(150, (any_text(1..=150), 0..2_usize), |(text, direction)| {
            let n = text.len();
            let direction = Direction::BOTH[direction];
            let keys: Vec<u32> = text.values().iter().map(|&y| direction.key(y)).collect();
            let mut ending_at = vec![1; n];
            for (later, earlier) in (0..n).flat_map(|later| (0..later).map(move |x| (later, x))) {
                if keys[earlier] < keys[later] {
                    ending_at[later] = ending_at[later].max(ending_at[earlier] + 1);
                }
            }
            let run = longest_run(&text, direction);
            assert_eq!(Some(&run.len()), ending_at.iter().max());
            assert!(run.is_sorted_by(|&a, &b| a < b && keys[a as usize] < keys[b as usize]));
        });
    }
}
