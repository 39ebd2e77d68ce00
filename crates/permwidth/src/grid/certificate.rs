//! The certificate that a text contains an r×r grid.

use crate::{Axis, Embedding, Interval, Permutation};

/// Why some points are not a grid. Fields are 0-based, messages 1-based.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum GridError {
    #[error("a grid needs at least one column")]
    Empty,
    #[error("column {} has {found} points, but there are {r} columns", column + 1)]
    NotSquare { column: usize, found: usize, r: usize },
    #[error("position {} is past the end of the text", u64::from(*position) + 1)]
    PastTheEnd { position: u32 },
    #[error("column {} does not lie wholly left of column {}", column + 1, column + 2)]
    ColumnsOverlap { column: usize },
    #[error("row {} does not lie wholly below row {}", row + 1, row + 2)]
    RowsOverlap { row: usize },
}

/// A checked r×r grid: r − 1 cuts on each axis, and a point of the text in each of the cells
/// (Section 3.3).
///
/// ```
/// use permwidth::{Axis, Permutation, grid::Grid};
///
/// // . . | . o
/// // o . | . .
/// // ----+----
/// // . . | o .
/// // . o | . .
/// let pi = Permutation::from_one_based(&[3, 1, 2, 4])?;
/// let grid = Grid::new(&pi, vec![vec![1, 0], vec![2, 3]])?;
/// assert_eq!((grid.cuts(Axis::X), grid.cuts(Axis::Y)), (&[2][..], &[2][..]));
///
/// let descent = Permutation::from_one_based(&[2, 1])?;
/// assert_eq!(grid.embed(&descent, &pi).unwrap().positions(), [0, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    positions: Vec<Vec<u32>>,
    cuts: [Vec<u32>; 2],
}

impl Grid {
    /// Checks, in O(r²), that cuts exist which put `positions[column][row]` in that cell,
    /// counting from the left and from the bottom.
    pub fn new(text: &Permutation, positions: Vec<Vec<u32>>) -> Result<Self, GridError> {
        let r = positions.len();
        if r == 0 {
            return Err(GridError::Empty);
        }
        if let Some(column) = positions.iter().position(|points| points.len() != r) {
            return Err(GridError::NotSquare { column, found: positions[column].len(), r });
        }
        if let Some(&position) = positions.iter().flatten().find(|&&p| p as usize >= text.len()) {
            return Err(GridError::PastTheEnd { position });
        }
        let height = |row: usize, column: usize| text.values()[positions[column][row] as usize];
        let cuts = [
            separate(r, |column, row| positions[column][row])
                .map_err(|column| GridError::ColumnsOverlap { column })?,
            separate(r, height).map_err(|row| GridError::RowsOverlap { row })?,
        ];
        Ok(Self { positions, cuts })
    }

    /// Takes the most central point of each cell, in O(n log r). Fails if a cell is empty.
    pub(crate) fn from_cuts(text: &Permutation, cuts: &[Vec<u32>; 2]) -> Option<Self> {
        let r = cuts[0].len() + 1;
        let [columns, rows] =
            cuts.each_ref().map(|cuts| [&[0], cuts.as_slice(), &[text.len() as u32]].concat());
        // From 0 in the middle of a band to nearly 1 at its edge. Doubling keeps the halves whole.
        let off_centre = |at: u32, ends: &[u32]| {
            (2 * at + 1).abs_diff(ends[0] + ends[1]) as f32 / (ends[1] - ends[0]) as f32
        };
        let positions = columns.windows(2).map(|column| {
            let mut best: Vec<Option<(f32, u32)>> = vec![None; r];
            for x in column[0]..column[1] {
                let y = text.values()[x as usize];
                let row = cuts[1].partition_point(|&cut| cut <= y);
                let distance = off_centre(x, column).max(off_centre(y, &rows[row..]));
                if best[row].is_none_or(|(least, _)| distance < least) {
                    best[row] = Some((distance, x));
                }
            }
            best.into_iter().map(|point| Some(point?.1)).collect()
        });
        Self::new(text, positions.collect::<Option<_>>()?).ok()
    }

