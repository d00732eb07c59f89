//! Output files that are replaced whole or not at all.
//!
//! The new content goes into a *draft*, a temporary file in the folder of the *target*. Once the
//! draft is complete and on the disk, it is renamed to the target, which the system does in one
//! step. A crash or a full disk therefore leaves the old file as it was.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

/// The most symbolic links that are followed in a row. It is the limit of Linux.
const MAX_LINKS: usize = 40;

/// The error numbers that mean "this file system cannot sync", and that the standard library gives
/// no [`io::ErrorKind`].
const CANNOT_SYNC_CODES: &[i32] = std::cfg_select! {
    // These are ENOTTY and ENOTSUP.
    target_vendor = "apple" => { &[25, 45] }
    // These are ERROR_INVALID_FUNCTION and ERROR_NOT_SUPPORTED.
    windows => { &[1, 50] }
    // This is ENOTTY.
    _ => { &[25] }
};

/// A file that takes the place of its target on [`commit`](Self::commit), and leaves no trace if
/// it is dropped first. Symbolic links are followed; devices and pipes are written directly.
pub struct AtomicFile {
    file: File,
    /// The path to replace, after following symbolic links.
    target: PathBuf,
    draft: Draft,
}

/// The kind of temporary file that an [`AtomicFile`] writes to.
enum Draft {
    /// There is no draft: the target is a device or a pipe, and is itself open.
    None,
    /// The draft has this name, and is removed when the name is dropped.
    Named(TempPath),
    /// The draft has no name yet, so not even a killed process leaves it behind.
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
        let old_metadata = metadata_if_present(path)?;
        let target = follow_links(path);
        let is_special_file = old_metadata.as_ref().is_some_and(|old| !old.is_file());
        if is_special_file || is_descriptor(&target) {
            return Ok(Self {
                file: File::options().append(true).open(path)?,
                target,
                draft: Draft::None,
            });
        }
        if old_metadata.is_some() {
            // Renaming would replace a write-protected file too, so test the right to write it.
            File::options().write(true).open(&target)?;
        }
        let (file, draft) = open_draft(folder_of(&target))?;
        if let Some(old_metadata) = &old_metadata {
            copy_access_rights(old_metadata, &file);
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

    /// Puts the file in its place.
    ///
    /// # Errors
    /// If the disk does not take it. The old file is then still whole.
    pub fn commit(self) -> io::Result<()> {
        self.sync()?;
        let draft_path = match self.draft {
            Draft::None => return Ok(()),
            Draft::Named(path) => path,
            #[cfg(target_os = "linux")]
            Draft::Unnamed => unnamed::give_name(&self.file, folder_of(&self.target))?,
        };
        drop(self.file);
        draft_path.persist(&self.target)?;
        Ok(())
    }

    /// Waits until the draft is on the disk, which is when some disks turn out to be full.
    fn sync(&self) -> io::Result<()> {
        if matches!(self.draft, Draft::None) {
            return Ok(());
        }
        match self.file.sync_data() {
            Err(error) if cannot_sync(&error) => Ok(()),
            outcome => outcome,
        }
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

fn metadata_if_present(path: &Path) -> io::Result<Option<Metadata>> {
    match fs::metadata(path) {
        Ok(metadata) => Ok(Some(metadata)),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error),
    }
}

/// Gives `draft` the group, owner and permissions of the old file, as far as that is allowed.
///
/// Failures are ignored, because some file systems have neither owners nor permissions.
fn copy_access_rights(old: &Metadata, draft: &File) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root can give a file away, so the group is set in a call of its own.
        let _ = fchown(draft, None, Some(old.gid()));
        let _ = fchown(draft, Some(old.uid()), None);
    }
    let _ = draft.set_permissions(old.permissions());
}

/// Whether the file system has no way to sync, as network shares may not. Nothing is lost by that.
fn cannot_sync(error: &io::Error) -> bool {
    match error.kind() {
        io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput => true,
        _ => error
            .raw_os_error()
            .is_some_and(|code| CANNOT_SYNC_CODES.contains(&code)),
    }
}

/// Creates a draft in `folder`, without a name if the system allows that.
fn open_draft(folder: &Path) -> io::Result<(File, Draft)> {
    #[cfg(target_os = "linux")]
    if let Some(file) = unnamed::open(folder) {
        return Ok((file, Draft::Unnamed));
    }
    let draft = draft_names().make_in(folder, |name| File::create_new(name))?;
    let (file, path) = draft.into_parts();
    Ok((file, Draft::Named(path)))
}

/// A maker of unused names such as `.ntvit-a1B2c3.tmp`.
fn draft_names() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".ntvit-").suffix(".tmp");
    builder
}

/// The folder that holds `path`, which is `.` for a bare name.
fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(parent) if parent != Path::new("") => parent,
        _ => Path::new("."),
    }
}

/// The path that `path` leads to. Unlike `canonicalize`, this also follows a link to a file that
/// does not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        if is_descriptor(&path) {
            break;
        }
        let Ok(destination) = fs::read_link(&path) else {
            break;
        };
        path = folder_of(&path).join(destination);
    }
    path
}

/// Whether `path` stands for an open file descriptor, as the target of `/dev/stdout` does.
///
/// It may lead to a regular file, but the shell holds that file open, so it must not be replaced.
fn is_descriptor(path: &Path) -> bool {
    path.starts_with("/dev/fd") || path.starts_with("/proc")
}

/// Linux can create a file without a name (`O_TMPFILE`), and link it into its folder later.
#[cfg(target_os = "linux")]
mod unnamed {
    use std::fs::File;
    use std::io;
    use std::os::fd::AsRawFd;
    use std::path::{Path, PathBuf};

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};
    use tempfile::TempPath;

    /// The permissions that any new file asks for. The user's umask narrows them.
    const READ_AND_WRITE_FOR_ALL: u32 = 0o666;

    /// Creates a file without a name. Returns `None` where the file system has no such files, or
    /// where `/proc` is not there to name them by.
    pub(super) fn open(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let mode = Mode::from(READ_AND_WRITE_FOR_ALL);
        let descriptor = rustix::fs::open(folder, flags, mode).ok()?;
        let file = File::from(descriptor);
        descriptor_path(&file).exists().then_some(file)
    }

    /// Gives `file` a temporary name in `folder`. It cannot be linked straight to its target,
    /// because a link never replaces a file.
    pub(super) fn give_name(file: &File, folder: &Path) -> io::Result<TempPath> {
        let linked = super::draft_names().make_in(folder, |name| link(file, name))?;
        Ok(linked.into_temp_path())
    }

    fn link(file: &File, name: &Path) -> io::Result<()> {
        let descriptor = descriptor_path(file);
        rustix::fs::linkat(CWD, descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?;
        Ok(())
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
        for errno in [Errno::INVAL, Errno::NOTSUP, Errno::NOSYS, Errno::NOTTY] {
            assert!(cannot_sync(&errno.into()), "{errno}");
        }
        for errno in [Errno::NOSPC, Errno::IO, Errno::DQUOT] {
            assert!(!cannot_sync(&errno.into()), "{errno}");
        }
    }
}
