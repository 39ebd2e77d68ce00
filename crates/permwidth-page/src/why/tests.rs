use super::*;
use crate::testing::*;
use itertools::{Itertools, iproduct};
use permwidth::Pattern;
use permwidth::matching::Text;
use permwidth::substitution::is_separable;
use permwidth::{Permutation, Ties, families};
use rand::Rng;

fn text_of(heights: &[u32]) -> Text {
    Text::keeping_ties(Permutation::ranking(heights), &Ties::from_values(heights))
}

fn explained(sigma: &str, pi: Permutation) -> Avoidance {
    avoidance(&Text::new(pi), &perm(sigma).into(), &mut Budget::unlimited())
}

/// Follows the moves from the definition of each cause, and returns how many cases they close.
fn check_play(play: &Play, sigma: &Permutation, pi: &Permutation, heights: &[u32]) -> usize {
    let mut candidates = vec![(0..pi.len() as u32).collect_vec(); sigma.len()];
    let (mut at_splits, mut closed) = (vec![], 0);
    // What was skipped is not known here, so after that each move is only checked by itself.
    let mut is_followed = true;
    for step in &play.moves {
        let entry = step.entry as usize;
        is_followed &= step.skipped == 0 && !matches!(step.cause, Cause::Room);
        let point = |at: u32| [at as i32, heights[at as usize] as i32];
        let survives: Box<dyn Fn(u32) -> bool> = match &step.cause {
            Cause::Shading { .. } => Box::new(|at| step.kept.contains(&at)),
            Cause::Room => {
                Box::new(|at| (entry..=pi.len() - sigma.len() + entry).contains(&(at as usize)))
            }
            Cause::Case => {
                let (depth, side) = (step.assumed.len() - 1, *step.assumed.last().unwrap());
                if !side.is_second {
                    at_splits.truncate(depth);
                    at_splits.push(candidates);
                }
                candidates = at_splits[depth].clone();
                Box::new(move |at| {
                    ([at, pi.values()[at as usize]][side.axis] >= side.cut) == side.is_past
                })
            }
            Cause::Order { by, partners, room, .. } => {
                assert!(!is_followed || partners.0 == candidates[*by as usize]);
                let place = |entry: usize| [entry as i32, sigma.values()[entry] as i32];
                let offset = [0, 1].map(|axis| place(*by as usize)[axis] - place(entry)[axis]);
                assert!((0..2).all(|axis| room[axis] < offset[axis].unsigned_abs()));
                let is_beyond = move |p: u32, q: u32, axis: usize| {
                    (point(q)[axis] - point(p)[axis]) * offset[axis].signum() > room[axis] as i32
                };
                Box::new(move |p| {
                    partners.iter().any(|&q| is_beyond(p, q, 0) && is_beyond(p, q, 1))
                })
            }
        };
        if !is_followed {
            candidates[entry] = step.kept.iter().merge(step.struck.iter()).copied().collect();
        }
        let (kept, struck): (Vec<u32>, Vec<u32>) =
            candidates[entry].iter().partition(|&&at| survives(at));
        assert_eq!((&kept, &struck), (&step.kept.0, &step.struck.0));
        closed += usize::from(kept.is_empty());
        candidates[entry] = kept;
    }
    closed
}

