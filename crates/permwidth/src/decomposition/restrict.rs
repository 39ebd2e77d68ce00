//! A decomposition restricted to a sub-pattern (Lemma 3.2).

use super::sequence::{Decomposition, Label};
use crate::Permutation;

impl Decomposition {
    /// The decomposition that this one, of `text`, induces on `text.pattern_at(positions)`: it
    /// keeps the merges that have chosen points on both sides. It is never wider (Lemma 3.2).
    /// O(n log n) time and O(n) space.
    ///
    /// ```
    /// use permwidth::families::{figure_one, figure_one_decomposition};
    ///
    /// let part = figure_one_decomposition().restrict(&figure_one(), &[0, 2, 4, 7]);
    /// assert_eq!(part.merges(), [[2, 3], [1, 4], [5, 0]]);
    /// ```
    ///
    /// # Panics
    /// If `positions` is empty, is not increasing or reaches past the end, or if the merges are of
    /// a text of another length. Those of another text of the same length are applied to this one.
    pub fn restrict(&self, text: &Permutation, positions: &[u32]) -> Self {
        self.assert_fits(text);
        assert!(positions.is_sorted_by(|a, b| a < b), "the positions must be increasing");
        assert!(
            positions.last().is_some_and(|&last| (last as usize) < text.len()),
            "there must be a position, and none past the end of the text"
        );
        let pattern = text.pattern_at(positions);
        // For each old label, the new label of its chosen points, if it has any.
        let mut renamed: Vec<Option<Label>> = vec![None; self.point_count()];
        for (label, &position) in (0..).zip(positions) {
            renamed[position as usize] = Some(label);
        }
        let mut merges = Vec::with_capacity(positions.len());
        for merge in self.merges() {
            renamed.push(match merge.map(|label| renamed[label as usize]) {
                [Some(a), Some(b)] => {
                    merges.push([a, b]);
                    Some((positions.len() + merges.len() - 1) as Label)
                }
                [a, b] => a.or(b),
            });
        }
        Self::new(&pattern, merges).expect("a tree restricted to some leaves is a tree")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;

    /// Lemma 3.2, and Proposition 3.8: the width is the least d such that the first merge of every
    /// restriction is a d-close pair.
    #[test]
    fn restrictions_are_no_wider_and_their_first_merges_give_the_width() {
        for_all(80, any_merges(2..=9), |(text, merges)| {
            let whole = Decomposition::new(&text, merges).unwrap();
            let mut farthest = 0;
            for positions in (0..text.len() as u32).powerset().filter(|set| set.len() >= 2) {
                let part = whole.restrict(&text, &positions);
                let pattern = text.pattern_at(&positions);
                assert!(part.width() <= whole.width());
                let [a, b] = part.merges()[0];
                let rise = pattern.values()[a as usize].abs_diff(pattern.values()[b as usize]);
                farthest = farthest.max(a.abs_diff(b)).max(rise);
            }
            assert_eq!(farthest, whole.width());
        });
    }
}
