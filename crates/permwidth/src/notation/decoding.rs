//! From the bytes of a file to its text.

use super::ErrorKind::{Incomplete, NotText};
use super::{Outcome, ReadError, is_binary};
use std::borrow::Cow;

/// The most bytes a text or file may have: 64 MiB.
pub const MAX_BYTES: usize = 64 << 20;

/// How many pairs of bytes are looked at to recognise UTF-16 without a byte-order mark.
const SAMPLED_PAIRS: usize = 512;

/// Where Windows-1252 departs from Latin-1, at bytes 0x80 to 0x9f.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', '�', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

const SIGNATURES: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a workbook or a zip archive; save the sheet as CSV"),
    (b"\xd0\xcf\x11\xe0", "a workbook; save the sheet as CSV"),
    (b"\x1f\x8b", "a gzip archive; unpack it first"),
    (b"\x93NUMPY", "a NumPy array file; save it with numpy.savetxt"),
    (b"%PDF-", "a PDF; copy the entries out of it"),
];

/// Turns the bytes of a file into text, in linear time. UTF-8 is not copied.
///
/// UTF-8, UTF-16 and UTF-32 are told by their byte-order mark or their zero bytes. Anything else
/// is taken as Windows-1252: the legacy code pages agree on digits and separators, so a wrong
/// guess garbles a title and never an entry.
///
/// ```
/// use permwidth::notation::decode;
///
/// assert_eq!(decode(b"\xff\xfe2\0 \x001\0")?, "2 1");
/// assert_eq!(decode(b"H\xf6he\n2\n1")?, "Höhe\n2\n1");
/// # Ok::<(), permwidth::notation::ReadError>(())
/// ```
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    if bytes.len() > MAX_BYTES {
        return Err(ReadError::too_large());
    }
    if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(NotText.because(format!("this is {kind}")));
    }
    let text = match bytes {
        // UTF-32's mark begins like UTF-16's, so it is tried first.
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?.into(),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes)?.into(),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        _ if mostly_zero(bytes, 1) => utf16(bytes, u16::from_le_bytes)?.into(),
        _ if mostly_zero(bytes, 0) => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => eight_bit(bytes)?,
    };
    if is_binary(text.as_bytes()) { Err(ReadError::binary()) } else { Ok(text) }
}

/// Whether most of the first few pairs of bytes have a zero on the given side.
fn mostly_zero(bytes: &[u8], side: usize) -> bool {
    let pairs = bytes.chunks_exact(2).take(SAMPLED_PAIRS);
    2 * pairs.clone().filter(|pair| pair[side] == 0).count() > pairs.len()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Outcome<String> {
    let (units, []) = bytes.as_chunks() else { return Err(cut_short()) };
    let characters = char::decode_utf16(units.iter().map(|&pair| unit(pair)));
    characters.collect::<Result<_, _>>().map_err(|_| ReadError::binary())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Outcome<String> {
    let (units, []) = bytes.as_chunks() else { return Err(cut_short()) };
    units.iter().map(|&four| char::from_u32(unit(four)).ok_or_else(ReadError::binary)).collect()
}

fn cut_short() -> ReadError {
    Incomplete.because("the file ends in the middle of a character, so it may be cut short")
}

fn eight_bit(bytes: &[u8]) -> Outcome<Cow<'_, str>> {
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    let bytes = bytes.strip_suffix(b"\x1a").unwrap_or(bytes); // the end-of-file mark of DOS
    if let Ok(text) = str::from_utf8(bytes) {
        return Ok(text.into());
    }
    if is_binary(bytes) {
        return Err(ReadError::binary());
    }
    let character = |&byte: &u8| match byte {
        0x80..0xa0 => WINDOWS_1252[usize::from(byte) - 0x80],
        _ => char::from(byte),
    };
    Ok(bytes.iter().map(character).collect::<String>().into())
}
