//! Runs the binary as a script would.

mod each;
mod links;
mod questions;
mod reading;
mod verifying;

use serde_json::{Value, json};
use std::io::{Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};

const FIGURE_ONE: &str = "32784615";

struct Ran {
    status: i32,
    out: String,
    notes: String,
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_permwidth"));
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn piped(input: impl AsRef<[u8]>, arguments: &[&str]) -> Ran {
    let mut child = start(arguments);
    _ = child.stdin.take().unwrap().write_all(input.as_ref()); // it may stop reading early
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        notes: text(output.stderr),
    }
}

fn run(arguments: &[&str]) -> Ran {
    piped("", arguments)
}

/// For arguments without spaces.
fn words(line: &str) -> Ran {
    run(&line.split(' ').collect::<Vec<_>>())
}

fn file(name: &str, bytes: impl AsRef<[u8]>) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, bytes).unwrap();
    format!("@{}", path.display())
}

impl Ran {
    #[track_caller]
    fn json(&self, status: i32) -> Value {
        assert_eq!(self.status, status, "{}", self.notes);
        serde_json::from_str(&self.out).unwrap()
    }

    #[track_caller]
    fn is_refused_for(&self, cause: &str) {
        assert_eq!((self.status, self.out.as_str()), (2, ""));
        assert!(self.notes.contains(cause) && self.notes.len() < 500, "{}", self.notes);
    }
}

#[test]
fn running_out_of_time_is_status_3() {
    let hard = words("generate skew-merged 20000").out;
    let answer =
        piped(hard, &["match", "351624", "-", "--engine", "backtrack", "--timeout", "0", "--json"]);
    assert_eq!(answer.json(3)["verdict"], "undecided");
    let random = words("generate random 2000").out;
    for command in ["count 25314", "list 25314", "profile"] {
        let arguments: Vec<_> = command.split(' ').chain(["-", "--timeout", "0"]).collect();
        assert_eq!(piped(&random, &arguments).status, 3, "{command}");
    }
    let bounds = piped(&random, &["width", "-", "--timeout", "0", "--json"]).json(3);
    assert!(bounds["lower"].as_u64() < bounds["upper"].as_u64());
}

#[test]
#[cfg(target_os = "linux")]
fn running_out_of_memory_is_status_3() {
    // These merges take 240 MB, and the cap is in KiB.
    let script = "ulimit -v 100000 && exec \"$0\" canonical-grid 2236 --decomposition";
    let output =
        Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_permwidth")]).output().unwrap();
    assert_eq!((output.status.code(), output.stdout.len()), (Some(3), 0));
    assert!(String::from_utf8_lossy(&output.stderr).contains("the memory ran out"));
}

#[test]
fn section_3_and_the_measures() {
    let grid = words("canonical-grid 3").out;
    let width = piped(&grid, &["width", "-", "--json"]).json(0);
    assert_eq!((&width["lower"], &width["upper"]), (&json!(3), &json!(3)));
    assert_eq!(words("canonical-grid 3 --decomposition --json").json(0)["width"], 3);
    assert_eq!(
        piped(&grid, &["measures", "-", "--json"]).json(0)["g"],
        json!({ "lower": 3, "upper": 3 })
    );
    assert_eq!(piped(&grid, &["grid", "-", "--json"]).json(0)["grid"]["r"], 3);
    assert_eq!(piped(&grid, &["grid", "-", "--r", "2", "--json"]).json(0)["grid"]["r"], 2);
    assert_eq!(piped(&grid, &["grid", "-", "--r", "4", "--json"]).json(1)["upper"], 3);
    assert_eq!(words("substitute 2413 2 21").out, "2 5 4 1 3\n");
    let root = json!({ "kind": "simple", "positions": [1, 5], "skeleton": [2, 4, 1, 3], "lengths": [1, 2, 1, 1] });
    assert_eq!(words("structure 25413 --json").json(0)["blocks"][0], root);
    assert_eq!(words("close-pairs 25413 --json").json(0), json!({ "d": 1, "pairs": [[2, 3]] }));
    let restricted =
        run(&["restrict", "2413", "1 2\n3 4\n5 6", "--positions", "4,1,2", "--json"]).json(0);
    assert_eq!(
        (&restricted["pattern"], &restricted["merges"][0]),
        (&json!([1, 3, 2]), &json!([1, 2, 4]))
    );
}

#[test]
fn sections_6_and_7() {
    let text = words("generate t-monotone 40 --t 3 --seed 5").out;
    assert_eq!(piped(text, &["partition", "-", "--json"]).json(0)["t"], 3);
    assert_eq!(words("partition 4321 --only increasing --json").json(0)["t"], 4);
    let list = |value: &Value| value.to_string().replace(['[', ']'], "");
    for (edges, status) in [("1-3,3-4,1-4", 0), ("1-3,3-4,2-4", 1)] {
        let flat = words(&format!("reduce --parts 2,1,1 --edges {edges} --json")).json(status);
        assert_eq!(flat.get("clique"), (status == 0).then_some(&json!([1, 3, 4])));
        let [pattern, text, classes] = ["pattern", "text", "classes"].map(|key| list(&flat[key]));
        assert_eq!(
            run(&["match-partitioned", &pattern, &text, "--classes", &classes]).status,
            status
        );
        let spatial =
            words(&format!("reduce --parts 2,1,1 --edges {edges} --spatial --json")).json(status);
        assert_eq!(spatial.get("clique"), flat.get("clique"));
        let axes = |key: &str| {
            format!("--{key} {} --{key} {}", list(&spatial[key][0]), list(&spatial[key][1]))
        };
        assert_eq!(
            words(&format!("match-spatial {} {}", axes("pattern"), axes("text"))).status,
            status
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    // The list has 10¹¹ lines, so it ends only by noticing.
    let long = file("rising.txt", words("generate identity 10000").out);
    for arguments in [&["generate", "identity", "1000000"][..], &["list", "123", &long, "-q"]] {
        let mut child = start(arguments);
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
    }
}
