//! Writing files so that nothing is lost.
//!
//! A file is replaced whole or not at all, and never under a name that belongs to another kind of
//! content: a slip of the hand must not turn someone's spreadsheet into a dictionary.

// The work is done in `ntvit_wordlist::files`. This module turns its errors into this crate's.

use std::fmt;
use std::io::{self, Write};
use std::path::Path;

pub(crate) use ntvit_wordlist::files::Content;
use ntvit_wordlist::files::Output;
pub use ntvit_wordlist::files::{
    Encoding, GuessedEncoding, ReadErrorKind, UnknownEncoding, WrongName, table_format,
};
pub(crate) use ntvit_wordlist::files::{cannot_write, is_same_file, without_gz};
pub use ntvit_wordlist::table::Format as TableFormat;

use crate::{Error, Result};

/// A buffered file that takes the place of an old one only when it is finished, and leaves nothing
/// behind otherwise. A name that ends in `.gz` gets compressed text.
pub struct OutputFile(Output);

impl OutputFile {
    /// Starts a new version of `path`. Call it before the work, so that a bad path fails early.
    ///
    /// # Errors
    /// [`WrongName`] if the name belongs to other content, and [`io::Error`] if the file cannot be
    /// written.
    pub(crate) fn create(path: impl AsRef<Path>, content: Content) -> Result<Self> {
        let path = path.as_ref();
        if let Err(wrong_name) = content.check_name(path) {
            return Err(Error::settings(wrong_name).in_file(path.display()));
        }
        let output = Output::create(path)?;
        Ok(Self(output))
    }

    /// The path of the temporary file, if there is one. A signal handler should remove that file.
    pub(crate) fn temporary_path(&self) -> Option<&Path> {
        self.0.temporary_path()
    }

    /// Puts the file in its place.
    ///
    /// # Errors
    /// [`io::Error`] if the disk does not take it. The old file is then still whole.
    pub(crate) fn finish(self) -> Result<()> {
        self.0.finish()?;
        Ok(())
    }
}

impl fmt::Debug for OutputFile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("OutputFile")
            .field("name", &self.0.name())
            .finish_non_exhaustive()
    }
}

impl Write for OutputFile {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Calls `write` to fill the table at `path`, in the [format](table_format) that the file's name
/// implies. An old file is replaced only if all goes well.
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
/// [`WrongName`] if the name belongs to other content, [`io::Error`] if the file cannot be written,
/// and those of `write`.
pub fn save_table<T>(
    path: impl AsRef<Path>,
    write: impl FnOnce(TableFormat, &mut OutputFile) -> Result<T>,
) -> Result<T> {
    let format = table_format(&path);
    let mut file = OutputFile::create(path, Content::Table(format))?;
    let written = write(format, &mut file)?;
    file.finish()?;
    Ok(written)
}

/// Fails if a new file at `path` would take the place of one that is `in_use`.
pub(crate) fn refuse_to_overwrite(path: &Path, in_use: &[impl AsRef<Path>]) -> Result<()> {
    ntvit_wordlist::files::refuse_to_overwrite(path, in_use)
        .map_err(|refusal| Error::settings(refusal).in_file(path.display()))
}
