//! Sums and inflations.

use super::*;
use crate::testing::{random_permutation, seeded};
use itertools::Itertools;
use rand::Rng;

#[test]
fn as_the_field_writes_them() {
    read_as(&[
        ("21 ⊕ 132", "21354"),
        (r"12 \ominus 21", "3421"),
        ("2413[1,132,321,12]", "479832156"),
        (r"$\pi = (1 \oplus 21) \ominus [2, 1]$.", "35421"),
        ("2 1 ⊕ 1 ⊕ 1", "2134"),
        ("21[12, 1]", "231"),
        ("21[1 ⊕ 1, 1]", "231"),
        ("241357968[10]", "2 4 1 3 5 7 9 6 8 10"),
    ]);
    refused_with(&[
        ("1 ⊕ 1 ⊖ 1", "use brackets"),
        ("21[12]", "needs 2 blocks"),
        ("21 ⊕ 154", "“154” is not a permutation"),
        ("21 ⊕", "expected a permutation at the end"),
        ("(21 ⊕ 1", "never closed"),
        ("[1..5000000] ⊕ [1..5000000]", "expected a closing bracket"),
        (&format!("{}1{}", "1[".repeat(65), "]".repeat(65)), "nested over 64"),
        (&vec!["123456789"; 555_556].join("⊕"), "limit on length"),
    ]);
    read_as(&[(&format!("{}1{}", "1[".repeat(64), "]".repeat(64)), "1")]);
}

/// A random expression, with a key for each entry: the heights of the blocks that it lies in.
fn expression(depth: usize, rng: &mut rand_pcg::Pcg64Mcg) -> (String, Vec<Vec<u32>>) {
    let skeleton = random_permutation(rng.random_range(2..4), rng);
    let length = skeleton.len() as u32;
    if depth == 0 {
        return (skeleton.compact(), skeleton.values().iter().map(|&value| vec![value]).collect());
    }
    let (texts, blocks): (Vec<_>, Vec<_>) =
        (0..length).map(|_| expression(rng.random_range(0..depth), rng)).unzip();
    let (text, heights): (String, Vec<u32>) = match rng.random_range(0..3) {
        0 => (format!("({})", texts.join(" ⊕ ")), (0..length).collect()),
        1 => (format!("({})", texts.join(" ⊖ ")), (0..length).rev().collect()),
        _ => (format!("{}[{}]", skeleton.compact(), texts.join(",")), skeleton.values().into()),
    };
    let keys = blocks
        .into_iter()
        .zip(heights)
        .flat_map(|(keys, height)| keys.into_iter().map(move |key| [vec![height], key].concat()));
    (text, keys.collect_vec())
}

#[test]
fn they_agree_with_the_definition() {
    let rng = &mut seeded(6);
    for _ in 0..500 {
        let (text, keys) = expression(4, rng);
        assert_eq!(
            auto(&text).map(|reading| reading.permutation),
            Ok(Permutation::ranking(&keys)),
            "{text}"
        );
    }
}
