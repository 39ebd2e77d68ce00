//! The fast route: a bare list of `1..=n` or `0..n`, read in one pass with nothing kept per token.
//!
//! It gives up on any text about which the general route could have a doubt, and otherwise agrees
//! with it.

use super::{Outcome, ReadError, Reading, ranking::as_written};
use crate::{MAX_LENGTH, Permutation};

/// Below this the general route is as quick, and short lists have more readings.
const MIN_BYTES: usize = 64;

/// Enough of the text to see how many numbers its first two lines have.
const SAMPLE_BYTES: usize = 1024;

/// `None` leaves the text to the general route.
pub fn read(text: &str) -> Outcome<Option<Reading>> {
    let body = text.trim_start_matches('\u{feff}').trim_ascii().as_bytes();
    let body = match body {
        [b'[', inside @ .., b']'] | [b'{', inside @ .., b'}'] => inside.trim_ascii(),
        _ => body,
    };
    if body.len() < MIN_BYTES || may_be_rows(body) {
        return Ok(None);
    }
    let Some(count) = count_entries(body) else { return Ok(None) };
    if count > MAX_LENGTH {
        // Two lines, or a matrix, have more numbers than the permutation has entries.
        let is_matrix = body.iter().all(|byte| !(b'2'..=b'9').contains(byte));
        let lines = body.split(|&byte| byte == b'\n').filter(|line| !line.trim_ascii().is_empty());
        let has_spare_entries = lines.take(3).count() == 2 || is_matrix && body.contains(&b'0');
        return if has_spare_entries { Ok(None) } else { Err(ReadError::too_long()) };
    }
    let Some(mut values) = entries(body, count) else { return Ok(None) };
    let base = u32::from(!values.contains(&0));
    if base == 0 && values[0] as usize == count - 1 && numbers_on_first_lines(body).0 == Some(1) {
        return Ok(None); // the first entry could be the count of the others
    }
    values.iter_mut().for_each(|value| *value -= base);
    Ok(Permutation::new(values).ok().map(|permutation| as_written(permutation, base)))
}

/// Whether the first line could be a point, or the number of entries on the lines after it.
fn may_be_rows(body: &[u8]) -> bool {
    !matches!(numbers_on_first_lines(body), (Some(1), Some(1)) | (Some(3..), _))
}

fn numbers_on_first_lines(body: &[u8]) -> (Option<usize>, Option<usize>) {
    let start = &body[..body.len().min(SAMPLE_BYTES)];
    let lines = start.split(|byte| matches!(byte, b'\n' | b'\r'));
    let numbers = |line: &[u8]| {
        line.split(|byte| !byte.is_ascii_digit()).filter(|digits| !digits.is_empty()).count()
    };
    let mut counts = lines.map(numbers).filter(|&count| count > 0);
    (counts.next(), counts.next())
}

/// The number of stretches of digits, if only separators stand between them. Written to vectorise.
fn count_entries(body: &[u8]) -> Option<usize> {
    // Small enough that a byte can count the numbers that begin in one chunk.
    const CHUNK: usize = 128;
    let allowed = |byte: u8| {
        let blank = (byte == b' ') | (byte == b'\n') | (byte == b'\r') | (byte == b'\t');
        byte.is_ascii_digit() | (byte == b',') | blank
    };
    let mut count = usize::from(body[0].is_ascii_digit());
    for (befores, bytes) in body.chunks(CHUNK).zip(body[1..].chunks(CHUNK)) {
        let mut starts = 0u8;
        let mut is_plain = allowed(body[0]);
        for (before, &byte) in befores.iter().zip(bytes) {
            starts += u8::from(byte.is_ascii_digit() & !before.is_ascii_digit());
            is_plain &= allowed(byte);
        }
        count += is_plain.then_some(usize::from(starts))?;
    }
    Some(count)
}

/// The entries, unless one has eight digits or more, or a cell may be empty. The digits of each are
/// converted all at once, as one `u64`.
fn entries(body: &[u8], count: usize) -> Option<Vec<u32>> {
    let mut values = Vec::with_capacity(count);
    let mut rest = body;
    while !rest.is_empty() {
        let word = u64::from_le_bytes(rest.first_chunk().copied().unwrap_or_else(|| padded(rest)));
        // Of the bytes allowed, only the digits have this bit.
        let digits = (!word & 0x1010_1010_1010_1010).trailing_zeros() as usize / 8;
        match digits {
            0 if rest[0] != b' ' && repeats(&body[..body.len() - rest.len()], rest[0]) => {
                return None;
            }
            0 => {}
            8 => return None,
            // The shift drops what follows the number, and gives it leading zeros.
            _ => values.push(eight_digits(word << (64 - 8 * digits))),
        }
        rest = rest.get(digits + 1..).unwrap_or_default();
    }
    Some(values)
}

/// Whether `separator` has already stood since the last digit.
fn repeats(before: &[u8], separator: u8) -> bool {
    before.iter().rev().take_while(|byte| !byte.is_ascii_digit()).any(|&byte| byte == separator)
}

#[cold]
fn padded(end: &[u8]) -> [u8; 8] {
    std::array::from_fn(|at| end.get(at).copied().unwrap_or(b' '))
}

/// Joins neighbouring digits, then pairs, then fours; the first digit is in the lowest byte.
fn eight_digits(word: u64) -> u32 {
    let pairs = (word & 0x0f0f_0f0f_0f0f_0f0f).wrapping_mul(10 << 8 | 1) >> 8;
    let fours = (pairs & 0x00ff_00ff_00ff_00ff).wrapping_mul(100 << 16 | 1) >> 16;
    ((fours & 0x0000_ffff_0000_ffff).wrapping_mul(10_000 << 32 | 1) >> 32) as u32
}
