//! Texts with two readings.

use super::*;

#[test]
fn the_other_reading_is_offered() {
    let cases = [
        ("(2,4,1,3)", ["2413", "cycles", "3421"]),
        ("(132)", ["132", "cycles", "312"]),
        ("(1 2)(3 4)", ["2143", "cycles-from-0", "13254"]),
        ("Permutation(2, 3, 1)", ["1342", "one-line", "231"]),
        ("[(1, 2), (3, 4)]", ["2143", "points", "12"]),
        ("[[1, 2], [3, 4]]", ["12", "cycles", "2143"]),
        ("3 2\n1 4", ["3214", "points", "21"]),
        ("30 20\n10 40", ["21", "one-line", "3214"]),
        ("1,5\n4,25\n0,7", ["213", "decimal-commas", "231"]),
        ("1,200 950", ["21", "decimal-commas", "12"]),
        ("1.200 950", ["12", "decimal-commas", "21"]),
        ("who;n\nAl;1.200\nBo;950", ["12", "decimal-commas", "21"]),
        ("24 13", ["21", "digits", "2413"]),
        ("3\n1 2 0", ["231", "one-line", "4231"]),
        ("0 1 0\n0 0 1\n1 0 0", ["231", "matrix-by-columns", "312"]),
        ("30 10 20\n5 7 6", ["645132", "two-line", "321"]),
        ("age,size\n30,1\n10,3\n20,2", ["321", "column-2", "132"]),
    ];
    check_all(&cases, |text, expected| {
        let reading = auto(text).unwrap();
        let Some(Offer { options, .. }) = reading.alternative else {
            return Some(format!("{reading:?}"));
        };
        let other = read(text, options).unwrap().permutation;
        let found = [reading.permutation.compact(), options.to_string(), other.compact()];
        (found != expected).then(|| format!("{found:?}"))
    });
}

#[test]
fn plain_texts_have_one_reading() {
    for text in [
        "2413",
        "2,4,1,3",
        "[2, 4, 1, 3]",
        "Perm((1, 3, 0, 2))",
        "c(2, 1, 3)",
        "(1,2)(3,4)",
        "0.5 0.25",
        "3 2 7 8\n4 6 1 5",
        "x,y\n2,1\n1,2",
    ] {
        assert_eq!(auto(text).unwrap().alternative, None, "{text}");
    }
}

#[test]
fn a_refusal_offers_a_way_on() {
    let cases = [
        ("2 4 2 3", ["auto,ties", "1423"]),
        ("1.0 1 0.5", ["auto,ties", "231"]),
        ("x,y\n1,5\n2,5\n3,1", ["auto,ties", "231"]),
        ("[2,1,3]\n[3,1,2]", ["two-line", "132"]),
        ("[[1, 2, 3], [4, 5]]", ["cycles", "23154"]),
        ("(1,2)(2,1)", ["points", "21"]),
        ("a,b,c\n5,2,9\n7,1,8\n6,3,7", ["column-2", "213"]),
        ("My own list\n3 2 7\n8 4 6\n1 5", ["one-line", "32784615"]),
        ("1.000.000;999", ["decimal-commas", "21"]),
        ("10 20\n30\n5 6", ["one-line", "34512"]),
    ];
    check_all(&cases, |text, expected| {
        let result = auto(text);
        let Err(ReadError { offer: Some(Offer { options, .. }), .. }) = result else {
            return Some(format!("{result:?}"));
        };
        let found = [options.to_string(), read(text, options).unwrap().permutation.compact()];
        (found != expected).then(|| format!("{found:?}"))
    });
}

#[test]
fn a_real_doubt_is_raised() {
    doubted(&[
        ("(1 3 2)", ["132", "cycle notation"]),
        ("Permutation(2, 3, 1)", ["1342", "one-line"]),
        ("[(1, 2), (4, 5)]", ["12", "cycle notation"]),
        ("Permutation((0, 2))", ["12", "but is none"]),
        ("24 13", ["21", "digits"]),
        ("41867 2953", ["418672953", "one list of numbers"]),
        ("123456\n264153", ["264153", "one permutation a line"]),
        ("3\n10\n30\n20", ["1243", "number of entries"]),
        ("1,200 950", ["21", "1.234,5"]),
        ("20\n\n45\n7", ["231", "empty cell at position 2"]),
        ("value\n\"\"\n45\n7", ["21", "empty cell at position 1"]),
        ("20\n# 45\n7", ["21", "“# 45” was left out"]),
        ("about 45\n20\n7", ["21", "“about 45” was left out"]),
        ("1,5, 0,25", ["2314", "1.234,5"]),
        ("2.413", ["1", "one number"]),
        ("10 50 30\n70 20 90\n40 80 60", ["153729486", "could be a table"]),
        ("[0 1 0]\n[0 0 1]\n[1 0 0]", ["231", "Sage"]),
        ("age,size\n30,1\n10,3\n20,2", ["321", "order of column “age”"]),
    ]);
}

