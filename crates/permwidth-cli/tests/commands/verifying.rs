//! Merges, grids, saved runs and proofs.

use super::*;

#[test]
fn verify_reads_what_decompose_prints() {
    for strategy in ["greedy", "gridding", "paper", "monotone", "exact"] {
        let printed = run(&["decompose", FIGURE_ONE, "--strategy", strategy, "--json"]);
        let report = printed.json(0);
        assert_eq!((&report["n"], &report["merges"][6][2]), (&json!(8), &json!(15)));
        for out in [printed.out, run(&["decompose", FIGURE_ONE, "--strategy", strategy]).out] {
            let verified = piped(out, &["verify", FIGURE_ONE, "-", "--json"]);
            assert_eq!(verified.json(0), json!({ "width": report["width"] }));
        }
    }
    assert_eq!(
        piped(words("decompose 1").out, &["verify", "1", "-", "--json"]).json(0)["width"],
        1
    );
    let printed = words("decompose 369258147 --strategy gridding --d 3 --r 3 --json");
    assert_eq!(
        printed.json(0),
        json!({ "grid": { "r": 3, "positions": [[1, 2, 3], [4, 5, 6], [7, 8, 9]] } })
    );
    assert_eq!(
        piped(&printed.out, &["verify", "369258147", "-", "--json"]).json(0),
        json!({ "r": 3 })
    );
    assert_eq!(piped(&printed.out, &["verify", "123456789", "-"]).status, 2);
}

