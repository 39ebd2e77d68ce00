//! A link is refused in a short message, or opens and can be written again with the same meaning.
#![no_main]

use permwidth::stored::{Snapshot, Source};

libfuzzer_sys::fuzz_target!(|link: &str| {
    let opened = match Snapshot::from_link(link) {
        Ok(opened) => opened,
        Err(error) => return assert!(error.to_string().chars().count() < 250, "{error}"),
    };
    let Ok(written) = opened.to_link() else { return };
    let mut again = Snapshot::from_link(&written).unwrap();
    // A long text comes back packed, so only what it stands for must agree.
    let text = |source: Option<Source>| source.map(|source| source.read());
    let patterns = |source: Option<Source>| source.map(|source| source.read_patterns());
    assert_eq!(text(again.pi.take()), text(opened.pi.clone()));
    assert_eq!(patterns(again.sigma.take()), patterns(opened.sigma.clone()));
    assert_eq!(again, Snapshot { pi: None, sigma: None, ..opened });
});
