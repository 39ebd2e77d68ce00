//! Rows that sum up the others. Such a row is told by its whole label, or by its value.

use super::Table;
use crate::notation::{grouped, ranking::Numbers, words::is_among};

/// A row with one of these as its whole label is refused.
const SURE: &str = "average mean subtotal sum total totals";
/// With these it is only doubted: Max is also a person.
const POSSIBLE: &str = "all avg count max maximum median min minimum overall sd std stdev variance";
const FILLERS: &str = "grand of sub the";

/// How far a value may be from the exact sum or mean, as a share of it.
const ROUNDING_OF_FLOATS: f64 = 1e-9;
const ROUNDING_FOR_PRINT: f64 = 0.01;

/// The words of a label, without a remark in brackets.
fn words(label: &str) -> impl Iterator<Item = &str> + Clone {
    let label = label.split('(').next().unwrap_or_default();
    label.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

fn is_summary_word(word: &str) -> bool {
    is_among(word, SURE) || is_among(word, POSSIBLE)
}

fn is_whole_label(label: &str) -> bool {
    words(label).all(|word| is_summary_word(word) || is_among(word, FILLERS))
}

/// `Total:` and `Grand total (kg)`, but not `Mean Streets`.
pub fn is_sure_label(label: &str) -> bool {
    is_whole_label(label) && words(label).any(|word| is_among(word, SURE))
}

impl Table<'_> {
    /// The doubt that one of a column's `numbers` is no entry, but says something about the others.
    pub fn summary_doubt(&self, Numbers { input, entries, style }: Numbers) -> Option<String> {
        let value = |row: usize| entries[row].decimal(input.text, style).approximate();
        let (total, others) = ((0..entries.len()).map(value).sum::<f64>(), entries.len() - 1);
        let is_near =
            |row, exact: f64, share: f64| (exact - value(row)).abs() < share * exact.abs();
        let is_total = |row, share| is_near(row, total - value(row), share);
        let is_mean = |row, share| is_near(row, (total - value(row)) / others as f64, share);
        let is_labelled = |&(row, ref fields): &(usize, Vec<&str>)| {
            let label = fields.iter().find(|field| field.contains(char::is_alphabetic));
            label.filter(|label| words(label).any(is_summary_word)).is_some_and(|label| {
                is_whole_label(label)
                    || is_total(row, ROUNDING_FOR_PRINT)
                    || is_mean(row, ROUNDING_FOR_PRINT)
            })
        };
        let has_text = self.columns.iter().any(|column| !column.holds_numbers());
        let mut rows = self.rows().map(|record| record.fields).enumerate();
        if let Some((row, _)) = has_text.then(|| rows.find(is_labelled)).flatten() {
            return Some(format!("row {} was read, but may sum up the others", grouped(row + 1)));
        }
        // Under any label, a row at an end may be one. Among few rows, or ranks, it is by chance.
        let is_rank =
            |row: usize| entries[row].integer().is_some_and(|own| own as usize <= entries.len());
        let mut ends = [("last", others), ("first", 0)]
            .into_iter()
            .filter(|&(_, row)| others > 2 && !is_rank(row));
        ends.find_map(|(end, row)| match row {
            _ if is_total(row, ROUNDING_OF_FLOATS) => {
                Some(format!("the {end} row is the sum of the others, so it may be a total"))
            }
            1.. if is_mean(row, ROUNDING_OF_FLOATS) => {
                Some("the last row is the mean of the others, so it may be a summary".into())
            }
            _ => None,
        })
    }
}
