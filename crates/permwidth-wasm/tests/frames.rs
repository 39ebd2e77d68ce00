//! Frames against a recount from the definitions.

use permwidth::{Permutation, families};
use permwidth_wasm::Recording;
use permwidth_wasm::recording::{BeatKind, Frame, GriddingFrame, Join, Plan};
use permwidth_wasm::values::{Member, Numbers, Viewport};
use std::cell::RefCell;
use wasm_bindgen_test::wasm_bindgen_test;

/// A rectangle, and the points merged into it.
type Piece = (Member, Vec<u32>);

fn plan(strategy: &str) -> Plan {
    Plan { strategy: strategy.into(), ..Plan::default() }
}

fn record(text: &Permutation, plan: &Plan) -> Recording {
    Recording::record(text.clone(), plan).unwrap_or_else(|_| panic!("{plan:?} failed on {text}"))
}

fn whole(text: &Permutation) -> Viewport {
    Viewport { left: -0.5, bottom: -0.5, span: text.len() as f64 }
}

fn bounding_box(text: &Permutation, label: u32, points: &[u32]) -> Member {
    let xs = || points.iter().copied();
    let ys = || xs().map(|x| text.values()[x as usize]);
    let (left, right) = (xs().min().unwrap(), xs().max().unwrap());
    Member { label, left, right, bottom: ys().min().unwrap(), top: ys().max().unwrap() }
}

fn replay(text: &Permutation, merges: &[u32]) -> Vec<Piece> {
    let n = text.len() as u32;
    let mut family: Vec<Piece> = (0..n).map(|x| (bounding_box(text, x, &[x]), vec![x])).collect();
    for (label, pair) in (n..).zip(merges.chunks(2)) {
        let parts = family.extract_if(.., |piece| pair.contains(&piece.0.label));
        let points: Vec<u32> = parts.flat_map(|piece| piece.1).collect();
        family.push((bounding_box(text, label, &points), points));
    }
    family
}

fn side(member: Member, axis: usize) -> (u32, u32) {
    [(member.left, member.right), (member.bottom, member.top)][axis]
}

fn views(a: Member, b: Member, axis: usize) -> bool {
    a != b && side(a, axis).0 <= side(b, axis).1 && side(b, axis).0 <= side(a, axis).1
}

fn viewed(family: &[Piece], by: Member, axis: usize) -> Vec<Member> {
    family.iter().map(|piece| piece.0).filter(|&other| views(by, other, axis)).collect()
}

/// Calls `check` at every step of many runs, with the family replayed from the merges.
fn for_each_step(check: impl Fn(&Permutation, &Recording, &Frame, &[Piece])) {
    for seed in 0..24 {
        let text = families::random(1 + seed as usize * 2, seed);
        let gridding = |d, r| Plan { d: Some(d), r, ..plan("gridding") };
        let prefix = record(&text, &plan("greedy")).merges_up_to(text.len() / 2);
        let given = Plan { merges: Some(Numbers(prefix)), ..plan("auto") };
        let others = [gridding(2, None), gridding(5, None), gridding(4, Some(3)), given];
        for plan in ["greedy", "monotone", "paper"].map(plan).into_iter().chain(others) {
            let recording = record(&text, &plan);
            for step in 0..=recording.last_step() {
                let frame = recording.frame_at(step, whole(&text), 400);
                check(&text, &recording, &frame, &replay(&text, &recording.merges_up_to(step)));
            }
        }
    }
}

