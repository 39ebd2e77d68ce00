//! The state of a run, kept in a link or in a JSON file.
//!
//! Whatever one release writes, all later ones open.
//!
//! ```
//! use permwidth::stored::Snapshot;
//!
//! let snapshot = Snapshot::from_link("#pi=2,4,1,3&sigma=132&step=2")?;
//! assert_eq!(snapshot.step, Some(2));
//! assert_eq!(Snapshot::from_json(&snapshot.to_json()?)?, snapshot);
//! # Ok::<(), permwidth::stored::StoredError>(())
//! ```

mod link;
mod packed;
mod pinned;
mod saved_run;

pub use link::MAX_LINK_LENGTH;
pub use saved_run::is_saved_run;

use crate::decomposition::{Merge, MergeSequence};
use crate::notation::{self, Options, ReadError};
use crate::{Pattern, Permutation};

/// Why a link or a saved run could not be opened or written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StoredError {
    /// The state needs more than [`MAX_LINK_LENGTH`] characters.
    #[error("this input is too long for a link; save it as a file")]
    TooLongForLink,
    /// The link cannot be opened, for the reason given.
    #[error("the link is damaged: {0}")]
    DamagedLink(String),
    /// The file cannot be opened, for the reason given.
    #[error("the saved run is damaged: {0}")]
    DamagedRun(String),
    /// The file has a version that this release does not know.
    #[error("the saved run has version {0}; open it with a newer permwidth")]
    NewerVersion(u64),
    /// The link or file is, or would be, larger than [`notation::MAX_BYTES`].
    #[error("the run is past the limit on size, 64 MiB")]
    TooLarge,
    /// The permutation or the pattern cannot be read, so there is no run to save.
    #[error("there is no run to save: {0}")]
    Unreadable(ReadError),
}

/// A permutation as it was typed, with the way to read it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Source {
    /// The text.
    pub text: String,
    /// The reading that was chosen for it.
    pub options: Options,
}

impl Source {
    /// The permutation that the text stands for, at the cost of [`notation::read`].
    pub fn read(&self) -> Result<Permutation, ReadError> {
        Ok(notation::read(&self.text, self.options)?.permutation)
    }

    /// The patterns that the text stands for, if it is σ's.
    pub fn read_patterns(&self) -> Result<Vec<Pattern>, ReadError> {
        Ok(notation::read_patterns(&self.text, self.options)?.patterns)
    }

    /// The permutation, and the values that stay tied as 1-based pairs of the lowest and highest.
    fn read_with_kept_ties(&self) -> Result<(Permutation, Vec<[u32; 2]>), ReadError> {
        let reading = notation::read(&self.text, self.options)?;
        let values = 0..reading.permutation.len() as u32;
        let kept = reading.ties.filter(|_| self.options.keep_ties).map(|ties| {
            let spans = values.map(|value| (value, ties.span(value)));
            let groups = spans.filter(|(value, span)| value == span.start() && value < span.end());
            groups.map(|(_, span)| [span.start() + 1, span.end() + 1]).collect()
        });
        Ok((reading.permutation, kept.unwrap_or_default()))
    }
}

impl From<&Permutation> for Source {
    fn from(permutation: &Permutation) -> Self {
        Self { text: permutation.to_string(), options: Options::default() }
    }
}

/// Everything needed to show a run again. Build one with `..Snapshot::default()`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Snapshot {
    /// The permutation π.
    pub pi: Option<Source>,
    /// The pattern σ, or a set of patterns.
    pub sigma: Option<Source>,
    /// The name of the strategy, which is not checked here.
    pub strategy: Option<String>,
    /// The d that Algorithm 1 starts from.
    pub d: Option<u64>,
    /// The size of the grid to look for.
    pub r: Option<u32>,
    /// How many merges are shown as done.
    pub step: Option<usize>,
    /// The merges, possibly stopping short of a single rectangle.
    pub merges: Option<Vec<Merge>>,
    /// Further keys with their values, which mean nothing here and are handed on.
    pub extra: Vec<(String, String)>,
}

fn as_classical(patterns: &[Pattern]) -> Option<&Permutation> {
    match patterns {
        [only] if only.is_classical() => Some(only.permutation()),
        _ => None,
    }
}

/// Turns 1-based pairs into merges, checked against the permutation if there is one.
fn checked_merges(mut pairs: Vec<Merge>, pi: Option<&Permutation>) -> Result<Vec<Merge>, String> {
    for (merge, pair) in pairs.iter_mut().enumerate() {
        if pair.contains(&0) {
            return Err(format!("merge {} names rectangle 0, but they count from 1", merge + 1));
        }
        *pair = pair.map(|label| label - 1);
    }
    if let Some(pi) = pi {
        MergeSequence::new(pi, pairs.clone()).map_err(|error| error.to_string())?;
    }
    Ok(pairs)
}

fn one_based(merges: &[Merge]) -> Vec<Merge> {
    merges.iter().map(|pair| pair.map(|label| label.saturating_add(1))).collect()
}

#[cfg(test)]
mod tests;
