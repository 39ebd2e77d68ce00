//! The points and rectangles in a viewport: listed while few, else as a density.

use super::raster::{LISTED_RECTANGLES_PER_CELL, Lattice, Raster};
use super::record::Recording;
use crate::values::{Member, Numbers, Viewport, overlap};
use permwidth::decomposition::Label;
use permwidth_page::Family;
use serde::Serialize;
use tsify::Tsify;

/// Points are listed while each has this many cells of a raster to itself, about a dot's size.
const CELLS_PER_LISTED_POINT: usize = 10;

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
    pub(super) fn picture(&self, family: Family, viewport: Viewport, cells: usize) -> Picture {
        let visible = viewport.rectangle();
        let values = self.text.values();
        let last_position = visible.x.high.min(values.len() as u32 - 1);
        let points = (visible.x.low..=last_position)
            .map(|x| (x, values[x as usize]))
            .filter(|&(_, y)| visible.y.low <= y && y <= visible.y.high);
        let rectangles = family.boxes().filter(|&(_, rectangle)| overlap(rectangle, visible));
        let lattice = Lattice::new(viewport, cells);

        // `nth` stops at the limit, so finding that there are too many does not count them all.
        let mut picture = Picture::default();
        if rectangles.clone().nth(LISTED_RECTANGLES_PER_CELL * cells).is_none() {
            picture.rectangles = rectangles.clone().map(|(label, _)| self.member(label)).collect();
        } else {
            let outlines = lattice.outlines(rectangles.clone().map(|(_, rectangle)| rectangle));
            picture.rectangle_raster = Some(outlines);
        }
        if points.clone().nth(cells * cells / CELLS_PER_LISTED_POINT).is_none() {
            picture.points = points.map(|(x, _)| x).collect();
            picture.owners = self.owners(&picture.points.0, rectangles.map(|(label, _)| label));
        } else {
            picture.point_rasters = lattice.densities(points, self.notes.run_of_point.as_deref());
        }
        picture
    }

    /// The tree's leaves keep each rectangle's points together. So the only rectangle that can own
    /// a point is the last one whose leaves start at that point or before it.
    fn owners(&self, points: &[u32], rectangles: impl Iterator<Item = Label>) -> Numbers {
        let tree = self.merge_tree();
        let mut starts: Vec<_> = rectangles.map(|label| (tree.first_leaf(label), label)).collect();
        starts.sort_unstable();
        let owner = |&point: &u32| {
            let after = starts.partition_point(|&(start, _)| start <= tree.first_leaf(point));
            let candidate = starts[..after].last().map(|&(_, label)| label);
            candidate.filter(|&label| tree.is_within(point, label)).unwrap_or(point)
        };
        points.iter().map(owner).collect()
    }
}
