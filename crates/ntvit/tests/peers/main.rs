//! Tests ntvit against its *peers*, the tools that it writes exports for and reads machines from:
//! foma, HFST, lttoolbox, OpenFst, Morfologik, spaCy and Graphviz.
//!
//! | module | job |
//! |---|---|
//! | `lookups` | has each peer look up awkward words in an export |
//! | `random` | does the same with random words |
//! | `formats` | checks what can be seen in an export without its peer |
//! | `machines` | runs the peers' machines in ntvit |
//! | `tools` | runs a peer and reads its answers |
//!
//! A test that needs a peer is ignored unless `--include-ignored` is given, and then fails if the
//! peer is absent. Throughout, a folder's dictionary is called `d.ntv` and its export `x`.

#[path = "../common/mod.rs"]
mod common;
mod formats;
mod lookups;
mod machines;
mod random;
mod tools;

use common::Folder;

/// A folder with the dictionary of `rows`, built with these flags. A row has a form, a lemma and
/// perhaps tags, separated by tabs.
fn built_from_rows(rows: &str, flags: &str) -> Folder {
    let cell_count = rows.lines().next().unwrap().split('\t').count();
    let columns = ["inflected", "lemma", "tags"][..cell_count].join(",");
    let folder = Folder::new();
    let build = format!("build - -o d.ntv --columns {columns} {flags}");
    folder.pipe_line(rows, &build).ok();
    folder
}

/// The row of a pair with the tags `+N+PL`.
fn plural_row(form: &str, lemma: &str) -> String {
    format!("{form}\t{lemma}\tN;PL\n")
}

/// A folder with the dictionary of `pairs`, each with the tags `+N+PL`.
fn built_from_pairs(pairs: &[(&str, &str)], flags: &str) -> Folder {
    let rows: String = pairs
        .iter()
        .map(|(form, lemma)| plural_row(form, lemma))
        .collect();
    built_from_rows(&rows, flags)
}

/// Exports the folder's dictionary to the file `x`.
#[track_caller]
fn export_to_x(folder: &Folder, target: &str, flags: &str) {
    let export = format!("export d.ntv -o x --to {target} {flags}");
    folder.ntvit_line(&export).ok();
}
