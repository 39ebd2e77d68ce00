//! Partitioned and d-dimensional pattern matching, and the reduction between them.

use super::backtracking::embed;
use crate::{Budget, Embedding, OutOfBudget, Permutation};
use std::cmp::Reverse;

/// The most pairs of an entry and a point that a search in d dimensions will hold.
const MAX_PAIRS: u64 = 50_000_000;

/// Why some data are not an instance. Fields are 0-based, messages 1-based.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum InstanceError {
    #[error("the text has {expected} points, but {found} are given a class")]
    WrongClassCount { expected: usize, found: usize },
    #[error("the class of position {} is not between 1 and {length}", position + 1)]
    UnknownClass { position: usize, length: usize },
    #[error(
        "the pattern has {pattern} dimensions and the text {text}; both need the same, at least 2"
    )]
    WrongDimensions { pattern: usize, text: usize },
    #[error("the coordinates on axis {} are not as many as those on axis 2", axis + 1)]
    UnevenAxes { axis: usize },
    #[error("{pattern} entries times {text} points are past the limit of {MAX_PAIRS}")]
    TooLarge { pattern: usize, text: usize },
}

/// Partitioned Permutation Pattern: each point of the text may stand for one given entry alone.
///
/// ```
/// use permwidth::{Budget, Permutation, hardness::PartitionedInstance};
///
/// let (sigma, pi) = (Permutation::new(vec![0, 1])?, Permutation::new(vec![0, 2, 1])?);
/// let instance = PartitionedInstance::new(sigma, pi, vec![0, 0, 1])?;
/// assert_eq!(instance.solve(&mut Budget::unlimited())?.unwrap().positions(), [0, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PartitionedInstance {
    pattern: Permutation,
    text: Permutation,
    class_of: Vec<u32>,
}

impl PartitionedInstance {
    /// Checks, in O(n), that `class_of` names an entry of the pattern for each position.
    pub fn new(
        pattern: Permutation,
        text: Permutation,
        class_of: Vec<u32>,
    ) -> Result<Self, InstanceError> {
        let length = pattern.len();
        let (expected, found) = (text.len(), class_of.len());
        if expected != found {
            return Err(InstanceError::WrongClassCount { expected, found });
        }
        match class_of.iter().position(|&class| class as usize >= length) {
            Some(position) => Err(InstanceError::UnknownClass { position, length }),
            None => Ok(Self { pattern, text, class_of }),
        }
    }

    /// The pattern.
    pub fn pattern(&self) -> &Permutation {
        &self.pattern
    }

    /// The text.
    pub fn text(&self) -> &Permutation {
        &self.text
    }

    /// For each position of the text, the entry of the pattern that it may stand for.
    pub fn class_of(&self) -> &[u32] {
        &self.class_of
    }

    /// An embedding that takes each entry from its class, by backtracking: n^O(ℓ) time at worst,
    /// and O(ℓ + n) space.
    pub fn solve(&self, budget: &mut Budget) -> Result<Option<Embedding>, OutOfBudget> {
        let mut classes = vec![vec![]; self.pattern.len()];
        (0..).zip(&self.class_of).for_each(|(x, &class)| classes[class as usize].push(x));
        let found = embed(&[(&self.pattern, &self.text)], classes, budget)?;
        Ok(found.map(|positions| self.check(positions).expect("the search keeps every order")))
    }

    /// The instance in three dimensions that has the same embeddings (Theorem 6.2).
    ///
    /// The third axis takes the classes in order, each from right to left, while the pattern
    /// rises along it. So no class can serve twice. Takes O(n log n) time, and fails past the limit
    /// of [`SpatialInstance::new`].
    pub fn to_three_dimensions(&self) -> Result<SpatialInstance, InstanceError> {
        let depths: Vec<_> = self.class_of.iter().zip((0..self.text.len()).map(Reverse)).collect();
        let rising = Permutation::trusted((0..self.pattern.len() as u32).collect());
        let text = vec![self.text.clone(), Permutation::ranking(&depths)];
        SpatialInstance::new(vec![self.pattern.clone(), rising], text)
    }

    /// The embedding at `positions`, if they are one and each lies in its entry's class.
    pub(super) fn check(&self, positions: Vec<u32>) -> Option<Embedding> {
        let embedding = Embedding::new(&self.pattern, &self.text, positions).ok()?;
        let classes = embedding.positions().iter().map(|&x| self.class_of[x as usize]);
        classes.eq(0..self.pattern.len() as u32).then_some(embedding)
    }
}

/// d-Dimensional Permutation Pattern.
///
/// A d-dimensional permutation is d − 1 ordinary ones of one length: point `x` lies at `x` on the
/// first axis, and at each one's value on the others.
///
/// ```
/// use permwidth::{Budget, Permutation, hardness::SpatialInstance};
///
/// let of = |values: &[u32]| Permutation::from_one_based(values).unwrap();
/// let (sigma, pi) = (vec![of(&[1, 2]), of(&[2, 1])], vec![of(&[1, 2, 3]), of(&[1, 3, 2])]);
/// let found = SpatialInstance::new(sigma, pi)?.solve(&mut Budget::unlimited())?;
/// assert_eq!(found.unwrap().positions(), [1, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpatialInstance {
    pattern: Vec<Permutation>,
    text: Vec<Permutation>,
}

impl SpatialInstance {
    /// Checks that the two have the same number of axes, each of one length, and that ℓn is at
    /// most 50,000,000.
    pub fn new(pattern: Vec<Permutation>, text: Vec<Permutation>) -> Result<Self, InstanceError> {
        if pattern.len() != text.len() || text.is_empty() {
            let (pattern, text) = (pattern.len() + 1, text.len() + 1);
            return Err(InstanceError::WrongDimensions { pattern, text });
        }
        let lengths = |axis: usize| (pattern[axis].len(), text[axis].len());
        if let Some(axis) = (1..text.len()).find(|&axis| lengths(axis) != lengths(0)) {
            return Err(InstanceError::UnevenAxes { axis: axis + 1 });
        }
        if pattern[0].len() as u64 * text[0].len() as u64 > MAX_PAIRS {
            return Err(InstanceError::TooLarge { pattern: pattern[0].len(), text: text[0].len() });
        }
        Ok(Self { pattern, text })
    }

    /// The pattern's coordinates on each axis but the first.
    pub fn pattern(&self) -> &[Permutation] {
        &self.pattern
    }

    /// The text's coordinates on each axis but the first.
    pub fn text(&self) -> &[Permutation] {
        &self.text
    }

    /// An embedding that holds on every axis, by backtracking: n^O(ℓ) time at worst, and O(ℓn)
    /// space.
    pub fn solve(&self, budget: &mut Budget) -> Result<Option<Embedding>, OutOfBudget> {
        let axes: Vec<_> = self.pattern.iter().zip(&self.text).collect();
        let length = self.pattern[0].len() as u32;
        let n = self.text[0].len() as u32;
        // An entry leaves room for those before it and those after it.
        let with_room = |entry: u32| (entry..(n + entry + 1).saturating_sub(length)).collect();
        let Some(positions) = embed(&axes, (0..length).map(with_room).collect(), budget)? else {
            return Ok(None);
        };
        let check = |&(pattern, text): &(&Permutation, &Permutation)| {
            Embedding::new(pattern, text, positions.clone()).expect("the search keeps every order")
        };
        // Every axis is checked. The embeddings have the same positions, so any one will do.
        Ok(axes.iter().map(check).collect::<Vec<_>>().pop())
    }
}
