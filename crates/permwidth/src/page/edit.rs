//! Changes made to a permutation by hand.

use crate::{MAX_LENGTH, Permutation, Symmetry};
use serde::Deserialize;

/// One change. The points that it does not name keep their order on both axes.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Change {
    /// Takes out the point at `from` and puts it back so that it has this position and value.
    Move { from: u32, position: u32, value: u32 },
    /// Puts in a point so that it has this position and value.
    Add { position: u32, value: u32 },
    /// Takes out the marked points.
    RemoveMarked,
    /// Takes out one point.
    Remove { position: u32 },
    /// Takes out all but the marked points, which leaves their pattern.
    KeepMarked,
    /// Applies the symmetry that has this index in [`Symmetry::all`].
    Turn { symmetry: usize },
}

/// Why a change cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
pub enum ChangeError {
    #[error("that place is outside the plot")]
    Outside,
    #[error("no more points fit the limit")]
    TooLong,
    #[error("a permutation needs at least one point")]
    NoPointLeft,
    #[error("there are only eight symmetries")]
    NoSuchSymmetry,
}

/// A point in a list ordered by position.
///
/// A point of value v has the height 2v + 1, so the even height 2v lies just below it and 2v + 2 just
/// above. A new or moved point takes an even height, no other point changes, and ranking the heights
/// gives the result. Counting from 0, `1 0 2` has the heights 3, 1, 5. A new last point of value 1
/// gets the height 2, and 3, 1, 5, 2 ranks as `2 0 3 1`.
#[derive(Clone, Copy)]
struct Point {
    height: u32,
    is_marked: bool,
}

impl Change {
    /// The changed text, and the positions there of the points at `marked` that remain, in
    /// increasing order. O(n log n) time.
    pub fn apply(
        self,
        text: &Permutation,
        marked: &[u32],
    ) -> Result<(Permutation, Vec<u32>), ChangeError> {
        let length = text.len();
        let unmarked = |value: &u32| Point { height: 2 * value + 1, is_marked: false };
        let mut points: Vec<Point> = text.values().iter().map(unmarked).collect();
        for &position in marked {
            points[index_below(length, position)?].is_marked = true;
        }
        match self {
            Self::Move { from, position, value } => {
                index_below(length, value)?;
                let point = points.remove(index_below(length, from)?);
                // On its way up it has to pass the point that now has `value`, which moves down to
                // close the hole. On its way down it has to get below that point.
                let moves_up = 2 * value > point.height;
                let height = if moves_up { 2 * value + 2 } else { 2 * value };
                points.insert(index_below(length, position)?, Point { height, ..point });
            }
            Self::Add { .. } if length == MAX_LENGTH => return Err(ChangeError::TooLong),
            Self::Add { position, value } => {
                index_below(length + 1, value)?;
                let point = Point { height: 2 * value, is_marked: false };
                points.insert(index_below(length + 1, position)?, point);
            }
            Self::Remove { position } => _ = points.remove(index_below(length, position)?),
            Self::RemoveMarked => points.retain(|point| !point.is_marked),
            Self::KeepMarked => points.retain(|point| point.is_marked),
            Self::Turn { symmetry } => return Ok(turned(text, &points, symmetry_at(symmetry)?)),
        }
        if points.is_empty() {
            return Err(ChangeError::NoPointLeft);
        }
        let heights: Vec<u32> = points.iter().map(|point| point.height).collect();
        let marked = (0..points.len() as u32).filter(|&at| points[at as usize].is_marked);
        Ok((Permutation::ranking(&heights), marked.collect()))
    }
}

pub(super) fn symmetry_at(index: usize) -> Result<Symmetry, ChangeError> {
    Symmetry::all().get(index).copied().ok_or(ChangeError::NoSuchSymmetry)
}

fn index_below(end: usize, coordinate: u32) -> Result<usize, ChangeError> {
    Some(coordinate as usize).filter(|&index| index < end).ok_or(ChangeError::Outside)
}

fn turned(text: &Permutation, points: &[Point], symmetry: Symmetry) -> (Permutation, Vec<u32>) {
    let image = symmetry.apply(text);
    let was_marked = |&at: &u32| points[symmetry.pull_back(&image, &[at])[0] as usize].is_marked;
    let marked = (0..image.len() as u32).filter(was_marked).collect();
    (image, marked)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families;
    use crate::testing::perm;
    use itertools::iproduct;

    fn without(text: &Permutation, position: u32) -> Permutation {
        text.pattern_at(&(0..text.len() as u32).filter(|&at| at != position).collect::<Vec<_>>())
    }

    #[test]
    fn the_example_in_the_comment() {
        let (longer, _) = Change::Add { position: 3, value: 1 }.apply(&perm("213"), &[]).unwrap();
        assert_eq!(longer.values(), [2, 0, 3, 1]);
    }

    #[test]
    fn an_added_point_lands_where_it_is_put_and_the_rest_keep_their_pattern() {
        let text = families::random(7, 1);
        for (position, value) in iproduct!(0..8, 0..8) {
            let (longer, _) = Change::Add { position, value }.apply(&text, &[]).unwrap();
            assert_eq!(longer.values()[position as usize], value);
            assert_eq!(without(&longer, position), text);
            assert_eq!(Change::Remove { position }.apply(&longer, &[]).unwrap().0, text);
        }
    }

    #[test]
    fn a_moved_point_lands_where_it_is_put_and_the_rest_keep_their_pattern() {
        let text = families::random(7, 1);
        for (from, position, value) in iproduct!(0..7, 0..7, 0..7) {
            let change = Change::Move { from, position, value };
            let (moved, marked) = change.apply(&text, &[from]).unwrap();
            assert_eq!((moved.values()[position as usize], marked), (value, vec![position]));
            assert_eq!(without(&moved, position), without(&text, from));
        }
    }

    #[test]
    fn marks_follow_their_points() {
        let text = families::random(9, 2);
        let marked = [1, 2, 5, 8];
        for (index, symmetry) in Symmetry::all().into_iter().enumerate() {
            let (image, now) = Change::Turn { symmetry: index }.apply(&text, &marked).unwrap();
            assert_eq!(image, symmetry.apply(&text));
            assert_eq!(symmetry.pull_back(&image, &now), marked);
        }
        let kept = (text.pattern_at(&marked), vec![0, 1, 2, 3]);
        assert_eq!(Change::KeepMarked.apply(&text, &marked), Ok(kept));
        let rest = (text.pattern_at(&[0, 3, 4, 6, 7]), vec![]);
        assert_eq!(Change::RemoveMarked.apply(&text, &marked), Ok(rest));
    }

    #[test]
    fn impossible_changes_are_refused_with_their_cause() {
        for (change, cause) in [
            (Change::Remove { position: 0 }, ChangeError::NoPointLeft),
            (Change::KeepMarked, ChangeError::NoPointLeft),
            (Change::Remove { position: 1 }, ChangeError::Outside),
            (Change::Add { position: 2, value: 0 }, ChangeError::Outside),
            (Change::Move { from: 0, position: 0, value: u32::MAX }, ChangeError::Outside),
            (Change::Turn { symmetry: 8 }, ChangeError::NoSuchSymmetry),
        ] {
            assert_eq!(change.apply(&perm("1"), &[]), Err(cause), "{change:?}");
        }
    }
}
