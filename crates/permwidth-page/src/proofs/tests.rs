//! Each step of each proof, held against the definitions.

use super::*;
use crate::MergeHistory;
use crate::testing::*;
use itertools::{Itertools, iproduct};
use permwidth::decomposition::{Decomposition, Label, Merge, MergeSequence};
use permwidth::strategy::{self, GriddingHistory, Outcome};
use permwidth::{Axis, Budget, Permutation, monotone, width};
use proptest::prelude::*;

fn history(text: &Permutation, merges: &[Merge]) -> MergeHistory {
    MergeHistory::new(MergeSequence::new(text, merges.to_vec()).unwrap())
}

fn rank(text: &Permutation, axis: usize, point: u32) -> u32 {
    [point, text.values()[point as usize]][axis]
}

#[test]
fn unfolded_families_are_those_of_the_definition() {
    for_all(200, any_merges(1..=10), |(text, merges)| {
        let unfolded = Unfolded::new(&history(&text, &merges), |_| true);
        assert_eq!(unfolded.width, naive_width(&text, &merges));
        for (viewers, family) in unfolded.families.iter().zip_eq(naive_families(&text, &merges)) {
            assert_eq!(viewers.len(), family.len());
            for Viewer { label, viewed } in viewers {
                assert_eq!(*viewed, Axis::BOTH.map(|axis| naive_views(&family, *label, axis)));
            }
        }
    });
}

/// Lemma 3.2.
#[test]
fn shrunk_rectangles_view_no_more_and_decompose_the_chosen_points() {
    for_all(300, (any_merges(2..=10), any::<u16>()), |((text, merges), mask)| {
        let is_chosen = |point: u32| (mask | 1) >> point & 1 == 1;
        let history = history(&text, &merges);
        let [whole, part] = [Unfolded::new(&history, |_| true), Unfolded::new(&history, is_chosen)];
        for (shrunk, family) in part.families.iter().zip(&whole.families) {
            for (viewer, axis) in iproduct!(shrunk, 0..2) {
                let before = family.iter().find(|other| other.label == viewer.label).unwrap();
                assert!(viewer.viewed[axis].iter().all(|seen| before.viewed[axis].contains(seen)));
            }
        }
        let chosen = (0..text.len() as u32).filter(|&point| is_chosen(point)).collect_vec();
        let restricted = Decomposition::new(&text, merges).unwrap().restrict(&text, &chosen);
        assert_eq!((part.kept.len(), part.width), (chosen.len() - 1, restricted.width()));
    });
}

/// Proposition 3.4.
#[test]
fn an_inflation_is_as_wide_as_the_wider_of_its_two() {
    for_all(300, (any_merges(1..=8), any_merges(1..=6), 0..8u32), |(outer, inner, at)| {
        let position = at % outer.0.len() as u32;
        let (text, merges) = inflation((&outer.0, &outer.1), position, (&inner.0, &inner.1));
        let wider = naive_width(&outer.0, &outer.1).max(naive_width(&inner.0, &inner.1));
        assert_eq!(naive_width(&text, merges.merges()), wider);
    });
}

/// Proposition 3.6.
#[test]
fn the_first_merge_across_a_line_of_the_grid_views_r_of_its_holders() {
    for (r, seed) in iproduct!(1..=3, 0..20) {
        let side = 2 * r + 4;
        let text = grid_permutation(side as usize, seed);
        let cells = (0..).zip(text.values()).map(|(x, y)| (x / side, y / side));
        assert_eq!(cells.unique().count(), text.len());
        let narrow = strategy::greedy(&text, &mut Budget::unlimited()).unwrap();
        for merges in [narrow.merges(), &random_merges(text.len(), &mut seeded(seed))] {
            let history = history(&text, merges);
            let Crossing { step, axis, points, holders, .. } = crossing(&history, side).unwrap();
            assert_eq!(points.len() as u32, side);
            for &holder in &holders {
                let own = history.tree().points(holder).iter().filter(|at| points.contains(at));
                assert!((1..=2).contains(&own.count()));
            }
            let made = (text.len() + step - 1) as Label;
            let viewed = naive_views(&naive_families(&text, merges)[step], made, Axis::BOTH[axis]);
            let left = holders.iter().filter(|label| !merges[step - 1].contains(label));
            assert!(left.clone().all(|label| viewed.contains(label)));
            assert!(left.count() as u32 >= r);
        }
    }
}

