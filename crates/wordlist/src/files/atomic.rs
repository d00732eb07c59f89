//! Output files that are replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

/// As many links in a row as Linux follows.
const MAX_LINKS: usize = 40;

/// A file that takes the place of its target on [`commit`](Self::commit), and leaves no trace if
/// it is dropped first. Symbolic links are followed; devices and pipes are written directly.
pub struct AtomicFile {
    file: File,
    target: PathBuf,
    draft: Draft,
}

enum Draft {
    /// The target itself is open.
    None,
    Named(TempPath),
    /// It has no name yet, so not even a kill leaves it behind.
    #[cfg(target_os = "linux")]
    Unnamed,
}

impl AtomicFile {
    /// Starts a new version of `path`, with the permissions, group and if possible owner of the
    /// old one.
    ///
    /// # Errors
    /// If the old file is write-protected, or its folder cannot take a new one.
    pub fn create(path: &Path) -> io::Result<Self> {
        let old = match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            metadata => Some(metadata?),
        };
        let target = follow_links(path);
        if is_descriptor(&target) || old.as_ref().is_some_and(|old| !old.is_file()) {
            let file = File::options().append(true).open(path)?;
            let draft = Draft::None;
            return Ok(Self {
                file,
                target,
                draft,
            });
        }
        if old.is_some() {
            // Renaming would replace a write-protected file too.
            File::options().write(true).open(&target)?;
        }
        let (file, draft) = open_draft(folder_of(&target))?;
        if let Some(old) = old {
            // Some file systems have neither owners nor permissions, and only root can give a
            // file away.
            #[cfg(unix)]
            {
                use std::os::unix::fs::{MetadataExt, fchown};
                let _ = fchown(&file, None, Some(old.gid()));
                let _ = fchown(&file, Some(old.uid()), None);
            }
            let _ = file.set_permissions(old.permissions());
        }
        Ok(Self {
            file,
            target,
            draft,
        })
    }

    /// The temporary file, if it has a name; a signal handler should remove it.
    pub fn temporary_path(&self) -> Option<&Path> {
        match &self.draft {
            Draft::Named(path) => Some(path),
            _ => None,
        }
    }

    /// Waits until the data is on the disk, which is when some disks turn out to be full.
    fn sync(&self) -> io::Result<()> {
        match self.draft {
            Draft::None => Ok(()),
            _ => self
                .file
                .sync_data()
                .or_else(|e| if cannot_sync(&e) { Ok(()) } else { Err(e) }),
        }
    }

    /// Puts the file in its place.
    ///
    /// # Errors
    /// If the disk does not take it. The old file is then still whole.
    pub fn commit(self) -> io::Result<()> {
        self.sync()?;
        let named = match self.draft {
            Draft::None => return Ok(()),
            Draft::Named(path) => path,
            #[cfg(target_os = "linux")]
            Draft::Unnamed => temporary_names()
                .make_in(folder_of(&self.target), |name| {
                    unnamed::link(&self.file, name)
                })?
                .into_temp_path(),
        };
        drop(self.file);
        Ok(named.persist(&self.target)?)
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// Whether the file system has no way to sync, as network shares may not. Nothing is lost by that.
fn cannot_sync(error: &io::Error) -> bool {
    // The standard library gives these no kind: macOS's ENOTTY and ENOTSUP, and Windows'
    // ERROR_INVALID_FUNCTION and ERROR_NOT_SUPPORTED.
    let codes: &[i32] = std::cfg_select! {
        target_vendor = "apple" => { &[25, 45] }
        windows => { &[1, 50] }
        _ => { &[25] }
    };
    matches!(
        error.kind(),
        io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput
    ) || error
        .raw_os_error()
        .is_some_and(|code| codes.contains(&code))
}

fn open_draft(folder: &Path) -> io::Result<(File, Draft)> {
    #[cfg(target_os = "linux")]
    if let Some(file) = unnamed::open(folder) {
        return Ok((file, Draft::Unnamed));
    }
    let draft = temporary_names().make_in(folder, |name| File::create_new(name))?;
    let (file, path) = draft.into_parts();
    Ok((file, Draft::Named(path)))
}

fn temporary_names() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".ntvit-").suffix(".tmp");
    builder
}

fn folder_of(path: &Path) -> &Path {
    let parent = path.parent().filter(|parent| *parent != Path::new(""));
    parent.unwrap_or(Path::new("."))
}

/// Unlike `canonicalize`, this also follows a link to a file that does not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        match fs::read_link(&path) {
            Ok(next) if !is_descriptor(&path) => path = folder_of(&path).join(next),
            _ => break,
        }
    }
    path
}

/// `/dev/stdout` may lead to a regular file, but one that the shell holds open.
fn is_descriptor(path: &Path) -> bool {
    path.starts_with("/dev/fd") || path.starts_with("/proc")
}

#[cfg(target_os = "linux")]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::{Path, PathBuf};

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    /// None where the file system has no such files, or `/proc` is not there to name them by.
    pub(super) fn open(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = File::from(rustix::fs::open(folder, flags, Mode::from(0o666)).ok()?);
        descriptor_path(&file).exists().then_some(file)
    }

    pub(super) fn link(file: &File, name: &Path) -> io::Result<()> {
        let from = descriptor_path(file);
        Ok(rustix::fs::linkat(
            CWD,
            from,
            CWD,
            name,
            AtFlags::SYMLINK_FOLLOW,
        )?)
    }

    fn descriptor_path(file: &File) -> PathBuf {
        format!("/proc/self/fd/{}", file.as_raw_fd()).into()
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use rustix::io::Errno;

    use super::*;

    #[test]
    fn only_a_file_system_that_cannot_sync_is_excused() {
        let is_excused = |errno: Errno| cannot_sync(&errno.into());
        assert!(
            [Errno::INVAL, Errno::NOTSUP, Errno::NOSYS, Errno::NOTTY]
                .into_iter()
                .all(is_excused)
        );
        assert!(
            ![Errno::NOSPC, Errno::IO, Errno::DQUOT]
                .into_iter()
                .any(is_excused)
        );
    }
}
