//! How much a text of patterns may hold.

use crate::notation::error::grouped;
use crate::notation::{ErrorKind, ReadError};

/// The most patterns a set may have.
pub const MAX_PATTERNS: usize = 10_000;
/// The most cells, columns and rows that a text may list as shaded, over all its patterns.
pub const MAX_SHADED_CELLS: usize = 1_000_000;

pub fn too_many_cells() -> ReadError {
    let message = format!("this is past the limit of {} shaded cells", grouped(MAX_SHADED_CELLS));
    ReadError::new(message).of_kind(ErrorKind::Limit)
}
