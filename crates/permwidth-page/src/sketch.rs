//! Changes made to a pattern, and to its shading, by drawing it.

use super::edit::{Change, ChangeError, symmetry_at};
use permwidth::{Pattern, Permutation, Text};
use serde::Deserialize;
use std::ops::RangeInclusive;

/// One change to one pattern.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Stroke {
    /// Shades these cells, or clears them.
    Shade { cells: Vec<[u32; 2]>, shaded: bool },
    /// Changes the entries, of which none is marked.
    Entries { change: Change },
}

impl Stroke {
    /// The changed pattern. It visits every cell, so the time is quadratic in the length.
    ///
    /// The shading stays where it is while an entry moves, and turns with a symmetry. A new entry
    /// cuts a column and a row in two, and both halves keep their shading. Without an entry, the
    /// cells that it parted are one, which is shaded if they all were.
    pub fn apply(&self, pattern: &Pattern) -> Result<Pattern, ChangeError> {
        let before = pattern.permutation();
        let was_shaded = |x, y| pattern.is_shaded(x, y);
        let change = match *self {
            Self::Shade { ref cells, shaded } => {
                let is_shaded =
                    |x, y| if cells.contains(&[x, y]) { shaded } else { was_shaded(x, y) };
                return Ok(shaded_where(before.clone(), &is_shaded));
            }
            Self::Entries { change } => change,
        };
        let after = change.apply(&Text::new(before.clone()), &[])?.permutation;
        Ok(match change {
            Change::Turn { symmetry } => pattern.turned(symmetry_at(symmetry)?),
            Change::Add { position, value } => {
                shaded_where(after, &|x, y| was_shaded(cut_from(x, position), cut_from(y, value)))
            }
            Change::Remove { position } => {
                let value = before.values()[position as usize];
                shaded_where(after, &|x, y| {
                    joined_from(x, position)
                        .all(|x| joined_from(y, value).all(|y| was_shaded(x, y)))
                })
            }
            Change::Move { .. } | Change::RemoveMarked | Change::KeepMarked => {
                shaded_where(after, &was_shaded)
            }
        })
    }
}

/// The old column that `column` is a part of, once an entry is added at `entry`. That cuts the old
/// column `entry` in two: with a new entry at 1, columns 0, 1, 2, 3 come from 0, 1, 1, 2. Rows
/// are alike.
fn cut_from(column: u32, entry: u32) -> u32 {
    if column > entry { column - 1 } else { column }
}

/// The old columns that `column` is made of, once the entry at `entry` is gone. It stood between
/// the columns `entry` and `entry + 1`: without entry 1, columns 0, 1, 2 come from 0, 1 to 2, 3.
fn joined_from(column: u32, entry: u32) -> RangeInclusive<u32> {
    let first = if column > entry { column + 1 } else { column };
    let last = if column >= entry { column + 1 } else { column };
    first..=last
}

fn shaded_where(entries: Permutation, is_shaded: &dyn Fn(u32, u32) -> bool) -> Pattern {
    let last = entries.len() as u32;
    let cells = (0..=last).flat_map(|x| (0..=last).map(move |y| [x, y]));
    let shaded: Vec<_> = cells.filter(|&[x, y]| is_shaded(x, y)).collect();
    Pattern::mesh(entries, shaded).expect("every cell lies within the plot")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::iproduct;
    use permwidth::{Symmetry, families};

    fn changed(pattern: &Pattern, change: Change) -> Pattern {
        Stroke::Entries { change }.apply(pattern).unwrap()
    }

    #[test]
    fn the_examples_in_the_comments() {
        assert_eq!([0, 1, 2, 3].map(|column| cut_from(column, 1)), [0, 1, 1, 2]);
        assert_eq!([0, 1, 2].map(|column| joined_from(column, 1)), [0..=0, 1..=2, 3..=3]);
    }

    #[test]
    fn shading_changes_the_named_cells_alone_and_stays_while_an_entry_moves() {
        let pattern = Pattern::mesh(perm("132"), [[0, 0], [1, 2]]).unwrap();
        let stroke = |shaded| Stroke::Shade { cells: vec![[1, 2], [3, 1]], shaded };
        assert_eq!(stroke(true).apply(&pattern).unwrap().shaded(), [[0, 0], [1, 2], [3, 1]]);
        assert_eq!(stroke(false).apply(&pattern).unwrap().shaded(), [[0, 0]]);
        let moved = changed(&pattern, Change::Move { from: 0, position: 2, value: 0 });
        assert_eq!(moved, Pattern::mesh(perm("321"), pattern.shaded()).unwrap());
    }

    #[test]
    fn a_turned_pattern_occurs_as_often_in_the_turned_text() {
        let text = families::random(30, 2);
        let cells = vec![[3, 0], [0, 2]];
        let pattern = Pattern::shading(families::random(3, 1), vec![1], vec![], cells).unwrap();
        let count = naive_shaded_occurrences(&pattern, text.values()).len();
        assert!(count > 0);
        for (index, symmetry) in Symmetry::all().into_iter().enumerate() {
            let turned = changed(&pattern, Change::Turn { symmetry: index });
            let image = symmetry.apply(&text);
            assert_eq!(naive_shaded_occurrences(&turned, image.values()).len(), count);
        }
    }

    #[test]
    fn removing_an_added_entry_gives_the_pattern_and_its_shading_back() {
        let rng = &mut seeded(1);
        for (_, position, value) in iproduct!(0..10, 0..4, 0..4) {
            let pattern = random_shading(random_permutation(3, rng), rng);
            let longer = changed(&pattern, Change::Add { position, value });
            assert_eq!(changed(&longer, Change::Remove { position }), pattern);
        }
    }

    /// The other points of an occurrence lie in the cells that are not shaded. Those are the places
    /// that must stay open, and no others, when an entry goes.
    #[test]
    fn without_an_entry_a_cell_is_open_if_a_part_of_it_was() {
        let rng = &mut seeded(2);
        for (_, position) in iproduct!(0..30, 0..4) {
            let pattern = random_shading(random_permutation(4, rng), rng);
            let values = pattern.permutation().values();
            let rest = || (0..4).filter(move |&entry| entry != position);
            let open = iproduct!(0..=4, 0..=4).filter(|&(x, y)| !pattern.is_shaded(x, y));
            let among_the_rest = |(x, y)| {
                let left = rest().filter(|&entry| entry < x).count();
                let below = rest().filter(|&entry| values[entry as usize] < y).count();
                (left as u32, below as u32)
            };
            let open: Vec<_> = open.map(among_the_rest).collect();
            let shorter = changed(&pattern, Change::Remove { position });
            for (x, y) in iproduct!(0..=3, 0..=3) {
                assert_eq!(shorter.is_shaded(x, y), !open.contains(&(x, y)));
            }
        }
    }
}
