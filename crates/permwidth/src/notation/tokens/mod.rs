//! The tokeniser that every notation shares.

mod decoration;
mod number;
mod titles;
pub mod words;

pub use decoration::{Decoration, Mark, decoration, whole_line_mark};
pub use number::{Decimal, Style};
pub use titles::{body, is_title, label};

use super::{ErrorKind, Outcome, ReadError, Slices, fold, lines};
use words::is_among;

/// No token is looked at beyond this many bytes.
pub const MAX_TOKEN: usize = 1_000;
/// Stands in for a bracket where LaTeX has `\begin` and `\end`.
const ENVIRONMENT: u8 = b'\\';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// With its value, if that is whole and has at most nine digits.
    Number(Option<i32>),
    /// Letters, or anything else that runs together with digits.
    Word,
    Open(u8),
    /// With the opening bracket that it matches.
    Close(u8),
    Comma,
    Semicolon,
    /// LaTeX's `\\`.
    RowBreak,
    Colon,
    Equals,
    Arrow,
    /// The `..` of a range.
    Through,
    Ellipsis,
    FullStop,
    /// ⊕
    Sum,
    /// ⊖
    SkewSum,
    /// ∈
    In,
    /// A LaTeX command for bold or colour, with the colour's name.
    Markup,
    /// Markdown's `**`.
    Bold,
    /// From `# ` or `//` to the end of the line.
    Comment,
    /// Only among [`Style::Digits`]. Elsewhere it is a part of a number or a word.
    Dash,
    /// Spacing and quotes; never yielded.
    Blank,
    Overlong,
    Stray,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
}

/// Symbols of several characters, each before any that it begins with.
const SYMBOLS: [(&str, Kind); 15] = [
    ("...", Kind::Ellipsis),
    (". . .", Kind::Ellipsis),
    ("···", Kind::Ellipsis),
    ("..=", Kind::Through),
    ("..", Kind::Through),
    ("|->", Kind::Arrow),
    ("->", Kind::Arrow),
    ("=>", Kind::Arrow),
    ("<<", Kind::Ellipsis), // Mathematica's <<95>>
    ("<-", Kind::Equals),
    (":=", Kind::Equals),
    ("$-$", Kind::Stray), // a dash in LaTeX, and no sign before a currency
    ("**", Kind::Bold),
    (")*(", Kind::Close(b'(')),
    ("\\\\", Kind::RowBreak),
];

/// The tokens of a text. A copy looks ahead.
#[derive(Clone)]
pub struct Tokens<'a> {
    pub rest: &'a str,
    pub style: Style,
}

impl<'a> Tokens<'a> {
    pub fn plain(text: &'a str) -> Self {
        Self { rest: text, style: Style::Plain }
    }

    pub fn digits(text: &'a str) -> Self {
        Self { rest: text, style: Style::Digits }
    }

    pub fn peek(&self) -> Option<Kind> {
        self.clone().next().map(|token| token.kind)
    }

    /// Takes the next token if it is of this kind, and returns its text.
    pub fn eat(&mut self, kind: Kind) -> Option<&'a str> {
        let mut ahead = self.clone();
        let token = ahead.next().filter(|token| token.kind == kind)?;
        *self = ahead;
        Some(token.text)
    }

    /// The refusal for a grammar that wanted `what` next.
    pub fn expected<T>(&mut self, what: &str) -> Outcome<T> {
        Err(match self.next() {
            Some(token) => ReadError::expected(what, token.text),
            None => ErrorKind::Incomplete.because(format!("expected {what} at the end")),
        })
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        while !self.rest.is_empty() {
            let (kind, length) = quick(self.rest.as_bytes(), self.style)
                .unwrap_or_else(|| scan(self.rest, self.style));
            let text;
            (text, self.rest) = self.rest.split_at(length);
            match kind {
                Kind::Blank => {}
                _ if length <= MAX_TOKEN || kind == Kind::Comment => {
                    return Some(Token { kind, text });
                }
                _ => return Some(Token { kind: Kind::Overlong, text }),
            }
        }
        None
    }
}

/// A short cut for the blanks, commas and small whole numbers that most long texts consist of.
#[inline]
fn quick(bytes: &[u8], style: Style) -> Option<(Kind, usize)> {
    // Nine digits always fit an `i32`. A tenth is no separator, so such a number goes the long way.
    let digits = bytes.iter().take(9).take_while(|byte| byte.is_ascii_digit()).count();
    match (digits, bytes.get(digits).unwrap_or(&b' ')) {
        (0, b' ' | b'\t' | b'"') => Some((Kind::Blank, 1)),
        (0, b',') => Some((Kind::Comma, 1)),
        (1.., b' ' | b'\t' | b',' | b';' | b')' | b']')
            if matches!(style, Style::Plain | Style::Digits) =>
        {
            let value = bytes[..digits].iter().fold(0, |sum, byte| 10 * sum + i32::from(byte & 15));
            (bytes.get(digits + 1) != Some(&b'%')).then_some((Kind::Number(Some(value)), digits))
        }
        _ => None,
    }
}

