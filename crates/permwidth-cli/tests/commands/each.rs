//! `--each`.

use super::*;
use std::io::{BufRead, BufReader};

fn reports(ran: &Ran) -> Vec<Value> {
    ran.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn there_is_one_line_out_for_each_line_in() {
    let lines = "1324\r\n[0, 1]\r2 x 1\n\n321\n\n \n";
    let utf16: Vec<u8> = lines.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [lines.as_bytes(), &utf16] {
        let ran = piped(bytes, &["count", "21", "-", "--each", "--json"]);
        let [one, none, bad, blank, three] = &reports(&ran)[..] else { panic!("{}", ran.out) };
        assert_eq!([&one["count"], &none["count"], &three["count"]], ["1", "0", "3"]);
        assert_eq!((&bad["line"], &blank["line"]), (&json!(3), &json!(4)));
        assert!(bad["error"].is_string() && blank["kind"] == "empty");
        assert!(ran.status == 2 && ran.notes.contains("2 bad lines"), "{}", ran.notes);
    }
    let widths = run(&["width", "12\n2413\n1 1", "--each"]).out;
    let starts = ["The width is 1.", "The width is 2.", "Line 3, column 3:"];
    assert!(widths.lines().zip(starts).all(|(line, start)| line.starts_with(start)), "{widths}");
    assert_eq!(widths.lines().count(), 3);
    assert_eq!(run(&["parse", "10\n(1 2)(3 4)", "--each"]).out, "2 1\n2 1 4 3\n");
}

#[test]
fn the_status_sums_up_the_lines() {
    let status = |lines: &str| piped(lines, &["match", "21", "-", "--each"]).status;
    assert_eq!(["12\n21", "12\n123", "21\n11", "\n"].map(status), [0, 1, 2, 2]);
    let lines = words("generate random 2000").out + "25314";
    let late = piped(lines, &["count", "25314", "-", "--each", "--json", "--timeout", "0"]);
    let reports = reports(&late);
    assert_eq!(late.status, 3);
    assert_eq!([&reports[0]["kind"], &reports[1]["count"]], ["out-of-time", "1"]);
}

#[test]
fn a_line_is_answered_before_the_next_arrives() {
    let mut child = start(&["count", "21", "-", "--each", "--json"]);
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (line, answer) in [("321\n", r#"{"count":"3"}"#), ("12\n", r#"{"count":"0"}"#)] {
        child.stdin.as_mut().unwrap().write_all(line.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn each_kind_of_reading_is_stated_once() {
    let notes = run(&["width", "12\n21\n01\n10", "--each"]).notes;
    let lines: Vec<_> = notes.lines().map(|line| &line[..7]).collect();
    assert_eq!(lines, ["line 1:", "line 3:"], "{notes}");
}

/// Baxter, Fishburn and two-stack sortable permutations.
#[test]
fn the_avoiders_of_length_6_are_as_many_as_is_known() {
    let is_permutation = |word: &String| "123456".chars().all(|digit| word.contains(digit));
    let all: Vec<_> =
        (123_456..=654_321).map(|n: u32| n.to_string()).filter(is_permutation).collect();
    let all = file("length-6.txt", all.join("\n"));
    for (set, avoiders) in
        [("2-41-3, 3-14-2", 422), ("(231, {1}, {1})", 217), (r"2341, 3\bar{5}241", 408)]
    {
        for (command, field, value) in [("match", "verdict", "avoids"), ("count", "count", "0")] {
            let reports = reports(&run(&[command, set, &all, "--each", "--json"]));
            let found = reports.iter().filter(|report| report[field] == value).count();
            assert_eq!((reports.len(), found), (720, avoiders), "{command} {set}");
        }
    }
}

#[test]
fn a_doubt_stays_with_its_line() {
    let ran = run(&["count", "21", "21\n24 13\n12", "--each", "--json", "--quiet"]);
    let is_doubted: Vec<_> =
        reports(&ran).iter().map(|line| line.get("doubts").is_some()).collect();
    assert_eq!(is_doubted, [false, true, false]);
    assert!(ran.notes.starts_with("doubt about line 2: "), "{}", ran.notes);
}