#[test]
fn ordinary_input_raises_no_doubt() {
    let texts = [
        "2413",
        "20 45 7 31",
        "(2,4,1,3)",
        "(20, 45, 7)",
        "(1 2)(3 4)",
        "Permutation(0, 1, 3, 2)",
        "1 2 3\n2 3 1",
        "0 1 0\n0 0 1\n1 0 0",
        "Rank\n2\n\n1\n3",
        "# b-file\n1 20\n2 45\n3 7",
        "1,20\n2,45\n3,7",
        "0.5,10\n3,7\n1.5,40",
        "1,5;4,25;0,5",
        "who,n\nAl,30\nBo,20",
        "year,n\n2001,30\n2002,20\n2003,25",
        "0    20\n1    10\ndtype: int64",
        "[2,1,3] => 1",
        ">>> f(3)\n[20, 10]",
        "21 ⊕ 1",
    ];
    check_all(&texts.map(|text| (text, ())), |text, ()| {
        auto(text).unwrap().doubts.pop().map(|doubt| doubt.message)
    });
}

#[test]
fn ties_are_refused_broken_or_kept() {
    let text = "2 5 -1 2 2";
    let error = auto(text).unwrap_err();
    assert_eq!(error.kind, ErrorKind::Ties);
    let kinds: Vec<_> = error.offers.iter().map(|offer| offer.kind).collect();
    assert_eq!(kinds, [OfferKind::BreakTies, OfferKind::KeepTies]);
    for (offer, note) in error.offers.iter().zip(["ties broken by position", "ties kept"]) {
        let reading = read(text, offer.options).unwrap();
        assert_eq!(reading.permutation.compact(), "25134");
        assert_eq!(reading.ties, Some(Ties::from_values(&[2, 5, -1, 2, 2])));
        assert!(reading.description.ends_with(note));
    }
    let kept = "keep-ties".parse().unwrap();
    assert_eq!(read("2 1", kept).unwrap().ties, None);
    assert_eq!(read("x,y\n3,1\n1,1\n2,0", kept).unwrap().permutation.compact(), "213");
    assert!(read("x,y\n1,5\n1,6", kept).unwrap_err().message.starts_with("x = 1"));
}

#[test]
fn an_offer_says_what_it_gives() {
    let gives =
        |offers: Vec<Offer>| offers.into_iter().map(|offer| offer.gives).collect::<Vec<_>>();
    let of_text = |text| gives(auto(text).map_or_else(|error| error.offers, |read| read.offers));
    assert_eq!(of_text("24 13"), ["2413"]);
    assert_eq!(of_text("1 7 7 2"), ["1342", "1 3 3 2"]);
    assert_eq!(of_text("(1,3,2,4,5,6,7,8,9,10,11,12,13)")[0], "13 entries (3 4 2 5 …)");
    let with_ties = auto("a,b,c\n5,2,9\n7,2,8\n6,3,7").unwrap_err().offer.unwrap();
    assert!(with_ties.advice("--as").ends_with("--as column-2 --break-ties"));
    assert_eq!(with_ties.gives, "123");

    let of_patterns = |text| {
        let outcome = read_patterns(text, Options::default());
        gives(outcome.map_or_else(|error| error.offers, |read| read.offers))
    };
    assert_eq!(of_patterns("321, 123"), ["the pattern 21"]);
    assert_eq!(of_patterns("123, 331"), [""; 0]);
    assert_eq!(of_patterns("1 2 3\n3 2 1")[0], "the patterns 123, 321");
    // Breaking the tie would only bring the next refusal.
    assert_eq!(of_patterns(r"20 \underline{30 30}"), [""; 0]);
}

#[test]
fn an_offer_for_a_long_text_is_tried_on_all_of_it() {
    let text = format!("1.000.000;{}", (1..300_000).map(|x| format!("{x};")).collect::<String>());
    assert_eq!(auto(&text).unwrap_err().offer.unwrap().gives, "300,000 entries (300000 1 2 3 …)");
    assert_eq!(auto(&(text + "x;y")).unwrap_err().offers, []);
}

#[test]
fn stored_files_are_refused_by_name() {
    for (text, name) in [
        (include_str!("../../../tests/fixtures/run-1.json"), "a saved run"),
        (include_str!("../../../tests/fixtures/proof-1.json"), "a proof"),
    ] {
        let message = format!("this is {name}, not a permutation");
        assert_eq!(auto(text).unwrap_err().message, message);
        assert_eq!(read_patterns(text, Options::default()).unwrap_err().message, message);
    }
}
