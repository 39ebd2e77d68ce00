//! Changes made to a permutation by hand.

use crate::values::{Numbers, Reply, permutation};
use permwidth::{MAX_LENGTH, Permutation, Symmetry};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A longer permutation is thinned to this many points for its thumbnails.
const THUMBNAIL_POINTS: usize = 150;
const NO_SUCH_PLACE: &str = "that place is outside the plot";

/// One change. The points that it does not name keep their order on both axes.
#[derive(Debug, Deserialize, Tsify)]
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
    /// Applies a symmetry, numbered as in [`symmetries`].
    Turn { symmetry: usize },
}

/// A permutation after a change.
#[derive(Debug, Serialize, Tsify)]
pub struct Changed {
    /// In one-line notation.
    pub text: String,
    /// The same, 0-based.
    pub values: Numbers,
    /// Where the marked points that remain are now, in increasing order.
    pub marked: Numbers,
}

/// The images of a permutation under the eight symmetries.
#[derive(Debug, Serialize, Tsify)]
pub struct Images {
    /// Identity, reverse, inverse, left turn, complement, half turn, right turn, other diagonal.
    pub images: Vec<Numbers>,
}

/// Makes a change, and follows the points at the positions `marked` through it.
#[wasm_bindgen(js_name = changePoints)]
pub fn change_points(text: Vec<u32>, change: Ts<Change>, marked: Vec<u32>) -> Reply<Changed> {
    let (changed, marked) =
        apply(&permutation(text)?, &change.to_rust()?, &marked).map_err(JsError::new)?;
    let (text, values) = (changed.to_string(), changed.values().into());
    Ok(Changed { text, values, marked: Numbers(marked) }.into_ts()?)
}

/// Thumbnails of the eight images: of evenly spaced points, if the permutation is long.
#[wasm_bindgen]
pub fn symmetries(text: Vec<u32>) -> Reply<Images> {
    let text = permutation(text)?;
    let stride = text.len().div_ceil(THUMBNAIL_POINTS);
    let thinned = text.pattern_at(&(0..text.len() as u32).step_by(stride).collect::<Vec<_>>());
    let images = Symmetry::all().map(|symmetry| symmetry.apply(&thinned).values().into());
    Ok(Images { images: images.into() }.into_ts()?)
}

/// A point in a list ordered by position. Its `height` only orders it among the others.
#[derive(Clone, Copy)]
struct Point {
    height: u32,
    marked: bool,
}

pub(crate) fn apply(
    text: &Permutation,
    change: &Change,
    marked: &[u32],
) -> Result<(Permutation, Vec<u32>), &'static str> {
    // Odd heights leave room for a new point between any two.
    let mut points: Vec<_> =
        text.values().iter().map(|value| Point { height: 2 * value + 1, marked: false }).collect();
    for &position in marked {
        points.get_mut(position as usize).ok_or(NO_SUCH_PLACE)?.marked = true;
    }
    let within =
        |at: u32, end: usize| Some(at as usize).filter(|&at| at < end).ok_or(NO_SUCH_PLACE);
    let length = text.len();
    match *change {
        Change::Move { from, position, value } => {
            within(value, length)?;
            let point = points.remove(within(from, length)?);
            let height = if 2 * value > point.height { 2 * value + 2 } else { 2 * value };
            points.insert(within(position, length)?, Point { height, ..point });
        }
        Change::Add { .. } if length == MAX_LENGTH => return Err("no more points fit the limit"),
        Change::Add { position, value } => {
            within(value, length + 1)?;
            points
                .insert(within(position, length + 1)?, Point { height: 2 * value, marked: false });
        }
        Change::Remove { position } => {
            points.remove(within(position, length)?);
        }
        Change::RemoveMarked => points.retain(|point| !point.marked),
        Change::KeepMarked => points.retain(|point| point.marked),
        Change::Turn { symmetry } => {
            let symmetry =
                *Symmetry::all().get(symmetry).ok_or("there are only eight symmetries")?;
            let image = symmetry.apply(text);
            let was_marked =
                |&at: &u32| points[symmetry.pull_back(&image, &[at])[0] as usize].marked;
            let marked = (0..length as u32).filter(was_marked).collect();
            return Ok((image, marked));
        }
    }
    if points.is_empty() {
        return Err("a permutation needs at least one point");
    }
    let heights: Vec<_> = points.iter().map(|point| point.height).collect();
    let marked = (0..).zip(&points).filter(|(_, point)| point.marked).map(|(at, _)| at).collect();
    Ok((Permutation::ranking(&heights), marked))
}

#[cfg(test)]
mod tests {
    use super::*;
    use permwidth::families;

    fn without(text: &Permutation, position: u32) -> Permutation {
        text.pattern_at(&(0..text.len() as u32).filter(|&at| at != position).collect::<Vec<_>>())
    }

    #[test]
    fn a_moved_or_added_point_lands_where_it_is_put_and_the_rest_keep_their_pattern() {
        let text = families::random(7, 1);
        for (position, value) in (0..8).flat_map(|x| (0..8).map(move |y| (x, y))) {
            let (longer, _) = apply(&text, &Change::Add { position, value }, &[]).unwrap();
            assert_eq!(longer.values()[position as usize], value);
            assert_eq!(without(&longer, position), text);
            assert_eq!(apply(&longer, &Change::Remove { position }, &[]).unwrap().0, text);
            for from in (0..7).filter(|_| position < 7 && value < 7) {
                let change = Change::Move { from, position, value };
                let (moved, marked) = apply(&text, &change, &[from]).unwrap();
                assert_eq!((moved.values()[position as usize], marked), (value, vec![position]));
                assert_eq!(without(&moved, position), without(&text, from));
            }
        }
    }

    #[test]
    fn marks_follow_their_points() {
        let (text, marked) = (families::random(9, 2), [1, 2, 5, 8]);
        for (number, symmetry) in Symmetry::all().into_iter().enumerate() {
            let (image, now) = apply(&text, &Change::Turn { symmetry: number }, &marked).unwrap();
            assert_eq!(symmetry.pull_back(&image, &now), marked);
        }
        assert_eq!(apply(&text, &Change::KeepMarked, &marked).unwrap().0, text.pattern_at(&marked));
        let rest = (text.pattern_at(&[0, 3, 4, 6, 7]), vec![]);
        assert_eq!(apply(&text, &Change::RemoveMarked, &marked).unwrap(), rest);
    }

    #[test]
    fn impossible_changes_are_refused() {
        let point = Permutation::new(vec![0]).unwrap();
        for change in [
            Change::Remove { position: 0 },
            Change::Remove { position: 1 },
            Change::KeepMarked,
            Change::Add { position: 2, value: 0 },
            Change::Move { from: 0, position: 0, value: u32::MAX },
            Change::Turn { symmetry: 8 },
        ] {
            assert!(apply(&point, &change, &[]).is_err(), "{change:?}");
        }
    }
}