#[test]
fn every_claim_about_an_avoided_pattern_is_true() {
    let (rng, mut kinds) = (&mut seeded(1), vec![]);
    for seed in 0..1_500 {
        let n = rng.random_range(3..=16);
        let generate = if seed % 7 == 0 { families::separable } else { wide_or_narrow };
        let mut heights = generate(n, seed).values().to_vec();
        let mut pattern = Pattern::from(random_permutation(rng.random_range(2..=7), rng));
        match seed % 5 {
            0 => pattern = random_shading(random_permutation(rng.random_range(2..=4), rng), rng),
            1 => heights.iter_mut().for_each(|height| *height /= 3),
            _ => {}
        }
        if !naive_shaded_occurrences(&pattern, &heights).is_empty() {
            continue;
        }
        let text = text_of(&heights);
        let (sigma, pi) = (pattern.permutation(), text.permutation());
        let why = avoidance(&text, &pattern, &mut Budget::unlimited());
        let part = sigma.pattern_at(&why.part);
        assert_eq!(why.uses_conditions, naive_contains(sigma, pi));
        let occurs = |size| {
            let parts = (0..sigma.len() as u32).combinations(size);
            parts.map(|part| naive_contains(&sigma.pattern_at(&part), pi)).collect_vec()
        };
        if let Some(Spoiled { positions, intruders, tied }) = &why.spoiled {
            assert_eq!(pi.pattern_at(positions), *sigma);
            assert!(why.uses_conditions && intruders.len() + tied.len() > 0);
        } else {
            assert!(
                why.is_smallest
                    && !naive_contains(&part, pi)
                    && !occurs(part.len() - 1).contains(&false)
            );
            let NearMiss { part, positions, is_largest, entry, region } = why.near_miss.unwrap();
            assert!(is_largest && !occurs(part.len() + 1).contains(&true));
            let grown = with_point_at(pi, [region.left, region.top]);
            let moved = positions.iter().map(|&at| at + u32::from(at >= region.left));
            let entries = part.iter().copied().chain([entry]).sorted().collect_vec();
            let points = moved.chain([region.left]).sorted().collect_vec();
            assert_eq!(grown.pattern_at(&points), sigma.pattern_at(&entries));
        }
        kinds.push(match &why.argument {
            Argument::TooLong => {
                assert!(part.len() > n);
                "long"
            }
            Argument::Runs { rising, runs, across } => {
                let goes = |of: &Permutation, run: &[u32], rises: bool| {
                    let value = |at: u32| of.values()[at as usize];
                    run.windows(2).all(|pair| (value(pair[0]) < value(pair[1])) == rises)
                };
                assert!(runs.iter().flat_map(|run| run.iter().copied()).sorted().eq(0..n as u32));
                assert!(runs.iter().zip(rising).all(|(run, &rises)| goes(pi, run, rises)));
                for run_of in (0..part.len()).map(|_| 0..runs.len()).multi_cartesian_product() {
                    let own = |run| {
                        run_of.iter().positions(|&r| r == run).map(|at| at as u32).collect_vec()
                    };
                    assert!(!(0..runs.len()).all(|run| goes(&part, &own(run), rising[run])));
                }
                assert!(across.is_empty() || across.len() == runs.len());
                assert!(goes(pi, across, !rising[0]));
                "runs"
            }
            Argument::Blocks { longest } => {
                assert!(!is_separable(&part) && longest.is_none() == is_separable(pi));
                "blocks"
            }
            Argument::Elimination(play) => {
                let heights = if why.uses_conditions { text.heights() } else { pi.values() };
                let closed = check_play(play, &part, pi, heights);
                let splits =
                    play.moves.iter().filter(|step| matches!(step.cause, Cause::Case)).count() / 2;
                assert!(!play.is_whole || closed == splits + 1);
                ["elimination", "conditions"][usize::from(why.uses_conditions)]
            }
            Argument::Untold => panic!("{pattern} in {heights:?}"),
        });
    }
    let counts = kinds.into_iter().counts();
    assert!(
        ["runs", "blocks", "elimination", "conditions"].iter().all(|kind| counts[kind] > 5),
        "{counts:?}"
    );
}

#[test]
fn a_shading_strike_shows_a_point_that_is_in_the_way() {
    let rng = &mut seeded(4);
    let mut blocked = 0;
    for _ in 0..1_500 {
        let pattern = random_shading(random_permutation(rng.random_range(2..=4), rng), rng);
        let pi = random_permutation(rng.random_range(4..=9), rng);
        let play = moves::play(&Text::new(pi.clone()), &pattern, &mut Budget::unlimited());
        for step in play.iter().flat_map(|play| &play.moves) {
            let Cause::Shading { example } = &step.cause else { continue };
            let Blocked { point, sides, region, intruders } = example.as_ref().unwrap();
            assert!(step.struck.contains(point));
            assert_eq!(region.is_some(), sides.iter().all(|(_, own)| !own.is_empty()));
            assert_eq!(region.is_some(), !intruders.is_empty());
            blocked += usize::from(region.is_some());
            let sigma = pattern.permutation();
            let fits = |found: &Vec<u32>| {
                pi.pattern_at(found) == *sigma
                    && found[step.entry as usize] == *point
                    && sides.iter().all(|(other, own)| own.contains(&found[*other as usize]))
            };
            for found in (0..pi.len() as u32).combinations(sigma.len()).filter(fits) {
                let value = |at: u32| pi.values()[at as usize];
                for &at in intruders.iter() {
                    let column = found.iter().filter(|&&other| other < at).count();
                    let row = found.iter().filter(|&&other| value(other) < value(at)).count();
                    assert!(!found.contains(&at) && pattern.is_shaded(column as u32, row as u32));
                }
            }
        }
    }
    assert!(blocked > 100, "{blocked}");
}

#[test]
fn a_long_elimination_is_told_in_few_moves() {
    let (mut told, mut split) = (0, 0);
    for seed in 0..40 {
        let text = Text::new(families::random(120, seed));
        let sigma = families::random(20 + seed as usize % 6, seed + 50);
        let Some(play) = moves::play(&text, &sigma.clone().into(), &mut Budget::unlimited()) else {
            continue;
        };
        let closed = check_play(&play, &sigma, text.permutation(), text.heights());
        assert!(!play.is_whole || closed <= play.cases as usize);
        assert!(
            play.moves.len() <= 70 && (play.is_whole || play.cases > closed as u32),
            "{}",
            play.moves.len()
        );
        told += 1;
        split += usize::from(play.cases > 1);
    }
    assert!(told > 4 && split > 0, "{told} {split}");
}

