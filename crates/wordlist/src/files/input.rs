//! The bytes of a file or of standard input, unpacked if they are gzipped.
//!
//! Every reader in this crate starts from an [`Input`]. It can *peek*: read ahead to tell a format
//! or an encoding, and still hand those bytes out later. It also knows when a pipe has *paused*,
//! that is, when the sender has nothing more for now.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::mem;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use flate2::read::MultiGzDecoder;

use super::limits::{MAX_WHOLE_FILE_BYTES, MIB, max_unpacked};
use super::line_ends::find_line_end;
use super::pipe::Pipe;
use super::{ReadError, ReadErrorKind};

/// The first bytes of every gzip stream.
const GZIP_MAGIC: &[u8] = b"\x1f\x8b";

/// The fewest bytes that are needed to tell a file's format. The longest byte-order mark has this
/// many.
const MIN_HEAD_BYTES: usize = 4;

/// How much one step of peeking asks for. It was set by hand, and only affects speed.
const PEEK_BYTES: usize = 32 << 10;

/// A named source of bytes. Gzipped data is recognised by its first bytes and unpacked.
pub struct Input {
    name: String,
    reader: Box<dyn Read + Send>,
    /// The bytes that were looked at and are still to be handed out.
    peeked: Vec<u8>,
    /// How many bytes have been read before unpacking. A [`CountingReader`] keeps it up to date.
    position: Arc<AtomicU64>,
    /// Whether another read would have to wait. Only a [`Pipe`] ever sets it.
    is_paused: Arc<AtomicBool>,
    /// How much a gzipped input has unpacked to so far. It is `None` for any other input.
    unpacked_bytes: Option<u64>,
}

impl Input {
    /// Opens a file, or standard input for `-`.
    ///
    /// # Errors
    ///
    /// [`ReadErrorKind::Io`] if the system cannot open it.
    pub fn open(path: &Path) -> Result<Self, ReadError> {
        if path == Path::new("-") {
            let name = "standard input";
            return Self::from_stream(name, io::stdin())
                .map_err(|error| ReadError::new(name, None, error));
        }
        let name = path.display().to_string();
        Self::from_file(&name, path).map_err(|error| ReadError::new(&name, None, error))
    }

    /// Reads from something that never has to wait for its data.
    pub fn from_reader(name: &str, reader: impl Read + Send + 'static) -> Self {
        let position = Arc::new(AtomicU64::new(0));
        let reader = CountingReader {
            reader,
            count: Arc::clone(&position),
        };
        Self {
            name: name.to_owned(),
            reader: Box::new(reader),
            peeked: Vec::new(),
            position,
            is_paused: Arc::default(),
            unpacked_bytes: None,
        }
    }

    fn from_file(name: &str, path: &Path) -> io::Result<Self> {
        let file = File::open(path)?;
        if file.metadata()?.is_file() {
            Ok(Self::from_reader(name, file))
        } else {
            Self::from_stream(name, file)
        }
    }

    /// Reads from something that may pause, such as a pipe. What has arrived before a pause is
    /// handed on without waiting for more.
    fn from_stream(name: &str, stream: impl Read + Send + 'static) -> io::Result<Self> {
        let is_paused = Arc::new(AtomicBool::new(false));
        let pipe = Pipe::new(stream, Arc::clone(&is_paused))?;
        let mut input = Self::from_reader(name, pipe);
        input.is_paused = is_paused;
        Ok(input)
    }

    /// The name that messages use.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether the unpacked bytes start with `magic`, which is no longer than a line. Call it
    /// before reading.
    ///
    /// # Errors
    ///
    /// If the input cannot be read.
    pub fn starts_with(&mut self, magic: &[u8]) -> Result<bool, ReadError> {
        loop {
            let head = self.head()?;
            // Waiting for more of a pipe is worthwhile only while the answer is open.
            let is_undecided = head.len() < magic.len() && magic.starts_with(head);
            if !is_undecided || !self.peek_more()? {
                return Ok(self.peeked.starts_with(magic));
            }
        }
    }

    /// All the unpacked bytes that are left.
    ///
    /// # Errors
    ///
    /// If the input cannot be read, and [`ReadErrorKind::TooLarge`] beyond 256 MiB.
    pub fn read_to_end(&mut self) -> Result<Vec<u8>, ReadError> {
        let mut bytes = Vec::new();
        while self.read_into(&mut bytes, MIB)? > 0 {
            if bytes.len() > MAX_WHOLE_FILE_BYTES {
                return Err(self.error(None, ReadErrorKind::TooLarge));
            }
        }
        Ok(bytes)
    }

