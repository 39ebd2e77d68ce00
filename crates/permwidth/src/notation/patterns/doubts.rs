//! Signs that a text which reads as a set of patterns was meant as something else.
//!
//! Nearly any digits and separators can be cut into permutations: `(132, 1, 1)` is a bivincular
//! pattern that lost its braces. But whoever means a set writes its members alike, and leaves out a
//! member that contains another, since it changes nothing about what avoids the set.

use super::Member;
use crate::{Budget, Text, notation::quoted};

/// The work spent on looking for one member in another: about 20 ms.
const WORK: u64 = 20_000_000;

pub fn about_set(members: &[Member]) -> Option<String> {
    let mut manners = members
        .iter()
        .filter_map(|own| own.manner)
        .map(|own| (own.depth, own.bracket, own.is_from_zero));
    let sign = match manners.next() {
        _ if members.len() == 1 => return None,
        _ if members.iter().any(|own| own.length() == 1 && own.pattern.is_classical()) => {
            "one of the patterns has a single entry".into()
        }
        Some(first) if manners.any(|other| other != first) => {
            "the patterns are not written alike".into()
        }
        _ => containment(members)?,
    };
    Some(format!("{sign}, so this may not be meant as a set"))
}

fn containment(members: &[Member]) -> Option<String> {
    let budget = &mut Budget::work(WORK);
    for (at, outer) in members.iter().enumerate() {
        let text = Text::new(outer.pattern.permutation().clone());
        for (other, inner) in members.iter().enumerate() {
            budget.spend(inner.length() as u64).ok()?;
            let is_inside = match inner.pattern.is_classical() {
                _ if inner.pattern == outer.pattern => other != at,
                true if inner.length() == outer.length() => {
                    inner.pattern.permutation() == text.permutation()
                }
                true => text.find_within(&inner.pattern, Vec::new(), budget).ok()?.is_some(),
                false => false,
            };
            if is_inside {
                let [outer, inner] = [outer, inner].map(|own| quoted(&own.pattern.to_string()));
                return Some(format!("{outer} contains {inner}"));
            }
        }
    }
    None
}
