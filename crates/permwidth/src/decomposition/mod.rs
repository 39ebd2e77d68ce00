//! Merge sequences and what can be read off them (Section 3).
//!
//! # Where views are counted
//!
//! No one way of counting is fast for every question, so the crate has these. The tests compare
//! each with a count made straight from the definition.
//!
//! | Counter | Tells | Why no other will do |
//! | --- | --- | --- |
//! | `Projection`, in the checker [`MergeSequence::new`] and the monotone strategy | What a box views | Its time does not grow with the width, so it can check any merges. |
//! | `RankedFamily`, in the greedy strategy and the width's sweep | The same, and which rectangles are near | They try many pairs for each merge, and a `Projection` cannot list neighbours. |
//! | `Layout`, in the width's searches | Every possible merge of a small family | It has no coordinates, so it is quick to copy and shows when two families are alike. |
//! | `RecentPoints`, in close pairs and peeling | Whether a point has a close partner | Among points alone, views are differences of coordinates, and one pass finds them. |
//! | [`family_widths`] | The most views at each step | The others follow the new box alone, which gives the width so far, but not when it falls. |
//! | `viewed_by`, in the page's frames | Whom one box views at one step | It is the definition: one scan, with nothing to build first. |
//! | `Tally`, in the page's frames | Which rectangle views the most at one step | It takes O(n) at any step. The others would have to replay the merges, or sort the family. |
//! | [`VisibilityGraph`] | Who views whom | It stores every edge, which takes d times the memory. |

mod countdown;
mod family_widths;
mod projection;
mod ranked_family;
mod restrict;
mod sequence;
mod tree;
mod visibility;

pub(crate) use countdown::Countdown;
pub use family_widths::family_widths;
pub(crate) use projection::Projections;
pub(crate) use ranked_family::{NONE, RankedFamily, Slot};
pub use sequence::{Decomposition, Label, Merge, MergeError, MergeSequence};
pub use tree::MergeTree;
pub use visibility::VisibilityGraph;
