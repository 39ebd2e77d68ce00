//! Any text gets patterns or a short error, and the patterns can be written and read back.
#![no_main]

mod large;

use permwidth::notation::{Form, Options, read_patterns, write_patterns};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if large::may_imply_many(text) {
        return;
    }
    check(text, Options::default());
    if text.len().is_multiple_of(4) {
        check(text, Options::default().with_form(Form::Set));
    }
});

fn check(text: &str, options: Options) {
    match read_patterns(text, options) {
        Ok(reading) => {
            if reading.patterns.iter().all(|pattern| pattern.permutation().len() < 1_000) {
                let again = read_patterns(&write_patterns(&reading.patterns), Options::default());
                assert_eq!(again.unwrap().patterns, reading.patterns);
            }
            for offer in reading.offers {
                read_patterns(text, offer.options).unwrap();
            }
        }
        Err(error) => {
            assert!(error.message.chars().count() < 200, "{error}");
            assert_eq!(error.utf16_span(text).is_some(), error.span.is_some(), "{error:?}");
        }
    }
}
