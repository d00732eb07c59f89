//! Where results go: standard output, or a file that is replaced only on success.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, Once, PoisonError};

use crate::cli::failure::usage;
use crate::cli::terminal::{Colour, Printable, wants_colour};
use crate::files::{Content, OutputFile, cannot_write, is_same_file};

const BUFFER_BYTES: usize = 32 << 10;
const STANDARD: &str = "standard output";

/// The status that shells give a program ended by Ctrl-C.
const INTERRUPTED: i32 = 130;

/// A buffered writer whose errors name the file. A file that is dropped before
/// [`finish`](Self::finish) leaves the old one whole and nothing else behind.
pub(crate) enum Output {
    File(OutputFile),
    Redirected(BufWriter<io::Stdout>),
    Terminal(Printable<BufWriter<io::Stdout>>),
}

impl Output {
    /// The file at `path`, or standard output for None and `-`. It may be none of `inputs`,
    /// among which `-` is standard input. Create it before the work, so that a bad path fails early.
    pub(crate) fn create(
        path: Option<&Path>,
        content: Content,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> anyhow::Result<Self> {
        let path = path.filter(|path| !is_standard_output(path));
        let written = path.unwrap_or(Path::new("/dev/stdout"));
        let is_written = |input: &Path| is_same_file(written, file_behind(input));
        if written.is_file() && inputs.into_iter().any(|input| is_written(input.as_ref())) {
            let name = path.map_or(STANDARD.into(), Path::to_string_lossy);
            return Err(usage(format_args!(
                "refusing to overwrite {name}, which is also an input; give -o another file"
            )));
        }
        if let Some(path) = path {
            let file = OutputFile::create(path, content)?;
            file.temporary_path()
                .into_iter()
                .for_each(remove_on_interrupt);
            return Ok(Self::File(file));
        }
        let out = BufWriter::with_capacity(BUFFER_BYTES, io::stdout());
        if !io::stdout().is_terminal() {
            Ok(Self::Redirected(out))
        } else if content.is_plain_text() {
            Ok(Self::Terminal(Printable::new(out)))
        } else {
            Err(usage(format_args!(
                "{} cannot be shown on a terminal; give -o a file, such as out.{}",
                content.description(),
                content.extension()
            )))
        }
    }

    /// Text on standard output, for a command that reads no file.
    pub(crate) fn standard() -> anyhow::Result<Self> {
        Self::create(None, Content::Text, None::<&Path>)
    }

    /// Whether two outputs would land on each other.
    pub(crate) fn is_same_place(first: &Path, second: &Path) -> bool {
        is_standard_output(first) && is_standard_output(second) || is_same_file(first, second)
    }

    /// Whether what is written appears on the screen, where a progress bar would be in its way.
    pub(crate) fn is_terminal(&self) -> bool {
        matches!(self, Self::Terminal(_))
    }

    /// Writes `text`, in `colour` if this is a terminal that wants it.
    pub(crate) fn write_coloured(&mut self, text: &str, colour: Option<Colour>) -> io::Result<()> {
        match (&mut *self, colour) {
            (Self::Terminal(out), Some(colour)) if wants_colour(&io::stdout()) => out
                .write_coloured(text, colour)
                .map_err(|error| cannot_write(STANDARD, error)),
            _ => self.write_all(text.as_bytes()),
        }
    }

    /// Writes the last bytes and finishes.
    pub(crate) fn finish_with(mut self, bytes: &[u8]) -> anyhow::Result<()> {
        self.write_all(bytes)?;
        self.finish()
    }

    /// Flushes, and puts a file in its place.
    pub(crate) fn finish(mut self) -> anyhow::Result<()> {
        match self {
            Self::File(file) => Ok(file.finish()?),
            _ => Ok(self.flush()?),
        }
    }
}

impl Write for Output {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::File(file) => return file.write(bytes),
            Self::Redirected(out) => out.write(bytes),
            Self::Terminal(out) => out.write(bytes),
        }
        .map_err(|error| cannot_write(STANDARD, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::File(file) => return file.flush(),
            Self::Redirected(out) => out.flush(),
            Self::Terminal(out) => out.flush(),
        }
        .map_err(|error| cannot_write(STANDARD, error))
    }
}

/// A name by which the system knows an input, which may be `-`.
pub(super) fn file_behind(input: &Path) -> &Path {
    if input == Path::new("-") {
        Path::new("/dev/stdin")
    } else {
        input
    }
}

/// Opening `/dev/stdout` anew would give a position of its own, and the shell's next write to the
/// same file would go over ours.
fn is_standard_output(path: &Path) -> bool {
    ["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"]
        .iter()
        .any(|name| path == Path::new(name))
}

fn remove_on_interrupt(temporary: &Path) {
    static TEMPORARY: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    static HANDLER: Once = Once::new();
    let paths = || TEMPORARY.lock().unwrap_or_else(PoisonError::into_inner);
    paths().push(temporary.to_owned());
    HANDLER.call_once(|| {
        // This fails where a signal is ignored, as under nohup, and it should stay ignored.
        let _ = ctrlc::try_set_handler(move || {
            for path in paths().iter() {
                let _ = std::fs::remove_file(path);
            }
            std::process::exit(INTERRUPTED);
        });
    });
}
