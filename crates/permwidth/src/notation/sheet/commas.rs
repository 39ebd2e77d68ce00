//! Whether a comma between two digits parts entries, decimals or thousands.
//!
//! The text is first read with every comma as a separator. Entries with nothing but a comma
//! between them make a *clump*, such as `1,200`. If every clump is a number in some other style,
//! the text may have to be read again in that style. So `1,200 950` has two clumps and is read as
//! two numbers, while `2,4,1,3` is one clump, and so a list.

use super::lines::parse;
use crate::notation::entry::{BRACKET, COMMA, LINE, SEMICOLON};
use crate::notation::{Entry, Form, Input, Outcome, Sheet, Style, counts_up, is_group_mark};

impl<'a> Sheet<'a> {
    /// The entries, with commas taken as the options say or the text as a whole suggests.
    pub fn of(input: Input<'a>) -> Outcome<Self> {
        let sheet = parse(input, Style::of_form(input.options.form)).inspect_err(|error| {
            let span = error.clone().placed_in(input.text).span;
            if span.is_some_and(|span| input.text[span].contains('.')) {
                input.offer(Form::DecimalCommas); // 1.000.000
            }
        })?;
        let is_settled = input.options.form != Form::Auto || sheet.has(BRACKET);
        let Some(style) = (!is_settled).then(|| sheet.likelier_style()).flatten() else {
            return Ok(sheet);
        };
        drop(sheet);
        parse(input, style)
    }

    fn likelier_style(&self) -> Option<Style> {
        let (input, count) = (self.input, self.clumps().count());
        let is_list = count == 1 || self.is_exact && !self.has(SEMICOLON);
        let has_clumps = count < self.entries.len();
        let styles = if has_clumps && !is_list { self.fitting_styles(count) } else { Vec::new() };
        let Some(&style) = styles.first() else {
            // `1,5, 2,25` may have decimal commas, and the point in `1.200` may set off thousands.
            let may_differ = match has_clumps {
                true => !is_list && !self.has_empty_field_at_an_end(),
                false => self.entries.iter().any(|entry| entry.written(self.text).contains('.')),
            };
            if may_differ && self.all_fit(Style::DecimalCommas) {
                Style::DecimalCommas.doubt(input);
            }
            return None;
        };
        let is_sure = self.clumps().any(|clump| self.is_one_number(clump, count));
        if !is_sure && self.commas_look_like_separators(count, &styles) {
            // After 1, 2, 3, … down the lines, a comma hardly begins decimals.
            let is_indexed = count > 2 && counts_up(self.clumps().map(|clump| &clump[0]));
            for style in styles {
                if is_indexed { input.offer(style.form()) } else { style.doubt(input) }
            }
            return None;
        }
        styles[1..].iter().for_each(|other| other.doubt(input));
        match self.clumps().all(|clump| clump.len() == 2) {
            true if is_sure || self.has(SEMICOLON) || self.row_count < count => {
                input.offer(Form::Points)
            }
            true => input.doubt(Form::Points, "each comma could also part an x from a y"),
            false => {}
        }
        input.offer(Form::OneLine);
        Some(style)
    }

    fn clumps(&self) -> impl Iterator<Item = &[Entry]> + Clone {
        self.entries.chunk_by(|left, right| {
            let mut marks = self.between(left, right).chars();
            marks.next().is_some_and(|c| c == ',' || is_group_mark(c)) && marks.next().is_none()
        })
    }

    fn all_fit(&self, style: Style) -> bool {
        self.clumps().all(|clump| style.fits(self.extent(clump)))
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
        let title = self.left_out.title.unwrap_or_default();
        let is_bare =
            |margin: &str| margin.contains(',') && !margin.contains(char::is_alphanumeric);
        self.row_count > 1 && (title.ends_with(',') || self.margins().into_iter().any(is_bare))
    }

    fn is_quoted(&self, clump: &[Entry]) -> bool {
        self.text[..clump[0].start as usize].ends_with('"')
    }

    /// Whether a clump is surely one number: it is quoted in a longer list, as `"1,5"`, or a later
    /// part begins with a zero, as in `12,000`.
    fn is_one_number(&self, clump: &[Entry], count: usize) -> bool {
        let is_padded =
            |entry: &Entry| entry.length() > 1 && entry.written(self.text).starts_with('0');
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
        let is_wrapped =
            styles == [Style::Thousands] && self.entries.iter().all(|entry| entry.length() == 3);
        // [1,2;2,4]: MATLAB's rows.
        let is_matrix = self.bracket.is_some() && self.has(SEMICOLON) && !self.text.contains("; ");
        is_csv || is_wrapped || is_matrix
    }
}
