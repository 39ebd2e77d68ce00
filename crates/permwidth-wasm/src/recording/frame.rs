//! One step of a run, as seen through a viewport.

use super::{GriddingFrame, Picture, Recording};
use crate::values::{Member, Reply, Viewport};
use permwidth::decomposition::Label;
use permwidth::{Axis, Interval, Rectangle};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The most viewed rectangles listed for each axis.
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
        let (step, done) = (step.min(self.last_step()), self.merges_at(step));
        let cells = cells.max(1);
        let gridding = self.gridding(step, beat, viewport, cells);
        let ends_step = gridding.as_ref().is_none_or(|gridding| gridding.ends_step);
        Frame {
            step,
            size: self.text.len() - done,
            width: self.widths[done],
            last: done.checked_sub(1).and_then(|merge| self.merge_facts(merge)),
            next: self.merge_facts(done).filter(|_| ends_step),
            seen: self.seen(done, viewport.rectangle()),
            // Algorithm 1 never counts views, so neither does its story.
            widest: if gridding.is_none() { self.widest(done) } else { None },
            gridding,
            viewport,
            picture: self.picture(done, viewport, cells),
        }
    }

    fn merge_facts(&self, merge: usize) -> Option<MergeFacts> {
        Some(MergeFacts {
            parts: self.sequence.merges().get(merge)?.map(|label| self.member(label)),
            made: self.member((self.text.len() + merge) as Label),
            views: self.sequence.views()[merge],
        })
    }

    fn seen(&self, step: usize, visible: Rectangle) -> [Vec<Member>; 2] {
        let mut seen = [vec![], vec![]];
        let Some(newest) = self.newest(step) else { return seen };
        let made = self.rectangle(newest);
        for (label, other) in self.family(step).filter(|&(_, other)| made.sees(other)) {
            let shown =
                label != newest && Axis::BOTH.iter().all(|&axis| other.views(visible, axis));
            for (axis, seen) in Axis::BOTH.into_iter().zip(&mut seen) {
                if shown && made.views(other, axis) && seen.len() < MAX_SEEN {
                    seen.push(Member::new(label, other));
                }
            }
        }
        seen
    }

    fn widest(&self, step: usize) -> Option<Widest> {
        let most = self.widths[step] - 1;
        if self.sequence.views()[step.checked_sub(1)?].contains(&most) {
            return None;
        }
        Axis::BOTH.into_iter().find_map(|axis| {
            // At each coordinate: how many intervals have begun by it, and how many ended before it.
            let mut counts = vec![[0_u32; 2]; self.text.len() + 1];
            for (_, rectangle) in self.family(step) {
                counts[rectangle.on(axis).low as usize][0] += 1;
                counts[rectangle.on(axis).high as usize + 1][1] += 1;
            }
            for at in 1..counts.len() {
                counts[at] = [0, 1].map(|end| counts[at][end] + counts[at - 1][end]);
            }
            let views =
                |own: Interval| counts[own.high as usize][0] - counts[own.low as usize][1] - 1;
            let (label, widest) =
                self.family(step).filter(|member| views(member.1.on(axis)) == most).last()?;
            let seen = self
                .family(step)
                .filter(|&(other, rectangle)| other != label && widest.views(rectangle, axis));
            Some(Widest {
                member: Member::new(label, widest),
                axis: axis as usize,
                seen: seen.take(MAX_SEEN).map(|(label, other)| Member::new(label, other)).collect(),
            })
        })
    }
}
