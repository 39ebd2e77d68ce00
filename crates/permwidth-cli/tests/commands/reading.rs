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
