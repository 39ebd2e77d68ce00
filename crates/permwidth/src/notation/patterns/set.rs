//! A text as a set of patterns: `123, 321`, `Av(2413, 3142)`, `0213_1320`, one a line.
//!
//! A piece is first tried as one pattern. Failing that it is cut at the strongest separator that
//! it has, or else its brackets are taken off. So `[[1, 3, 2], [2, 1]]` is two patterns, and
//! `2, 3, 1` is one.

use super::item::{Item, item};
use super::limits::{MAX_PATTERNS, MAX_SHADED_CELLS, too_many_cells};
use super::pieces::Piece;
use crate::MAX_LENGTH;
use crate::notation::characters::{has_digit, lines, trimmed};
use crate::notation::error::grouped;
use crate::notation::left_out::LeftOut;
use crate::notation::tokens::decoration::{Mark, decoration};
use crate::notation::tokens::titles::{is_balanced, label_mark};
use crate::notation::tokens::words::is_among;
use crate::notation::{ErrorKind, ReadError};

/// The strongest first.
const SEPARATORS: [&str; 5] = ["\n\r", ";", ",", "_:", " \t"];
const SET_NAMES: &str = "av avn avk s sn basis meshbasis avfromstring set frozenset";
const MAX_DEPTH: usize = 16;
/// After so many pieces that are no patterns, the text is no set.
const MAX_BAD: usize = 8;

/// Why a text is no set of patterns.
pub struct Failure {
    pub error: Box<ReadError>,
    pub intent: Intent,
}

/// How clearly a text was meant as patterns all the same.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Intent {
    None,
    /// It has dashes or the like, so its error is the one to give if it is no permutation either.
    Marks,
    /// Half of its words are patterns, and the rest could be ordinary numbers.
    Half,
    /// Half of its words are patterns, and the rest look like mistyped ones. It must not be ranked.
    Typo,
    /// It must not be read as anything else.
    Clear,
}

#[derive(Default)]
pub struct Set {
    pub items: Vec<Item>,
    /// Whether a name such as `Av` says that it is a set.
    pub is_named: bool,
    pub left_out: LeftOut,
    entries: usize,
    cells: usize,
    /// The pieces that are not patterns.
    bad: Vec<ReadError>,
    /// Whether one of them has digits too high for a mistyped pattern.
    has_plain_number: bool,
    /// The first that has marks.
    mistake: Option<ReadError>,
}

impl Set {
    pub fn of(text: &str) -> Result<Self, Failure> {
        let mut set = Self::default();
        let meant = |error| Failure { error: Box::new(error), intent: Intent::Clear };
        let whole = set.without_preface(text).map_err(meant)?;
        set.add(&whole, 0).map_err(meant)?;
        let has_base =
            |zero: bool| set.items.iter().any(|item| item.is_word && item.is_from_zero() == zero);
        let error = match set.mistake.as_ref().or(set.bad.first()) {
            Some(error) => error.clone(),
            None if set.items.is_empty() => ReadError::empty(),
            None if has_base(true) && has_base(false) => {
                ReadError::new("some of these patterns count from 0 and some from 1")
                    .of_kind(ErrorKind::Ambiguous)
            }
            None => return Ok(set),
        };
        Err(Failure { error: Box::new(error), intent: set.intent() })
    }

    fn intent(&self) -> Intent {
        // Two digits are a pattern by chance too often, unless the word beside them is longer.
        let has_long_word =
            self.bad.iter().any(|bad| bad.span.as_ref().is_some_and(|span| span.len() > 2));
        let least = if has_long_word { 2 } else { 3 };
        let good =
            self.items.iter().filter(|item| item.pattern.permutation().len() >= least).count();
        match good >= self.bad.len().max(1) {
            _ if self.is_named || self.items.iter().any(|item| item.kind.is_none()) => {
                Intent::Clear
            }
            true if !self.has_plain_number => Intent::Typo,
            _ if self.mistake.is_some() => Intent::Marks,
            true => Intent::Half,
            false => Intent::None,
        }
    }

    /// Whether the reader of permutations would miss something. It gets `1, 1`, which is a tie.
    pub fn is_more_than_a_permutation(&self) -> bool {
        let has_length = self.items.iter().any(|item| item.pattern.permutation().len() > 1);
        self.is_named
            || self.items.len() > 1 && has_length
            || self.items.iter().any(|item| item.kind.is_none())
    }

