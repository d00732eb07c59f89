//! The names of gzipped files.

use std::path::{Path, PathBuf};

/// Whether the name ends in `.gz`, in any letter case.
pub fn is_gz(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("gz"))
}

/// The name that tells a file's format: `words.csv` for `words.csv.gz`.
pub fn without_gz(path: &Path) -> PathBuf {
    if is_gz(path) {
        path.with_extension("")
    } else {
        path.to_owned()
    }
}
