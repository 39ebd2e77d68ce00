//! Matching in t-monotone texts by 2SAT (Section 7.2).

use super::backtrack::earlier_neighbours_in_value;
use crate::monotone::{Partition, Placement, share_out};
use crate::{Budget, Embedding, OutOfBudget, Permutation};

/// Units of work to try one run for one entry.
const WORK_PER_CHOICE: u64 = 5;
/// Units of work to copy a point's two coordinates into its run.
const WORK_PER_POINT: u64 = 3;
/// The work allowed, for each entry, to check that the pattern can be split into as few rising and
/// falling runs as the text.
const SPLITTING_WORK: u64 = 1_000;

/// Finds `pattern` in `text`, given a `partition` of the text into t runs (Theorem 7.6).
///
/// Tries each way to assign the pattern's entries to the runs, from left to right, and drops one
/// as soon as a class is not monotone the way its run is or an entry has no room. A complete
/// assignment is a 2SAT instance, solved in O(ℓn). So the time is O(t^ℓ ℓn) and the space O(ℓ + n).
///
/// ```
/// use permwidth::{Budget, Permutation, matching, monotone};
///
/// let pi = Permutation::from_one_based(&[3, 1, 2, 4])?;
/// let budget = &mut Budget::unlimited();
/// let runs = monotone::partition(&pi, budget)?;
/// let sigma = Permutation::from_one_based(&[3, 1, 2])?;
/// let found = matching::monotone::find(&sigma, &pi, &runs, budget)?;
/// assert_eq!(found.unwrap().positions(), [0, 1, 2]);
/// assert_eq!(matching::monotone::find(&sigma.inverse(), &pi, &runs, budget)?, None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// `partition` is checked against `text`. If it was made for another text and does not fit this
/// one, it is set aside and another is found.
pub fn find(
    pattern: &Permutation,
    text: &Permutation,
    partition: &Partition,
    budget: &mut Budget,
) -> Result<Option<Embedding>, OutOfBudget> {
    let own = match Partition::new(text, partition.run_of().to_vec()) {
        Ok(own) => own,
        Err(_) => crate::monotone::partition(text, budget)?,
    };
    find_in_runs(pattern, text, &own, budget)
}

/// [`find`], for a partition that is known to be of this text.
pub(super) fn find_in_runs(
    pattern: &Permutation,
    text: &Permutation,
    partition: &Partition,
    budget: &mut Budget,
) -> Result<Option<Embedding>, OutOfBudget> {
    budget.enter("assigning the pattern to monotone runs");
    if pattern.len() > text.len() || cannot_split(pattern, partition, budget) {
        return Ok(None);
    }
    budget.spend(WORK_PER_POINT * text.len() as u64)?;
    let runs = partition.runs();
    let neighbours: Vec<_> =
        earlier_neighbours_in_value(pattern.values().iter().copied()).collect();
    let mut placement = Placement::new(text, partition);
    // The run of each entry so far, and the values that each run was given, as rising keys.
    let mut assignment: Vec<usize> = vec![];
    let mut classes: Vec<Vec<u32>> = vec![vec![]; runs.len()];
    let mut first_untried = 0;
    loop {
        let entry = assignment.len();
        let key = |run: usize| runs[run].direction.key(pattern.values()[entry]);
        let stays_monotone = |&run: &usize| classes[run].last() < Some(&key(run));
        let choice = (first_untried..runs.len()).find(stays_monotone);
        budget
            .spend(WORK_PER_CHOICE * (choice.unwrap_or(runs.len()) - first_untried + 1) as u64)?;
        if let Some(run) = choice {
            assignment.push(run);
            classes[run].push(key(run));
            if placement.push(run, neighbours[entry], budget)? {
                if assignment.len() < pattern.len() {
                    first_untried = 0;
                    continue;
                }
                if let Some(positions) = placement.solve(budget)? {
                    let checked = Embedding::new(pattern, text, positions);
                    return Ok(Some(checked.expect("neighbours in order put all in order")));
                }
            }
        }
        // This entry has no run left, or its run has just failed. Take back the last choice.
        let Some(run) = assignment.pop() else { return Ok(None) };
        classes[run].pop();
        placement.pop(budget)?;
        first_untried = run + 1;
    }
}

