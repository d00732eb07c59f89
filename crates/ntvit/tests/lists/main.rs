//! Lists in the layouts that people have, through the commands and the library.

#[path = "../common/mod.rs"]
mod common;
mod flags;
mod layouts;
mod library;
mod round_trips;

use common::{Folder, Outcome};

/// Builds `d.ntv` from the file `list`, with only warnings and errors on standard error.
fn build(folder: &Folder, list: impl AsRef<[u8]>, flags: &[&str]) -> Outcome {
    folder.write("list", list);
    folder.ntvit(&[&["build", "list", "-o", "d.ntv", "--quiet"], flags].concat())
}

/// The pairs of `d.ntv`, as TSV.
fn pairs(folder: &Folder) -> String {
    folder.ntvit(&["export", "d.ntv", "--to", "tsv"]).ok()
}
