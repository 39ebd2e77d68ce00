//! The notations for one permutation. Each has a `fit` and a `read`, listed in `choice`.

pub mod counted;
pub mod cycles;
pub mod digits;
pub mod matrix;
pub mod one_line;
pub mod pairs;
pub mod several;
pub mod sums;
