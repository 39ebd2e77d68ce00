//! The random constructions behind the generators. All draws are `u32`, to be portable.

use crate::{MAX_LENGTH, Permutation};
use rand::prelude::*;

pub type Generator = rand_pcg::Pcg64Mcg;

/// Makes the values of a permutation of the given length, which may be 0.
pub type Recipe = fn(u32, &mut Generator) -> Vec<u32>;

/// The skeletons of the sum and the skew sum.
pub const SUMS: &[&[u32]] = &[&[0, 1], &[1, 0]];

/// Follows `recipe` with the random numbers of `seed`.
pub fn generate(
    n: usize,
    seed: u64,
    recipe: impl FnOnce(u32, &mut Generator) -> Vec<u32>,
) -> Permutation {
    assert!((1..=MAX_LENGTH).contains(&n), "the length {n} is not between 1 and {MAX_LENGTH}");
    Permutation::trusted(recipe(n as u32, &mut Generator::seed_from_u64(seed)))
}

/// Written out, so that no new version of `rand` can change what a seed gives.
fn shuffled<T>(mut items: Vec<T>, rng: &mut Generator) -> Vec<T> {
    for last in 1..items.len() {
        items.swap(last, rng.random_range(0..=last as u32) as usize);
    }
    items
}

pub fn rising(n: u32, _: &mut Generator) -> Vec<u32> {
    (0..n).collect()
}

pub fn falling(n: u32, _: &mut Generator) -> Vec<u32> {
    (0..n).rev().collect()
}

pub fn uniform(n: u32, rng: &mut Generator) -> Vec<u32> {
    shuffled((0..n).collect(), rng)
}

/// Uniform among the permutations that one stack sorts, which are those avoiding 231.
pub fn stack_sortable(n: u32, rng: &mut Generator) -> Vec<u32> {
    // By the cycle lemma, a sequence of n pushes and n + 1 pops has exactly one rotation in which
    // only the last pop finds the stack empty.
    let mut pushes = shuffled((0..=2 * n).map(|step| step < n).collect(), rng);
    let heights = pushes.iter().scan(0, |height, &push| {
        *height += if push { 1 } else { -1 };
        Some(*height)
    });
    let deepest = heights.zip(1..).min().map_or(0, |(_, steps)| steps);
    pushes.rotate_left(deepest);

    // The stack sorts the text, so whichever position is popped next must hold the next value.
    let mut values = Vec::with_capacity(n as usize);
    let mut waiting = vec![];
    let mut output = 0;
    for push in pushes {
        if push {
            waiting.push(values.len());
            values.push(0);
        } else if let Some(position) = waiting.pop() {
            values[position] = output;
            output += 1;
        }
    }
    values
}

/// Random substitutions of `skeletons`, one of which has length 2, into each other.
pub fn nested(skeletons: &[&[u32]], n: u32, rng: &mut Generator) -> Vec<u32> {
    let mut values = vec![0; n as usize];
    // The squares still to fill, each by its lower left corner and its side.
    let mut blocks = vec![(0, 0, n)];
    let mut cuts = vec![];
    while let Some((left, bottom, size)) = blocks.pop() {
        if size <= 1 {
            values[left as usize..(left + size) as usize].fill(bottom);
            continue;
        }
        let skeleton = loop {
            let skeleton = skeletons[rng.random_range(0..skeletons.len() as u32) as usize];
            if skeleton.len() <= size as usize {
                break skeleton;
            }
        };
        cuts.clear();
        cuts.extend([0, size]);
        while cuts.len() <= skeleton.len() {
            let cut = rng.random_range(1..size);
            if let Err(place) = cuts.binary_search(&cut) {
                cuts.insert(place, cut);
            }
        }
        // Each part lies above those whose entry in the skeleton is smaller.
        let parts = || skeleton.iter().zip(cuts.windows(2));
        for (value, part) in parts() {
            let below: u32 = parts().filter(|(v, _)| *v < value).map(|(_, p)| p[1] - p[0]).sum();
            blocks.push((left + part[0], bottom + below, part[1] - part[0]));
        }
    }
    values
}

/// Peels the square from outside, a corner at a time, on the two diagonals in turn.
pub fn caterpillar(n: u32, rng: &mut Generator) -> Vec<u32> {
    let mut values = vec![0; n as usize];
    let (mut left, mut bottom) = (0, 0);
    for rest in (0..n).rev() {
        let at_left = rng.random::<bool>();
        let at_bottom = at_left == (rest % 2 == 0);
        let x = if at_left { left } else { left + rest };
        values[x as usize] = if at_bottom { bottom } else { bottom + rest };
        left += u32::from(at_left);
        bottom += u32::from(at_bottom);
    }
    values
}

/// The `parts`, of nearly equal length, interleaved at random on both axes.
pub fn interleaved(parts: &[Recipe], n: u32, rng: &mut Generator) -> Vec<u32> {
    // Deal out the positions, and the values. Each part arranges its values on its positions.
    let mut owners = || shuffled((0..n).map(|i| i % parts.len() as u32).collect(), rng);
    let (by_position, by_value) = (owners(), owners());
    let mut heights = vec![vec![]; parts.len()];
    for (value, owner) in (0..).zip(by_value) {
        heights[owner as usize].push(value);
    }
    let mut ranks: Vec<_> = parts
        .iter()
        .zip(&heights)
        .map(|(part, own)| part(own.len() as u32, rng).into_iter())
        .collect();
    let next = |owner: u32| {
        let rank = ranks[owner as usize].next().expect("a part owns as many positions as values");
        heights[owner as usize][rank as usize]
    };
    by_position.into_iter().map(next).collect()
}

/// A rising and a falling run whose middle point is inflated by `block`, if `n` has room for it.
pub fn needle(block: &[u32], n: u32, rng: &mut Generator) -> Vec<u32> {
    let extra = block.len() as u32 - 1;
    if n <= extra {
        return interleaved(&[rising, falling], n, rng);
    }
    let mut values = interleaved(&[rising, falling], n - extra, rng);
    let middle = values.len() / 2;
    let base = values[middle];
    values.iter_mut().filter(|value| **value > base).for_each(|value| *value += extra);
    values.splice(middle..=middle, block.iter().map(|value| base + value));
    values
}