/// Whether a short search shows that the pattern cannot be split into as few rising and falling
/// runs as `partition` has. Then the text avoids it.
fn cannot_split(pattern: &Permutation, partition: &Partition, budget: &mut Budget) -> bool {
    let mut counts = [0; 2];
    partition.runs().iter().for_each(|run| counts[run.direction as usize] += 1);
    let effort = SPLITTING_WORK * pattern.len() as u64;
    budget.share(effort, |share| share_out(pattern, counts, share)) == Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::families::{Family, t_monotone};
    use crate::monotone::{Direction, one_way_partition, partition};
    use crate::testing::*;
    use itertools::{Itertools, iproduct};
    use rand::seq::IteratorRandom;

    fn contains(pattern: &Permutation, text: &Permutation, runs: &Partition) -> bool {
        find(pattern, text, runs, &mut Budget::unlimited()).unwrap().is_some()
    }

    fn runs_of(text: &Permutation) -> Partition {
        partition(text, &mut Budget::unlimited()).unwrap()
    }

    #[test]
    fn agrees_with_brute_force_on_all_small_cases() {
        let patterns = (1..=4).flat_map(all_permutations).collect_vec();
        for text in (1..=7).flat_map(all_permutations) {
            let runs = runs_of(&text);
            for pattern in &patterns {
                assert_eq!(contains(pattern, &text, &runs), naive_contains(pattern, &text));
            }
        }
    }

    /// Theorem 7.6.
    #[test]
    fn agrees_with_brute_force_on_interleaved_runs() {
        let rng = &mut seeded(1);
        let mut verdicts = [0; 2];
        for (seed, t, length) in iproduct!(0..150, 2..=5, 5..=8) {
            let text = t_monotone(14 + seed as usize % 14, t, seed);
            let pattern = match seed % 2 {
                0 => random_permutation(length, rng),
                _ => t_monotone(length, t, !seed),
            };
            let expected = naive_contains(&pattern, &text);
            for runs in [runs_of(&text), one_way_partition(&text, Direction::Decreasing)] {
                assert_eq!(contains(&pattern, &text, &runs), expected, "{pattern} in {text}");
            }
            verdicts[usize::from(expected)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 400), "{verdicts:?}");
    }

    #[test]
    fn finds_long_patterns_taken_from_the_text() {
        let text = t_monotone(1_000, 2, 2);
        for length in [100, 300, 1_000] {
            let mut positions = (0..1_000).choose_multiple(&mut seeded(2), length);
            positions.sort_unstable();
            assert!(contains(&text.pattern_at(&positions), &text, &runs_of(&text)));
        }
    }

    /// Theorem 7.6.
    /// The oscillation 2 4 1 6 3 8 5 … has two rising runs, like these patterns, and only a
    /// propagation from one end to the other shows that it avoids them.
    #[test]
    fn the_work_of_a_long_refutation_is_linear() {
        for (pattern, n) in iproduct!(["3412", "2341", "4123"], [1_000, 50_000]) {
            let heights = (0..n).map(|x| if x % 2 == 0 { x + 4 } else { x }).collect_vec();
            let text = Permutation::ranking(&heights);
            let budget = &mut Budget::work(500 * n);
            assert_eq!(find(&perm(pattern), &text, &runs_of(&text), budget), Ok(None));
            assert!(budget.spent() > 10 * n);
        }
    }

    #[test]
    fn answers_the_benchmark_families_of_few_runs() {
        let names = ["identity", "two-increasing", "skew-merged-6", "needle", "three-monotone"];
        for (name, n) in iproduct!(names, [2_000, 20_000]) {
            let family = Family::named(name).unwrap();
            let text = family.generate(n, 3);
            let budget = &mut Budget::work(5_000 * n as u64);
            let found = find(&family.pattern(), &text, &runs_of(&text), budget);
            assert_eq!(found.map(|found| found.is_some()), Ok(family.contains()), "{name}");
        }
    }

    #[test]
    fn the_partition_of_another_text_does_not_change_the_answer() {
        for (text, other) in
            iproduct!(all_permutations(4), (3..=5).flat_map(all_permutations).collect_vec())
        {
            for pattern in all_permutations(3) {
                let expected = naive_contains(&pattern, &text);
                assert_eq!(contains(&pattern, &text, &runs_of(&other)), expected);
            }
        }
    }

    #[test]
    fn stops_when_the_budget_does() {
        let text = t_monotone(1_000, 3, 4);
        let found = find(&perm("2413"), &text, &runs_of(&text), &mut Budget::work(3_100));
        assert_eq!(found, Err(OutOfBudget));
    }

    /// Proposition 7.5, which is why an assignment is a 2SAT instance.
    #[test]
    fn the_median_of_three_embeddings_on_the_same_runs_is_an_embedding() {
        let (rng, mut triples) = (&mut seeded(5), 0);
        for seed in 0..40 {
            let (text, pattern) = (t_monotone(20, 3, seed), random_permutation(4, rng));
            let runs = runs_of(&text);
            let assignment =
                |at: &Vec<u32>| at.iter().map(|&x| runs.run_of()[x as usize]).collect_vec();
            let alike =
                naive_occurrences(&pattern, &text).into_iter().into_group_map_by(assignment);
            for three in alike.values().flat_map(|found| found.iter().take(12).combinations(3)) {
                let median = |entry| three.iter().map(|at| at[entry]).sorted().nth(1).unwrap();
                assert!(Embedding::new(&pattern, &text, (0..4).map(median).collect()).is_ok());
                triples += 1;
            }
        }
        assert!(triples > 1_000);
    }
}
