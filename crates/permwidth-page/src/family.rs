//! The family at any step of a merge sequence, and who views whom in it.

use permwidth::decomposition::{Label, Merge, MergeSequence, MergeTree, family_widths};
use permwidth::{Axis, Interval, Rectangle};
use serde::Serialize;

/// A rectangle with its label. Both ends of each side are included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[allow(missing_docs)]
pub struct Member {
    pub label: Label,
    pub left: u32,
    pub right: u32,
    pub bottom: u32,
    pub top: u32,
}

impl Member {
    /// Names `rectangle`.
    pub fn new(label: Label, Rectangle { x, y }: Rectangle) -> Self {
        Self { label, left: x.low, right: x.high, bottom: y.low, top: y.high }
    }
}

/// The members that a rectangle views on each axis, in the order of their labels.
pub type Viewed = [Vec<Label>; 2];

/// A merge sequence, prepared so that the family at any step comes without a replay.
#[derive(Clone, Debug)]
pub struct MergeHistory {
    sequence: MergeSequence,
    tree: MergeTree,
    widths: Vec<u32>,
}

impl MergeHistory {
    /// Takes O(n log n) time and O(n) space.
    pub fn new(sequence: MergeSequence) -> Self {
        Self { tree: MergeTree::new(&sequence), widths: family_widths(&sequence), sequence }
    }

    /// The merges.
    pub fn sequence(&self) -> &MergeSequence {
        &self.sequence
    }

    /// Their tree.
    pub fn tree(&self) -> &MergeTree {
        &self.tree
    }

    /// The width of the family at each step.
    pub fn widths(&self) -> &[u32] {
        &self.widths
    }

    /// The family after `step` merges, or after the last, in O(1).
    pub fn family(&self, step: usize) -> Family<'_> {
        Family { history: self, step: step.min(self.sequence.merges().len()) }
    }
}

/// The rectangles that exist at one step. A query takes O(n) time unless it says otherwise.
#[derive(Clone, Copy, Debug)]
pub struct Family<'a> {
    history: &'a MergeHistory,
    step: usize,
}

/// What would follow from a merge that has not been made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trial {
    /// The bounding box of the two.
    pub made: Rectangle,
    /// The other members that the box would view.
    pub viewed: Viewed,
    /// The width of the merges so far and this one.
    pub width: u32,
}

