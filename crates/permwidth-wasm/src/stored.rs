//! The page's state in a link or a saved run.

use crate::values::{Numbers, Reply, Source};
use permwidth::stored::{self, StoredError};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The core's [`stored::Snapshot`], in the page's types.
#[derive(Debug, Serialize, Deserialize, Tsify)]
#[allow(missing_docs)]
pub struct Snapshot {
    pub pi: Option<Source>,
    pub sigma: Option<Source>,
    pub strategy: Option<String>,
    pub d: Option<u32>,
    pub r: Option<u32>,
    pub step: Option<usize>,
    pub merges: Option<Numbers>,
    pub extra: Vec<(String, String)>,
}

impl From<stored::Snapshot> for Snapshot {
    fn from(snapshot: stored::Snapshot) -> Self {
        Self {
            pi: snapshot.pi.map(Source::from),
            sigma: snapshot.sigma.map(Source::from),
            strategy: snapshot.strategy,
            // Every d past the longest text gives the same run.
            d: snapshot.d.map(|d| d.try_into().unwrap_or(u32::MAX)),
            r: snapshot.r,
            step: snapshot.step,
            merges: snapshot.merges.as_deref().map(Numbers::of_merges),
            extra: snapshot.extra,
        }
    }
}

impl TryFrom<Snapshot> for stored::Snapshot {
    type Error = JsError;

    fn try_from(snapshot: Snapshot) -> Result<Self, JsError> {
        let source = |Source { text, options }| {
            options.parse().map(|options| stored::Source { text, options })
        };
        Ok(Self {
            pi: snapshot.pi.map(source).transpose()?,
            sigma: snapshot.sigma.map(source).transpose()?,
            strategy: snapshot.strategy,
            d: snapshot.d.map(u64::from),
            r: snapshot.r,
            step: snapshot.step,
            merges: snapshot.merges.map(|merges| merges.as_merges().to_vec()),
            extra: snapshot.extra,
        })
    }
}

/// Opens the part of an address after `#`.
#[wasm_bindgen(js_name = readLink)]
pub fn read_link(link: &str) -> Reply<Snapshot> {
    Ok(Snapshot::from(stored::Snapshot::from_link(link)?).into_ts()?)
}

/// The part of an address after `#`, or nothing if the state is too long for a link.
#[wasm_bindgen(js_name = writeLink)]
pub fn write_link(snapshot: Ts<Snapshot>) -> Result<Option<String>, JsError> {
    match stored::Snapshot::try_from(snapshot.to_rust()?)?.to_link() {
        Err(StoredError::TooLongForLink) => Ok(None),
        written => Ok(Some(written?)),
    }
}

/// The text of a saved run.
#[wasm_bindgen(js_name = writeRun)]
pub fn write_run(snapshot: Ts<Snapshot>) -> Result<String, JsError> {
    Ok(stored::Snapshot::try_from(snapshot.to_rust()?)?.to_json()?)
}
