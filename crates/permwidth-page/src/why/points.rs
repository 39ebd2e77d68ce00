//! Lists that may be as long as the text.

use serde::{Serialize, Serializer};
use std::ops::Deref;

/// Positions in the text. They cross to JavaScript as a typed array, which a page takes over from
/// its worker in one copy.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "tsify",
    derive(tsify::Tsify),
    tsify(type_prefix = "Why", type = "Uint32Array")
)]
pub struct Points(pub Vec<u32>);

impl Deref for Points {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        &self.0
    }
}

impl FromIterator<u32> for Points {
    fn from_iter<I: IntoIterator<Item = u32>>(positions: I) -> Self {
        Self(positions.into_iter().collect())
    }
}

impl Serialize for Points {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[cfg(all(feature = "tsify", target_arch = "wasm32"))]
        return serde_wasm_bindgen::preserve::serialize(
            &js_sys::Uint32Array::from(&self[..]),
            serializer,
        );
        #[cfg(not(all(feature = "tsify", target_arch = "wasm32")))]
        self.0.serialize(serializer)
    }
}
