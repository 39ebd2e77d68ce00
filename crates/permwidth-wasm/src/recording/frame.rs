//! One step of a run, as seen through a viewport.

use super::gridding::GriddingFrame;
use super::picture::Picture;
use super::record::Recording;
use crate::values::{Member, Reply, Viewport, overlap};
use permwidth::decomposition::Label;
use permwidth_page::{Family, Viewed};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The most viewed rectangles listed for each axis, so that a frame stays small.
const MAX_SEEN: usize = 200;

/// A merge.
#[derive(Debug, Serialize, Tsify)]
pub struct MergeFacts {
    /// The new rectangle.
    pub made: Member,
    /// The two it replaces.
    pub parts: [Member; 2],
    /// How many others it views in its columns, and in its rows.
    pub views: [u32; 2],
}

/// A rectangle that views as many as any, and more than the newest does.
#[derive(Debug, Serialize, Tsify)]
pub struct Widest {
    /// The rectangle.
    pub member: Member,
    /// The axis on which it does: 0 for columns.
    pub axis: usize,
    /// What it views there.
    pub seen: Vec<Member>,
}

/// Everything that is drawn and said for one step.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    /// The step, no later than the last.
    pub step: usize,
    /// The number of rectangles in the family, points included.
    pub size: usize,
    /// The family's width.
    pub width: u32,
    /// The merge just made.
    pub last: Option<MergeFacts>,
    /// The merge to come, unless Algorithm 1 has something else to do first.
    pub next: Option<MergeFacts>,
    /// What the newest rectangle views on each axis, as far as it is in the viewport.
    pub seen: [Vec<Member>; 2],
    /// Whether there is a newest rectangle, and none views more than it does.
    pub is_newest_widest: bool,
    /// What makes the family as wide as it is, unless the newest rectangle does.
    pub widest: Option<Widest>,
    /// Algorithm 1's gridding.
    pub gridding: Option<GriddingFrame>,
    /// The viewport that was asked for.
    pub viewport: Viewport,
    /// What lies in it.
    pub picture: Picture,
}

#[wasm_bindgen]
impl Recording {
    /// The frame at `step`, in O(n) time. Its size follows `cells`, the side of a raster, not n.
    /// Without a `beat` it is that of the step's last.
    pub fn frame(
        &self,
        step: usize,
        viewport: Ts<Viewport>,
        cells: usize,
        beat: Option<usize>,
    ) -> Reply<Frame> {
        let beat = beat.unwrap_or(usize::MAX);
        Ok(self.frame_at_beat(step, beat, viewport.to_rust()?, cells).into_ts()?)
    }
}

impl Recording {
    /// As [`Self::frame`] without a beat, from Rust.
    pub fn frame_at(&self, step: usize, viewport: Viewport, cells: usize) -> Frame {
        self.frame_at_beat(step, usize::MAX, viewport, cells)
    }

    /// As [`Self::frame`], from Rust.
    pub fn frame_at_beat(
        &self,
        step: usize,
        beat: usize,
        viewport: Viewport,
        cells: usize,
    ) -> Frame {
        let step = step.min(self.last_step());
        let cells = cells.max(1);
        let family = self.family(step);
        let gridding = self.gridding(step, beat, viewport, cells);
        let ends_step = gridding.as_ref().is_none_or(|gridding| gridding.ends_step);
        let viewed = family.newest().map(|newest| family.viewed_by(newest)).unwrap_or_default();
        // Algorithm 1 never counts views, so neither does its story.
        let shows_widest = gridding.is_none() && step > 0 && !family.is_newest_widest();
        Frame {
            step,
            size: family.size(),
            width: family.width(),
            last: family.newest().and_then(|newest| self.merge_facts(newest)),
            next: self.merge_facts(family.next_label()).filter(|_| ends_step),
            seen: self.seen(&viewed, viewport),
            is_newest_widest: family.is_newest_widest(),
            widest: shows_widest.then(|| self.widest(family)),
            gridding,
            viewport,
            picture: self.picture(family, viewport, cells),
        }
    }

    /// The merge that makes the box `made`, unless the run ends before it.
    fn merge_facts(&self, made: Label) -> Option<MergeFacts> {
        let merge = made as usize - self.text.len();
        Some(MergeFacts {
            parts: self.sequence().merges().get(merge)?.map(|label| self.member(label)),
            made: self.member(made),
            views: self.sequence().views()[merge],
        })
    }

    /// As much of `viewed` as is drawn.
    pub(super) fn seen(&self, viewed: &Viewed, viewport: Viewport) -> [Vec<Member>; 2] {
        let visible = viewport.rectangle();
        viewed.each_ref().map(|labels| {
            let shown = labels.iter().filter(|&&label| overlap(self.rectangle(label), visible));
            shown.take(MAX_SEEN).map(|&label| self.member(label)).collect()
        })
    }

    fn widest(&self, family: Family) -> Widest {
        let (label, axis) = family.widest();
        let viewed = &family.viewed_by(label)[axis as usize];
        // Those outside the viewport are listed too, since the step's sentence names them.
        let seen = viewed.iter().take(MAX_SEEN).map(|&other| self.member(other)).collect();
        Widest { member: self.member(label), axis: axis as usize, seen }
    }
}