    /// The number of columns, and of rows.
    pub fn r(&self) -> usize {
        self.positions.len()
    }

    /// `positions()[column][row]` is the position of the point in that cell.
    pub fn positions(&self) -> &[Vec<u32>] {
        &self.positions
    }

    /// The r − 1 cuts across `axis`, in order. Cut `c` runs between coordinates `c - 1` and `c`.
    pub fn cuts(&self, axis: Axis) -> &[u32] {
        &self.cuts[axis as usize]
    }

    /// The occurrence of `pattern` that takes the point of cell (i, σ(i)) for each i, in the time
    /// of [`Embedding::new`].
    ///
    /// There is one whenever the pattern has at most r entries and the grid is of this `text`.
    /// The points are checked against `text`, so another text's grid gives `None` or a true
    /// occurrence. `None` never means that `text` avoids the pattern.
    pub fn embed(&self, pattern: &Permutation, text: &Permutation) -> Option<Embedding> {
        let columns = self.positions.get(..pattern.len())?;
        let points = columns.iter().zip(pattern.values()).map(|(column, &y)| column[y as usize]);
        Embedding::new(pattern, text, points.collect()).ok()
    }
}

/// Cuts halfway between `r` bands of `r` coordinates each, or the first band to overlap the next.
fn separate(r: usize, coordinate: impl Fn(usize, usize) -> u32) -> Result<Vec<u32>, usize> {
    let extent = |band| {
        let points = (0..r).map(|index| Interval::point(coordinate(band, index)));
        points.reduce(Interval::hull).unwrap_or_default()
    };
    let cut = |band| {
        let (lower, upper) = (extent(band), extent(band + 1));
        if lower.precedes(upper) { Ok((lower.high + upper.low) / 2 + 1) } else { Err(band) }
    };
    (0..r - 1).map(cut).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{all_permutations, perm};
    use itertools::Itertools;

    #[test]
    fn accepts_exactly_the_points_that_some_cuts_separate() {
        let text = perm("35142");
        for points in (0..4).map(|_| 0..5u32).multi_cartesian_product() {
            let fits = |x_cut: u32, y_cut: u32| {
                points.iter().enumerate().all(|(cell, &x)| {
                    (x >= x_cut, text.values()[x as usize] >= y_cut) == (cell >= 2, cell % 2 == 1)
                })
            };
            match Grid::new(&text, points.chunks(2).map(<[u32]>::to_vec).collect()) {
                Ok(grid) => assert!(fits(grid.cuts(Axis::X)[0], grid.cuts(Axis::Y)[0])),
                Err(_) => assert!(!(0..5).cartesian_product(0..5).any(|(x, y)| fits(x, y))),
            }
        }
    }

    /// Section 3.3.
    #[test]
    fn a_grid_contains_every_pattern_up_to_its_size() {
        let text = perm("369258147");
        let grid = Grid::from_cuts(&text, &[vec![3, 6], vec![3, 6]]).unwrap();
        for pattern in (1..=3).flat_map(all_permutations) {
            assert_eq!(text.pattern_at(grid.embed(&pattern, &text).unwrap().positions()), pattern);
        }
        assert_eq!(grid.embed(&perm("1234"), &text), None);
    }

    #[test]
    fn errors_name_the_cause() {
        let message = |positions| Grid::new(&perm("3124"), positions).unwrap_err().to_string();
        assert_eq!(message(vec![]), "a grid needs at least one column");
        assert_eq!(message(vec![vec![0, 1]]), "column 1 has 2 points, but there are 1 columns");
        assert_eq!(message(vec![vec![4]]), "position 5 is past the end of the text");
        assert!(message(vec![vec![2, 0], vec![1, 3]]).starts_with("column 1 does not lie"));
        assert!(message(vec![vec![0, 1], vec![2, 3]]).starts_with("row 1 does not lie"));
    }
}