/// Proposition 3.8.
#[test]
fn the_ends_of_the_longest_are_a_first_pair_with_its_views_between_them() {
    for_all(200, any_merges(2..=10), |(text, merges)| {
        let history = history(&text, &merges);
        for (step, axis) in iproduct!(0..text.len(), Axis::BOTH) {
            let family = history.family(step);
            for (member, _) in family.members() {
                let Ends { longest, ends, between } = ends(family, member, axis);
                let views = |label| family.viewed_by(label)[axis as usize].len();
                assert!(views(member) <= views(longest) && between.len() == views(longest));
                let [low, high] = ends.map(|end| rank(&text, axis as usize, end));
                assert!(between.iter().all(|&at| (low + 1..high).contains(&rank(
                    &text,
                    axis as usize,
                    at
                ))));
                let part =
                    Unfolded::new(&history, |at| ends.contains(&at) || between.contains(&at));
                if let Some(first) = part.kept.first() {
                    assert_eq!(
                        part.points[text.len() + first - 1],
                        ends.into_iter().sorted().collect_vec()
                    );
                }
            }
        }
    });
}

/// Corollary 4.3.
#[test]
fn the_knights_points_of_a_5r_grid_have_no_r_close_pair() {
    for (r, seed) in iproduct!(1..=3, 0..10) {
        let text = grid_permutation(5 * r as usize, seed);
        let kept = text.pattern_at(&knight_points(&text, 5 * r));
        assert_eq!(kept.len() as u32, 5 * r * r);
        assert_eq!(width::close_pairs(&kept, r).count(), 0);
    }
}

/// Theorem 4.1.
#[test]
fn only_c3_and_c4_ever_fail_and_a_stall_leaves_many_cells() {
    let seen = std::cell::Cell::new([0; 3]);
    for_all(400, (any_text(2..=50), 1..=8u32), |(text, d)| {
        let mut gridding = GriddingHistory::default();
        let run =
            strategy::gridding(&text, d.into(), None, &mut gridding, &mut Budget::unlimited());
        let Ok(Outcome::Decomposed(merges)) = run else { panic!("without r it goes on") };
        let Invariants { steps, stalls, cells } =
            invariants(&history(&text, merges.merges()), &gridding, d);
        let mut counts = seen.get();
        for [merged, settled] in &steps {
            assert_eq!(settled.holds, [true; 5]);
            assert!(merged.holds[0] && merged.holds[1] && merged.holds[4]);
            for (axis, count) in counts[..2].iter_mut().enumerate() {
                let (before, after) = (&merged.lines[axis], &settled.lines[axis]);
                let is_broken = !merged.holds[2 + axis];
                assert_eq!(before.counts.len() - after.counts.len(), usize::from(is_broken));
                if let Some(at) = before.sparsest.filter(|_| is_broken) {
                    assert_eq!(before.counts[at] + before.counts[at + 1], d);
                    *count += 1;
                }
            }
        }
        if stalls {
            let ([p, q], size) = (cells.size, cells.points.len());
            assert_eq!(size, text.len() + 1 - steps.len(), "a rectangle to each cell");
            assert!(p + q > 2 && 4 * size as u32 > d * (p + q - 2));
            counts[2] += 1;
        }
        seen.set(counts);
    });
    assert!(seen.get().iter().all(|&count| count > 50), "{seen:?}");
}

fn assert_is_grid(ScaledGrid { cuts, points }: &ScaledGrid, among: &[[u32; 2]]) {
    assert!(points.iter().all(|point| among.contains(point)));
    assert_eq!(points.iter().map(|&[x, y]| (x < cuts[0], y < cuts[1])).unique().count(), 4);
}

fn has_grid(Matrix { size, points }: &Matrix) -> bool {
    let parts = |(p, q)| points.iter().map(|&[x, y]| (x < p, y < q)).unique().count();
    iproduct!(1..size[0], 1..size[1]).any(|cuts| parts(cuts) == 4)
}

