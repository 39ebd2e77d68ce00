//! Checked merge sequences, with their rectangles and their width.

use super::projection::Projections;
use crate::{Permutation, Rectangle};
use std::borrow::Cow;
use std::hint::black_box;
use std::ops::Deref;

/// Names a rectangle: the points are `0..n` by position, and merge `i` makes `n + i`.
pub type Label = u32;

/// The two rectangles that one step replaces with their bounding box.
pub type Merge = [Label; 2];

/// Why a list of merges is not a decomposition. Fields are 0-based, messages 1-based.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
pub enum MergeError {
    #[error("merge {} names rectangle {}, which does not exist yet", merge + 1, u64::from(*label) + 1)]
    Unknown { merge: usize, label: Label },
    #[error("merge {} joins rectangle {} with itself", merge + 1, label + 1)]
    WithItself { merge: usize, label: Label },
    #[error("merge {} names rectangle {}, which merge {} used up", merge + 1, label + 1, earlier + 1)]
    AlreadyMerged { merge: usize, label: Label, earlier: usize },
    #[error("merge {} is missing: {needed} are needed to leave one rectangle", found + 1)]
    Incomplete { found: usize, needed: usize },
}

/// Valid merges of a permutation's points, possibly stopping short of a single rectangle.
///
/// Step 0 is the family of points, and step `s` is the family after `s` merges.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MergeSequence {
    merges: Vec<Merge>,
    rectangles: Vec<Rectangle>,
    views: Vec<[u32; 2]>,
    width: u32,
}

impl MergeSequence {
    /// Checks the merges and measures their width, in O(n log n) time and O(n) space.
    ///
    /// It counts only what each new rectangle views, and that is enough. An older rectangle gains a
    /// view only if it lies between the two parts. All that it views then meets the new rectangle
    /// too, so it views no more than that one does. Hence after each merge, the most that a new
    /// rectangle has viewed is the most that any has.
    ///
    /// ```
    /// use permwidth::{Permutation, decomposition::MergeSequence};
    ///
    /// // The box of 2 and 4 views 3 on the y axis. The box of 1 and 3 views that box.
    /// let pi = Permutation::from_one_based(&[2, 4, 1, 3])?;
    /// let merges = MergeSequence::new(&pi, vec![[0, 1], [2, 3], [4, 5]])?;
    /// assert_eq!(merges.views(), [[0, 1], [0, 1], [0, 0]]);
    /// assert_eq!(merges.width(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(text: &Permutation, merges: Vec<Merge>) -> Result<Self, MergeError> {
        check_labels(text.len(), &merges)?;
        let (rectangles, views) = boxes_and_views(text, &merges);
        let width = views.as_flattened().iter().max().map_or(1, |most| most + 1);
        Ok(Self { merges, rectangles, views, width })
    }

    /// The length of the permutation.
    pub fn point_count(&self) -> usize {
        self.rectangles.len() - self.merges.len()
    }

    /// The merges, in order.
    pub fn merges(&self) -> &[Merge] {
        &self.merges
    }

    /// Every rectangle that ever exists, by label.
    pub fn rectangles(&self) -> &[Rectangle] {
        &self.rectangles
    }

    /// For each merge, how many others the new rectangle views on each axis.
    pub fn views(&self) -> &[[u32; 2]] {
        &self.views
    }

    /// The least d for which every family is d-wide: one more than the most any rectangle views.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The two rectangles that `label` was made of, unless it is a point.
    ///
    /// # Panics
    /// If no rectangle has this label.
    #[inline]
    pub fn children(&self, label: Label) -> Option<Merge> {
        (label as usize).checked_sub(self.point_count()).map(|merge| self.merges[merge])
    }

    /// The first step at which `label` exists.
    pub fn birth(&self, label: Label) -> usize {
        (label as usize + 1).saturating_sub(self.point_count())
    }

    /// Whether a single rectangle is left.
    pub fn is_complete(&self) -> bool {
        self.merges.len() + 1 == self.point_count()
    }

    /// Whether the rectangles and the width are those of `text`, in O(n).
    pub(crate) fn is_of(&self, text: &Permutation) -> bool {
        let heights = self.rectangles[..self.point_count()].iter().map(|point| &point.y.low);
        heights.eq(text.values())
    }

    /// These merges as a sequence of `text`. Merges name points by position alone, so those made
    /// for another text of its length are measured again.
    #[track_caller]
    pub(crate) fn applied_to(&self, text: &Permutation) -> Cow<'_, Self> {
        self.assert_fits(text);
        if self.is_of(text) {
            return Cow::Borrowed(self);
        }
        Cow::Owned(Self::new(text, self.merges.clone()).expect("the labels are the same"))
    }

    #[track_caller]
    pub(super) fn assert_fits(&self, text: &Permutation) {
        assert!(
            self.point_count() == text.len(),
            "the merges are of a text of {} points, but this text has {}",
            self.point_count(),
            text.len()
        );
    }

    /// The rectangles that are left at the end, from left to right, in O(n).
    pub(crate) fn last_family(&self) -> impl Iterator<Item = (Label, Rectangle)> {
        const MERGED: Label = Label::MAX;
        let left_end = |label: Label| self.rectangles[label as usize].x.low as usize;
        let mut starting_at: Vec<Label> = (0..self.point_count() as Label).collect();
        for (made, &[a, b]) in (self.point_count() as Label..).zip(&self.merges) {
            starting_at[left_end(a).min(left_end(b))] = made;
            starting_at[left_end(a).max(left_end(b))] = MERGED;
        }
        let left = starting_at.into_iter().filter(|&label| label != MERGED);
        left.map(|label| (label, self.rectangles[label as usize]))
    }
}

