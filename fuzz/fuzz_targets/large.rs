//! What the targets of the readers share.

/// Whether a range or a cycle in the text may imply so many entries that it would take the time of
/// thousands of other runs. Numbers past the limit on length are refused at once, so they stay.
pub fn may_imply_many(text: &str) -> bool {
    let is_large = |digits: &str| {
        digits.parse().is_ok_and(|number: usize| (20_000..=permwidth::MAX_LENGTH).contains(&number))
    };
    text.contains(['(', '[', '{', ':', '.'])
        && text.split(|c: char| !c.is_ascii_digit()).any(is_large)
}
