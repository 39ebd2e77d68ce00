//! The checker. It is kept plain, and apart from the search, so that it can be trusted by reading.
//!
//! Every entry of the pattern has a list of candidate points. If an occurrence lies in the current
//! case, its points are on those lists: nothing is struck out but by a split or by [`supported`].
//! So a case in which a list runs empty has no occurrence, and the cases cover all there could be.
//!
//! Take 123 in 3 1 4 2. The 2 needs a point to its lower left, which leaves it 4 and 2. It also needs
//! one to its upper right, and neither has that. So the proof is a single case, with no split.

use super::{Proof, ProofError, Split};
use crate::{Axis, Budget, Permutation};

/// Units of work for each entry: to sort its list again at a node of the tree, and to consider it
/// when the next entry to check is chosen.
const WORK_PER_NODE_AND_ENTRY: u64 = 20;
const WORK_PER_CHOICE_AND_ENTRY: usize = 2;
/// Units of work for each candidate that [`supported`] reads.
const WORK_PER_CANDIDATE: usize = 3;

/// A position and a value.
type Point = [i32; 2];

/// One side of a split, and the length that `Checker::struck` had before it was assumed.
struct Assumption {
    split: Split,
    is_upper: bool,
    struck_before: usize,
}

struct Checker {
    entries: Vec<Point>,
    /// For each entry, those whose candidates are checked against its own.
    neighbours: Vec<Vec<u32>>,
    /// For each entry, its candidates from left to right.
    candidates: Vec<Vec<Point>>,
    /// Whether an entry has lost candidates since its neighbours were checked against it.
    has_changed: Vec<bool>,
    /// All that has been struck out, with its entry, so that it can be put back.
    struck: Vec<(u32, Point)>,
}

impl Proof {
    /// Passes if the text avoids the pattern by these cases. The memory is O(nℓ). A case takes
    /// O(nℓ²) time for each round of striking out, and mostly far less.
    pub fn check(&self, budget: &mut Budget) -> Result<(), ProofError> {
        if self.pattern.len() > self.text.len() {
            return Ok(());
        }
        budget.enter("checking the proof");
        let mut checker = Checker::new(&self.pattern, &self.text);
        let mut path: Vec<Assumption> = vec![];
        let mut case = 0;
        for &node in &self.nodes {
            let work = WORK_PER_NODE_AND_ENTRY * self.pattern.len() as u64;
            budget.spend(work).map_err(|_| ProofError::OutOfBudget)?;
            // Striking out before a split is not needed, but saves doing it again in each of its
            // cases.
            let is_closed = checker.leaves_an_entry_empty(budget)?;
            if let Some(split) = node {
                path.push(Assumption {
                    split,
                    is_upper: false,
                    struck_before: checker.struck.len(),
                });
            } else if is_closed {
                case += 1;
                // Next comes the upper side of the deepest split that is still on its lower side.
                while path.pop_if(|assumption| assumption.is_upper).is_some() {}
                let Some(next) = path.last_mut() else { break };
                checker.put_back(next.struck_before);
                next.is_upper = true;
            } else {
                return Err(ProofError::OpenCase { case, assumptions: in_words(&path) });
            }
            let Assumption { split, is_upper, .. } = path[path.len() - 1];
            let is_in_case =
                |point: Point| (point[split.axis as usize] as u32 >= split.lower_count) == is_upper;
            checker.keep(split.entry as usize, is_in_case);
        }
        Ok(())
    }
}

impl Checker {
    fn new(pattern: &Permutation, text: &Permutation) -> Self {
        let points =
            |of: &Permutation| (0..).zip(of.values()).map(|(x, &y)| [x, y as i32]).collect();
        let entries: Vec<Point> = points(pattern);
        // Two entries need no check against each other if a third lies in the box that they span.
        // If each is far enough from the third, they are far enough from each other.
        let mut neighbours = vec![vec![]; entries.len()];
        for (left, &[_, own]) in entries.iter().enumerate() {
            let mut nearest_below_and_above = [-1, i32::MAX];
            for (right, &[_, value]) in entries.iter().enumerate().skip(left + 1) {
                // Going right, the box is empty if no entry passed so far is nearer in value.
                if nearest_below_and_above[0] < value && value < nearest_below_and_above[1] {
                    nearest_below_and_above[usize::from(value > own)] = value;
                    neighbours[left].push(right as u32);
                    neighbours[right].push(left as u32);
                }
            }
        }
        let candidates = vec![points(text); entries.len()];
        Self {
            has_changed: vec![true; entries.len()],
            entries,
            neighbours,
            candidates,
            struck: vec![],
        }
    }