    /// An error that names this input.
    pub(crate) fn error(&self, line: Option<u64>, kind: impl Into<ReadErrorKind>) -> ReadError {
        ReadError::new(&self.name, line, kind)
    }

    /// How many bytes of the file have been read, before unpacking.
    pub(crate) fn position(&self) -> u64 {
        self.position.load(Ordering::Relaxed)
    }

    pub(crate) fn is_gzipped(&self) -> bool {
        self.unpacked_bytes.is_some()
    }

    /// Whether the sender has nothing ready beyond what was peeked at.
    pub(super) fn is_sender_paused(&self) -> bool {
        self.is_paused.load(Ordering::Relaxed)
    }

    /// The first unpacked bytes, enough to tell the format by. Call it before reading.
    pub(crate) fn head(&mut self) -> Result<&[u8], ReadError> {
        self.peek_at_head()?;
        if self.peeked.starts_with(GZIP_MAGIC) && !self.is_gzipped() {
            self.start_unpacking();
            self.peek_at_head()?;
        }
        Ok(&self.peeked)
    }

    fn peek_at_head(&mut self) -> Result<(), ReadError> {
        // A short first line may be all that a program sends before it waits for an answer.
        while self.peeked.len() < MIN_HEAD_BYTES && find_line_end(&self.peeked).is_none() {
            if !self.peek_more()? {
                break;
            }
        }
        Ok(())
    }

    /// Puts a gzip decoder in front of the reader, and gives it the peeked bytes first.
    fn start_unpacking(&mut self) {
        let peeked = mem::take(&mut self.peeked);
        let rest = mem::replace(&mut self.reader, Box::new(io::empty()));
        let packed = Cursor::new(peeked).chain(rest);
        self.reader = Box::new(MultiGzDecoder::new(packed));
        self.unpacked_bytes = Some(0);
    }

    /// The bytes that were looked at and are still to be handed out.
    pub(crate) fn peeked(&self) -> &[u8] {
        &self.peeked
    }

    /// Looks further ahead. Returns false at the end of the input.
    pub(crate) fn peek_more(&mut self) -> Result<bool, ReadError> {
        let mut peeked = mem::take(&mut self.peeked);
        let length = self.read_fresh(&mut peeked, PEEK_BYTES)?;
        self.peeked = peeked;
        Ok(length > 0)
    }

    /// Puts `bytes` back, so that they are the next to be handed out.
    pub(super) fn unread(&mut self, bytes: &[u8]) {
        self.peeked.splice(..0, bytes.iter().copied());
    }

    /// Appends up to `limit` bytes to `out` and returns how many, which is 0 only at the end.
    pub(crate) fn read_into(
        &mut self,
        out: &mut Vec<u8>,
        limit: usize,
    ) -> Result<usize, ReadError> {
        if self.peeked.is_empty() {
            return self.read_fresh(out, limit);
        }
        let length = limit.min(self.peeked.len());
        out.extend(self.peeked.drain(..length));
        Ok(length)
    }

    /// Appends up to `limit` bytes that follow the peeked ones, and returns how many.
    fn read_fresh(&mut self, out: &mut Vec<u8>, limit: usize) -> Result<usize, ReadError> {
        let start = out.len();
        out.resize(start + limit, 0);
        let length = self.read_uninterrupted(&mut out[start..])?;
        out.truncate(start + length);
        if let Some(unpacked_bytes) = &mut self.unpacked_bytes {
            *unpacked_bytes += length as u64;
            if *unpacked_bytes > max_unpacked(self.position.load(Ordering::Relaxed)) {
                return Err(self.error(None, ReadErrorKind::UnpacksTooLarge));
            }
        }
        Ok(length)
    }

    /// Reads once, and tries again if a signal interrupts that.
    fn read_uninterrupted(&mut self, buffer: &mut [u8]) -> Result<usize, ReadError> {
        loop {
            match self.reader.read(buffer) {
                Ok(length) => return Ok(length),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                // An error that the system did not raise comes from the gzip decoder.
                Err(error) if self.is_gzipped() && error.raw_os_error().is_none() => {
                    return Err(self.error(None, ReadErrorKind::Gzip(error)));
                }
                Err(error) => return Err(self.error(None, error)),
            }
        }
    }
}

/// A reader that counts its bytes. The count is shared, so that it can be seen after the reader
/// has gone into a gzip decoder.
struct CountingReader<R> {
    reader: R,
    count: Arc<AtomicU64>,
}

impl<R: Read> Read for CountingReader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.reader.read(buffer)?;
        self.count.fetch_add(length as u64, Ordering::Relaxed);
        Ok(length)
    }
}
