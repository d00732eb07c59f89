//! Writes a subcommand's results, to standard output or to a file.
//!
//! Nothing is lost on the way. An output never replaces one of the inputs. A file is written under
//! a temporary name and takes the place of the old one only when it is complete, and Ctrl-C removes
//! the temporary file.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use super::{STANDARD_STREAM, file_behind};
use crate::cli::failure::usage;
use crate::cli::terminal::{Colour, Printable, wants_colour};
use crate::files::{Content, OutputFile, TableFormat, cannot_write, is_same_file, table_format};

/// The size of standard output's buffer. It is set by hand: a larger one needs fewer system calls,
/// and holds results back for longer.
const BUFFER_BYTES: usize = 32 * 1024;

/// What messages call standard output.
const STANDARD_OUTPUT: &str = "standard output";

/// The paths that mean standard output. They are never opened as files: a second handle would have
/// a position of its own, and the shell's next write to the same file would go over the results.
const STANDARD_OUTPUT_PATHS: [&str; 4] = [
    STANDARD_STREAM,
    "/dev/stdout",
    "/dev/fd/1",
    "/proc/self/fd/1",
];

/// The exit status that shells give a program ended by Ctrl-C.
const INTERRUPTED: i32 = 130;

/// A buffered writer of results, whose errors name the file.
pub(crate) enum Output {
    /// A file. If it is dropped before [`finish`](Self::finish), the old file stays whole and
    /// nothing else is left behind.
    File(OutputFile),
    /// Standard output that leads to a pipe or a file, and gets the bytes as they are.
    Redirected(BufWriter<io::Stdout>),
    /// Standard output that leads to the screen, and gets control characters spelled out.
    Terminal(Printable<BufWriter<io::Stdout>>),
}

impl Output {
    /// Opens the file at `path` for `content`, or standard output for `None` and `-`.
    ///
    /// It is an error if the output is one of `inputs`, where `-` means standard input. Create the
    /// output before the work, so that a bad path fails early.
    pub(crate) fn create(
        path: Option<&Path>,
        content: Content,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> anyhow::Result<Self> {
        let file_path = path.filter(|path| !is_standard_output(path));
        refuse_to_overwrite_input(file_path, inputs)?;
        match file_path {
            Some(path) => Self::create_file(path, content),
            None => Self::standard_for(content),
        }
    }

    /// Opens standard output for the text of a subcommand that reads no file.
    pub(crate) fn standard() -> anyhow::Result<Self> {
        Self::standard_for(Content::Text)
    }

    fn create_file(path: &Path, content: Content) -> anyhow::Result<Self> {
        let file = OutputFile::create(path, content)?;
        if let Some(temporary) = file.temporary_path() {
            remove_on_interrupt(temporary);
        }
        Ok(Self::File(file))
    }

    /// Opens standard output, unless that would fill the screen with something unreadable.
    fn standard_for(content: Content) -> anyhow::Result<Self> {
        let out = BufWriter::with_capacity(BUFFER_BYTES, io::stdout());
        if !io::stdout().is_terminal() {
            return Ok(Self::Redirected(out));
        }
        if !content.is_plain_text() {
            return Err(usage(format_args!(
                "{} cannot be shown on a terminal; give -o a file, such as out.{}",
                content.description(),
                content.extension()
            )));
        }
        Ok(Self::Terminal(Printable::new(out)))
    }

    /// Whether outputs at these two paths would overwrite each other, or mix.
    pub(crate) fn is_same_place(first: &Path, second: &Path) -> bool {
        let are_both_standard = is_standard_output(first) && is_standard_output(second);
        are_both_standard || is_same_file(first, second)
    }

    /// Whether the results appear on the screen, where a progress bar would be in their way.
    pub(crate) fn is_terminal(&self) -> bool {
        matches!(self, Self::Terminal(_))
    }

    /// Writes `text`, in `colour` if this is a terminal that wants colour.
    pub(crate) fn write_coloured(&mut self, text: &str, colour: Option<Colour>) -> io::Result<()> {
        if let Self::Terminal(out) = self
            && let Some(colour) = colour
            && wants_colour(&io::stdout())
        {
            return out
                .write_coloured(text, colour)
                .map_err(standard_output_error);
        }
        self.write_all(text.as_bytes())
    }

    /// Writes the last bytes, and [finishes](Self::finish).
    pub(crate) fn finish_with(mut self, bytes: &[u8]) -> anyhow::Result<()> {
        self.write_all(bytes)?;
        self.finish()
    }

    /// Flushes the buffer, and gives a file its real name.
    pub(crate) fn finish(mut self) -> anyhow::Result<()> {
        match self {
            Self::File(file) => file.finish()?,
            _ => self.flush()?,
        }
        Ok(())
    }
}

impl Write for Output {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::File(file) => file.write(bytes),
            Self::Redirected(out) => out.write(bytes).map_err(standard_output_error),
            Self::Terminal(out) => out.write(bytes).map_err(standard_output_error),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::File(file) => file.flush(),
            Self::Redirected(out) => out.flush().map_err(standard_output_error),
            Self::Terminal(out) => out.flush().map_err(standard_output_error),
        }
    }
}

/// The format of a table. `--format` decides first, and then the output's name. The default is TSV.
pub(crate) fn chosen_table_format(flag: Option<TableFormat>, path: Option<&Path>) -> TableFormat {
    flag.or(path.map(table_format)).unwrap_or(TableFormat::Tsv)
}

fn standard_output_error(error: io::Error) -> io::Error {
    cannot_write(STANDARD_OUTPUT, error)
}

fn is_standard_output(path: &Path) -> bool {
    STANDARD_OUTPUT_PATHS
        .iter()
        .any(|standard| path == Path::new(standard))
}

/// Fails if the file at `path` is one of `inputs`. For `None` it looks at the file behind standard
/// output, which catches `ntvit align words.csv >> words.csv`.
fn refuse_to_overwrite_input(
    path: Option<&Path>,
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
) -> anyhow::Result<()> {
    let destination = path.unwrap_or(Path::new("/dev/stdout"));
    if !destination.is_file() {
        return Ok(());
    }
    for input in inputs {
        if is_same_file(destination, file_behind(input.as_ref())) {
            let name = path.unwrap_or(Path::new(STANDARD_OUTPUT)).display();
            return Err(usage(format_args!(
                "refusing to overwrite {name}, which is also an input; give -o another file"
            )));
        }
    }
    Ok(())
}

/// Makes Ctrl-C remove the file `temporary`. This needs a handler, because a signal ends the
/// process without running destructors.
fn remove_on_interrupt(temporary: &Path) {
    static HANDLER: Once = Once::new();
    temporary_files().push(temporary.to_owned());
    HANDLER.call_once(|| {
        // This fails where a signal is ignored, as under nohup, and it should stay ignored.
        _ = ctrlc::try_set_handler(remove_temporary_files_and_exit);
    });
}

fn remove_temporary_files_and_exit() {
    for path in temporary_files().iter() {
        // A file that was finished in the meantime no longer has its temporary name.
        _ = std::fs::remove_file(path);
    }
    std::process::exit(INTERRUPTED);
}

/// The temporary names of all the files that this process has begun.
fn temporary_files() -> MutexGuard<'static, Vec<PathBuf>> {
    static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    PATHS.lock().unwrap_or_else(PoisonError::into_inner)
}
