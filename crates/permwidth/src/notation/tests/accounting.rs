//! The rule: a reading accounts for everything it was given.

use super::*;
use crate::testing::{any_permutation, for_all};
use itertools::Itertools;
use std::cell::Cell;

#[test]
fn what_looks_like_something_else_is_not_ranked() {
    read_as(&[
        ("[1] (1524)(36)", "546123"),
        ("PermutationGroupElement('(1,2,4,3)')", "2413"),
        ("PermutationGroupElement([(1,2),(3,4)])", "2143"),
        ("PermutationGroupElement([2,4,1,3])", "2413"),
        ("123456\n264153", "264153"),
        ("241357968 10", "2 4 1 3 5 7 9 6 8 10"),
        ("41867\n2953", "418672953"),
        ("5\n5\n1\n4\n2\n3\n", "51423"),
        (r"2\mathbf{10}4137\textbf{11}5968", "2 10 4 1 3 7 11 5 9 6 8"),
        (r"30 \mathbf{14} 52", "213"),
        (r"(1\,2)(3\,4) \in \mathfrak{S}_{5}", "21435"),
    ]);
    all_read_as(
        "31452",
        &[
            r"3\mathbf{14}52",
            r"3\textcolor{red}{1}4\textcolor{red}{52}",
            r"3{\color{red}14}52",
            r"3{\bf 14}52",
            "3**1**4**52**",
            "3 **1** 4 5 2",
            r"\pi = 31452 \in S_5",
            r"$31452 \in S_n$.",
            "31452 ∈ 𝔖₅",
        ],
    );
    refused_with(&[
        ("1324\n2413\n4231\n", "--each"),
        ("1324\n2213\n4231\n", "--each"),
        ("basis\n1 3 2\n2 1\n", "--each"),
        ("Perm((0, 2, 1))\nPerm((1, 0, 2))\n", "--each"),
        ("(1,2)(3,4)\n(1,3)(2,4)", "--each"),
        ("1 ⊕ 21\n21 ⊕ 1", "--each"),
        (
            "123, 321",
            "2 permutations here; give one; to read as one-line notation, add --as one-line",
        ),
        ("array([[2, 0, 1, 3],\n       [0, 2, 3, 1],\n       [3, 1, 0, 2]])", "3 permutations"),
        ("[1] (12) (34)", "permutations here"),
        ("20\n####\n7\n31\n", "line 2: this cell was too narrow"),
        (",2000\n2,450\n3,7000\n4,31", "line 1: this row has 1 number"),
        ("1,2000\n2,450\n3,7000\n4,", "line 4"),
        ("(1 2) 3", "brackets"),
        ("[1, [2, 3]]", "brackets"),
        ("3(14)52", "brackets"),
        ("[2**3, 2**1]", "run together"),
        ("2**3", "never closed"),
        (r"31452 \in S_6", "announces 6"),
        (r"31452 \in Av(123)", "does not belong"),
        ("20\n45\n.", "line 3"),
        ("array([2, 1] dtype=int 3 4)", "brackets"),
    ]);
}

#[test]
fn what_is_left_out_is_named() {
    let cases = [
        ("[2,4,1,3] => 1", "one-line, 4 entries, leaving out “=> 1”"),
        ("Year 2024\nRank\n2\n1", "one-line, 2 entries, after “Rank”, leaving out “Year 2024”"),
        ("# a\n# b\n2 1", "one-line, 2 entries, leaving out “# a” and 1 more"),
        ("oops,3,1,2", "one-line, 3 entries, leaving out “oops”"),
        ("2,,1,3", "one-line, 3 entries, leaving out 1 empty cell"),
        ("2\n\n1\n\n3", "one-line, 3 entries"),
        ("π = 2 1", "one-line, 2 entries"),
    ];
    check_all(&cases, |text, expected| {
        Some(auto(text).unwrap().description).filter(|found| found != expected)
    });
    let first = read("Results\n132\n2413", "first-line".parse().unwrap()).unwrap();
    assert_eq!(first.description, "one-line, 3 entries, after “Results”, from the first line only");
}

