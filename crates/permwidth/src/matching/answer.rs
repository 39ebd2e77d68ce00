//! What a matcher says, and why.

use crate::{Embedding, PatternKind, Permutation};
use std::fmt;

/// A way to decide containment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Shortcuts and the other engines, sharing one budget.
    #[default]
    Auto,
    /// Section 5 on a greedy decomposition, with no shortcut before it.
    Dp,
    /// Theorem 1.1 with the paper's constants: a grid, or else Section 5.
    Paper,
    /// Section 7: 2SAT over a partition into monotone runs.
    Monotone,
    /// Backtracking from the left.
    Backtrack,
    /// [Elimination](super::elimination) of the points that cannot play an entry.
    Propagate,
}

impl Engine {
    /// Every engine.
    pub const ALL: &[Self] =
        &[Self::Auto, Self::Dp, Self::Paper, Self::Monotone, Self::Backtrack, Self::Propagate];

    /// The name used on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Dp => "dp",
            Self::Paper => "paper",
            Self::Monotone => "monotone",
            Self::Backtrack => "backtrack",
            Self::Propagate => "propagate",
        }
    }

    /// Whether it is sound for shaded cells and for ties that are kept. The paper's methods are
    /// for classical patterns in permutations only.
    pub fn takes_conditions(self) -> bool {
        matches!(self, Self::Auto | Self::Backtrack | Self::Propagate)
    }

    /// The engine with this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|engine| engine.name() == name)
    }
}

/// Whether the text contains the pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It does, here.
    Contains(Embedding),
    /// It does not.
    Avoids,
    /// The budget ran out, or the engine does not take this input.
    Undecided,
}

impl Verdict {
    /// `contains`, `avoids` or `undecided`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Contains(_) => "contains",
            Self::Avoids => "avoids",
            Self::Undecided => "undecided",
        }
    }
}

/// The argument behind a verdict.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Reason {
    /// The pattern is longer than the text.
    TooLong,
    Backtracking,
    /// Backtracking found the pattern among a few of the points.
    Sample {
        points: usize,
    },
    /// The cells of an even gridding that the pattern needs are all occupied.
    EvenCells {
        side: usize,
    },
    /// The text has an r×r grid.
    Grid {
        r: usize,
    },
    /// The longest rising or falling subsequences of the text and of the pattern.
    LongestRun {
        rising: bool,
        text: usize,
        pattern: usize,
    },
    /// A sweep for two blocks in opposite corners, which make up the whole pattern.
    Corners,
    /// The text avoids a smaller pattern that the pattern contains.
    Lacks {
        part: Permutation,
    },
    /// A simple part of the pattern against the skeletons of the substitution decomposition.
    Skeletons {
        part: Permutation,
    },
    /// 2SAT over this many monotone runs.
    Monotone {
        runs: usize,
    },
    /// The dynamic program over a decomposition of this width.
    Dp {
        width: u32,
    },
    /// The pattern is longer than the dynamic program takes.
    PastDpLimit,
    OutOfBudget,
    /// Elimination, which split into cases so many times.
    #[non_exhaustive]
    Elimination {
        splits: u64,
    },
    /// Elimination would pass its limit on memory.
    PastEliminationLimit,
    /// One scan along the text for a consecutive pattern.
    Scan,
    /// Even the underlying classical pattern is absent, with any ties broken, for this reason.
    Underlying(Box<Reason>),
    /// The engine does not take patterns of this kind.
    KindNotTaken(PatternKind),
    /// The engine does not take a text whose ties are kept.
    TiesNotTaken,
    /// The pattern shades rows or cells, which have no meaning while ties are kept.
    ShadingAmongTies,
}

impl Reason {
    /// A stable name for scripts, in lower case with hyphens.
    pub fn name(&self) -> &'static str {
        match self {
            Self::TooLong => "too-long",
            Self::Backtracking => "backtracking",
            Self::Sample { .. } => "sample",
            Self::EvenCells { .. } => "even-cells",
            Self::Grid { .. } => "grid",
            Self::LongestRun { .. } => "longest-run",
            Self::Corners => "corners",
            Self::Lacks { .. } => "missing-part",
            Self::Skeletons { .. } => "skeletons",
            Self::Monotone { .. } => "monotone",
            Self::Dp { .. } => "dp",
            Self::Elimination { .. } => "elimination",
            Self::Scan => "scan",
            Self::Underlying(reason) => reason.name(),
            Self::PastDpLimit | Self::PastEliminationLimit => "past-limit",
            Self::KindNotTaken(_) | Self::TiesNotTaken | Self::ShadingAmongTies => "not-taken",
            Self::OutOfBudget => "out-of-time",
        }
    }
}

