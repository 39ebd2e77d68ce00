//! Standard output, for results that come line by line.

use crate::failure::Failure;
use crate::progress::{self, ProgressLine};
use std::cell::RefCell;
use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, StdoutLock, Write};

/// What a pipe holds, so that one write fills it.
const BUFFER_BYTES: usize = 1 << 16;

/// Lines are gathered, so that a million take few system calls, but none waits longer than a
/// [tick](Self::tick). After a failure to write, the rest are dropped.
pub struct Stream {
    out: RefCell<io::Result<BufWriter<Screen>>>,
    progress: ProgressLine,
}

/// Standard output, which may share its terminal with the progress line.
pub struct Screen {
    out: StdoutLock<'static>,
    is_terminal: bool,
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.is_terminal {
            progress::wipe();
        }
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

impl Stream {
    pub fn new() -> Self {
        let screen = Screen { out: io::stdout().lock(), is_terminal: io::stdout().is_terminal() };
        let out = RefCell::new(Ok(BufWriter::with_capacity(BUFFER_BYTES, screen)));
        Self { out, progress: ProgressLine::new() }
    }

    pub fn line(&self, write: impl FnOnce(&mut BufWriter<Screen>) -> io::Result<()>) {
        self.attempt(|out| write(out).and_then(|()| writeln!(out)));
    }

    pub fn flush(&self) {
        self.attempt(Write::flush);
    }

    /// To be called often. Tells whether anyone still reads the lines.
    pub fn tick(&self, doing: impl Display) -> bool {
        if self.progress.ticks() {
            self.flush();
            self.progress.show(doing);
        }
        self.out.borrow().is_ok()
    }

    /// Tells whether every line was delivered. A reader that has closed the pipe has what it
    /// wanted, so that is no failure.
    pub fn finish(self) -> Result<bool, Failure> {
        self.flush();
        match self.out.into_inner() {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(Failure::new(format!("cannot write the result: {error}")))
            }
            out => Ok(out.is_ok()),
        }
    }

    fn attempt(&self, write: impl FnOnce(&mut BufWriter<Screen>) -> io::Result<()>) {
        let mut out = self.out.borrow_mut();
        if let Ok(Err(error)) = out.as_mut().map(write) {
            *out = Err(error);
        }
    }
}
