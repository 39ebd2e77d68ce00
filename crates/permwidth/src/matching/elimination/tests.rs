use super::*;
use crate::testing::*;
use crate::{Budget, Permutation, families};
use itertools::Itertools;
use rand::prelude::*;

/// In slices so small that the search is resumed all the time.
fn all_found(mut search: Search) -> Vec<Vec<u32>> {
    let slices = std::iter::repeat_with(|| search.find(&mut (), &mut Budget::work(300)));
    slices.flatten().map_while(|found| found).sorted().collect()
}

#[test]
fn finds_every_occurrence_once_with_any_shading_and_any_trail() {
    let check = |(pi, pattern, has_short_trail): (Permutation, Pattern, bool)| {
        let text = Text::new(pi);
        let mut search = search(&pattern, &text);
        if has_short_trail {
            search.rule.candidates.longest_trail = 10;
        }
        let expected = naive_shaded_occurrences(&pattern, text.permutation().values());
        assert_eq!(all_found(search), expected);
    };
    let sometimes = || proptest::bool::weighted(0.25);
    for_all(1_350, (any_text_or_family(7..=29), any_pattern(1..=7), sometimes()), check);
    // Past one word of candidates.
    for_all(150, (any_text_or_family(60..=139), any_pattern(1..=3), sometimes()), check);
}

#[test]
fn finds_long_patterns_taken_from_the_text() {
    let rng = &mut seeded(2);
    for (seed, (n, length)) in (0..).zip([(300, 30), (300, 150), (2_000, 20)].repeat(4)) {
        let text = Text::new(wide_or_narrow(n, seed));
        let taken = (0..n as u32).choose_multiple(rng, length).into_iter().sorted().collect_vec();
        let pattern = Pattern::from(text.permutation().pattern_at(&taken));
        let found = search(&pattern, &text).find(&mut (), &mut Budget::work(1 << 31));
        assert_eq!(&text.permutation().pattern_at(&found.unwrap().unwrap()), pattern.permutation());
    }
}

/// Follows the reports with sets of its own.
struct Follower<'a> {
    pattern: &'a Permutation,
    text: &'a Permutation,
    sets: Vec<Vec<u32>>,
    saved: Vec<Vec<Vec<u32>>>,
    closed: usize,
    strikes_checked: usize,
}

impl Observer for Follower<'_> {
    fn struck(&mut self, entry: u32, cause: Cause, positions: impl Iterator<Item = u32>) {
        for position in positions {
            let set = &mut self.sets[entry as usize];
            set.remove(set.binary_search(&position).unwrap());
            let Cause::Entry(other) = cause else { continue };
            let offset = |of: &Permutation, from: u32, to: u32| {
                let value = |at: u32| of.values()[at as usize] as i32;
                [to as i32 - from as i32, value(to) - value(from)]
            };
            let needed = offset(self.pattern, entry, other);
            let supports = |&point: &u32| {
                let has = offset(self.text, position, point);
                (0..2).all(|axis| has[axis] * needed[axis].signum() >= needed[axis].abs())
            };
            assert!(!self.sets[other as usize].iter().any(supports));
            self.strikes_checked += 1;
        }
    }

    fn split(&mut self, _: Bound) {
        self.saved.push(self.sets.clone());
    }

    fn closed(&mut self, entry: u32) {
        assert!(self.sets[entry as usize].is_empty());
        self.closed += 1;
    }

    fn turned(&mut self, depth: usize, _: Bound) {
        self.saved.truncate(depth + 1);
        self.sets = self.saved[depth].clone();
    }

    fn restarted(&mut self, depth: usize) {
        self.sets = self.saved.drain(depth..).next().unwrap();
    }
}

#[test]
fn the_reports_follow_the_rule_and_account_for_every_candidate() {
    let (mut closed, mut strikes_checked, mut occurrences) = (0, 0, 0);
    for seed in 0..12 {
        let (n, length) = (200, 27);
        let (pattern, text) = (families::random(length, !seed), families::random(n, seed));
        let sets = (0..length as u32).map(|entry| (entry..=entry + (n - length) as u32).collect());
        let mut follower = Follower {
            pattern: &pattern,
            text: &text,
            sets: sets.collect(),
            saved: vec![],
            closed,
            strikes_checked,
        };
        let found = search(&pattern.clone().into(), &Text::new(text.clone()))
            .find(&mut follower, &mut Budget::unlimited());
        if let Some(found) = found.unwrap() {
            assert_eq!(follower.sets.concat(), found);
            occurrences += 1;
        }
        (closed, strikes_checked) = (follower.closed, follower.strikes_checked);
    }
    assert!(closed > 50 && strikes_checked > 10_000, "{closed} {strikes_checked}");
    assert!(occurrences > 0);
}

#[test]
fn memory_is_refused_before_it_is_taken() {
    let text = Text::new(families::random(200_000, 0));
    assert!(cost_of_starting(1_000, &text).is_some() && cost_of_starting(199_000, &text).is_some());
    assert_eq!(cost_of_starting(100_000, &text), None);
}
