//! The certificate that a text contains a pattern.

use crate::Permutation;

/// Why some positions are not an occurrence of a pattern. Fields are 0-based, messages 1-based.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
pub enum EmbeddingError {
    #[error("the pattern has {expected} entries, but there are {found} positions")]
    WrongLength { expected: usize, found: usize },
    #[error("position {} is past the end of the text", u64::from(*position) + 1)]
    PastTheEnd { position: u32 },
    #[error("entries {} and {} of the pattern are placed in the wrong order", first + 1, second + 1)]
    WrongOrder { first: usize, second: usize },
}

/// A checked occurrence of a pattern in a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Embedding {
    positions: Vec<u32>,
}

impl Embedding {
    /// Checks, in O(ℓ), that the text's entries at `positions` are ordered like `pattern`.
    pub fn new(
        pattern: &Permutation,
        text: &Permutation,
        positions: Vec<u32>,
    ) -> Result<Self, EmbeddingError> {
        let (expected, found) = (pattern.len(), positions.len());
        if expected != found {
            return Err(EmbeddingError::WrongLength { expected, found });
        }
        if let Some(&position) = positions.iter().find(|&&p| p as usize >= text.len()) {
            return Err(EmbeddingError::PastTheEnd { position });
        }
        if let Some(first) = positions.windows(2).position(|pair| pair[0] >= pair[1]) {
            return Err(EmbeddingError::WrongOrder { first, second: first + 1 });
        }
        // If each entry lies below the next in value, all pairs are in order.
        let height = |entry: usize| text.values()[positions[entry] as usize];
        for pair in pattern.inverse().values().windows(2) {
            let (first, second) = (pair[0] as usize, pair[1] as usize);
            if height(first) > height(second) {
                return Err(EmbeddingError::WrongOrder { first, second });
            }
        }
        Ok(Self { positions })
    }

    /// Where each entry of the pattern lies in the text, in increasing order.
    pub fn positions(&self) -> &[u32] {
        &self.positions
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{all_permutations, perm};
    use itertools::Itertools;

    /// Section 2.
    #[test]
    fn accepts_exactly_the_occurrences() {
        let text = perm("3215674");
        for pattern in all_permutations(3) {
            for positions in (0..3).map(|_| 0..8).multi_cartesian_product() {
                let occurs = positions.is_sorted_by(|a, b| a < b)
                    && positions[2] < 7
                    && text.pattern_at(&positions) == pattern;
                assert_eq!(Embedding::new(&pattern, &text, positions).is_ok(), occurs);
            }
        }
        assert!(Embedding::new(&perm("12"), &text, vec![0]).is_err());
    }
}
