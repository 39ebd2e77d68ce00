//! The definition of width, on plain numbers. It shares no code with the library that it judges.

/// The least and the greatest coordinate on each axis.
type Extent = [[u32; 2]; 2];

/// Recounts the views of every rectangle in every family. Panics unless each merge names two
/// rectangles of its family.
pub fn width(values: &[u32], merges: &[[u32; 2]]) -> u32 {
    let mut family: Vec<(u32, Extent)> =
        (0..).zip(values).map(|(x, &y)| (x, [[x, x], [y, y]])).collect();
    let mut width = 1;
    for (made, merge) in (values.len() as u32..).zip(merges) {
        let [a, b] = merge.map(|label| {
            let place = family.iter().position(|member| member.0 == label);
            family.swap_remove(place.expect("the rectangle is in the family")).1
        });
        let hull = [0, 1].map(|axis| [a[axis][0].min(b[axis][0]), a[axis][1].max(b[axis][1])]);
        family.push((made, hull));
        for (_, own) in &family {
            for (axis, &[low, high]) in own.iter().enumerate() {
                // A rectangle meets itself, which makes the count one more than its views.
                let met = family
                    .iter()
                    .filter(|(_, other)| other[axis][0] <= high && low <= other[axis][1]);
                width = width.max(met.count() as u32);
            }
        }
    }
    width
}
