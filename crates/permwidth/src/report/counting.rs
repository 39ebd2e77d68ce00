//! How often patterns occur. Counts are in decimal digits, since they may be past what a JSON
//! number holds.

use super::fields::is_false;
use crate::matching::{self, BigUint};
use crate::{Budget, OutOfBudget, Pattern, Text};
use serde::Serialize;
use std::collections::BTreeMap;

/// How often a pattern occurs, or all the patterns of a set together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Count {
    /// For a member of a set, its notation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pattern: Option<String>,
    /// Exact, in decimal digits.
    pub count: String,
    /// Whether the count may be due to how ties were broken.
    #[serde(default, skip_serializing_if = "is_false")]
    pub rests_on_tie: bool,
    /// For a set, the report of each pattern, in the order given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub patterns: Option<Vec<Count>>,
}

impl From<&BigUint> for Count {
    fn from(count: &BigUint) -> Self {
        Self { pattern: None, count: count.to_string(), rests_on_tie: false, patterns: None }
    }
}

impl Count {
    /// Counts one pattern, or each of a set, at the cost of [`Text::count`] for each.
    ///
    /// # Panics
    /// Where [`Text::count`] does. [`NotTaken::check`](super::NotTaken::check) tells beforehand.
    pub fn of(text: &Text, patterns: &[Pattern], budget: &mut Budget) -> Result<Self, OutOfBudget> {
        let counts = patterns.iter().map(|pattern| text.count(pattern, budget));
        let counts: Vec<BigUint> = counts.collect::<Result<_, _>>()?;
        let is_set = patterns.len() > 1;
        let member = |(pattern, count): (&Pattern, &BigUint)| Self {
            pattern: is_set.then(|| pattern.to_string()),
            rests_on_tie: text.count_rests_on_tie(pattern, count, budget),
            ..count.into()
        };
        let members: Vec<Self> = patterns.iter().zip(&counts).map(member).collect();
        // A single pattern is summed like a set of one, but its report lists no members.
        Ok(Self {
            rests_on_tie: members.iter().any(|member| member.rests_on_tie),
            patterns: is_set.then_some(members),
            ..Self::from(&counts.iter().sum())
        })
    }
}

/// The counts of all patterns of one length.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify))]
#[cfg_attr(feature = "tsify", tsify(type_prefix = "Report", hashmap_as_object))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Profile {
    /// From each pattern, such as `1324`, to its count in decimal digits.
    pub counts: BTreeMap<String, String>,
    /// Whether the counts may be due to how ties were broken.
    #[serde(default, skip_serializing_if = "is_false")]
    pub rests_on_tie: bool,
}

impl Profile {
    /// Counts every pattern of this length, at the cost of [`Text::profile`].
    ///
    /// # Panics
    /// Where [`Text::profile`] does.
    pub fn of(text: &Text, length: usize, budget: &mut Budget) -> Result<Self, OutOfBudget> {
        let profile = text.profile(length, budget)?.into_iter();
        let counts = profile.map(|(sigma, count)| (sigma.compact(), count.to_string())).collect();
        Ok(Self { counts, rests_on_tie: text.breaks_ties() })
    }
}

/// A count estimated from a sample, with a 95% confidence interval.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Report"))]
#[non_exhaustive]
pub struct Estimate {
    /// In decimal digits. Without a hit it is 0, and only `upper` says anything.
    pub estimate: String,
    /// The lower end of the interval.
    pub lower: String,
    /// Its upper end.
    pub upper: String,
    /// How many of the samples were occurrences.
    pub hits: u32,
    /// How many samples were drawn.
    pub samples: u32,
}

impl From<&matching::Estimate> for Estimate {
    fn from(sampled: &matching::Estimate) -> Self {
        Self {
            estimate: sampled.count.to_string(),
            lower: sampled.lower.to_string(),
            upper: sampled.upper.to_string(),
            hits: sampled.hits,
            samples: sampled.samples,
        }
    }
}