#[wasm_bindgen_test]
fn rectangles_views_and_widths_are_those_of_a_replay() {
    for_each_step(|text, recording, frame, family| {
        let boxes: Vec<_> = family.iter().filter(|p| p.1.len() > 1).map(|p| p.0).collect();
        assert_eq!((frame.size, &frame.picture.rectangles), (family.len(), &boxes));
        assert_eq!(frame.picture.points.0, (0..text.len() as u32).collect::<Vec<_>>());
        for (member, points) in family {
            assert!(points.iter().all(|&x| frame.picture.owners.0[x as usize] == member.label));
        }

        let counts = |by| [0, 1].map(|axis| viewed(family, by, axis).len() as u32);
        let most = family.iter().flat_map(|piece| counts(piece.0)).max().unwrap();
        assert_eq!(frame.width, most + 1);
        let is_by_newest = frame.last.as_ref().is_none_or(|last| last.views.contains(&most));
        assert_eq!(frame.is_newest_widest, is_by_newest && frame.last.is_some());
        assert_eq!(frame.widest.is_none(), is_by_newest || frame.gridding.is_some());
        if let Some(widest) = &frame.widest {
            assert!(family.iter().any(|piece| piece.0 == widest.member));
            assert_eq!(widest.seen, viewed(family, widest.member, widest.axis));
            assert_eq!(widest.seen.len() as u32, most);
        }

        assert_eq!(frame.last.as_ref().map(|last| last.made), boxes.last().copied());
        if let Some(last) = &frame.last {
            assert_eq!(last.views, counts(last.made));
            assert_eq!(frame.seen, [0, 1].map(|axis| viewed(family, last.made, axis)));
        }
        let after = replay(text, &recording.merges_up_to(frame.step + 1));
        assert_eq!(frame.next.is_some(), after.len() < family.len());
        if let Some(next) = &frame.next {
            assert_eq!(next.made, after.last().unwrap().0);
            assert!(next.parts.iter().all(|part| family.iter().any(|piece| piece.0 == *part)));
            let merge = next.parts.map(|part| part.label);
            let trial = recording.trial_at(frame.step, merge, whole(text)).ok().unwrap();
            assert_eq!((trial.merge.made, trial.merge.views), (next.made, next.views));
            assert_eq!(trial.seen, [0, 1].map(|axis| viewed(&after, next.made, axis)));
            assert_eq!(trial.after, recording.width_up_to(frame.step + 1));
        }
    });
}

/// Checks a beat's counts against the family, and its lines against those of the beat before.
fn check_beat(gridding: &GriddingFrame, before: Option<&GriddingFrame>, family: &[Piece]) {
    let kind = gridding.kind;
    for (axis, shown) in gridding.axes.iter().enumerate() {
        let count = |low: u32, high: u32| {
            let sides = family.iter().map(|piece| side(piece.0, axis));
            sides.filter(|side| low <= side.0 && side.1 <= high).count() as u32
        };
        let edges = [shown.starts.0.as_slice(), &[shown.end]].concat();
        let counts: Vec<u32> = edges.windows(2).map(|band| count(band[0], band[1] - 1)).collect();
        assert_eq!((&shown.counts.0, shown.total), (&counts, counts.len()));
        assert_eq!(counts.iter().sum::<u32>() as usize, family.len());
        assert!(counts.iter().all(|&count| f64::from(count) <= gridding.d));
        if kind != BeatKind::Merge || gridding.ends_step {
            assert!(counts.windows(2).all(|pair| f64::from(pair[0] + pair[1]) > gridding.d));
        }
        assert_eq!(gridding.cell.is_some(), kind == BeatKind::Merge);
        if let Some(cell) = &gridding.cell {
            let (low, high) = side(cell.bounds, axis);
            let made = side(family.last().unwrap().0, axis);
            assert!(edges.contains(&low) && low <= made.0 && made.1 <= high);
            assert_eq!(cell.counts[axis], count(low, high));
        }
        assert_eq!(shown.join.is_some(), kind == BeatKind::Join && shown.total < shown.earlier);
        if let Some(Join { span: [low, high], counts }) = shown.join {
            let line = shown.removed.0[0];
            assert_eq!(counts, [count(low, line - 1), count(line, high)]);
        }
        let Some(before) = before else { continue };
        let mut lines = [shown.starts.0.as_slice(), &shown.removed.0].concat();
        lines.sort_unstable();
        assert_eq!((&lines, shown.earlier), (&before.axes[axis].starts.0, lines.len()));
        assert_eq!(gridding.d, before.d * if kind == BeatKind::Double { 2.0 } else { 1.0 });
        let follows_stall = matches!(kind, BeatKind::Double | BeatKind::Grid);
        assert_eq!(before.kind == BeatKind::Stall, follows_stall);
    }
    assert_eq!(gridding.occupied.len(), if kind == BeatKind::Stall { family.len() } else { 0 });
    for &cell in &gridding.occupied {
        let meets =
            |piece: &&Piece| (0..2).all(|axis| views(cell, piece.0, axis) || cell == piece.0);
        assert_eq!(family.iter().filter(meets).count(), 1);
    }
}

