//! Any text is refused as a list of merges, or has the width of its widest family.
#![no_main]

mod naive;

use permwidth::decomposition::{MergeSequence, family_widths};
use permwidth::{families, notation};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let pi = families::figure_one();
    let merges = match notation::merges(text, pi.len()) {
        Ok(merges) => merges,
        Err(error) => {
            assert!(error.message.chars().count() < 200, "{error}");
            return assert_eq!(error.line_and_column(text).is_some(), error.span.is_some());
        }
    };
    match MergeSequence::new(&pi, merges) {
        Ok(sequence) => {
            let measured = naive::width(pi.values(), sequence.merges());
            assert_eq!(sequence.width(), measured);
            assert_eq!(family_widths(&sequence).into_iter().max(), Some(measured));
        }
        Err(error) => assert!(error.to_string().starts_with("merge ")),
    }
});