fn check_labels(n: usize, merges: &[Merge]) -> Result<(), MergeError> {
    // One bit for each of the fewer than 2n labels.
    let mut used = vec![0u64; 2 * n / 64 + 1];
    for (merge, &[a, b]) in merges.iter().enumerate() {
        for label in [a, b] {
            if label as usize >= n + merge {
                return Err(MergeError::Unknown { merge, label });
            }
            if a == b {
                return Err(MergeError::WithItself { merge, label });
            }
            let word = &mut used[label as usize / 64];
            let bit = 1 << (label % 64);
            if *word & bit != 0 {
                let earlier = merges.iter().take_while(|pair| !pair.contains(&label)).count();
                return Err(MergeError::AlreadyMerged { merge, label, earlier });
            }
            *word |= bit;
        }
    }
    Ok(())
}

fn boxes_and_views(text: &Permutation, merges: &[Merge]) -> (Vec<Rectangle>, Vec<[u32; 2]>) {
    /// Merges whose rectangles fit the fastest cache together.
    const BATCH: usize = 256;
    let mut rectangles = Vec::with_capacity(text.len() + merges.len());
    rectangles.extend((0..).zip(text.values()).map(|(x, &y)| Rectangle::point(x, y)));
    let mut projections = Projections::of_points(text.len());
    let mut views = Vec::with_capacity(merges.len());
    for batch in merges.chunks(BATCH) {
        // Reading a batch's rectangles in a loop this short lets their cache misses overlap. The
        // result is of no use, and `black_box` keeps the compiler from dropping the reads.
        let newest = rectangles.len() - 1;
        let left_end = |&label: &Label| rectangles[newest.min(label as usize)].x.low;
        black_box(batch.as_flattened().iter().map(left_end).fold(0, |sum, end| sum ^ end));
        views.extend(batch.iter().map(|&[a, b]| {
            let (a, b) = (rectangles[a as usize], rectangles[b as usize]);
            rectangles.push(a.hull(b));
            projections.merge(a, b)
        }));
    }
    (rectangles, views)
}

/// A merge sequence that ends in a single rectangle.
///
/// ```
/// use permwidth::{Permutation, decomposition::Decomposition};
///
/// // . o . .   The box of any two points
/// // . . . o   views a third.
/// // o . . .
/// // . . o .
/// let pi = Permutation::from_one_based(&[2, 4, 1, 3])?;
/// assert_eq!(Decomposition::new(&pi, vec![[0, 1], [2, 3], [4, 5]])?.width(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decomposition(MergeSequence);

impl Decomposition {
    /// Checks the merges as [`MergeSequence::new`] does and at its cost, and that none is missing.
    pub fn new(text: &Permutation, merges: Vec<Merge>) -> Result<Self, MergeError> {
        MergeSequence::new(text, merges)?.try_into()
    }

    /// The last rectangle, which holds every point.
    pub fn root(&self) -> Label {
        self.rectangles.len() as Label - 1
    }
}

impl TryFrom<MergeSequence> for Decomposition {
    type Error = MergeError;

    fn try_from(sequence: MergeSequence) -> Result<Self, MergeError> {
        if sequence.is_complete() {
            return Ok(Self(sequence));
        }
        let needed = sequence.point_count() - 1;
        Err(MergeError::Incomplete { found: sequence.merges.len(), needed })
    }
}

impl From<Decomposition> for MergeSequence {
    fn from(decomposition: Decomposition) -> Self {
        decomposition.0
    }
}

impl Deref for Decomposition {
    type Target = MergeSequence;

    fn deref(&self) -> &MergeSequence {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Axis;
    use crate::testing::*;

    /// Definition 3.1.
    #[test]
    fn views_and_width_agree_with_the_definitions() {
        let check = |(text, merges): (Permutation, Vec<Merge>)| {
            let decomposition = Decomposition::new(&text, merges.clone()).unwrap();
            assert_eq!(decomposition.width(), naive_width(&text, &merges));
            let views_of_newest = |family: &Vec<(Label, Rectangle)>| {
                let made = family.last().unwrap().0;
                Axis::BOTH.map(|axis| naive_views(family, made, axis).len() as u32)
            };
            let families = naive_families(&text, &merges);
            assert_eq!(
                decomposition.views(),
                Vec::from_iter(families[1..].iter().map(views_of_newest))
            );
        };
        for_all(100, any_merges(1..=30), check);
        // Past 64 points the counts span several words.
        for_all(3, any_merges(65..=140), check);
    }

    #[test]
    fn errors_name_the_first_bad_merge() {
        let message = |merges: &[Merge]| {
            Decomposition::new(&perm("132"), merges.to_vec()).unwrap_err().to_string()
        };
        assert_eq!(message(&[[0, 3]]), "merge 1 names rectangle 4, which does not exist yet");
        assert_eq!(message(&[[0, 1], [2, 2]]), "merge 2 joins rectangle 3 with itself");
        assert_eq!(message(&[[0, 1], [1, 2]]), "merge 2 names rectangle 2, which merge 1 used up");
        assert_eq!(message(&[[0, 1]]), "merge 2 is missing: 2 are needed to leave one rectangle");
        assert!(message(&[[0, 1], [2, 3], [4, 5]]).starts_with("merge 3 names rectangle 6"));
    }
}
