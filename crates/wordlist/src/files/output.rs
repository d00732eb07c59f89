//! A file that is being written.
//!
//! An [`Output`] adds three things to an [`AtomicFile`]: a buffer, compression for a name that ends
//! in `.gz`, and the file's name in every error.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::{AtomicFile, is_gz};

/// The size of the buffer. It was set by hand, so that small writes cost few system calls.
const BUFFER_BYTES: usize = 32 << 10;

/// A buffered file that takes the place of an old one only when it is finished, and leaves nothing
/// behind otherwise. A name that ends in `.gz` gets compressed bytes.
pub struct Output {
    name: String,
    writer: BufWriter<Packing>,
}

/// The file, with a compressor in front of it if its name asks for one.
enum Packing {
    Plain(AtomicFile),
    Gzip(Box<GzEncoder<AtomicFile>>),
}

impl Output {
    /// Starts a new version of `path`. Call it before the work, so that a bad path fails early.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn create(path: &Path) -> io::Result<Self> {
        let name = path.display().to_string();
        let file = AtomicFile::create(path).map_err(|error| cannot_write(&name, error))?;
        let packing = if is_gz(path) {
            let encoder = GzEncoder::new(file, Compression::default());
            Packing::Gzip(Box::new(encoder))
        } else {
            Packing::Plain(file)
        };
        let writer = BufWriter::with_capacity(BUFFER_BYTES, packing);
        Ok(Self { name, writer })
    }

    /// The name that messages use.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The temporary file, if it has a name; a signal handler should remove it.
    pub fn temporary_path(&self) -> Option<&Path> {
        match self.writer.get_ref() {
            Packing::Plain(file) => file.temporary_path(),
            Packing::Gzip(encoder) => encoder.get_ref().temporary_path(),
        }
    }

    /// Puts the file in its place.
    ///
    /// # Errors
    /// If the disk does not take it. The old file is then still whole.
    pub fn finish(self) -> io::Result<()> {
        flush_and_commit(self.writer).map_err(|error| cannot_write(&self.name, error))
    }
}

fn flush_and_commit(writer: BufWriter<Packing>) -> io::Result<()> {
    let file = match writer.into_inner()? {
        Packing::Plain(file) => file,
        Packing::Gzip(encoder) => encoder.finish()?,
    };
    file.commit()
}

impl Write for Output {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer
            .write(bytes)
            .map_err(|error| cannot_write(&self.name, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer
            .flush()
            .map_err(|error| cannot_write(&self.name, error))
    }
}

impl Write for Packing {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Plain(file) => file.write(bytes),
            Self::Gzip(encoder) => encoder.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Plain(file) => file.flush(),
            // Flushing would end a compressed block, so the file's bytes would depend on when the
            // caller flushed.
            Self::Gzip(_) => Ok(()),
        }
    }
}

/// Adds the file's name to `error`. It keeps the error's kind, so that a caller can tell a closed
/// pipe from a failure.
pub fn cannot_write(name: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {name}: {error}"))
}