/// Ways to write `cells`, which are the entries as text.
fn writings(cells: &[String]) -> Vec<String> {
    let rows = |row: &dyn Fn(usize, &String) -> String| {
        cells.iter().enumerate().map(|(at, cell)| row(at, cell)).join("\n")
    };
    let name = |at: usize| ["Ann", "Bo", "Cy", "Di"][at % 4];
    let date = |at: usize| format!("2024-{:02}-{:02}", 1 + at / 28, 1 + at % 28);
    let mut texts: Vec<String> =
        [" ", ",", ", ", ";", "\t", "\n", "\r\n"].iter().map(|mark| cells.join(mark)).collect();
    texts.extend([
        format!("[{}]", cells.join(", ")),
        format!("array([{}])", cells.join(",\n       ")),
        format!("π = {}.", cells.join(" ")),
        format!("Rank\n{}", cells.join("\n")),
        format!("Rank\t{}", cells.join("\t")),
        format!("{}\n{}", (1..=cells.len()).join(" "), cells.join(" ")),
        cells.chunks(5).map(|row| row.join(" ")).join("\n"),
        rows(&|_, cell| format!("\"{cell}\"")),
        rows(&|at, cell| format!("{} {cell}", at + 1)),
        rows(&|at, cell| format!("{},{cell}", at + 1)),
        rows(&|at, cell| format!("{},{cell}", name(at))),
        rows(&|at, cell| format!("{}\t{cell}", date(at))),
        rows(&|at, cell| format!("{at}    {cell}")) + "\ndtype: int64",
        format!("x,y\n{}", rows(&|at, cell| format!("{at}.5,{cell}"))),
        format!("who,n\n{}", rows(&|at, cell| format!("{},{cell}", name(at)))),
        format!("n;who\n{}", rows(&|at, cell| format!("{cell};{}", name(at)))),
        format!("who n\n{}", rows(&|at, cell| format!("{} {cell}", name(at)))),
        format!("Report\n\ndate,level\n{}", rows(&|at, cell| format!("{},{cell}", date(at)))),
        format!("| i | v |\n|---|---|\n{}", rows(&|at, cell| format!("| {at} | {cell} |"))),
    ]);
    texts
}

/// What a reading says, less its numbers.
fn statement(reading: &Reading) -> (String, Vec<&Doubt>) {
    let words = reading.description.split_inclusive(['“', '”']).enumerate();
    let unnumbered = |(at, piece): (usize, &str)| {
        if at % 2 == 0 { piece.replace(char::is_numeric, "") } else { piece.into() }
    };
    let description: String = words.map(unnumbered).collect();
    // Losing an entry turns one-line into ranked, which tells nobody that it was lost.
    let notes =
        description.split_once(", ").map_or("", |(_, notes)| notes).trim_start_matches(" entries");
    (notes.trim_start_matches(", ").into(), reading.doubts.iter().collect())
}

#[test]
fn a_damaged_entry_is_refused_or_named() {
    const DAMAGE: [&str; 22] = [
        "", "x", "oops", "?", "-", "---", "#", "####", "# @", "#@", "// @", "% @", "NaN", "n/a",
        "#REF!", "about @", "@x", "@ kg", "@?", "(@", "<@", "\"",
    ];
    let (refused, named) = (Cell::new(0), Cell::new(0));
    let check = |pi: &Permutation, is_exact: bool| {
        let n = pi.len();
        let cell = |value: &u32| if is_exact { value + 1 } else { 7 * value + 53 }.to_string();
        let cells: Vec<String> = pi.values().iter().map(cell).collect();
        let sound: Vec<Reading> =
            writings(&cells).iter().map(|text| auto(text).expect(text)).collect();
        assert!(sound.iter().all(|reading| reading.permutation == *pi), "{sound:#?}");
        let largest = pi.inverse().values()[n - 1] as usize;
        for (at, damage) in [0, 1, largest, n - 1].into_iter().cartesian_product(DAMAGE) {
            let mut damaged = cells.clone();
            damaged[at] = damage.replace('@', &cells[at]);
            for (text, sound) in writings(&damaged).iter().zip(&sound) {
                // An entry that is simply gone leaves no trace at an end, or between spaces.
                let is_traceless = matches!(damage, "" | "\"")
                    && (at == 0
                        || at == n - 1
                        || !text.contains([',', ';', '\t']) && text.contains(' '));
                match auto(text) {
                    Err(_) => refused.set(refused.get() + 1),
                    Ok(reading) if reading.permutation == *pi || is_traceless => {}
                    Ok(reading) => {
                        assert_ne!(statement(&reading), statement(sound), "{text:?}");
                        named.set(named.get() + 1);
                    }
                }
            }
        }
    };
    for is_exact in [true, false] {
        for_all(9, any_permutation(5..=8), |pi| check(&pi, is_exact));
        for_all(3, any_permutation(40..=40), |pi| check(&pi, is_exact));
    }
    assert!(refused.get() > 30_000 && named.get() > 1_000, "{refused:?} {named:?}");
}