impl Family<'_> {
    /// How many merges led to it.
    pub fn step(self) -> usize {
        self.step
    }

    /// How many members it has, single points included, in O(1).
    pub fn size(self) -> usize {
        self.history.sequence.point_count() - self.step
    }

    /// The least d for which it is d-wide, in O(1).
    pub fn width(self) -> u32 {
        self.history.widths[self.step]
    }

    /// The width of the widest family up to this one.
    pub fn width_so_far(self) -> u32 {
        self.history.widths[..=self.step].iter().copied().fold(1, u32::max)
    }

    /// The members, in the order of their labels.
    pub fn members(self) -> impl Iterator<Item = (Label, Rectangle)> {
        self.history.tree.family(self.step).map(move |label| (label, self.rectangle(label)))
    }

    /// The members that are not single points, in O(step) time.
    pub fn boxes(self) -> impl Iterator<Item = (Label, Rectangle)> + Clone {
        let MergeHistory { sequence, tree, .. } = self.history;
        let rectangles = sequence.rectangles();
        let unmade = self.next_label();
        (sequence.point_count() as Label..unmade)
            .filter(move |&label| tree.parent(label).is_none_or(|parent| parent >= unmade))
            .map(move |label| (label, rectangles[label as usize]))
    }

    /// The label that the next merge will give its box, in O(1).
    pub fn next_label(self) -> Label {
        (self.history.sequence.point_count() + self.step) as Label
    }

    /// The member that the last merge made, in O(1).
    pub fn newest(self) -> Option<Label> {
        (self.step > 0).then(|| self.next_label() - 1)
    }

    /// The others that `member` views.
    ///
    /// # Panics
    /// If no rectangle ever has that label.
    pub fn viewed_by(self, member: Label) -> Viewed {
        self.viewed_in_place_of(&[member], self.rectangle(member))
    }

    /// Tries a merge, if it names two different members.
    ///
    /// In the points of 2413, the box of the 2 and the 4 has the 3 in its rows and nothing in its
    /// columns, so that merge is 2-wide.
    pub fn try_merge(self, merge: Merge) -> Option<Trial> {
        let [first, second] = merge;
        let is_gone =
            |label| self.history.tree.death(label).is_some_and(|death| death <= self.step);
        let is_member = |label| label < self.next_label() && !is_gone(label);
        if first == second || !is_member(first) || !is_member(second) {
            return None;
        }
        let made = self.rectangle(first).hull(self.rectangle(second));
        let viewed = self.viewed_in_place_of(&merge, made);
        // Only the box needs a look. An older member gains a view only if it meets the box and
        // neither part. It then lies between the parts, so the box views all that it does.
        let most_viewed = viewed[0].len().max(viewed[1].len()) as u32;
        Some(Trial { made, viewed, width: self.width_so_far().max(most_viewed + 1) })
    }

    /// Whether there is a newest member, and none views more than it does. O(1).
    pub fn is_newest_widest(self) -> bool {
        let views_of_newest = self.history.sequence.views()[..self.step].last();
        views_of_newest.is_some_and(|views| views.contains(&(self.width() - 1)))
    }

    /// A member that views as many as any does, and on which axis. Of several it is the newest that
    /// does so in its columns, or else the newest that does in its rows.
    pub fn widest(self) -> (Label, Axis) {
        let widest_on = |axis| {
            let tally = Tally::new(self, axis);
            // A member meets itself too, so one that views d − 1 others meets d.
            let is_widest = |own: Rectangle| tally.meeting(own.on(axis)) == self.width();
            self.members().filter(|&(_, own)| is_widest(own)).last().map(|(label, _)| (label, axis))
        };
        Axis::BOTH.into_iter().find_map(widest_on).expect("some member gives the family its width")
    }

    /// The points that were merged into `member`.
    pub(super) fn points_of(self, member: Label) -> impl ExactSizeIterator<Item = Rectangle> {
        self.history.tree.points(member).iter().map(move |&point| self.rectangle(point))
    }

    #[inline]
    pub(super) fn rectangle(self, label: Label) -> Rectangle {
        self.history.sequence.rectangles()[label as usize]
    }

    /// What `viewer` would view if it replaced the members `replaced`.
    fn viewed_in_place_of(self, replaced: &[Label], viewer: Rectangle) -> Viewed {
        let mut viewed = Viewed::default();
        for (label, other) in self.members() {
            for axis in Axis::BOTH {
                if viewer.views(other, axis) && !replaced.contains(&label) {
                    viewed[axis as usize].push(label);
                }
            }
        }
        viewed
    }
}

/// Counts in O(1) the members that meet an interval on one axis, so that all members can be asked
/// in linear time. It is built from the family as it stands, and so needs no replay of the merges.
///
/// Those that meet an interval are those that begin by its end, less those that end before it
/// begins. After the merge of 2 and 4 in 2413, the rows are 1, 2 to 4, and 3. All three begin by
/// row 4 and one ends before row 2, so two meet the rows 2 to 4: the box itself, and the 3.
struct Tally(Vec<Ends>);

/// How many members have their ends up to one coordinate.
#[derive(Clone, Copy, Default)]
struct Ends {
    begun_by: u32,
    ended_before: u32,
}

