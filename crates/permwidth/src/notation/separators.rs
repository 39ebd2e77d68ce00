//! What can stand between two entries.

/// A set of these, a bit each.
pub type Separators = u8;

/// Spaces at most.
pub const NOTHING: Separators = 0;
pub const LINE: Separators = 1;
pub const SEMICOLON: Separators = 2;
/// LaTeX's `\\`.
pub const ROW_BREAK: Separators = 4;
pub const BRACKET: Separators = 8;
pub const ARROW: Separators = 16;
pub const COMMA: Separators = 32;
/// Bold or colour begins or ends.
pub const MARKUP: Separators = 64;
