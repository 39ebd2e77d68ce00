//! The page's links, and homework.

use super::*;

const MERGE: &str = "https://example.org/#mode=exercise&task=merge&width=2&pi=2,4,1,3";
const FIND: &str = "#mode=exercise&task=find&sigma=21&pi=2413";

#[test]
fn a_link_is_checked_as_a_saved_run_is() {
    let whole = run(&["verify", "https://example.org/#pi=2413&merges=1-2,3-4,5-6", "--json"]);
    assert_eq!(whole.json(0), json!({ "width": 2, "pi": [2, 4, 1, 3], "name": null }));
    assert_eq!(words("verify #pi=2413&merges=1-2 --json").json(0)["complete"], false);
    assert_eq!(words("verify #pi=2413 --json").json(0)["width"], 2);
    words("verify #pi=2413&merges=1-9").is_refused_for("merge 1");
    words("verify #step=2").is_refused_for("no π");
}

#[test]
fn each_line_is_marked_and_a_bad_one_stops_no_other() {
    let lines = [
        format!("Ada Lovelace {MERGE}&merges=1-2,3-4,5-6"),
        format!("{MERGE}&merges=1-4"),
        String::new(),
        "Charles forgot".into(),
        format!("Grace,{FIND}&points=1,3"),
        format!("Alan\t{MERGE}&width=3&merges=1-4,2-3,5-6"),
        "#pi=21&merges=1-2".into(),
    ];
    let set = file("set.txt", format!("{MERGE}\n{FIND}\n"));
    let ran = piped(lines.join("\r\n"), &["verify", "--each", "-", "--set", &set, "--json"]);
    let rows: Vec<Value> =
        ran.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let column = |key: &str| Value::from_iter(rows.iter().map(|row| row[key].clone()));
    assert_eq!(column("name"), json!(["Ada Lovelace", null, null, "Grace", "Alan", null]));
    assert_eq!(column("task"), json!(["merge", "merge", null, "find", "merge", null]));
    assert_eq!(column("solved"), json!([true, false, null, true, true, null]));
    assert_eq!(column("inSet"), json!([true, true, null, true, false, null]));
    assert_eq!(rows[2], json!({ "error": "it has no link", "line": 4 }));
    assert_eq!((rows[5]["width"].as_u64(), &rows[0]["pi"]), (Some(1), &json!([2, 4, 1, 3])));
    assert!(ran.status == 2 && ran.notes.contains("1 bad line"));

    let good = piped(&lines[0], &["verify", "--each", "-"]);
    assert_eq!(good.out, "Ada Lovelace: The exercise \"merge within width 2\" is solved.\n");
    assert_eq!(good.status, 0);
    run(&["verify", "--each", MERGE, "--set", "nonsense"]).is_refused_for("line 1 of the set");
}
