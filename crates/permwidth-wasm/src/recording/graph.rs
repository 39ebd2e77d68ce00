//! The visibility graph, or its part around the newest rectangle.

use super::record::Recording;
use crate::values::{Member, Reply};
use permwidth::decomposition::{Label, VisibilityGraph};
use permwidth::{Axis, Rectangle};
use permwidth_page::Family;
use serde::Serialize;
use std::collections::BinaryHeap;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// An induced subgraph of a step's visibility graph.
#[derive(Debug, Serialize, Tsify)]
pub struct GraphView {
    /// The size of the whole family.
    pub size: usize,
    /// The rectangle just made.
    pub newest: Option<Label>,
    /// In the order of their labels.
    pub nodes: Vec<Member>,
    /// Two indices into `nodes`, and the axis (0 for columns) on which they view each other.
    pub edges: Vec<[usize; 3]>,
}

#[wasm_bindgen]
impl Recording {
    /// The graph on at most `most` rectangles: the newest, those it views, then the nearest.
    /// It takes O(n log most) time.
    pub fn graph(&self, step: usize, most: usize) -> Reply<GraphView> {
        Ok(self.graph_at(step, most).into_ts()?)
    }
}

impl Recording {
    /// As [`Self::graph`], from Rust.
    pub fn graph_at(&self, step: usize, most: usize) -> GraphView {
        let family = self.family(step);
        let labels = self.nearest_to_focus(family, most);
        let graph =
            VisibilityGraph::new(labels.iter().map(|&label| (label, self.rectangle(label))));
        let mut edges = vec![];
        for (from, &label) in labels.iter().enumerate() {
            for axis in Axis::BOTH {
                let viewed = graph.views(label, axis).iter();
                let ends = viewed.filter_map(|other| labels.binary_search(other).ok());
                // Each edge is met from both ends, and listed from the first.
                edges.extend(ends.filter(|&to| from < to).map(|to| [from, to, axis as usize]));
            }
        }
        GraphView {
            size: family.size(),
            newest: family.newest(),
            nodes: labels.into_iter().map(|label| self.member(label)).collect(),
            edges,
        }
    }

    /// At most `most` members, in the order of their labels.
    fn nearest_to_focus(&self, family: Family, most: usize) -> Vec<Label> {
        let focus = self.focus(family);
        let centre = self.rectangle(focus);
        // False sorts first, so the focus comes before what it views, and that before the rest.
        let remoteness = |label: Label, other: Rectangle| {
            let distance = |axis| {
                let (a, b) = (centre.on(axis), other.on(axis));
                a.low.saturating_sub(b.high).max(b.low.saturating_sub(a.high))
            };
            (label != focus, !centre.sees(other), distance(Axis::X) + distance(Axis::Y))
        };
        // The nearest so far, with the furthest of them on top, ready to be replaced.
        let mut nearest = BinaryHeap::new();
        for (label, rectangle) in family.members() {
            let entry = (remoteness(label, rectangle), label);
            if nearest.len() < most {
                nearest.push(entry);
            } else if let Some(mut furthest) =
                nearest.peek_mut().filter(|furthest| entry < **furthest)
            {
                *furthest = entry;
            }
        }
        let mut labels: Vec<Label> = nearest.into_iter().map(|(_, label)| label).collect();
        labels.sort_unstable();
        labels
    }
}
