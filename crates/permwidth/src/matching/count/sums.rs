//! Prefix sums of weights that change.

/// Children of a node. Eight sums fill one cache line.
const FAN_OUT: usize = 8;

/// How many keys to [fetch](Sums::fetch) at a time. Their nodes must stay in the first cache.
pub const BATCH: usize = 128;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Node([u64; FAN_OUT]);

/// For each child, a mask of all ones on its later siblings.
const LATER: [Node; FAN_OUT] = {
    let mut masks = [Node([0; FAN_OUT]); FAN_OUT];
    let mut index = 0;
    while index < FAN_OUT * FAN_OUT {
        if index % FAN_OUT > index / FAN_OUT {
            masks[index / FAN_OUT].0[index % FAN_OUT] = u64::MAX;
        }
        index += 1;
    }
    masks
};

/// A weight at each of the keys `0..=n`, at first zero. Arithmetic wraps around.
///
/// It does the job of a Fenwick tree, in O(log n) a step, but without a branch that depends on the
/// key: a node keeps, for each child, the weight under that child's earlier siblings.
pub struct Sums {
    nodes: Vec<Node>,
    /// Where each level begins in `nodes`, the leaves first.
    levels: Vec<usize>,
}

impl Sums {
    pub fn new(n: usize) -> Self {
        let mut levels = vec![];
        let mut length = 0;
        let mut last = n;
        while last > 0 {
            last /= FAN_OUT;
            levels.push(length);
            length += last + 1;
        }
        Self { nodes: vec![Node::default(); length], levels }
    }

    pub fn clear(&mut self) {
        self.nodes.fill(Node::default());
    }

    /// Reads the two lowest nodes of each key, only to bring them into the cache before they are
    /// used. In this short loop the processor waits for many reads at once. Waiting for them one by
    /// one would be most of the time of a sweep over a million points.
    pub fn fetch(&self, keys: impl Iterator<Item = u32>) {
        let [leaves, parents, ..] = self.levels[..] else { return };
        let read = |leaf: usize| {
            self.nodes[leaves + leaf].0[0] ^ self.nodes[parents + leaf / FAN_OUT].0[0]
        };
        std::hint::black_box(keys.fold(0, |all, key| all ^ read(key as usize / FAN_OUT)));
    }

    #[inline]
    pub fn add(&mut self, key: u32, weight: u64) {
        let mut key = key as usize;
        for &level in &self.levels {
            // The weight now lies before each later sibling. The mask adds it to just those, all
            // eight in one go.
            let node = &mut self.nodes[level + key / FAN_OUT];
            let later = &LATER[key % FAN_OUT];
            node.0 = std::array::from_fn(|i| node.0[i].wrapping_add(weight & later.0[i]));
            key /= FAN_OUT;
        }
    }

    /// The total weight of the keys less than `bound`.
    #[inline]
    pub fn below(&self, bound: u32) -> u64 {
        let mut key = bound as usize;
        let mut total = 0u64;
        for &level in &self.levels {
            total = total.wrapping_add(self.nodes[level + key / FAN_OUT].0[key % FAN_OUT]);
            key /= FAN_OUT;
        }
        total
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use rand::Rng;

    #[test]
    fn sums_like_a_plain_list() {
        let rng = &mut seeded(1);
        for n in [0, 1, 7, 8, 9, 63, 64, 65, 600] {
            let (mut sums, mut weights) = (Sums::new(n), vec![0; n + 1]);
            for _ in 0..500 {
                let (key, weight) = (rng.random_range(0..=n), rng.random_range(0..1_000));
                sums.add(key as u32, weight);
                weights[key] += weight;
                let bound = rng.random_range(0..=n);
                assert_eq!(sums.below(bound as u32), weights[..bound].iter().sum::<u64>());
            }
        }
    }
}