#[wasm_bindgen_test]
fn each_beat_counts_its_rectangles_and_keeps_the_invariants() {
    let kinds_checked = RefCell::new(vec![]);
    for_each_step(|text, recording, frame, family| {
        // Algorithm 1's runs alone have beats.
        assert_eq!(frame.gridding.is_none(), recording.beat_counts().is_empty());
        let Some(last) = &frame.gridding else { return };
        let gridding = |step, beat| recording.frame_at_beat(step, beat, whole(text), 400).gridding;
        assert_eq!(usize::from(recording.beat_counts()[frame.step]), last.beat + 1);
        let mut before = frame.step.checked_sub(1).and_then(|step| gridding(step, usize::MAX));
        for beat in 0..=last.beat {
            let now = gridding(frame.step, beat).unwrap();
            check_beat(&now, before.as_ref(), family);
            kinds_checked.borrow_mut().push(now.kind);
            before = Some(now);
        }
    });
    use BeatKind::*;
    for kind in [Start, Merge, Join, Stall, Double, Grid] {
        assert!(kinds_checked.borrow().contains(&kind), "no run had a {kind:?}");
    }
}

#[wasm_bindgen_test]
fn the_graph_has_an_edge_for_each_view() {
    for_each_step(|_, recording, frame, family| {
        for most in [5, 100] {
            let mut graph = recording.graph_at(frame.step, most);
            let nodes = &graph.nodes;
            assert_eq!(nodes.len(), family.len().min(most));
            assert!(nodes.iter().all(|node| family.iter().any(|piece| piece.0 == *node)));
            assert!(frame.last.as_ref().is_none_or(|last| nodes.contains(&last.made)));
            let pairs = (0..nodes.len()).flat_map(|a| (a + 1..nodes.len()).map(move |b| (a, b)));
            let edges = pairs.flat_map(|(a, b)| [[a, b, 0], [a, b, 1]]);
            let edges: Vec<_> =
                edges.filter(|&[a, b, axis]| views(nodes[a], nodes[b], axis)).collect();
            graph.edges.sort_unstable();
            assert_eq!(graph.edges, edges);
        }
    });
}

#[wasm_bindgen_test]
fn the_tree_marks_the_family_and_shows_the_newest_merge() {
    for_each_step(|text, recording, frame, family| {
        let merges = recording.merges_up_to(usize::MAX);
        for most in [3, 12, 100] {
            let tree = recording.tree_at(frame.step, most);
            assert!(tree.nodes.len() <= most);
            assert_eq!(tree.whole, tree.nodes.len() == text.len() + merges.len() / 2);
            for node in &tree.nodes {
                let present = family.iter().any(|piece| piece.0.label == node.label);
                assert_eq!(node.time == "present", present);
                let merge = merges.iter().position(|&label| label == node.label);
                let parent = merge.map(|at| (text.len() + at / 2) as u32);
                assert!(node.parent == parent || (node.parent.is_none() && !tree.whole));
            }
            for part in frame.last.iter().flat_map(|last| last.parts) {
                assert!(tree.nodes.iter().any(|node| node.label == part.label));
            }
        }
    });
}

