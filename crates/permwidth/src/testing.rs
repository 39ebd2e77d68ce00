//! Inputs and naive oracles for the tests, written straight from the definitions.

use crate::decomposition::{Label, Merge};
use crate::families::{self, Family};
use crate::{Axis, Pattern, Permutation, Rectangle};
use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::{Strategy, any};
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use rand::prelude::*;
use std::ops::RangeInclusive;

pub use rand_pcg::Pcg64Mcg as TestRng;

pub fn seeded(seed: u64) -> TestRng {
    TestRng::seed_from_u64(seed)
}

/// Runs `test` on so many `inputs`, the same ones every time. If it panics, the input is shrunk,
/// and the smallest that still fails is reported.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, inputs: S, test: impl Fn(S::Value)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 10_000,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&inputs, |input| {
        test(input);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// A uniform permutation. It shrinks to its sub-patterns, and then towards the identity.
pub fn any_permutation(lengths: RangeInclusive<usize>) -> impl Strategy<Value = Permutation> {
    vec(any::<u32>(), lengths).prop_map(|heights| Permutation::ranking(&heights))
}

/// At most `t` interleaved monotone runs, which make a narrow text. It shrinks to shorter ones.
pub fn any_interleaving(
    t: usize,
    lengths: RangeInclusive<usize>,
) -> impl Strategy<Value = Permutation> {
    (vec(any::<bool>(), t), vec((0..t, any::<u32>()), lengths)).prop_map(|(falls, points)| {
        // Each run keeps its positions and its heights, and hands the heights out in order.
        let mut heights = vec![(0, 0); points.len()];
        for (run, falls) in falls.into_iter().enumerate() {
            let mut positions = points.iter().positions(|point| point.0 == run).collect_vec();
            let sorted = positions.iter().map(|&x| (points[x].1, x)).sorted();
            if falls {
                positions.reverse();
            }
            positions.into_iter().zip(sorted).for_each(|(x, height)| heights[x] = height);
        }
        Permutation::ranking(&heights)
    })
}

/// A uniform permutation or two to four interleaved runs, each half of the time.
pub fn any_text(lengths: RangeInclusive<usize>) -> impl Strategy<Value = Permutation> {
    proptest::prop_oneof![
        3 => any_permutation(lengths.clone()),
        1 => any_interleaving(2, lengths.clone()),
        1 => any_interleaving(3, lengths.clone()),
        1 => any_interleaving(4, lengths),
    ]
}

/// A text with a complete merge sequence that pays no attention to width. It shrinks by a point
/// and a merge at a time.
pub fn any_merges(
    lengths: RangeInclusive<usize>,
) -> impl Strategy<Value = (Permutation, Vec<Merge>)> {
    vec(any::<(u32, [Index; 2])>(), lengths).prop_map(|points| {
        let (heights, choices): (Vec<u32>, Vec<[Index; 2]>) = points.into_iter().unzip();
        let mut choices = choices.as_flattened().iter();
        let merges = chosen_merges(heights.len(), |alive| choices.next().unwrap().index(alive));
        (Permutation::ranking(&heights), merges)
    })
}

/// Reads 1-based digits, or numbers separated by spaces.
pub fn perm(text: &str) -> Permutation {
    let values: Vec<u32> = if text.contains(' ') {
        text.split(' ').map(|entry| entry.parse().unwrap()).collect()
    } else {
        text.chars().map(|digit| digit.to_digit(10).unwrap()).collect()
    };
    Permutation::from_one_based(&values).unwrap()
}

pub fn all_permutations(n: usize) -> impl Iterator<Item = Permutation> {
    (0..n as u32).permutations(n).map(|values| Permutation::new(values).unwrap())
}

pub fn random_permutation(n: usize, rng: &mut TestRng) -> Permutation {
    let mut values: Vec<u32> = (0..n as u32).collect();
    values.shuffle(rng);
    Permutation::new(values).unwrap()
}

/// By turns a random text, a 3-monotone one, and one of the benchmark's families.
pub fn wide_or_narrow(n: usize, seed: u64) -> Permutation {
    match seed % 3 {
        0 => families::random(n, seed),
        1 => families::t_monotone(n, 3, seed),
        _ => Family::ALL[seed as usize % Family::ALL.len()].generate(n, seed),
    }
}

/// A complete merge sequence that pays no attention to width.
pub fn random_merges(n: usize, rng: &mut TestRng) -> Vec<Merge> {
    chosen_merges(n, |alive| rng.random_range(0..alive))
}

/// Merges `n` points to the end. `choose` picks one of so many rectangles, twice for each merge.
fn chosen_merges(n: usize, mut choose: impl FnMut(usize) -> usize) -> Vec<Merge> {
    let mut alive: Vec<Label> = (0..n as Label).collect();
    (n as Label..2 * n as Label - 1)
        .map(|made| {
            let merge = [(); 2].map(|()| alive.swap_remove(choose(alive.len())));
            alive.push(made);
            merge
        })
        .collect()
}

