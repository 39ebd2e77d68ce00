//! Sets of patterns, and patterns with conditions.

use super::*;
use crate::Pattern;
use crate::testing::{any_permutation, for_all, random_permutation, seeded};
use itertools::{Itertools, iproduct};
use proptest::collection::vec;
use proptest::prelude::{Strategy, any, prop_oneof};
use rand::Rng;

fn patterns(text: &str) -> Result<PatternsReading, ReadError> {
    read_patterns(text, Options::default())
}

/// Each pattern is given as its permutation, then its shaded cells as pairs of digits.
fn mean(cases: &[(&str, &str)]) {
    let listed = |pattern: &Pattern| {
        let cells = pattern.shaded().into_iter().map(|[x, y]| format!(" {x}{y}"));
        pattern.permutation().compact() + &cells.collect::<String>()
    };
    check_all(cases, |text, expected| match patterns(text) {
        Ok(reading) => {
            Some(reading.patterns.iter().map(listed).join("; ")).filter(|found| found != expected)
        }
        Err(error) => Some(error.message),
    });
}

#[test]
fn as_the_field_writes_them() {
    mean(&[
        ("123, 321", "123; 321"),
        ("2413 3142", "2413; 3142"),
        ("Av(2413, 3142)", "2413; 3142"),
        ("{1302, 2031}", "2413; 3142"),
        ("0213_1320", "1324; 2431"),
        ("0132:43210", "1243; 54321"),
        ("231\n4321", "231; 4321"),
        ("[[1, 3, 2], [4, 3, 2, 1]]", "132; 4321"),
        ("Av(Basis((Perm((1, 3, 0, 2)), Perm((2, 0, 3, 1)))))", "2413; 3142"),
        ("2, 3, 1", "231"),
        ("2-4-1-3", "2413"),
        ("20 45 7", "231"),
        ("2-41-3", "2413 20 21 22 23 24"),
        ("1-32", "132 20 21 22 23"),
        ("2-41-3, 3-14-2", "2413 20 21 22 23 24; 3142 20 21 22 23 24"),
        (r"2\underline{41}3", "2413 20 21 22 23 24"),
        (r"\underline{123}", "123 10 11 12 13 20 21 22 23"),
        ("|3-2-1", "321 00 01 02 03"),
        (r"3\bar{5}241", "3241 14"),
        ("VincularPatt(Perm((1, 2, 0)), [1])", "231 10 11 12 13"),
        ("BivincularPatt(Perm((1, 2, 0)), [1], [1])", "231 01 10 11 12 13 21 31"),
        ("MeshPatt(Perm((0, 2, 1)), [(0, 0), (1, 2), (2, 3)])", "132 00 12 23"),
        ("(10, [(1, 1)])", "21 11"),
        (r"\pattern{scale=0.5}{2}{1/1,2/2}{1/2,1/1,0/0}", "12 00 11 12"),
    ]);
}

#[test]
fn with_other_spellings() {
    mean(&[
        (r"$B = \{123, 3\,2\,1\}$.", "123; 321"),
        (r"\mathrm{Av}_n(132)", "132"),
        ("Av(2, 3, 1)", "231"),
        ("# mine\n123, 21\n# more\n1", "123; 21; 1"),
        ("123, 21 # mine", "123; 21"),
        ("['123', '21']", "123; 21"),
        ("2,1; 1,3,2", "21; 132"),
        ("[[1, 2, 3],\n [3, 2, 1]]", "123; 321"),
        ("[[1, 2], [2, 1]]", "12; 21"),
        ("123\n321", "123; 321"),
        ("123_321", "123; 321"),
        ("1 ⊕ 21, 21 ⊕ 1", "132; 213"),
        ("1-32 21-3", "132 20 21 22 23; 213 10 11 12 13"),
        ("[1-32, 12]", "132 20 21 22 23; 12"),
        ("σ = 1–32", "132 20 21 22 23"),
        (r"1\text{-}32", "132 20 21 22 23"),
        (r"1 \underline{3 2}", "132 20 21 22 23"),
        ("13\u{332}2\u{332}", "132 20 21 22 23"),
        ("2-1|", "21 20 21 22"),
        ("35\u{304}241", "3241 14"),
        (r"21\overline{3}54", "2143 22"),
        ("CovincularPatt(Perm((1, 0)), [1])", "21 01 11 21"),
        (r"(21, \{1\}, \emptyset)", "21 10 11 12"),
        ("MeshPatt(Perm((0,)), frozenset({(0, 1)}))", "1 01"),
        ("MeshPatt(Perm((1, 0)),\n  [(0, 0)])", "21 00"),
        ("Av((12, {(0,0)}), 321)", "12 00; 321"),
    ]);
}