#[test]
fn each_class_gets_its_own_argument() {
    let two_runs =
        permwidth::matching::avoiding(60, &[perm("321").into()], 1, &mut Budget::unlimited());
    let why = explained("25413", two_runs.unwrap());
    assert_eq!(why.part_values, [2, 1, 0]);
    assert!(matches!(why.argument, Argument::Runs { rising, .. } if rising == [true, true]));
    let crossing = explained("3412", families::t_monotone(500, 2, 1));
    assert!(matches!(crossing.argument, Argument::Runs { rising, .. } if rising[0] != rising[1]));
    let separable = explained("2413", families::separable(500, 1));
    assert!(matches!(separable.argument, Argument::Blocks { longest: None }));
}

#[test]
fn with_little_budget_nothing_false_is_claimed() {
    let (pi, sigma) = (families::separable(30, 2), families::random(14, 3));
    let mut near_misses = 0;
    for work in [0, 10_000, 300_000, 3_000_000, 300_000_000] {
        let why = avoidance(&Text::new(pi.clone()), &sigma.clone().into(), &mut Budget::work(work));
        assert!(!naive_contains(&sigma.pattern_at(&why.part), &pi));
        if let Some(near) = why.near_miss {
            assert_eq!(pi.pattern_at(&near.positions), sigma.pattern_at(&near.part));
            near_misses += 1;
        }
    }
    assert!(near_misses > 0);
}

#[test]
fn a_spread_occurrence_is_one_and_leaves_the_corner() {
    let (rng, budget) = (&mut seeded(2), &mut Budget::unlimited());
    let mut checked = 0;
    for seed in 0..40 {
        let text = Text::new(wide_or_narrow(60, seed));
        let pattern = random_shading(random_permutation(4, rng), rng);
        if let Some(first) = text.occurrences(&pattern).next(budget).unwrap() {
            let spread = spread(&text, &pattern, first.positions().to_vec(), budget);
            assert!(naive_shaded_occurrences(&pattern, text.heights()).contains(&spread));
            checked += 1;
        }
    }
    assert!(checked >= 15, "{checked}");
    let (text, pattern) = (Text::new(families::random(2_000, 1)), perm("25314").into());
    let first = text.occurrences(&pattern).next(budget).unwrap().unwrap();
    let found = spread(&text, &pattern, first.positions().to_vec(), budget);
    let values = found.iter().map(|&at| text.heights()[at as usize]).sorted().collect_vec();
    assert!(
        [found, values]
            .iter()
            .flat_map(|along| along.windows(2))
            .all(|pair| pair[1] - pair[0] > 150)
    );
}

#[test]
fn the_shaded_sites_are_those_that_create_a_pattern() {
    let rng = &mut seeded(3);
    for _ in 0..150 {
        let pi = random_permutation(rng.random_range(1..8), rng);
        let patterns =
            [(); 2].map(|()| random_shading(random_permutation(rng.random_range(1..=5), rng), rng));
        let shaded = creating_sites(pi.clone(), &patterns, &mut Budget::unlimited()).unwrap();
        for (x, y) in iproduct!(0..=pi.len() as u32, 0..=pi.len() as u32) {
            let grown = with_point_at(&pi, [x, y]);
            let mut all = patterns
                .iter()
                .flat_map(|pattern| naive_shaded_occurrences(pattern, grown.values()));
            let covers = |at: &&Sites| {
                (at.left..=at.right).contains(&x) && (at.bottom..=at.top).contains(&y)
            };
            assert_eq!(
                shaded.iter().filter(covers).count(),
                usize::from(all.any(|found| found.contains(&x)))
            );
        }
    }
}

#[test]
fn a_tried_box_views_only_the_sub_pattern() {
    let (pi, among, singly) = (perm("32784615"), [0, 2, 6, 7], (0..16).collect_vec());
    let boxes = tried_boxes(&pi, &among, &singly[..4]);
    assert_eq!(boxes.len(), 6);
    assert!(boxes.iter().all(|tried| !tried.views.concat().is_empty()));
    assert_eq!(tried_box(&pi, &among, &singly[..4], [6, 2]).views, [vec![], vec![0, 7]]);
    let [closest] = &tried_boxes(&families::canonical_grid(4, 4), &singly, &singly)[..] else {
        panic!("one box stands for all");
    };
    assert_eq!((closest.views.iter().map(Vec::len).max(), closest.width), (Some(3), 4));
}

#[test]
fn a_tried_box_counts_each_other_group_once() {
    let (pi, among) = (perm("1234567"), (0..7).collect_vec());
    let groups = [0, 0, 1, 1, 2, 3, 3];
    assert_eq!(tried_box(&pi, &among, &groups, [0, 6]).views, [vec![2, 4], vec![2, 4]]);
    let [near] = &tried_boxes(&pi, &among, &groups)[..] else { panic!("one box stands for all") };
    assert_eq!((near.pair, near.width), ([1, 2], 1));
}

/// The text with a new point that has x points to its left and y below it.
fn with_point_at(text: &Permutation, [x, y]: [u32; 2]) -> Permutation {
    let mut heights: Vec<u32> = text.values().iter().map(|value| 2 * value + 1).collect();
    heights.insert(x as usize, 2 * y);
    Permutation::ranking(&heights)
}
