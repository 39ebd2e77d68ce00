//! Numbers: where one ends, and its exact value.

use crate::notation::Form;
use crate::notation::characters::{fold, is_group_mark};
use std::cmp::Ordering;

/// Type suffixes of R, Rust, C, JavaScript and Mathematica.
const SUFFIXES: [&str; 16] = [
    "L", "LL", "u", "U", "n", "`", "u8", "u16", "u32", "u64", "usize", "i32", "i64", "isize",
    "f32", "f64",
];
const MAX_EXPONENT_DIGITS: usize = 8;
/// So many digits fit 60 bits.
const HEAD_DIGITS: u32 = 18;

/// What commas and points mean inside a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    /// 1234.5, and a comma ends the number.
    #[default]
    Plain,
    /// 1.234,5
    DecimalCommas,
    /// 1,234.5
    Thousands,
}

impl Style {
    pub fn of_form(form: Form) -> Self {
        match form {
            Form::DecimalCommas => Self::DecimalCommas,
            Form::Thousands => Self::Thousands,
            _ => Self::Plain,
        }
    }

    /// The form that asks for this style, which must not be the plain one.
    pub fn form(self) -> Form {
        if self == Self::DecimalCommas { Form::DecimalCommas } else { Form::Thousands }
    }

    pub fn note(self) -> Option<&'static str> {
        match self {
            Self::Plain => None,
            Self::DecimalCommas => Some("with decimal commas"),
            Self::Thousands => Some("with thousands separators"),
        }
    }

    /// Whether all of `piece` is one number in this style.
    pub fn fits(self, piece: &str) -> bool {
        Decimal::scan(piece, self).is_some_and(|(_, length)| length == piece.len())
    }

    fn decimal_mark(self) -> char {
        if self == Self::DecimalCommas { ',' } else { '.' }
    }

    fn groups_with(self, c: char) -> bool {
        self != Self::Plain && (c == self.group_mark() || is_group_mark(c))
    }

    fn group_mark(self) -> char {
        if self == Self::DecimalCommas { '.' } else { ',' }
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
        let mut scanner = Scanner { rest: text, number: Self::default(), significant: 0 };
        scanner.number.negative = scanner.sign();
        scanner.mantissa(style)?;
        scanner.exponent()?;
        let Scanner { rest, mut number, significant } = scanner;
        number.head *= 10u64.pow(HEAD_DIGITS.saturating_sub(significant));
        number.tail.truncate(number.tail.iter().rposition(|&digit| digit > 0).map_or(0, |i| i + 1));
        Some((number, text.len() - rest.len()))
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

struct Scanner<'a> {
    rest: &'a str,
    number: Decimal,
    significant: u32,
}

impl Scanner<'_> {
    fn peek(&self, ahead: usize) -> char {
        self.rest.chars().nth(ahead).map_or('\0', fold)
    }

    fn advance(&mut self) {
        let mut characters = self.rest.chars();
        characters.next();
        self.rest = characters.as_str();
    }

    fn eat(&mut self, choices: &[char]) -> bool {
        let found = choices.contains(&self.peek(0));
        if found {
            self.advance();
        }
        found
    }

    fn sign(&mut self) -> bool {
        !self.eat(&['+']) && self.eat(&['-'])
    }

    fn digits_after_next(&self) -> usize {
        self.rest.chars().skip(1).take_while(|&c| fold(c).is_ascii_digit()).count()
    }

    /// Takes the digits that come next, and returns how many.
    fn digits(&mut self, is_fraction: bool) -> usize {
        let mut count = 0;
        while let Some(digit) = self.peek(0).to_digit(10) {
            self.advance();
            count += 1;
            // Leading zeros are not significant. Each significant digit before the point raises the
            // exponent, and each leading zero after the point lowers it.
            self.significant += u32::from(self.significant > 0 || digit > 0);
            self.number.exponent += i32::from(self.significant > 0) - i32::from(is_fraction);
            if self.significant <= HEAD_DIGITS {
                self.number.head = 10 * self.number.head + u64::from(digit);
            } else {
                self.number.tail.push(digit as u8);
            }
        }
        count
    }

    fn mantissa(&mut self, style: Style) -> Option<()> {
        let mut count = self.digits(false);
        // Only one to three digits, without a leading zero, can begin groups of thousands.
        let may_group = (1..=3).contains(&count) && self.significant as usize == count;
        while let Some(mark) = self.rest.chars().next()
            && (may_group && style.groups_with(mark) || count > 0 && mark == '_')
            && self.digits_after_next() == 3
        {
            self.advance();
            count += self.digits(false);
        }
        // NumPy ends a whole number with a point, but two points make a range.
        let ends_whole = count > 0 && self.peek(0) == '.' && self.peek(1) != '.';
        let has_fraction = self.peek(1).is_ascii_digit() && (count > 0 || self.peek(0) == '.');
        if (ends_whole || has_fraction) && self.eat(&[style.decimal_mark()]) {
            count += self.digits(true);
        }
        (count > 0).then_some(())
    }

    fn exponent(&mut self) -> Option<()> {
        let marked = self.rest.strip_prefix(['e', 'E']).or_else(|| self.rest.strip_prefix("*^"));
        if let Some(rest) = marked {
            self.rest = rest;
            let sign = if self.sign() { -1 } else { 1 };
            let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
            let (digits, rest) = self.rest.split_at(length);
            let power = digits.parse::<i32>().ok().filter(|_| length <= MAX_EXPONENT_DIGITS)?;
            self.number.exponent += sign * power;
            self.rest = rest;
        }
        if self.peek(self.peek(0).is_whitespace().into()) == '%' {
            self.eat(&[' ']);
            self.eat(&['%']).then(|| self.number.exponent -= 2)?;
        } else if matches!(self.peek(0), 'A'..='z') {
            let typed = self.rest.strip_prefix('_').unwrap_or(self.rest);
            self.rest =
                SUFFIXES.iter().rev().find_map(|s| typed.strip_prefix(s)).unwrap_or(self.rest);
        }
        Some(())
    }
}
