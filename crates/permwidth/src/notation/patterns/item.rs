//! One pattern of a set, and the list of the notations that it may be in.

use super::limits::MAX_PATTERNS;
use super::pieces::Piece;
use super::{marked, mesh, unsupported};
use crate::Pattern;
use crate::notation::ReadError;

/// The readers of one pattern with conditions. Each answers `None` if the piece is not its kind.
type Notation = fn(&Piece) -> Option<Result<Pattern, ReadError>>;
const NOTATIONS: &[Notation] = &[mesh::read, mesh::read_latex, marked::read, unsupported::refuse];

pub struct Item {
    pub pattern: Pattern,
    /// Whether it is a bare word of digits.
    pub is_word: bool,
    pub is_bracketed: bool,
    /// Whether its one shaded cell was written as a barred entry.
    pub is_barred: bool,
    /// [`Reading::kind`](crate::notation::Reading::kind), if it was read as a permutation.
    pub kind: Option<&'static str>,
}

impl Item {
    /// The pattern's meaning, in the terms that it was written in.
    pub fn meaning(&self) -> String {
        let meaning = self.pattern.meaning();
        match self.pattern.loose_cells() {
            [[_, row]] if self.is_barred => {
                format!("{meaning}, where the barred {} would be", row + 1)
            }
            _ => meaning,
        }
    }

    pub fn is_from_zero(&self) -> bool {
        self.kind == Some("one-line-from-0")
    }
}

/// The piece as one pattern, or `None` if it shows no conditions and is no permutation.
pub fn item(piece: &Piece) -> Option<Result<Item, ReadError>> {
    if let Some(pattern) = NOTATIONS.iter().find_map(|notation| notation(piece)) {
        return Some(pattern.map(|pattern| Item {
            pattern,
            is_word: false,
            is_bracketed: false,
            is_barred: marked::is_barred(piece),
            kind: None,
        }));
    }
    // In `2 1 3 … 11, 12` the comma is the stronger separator.
    let parts = || piece.split(",;").take(MAX_PATTERNS);
    if parts().nth(1).is_some() && parts().any(|part| part.split(" ").nth(1).is_some()) {
        return None;
    }
    let (permutation, kind) = piece.as_permutation()?;
    let is_word = piece.as_str().chars().all(char::is_numeric);
    Some(Ok(Item {
        pattern: permutation.into(),
        is_word,
        is_bracketed: piece.as_str().ends_with([')', ']', '}']),
        is_barred: false,
        kind: Some(kind),
    }))
}
