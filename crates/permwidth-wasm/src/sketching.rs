//! Changes made to patterns by drawing them.

use crate::editing::{self, Change};
use crate::question::Patterns;
use crate::values::Reply;
use permwidth::{Pattern, Symmetry, notation};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// One change to one pattern.
#[derive(Debug, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Stroke {
    /// Shades these cells, or clears them.
    Shade { cells: Vec<[u32; 2]>, shaded: bool },
    /// Moves, adds or removes an entry.
    Entries { change: Change },
}

/// σ after a change.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Sketch {
    /// For the box of σ.
    pub text: String,
    pub patterns: Patterns,
}

fn sketch(patterns: &[Pattern]) -> Reply<Sketch> {
    Ok(Sketch { text: notation::write_patterns(patterns), patterns: patterns.into() }.into_ts()?)
}

/// Changes the pattern at `index`, in time quadratic in its length.
#[wasm_bindgen(js_name = changePattern)]
pub fn change_pattern(patterns: Ts<Patterns>, index: usize, stroke: Ts<Stroke>) -> Reply<Sketch> {
    let mut patterns = patterns.to_rust()?.checked()?;
    let pattern = patterns.get_mut(index).ok_or_else(|| JsError::new("σ has no such pattern"))?;
    *pattern = apply(pattern, &stroke.to_rust()?).map_err(JsError::new)?;
    sketch(&patterns)
}

/// Applies a symmetry, numbered as in [`editing::symmetries`], to each pattern and its shading.
#[wasm_bindgen(js_name = turnPatterns)]
pub fn turn_patterns(patterns: Ts<Patterns>, symmetry: usize) -> Reply<Sketch> {
    let symmetry =
        *Symmetry::all().get(symmetry).ok_or_else(|| JsError::new("no such symmetry"))?;
    let patterns = patterns.to_rust()?.checked()?;
    sketch(&patterns.iter().map(|pattern| pattern.turned(symmetry)).collect::<Vec<_>>())
}

/// The shading stays where it is while an entry moves. A new entry cuts a column and a row in
/// two, and both halves keep their shading. Without an entry, the cells that it parted are one,
/// which is shaded if they all were.
fn apply(pattern: &Pattern, stroke: &Stroke) -> Result<Pattern, &'static str> {
    let before = pattern.permutation();
    let after = match stroke {
        Stroke::Shade { .. } => before.clone(),
        Stroke::Entries { change } => editing::apply(before, change, &[])?.0,
    };
    let is_shaded = |x: u32, y: u32| match *stroke {
        Stroke::Shade { ref cells, shaded } if cells.contains(&[x, y]) => shaded,
        Stroke::Entries { change: Change::Add { position, value } } => {
            pattern.is_shaded(x - u32::from(x > position), y - u32::from(y > value))
        }
        Stroke::Entries { change: Change::Remove { position } } => {
            let joined =
                |at: u32, line: u32| at + u32::from(at > line)..=at + u32::from(at >= line);
            let value = before.values()[position as usize];
            joined(x, position).all(|x| joined(y, value).all(|y| pattern.is_shaded(x, y)))
        }
        _ => pattern.is_shaded(x, y),
    };
    let last = after.len() as u32;
    let cells = (0..=last).flat_map(|x| (0..=last).map(move |y| [x, y]));
    let cells: Vec<_> = cells.filter(|&[x, y]| is_shaded(x, y)).collect();
    Ok(Pattern::mesh(after, cells).expect("every cell lies within the plot"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use permwidth::families;

    #[test]
    fn a_turned_pattern_occurs_as_often_in_the_turned_text() {
        let pi = families::random(30, 2);
        let pattern =
            Pattern::shading(families::random(3, 1), vec![1], vec![], vec![[3, 0], [0, 2]])
                .unwrap();
        let counts = Symmetry::all().map(|symmetry| {
            let text = permwidth::Text::new(symmetry.apply(&pi));
            let count = text.count(&pattern.turned(symmetry), &mut permwidth::Budget::unlimited());
            count.unwrap().to_string()
        });
        assert!(counts[0] != "0" && counts.iter().all(|count| *count == counts[0]), "{counts:?}");
    }

    #[test]
    fn removing_an_added_entry_gives_the_pattern_and_its_shading_back() {
        let pattern =
            Pattern::mesh(families::random(3, 1), [[0, 0], [1, 2], [1, 3], [3, 1]]).unwrap();
        for (position, value) in (0..4).flat_map(|x| (0..4).map(move |y| (x, y))) {
            let add = Stroke::Entries { change: Change::Add { position, value } };
            let remove = Stroke::Entries { change: Change::Remove { position } };
            assert_eq!(apply(&apply(&pattern, &add).unwrap(), &remove).unwrap(), pattern);
        }
    }
}
