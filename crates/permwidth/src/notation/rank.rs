//! The exact order of numbers of any size.

use super::error::grouped;
use super::number::Style;
use super::sheet::{Entry, exact_base};
use super::{ErrorKind, Offer, ReadError, Reader};
use crate::{MAX_LENGTH, Permutation, Ties};

pub(super) struct Ranks {
    pub permutation: Permutation,
    pub ties: Option<Ties>,
}

impl Reader<'_> {
    /// Ranks the entries. A tie is named as "`what`2 stands at `places` 1 and 3".
    pub(super) fn rank(
        &self,
        entries: &[Entry],
        style: Style,
        [what, places]: [&str; 2],
    ) -> Result<Ranks, ReadError> {
        if entries.len() > MAX_LENGTH {
            return Err(ReadError::too_long());
        }
        if let Some((permutation, _)) = as_they_stand(entries) {
            return Ok(Ranks { permutation, ties: None });
        }
        // The low 32 bits of a key hold the position, which also breaks ties.
        let position = |key: u128| key as u32 as usize;
        let value = |at: usize| entries[at].decimal(self.text, style);
        let mut keys: Vec<u128> =
            (0..entries.len()).map(|at| value(at).key() << 32 | at as u128).collect();
        keys.sort_unstable();
        let mut order = Vec::with_capacity(keys.len());
        let mut first_tie: Option<[usize; 2]> = None;
        let mut sizes = Vec::new();
        for run in keys.chunk_by(|a, b| a >> 32 == b >> 32) {
            if let [key] = run {
                order.push(*key as u32);
                sizes.push(1);
                continue;
            }
            let values: Vec<_> = run.iter().map(|&key| value(position(key))).collect();
            let mut places: Vec<usize> = (0..run.len()).collect();
            places.sort_unstable_by(|&a, &b| values[a].cmp_tails(&values[b]).then(a.cmp(&b)));
            order.extend(places.iter().map(|&place| run[place] as u32));
            let groups = places.chunk_by(|&a, &b| values[a].cmp_tails(&values[b]).is_eq());
            sizes.extend(groups.map(|group| group.len() as u32));
            let ties = places
                .windows(2)
                .filter(|pair| values[pair[0]].cmp_tails(&values[pair[1]]).is_eq());
            let ties = ties.map(|pair| [position(run[pair[1]]), position(run[pair[0]])]);
            first_tie = ties.chain(first_tie).min();
        }
        if let Some([second, first]) =
            first_tie.filter(|_| !self.options.break_ties && !self.options.keep_ties)
        {
            let (name, at) = (entries[second].name(self.text), entries[second].span());
            let (first, second) = (grouped(first + 1), grouped(second + 1));
            let message = format!("{what}{name} stands at {places} {first} and {second}");
            let offers =
                [Offer::breaking_ties, Offer::keeping_ties].map(|offer| offer(self.options));
            return Err(ReadError::at(at, message)
                .of_kind(ErrorKind::Ties)
                .offering(offers.into()));
        }
        let permutation = Permutation::trusted(order).inverse();
        Ok(Ranks { permutation, ties: first_tie.map(|_| Ties::from_sizes(sizes)) })
    }
}

/// The permutation and its base, if the entries are `1..=n` or `0..n` and so need no ranking.
pub(super) fn as_they_stand(entries: &[Entry]) -> Option<(Permutation, u32)> {
    let base = exact_base(entries).filter(|_| entries.len() <= MAX_LENGTH)?;
    let values = entries.iter().flat_map(Entry::integer).map(|value| value as u32 - base);
    Some((Permutation::trusted(values.collect()), base))
}