fn scan(text: &str, style: Style) -> (Kind, usize) {
    if text.starts_with("# ") || text.starts_with("//") {
        return (
            Kind::Comment,
            lines(text).next().map_or(text.len(), |line| line.trim_end().len()),
        );
    }
    let mut text = text.clipped(2 * MAX_TOKEN);
    if style == Style::Digits {
        let (kind, token) = match text.chars().next().unwrap_or(' ') {
            '0'..='9' => {
                let digits = text.take_while(|c| c.is_ascii_digit());
                (Kind::Number(digits.parse().ok()), digits)
            }
            c if c.is_alphanumeric() => {
                (Kind::Word, text.take_while(|c| c.is_alphanumeric() && !c.is_ascii_digit()))
            }
            c if fold(c) == '-' => (Kind::Dash, text.take_while(|c| fold(c) == '-')),
            _ => (Kind::Blank, ""),
        };
        if kind != Kind::Blank {
            return (kind, token.len());
        }
    } else if let Some((number, length)) = Decimal::scan(text, style) {
        let glued = word_length(&text[length..]);
        let kind = if glued == 0 { Kind::Number(number.integer()) } else { Kind::Word };
        return (kind, length + glued);
    }
    if let Some(&(symbol, kind)) = SYMBOLS.iter().find(|(symbol, _)| text.starts_with(symbol)) {
        // Of `)*(`, the opening bracket is left to be the next token.
        return (kind, symbol.trim_end_matches('(').len());
    }
    let mut characters = text.chars();
    let (first, second) = (characters.next().unwrap_or(' '), characters.next().map(fold));
    let length = first.len_utf8();
    let kind = match (fold(first), second) {
        _ if first == '\\' => return latex(text),
        // As in Rust's `vec![`, Lisp's `#(` and PowerShell's `@(`.
        ('!' | '#' | '@', Some('(' | '[')) if style != Style::Digits => Kind::Blank,
        ('"' | '\'' | '`' | '$' | '~', _) => Kind::Blank,
        (c, _) if c.is_whitespace() => Kind::Blank,
        (c, _) if c.is_alphanumeric() => return (Kind::Word, word_length(text)),
        ('#' | '-' | '+', Some(c)) if c.is_alphanumeric() => {
            return (Kind::Word, length + word_length(&text[length..]));
        }
        (open @ ('(' | '[' | '{' | '<'), _) => Kind::Open(open as u8),
        (')', _) => Kind::Close(b'('),
        (']', _) => Kind::Close(b'['),
        ('}', _) => Kind::Close(b'{'),
        ('>', _) => Kind::Close(b'<'),
        (',' | '&' | '|', _) => Kind::Comma,
        (';', _) => Kind::Semicolon,
        (':', _) => Kind::Colon,
        ('=', _) => Kind::Equals,
        ('.', _) => Kind::FullStop,
        ('⊕', _) => Kind::Sum,
        ('⊖', _) => Kind::SkewSum,
        ('∈', _) => Kind::In,
        ('→' | '↦', _) => Kind::Arrow,
        ('…' | '⋯' | '⋮' | '⋱', _) => Kind::Ellipsis,
        _ => Kind::Stray,
    };
    (kind, length)
}

/// Letters and digits, with the marks that join them in `np.int64`, `Vec::from` and `2024-01-31`.
fn word_length(text: &str) -> usize {
    let mut rest = text.char_indices().map(|(at, c)| (at, fold(c)));
    while let Some((at, c)) = rest.next() {
        if text[at..].starts_with("::") && text[at + 2..].starts_with(char::is_alphabetic) {
            rest.next();
            continue;
        }
        let joins = || {
            rest.clone()
                .next()
                .is_some_and(|(_, next)| next.is_alphanumeric() || [c, next] == ['-', '$'])
        };
        if !(c.is_alphanumeric() || c == '_' || matches!(c, '.' | '/' | '-' | '+') && joins()) {
            return at;
        }
    }
    text.len()
}

fn latex(text: &str) -> (Kind, usize) {
    let end = 1 + text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let after_argument = |at: usize| {
        text[at..].strip_prefix('{').and_then(|inside| inside.find('}')).map_or(at, |n| at + n + 2)
    };
    match (&text[1..end], text.as_bytes().get(1)) {
        ("begin", _) => {
            let named = after_argument(end);
            let has_columns = matches!(&text[end..named], "{array}" | "{tabular}");
            (Kind::Open(ENVIRONMENT), if has_columns { after_argument(named) } else { named })
        }
        ("end", _) => (Kind::Close(ENVIRONMENT), after_argument(end)),
        ("color" | "textcolor", _) => (Kind::Markup, after_argument(end)),
        ("", Some(b'{')) => (Kind::Open(b'{'), 2),
        ("", Some(b'}')) => (Kind::Close(b'{'), 2),
        ("", Some(b',' | b';' | b':' | b'!' | b' ' | b'(' | b')' | b'[' | b']')) => {
            (Kind::Blank, 2)
        }
        ("", None) => (Kind::Blank, 1), // the line is continued
        ("", _) => (Kind::Stray, 1),
        (command, _) => (latex_command(command), end),
    }
}

fn latex_command(name: &str) -> Kind {
    const SPACING: &str = "big bigl bigr bigg biggl biggr circ displaystyle hline left mid quad \
        qquad right toprule midrule bottomrule";
    const MARKUP: &str = "bf bm boldsymbol emph it mathbf mathit mathrm mathsf mathtt text textbf \
        textit texttt underline";
    match name {
        "langle" => Kind::Open(b'<'),
        "rangle" => Kind::Close(b'<'),
        "oplus" => Kind::Sum,
        "ominus" => Kind::SkewSum,
        "in" => Kind::In,
        "cr" => Kind::RowBreak,
        "to" | "mapsto" | "rightarrow" => Kind::Arrow,
        _ if name.ends_with("dots") => Kind::Ellipsis,
        _ if is_among(name, SPACING) => Kind::Blank,
        _ if is_among(name, MARKUP) => Kind::Markup,
        _ => Kind::Word,
    }
}
