use super::packed::{pack, unpack};
use super::*;
use crate::notation::Form;
use crate::testing::{any_merges, any_pattern, for_all, random_merges, random_permutation, seeded};
use proptest::collection::vec;
use proptest::prelude::{Strategy, any};
use proptest::sample::Index;

fn typed(text: &str) -> Option<Source> {
    Some(Source { text: text.into(), ..Source::default() })
}

fn random_run(n: usize, merges: usize) -> Snapshot {
    let rng = &mut seeded(n as u64);
    Snapshot {
        pi: Some((&random_permutation(n, rng)).into()),
        sigma: typed("132"),
        strategy: Some("gridding".into()),
        d: Some(u64::MAX),
        r: Some(3),
        step: Some(merges / 2),
        merges: Some(random_merges(n, rng)[..merges].to_vec()),
        extra: vec![("lesson".into(), "a & b = 100% + π#".into())],
    }
}

#[test]
fn both_formats_keep_everything() {
    let check = |run: Snapshot| assert_eq!(through_both_formats(&run), [run.clone(), run]);
    let inputs = (any_merges(1..=12), any::<Index>(), vec(any_pattern(1..=4), 1..3), "\\PC{0,12}");
    let runs = inputs.prop_map(|((pi, mut merges), made, patterns, note)| {
        merges.truncate(made.index(pi.len()));
        Snapshot {
            pi: Some((&pi).into()),
            sigma: typed(&notation::write_patterns(&patterns)),
            step: Some(merges.len()),
            merges: Some(merges),
            extra: vec![("note".into(), note)],
            ..Snapshot::default()
        }
    });
    for_all(200, runs, check);
    // With every key set, and long enough to be packed.
    for (n, merges) in [(8, 3), (300, 299), (5_000, 4_999), (20_000, 10)] {
        check(random_run(n, merges));
    }
}

#[test]
fn a_short_link_is_legible_and_keeps_a_mistyped_text() {
    let options = Options::default().with_form(Form::Cycles).with_ties_broken(true);
    let run = Snapshot {
        pi: typed("2 4 x,3"),
        sigma: Some(Source { text: "(1,2)".into(), options }),
        merges: Some(vec![[0, 1], [2, 4]]),
        ..Snapshot::default()
    };
    let link = "pi=2+4+x,3&sigma=%281,2%29&sigma-as=cycles,ties&merges=1-2,3-5";
    assert_eq!(run.to_link().unwrap(), link);
    assert_eq!(Snapshot::from_link(&format!("file:///a=b/page.html#{link}")).as_ref(), Ok(&run));
    assert!(matches!(run.to_json(), Err(StoredError::Unreadable(_))));
}

#[test]
fn a_long_input_is_too_long_for_a_link() {
    assert_eq!(random_run(30_000, 0).to_link(), Err(StoredError::TooLongForLink));
}

#[test]
fn packing_keeps_numbers_of_every_size() {
    for bits in 0..32 {
        for count in 0..8 {
            let numbers: Vec<u32> = (1..=count).map(|k| (u32::MAX >> bits) / k).collect();
            assert_eq!(unpack(&pack(&numbers), 8), Ok(numbers));
        }
    }
}

#[test]
fn damaged_links_name_the_cause() {
    for (link, cause) in [
        ("step=-1", "step cannot be “-1”"),
        ("r=99999999999", "r cannot be"),
        ("pi=12&pi-as=runes", "pi-as names an unknown reading"),
        ("pi64=4000000000.1.A", "pi64 is past the limit on length"),
        ("pi64=4.3.U", "may be cut short"),
        ("pi64=4.0.", "COUNT.BITS.DATA"),
        ("pi64=2.3.J", "in pi64, 1 stands at positions 1 and 2"),
        ("pi=132&merges=1-2,1-3", "merge 2 names rectangle 1, which merge 1 used up"),
        ("merges=0-1", "they count from 1"),
        ("merges=1-2,3", "merge 2 is “3”"),
        ("merges64=1.6.B", "half a merge"),
        (&"a&".repeat(1_000), "more than 100 keys"),
    ] {
        let message = Snapshot::from_link(link).unwrap_err().to_string();
        assert!(message.contains(cause), "{link}: {message}");
    }
}

