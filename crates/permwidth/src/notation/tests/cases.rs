//! Inputs modelled on real sources, each with its right result.

use super::*;
use serde::Deserialize;

/// It passes if any one of its results holds, and nothing is offered that must not be.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    pi: Option<String>,
    sigma: Option<String>,
    reads_as: Option<String>,
    /// Each pattern's permutation and shaded cells.
    means: Option<Vec<(String, Vec<[u32; 2]>)>>,
    /// Another spelling of the same patterns.
    same_as: Option<String>,
    /// A doubt or a refusal.
    #[serde(default)]
    doubted: bool,
    refused_with: Option<String>,
    never_offers: Option<String>,
}

fn holds(case: &Case) -> bool {
    let patterns = |text: &str| read_patterns(text, Options::default());
    let text = case.pi.as_ref().or(case.sigma.as_ref()).unwrap();
    let outcome = match case.pi {
        Some(_) => auto(text).map(|own| (vec![own.permutation.into()], own.doubts)),
        None => patterns(text).map(|own| (own.patterns, own.doubts)),
    };
    match outcome {
        Ok((found, doubts)) => {
            let cells = found.iter().map(|own| (own.permutation().compact(), own.shaded()));
            case.reads_as == Some(found[0].permutation().to_string())
                || case.means == Some(cells.collect())
                || case
                    .same_as
                    .as_ref()
                    .is_some_and(|same| patterns(same).unwrap().patterns == found)
                || case.doubted && !doubts.is_empty()
        }
        Err(error) => {
            let said = explained(text, &error);
            let says =
                |words: &Option<String>| words.as_ref().is_some_and(|own| said.contains(own));
            (case.doubted || says(&case.refused_with)) && !says(&case.never_offers)
        }
    }
}

#[test]
fn each_case_has_its_result() {
    let lines = include_str!("../../../tests/fixtures/readings.jsonl").lines();
    let failing: Vec<_> =
        lines.filter(|line| !holds(&serde_json::from_str(line).unwrap())).collect();
    assert!(failing.is_empty(), "\n{}", failing.join("\n"));
}
