//! Permutations as point sets.

use std::fmt;

/// The most entries a permutation may have.
pub const MAX_LENGTH: usize = 5_000_000;

/// Why a list of values is not a permutation. Fields are 0-based, messages 1-based.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
pub enum PermutationError {
    #[error("a permutation needs at least one entry")]
    Empty,
    #[error("{length} entries are past the limit on length, {MAX_LENGTH}")]
    TooLong { length: usize },
    #[error("the entry at position {} is not between 1 and {length}", position + 1)]
    OutOfRange { position: usize, length: usize },
    #[error("{} stands at positions {} and {}", value + 1, first + 1, second + 1)]
    Repeated { value: u32, first: usize, second: usize },
}

/// A non-empty permutation of `0..n`: the points `(i, values[i])`, each labelled by its `i`.
///
/// ```
/// use permwidth::Permutation;
///
/// let pi = Permutation::from_one_based(&[3, 1, 4, 2])?;
/// assert_eq!(pi.values(), [2, 0, 3, 1]);
/// assert_eq!(pi.inverse().to_string(), "2 4 1 3");
/// assert_eq!(pi.pattern_at(&[0, 2, 3]).compact(), "231");
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Permutation {
    values: Vec<u32>,
}

#[allow(clippy::len_without_is_empty)] // never empty
impl Permutation {
    /// Checks that `values` holds each of `0..n` once, in O(n) time.
    pub fn new(values: Vec<u32>) -> Result<Self, PermutationError> {
        let length = values.len();
        if length == 0 {
            return Err(PermutationError::Empty);
        }
        if length > MAX_LENGTH {
            return Err(PermutationError::TooLong { length });
        }
        let mut seen = vec![false; length];
        for (position, &value) in values.iter().enumerate() {
            match seen.get_mut(value as usize) {
                None => return Err(PermutationError::OutOfRange { position, length }),
                Some(true) => {
                    let first = values.iter().take_while(|&&other| other != value).count();
                    return Err(PermutationError::Repeated { value, first, second: position });
                }
                Some(seen) => *seen = true,
            }
        }
        Ok(Self { values })
    }

    /// Checks that `values` holds each of `1..=n` once, in O(n) time.
    pub fn from_one_based(values: &[u32]) -> Result<Self, PermutationError> {
        Self::new(values.iter().map(|value| value.wrapping_sub(1)).collect())
    }

    /// For values that are a permutation by construction.
    pub(crate) fn trusted(values: Vec<u32>) -> Self {
        debug_assert_eq!(Self::new(values.clone()).err(), None);
        Self { values }
    }

    /// The permutation ordered like `keys`; of two equal keys the earlier counts as smaller.
    /// O(n log n) comparisons.
    ///
    /// # Panics
    /// If `keys` is empty.
    pub fn ranking<T: Ord>(keys: &[T]) -> Self {
        assert!(!keys.is_empty(), "{}", PermutationError::Empty);
        let mut order: Vec<u32> = (0..keys.len() as u32).collect();
        order.sort_by(|&a, &b| keys[a as usize].cmp(&keys[b as usize]));
        Self::trusted(order).inverse()
    }

    /// [`Self::ranking`] for k distinct keys below `bound`, in O(k) time if they are dense.
    pub(crate) fn ranking_distinct(mut keys: Vec<u32>, bound: usize) -> Self {
        // The keys are marked in a bit set of 64 to a word. With more words than keys, clearing
        // that would take longer than sorting.
        if bound > 64 * keys.len() {
            return Self::ranking(&keys);
        }
        // Each word marks 64 keys and counts those below it.
        let mut words = vec![(0_u64, 0); bound.div_ceil(64)];
        keys.iter().for_each(|key| words[*key as usize / 64].0 |= 1 << (key % 64));
        for i in 1..words.len() {
            words[i].1 = words[i - 1].1 + words[i - 1].0.count_ones();
        }
        for key in &mut keys {
            let (marks, below) = words[*key as usize / 64];
            *key = below + (marks & ((1 << (*key % 64)) - 1)).count_ones();
        }
        Self::trusted(keys)
    }

    /// The number of points.
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// The value at each position.
    pub fn values(&self) -> &[u32] {
        &self.values
    }

    pub(crate) fn into_values(self) -> Vec<u32> {
        self.values
    }

    /// The position of each value, in O(n) time.
    pub fn inverse(&self) -> Self {
        let mut values = vec![0; self.len()];
        for (position, &value) in self.values.iter().enumerate() {
            values[value as usize] = position as u32;
        }
        Self { values }
    }

    /// The pattern formed by the points at `positions`, which must be increasing. For k of them
    /// the time is O(k log k).
    ///
    /// # Panics
    /// If `positions` is empty or reaches past the end.
    pub fn pattern_at(&self, positions: &[u32]) -> Self {
        let heights: Vec<u32> = positions.iter().map(|&p| self.values[p as usize]).collect();
        if positions.is_sorted_by(|a, b| a < b) {
            Self::ranking_distinct(heights, self.len())
        } else {
            Self::ranking(&heights)
        }
    }

    /// The permutation with a new point that has `x` points to its left and `y` below it.
    pub(crate) fn with_point(&self, [x, y]: [u32; 2]) -> Self {
        let mut values: Vec<u32> =
            self.values.iter().map(|&old| old + u32::from(old >= y)).collect();
        values.insert(x as usize, y);
        Self::trusted(values)
    }

    /// The form used in sentences: `2413` up to nine entries, spaced above that.
    pub fn compact(&self) -> String {
        let spaced = self.to_string();
        if self.len() <= 9 { spaced.replace(' ', "") } else { spaced }
    }
}

/// One-line notation, 1-based, separated by spaces.
impl fmt::Display for Permutation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.values[0] + 1)?;
        self.values[1..].iter().try_for_each(|value| write!(f, " {}", value + 1))
    }
}

impl fmt::Debug for Permutation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{self}]")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_name_the_entry() {
        let message = |values: &[u32]| Permutation::from_one_based(values).unwrap_err().to_string();
        assert_eq!(message(&[2, 4, 2, 3]), "2 stands at positions 1 and 3");
        assert_eq!(message(&[1, 0]), "the entry at position 2 is not between 1 and 2");
        assert_eq!(message(&[]), "a permutation needs at least one entry");
    }

    #[test]
    fn ranking_breaks_ties_by_position() {
        assert_eq!(Permutation::ranking(&[5, 9, 5, 1]).compact(), "2431");
    }
}
