//! What tools print at the start of a line, or on a line of its own, besides the entries.

use crate::notation::Slices;

/// What a decoration says about the entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Nothing,
    /// What follows was typed into an interpreter.
    Prompt,
    /// The next entry is at this position.
    Index,
    /// The next entries are at the first position through the last.
    Columns,
    /// The number of entries is the product of the numbers.
    Count,
    /// The permutation has this length, fixed points included.
    Size,
    /// An item of a list in YAML or Markdown.
    Bullet,
    Shortened,
    /// Free text, or a rule across the page.
    Comment,
    /// The footer of a pandas series, whose first column is its index.
    Series,
}

/// A template is a small regular expression:
///
/// - `@` is a whole number, `9` a digit, and `~` a word.
/// - A space is any number of spaces, and `_` at least one.
/// - `*` is anything up to the template's next character, and `$` the end of the line.
/// - What follows `^` must be there, but is no part of the decoration.
/// - What follows `\` stands for itself.
const TEMPLATES: &[(&str, Mark)] = &[
    // Interpreters
    (">>> ", Mark::Prompt),
    (">> ", Mark::Prompt),
    (">_", Mark::Prompt),
    (">$", Mark::Prompt),
    ("~>_", Mark::Prompt),
    ("~>$", Mark::Prompt),
    ("~:@> ", Mark::Prompt),
    ("sage: ", Mark::Prompt),
    ("In [@]:= ", Mark::Prompt),
    ("In [@]: ", Mark::Prompt),
    ("%@ = ", Mark::Nothing),
    ("- : ^~", Mark::Nothing),
    // R
    ("## ^[", Mark::Nothing),
    ("#> ", Mark::Nothing),
    ("[@]_^9", Mark::Index),
    ("[@]_^-9", Mark::Index),
    ("[@]_^\"", Mark::Index),
    ("[@]_^(", Mark::Index),
    ("[@,]", Mark::Nothing),
    ("[,@]*$", Mark::Nothing),
    ("~_[1:@]_", Mark::Count),
    ("[ reached*$", Mark::Shortened),
    ("# ℹ_@_more_row*$", Mark::Shortened),
    ("# … with_@_more_row*$", Mark::Shortened),
    // MATLAB, Octave and Julia
    ("Columns_@_through_@*$", Mark::Columns),
    ("Columns_@_and_@:$", Mark::Columns),
    ("Column_@:$", Mark::Columns),
    ("Column_1$", Mark::Nothing), // a spreadsheet's header
    ("Column_@$", Mark::Columns),
    ("1.0e+@_\\*$", Mark::Nothing),
    ("1.0e-@_\\*$", Mark::Nothing),
    ("@-element_*$", Mark::Count),
    ("@×@_~*$", Mark::Count),
    ("@×@$", Mark::Count),
    ("@x@_~*$", Mark::Count),
    // pandas
    ("[@_rows_x_@_columns]$", Mark::Nothing),
    // JavaScript, Haskell and Magma
    ("(@)_^[", Mark::Count),
    ("~(@)_^[", Mark::Count),
    ("array_(@,@)_^[", Mark::Nothing),
    ("Sym(@) ! ", Mark::Size),
    // The OEIS
    ("%~_A999999_", Mark::Nothing),
    ("A999999_^,", Mark::Nothing),
    ("(list;*)$", Mark::Nothing),
    // Comments and markup
    ("#_*$", Mark::Comment),
    ("#$", Mark::Comment),
    ("##*$", Mark::Comment),
    ("%_*$", Mark::Comment),
    ("//*$", Mark::Comment),
    ("```~$", Mark::Nothing),
    ("```$", Mark::Nothing),
    ("sep=*$", Mark::Nothing),
    ("\"sep=*$", Mark::Nothing),
    ("-_", Mark::Bullet),
];

pub struct Decoration {
    pub mark: Mark,
    /// The first and the last number in it, 1 where there is none.
    pub numbers: [usize; 2],
    /// In bytes.
    pub length: usize,
}

/// The decoration that a trimmed line begins with.
pub fn decoration(line: &str) -> Option<Decoration> {
    // Nearly every line of a long text begins with nothing but numbers, and no template does.
    if line.bytes().take(24).all(|byte| byte.is_ascii_digit() || b" \t,.;".contains(&byte)) {
        return None;
    }
    let whole = |mark| Some(Decoration { mark, numbers: [1; 2], length: line.len() });
    if line.bytes().all(|byte| b"-|:+ ".contains(&byte)) && line.contains("---") {
        return whole(if line.contains('|') { Mark::Nothing } else { Mark::Comment });
    }
    let starts_footer =
        ["dtype: ", "Name: ", "Length: ", "Freq: "].iter().any(|key| line.starts_with(key));
    if starts_footer && line.rsplit(", ").next().is_some_and(|last| last.starts_with("dtype: ")) {
        return whole(Mark::Series);
    }
    let may_begin = |template: &str| {
        template.starts_with(['@', '~']) || template.bytes().next() == line.bytes().next()
    };
    let mut templates = TEMPLATES.iter().filter(|(template, _)| may_begin(template));
    templates.find_map(|&(template, mark)| matched(line, template, mark))
}

/// The mark of a trimmed line that is nothing but a decoration.
pub fn whole_line_mark(line: &str) -> Option<Mark> {
    decoration(line).filter(|found| found.length == line.len()).map(|found| found.mark)
}

fn matched(line: &str, template: &str, mark: Mark) -> Option<Decoration> {
    let (mut rest, mut numbers, mut length) = (line, [None; 2], None);
    let mut symbols = template.chars().peekable();
    while let Some(symbol) = symbols.next() {
        match symbol {
            '@' => {
                let number = rest.take_while(|c| c.is_ascii_digit()).parse().ok()?;
                numbers[usize::from(numbers[0].is_some())] = Some(number);
            }
            '9' => rest = rest.strip_prefix(|c: char| c.is_ascii_digit())?,
            '~' => _ = rest.take_while(char::is_alphanumeric).strip_prefix(char::is_alphabetic)?,
            ' ' => rest = rest.trim_start(),
            '_' => rest = rest.strip_prefix(char::is_whitespace)?.trim_start(),
            '*' => {
                let stop = symbols.peek().copied().filter(|&stop| stop != '$');
                rest.take_while(|c| Some(c) != stop);
            }
            '$' => rest.is_empty().then_some(())?,
            '^' => length = Some(line.len() - rest.len()),
            '\\' => rest = rest.strip_prefix(symbols.next()?)?,
            literal => rest = rest.strip_prefix(literal)?,
        }
    }
    let length = length.unwrap_or(line.len() - rest.len());
    Some(Decoration { mark, numbers: numbers.map(|number| number.unwrap_or(1)), length })
}