impl Tally {
    fn new(family: Family, axis: Axis) -> Self {
        let mut ends = vec![Ends::default(); family.history.sequence.point_count() + 1];
        for (_, rectangle) in family.members() {
            let Interval { low, high } = rectangle.on(axis);
            ends[low as usize].begun_by += 1;
            ends[high as usize + 1].ended_before += 1;
        }
        // So far each end is counted at its own coordinate alone. Running sums carry it onward.
        let mut sum = Ends::default();
        for here in &mut ends {
            sum.begun_by += here.begun_by;
            sum.ended_before += here.ended_before;
            *here = sum;
        }
        Self(ends)
    }

    fn meeting(&self, interval: Interval) -> u32 {
        self.0[interval.high as usize].begun_by - self.0[interval.low as usize].ended_before
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;
    use itertools::Itertools;
    use permwidth::Permutation;

    fn history(text: &Permutation, merges: &[Merge]) -> MergeHistory {
        MergeHistory::new(MergeSequence::new(text, merges.to_vec()).unwrap())
    }

    fn naive_viewed(members: &[(Label, Rectangle)], label: Label) -> Viewed {
        Axis::BOTH.map(|axis| naive_views(members, label, axis))
    }

    #[test]
    fn the_examples_in_the_comments() {
        let history = history(&perm("2413"), &[[0, 1]]);
        let trial = history.family(0).try_merge([0, 1]).unwrap();
        assert_eq!((trial.viewed, trial.width), ([vec![], vec![3]], 2));
        assert_eq!(Tally::new(history.family(1), Axis::Y).meeting(trial.made.y), 2);
    }

    #[test]
    fn views_and_the_widest_member_are_those_of_the_definition() {
        let rng = &mut seeded(1);
        for n in 1..25 {
            let text = random_permutation(n, rng);
            let merges = random_merges(n, rng);
            let history = history(&text, &merges);
            for (step, members) in naive_families(&text, &merges).iter().enumerate() {
                let family = history.family(step);
                assert_eq!(family.members().collect_vec(), *members);
                assert!(family.boxes().eq(members.iter().copied().filter(|m| m.0 as usize >= n)));
                assert_eq!(family.size(), members.len());
                assert_eq!(family.width_so_far(), naive_width(&text, &merges[..step]));
                for &(label, _) in members {
                    assert_eq!(family.viewed_by(label), naive_viewed(members, label));
                }

                let most = naive_family_width(members) as usize - 1;
                let newest_first = members.iter().rev().map(|member| member.0);
                let widest = (Axis::BOTH.into_iter().cartesian_product(newest_first))
                    .map(|(axis, label)| (label, axis))
                    .filter(|&(label, axis)| naive_views(members, label, axis).len() == most)
                    .collect_vec();
                assert_eq!(family.widest(), widest[0]);
                let has_newest = widest.iter().any(|&(label, _)| Some(label) == family.newest());
                assert_eq!(family.is_newest_widest(), has_newest);
            }
        }
    }

    #[test]
    fn every_trial_agrees_with_the_merge_once_made() {
        let rng = &mut seeded(2);
        for n in (2..12).chain([12; 5]) {
            let text = random_permutation(n, rng);
            let narrow =
                permwidth::strategy::greedy(&text, &mut permwidth::Budget::unlimited()).unwrap();
            let history = history(&text, narrow.merges());
            for family in (0..n).map(|step| history.family(step)) {
                let labels = family.members().map(|member| member.0).collect_vec();
                // Labels that are used up, not yet made or never made are tried too.
                for (a, b) in (0..2 * n as Label).cartesian_product(0..2 * n as Label) {
                    let is_valid = a != b && labels.contains(&a) && labels.contains(&b);
                    let expected = is_valid.then(|| {
                        let merges = [&narrow.merges()[..family.step()], &[[a, b]]].concat();
                        let after = naive_families(&text, &merges).pop().unwrap();
                        let &(label, made) = after.last().unwrap();
                        let width = naive_width(&text, &merges);
                        Trial { made, viewed: naive_viewed(&after, label), width }
                    });
                    assert_eq!(family.try_merge([a, b]), expected);
                }
            }
        }
    }
}
