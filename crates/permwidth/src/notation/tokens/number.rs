//! Numbers: where one ends, and its exact value.

use crate::notation::{Form, Input, Reading, Slices, fold, is_digit, is_group_mark};
use std::cmp::Ordering;

/// Type suffixes of R, Rust, C, JavaScript and Mathematica.
const SUFFIXES: [&str; 16] = [
    "L", "LL", "u", "U", "n", "`", "u8", "u16", "u32", "u64", "usize", "i32", "i64", "isize",
    "f32", "f64",
];
const MAX_EXPONENT_DIGITS: usize = 8;
/// This many digits fit in 60 bits.
const HEAD_DIGITS: u32 = 18;

/// What commas and points mean inside a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    /// 1234.5, and a comma ends the number.
    #[default]
    Plain,
    /// 1,234.5
    Thousands,
    /// 1.234,5
    DecimalCommas,
    /// Nothing but digits, as in a pattern, where a dash is no minus sign.
    Digits,
}

impl Style {
    pub fn of_form(form: Form) -> Self {
        match form {
            Form::DecimalCommas => Self::DecimalCommas,
            Form::Thousands => Self::Thousands,
            _ => Self::Plain,
        }
    }

    /// The form that asks for this style, which must be one with commas.
    pub fn form(self) -> Form {
        if self == Self::DecimalCommas { Form::DecimalCommas } else { Form::Thousands }
    }

    /// Raises the doubt that the numbers are in this style.
    pub fn doubt(self, input: Input) {
        let example = if self == Self::DecimalCommas { "1.234,5" } else { "1,234.5" };
        input.doubt(self.form(), format!("the numbers could also be written like {example}"));
    }

    pub fn state(self, reading: &mut Reading) {
        match self {
            Self::DecimalCommas => reading.note("with decimal commas"),
            Self::Thousands => reading.note("with thousands separators"),
            _ => {}
        }
    }

    /// Whether all of `piece` is one number in this style.
    pub fn fits(self, piece: &str) -> bool {
        Decimal::scan(piece, self).is_some_and(|(_, length)| length == piece.len())
    }
}

/// A number of any size, as ±0.`head` `tail` × 10^`exponent`. Zero has a `head` of 0.
#[derive(Default)]
pub struct Decimal {
    negative: bool,
    exponent: i32,
    /// The first 18 significant digits, padded with zeros.
    head: u64,
    /// Any further digits, without trailing zeros.
    tail: Vec<u8>,
}

impl Decimal {
    /// The number that `text` begins with, and its length in bytes.
    pub fn scan(text: &str, style: Style) -> Option<(Self, usize)> {
        let mut rest = text;
        let mut number = Self { negative: take_sign(&mut rest), ..Self::default() };
        // A currency is a blank elsewhere, but in -$20 it parts the sign from the digits.
        if rest.len() < text.len() && rest.eat('$') {
            rest.eat(' ');
        }
        let (whole, fraction) = take_mantissa(&mut rest, style)?;
        number.set_digits(whole, fraction);
        number.exponent += take_exponent(&mut rest)?;
        Some((number, text.len() - rest.len()))
    }

    fn set_digits(&mut self, whole: &str, fraction: &str) {
        let all = whole.chars().chain(fraction.chars()).filter_map(|c| fold(c).to_digit(10));
        let mut count = 0;
        for digit in all.skip_while(|&digit| digit == 0) {
            count += 1;
            if count <= HEAD_DIGITS {
                self.head = 10 * self.head + u64::from(digit);
            } else {
                self.tail.push(digit as u8);
            }
        }
        self.exponent = count as i32 - fraction.chars().count() as i32;
        self.head *= 10u64.pow(HEAD_DIGITS.saturating_sub(count));
        self.tail.truncate(self.tail.iter().rposition(|&digit| digit > 0).map_or(0, |at| at + 1));
    }

    pub fn from_integer(integer: i32) -> Self {
        let size = u64::from(integer.unsigned_abs());
        let digits = size.checked_ilog10().map_or(0, |log| log + 1);
        let head = size * 10u64.pow(HEAD_DIGITS - digits);
        Self { negative: integer < 0, exponent: digits as i32, head, tail: Vec::new() }
    }

