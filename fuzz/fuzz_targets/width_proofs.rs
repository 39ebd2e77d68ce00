//! Any text as a width proof: it is refused, or else the solver does not contradict it.
#![no_main]

use permwidth::proof::WidthProof;
use permwidth::{Budget, width};

const WORK: u64 = 1_000_000;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(proof) = WidthProof::from_json(text) else { return };
    assert_eq!(WidthProof::from_json(&proof.to_json()).as_ref(), Ok(&proof));
    if proof.check(&mut Budget::work(WORK)).is_ok() {
        let found = width::bounds(proof.text(), &mut Budget::work(WORK));
        assert!(proof.lower() <= found.upper() && found.lower <= proof.upper());
        assert!(proof.lower() <= proof.upper());
    }
});
