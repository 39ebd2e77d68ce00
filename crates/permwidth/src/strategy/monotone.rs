//! The (6t − 5)-wide decomposition of a t-monotone text (Section 7.1).

use crate::decomposition::{Decomposition, Label, Merge, Projections};
use crate::monotone::Partition;
use crate::{Budget, OutOfBudget, Permutation, Rectangle};

/// Units of work to count the views of a pair's box on both axes, and perhaps to merge it.
const WORK_PER_PAIR: u64 = 60;
/// The limit on width rises when a pass merges fewer than one pair in this many.
const SLOW_PASS: usize = 16;

type Member = (Label, Rectangle);

/// A decomposition at most 6t − 5 wide, from a `partition` into t runs (Proposition 7.1).
///
/// Only neighbours on one run are merged, so the runs stay monotone. On average such a pair pins
/// at most 4(t − 1) rectangles, so about one pair in 4t at least is within the bound. Passes along
/// the runs merge all that are within a limit, which rises towards the bound only when they
/// become few. Takes O(n log n) time for fixed t, and O(n) space.
///
/// ```
/// use permwidth::{Budget, families, monotone, strategy};
///
/// let pi = families::t_monotone(1_000, 2, 7);
/// let budget = &mut Budget::unlimited();
/// let runs = monotone::partition(&pi, budget)?;
/// assert!(strategy::monotone(&pi, &runs, budget)?.width() <= 7);
/// # Ok::<(), permwidth::OutOfBudget>(())
/// ```
///
/// # Panics
/// If `partition` is of another text, and its runs are not monotone runs of this one.
pub fn monotone(
    text: &Permutation,
    partition: &Partition,
    budget: &mut Budget,
) -> Result<Decomposition, OutOfBudget> {
    if let Err(error) = Partition::new(text, partition.run_of().to_vec()) {
        panic!("the partition is of another text: {error}");
    }
    budget.enter("merging along monotone runs");
    let point = |&x: &u32| (x, Rectangle::point(x, text.values()[x as usize]));
    let mut runs: Vec<Vec<Member>> =
        partition.runs().iter().map(|run| run.positions.iter().map(point).collect()).collect();
    let mut merger = Merger::new(text.len());
    let mut limit = 1;
    let mut refused = vec![];
    // A run of k rectangles has k − 1 pairs of neighbours.
    while let pairs @ 1.. = text.len() - merger.merges.len() - runs.len() {
        let before = merger.merges.len();
        refused.clear();
        for run in &mut runs {
            merger.pass(run, limit, &mut refused, budget)?;
        }
        let merged = merger.merges.len() - before;
        if merged <= pairs / SLOW_PASS {
            // The least limit under which the pass would not have been slow.
            let share = refused.len() / SLOW_PASS;
            let raised = *refused.select_nth_unstable(share).1;
            assert!(merged > 0 || limit < partition.width_bound(), "some pair is within the bound");
            limit = raised.min(partition.width_bound());
        }
    }
    // Fewer than t others are left to view, so the runs can be joined in any order.
    let mut wholes = runs.concat();
    wholes.sort_unstable_by_key(|whole| whole.1);
    while wholes.len() > 1 {
        merger.pass(&mut wholes, u32::MAX, &mut refused, budget)?;
    }
    // The checker counts in the same way, but afresh and from the merges alone.
    Ok(Decomposition::new(text, merger.merges).expect("each merge joins two live rectangles"))
}

/// The merges so far, and the family that they leave.
struct Merger {
    n: usize,
    merges: Vec<Merge>,
    projections: Projections,
}

impl Merger {
    fn new(n: usize) -> Self {
        Self { n, merges: Vec::with_capacity(n - 1), projections: Projections::of_points(n) }
    }