    /// Applies the rule until an entry has no candidate, or nothing changes.
    fn leaves_an_entry_empty(&mut self, budget: &mut Budget) -> Result<bool, ProofError> {
        let mut far_enough = vec![];
        // Any order is right. Going from the shortest list first closes a case soonest.
        while let Some(entry) = (0..self.entries.len())
            .filter(|&entry| self.has_changed[entry] || self.candidates[entry].is_empty())
            .min_by_key(|&entry| self.candidates[entry].len())
        {
            let mut work = WORK_PER_CHOICE_AND_ENTRY * self.entries.len();
            if self.candidates[entry].is_empty() {
                return Ok(true);
            }
            self.has_changed[entry] = false;
            for index in 0..self.neighbours[entry].len() {
                let other = self.neighbours[entry][index] as usize;
                let offset =
                    [0, 1].map(|axis| self.entries[entry][axis] - self.entries[other][axis]);
                supported(
                    &self.candidates[other],
                    &self.candidates[entry],
                    offset,
                    &mut far_enough,
                );
                work += WORK_PER_CANDIDATE
                    * (self.candidates[other].len() + self.candidates[entry].len());
                let mut is_supported = far_enough.iter();
                self.keep(other, |_| is_supported.next() == Some(&true));
            }
            budget.spend(work as u64).map_err(|_| ProofError::OutOfBudget)?;
        }
        Ok(false)
    }

    fn keep(&mut self, entry: usize, mut stays: impl FnMut(Point) -> bool) {
        self.candidates[entry].retain(|&point| {
            let stays = stays(point);
            if !stays {
                self.struck.push((entry as u32, point));
                self.has_changed[entry] = true;
            }
            stays
        });
    }

    /// Undoes all strikes but the first `struck_before`. The rule had been applied in full at that
    /// point, so no entry counts as changed.
    fn put_back(&mut self, struck_before: usize) {
        for (entry, point) in self.struck.drain(struck_before..) {
            self.candidates[entry as usize].push(point);
        }
        self.candidates.iter_mut().for_each(|list| list.sort());
        self.has_changed.fill(false);
    }
}

/// The rule: for each of `points`, whether one of `others` lies in the direction of `offset` from
/// it, and at least that far on both axes. Both lists go from left to right.
fn supported(points: &[Point], others: &[Point], offset: Point, is_supported: &mut Vec<bool>) {
    // Mirror the plane so that the offset points to the upper right, then go from right to left.
    let mirrored = |point: Point| [point[0] * offset[0].signum(), point[1] * offset[1].signum()];
    let from_right =
        |count: usize, step: usize| if offset[0] > 0 { count - 1 - step } else { step };
    let [across, up] = mirrored(offset);
    // How many of `others` are far enough to the right of the current point, and the highest of them.
    let mut passed = 0;
    let mut highest = i32::MIN;
    is_supported.resize(points.len(), false);
    for index in (0..points.len()).map(|step| from_right(points.len(), step)) {
        let [x, y] = mirrored(points[index]);
        while passed < others.len() {
            let other = mirrored(others[from_right(others.len(), passed)]);
            if other[0] < x + across {
                break;
            }
            highest = highest.max(other[1]);
            passed += 1;
        }
        is_supported[index] = highest >= y + up;
    }
}

fn in_words(path: &[Assumption]) -> String {
    const MOST_NAMED: usize = 8;
    let named = path.iter().take(MOST_NAMED).map(|Assumption { split, is_upper, .. }| {
        let coordinate = if split.axis == Axis::X { "position" } else { "value" };
        let relation = if *is_upper { ">" } else { "≤" };
        format!("{coordinate} of entry {} {relation} {}", split.entry + 1, split.lower_count)
    });
    let named = named.collect::<Vec<_>>().join(", ");
    match path.len() {
        0 => "no split".into(),
        1..=MOST_NAMED => named,
        depth => format!("{named}, and {} more", depth - MOST_NAMED),
    }
}
