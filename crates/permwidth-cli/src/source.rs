//! Arguments that are a text, `@FILE` or `-`.

use crate::failure::Failure;
use crate::lines::Lines;
use permwidth::notation::{self, MAX_BYTES, ReadError};
use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

static HAS_READ_STDIN: AtomicBool = AtomicBool::new(false);

/// A reader, and its size, which is 0 for a stream.
type Opened = (Box<dyn Read>, u64);

#[derive(Clone, Copy)]
pub struct Source<'a> {
    /// What it is called in messages.
    pub role: &'a str,
    pub argument: &'a str,
}

/// What an argument stands for.
pub struct Loaded<'a> {
    pub source: Source<'a>,
    pub text: String,
}

impl<'a> Source<'a> {
    /// The whole text, if it has at most `most` bytes.
    pub fn load(self, most: usize) -> Result<Loaded<'a>, Failure> {
        let text = match self.open()? {
            Some((reader, size)) => self.decode(reader, size, most)?,
            None => self.argument.into(),
        };
        Ok(Loaded { source: self, text })
    }

    /// The text line by line. Only UTF-16 and UTF-32 are loaded whole, to be decoded.
    pub fn lines(self) -> Result<Lines<'a>, Failure> {
        let Some((reader, size)) = self.open()? else {
            return Ok(Lines::new(Box::new(self.argument.as_bytes())));
        };
        let mut lines = Lines::new(reader);
        if lines.is_wide().map_err(|error| self.unreadable(error))? {
            let text = self.decode(lines.into_rest(), size, MAX_BYTES)?;
            lines = Lines::new(Box::new(Cursor::new(text)));
        }
        Ok(lines)
    }

    pub fn unreadable(self, error: io::Error) -> Failure {
        Failure::new(format!("cannot read {}: {error}", self.name()))
    }

    /// `None` if the argument is the text itself.
    fn open(self) -> Result<Option<Opened>, Failure> {
        match self.argument.strip_prefix('@') {
            Some(path) => {
                let file = File::open(path).map_err(|error| self.unreadable(error))?;
                let size = file.metadata().map_err(|error| self.unreadable(error))?.len();
                Ok(Some((Box::new(file), size)))
            }
            None if self.argument != "-" => Ok(None),
            None if HAS_READ_STDIN.swap(true, Ordering::Relaxed) => {
                Err(Failure::new("only one argument can come from standard input"))
            }
            None => Ok(Some((Box::new(io::stdin().lock()), 0))),
        }
    }

    fn decode(self, reader: impl Read, size: u64, most: usize) -> Result<String, Failure> {
        let bytes = read_at_most(reader, size, most).map_err(|error| self.unreadable(error))?;
        // Only a list of merges can be too large for the decoder, and a program wrote that in UTF-8.
        let decoded = (bytes.len() <= MAX_BYTES).then(|| notation::decode(&bytes)).transpose();
        Ok(match decoded.map_err(|error| self.explain(&error, ""))? {
            Some(Cow::Owned(text)) => text,
            Some(Cow::Borrowed(text)) if text.len() < bytes.len() => text.into(),
            _ => String::from_utf8(bytes)?, // spares a copy
        })
    }

    pub fn name(self) -> String {
        match self.argument.strip_prefix('@') {
            Some(path) => path.into(),
            None if self.argument == "-" => "standard input".into(),
            None => format!("the {}", self.role),
        }
    }

    /// The error with its place in `text`.
    pub fn explain(self, error: &ReadError, text: &str) -> Failure {
        let place = error.line_and_column(text);
        let place = place.map(|(line, column)| format!(", line {line}, column {column}"));
        let place = place.unwrap_or_default();
        Failure::new(format!("in {}{place}: {error}{}", self.name(), self.hint()))
    }

    /// Advice, if the `@` of a file may have been forgotten.
    pub fn hint(self) -> String {
        match Path::new(self.argument).is_file() {
            true => format!("\n  to read the file, write @{}", self.argument),
            false => String::new(),
        }
    }
}

/// A stream has no size to go by, so it is cut off one byte past the limit.
fn read_at_most(source: impl Read, size: u64, most: usize) -> io::Result<Vec<u8>> {
    let too_large =
        || io::Error::other(format!("it is past the limit on size, {} MiB", most >> 20));
    if size > most as u64 {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(size as usize);
    source.take(most as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > most { Err(too_large()) } else { Ok(bytes) }
}
