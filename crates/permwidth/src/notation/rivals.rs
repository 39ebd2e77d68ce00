//! The other forms that a text may be in, as they are noticed while it is read.

use super::Form;
use super::tokens::number::Style;
use std::cell::RefCell;

/// Another form that the text may be in.
pub struct Rival {
    pub form: Form,
    /// The doubt to raise, if the form is more than a remote chance.
    pub doubt: Option<String>,
}

/// A rival costs nothing to note. Whether it gives another permutation is tried at the end, and
/// only then is it shown.
#[derive(Default)]
pub struct Rivals(RefCell<Vec<Rival>>);

impl Rivals {
    /// Offers `form`, if it turns out to give another permutation.
    pub fn offer(&self, form: Form) {
        self.0.borrow_mut().push(Rival { form, doubt: None });
    }

    /// Likewise, and then raises a doubt.
    pub fn doubt(&self, form: Form, message: impl Into<String>) {
        self.0.borrow_mut().push(Rival { form, doubt: Some(message.into()) });
    }

    /// Raises the doubt that the numbers are in another style.
    pub fn doubt_style(&self, style: Style) {
        let example = if style == Style::DecimalCommas { "1.234,5" } else { "1,234.5" };
        self.doubt(style.form(), format!("the numbers could also be written like {example}"));
    }

    /// All that were noted, in that order.
    pub fn take(&self) -> Vec<Rival> {
        self.0.take()
    }
}
