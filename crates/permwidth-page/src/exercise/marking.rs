//! The links that students hand in, one to a line, each perhaps after a name.

use super::{Exercise, Standing};
use permwidth::stored::Snapshot;

/// One line, taken apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HandIn<'a> {
    pub name: &'a str,
    /// The part of the address after its `#`.
    pub link: &'a str,
}

impl<'a> HandIn<'a> {
    /// The link begins at the first `#` that a key and `=` follow, so a name may contain a `#`.
    pub fn read(line: &'a str) -> Result<Self, String> {
        let is_key = |after: &str| {
            let rest = after.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '-');
            rest.len() < after.len() && rest.starts_with('=')
        };
        let mut hashes = line.match_indices('#').map(|(at, _)| at);
        let hash = hashes.find(|&at| is_key(&line[at + 1..])).ok_or("it has no link")?;
        let before = &line[..hash];
        // What touches the `#` is the rest of the address, back to its scheme or to a separator.
        let scheme =
            ["http://", "https://", "file://"].iter().filter_map(|scheme| before.rfind(scheme));
        let name = match scheme.max() {
            Some(at) => &before[..at],
            None => before.trim_end_matches(|c: char| !c.is_whitespace() && !",;:\"<".contains(c)),
        };
        // Spreadsheets and mail put separators, quotes and brackets around the two.
        let is_wrapping = |c: char| c.is_whitespace() || "\u{feff},;:\"".contains(c);
        Ok(Self {
            name: name.trim_end_matches('<').trim_matches(is_wrapping),
            link: line[hash + 1..].trim_end_matches(|c| is_wrapping(c) || c == '>'),
        })
    }

    pub fn snapshot(self) -> Result<Snapshot, String> {
        Snapshot::from_link(&format!("#{}", self.link)).map_err(|error| error.to_string())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    pub exercise: Exercise,
    pub standing: Standing,
}

impl Mark {
    pub fn of(snapshot: &Snapshot) -> Result<Self, String> {
        if !Exercise::is_in(snapshot) {
            return Err("its link is not of an exercise".into());
        }
        let (exercise, work) = Exercise::read(snapshot)?;
        Ok(Self { standing: exercise.judge(&work), exercise })
    }
}

/// The exercises in the links that were given out. One bad link fails the whole set, because the
/// student who got that one would wrongly be marked as not in the set.
pub fn read_set(lines: &str) -> Result<Vec<Exercise>, String> {
    let read = |line| Mark::of(&HandIn::read(line)?.snapshot()?);
    let exercise = |(number, line)| match read(line) {
        Ok(mark) => Ok(mark.exercise),
        Err(cause) => Err(format!("line {number} of the set cannot be read: {cause}")),
    };
    numbered_lines(lines).map(exercise).collect()
}

/// The lines that are not blank, counted from 1 among all.
pub fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text.lines().flat_map(|line| line.split('\r'));
    (1..).zip(lines).filter(|(_, line)| !line.trim().is_empty())
}
