//! Changes made to a permutation by hand.

use permwidth::notation::Options;
use permwidth::stored::Source;
use permwidth::{MAX_LENGTH, Permutation, Symmetry, Text, Ties};
use serde::Deserialize;

/// One change. The points that it does not name keep their order on both axes, and their kept ties.
///
/// A kept tie is a band of values. A point that is moved within its band stays in it, and one that
/// is put between two tied points joins them. In a band the values rise from left to right, so such
/// a point may get another of its values than the one asked for.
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
    #[error("this symmetry would put equal values at one position; break the ties first")]
    TiesAcross,
}

/// A text after a change.
#[derive(Debug, PartialEq, Eq)]
pub struct Edited {
    /// With any ties broken by position.
    pub permutation: Permutation,
    /// The kept ties, if any are left.
    pub ties: Option<Ties>,
    /// The positions of the marked points that remain, in increasing order.
    pub marked: Vec<u32>,
}

impl Edited {
    /// What to type for it: one-line notation, with equal numbers for tied points. O(n) time.
    pub fn source(&self) -> Source {
        let Some(ties) = &self.ties else { return (&self.permutation).into() };
        let mut number = 0;
        let number_of = |value| {
            number += u32::from(*ties.span(value).start() == value);
            number
        };
        let numbers: Vec<u32> = (0..self.permutation.len() as u32).map(number_of).collect();
        let entries = self.permutation.values().iter().map(|&y| numbers[y as usize].to_string());
        let text = entries.collect::<Vec<_>>().join(" ");
        Source { text, options: Options::default().with_ties_kept(true) }
    }
}

/// A point in a list ordered by position.
///
/// A point of value v has the height 2v + 1, so the even height 2v lies just below it and 2v + 2 just
/// above. A new or moved point takes an even height, no other point changes, and ranking the heights
/// gives the result. Counting from 0, `1 0 2` has the heights 3, 1, 5. A new last point of value 1
/// gets the height 2, and 3, 1, 5, 2 ranks as `2 0 3 1`. Tied points share one height.
#[derive(Clone, Copy)]
struct Point {
    height: u32,
    is_marked: bool,
}

impl Change {
    /// Changes a text. Ties that it does not keep are broken for good. O(n log n) time.
    pub fn apply(self, text: &Text, marked: &[u32]) -> Result<Edited, ChangeError> {
        let values = text.permutation().values();
        let length = values.len();
        let levels = if text.keeps_ties() { text.heights() } else { values };
        let unmarked = |level: &u32| Point { height: 2 * level + 1, is_marked: false };
        let mut points: Vec<Point> = levels.iter().map(unmarked).collect();
        for &position in marked {
            points[index_below(length, position)?].is_marked = true;
        }
        let height_of = |value| values.iter().position(|&y| y == value).map(|x| 2 * levels[x] + 1);
        // For a point that is to have so many of the old points below it.
        let height_over = |count: u32| match count.checked_sub(1).and_then(height_of) {
            Some(below) => below + u32::from(height_of(count) != Some(below)),
            None => 0,
        };
        match self {
            Self::Move { from, position, value } => {
                index_below(length, value)?;
                let mut point = points.remove(index_below(length, from)?);
                if height_of(value) != Some(point.height) {
                    // On its way up it has to pass the point that now has `value`, which moves down
                    // to close the hole. On its way down it has to get below that point.
                    point.height = height_over(value + u32::from(value > values[from as usize]));
                }
                points.insert(index_below(length, position)?, point);
            }
            Self::Add { .. } if length == MAX_LENGTH => return Err(ChangeError::TooLong),
            Self::Add { position, value } => {
                index_below(length + 1, value)?;
                let point = Point { height: height_over(value), is_marked: false };
                points.insert(index_below(length + 1, position)?, point);
            }
            Self::Remove { position } => _ = points.remove(index_below(length, position)?),
            Self::RemoveMarked => points.retain(|point| !point.is_marked),
            Self::KeepMarked => points.retain(|point| point.is_marked),
            Self::Turn { symmetry } => turn(text, &mut points, symmetry_at(symmetry)?)?,
        }
        if points.is_empty() {
            return Err(ChangeError::NoPointLeft);
        }
        let heights: Vec<u32> = points.iter().map(|point| point.height).collect();
        let has_a_tie =
            |ties: &Ties| (1..heights.len() as u32).any(|value| ties.are_tied(value - 1, value));
        Ok(Edited {
            permutation: Permutation::ranking(&heights),
            ties: text.keeps_ties().then(|| Ties::from_values(&heights)).filter(has_a_tie),
            marked: (0..points.len() as u32).filter(|&at| points[at as usize].is_marked).collect(),
        })
    }
}

