//! Reading permutations and patterns, and saying how they were read.

use crate::failure::Failure;
use crate::output::{Doubts, note};
use crate::source::{Loaded, Source};
use permwidth::notation::{self, Doubt, Form, MAX_BYTES, Offer, OfferKind, Options, ReadError};
use permwidth::report::{self, Input as Role};
use permwidth::stored::{Snapshot, is_saved_run};
use permwidth::{Pattern, Permutation, Text};

/// The merges of the longest permutation take about twice the limit on a text.
const MAX_EVIDENCE_BYTES: usize = 4 * MAX_BYTES;

#[derive(clap::Args)]
#[command(next_help_heading = "Reading")]
pub struct Input {
    /// Read the permutation as one-line, digits, cycles, cycles-from-0, two-line, points, matrix,
    /// matrix-by-columns, decimal-commas, thousands, first-line, after-count, column-N or
    /// column-N-by-date
    #[arg(long = "as", global = true, value_name = "FORM")]
    form: Option<Form>,
    /// Read the pattern in such a form, or as a set
    #[arg(long, global = true, value_name = "FORM")]
    pattern_as: Option<Form>,
    /// Of two equal entries, count the earlier as smaller
    #[arg(long, global = true)]
    break_ties: bool,
    /// Do not say how the input was read; doubts are still stated
    #[arg(long, short, global = true)]
    pub quiet: bool,
    #[arg(skip)]
    pub doubts: Doubts,
}

/// What a command can do with π besides reading one permutation.
#[derive(Clone, Copy, Default)]
pub struct Powers {
    /// The value of `--keep-ties`, if the command has that flag.
    pub keep_ties: Option<bool>,
    pub has_each: bool,
}

impl Input {
    pub fn text(&self, argument: &str) -> Result<Permutation, Failure> {
        self.text_of(&permutation(argument).load(MAX_BYTES)?)
    }

    pub fn text_of(&self, loaded: &Loaded) -> Result<Permutation, Failure> {
        Ok(self.read(loaded, Powers::default())?.0.permutation)
    }

    pub fn prepared(&self, argument: &str, powers: Powers) -> Result<Text, Failure> {
        let (reading, options) = self.read(&permutation(argument).load(MAX_BYTES)?, powers)?;
        Ok(report::prepare(reading, options))
    }

    pub fn patterns(&self, argument: &str) -> Result<Vec<Pattern>, Failure> {
        let loaded = Source { role: "pattern", argument }.load(MAX_BYTES)?;
        let options =
            self.options(Powers::default()).with_form(self.pattern_as.unwrap_or_default());
        let (reading, _) =
            self.open(&loaded, Role::Pattern, Powers::default(), options, notation::read_patterns)?;
        let notation::PatternsReading { description, offers, doubts, .. } = &reading;
        self.state(Role::Pattern, Powers::default(), description, offers, doubts);
        Ok(reading.patterns)
    }

    /// For a command that takes neither a set nor shading.
    pub fn pattern(&self, argument: &str) -> Result<Permutation, Failure> {
        match &self.patterns(argument)?[..] {
            [pattern] if pattern.is_classical() => Ok(pattern.permutation().clone()),
            _ => Err(Failure::new("this command takes one classical pattern")),
        }
    }

    pub fn evidence<'a>(&self, role: &'a str, argument: &'a str) -> Result<Loaded<'a>, Failure> {
        Source { role, argument }.load(MAX_EVIDENCE_BYTES)
    }

    /// How to read π.
    pub fn options(&self, powers: Powers) -> Options {
        Options::default()
            .with_form(self.form.unwrap_or_default())
            .with_ties_broken(self.break_ties)
            .with_ties_kept(powers.keep_ties == Some(true))
    }

    fn read(
        &self,
        loaded: &Loaded,
        powers: Powers,
    ) -> Result<(notation::Reading, Options), Failure> {
        let read =
            self.open(loaded, Role::Permutation, powers, self.options(powers), notation::read)?;
        let notation::Reading { description, offers, doubts, .. } = &read.0;
        self.state(Role::Permutation, powers, description, offers, doubts);
        Ok(read)
    }

    /// What `read` makes of the text, and under which options: a saved run brings its own.
    fn open<T>(
        &self,
        loaded: &Loaded,
        role: Role,
        powers: Powers,
        options: Options,
        read: fn(&str, Options) -> Result<T, ReadError>,
    ) -> Result<(T, Options), Failure> {
        if is_saved_run(&loaded.text) {
            let saved = Snapshot::from_json(&loaded.text)?;
            let missing = || Failure::new(format!("the saved run has no {}", loaded.source.role));
            let source = if role == Role::Pattern { saved.sigma } else { saved.pi };
            let source = source.ok_or_else(missing)?;
            return Ok((read(&source.text, source.options)?, source.options));
        }
        let refusal = |error: ReadError| {
            let message = loaded.source.explain(&error, &loaded.text).message;
            Failure::new(message + &advice(&error.offers, role, powers, "\n  "))
        };
        Ok((read(&loaded.text, options).map_err(refusal)?, options))
    }

    fn state(
        &self,
        role: Role,
        powers: Powers,
        description: &str,
        offers: &[Offer],
        doubts: &[Doubt],
    ) {
        let name = if role == Role::Pattern { "pattern" } else { "permutation" };
        if !self.quiet {
            let is_calm = |offer: &&Offer| doubts.iter().all(|d| d.offer.as_ref() != Some(offer));
            let others = advice(offers.iter().filter(is_calm), role, powers, "\n  ");
            note(&format!("{name}: {description}{others}"));
        }
        self.doubt(&format!("the {name}"), role, powers, doubts);
    }

    /// States doubts whatever the flags, and keeps them for the JSON.
    pub fn doubt(&self, subject: &str, role: Role, powers: Powers, doubts: &[Doubt]) {
        for doubt in doubts {
            let other = advice(&doubt.offer, role, powers, "\n  ");
            note(&format!("doubt about {subject}: {}{other}", doubt.message));
            self.doubts.borrow_mut().push(report::Doubt::new(role, doubt));
        }
    }
}

pub fn permutation(argument: &str) -> Source<'_> {
    Source { role: "permutation", argument }
}

/// For each offer of another reading, the flag that asks for it, after a `separator`. If this
/// command lacks that flag, the commands that have it are named.
pub fn advice<'a>(
    offers: impl IntoIterator<Item = &'a Offer>,
    role: Role,
    powers: Powers,
    separator: &str,
) -> String {
    let flag = if role == Role::Pattern { "--pattern-as" } else { "--as" };
    let advise = |offer: &Offer| {
        let gives = format!(" (gives {})", offer.gives);
        let advice = offer.advice(flag);
        let form = offer.options.form;
        let first_line = || format!("{separator}to {}, add {flag} {form}{gives}", offer.label);
        match offer.kind {
            OfferKind::KeepTies if role == Role::Pattern => String::new(),
            OfferKind::KeepTies if powers.keep_ties.is_none() => {
                format!("{separator}{advice} (in match, count or list)")
            }
            OfferKind::Each if role == Role::Pattern => first_line(),
            OfferKind::Each if powers.has_each => format!("{separator}{advice}{}", first_line()),
            OfferKind::Each => {
                format!("{separator}{advice} (in parse, match, count or width){}", first_line())
            }
            _ => format!("{separator}{advice}{gives}"),
        }
    };
    offers.into_iter().map(advise).collect()
}
