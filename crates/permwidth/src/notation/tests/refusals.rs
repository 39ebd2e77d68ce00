//! Texts that must not be read, and what is said about them.

use super::*;
use crate::MAX_LENGTH;

fn refused(cases: &[(&str, &str)]) {
    check_all(cases, |text, cause| match auto(text) {
        Err(error) if error.message.contains(cause) && error.message.len() < 160 => None,
        Err(error) => Some(error.message),
        Ok(reading) => Some(reading.description),
    });
}

#[test]
fn mistakes_are_named() {
    refused(&[
        ("", "no entries"),
        ("[]", "no entries"),
        ("abc", "“abc” at position 1 is not a number"),
        ("2 4 2 3", "2 stands at positions 1 and 3"),
        ("1 1.0", "1 stands at positions 1 and 2"),
        ("0 -0", "0 stands"),
        ("12345678910", "entries above 9 need separators"),
        ("2 4 x7 3", "“x7” at position 3"),
        ("1 NaN 2", "“NaN” at position 2"),
        ("1/2 1/3", "“1/2”"),
        ("2024-01-31", "not a number"),
        ("1-32", "not a number"),
        ("(1 2 3)(3 2)", "3 is in two cycles, and conventions for their product differ"),
        ("(1 2 1)(3 4)", "twice"),
        ("(1 2.5)(3 4)", "2.5 cannot be in a cycle"),
        ("[2, 4, 1", "never closed, so the paste may be cut short"),
        ("4, 1, 3]", "never opened"),
        ("[2, 1)", "does not close “[”"),
        ("1 1 0\n0 0 1\n1 0 0", "row 1"),
        ("1 0\n1 0", "column 1"),
        ("1 -> 2 -> 3", "expected pairs"),
        ("{1: 2, 2:}", "no value"),
        ("[5..1]", "range"),
        ("2:4:1:3", "range"),
    ]);
}

#[test]
fn shortened_lists_are_recognised() {
    let texts = [
        "[0 1 2 ... 998 999 1000]",
        "1, 2, …, 9",
        r"1, 2, \dots, n",
        "{3, 1, <<96>>, 2}",
        "100-element Vector{Int64}:\n 2\n ⋮\n 1",
        "0    5\n1    3\n    ..\n98   1\n99   2\nLength: 100, dtype: int64",
        "    p\n0   5\n1   3\n..  ..\n99  2",
        "[1] 2 1\n [ reached getOption(\"max.print\") -- omitted 8 entries ]",
        "[ 2, 1, ... 900 more items ]",
        "  x y\n1 2 1\n2 1 2\n# ℹ 90 more rows",
    ];
    refused(&texts.map(|text| (text, "shortened when it was printed; print it whole")));
    refused(&[
        ("4-element Vector{Int64}:\n 2\n 1", "announces 4 entries"),
        ("[1] 2 1\n[9] 4 3", "entry 3 is numbered 9"),
        ("Columns 1 through 3\n2 1", "announces 3"),
        ("n = 5\n2 1", "announces 5"),
    ]);
}

#[test]
fn nothing_is_dropped_in_silence() {
    let texts = [
        "sorted([2, 1, 3])",
        "randperm(21)",
        "range(12)",
        "Reverse[{1, 2}]",
        "x7 2 1",
        "10:15\n20:25",
        "[1,5, 1,7]",
        "who,n\nAl,\nBo,1\nCy,2",
        "who,n\nAl,about 3\nBo,1\nCy,2",
        "rank\nabout 3\n1\n2",
        "x,y\n5,\n3,\n4,",
        "i,value\n1,\n2,\n3,",
        "3 2 x,\n4,\n1,",
        "2 4 x7 3\n5 6 1",
        "NaN\n2\n1",
        "#N/A\n2\n1",
        "2x\n4\n1",
        "p = 2\n3\n1",
        "2\n1\nx\n3",
        "pi = 2 4 1 3\nsigma = 1 2",
        "[2,1] => 1\n[1,2,3] => 0",
        "[1, 2, 3]\n[3, 1, 2]\n[2, 1, 3]",
        "2 1 3\n3 1 2",
        "3\n(5)\n2",
        "2 - 1",
        "- 2\n1",
        "x,y\n1,2\n2,\n3,1",
        "x,y\n1,\n2,5\n3,1",
        "x,y\n1,NA\n2,NA\n3,1",
        "x,y\n1,oops\n2,5\n3,1",
        "1,\n2,5\n3,7",
        "who,n\nAl,3\nBo,1\nTotal,4",
        "1 10 7\n2 30 8\n3 20 9",
        "10,20,30\n60,50,40",
        "(1,2)^-1",
        "1,2\\\n3,4",
        "1 200\n950\n3 000",
        "{\"a\": [2, 1], \"b\": [3, 4]}",
        "1e9999999999 2",
        "2 1 . 3",
    ];
    refused(&texts.map(|text| (text, "")));
}

#[test]
fn errors_point_at_the_place() {
    let text = "π = 2 4\r\n𝟏 x7 3";
    let error = auto(text).unwrap_err();
    assert_eq!(&text[error.span.clone().unwrap()], "x7");
    assert_eq!(error.utf16_span(text), Some(12..14));
    assert_eq!(error.line_and_column(text), Some((2, 3)));
    assert_eq!(auto("2 4 2 3").unwrap_err().span, Some(4..5));
}

#[test]
fn limits_hold() {
    refused(&[
        ("(1 4000000000)(2 3)", "limit on length"),
        ("(1 5000001)(2 3)", "limit on length"),
        ("[1 .. 99999999999]", "limit on length"),
        ("c(1:3000000, 1:3000000)", "limit on length"),
        ("Sym(999999999)!(1,2)(3)", "limit on length"),
        (&"7 ".repeat(MAX_LENGTH + 1), "limit on length"),
        (&" ".repeat(MAX_BYTES + 1), "limit on size"),
        (&"[".repeat(1_000_000), "nested"),
        (&"(\n".repeat(1_000_000), "nested"),
        (&"7".repeat(10_000_000), "runs on"),
        (&"x".repeat(10_000_000), "runs on"),
        (&format!("a,b\n1,2\n3,4\n5,{}x{}", " ".repeat(500_000), "\"".repeat(500_000)), "in row 3"),
        (&"()".repeat(1_000_000), "does not belong"),
        ("2 1\0\u{1}", "binary"),
    ]);
    assert_eq!(auto("(1 5000000)(2 3)").unwrap().permutation.len(), MAX_LENGTH);
}

/// The null byte at the end would be the cause if the whole text were looked at.
#[test]
fn long_junk_is_refused_by_its_beginning() {
    for (piece, cause) in [
        ("2024-03-01 12:00:01 INFO id=4f2a took 12ms\n", "“12ms” in row 1 is not a number"),
        ("{\"a\":1,\"b\":\"x\"},", "is not a number"),
        ("bfd870df013815ee", "runs on for over"),
        ("1[(", "nested over 64 deep"),
    ] {
        let junk = piece.repeat((1 << 21) / piece.len()) + "\0";
        let message = crate::notation::read(&junk, Default::default()).unwrap_err().message;
        assert!(message.contains(cause), "{piece}: {message}");
    }
}
