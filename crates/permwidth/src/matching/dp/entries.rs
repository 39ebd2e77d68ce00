//! Sets of the pattern's entries.

use crate::{Axis, Permutation};
use std::ops::{BitAnd, BitOr, Sub};

/// A set of positions of the pattern, one bit each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entries<const WORDS: usize>(pub [u64; WORDS]);

impl<const WORDS: usize> Entries<WORDS> {
    pub const NONE: Self = Self([0; WORDS]);

    #[inline]
    pub fn with(mut self, entry: u32) -> Self {
        // The entry is always in range. The remainder lets the compiler drop the check.
        self.0[entry as usize / 64 % WORDS] |= 1 << (entry % 64);
        self
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    #[inline]
    pub fn first(self) -> Option<u32> {
        let word = self.0.iter().position(|&word| word != 0)?;
        Some(64 * word as u32 + self.0[word].trailing_zeros())
    }

    #[inline]
    pub fn iter(mut self) -> impl Iterator<Item = u32> {
        std::iter::from_fn(move || {
            let first = self.first()?;
            let word = &mut self.0[first as usize / 64 % WORDS];
            *word &= *word - 1;
            Some(first)
        })
    }

    #[inline]
    fn zip(self, other: Self, combine: impl Fn(u64, u64) -> u64) -> Self {
        Self(std::array::from_fn(|word| combine(self.0[word], other.0[word])))
    }
}

impl<const WORDS: usize> std::hash::Hash for Entries<WORDS> {
    #[inline]
    fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
        self.0.iter().for_each(|&word| hasher.write_u64(word));
    }
}

impl<const WORDS: usize> FromIterator<u32> for Entries<WORDS> {
    fn from_iter<I: IntoIterator<Item = u32>>(entries: I) -> Self {
        entries.into_iter().fold(Self::NONE, Self::with)
    }
}

impl<const WORDS: usize> BitAnd for Entries<WORDS> {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        self.zip(other, |a, b| a & b)
    }
}

impl<const WORDS: usize> BitOr for Entries<WORDS> {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.zip(other, |a, b| a | b)
    }
}

impl<const WORDS: usize> Sub for Entries<WORDS> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.zip(other, |a, b| a & !b)
    }
}

/// The pattern's order on both axes, as sets.
pub struct Order<const WORDS: usize> {
    pub all: Entries<WORDS>,
    /// For each axis and entry, the entries before it.
    before: [Vec<Entries<WORDS>>; 2],
}

impl<const WORDS: usize> Order<WORDS> {
    pub fn new(pattern: &Permutation) -> Self {
        let all = 0..pattern.len() as u32;
        let values = pattern.values();
        let left = all.clone().map(|entry| (0..entry).collect()).collect();
        let below =
            |&value: &u32| all.clone().filter(|&other| values[other as usize] < value).collect();
        Self { all: all.clone().collect(), before: [left, values.iter().map(below).collect()] }
    }

    #[inline]
    pub fn before(&self, axis: Axis, entry: u32) -> Entries<WORDS> {
        self.before[axis as usize][entry as usize]
    }

    /// The entries that come before every one of `entries`.
    #[inline]
    pub fn before_all(&self, axis: Axis, entries: Entries<WORDS>) -> Entries<WORDS> {
        entries.iter().fold(self.all, |set, entry| set & self.before(axis, entry))
    }

    /// The entries up to the last of `entries`, that one included.
    #[inline]
    pub fn up_to(&self, axis: Axis, entries: Entries<WORDS>) -> Entries<WORDS> {
        entries.iter().fold(entries, |set, entry| set | self.before(axis, entry))
    }

    /// The first of `entries` on `axis`.
    #[inline]
    pub fn first(&self, axis: Axis, entries: Entries<WORDS>) -> Option<u32> {
        entries.iter().find(|&entry| (self.before(axis, entry) & entries).is_empty())
    }
}
