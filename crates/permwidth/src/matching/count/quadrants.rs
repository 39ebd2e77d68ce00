//! The points in the four quadrants around each point, which count every pattern of up to three.

use crate::decomposition::Countdown;
use crate::{Budget, OutOfBudget, Permutation};

/// Work for finding the quadrants of one point.
const POINT_COST: u64 = 12;

/// How many points lie in each quadrant of one point: `ne` is to its north-east, and so on.
#[derive(Clone, Copy)]
pub struct Quadrants {
    pub ne: u64,
    pub nw: u64,
    pub se: u64,
    pub sw: u64,
}

impl Quadrants {
    /// One quadrant gives the others, since the position counts the points to the west and the
    /// value those to the south.
    #[inline]
    pub fn new(n: usize, position: usize, value: u32, se: u32) -> Self {
        let se = u64::from(se);
        let sw = u64::from(value) - se;
        Self { ne: (n - 1 - position) as u64 - se, nw: position as u64 - sw, se, sw }
    }
}

/// For each point, how many lie to its south-east. O(n log n).
pub fn south_east(text: &Permutation, budget: &mut Budget) -> Result<Vec<u32>, OutOfBudget> {
    let mut remaining = Countdown::new(text.len());
    let mut counts = Vec::with_capacity(text.len());
    for &value in text.values() {
        budget.spend(POINT_COST)?;
        remaining.remove(value);
        counts.push(remaining.below(value));
    }
    Ok(counts)
}

/// The ways to choose two of so many points.
#[inline]
pub fn pairs(points: u64) -> u64 {
    points * points.saturating_sub(1) / 2
}

/// The counts of the patterns of one length from 1 to 3, in lexicographic order. O(n log n).
pub fn short_profile(
    text: &Permutation,
    length: usize,
    budget: &mut Budget,
) -> Result<Vec<u128>, OutOfBudget> {
    let south_east = south_east(text, budget)?;
    let total = |term: fn(Quadrants) -> u64| {
        let points = text.values().iter().zip(&south_east).enumerate();
        let around = points.map(|(x, (&y, &se))| Quadrants::new(text.len(), x, y, se));
        around.map(|quadrants| u128::from(term(quadrants))).sum::<u128>()
    };
    Ok(match length {
        1 => vec![text.len() as u128],
        2 => vec![total(|p| p.ne), total(|p| p.se)],
        _ => {
            let (rising, falling) = (total(|p| p.sw * p.ne), total(|p| p.nw * p.se));
            // A point and two more in one quadrant of it make a monotone triple or one other
            // pattern: in the north-east, 123 or 132.
            vec![
                rising,
                total(|p| pairs(p.ne)) - rising,
                total(|p| pairs(p.sw)) - rising,
                total(|p| pairs(p.nw)) - falling,
                total(|p| pairs(p.se)) - falling,
                falling,
            ]
        }
    })
}
