//! Where results go: standard output, or a file that is replaced only on success.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, Once, PoisonError};

use ntvit_lexicon::files::AtomicFile;

use crate::failure::usage;

const BUFFER_BYTES: usize = 32 << 10;

/// The status that shells give a program ended by Ctrl-C.
const INTERRUPTED: i32 = 130;

/// A buffered writer whose errors name the file. A file that is dropped before
/// [`finish`](Self::finish) leaves the old one whole and nothing else behind.
pub(crate) struct Output {
    name: String,
    writer: BufWriter<Target>,
}

enum Target {
    Standard(io::Stdout),
    File(AtomicFile),
}

impl Output {
    /// The file at `path`, or standard output for None and `-`. It may be none of `inputs`,
    /// among which `-` is standard input. Create it before the work, so that a bad path fails early.
    pub(crate) fn create(
        path: Option<&Path>,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> anyhow::Result<Self> {
        let path = path.filter(|path| *path != Path::new("-"));
        let name = path.map_or("standard output".to_owned(), |path| path.display().to_string());
        if let Some(written) = identity(path.unwrap_or(Path::new("/dev/stdout"))) {
            let is_written = |input: &Path| {
                let standard = (input == Path::new("-")).then_some(Path::new("/dev/stdin"));
                identity(standard.unwrap_or(input)).as_ref() == Some(&written)
            };
            if inputs.into_iter().any(|input| is_written(input.as_ref())) {
                return Err(usage(format_args!(
                    "refusing to overwrite {name}, which is also an input; give -o another file"
                )));
            }
        }
        let target = match path {
            None => Target::Standard(io::stdout()),
            Some(path) => {
                let file = AtomicFile::create(path).map_err(|error| named(&name, error))?;
                if let Some(temporary) = file.temporary_path() {
                    remove_on_interrupt(temporary);
                }
                Target::File(file)
            }
        };
        let writer = BufWriter::with_capacity(BUFFER_BYTES, target);
        Ok(Self { name, writer })
    }

    /// Standard output, for a command that reads no file.
    pub(crate) fn standard() -> anyhow::Result<Self> {
        Self::create(None, None::<&Path>)
    }

    /// Whether two outputs would land on each other.
    pub(crate) fn is_same_place(first: &Path, second: &Path) -> bool {
        let place = |path: &Path| {
            let whole = path.canonicalize().or_else(|_| std::path::absolute(path)).ok()?;
            Some(whole.parent()?.canonicalize().ok()?.join(whole.file_name()?))
        };
        place(first).is_some_and(|known| Some(known) == place(second))
    }

    /// Whether what is written appears on the screen, where a progress bar would be in its way.
    pub(crate) fn is_terminal(&self) -> bool {
        matches!(self.writer.get_ref(), Target::Standard(out) if out.is_terminal())
    }

    /// Writes the last bytes and finishes.
    pub(crate) fn finish_with(mut self, bytes: &[u8]) -> anyhow::Result<()> {
        self.write_all(bytes)?;
        self.finish()
    }

    /// Flushes, and puts a file in its place.
    pub(crate) fn finish(mut self) -> anyhow::Result<()> {
        self.flush()?;
        if let (Target::File(file), _) = self.writer.into_parts() {
            file.commit().map_err(|error| named(&self.name, error))?;
        }
        Ok(())
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes).map_err(|error| named(&self.name, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush().map_err(|error| named(&self.name, error))
    }
}

impl Write for Target {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Standard(out) => out.write(bytes),
            Self::File(file) => file.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Standard(out) => out.flush(),
            Self::File(file) => file.flush(),
        }
    }
}

/// Keeps the kind, by which a closed pipe is told from a failure.
fn named(name: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {name}: {error}"))
}

/// Equal for all the names of one regular file.
fn identity(path: &Path) -> Option<impl PartialEq + use<>> {
    let metadata = path.metadata().ok().filter(|metadata| metadata.is_file())?;
    std::cfg_select! {
        unix => {
            use std::os::unix::fs::MetadataExt;
            Some((metadata.dev(), metadata.ino()))
        }
        _ => { Some((path.canonicalize().ok()?, metadata.len())) }
    }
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
