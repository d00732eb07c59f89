//! A file being written.

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use flate2::write::GzEncoder;
use ntvit_wordlist::files::{AtomicFile, is_gz};

use super::TableFormat;
use super::content::{Content, table_format};
use crate::{Error, Result};

const BUFFER_BYTES: usize = 32 << 10;

/// A buffered file that takes the place of an old one only when it is finished, and leaves nothing
/// behind otherwise. A name that ends in `.gz` gets compressed text.
pub struct OutputFile {
    name: String,
    writer: BufWriter<Sink>,
}

enum Sink {
    Plain(AtomicFile),
    Gzip(Box<GzEncoder<AtomicFile>>),
}

impl OutputFile {
    /// Starts a new version of `path`. Call it before the work, so that a bad path fails early.
    ///
    /// # Errors
    /// [`WrongName`](super::WrongName) if the name belongs to other content, and [`io::Error`] if
    /// the file cannot be written.
    #[doc(hidden)]
    pub fn create(path: impl AsRef<Path>, content: Content) -> Result<Self> {
        let (path, name) = (path.as_ref(), path.as_ref().display().to_string());
        content
            .check_name(path)
            .map_err(|wrong| Error::settings(wrong).in_file(&name))?;
        let file = AtomicFile::create(path).map_err(|error| cannot_write(&name, error))?;
        let sink = if is_gz(path) {
            Sink::Gzip(Box::new(GzEncoder::new(
                file,
                flate2::Compression::default(),
            )))
        } else {
            Sink::Plain(file)
        };
        Ok(Self {
            name,
            writer: BufWriter::with_capacity(BUFFER_BYTES, sink),
        })
    }

    /// The temporary file, if it has a name; a signal handler should remove it.
    #[cfg(feature = "cli")]
    pub(crate) fn temporary_path(&self) -> Option<&Path> {
        match self.writer.get_ref() {
            Sink::Plain(file) => file.temporary_path(),
            Sink::Gzip(encoder) => encoder.get_ref().temporary_path(),
        }
    }

    /// Puts the file in its place.
    ///
    /// # Errors
    /// [`io::Error`] if the disk does not take it. The old file is then still whole.
    #[doc(hidden)]
    pub fn finish(self) -> Result<()> {
        let commit = || match self.writer.into_inner()? {
            Sink::Plain(file) => file.commit(),
            Sink::Gzip(encoder) => encoder.finish()?.commit(),
        };
        Ok(commit().map_err(|error| cannot_write(&self.name, error))?)
    }
}

impl fmt::Debug for OutputFile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("OutputFile")
            .field("name", &self.name)
            .finish_non_exhaustive()
    }
}

impl Write for OutputFile {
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

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Plain(file) => file.write(bytes),
            Self::Gzip(encoder) => encoder.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Plain(file) => file.flush(),
            // Flushing ends a compressed block, and the bytes would depend on when that was asked.
            Self::Gzip(_) => Ok(()),
        }
    }
}

/// Has `write` fill the table at `path`, in the [format](table_format) that its name asks for. An
/// old file is replaced only if all goes well.
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("aligned.xlsx");
/// let mut list = ntvit::WordList::from_pairs([("swum", "swim")]);
/// let aligner = ntvit::Aligner::builder().build()?;
/// ntvit::files::save_table(path, |format, file| aligner.write_table(&mut list, format, file))?;
/// # Ok::<(), ntvit::Error>(())
/// ```
///
/// # Errors
/// [`WrongName`](super::WrongName) if the name belongs to other content, [`io::Error`] if the file
/// cannot be written, and those of `write`.
pub fn save_table<T>(
    path: impl AsRef<Path>,
    write: impl FnOnce(TableFormat, &mut OutputFile) -> Result<T>,
) -> Result<T> {
    let format = table_format(&path);
    let mut file = OutputFile::create(path, Content::Table(format))?;
    let written = write(format, &mut file)?;
    file.finish().map(|()| written)
}

/// Keeps the kind, by which a closed pipe is told from a failure.
pub(crate) fn cannot_write(name: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {name}: {error}"))
}
