//! Values that cross to JavaScript in many answers.

use js_sys::{Uint8Array, Uint32Array};
use permwidth::decomposition::Merge;
use permwidth::grid::Grid;
use permwidth::{Axis, Interval, Permutation, Rectangle, stored};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

pub use permwidth_page::Member;

#[wasm_bindgen(typescript_custom_section)]
const LABEL: &str = "export type Label = number;";

/// What an exported function returns: a typed value, or a refusal that JavaScript sees thrown.
pub type Reply<T> = Result<Ts<T>, JsError>;

/// Checks the values that the page holds for a permutation.
pub fn permutation(values: Vec<u32>) -> Result<Permutation, JsError> {
    Ok(Permutation::new(values)?)
}

/// Numbers that cross in one copy, where a `Vec` would take a call for each.
#[derive(Clone, Debug, Default, PartialEq, Eq, Tsify)]
#[tsify(type = "Uint32Array")]
pub struct Numbers(pub Vec<u32>);

impl Numbers {
    /// Merges, flattened.
    pub fn of_merges(merges: &[Merge]) -> Self {
        Self(merges.as_flattened().to_vec())
    }

    /// The inverse of [`Self::of_merges`].
    pub fn as_merges(&self) -> &[Merge] {
        self.0.as_chunks().0
    }
}

impl From<&[u32]> for Numbers {
    fn from(numbers: &[u32]) -> Self {
        Self(numbers.to_vec())
    }
}

impl FromIterator<u32> for Numbers {
    fn from_iter<I: IntoIterator<Item = u32>>(numbers: I) -> Self {
        Self(numbers.into_iter().collect())
    }
}

impl Serialize for Numbers {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        preserve::serialize(&Uint32Array::from(self.0.as_slice()), serializer)
    }
}

impl<'de> Deserialize<'de> for Numbers {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        preserve::deserialize(deserializer).map(|array: Uint32Array| Self(array.to_vec()))
    }
}

/// Bytes that cross in one copy.
#[derive(Clone, Debug, Tsify)]
#[tsify(type = "Uint8Array")]
pub struct Bytes(pub Vec<u8>);

impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        preserve::serialize(&Uint8Array::from(self.0.as_slice()), serializer)
    }
}

/// What a text box holds.
#[derive(Clone, Debug, Serialize, Deserialize, Tsify)]
pub struct Source {
    /// The text as typed.
    pub text: String,
    /// How to read it; empty leaves that to the reader.
    pub options: String,
}

impl From<stored::Source> for Source {
    fn from(stored::Source { text, options }: stored::Source) -> Self {
        Self { text, options: options.to_string() }
    }
}

/// An r×r grid.
#[derive(Debug, Serialize, Tsify)]
pub struct GridView {
    /// Its side.
    pub r: usize,
    /// On each axis, the coordinates that a cut runs just before.
    pub cuts: [Numbers; 2],
    /// A point in each cell, column by column from the bottom.
    pub positions: Numbers,
}

impl From<&Grid> for GridView {
    fn from(grid: &Grid) -> Self {
        let cuts = Axis::BOTH.map(|axis| grid.cuts(axis).into());
        Self { r: grid.r(), cuts, positions: Numbers(grid.positions().concat()) }
    }
}

/// The square of the permutation's plane that the plot shows.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, Tsify)]
#[allow(missing_docs)]
pub struct Viewport {
    pub left: f64,
    pub bottom: f64,
    pub span: f64,
}

impl Viewport {
    /// The first and last coordinate in view on `axis`, and one more each way, since what is
    /// drawn for it may reach in.
    pub fn range(self, axis: Axis) -> Interval {
        let low = [self.left, self.bottom][axis as usize];
        // The casts take what lies before the plot to 0.
        Interval { low: low.floor() as u32, high: (low + self.span).ceil() as u32 }
    }

    /// Both ranges.
    pub fn rectangle(self) -> Rectangle {
        Rectangle { x: self.range(Axis::X), y: self.range(Axis::Y) }
    }
}

/// Whether two rectangles share a place, so that one shows in a viewport that is the other.
pub fn overlap(a: Rectangle, b: Rectangle) -> bool {
    a.x.meets(b.x) && a.y.meets(b.y)
}
