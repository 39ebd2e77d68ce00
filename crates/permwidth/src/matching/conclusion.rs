//! What a method hands back, before it is checked and becomes an [`Answer`](super::Answer).

use super::{Found, Reason};
use crate::Embedding;
use crate::schedule::Contender;

/// What a method concluded, and by which argument.
pub(super) struct Conclusion {
    pub found: Found,
    pub reason: Reason,
}

impl Conclusion {
    pub fn of(embedding: Option<Embedding>, reason: Reason) -> Self {
        Self { found: embedding.map(|embedding| embedding.positions().to_vec()), reason }
    }
}

/// A way to decide containment that can take turns with others.
pub(super) type Method<'a> = Contender<'a, Conclusion>;
