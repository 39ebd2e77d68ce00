//! Algorithm 1's gridding at one beat, as far as it shows in a viewport.

use super::beats::{BeatKind, beats_of};
use super::raster::{LISTED_RECTANGLES_PER_CELL, Lattice, Raster};
use super::record::Recording;
use crate::values::{Member, Numbers, Viewport, overlap};
use permwidth::strategy::{Action, Band};
use permwidth::{Axis, Interval, Rectangle};
use permwidth_page::Family;
use serde::Serialize;
use tsify::Tsify;

/// Lines are listed while they are on average this many cells of a raster apart. Closer ones would
/// run together.
const CELLS_PER_LISTED_LINE: usize = 2;

/// Two neighbouring columns, or rows, that became one.
#[derive(Debug, Serialize, Tsify)]
pub struct Join {
    /// The first and the last coordinate of the two together.
    pub span: [u32; 2],
    /// The rectangles in each.
    pub counts: [u32; 2],
}

/// The columns, or the rows. Lines too close to be told apart are not listed.
#[derive(Debug, Default, Serialize, Tsify)]
pub struct GriddingAxis {
    /// The first coordinate of each.
    pub starts: Numbers,
    /// One past the last coordinate of the last.
    pub end: u32,
    /// The rectangles in each.
    pub counts: Numbers,
    /// The coordinates that a line ran just before, until this beat.
    pub removed: Numbers,
    /// How many there are, in view or not.
    pub total: usize,
    /// How many there were before this beat.
    pub earlier: usize,
    /// The join that this beat made.
    pub join: Option<Join>,
}

/// The cell that a merge was made in.
#[derive(Debug, Serialize, Tsify)]
pub struct MergeCell {
    /// Its label means nothing.
    pub bounds: Member,
    /// The rectangles that the merge left in its column, and in its row.
    pub counts: [u32; 2],
}

/// The gridding once a beat is over.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GriddingFrame {
    /// What happened.
    pub kind: BeatKind,
    /// The beat's index in its step.
    pub beat: usize,
    /// Whether the step ends with it.
    pub ends_step: bool,
    /// The most rectangles a column or row may hold.
    pub d: f64,
    /// At a merge.
    pub cell: Option<MergeCell>,
    /// At a stall, the non-empty cells: the paper's point set M. Their labels mean nothing.
    pub occupied: Vec<Member>,
    /// In their place, if they are many.
    pub occupied_raster: Option<Raster>,
    /// The columns and the rows.
    pub axes: [GriddingAxis; 2],
}

fn band_at(bands: &[Band], coordinate: u32) -> Band {
    bands[bands.partition_point(|band| band.interval.high < coordinate)]
}

impl Recording {
    /// A `beat` past the step's last is its last.
    pub(super) fn gridding(
        &self,
        step: usize,
        beat: usize,
        viewport: Viewport,
        cells: usize,
    ) -> Option<GriddingFrame> {
        let history = self.notes.gridding.as_ref()?;
        let family = self.family(step);
        let merges = family.step();
        let step_end = history.frame(merges);
        let is_grid_step = step > merges;
        let beats = beats_of(&step_end.actions, step_end.d, is_grid_step);
        let beat = beat.min(beats.len() - 1);
        let (kind, d) = beats[beat];

        let bands_after = |beat: usize| match beats[beat] {
            _ if beat + 1 == beats.len() => step_end.bands.clone(),
            (BeatKind::Start | BeatKind::Merge, _) => history.bands_at_merge(merges),
            // Any other beat before the last is a stall or leads straight to one, at its own d.
            (_, d) => history.bands_at_stall(merges, d),
        };
        let bands = bands_after(beat);
        let removes_lines = matches!(kind, BeatKind::Join | BeatKind::Double);
        let earlier = removes_lines.then(|| bands_after(beat - 1));
        let earlier = earlier.as_ref().unwrap_or(&bands);

        let cell = match (kind, &step_end.actions[0]) {
            (BeatKind::Merge, &Action::Merge { cell }) => Some(MergeCell {
                bounds: Member::new(0, cell),
                counts: Axis::BOTH
                    .map(|axis| band_at(&bands[axis as usize], cell.on(axis).low).rectangles),
            }),
            _ => None,
        };
        let occupied =
            if kind == BeatKind::Stall { cells_of(family, &bands, viewport) } else { vec![] };
        let (occupied, occupied_raster) = if occupied.len() > LISTED_RECTANGLES_PER_CELL * cells {
            (vec![], Some(Lattice::new(viewport, cells).filled(&occupied)))
        } else {
            (occupied, None)
        };
        Some(GriddingFrame {
            kind,
            beat,
            ends_step: beat + 1 == beats.len(),
            d: d as f64,
            cell,
            occupied: occupied.into_iter().map(|cell| Member::new(0, cell)).collect(),
            occupied_raster,
            axes: Axis::BOTH.map(|axis| {
                let bands = &bands[axis as usize];
                let earlier = &earlier[axis as usize];
                GriddingAxis::new(bands, earlier, kind, viewport.range(axis), cells)
            }),
        })
    }
}

/// The cell of each member, as far as it is in view. A member lies within one cell, so any corner
/// tells which.
fn cells_of(family: Family, bands: &[Vec<Band>; 2], viewport: Viewport) -> Vec<Rectangle> {
    let cell = |(_, Rectangle { x, y })| Rectangle {
        x: band_at(&bands[0], x.low).interval,
        y: band_at(&bands[1], y.low).interval,
    };
    let visible = viewport.rectangle();
    family.members().map(cell).filter(|&cell| overlap(cell, visible)).collect()
}

impl GriddingAxis {
    fn new(bands: &[Band], earlier: &[Band], kind: BeatKind, view: Interval, cells: usize) -> Self {
        let most_listed = cells / CELLS_PER_LISTED_LINE;
        let mut shown = Self { total: bands.len(), earlier: earlier.len(), ..Self::default() };
        let visible = bands.iter().filter(|band| band.interval.meets(view));
        if visible.clone().count() <= most_listed {
            shown.starts = visible.clone().map(|band| band.interval.low).collect();
            shown.counts = visible.clone().map(|band| band.rectangles).collect();
            shown.end = visible.map(|band| band.interval.high + 1).next_back().unwrap_or(0);
        }
        if bands.len() == earlier.len() {
            return shown;
        }
        for pair in earlier.windows(2) {
            let line = pair[1].interval.low;
            let Interval { low, high } = band_at(bands, line).interval;
            // A line that is still there begins its band. One that was removed lies inside it.
            let is_removed = low < line;
            if is_removed && view.meets(Interval::point(line)) {
                shown.removed.0.push(line);
            }
            if is_removed && kind == BeatKind::Join {
                let counts = [pair[0].rectangles, pair[1].rectangles];
                shown.join = Some(Join { span: [low, high], counts });
            }
        }
        if shown.removed.0.len() > most_listed {
            shown.removed.0.clear();
        }
        shown
    }
}
