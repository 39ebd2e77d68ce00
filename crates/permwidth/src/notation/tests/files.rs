//! From bytes to text.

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
