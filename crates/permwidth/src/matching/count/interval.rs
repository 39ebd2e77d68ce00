//! The Clopper–Pearson interval for a probability. Unlike one from the normal approximation, it
//! keeps its promise when hits are few or none.

/// The chance of an interval that lies wholly below the truth, and of one wholly above it.
const TAIL: f64 = 0.025;
/// Enough to reach the precision of an `f64`, also for a probability of 10⁻⁹.
const HALVINGS: usize = 90;

/// Bounds that hold the probability of a hit in at least 95% of all experiments.
pub fn bounds(hits: u32, samples: u32) -> [f64; 2] {
    // A lower bound on the chance of a hit is an upper bound on that of a miss.
    [1.0 - upper_bound(samples - hits, samples), upper_bound(hits, samples)]
}

/// The probability at which so few hits, or fewer, have a chance of [`TAIL`].
fn upper_bound(hits: u32, samples: u32) -> f64 {
    // The logarithm of the binomial coefficient, which itself would overflow.
    let fewer = hits.min(samples - hits);
    let log_ways =
        (0..fewer).map(|i| (f64::from(samples - i) / f64::from(i + 1)).ln()).sum::<f64>();
    let misses = f64::from(samples - hits);
    let chance_of_so_few = |p: f64| {
        let mut term = (log_ways + f64::from(hits) * p.ln() + misses * (-p).ln_1p()).exp();
        let mut total = term;
        // p is above the share of hits, so each smaller number of hits is less likely.
        for k in (1..=hits).rev() {
            term *= f64::from(k) / f64::from(samples - k + 1) * (1.0 - p) / p;
            total += term;
            if term <= total * f64::EPSILON {
                break;
            }
        }
        total
    };
    let (mut low, mut high) = (f64::from(hits) / f64::from(samples), 1.0);
    // The chance of so few hits falls as the probability rises, so halving finds where it is `TAIL`.
    for _ in 0..HALVINGS {
        let middle = low.midpoint(high);
        if middle < 1.0 && chance_of_so_few(middle) < TAIL { high = middle } else { low = middle }
    }
    high
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_the_known_bounds() {
        let without_a_hit = 1.0 - TAIL.powf(1e-6);
        for (hits, samples, expected, error) in [
            (5, 10, [0.1871, 0.8129], 1e-4),
            (1, 10, [0.0025, 0.4450], 1e-4),
            (0, 1_000_000, [0.0, without_a_hit], 1e-12),
            (1_000_000, 1_000_000, [1.0 - without_a_hit, 1.0], 1e-12),
            (500_000, 1_000_000, [0.499_02, 0.500_98], 1e-5),
        ] {
            let [low, high] = bounds(hits, samples);
            let is_close = (low - expected[0]).abs() < error && (high - expected[1]).abs() < error;
            assert!(is_close, "{hits} of {samples}: {low} to {high}");
        }
    }
}