/// Theorem 4.2 and the appendix.
#[test]
fn each_round_of_find_grid_is_as_the_proof_says() {
    let cells = proptest::collection::vec((0..64u32, 0..64u32), 0..70);
    for_all(400, (1..=40u32, 1..=40u32, cells), |(p, q, cells)| {
        let points = cells.into_iter().map(|(x, y)| [x % p, y % q]).collect();
        let MatrixFacts { rounds, reduced, any, lifted, .. } =
            Matrix { size: [p, q], points }.facts().unwrap();
        let first = &rounds[0].matrix;
        assert_eq!((any.is_some(), lifted.is_some()), (has_grid(first), has_grid(&reduced)));
        any.iter().for_each(|grid| assert_is_grid(grid, &first.points));
        if let Some([small, large]) = &lifted {
            assert_is_grid(small, &reduced.points);
            assert_is_grid(large, &first.points);
            assert!(
                large.points.iter().all(|point| small.points.contains(&point.map(|at| at / 4)))
            );
        }
        for (index, Round { matrix, blocks, alike, grid }) in rounds.iter().enumerate() {
            let in_blocks = matrix.points.iter().into_group_map_by(|point| point.map(|at| at / 4));
            assert_eq!(blocks.len(), in_blocks.len());
            for (Block { place, lines }, axis) in iproduct!(blocks, 0..2) {
                let mut used = in_blocks[place].iter().map(|point| point[axis]).sorted().dedup();
                assert_eq!(lines[axis], used.next_array());
            }
            for (axis, alike) in alike.iter().enumerate() {
                let is_real = alike.as_ref().is_some_and(|pair| pair.lacking.is_empty());
                let repeats = !blocks.iter().filter_map(|block| block.lines[axis]).all_unique();
                assert!(is_real || !repeats);
                assert!(!repeats || index + 1 == rounds.len() && grid.is_some());
                if let Some(Alike { grid, lacking, .. }) = alike {
                    assert_is_grid(grid, &[&matrix.points[..], lacking].concat());
                }
            }
            assert_eq!(grid.is_some(), rounds[0].grid.is_some());
            grid.iter().for_each(|grid| assert_is_grid(grid, &matrix.points));
        }
    });
}

#[test]
fn the_examples_show_what_their_proofs_need() {
    for seed in 0..20 {
        let rounds = MatrixKind::TwoRounds.matrix(seed).facts().unwrap().rounds;
        assert!(rounds.len() == 2 && rounds[1].grid.is_some());
        for (axis, kind) in [MatrixKind::Wide, MatrixKind::Tall].into_iter().enumerate() {
            let rounds = kind.matrix(seed).facts().unwrap().rounds;
            assert!(rounds[0].alike[axis].as_ref().unwrap().lacking.is_empty());
        }
    }
}

#[test]
fn a_bad_matrix_is_refused_with_its_cause() {
    let cause = |size, points| Matrix { size, points }.facts().unwrap_err();
    assert!(cause([65, 2], vec![]).contains("1 to 64"));
    assert!(cause([0, 2], vec![]).contains("1 to 64"));
    assert!(cause([3, 2], vec![[1, 2]]).contains("2-3 lies outside"));
}

/// The page's puzzle. Taking points away makes no grid, so it is enough to try nine.
#[test]
fn a_5_by_4_matrix_holds_eight_points_without_a_grid() {
    let cells = iproduct!(0..5, 0..4).map(|(x, y)| [x, y]);
    let all =
        |count| cells.clone().combinations(count).map(|points| Matrix { size: [5, 4], points });
    assert!(all(9).all(|matrix| has_grid(&matrix)));
    assert!(!all(8).all(|matrix| has_grid(&matrix)));
}

/// Whether some occurrence of the entries that have a place puts each among its rectangle's points.
fn is_satisfiable(
    pattern: &Permutation,
    text: &Permutation,
    history: &MergeHistory,
    places: &Places,
) -> bool {
    let (entries, labels): (Vec<u32>, Vec<Label>) =
        (0..).zip(&places.0).filter_map(|(entry, label)| Some((entry, (*label)?))).unzip();
    let fits = |points: &Vec<u32>| {
        points.iter().zip(&labels).all(|(&point, &label)| history.tree().is_within(point, label))
    };
    naive_occurrences(&pattern.pattern_at(&entries), text).iter().any(fits)
}

