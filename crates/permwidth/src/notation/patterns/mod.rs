//! Patterns: sets of them, and their conditions.
//!
//! `set` cuts a text into `pieces`. Each is `marked` with dashes, underlines or a bar, or is a `mesh`
//! with its shading listed, or is a permutation that needs no ranking. The text is also read as one
//! permutation, in any notation, and this module chooses between the two readings.

mod doubts;
mod marked;
mod mesh;
mod pieces;
mod set;
mod unsupported;

use super::ErrorKind::{Malformed, Several, Ties, Unsupported};
use super::input::{Meaning, read_with_offers};
use super::{
    Doubt, Form, Input, Kind, Offer, Options, Outcome, ReadError, Reading, Slices, Token, Tokens,
};
use super::{choice::refuse_junk, counted, plain, quoted, tokens::body};
use crate::Pattern;
use {pieces::Piece, set::Set};

/// The most patterns a set may have.
pub const MAX_PATTERNS: usize = 10_000;
/// The most cells, columns and rows that a text may list as shaded, over all its patterns.
pub const MAX_SHADED_CELLS: usize = 1_000_000;
/// A longer text can only be one classical pattern. The limits on patterns and cells fit well within it.
const MAX_SET_BYTES: usize = 16 << 20;
/// A description names this many patterns at most.
const MAX_DESCRIBED: usize = 4;

/// One pattern or several, and how they were read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternsReading {
    /// At least one, in the order given.
    pub patterns: Vec<Pattern>,
    /// The reading, with any conditions spelled out: "2413, with 4 and 1 adjacent".
    pub description: String,
    /// Other plausible readings, likeliest first, those of `doubts` included.
    pub offers: Vec<Offer>,
    /// What was assumed although the text may well mean something else. Mostly empty.
    pub doubts: Vec<Doubt>,
    /// A stable name: `set` for several patterns, [`Reading::kind`] or `classical` for one without
    /// conditions, and the name of its [`PatternKind`](crate::PatternKind) for any other.
    pub kind: &'static str,
}

/// One pattern of a set.
struct Member {
    pattern: Pattern,
    /// Whether its one shaded cell was written as a barred entry.
    is_barred: bool,
    /// How it was written, if as a permutation without marks.
    manner: Option<Manner>,
}

#[derive(Clone, Copy)]
struct Manner {
    /// The number of brackets around it, besides its own `bracket`.
    depth: usize,
    bracket: Option<u8>,
    /// Whether it is a bare word of digits.
    is_word: bool,
    is_from_zero: bool,
}

impl Member {
    fn length(&self) -> usize {
        self.pattern.permutation().len()
    }

    /// The pattern's meaning, in the terms that it was written in.
    fn meaning(&self) -> String {
        let meaning = self.pattern.meaning();
        match self.pattern.loose_cells() {
            [[_, row]] if self.is_barred => {
                format!("{meaning}, where the barred {} would be", row + 1)
            }
            _ => meaning,
        }
    }
}

/// Reads one pattern or a set of them, in time close to linear. Ties are never kept in a pattern.
///
/// ```
/// use permwidth::notation::{Options, read_patterns};
///
/// let baxter = read_patterns("Av(2-41-3, 3-14-2)", Options::default())?;
/// assert_eq!(baxter.patterns[0].meaning(), "2413, with 4 and 1 adjacent");
/// assert_eq!(baxter.patterns[1].full_columns(), [2]);
/// # Ok::<(), permwidth::notation::ReadError>(())
/// ```
pub fn read_patterns(text: &str, options: Options) -> Result<PatternsReading, ReadError> {
    read_with_offers(text, options.with_ties_kept(false))
}

/// A text that [`read_patterns`] reads back as these patterns, in time close to its length.
pub fn write_patterns(patterns: &[Pattern]) -> String {
    let list = patterns.iter().map(Pattern::to_string).collect::<Vec<_>>().join(", ");
    // Bare, `12, 21` could be two numbers, and `1 2 … 10, 123` is hard on the eye.
    let is_plain = patterns.iter().all(|pattern| (3..=9).contains(&pattern.permutation().len()));
    if is_plain || patterns.len() == 1 { list } else { format!("Av({list})") }
}

impl Meaning for PatternsReading {
    /// Megabytes that are no pattern are a wrong paste, which no option mends.
    const MAX_BYTES_FOR_WAY_ON: usize = 1 << 20;

    fn attempt(input @ Input { text, options, .. }: Input) -> Outcome<Self> {
        let may_be_set = match options.form {
            Form::Auto => plain::read(text)?.is_none(),
            form => form == Form::Set,
        };
        if !may_be_set || text.len() > MAX_SET_BYTES {
            return classical(input);
        }
        refuse_junk(text)?;
        let mut set = Set::default();
        let body = body(text, &mut set.left_out)?;
        unsupported::refuse_signs(body)?;
        pieces::split(body, pieces::Cut::End).try_for_each(|whole: Piece| set.add(whole, 0))?;
        let is_several = set.members.len() > 1 && set.members.iter().any(|own| own.length() > 1);
        match (set.fault(), set.is_certain || options.form == Form::Set) {
            (None, true) => Ok(described(set)),
            (Some(fault), true) => Err(fault),
            (None, false) if is_several => Ok(set_or_classical(input, set)),
            (None, false) => classical(input),
            (Some(fault), false) => classical_or_fault(input, body, &set, fault),
        }
    }

    fn is_same(&self, other: &Self) -> bool {
        self.patterns == other.patterns
    }

