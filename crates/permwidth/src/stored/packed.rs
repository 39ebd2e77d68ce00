//! Lists of numbers as `COUNT.BITS.DATA`, about a third as long as in decimal.
//!
//! Nothing is compressed, so a short link cannot stand for a huge list; and the count is stated,
//! so a link that was cut short cannot pass for a shorter list.

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const DIGIT_BITS: u32 = 6;

pub(super) fn pack(numbers: &[u32]) -> String {
    let bits = numbers.iter().max().map_or(1, |most| most.max(&1).ilog2() + 1);
    let mut packed = format!("{}.{bits}.", numbers.len());
    let mut buffer = 0u64;
    let mut held = 0;
    // The lowest `held` bits of the buffer are yet to be written. Older ones shift out at the top.
    for &number in numbers {
        buffer = buffer << bits | u64::from(number);
        held += bits;
        while held >= DIGIT_BITS {
            held -= DIGIT_BITS;
            packed.push(DIGITS[(buffer >> held) as usize % 64].into());
        }
    }
    if held > 0 {
        packed.push(DIGITS[(buffer << (DIGIT_BITS - held)) as usize % 64].into());
    }
    packed
}

/// The list, or what is wrong with it as the end of a sentence.
pub(super) fn unpack(packed: &str, most: usize) -> Result<Vec<u32>, &'static str> {
    const MALFORMED: &str = "is not of the form COUNT.BITS.DATA";
    let (count, rest) = packed.split_once('.').ok_or(MALFORMED)?;
    let (bits, data) = rest.split_once('.').ok_or(MALFORMED)?;
    let count: u64 = count.parse().map_err(|_| MALFORMED)?;
    let bits = bits.parse().ok().filter(|bits| (1..=u32::BITS).contains(bits)).ok_or(MALFORMED)?;
    if count > most as u64 {
        return Err("is past the limit on length");
    }
    if data.len() as u64 != (count * u64::from(bits)).div_ceil(DIGIT_BITS.into()) {
        return Err("is not as long as it says, so it may be cut short");
    }
    let mut numbers = Vec::with_capacity(count as usize);
    let mut buffer = 0u64;
    let mut held = 0;
    for byte in data.bytes() {
        let digit = DIGITS.iter().position(|&digit| digit == byte).ok_or(MALFORMED)?;
        buffer = buffer << DIGIT_BITS | digit as u64;
        held += DIGIT_BITS;
        // The padding at the end could pass for one more number.
        while held >= bits && numbers.len() < count as usize {
            held -= bits;
            numbers.push((buffer >> held & ((1 << bits) - 1)) as u32);
        }
    }
    Ok(numbers)
}
