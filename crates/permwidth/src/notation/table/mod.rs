//! A text as a table with a header or with columns of text: CSV, TSV, Markdown, data frames.
//!
//! `records` cuts lines into fields. From a `sample` of them, `layout` finds the `header` and the
//! `titles`. Then `columns` checks all the rows, and `order` goes by their `dates`.

pub mod columns;
mod dates;
mod header;
mod layout;
pub mod order;
pub mod records;
mod sample;
mod titles;

pub use layout::Table;
