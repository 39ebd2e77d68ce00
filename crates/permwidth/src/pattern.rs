//! Patterns with conditions: a permutation, and the cells of its plot that must stay empty.

mod words;

use crate::{Permutation, Symmetry};

/// A cell, column or row that the pattern's plot does not have.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no {place}: in a pattern of length {length} they run from 0 to {length}")]
#[non_exhaustive]
pub struct PatternError {
    place: String,
    length: usize,
}

/// The narrowest kind that a pattern is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PatternKind {
    /// Nothing is shaded.
    Classical,
    /// All entries are adjacent, and nothing else is asked.
    Consecutive,
    /// The shading is a union of columns.
    Vincular,
    /// The shading is a union of columns and rows.
    Bivincular,
    /// Any other shading.
    Mesh,
}

impl PatternKind {
    /// A stable name for scripts, in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Classical => "classical",
            Self::Consecutive => "consecutive",
            Self::Vincular => "vincular",
            Self::Bivincular => "bivincular",
            Self::Mesh => "mesh",
        }
    }
}

/// A mesh pattern, which includes the classical, vincular and bivincular ones.
///
/// Given an occurrence of the permutation, cell `[x, y]` holds the other points of the text that
/// have `x` matched points to their left and `y` below them, for `x` and `y` in `0..=ℓ`. A shaded
/// cell must be empty. These are Permuta's coordinates.
///
/// Two patterns are equal if they shade the same cells, however they were built. A column or row
/// that is wholly shaded is stored as one number.
///
/// ```
/// use permwidth::{Pattern, Permutation};
///
/// let sigma = Permutation::from_one_based(&[2, 4, 1, 3])?;
/// let pattern = Pattern::bivincular(sigma, [2], [])?;
/// assert_eq!(pattern.to_string(), "2-41-3");
/// assert_eq!(pattern.meaning(), "2413, with 4 and 1 adjacent");
/// assert!(pattern.is_shaded(2, 0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Pattern {
    permutation: Permutation,
    columns: Vec<u32>,
    rows: Vec<u32>,
    loose: Vec<[u32; 2]>,
}

impl From<Permutation> for Pattern {
    fn from(permutation: Permutation) -> Self {
        Self { permutation, columns: Vec::new(), rows: Vec::new(), loose: Vec::new() }
    }
}

impl Pattern {
    /// Shades the given cells, in any order, at the cost of sorting them.
    pub fn mesh(
        permutation: Permutation,
        cells: impl IntoIterator<Item = [u32; 2]>,
    ) -> Result<Self, PatternError> {
        Self::shading(permutation, Vec::new(), Vec::new(), cells.into_iter().collect())
    }

    /// Shades whole columns and rows. Column `x` makes entries `x` and `x + 1` adjacent, counted
    /// from 1; column 0 ties the first entry to the start of the text, and column ℓ the last to
    /// its end. Rows do the same for values. O(ℓ) time.
    pub fn bivincular(
        permutation: Permutation,
        columns: impl IntoIterator<Item = u32>,
        rows: impl IntoIterator<Item = u32>,
    ) -> Result<Self, PatternError> {
        let (columns, rows) = (columns.into_iter().collect(), rows.into_iter().collect());
        Self::shading(permutation, columns, rows, Vec::new())
    }

    /// Shades the union of columns, rows and cells, at the cost of sorting the cells.
    pub fn shading(
        permutation: Permutation,
        columns: Vec<u32>,
        rows: Vec<u32>,
        mut cells: Vec<[u32; 2]>,
    ) -> Result<Self, PatternError> {
        let length = permutation.len();
        let outside = |place| PatternError { place, length };
        if let Some([x, y]) = cells.iter().find(|[x, y]| *x.max(y) as usize > length) {
            return Err(outside(format!("cell ({x}, {y})")));
        }
        let mut given = [vec![false; length + 1], vec![false; length + 1]];
        for (axis, name, lines) in [(0, "column", columns), (1, "row", rows)] {
            for line in lines {
                let slot = given[axis].get_mut(line as usize);
                *slot.ok_or_else(|| outside(format!("{name} {line}")))? = true;
            }
        }
        cells.retain(|&[x, y]| !given[0][x as usize] && !given[1][y as usize]);
        cells.sort_unstable();
        cells.dedup();
        // A column is also wholly shaded if each of its cells is either given or lies in a shaded
        // row, and likewise a row.
        let [columns, rows] = [0, 1].map(|axis| {
            let across = given[1 - axis].iter().filter(|&&is_given| is_given).count();
            let mut covered = vec![across; length + 1];
            cells.iter().for_each(|cell| covered[cell[axis] as usize] += 1);
            let is_full = |line: usize| given[axis][line] || covered[line] > length;
            (0..=length as u32).filter(|&line| is_full(line as usize)).collect::<Vec<_>>()
        });
        cells.retain(|[x, y]| columns.binary_search(x).is_err() && rows.binary_search(y).is_err());
        Ok(Self { permutation, columns, rows, loose: cells })
    }

