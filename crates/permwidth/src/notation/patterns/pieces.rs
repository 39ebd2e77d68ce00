//! Stretches of a text, cut at separators that stand outside all brackets.

use crate::notation::{Kind, Slices, Token, Tokens, fold};

/// What may part two patterns, from the weakest to the strongest.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cut {
    #[default]
    Nothing,
    Space,
    /// Or a colon. Both join the patterns of a basis in the names of databases: `0213_1320`.
    Underscore,
    Comma,
    /// Or the word “and”.
    Semicolon,
    Line,
    /// Stronger than anything in a text.
    End,
}

#[derive(Clone, Copy, Default)]
pub struct Piece<'a> {
    /// Without blanks, quotes or separators at its ends.
    pub text: &'a str,
    /// The strongest separator in it.
    pub cut: Cut,
    /// If it ends in brackets, the opening one.
    pub bracket: Option<u8>,
    /// What stands in those brackets, if they are closed as they were opened.
    pub inside: Option<&'a str>,
    /// What stands before them.
    pub name: &'a str,
}

impl<'a> Piece<'a> {
    pub fn of(text: &'a str) -> Self {
        split(text, Cut::End).next().unwrap_or(Self { text: &text[..0], ..Self::default() })
    }

    /// What stands in its brackets, if it is nothing but those.
    pub fn unwrapped(self) -> Option<&'a str> {
        self.inside.filter(|_| self.name.is_empty())
    }
}

/// The pieces between the separators that are at least as strong as `at`.
pub fn split(text: &str, at: Cut) -> impl Iterator<Item = Piece<'_>> {
    let mut tokens = Tokens::digits(text);
    let mut atoms = std::iter::from_fn(move || atom(text, &mut tokens)).peekable();
    std::iter::from_fn(move || {
        let (_, mut piece) = atoms.next()?;
        while let Some((cut, next)) = atoms.next_if(|(cut, _)| *cut < at) {
            let whole = text.through(piece.text, next.text);
            piece = Piece { text: whole, cut: piece.cut.max(cut), name: piece.text, ..next };
        }
        Some(piece)
    })
}

/// The next token that is no separator, or the next brackets with all that they hold, and the
/// strongest separator before it.
fn atom<'a>(whole: &'a str, tokens: &mut Tokens<'a>) -> Option<(Cut, Piece<'a>)> {
    let mut cut = Cut::Nothing;
    loop {
        let (start, Token { kind, text }) = (tokens.rest, tokens.next()?);
        cut = cut.max(match start.before(text) {
            gap if gap.contains(['\n', '\r']) || kind == Kind::Comment => Cut::Line,
            // LaTeX's thin space parts the entries of one pattern.
            gap if gap.contains(char::is_whitespace) => Cut::Space,
            _ => Cut::Nothing,
        });
        let joins = || cut <= Cut::Space && whole.offset(text) > 0 && tokens.peek().is_some();
        cut = cut.max(match (kind, text) {
            (Kind::Comma, _) if text.starts_with(|c| fold(c) == ',') => Cut::Comma,
            (Kind::Semicolon, _) | (Kind::Word, "and" | "or") => Cut::Semicolon,
            (Kind::Colon, _) | (Kind::Stray, "_") if joins() => Cut::Underscore,
            (Kind::Open(open @ (b'(' | b'[' | b'{')), _) => {
                let close = closing(tokens);
                let matching = close.filter(|close| close.kind == Kind::Close(open));
                let inside = matching.map(|close| whole.after(text).before(close.text));
                let text = whole.through(text, close.map_or(whole, |close| close.text));
                return Some((
                    cut,
                    Piece { text, bracket: Some(open), inside, ..Piece::default() },
                ));
            }
            _ => return Some((cut, Piece { text, ..Piece::default() })),
        });
    }
}

/// Moves on to the bracket that ends the one just opened.
fn closing<'a>(tokens: &mut Tokens<'a>) -> Option<Token<'a>> {
    let mut depth = 1;
    tokens.find(|token| {
        match token.kind {
            Kind::Open(b'(' | b'[' | b'{') => depth += 1,
            Kind::Close(b'(' | b'[' | b'{') => depth -= 1,
            _ => {}
        }
        depth == 0
    })
}