    /// The text after a title, comments, a prompt and a label such as `σ =`, less a final stop.
    fn without_preface<'a>(&mut self, text: &'a str) -> Result<Piece<'a>, ReadError> {
        let mut start = 0;
        for line in lines(text, 0).map(|line| trimmed(text, line)) {
            let piece = &text[line.clone()];
            let found = decoration(piece).map(|found| (found.mark, found.length));
            start = line.start;
            match found {
                Some((Mark::Comment, _)) => self.left_out.add_comment(text, line, false)?,
                _ if !has_digit(piece)
                    && !piece.contains(['(', '[', '{', '='])
                    && self.left_out.title.is_none() =>
                {
                    self.left_out.add_title(text, line)?
                }
                _ => {
                    start += found
                        .filter(|(mark, _)| *mark == Mark::Prompt)
                        .map_or(0, |(_, length)| length);
                    let label = label_mark(text, start..line.end)
                        .filter(|mark| !mark.is_empty() && !has_digit(&text[start..mark.start]));
                    start = label.map_or(start, |mark| mark.end);
                    break;
                }
            }
        }
        let whole = Piece::new(text, start..text.len());
        Ok(whole.part(0..whole.as_str().strip_suffix('.').unwrap_or(whole.as_str()).len()))
    }

    /// Adds the patterns of a piece. Only a mistake in conditions, or a limit, ends the reading.
    fn add(&mut self, piece: &Piece, depth: usize) -> Result<(), ReadError> {
        if piece.span.is_empty() {
            return Ok(());
        }
        if depth > MAX_DEPTH {
            return Err(ReadError::too_deep(piece.span.clone(), MAX_DEPTH));
        }
        let is_one_line = piece.split(SEPARATORS[0]).nth(1).is_none();
        let written = piece.as_str();
        if is_one_line
            && let Some(at) = written.find("# ").filter(|&at| !written[at..].contains(['\n', '\r']))
        {
            self.left_out.add_comment(piece.text, piece.part(at..written.len()).span, at == 0)?;
            return self.add(&piece.part(0..at), depth + 1);
        }
        if let Some(at) =
            written.find('(').filter(|&at| names_a_set(&written[..at]) && !is_balanced(written))
        {
            return Err(ReadError::unclosed(piece.part(at..at + 1).span));
        }
        // Entries that are no permutation may be those of several patterns: `12, 2-1`.
        let mistake = match is_one_line.then(|| item(piece)).flatten() {
            Some(Ok(item)) => return self.push(item, piece),
            Some(Err(error)) if error.kind != ErrorKind::Malformed || piece.call().is_some() => {
                return Err(error);
            }
            tried => tried.and_then(Result::err),
        };
        if let Some((name, _, inside)) =
            piece.call().filter(|(name, ..)| name.is_empty() || names_a_set(name))
        {
            self.is_named |= !name.is_empty();
            return self.add(&inside, depth + 1);
        }
        // How many there are before its parts are added, so that those can be taken back.
        let items = self.items.len();
        let bad = self.bad.len();
        // Only the strongest separator cuts here. The weaker ones get their turn within each part.
        let separators =
            SEPARATORS.into_iter().find(|separators| piece.split(separators).nth(1).is_some());
        for part in separators.into_iter().flat_map(|separators| piece.split(separators)) {
            self.add(&part, depth + 1)?;
            if self.bad.len() > MAX_BAD {
                break;
            }
        }
        let has_patterns =
            self.items[items..].iter().any(|item| item.pattern.permutation().len() > 1);
        if separators.is_some() && (self.bad.len() == bad || has_patterns || !is_one_line) {
            return Ok(());
        }
        // Nothing came of its parts, so the piece as a whole is to blame.
        self.has_plain_number |= !may_be_mistyped_pattern(written);
        self.mistake = self.mistake.take().or(mistake);
        self.items.truncate(items);
        self.bad.truncate(bad);
        self.bad.push(ReadError::not_a_permutation(piece.text, piece.span.clone()));
        Ok(())
    }

    fn push(&mut self, item: Item, piece: &Piece) -> Result<(), ReadError> {
        self.entries += item.pattern.permutation().len();
        self.cells += item.pattern.loose_cells().len();
        let error = if self.items.len() == MAX_PATTERNS {
            ReadError::new(format!("this is past the limit of {} patterns", grouped(MAX_PATTERNS)))
        } else if self.entries > MAX_LENGTH {
            ReadError::too_long()
        } else if self.cells > MAX_SHADED_CELLS {
            too_many_cells()
        } else {
            self.items.push(item);
            return Ok(());
        };
        Err(ReadError { span: Some(piece.span.clone()), ..error.of_kind(ErrorKind::Limit) })
    }
}

/// Whether it is a few digits, none higher than their number: `331`, but not `154`.
fn may_be_mistyped_pattern(written: &str) -> bool {
    let digits = || written.chars().filter(|c| !matches!(c, ' ' | ',')).map(|c| c.to_digit(10));
    let length = digits().take(10).count() as u32;
    (3..10).contains(&length) && digits().all(|digit| digit.is_some_and(|digit| digit <= length))
}

/// `Av`, `\mathrm{Av}_n`, `S_n`, `Basis`.
fn names_a_set(name: &str) -> bool {
    const MAX_NAME: usize = 40;
    let is_font =
        |word: &&str| is_among(word, "mathrm mathcal mathfrak mathsf operatorname text textrm");
    let words = || name.split(|c: char| !c.is_alphanumeric()).filter(|word| !is_font(word));
    name.len() <= MAX_NAME && is_among(&words().collect::<String>(), SET_NAMES)
}
