//! Telling whether two names lead to one file, so that an output never replaces an input.
//!
//! Comparing the names is not enough: `words.csv`, `./words.csv` and a link to it are one file.

use std::path::{Path, PathBuf};

/// The error when an output would take the place of a file that the same job uses.
#[derive(Debug, thiserror::Error)]
#[error("refusing to overwrite a file that is also an input or the other output")]
#[non_exhaustive]
pub struct FileInUse;

/// Checks that a new file at `path` would take the place of none of the files `in_use`.
///
/// # Errors
/// If it would.
pub fn refuse_to_overwrite(path: &Path, in_use: &[impl AsRef<Path>]) -> Result<(), FileInUse> {
    for other in in_use {
        if is_same_file(path, other.as_ref()) {
            return Err(FileInUse);
        }
    }
    Ok(())
}

/// Whether two names lead to one regular file, through links or not, or would once it is made.
pub fn is_same_file(first: &Path, second: &Path) -> bool {
    if first.exists() || second.exists() {
        are_known_and_equal(identity(first), identity(second))
    } else {
        are_known_and_equal(future_path(first), future_path(second))
    }
}

fn are_known_and_equal<T: PartialEq>(first: Option<T>, second: Option<T>) -> bool {
    first.is_some() && first == second
}

/// A value that is equal for all the names of one regular file.
///
/// A device has none, because it is harmless to name `/dev/null` for two outputs.
fn identity(path: &Path) -> Option<impl PartialEq + use<>> {
    let metadata = path.metadata().ok()?;
    if !metadata.is_file() {
        return None;
    }
    std::cfg_select! {
        unix => {
            use std::os::unix::fs::MetadataExt;
            Some((metadata.dev(), metadata.ino()))
        }
        _ => { Some((path.canonicalize().ok()?, metadata.len())) }
    }
}

/// The canonical path that a file will have once it is made. Only its folder can be resolved yet.
fn future_path(path: &Path) -> Option<PathBuf> {
    let absolute = std::path::absolute(path).ok()?;
    let folder = absolute.parent()?.canonicalize().ok()?;
    let name = absolute.file_name()?;
    Some(folder.join(name))
}