#[test]
fn damaged_runs_name_the_cause() {
    let run = |rest: &str| format!(r#"{{"format": "permwidth-run", "version": {rest}"#);
    for (text, cause) in [
        (run(r#"2, "pi": "anything"}"#), "version 2"),
        (run(r#"1, "pi": [1, 2"#), "cut short"),
        (run(r#"1, "pi": [2, 1], "keptTies": [[1, 2]]}"#), "values 1 to 2 cannot be a tie"),
        (run(r#"1, "pi": [1, 2], "keptTies": [[0, 9]]}"#), "values 0 to 9 cannot be a tie"),
        (run(r#"1, "pi": [1], "patterns": "Av(11)"}"#), "in patterns, “11” is not"),
        (run("1}"), "missing field `pi`"),
        (run(r#"1, "pi": [1, 1]}"#), "in pi, 1 stands at positions 1 and 2"),
        (run(r#"1, "pi": [1, 2], "merges": [[1, 3]]}"#), "merge 1 names rectangle 3"),
        (run(&format!(r#"1, "pi": "{}"}}"#, "x".repeat(100_000))), "unexpected value at line 1"),
        (run(&format!(r#"1, "pi": {}"#, "[".repeat(1_000_000))), "cut short"),
        (run(&format!(r#"1, "pi": [{}1]}}"#, "1,".repeat(crate::MAX_LENGTH))), "limit on length"),
    ] {
        assert!(is_saved_run(&text));
        let message = Snapshot::from_json(&text).unwrap_err().to_string();
        assert!(message.contains(cause) && message.len() < 150, "{message}");
    }
    assert!(!is_saved_run("{2, 4, 1, 3}"));
}

#[test]
fn the_values_of_a_saved_run_outrank_its_typed_text() {
    let text = r#"{"format":"permwidth-run","version":1,"pi":[2,1],"piTyped":{"text":"12"}}"#;
    assert_eq!(Snapshot::from_json(text).unwrap().pi, typed("2 1"));
}

fn through_both_formats(run: &Snapshot) -> [Snapshot; 2] {
    let (link, json) = (run.to_link().unwrap(), run.to_json().unwrap());
    [Snapshot::from_link(&link).unwrap(), Snapshot::from_json(&json).unwrap()]
}

#[test]
fn sets_and_shading_keep_their_meaning() {
    let long = random_permutation(3_000, &mut seeded(1));
    let (consecutive, set) = (format!("\\underline{{{long}}}"), format!("{long}\n21"));
    for text in ["123, 321", "2-41-3", "Av(132)", "(132, {(0,0), (1,2)})", &consecutive, &set] {
        let run = Snapshot { pi: typed("2413"), sigma: typed(text), ..Snapshot::default() };
        let patterns = run.sigma.as_ref().unwrap().read_patterns().unwrap();
        for again in through_both_formats(&run) {
            let sigma = again.sigma.unwrap();
            assert_eq!(sigma.read_patterns().as_ref(), Ok(&patterns));
            assert!(sigma.text == text || text.len() > 10_000);
        }
        assert_eq!(run.to_json().unwrap().contains("\"sigma\""), text == "Av(132)");
    }
}

#[test]
fn kept_ties_stay_kept() {
    let options = Options::default().with_ties_kept(true);
    let long: Vec<String> = (0..3_000).map(|at| format!("{}.5", at * at % 101)).collect();
    for text in ["2 5 -1 2 2".to_owned(), "x,y\n3,1\n1,1\n2,0".to_owned(), long.join(" ")] {
        let run =
            Snapshot { pi: Some(Source { text: text.clone(), options }), ..Snapshot::default() };
        let before = notation::read(&text, options).unwrap();
        for again in through_both_formats(&run) {
            let pi = again.pi.unwrap();
            let after = notation::read(&pi.text, pi.options).unwrap();
            assert!(pi.options.keep_ties && after.ties.is_some());
            assert_eq!((&after.permutation, &after.ties), (&before.permutation, &before.ties));
        }
    }
}

#[test]
fn a_run_saved_before_sets_were_read_keeps_its_pattern() {
    let text = r#"{"format":"permwidth-run","version":1,"pi":[2,1],"sigma":[1,2],"sigmaTyped":{"text":"123, 321"}}"#;
    assert_eq!(Snapshot::from_json(text).unwrap().sigma, typed("1 2"));
}

#[test]
fn a_link_pins_what_is_not_plain() {
    let link = |pi, sigma| {
        let run = Snapshot { pi: typed(pi), sigma: typed(sigma), ..Snapshot::default() };
        let link = run.to_link().unwrap();
        assert_eq!(Snapshot::from_link(&link), Ok(run));
        link
    };
    assert_eq!(link("2, 4, 1, 3", "2-41-3, 321"), "pi=2,+4,+1,+3&sigma=2-41-3,+321");
    assert_eq!(link("24 13", "132"), "pi=2+1&pi-typed=24+13&sigma=132");
    assert_eq!(
        link("1", "[[1,2,3],[3,2,1]]"),
        "pi=1&sigma=123,+321&sigma-typed=%5B%5B1,2,3%5D,%5B3,2,1%5D%5D"
    );
    assert!(link("[1..900]", "1").starts_with("pi64=900.10."));
    // Neither of these has room for its values.
    assert_eq!(link("[1..30000]", "1"), "pi=%5B1..30000%5D&sigma=1");
    assert_eq!(link("[1..90000]", "1"), "pi=%5B1..90000%5D&sigma=1");
}

#[test]
fn the_plain_form_of_a_link_outranks_its_typed_text() {
    let opened = |link| Snapshot::from_link(link).unwrap();
    for link in
        ["pi=2413&pi-typed=24+13", "pi=2413&pi-typed=x", "pi=2413&pi-typed=2413&pi-typed-as=runes"]
    {
        assert_eq!(opened(link), Snapshot { pi: typed("2413"), ..Snapshot::default() });
    }
    assert_eq!(opened("sigma=321&sigma-typed=[[1,2,3],[3,2,1]]").sigma, typed("321"));
}
