//! Sorting by integer keys.

/// The items in order of `key`, which is below `bound`; equal keys keep their order.
/// It takes linear time.
pub(crate) fn counting_sort<T: Copy>(
    items: &[T],
    bound: usize,
    key: impl Fn(&T) -> usize,
) -> Vec<T> {
    // Count each key one place up, so that the running sums say where each key's items begin.
    let mut starts = vec![0; bound + 1];
    for item in items {
        starts[key(item) + 1] += 1;
    }
    for key in 1..bound {
        starts[key] += starts[key - 1];
    }
    let mut sorted = items.to_vec();
    for item in items {
        let place = &mut starts[key(item)];
        sorted[*place] = *item;
        *place += 1;
    }
    sorted
}

/// The places of `keys` in the order of the keys; equal keys keep their order. O(n log n) time.
///
/// The standard sorts are compiled anew for each key and item, at some 10 kB of WebAssembly each.
/// All callers of this one share a single sort of whole numbers.
pub(crate) fn places_in_order(keys: impl Iterator<Item = u32>) -> impl Iterator<Item = usize> {
    let mut packed: Vec<u64> =
        keys.zip(0..).map(|(key, place)| u64::from(key) << 32 | place).collect();
    packed.sort_unstable();
    packed.into_iter().map(|both| both as u32 as usize)
}
