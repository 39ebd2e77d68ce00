//! Close pairs (Section 3.1).

use crate::Permutation;

/// Two points, and the least d for which they are d-close.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClosePair {
    /// The two positions, in increasing order.
    pub positions: [u32; 2],
    /// One more than the most points that lie between the two on either axis.
    pub distance: u32,
}

impl ClosePair {
    fn new(text: &Permutation, left: u32, right: u32) -> Self {
        let rise = text.values()[left as usize].abs_diff(text.values()[right as usize]);
        Self { positions: [left, right], distance: rise.max(right - left) }
    }
}

/// Every d-close pair: two points with fewer than `d` others between them on each axis. The first
/// merge of a d-wide decomposition is one (Proposition 3.3). O(nd) time and O(1) space.
///
/// ```
/// use permwidth::{Permutation, width::close_pairs};
///
/// let text = Permutation::from_one_based(&[2, 4, 1, 3])?;
/// assert_eq!((close_pairs(&text, 1).count(), close_pairs(&text, 2).count()), (0, 4));
/// # Ok::<(), permwidth::PermutationError>(())
/// ```
pub fn close_pairs(text: &Permutation, d: u32) -> impl Iterator<Item = ClosePair> {
    let ending_at = move |right: u32| {
        (right.saturating_sub(d)..right).map(move |left| ClosePair::new(text, left, right))
    };
    (0..text.len() as u32).flat_map(ending_at).filter(move |pair| pair.distance <= d)
}

/// A pair of least distance, unless there is only one point. The width is at least that distance
/// (Proposition 3.3). O(n log n) time and O(n) space.
///
/// ```
/// use permwidth::{families::canonical_grid, width::closest_pair};
///
/// assert_eq!(closest_pair(&canonical_grid(7, 7)).unwrap().distance, 7);
/// ```
pub fn closest_pair(text: &Permutation) -> Option<ClosePair> {
    let mut closest = any_close_pair(text, text.len() as u32)?;
    // Bisects between a distance that no pair has and that of the closest pair so far.
    let mut ruled_out = 0;
    while ruled_out + 1 < closest.distance {
        let d = (ruled_out + closest.distance) / 2;
        match any_close_pair(text, d) {
            Some(pair) => closest = pair,
            None => ruled_out = d,
        }
    }
    Some(closest)
}

fn any_close_pair(text: &Permutation, d: u32) -> Option<ClosePair> {
    let mut recent = RecentPoints::new(text.len(), d);
    (0..).zip(text.values()).find_map(|(right, &value)| {
        let partner = recent.close_to(right, value);
        recent.add(right, value);
        partner.map(|left| ClosePair::new(text, left, right))
    })
}

/// Points met from left to right, of which no two are d-close. Each operation takes O(1).
///
/// The values are cut into bands of d. Two points of one band are close unless they are over d
/// apart in position, so only the latest of each band can be close to a new point.
pub(super) struct RecentPoints {
    d: u32,
    /// The latest point of each band, with a spare band at either end.
    latest: Vec<Option<(u32, u32)>>,
}

impl RecentPoints {
    /// For values below `n`.
    pub fn new(n: usize, d: u32) -> Self {
        Self { d, latest: vec![None; n / d as usize + 3] }
    }

    /// The position of a point that is d-close to (x, y).
    #[inline]
    pub fn close_to(&self, x: u32, y: u32) -> Option<u32> {
        let band = self.band(y);
        let mut near = self.latest[band - 1..=band + 1].iter().flatten();
        near.find(|&&(left, value)| x - left <= self.d && value.abs_diff(y) <= self.d).map(|p| p.0)
    }

    #[inline]
    pub fn add(&mut self, x: u32, y: u32) {
        let band = self.band(y);
        self.latest[band] = Some((x, y));
    }

    #[inline]
    fn band(&self, y: u32) -> usize {
        (y / self.d) as usize + 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families::canonical_grid;
    use crate::testing::*;
    use itertools::Itertools;

    #[test]
    fn pairs_agree_with_the_definition() {
        let check = |text: Permutation| {
            let values = text.values();
            let between = |(a, b): (usize, usize)| {
                let inside =
                    |&&v: &&u32| values[a].min(values[b]) < v && v < values[a].max(values[b]);
                values.iter().filter(inside).count().max(b - a - 1) as u32
            };
            let counts = (0..text.len()).tuple_combinations().map(between).collect_vec();
            assert_eq!(
                closest_pair(&text).map(|pair| pair.distance - 1),
                counts.iter().copied().min()
            );
            for d in 0..6 {
                assert_eq!(
                    close_pairs(&text, d).count(),
                    counts.iter().filter(|&&c| c < d).count()
                );
            }
        };
        for_all(60, any_permutation(1..=60), check);
        (1..7).cartesian_product(1..7).for_each(|(r, s)| check(canonical_grid(r, s)));
    }
}
