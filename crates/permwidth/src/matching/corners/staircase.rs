//! How far into the lower left corner a pattern of up to three entries can be pushed.
//!
//! One occurrence *beats* another if it ends no further right and reaches no higher. The unbeaten
//! ones, its *steps*, form a staircase. Each sweep here takes every point in turn as the top of an
//! occurrence, and chooses the other points so that it ends as far left as possible. That gives
//! O(n) occurrences, and every occurrence is beaten by one of them.
//!
//! In 3 5 2 4 1 the staircase of 21 has two steps. 3 2 ends at position 3 with top 3, and 2 1 ends
//! at position 5 with top 2. 5 4 ends later than 3 2 and is higher, so nothing needs it.

use super::minima::{PrefixMinimum, RangeMinimum};
use crate::Permutation;

const NOWHERE: u32 = u32::MAX;

/// The positions of an occurrence, from the left; a short one repeats its last.
pub type Occurrence = [u32; 3];

/// The occurrences of `block` that no other beats on both its right end and its top, from left to
/// right and so from high to low. O(n log n) time and O(n) space.
pub fn staircase(block: &[u32], text: &Permutation) -> Vec<Occurrence> {
    let values = text.values();
    let mut steps = Steps { values, lowest_by_end: vec![(NOWHERE, [0; 3]); values.len()] };
    let positions = 0..values.len() as u32;
    match block {
        [0] => positions.for_each(|only| steps.offer([only; 3])),
        [1, 0] => positions
            .zip(next_smaller(values))
            .for_each(|(top, last)| steps.offer([top, last, last])),
        [0, 2, 1] => peak_over_minimum(values, &mut steps),
        [1, 2, 0] => peak_over_predecessor(text, &mut steps),
        [2, 1, 0] => falling_three(values, &mut steps),
        // 312 is 231 transposed. That swaps end and top, so the same occurrences are unbeaten.
        [2, 0, 1] => {
            let inverse = text.inverse();
            for transposed in staircase(&[1, 2, 0], &inverse) {
                let mut occurrence = transposed.map(|value| inverse.values()[value as usize]);
                occurrence.sort_unstable();
                steps.offer(occurrence);
            }
        }
        // The rest end in their maximum, which can follow the lowest occurrence of the others.
        [others @ .., _] => {
            let below = staircase(others, text);
            let mut ended = 0;
            for last in positions {
                ended += below[ended..].iter().take_while(|step| end(step) < last).count();
                if let Some(lowest) = below[..ended].last()
                    && top(values, lowest) < values[last as usize]
                {
                    let second = if others.len() == 2 { lowest[1] } else { last };
                    steps.offer([lowest[0], second, last]);
                }
            }
        }
        [] => unreachable!("blocks are not empty"),
    }
    steps.finish()
}

#[inline]
pub fn end(occurrence: &Occurrence) -> u32 {
    occurrence[2]
}

#[inline]
pub fn top(values: &[u32], occurrence: &Occurrence) -> u32 {
    occurrence.iter().fold(0, |top, &position| top.max(values[position as usize]))
}

struct Steps<'a> {
    values: &'a [u32],
    /// For each position, the lowest occurrence so far that ends there, with the value of its top.
    lowest_by_end: Vec<(u32, Occurrence)>,
}

impl Steps<'_> {
    /// Ignores an occurrence that ends `NOWHERE`.
    #[inline]
    fn offer(&mut self, occurrence: Occurrence) {
        if let Some(lowest) = self.lowest_by_end.get_mut(end(&occurrence) as usize) {
            let top = top(self.values, &occurrence);
            if top < lowest.0 {
                *lowest = (top, occurrence);
            }
        }
    }

    /// Keeps those that are lower than all which end sooner.
    fn finish(self) -> Vec<Occurrence> {
        let mut lowest = NOWHERE;
        let records = self.lowest_by_end.iter().filter(|(top, _)| {
            let is_record = *top < lowest;
            lowest = lowest.min(*top);
            is_record
        });
        records.map(|step| step.1).collect()
    }
}

