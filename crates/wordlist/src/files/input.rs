//! The bytes of a file or of standard input, unpacked if they are gzipped.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::mem;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use flate2::read::MultiGzDecoder;

use super::limits::{WHOLE_FILE_BYTES, max_unpacked};
use super::pipe::Pipe;
use super::{ReadError, ReadErrorKind};

const GZIP_MAGIC: &[u8] = b"\x1f\x8b";
const MAGIC_BYTES: usize = 4;
const PEEK_BYTES: usize = 32 << 10;

/// A named source of bytes. Gzipped data is recognised by its first bytes and unpacked.
pub struct Input {
    name: String,
    reader: Box<dyn Read + Send>,
    /// Bytes that were looked at and are still to be handed out.
    peeked: Vec<u8>,
    position: Arc<AtomicU64>,
    paused: Arc<AtomicBool>,
    /// How much a gzipped input has unpacked to so far.
    unpacked: Option<u64>,
}

impl Input {
    /// Opens a file, or standard input for `-`.
    ///
    /// # Errors
    ///
    /// [`ReadErrorKind::Io`] if the system cannot open it.
    pub fn open(path: &Path) -> Result<Self, ReadError> {
        if path == Path::new("-") {
            return Self::from_stream("standard input", io::stdin());
        }
        let name = path.display().to_string();
        let failed = |error| ReadError::new(&name, None, error);
        let file = File::open(path).map_err(failed)?;
        if file.metadata().map_err(failed)?.is_file() {
            Ok(Self::from_reader(&name, file))
        } else {
            Self::from_stream(&name, file)
        }
    }

    /// Reads from something that never has to wait for its data.
    pub fn from_reader(name: &str, reader: impl Read + Send + 'static) -> Self {
        let position = Arc::<AtomicU64>::default();
        Self {
            name: name.to_owned(),
            reader: Box::new(Counted(reader, Arc::clone(&position))),
            peeked: Vec::new(),
            position,
            paused: Arc::default(),
            unpacked: None,
        }
    }

    /// Reads from something that may pause, such as a pipe. What has arrived before a pause is
    /// handed on without waiting for more.
    fn from_stream(name: &str, stream: impl Read + Send + 'static) -> Result<Self, ReadError> {
        let paused = Arc::<AtomicBool>::default();
        let pipe = Pipe::new(stream, Arc::clone(&paused))
            .map_err(|error| ReadError::new(name, None, error))?;
        Ok(Self {
            paused,
            ..Self::from_reader(name, pipe)
        })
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
    #[doc(hidden)]
    pub fn starts_with(&mut self, magic: &[u8]) -> Result<bool, ReadError> {
        while self.head()?.len() < magic.len()
            && magic.starts_with(&self.peeked)
            && self.peek_more()?
        {}
        Ok(self.peeked.starts_with(magic))
    }

    /// All the unpacked bytes that are left.
    ///
    /// # Errors
    ///
    /// If the input cannot be read, and [`ReadErrorKind::TooLarge`] beyond 256 MiB.
    #[doc(hidden)]
    pub fn read_to_end(&mut self) -> Result<Vec<u8>, ReadError> {
        let mut bytes = Vec::new();
        while self.read_into(&mut bytes, 1 << 20)? > 0 {
            if bytes.len() > WHOLE_FILE_BYTES {
                return Err(self.error(None, ReadErrorKind::TooLarge));
            }
        }
        Ok(bytes)
    }

    pub(crate) fn error(&self, line: Option<u64>, kind: impl Into<ReadErrorKind>) -> ReadError {
        ReadError::new(&self.name, line, kind)
    }

    /// How many bytes of the file have been read, before unpacking.
    pub(crate) fn position(&self) -> u64 {
        self.position.load(Ordering::Relaxed)
    }

    pub(crate) fn is_gzipped(&self) -> bool {
        self.unpacked.is_some()
    }

    /// Whether the source has nothing ready beyond what was peeked at.
    pub(super) fn source_is_paused(&self) -> bool {
        self.paused.load(Ordering::Relaxed)
    }

    /// The first bytes, enough to tell the format by. Call it before reading.
    pub(crate) fn head(&mut self) -> Result<&[u8], ReadError> {
        // A short first line may be all that a program sends before it waits for an answer.
        while self.peeked.len() < MAGIC_BYTES
            && memchr::memchr2(b'\n', b'\r', &self.peeked).is_none()
            && self.peek_more()?
        {}
        if self.peeked.starts_with(GZIP_MAGIC) && !self.is_gzipped() {
            let rest = mem::replace(&mut self.reader, Box::new(io::empty()));
            let packed = Cursor::new(mem::take(&mut self.peeked)).chain(rest);
            self.reader = Box::new(MultiGzDecoder::new(packed));
            self.unpacked = Some(0);
            return self.head();
        }
        Ok(&self.peeked)
    }

    pub(crate) fn peeked(&self) -> &[u8] {
        &self.peeked
    }

    /// Looks further ahead; false at the end of the input.
    pub(crate) fn peek_more(&mut self) -> Result<bool, ReadError> {
        let mut peeked = mem::take(&mut self.peeked);
        let length = self.read_into(&mut peeked, PEEK_BYTES)?;
        self.peeked = peeked;
        Ok(length > 0)
    }

    pub(super) fn unread(&mut self, bytes: &[u8]) {
        self.peeked.splice(..0, bytes.iter().copied());
    }

    /// Appends up to `limit` bytes and returns how many; none at the end of the input.
    pub(crate) fn read_into(
        &mut self,
        out: &mut Vec<u8>,
        limit: usize,
    ) -> Result<usize, ReadError> {
        if !self.peeked.is_empty() {
            let length = limit.min(self.peeked.len());
            out.extend(self.peeked.drain(..length));
            return Ok(length);
        }
        let start = out.len();
        out.resize(start + limit, 0);
        let length = loop {
            match self.reader.read(&mut out[start..]) {
                Ok(length) => break length,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) if self.is_gzipped() && error.raw_os_error().is_none() => {
                    return Err(self.error(None, ReadErrorKind::Gzip(error)));
                }
                Err(error) => return Err(self.error(None, error)),
            }
        };
        out.truncate(start + length);
        self.unpacked = self.unpacked.map(|unpacked| unpacked + length as u64);
        if self.unpacked > Some(max_unpacked(self.position())) {
            return Err(self.error(None, ReadErrorKind::UnpacksTooLarge));
        }
        Ok(length)
    }
}

struct Counted<R>(R, Arc<AtomicU64>);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.read(buffer)?;
        self.1.fetch_add(length as u64, Ordering::Relaxed);
        Ok(length)
    }
}
