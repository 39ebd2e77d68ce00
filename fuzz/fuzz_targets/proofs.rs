//! Any text as a proof: it is refused, or else its claim is true and it survives being written.
#![no_main]

use permwidth::Budget;
use permwidth::matching::{Engine, Verdict, decide};
use permwidth::proof::Proof;

const WORK: u64 = 1_000_000;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(proof) = Proof::from_json(text) else { return };
    assert_eq!(Proof::from_json(&proof.to_json()).as_ref(), Ok(&proof));
    if proof.check(&mut Budget::work(WORK)).is_ok() {
        let answer =
            decide(proof.pattern(), proof.text(), Engine::Backtrack, &mut Budget::work(WORK));
        assert!(!matches!(answer.verdict, Verdict::Contains(_)));
    }
});
