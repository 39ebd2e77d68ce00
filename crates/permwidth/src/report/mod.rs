//! Results in the shapes that the command line, the npm package and the page receive as JSON.
//!
//! Everything here is 1-based. Each sentence for a person stands beside a stable name for programs,
//! so that nothing has to parse prose. With the feature `tsify`, each type has a TypeScript
//! declaration, whose name begins with `Report`.
//!
//! ```
//! use permwidth::{families::figure_one_decomposition, report::Decompose};
//!
//! let json = serde_json::to_string(&Decompose::from(&figure_one_decomposition()))?;
//! assert!(json.starts_with(r#"{"n":8,"width":4,"merges":[["#));
//! # Ok::<(), serde_json::Error>(())
//! ```

mod avoidance;
mod counting;
mod fields;
mod matching;
mod reading;
mod width;

pub use avoidance::{Missing, Proved};
pub use counting::{Count, Estimate, Profile};
pub use fields::one_based;
pub use matching::{Match, NotTaken};
pub use reading::{Doubt, Input, Offer, Reading, Refusal, prepare};
pub use width::{Decompose, Grid, ProvedWidth, Width};

#[cfg(test)]
mod tests;
