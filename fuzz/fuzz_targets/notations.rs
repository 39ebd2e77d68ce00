//! Any bytes get a reading or a short error, and every offer can be taken.
#![no_main]

mod large;

use permwidth::notation::{Options, decode, read};

const CHOICES: [&str; 17] = [
    "auto,ties",
    "auto,keep-ties",
    "one-line",
    "digits",
    "cycles",
    "cycles-from-0",
    "two-line",
    "points,ties",
    "matrix",
    "matrix-by-columns",
    "decimal-commas",
    "thousands",
    "column-1",
    "column-2",
    "column-2-by-date",
    "first-line",
    "after-count",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    if large::may_imply_many(&text) {
        return;
    }
    check(&text, Options::default());
    check(&text, CHOICES[bytes.len() % CHOICES.len()].parse().unwrap());
});

fn check(text: &str, options: Options) {
    match read(text, options) {
        Ok(reading) => {
            let found = reading.permutation;
            if found.len() < 1_000 {
                assert_eq!(
                    read(&found.to_string(), Options::default()).unwrap().permutation,
                    found
                );
            }
            if let Some(ties) = reading.ties {
                assert_eq!(*ties.span(found.len() as u32 - 1).end() as usize, found.len() - 1);
            }
            assert_eq!(reading.alternative.as_ref(), reading.offers.first());
            for offer in &reading.offers {
                assert_ne!(read(text, offer.options).unwrap().permutation, found);
            }
            for doubt in reading.doubts {
                assert!(doubt.message.chars().count() < 200, "{doubt:?}");
                assert!(doubt.offer.is_none_or(|offer| reading.offers.contains(&offer)));
            }
        }
        Err(error) => {
            assert!(error.message.chars().count() < 200, "{error}");
            assert_eq!(error.utf16_span(text).is_some(), error.span.is_some(), "{error:?}");
            assert_eq!(error.offer.as_ref(), error.offers.first());
            for offer in error.offers {
                assert!(read(text, offer.options).is_ok(), "{offer:?}");
            }
        }
    }
}
