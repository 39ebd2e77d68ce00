//! Section 7: what the neighbours on a monotone run pin, and how few runs any text has.

use crate::{Family, Member};
use permwidth::decomposition::Label;
use permwidth::monotone::{Direction, longest_run};
use permwidth::{Axis, Permutation, Rectangle};
use serde::Serialize;

/// Two members that follow each other on a run.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Neighbours {
    pub run: u32,
    pub parts: [Label; 2],
    /// Their box, with the label that it would get.
    pub made: Member,
    /// On each axis, the others that lie wholly within its span.
    pub pinned: [Vec<Label>; 2],
    /// The others that it views there.
    pub overhanging: [Vec<Label>; 2],
}

/// The mergeable pairs of one family.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Pins {
    /// Run by run, from left to right.
    pub pairs: Vec<Neighbours>,
    /// The pins of all of them, on each axis.
    pub totals: [usize; 2],
    /// One that pins the fewest, on both axes together.
    pub best: Option<usize>,
}

/// The merges so far must have joined only neighbours on a run of `run_of`, or whole runs.
pub fn pins(family: Family, run_of: &[u32]) -> Pins {
    let mut members: Vec<(u32, Rectangle, Label)> =
        family.members().map(|(label, own)| (run_of[own.x.low as usize], own, label)).collect();
    members.sort_unstable_by_key(|&(run, own, _)| (run, own.x.low));
    let neighbours = |two: &[(u32, Rectangle, Label)]| {
        let parts = [two[0].2, two[1].2];
        let trial = family.try_merge(parts).filter(|_| two[0].0 == two[1].0)?;
        let viewed_if = |is_pinned: bool| {
            Axis::BOTH.map(|axis| {
                let span = trial.made.on(axis);
                let is_so =
                    |&other: &Label| span.contains(family.rectangle(other).on(axis)) == is_pinned;
                trial.viewed[axis as usize].iter().copied().filter(is_so).collect()
            })
        };
        let made = Member::new(family.next_label(), trial.made);
        Some(Neighbours {
            run: two[0].0,
            parts,
            made,
            pinned: viewed_if(true),
            overhanging: viewed_if(false),
        })
    };
    let pairs: Vec<_> = members.windows(2).filter_map(neighbours).collect();
    Pins {
        totals: [0, 1].map(|axis| pairs.iter().map(|pair| pair.pinned[axis].len()).sum()),
        best: (0..pairs.len()).min_by_key(|&at| pairs[at].pinned.concat().len()),
        pairs,
    }
}

/// Takes a longest monotone run out, again and again (Theorem 7.7).
pub fn longest_runs(text: &Permutation) -> Vec<Vec<u32>> {
    let mut left: Vec<u32> = (0..text.len() as u32).collect();
    let mut runs = vec![];
    while !left.is_empty() {
        let rest = text.pattern_at(&left);
        let [rising, falling] = Direction::BOTH.map(|direction| longest_run(&rest, direction));
        let longer = if falling.len() > rising.len() { falling } else { rising };
        let run: Vec<u32> = longer.iter().map(|&index| left[index as usize]).collect();
        left.retain(|point| !run.contains(point));
        runs.push(run);
    }
    runs
}
