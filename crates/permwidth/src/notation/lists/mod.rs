//! The notations that are read from a sheet of entries, one a file, and a fast route past them.

pub mod counted;
pub mod cycles;
pub mod digits;
pub mod matrix;
pub mod one_line;
pub mod plain;
pub mod points;
pub mod several;
pub mod two_line;
