//! From the bytes of a file to its text.

use super::characters::is_binary;
use super::{ErrorKind, ReadError};
use std::borrow::Cow;

/// The most bytes a text or file may have: 64 MiB.
pub const MAX_BYTES: usize = 64 << 20;

/// So many pairs of bytes are enough to tell UTF-16 that has no byte-order mark.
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
        return Err(ReadError::new(format!("this is {kind}")).of_kind(ErrorKind::NotText));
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

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, ReadError> {
    let (units, []) = bytes.as_chunks() else { return Err(cut_short()) };
    let characters = char::decode_utf16(units.iter().map(|&pair| unit(pair)));
    characters.collect::<Result<_, _>>().map_err(|_| ReadError::binary())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, ReadError> {
    let (units, []) = bytes.as_chunks() else { return Err(cut_short()) };
    units.iter().map(|&four| char::from_u32(unit(four)).ok_or_else(ReadError::binary)).collect()
}

fn cut_short() -> ReadError {
    ReadError::new("the file ends in the middle of a character, so it may be cut short")
        .of_kind(ErrorKind::Incomplete)
}

fn eight_bit(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unicode_is_read_with_or_without_a_mark() {
        let text = "π = 2 4 1 3\r\n";
        for mark in ["", "\u{feff}"] {
            let marked = format!("{mark}{text}");
            let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [marked.as_bytes(), &little, &big] {
                assert_eq!(decode(bytes).unwrap(), text);
            }
        }
        assert_eq!(decode(b"\xff\xfe\0\x001\0\0\0").unwrap(), "1");
        assert_eq!(decode(b"\x962\xa01\x1a").unwrap(), "–2\u{a0}1");
    }

    #[test]
    fn other_files_are_named() {
        let message = |bytes: &[u8]| decode(bytes).unwrap_err().message;
        assert!(message(b"PK\x03\x04...").contains("save the sheet as CSV"));
        assert!(message(b"\xff\xfe1\x002").contains("cut short"));
        assert!(message(&(0..=255).collect::<Vec<u8>>()).contains("binary"));
        assert!(message(&[0; 64]).contains("binary"));
        assert!(message(&vec![b' '; MAX_BYTES + 1]).contains("64 MiB"));
    }
}
