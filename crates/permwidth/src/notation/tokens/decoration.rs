//! What tools print at the start of a line, or on a line of its own, besides the entries.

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

/// In a template `@` is a whole number, `9` a digit, `~` a word, a space any spaces, `_` at least
/// one, `*` anything up to the next character, and `$` the end of the line. What follows `^` must
/// be there but is not part of the decoration, and what follows `\` stands for itself.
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
    TEMPLATES.iter().filter(|(template, _)| may_begin(template)).find_map(|&(template, mark)| {
        let mut matcher = Matcher { rest: line, numbers: [None; 2], kept: None };
        matcher.follow(template)?;
        let length = line.len() - matcher.kept.unwrap_or(matcher.rest.len());
        Some(Decoration { mark, numbers: matcher.numbers.map(|n| n.unwrap_or(1)), length })
    })
}

/// The mark of a trimmed line that is nothing but a decoration.
pub fn whole_line_mark(line: &str) -> Option<Mark> {
    decoration(line).filter(|found| found.length == line.len()).map(|found| found.mark)
}

struct Matcher<'a> {
    rest: &'a str,
    numbers: [Option<usize>; 2],
    /// The bytes that were left at the `^`.
    kept: Option<usize>,
}

impl<'a> Matcher<'a> {
    fn follow(&mut self, template: &str) -> Option<()> {
        let mut symbols = template.chars().peekable();
        while let Some(symbol) = symbols.next() {
            match symbol {
                '@' => {
                    let number = self.take_while(|c| c.is_ascii_digit())?.parse().ok()?;
                    self.numbers[usize::from(self.numbers[0].is_some())] = Some(number);
                }
                '9' => self.rest = self.rest.strip_prefix(|c: char| c.is_ascii_digit())?,
                '~' if self.rest.starts_with(char::is_alphabetic) => {
                    self.take_while(char::is_alphanumeric)?;
                }
                '~' => return None,
                ' ' => self.rest = self.rest.trim_start(),
                '_' => _ = self.take_while(char::is_whitespace)?,
                '*' => {
                    let stop = symbols.peek().copied();
                    self.take_while(|c| stop == Some('$') || Some(c) != stop);
                }
                '$' => self.rest.is_empty().then_some(())?,
                '^' => self.kept = Some(self.rest.len()),
                '\\' => self.rest = self.rest.strip_prefix(symbols.next()?)?,
                literal => self.rest = self.rest.strip_prefix(literal)?,
            }
        }
        Some(())
    }

    /// Takes one or more characters of a kind.
    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> Option<&'a str> {
        let (taken, rest) =
            self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        (!taken.is_empty()).then_some(taken)
    }
}