    /// Merges disjoint pairs of neighbours within `limit`, and notes the widths of the others.
    fn pass(
        &mut self,
        run: &mut Vec<Member>,
        limit: u32,
        refused: &mut Vec<u32>,
        budget: &mut Budget,
    ) -> Result<(), OutOfBudget> {
        // The run is rewritten in place, as it can only get shorter.
        let (mut read, mut kept) = (0, 0);
        while let Some(&member) = run.get(read) {
            budget.spend(WORK_PER_PAIR)?;
            run[kept] = member;
            read += 1;
            if let Some(&next) = run.get(read) {
                let [on_x, on_y] = self.projections.views(member.1, next.1);
                let width = on_x.max(on_y) + 1;
                if width <= limit {
                    run[kept] = self.merge(member, next);
                    read += 1;
                } else {
                    refused.push(width);
                }
            }
            kept += 1;
        }
        run.truncate(kept);
        Ok(())
    }

    fn merge(&mut self, (i, a): Member, (j, b): Member) -> Member {
        self.projections.merge(a, b);
        self.merges.push([i.min(j), i.max(j)]);
        ((self.n + self.merges.len() - 1) as Label, a.hull(b))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Axis;
    use crate::families::{canonical_grid, t_monotone};
    use crate::monotone::{Direction, one_way_partition, partition};
    use crate::testing::*;
    use itertools::{Itertools, iproduct};

    fn check(text: &Permutation, runs: &Partition) -> Decomposition {
        let decomposition = monotone(text, runs, &mut Budget::unlimited()).unwrap();
        assert!(decomposition.width() as usize <= 6 * runs.t() - 5, "{text}");
        let mut run_of = runs.run_of().to_vec();
        for &[i, j] in &decomposition.merges()[..text.len() - runs.t()] {
            assert_eq!(run_of[i as usize], run_of[j as usize]);
            run_of.push(run_of[i as usize]);
        }
        decomposition
    }

    /// Proposition 7.1, Claim 7.3.
    #[test]
    fn the_width_is_at_most_six_t_minus_five() {
        let check_both_partitions = |text: &Permutation| {
            check(text, &one_way_partition(text, Direction::Increasing));
            check(text, &partition(text, &mut Budget::unlimited()).unwrap())
        };
        let long = iproduct!(1..=5, 0..6).map(|(t, seed)| t_monotone(500, t, seed));
        let grids = (1..=4).map(|t| canonical_grid(200, t));
        for text in (1..=6).flat_map(all_permutations).chain(long).chain(grids) {
            check_both_partitions(&text);
        }
        // The strategy and the checker share their way of counting, so a third count judges both.
        for t in 1..=5 {
            for_all(12, any_interleaving(t, 7..=60), |text| {
                let found = check_both_partitions(&text);
                assert_eq!(found.width(), naive_width(&text, found.merges()));
            });
        }
    }

    #[test]
    fn the_work_is_linear_and_the_width_well_within_the_bound() {
        for t in 1..=4 {
            let text = t_monotone(20_000, t, 1);
            let runs = partition(&text, &mut Budget::unlimited()).unwrap();
            let decomposition = monotone(&text, &runs, &mut Budget::work(20_000 * 1_000)).unwrap();
            assert!(decomposition.width() as usize <= 3 * t, "{}", decomposition.width());
        }
    }

    /// Claim 7.2, in every family on the way.
    #[test]
    fn pairs_pin_at_most_two_rectangles_per_other_run_on_average() {
        for (t, seed) in iproduct!(2..=5, 0..20) {
            let text = t_monotone(30, t, seed);
            let runs = partition(&text, &mut Budget::unlimited()).unwrap();
            let decomposition = check(&text, &runs);
            let mut run_of = runs.run_of().to_vec();
            decomposition.merges().iter().for_each(|&[i, _]| run_of.push(run_of[i as usize]));
            for family in &naive_families(&text, decomposition.merges())[..30 - runs.t()] {
                let run = |member: &Member| run_of[member.0 as usize];
                let in_order = family.iter().sorted_by_key(|member| (run(member), member.1));
                let pairs = in_order.tuple_windows().filter(|(a, b)| run(a) == run(b));
                let hulls = pairs.map(|(a, b)| a.1.hull(b.1)).collect_vec();
                for axis in Axis::BOTH {
                    let inside = iproduct!(&hulls, family)
                        .filter(|(hull, member)| hull.on(axis).contains(member.1.on(axis)));
                    let pinned = inside.count() - 2 * hulls.len();
                    assert!(pinned <= 2 * (runs.t() - 1) * hulls.len(), "{text}");
                }
            }
        }
    }
}
