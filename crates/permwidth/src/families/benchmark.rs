//! The benchmark's families of texts, each with its pattern.

use super::recipes::*;
use crate::Permutation;

/// A family of texts with a pattern to look for. In all but `Uniform` the pattern is absent or
/// nearly so, which is what makes backtracking slow.
///
/// ```
/// use permwidth::families::Family;
///
/// let family = Family::named("skew-merged").unwrap();
/// assert_eq!((family.pattern().compact().as_str(), family.contains()), ("2143", false));
/// assert_eq!(family.generate(1_000, 1).len(), 1_000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// One rising run.
    Identity,
    /// Two interleaved rising runs.
    TwoIncreasing,
    /// A rising and a falling run, interleaved.
    SkewMerged,
    /// The same texts as `SkewMerged`, with a longer pattern.
    SkewMerged6,
    /// Skew-merged, but for one copy of the pattern in place of the middle point.
    Needle,
    /// Uniform among the permutations avoiding 231.
    StackSortable,
    /// Random sums and skew sums.
    Separable,
    /// Random substitutions of 12, 21, 2413 and 3142.
    Inflated,
    /// Two rising runs and a falling one, interleaved.
    ThreeMonotone,
    /// A stack-sortable permutation interleaved with a rising run.
    StackAndRun,
    /// Uniform among all permutations.
    Uniform,
}

impl Family {
    /// Every family.
    pub const ALL: &[Self] = &[
        Self::Identity,
        Self::TwoIncreasing,
        Self::SkewMerged,
        Self::SkewMerged6,
        Self::Needle,
        Self::StackSortable,
        Self::Separable,
        Self::Inflated,
        Self::ThreeMonotone,
        Self::StackAndRun,
        Self::Uniform,
    ];

    /// The family that has this [`name`](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|family| family.name() == name)
    }

    /// The name, in lower case with hyphens.
    pub fn name(self) -> &'static str {
        self.name_and_pattern().0
    }

    /// The pattern to look for.
    pub fn pattern(self) -> Permutation {
        Permutation::from_one_based(self.name_and_pattern().1).expect("the patterns are valid")
    }

    /// Whether the texts contain the pattern: a `Needle` does from length 6 on, a long `Uniform`
    /// text does almost surely, and no other ever does.
    pub fn contains(self) -> bool {
        matches!(self, Self::Needle | Self::Uniform)
    }

    /// A text of length `n`, in linear time and space.
    ///
    /// # Panics
    /// If `n` is 0 or past [`MAX_LENGTH`](crate::MAX_LENGTH).
    pub fn generate(self, n: usize, seed: u64) -> Permutation {
        generate(n, seed, |n, rng| match self {
            Self::Identity => rising(n, rng),
            Self::TwoIncreasing => interleaved(&[rising, rising], n, rng),
            Self::SkewMerged | Self::SkewMerged6 => interleaved(&[rising, falling], n, rng),
            Self::Needle => needle(self.pattern().values(), n, rng),
            Self::StackSortable => stack_sortable(n, rng),
            Self::Separable => nested(SUMS, n, rng),
            Self::Inflated => nested(&[&[0, 1], &[1, 0], &[1, 3, 0, 2], &[2, 0, 3, 1]], n, rng),
            Self::ThreeMonotone => interleaved(&[rising, rising, falling], n, rng),
            Self::StackAndRun => interleaved(&[stack_sortable, rising], n, rng),
            Self::Uniform => uniform(n, rng),
        })
    }

    fn name_and_pattern(self) -> (&'static str, &'static [u32]) {
        match self {
            Self::Identity => ("identity", &[1, 3, 2, 4]),
            Self::TwoIncreasing => ("two-increasing", &[1, 4, 3, 2, 5]),
            Self::SkewMerged => ("skew-merged", &[2, 1, 4, 3]),
            Self::SkewMerged6 => ("skew-merged-6", &[3, 5, 1, 6, 2, 4]),
            Self::Needle => ("needle", &[3, 5, 1, 6, 2, 4]),
            Self::StackSortable => ("stack-sortable", &[1, 3, 4, 2]),
            Self::Separable => ("separable", &[2, 4, 1, 3]),
            Self::Inflated => ("inflated", &[2, 5, 3, 1, 4]),
            Self::ThreeMonotone => ("three-monotone", &[3, 2, 1, 6, 5, 4]),
            Self::StackAndRun => ("stack-and-run", &[5, 6, 4, 2, 3, 1]),
            Self::Uniform => ("uniform", &[2, 5, 3, 1, 4]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::naive_contains;
    use itertools::Itertools;

    #[test]
    fn each_family_keeps_its_promise_at_every_length() {
        for &family in Family::ALL {
            assert_eq!(Family::named(family.name()), Some(family));
            for n in 1..=32 {
                let text = family.generate(n, n as u64);
                assert_eq!(text.len(), n);
                let kept =
                    naive_contains(&family.pattern(), &text) == (family.contains() && n >= 6);
                // A short uniform text promises nothing.
                assert!(kept || (family == Family::Uniform && n < 32), "{text:?}");
            }
        }
    }

    #[test]
    fn stack_sortable_texts_are_equally_likely() {
        let counts = (0..7_000).map(|seed| Family::StackSortable.generate(4, seed)).counts();
        assert_eq!(counts.len(), 14);
        assert!(counts.values().all(|count| (420..580).contains(count)), "{counts:?}");
    }
}
