//! The order in which entries that have lost candidates are checked against the others.

use crate::matching::heights::{from_bit, up_to_bit};

/// A set of entries, handed out from left to right, then from right to left, and so on.
///
/// When an entry at one end of the pattern loses candidates, so may its neighbour, and then the
/// next. A sweep carries that across the pattern in one pass. With a queue it would advance by one
/// entry in each round.
pub struct Sweep {
    members: Vec<u64>,
    /// The entry handed out last.
    at: usize,
    is_rightward: bool,
}

impl Sweep {
    /// All of `length` entries.
    pub fn full(length: usize) -> Self {
        let mut sweep = Self { members: vec![0; length.div_ceil(64)], at: 0, is_rightward: true };
        (0..length as u32).for_each(|entry| sweep.insert(entry));
        sweep
    }

    #[inline]
    pub fn insert(&mut self, entry: u32) {
        self.members[entry as usize / 64] |= 1 << (entry % 64);
    }

    #[inline]
    pub fn next(&mut self) -> Option<u32> {
        self.at = self.ahead().or_else(|| {
            self.is_rightward = !self.is_rightward;
            self.ahead()
        })?;
        self.members[self.at / 64] ^= 1 << (self.at % 64);
        Some(self.at as u32)
    }

    #[inline]
    fn ahead(&self) -> Option<usize> {
        let mut word = self.at / 64;
        let mut bits = self.members[word]
            & if self.is_rightward { from_bit(self.at) } else { up_to_bit(self.at) };
        while bits == 0 {
            word = if self.is_rightward { word + 1 } else { word.checked_sub(1)? };
            bits = *self.members.get(word)?;
        }
        let bit = if self.is_rightward { bits.trailing_zeros() } else { bits.ilog2() };
        Some(word * 64 + bit as usize)
    }
}
