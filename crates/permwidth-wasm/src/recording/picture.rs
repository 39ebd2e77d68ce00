//! The points and rectangles in a viewport: listed while few, else as a density.

use super::Recording;
use crate::values::{Bytes, Member, Numbers, Viewport};
use permwidth::decomposition::Label;
use permwidth::{Axis, Rectangle};
use serde::Serialize;
use tsify::Tsify;

/// Monotone runs take turns at this many colours.
const COLOURS: usize = 6;

/// The viewport cut into square cells.
#[derive(Debug, Serialize, Tsify)]
pub struct Raster {
    /// Cells along each side.
    pub cells: usize,
    /// From 0 for an empty cell to 255, row by row from the top.
    pub opacity: Bytes,
}

/// What lies in a viewport. Points and rectangles each come as a list or as rasters, not both.
#[derive(Debug, Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Picture {
    /// Positions, in increasing order.
    pub points: Numbers,
    /// For each of `points`, the member of the family that it was merged into, or itself.
    pub owners: Numbers,
    /// One raster for each colour of point.
    pub point_rasters: Vec<Raster>,
    /// The family's members that are not single points.
    pub rectangles: Vec<Member>,
    /// Their outlines.
    pub rectangle_raster: Option<Raster>,
}

impl Recording {
    pub(super) fn picture(&self, step: usize, viewport: Viewport, cells: usize) -> Picture {
        let visible = viewport.rectangle();
        let (n, values) = (self.text.len(), self.text.values());
        let points = (visible.x.low..=visible.x.high.min(n as u32 - 1))
            .map(|x| (x, values[x as usize]))
            .filter(|&(_, y)| visible.y.low <= y && y <= visible.y.high);
        let unborn = (n + step) as Label;
        let rectangles = (n as Label..unborn)
            .filter(|&label| self.tree.parent(label).is_none_or(|parent| parent >= unborn))
            .map(|label| (label, self.rectangle(label)))
            .filter(|(_, rectangle)| Axis::BOTH.iter().all(|&axis| rectangle.views(visible, axis)));
        let lattice = Lattice::new(viewport, cells);

        let mut picture = Picture::default();
        if rectangles.clone().nth(4 * cells).is_none() {
            picture.rectangles =
                rectangles.clone().map(|(label, r)| Member::new(label, r)).collect();
        } else {
            picture.rectangle_raster =
                Some(lattice.outlines(rectangles.clone().map(|member| member.1)));
        }
        if points.clone().nth(cells * cells / 10).is_none() {
            picture.points = points.map(|(x, _)| x).collect();
            picture.owners = self.owners(&picture.points.0, rectangles.map(|member| member.0));
        } else {
            picture.point_rasters = lattice.densities(points, self.notes.run_of_point.as_deref());
        }
        picture
    }

    /// The tree keeps each rectangle's points together, so a point's owner is a search away.
    fn owners(&self, points: &[u32], rectangles: impl Iterator<Item = Label>) -> Numbers {
        let mut starts: Vec<_> =
            rectangles.map(|label| (self.tree.first_leaf(label), label)).collect();
        starts.sort_unstable();
        let owner = |&point: &u32| {
            let after = starts.partition_point(|start| start.0 <= self.tree.first_leaf(point));
            let candidate = starts[..after].last().map(|start| start.1);
            candidate.filter(|&label| self.tree.is_within(point, label)).unwrap_or(point)
        };
        points.iter().map(owner).collect()
    }
}

/// Shades the insides of `rectangles`, which do not overlap.
pub(super) fn filled(rectangles: Vec<Rectangle>, viewport: Viewport, cells: usize) -> Raster {
    const OPACITY: u8 = 90;
    let lattice = Lattice::new(viewport, cells);
    let mut opacity = vec![0; cells * cells];
    for Rectangle { x, y } in rectangles {
        let ((left, top), (right, bottom)) =
            (lattice.cell(x.low, y.high), lattice.cell(x.high, y.low));
        let within = |low: i32, high: i32| low.max(0) as usize..cells.min((high + 1) as usize);
        for row in within(top, bottom) {
            within(left, right).for_each(|column| opacity[row * cells + column] = OPACITY);
        }
    }
    Raster { cells, opacity: Bytes(opacity) }
}

struct Lattice {
    viewport: Viewport,
    cells: usize,
    cells_per_unit: f64,
}

impl Lattice {
    fn new(viewport: Viewport, cells: usize) -> Self {
        Self { viewport, cells, cells_per_unit: cells as f64 / viewport.span }
    }

    /// The column and row of a place, -1 or `cells` where it lies outside.
    fn cell(&self, x: u32, y: u32) -> (i32, i32) {
        let Viewport { left, bottom, span } = self.viewport;
        let along = |offset: f64| {
            ((offset * self.cells_per_unit + 1.0) as i32 - 1).clamp(-1, self.cells as i32)
        };
        (along(f64::from(x) - left), along(bottom + span - f64::from(y)))
    }

    fn densities(
        &self,
        points: impl Iterator<Item = (u32, u32)>,
        runs: Option<&[u32]>,
    ) -> Vec<Raster> {
        let (cells, colours) = (self.cells, if runs.is_some() { COLOURS } else { 1 });
        let mut counts = vec![0; colours * cells * cells];
        for (x, y) in points {
            let (column, row) = self.cell(x, y);
            let (column, row) = (column as usize, row as usize);
            if column < cells && row < cells {
                let colour = runs.map_or(0, |runs| runs[x as usize] as usize % COLOURS);
                counts[(colour * cells + row) * cells + column] += 1;
            }
        }
        counts.chunks(cells * cells).map(|counts| self.shade(counts)).collect()
    }

    /// Each outline is a box less its inside, added to a table of differences in O(1).
    fn outlines(&self, rectangles: impl Iterator<Item = Rectangle>) -> Raster {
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
            let ((left, top), (right, bottom)) =
                (self.cell(x.low, y.high), self.cell(x.high, y.low));
            add(left, top, right, bottom, 1);
            if right - left > 1 && bottom - top > 1 {
                add(left + 1, top + 1, right - 1, bottom - 1, -1);
            }
        }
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
        let (darkest, floor) = (255.0 * (1.0 - 0.6 * fullness.sqrt()), 0.6 * (1.0 - fullness));
        let opacity =
            |&count: &i32| match count {
                ..=0 => 0,
                _ => (darkest * (floor + (1.0 - floor) * (0.7 * count as f32 / mean).min(1.0)))
                    .max(1.0) as u8,
            };
        Raster { cells: self.cells, opacity: Bytes(counts.iter().map(opacity).collect()) }
    }
}
