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

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let pages = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let mut links = 0;
    for page in pages.chain([repository("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let prose = String::from_iter(text.split("```").step_by(2));
        let targets = prose.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for target in targets.filter(|target| !target.contains("://") && !target.contains(' ')) {
            let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
            let file = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let linked =
                String::from_utf8_lossy(&fs::read(file).unwrap_or_default()).to_lowercase();
            let mut anchors =
                linked.lines().filter_map(|line| line.strip_prefix('#')).map(|line| {
                    let heading = line.trim_start_matches('#').trim();
                    heading
                        .replace(' ', "-")
                        .replace(|c: char| !c.is_alphanumeric() && c != '-', "")
                });
            let is_there =
                !linked.is_empty() && (anchor.is_empty() || anchors.any(|a| a == anchor));
            assert!(is_there, "{}: {target}", page.display());
            links += 1;
        }
    }
    assert!(links > 40, "{links}");
}
