//! Seeded tests against oracles.

use super::*;
use crate::testing::{any_permutation, for_all, random_permutation, seeded};
use itertools::Itertools;
use num_bigint::BigInt;
use rand::Rng;
use rand::seq::IndexedRandom;

#[test]
fn every_form_round_trips() {
    let check = |pi: Permutation| {
        let n = pi.len();
        let values = || pi.values().iter().map(|value| value + 1);
        let row = |value: &u32| (0..n as u32).map(|column| u8::from(column == *value)).join(" ");
        let texts = [
            format!("{:?}", pi.values()),
            values().join(","),
            values().join("\r\n"),
            format!("{}\n{pi}", (1..=n).join(" ")),
            format!(
                "i,value\n{}",
                (1..).zip(values()).map(|(i, value)| format!("{i},{value}")).join("\n")
            ),
            values().map(|value| format!("{}", f64::from(value) / 8.0 - 2.0)).join(" "),
            values().map(|value| format!("{value},5")).join(";"),
            pi.values().iter().map(|value| format!("({value})")).join(""),
            if n < 200 { pi.values().iter().map(row).join("\n") } else { pi.to_string() },
        ];
        for text in texts {
            assert_eq!(auto(&text).map(|reading| reading.permutation).as_ref(), Ok(&pi), "{text}");
        }
    };
    for_all(100, any_permutation(3..=39), check);
    for n in [150, 1_200] {
        check(random_permutation(n, &mut seeded(1)));
    }
}

#[test]
fn the_fast_route_agrees_with_the_general_one() {
    let rng = &mut seeded(2);
    let mut taken = 0;
    for _ in 0..3_000 {
        let (pi, base) =
            (random_permutation(rng.random_range(10..60), rng), rng.random_range(0..2));
        let separators: Vec<_> =
            [" ", ",", ", ", "\n", "\r\n", "\t", ",\n", "  "].choose_multiple(rng, 2).collect();
        let rarity = *[1, 2, 9, 1_000].choose(rng).unwrap();
        let body = pi
            .values()
            .iter()
            .map(|value| {
                format!(
                    "{}{}",
                    value + base,
                    separators[usize::from(rng.random_range(0..rarity) > 0)]
                )
            })
            .join("");
        let text = if rng.random() { format!("[{body}]") } else { body };
        if let Some(reading) = plain::read(&text).unwrap() {
            assert_eq!(reading.permutation, pi);
            assert_eq!(choice::read(&text, Options::default()), Ok(reading), "{text:?}");
            taken += 1;
        }
    }
    assert!(taken > 1_000);
    let long = random_permutation(1_100_000, rng);
    assert_eq!(plain::read(&long.to_string()).unwrap().unwrap().permutation, long);
}

#[test]
fn ranking_agrees_with_big_integers() {
    let rng = &mut seeded(3);
    for _ in 0..300 {
        let (mut texts, mut scaled) = (vec![], vec![]);
        for _ in 0..30 {
            let sign = *["", "-"].choose(rng).unwrap();
            let start =
                *["", "00", "10000000000000000", "100000000000000000000"].choose(rng).unwrap();
            let digits = format!("{start}{}", rng.random_range(0..200));
            let (point, power) =
                (rng.random_range(0..=digits.len().min(2)), rng.random_range(-2..3i32));
            let (whole, fraction) = digits.split_at(digits.len() - point);
            texts.push(format!("{sign}{whole}.{fraction}e{power}"));
            scaled.push(
                format!("{sign}{digits}").parse::<BigInt>().unwrap()
                    * 10i32.pow((4 + power - point as i32) as u32),
            );
        }
        let text = texts.join(" ");
        assert_eq!(
            read(&text, Options::default().with_ties_broken(true)).unwrap().permutation,
            Permutation::ranking(&scaled),
            "{text}"
        );
        let ties = read(&text, Options::default().with_ties_kept(true)).unwrap().ties;
        assert_eq!(ties, (!scaled.iter().all_unique()).then(|| Ties::from_values(&scaled)));
        assert_eq!(auto(&text).is_ok(), scaled.iter().all_unique(), "{text}");
    }
}

#[test]
fn any_jumble_gets_a_reading_or_a_short_error() {
    const PIECES: [&str; 36] = [
        "0",
        "1",
        "2",
        "3",
        "10",
        "000",
        " ",
        " ",
        "\n",
        "\n",
        ",",
        ",",
        ";",
        "\t",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ".",
        "..",
        ":",
        "-",
        "->",
        "=",
        "x",
        "π",
        "２",
        "\"",
        "\\",
        "e",
        "%",
        "\u{a0}",
        "Permutation",
        "|",
    ];
    let rng = &mut seeded(4);
    let forms = [
        "auto",
        "auto",
        "auto,ties",
        "digits",
        "cycles",
        "two-line",
        "points",
        "matrix",
        "thousands",
        "column-2",
    ];
    let (mut offers, mut spans) = (0, 0);
    for _ in 0..60_000 {
        let text = (0..rng.random_range(1..12)).map(|_| PIECES.choose(rng).unwrap()).join("");
        let options = forms.choose(rng).unwrap().parse().unwrap();
        check_offers(&text, options);
        match read(&text, options) {
            Ok(reading) => {
                offers += usize::from(reading.alternative.is_some());
                assert!(reading.alternative.is_none_or(|offer| read(&text, offer.options).is_ok()))
            }
            Err(error) => {
                spans += usize::from(error.span.is_some());
                assert!(error.span.is_none_or(|span| text.get(span).is_some()), "{text:?}")
            }
        }
    }
    assert!(offers > 20 && spans > 10_000, "{offers} {spans}");
}

/// A character that folds to ASCII is longer than the one byte it stands for.
#[test]
fn wide_characters_never_split_a_span() {
    assert!(merges("２２，\u{c}４＼", 8).is_err());
    let wide = ('\u{80}'..'\u{1d800}').filter(|&c| characters::fold(c) != c);
    let mut errors = 0;
    for c in wide {
        for form in
            ["_", "_1", "1_", "1_2", "1__2", "x_1", "(1_2)", "1e_2", "\\_", "x,y\n1,_\n2,_3"]
        {
            let text = form.replace('_', &c.to_string());
            for error in [auto(&text).err(), merges(&text, 2).err()].into_iter().flatten() {
                assert_eq!(error.utf16_span(&text).is_some(), error.span.is_some(), "{text}");
                errors += 1;
            }
        }
    }
    assert!(errors > 1_000, "{errors}");
}

/// Each offer, of a reading or a refusal, gives what it says.
fn check_offers(text: &str, options: Options) {
    let check = |offer: Offer, taken: Result<Permutation, ReadError>| match taken {
        Ok(taken) if taken.len() > 9 || offer.options.keep_ties => assert_ne!(offer.gives, ""),
        Ok(taken) => assert!(offer.gives.contains(&taken.compact()), "{text:?} {offer:?}"),
        Err(error) => {
            assert_eq!(
                (error.kind, &*offer.gives),
                (ErrorKind::Ties, "numbers with ties"),
                "{text:?}"
            )
        }
    };
    for offer in read(text, options).map_or_else(|error| error.offers, |read| read.offers) {
        let taken = read(text, offer.options).map(|read| read.permutation);
        check(offer, taken);
    }
    for offer in read_patterns(text, options).map_or_else(|error| error.offers, |read| read.offers)
    {
        let taken = read_patterns(text, offer.options);
        check(offer, taken.map(|read| read.patterns[0].permutation().clone()));
    }
}
