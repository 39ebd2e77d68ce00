//! Keeping what a text means, whatever a later release would make of it.
//!
//! Links and saved runs hold π and σ in a plain form, which every release must read alike. The
//! text as typed is kept beside it, and comes back only while it means the same.

use super::{Source, as_classical};
use crate::Permutation;
use crate::notation::{Form, Options, write_patterns};

/// Which of the two inputs a text is.
#[derive(Clone, Copy)]
pub enum Role {
    Pi,
    Sigma,
}

/// What a text means, in the plain form.
#[derive(PartialEq)]
pub enum Plain {
    Values(Permutation),
    /// Kept ties, a set or shading, which a list of values cannot hold.
    Text(Source),
}

impl Role {
    /// `None` if the text cannot be read.
    pub fn meaning(self, source: &Source) -> Option<Plain> {
        match self {
            Self::Pi => match source.read_with_kept_ties().ok()? {
                (pi, ties) if ties.is_empty() => Some(Plain::Values(pi)),
                (pi, ties) => with_ties(&pi, &ties).ok().map(Plain::Text),
            },
            Self::Sigma => {
                let patterns = source.read_patterns().ok()?;
                let written = || Source { text: write_patterns(&patterns), ..Source::default() };
                let values = as_classical(&patterns).cloned().map(Plain::Values);
                Some(values.unwrap_or_else(|| Plain::Text(written())))
            }
        }
    }

    /// The text as typed if it still means the same as `saved`, and else `saved`.
    pub fn restore(self, saved: Source, typed: Option<Source>) -> Source {
        let means_the_same = |typed: &Source| {
            self.meaning(typed).is_some_and(|meaning| Some(meaning) == self.meaning(&saved))
        };
        typed.filter(means_the_same).unwrap_or(saved)
    }
}

impl Plain {
    /// Whether `source` needs no pin, since it names its notation or is in the plain form already.
    pub fn is_fixed_by(&self, source: &Source) -> bool {
        let spaced = |text: &str| text.trim().replace(", ", " ").replace(',', " ");
        let typed = spaced(&source.text);
        let is_plain = || match self {
            Self::Values(values) => typed == values.compact() || typed == values.to_string(),
            Self::Text(plain) => typed == spaced(&plain.text),
        };
        !source.options.form.leaves_notation_open() || is_plain()
    }
}

/// A text in which each group of tied values is written as its lowest.
pub fn with_ties(pi: &Permutation, groups: &[[u32; 2]]) -> Result<Source, String> {
    if groups.is_empty() {
        return Ok(pi.into());
    }
    let mut written: Vec<u32> = (0..=pi.len() as u32).collect();
    let mut previous = 0;
    let positions = pi.inverse();
    for &[lowest, highest] in groups {
        // Ties are ranked by position, so the values of one must rise from left to right.
        let fits = previous < lowest && lowest < highest && highest as usize <= pi.len();
        if !fits || !positions.values()[lowest as usize - 1..highest as usize].is_sorted() {
            return Err(format!("in keptTies, the values {lowest} to {highest} cannot be a tie"));
        }
        written[lowest as usize..=highest as usize].fill(lowest);
        previous = highest;
    }
    let entries: Vec<String> =
        pi.values().iter().map(|&value| written[value as usize + 1].to_string()).collect();
    let options = Options::default().with_form(Form::OneLine).with_ties_kept(true);
    Ok(Source { text: entries.join(" "), options })
}
