//! The paper, section by section, with a small run of each result and links to its code.
//!
//! The text π has n points and the pattern σ has ℓ entries. The paper counts from 1 and this crate
//! from 0, so its rectangle 12 is the label 11 here.
//!
//! # Section 1: the main theorem
//!
//! Theorem 1.1 decides whether π contains σ in time linear in n, for a fixed σ. It asks Section 4
//! for an ℓ×ℓ grid or a narrow decomposition. A grid contains σ, and Section 5 searches a
//! decomposition. [`Engine::Paper`](crate::matching::Engine::Paper) does just that.
//!
//! ```
//! use permwidth::matching::{Engine, Verdict};
//! use permwidth::{Budget, Pattern, Permutation, Text, families};
//!
//! let pi = Text::new(families::figure_one());
//! let sigma = Pattern::from(Permutation::from_one_based(&[4, 3, 2, 1])?);
//! let decision = pi.decide(&sigma, Engine::Paper, &mut Budget::unlimited());
//! assert!(matches!(decision.verdict, Verdict::Avoids));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Section 2: patterns
//!
//! A [`Permutation`](crate::Permutation) is a set of points, no two in a row or a column. Any of
//! them form a pattern, and are an [`Embedding`](crate::Embedding) of it.
//!
//! ```
//! // The values 2, 7 and 5 of 32784615.
//! assert_eq!(permwidth::families::figure_one().pattern_at(&[1, 2, 7]).compact(), "132");
//! ```
//!
//! # Section 3: decompositions and width
//!
//! A [`Decomposition`](crate::decomposition::Decomposition) merges the points, two rectangles at a
//! time, into one. It is d-wide if each rectangle always views fewer than d others on each axis
//! (Definition 3.1). The width of π is that of its best one: [`width::bounds`](crate::width::bounds).
//!
//! | result | says | code |
//! | --- | --- | --- |
//! | Lemma 3.2 | Leaving points out never raises the width. | [`restrict`](crate::decomposition::Decomposition::restrict) |
//! | Proposition 3.3 | Width d needs a d-close pair. | [`close_pairs`](crate::width::close_pairs) |
//! | Proposition 3.4 | A substitution is as wide as its wider part. | [`substitute`](crate::substitution::substitute) |
//! | Proposition 3.5 | Width 1 means separable. | [`is_separable`](crate::substitution::is_separable) |
//! | Proposition 3.6 | A large grid forces a large width. | [`Grid`](crate::grid::Grid) |
//! | Proposition 3.7 | The canonical r×r grid has width r. | [`canonical_grid`](crate::families::canonical_grid) |
//! | Proposition 3.8 | The width can be read off a tree. | [`MergeTree`](crate::decomposition::MergeTree) |
//!
//! ```
//! use permwidth::{Budget, families, width};
//!
//! let budget = &mut Budget::unlimited();
//! let (pi, merges) = (families::figure_one(), families::figure_one_decomposition());
//! assert_eq!(merges.width(), 4);
//! assert!(merges.restrict(&pi, &[0, 2, 6, 7]).width() <= 4);
//! assert_eq!(width::bounds(&pi, budget).upper(), 2);
//! assert_eq!(width::bounds(&families::canonical_grid(3, 3), budget).lower, 3);
//! ```
//!
//! # Section 4: a grid or a decomposition
//!
//! Algorithm 1 cuts the plot into columns and rows of at most d rectangles, and merges only within
//! a cell. If it stalls, so many cells are in use that they hold a grid, by the theorem of Marcus
//! and Tardos (Theorem 4.2, proved in the appendix). [`strategy::paper`](crate::strategy::paper) is
//! Theorem 4.1 with the paper's d, and [`strategy::gridding`](crate::strategy::gridding) takes any.
//! [`grid::find_grid`](crate::grid::find_grid) is the appendix's FindGrid.
//!
//! ```
//! use permwidth::strategy::{Outcome, gridding};
//! use permwidth::{Budget, Permutation, families, grid};
//!
//! assert_eq!(grid::paper_d(3), 27_216);
//! // With d = 3 each of the nine points is alone in its cell, so nothing can merge.
//! let pi = families::canonical_grid(3, 3);
//! let Outcome::Grid { grid, .. } = gridding(&pi, 3, Some(3), &mut (), &mut Budget::unlimited())?
//! else {
//!     panic!("the stall reveals a grid");
//! };
//! assert!(grid.embed(&Permutation::from_one_based(&[2, 3, 1])?, &pi).is_some());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The code departs from the paper in these ways.
//!
//! - The paper merges any two rectangles of a cell. Here the closest two are merged, since small
//!   rectangles keep the width far below a large d. A cell of more than eight merges its nearer
//!   neighbours along the Z-order curve, and then waits for the other cells.
//! - A row or column keeps its cells in an unsorted array rather than a sorted list. A join takes the
//!   same O(d) time, and far less memory.
//! - The merges then pass a checker, in O(n log n) time, so their width is measured and not assumed.
//! - FindGrid loops where the paper recurses, and keeps the fewest points that the theorem allows.
//!   It groups wide blocks in a hash table rather than a trie, so its linear time is an expected one.
//! - f(r) stops at 2⁶⁴ − 1, since any d ≥ n makes the same single cell. The appendix assumes r ≥ 2;
//!   here r = 1 runs too, with d = 4, since a pattern may have one entry.
//!
//! # Section 5: matching along a decomposition
//!
//! Rectangles that do not view each other already settle the order of their points. So σ need only
//! be sought in small sets of rectangles that are connected by views, and in a narrow decomposition
//! those are few (Theorem 5.1). [`find_pattern`] is Algorithm 2 as printed.
//! [`Engine::Dp`](crate::matching::Engine::Dp) runs the same recurrence from the root down, and is
//! the one for real work.
//!
//! ```
//! use permwidth::{Permutation, families, paper};
//!
//! let sigma = Permutation::from_one_based(&[1, 3, 2])?;
//! assert!(paper::find_pattern(&sigma, &families::figure_one_decomposition())?.contains());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The whole table costs (16ℓd)^ℓ ℓ² for each point, about 2·10¹⁰ at ℓ = 4 and d = 3, and little of
//! it is ever needed. So the engine departs from the paper in these ways.
//!
//! - It remembers answers in a memo of bounded size. The paper's time holds until that overflows.
//! - A subproblem does not name its step, since its newest rectangle tells which merge to undo.
//! - Compatibility is tested between any two rectangles, on any axis where they are apart. That
//!   rules a bipartition out before any subproblem is solved.
//! - Each rectangle is first asked for its own share, and a large one for that share less an entry.
//!   The smallest shape that a rectangle lacks is exponentially cheaper to refute.
//! - A pattern may have up to 1,024 entries, since sets of entries have a fixed size.
//! - It gives the embedding too, and with sums and products it counts the occurrences.
//!
//! # Section 6: hardness
//!
//! If each entry of σ must keep to its own class of points, matching finds cliques in graphs
//! (Theorem 6.1, [`CliqueReduction`](crate::hardness::CliqueReduction)). A third dimension can do
//! the work of the classes (Theorem 6.2). Both problems are solved here by backtracking, so that
//! the reductions can be checked. An edge inside a part has no effect in the paper, and is refused
//! here as a likely slip.
//!
//! ```
//! use permwidth::{Budget, Permutation, hardness::PartitionedInstance};
//!
//! // 132 contains 21, but not with its 2 among the last point and its 1 among the first two.
//! let (sigma, pi) = (Permutation::new(vec![1, 0])?, Permutation::new(vec![0, 2, 1])?);
//! let instance = PartitionedInstance::new(sigma, pi, vec![1, 1, 0])?;
//! assert!(instance.solve(&mut Budget::unlimited())?.is_none());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Section 7: few monotone runs
//!
//! A text of t monotone runs has width at most 6t − 5 (Proposition 7.1,
//! [`strategy::monotone`](crate::strategy::monotone())). Once each entry of σ is given a run,
//! matching is a 2SAT problem (Theorem 7.6, [`matching::monotone`](crate::matching::monotone)).
//!
//! ```
//! use permwidth::{Budget, families, monotone, strategy};
//!
//! let (pi, budget) = (families::t_monotone(200, 3, 1), &mut Budget::unlimited());
//! let runs = monotone::partition(&pi, budget)?;
//! assert!(strategy::monotone(&pi, &runs, budget)?.width() <= 6 * 3 - 5);
//! # Ok::<(), permwidth::OutOfBudget>(())
//! ```
//!
//! The code departs from the paper in these ways.
//!
//! - The paper cites approximate partitions that take O(n²) time. Here an exact sweep comes first,
//!   with a bounded effort, since each extra run multiplies the matcher's work. Then longest runs are
//!   removed greedily, which guarantees 2√n runs but no constant factor.
//! - Rather than seek one pair at each step, passes along the runs merge every pair whose box is
//!   within a limit, which starts at 1 and never passes 6t − 5. That takes O(n log n) for a fixed t.
//! - Order is transitive, so only neighbours in position or in value are constrained. An assignment
//!   of entries to runs then takes O(ℓn) rather than O(ℓ²n²).
//! - Assignments grow entry by entry, and one is dropped as soon as it cannot work.

mod find_pattern;
#[cfg(test)]
mod tests;

pub use find_pattern::{Subproblem, Table, TooLarge, find_pattern};