    fn gist(&self, _: Options) -> String {
        let name = |pattern: &Pattern| pattern.permutation().compact();
        let is_short = |own: &Pattern| own.is_classical() && own.permutation().len() <= 9;
        match &self.patterns[..] {
            [only] if is_short(only) => format!("the pattern {}", name(only)),
            [only] => only.meaning(),
            all if all.len() <= MAX_DESCRIBED && all.iter().all(is_short) => {
                format!("the patterns {}", all.iter().map(name).collect::<Vec<_>>().join(", "))
            }
            all => counted(all.len(), "pattern"),
        }
    }

    fn with(self, offers: Vec<Offer>, doubts: Vec<Doubt>) -> Self {
        Self { offers, doubts: [doubts, self.doubts].concat(), ..self }
    }
}

/// The whole text as one permutation.
fn classical(input: Input) -> Outcome<PatternsReading> {
    let outcome = Reading::attempt(Input { options: input.options.with_ties_kept(false), ..input });
    input.withdraw(|form| form == Form::FirstLine);
    let Reading { permutation, description, offers, doubts, kind, .. } = outcome?;
    // To the reader of permutations an underline is mere emphasis.
    if let Some(command) = input.text.matches("\\underline").next() {
        let message = "underlines are read only in plain digits, as in 2\\underline{41}3";
        return Err(Unsupported.at(command, message));
    }
    Ok(PatternsReading { patterns: vec![permutation.into()], description, offers, doubts, kind })
}

/// For a text that is a set of classical patterns, and may be one permutation as well.
fn set_or_classical(input: Input, set: Set) -> PatternsReading {
    let manners = || set.members.iter().filter_map(|member| member.manner);
    let are_words = manners().all(|manner| manner.is_word);
    let are_rows = !are_words && manners().all(|manner| manner.bracket.is_none());
    let kind = match classical(input) {
        // Together the words are exactly 1 to n, which is no accident.
        Ok(one) if one.kind.starts_with("one-line") => return one,
        Ok(one) if are_rows && one.kind != "ranked" => {
            input.doubt(Form::Set, "this could also be one pattern in each row");
            return one;
        }
        one => one.map_or("", |one| one.kind),
    };
    input.withdraw(|_| true);
    // The kinds of reading are named like the forms that ask for them.
    match kind.parse() {
        Ok(Form::TwoLine) if are_words => input.offer(Form::TwoLine),
        Ok(form) => input.doubt(form, format!("this could also be one permutation ({form})")),
        _ if input.text.contains([':', '_']) => {}
        _ if kind == "ranked" => {
            input.doubt(Form::OneLine, "this could also be one list of numbers")
        }
        _ => input.offer(Form::OneLine),
    }
    described(set)
}

/// For a text that is no set because of `fault`. Any distinct numbers can be ranked, so the more the
/// text looks like a set, the less a ranking may hide the fault.
fn classical_or_fault(
    input: Input,
    body: &str,
    set: &Set,
    fault: ReadError,
) -> Outcome<PatternsReading> {
    let fault = match (classical(input), set.is_half_patterns()) {
        (Ok(one), _) if one.kind != "ranked" => return Ok(one),
        (_, true) if set.looks_mistyped() => fault,
        // `41_253` is one number to Python, but nobody asks for the pattern 1 like that.
        (Ok(one), _) if one.patterns[0].permutation().len() == 1 && !one.doubts.is_empty() => fault,
        (Ok(mut one), true) if set.mistake.is_none() => {
            let message = format!("this could be a set of patterns, but {fault}");
            one.doubts.push(Doubt { message, offer: None });
            return Ok(one);
        }
        (Err(error), true) if error.kind == Several => fault,
        (Err(_), _) if set.mistake.is_some() => fault,
        (Err(error), _) if error.kind == Ties => unknown_separator(body).ok_or(error)?,
        (one, _) => return one,
    };
    input.withdraw(|_| true);
    Err(fault)
}

/// A sign after a whole pattern was meant to part it from the next, whose entries are then no ties.
fn unknown_separator(body: &str) -> Option<ReadError> {
    let is_sign = |own: &Token| own.kind == Kind::Stray || own.text == "|" || own.text == "&";
    let sign = Tokens::digits(body).find(is_sign)?.text;
    set::permutation(body.before(sign)).filter(|first| first.permutation.len() > 1)?;
    Some(Malformed.at(sign, format!("{} does not part patterns; use commas", quoted(sign))))
}

fn described(Set { members, left_out, .. }: Set) -> PatternsReading {
    let shown: Vec<String> = members.iter().take(MAX_DESCRIBED).map(Member::meaning).collect();
    let more = if members.len() > MAX_DESCRIBED { "; …" } else { "" };
    let (kind, mut description) = match &members[..] {
        [only] => (only.pattern.kind().name(), only.meaning()),
        all => ("set", format!("{}: {}{more}", counted(all.len(), "pattern"), shown.join("; "))),
    };
    if members.iter().filter_map(|member| member.manner).any(|manner| manner.is_from_zero) {
        description += ", written from 0";
    }
    left_out.notes().for_each(|note| description += &format!(", {note}"));
    let doubts = doubts::about_set(&members).into_iter().chain(left_out.doubt());
    let doubts = doubts.map(|message| Doubt { message, offer: None }).collect();
    let patterns = members.into_iter().map(|member| member.pattern).collect();
    PatternsReading { patterns, description, offers: Vec::new(), doubts, kind }
}
