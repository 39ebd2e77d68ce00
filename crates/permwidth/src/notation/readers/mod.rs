//! The notations, one a file.

pub mod counted;
pub mod cycles;
pub mod digits;
pub mod matrix;
pub mod one_line;
pub mod points;
pub mod several;
pub mod sums;
mod surveyed;
pub mod tables;
pub mod two_line;
