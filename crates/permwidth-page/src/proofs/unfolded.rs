//! Every family of a decomposition written out, and what Lemma 3.2 and Proposition 3.8 make of it.

use crate::{Family, Member, MergeHistory, Viewed};
use permwidth::decomposition::Label;
use permwidth::{Axis, Interval, Rectangle};
use serde::Serialize;

/// A member of a family, and the others that it views in its columns and in its rows.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Viewer {
    pub label: Label,
    pub viewed: [Vec<Label>; 2],
}

/// The merges as they act on some chosen points. With all points chosen, they are as they were.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Unfolded {
    pub merges: Vec<[Label; 2]>,
    /// For each label, the chosen points that were merged into it, from left to right.
    pub points: Vec<Vec<u32>>,
    /// For each label, the box of those points. One that has none keeps its own box.
    pub rectangles: Vec<Member>,
    /// For each step, the members that have a chosen point.
    pub families: Vec<Vec<Viewer>>,
    /// The steps whose merge has chosen points in both parts.
    pub kept: Vec<usize>,
    pub width: u32,
    /// Of those steps, one whose new rectangle views the most.
    pub busiest: usize,
}

impl Unfolded {
    pub fn new(history: &MergeHistory, is_chosen: impl Fn(u32) -> bool) -> Self {
        let sequence = history.sequence();
        let (n, whole) = (sequence.point_count(), sequence.rectangles());
        let chosen_of = |label| {
            let mut own = history.tree().points(label).to_vec();
            own.retain(|&point| is_chosen(point));
            own.sort_unstable();
            own
        };
        let points: Vec<Vec<u32>> = (0..whole.len() as Label).map(chosen_of).collect();
        let shrunk = |(own, &unchanged): (&Vec<u32>, &Rectangle)| {
            let boxes = own.iter().map(|&point| whole[point as usize]);
            boxes.reduce(Rectangle::hull).unwrap_or(unchanged)
        };
        let rectangles: Vec<Rectangle> = points.iter().zip(whole).map(shrunk).collect();
        let is_left = |label: &Label| !points[*label as usize].is_empty();

        let family_at = |step| {
            let labels: Vec<Label> = history.tree().family(step).filter(is_left).collect();
            let viewer =
                |&label: &Label| Viewer { label, viewed: views(label, &labels, &rectangles) };
            labels.iter().map(viewer).collect::<Vec<_>>()
        };
        let merges = sequence.merges().to_vec();
        let families: Vec<_> = (0..=merges.len()).map(family_at).collect();
        let kept: Vec<usize> =
            (1..=merges.len()).filter(|step| merges[step - 1].iter().all(is_left)).collect();
        let most = |viewer: &Viewer| viewer.viewed[0].len().max(viewer.viewed[1].len());
        // In a tie, prefer a large rectangle that views on both axes: it makes a better picture.
        let business = |&step: &usize| {
            let newest = families[step].last()?;
            let size = points[n + step - 1].len();
            Some((most(newest), newest.viewed.concat().len(), size.min(4), usize::MAX - step))
        };
        Self {
            width: families.iter().flatten().map(most).max().unwrap_or(0) as u32 + 1,
            busiest: kept.iter().copied().max_by_key(business).unwrap_or(0),
            rectangles: (0..).zip(rectangles).map(|(at, own)| Member::new(at, own)).collect(),
            merges,
            points,
            families,
            kept,
        }
    }
}

fn views(label: Label, family: &[Label], rectangles: &[Rectangle]) -> Viewed {
    Axis::BOTH.map(|axis| {
        let own = rectangles[label as usize];
        let is_viewed =
            |&other: &Label| other != label && own.views(rectangles[other as usize], axis);
        family.iter().copied().filter(is_viewed).collect()
    })
}

/// The points by which Proposition 3.8 counts the views of one member on one axis.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
pub struct Ends {
    /// The longest member that spans all that it does on that axis. It may be the same one.
    pub longest: Label,
    /// The first and the last point of that, along the axis.
    pub ends: [u32; 2],
    /// A point between those two from each member that the longest views.
    pub between: Vec<u32>,
}

pub fn ends(family: Family, member: Label, axis: Axis) -> Ends {
    let own = family.rectangle(member).on(axis);
    let length = |interval: Interval| interval.high - interval.low;
    let spanning = family.members().filter(|(_, other)| other.on(axis).contains(own));
    let (longest, around) =
        spanning.max_by_key(|(_, other)| length(other.on(axis))).expect("a member spans itself");
    let span = around.on(axis);
    let point_in = |label: Label, within: Interval| {
        let found = family.points_of(label).find(|point| within.contains(point.on(axis)));
        found.expect("what is viewed and does not span the longest has an end inside it").x.low
    };
    let viewed = &family.viewed_by(longest)[axis as usize];
    Ends {
        longest,
        ends: [span.low, span.high].map(|end| point_in(longest, Interval::point(end))),
        between: viewed.iter().map(|&other| point_in(other, span)).collect(),
    }
}