    /// The value, if it is whole and has at most nine digits.
    pub fn integer(&self) -> Option<i32> {
        if self.head == 0 {
            return Some(0);
        }
        let digits = u32::try_from(self.exponent).ok().filter(|&digits| digits <= 9)?;
        let unit = 10u64.pow(HEAD_DIGITS - digits);
        let size =
            (self.head.is_multiple_of(unit) && self.tail.is_empty()).then_some(self.head / unit)?;
        Some(if self.negative { -(size as i32) } else { size as i32 })
    }

    pub fn approximate(&self) -> f64 {
        let size = self.head as f64 * 10f64.powi(self.exponent - HEAD_DIGITS as i32);
        if self.negative { -size } else { size }
    }

    pub fn is_huge(&self) -> bool {
        self.head > 0 && self.exponent > 9
    }

    /// 96 bits that are ordered like the numbers, as far as their heads go.
    pub fn key(&self) -> u128 {
        const ZERO: u128 = 1 << 95;
        // Flipping the sign bit makes the exponents sort as unsigned numbers. Above the head, they
        // decide first.
        let size =
            u128::from(self.exponent.cast_unsigned() ^ 1 << 31) << 60 | u128::from(self.head);
        match (self.head, self.negative) {
            (0, _) => ZERO,
            (_, true) => ZERO - size,
            (_, false) => ZERO + size,
        }
    }

    /// The order of two numbers with the same key.
    pub fn cmp_tails(&self, other: &Self) -> Ordering {
        if self.negative { other.tail.cmp(&self.tail) } else { self.tail.cmp(&other.tail) }
    }
}

/// Whether the sign is a minus.
fn take_sign(rest: &mut &str) -> bool {
    !rest.eat('+') && rest.eat('-')
}

/// The digits before the point, with any marks for thousands, and the digits after it.
fn take_mantissa<'a>(rest: &mut &'a str, style: Style) -> Option<(&'a str, &'a str)> {
    let [point, group] = if style == Style::DecimalCommas { [',', '.'] } else { ['.', ','] };
    let start = *rest;
    let count = rest.take_while(is_digit).chars().count();
    // Only one to three digits, without a leading zero, can begin groups of thousands.
    let may_group = style != Style::Plain && count <= 3 && !{ start }.eat('0');
    let is_mark = |c| count > 0 && (c == '_' || may_group && (c == group || is_group_mark(c)));
    while let Some(mut after) = rest.strip_prefix(is_mark)
        && after.take_while(is_digit).chars().count() == 3
    {
        *rest = after;
    }
    let (whole, mut after) = (start.before(rest), *rest);
    // NumPy ends a whole number with a point, but two points make a range.
    let has_point = after.eat(point)
        && match after.chars().next().map(fold) {
            Some('0'..='9') => count > 0 || point == '.',
            next => count > 0 && point == '.' && next != Some('.'),
        };
    if !has_point {
        return (count > 0).then_some((whole, ""));
    }
    *rest = after;
    Some((whole, rest.take_while(is_digit)))
}

/// The power of ten that an exponent or a % sign gives. A type suffix is taken off too.
fn take_exponent(rest: &mut &str) -> Option<i32> {
    let mut power = 0;
    if let Some(after) = rest.strip_prefix(['e', 'E']).or_else(|| rest.strip_prefix("*^")) {
        *rest = after;
        let sign = if take_sign(rest) { -1 } else { 1 };
        let digits = rest.take_while(|c| c.is_ascii_digit());
        power =
            sign * digits.parse::<i32>().ok().filter(|_| digits.len() <= MAX_EXPONENT_DIGITS)?;
    }
    let mut after = *rest;
    after.eat(' ');
    if after.eat('%') {
        (*rest, power) = (after, power - 2);
    } else if rest.starts_with(|c| matches!(c, 'A'..='z')) {
        let typed = rest.strip_prefix('_').unwrap_or(rest);
        *rest = SUFFIXES.iter().rev().find_map(|suffix| typed.strip_prefix(suffix)).unwrap_or(rest);
    }
    Some(power)
}