pub(super) fn symmetry_at(index: usize) -> Result<Symmetry, ChangeError> {
    Symmetry::all().get(index).copied().ok_or(ChangeError::NoSuchSymmetry)
}

fn index_below(end: usize, coordinate: u32) -> Result<usize, ChangeError> {
    Some(coordinate as usize).filter(|&index| index < end).ok_or(ChangeError::Outside)
}

fn turn(text: &Text, points: &mut Vec<Point>, symmetry: Symmetry) -> Result<(), ChangeError> {
    if symmetry.inverse {
        if text.keeps_ties() {
            return Err(ChangeError::TiesAcross);
        }
        let transposed = |&x: &u32| Point { height: x, ..points[x as usize] };
        *points = text.permutation().inverse().values().iter().map(transposed).collect();
    }
    if symmetry.reverse {
        points.reverse();
    }
    if symmetry.complement {
        points.iter_mut().for_each(|point| point.height = u32::MAX - point.height);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;
    use itertools::{Itertools, iproduct};
    use permwidth::{families, notation, report};

    impl Change {
        fn plain(
            self,
            text: &Permutation,
            marked: &[u32],
        ) -> Result<(Permutation, Vec<u32>), ChangeError> {
            let edited = self.apply(&Text::new(text.clone()), marked)?;
            Ok((edited.permutation, edited.marked))
        }

        /// The numbers that are typed for the result, once they are seen to read back as it.
        fn tied(self, numbers: &[u32], marked: &[u32]) -> Result<Vec<u32>, ChangeError> {
            let text =
                Text::keeping_ties(Permutation::ranking(numbers), &Ties::from_values(numbers));
            let edited = self.apply(&text, marked)?;
            let Source { text, options } = edited.source();
            let reading = notation::read(&text, options).unwrap();
            assert_eq!((&reading.permutation, &reading.ties), (&edited.permutation, &edited.ties));
            assert_eq!(reading.doubts, []);
            assert_eq!(report::prepare(reading, options).keeps_ties(), edited.ties.is_some());
            Ok(text.split(' ').map(|entry| entry.parse().unwrap()).collect())
        }
    }

    /// Each number as one more than the count of distinct smaller ones.
    fn reduced(numbers: &[u32]) -> Vec<u32> {
        let rank = |x| numbers.iter().filter(|&y| y < x).unique().count() as u32 + 1;
        numbers.iter().map(rank).collect()
    }

    fn less(numbers: &[u32], position: u32) -> Vec<u32> {
        let position = position as usize;
        reduced(&[&numbers[..position], &numbers[position + 1..]].concat())
    }

    /// Every order of five numbers that has a tie.
    fn tied_words() -> impl Iterator<Item = Vec<u32>> {
        (0..5).map(|_| 1..5).multi_cartesian_product().filter(|word| reduced(word) == *word)
    }

    /// The values that the point at `position` shares with those equal to it.
    fn band(numbers: &[u32], position: u32) -> std::ops::Range<u32> {
        let below = |bound| numbers.iter().filter(|&&y| y < bound).count() as u32;
        below(numbers[position as usize])..below(numbers[position as usize] + 1)
    }

    fn without(text: &Permutation, position: u32) -> Permutation {
        text.pattern_at(&(0..text.len() as u32).filter(|&at| at != position).collect::<Vec<_>>())
    }

    #[test]
    fn the_example_in_the_comment() {
        let (longer, _) = Change::Add { position: 3, value: 1 }.plain(&perm("213"), &[]).unwrap();
        assert_eq!(longer.values(), [2, 0, 3, 1]);
    }

    #[test]
    fn an_added_point_lands_where_it_is_put_and_the_rest_keep_their_pattern() {
        let text = families::random(7, 1);
        for (position, value) in iproduct!(0..8, 0..8) {
            let (longer, _) = Change::Add { position, value }.plain(&text, &[]).unwrap();
            assert_eq!(longer.values()[position as usize], value);
            assert_eq!(without(&longer, position), text);
            assert_eq!(Change::Remove { position }.plain(&longer, &[]).unwrap().0, text);
        }
    }

    #[test]
    fn a_moved_point_lands_where_it_is_put_and_the_rest_keep_their_pattern() {
        let text = families::random(7, 1);
        for (from, position, value) in iproduct!(0..7, 0..7, 0..7) {
            let change = Change::Move { from, position, value };
            let (moved, marked) = change.plain(&text, &[from]).unwrap();
            assert_eq!((moved.values()[position as usize], marked), (value, vec![position]));
            assert_eq!(without(&moved, position), without(&text, from));
        }
    }

    #[test]
    fn marks_follow_their_points() {
        let text = families::random(9, 2);
        let marked = [1, 2, 5, 8];
        for (index, symmetry) in Symmetry::all().into_iter().enumerate() {
            let (image, now) = Change::Turn { symmetry: index }.plain(&text, &marked).unwrap();
            assert_eq!(image, symmetry.apply(&text));
            assert_eq!(symmetry.pull_back(&image, &now), marked);
        }
        let kept = (text.pattern_at(&marked), vec![0, 1, 2, 3]);
        assert_eq!(Change::KeepMarked.plain(&text, &marked), Ok(kept));
        let rest = (text.pattern_at(&[0, 3, 4, 6, 7]), vec![]);
        assert_eq!(Change::RemoveMarked.plain(&text, &marked), Ok(rest));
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
            assert_eq!(change.plain(&perm("1"), &[]), Err(cause), "{change:?}");
        }
    }

    #[test]
    fn kept_ties_survive_adding_moving_and_removing() {
        for word in tied_words() {
            for (position, value) in iproduct!(0..6, 0..6) {
                let longer = Change::Add { position, value }.tied(&word, &[]).unwrap();
                assert_eq!(less(&longer, position), word);
                let own = band(&longer, position);
                let is_between = own.start < value && value + 1 < own.end;
                assert!(own == (value..value + 1) || is_between, "{word:?} {longer:?}");
            }
            for (from, position, value) in iproduct!(0..5, 0..5, 0..5) {
                let moved = Change::Move { from, position, value }.tied(&word, &[]).unwrap();
                assert_eq!(less(&moved, position), less(&word, from));
                let (old, own) = (band(&word, from), band(&moved, position));
                let is_between = own.start < value && value + 1 < own.end;
                let is_placed = own == (value..value + 1) || is_between;
                assert!(
                    if old.contains(&value) { own == old } else { is_placed },
                    "{word:?} {moved:?}"
                );
            }
            for position in 0..5 {
                let others: Vec<u32> = (0..5).filter(|&at| at != position).collect();
                let rest = Ok(less(&word, position));
                assert_eq!(Change::Remove { position }.tied(&word, &[]), rest);
                assert_eq!(Change::RemoveMarked.tied(&word, &[position]), rest);
                assert_eq!(Change::KeepMarked.tied(&word, &others), rest);
            }
        }
    }

    #[test]
    fn kept_ties_are_mirrored_and_never_transposed() {
        assert_eq!(Change::Turn { symmetry: 5 }.tied(&[1, 7, 7, 2], &[]), Ok(vec![2, 1, 1, 3]));
        for (word, (index, symmetry)) in
            tied_words().cartesian_product(Symmetry::all().into_iter().enumerate())
        {
            let mut image: Vec<u32> =
                word.iter().map(|&y| if symmetry.complement { 9 - y } else { y }).collect();
            if symmetry.reverse {
                image.reverse();
            }
            let expected =
                if symmetry.inverse { Err(ChangeError::TiesAcross) } else { Ok(reduced(&image)) };
            assert_eq!(Change::Turn { symmetry: index }.tied(&word, &[]), expected);
        }
    }

    #[test]
    fn broken_ties_turn_as_the_permutation_that_was_asked_about() {
        let text = Text::breaking_ties(perm("1342"), &Ties::from_values(&[1, 7, 7, 2]));
        for (index, symmetry) in Symmetry::all().into_iter().enumerate() {
            let edited = Change::Turn { symmetry: index }.apply(&text, &[]).unwrap();
            assert_eq!((edited.permutation, edited.ties), (symmetry.apply(&perm("1342")), None));
        }
    }
}
