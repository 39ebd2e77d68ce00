//! The least entry in a range, under updates that only lower entries.

/// A segment tree whose every new entry is the smallest so far.
pub struct RangeMinimum(Vec<u32>);

impl RangeMinimum {
    pub fn new(n: usize) -> Self {
        Self(vec![u32::MAX; 2 * n])
    }

    #[inline]
    pub fn lower(&mut self, index: u32, entry: u32) {
        let mut node = self.0.len() / 2 + index as usize;
        while node > 0 {
            // The new entry is the least of all, so it is the minimum of every range above it.
            self.0[node] = entry;
            node /= 2;
        }
    }

    /// The least entry in `from..to`, or `u32::MAX`.
    #[inline]
    pub fn least(&self, from: u32, to: u32) -> u32 {
        let (mut left, mut right) =
            (self.0.len() / 2 + from as usize, self.0.len() / 2 + to as usize);
        let mut least = u32::MAX;
        while left < right {
            // Both end nodes lie within the range, and a minimum may count one twice.
            least = least.min(self.0[left]).min(self.0[right - 1]);
            (left, right) = (left.div_ceil(2), right / 2);
        }
        least
    }
}

/// A Fenwick tree of minima.
pub struct PrefixMinimum<T>(Vec<T>);

impl<T: Copy + Ord + num_traits::Bounded> PrefixMinimum<T> {
    pub fn new(n: usize) -> Self {
        Self(vec![T::max_value(); n])
    }

    #[inline]
    pub fn lower(&mut self, index: u32, entry: T) {
        let mut node = index as usize;
        // Each node covers the one before, so once one is low enough, all later ones are.
        while let Some(least) = self.0.get_mut(node).filter(|least| entry < **least) {
            *least = entry;
            node |= node + 1;
        }
    }

    /// The least entry before `end`, or the largest `T`.
    #[inline]
    pub fn least(&self, end: u32) -> T {
        let mut end = end as usize;
        let mut least = T::max_value();
        while end > 0 {
            least = least.min(self.0[end - 1]);
            // This node covered as many entries as the lowest set bit says, so skip them.
            end &= end - 1;
        }
        least
    }
}