#[test]
fn one_permutation_in_any_notation_is_one_pattern() {
    let texts = [
        "154",
        "3 -2 1",
        "1 0",
        "(1 2)(3 4)",
        "120 45 7",
        "1 2 3\n2 3 1",
        "0 1\n1 0",
        "|2|3|1|",
        "[2-3-1]",
        "x,y\n1,2\n2,1",
        "1:4",
        "1 2 3\n5 4",
        "2 1 3 4\n6 5 7",
        "1 2\n0",
        "[1 2 3; 2 3 1]",
        "1527 201",
        "date,n\n2024-03-01,123\n2024-03-02,21",
    ];
    check_all(&texts.map(|text| (text, ())), |text, ()| {
        let found = patterns(text).map(|reading| (reading.patterns, reading.description));
        let expected =
            auto(text).map(|reading| (vec![reading.permutation.into()], reading.description));
        (found.is_err() || found != expected).then(|| format!("{found:?}"))
    });
}

#[test]
fn the_meaning_is_spelled_out() {
    let cases = [
        ("2-41-3", ["vincular", "2413, with 4 and 1 adjacent"]),
        ("{1302, 2031}", ["set", "2 patterns: 2413; 3142, written from 0"]),
        ("2413", ["one-line", "one-line, 4 entries"]),
    ];
    check_all(&cases, |text, expected| {
        let reading = patterns(text).unwrap();
        ([reading.kind, &reading.description] != expected || !reading.doubts.is_empty())
            .then(|| format!("{reading:?}"))
    });
    let doubt = patterns("1 2 3\n3 2 1").unwrap().doubts.remove(0);
    assert_eq!(
        read_patterns("1 2 3\n3 2 1", doubt.offer.unwrap().options).unwrap().patterns.len(),
        2
    );
}

#[test]
fn mistakes_and_unsupported_notations_are_named() {
    let many = vec!["132"; MAX_PATTERNS + 1].join(", ");
    let shaded = format!("(1, {{{}}})", "(0,0),".repeat(MAX_SHADED_CELLS + 1));
    let cases = [
        ("123, 331", "malformed: “331” is not a permutation"),
        ("0132:43211", "malformed: “43211” is not"),
        ("Av(154)", "malformed: “154” is not"),
        ("2-41-4", "malformed: “2-41-4” is not"),
        ("123, 2-41-4", "malformed: “2-41-4” is not"),
        ("120, 123", "ambiguous: some of these patterns count from 0"),
        ("|123", "ambiguous: an anchored pattern needs dashes"),
        ("(231, {1})", "ambiguous: give both"),
        (r"2\underline{4}13", "ambiguous: an underline under one entry"),
        (r"\bar{1}\bar{2}43", "unsupported: patterns with several bars"),
        (r"\overline{12}43, 21", "unsupported: patterns with several bars"),
        (r"3\bar{5}\underline{24}1", "unsupported: a bar needs"),
        (r"c(2, \underline{3, 1})", "unsupported: underlines"),
        (r"1\dot{3}2", "unsupported: dotted"),
        ("[1-32)", "unsupported: square brackets as anchors"),
        ("1'-2-1", "unsupported: primes"),
        ("35'241", "unsupported: primes"),
        ("12, 331", "malformed: “331” is not"),
        ("Av(2413, 3142", "incomplete: this bracket is never closed"),
        ("(12, {(0,3)})", "malformed: there is no cell (0, 3)"),
        ("(12, {(0,x)})", "malformed: expected a whole number"),
        (r"\pattern{}{3}{1/1,2/2}{}", "malformed: these are not the points"),
        ("121", "ties: 1 stands"),
        (&many, "limit: this is past the limit of 10,000 patterns"),
        (&shaded, "limit: this is past the limit of 1,000,000 shaded cells"),
        ("Av([1..3000000], [1..3000000])", "limit: this is past the limit on length"),
        (&format!("{}12{}", "Av(".repeat(99), ")".repeat(99)), "limit: brackets are nested"),
    ];
    check_all(&cases, |text, expected| match patterns(text) {
        Err(error) => Some(format!("{}: {error}", error.kind.name()))
            .filter(|found| !found.starts_with(expected)),
        Ok(reading) => Some(reading.description),
    });
}