/// Lemma 5.3.
#[test]
fn a_way_works_exactly_if_some_solution_splits_that_way() {
    let outcomes = std::cell::Cell::new([0; 3]);
    let cases = (any_merges(3..=8), any_permutation(2..=4), any::<[u8; 5]>());
    for_all(400, cases, |((text, merges), pattern, [step, picks @ ..])| {
        let (history, merges) =
            (history(&text, &merges), Decomposition::new(&text, merges).unwrap());
        let program = Program::new(&pattern, &merges).unwrap();
        let members = history.tree().family(1 + usize::from(step) % (text.len() - 1)).collect_vec();
        let place = |pick: u8| members[members.len().saturating_sub(1 + usize::from(pick % 5) / 2)];
        let opened = program.open(&picks.map(|pick| Some(place(pick)))[..pattern.len()]);
        let holds = |places: &Places| is_satisfiable(&pattern, &text, &history, places);
        let parts = opened.ways.iter().flat_map(|way| &way.components);
        for Component { places, solution } in parts.chain(&opened.components) {
            assert_eq!(solution.is_some(), holds(places));
            for (points, labels) in solution.iter().map(|points| (points, &places.0)) {
                assert!(holds(points));
                let mut pairs = points.0.iter().flatten().zip_eq(labels.iter().flatten());
                assert!(pairs.all(|(&point, &label)| history.tree().is_within(point, label)));
            }
        }
        let mut counts = outcomes.get();
        for Way { places, components, clash, works } in &opened.ways {
            assert_eq!(*works, holds(places));
            assert_eq!(
                *works,
                clash.is_none() && components.iter().all(|part| part.solution.is_some())
            );
            if let Some(Clash { axis, entries }) = clash {
                let [early, late] = entries.map(|entry| {
                    merges.rectangles()[places.0[entry].unwrap() as usize].on(Axis::BOTH[*axis])
                });
                let [first, second] = entries.map(|entry| rank(&pattern, *axis, entry as u32));
                assert!(late.precedes(early) && first < second);
            }
            counts[if *works { 0 } else { 1 + usize::from(clash.is_some()) }] += 1;
        }
        outcomes.set(counts);
    });
    assert!(outcomes.get().iter().all(|&count| count > 50), "{outcomes:?}");
}

/// Proposition 5.2.
#[test]
fn the_connected_sets_are_those_that_a_short_walk_covers() {
    for_all(100, (any_merges(2..=9), 1..=4usize), |((text, merges), l)| {
        let (history, merges) =
            (history(&text, &merges), Decomposition::new(&text, merges).unwrap());
        let pattern = Permutation::new((0..l as u32).collect()).unwrap();
        let program = Program::new(&pattern, &merges).unwrap();
        let sees = |a: Label, b: Label| {
            merges.rectangles()[a as usize].sees(merges.rectangles()[b as usize])
        };
        for step in 1..text.len() {
            let members = history.tree().family(step).collect_vec();
            let newest = members[members.len() - 1];
            let is_connected = |set: &Vec<Label>| {
                let mut sides = set
                    .iter()
                    .copied()
                    .powerset()
                    .filter(|side| (1..set.len()).contains(&side.len()));
                sides.all(|side| {
                    iproduct!(&side, set).any(|(&a, &b)| !side.contains(&b) && sees(a, b))
                })
            };
            let all = members
                .into_iter()
                .powerset()
                .filter(|set| set.len() <= l && set.contains(&newest));
            let expected = all.filter(is_connected).sorted().collect_vec();
            assert_eq!(program.connected_sets(step).into_iter().sorted().collect_vec(), expected);
            for set in expected {
                let walk = program.walk(&set);
                assert_eq!(walk.len(), 2 * set.len() - 1);
                assert!(walk.windows(2).all(|two| sees(two[0], two[1])));
                assert_eq!(walk.into_iter().sorted().dedup().collect_vec(), set);
            }
        }
    });
}

