//! Whether a comma between two digits parts entries, decimals or thousands.
//!
//! The text is first read with every comma as a separator. Entries with nothing but a comma
//! between them make a *clump*, such as `1,200`. If every clump is a number in some other style,
//! the text may have to be read again in that style. So `1,200 950` has two clumps and is read as
//! two numbers, while `2,4,1,3` is one clump, and so a list.

use super::{Sheet, lines};
use crate::notation::characters::is_group_mark;
use crate::notation::numbers::{Entry, counts_up, extent};
use crate::notation::rivals::Rivals;
use crate::notation::separators::{BRACKET, COMMA, LINE, SEMICOLON};
use crate::notation::tokens::number::Style;
use crate::notation::{Form, ReadError};

impl<'a> Sheet<'a> {
    /// The entries, with commas taken as the options say or the text as a whole suggests.
    pub fn of(text: &'a str, form: Form, rivals: &Rivals) -> Result<Self, ReadError> {
        let sheet = lines::parse(text, Style::of_form(form)).inspect_err(|error| {
            if error.span.clone().is_some_and(|span| text[span].contains('.')) {
                rivals.offer(Form::DecimalCommas); // 1.000.000
            }
        })?;
        if form != Form::Auto || sheet.has(BRACKET) {
            return Ok(sheet);
        }
        match sheet.likeliest_style(rivals) {
            Style::Plain => Ok(sheet),
            style => {
                drop(sheet);
                lines::parse(text, style)
            }
        }
    }

    fn likeliest_style(&self, rivals: &Rivals) -> Style {
        let count = self.clumps().count();
        // No comma joins two entries, but the points in 1.200 may still set off thousands.
        if count == self.entries.len() {
            let has_points = self.entries.iter().any(|entry| self.text[entry.span()].contains('.'));
            if has_points && self.all_fit(Style::DecimalCommas) {
                rivals.doubt_style(Style::DecimalCommas);
            }
            return Style::Plain;
        }
        let is_list = count == 1 || self.is_exact && !self.has(SEMICOLON);
        let styles = if is_list { Vec::new() } else { self.fitting_styles(count) };
        let Some(&style) = styles.first() else {
            if !is_list && !self.has_empty_field_at_an_end() && self.all_fit(Style::DecimalCommas) {
                rivals.doubt_style(Style::DecimalCommas); // 1,5, 2,25
            }
            return Style::Plain;
        };
        let is_sure = self.clumps().any(|clump| self.is_one_number(clump, count));
        let firsts: Vec<Entry> = self.clumps().map(|clump| clump[0]).collect();
        if !is_sure && self.commas_look_like_separators(count, &styles) {
            // After 1, 2, 3, … down the lines, a comma hardly begins decimals.
            let is_indexed = count > 2 && counts_up(&firsts);
            styles.iter().for_each(|style| {
                if is_indexed { rivals.offer(style.form()) } else { rivals.doubt_style(*style) }
            });
            return Style::Plain;
        }
        styles[1..].iter().for_each(|other| rivals.doubt_style(*other));
        match self.clumps().all(|clump| clump.len() == 2) {
            true if is_sure || self.has(SEMICOLON) || self.row_count < count => {
                rivals.offer(Form::Points)
            }
            true => rivals.doubt(Form::Points, "each comma could also part an x from a y"),
            false => {}
        }
        rivals.offer(Form::OneLine);
        style
    }

    fn clumps(&self) -> impl Iterator<Item = &[Entry]> + Clone {
        self.entries.chunk_by(|left, right| {
            let mut marks = self.between(left, right).chars();
            marks.next().is_some_and(|c| c == ',' || is_group_mark(c)) && marks.next().is_none()
        })
    }

    fn all_fit(&self, style: Style) -> bool {
        self.clumps().all(|clump| style.fits(&self.text[extent(clump)]))
    }

    /// The styles in which all `count` clumps are numbers, likeliest first.
    fn fitting_styles(&self, count: usize) -> Vec<Style> {
        // Commas part either all the clumps or none. A mixture is a list with uneven spacing.
        let after_commas = self.clumps().filter(|clump| clump[0].is_after(COMMA)).count();
        if after_commas != count - 1 && (after_commas > 0 || self.has_empty_field_at_an_end()) {
            return Vec::new();
        }
        let mut styles = vec![Style::Thousands];
        // Whoever writes decimal commas parts the numbers otherwise, mostly by semicolons, or
        // quotes them.
        if after_commas == 0 || self.clumps().all(|clump| clump.len() == 1 || self.is_quoted(clump))
        {
            styles.insert(usize::from(!self.has(SEMICOLON)), Style::DecimalCommas);
        }
        styles.retain(|&style| self.all_fit(style));
        styles
    }

    /// A comma with nothing on one side, in the first or last row or after a title, parts fields.
    fn has_empty_field_at_an_end(&self) -> bool {
        let title = self.left_out.title.clone().map_or("", |title| &self.text[title]);
        let is_bare =
            |margin: &str| margin.contains(',') && !margin.contains(char::is_alphanumeric);
        self.row_count > 1 && (title.ends_with(',') || self.margins().into_iter().any(is_bare))
    }

    fn is_quoted(&self, clump: &[Entry]) -> bool {
        self.text[..clump[0].span().start].ends_with('"')
    }

    /// `"1,5"` in a longer list, or `12,000`: no entry of its own begins with a needless zero.
    fn is_one_number(&self, clump: &[Entry], count: usize) -> bool {
        let is_padded =
            |entry: &Entry| entry.span().len() > 1 && self.text[entry.span()].starts_with('0');
        let is_marked = self.is_quoted(clump) && count > 2 || clump[1..].iter().any(is_padded);
        clump.len() > 1 && is_marked && !is_padded(&clump[0])
    }

    fn commas_look_like_separators(&self, count: usize, styles: &[Style]) -> bool {
        // 1,5 over 4,25: a CSV file, unless a title shows that it has one column.
        let is_csv = self.breaks == LINE
            && self.row_count == count
            && self.width.is_some()
            && self.has(COMMA)
            && self.left_out.title.is_none();
        // 120,450,700 over 310,820: a wrapped list of numbers of three digits.
        let is_wrapped = styles == [Style::Thousands]
            && self.entries.iter().all(|entry| entry.span().len() == 3);
        // [1,2;2,4]: MATLAB's rows.
        let is_matrix = self.bracket.is_some() && self.has(SEMICOLON) && !self.text.contains("; ");
        is_csv || is_wrapped || is_matrix
    }
}
