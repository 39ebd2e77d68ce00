//! The tokenizer that every reader shares.

pub mod decoration;
pub mod number;
pub mod titles;
pub mod words;

use super::characters::{clipped, fold};
use number::{Decimal, Style};
use std::ops::Range;
use words::is_among;

/// No token is looked at beyond this many bytes.
pub const MAX_TOKEN: usize = 1_000;
/// Stands in for a bracket where LaTeX has `\begin` and `\end`.
pub const ENVIRONMENT: u8 = b'\\';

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
    /// Spacing and quotes; never yielded.
    Blank,
    Overlong,
    Stray,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Range<usize>,
}

/// Symbols of several characters, each before any that it begins with.
const SYMBOLS: [(&str, Kind); 14] = [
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
    ("**", Kind::Bold),
    (")*(", Kind::Close(b'(')),
    ("\\\\", Kind::RowBreak),
];

#[derive(Clone)]
pub struct Tokens<'a> {
    text: &'a str,
    rest: Range<usize>,
    style: Style,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, span: Range<usize>, style: Style) -> Self {
        Self { text, rest: span, style }
    }

    pub fn peek(&self) -> Option<Kind> {
        self.clone().next().map(|token| token.kind)
    }

    pub fn next_if(&mut self, kind: Kind) -> Option<Token> {
        let mut ahead = self.clone();
        let token = ahead.next().filter(|token| token.kind == kind)?;
        *self = ahead;
        Some(token)
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        while !self.rest.is_empty() {
            let start = self.rest.start;
            let (kind, length) = match quick(&self.text.as_bytes()[self.rest.clone()], self.style) {
                Some(found) => found,
                None => scan(clipped(&self.text[self.rest.clone()], 2 * MAX_TOKEN), self.style),
            };
            self.rest.start += length;
            if kind != Kind::Blank {
                let kind = if length > MAX_TOKEN { Kind::Overlong } else { kind };
                return Some(Token { kind, span: start..start + length });
            }
        }
        None
    }
}

/// What nearly all of a long text consists of.
#[inline]
fn quick(bytes: &[u8], style: Style) -> Option<(Kind, usize)> {
    // Nine digits always fit an `i32`. A tenth is no separator, so such a number goes the long way.
    let digits = bytes.iter().take(9).take_while(|byte| byte.is_ascii_digit()).count();
    match (digits, bytes.get(digits).unwrap_or(&b' ')) {
        (0, b' ' | b'\t' | b'"') => Some((Kind::Blank, 1)),
        (0, b',') => Some((Kind::Comma, 1)),
        (1.., b' ' | b'\t' | b',' | b';' | b')' | b']') if style == Style::Plain => {
            let value = bytes[..digits].iter().fold(0, |sum, byte| 10 * sum + i32::from(byte & 15));
            (bytes.get(digits + 1) != Some(&b'%')).then_some((Kind::Number(Some(value)), digits))
        }
        _ => None,
    }
}

fn scan(text: &str, style: Style) -> (Kind, usize) {
    if let Some((number, length)) = Decimal::scan(text, style) {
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
        ('!' | '#' | '@', Some('(' | '[')) | ('"' | '\'' | '`' | '$' | '~', _) => Kind::Blank,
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
        let joins = || rest.clone().next().is_some_and(|(_, next)| next.is_alphanumeric());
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
