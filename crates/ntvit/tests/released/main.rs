//! The two promises: programs written against the release work, and its files open.
//!
//! `transcript.txt` has what a release printed for each command, and `files/` what it was given
//! or wrote. Only add to them, unless a release was wrong.

#[rustfmt::skip]
mod api;
#[path = "../common/mod.rs"]
mod common;

#[cfg(unix)]
#[test]
fn commands_print_and_write_what_the_release_did() {
    let folder = common::Folder::new();
    let files = std::fs::read_dir(common::repository("crates/ntvit/tests/released/files")).unwrap();
    let with_models = ["version-2.ntv", "version-3-models.ntv"]
        .map(|name| common::repository("crates/lexicon/tests/dictionary").join(name));
    for path in files.map(|entry| entry.unwrap().path()).chain(with_models) {
        std::fs::copy(&path, folder.path("").join(path.file_name().unwrap())).unwrap();
    }
    let examples = common::examples(include_str!("transcript.txt"));
    assert!(examples.len() > 90);
    let differences = examples.into_iter().filter_map(|(command, expected)| {
        let outcome = folder.shell(command);
        let status = outcome
            .status
            .filter(|&status| status != 0)
            .map(|s| format!("[status {s}]\n"));
        let printed = outcome.stdout + &status.unwrap_or_default();
        (printed != expected).then(|| format!("$ {command}\n{printed}{}\n", outcome.stderr))
    });
    let differences = String::from_iter(differences);
    assert!(differences.is_empty(), "{differences}");
}
