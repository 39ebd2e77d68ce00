//! Texts that only look like sets of patterns.

use super::*;

fn patterns(text: &str) -> Result<PatternsReading, ReadError> {
    read_patterns(text, Options::default())
}

/// The doubts of a reading, or its refusal with what that offers.
fn warnings(text: &str) -> String {
    match patterns(text) {
        Ok(reading) => reading.doubts.into_iter().map(|doubt| doubt.message).collect(),
        Err(error) => explained(text, &error),
    }
}

#[test]
fn a_set_that_nobody_would_write_is_in_doubt() {
    let cases = [
        ("(132, 1, 1)", "a single entry"),
        ("231, {1}, {1}", "a single entry"),
        ("([2,3,1], [1], [1])", "a single entry"),
        ("(21, 132)", "“132” contains “21”"),
        ("Av(25314, 2413, 4321)", "“25314” contains “2413”"),
        ("123, 321, 123", "“123” contains “123”"),
        ("12, 1-32", "“1-32” contains “12”"),
        ("321 {(0,1)}", "not written alike"),
        ("321, [1, 2]", "not written alike"),
        ("[0, 1, 2], [3, 2, 1]", "not written alike"),
        ("([2,1,3], (2,3,1), (3,1,2))", "not written alike"),
        ("2 -3 1", "signed"),
        ("[-2, 1, -3]", "signed"),
        ("[[1,2,3],[3,2,1]]", "two-line"),
    ];
    check_all(&cases, |text, words| Some(warnings(text)).filter(|found| !found.contains(words)));
}

#[test]
fn plain_sets_are_free_of_doubt() {
    let texts = [
        "123, 321",
        "2413 3142",
        "2143, 3412 and 4231",
        "2,1,3 and 1,3,2",
        "Av(12, 21)",
        "Av_6(3142, 2413)",
        r"\mathcal{S}_{n}(123, 4321)",
        "[[1, 3, 2], [4, 3, 2, 1]]",
        "2-41-3, 3-14-2",
        r"2341, 3\bar{5}241",
        "1-32, 13-2",
        r#"Av.from_string("123_321")"#,
        r"3\,2\,1 1\,2\,3",
        "([2, 1, 3], (123, {(0,0)}))",
        "321, 21[12, 12]",
    ];
    check_all(&texts.map(|text| (text, ())), |text, ()| {
        Some(warnings(text)).filter(|own| !own.is_empty())
    });
}

#[test]
fn every_sign_is_accounted_for() {
    let cases = [
        ("132, [], 321", "“[]” is not"),
        ("123, 321]", "never opened"),
        ("(123, 321]", "does not close"),
        ("-Av(123)", "“-Av” at position 1"),
        ("Av^+(123)", "“Av” at position 1"),
        ("!(123, 321)", "2 permutations"),
        ("_123, 321", "“_” at position 1"),
        ("1_324", "“1_324” is not"),
        ("([2,3,1], {1})", "give both"),
        ("210: (0, 0), (0, 0), (1, 0)", "gridded"),
        ("3 2 1 % 3 4 1 2", "“%” does not part patterns"),
        ("3,2,1 | 3,4,1,2", "“|” does not part patterns"),
        ("2 1 & 1 2", "“&” does not part patterns"),
    ];
    check_all(&cases, |text, words| {
        let is_refused = patterns(text).is_err() && !warnings(text).contains("ties");
        Some(warnings(text)).filter(|found| !is_refused || !found.contains(words))
    });
    let description = patterns("Av_{6}(3142)").unwrap().description;
    assert_eq!(description, "3142, leaving out “Av_{6}”");
}

#[test]
fn shading_may_follow_a_list() {
    for text in ["([2,3,1], {1}, {1})", "((1, 2, 0), [1], [1])", "(Perm((1, 2, 0)), [1], [1])"] {
        assert_eq!(patterns(text).unwrap().patterns, patterns("(231, {1}, {1})").unwrap().patterns);
    }
    assert_eq!(patterns("([2,3,1], [1], [])").unwrap().kind, "vincular");
}

/// The first release read this as two-line notation, and a link cannot tell which was meant.
#[test]
fn two_lists_offer_their_reading_as_two_lines() {
    let reading = patterns("[[1,2,3],[3,2,1]]").unwrap();
    let offer = reading.doubts[0].offer.as_ref().unwrap();
    assert_eq!((reading.patterns.len(), &*offer.gives), (2, "the pattern 321"));
    assert_eq!(offer.options.form, Form::TwoLine);
}

/// The values are those of FindStat's St001084, which it calls `|1-23`.
#[test]
fn findstat_joins_the_entries_at_the_dash() {
    let count = |sigma: &str, pi: &str| {
        let (sigma, pi) = (&patterns(sigma).unwrap().patterns[0], auto(pi).unwrap().permutation);
        let text = crate::Text::new(pi);
        let triples = itertools::Itertools::combinations(0..text.permutation().len() as u32, 3);
        triples.filter(|positions| text.has_occurrence_at(sigma, positions)).count()
    };
    let values = [
        ("123", 1),
        ("132", 0),
        ("1234", 2),
        ("1324", 1),
        ("1423", 0),
        ("342165", 2),
        ("34217865", 4),
    ];
    for (pi, value) in values {
        assert_eq!(count("|12-3", pi), value, "{pi}");
    }
    assert_eq!([count("|1-23", "1423"), count("|1-23", "342165")], [1, 0]);
}

#[test]
fn megabytes_of_ties_get_no_offers() {
    let error = patterns(&"3 7 5 ".repeat(200_000)).unwrap_err();
    assert_eq!((&*error.message, error.offers), ("3 stands at positions 1 and 4", vec![]));
    assert_eq!(patterns("3 7 5 3").unwrap_err().offer.unwrap().gives, "the pattern 1432");
}
