//! Every engine and the count must agree with plain enumeration. Each strategy's width must agree
//! with a plain recount, and must not be below the proved lower bound.
#![no_main]

mod naive;

use permwidth::matching::{self, Engine, Verdict};
use permwidth::run::{self, Strategy};
use permwidth::strategy::Outcome;
use permwidth::{Budget, Permutation, width};

const LONGEST_PATTERN: usize = 7;
const LONGEST_TEXT: usize = 64;
/// The work that each engine gets. One that runs out is left out of the comparison.
const WORK: u64 = 1_000_000;
/// The enumeration gives up after this many steps, which take about as long.
const ENUMERATION_STEPS: usize = 200_000;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&choice, keys)) = bytes.split_first() else { return };
    let length = usize::from(choice) % LONGEST_PATTERN + 1;
    let Some((pattern, text @ [_, ..])) = keys.split_at_checked(length) else { return };
    let text = Permutation::ranking(&text[..text.len().min(LONGEST_TEXT)]);
    check_engines(&Permutation::ranking(pattern), &text);
    check_strategies(&text, choice);
});

fn check_engines(pattern: &Permutation, text: &Permutation) {
    let Some(expected) = enumerate(pattern.values(), text.values()) else { return };
    for &engine in Engine::ALL {
        match matching::decide(pattern, text, engine, &mut Budget::work(WORK)).verdict {
            Verdict::Contains(found) => assert_eq!(&text.pattern_at(found.positions()), pattern),
            Verdict::Avoids => assert_eq!(expected, 0, "{engine:?}: {pattern:?} in {text:?}"),
            Verdict::Undecided => {}
        }
    }
    if let Ok(count) = matching::count(pattern, text, &mut Budget::work(WORK)) {
        assert_eq!(count, expected.into(), "{pattern:?} in {text:?}");
    }
}

fn check_strategies(text: &Permutation, choice: u8) {
    let lower = width::bounds(text, &mut Budget::work(WORK)).lower;
    let d = Some(u64::from(choice % 5 + 1));
    let r = Some(usize::from(choice % 3 + 2));
    for &strategy in Strategy::ALL {
        let run =
            run::decompose(text, run::Options { strategy, d, r }, &mut (), &mut Budget::work(WORK));
        if let Ok(Outcome::Decomposed(found)) = run.map(|run| run.outcome) {
            assert_eq!(found.merges().len() + 1, text.len());
            let measured = naive::width(text.values(), found.merges());
            assert!(lower <= measured && measured == found.width(), "{strategy:?} on {text:?}");
        }
    }
}

/// The number of occurrences, unless there are too many partial ones to list.
fn enumerate(pattern: &[u32], text: &[u32]) -> Option<usize> {
    let mut chosen: Vec<usize> = vec![];
    let mut next = 0;
    let mut count = 0;
    for _ in 0..ENUMERATION_STEPS {
        if chosen.len() == pattern.len() || next == text.len() {
            count += usize::from(chosen.len() == pattern.len());
            let Some(last) = chosen.pop() else { return Some(count) };
            next = last;
        } else {
            let value = pattern[chosen.len()];
            if chosen
                .iter()
                .zip(pattern)
                .all(|(&at, &own)| (text[at] < text[next]) == (own < value))
            {
                chosen.push(next);
            }
        }
        next += 1;
    }
    None
}
