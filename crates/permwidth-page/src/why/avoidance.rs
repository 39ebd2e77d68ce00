//! Why a text avoids a pattern: the smallest part that is missing, an argument, and a near miss.

use super::argument::{self, Argument};
use super::parts::{NearMiss, Parts};
use super::points::Points;
use super::spread::spread;
use permwidth::matching::Text;
use permwidth::{Budget, Pattern};
use serde::Serialize;

/// Why a text avoids a pattern.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
#[serde(rename_all = "camelCase")]
pub struct Avoidance {
    /// Entries whose pattern is already avoided, which may be all.
    pub part: Vec<u32>,
    /// The permutation that they form.
    pub part_values: Vec<u32>,
    /// Whether it is proved that every smaller part occurs.
    pub is_smallest: bool,
    /// Whether the argument uses the shading or the kept ties. Then the part is the whole pattern.
    /// Otherwise all here is about the classical pattern, in the text with its ties broken.
    pub uses_conditions: bool,
    /// Why the part is avoided. Its entries are counted within the part.
    pub argument: Argument,
    /// How close the text comes to the classical pattern, if it avoids that.
    pub near_miss: Option<NearMiss>,
    /// How close it comes to the conditions, if it contains the classical pattern.
    pub spoiled: Option<Spoiled>,
}

/// An occurrence of the classical pattern that breaks a condition.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "tsify", derive(tsify::Tsify), tsify(type_prefix = "Why"))]
pub struct Spoiled {
    /// Its points.
    pub positions: Vec<u32>,
    /// The other points that lie in its shaded cells.
    pub intruders: Points,
    /// Those of its own points that are tied with another of them.
    pub tied: Vec<u32>,
}

/// Explains a verdict of "avoids" that is already known. Each search in it gets a bounded share of
/// the budget, and what is not found is left out.
pub fn avoidance(text: &Text, pattern: &Pattern, budget: &mut Budget) -> Avoidance {
    budget.enter("looking for the simplest argument");
    let sigma = pattern.permutation();
    let plain = Text::new(text.permutation().clone());
    let whole: Vec<u32> = (0..sigma.len() as u32).collect();
    let mut parts = Parts::new(sigma, &plain);
    if !pattern.is_classical() || text.keeps_ties() {
        let classical = parts.find(&whole, budget);
        // Unless the classical pattern is known to be absent, the conditions are the reason.
        if classical != Ok(None) {
            let found = classical.ok().flatten();
            let found = found.map(|found| spread(&plain, &sigma.clone().into(), found, budget));
            return Avoidance {
                part: whole,
                part_values: sigma.values().to_vec(),
                is_smallest: false,
                uses_conditions: true,
                argument: argument::by_elimination(text, pattern, budget),
                near_miss: None,
                spoiled: found.map(|positions| Spoiled::new(text, pattern, positions)),
            };
        }
    }
    let (part, is_smallest) = parts.smallest_missing(budget);
    let missing = sigma.pattern_at(&part);
    Avoidance {
        part,
        part_values: missing.values().to_vec(),
        is_smallest,
        uses_conditions: false,
        near_miss: parts.near_miss(budget),
        argument: argument::simplest(&plain, missing, budget),
        spoiled: None,
    }
}

impl Spoiled {
    fn new(text: &Text, pattern: &Pattern, positions: Vec<u32>) -> Self {
        let height = |at: u32| text.heights()[at as usize];
        let mut heights: Vec<u32> = positions.iter().map(|&at| height(at)).collect();
        heights.sort_unstable();
        let below = |at: u32| heights.partition_point(|&other| other < height(at));
        let is_tied = |&at: &u32| heights.get(below(at) + 1) == Some(&height(at));
        let intrudes = |&at: &u32| {
            let column = positions.binary_search(&at).err();
            column.is_some_and(|column| pattern.is_shaded(column as u32, below(at) as u32))
        };
        let intruders = (0..text.permutation().len() as u32).filter(intrudes).collect();
        let tied = positions.iter().copied().filter(is_tied).collect();
        Self { positions, intruders, tied }
    }
}
