//! How a command ends: its exit status, and why there is no result if there is none.

use permwidth::OutOfBudget;
use permwidth::proof::ProofError;
use std::error::Error;
use std::fmt::Display;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Done = 0,
    Avoids = 1,
    BadInput = 2,
    Undecided = 3,
}

impl Status {
    pub fn of_proof(is_proved: bool) -> Self {
        if is_proved { Self::Done } else { Self::Undecided }
    }
}

/// Why there is no result.
pub struct Failure {
    pub message: String,
    pub status: Status,
}

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), status: Status::BadInput }
    }
}

impl<E: Error + 'static> From<E> for Failure {
    fn from(error: E) -> Self {
        let cause = &error as &dyn Error;
        let is_late =
            cause.is::<OutOfBudget>() || cause.downcast_ref() == Some(&ProofError::OutOfBudget);
        let status = if is_late { Status::Undecided } else { Status::BadInput };
        Self { status, ..Self::new(error) }
    }
}