/// Every occurrence in lexicographic order, by extending each prefix that is ordered correctly.
pub fn naive_occurrences(pattern: &Permutation, text: &Permutation) -> Vec<Vec<u32>> {
    let (sigma, pi) = (pattern.values(), text.values());
    let mut prefixes: Vec<Vec<u32>> = vec![vec![]];
    for &wanted in sigma {
        let mut longer = vec![];
        for prefix in &prefixes {
            for next in prefix.last().map_or(0, |last| last + 1)..pi.len() as u32 {
                let agrees =
                    |(&p, &s): (&u32, &u32)| (pi[p as usize] < pi[next as usize]) == (s < wanted);
                if prefix.iter().zip(sigma).all(agrees) {
                    longer.push([prefix.as_slice(), &[next]].concat());
                }
            }
        }
        prefixes = longer;
    }
    prefixes
}

pub fn naive_contains(pattern: &Permutation, text: &Permutation) -> bool {
    !naive_occurrences(pattern, text).is_empty()
}

/// By turns no shading, all columns between entries, some columns, some lines, and some cells.
pub fn random_shading(sigma: Permutation, rng: &mut TestRng) -> Pattern {
    let (length, kind) = (sigma.len() as u32, rng.random_range(0..6));
    let mut lines = || (0..=length).filter(|_| rng.random_ratio(1, 4)).collect_vec();
    let (columns, rows) = (lines(), lines());
    let cells = (0..=length).cartesian_product(0..=length).map(|(x, y)| [x, y]);
    let mut cells = cells.filter(|_| rng.random_ratio(1, 2 * length + 1)).collect_vec();
    match kind {
        0 => Ok(sigma.into()),
        1 => Pattern::bivincular(sigma, 1..length, []),
        2 => Pattern::bivincular(sigma, columns, []),
        3 => Pattern::bivincular(sigma, columns, rows),
        4 => Pattern::mesh(sigma, cells),
        _ => {
            cells.extend(columns.iter().flat_map(|&x| (0..=length).map(move |y| [x, y])));
            Pattern::mesh(sigma, cells)
        }
    }
    .unwrap()
}

/// A pattern with [any kind of shading](random_shading). It shrinks to shorter ones.
pub fn any_pattern(lengths: RangeInclusive<usize>) -> impl Strategy<Value = Pattern> {
    (any_permutation(lengths), any::<u64>().no_shrink())
        .prop_map(|(sigma, seed)| random_shading(sigma, &mut seeded(seed)))
}

/// Like [`any_text`], but a third of the time one of the benchmark's families.
pub fn any_text_or_family(lengths: RangeInclusive<usize>) -> impl Strategy<Value = Permutation> {
    let of_family = (0..Family::ALL.len(), lengths.clone(), any::<u64>().no_shrink())
        .prop_map(|(family, n, seed)| Family::ALL[family].generate(n, seed));
    proptest::prop_oneof![2 => any_text(lengths), 1 => of_family]
}

/// The occurrences that use no two equal `heights`, and have no other point in a shaded cell.
pub fn naive_shaded_occurrences(pattern: &Pattern, heights: &[u32]) -> Vec<Vec<u32>> {
    let text = Permutation::ranking(heights);
    let mut all = naive_occurrences(pattern.permutation(), &text);
    all.retain(|found| {
        let value = |at: u32| text.values()[at as usize];
        let is_shaded = |other: u32| {
            let left = found.iter().filter(|&&at| at < other).count();
            let below = found.iter().filter(|&&at| value(at) < value(other)).count();
            pattern.is_shaded(left as u32, below as u32)
        };
        found.iter().map(|&at| heights[at as usize]).all_unique()
            && !(0..text.len() as u32).any(|other| !found.contains(&other) && is_shaded(other))
    });
    all
}

/// The family before any merge and after each, in the order of the labels.
pub fn naive_families(text: &Permutation, merges: &[Merge]) -> Vec<Vec<(Label, Rectangle)>> {
    let points = (0..).zip(text.values()).map(|(x, &y)| (x, Rectangle::point(x, y)));
    let mut families = vec![points.collect_vec()];
    for (made, merge) in (text.len() as Label..).zip(merges) {
        let (parts, mut rest): (Vec<(Label, Rectangle)>, Vec<_>) =
            families.last().unwrap().iter().partition(|(label, _)| merge.contains(label));
        rest.push((made, Rectangle::hull(parts[0].1, parts[1].1)));
        families.push(rest);
    }
    families
}

/// The others that `label` views on `axis`.
pub fn naive_views(family: &[(Label, Rectangle)], label: Label, axis: Axis) -> Vec<Label> {
    let own = family.iter().find(|member| member.0 == label).unwrap().1;
    let seen = family.iter().filter(|(other, r)| *other != label && own.views(*r, axis));
    seen.map(|member| member.0).collect()
}

pub fn naive_family_width(family: &[(Label, Rectangle)]) -> u32 {
    let pairs = family.iter().cartesian_product(Axis::BOTH);
    pairs.map(|(member, axis)| naive_views(family, member.0, axis).len() as u32).max().unwrap() + 1
}

pub fn naive_width(text: &Permutation, merges: &[Merge]) -> u32 {
    naive_families(text, merges).iter().map(|family| naive_family_width(family)).max().unwrap()
}

/// A grid whose columns and rows run to and fro, so that many points are close.
pub fn grid_to_and_fro(side: u32) -> Permutation {
    let to_and_fro = |line: u32, along| if line % 2 == 1 { side - 1 - along } else { along };
    let value = |at| {
        let row = to_and_fro(at / side, at % side);
        row * side + to_and_fro(row, at / side)
    };
    Permutation::new((0..side * side).map(value).collect()).unwrap()
}
