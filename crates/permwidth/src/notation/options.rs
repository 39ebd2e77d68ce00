//! The choices a person can make when a text has more than one reading.

use std::{fmt, str::FromStr};

/// A way to read a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Whichever the text itself shows.
    #[default]
    Auto,
    /// Every number in turn, whatever the line breaks; a comma separates entries.
    OneLine,
    /// Every digit in turn, whatever stands between them.
    Digits,
    /// Disjoint cycles, counted from 1 unless a 0 occurs.
    Cycles,
    /// Disjoint cycles, counted from 0.
    CyclesFromZero,
    /// A row of positions over a row of values.
    TwoLine,
    /// One pair x, y for each point.
    Points,
    /// A matrix whose row i has its 1 in column π(i).
    Matrix,
    /// A matrix whose column i has its 1 in row π(i).
    MatrixByColumns,
    /// Numbers written as 1,5 or 1.234,5.
    DecimalCommas,
    /// Numbers written as 1,234 or 1,234.5.
    Thousands,
    /// One column of a table, counted from 0.
    Column(u32),
    /// The first of several permutations that stand one a line.
    FirstLine,
    /// One column of a table, counted from 0, with the rows in the order of their dates.
    ColumnByDate(u32),
    /// A list whose first line is the number of entries.
    AfterCount,
    /// Several patterns. Only [`read_patterns`](super::read_patterns) takes it.
    Set,
}

impl Form {
    /// Whether the reader still has to tell the notation from the text.
    pub(crate) fn leaves_notation_open(self) -> bool {
        matches!(self, Self::Auto | Self::DecimalCommas | Self::Thousands)
    }

    /// The column that it names, if any.
    pub(super) fn column(self) -> Option<usize> {
        match self {
            Self::Column(index) | Self::ColumnByDate(index) => Some(index as usize),
            _ => None,
        }
    }

    /// Its name, and the words that offer it.
    pub(super) fn words(self) -> [String; 2] {
        let number = self.column().map_or(0, |index| index as u64 + 1);
        match (self, NAMED.iter().find(|(form, ..)| *form == self)) {
            (_, Some(&(_, name, label))) => [name.into(), label.into()],
            (Self::Column(_), _) => {
                [format!("column-{number}"), format!("read column {number} alone")]
            }
            _ => [format!("column-{number}-by-date"), format!("read column {number} by date")],
        }
    }
}

/// Each form without a number, its name, and the words that offer it.
pub(super) const NAMED: [(Form, &str, &str); 14] = [
    (Form::Auto, "auto", "read in the likeliest notation"),
    (Form::OneLine, "one-line", "read as one-line notation"),
    (Form::Digits, "digits", "read each digit as an entry"),
    (Form::Cycles, "cycles", "read as cycles"),
    (Form::CyclesFromZero, "cycles-from-0", "read as cycles counted from 0"),
    (Form::TwoLine, "two-line", "read as two-line notation"),
    (Form::Points, "points", "read as x, y points"),
    (Form::Matrix, "matrix", "read the matrix by rows"),
    (Form::MatrixByColumns, "matrix-by-columns", "read the matrix by columns"),
    (Form::DecimalCommas, "decimal-commas", "read with decimal commas"),
    (Form::Thousands, "thousands", "read with thousands separators"),
    (Form::FirstLine, "first-line", "read only the first line"),
    (Form::AfterCount, "after-count", "take the first number as the count"),
    (Form::Set, "set", "read as several patterns"),
];

/// A name that is no [`Form`]'s.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown reading; the readings are {}, column-N, column-N-by-date", NAMED.map(|(_, name, _)| name).join(", "))]
#[non_exhaustive]
pub struct UnknownForm;

impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.words()[0])
    }
}

impl FromStr for Form {
    type Err = UnknownForm;

    fn from_str(name: &str) -> Result<Self, UnknownForm> {
        let index = |name: &str| name.strip_prefix("column-")?.parse::<u32>().ok()?.checked_sub(1);
        let by_date = || name.strip_suffix("-by-date").and_then(index).map(Self::ColumnByDate);
        let named = NAMED.iter().find(|(_, known, _)| *known == name).map(|&(form, ..)| form);
        named.or_else(|| index(name).map(Self::Column)).or_else(by_date).ok_or(UnknownForm)
    }
}

/// How to read a text. As a string, for links and scripts: `auto`, `cycles`, `points,ties`,
/// `auto,keep-ties`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The notation to read the text in.
    pub form: Form,
    /// Whether the earlier of two equal entries counts as smaller, instead of being an error.
    pub break_ties: bool,
    /// Whether equal entries stay equal, so that no occurrence may use two of them. The
    /// permutation still has them broken by position. This outranks `break_ties`.
    pub keep_ties: bool,
}

impl Options {
    /// These options with another form.
    pub fn with_form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    /// These options with ties broken, or refused.
    pub fn with_ties_broken(self, break_ties: bool) -> Self {
        Self { break_ties, ..self }
    }

    /// These options with ties kept, or not.
    pub fn with_ties_kept(self, keep_ties: bool) -> Self {
        Self { keep_ties, ..self }
    }
}

impl fmt::Display for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let broken = if self.break_ties { ",ties" } else { "" };
        write!(f, "{}{broken}{}", self.form, if self.keep_ties { ",keep-ties" } else { "" })
    }
}

impl FromStr for Options {
    type Err = UnknownForm;

    fn from_str(words: &str) -> Result<Self, UnknownForm> {
        words.split(',').try_fold(Self::default(), |options, word| match word {
            "" => Ok(options),
            "ties" => Ok(options.with_ties_broken(true)),
            "keep-ties" => Ok(options.with_ties_kept(true)),
            name => Ok(options.with_form(name.parse()?)),
        })
    }
}
