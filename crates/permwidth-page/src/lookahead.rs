//! What can still be reached from merges made by hand. A *finish* of some merges is a decomposition
//! that begins with them.

use permwidth::decomposition::{Decomposition, Merge, MergeError, MergeSequence};
use permwidth::width::best_completion;
use permwidth::{Budget, Permutation};
use serde::{Deserialize, Serialize};

/// The work for each search that [`last_chance`] makes. It makes about log n of them, which
/// together are still a short wait.
const PROBE_WORK: u64 = 20_000_000;

/// What is proved about the least width among some decompositions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct WidthRange {
    /// None of them is narrower.
    pub lower: u32,
    /// The width of the narrowest that is known, if any is.
    pub upper: Option<u32>,
}

/// Whether an optimal decomposition begins with the merges so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Reach {
    /// One is known that does.
    Within,
    /// It is proved that none does.
    Lost,
    /// Neither is proved yet.
    Open,
}

/// How the best finish of some merges compares with the width of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Judgement {
    /// The width of the text, with what the finishes show about it.
    pub optimum: WidthRange,
    /// Whether some finish has that width.
    pub reach: Reach,
    /// Whether it is proved that no finish is narrower than the one known.
    pub is_settled: bool,
}

/// Sets the bounds on the finishes of `step` merges against those on the text's width, in O(1).
///
/// If the text's width is 3 or 4, then finishes that are at least 5-wide have lost the optimum, a
/// 3-wide one is optimal and shows that the width is 3, and a 4-wide one leaves the question open.
pub fn judge(step: usize, finishes: WidthRange, of_text: WidthRange) -> Judgement {
    // A finish is a decomposition, so it bounds the text's width from above. Only before the first
    // merge is every decomposition a finish, so only then does their lower bound hold for the text.
    let optimum = WidthRange {
        lower: if step == 0 { of_text.lower.max(finishes.lower) } else { of_text.lower },
        upper: finishes.upper.into_iter().chain(of_text.upper).min(),
    };
    let has_finish_within = |width| finishes.upper.is_some_and(|upper| upper <= width);
    let reach = if optimum.upper.is_some_and(|upper| upper < finishes.lower) {
        Reach::Lost
    } else if has_finish_within(optimum.lower) {
        Reach::Within
    } else {
        Reach::Open
    };
    Judgement { optimum, reach, is_settled: has_finish_within(finishes.lower.max(of_text.lower)) }
}

/// The index of the first narrowest finish of `start` among the `known` decompositions, each given
/// with its width. O(n) time for each.
pub fn narrowest_finish(start: &[Merge], known: &[(&[Merge], u32)]) -> Option<usize> {
    let is_same = |(&[a, b], &other): (&Merge, &Merge)| other == [a, b] || other == [b, a];
    let is_finish =
        |merges: &[Merge]| start.len() <= merges.len() && start.iter().zip(merges).all(is_same);
    (0..known.len()).filter(|&index| is_finish(known[index].0)).min_by_key(|&index| known[index].1)
}

/// Searches the finishes of `start`, of which `known` is proved already. It gives the best lower
/// bound, and a finish only if that is narrower than the known one, so that hints keep to one course.
/// It costs and panics as [`best_completion`] does.
pub fn look_ahead(
    text: &Permutation,
    start: &MergeSequence,
    known: WidthRange,
    budget: &mut Budget,
) -> (u32, Option<Decomposition>) {
    let found = best_completion(text, start, budget);
    let is_narrower = known.upper.is_none_or(|upper| found.upper() < upper);
    (known.lower.max(found.lower), is_narrower.then_some(found.decomposition))
}

