//! The lines of a file of any size, one at a time.

use permwidth::notation::MAX_BYTES;
use std::io::{self, BufRead, BufReader, Read};

/// What a pipe holds, so that one read empties it.
const BUFFER_BYTES: usize = 1 << 16;

/// Lines end in LF, CR LF or CR.
pub struct Lines<'a> {
    source: BufReader<Box<dyn Read + 'a>>,
    is_after_return: bool,
}

impl<'a> Lines<'a> {
    pub fn new(source: Box<dyn Read + 'a>) -> Self {
        Self { source: BufReader::with_capacity(BUFFER_BYTES, source), is_after_return: false }
    }

    /// Whether the source begins like UTF-16 or UTF-32, in which a byte does not end a line.
    pub fn is_wide(&mut self) -> io::Result<bool> {
        let start = self.source.fill_buf()?;
        Ok(matches!(start, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, ..] | [_, 0, ..]))
    }

    pub fn into_rest(self) -> impl Read + 'a {
        self.source
    }

    /// The next line. A line past the limit on size is cut off one byte beyond it, which is enough
    /// to have it refused. `before_waiting` is called before each read that might block.
    pub fn next(&mut self, before_waiting: impl Fn()) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            if self.source.buffer().is_empty() {
                before_waiting();
            }
            let bytes = self.source.fill_buf()?;
            if bytes.is_empty() {
                return Ok((!line.is_empty()).then_some(line));
            }
            // The LF of a CR LF is skipped here, since waiting for it would hold back the line before.
            if std::mem::take(&mut self.is_after_return) && bytes[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(bytes.len());
            line.extend(&bytes[..length.min(MAX_BYTES + 1 - line.len())]);
            self.is_after_return = bytes.get(length) == Some(&b'\r');
            self.source.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(Some(line));
            }
        }
    }
}
