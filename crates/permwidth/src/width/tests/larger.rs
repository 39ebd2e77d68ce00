//! Both bounds against the oracle, on texts long enough for peeling, sweeps and samples.

use super::*;
use crate::schedule::Turn;
use crate::width::known::KnownBounds;
use crate::width::methods::SMALL;
use crate::width::tightener::{Method, Tightener};

/// Wide and narrow texts, from just past the size at which peeling and sweeping start.
fn texts() -> Vec<Permutation> {
    let lengths = [SMALL + 1, 56, 64, 100, 200, 260];
    let narrow = iproduct!(2..=4, lengths).map(|(t, n)| families::t_monotone(n, t, n as u64));
    let random = lengths.map(|n| families::random(n, n as u64));
    narrow.chain(random).collect()
}

/// Has the oracle judge each bound that is no longer as `before`, and tells whether there is one.
fn confirm_move(known: &KnownBounds, before: (u32, u32)) -> bool {
    let KnownBounds { text, lower, upper, evidence, best, .. } = known;
    if *lower != before.0 {
        assert_eq!(proved_by(text, evidence.as_ref().unwrap()), Some(*lower), "{text:?}");
    }
    if *upper != before.1 {
        let merges = best.as_ref().unwrap().merges();
        assert_eq!(oracle::width(text.values(), merges), *upper, "{text:?}");
    }
    (*lower, *upper) != before
}

fn unexplored(text: &Permutation) -> Tightener {
    Tightener::new(text.clone(), joins::no_merges(text), 1, columns::bound(text.len()))
}

#[test]
fn the_methods_move_the_bounds_and_the_oracle_confirms_every_move() {
    let mut moves = vec![];
    for text in texts() {
        let mut tightener = unexplored(&text);
        let budget = &mut Budget::work(100_000_000);
        let mut before = (tightener.known.lower, tightener.known.upper);
        while let Ok(Some(method)) = tightener.take_turn(budget) {
            moves.extend(confirm_move(&tightener.known, before).then_some(method));
            before = (tightener.known.lower, tightener.known.upper);
        }
        // The turn that was cut short may have moved a bound too.
        confirm_move(&tightener.known, before);
    }
    let moves = moves.into_iter().counts();
    for method in [Method::Peel, Method::Greedy, Method::Groups, Method::Crowding, Method::Sweep] {
        assert!(moves.get(&method) >= Some(&5), "{method:?} did too little: {moves:?}");
    }
}

/// When all take turns, the other methods mostly get there before these three.
#[test]
fn samples_thinning_and_beams_alone_move_the_bounds_and_the_oracle_confirms_every_move() {
    let turn = Turn { number: 0, length: methods::FIRST_TURN };
    let budget = &mut Budget::unlimited();
    let mut searched_samples = 0;
    let mut thinnings = 0;
    let mut beams = 0;
    for text in texts() {
        let mut known = unexplored(&text).known;
        let upper = known.upper;
        for lower in 1..=3 {
            known.lower = lower;
            methods::search_a_sample(&mut known, turn, budget).unwrap();
            let is_by_search = matches!(known.evidence, Some(Evidence::Exhausted { .. }));
            let has_moved = confirm_move(&known, (lower, upper));
            searched_samples += usize::from(has_moved && is_by_search && lower > 1);
        }
        let mut thinned = KnownBounds { lower: 2, evidence: None, ..known.clone() };
        let longer = Turn { length: 10 * turn.length, ..turn };
        methods::thin_and_search(&mut thinned, longer, budget).unwrap();
        thinnings += usize::from(confirm_move(&thinned, (2, upper)));
        known.lower = 1;
        methods::follow_a_beam(&mut known, turn, budget).unwrap();
        beams += usize::from(confirm_move(&known, (1, upper)));
    }
    let moves = [searched_samples, thinnings, beams];
    assert!(moves.iter().all(|&count| count >= 5), "{moves:?}");
}

#[test]
fn crowding_alone_gets_below_greedy_and_keeps_the_first_merges() {
    let text = families::random(10_000, 1);
    let budget = &mut Budget::unlimited();
    let start = joins::no_merges(&text);
    let greedy = crate::strategy::greedy(&text, budget).unwrap();
    let first_merges = MergeSequence::new(&text, greedy.merges()[..20].to_vec()).unwrap();
    for start in [start, first_merges] {
        let mut known = Tightener::new(text.clone(), start.clone(), 10, greedy.width()).known;
        let mut crowder = crowding::Crowder::default();
        while known.best.is_none() && crowder.suits() {
            crowder.run_round(&mut known, budget).unwrap();
        }
        let found = known.best.unwrap();
        assert!(found.merges().starts_with(start.merges()));
        assert!(found.width() + 7 <= greedy.width(), "{} and {}", found.width(), greedy.width());
    }
}

/// Here the evidence and the merges of each skeleton must also be carried over to the whole text.
#[test]
fn the_bounds_of_a_whole_text_satisfy_the_oracle() {
    let kinds = RefCell::new(vec![]);
    let inputs = (any_text(SMALL..=90), any_text(1..=60), 0..SMALL);
    for_all(24, inputs, |(outer, inner, position)| {
        let text = substitute(&outer, position, &inner).unwrap();
        let found = bounds(&text, &mut Budget::work(40_000_000));
        check_evidence(&text, &found);
        assert_eq!(oracle::width(text.values(), found.decomposition.merges()), found.upper());
        kinds.borrow_mut().push(found.evidence.name());
    });
    let kinds = kinds.take().into_iter().counts();
    assert!(
        ["no-close-pair", "groups", "search"].iter().all(|kind| kinds.get(kind) >= Some(&3)),
        "{kinds:?}"
    );
}

#[test]
fn the_oracle_refuses_false_evidence() {
    let text = families::t_monotone(60, 2, 1);
    assert_eq!(width(&text), 2);
    let positions = (0..60).collect_vec();
    let no_close_pair = Evidence::NoClosePair { positions: positions.clone(), d: 2 };
    let grid = crate::grid::search(&families::canonical_grid(7, 7), 7, &mut Budget::unlimited());
    let groups = Evidence::of_groups(positions.chunks(2).map(<[u32]>::to_vec).collect(), 2);
    for evidence in [
        no_close_pair,
        groups,
        Evidence::Exhausted { positions, d: 2 },
        Evidence::Grid(grid.unwrap()),
    ] {
        assert_eq!(proved_by(&text, &evidence), None, "{evidence:?}");
    }
}