/// The last step of `merges` from which a `width`-wide finish is found, or else 0. It makes
/// O(log n) searches of fixed work, so on a long text it may name too early a step.
pub fn last_chance(text: &Permutation, merges: &[Merge], width: u32) -> Result<usize, MergeError> {
    // A finish from one step is also one from every earlier step, so halving finds the last.
    let (mut reached, mut missed) = (0, merges.len() + 1);
    while missed - reached > 1 {
        let step = reached.midpoint(missed);
        let start = MergeSequence::new(text, merges[..step].to_vec())?;
        let finish = || best_completion(text, &start, &mut Budget::work(PROBE_WORK));
        if start.width() <= width && finish().upper() <= width {
            reached = step;
        } else {
            missed = step;
        }
    }
    Ok(reached)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::{Itertools, iproduct};

    fn range(lower: u32, upper: u32) -> WidthRange {
        WidthRange { lower, upper: Some(upper) }
    }

    /// The least width of a finish of `start`, by trying them all.
    fn naive_best_finish(text: &Permutation, start: &[Merge]) -> u32 {
        let labels = naive_families(text, start).pop().unwrap().into_iter().map(|member| member.0);
        let after = |(a, b)| naive_best_finish(text, &[start, &[[a, b]]].concat());
        labels.tuple_combinations().map(after).min().unwrap_or_else(|| naive_width(text, start))
    }

    #[test]
    fn the_example_in_the_comment() {
        let judged = |lower, upper| judge(1, range(lower, upper), range(3, 4));
        assert_eq!(judged(5, 6).reach, Reach::Lost);
        assert_eq!((judged(2, 3).reach, judged(2, 3).optimum), (Reach::Within, range(3, 3)));
        assert_eq!(judged(2, 4).reach, Reach::Open);
    }

    #[test]
    fn a_judgement_says_just_what_holds_for_all_widths_that_the_bounds_allow() {
        let ranges = || {
            let uppers = |lower| (lower..=4).map(Some).chain([None]);
            (1..=4)
                .flat_map(move |lower| uppers(lower).map(move |upper| WidthRange { lower, upper }))
        };
        let widths = |range: WidthRange| range.lower..=range.upper.unwrap_or(6);
        let mut reaches = vec![];
        for (step, finishes, of_text) in iproduct!(0..2, ranges(), ranges()) {
            let possible = iproduct!(widths(finishes), widths(of_text))
                .filter(|(finish, width)| if step == 0 { finish == width } else { finish >= width })
                .collect_vec();
            // Bounds that contradict each other cannot both have been proved.
            let Some((least, most)) = possible.iter().map(|pair| pair.1).minmax().into_option()
            else {
                continue;
            };
            let Judgement { optimum, reach, is_settled } = judge(step, finishes, of_text);
            assert_eq!(widths(optimum), least..=most);
            let is_known = |width| finishes.upper == Some(width);
            assert_eq!(reach == Reach::Lost, possible.iter().all(|(finish, width)| finish > width));
            assert_eq!(reach == Reach::Within, possible.iter().all(|&(_, width)| is_known(width)));
            assert_eq!(is_settled, possible.iter().all(|&(finish, _)| is_known(finish)));
            reaches.push(reach);
        }
        assert!([Reach::Within, Reach::Lost, Reach::Open].iter().all(|one| reaches.contains(one)));
    }

    #[test]
    fn the_narrowest_finish_begins_with_the_merges_either_way_round() {
        let known: [(&[Merge], u32); 4] = [
            (&[[0, 2], [1, 3]], 1),
            (&[[0, 1], [2, 3]], 3),
            (&[[1, 0], [3, 2]], 2),
            (&[[0, 1], [3, 2]], 2),
        ];
        assert_eq!(narrowest_finish(&[], &known), Some(0));
        assert_eq!(narrowest_finish(&[[0, 1]], &known), Some(2));
        assert_eq!(narrowest_finish(&[[1, 2]], &known), None);
    }

    #[test]
    fn looking_ahead_and_back_agree_with_trying_every_finish() {
        let rng = &mut seeded(1);
        for n in (2..=6).chain([6; 5]) {
            let text = random_permutation(n, rng);
            let merges = random_merges(n, rng);
            let best = (0..n).map(|step| naive_best_finish(&text, &merges[..step])).collect_vec();
            for (step, &width) in best.iter().enumerate() {
                let start = MergeSequence::new(&text, merges[..step].to_vec()).unwrap();
                let ahead = |known| look_ahead(&text, &start, known, &mut Budget::unlimited());
                let (lower, finish) = ahead(WidthRange { lower: 1, upper: None });
                let finish = finish.unwrap();
                assert!(finish.merges().starts_with(start.merges()));
                assert_eq!((lower, naive_width(&text, finish.merges())), (width, width));
                assert_eq!(ahead(range(1, width)), (width, None));

                let last = best.iter().rposition(|&other| other <= width);
                assert_eq!(last_chance(&text, &merges, width).ok(), last);
            }
        }
    }
}
