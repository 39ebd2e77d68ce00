//! A pattern as text: its notation, and its meaning in words.

use super::{Pattern, PatternKind};
use std::fmt;

/// Up to this length, entries are single digits and need no spaces.
const MAX_DIGITS: usize = 9;
/// A meaning lists this many entries, conditions or cells at most, so that it stays one line.
const MAX_LISTED: usize = 12;

/// The shortest usual notation, which [`read_patterns`](crate::notation::read_patterns) reads
/// back: `2413`, `2-41-3`, `|3-2-1`, `\underline{123}`, `(231, {1}, {1})` for columns and rows,
/// and `(132, {(0,0), (1,2)})` for cells.
impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entries = self.permutation.compact();
        let set = |lines: &[u32]| joined(lines.iter(), ", ");
        let lines = || format!("{{{}}}, {{{}}}", set(&self.columns), set(&self.rows));
        match self.kind() {
            PatternKind::Classical => f.write_str(&entries),
            PatternKind::Consecutive | PatternKind::Vincular => f.write_str(&self.vincular()),
            PatternKind::Bivincular => write!(f, "({entries}, {})", lines()),
            PatternKind::Mesh => {
                // Written cell by cell, the full lines of a long pattern would be quadratic.
                let has_lines = !(self.columns.is_empty() && self.rows.is_empty());
                if has_lines && self.permutation.len() > MAX_DIGITS {
                    write!(f, "({entries}, {}, {{{}}})", lines(), cells(&self.loose))
                } else {
                    write!(f, "({entries}, {{{}}})", cells(&self.shaded()))
                }
            }
        }
    }
}

impl Pattern {
    /// What an occurrence must be, in words: "2413, with 4 and 1 adjacent". A long pattern is
    /// summed up, not spelled out.
    pub fn meaning(&self) -> String {
        let length = self.permutation.len();
        let name = match length {
            0..=MAX_LISTED => self.permutation.compact(),
            _ => format!("a pattern of length {length}"),
        };
        let conditions = match self.kind() {
            PatternKind::Classical => return name,
            PatternKind::Consecutive if length > 2 => vec!["all entries adjacent".into()],
            _ if length > MAX_LISTED => self.counted_conditions(),
            _ => self.conditions(),
        };
        format!("{name}, with {}", conditions.join(", "))
    }

    fn conditions(&self) -> Vec<String> {
        let by_position: Vec<u32> = self.permutation.values().iter().map(|v| v + 1).collect();
        let by_value: Vec<u32> = (1..=by_position.len() as u32).collect();
        let mut conditions =
            line_conditions(&by_position, &self.columns, ["first", "adjacent", "last"]);
        if self.kind() != PatternKind::Vincular {
            let words = ["lowest", "adjacent in value", "highest"];
            conditions.extend(line_conditions(&by_value, &self.rows, words));
        }
        match self.loose.len() {
            0 => {}
            1 => conditions.push(format!("no point in cell {}", cells(&self.loose))),
            2..=MAX_LISTED => conditions.push(format!("no point in cells {}", cells(&self.loose))),
            count => conditions.push(format!("no point in {count} shaded cells")),
        }
        conditions
    }

    fn counted_conditions(&self) -> Vec<String> {
        let counts =
            [(self.columns.len(), "column"), (self.rows.len(), "row"), (self.loose.len(), "cell")];
        let phrase =
            |(count, noun)| format!("{count} shaded {noun}{}", if count == 1 { "" } else { "s" });
        counts.into_iter().filter(|&(count, _)| count > 0).map(phrase).collect()
    }

    fn vincular(&self) -> String {
        let entries: Vec<u32> = self.permutation.values().iter().map(|v| v + 1).collect();
        let blocks = blocks(&entries, &self.columns);
        let separator = if entries.len() <= MAX_DIGITS { "" } else { " " };
        // Between dashes, entries above 9 are clear only if each stands alone.
        let body = if blocks.len() > 1 && (separator.is_empty() || blocks.len() == entries.len()) {
            joined(blocks.iter().map(|block| joined(block.iter(), "")), "-")
        } else {
            let underlined = |block: &&[u32]| match block {
                [entry] => entry.to_string(),
                _ => format!("\\underline{{{}}}", joined(block.iter(), separator)),
            };
            joined(blocks.iter().map(underlined), separator)
        };
        let anchor = |column: usize| if self.columns.contains(&(column as u32)) { "|" } else { "" };
        format!("{}{body}{}", anchor(0), anchor(entries.len()))
    }
}

/// The entries along one axis, cut wherever the line between two is not shaded.
fn blocks<'a>(entries: &'a [u32], lines: &[u32]) -> Vec<&'a [u32]> {
    let mut line = 0;
    let is_shaded = |_: &u32, _: &u32| {
        line += 1;
        lines.binary_search(&line).is_ok()
    };
    entries.chunk_by(is_shaded).collect()
}

fn line_conditions(entries: &[u32], lines: &[u32], [first, near, last]: [&str; 3]) -> Vec<String> {
    let mut conditions = Vec::new();
    if lines.first() == Some(&0) {
        conditions.push(format!("{} {first}", entries[0]));
    }
    for block in blocks(entries, lines) {
        if let [others @ .., end] = block
            && !others.is_empty()
        {
            conditions.push(format!("{} and {end} {near}", joined(others.iter(), ", ")));
        }
    }
    if lines.last() == Some(&(entries.len() as u32)) {
        conditions.push(format!("{} {last}", entries[entries.len() - 1]));
    }
    conditions
}

fn cells(cells: &[[u32; 2]]) -> String {
    joined(cells.iter().map(|[x, y]| format!("({x},{y})")), ", ")
}

fn joined(items: impl Iterator<Item = impl ToString>, separator: &str) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Permutation;

    #[test]
    fn each_kind_has_its_notation_and_its_words() {
        let check = |columns: &[u32], rows: &[u32], cells: &[[u32; 2]], expected: [&str; 3]| {
            let sigma = Permutation::trusted(vec![1, 2, 0]);
            let pattern =
                Pattern::shading(sigma, columns.into(), rows.into(), cells.into()).unwrap();
            assert_eq!([pattern.kind().name(), &pattern.to_string(), &pattern.meaning()], expected);
        };
        check(&[], &[], &[], ["classical", "231", "231"]);
        check(&[2], &[], &[], ["vincular", "2-31", "231, with 3 and 1 adjacent"]);
        check(&[0, 3], &[], &[], ["vincular", "|2-3-1|", "231, with 2 first, 1 last"]);
        let words = "231, with all entries adjacent";
        check(&[1, 2], &[], &[], ["consecutive", r"\underline{231}", words]);
        let words = "231, with 2 and 3 adjacent, 1 and 2 adjacent in value";
        check(&[1], &[1], &[], ["bivincular", "(231, {1}, {1})", words]);
        let words = "231, with no point in cell (1,2)";
        check(&[], &[], &[[1, 2]], ["mesh", "(231, {(1,2)})", words]);
    }
}