    /// The image under `symmetry`, shading included, at the cost of sorting the loose cells. The
    /// image of a text contains it as often as the text contains this pattern.
    pub fn turned(&self, symmetry: Symmetry) -> Self {
        let last = self.permutation.len() as u32;
        let mirrored = |line: u32, is_set: bool| if is_set { last - line } else { line };
        let [across, up] = if symmetry.inverse { [1, 0] } else { [0, 1] };
        let lines = |axis: usize, is_set| {
            [&self.columns, &self.rows][axis].iter().map(|&line| mirrored(line, is_set)).collect()
        };
        let cell = |cell: &[u32; 2]| {
            [mirrored(cell[across], symmetry.reverse), mirrored(cell[up], symmetry.complement)]
        };
        let (columns, rows) = (lines(across, symmetry.reverse), lines(up, symmetry.complement));
        let cells = self.loose.iter().map(cell).collect();
        Self::shading(symmetry.apply(&self.permutation), columns, rows, cells)
            .expect("a symmetry keeps the cells within the plot")
    }

    /// The underlying classical pattern.
    pub fn permutation(&self) -> &Permutation {
        &self.permutation
    }

    /// Whether nothing is shaded.
    pub fn is_classical(&self) -> bool {
        self.columns.is_empty() && self.rows.is_empty() && self.loose.is_empty()
    }

    /// Whether cell `[x, y]` is shaded, in logarithmic time. No cell outside the plot is.
    pub fn is_shaded(&self, x: u32, y: u32) -> bool {
        x.max(y) as usize <= self.permutation.len()
            && (self.columns.binary_search(&x).is_ok()
                || self.rows.binary_search(&y).is_ok()
                || self.loose.binary_search(&[x, y]).is_ok())
    }

    /// Every shaded cell, sorted. There can be (ℓ + 1)² of them, so for a long pattern use
    /// [`full_columns`](Self::full_columns), [`full_rows`](Self::full_rows) and
    /// [`loose_cells`](Self::loose_cells).
    pub fn shaded(&self) -> Vec<[u32; 2]> {
        let line = || 0..=self.permutation.len() as u32;
        let mut cells = self.loose.clone();
        cells.extend(self.columns.iter().flat_map(|&x| line().map(move |y| [x, y])));
        cells.extend(self.rows.iter().flat_map(|&y| line().map(move |x| [x, y])));
        cells.sort_unstable();
        cells.dedup();
        cells
    }

    /// The columns that are wholly shaded, in increasing order.
    pub fn full_columns(&self) -> &[u32] {
        &self.columns
    }

    /// The rows that are wholly shaded, in increasing order.
    pub fn full_rows(&self) -> &[u32] {
        &self.rows
    }

    /// The shaded cells that lie in no full column or row, sorted.
    pub fn loose_cells(&self) -> &[[u32; 2]] {
        &self.loose
    }

    /// The narrowest kind that the pattern is of.
    pub fn kind(&self) -> PatternKind {
        let length = self.permutation.len();
        // With every column shaded, the rows are full too, but ask nothing more.
        let rows_matter = !self.rows.is_empty() && self.columns.len() <= length;
        if self.is_classical() {
            PatternKind::Classical
        } else if !self.loose.is_empty() {
            PatternKind::Mesh
        } else if rows_matter {
            PatternKind::Bivincular
        } else if self.columns.iter().copied().eq(1..length as u32) {
            PatternKind::Consecutive
        } else {
            PatternKind::Vincular
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{random_permutation, seeded};
    use itertools::iproduct;
    use rand::Rng;

    #[test]
    fn the_same_cells_make_the_same_pattern() {
        let rng = &mut seeded(1);
        for _ in 0..2_000 {
            let length = rng.random_range(1..5u32);
            let sigma = random_permutation(length as usize, rng);
            let mut lines = || (0..=length).filter(|_| rng.random_bool(0.3)).collect::<Vec<_>>();
            let (columns, rows) = (lines(), lines());
            let all = || iproduct!(0..=length, 0..=length).map(|(x, y)| [x, y]);
            let cells: Vec<_> = all().filter(|_| rng.random_bool(0.4)).collect();
            let is_given = |&[x, y]: &[u32; 2]| {
                columns.contains(&x) || rows.contains(&y) || cells.contains(&[x, y])
            };
            let expected: Vec<_> = all().filter(is_given).collect();
            let pattern = Pattern::shading(sigma.clone(), columns, rows, cells).unwrap();
            assert_eq!(pattern.shaded(), expected);
            assert!(all().all(|[x, y]| pattern.is_shaded(x, y) == expected.contains(&[x, y])));
            assert_eq!(Pattern::mesh(sigma, expected), Ok(pattern));
        }
    }

    #[test]
    fn a_place_outside_the_plot_is_named() {
        let sigma = || Permutation::trusted(vec![1, 0]);
        let message = Pattern::mesh(sigma(), [[3, 0]]).unwrap_err().to_string();
        assert_eq!(
            message,
            "there is no cell (3, 0): in a pattern of length 2 they run from 0 to 2"
        );
        assert!(Pattern::bivincular(sigma(), [], [3]).is_err());
    }
}
