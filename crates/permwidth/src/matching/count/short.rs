//! The patterns of up to four entries, of which a profile is made.

use crate::Permutation;
use num_bigint::BigUint;

/// The count of a pattern of up to four entries, which is below n⁴.
pub fn in_128_bits(count: BigUint) -> u128 {
    count.try_into().expect("n⁴ fits 128 bits")
}

/// All patterns of one length, in lexicographic order.
pub fn patterns_of_length(length: usize) -> Vec<Permutation> {
    let mut prefixes = vec![vec![]];
    for _ in 0..length {
        let extensions = |prefix: &Vec<u32>| {
            let unused = (0..length as u32).filter(|value| !prefix.contains(value));
            unused.map(|value| [prefix.as_slice(), &[value]].concat()).collect::<Vec<_>>()
        };
        prefixes = prefixes.iter().flat_map(extensions).collect();
    }
    prefixes.into_iter().map(Permutation::trusted).collect()
}
