//! Patterns with shading, and texts with ties, through the public interface.

use itertools::Itertools;
use permwidth::matching::{Engine, Reason, Verdict};
use permwidth::{Budget, Pattern, PatternKind, Permutation, Text, Ties, families};

fn perm(digits: &str) -> Permutation {
    Permutation::ranking(digits.as_bytes())
}

fn adjacent(digits: &str, columns: &[u32], rows: &[u32]) -> Pattern {
    Pattern::bivincular(perm(digits), columns.to_vec(), rows.to_vec()).unwrap()
}

fn baxter() -> Vec<Pattern> {
    vec![adjacent("2413", &[2], &[]), adjacent("3142", &[2], &[])]
}

fn verdict(text: &Text, pattern: &Pattern, engine: Engine, work: u64) -> &'static str {
    text.decide(pattern, engine, &mut Budget::work(work)).verdict.name()
}

#[test]
fn the_baxter_fishburn_and_two_stack_numbers_come_out() {
    let barred = Pattern::mesh(perm("3241"), [[1, 4]]).unwrap();
    for (patterns, expected) in [
        (baxter(), [1, 2, 6, 22, 92, 422, 2074]),
        (vec![adjacent("231", &[1], &[1])], [1, 2, 5, 15, 53, 217, 1014]),
        (vec![perm("2341").into(), barred], [1, 2, 6, 22, 91, 408, 1938]),
    ] {
        for engine in [Engine::Auto, Engine::Propagate, Engine::Backtrack] {
            let avoids = |values: &Vec<u32>| {
                let text = Text::new(Permutation::ranking(values));
                patterns.iter().all(|pattern| verdict(&text, pattern, engine, u64::MAX) == "avoids")
            };
            let counts = (1..=7).map(|n| (0..n as u32).permutations(n).filter(avoids).count());
            assert_eq!(counts.collect_vec(), expected, "{engine:?}");
        }
    }
}

#[test]
fn the_papers_engines_say_that_they_take_no_conditions() {
    let tied = Text::keeping_ties(perm("1132"), &Ties::from_values(b"1132"));
    for engine in [Engine::Dp, Engine::Paper, Engine::Monotone] {
        let ask = |text: &Text, pattern| {
            let answer = text.decide(pattern, engine, &mut Budget::unlimited());
            (answer.verdict, answer.reason)
        };
        let (vincular, classical) = (&baxter()[0], &perm("12").into());
        let refusal = Reason::KindNotTaken(PatternKind::Vincular);
        assert_eq!(ask(&Text::new(perm("2413")), vincular), (Verdict::Undecided, refusal));
        assert_eq!(ask(&tied, classical), (Verdict::Undecided, Reason::TiesNotTaken));
    }
    let answer = tied.decide(&adjacent("12", &[], &[1]), Engine::Auto, &mut Budget::unlimited());
    assert_eq!((answer.verdict, answer.reason), (Verdict::Undecided, Reason::ShadingAmongTies));
}

#[test]
fn an_answer_says_when_it_rests_on_a_tie() {
    let ask = |numbers: &[i32], pattern: &str| {
        let (ranked, ties) = (Permutation::ranking(numbers), Ties::from_values(numbers));
        [Text::keeping_ties(ranked.clone(), &ties), Text::breaking_ties(ranked, &ties)].map(
            |text| {
                let answer =
                    text.decide(&perm(pattern).into(), Engine::Auto, &mut Budget::unlimited());
                (answer.verdict.name(), answer.rests_on_tie)
            },
        )
    };
    assert_eq!(ask(&[2, 5, -1, 2, 2], "132"), [("avoids", false), ("contains", true)]);
    // The first occurrence uses the tie, but another does without.
    assert_eq!(ask(&[1, 1, 2], "12"), [("contains", false); 2]);
    assert_eq!(ask(&[1, 1, 2], "21"), [("avoids", false); 2]);
}

#[test]
fn a_consecutive_pattern_takes_linear_work_however_long() {
    let n = 200_000;
    let text = Text::new(families::t_monotone(n, 1, 0));
    for length in [3, 50_000] {
        // Rising but for its last step, so that every window fails as late as it can.
        let sigma = Permutation::ranking(&(1..length).chain([0]).collect_vec());
        let pattern = Pattern::bivincular(sigma, 1..length, []).unwrap();
        assert_eq!(verdict(&text, &pattern, Engine::Auto, 10 * n as u64), "avoids");
    }
}

/// Each new largest value goes before a left-to-right maximum or after a right-to-left one.
fn baxter_text(n: u32) -> Permutation {
    let (mut values, dice) = (vec![0], families::random(n as usize, 1));
    for top in 1..n {
        let is_record =
            |best: &mut u32, value: u32| std::mem::replace(best, value.max(*best)) <= value;
        let (mut from_left, mut from_right) = (0, 0);
        let before = (0..values.len()).filter(|&at| is_record(&mut from_left, values[at]));
        let after = (0..values.len()).rev().filter(|&at| is_record(&mut from_right, values[at]));
        let places = before.chain(after.map(|at| at + 1)).collect_vec();
        values.insert(places[dice.values()[top as usize] as usize % places.len()], top);
    }
    Permutation::new(values).unwrap()
}

#[test]
fn the_baxter_test_of_ten_thousand_points_takes_little_work() {
    let text = Text::new(baxter_text(10_000));
    assert_eq!(verdict(&text, &perm("2413").into(), Engine::Auto, 1 << 30), "contains");
    for pattern in baxter() {
        assert_eq!(verdict(&text, &pattern, Engine::Auto, 100_000_000), "avoids");
    }
}
