//! A merge tried on the family at some step, without being made.

use super::frame::MergeFacts;
use super::record::Recording;
use crate::values::{Member, Reply, Viewport};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What would follow from a merge.
#[derive(Debug, Serialize, Tsify)]
pub struct Trial {
    /// The box, and how many others it would view.
    pub merge: MergeFacts,
    /// Those others on each axis, as far as they are in the viewport.
    pub seen: [Vec<Member>; 2],
    /// The width of the merges before it.
    pub before: u32,
    /// The width of those merges and this one.
    pub after: u32,
}

#[wasm_bindgen]
impl Recording {
    /// Tries a merge of two members of the family at `step`, in O(n) time.
    #[wasm_bindgen(js_name = tryMerge)]
    pub fn try_merge(
        &self,
        step: usize,
        first: u32,
        second: u32,
        viewport: Ts<Viewport>,
    ) -> Reply<Trial> {
        Ok(self.trial_at(step, [first, second], viewport.to_rust()?)?.into_ts()?)
    }
}

impl Recording {
    /// As [`Self::try_merge`], from Rust.
    pub fn trial_at(
        &self,
        step: usize,
        merge: [u32; 2],
        viewport: Viewport,
    ) -> Result<Trial, JsError> {
        let family = self.family(step);
        let Some(tried) = family.try_merge(merge) else {
            return Err(JsError::new("these are not two members of the family"));
        };
        Ok(Trial {
            merge: MergeFacts {
                made: Member::new(family.next_label(), tried.made),
                parts: merge.map(|part| self.member(part)),
                views: tried.viewed.each_ref().map(|labels| labels.len() as u32),
            },
            seen: self.seen(&tried.viewed, viewport),
            before: family.width_so_far(),
            after: tried.width,
        })
    }
}
