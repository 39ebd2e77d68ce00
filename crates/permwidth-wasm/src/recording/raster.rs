//! Densities, which stand in for points and rectangles where those are too many to list.

use crate::values::{Bytes, Viewport};
use permwidth::Rectangle;
use serde::Serialize;
use tsify::Tsify;

/// Rectangles are listed until there are this many for each cell along a raster's side. More could
/// not be told apart, and would make the time of drawing depend on n.
pub(super) const LISTED_RECTANGLES_PER_CELL: usize = 4;

/// Monotone runs take turns at this many colours, as many as the page's palette has for them.
const COLOURS: usize = 6;
/// Light enough, out of 255, for points and lines to show on a filled rectangle.
const FILL_OPACITY: u8 = 90;
/// How much of its darkness a plot loses when every cell is occupied.
const LIGHTENING_WHEN_FULL: f32 = 0.6;
/// How dark a lone point is in an empty plot, as a part of the darkest.
const FLOOR_WHEN_EMPTY: f32 = 0.6;
/// Where a cell with the mean count lies between the floor and the darkest. It is below 1, so that
/// cells that are denser still stand out.
const LEVEL_OF_THE_MEAN: f32 = 0.7;

/// The viewport cut into square cells.
#[derive(Debug, Serialize, Tsify)]
pub struct Raster {
    /// Cells along each side.
    pub cells: usize,
    /// From 0 for an empty cell to 255, row by row from the top.
    pub opacity: Bytes,
}

/// The cells of a viewport's rasters. Each raster takes O(1) time for each cell and each item.
pub(super) struct Lattice {
    viewport: Viewport,
    cells: usize,
    cells_per_unit: f64,
}

impl Lattice {
    pub fn new(viewport: Viewport, cells: usize) -> Self {
        Self { viewport, cells, cells_per_unit: cells as f64 / viewport.span }
    }

    /// The column and row of a place, -1 or `cells` where it lies outside.
    fn cell(&self, x: u32, y: u32) -> (i32, i32) {
        let Viewport { left, bottom, span } = self.viewport;
        // A cast rounds towards 0. Adding 1 first makes it round down from -1 on, without `floor`.
        let along = |offset: f64| {
            ((offset * self.cells_per_unit + 1.0) as i32 - 1).clamp(-1, self.cells as i32)
        };
        (along(f64::from(x) - left), along(bottom + span - f64::from(y)))
    }

    /// Shades the insides of `rectangles`, which do not overlap.
    pub fn filled(&self, rectangles: &[Rectangle]) -> Raster {
        let cells = self.cells;
        let within = |low: i32, high: i32| low.max(0) as usize..cells.min((high + 1) as usize);
        let mut opacity = vec![0; cells * cells];
        for Rectangle { x, y } in rectangles {
            let (left, top) = self.cell(x.low, y.high);
            let (right, bottom) = self.cell(x.high, y.low);
            for row in within(top, bottom) {
                within(left, right).for_each(|column| opacity[row * cells + column] = FILL_OPACITY);
            }
        }
        Raster { cells, opacity: Bytes(opacity) }
    }

    /// One raster of all `points`, or one for each colour if they lie in monotone runs.
    pub fn densities(
        &self,
        points: impl Iterator<Item = (u32, u32)>,
        run_of_point: Option<&[u32]>,
    ) -> Vec<Raster> {
        let cells = self.cells;
        let colours = if run_of_point.is_some() { COLOURS } else { 1 };
        let mut counts = vec![0; colours * cells * cells];
        for (x, y) in points {
            let (column, row) = self.cell(x, y);
            // The cast takes -1 past `cells`, so one comparison rules out both sides.
            let (column, row) = (column as usize, row as usize);
            if column < cells && row < cells {
                let colour = run_of_point.map_or(0, |runs| runs[x as usize] as usize % COLOURS);
                counts[(colour * cells + row) * cells + column] += 1;
            }
        }
        counts.chunks(cells * cells).map(|counts| self.shade(counts)).collect()
    }

    /// Each outline is a box less its inside. A box is noted only at its four corners, in a table
    /// of differences: in one row, `0 +1 0 0 -1` has the running sums `0 1 1 1 0`, and the same is
    /// done down the columns.
    pub fn outlines(&self, rectangles: impl Iterator<Item = Rectangle>) -> Raster {
        // Besides the cells there are -1 and `cells`, for what lies outside, and one past that.
        let side = self.cells + 3;
        let mut table = vec![0; side * side];
        let mut add = |left: i32, top: i32, right: i32, bottom: i32, amount: i32| {
            let at = |column: i32, row: i32| (row + 1) as usize * side + (column + 1) as usize;
            table[at(left, top)] += amount;
            table[at(right + 1, top)] -= amount;
            table[at(left, bottom + 1)] -= amount;
            table[at(right + 1, bottom + 1)] += amount;
        };
        for Rectangle { x, y } in rectangles {
            let (left, top) = self.cell(x.low, y.high);
            let (right, bottom) = self.cell(x.high, y.low);
            add(left, top, right, bottom, 1);
            if right - left > 1 && bottom - top > 1 {
                add(left + 1, top + 1, right - 1, bottom - 1, -1);
            }
        }
        // Each row sums to 0, so one running sum can go through all of them.
        for at in 1..table.len() {
            table[at] += table[at - 1];
        }
        for at in side..table.len() {
            table[at] += table[at - side];
        }
        let rows = table.chunks(side).skip(1).take(self.cells);
        self.shade(&rows.flat_map(|row| &row[1..=self.cells]).copied().collect::<Vec<_>>())
    }

    /// Shades against the mean of the occupied cells, so that a lone point shows beside a dense
    /// line. A plot that is full all over is lightened, to leave room for what is drawn on it.
    fn shade(&self, counts: &[i32]) -> Raster {
        let occupied = counts.iter().filter(|&&count| count > 0).count().max(1) as f32;
        let mean = counts.iter().sum::<i32>() as f32 / occupied;
        let fullness = occupied / counts.len() as f32;
        let darkest = f32::from(u8::MAX) * (1.0 - LIGHTENING_WHEN_FULL * fullness.sqrt());
        let floor = FLOOR_WHEN_EMPTY * (1.0 - fullness);
        let opacity = |&count: &i32| {
            if count <= 0 {
                return 0;
            }
            let level = (LEVEL_OF_THE_MEAN * count as f32 / mean).min(1.0);
            (darkest * (floor + (1.0 - floor) * level)).max(1.0) as u8
        };
        Raster { cells: self.cells, opacity: Bytes(counts.iter().map(opacity).collect()) }
    }
}
