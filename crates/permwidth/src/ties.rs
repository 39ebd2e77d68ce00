//! Which entries of a ranked text were equal.

use std::ops::{Range, RangeInclusive};

/// The ranks of a text that stood for equal numbers before their ties were broken.
///
/// Equal numbers get consecutive ranks, so each group of ties is an interval of values.
///
/// ```
/// use permwidth::{Permutation, Ties};
///
/// let numbers = [2, 5, -1, 2, 2];
/// assert_eq!(Permutation::ranking(&numbers).values(), [1, 4, 0, 2, 3]);
/// let ties = Ties::from_values(&numbers);
/// assert_eq!(ties.span(2), 1..=3);
/// assert!(ties.are_tied(1, 3) && !ties.are_tied(3, 4));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Ties {
    /// For each rank, the lowest and the highest that are tied with it.
    spans: Vec<[u32; 2]>,
}

impl Ties {
    /// The ties of [`Permutation::ranking`](crate::Permutation::ranking) of the same `values`, at
    /// the cost of sorting them.
    pub fn from_values<T: Ord>(values: &[T]) -> Self {
        let mut sorted: Vec<&T> = values.iter().collect();
        sorted.sort_unstable();
        let mut end = 0;
        let groups = sorted.chunk_by(|a, b| a == b).map(|group| {
            end += group.len();
            end - group.len()..end
        });
        Self::from_groups(values.len(), groups)
    }

    /// From the groups of tied ranks among `length`. Groups of one may be left out.
    pub(crate) fn from_groups(
        length: usize,
        groups: impl IntoIterator<Item = Range<usize>>,
    ) -> Self {
        let mut spans: Vec<_> = (0..length as u32).map(|rank| [rank, rank]).collect();
        for group in groups {
            spans[group.clone()].fill([group.start as u32, group.end as u32 - 1]);
        }
        Self { spans }
    }

    /// The ranks that are tied with `value`, itself included, in constant time.
    ///
    /// # Panics
    /// If the text has no such rank.
    pub fn span(&self, value: u32) -> RangeInclusive<u32> {
        let [lowest, highest] = self.spans[value as usize];
        lowest..=highest
    }

    /// Whether two ranks stood for the same number.
    ///
    /// # Panics
    /// If the text has no rank `a`.
    pub fn are_tied(&self, a: u32, b: u32) -> bool {
        self.span(a).contains(&b)
    }
}
