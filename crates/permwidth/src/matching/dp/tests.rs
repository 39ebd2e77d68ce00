use super::*;
use crate::families;
use crate::strategy::{Outcome, greedy, gridding};
use crate::testing::*;

fn narrow(text: &Permutation) -> Decomposition {
    greedy(text, &mut Budget::unlimited()).unwrap()
}

fn check(pattern: &Permutation, text: &Permutation, decomposition: &Decomposition) {
    let budget = &mut Budget::unlimited();
    let occurrences = naive_occurrences(pattern, text);
    match search(pattern, decomposition)(budget).unwrap() {
        Some(positions) => assert!(occurrences.contains(&positions), "{pattern:?} in {text:?}"),
        None => assert!(occurrences.is_empty(), "{pattern:?} in {text:?}"),
    }
    assert_eq!(
        count(pattern, decomposition)(budget),
        Ok(occurrences.len().into()),
        "{pattern:?} in {text:?}"
    );
}

#[test]
fn finds_132_across_the_last_merge_of_2413() {
    let decomposition = Decomposition::new(&perm("2413"), vec![[0, 1], [2, 3], [4, 5]]).unwrap();
    let found = search(&perm("132"), &decomposition)(&mut Budget::unlimited());
    assert_eq!(found, Ok(Some(vec![0, 1, 3])));
}

#[test]
fn agrees_with_brute_force_on_all_small_cases() {
    let patterns: Vec<_> = (1..=4).flat_map(all_permutations).collect();
    for text in (1..=7).flat_map(all_permutations) {
        let decomposition = narrow(&text);
        patterns.iter().for_each(|pattern| check(pattern, &text, &decomposition));
    }
}

/// Theorem 5.1.
#[test]
fn agrees_with_brute_force_over_greedy_decompositions() {
    for_all(600, (any_text_or_family(8..=40), any_permutation(3..=7)), |(text, pattern)| {
        check(&pattern, &text, &narrow(&text));
    });
}

#[test]
fn agrees_with_brute_force_over_gridding_and_arbitrary_decompositions() {
    let inputs = (any_merges(1..=12), any_permutation(1..=7), 2..6u64);
    for_all(1_500, inputs, |((text, merges), pattern, d)| {
        check(&pattern, &text, &Decomposition::new(&text, merges).unwrap());
        let outcome = gridding(&text, d, None, &mut (), &mut Budget::unlimited());
        let Ok(Outcome::Decomposed(decomposition)) = outcome else {
            panic!("no grid was asked for")
        };
        check(&pattern, &text, &decomposition);
    });
}

/// Theorem 5.1.
/// OEIS A005802, A061552 and A022558.
#[test]
fn gives_the_known_avoidance_counts() {
    let known = [
        ("1234", [1, 2, 6, 23, 103, 513, 2761, 15767]),
        ("1324", [1, 2, 6, 23, 103, 513, 2762, 15793]),
        ("1342", [1, 2, 6, 23, 103, 512, 2740, 15485]),
    ];
    for n in 1..=8 {
        let decompositions: Vec<_> = all_permutations(n).map(|text| narrow(&text)).collect();
        for (pattern, counts) in known {
            let pattern = perm(pattern);
            let avoids =
                |d: &&Decomposition| search(&pattern, d)(&mut Budget::unlimited()) == Ok(None);
            assert_eq!(decompositions.iter().filter(avoids).count(), counts[n - 1]);
        }
    }
}

#[test]
fn a_tiny_memo_and_many_interruptions_change_nothing() {
    let rng = &mut seeded(8);
    for _ in 0..40 {
        let (text, pattern) = (random_permutation(20, rng), random_permutation(5, rng));
        let decomposition = narrow(&text);
        let mut whole = Whole::<1, Count>::new(&pattern, &decomposition);
        whole.solver.memo = memo::Memo::holding(40);
        let counted =
            std::iter::repeat_with(|| whole.solve(&mut Budget::work(500))).find_map(Result::ok);
        assert_eq!(counted.unwrap().to_big(), naive_occurrences(&pattern, &text).len().into());
    }
}

#[test]
fn takes_patterns_longer_than_a_word() {
    let text = families::separable(110, 1);
    let kept: Vec<u32> = (0..110).filter(|position| position % 5 != 0).collect();
    let pattern = text.pattern_at(&kept);
    let positions = search(&pattern, &narrow(&text))(&mut Budget::unlimited()).unwrap().unwrap();
    assert_eq!(text.pattern_at(&positions), pattern);

    let rising = |n: u32| Permutation::trusted((0..n).collect());
    let choose = count(&rising(70), &narrow(&rising(140)))(&mut Budget::unlimited()).unwrap();
    let product =
        |range: std::ops::RangeInclusive<u32>| range.map(BigUint::from).product::<BigUint>();
    assert_eq!(choose, product(71..=140) / product(1..=70));
}

#[test]
fn needs_no_stack_for_a_deep_tree() {
    let text = families::caterpillar(500_000, 1);
    assert_eq!(search(&perm("2413"), &narrow(&text))(&mut Budget::unlimited()), Ok(None));
}
