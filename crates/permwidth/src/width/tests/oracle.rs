//! The definitions of Section 3, on plain numbers. Nothing here calls the code that it judges, or
//! even its rectangles.

use std::collections::HashSet;

/// The least and the greatest coordinate on each axis.
pub type Extent = [[u32; 2]; 2];

pub fn points(values: &[u32]) -> Vec<Extent> {
    (0..).zip(values).map(|(x, &y)| [[x, x], [y, y]]).collect()
}

fn hull(a: Extent, b: Extent) -> Extent {
    [0, 1].map(|axis| [a[axis][0].min(b[axis][0]), a[axis][1].max(b[axis][1])])
}

/// The most members of `family` that `own` meets on one axis, itself or its parts included.
fn most_met(family: &[Extent], [[left, right], [bottom, top]]: Extent) -> u32 {
    let (mut on_x, mut on_y) = (0, 0);
    for [x, y] in family {
        on_x += u32::from(x[0] <= right) & u32::from(left <= x[1]);
        on_y += u32::from(y[0] <= top) & u32::from(bottom <= y[1]);
    }
    on_x.max(on_y)
}

/// Recounts the views of every rectangle in every family. The merges must leave just one.
pub fn width(values: &[u32], merges: &[[u32; 2]]) -> u32 {
    let mut family = points(values);
    let mut labels: Vec<u32> = (0..values.len() as u32).collect();
    let mut width = 1;
    for (made, merge) in (values.len() as u32..).zip(merges) {
        let [a, b] = merge.map(|label| {
            let place = labels.iter().position(|&live| live == label).expect("a live rectangle");
            labels.swap_remove(place);
            family.swap_remove(place)
        });
        labels.push(made);
        family.push(hull(a, b));
        width = family.iter().map(|&own| most_met(&family, own)).fold(width, u32::max);
    }
    assert_eq!(family.len(), 1);
    width
}

/// Each family that one merge leads to, if the new rectangle views fewer than d others.
pub fn successors(family: &[Extent], d: u32) -> impl Iterator<Item = Vec<Extent>> {
    let pairs = (0..family.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
    pairs.filter_map(move |(a, b)| {
        let made = hull(family[a], family[b]);
        (most_met(family, made) - 2 < d).then(|| {
            let mut next = family.to_vec();
            next[a] = made;
            next.remove(b);
            next.sort_unstable();
            next
        })
    })
}

/// Whether a d-wide family has a d-wide decomposition. Tries every merge of every family reached.
pub fn can_finish(family: Vec<Extent>, d: u32) -> bool {
    let mut seen = HashSet::new();
    let mut waiting = vec![family];
    while let Some(family) = waiting.pop() {
        if family.len() == 1 {
            return true;
        }
        waiting.extend(successors(&family, d).filter(|next| seen.insert(next.clone())));
    }
    false
}

/// Whether two of `values` have fewer than d others between them, both in the list and in size.
pub fn has_close_pair(values: &[u32], d: u32) -> bool {
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    let ranks: Vec<usize> = values.iter().map(|v| sorted.binary_search(v).unwrap()).collect();
    let d = d as usize;
    (0..ranks.len()).any(|a| ranks[a + 1..].iter().take(d).any(|b| ranks[a].abs_diff(*b) <= d))
}

/// Whether `positions[column][row]` is a square of points whose columns and rows do not overlap.
pub fn is_grid(values: &[u32], positions: &[Vec<u32>]) -> bool {
    let r = positions.len();
    let heights = |row: usize| positions.iter().map(move |column| values[column[row] as usize]);
    positions.iter().all(|column| column.len() == r)
        && (1..r).all(|next| positions[next - 1].iter().max() < positions[next].iter().min())
        && (1..r).all(|next| heights(next - 1).max() < heights(next).min())
}

/// Whether there are two groups or more, and between any two points of different groups, on some
/// axis, at least d other groups have a point.
pub fn are_apart(values: &[u32], groups: &[Vec<u32>], d: u32) -> bool {
    let members =
        groups.iter().enumerate().flat_map(|(g, group)| group.iter().map(move |&x| (g, x)));
    let points: Vec<(usize, [u32; 2])> =
        members.map(|(g, x)| (g, [x, values[x as usize]])).collect();
    let mut group_at = [vec![None; values.len()], vec![None; values.len()]];
    for &(group, at) in &points {
        [0, 1].into_iter().for_each(|axis| group_at[axis][at[axis] as usize] = Some(group));
    }
    let is_apart = |(a, p): (usize, [u32; 2]), (b, q): (usize, [u32; 2])| {
        [0, 1].into_iter().any(|axis| {
            let between =
                &group_at[axis][p[axis].min(q[axis]) as usize + 1..p[axis].max(q[axis]) as usize];
            let mut seen = vec![a, b];
            let is_new = |&&group: &&usize| {
                let is_new = !seen.contains(&group);
                seen.extend(is_new.then_some(group));
                is_new
            };
            between.iter().flatten().filter(is_new).take(d as usize).count() == d as usize
        })
    };
    groups.len() >= 2
        && points.iter().all(|&p| points.iter().all(|&q| p.0 >= q.0 || is_apart(p, q)))
}
