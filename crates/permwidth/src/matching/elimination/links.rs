//! The pairs of entries that are checked against each other.

use super::staircase::Corner;
use crate::Permutation;

/// Entries further apart than this, in both position and value, are not linked.
const FURTHEST_LINK: usize = 64;
/// The most that ℓ times the reach of a link may be. So in a very long pattern the links reach less
/// far, and stay few.
const MOST_LOOKS: usize = 1 << 18;

/// An entry that must keep its distance from another.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub entry: u32,
    /// Its position and its value in the pattern, less those of the other.
    pub offset: [i32; 2],
}

/// For each entry and each of the four diagonal directions, the linked entries from which it lies
/// in that direction.
///
/// Two entries are linked if no third lies in the box that they span. If one does, checking both
/// against the third is enough. Neighbours in position or in value are always linked, and those
/// links alone put all entries in order. The others only strike candidates out sooner.
pub struct Links {
    links: Vec<Link>,
    /// Where the links of each entry toward each of the four corners begin.
    starts: Vec<u32>,
}

impl Links {
    pub fn new(pattern: &Permutation) -> Self {
        let reach = (MOST_LOOKS / pattern.len()).clamp(1, FURTHEST_LINK);
        let values = pattern.values();
        let inverse = pattern.inverse();
        let mut links = vec![];
        let mut starts = vec![0];
        for (entry, &value) in values.iter().enumerate() {
            let mut near = with_empty_box(values, entry, reach);
            // The same in the transposed pattern finds those that are near in value instead.
            let near_in_value = with_empty_box(inverse.values(), value as usize, reach);
            near.extend(near_in_value.iter().map(|&value| inverse.values()[value as usize]));
            near.sort_unstable();
            near.dedup();
            let link = |&other: &u32| Link {
                entry: other,
                offset: [other as i32 - entry as i32, values[other as usize] as i32 - value as i32],
            };
            for corner in 0..4 {
                let sees = |link: &Link| {
                    Corner { right: link.offset[0] < 0, up: link.offset[1] < 0 }.index() == corner
                };
                links.extend(near.iter().map(link).filter(sees));
                starts.push(links.len() as u32);
            }
        }
        Self { links, starts }
    }

    /// How many entries are linked to `entry`.
    pub fn count(&self, entry: u32) -> u32 {
        self.starts[4 * entry as usize + 4] - self.starts[4 * entry as usize]
    }

    /// The entries for which `entry` lies toward `corner`.
    #[inline]
    pub fn facing(&self, entry: u32, corner: Corner) -> &[Link] {
        let at = 4 * entry as usize + corner.index();
        &self.links[self.starts[at] as usize..self.starts[at + 1] as usize]
    }
}

/// The positions within `reach` of `from` whose point spans an empty box with the one there.
fn with_empty_box(values: &[u32], from: usize, reach: usize) -> Vec<u32> {
    let mut found = vec![];
    for step in [-1, 1] {
        // Walking away, a point has an empty box if it is nearer in value than all before it on
        // its side.
        let (mut floor, mut ceiling) = (-1, i64::MAX);
        for distance in 1..=reach as isize {
            let position = from.wrapping_add_signed(step * distance);
            let Some(&value) = values.get(position) else { break };
            if (floor + 1..ceiling).contains(&i64::from(value)) {
                let nearest = if value < values[from] { &mut floor } else { &mut ceiling };
                *nearest = value.into();
                found.push(position as u32);
            }
        }
    }
    found
}