/// For 132, each point is tried as the 3. The 1 is then the lowest point before it, and the 2 is
/// the first later point with a value between theirs.
fn peak_over_minimum(values: &[u32], steps: &mut Steps) {
    let mut minima: Vec<u32> = vec![0];
    for (position, &value) in (0..).zip(values) {
        if value < values[minima[minima.len() - 1] as usize] {
            minima.push(position);
        }
    }
    // The positions of the points to the right of the 3, indexed by value. The lowest 1 leaves the
    // 2 the most room.
    let mut later = RangeMinimum::new(values.len());
    for (peak, &value) in values.iter().enumerate().rev() {
        let peak = peak as u32;
        // A minimum so far has nothing lower before it, so it is no 3.
        if minima.pop_if(|minimum| *minimum == peak).is_none() {
            let first = minima[minima.len() - 1];
            steps.offer([first, peak, later.least(values[first as usize], value)]);
        }
        later.lower(value, peak);
    }
}

/// For 231, each point is tried as the 3. The 2 is then the highest earlier point below it, and the
/// 1 is the first later point below that.
fn peak_over_predecessor(text: &Permutation, steps: &mut Steps) {
    let values = text.values();
    let inverse = text.inverse();
    // The positions of the points to the right of the 3, indexed by value. The highest 2 leaves the
    // 1 the most room.
    let mut later = PrefixMinimum::new(values.len());
    // On the inverse, the previous smaller entry is the predecessor in value among earlier points.
    let predecessors = nearest_smaller(inverse.values(), (0..values.len()).rev());
    for (peak, &value) in values.iter().enumerate().rev() {
        if let Some(&first) = inverse.values().get(predecessors[value as usize] as usize) {
            steps.offer([first, peak as u32, later.least(values[first as usize])]);
        }
        later.lower(value, peak as u32);
    }
}

/// For 321, each point is tried as the 3, with the occurrence of 21 to its lower right that ends
/// first.
fn falling_three(values: &[u32], steps: &mut Steps) {
    let next = next_smaller(values);
    // The occurrences of 21 to the right, indexed by the value of their 2. Each is packed in a
    // word, with the position of its 1 in the high half and that of its 2 in the low half. So the
    // least word is the one that ends first.
    let mut later = PrefixMinimum::<u64>::new(values.len());
    for (first, &value) in values.iter().enumerate().rev() {
        let packed = later.least(value);
        steps.offer([first as u32, packed as u32, (packed >> 32) as u32]);
        if next[first] != NOWHERE {
            later.lower(value, u64::from(next[first]) << 32 | first as u64);
        }
    }
}

fn next_smaller(values: &[u32]) -> Vec<u32> {
    nearest_smaller(values, 0..values.len())
}

/// For each position, the first one after it in `order` that holds a smaller value.
fn nearest_smaller(values: &[u32], order: impl Iterator<Item = usize>) -> Vec<u32> {
    let mut nearest = vec![NOWHERE; values.len()];
    // The positions passed that have met no smaller value yet, so their values rise.
    let mut waiting = vec![];
    for position in order {
        while let Some(larger) =
            waiting.pop_if(|other: &mut u32| values[*other as usize] > values[position])
        {
            nearest[larger as usize] = position as u32;
        }
        waiting.push(position as u32);
    }
    nearest
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;

    #[test]
    fn holds_exactly_the_unbeaten_occurrences() {
        let rng = &mut seeded(11);
        for text in
            (1..=6).flat_map(all_permutations).chain((7..40).map(|n| random_permutation(n, rng)))
        {
            for block in (1..=3).flat_map(all_permutations) {
                let corner = |o: &[u32]| {
                    (o[o.len() - 1], o.iter().map(|&p| text.values()[p as usize]).max())
                };
                let all = naive_occurrences(&block, &text);
                let corners = all.iter().map(|o| corner(o)).sorted().dedup().collect_vec();
                let unbeaten = corners
                    .iter()
                    .filter(|a| !corners.iter().any(|b| b != *a && b.0 <= a.0 && b.1 <= a.1));
                let steps = staircase(block.values(), &text);
                assert_eq!(
                    steps.iter().map(|o| corner(o)).collect_vec(),
                    unbeaten.copied().collect_vec()
                );
                assert!(steps.iter().all(|step| all.contains(&step[..block.len()].to_vec())));
            }
        }
    }

    #[test]
    fn the_descents_of_35241_make_two_steps() {
        assert_eq!(staircase(&[1, 0], &perm("35241")), [[0, 2, 2], [2, 4, 4]]);
    }
}
