//! Proposition 3.4: the merges of a substitution.

use permwidth::Permutation;
use permwidth::decomposition::{Decomposition, Label, Merge};
use permwidth::substitution::substitute;

/// `outer` with `inner` in place of its point at `position`, and merges that first follow those
/// of `inner`, and then those of `outer` with the finished block standing for that point.
pub fn inflation(
    (outer, outer_merges): (&Permutation, &[Merge]),
    position: u32,
    (inner, inner_merges): (&Permutation, &[Merge]),
) -> (Permutation, Decomposition) {
    let text = substitute(outer, position as usize, inner).expect("both are short");
    let [n, m, both] = [outer.len(), inner.len(), text.len()].map(|length| length as Label);
    let of_inner = |label: Label| if label < m { position + label } else { both + label - m };
    let of_outer = |label: Label| match label {
        _ if label < position => label,
        _ if label == position => of_inner(2 * m - 2),
        _ if label < n => label + m - 1,
        _ => both + (m - 1) + label - n,
    };
    let first = inner_merges.iter().map(|merge| merge.map(of_inner));
    let merges = first.chain(outer_merges.iter().map(|merge| merge.map(of_outer))).collect();
    let decomposition = Decomposition::new(&text, merges).expect("both were decompositions");
    (text, decomposition)
}
