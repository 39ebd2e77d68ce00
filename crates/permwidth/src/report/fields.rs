//! How every report writes its numbers and its flags.

/// Positions, values or labels as people count them.
pub fn one_based(numbers: &[u32]) -> Vec<u32> {
    numbers.iter().map(|number| number + 1).collect()
}

/// A flag that is not set is left out of the JSON.
pub(super) fn is_false(flag: &bool) -> bool {
    !flag
}
