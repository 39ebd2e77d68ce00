mod accounting;
mod cases;
mod doubts;
mod files;
mod forms;
mod patterns;
mod properties;
mod refusals;
mod sets;
mod sums;
mod tables;

use super::*;
use crate::{Permutation, Ties};

fn auto(text: &str) -> Result<Reading, ReadError> {
    read(text, Options::default())
}

/// Runs every case, so that one failure does not hide the next.
fn check_all<T: Copy>(cases: &[(&str, T)], fault: impl Fn(&str, T) -> Option<String>) {
    let report = |&(text, expected): &(&str, T)| {
        Some(format!("{:?}: {}", text.clipped(200), fault(text, expected)?))
    };
    let faults: Vec<_> = cases.iter().filter_map(report).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

/// A refusal as the command line puts it: the line, the cause, and each flag that would help.
fn explained(text: &str, error: &ReadError) -> String {
    let line = error.line_and_column(text).map(|(line, _)| format!("line {line}: "));
    let advice = error.offers.iter().map(|offer| format!("; {}", offer.advice("--as")));
    format!("{}{error}{}", line.unwrap_or_default(), advice.collect::<String>())
}

fn refused_with(cases: &[(&str, &str)]) {
    check_all(cases, |text, words| match auto(text) {
        Err(error) => Some(explained(text, &error)).filter(|found| !found.contains(words)),
        Ok(reading) => Some(format!("{reading:?}")),
    });
}

/// Each text reads as given, with a doubt that holds the words.
fn doubted(cases: &[(&str, [&str; 2])]) {
    check_all(cases, |text, [expected, words]| match auto(text) {
        Ok(Reading { permutation, doubts, .. })
            if permutation.compact() == expected
                && doubts.iter().any(|doubt| doubt.message.contains(words)) =>
        {
            None
        }
        other => Some(format!("{other:?}")),
    });
}

fn all_read_as(expected: &str, texts: &[&str]) {
    read_as(&texts.iter().map(|&text| (text, expected)).collect::<Vec<_>>());
}

fn read_as(cases: &[(&str, &str)]) {
    check_all(cases, |text, expected| match auto(text) {
        Ok(reading) if reading.permutation.compact() == expected => None,
        other => Some(format!("{other:?}")),
    });
}
