//! What the recurrence computes: whether a subproblem has a solution, or how many.

use num_bigint::BigUint;

/// Answers to subproblems, which are added over the splits and multiplied over the components.
pub trait Semiring: Clone {
    /// Whether one solution is as good as all.
    const DECIDES: bool;

    fn of(count: u32) -> Self;
    fn is_zero(&self) -> bool;
    fn add(&mut self, other: &Self);
    fn multiply(&mut self, other: &Self);
}

impl Semiring for bool {
    const DECIDES: bool = true;

    fn of(count: u32) -> Self {
        count > 0
    }

    fn is_zero(&self) -> bool {
        !self
    }

    fn add(&mut self, other: &Self) {
        *self |= other;
    }

    fn multiply(&mut self, other: &Self) {
        *self &= other;
    }
}

/// An exact count that allocates only past 2^64, which nearly no subproblem reaches.
#[derive(Clone, Debug)]
pub enum Count {
    Small(u64),
    Large(Box<BigUint>),
}

impl Count {
    pub fn to_big(&self) -> BigUint {
        match self {
            Self::Small(count) => BigUint::from(*count),
            Self::Large(count) => (**count).clone(),
        }
    }

    #[inline]
    fn combine(
        &mut self,
        other: &Self,
        small: fn(u64, u64) -> Option<u64>,
        large: fn(BigUint, BigUint) -> BigUint,
    ) {
        let quick = if let (Self::Small(a), Self::Small(b)) = (&*self, other) {
            small(*a, *b)
        } else {
            None
        };
        *self = quick.map_or_else(
            || Self::Large(Box::new(large(self.to_big(), other.to_big()))),
            Self::Small,
        );
    }
}

impl Semiring for Count {
    const DECIDES: bool = false;

    fn of(count: u32) -> Self {
        Self::Small(count.into())
    }

    fn is_zero(&self) -> bool {
        matches!(self, Self::Small(0))
    }

    fn add(&mut self, other: &Self) {
        self.combine(other, u64::checked_add, |a, b| a + b);
    }

    fn multiply(&mut self, other: &Self) {
        if other.is_zero() {
            *self = Self::Small(0);
        } else if !self.is_zero() {
            self.combine(other, u64::checked_mul, |a, b| a * b);
        }
    }
}
