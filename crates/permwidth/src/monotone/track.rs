//! A run seen along one axis.

use super::partition::Run;
use super::patience::Direction;
use crate::Permutation;

/// The first and the last of some consecutive indices into a run.
pub(super) type Range = [u32; 2];

/// A run's coordinates on one axis, in the run's order.
pub(super) struct Track {
    coordinates: Vec<u32>,
    rises: bool,
}

impl Track {
    /// The positions of `run`, and its values.
    pub fn of(run: &Run, text: &Permutation) -> [Self; 2] {
        let values = run.positions.iter().map(|&x| text.values()[x as usize]).collect();
        [
            Self { coordinates: run.positions.clone(), rises: true },
            Self { coordinates: values, rises: run.direction == Direction::Increasing },
        ]
    }

    pub fn whole(&self) -> Range {
        [0, self.coordinates.len() as u32 - 1]
    }

    /// The greatest coordinate in `range`, or the least.
    #[inline]
    pub fn extreme(&self, range: Range, greatest: bool) -> u32 {
        self.coordinates[range[usize::from(self.rises == greatest)] as usize]
    }

    /// The part of a range whose coordinates lie above `bound`, or below it, unless that is empty.
    #[inline]
    pub fn beyond(&self, [low, high]: Range, bound: u32, above: bool) -> Option<Range> {
        let from_low = self.rises == above;
        let lost = gallop(high - low + 1, |offset| {
            let index = if from_low { low + offset } else { high - offset };
            let at = self.coordinates[index as usize];
            if above { at <= bound } else { at >= bound }
        });
        (lost <= high - low).then(|| if from_low { [low + lost, high] } else { [low, high - lost] })
    }
}

/// Galloping search: the number of offsets below `length` for which `lost` holds, given that those
/// come first. O(log answer) time.
#[inline]
fn gallop(length: u32, lost: impl Fn(u32) -> bool) -> u32 {
    let mut count = 0;
    // The strides double until one overshoots, and then halve.
    let mut stride = 1;
    while count + stride <= length && lost(count + stride - 1) {
        count += stride;
        stride *= 2;
    }
    while stride > 1 {
        stride /= 2;
        if count + stride <= length && lost(count + stride - 1) {
            count += stride;
        }
    }
    count
}
