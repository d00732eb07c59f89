//! Telling whether two names lead to one file.

use std::path::{Path, PathBuf};

use crate::{Error, Result};

/// Fails if a new file at `path` would take the place of one that is `used`.
pub(crate) fn refuse_to_overwrite(path: &Path, used: &[impl AsRef<Path>]) -> Result<()> {
    if used.iter().any(|other| is_same_file(path, other.as_ref())) {
        let refusal = "refusing to overwrite a file that is also an input or the other output";
        return Err(Error::settings(refusal).in_file(path.display()));
    }
    Ok(())
}

/// Whether two names lead to one regular file, through links or not, or would once it is made.
pub(crate) fn is_same_file(first: &Path, second: &Path) -> bool {
    if first.exists() || second.exists() {
        identity(first).is_some_and(|known| Some(known) == identity(second))
    } else {
        future_path(first).is_some_and(|known| Some(known) == future_path(second))
    }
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

fn future_path(path: &Path) -> Option<PathBuf> {
    let whole = std::path::absolute(path).ok()?;
    Some(
        whole
            .parent()?
            .canonicalize()
            .ok()?
            .join(whole.file_name()?),
    )
}
