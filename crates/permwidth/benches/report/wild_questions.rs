//! Questions that nobody arranged to be easy: nine kinds of text, each with four kinds of pattern.

use permwidth::Permutation;
use permwidth::families::{self, Family};
use rand::prelude::*;

type Generator = rand_pcg::Pcg64Mcg;
type MakeText = fn(usize, &mut Generator) -> Permutation;

pub const TEXTS: [(&str, MakeText); 9] = [
    ("uniform", |n, rng| families::random(n, rng.random())),
    ("walk", walk),
    ("banded", banded),
    ("ring", ring),
    ("separable", |n, rng| families::separable(n, rng.random())),
    ("two-runs", |n, rng| interleaved(2, n, rising, rng)),
    ("three-runs", |n, rng| interleaved(3, n, rising, rng)),
    ("five-runs", |n, rng| families::t_monotone(n, 5, rng.random())),
    ("two-stacks", |n, rng| interleaved(2, n, stack_sortable, rng)),
];

/// Uniformly random; of the text's own kind; taken from the text; and taken, with two neighbours
/// swapped.
pub const PATTERNS: [&str; 4] = ["random", "alike", "taken", "near-miss"];

pub struct Question {
    pub name: String,
    pub pattern: Permutation,
    pub text: Permutation,
}

/// One question of each of the 36 kinds. The pattern has at least two entries.
pub fn questions(n: usize, length: usize, seed: u64) -> impl Iterator<Item = Question> {
    let kinds = TEXTS.into_iter().flat_map(|text| PATTERNS.map(|pattern| (text, pattern)));
    let mut rng = Generator::seed_from_u64(seed << 32 ^ (n * 1_000 + length) as u64);
    kinds.map(move |((text_kind, make), pattern_kind)| {
        let text = make(n, &mut rng);
        let pattern = match pattern_kind {
            "random" => families::random(length, rng.random()),
            "alike" => make(length, &mut rng),
            "taken" => taken(&text, length, &mut rng),
            _ => {
                let mut values = taken(&text, length, &mut rng).values().to_vec();
                let left = rng.random_range(0..length - 1);
                values.swap(left, left + 1);
                Permutation::ranking(&values)
            }
        };
        Question { name: format!("{pattern_kind} in {text_kind}"), pattern, text }
    })
}

fn taken(text: &Permutation, length: usize, rng: &mut Generator) -> Permutation {
    let mut positions = (0..text.len() as u32).choose_multiple(rng, length);
    positions.sort_unstable();
    text.pattern_at(&positions)
}

fn ranks(heights: impl Iterator<Item = f64>) -> Permutation {
    Permutation::ranking(&heights.map(|height| (height * 1e12) as i64).collect::<Vec<_>>())
}

fn rising(n: usize, _: &mut Generator) -> Permutation {
    Family::Identity.generate(n, 0)
}

fn stack_sortable(n: usize, rng: &mut Generator) -> Permutation {
    Family::StackSortable.generate(n, rng.random())
}

/// A random walk with normal steps, drawn by Box and Muller's method.
fn walk(n: usize, rng: &mut Generator) -> Permutation {
    let mut height = 0.0;
    ranks((0..n).map(|_| {
        let radius = (-2.0 * (1.0 - rng.random::<f64>()).ln()).sqrt();
        height += radius * (std::f64::consts::TAU * rng.random::<f64>()).cos();
        height
    }))
}

/// Nearly sorted: no entry is eight places from home.
fn banded(n: usize, rng: &mut Generator) -> Permutation {
    ranks((0..n).map(|position| position as f64 + 8.0 * rng.random::<f64>()))
}

/// Four monotone cells around a diamond, shuffled within each row and column of cells.
fn ring(n: usize, rng: &mut Generator) -> Permutation {
    let mut points = vec![];
    for (cell, [column, row]) in [[0, 0], [0, 1], [1, 0], [1, 1]].into_iter().enumerate() {
        let [xs, mut ys] = [column, row].map(|half: u64| {
            let draw = |_| half << 40 | rng.random::<u64>() >> 24;
            let mut coordinates: Vec<u64> = (0..(n + cell) / 4).map(draw).collect();
            coordinates.sort_unstable();
            coordinates
        });
        if column == row {
            ys.reverse();
        }
        points.extend(xs.into_iter().zip(ys));
    }
    points.sort_unstable();
    Permutation::ranking(&points.iter().map(|point| point.1).collect::<Vec<_>>())
}

/// So many texts of one kind and nearly equal length, interleaved at random on both axes.
fn interleaved(parts: usize, n: usize, make: MakeText, rng: &mut Generator) -> Permutation {
    let [positions, values] = [(); 2].map(|()| families::random(n, rng.random()));
    let mut heights = vec![0; n];
    for part in 0..parts.min(n) {
        let [own_positions, own_values] = [&positions, &values].map(|shuffled| {
            (0..n).filter(|&at| shuffled.values()[at] as usize % parts == part).collect::<Vec<_>>()
        });
        for (&position, &rank) in own_positions.iter().zip(make(own_values.len(), rng).values()) {
            heights[position] = own_values[rank as usize];
        }
    }
    Permutation::ranking(&heights)
}
