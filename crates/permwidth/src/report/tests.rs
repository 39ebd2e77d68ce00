use super::*;
use crate::matching::Engine;
use crate::testing::perm;
use crate::{Budget, Pattern, Text, families};

fn decided(text: &Text, patterns: &[Pattern], engine: Engine, work: u64) -> Match {
    Match::decide(text, patterns, engine, &|| 0.0, &mut Budget::work(work))
}

#[test]
fn a_hard_pattern_of_a_set_leaves_work_for_the_others() {
    let text = Text::new(families::random(1_000, 1));
    let hard = families::random(64, 2);
    let rising = crate::Permutation::trusted((0..1_001).collect());
    for (easy, verdicts) in [(perm("21"), ["contains"; 2]), (rising, ["undecided", "avoids"])] {
        let set = [hard.clone().into(), easy.into()];
        let whole = decided(&text, &set, Engine::Backtrack, 60_000_000);
        let members = whole.patterns.unwrap();
        assert_eq!([whole.verdict, members[1].verdict], verdicts);
        assert_eq!(members[0].method, "out-of-time");
    }
}

#[test]
fn a_set_that_is_avoided_names_its_method_only_if_there_is_one() {
    let text = Text::new(perm("2413"));
    let method = |set: [&str; 2]| {
        decided(&text, &set.map(|one| perm(one).into()), Engine::Dp, 1 << 30).method
    };
    assert_eq!([method(["123", "321"]), method(["123", "12345"])], ["dp", "several"]);
}

#[test]
fn the_reason_names_the_condition_that_made_no_difference() {
    use crate::matching::Engine;
    use crate::notation::{Options, read, read_patterns};
    let options = Options::default().with_ties_kept(true);
    let rising: Vec<_> = (0..2_000).map(|x| (x / 2).to_string()).collect();
    let text = super::prepare(read(&rising.join(" "), options).unwrap(), options);
    for (sigma, words) in [("2413", "with the ties broken"), ("2-41-3", "as a classical pattern")] {
        let pattern = &read_patterns(sigma, Options::default()).unwrap().patterns[0];
        let reason =
            text.decide(pattern, Engine::Auto, &mut crate::Budget::unlimited()).explanation();
        assert!(reason.contains(words), "{reason}");
    }
}
