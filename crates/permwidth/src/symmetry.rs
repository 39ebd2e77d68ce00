//! The eight symmetries of the square.

use crate::Permutation;

/// A symmetry of the plot: first the transpose, then the two mirrors, each if set.
///
/// Containment and width are the same in all eight images.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Symmetry {
    /// Swap positions and values.
    pub inverse: bool,
    /// Mirror left to right.
    pub reverse: bool,
    /// Mirror top to bottom.
    pub complement: bool,
}

impl Symmetry {
    /// All eight, the identity first.
    pub fn all() -> [Self; 8] {
        std::array::from_fn(|i| Self {
            reverse: i & 1 != 0,
            inverse: i & 2 != 0,
            complement: i & 4 != 0,
        })
    }

    /// The image of `permutation`, in O(n) time.
    pub fn apply(self, permutation: &Permutation) -> Permutation {
        let last = permutation.len() as u32 - 1;
        let mut values = vec![0; permutation.len()];
        for (x, &y) in (0..).zip(permutation.values()) {
            let (x, y) = if self.inverse { (y, x) } else { (x, y) };
            let (x, y) = self.mirror(x, y, last);
            values[x as usize] = y;
        }
        Permutation::trusted(values)
    }

    /// The positions, in increasing order, that the points of `image` at `positions` had before
    /// this symmetry was applied, at the cost of sorting them.
    ///
    /// # Panics
    /// If a position is past the end of `image`.
    pub fn pull_back(self, image: &Permutation, positions: &[u32]) -> Vec<u32> {
        let last = image.len() as u32 - 1;
        let original = |&x: &u32| {
            let (x, y) = self.mirror(x, image.values()[x as usize], last);
            if self.inverse { y } else { x }
        };
        let mut positions: Vec<u32> = positions.iter().map(original).collect();
        positions.sort_unstable();
        positions
    }

    fn mirror(self, x: u32, y: u32, last: u32) -> (u32, u32) {
        (if self.reverse { last - x } else { x }, if self.complement { last - y } else { y })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;
    use itertools::Itertools;

    #[test]
    fn the_eight_images_differ_and_pull_back() {
        let pi = perm("32784615");
        assert_eq!(Symmetry::all().iter().map(|s| s.apply(&pi)).unique().count(), 8);
        for symmetry in Symmetry::all() {
            let image = symmetry.apply(&pi);
            for positions in (0..8).combinations(4) {
                let before = pi.pattern_at(&symmetry.pull_back(&image, &positions));
                assert_eq!(symmetry.apply(&before), image.pattern_at(&positions));
            }
        }
    }
}
