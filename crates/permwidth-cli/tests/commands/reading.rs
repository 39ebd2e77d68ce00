//! Inputs, and what is said about them.

use super::*;

#[test]
fn parse_takes_a_text_a_file_or_standard_input() {
    let utf16: Vec<u8> =
        "\u{feff}Rank\r\n2\r\n4\r\n1\r\n3\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for ran in [
        words("parse 1302"),
        run(&["parse", "-0.5 1e3 -7 2.25"]),
        run(&["parse", &file("ranks.txt", &utf16)]),
        piped(&utf16, &["parse", "-"]),
    ] {
        assert_eq!((ran.status, ran.out.as_str()), (0, "2 4 1 3\n"));
    }
    assert_eq!(words("parse 1302").notes, "permutation: 0-based one-line, 4 entries\n");
    assert_eq!(words("parse -q 1302").notes, "");
    assert_eq!(words("count --json -2,-1 -3,-2,-1").json(0), json!({ "count": "3" }));
}

#[test]
fn the_flag_for_another_reading_is_named_and_works() {
    assert!(words("parse (1,3,2)").notes.contains("to read as cycles, add --as cycles"));
    assert_eq!(words("parse (1,3,2) --as cycles").out, "3 1 2\n");
    assert!(words("match (1,3,2) 312").notes.contains("--pattern-as cycles"));
    assert_eq!(words("match (1,3,2) 312 --pattern-as cycles").status, 0);
    words("parse 2,4,2,3").is_refused_for("add --break-ties");
    assert_eq!(words("parse 2,4,2,3 --break-ties").out, "1 4 2 3\n");
}

#[test]
fn bad_input_is_refused_with_its_place() {
    piped("2 4\n1 x7", &["parse", "-"]).is_refused_for("standard input, line 2, column 3: “x7”");
    words("match 11 123").is_refused_for("in the pattern");
    words("parse @no-such-file").is_refused_for("cannot read no-such-file");
    words("parse Cargo.toml").is_refused_for("write @Cargo.toml");
    piped("12", &["match", "-", "-"]).is_refused_for("only one argument");
    piped([0, 1, 2, 255], &["parse", "-"]).is_refused_for("binary");
    piped(vec![b' '; (64 << 20) + 1], &["parse", "-"]).is_refused_for("64 MiB");
    words("match 1 1 --engine quick").is_refused_for("backtrack");
    words("match 1 1 --timeout -1").is_refused_for("seconds");
    words("decompose 1 --d 0").is_refused_for("--d");
    words("generate random 5000001").is_refused_for("5000000");
    words("canonical-grid 3000").is_refused_for("limit on length");
    words("substitute 12 3 12").is_refused_for("past the end");
}

#[test]
fn a_refusal_blames_the_right_line_and_names_the_flag_that_helps() {
    for (text, cause) in [
        ("1324\n2413\n4231\n", "--each"),
        ("Perm((0, 2, 1))\nPerm((1, 0, 2))\n", "--each"),
        ("array([[2, 0, 1, 3],\n       [0, 2, 3, 1],\n       [3, 1, 0, 2]])", "standard input"),
        ("20\n####\n7\n31\n", "line 2"),
        ("day,price\n1,about 20.5\n2,45.25\n3,7.5\n4,31.75\n", "line 2"),
        ("date,level\n2024-03-01,2.0\n2024-03-02,\n2024-03-03,0.7\n2024-03-04,3.1\n", "line 3"),
        ("year,mean,error\n2001,371.3,0.12\n2002,369.5,0.31\n2003,375.9,0.25\n", "--as"),
    ] {
        for command in [&["parse", "-"][..], &["match", "21", "-"], &["profile", "-"]] {
            piped(text, command).is_refused_for(cause);
        }
        if cause == "--each" {
            let each = piped(text, &["parse", "-", "--each"]);
            assert_eq!((each.status, each.out.lines().count()), (0, text.lines().count()));
        }
    }
}

#[test]
fn no_flag_hides_a_doubt() {
    let parsed = run(&["parse", "24 13", "--quiet"]);
    assert_eq!(parsed.out, "2 1\n");
    assert!(parsed.notes.starts_with("doubt about the permutation: "), "{}", parsed.notes);
    assert!(parsed.notes.contains("add --as digits"));
    assert!(run(&["match", "12", "24 13", "-q"]).out.starts_with("The reading is in doubt. "));
    for command in ["width", "decompose", "structure", "measures", "profile"] {
        let doubt = &run(&[command, "24 13", "--json", "-q"]).json(0)["doubts"][0];
        assert_eq!([&doubt["input"], &doubt["offer"]["options"]], ["permutation", "digits"]);
    }
    let counted = run(&["count", "1 2 3\n3 2 1", "2413", "--json"]).json(0);
    assert_eq!(counted["doubts"][0]["input"], "pattern");
    assert_eq!(run(&["width", "24 13", "--as", "digits", "--json"]).json(0).get("doubts"), None);
    let sentence = run(&["decompose", "24 13"]).out;
    assert_eq!(run(&["verify", "21", &sentence]).status, 0);
}
