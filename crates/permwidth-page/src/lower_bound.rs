//! A lower bound on the width as plain lists, which can be sent to the page or written in a link.

use permwidth::decomposition::Decomposition;
use permwidth::proof::{ProofError, WidthProof, Witness};
use permwidth::width::{Bounds, Evidence};
use permwidth::{Budget, Permutation, stored};

const UNKNOWN_WITNESS: &str = "the library has a kind of witness that the page does not know";

/// A lower bound, and the points that it rests on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LowerBound {
    /// The width is at least this.
    pub lower: u32,
    /// In increasing order.
    pub positions: Vec<u32>,
    /// The group of each of those points, counted from 0. A search or a grid has none.
    pub groups: Option<Vec<u32>>,
}

impl LowerBound {
    /// The lower bound of `bounds`. If that rests on a search or a grid, the best bound by groups
    /// comes with it.
    pub fn of_bounds(bounds: &Bounds) -> (Self, Option<Self>) {
        let of = |evidence: &Evidence| {
            let searched = || Witness::Search(evidence.points());
            Self::new(evidence.bound(), &evidence.groups().map_or_else(searched, Witness::Groups))
        };
        let (evidence, plain) = (&bounds.evidence, bounds.evidence_by_groups());
        (of(evidence), (evidence != plain).then(|| of(plain)))
    }

    /// Reads the link keys `lower`, `groups` and `search`, and checks what they claim of `text`.
    pub fn from_keys(
        text: &Permutation,
        [lower, groups, search]: [&str; 3],
        budget: &mut Budget,
    ) -> Result<Self, ProofError> {
        let damaged = || ProofError::Damaged("it has something other than a number from 1".into());
        let number =
            |item: &str| item.parse().ok().filter(|&number| number > 0).ok_or_else(damaged);
        let position = |item: &str| number(item).map(|number: u32| number - 1);
        let list = |list: &str, separator| list.split(separator).map(position).collect();
        let witness = if search.is_empty() {
            let groups = groups.split_terminator(',').map(|group| list(group, '-'));
            Witness::Groups(groups.collect::<Result<_, _>>()?)
        } else {
            Witness::Search(list(search, ',')?)
        };
        let lower = number(lower)?;
        witness.check(text, lower, budget)?;
        Ok(Self::new(lower, &witness))
    }

    /// The proof of this bound and of the width of `merges`, once it has passed the checker. A
    /// bound that no proof can hold gives way to the best groups, which may be `by_groups`.
    pub fn prove(
        &self,
        by_groups: Option<&Self>,
        text: Permutation,
        merges: &Decomposition,
        budget: &mut Budget,
    ) -> Result<WidthProof, ProofError> {
        let plain = [Some(self), by_groups].into_iter().flatten().find(|own| own.groups.is_some());
        let (lower, groups) = plain.map_or((1, vec![]), |own| (own.lower, own.listed_groups()));
        let proof = WidthProof::claiming(text, merges, lower, Witness::Groups(groups));
        let proof = proof.raised_towards(self.lower, &self.positions, budget);
        proof.check(&mut Budget::unlimited()).map(|()| proof)
    }

    fn new(lower: u32, witness: &Witness) -> Self {
        let mut members: Vec<(u32, u32)> = match witness {
            Witness::Search(part) => part.iter().map(|&position| (position, 0)).collect(),
            Witness::Groups(groups) => (0..)
                .zip(groups)
                .flat_map(|(group, own)| own.iter().map(move |&position| (position, group)))
                .collect(),
            _ => unreachable!("{UNKNOWN_WITNESS}"),
        };
        members.sort_unstable();
        let (positions, groups) = members.into_iter().unzip();
        Self { lower, positions, groups: matches!(witness, Witness::Groups(_)).then_some(groups) }
    }

    fn listed_groups(&self) -> Vec<Vec<u32>> {
        let groups = self.groups.as_deref().unwrap_or_default();
        let mut listed = vec![vec![]; groups.iter().max().map_or(0, |&last| last as usize + 1)];
        for (&position, &group) in self.positions.iter().zip(groups) {
            listed[group as usize].push(position);
        }
        listed
    }
}

/// The view that shows `proof`: its text, its merges, and its lower bound in the keys.
pub fn view_of_proof(proof: &WidthProof) -> stored::Snapshot {
    let list = |positions: &[u32], separator| {
        positions.iter().map(|at| (at + 1).to_string()).collect::<Vec<_>>().join(separator)
    };
    let witness = match proof.witness() {
        Witness::Search(part) => ("search", list(part, ",")),
        Witness::Groups(groups) => {
            ("groups", groups.iter().map(|group| list(group, "-")).collect::<Vec<_>>().join(","))
        }
        _ => unreachable!("{UNKNOWN_WITNESS}"),
    };
    let keys = [("why", "proof".into()), ("lower", proof.lower().to_string()), witness];
    stored::Snapshot {
        pi: Some(proof.text().into()),
        merges: Some(proof.merges().to_vec()),
        extra: keys.map(|(key, value)| (key.into(), value)).into(),
        ..Default::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perm;

    #[test]
    fn a_proof_comes_back_from_its_keys() {
        for stored in [
            include_str!("../../permwidth/tests/fixtures/width-proof-1.json"),
            include_str!("../../permwidth/tests/fixtures/width-proof-1-search.json"),
        ] {
            let (proof, budget) =
                (WidthProof::from_json(stored).unwrap(), &mut Budget::unlimited());
            let extra = view_of_proof(&proof).extra;
            let key = |name| extra.iter().find(|key| key.0 == name).map_or("", |key| &key.1);
            let keys = ["lower", "groups", "search"].map(key);
            let bound = LowerBound::from_keys(proof.text(), keys, budget).unwrap();
            let merges = Decomposition::new(proof.text(), proof.merges().to_vec()).unwrap();
            assert_eq!(bound.prove(None, proof.text().clone(), &merges, budget), Ok(proof));
        }
    }

    #[test]
    fn keys_are_not_taken_on_trust() {
        let read = |keys| LowerBound::from_keys(&perm("2413"), keys, &mut Budget::unlimited());
        assert!(read(["2", "1,2,3,4", ""]).is_ok() && read(["1", "", ""]).is_ok());
        for keys in [
            ["3", "1,2,3,4", ""],
            ["2", "1-2,3,4", ""],
            ["2", "1,2,3,5", ""],
            ["2", "", ""],
            ["0", "", ""],
            ["2", "", "1,2,3"],
            ["2", "1,,x", ""],
        ] {
            assert!(read(keys).is_err(), "{keys:?}");
        }
    }
}
