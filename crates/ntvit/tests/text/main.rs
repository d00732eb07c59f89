//! `ntvit lemmatize`, and the library under it.

#[path = "../common/mod.rs"]
mod common;
mod context;
mod files;
mod missing;
mod saving;
mod tokens;

use common::Folder;

const LIST: &str = "form\tlemma\ttags
geese\tgoose\tN+PL
swam\tswim\tV+PST
saw\tsee\tV+PST
saws\tsaw\tN+PL
leaves\tleaf\tN+PL
leaves\tleave\tV+PRS
the\tthe\tDET
cafés\tcafé\tN+PL
naive\tnaïve\tADJ
";

/// A folder with `list` built into `words.ntv`.
fn built(list: &str) -> Folder {
    let folder = Folder::new();
    folder.write("words.tsv", list);
    folder
        .ntvit(&["build", "words.tsv", "-o", "words.ntv"])
        .ok();
    folder
}

fn lemmatize(folder: &Folder, input: &str, flags: &[&str]) -> common::Outcome {
    folder.pipe(input, &[&["lemmatize", "words.ntv"], flags].concat())
}
