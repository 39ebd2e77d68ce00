//! Sorting by small integer keys in linear time.

/// The items in order of `key`, which is below `bound`; equal keys keep their order.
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
