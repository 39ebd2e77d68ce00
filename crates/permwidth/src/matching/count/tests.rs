use super::*;
use crate::Ties;
use crate::families::{self, Family};
use crate::testing::*;
use itertools::Itertools;
use proptest::prelude::{Strategy, prop_oneof};
use std::cell::Cell;

fn counted(pattern: &Permutation, text: &Permutation) -> BigUint {
    count(pattern, text, &mut Budget::unlimited()).unwrap()
}

fn rising(n: u32) -> Permutation {
    Permutation::trusted((0..n).collect())
}

fn binomial(n: u32, k: u32) -> BigUint {
    (1..=k).fold(BigUint::from(1u8), |ways, i| ways * (n - k + i) / i)
}

#[test]
fn agrees_with_brute_force() {
    let rng = &mut seeded(13);
    for text in (1..=45).map(|n| wide_or_narrow(n, n as u64)) {
        let longer = (5..9).map(|length| random_permutation(length, rng));
        for pattern in (1..=4).flat_map(all_permutations).chain(longer) {
            assert_eq!(counted(&pattern, &text), naive_occurrences(&pattern, &text).len().into());
        }
    }
}

/// Each formula is a fixed combination of the counts of patterns of up to four entries, so being
/// right on those patterns as texts proves it for every text. The rest checks the sweeps.
#[test]
fn the_derived_coefficients_count_every_pattern_of_length_4() {
    let larger = (0..12).map(|seed| wide_or_narrow(40, seed));
    for text in (1..=6).flat_map(all_permutations).chain(larger) {
        let fours = Fours::new(&text, &mut Budget::unlimited()).unwrap();
        let unknown = naive_occurrences(&perm("3241"), &text).len() as u128;
        for (index, pattern) in all_permutations(4).enumerate() {
            let expected = naive_occurrences(&pattern, &text).len() as u128;
            assert_eq!(fours.count(index, unknown), expected, "{pattern:?} in {text:?}");
            if Fours::slope(index) != 0 {
                assert_eq!(fours.unknown(index, expected), unknown);
            }
        }
    }
    let swept = all_permutations(4).enumerate().filter(|(index, _)| Fours::slope(*index) == 0);
    let names = swept.map(|(_, pattern)| pattern.compact()).join(" ");
    assert_eq!(names, "1234 1243 2134 2143 3412 3421 4312 4321");
}

#[test]
fn strips_of_any_height_count_3241_within_their_stated_cost() {
    for (seed, n) in (0..).zip((1..=70).chain([150])) {
        let text = wide_or_narrow(n, seed);
        let expected = naive_occurrences(&perm("3241"), &text).len() as u128;
        let by_strips =
            |height, work| strips::count(text.inverse().values(), height, &mut Budget::work(work));
        for height in [1, 2, 3, 7, 8, 20, n] {
            assert_eq!(by_strips(height, u64::MAX), Ok(expected), "{height} in {text:?}");
        }
        assert_eq!(by_strips(strips::height(n), strips::cost(n)), Ok(expected));
    }
}

#[test]
fn the_absence_of_2413_gives_the_count_of_3241() {
    let text = perm("32541");
    assert!(!naive_contains(&perm("2413"), &text));
    let index = all_permutations(4).position(|pattern| pattern == perm("2413")).unwrap();
    assert_eq!(Fours::new(&text, &mut Budget::unlimited()).unwrap().unknown(index, 0), 2);
}

#[test]
fn an_absent_pattern_spares_the_strips() {
    let text = Family::named("separable").unwrap().generate(40_000, 1);
    let budget = &mut Budget::unlimited();
    assert_ne!(count(&perm("1324"), &text, budget), Ok(BigUint::ZERO));
    assert!(budget.spent() < strips::cost(text.len()) / 4, "{}", budget.spent());
}

#[test]
fn a_count_of_zero_takes_no_more_work_than_deciding() {
    let family = Family::named("inflated").unwrap();
    let (pattern, text) = (family.pattern(), family.generate(20_000, 1));
    let deciding = &mut Budget::unlimited();
    crate::matching::decide(&pattern, &text, crate::matching::Engine::Auto, deciding);
    assert_eq!(count(&pattern, &text, &mut Budget::work(deciding.spent())), Ok(BigUint::ZERO));
}

/// OEIS A342861.
#[test]
fn gives_the_known_distribution_of_1324() {
    let tally = all_permutations(6).counts_by(|text| counted(&perm("1324"), &text));
    assert_eq!((0..7u32).map(|k| tally[&k.into()]).collect_vec(), [513, 75, 74, 26, 17, 9, 6]);
}

