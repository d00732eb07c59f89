//! Runs the `console` blocks of the README and the manual, and compares what they print.

#![cfg(unix)]

use std::fs;
use std::path::Path;

use crate::common::{Folder, examples, repository};

const OTHER_TOOLS: [&str; 3] = ["foma ", "flookup ", "hfst-"];

/// Returns how many commands it ran.
fn check(page: &Path, with_other_tools: bool) -> usize {
    let (folder, text) = (Folder::new(), fs::read_to_string(page).unwrap());
    std::os::unix::fs::symlink(repository("data"), folder.path("data")).unwrap();
    let is_ours = |command: &str| {
        !command.split("| ").any(|part| OTHER_TOOLS.iter().any(|tool| part.starts_with(tool)))
    };
    let blocks = text.split("```console\n").skip(1).filter_map(|rest| rest.split("```").next());
    let mut examples = Vec::from_iter(blocks.flat_map(examples));
    examples.retain(|(command, _)| with_other_tools || is_ours(command));
    for (command, expected) in &examples {
        let outcome = folder.shell(&format!("exec 2>&1; {command}"));
        assert_eq!(outcome.stdout.trim_end(), expected.trim_end(), "{}: {command}", page.display());
        assert_eq!(outcome.status, Some(0), "{}: {command}", page.display());
    }
    examples.len()
}

#[test]
fn the_examples_print_what_the_pages_show() {
    assert!(check(&repository("README.md"), false) > 2);
    let pages = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    assert!(pages.map(|page| check(&page, false)).sum::<usize>() > 10);
}

#[test]
#[ignore = "needs foma and HFST"]
fn the_walk_through_ends_in_foma_and_hfst() {
    let page = repository("docs/walk-through.md");
    assert!(check(&page, true) >= check(&page, false) + 4);
}
