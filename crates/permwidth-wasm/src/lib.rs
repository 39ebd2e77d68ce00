//! The core, as the page's workers call it.
//!
//! A [`Recording`] holds one run and serves its frames; everything else is a plain function.
//! Nothing here decides a fact: it calls the core, gives it a clock, and cuts its answers to what
//! can be drawn. A function costs what the core's does, and O(n) to copy and check its arguments.
//!
//! Permutations, positions and labels cross as 0-based `Uint32Array`s, except within the core's
//! reports, which are 1-based. The page's TypeScript types are generated from the types here, so the
//! page can call whatever is exported.

pub mod api;
pub mod clock;
pub mod editing;
pub mod examples;
pub mod exercise;
pub mod hardness;
pub mod lookahead;
pub mod matching;
pub mod matrix;
pub mod question;
pub mod reading;
pub mod recording;
pub mod stored;
pub mod structure;
pub mod values;
pub mod why;
pub mod width;

pub use recording::Recording;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn report_panics() {
    console_error_panic_hook::set_once();
}
