use super::*;
use crate::decomposition::Label;
use crate::testing::*;
use crate::{Axis, Rectangle};
use itertools::{Itertools, iproduct};
use std::cell::Cell;

type Family = [(Label, Rectangle)];

fn merges_of(outcome: &Outcome) -> &MergeSequence {
    match outcome {
        Outcome::Decomposed(decomposition) => decomposition,
        Outcome::Grid { merges, .. } => merges,
    }
}

/// Checks C1 to C5 and the counts, and tells whether some cell is large.
fn check_invariants(family: &Family, bands: &[Vec<Band>; 2], d: u64) -> bool {
    let band_of = |rectangle: Rectangle, axis: Axis| {
        let holds = |band: &Band| band.interval.contains(rectangle.on(axis));
        bands[axis as usize].iter().position(holds).expect("C1")
    };
    let cells = family.iter().map(|m| Axis::BOTH.map(|axis| band_of(m.1, axis))).collect_vec();
    for (axis, bands) in bands.iter().enumerate() {
        for (index, band) in bands.iter().enumerate() {
            assert_eq!(band.rectangles as usize, cells.iter().filter(|c| c[axis] == index).count());
            assert!(u64::from(band.rectangles) <= d, "C2");
        }
        for (lower, upper) in bands.iter().tuple_windows() {
            assert_eq!(lower.interval.high + 1, upper.interval.low);
            assert!(u64::from(lower.rectangles + upper.rectangles) > d, "C3, C4");
        }
    }
    assert!(u64::from(naive_family_width(family)) <= d, "C5");
    !cells.iter().all_unique()
}

fn lines_of(bands: &[Vec<Band>; 2]) -> [Vec<u32>; 2] {
    bands.each_ref().map(|bands| bands[1..].iter().map(|band| band.interval.low).collect())
}

/// Replays the actions, and compares each frame with the replay and with the definitions.
fn check_history(text: &Permutation, mut d: u64, history: &GriddingHistory, outcome: &Outcome) {
    let families = naive_families(text, merges_of(outcome).merges());
    assert_eq!(history.last_step() + 1, families.len());
    let mut lines =
        [(); 2].map(|()| (0..text.len() as u32).step_by(d as usize).skip(1).collect_vec());
    let mut chosen_cell = None;
    for (step, family) in families.iter().enumerate() {
        let frame = history.frame(step);
        assert_eq!(
            frame.actions[0],
            chosen_cell.map_or(Action::Start, |cell| Action::Merge { cell })
        );
        for action in &frame.actions {
            match action {
                Action::Merge { cell } => {
                    let made = family.last().unwrap().1;
                    assert_eq!(cell.hull(made), *cell);
                }
                Action::Join { axis, line } => lines[*axis as usize].retain(|at| at != line),
                Action::Stall { d: stalled } => {
                    let bands = history.bands_at_stall(step, *stalled);
                    assert_eq!((*stalled, &lines_of(&bands)), (d, &lines));
                    assert!(!check_invariants(family, &bands, d), "stalled with a large cell");
                }
                Action::Double { d: doubled, lines: removed } => {
                    d *= 2;
                    assert_eq!(*doubled, d);
                    (0..2).for_each(|axis| lines[axis].retain(|at| !removed[axis].contains(at)));
                }
                Action::Start | Action::ReturnGrid | Action::ReturnMerges => {}
            }
        }
        assert_eq!((frame.d, &lines_of(&frame.bands)), (d, &lines));
        assert_eq!(check_invariants(family, &frame.bands, d), frame.chosen_cell.is_some());
        chosen_cell = frame.chosen_cell;
        for (cell, axis) in iproduct!(chosen_cell, Axis::BOTH) {
            assert!(frame.bands[axis as usize].iter().any(|band| band.interval == cell.on(axis)));
        }
    }
    let ending = match outcome {
        Outcome::Decomposed(_) => Action::ReturnMerges,
        Outcome::Grid { .. } => Action::ReturnGrid,
    };
    assert_eq!(history.frame(usize::MAX).actions.last(), Some(&ending));
}

/// Algorithm 1.
#[test]
fn the_invariants_hold_after_every_step() {
    let (grids, doublings) = (Cell::new(0), Cell::new(0));
    let check = |text: Permutation| {
        for (d, r) in iproduct!([1, 2, 3, 5, 8, 100], [None, Some(3)]) {
            let budget = &mut Budget::unlimited();
            let mut history = GriddingHistory::default();
            let outcome = gridding(&text, d, r, &mut history, budget).unwrap();
            check_history(&text, d, &history, &outcome);
            assert_eq!(gridding(&text, d, r, &mut (), budget).unwrap(), outcome);
            if let Outcome::Grid { grid, .. } = outcome {
                assert_eq!(Some(grid.r()), r);
                grids.set(grids.get() + 1);
            }
            doublings.set(doublings.get() + history.doublings().len());
        }
    };
    (1..=5).flat_map(all_permutations).for_each(check);
    for_all(54, any_permutation(6..=60), check);
    assert!(grids.get() > 100 && doublings.get() > 100, "{grids:?} and {doublings:?}");
}

/// Theorem 4.1.
#[test]
fn the_papers_constant_never_doubles() {
    let rng = &mut seeded(2);
    for (n, r) in iproduct!([1, 2, 4, 5, 9, 40], [1, 2, 50]) {
        let text = random_permutation(n, rng);
        let mut history = GriddingHistory::default();
        let outcome = paper(&text, r, &mut history, &mut Budget::unlimited()).unwrap();
        check_history(&text, grid::paper_d(r), &history, &outcome);
        assert!(history.doublings().is_empty());
        assert_eq!(matches!(outcome, Outcome::Grid { .. }), r == 1 && history.last_step() + 1 < n);
    }
}

/// Theorem 4.1.
#[test]
fn a_long_random_text_stalls_into_the_papers_grid() {
    let text = random_permutation(300_000, &mut seeded(3));
    let mut history = GriddingHistory::default();
    let outcome = paper(&text, 2, &mut history, &mut Budget::unlimited()).unwrap();
    let Outcome::Grid { grid, merges } = outcome else { panic!("no stall") };
    assert!(grid.r() == 2 && merges.width() <= 384 && history.doublings().is_empty());
}

#[test]
fn merges_inside_crowded_cells_are_local() {
    let cross = (0..5_000).map(|x| if x % 2 == 0 { x } else { 5_000 - x });
    let text = Permutation::trusted(cross.collect());
    for r in [2, 3] {
        let outcome = paper(&text, r, &mut (), &mut Budget::unlimited()).unwrap();
        assert!(merges_of(&outcome).is_complete());
        assert!(merges_of(&outcome).width() <= 20, "{}", merges_of(&outcome).width());
    }
}

#[test]
fn stops_when_the_budget_does() {
    let text = random_permutation(1_000, &mut seeded(4));
    assert_eq!(gridding(&text, 0, None, &mut (), &mut Budget::work(50_000)), Err(OutOfBudget));
}
