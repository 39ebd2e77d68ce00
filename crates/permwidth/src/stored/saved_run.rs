//! The saved run: one JSON object with a format name and a version.

use super::pinned::{Role, with_ties};
use super::{Snapshot, Source, StoredError, as_classical, checked_merges, one_based};
use crate::decomposition::Merge;
use crate::json::{self, Bounded, Heading};
use crate::notation::{MAX_BYTES, Options, write_patterns};
use crate::{Pattern, Permutation};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const FORMAT: &str = json::SAVED_RUN;
const VERSION: u64 = 1;
/// A longer text is not kept beside its values.
const MAX_TYPED: usize = 10_000;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct SavedRun {
    format: String,
    version: u64,
    pi: Bounded<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kept_ties: Option<Bounded<[u32; 2]>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pi_typed: Option<Typed>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sigma: Option<Bounded<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    patterns: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sigma_typed: Option<Typed>,
    #[serde(skip_serializing_if = "Option::is_none")]
    strategy: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    d: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    r: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    merges: Option<Bounded<Merge>>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    extra: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
struct Typed {
    text: String,
    #[serde(default)]
    reading: String,
}

/// Whether a file's text is meant as a saved run, even a damaged one, and not as a permutation.
pub fn is_saved_run(text: &str) -> bool {
    json::is_of_format(text, FORMAT)
}

impl Snapshot {
    /// Opens a saved run, and checks its permutations and merges, in O(n log n) time.
    pub fn from_json(text: &str) -> Result<Self, StoredError> {
        if text.len() > MAX_BYTES {
            return Err(StoredError::TooLarge);
        }
        let heading: Heading = json::parse(text).map_err(StoredError::DamagedRun)?;
        if heading.format != FORMAT {
            return Err(StoredError::DamagedRun(format!("its format is not \"{FORMAT}\"")));
        }
        if heading.version > VERSION {
            return Err(StoredError::NewerVersion(heading.version));
        }
        json::parse(text).and_then(SavedRun::into_snapshot).map_err(StoredError::DamagedRun)
    }

    /// The text of a saved run, at the cost of reading π and σ. A blank pattern is left out.
    pub fn to_json(&self) -> Result<String, StoredError> {
        let blank = Source::default();
        let text = self.pi.as_ref().unwrap_or(&blank);
        let (pi, kept_ties) = text.read_with_kept_ties().map_err(StoredError::Unreadable)?;
        let sigma = self.sigma.as_ref().filter(|sigma| !sigma.text.trim().is_empty());
        let patterns =
            sigma.map(Source::read_patterns).transpose().map_err(StoredError::Unreadable)?;
        // A release that knows only `sigma` then shows no pattern, rather than a wrong one.
        let classical = patterns.as_deref().and_then(as_classical);
        let saved = SavedRun {
            format: FORMAT.into(),
            version: VERSION,
            pi: listed(&pi),
            kept_ties: (!kept_ties.is_empty()).then_some(Bounded(kept_ties)),
            pi_typed: Typed::of(text),
            sigma: classical.map(listed),
            patterns: patterns
                .as_deref()
                .filter(|_| classical.is_none())
                .map(written)
                .transpose()?,
            sigma_typed: sigma.and_then(Typed::of),
            strategy: self.strategy.clone(),
            d: self.d,
            r: self.r,
            step: self.step,
            merges: self.merges.as_deref().map(|merges| Bounded(one_based(merges))),
            extra: self.extra.iter().fold(BTreeMap::new(), |mut map, (key, value)| {
                map.insert(key.clone(), value.clone()); // `collect` would bring a sort into the wasm
                map
            }),
        };
        let text = serde_json::to_string(&saved).expect("every key is a string") + "\n";
        if text.len() > MAX_BYTES { Err(StoredError::TooLarge) } else { Ok(text) }
    }
}

impl SavedRun {
    fn into_snapshot(self) -> Result<Snapshot, String> {
        let check = |name: &str, values: Bounded<u32>| {
            Permutation::from_one_based(&values.0).map_err(|error| format!("in {name}, {error}"))
        };
        let pi = check("pi", self.pi)?;
        let sigma = match (self.patterns, self.sigma) {
            (Some(text), _) => Some(Source { text, options: Options::default() }),
            (None, values) => {
                values.map(|values| check("sigma", values)).transpose()?.as_ref().map(Source::from)
            }
        };
        let text = with_ties(&pi, &self.kept_ties.map_or(Vec::new(), |ties| ties.0))?;
        let sigma =
            sigma.map(|sigma| Role::Sigma.restore(sigma, self.sigma_typed.and_then(Typed::source)));
        Ok(Snapshot {
            merges: self.merges.map(|pairs| checked_merges(pairs.0, Some(&pi))).transpose()?,
            pi: Some(Role::Pi.restore(text, self.pi_typed.and_then(Typed::source))),
            sigma: sigma.map(checked_patterns).transpose()?,
            strategy: self.strategy,
            d: self.d,
            r: self.r,
            step: self.step,
            extra: self.extra.into_iter().collect(),
        })
    }
}

impl Typed {
    fn of(source: &Source) -> Option<Self> {
        let typed = || Self { text: source.text.clone(), reading: source.options.to_string() };
        (source.text.len() <= MAX_TYPED).then(typed)
    }

    /// `None` if the reading is one that only a later release knows.
    fn source(self) -> Option<Source> {
        Some(Source { text: self.text, options: self.reading.parse().ok()? })
    }
}

fn listed(permutation: &Permutation) -> Bounded<u32> {
    Bounded(permutation.values().iter().map(|value| value + 1).collect())
}

/// Written out, a set that was typed with ranges can pass the reader's limit on size.
fn written(patterns: &[Pattern]) -> Result<String, StoredError> {
    let source = Source { text: write_patterns(patterns), options: Options::default() };
    source.read_patterns().map_err(StoredError::Unreadable).map(|_| source.text)
}

fn checked_patterns(sigma: Source) -> Result<Source, String> {
    sigma.read_patterns().map_err(|error| format!("in patterns, {error}")).map(|_| sigma)
}
