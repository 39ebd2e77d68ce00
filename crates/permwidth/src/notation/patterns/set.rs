//! A text as a set of patterns: `123, 321`, `Av(2413, 3142)`, `0213_1320`, one a line.
//!
//! A piece is first tried as one pattern. Failing that its brackets are taken off, or else it is cut
//! at the strongest separator that it has. So `[[1, 3, 2], [2, 1]]` is two patterns, and `2, 3, 1`
//! is one.

use super::pieces::{Cut, Piece, split};
use super::{MAX_PATTERNS, MAX_SHADED_CELLS, Manner, Member, marked, mesh, unsupported};
use crate::MAX_LENGTH;
use crate::notation::ErrorKind::{Ambiguous, Malformed, Ties};
use crate::notation::{Kind, LeftOut, Options, Outcome, ReadError, Reading, Slices, Tokens};
use crate::notation::{has_digit, input::Meaning, words::is_among};

const SET_NAMES: &str = "av avn avk s sn basis meshbasis av.from_string set frozenset";
const FONTS: &str = "mathrm mathcal mathfrak mathsf operatorname text textrm";
const MAX_NAME: usize = 40;
/// In bytes.
const START: usize = 4_096;
const MAX_DEPTH: usize = 16;
/// After so many pieces that are no patterns, the text is no set.
const MAX_BAD: usize = 8;

#[derive(Default)]
pub struct Set<'a> {
    pub members: Vec<Member>,
    /// Whether a name such as `Av`, or a condition, rules out that the text is one permutation.
    pub is_certain: bool,
    pub left_out: LeftOut<'a>,
    entries: usize,
    cells: usize,
    /// The pieces that are no patterns.
    bad: Vec<&'a str>,
    /// What is wrong with the first of them that has dashes or other marks.
    pub mistake: Option<ReadError>,
}

impl<'a> Set<'a> {
    /// Why the text is no set, once all its pieces have been added.
    pub fn fault(&self) -> Option<ReadError> {
        let words = || self.members.iter().filter_map(|own| own.manner).filter(|own| own.is_word);
        let mixes_bases =
            words().any(|own| own.is_from_zero) && words().any(|own| !own.is_from_zero);
        match (&self.mistake, self.bad.first()) {
            (Some(mistake), _) => Some(mistake.clone()),
            (_, Some(bad)) => Some(ReadError::not_a_permutation(bad)),
            _ if self.members.is_empty() => Some(ReadError::empty()),
            _ => mixes_bases
                .then(|| Ambiguous.because("some of these patterns count from 0 and some from 1")),
        }
    }

    /// Whether at least half of the pieces are patterns, and too long to be so by chance.
    pub fn is_half_patterns(&self) -> bool {
        // Two digits are a pattern by chance too often, unless the word beside them is longer.
        let least = if self.bad.iter().any(|bad| bad.len() > 2) { 2 } else { 3 };
        self.members.iter().filter(|own| own.length() >= least).count() >= self.bad.len().max(1)
    }

    /// Whether each bad piece is a few digits, none higher than their number: `331`, but not `154`.
    pub fn looks_mistyped(&self) -> bool {
        self.bad.iter().all(|bad| {
            let mut digits = bad.chars().filter(|c| !" ,".contains(*c)).map(|c| c.to_digit(10));
            let length = digits.clone().take(10).count() as u32;
            (3..10).contains(&length) && digits.all(|digit| digit.is_some_and(|own| own <= length))
        })
    }

    /// Adds the patterns of a piece that stands in `depth` brackets. Only a mistake in conditions,
    /// or a limit, ends the reading.
    pub fn add(
        &mut self,
        piece @ Piece { text, name, cut, .. }: Piece<'a>,
        depth: usize,
    ) -> Outcome<()> {
        if Tokens::digits(text).peek() == Some(Kind::Comment) && cut == Cut::Nothing {
            return self.left_out.add_comment(text, true);
        }
        let mistake = match (cut < Cut::Line).then(|| member(piece, depth)).flatten() {
            Some(Ok(member)) => return self.push(member).map_err(|error| error.at(text)),
            // Entries that are no permutation may be those of several patterns: `12, 2-1`.
            Some(Err(error)) if error.kind == Malformed && cut > Cut::Nothing => Some(error),
            Some(Err(error)) if error.kind == Malformed && piece.inside.is_none() => Some(error),
            Some(Err(error)) => return Err(error),
            None => None,
        };
        let is_named = piece.bracket.is_some() && names_a_set(name);
        self.is_certain |= is_named;
        if is_named && has_digit(name) {
            self.left_out.add(name)?; // `Av_6` asks for the avoiders of one length only
        }
        match piece.inside.filter(|_| is_named || name.is_empty()).map(Piece::of) {
            Some(_) if depth == MAX_DEPTH => return Err(ReadError::too_deep(text, MAX_DEPTH)),
            Some(inside) if !inside.text.is_empty() => return self.add(inside, depth + 1),
            None if is_named => return Err(ReadError::unclosed(text[name.len()..].trim_start())),
            _ => {}
        }
        // How many there are before its parts are added, so that those can be taken back.
        let (members, bad) = (self.members.len(), self.bad.len());
        if cut > Cut::Nothing {
            for part in split(text, cut) {
                self.add(part, depth)?;
                if self.bad.len() > MAX_BAD {
                    break;
                }
            }
            let has_patterns = self.members[members..].iter().any(|own| own.length() > 1);
            if self.bad.len() == bad || has_patterns || cut == Cut::Line {
                return Ok(());
            }
        }
        // Nothing came of its parts, so the piece as a whole is to blame.
        self.mistake = self.mistake.take().or(mistake);
        self.members.truncate(members);
        self.bad.truncate(bad);
        self.bad.push(text);
        Ok(())
    }

