//! The page's default strategy: the narrowest decomposition that comes at once.

use permwidth::decomposition::Decomposition;
use permwidth::run::{Options, Strategy};
use permwidth::strategy::greedy;
use permwidth::{Budget, OutOfBudget, Permutation, width};

/// The budget of the search, small enough that nobody notices the wait. It counts work and not
/// time, so that a link shows the same merges on every machine.
const SEARCH_WORK: u64 = 40_000_000;
/// On a longer text so little work would not get far, so there is no search.
const LONGEST_SEARCHED: usize = 2_000;

/// What the automatic strategy chose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Automatic {
    /// The greedy decomposition, or a narrower one.
    Found(Decomposition),
    /// The greedy strategy took too long, so this one is to be run in its place.
    FallBackOn(Options),
}

/// Runs the greedy strategy within `greedy_budget`, and on a short text searches briefly for a
/// narrower decomposition. It costs what [`greedy`] does, and a fixed amount besides.
pub fn automatic(text: &Permutation, greedy_budget: &mut Budget) -> Automatic {
    let by_greedy = match greedy(text, greedy_budget) {
        Ok(decomposition) => decomposition,
        // Greedy is slow only on a text both long and wide. Algorithm 1 never is.
        Err(OutOfBudget) => {
            let options = Options { strategy: Strategy::Gridding, ..Options::default() };
            return Automatic::FallBackOn(options);
        }
    };
    if text.len() > LONGEST_SEARCHED || by_greedy.width() == 1 {
        return Automatic::Found(by_greedy);
    }
    let by_search = width::bounds(text, &mut Budget::work(SEARCH_WORK)).decomposition;
    // Greedy wins a tie: it takes small boxes first all over the plot, which is the clearer picture.
    Automatic::Found(if by_search.width() < by_greedy.width() { by_search } else { by_greedy })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::naive_width;
    use permwidth::families;

    #[test]
    fn it_is_optimal_on_short_texts_and_keeps_greedy_merges_that_are() {
        let mut times_narrower = 0;
        for seed in 0..20 {
            let text = families::random(10 + seed as usize, seed);
            let by_greedy = greedy(&text, &mut Budget::unlimited()).unwrap();
            let optimum = width::bounds(&text, &mut Budget::unlimited()).upper();
            let Automatic::Found(found) = automatic(&text, &mut Budget::unlimited()) else {
                panic!("greedy had no limit");
            };
            assert_eq!(naive_width(&text, found.merges()), optimum);
            assert_eq!(found == by_greedy, by_greedy.width() == optimum);
            times_narrower += usize::from(found != by_greedy);
        }
        assert!((1..20).contains(&times_narrower), "both cases must occur");
    }

    #[test]
    fn algorithm_1_takes_over_when_greedy_runs_out() {
        let gridding = Options { strategy: Strategy::Gridding, d: None, r: None };
        let chosen = automatic(&families::random(500, 1), &mut Budget::work(10));
        assert_eq!(chosen, Automatic::FallBackOn(gridding));
    }
}
