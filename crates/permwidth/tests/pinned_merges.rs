//! Links name a strategy and a step, so a strategy must give the same merges for ever.
//!
//! Never update a value here: a failure means that old links would show another frame.

use itertools::{Itertools, iproduct};
use permwidth::decomposition::Merge;
use permwidth::families::{self, Family};
use permwidth::run::{Options, Strategy, decompose};
use permwidth::strategy::{Observer, Outcome};
use permwidth::{Axis, Budget, Permutation, Symmetry};

/// A family that is added later has no pinned merges.
const FAMILIES: usize = 11;

/// FNV-1a over whole numbers, which no platform or library version can change.
struct Digest(u64);

impl Digest {
    fn new() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }

    fn add(&mut self, numbers: impl IntoIterator<Item = u32>) {
        for byte in numbers.into_iter().flat_map(u32::to_le_bytes) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }
}

/// The frames of Algorithm 1 show its lines and its stalls too.
impl Observer for Digest {
    fn merged(&mut self, point: [u32; 2]) {
        self.add([0, point[0], point[1]]);
    }

    fn line_removed(&mut self, axis: Axis, at: u32) {
        self.add([1, axis as u32, at]);
    }

    fn stalled(&mut self) {
        self.add([2]);
    }

    fn doubled(&mut self, d: u64) {
        self.add([3, d as u32]);
    }
}

/// Runs a strategy, adds all that it shows to `digest`, and gives its merges.
fn run(text: &Permutation, options: Options, digest: &mut Digest) -> Vec<Merge> {
    let run = decompose(text, options, digest, &mut Budget::unlimited()).unwrap();
    let merges = match &run.outcome {
        Outcome::Decomposed(decomposition) => decomposition.merges(),
        Outcome::Grid { grid, merges } => {
            digest.add(grid.positions().concat());
            merges.merges()
        }
    };
    digest.add(merges.as_flattened().iter().copied());
    merges.to_vec()
}

fn options(strategy: &str, d: Option<u64>, r: Option<usize>) -> Options {
    Options { strategy: Strategy::named(strategy).unwrap(), d, r }
}

/// Every family at each length, with the seeds and the symmetries taking turns.
fn texts(lengths: &[usize]) -> Vec<Permutation> {
    let mut texts = vec![];
    for (seed, &n) in (0..).zip(lengths) {
        texts.extend(Family::ALL[..FAMILIES].iter().map(|family| family.generate(n, seed)));
        texts.extend([2, 4, 7].map(|t| families::t_monotone(n, t, seed)));
        texts.push(families::caterpillar(n, seed));
        texts.push(families::canonical_grid(n.isqrt(), n / n.isqrt()));
    }
    texts.iter().zip(Symmetry::all().iter().cycle().step_by(3)).map(|(t, s)| s.apply(t)).collect()
}

fn up_to_a_thousand_points() -> Vec<Permutation> {
    let short = (1..=6).flat_map(|n| (0..n).permutations(n as usize));
    let short = short.map(|values| Permutation::new(values).unwrap());
    let random = iproduct!(7..40, 0..3).map(|(n, seed)| families::random(n, seed));
    short.chain(random).chain(texts(&[9, 16, 31, 64, 100, 257, 500, 1_000])).collect()
}

/// A strategy, its d and its r, and the digest of its runs.
type Pin = (&'static str, Option<u64>, Option<usize>, u64);

fn assert_pinned(texts: &[Permutation], pins: &[Pin]) {
    let found = pins.iter().map(|&(strategy, d, r, _)| {
        let mut digest = Digest::new();
        texts.iter().for_each(|text| drop(run(text, options(strategy, d, r), &mut digest)));
        (strategy, d, r, digest.0)
    });
    assert_eq!(found.collect_vec(), pins);
}

/// If this fails too, the generators have changed, and perhaps no strategy has.
#[test]
fn the_texts_are_those_that_were_pinned() {
    let mut digest = Digest::new();
    up_to_a_thousand_points().iter().for_each(|text| digest.add(text.values().iter().copied()));
    assert_eq!(digest.0, 0xf820_41a4_883b_465b);
}

#[test]
fn greedy_and_algorithm_1_keep_their_merges() {
    let pins = [
        ("greedy", None, None, 0x5abe_303a_da92_4281),
        ("gridding", None, None, 0xff2d_3989_a8d2_812d),
        ("gridding", Some(1), None, 0x4e7a_82cb_766a_dc61),
        ("gridding", Some(2), Some(2), 0x585f_479e_2b2e_c37c),
        ("gridding", Some(3), Some(3), 0x1c12_ed2a_4453_4747),
        ("gridding", Some(4), Some(4), 0xdb3a_fbe9_8d64_b1f0),
        ("gridding", Some(7), None, 0x86f1_5cdb_4757_676f),
        ("gridding", Some(12), Some(6), 0x2d86_a4fc_5169_1e1d),
        ("gridding", Some(50), None, 0xcca3_b745_9756_a6f7),
        ("gridding", Some(300), Some(2), 0xbd98_b84d_c3ee_4763),
        ("paper", None, Some(1), 0xd18e_8071_11f3_28bb),
        ("paper", None, None, 0xd66b_470b_a715_6251),
        ("paper", None, Some(3), 0xfcc2_d82c_7aac_525e),
    ];
    assert_pinned(&up_to_a_thousand_points(), &pins);
}

#[test]
fn monotone_keeps_its_merges() {
    assert_pinned(&up_to_a_thousand_points(), &[("monotone", None, None, 0xd941_bc69_17d4_5885)]);
}

/// Only past 2,000 points does greedy search in strips.
#[test]
fn longer_texts_keep_their_merges_too() {
    let pins = [
        ("greedy", None, None, 0x8eef_63a5_d6e9_cc15),
        ("gridding", None, None, 0x0e92_c5f6_d11b_cc21),
        ("gridding", Some(5), Some(3), 0x9751_a8c2_1abf_fb43),
        ("paper", None, None, 0xbc1f_f156_22fc_a665),
        ("paper", None, Some(3), 0xdcbe_fd2f_fb0e_28d8),
    ];
    let mut texts = texts(&[5_000, 30_000]);
    // Long enough for the paper's d to stall and find a grid.
    texts.push(families::random(200_000, 1));
    assert_pinned(&texts, &pins);
}

#[test]
fn the_merges_of_figure_1_are_written_out() {
    let merges = |name| run(&families::figure_one(), options(name, None, None), &mut Digest::new());
    assert_eq!(merges("greedy"), [[0, 1], [2, 3], [4, 8], [5, 9], [10, 11], [6, 7], [12, 13]]);
    assert_eq!(merges("gridding"), [[2, 3], [0, 1], [5, 7], [4, 6], [10, 11], [8, 12], [9, 13]]);
    assert_eq!(merges("paper"), [[0, 1], [2, 3], [5, 7], [4, 10], [6, 11], [9, 12], [8, 13]]);
    assert_eq!(merges("monotone"), [[2, 3], [1, 4], [5, 9], [6, 7], [0, 8], [10, 12], [11, 13]]);
}
