//! Runs the examples of the README and the manual, and follows their links.

#![cfg(unix)]

use std::fs;
use std::path::{Path, PathBuf};

use crate::common::{Folder, examples, repository};

const OTHER_TOOLS: [&str; 6] = ["foma ", "flookup ", "hfst-", "lt-", "fst", "dot "];

fn pages() -> impl Iterator<Item = PathBuf> {
    let files = fs::read_dir(repository("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages = files.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.chain([repository("README.md")])
}

/// The language and the text of each code block.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.split_once('\n'))
}

fn folder_with_samples() -> Folder {
    let folder = Folder::new();
    std::os::unix::fs::symlink(repository("data"), folder.path("data")).unwrap();
    folder
}

fn is_ours(command: &str) -> bool {
    !command
        .split("| ")
        .any(|part| OTHER_TOOLS.iter().any(|tool| part.starts_with(tool)))
}

/// Runs the `console` blocks of a page, and returns how many commands that was.
fn check(page: &Path, with_other_tools: bool) -> usize {
    let (folder, text) = (folder_with_samples(), fs::read_to_string(page).unwrap());
    let transcripts = blocks(&text).filter(|(language, _)| *language == "console");
    let mut examples = Vec::from_iter(transcripts.flat_map(|(_, block)| examples(block)));
    examples.retain(|(command, _)| with_other_tools || is_ours(command));
    for (command, expected) in &examples {
        let outcome = folder.shell(&format!("exec 2>&1; {command}"));
        assert_eq!(
            outcome.stdout.trim_end(),
            expected.trim_end(),
            "{}: {command}",
            page.display()
        );
        assert_eq!(outcome.status, Some(0), "{}: {command}", page.display());
    }
    examples.len()
}

#[test]
fn the_examples_print_what_the_pages_show() {
    assert!(pages().map(|page| check(&page, false)).sum::<usize>() > 60);
}

#[test]
#[ignore = "needs foma, HFST, lttoolbox, OpenFst and Graphviz"]
fn the_examples_for_other_tools_do_so_too() {
    for page in ["docs/walk-through.md", "docs/exports.md"].map(repository) {
        assert!(check(&page, true) >= check(&page, false) + 4);
    }
}

/// An `sh` block installs or measures, which takes too long here, or is the README's first command.
#[test]
fn no_example_is_of_a_kind_that_no_test_runs() {
    let mut commands = 0;
    for page in pages() {
        for (language, block) in blocks(&fs::read_to_string(&page).unwrap()) {
            let is_run = match language {
                "rust" => page.ends_with("README.md"),
                _ => ["console", "pycon", "sh", "text"].contains(&language),
            };
            assert!(is_run, "{}: {language}", page.display());
            for line in block
                .lines()
                .filter(|line| language == "sh" && line.starts_with("ntvit "))
            {
                folder_with_samples().shell(line).ok();
                commands += 1;
            }
        }
    }
    assert!(commands > 0);
}

#[test]
fn every_script_that_a_page_names_exists_and_has_the_flags_given_to_it() {
    let mut calls = 0;
    for page in pages() {
        for rest in fs::read_to_string(&page).unwrap().split("scripts/").skip(1) {
            let mut words = rest.split(['`', '\n']).next().unwrap().split(' ');
            let script = repository("scripts").join(words.next().unwrap());
            let source = fs::read_to_string(&script).unwrap_or_default();
            let has_flags = words
                .filter(|word| word.starts_with("--"))
                .all(|f| source.contains(f));
            assert!(
                !source.is_empty() && has_flags,
                "{}: {}",
                page.display(),
                script.display()
            );
            calls += 1;
        }
    }
    assert!(calls > 20, "{calls}");
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut links = 0;
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let prose = String::from_iter(text.split("```").step_by(2));
        let targets = prose
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split(')').next());
        for target in targets.filter(|target| !target.contains("://") && !target.contains(' ')) {
            let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
            let file = if file.is_empty() {
                page.clone()
            } else {
                page.with_file_name(file)
            };
            let linked =
                String::from_utf8_lossy(&fs::read(file).unwrap_or_default()).to_lowercase();
            let mut anchors = linked
                .lines()
                .filter_map(|line| line.strip_prefix('#'))
                .map(|line| {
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