#[test]
fn sweeps_in_words_agree_with_the_recurrence_in_big_integers() {
    for text in [families::random(150, 1), families::t_monotone(200, 2, 2), rising(140)] {
        let values = text.values();
        let mut ending = vec![BigUint::from(1u8); text.len()];
        for length in 1..=70 {
            let swept = monotone::count(values, length, &mut Budget::unlimited());
            assert_eq!(swept, Ok(ending.iter().sum()), "{length} in {text:?}");
            let extended = |end: usize| {
                (0..end).filter(|&p| values[p] < values[end]).map(|p| &ending[p]).sum()
            };
            ending = (0..text.len()).map(extended).collect();
        }
    }
}

#[test]
fn counts_past_any_machine_word() {
    let falling = |n| crate::Symmetry { reverse: true, ..Default::default() }.apply(&rising(n));
    assert_eq!(counted(&rising(20), &rising(3_000)), binomial(3_000, 20));
    assert_eq!(counted(&falling(20), &falling(3_000)), binomial(3_000, 20));
    assert_eq!(counted(&falling(4), &falling(200_000)), binomial(200_000, 4));
    assert_eq!(counted(&rising(1_500), &rising(1_501)), 1_501u32.into());
}

#[test]
fn every_method_stops_soon_after_the_budget() {
    let text = families::random(20_000, 1);
    for pattern in ["132", "2143", "1324", "123456789", "25314"].map(perm) {
        for limit in [1_000, 100_000, 10_000_000] {
            let budget = &mut Budget::work(limit);
            _ = count(&pattern, &text, budget);
            assert!(budget.spent() < 2 * limit + 100 * text.len() as u64, "{pattern:?}");
        }
    }
}

#[test]
fn the_profile_of_figure_one() {
    let profile = Text::new(perm("32784615")).profile(4, &mut Budget::unlimited()).unwrap();
    let present = profile.iter().filter(|(_, count)| *count > 0);
    assert_eq!(
        present.map(|(pattern, count)| format!("{}:{count}", pattern.compact())).join(" "),
        "1243:2 1342:6 1423:8 1432:4 2134:3 2143:7 2314:2 2341:4 2413:7 2431:8 3214:1 3241:4 \
         3412:3 3421:3 4132:2 4213:2 4231:2 4312:2"
    );
}

/// Heights from `0..n`, of which about `share` are equal to each one.
fn tied(pi: &Permutation, share: u32) -> (Vec<u32>, Text) {
    let heights = pi.values().iter().map(|value| value / share).collect_vec();
    let text = Text::keeping_ties(Permutation::ranking(&heights), &Ties::from_values(&heights));
    (heights, text)
}

#[test]
fn profiles_agree_with_brute_force_with_and_without_ties() {
    for (n, length) in (1..=24).cartesian_product(1..=4) {
        let (heights, text) = tied(&wide_or_narrow(n, (n + length) as u64), 1 + n as u32 % 3);
        let naive = |sigma: Permutation| {
            (sigma.clone(), naive_shaded_occurrences(&sigma.into(), &heights).len() as u128)
        };
        let expected = all_permutations(length).map(naive).collect();
        assert_eq!(text.profile(length, &mut Budget::unlimited()), Ok(expected), "{heights:?}");
    }
}

#[test]
fn shading_and_kept_ties_agree_with_brute_force() {
    // The two kinds of vincular pattern that have a sweep of their own, and any other.
    let adjacent = |columns: fn(u32) -> std::ops::Range<u32>| {
        any_permutation(1..=5).prop_map(move |sigma| {
            let columns = columns(sigma.len() as u32);
            Pattern::bivincular(sigma, columns, []).unwrap()
        })
    };
    let patterns = prop_oneof![
        1 => adjacent(|length| 2..length),
        1 => adjacent(|length| 1..length - 1),
        3 => any_pattern(1..=5),
    ];
    let checked = Cell::new(0);
    for_all(4_000, (any_text_or_family(1..=25), 1..=3u32, patterns), |(pi, share, pattern)| {
        let (heights, text) = tied(&pi, share);
        if text.refusal(&pattern).is_none() {
            let expected = naive_shaded_occurrences(&pattern, &heights).len().into();
            assert_eq!(text.count(&pattern, &mut Budget::unlimited()), Ok(expected));
            checked.set(checked.get() + 1);
        }
    });
    assert!(checked.get() > 3_000, "{checked:?}");
}

#[test]
fn a_consecutive_pattern_of_any_length_takes_linear_work() {
    let (n, length) = (100_000, 50_000);
    let pattern = Pattern::bivincular(rising(length), 1..length, []).unwrap();
    let count = Text::new(rising(n)).count(&pattern, &mut Budget::work(100 * u64::from(n)));
    assert_eq!(count, Ok((n - length + 1).into()));
}