#[wasm_bindgen_test]
fn a_grid_has_a_step_of_its_own_and_yields_the_pattern() {
    let text = families::random(200, 1);
    let recording = record(&text, &Plan { d: Some(8), r: Some(4), ..plan("gridding") });
    assert_eq!(recording.last_step(), recording.merges_up_to(usize::MAX).len() / 2 + 1);
    let positions = recording.pick_from_grid(vec![2, 0, 1, 3]).ok().flatten().unwrap();
    assert_eq!(text.pattern_at(&positions).values(), [2, 0, 1, 3]);
    assert!(matches!(recording.pick_from_grid(vec![0, 1, 2, 3, 4]), Ok(None)));
}

#[wasm_bindgen_test]
fn a_crowded_viewport_comes_as_rasters_and_a_small_one_as_lists() {
    let text = families::t_monotone(20_000, 3, 1);
    let recording = record(&text, &plan("greedy"));
    let family = replay(&text, &recording.merges_up_to(1000));
    let cell = |x: u32, y: u32| (49 - y as usize / 400) * 50 + x as usize / 400;

    let picture = recording.frame_at(1000, whole(&text), 50).picture;
    assert!(picture.points.0.is_empty() && picture.rectangles.is_empty());
    let mut points = vec![false; 50 * 50];
    let mut outlines = points.clone();
    (0..).zip(text.values()).for_each(|(x, &y)| points[cell(x, y)] = true);
    for (r, _) in family.iter().filter(|piece| piece.1.len() > 1) {
        let across = (r.left..=r.right).flat_map(|x| [cell(x, r.bottom), cell(x, r.top)]);
        let up = (r.bottom..=r.top).flat_map(|y| [cell(r.left, y), cell(r.right, y)]);
        across.chain(up).for_each(|at| outlines[at] = true);
    }
    let inked = |opacity: &[u8]| opacity.iter().map(|&level| level > 0).collect::<Vec<_>>();
    assert_eq!(inked(&picture.point_rasters[0].opacity.0), points);
    assert_eq!(inked(&picture.rectangle_raster.unwrap().opacity.0), outlines);

    let corner = family.last().unwrap().0;
    let (left, bottom) = (corner.left, corner.bottom);
    let viewport = Viewport { left: left.into(), bottom: bottom.into(), span: 100.0 };
    let picture = recording.frame_at(1000, viewport, 50).picture;
    let inside = |&x: &u32| {
        text.values().get(x as usize).is_some_and(|y| (bottom..=bottom + 100).contains(y))
    };
    assert_eq!(picture.points.0, (left..=left + 100).filter(inside).collect::<Vec<_>>());
    assert!(picture.rectangles.contains(&corner) && picture.point_rasters.is_empty());
}

#[wasm_bindgen_test]
fn a_tree_half_a_million_deep_is_served() {
    let n = 500_001;
    let text = Permutation::new((0..n).collect()).unwrap();
    let chain = (1..n).flat_map(|point| [if point == 1 { 0 } else { n + point - 2 }, point]);
    let recording = record(&text, &Plan { merges: Some(chain.collect()), ..plan("auto") });
    let frame = recording.frame_at(400_000, whole(&text), 100);
    assert_eq!((frame.size, frame.last.unwrap().made.right), (100_001, 400_000));
    assert_eq!(recording.tree_at(400_000, 21).nodes.len(), 21);
    assert!(recording.subproblems(vec![0, 1, 500_000], 500_000).is_ok());
}

#[wasm_bindgen_test]
fn bad_plans_are_refused() {
    let text = families::figure_one();
    let twice = Plan { merges: Some(Numbers(vec![0, 1, 0, 2])), ..plan("auto") };
    assert!(Recording::record(text.clone(), &twice).is_err());
    assert!(Recording::record(text, &plan("fastest")).is_err());
}