/// Claims 7.2 and 7.3.
#[test]
fn neighbours_pin_few_on_average_and_view_few_others() {
    for_all(200, any_interleaving(3, 2..=30), |text| {
        let budget = &mut Budget::unlimited();
        let runs = monotone::partition(&text, budget).unwrap();
        let merges = strategy::monotone(&text, &runs, budget).unwrap();
        let (history, others) = (history(&text, merges.merges()), runs.t() - 1);
        for step in 0..text.len() - runs.t() {
            let Pins { pairs, totals, best } = pins(history.family(step), runs.run_of());
            assert_eq!(pairs.len(), text.len() - step - runs.t());
            assert!(totals.iter().all(|&total| total <= 2 * others * pairs.len()));
            assert!(pairs[best.unwrap()].pinned.concat().len() <= 4 * others);
            for (pair, axis) in iproduct!(&pairs, 0..2) {
                assert!(pair.overhanging[axis].len() <= 2 * others);
                let tried = [&merges.merges()[..step], &[pair.parts]].concat();
                let family = naive_families(&text, &tried).pop().unwrap();
                let viewed = pair.pinned[axis].iter().chain(&pair.overhanging[axis]).copied();
                assert_eq!(
                    viewed.sorted().collect_vec(),
                    naive_views(&family, pair.made.label, Axis::BOTH[axis])
                );
            }
        }
    });
}

/// Proposition 7.5.
#[test]
fn a_median_fails_only_if_an_entry_strays_from_its_run() {
    let failures = std::cell::Cell::new(0);
    let cases = (any_interleaving(2, 6..=16), any_permutation(2..=4), any::<bool>(), 0..30usize);
    for_all(300, cases, |(text, pattern, wants_stray, choice)| {
        let runs = monotone::partition(&text, &mut Budget::unlimited()).unwrap();
        let all = naive_occurrences(&pattern, &text);
        let found = medians(&text, &pattern, runs.run_of(), wants_stray, choice);
        assert!(wants_stray || found.is_some() != all.is_empty());
        if let Some(Medians { three, median, stray, is_embedding, .. }) = found {
            assert!(three.iter().all(|points| all.contains(points)));
            assert_eq!((stray.is_some(), is_embedding), (wants_stray, all.contains(&median)));
            assert!(is_embedding || wants_stray);
            failures.set(failures.get() + usize::from(!is_embedding));
        }
    });
    assert!(failures.get() > 5);
}

/// Theorem 7.7.
#[test]
fn each_longest_run_takes_the_square_root_of_what_is_left() {
    for_all(200, any_permutation(1..=60), |text| {
        let runs = longest_runs(&text);
        let mut left = text.len();
        for run in &runs {
            let values = run.iter().map(|&at| text.values()[at as usize]).collect_vec();
            assert!(run.is_sorted() && (values.is_sorted() || values.iter().rev().is_sorted()));
            assert!(run.len().pow(2) >= left);
            left -= run.len();
        }
        assert!(left == 0 && runs.len().pow(2) <= 4 * text.len());
    });
}

#[test]
fn the_red_graph_is_the_visibility_graph() {
    for_all(300, any_merges(1..=9), |(text, merges)| {
        let history = history(&text, &merges);
        let TwinWidth { red, degree, .. } = twin_width(&text, &history);
        for (edges, family) in red.iter().zip_eq(naive_families(&text, &merges)) {
            for (&(a, _), &(b, _)) in family.iter().tuple_combinations() {
                for axis in 0..2 {
                    let before = |p, q| rank(&text, axis, p) < rank(&text, axis, q);
                    let pairs = iproduct!(history.tree().points(a), history.tree().points(b));
                    let is_homogeneous = pairs.map(|(&p, &q)| before(p, q)).all_equal();
                    let is_red = edges.iter().any(|edge| (edge.ends, edge.axis) == ([a, b], axis));
                    assert_eq!(is_red, !is_homogeneous);
                    assert_eq!(is_red, naive_views(&family, a, Axis::BOTH[axis]).contains(&b));
                }
            }
        }
        let views = naive_width(&text, &merges) as usize - 1;
        assert!((views..=2 * views).contains(&degree));
    });
}

#[test]
fn twin_width_lies_between_the_width_less_1_and_twice_that() {
    let mut pairs = std::collections::BTreeSet::new();
    let sampled = (0..60).map(|seed| random_permutation(9, &mut seeded(seed)));
    for text in (1..=7).flat_map(all_permutations).chain(sampled) {
        let views = width::bounds(&text, &mut Budget::unlimited()).upper() as usize - 1;
        let least = super::twin_width::least_red_degree(&text);
        assert!((views..=2 * views).contains(&least), "{text}");
        pairs.insert((views, least));
    }
    assert!(pairs.contains(&(1, 1)) && pairs.contains(&(1, 2)), "both bounds are met: {pairs:?}");
}