/// A verdict, with how it was reached.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// Whether the text contains the pattern.
    pub verdict: Verdict,
    /// The engine that was asked; under `Auto`, the one that answered, unless a shortcut did.
    pub engine: Engine,
    /// The argument.
    pub reason: Reason,
    /// Whether the verdict may be due to how ties were broken: the occurrence uses two equal
    /// values, and none without was found; or the pattern shades rows or cells of a tied text.
    pub rests_on_tie: bool,
    /// Whether the pattern is classical, so that any conditions are the text's kept ties.
    pub(super) is_classical: bool,
}

impl Answer {
    /// How the verdict was reached, in one sentence.
    pub fn explanation(&self) -> String {
        match &self.reason {
            Reason::Underlying(reason) if self.is_classical => {
                format!("It is absent even with the ties broken. {}", reason.sentence(false))
            }
            reason => reason.sentence(matches!(self.verdict, Verdict::Contains(_))),
        }
    }
}

impl Reason {
    fn sentence(&self, found: bool) -> String {
        let outcome = if found { "found it" } else { "ruled out every placement" };
        match self {
            Reason::TooLong => "The pattern is longer than the permutation.".into(),
            Reason::Backtracking => format!("Backtracking {outcome}."),
            Reason::Sample { points } => {
                format!("Backtracking found it in a sample of {points} points.")
            }
            Reason::EvenCells { side } => format!(
                "Cut evenly into {side}×{side} cells, the plot has a point in each cell that the pattern needs."
            ),
            Reason::Grid { r } => format!(
                "The permutation has a {r}×{r} grid, which contains every pattern of length {r}."
            ),
            Reason::LongestRun { rising, text, pattern } => {
                let direction = if *rising { "increasing" } else { "decreasing" };
                format!(
                    "The longest {direction} subsequence has length {text}, and the pattern needs {pattern}."
                )
            }
            Reason::Corners => format!(
                "The pattern is two blocks on a diagonal, and a sweep from both corners {outcome}."
            ),
            Reason::Lacks { part } => {
                format!("The pattern contains {}, which the permutation avoids.", Brief(part))
            }
            Reason::Skeletons { .. } if found => {
                "It lies in one simple block of the substitution decomposition.".into()
            }
            Reason::Skeletons { part } => format!(
                "No simple block of the substitution decomposition holds {}, as the pattern would need.",
                Brief(part)
            ),
            Reason::Monotone { runs: 1 } => {
                format!("The permutation is one monotone run, and 2SAT {outcome}.")
            }
            Reason::Monotone { runs } => format!(
                "The permutation splits into {runs} monotone runs, and 2SAT over them {outcome}."
            ),
            Reason::Dp { width } => {
                format!("The dynamic program over a decomposition of width {width} {outcome}.")
            }
            Reason::PastDpLimit => format!(
                "The dynamic program takes patterns of up to {} entries; engine auto takes any.",
                super::dp::LONGEST_PATTERN
            ),
            Reason::Elimination { .. } if found => {
                "Striking out the points that cannot play each entry left an occurrence.".into()
            }
            Reason::Elimination { splits: 0 } => {
                "Striking out the points that cannot play each entry leaves one entry with none.".into()
            }
            Reason::Elimination { splits } => format!(
                "In each of {} cases, striking out the points that cannot play each entry leaves one entry with none.",
                splits + 1
            ),
            Reason::PastEliminationLimit => {
                "Elimination would need more than 256 MiB for this pattern and permutation; engine auto takes any.".into()
            }
            Reason::Scan => format!("One scan along the permutation {outcome}."),
            Reason::Underlying(reason) => {
                format!("It is absent even as a classical pattern. {}", reason.sentence(false))
            }
            Reason::KindNotTaken(kind) => format!(
                "This engine takes classical patterns only; auto, propagate and backtrack take {} ones.",
                if *kind == PatternKind::Mesh { "barred and mesh" } else { kind.name() }
            ),
            Reason::TiesNotTaken => {
                "This engine cannot keep ties; auto, propagate and backtrack can.".into()
            }
            Reason::ShadingAmongTies => {
                "Shaded rows and cells have no meaning among equal values, so the ties must be broken.".into()
            }
            Reason::OutOfBudget => "The time given ran out before any method had an answer.".into(),
        }
    }
}

/// A longer pattern would not leave the sentence on one line.
const LONGEST_NAMED: usize = 12;

/// A pattern as it is named in a sentence.
struct Brief<'a>(&'a Permutation);

impl fmt::Display for Brief<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.len() {
            ..=LONGEST_NAMED => f.write_str(&self.0.compact()),
            length => write!(f, "a part of {length} entries"),
        }
    }
}
