//! `match`, `count`, `list`, `profile`, `missing` and `generate avoiding`.

use super::*;

#[test]
fn every_engine_gives_the_verdict_and_its_status() {
    for engine in ["auto", "dp", "paper", "monotone", "backtrack", "propagate"] {
        let found = words(&format!("match 231 2413 --json --engine {engine}")).json(0);
        assert_eq!(
            (&found["verdict"], &found["positions"]),
            (&json!("contains"), &json!([1, 2, 3]))
        );
        assert!(
            found["engine"].is_string()
                && found["method"].is_string()
                && found["reason"].is_string()
                && found["seconds"].is_f64()
        );
        let absent = words(&format!("match 321 2413 --json --engine {engine}")).json(1);
        assert_eq!((&absent["verdict"], absent.get("positions")), (&json!("avoids"), None));
    }
    assert!(
        words("match 231 2413")
            .out
            .starts_with("The permutation contains 231, at positions 1, 2, 3. ")
    );
}

#[test]
fn the_method_has_a_stable_name() {
    assert_eq!(words("match 321 2413 --engine propagate --json").json(1)["method"], "elimination");
    assert_eq!(words("match 321 21 --json").json(1)["method"], "too-long");
    assert_eq!(words("width 2413 --json").json(0)["evidence"], "no-close-pair");
}

#[test]
fn profile_counts_every_pattern_of_a_length() {
    let counts = &run(&["profile", FIGURE_ONE, "--json"]).json(0)["counts"];
    assert_eq!(counts.as_object().unwrap().len(), 24);
    assert_eq!([&counts["1234"], &counts["2431"], &counts["3241"]], ["0", "8", "4"]);
    let pairs = words("profile 2413 --length 2 --json").json(0);
    assert_eq!(pairs, json!({ "counts": { "12": "3", "21": "3" } }));
    assert!(words("profile 2413 --length 3").out.contains("\n  132: 1\n"));
    words("profile 2413 --length 5").is_refused_for("--length");
}

#[test]
fn list_prints_the_occurrences_in_order() {
    assert_eq!(words("list 21 2413").out, "1 3\n2 3\n2 4\n");
    assert_eq!(words("list 21 2413 --limit 2").out, "1 3\n2 3\n");
    for none in [words("list 21 2413 --limit 0"), words("list 321 2413"), words("list 123 21")] {
        assert_eq!((none.status, none.out.as_str()), (0, ""));
    }
}

#[test]
fn ties_are_kept_or_the_answer_says_that_it_rests_on_one() {
    let ask = |command: &str, flag: &str| words(&format!("{command} 2,5,-1,2,2 {flag}"));
    ask("match 132", "-q").is_refused_for("add --keep-ties (gives 2 3 1 2 2)\n");
    ask("width", "-q").is_refused_for("--keep-ties (in match, count or list)");
    assert_eq!(ask("match 132", "--keep-ties").status, 1);
    assert_eq!(ask("count 12 --json", "--keep-ties").json(0), json!({ "count": "3" }));
    assert_eq!(ask("list 12", "--keep-ties").out, "1 2\n3 4\n3 5\n");
    ask("match 12 --engine dp", "--keep-ties").is_refused_for("cannot keep ties");

    assert!(ask("match 132 -q", "--break-ties").out.contains("may rest on a tie"));
    for (command, rests) in [
        ("match 132", true),
        ("match 12", false),
        ("count 12", true),
        ("count 21", false),
        ("profile", true),
    ] {
        let report = ask(command, "--break-ties --json").json(0);
        assert_eq!(report.get("restsOnTie"), rests.then_some(&json!(true)), "{command}");
    }
}

#[test]
fn missing_lists_the_shortest_avoided_patterns() {
    let report = words("missing 2413 --json").json(0);
    assert_eq!((&report["length"], &report["complete"]), (&json!(3), &json!(true)));
    assert_eq!(report["patterns"], json!([[1, 2, 3], [3, 2, 1]]));
    assert!(words("missing 2413").out.ends_with("\n  123, 321\n"));
    let late =
        piped(words("generate random 300").out, &["missing", "-", "--timeout", "0", "--json"]);
    assert_eq!(
        (&late.json(3)["complete"], &late.json(3)["end"]),
        (&json!(false), &json!("out-of-time"))
    );
}

#[test]
fn an_avoider_avoids_and_is_said_not_to_be_uniform() {
    let grown = words("generate avoiding 40 --pattern 1324 --seed 1 --quiet");
    assert!(grown.notes.contains("not uniform") && grown.out.split(' ').count() == 40);
    assert_eq!(run(&["match", "1324", &grown.out]).status, 1);
    assert_ne!(grown.out, words("generate avoiding 40 --pattern 1324 --seed 2").out);
    words("generate avoiding 40").is_refused_for("--pattern");
    words("generate random 40 --pattern 12").is_refused_for("avoiding");
    words("generate avoiding 3 --pattern 1").is_refused_for("no avoider");
    words("generate avoiding 100000 --pattern 12").is_refused_for("10000");
}

#[test]
fn a_set_is_answered_as_a_whole_and_pattern_by_pattern() {
    let avoided = run(&["match", "123, 321", "2413"]);
    assert!(avoided.status == 1 && avoided.out.ends_with("\n  123: avoids\n  321: avoids\n"));
    assert!(words("match 321,231 2413").out.starts_with("The permutation contains 231, at"));
    let report = run(&["match", "Av(321, 231)", "2413", "--json"]).json(0);
    let [first, second] = [0, 1].map(|index| &report["patterns"][index]);
    assert_eq!(
        [&first["pattern"], &first["verdict"], &second["verdict"]],
        ["321", "avoids", "contains"]
    );
    assert_eq!(report["positions"], second["positions"]);
    let members = json!([{ "pattern": "21", "count": "3" }, { "pattern": "132", "count": "1" }]);
    let doubt = "“132” contains “21”, so this may not be meant as a set";
    let doubts = json!([{ "input": "pattern", "message": doubt }]);
    assert_eq!(
        words("count 21,132 2413 --json").json(0),
        json!({ "count": "4", "patterns": members, "doubts": doubts })
    );
    words("list 12,21 2413").is_refused_for("one pattern");
    words("match-partitioned 12,21 12 --classes 1,2").is_refused_for("one classical pattern");
    assert!(words("match 123,321 2413 --proof unused.json").notes.contains("no proof was written"));
    words("generate avoiding 5 --pattern 123,321").is_refused_for("no avoider");
}

#[test]
fn conditions_are_spelled_out_and_honoured_or_refused() {
    // 25314 contains 2413, but only with the 3 between its 4 and its 1.
    assert_eq!(words("match 2413 25314").status, 0);
    for engine in ["auto", "backtrack", "propagate"] {
        let ran = words(&format!("match 2-41-3 25314 --engine {engine}"));
        assert!(ran.status == 1 && ran.notes.contains("2413, with 4 and 1 adjacent"));
    }
    for engine in ["dp", "paper", "monotone"] {
        words(&format!("match 2-41-3 25314 --engine {engine}"))
            .is_refused_for("classical patterns only");
    }
    assert_eq!(words(r"count \underline{12} 25314 --json").json(0)["count"], "2");
    assert_eq!(run(&["list", "(21, {(1,1)})", "25314"]).out, "1 4\n2 3\n2 5\n3 4\n");
    for command in ["match", "count", "list"] {
        run(&[command, "(21, {(1,1)})", "2,1,1", "--keep-ties"])
            .is_refused_for("ties must be broken");
    }
}
