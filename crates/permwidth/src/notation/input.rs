//! What a notation is, and what it is given to work on.

use super::reading::Outcome;
use super::rivals::Rivals;
use super::sheet::Sheet;
use super::table::Table;
use super::{Form, Options, ReadError};
use std::cell::OnceCell;

/// How well a text fits a notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// The notation is only offered.
    Barely,
    /// It does not win, but raises a doubt about the winner.
    Plausibly,
    /// It wins, unless an earlier one does. Then it raises a doubt.
    Likely,
    /// Likewise, and no later notation is asked.
    Surely,
}

impl Fit {
    /// This fit if `holds`, else none.
    pub fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::No }
    }
}

pub struct Notation {
    /// Completes "this could also be …".
    pub name: &'static str,
    /// The forms that ask for it. It is offered under the first.
    pub forms: &'static [Form],
    pub reader: Reader,
}

/// How well a text fits, and how it is read.
pub enum Reader {
    /// Works on the entries. Whatever stood around them is accounted for by the sheet.
    OfSheet(fn(&Sheet) -> Fit, fn(&Sheet, &Input) -> Outcome),
    /// Works on the text, accounts for all of it, and follows the chosen form by itself.
    OfText(fn(&Input) -> Fit, fn(&Input) -> Outcome),
}

impl Notation {
    pub fn fit(&self, input: &Input) -> Fit {
        match self.reader {
            Reader::OfText(fit, _) => fit(input),
            Reader::OfSheet(fit, _) if input.is_open() => input.sheet().map_or(Fit::No, fit),
            // A form was chosen, so it alone fits, whatever the text looks like.
            Reader::OfSheet(..) => Fit::Surely.when(self.forms.contains(&input.options.form)),
        }
    }

    pub fn read(&self, input: &Input) -> Outcome {
        match self.reader {
            Reader::OfText(_, read) => read(input),
            Reader::OfSheet(_, read) => {
                let sheet = input.sheet()?;
                sheet.account_for(read(sheet, input)?)
            }
        }
    }
}

/// A text under one choice of options, and what has been found out about it.
pub struct Input<'a> {
    pub text: &'a str,
    pub options: Options,
    sheet: OnceCell<Result<Sheet<'a>, ReadError>>,
    table: OnceCell<Option<Table<'a>>>,
    pub rivals: Rivals,
}

impl<'a> Input<'a> {
    pub fn new(text: &'a str, options: Options) -> Self {
        Self {
            text,
            options,
            sheet: OnceCell::new(),
            table: OnceCell::new(),
            rivals: Rivals::default(),
        }
    }

    /// Whether the options leave the notation open.
    pub fn is_open(&self) -> bool {
        matches!(self.options.form, Form::Auto | Form::DecimalCommas | Form::Thousands)
    }

    pub fn sheet(&self) -> Result<&Sheet<'a>, ReadError> {
        let find = || Sheet::of(self.text, self.options.form, &self.rivals);
        self.sheet.get_or_init(find).as_ref().map_err(ReadError::clone)
    }

    pub fn table(&self) -> Option<&Table<'a>> {
        self.table.get_or_init(|| Table::find(self.text, self.options.form)).as_ref()
    }
}