/// From no shading to nearly all columns, with or without rows and cells.
fn shaded_at_random(sigma: Permutation, seed: u64) -> Pattern {
    let rng = &mut seeded(seed);
    let length = sigma.len() as u32;
    let [columns, rows, cells] = [[0.0, 0.1, 0.9], [0.0, 0.0, 0.4], [0.0, 0.0, 0.2]]
        .map(|shares| shares[rng.random_range(0..3)]);
    let columns = (0..=length).filter(|_| rng.random_bool(columns)).collect();
    let rows = (0..=length).filter(|_| rng.random_bool(rows)).collect();
    let cells = iproduct!(0..=length, 0..=length)
        .filter(|_| rng.random_bool(cells))
        .map(|(x, y)| [x, y])
        .collect();
    Pattern::shading(sigma, columns, rows, cells).unwrap()
}

#[test]
fn what_is_written_is_read_back() {
    let sigma = prop_oneof![any_permutation(1..=3), any_permutation(1..=13)];
    let pattern =
        (sigma, any::<u64>().no_shrink()).prop_map(|(sigma, seed)| shaded_at_random(sigma, seed));
    for_all(10_000, vec(pattern, 1..4), |set| {
        let text = write_patterns(&set);
        // However it is written, a set is in doubt just if one member contains another.
        let is_idle = |at: usize| {
            let is_in = |(other, outer): (usize, &Pattern)| {
                let (own, all) = (set[at].permutation(), outer.permutation());
                let mut places = (0..all.len() as u32).combinations(own.len());
                let occurs =
                    set[at].is_classical() && places.any(|some| all.pattern_at(&some) == *own);
                other != at && (occurs || *outer == set[at])
            };
            set.iter().enumerate().any(is_in)
        };
        let doubts = usize::from((0..set.len()).any(is_idle));
        let found = patterns(&text).map(|reading| (reading.patterns, reading.doubts.len()));
        assert_eq!(found, Ok((set, doubts)), "{text}");
    });
    // With its neighbour 12, a pattern of 11 entries would make one of 12.
    let entries = "11 1 2 3 4 5 6 7 8 10 9";
    for item in [
        entries.into(),
        format!(r"\underline{{{entries}}}"),
        entries.replace("8 10", r"\underline{8 10}"),
    ] {
        assert_eq!(patterns(&format!("Av(12, {item})")).unwrap().patterns.len(), 2, "{item}");
    }
    let sigma = random_permutation(100_000, &mut seeded(7));
    let long = Pattern::bivincular(sigma, 1..100_000, []).unwrap();
    let reading = patterns(&long.to_string()).unwrap();
    assert_eq!(reading.description, "a pattern of length 100000, with all entries adjacent");
    assert!(reading.patterns == [long]);
}

#[test]
fn a_barred_pattern_is_described_by_its_bar() {
    let description = |text| read_patterns(text, Options::default()).unwrap().description;
    let barred = "3241, with no point in cell (1,4), where the barred 5 would be";
    assert_eq!(description(r"3\bar{5}241"), barred);
    assert_eq!(description(r"2341, 3\bar{5}241"), format!("2 patterns: 2341; {barred}"));
    assert_eq!(description("(3241, {(1,4)})"), "3241, with no point in cell (1,4)");
}