#[test]
fn verify_names_the_first_bad_merge() {
    assert_eq!(run(&["verify", "2413", "1 2\n3 4\n5 6", "--json"]).json(0), json!({ "width": 2 }));
    run(&["verify", "2413", "1 2\n2 3\n9 9"]).is_refused_for("merge 2 names rectangle 2");
    run(&["verify", "2413", "1 2"]).is_refused_for("merge 2 is missing");
    run(&["verify", "21", r#"{"n": 3, "merges": [[1, 2, 4]]}"#]).is_refused_for("of 3 points");
    let flattered =
        run(&["verify", "2413", r#"{"width": 1, "merges": [[1,2],[3,4],[5,6]]}"#, "--json"]);
    assert_eq!(flattered.json(0)["width"], 2);
}

#[test]
fn verify_reads_a_saved_run() {
    let saved = |rest: &str| {
        format!(r#"{{"format": "permwidth-run", "version": 1, "pi": [2, 4, 1, 3], {rest}}}"#)
    };
    let whole = file("run.json", saved(r#""sigma": [2, 1], "merges": [[1, 2], [3, 4], [5, 6]]"#));
    assert_eq!(run(&["verify", "2413", &whole, "--json"]).json(0), json!({ "width": 2 }));
    assert_eq!(run(&["verify", &whole, "--json"]).json(0), json!({ "width": 2 }));
    assert_eq!(run(&["count", &whole, &whole, "--json"]).json(0)["count"], "3");
    run(&["verify", "1234", &whole]).is_refused_for("another permutation");
    assert_eq!(
        run(&["verify", &saved(r#""merges": [[1, 2]]"#), "--json"]).json(0)["complete"],
        false
    );
    assert_eq!(run(&["verify", &saved(r#""strategy": "exact""#), "--json"]).json(0)["width"], 2);
}

#[test]
fn a_saved_run_with_a_set_and_kept_ties_verifies_and_is_read_whole() {
    // The numbers 2 5 1 2 2. With their ties broken they would contain 132, and 12 six times.
    let saved = |ties: &str| {
        format!(
            r#"{{"format": "permwidth-run", "version": 1, "pi": [2, 5, 1, 3, 4], "keptTies": {ties},
                "patterns": "Av(12, 1-32, 132, 2-31)", "merges": [[4, 5], [1, 3], [6, 7], [2, 8]]}}"#
        )
    };
    let whole = file("set-and-ties.json", saved("[[2, 4]]"));
    assert_eq!(run(&["verify", &whole, "--json"]).json(0), json!({ "width": 2 }));
    let counts = |saved: &str| {
        let report = run(&["count", saved, saved, "--json"]).json(0);
        let members = report["patterns"].as_array().unwrap().iter();
        json!(members.map(|member| [&member["pattern"], &member["count"]]).collect::<Vec<_>>())
    };
    let expected =
        |twelves, peaks| json!([["12", twelves], ["1-32", "0"], ["132", peaks], ["2-31", "1"]]);
    assert_eq!(counts(&whole), expected("3", "0"));
    assert_eq!(counts(&saved("[]")), expected("6", "2"));
    assert_eq!(run(&["match", "132", &whole]).status, 1);
    run(&["verify", &saved("[[1, 2]]")]).is_refused_for("cannot be a tie");
}

#[test]
fn verify_does_not_go_by_the_wording_of_a_sentence() {
    let list = "(1 2 → 5), (3 4 → 6), (5 6 → 7).";
    for words in ["A decomposition of width 2, in 3 merges:", "Eine Zerlegung der Breite 1:"] {
        assert_eq!(
            run(&["verify", "2413", &format!("{words} {list}"), "--json"]).json(0)["width"],
            2
        );
    }
    let unlisted = "A decomposition of width 9, in 99 merges; --json lists them.";
    run(&["verify", "2413", unlisted]).is_refused_for("lists no merges");
}

fn proof(pi: &str, sigma: &str, splits: &str) -> String {
    format!(
        r#"{{"format": "permwidth-proof", "version": 1, "pi": {pi}, "sigma": {sigma}, "splits": {splits}}}"#
    )
}

#[test]
fn match_writes_a_proof_that_verify_checks() {
    let text = file("proved.txt", words("generate random 100 --seed 3").out);
    let (pattern, stored) = (words("generate random 24 --seed 4").out, file("proof.json", ""));
    let matched = run(&["match", &pattern, &text, "--proof", &stored[1..], "--json"]);
    assert_eq!(matched.json(1)["verdict"], "avoids");
    let proved = run(&["verify", &stored, "--json"]).json(0);
    assert_eq!((&proved["n"], proved["pattern"].as_array().unwrap().len()), (&json!(100), 24));
    assert_eq!(run(&["verify", &text, &stored]).status, 0);
    run(&["verify", "123", &stored]).is_refused_for("another permutation");
}

#[test]
fn without_a_proof_the_verdict_stands_and_no_file_is_written() {
    let path = &file("unwritten.json", "")[1..];
    std::fs::remove_file(path).unwrap();
    let rising = file("long-rising.txt", words("generate identity 3000").out);
    let long = words("generate identity 2999").out + " 3001 3000";
    for (arguments, status, cause) in [
        (&["12", "132"][..], 0, "only \"avoids\""),
        (&["21", "1,1,2", "--keep-ties"], 1, "without ties"),
        (&[&long, &rising], 1, "was written to"),
    ] {
        assert!(!Path::new(path).exists());
        let ran = run(&[&["match", "--proof", path], arguments].concat());
        assert!(ran.status == status && ran.notes.contains(cause), "{}", ran.notes);
    }
    let nowhere = words("match 21 12 --proof no-such-folder/proof.json");
    assert!(nowhere.status == 2 && nowhere.notes.contains("cannot write"));
}

#[test]
fn a_damaged_false_or_enormous_proof_is_refused_with_the_cause() {
    let verify = |proof: &str| piped(proof, &["verify", "-"]);
    let sound = proof("[3, 1, 4, 2]", "[1, 2, 3]", "[null]");
    assert!(verify(&sound).out.contains("avoids 123"));
    for length in [15, 40, sound.len() - 1] {
        verify(&sound[..length]).is_refused_for("cut short");
    }
    verify(&sound.replace("proof", "poof")).is_refused_for("format");
    verify(&sound.replace(": 1,", ": 2,")).is_refused_for("version 2");
    verify(&proof("[1, 2]", "[1, 2]", r#"[[1, "value", 1], null]"#)).is_refused_for("damaged");
    verify(&proof("[2, 1, 3]", "[1, 2]", r#"[[1, "position", 0], null, null]"#))
        .is_refused_for("case 2");
    let long = format!("{:?}", (1..=6_000).collect::<Vec<_>>());
    verify(&proof(&long, &long, "[null]")).is_refused_for("past the limit");
}

#[test]
fn width_writes_a_proof_of_the_bounds_that_it_prints() {
    let stored = file("width-proof.json", "");
    for (recipe, status, evidence) in [
        ("separable 9", 0, "trivial"),
        ("random 40 --seed 104", 0, "groups"),
        ("random 40 --seed 105", 0, "search"),
        ("random 2000", 3, "groups"),
    ] {
        let text = file("measured.txt", words(&format!("generate {recipe}")).out);
        let timeout = if status == 0 { "inf" } else { "3" };
        let ran = run(&["width", &text, "--proof", &stored[1..], "--timeout", timeout, "--json"]);
        let printed = ran.json(status);
        assert_eq!(printed["evidence"], evidence);
        let bounds = json!({ "lower": printed["lower"], "upper": printed["upper"] });
        assert_eq!(run(&["verify", &stored, "--json"]).json(0), bounds);
        assert!(run(&["verify", &text, &stored]).out.starts_with("The proof holds"));
    }
    run(&["verify", "123", &stored]).is_refused_for("another permutation");
    run(&["width", &stored]).is_refused_for("a proof, not a permutation");
    let nowhere = words("width 2413 --proof no-such-folder/proof.json");
    assert!(nowhere.status == 2 && nowhere.notes.contains("cannot write"));
}

#[test]
fn a_damaged_or_false_width_proof_is_refused_with_the_cause() {
    let sound = include_str!("../../../permwidth/tests/fixtures/width-proof-1-short.json");
    let verify = |proof: &str| piped(proof, &["verify", "-"]);
    assert!(verify(sound).out.ends_with("length 4 is 2.\n"));
    verify(&sound[..sound.len() / 2]).is_refused_for("cut short");
    verify(&sound.replace(r#""upper": 2"#, r#""upper": 1"#)).is_refused_for("merge 1 views 1");
    verify(&sound.replace(r#""lower": 2"#, r#""lower": 3"#)).is_refused_for("positions 1 and 2");
}

#[test]
fn generate_gives_the_width_asked_for_or_says_why_not() {
    let text = words("generate random 40 --width 5 --seed 2").out;
    let found = run(&["width", &text, "--json"]).json(0);
    assert_eq!((text.split(' ').count(), &found["lower"]), (40, &json!(5)));
    words("generate random 40 --width 7").is_refused_for("the widths are 1 to 6");
    words("generate identity 40 --width 1").is_refused_for("random alone");
    let open = words("generate random 15 --width 4");
    assert!(open.status == 3 && open.out.is_empty() && open.notes.contains("16 points"));
}