    fn push(&mut self, member: Member) -> Outcome<()> {
        self.entries += member.length();
        self.cells += member.pattern.loose_cells().len();
        self.is_certain |= member.manner.is_none();
        self.members.push(member);
        match (self.members.len(), self.entries, self.cells) {
            (count, ..) if count > MAX_PATTERNS => {
                Err(ReadError::too_many(MAX_PATTERNS, "patterns"))
            }
            (_, entries, _) if entries > MAX_LENGTH => Err(ReadError::too_long()),
            (.., cells) if cells > MAX_SHADED_CELLS => {
                Err(ReadError::too_many(MAX_SHADED_CELLS, "shaded cells"))
            }
            _ => Ok(()),
        }
    }
}

/// The piece as one pattern, or `None` if it shows no conditions and is no permutation.
fn member(piece @ Piece { text, cut, .. }: Piece, depth: usize) -> Option<Outcome<Member>> {
    let shaded = |pattern| Member { pattern, is_barred: false, manner: None };
    let with_conditions =
        mesh::read(piece).map(|own| own.map(shaded)).or_else(|| marked::read(text));
    if let Some(outcome) =
        with_conditions.or_else(|| unsupported::refuse_square_anchors(text).err().map(Err))
    {
        return Some(outcome);
    }
    // In `2 1 3 … 11, 12` the comma is the stronger separator.
    if cut >= Cut::Comma
        && split(text, Cut::Comma).take(MAX_PATTERNS).any(|own| own.cut == Cut::Space)
    {
        return None;
    }
    let reading = permutation(text)?;
    let manner = Manner {
        depth,
        bracket: piece.bracket.filter(|_| !has_digit(piece.name)),
        is_word: text.chars().all(char::is_numeric),
        is_from_zero: reading.kind == "one-line-from-0",
    };
    Some(Ok(Member { pattern: reading.permutation.into(), is_barred: false, manner: Some(manner) }))
}

/// A piece has no description of its own, so it must need no ranking and leave nothing out.
pub fn permutation(text: &str) -> Option<Reading> {
    // A tie near the start spares reading megabytes once for each bracket around them.
    let start =
        text.clipped(START).trim_start_matches(['(', '[', '{']).trim_end_matches(char::is_numeric);
    if text.len() > START
        && Reading::of(start, Options::default()).is_err_and(|own| own.kind == Ties)
    {
        return None;
    }
    let may_hide = text.contains(['#', '=', ':']) || text.contains("\\underline");
    let reading = (!may_hide).then(|| Reading::of(text, Options::default()))?.ok()?;
    let is_exact = matches!(reading.kind, "one-line" | "one-line-from-0" | "sum")
        || reading.kind == "cycles" && text.contains(")(");
    (is_exact && !reading.has_notes && reading.doubts.is_empty()).then_some(reading)
}

/// `Av`, `Basis`, `\mathrm{Av}_n`, `S_{6}`: a known name in any font, perhaps with a subscript.
fn names_a_set(name: &str) -> bool {
    let words = name.split(['\\', '{', '}', ' ']).filter(|word| !is_among(word, FONTS));
    let plain: String = if name.len() <= MAX_NAME { words.collect() } else { return false };
    let stem = plain.trim_end_matches(char::is_numeric);
    let stem = ["_n", "_k", "_m"].iter().find_map(|own| stem.strip_suffix(own)).unwrap_or(stem);
    is_among(stem.strip_suffix('_').unwrap_or(stem), SET_NAMES)
}
