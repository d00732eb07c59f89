//! Runs the examples of the README and the manual, and follows their links.
//!
//! An *example* is a command after `$ ` in a code block marked `console`. The lines below it must
//! be exactly what it prints. Each test also counts what it has checked, so that it cannot pass by
//! finding nothing. The least counts are set by hand.

use std::fs;
use std::path::{Path, PathBuf};

use crate::common::{Folder, examples, repository};

/// The prefixes of the commands that need another tool, which may not be installed.
const OTHER_TOOLS: [&str; 6] = ["foma ", "flookup ", "hfst-", "lt-", "fst", "dot "];

/// What opens and closes a code block in Markdown.
const FENCE: &str = "```";

/// The paths of the manual's pages and of the README.
fn pages() -> Vec<PathBuf> {
    let mut pages = vec![repository("README.md")];
    for entry in fs::read_dir(repository("docs")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "md") {
            pages.push(path);
        }
    }
    pages
}

struct CodeBlock<'a> {
    language: &'a str,
    code: &'a str,
}

fn code_blocks(markdown: &str) -> Vec<CodeBlock<'_>> {
    let mut blocks = Vec::new();
    // The pieces between fences are prose and code in turn.
    for piece in markdown.split(FENCE).skip(1).step_by(2) {
        if let Some((language, code)) = piece.split_once('\n') {
            blocks.push(CodeBlock { language, code });
        }
    }
    blocks
}

/// A page without its code blocks.
fn prose(markdown: &str) -> String {
    markdown.split(FENCE).step_by(2).collect()
}

/// A folder in which `data/` leads to the repository's samples, as the examples expect.
fn folder_with_samples() -> Folder {
    let folder = Folder::new();
    std::os::unix::fs::symlink(repository("data"), folder.path("data")).unwrap();
    folder
}

fn needs_other_tool(pipeline: &str) -> bool {
    let mut commands = pipeline.split("| ");
    commands.any(|command| OTHER_TOOLS.iter().any(|tool| command.starts_with(tool)))
}

/// Whether the examples that need another tool are run.
#[derive(Clone, Copy, PartialEq)]
enum OtherTools {
    Run,
    Skip,
}

/// Runs the examples of a page in their order and in one folder, and returns how many they were.
fn check_examples(page: &Path, other_tools: OtherTools) -> usize {
    let folder = folder_with_samples();
    let markdown = fs::read_to_string(page).unwrap();
    let mut checked = 0;
    for block in code_blocks(&markdown) {
        if block.language != "console" {
            continue;
        }
        for (command, expected) in examples(block.code) {
            if other_tools == OtherTools::Skip && needs_other_tool(command) {
                continue;
            }
            // A page shows standard error among the results, as a terminal does.
            let outcome = folder.shell(&format!("exec 2>&1; {command}"));
            let place = format!("{}: {command}", page.display());
            assert_eq!(outcome.stdout.trim_end(), expected.trim_end(), "{place}");
            assert_eq!(outcome.status, Some(0), "{place}");
            checked += 1;
        }
    }
    checked
}

#[test]
fn the_examples_print_what_the_pages_show() {
    let mut checked = 0;
    for page in pages() {
        checked += check_examples(&page, OtherTools::Skip);
    }
    assert!(checked > 60, "{checked}");
}

#[test]
#[ignore = "needs foma, HFST, lttoolbox, OpenFst and Graphviz"]
fn the_examples_for_other_tools_do_so_too() {
    for name in ["docs/walk-through.md", "docs/exports.md"] {
        let page = repository(name);
        let with_other_tools = check_examples(&page, OtherTools::Run);
        let without_other_tools = check_examples(&page, OtherTools::Skip);
        assert!(with_other_tools >= without_other_tools + 4, "{name}");
    }
}

/// Whether a page may have a block in this language. Other tests run the `console` and `pycon`
/// blocks and the README's Rust, and `text` is no code.
fn is_permitted(language: &str, page: &Path) -> bool {
    match language {
        "rust" => page.ends_with("README.md"),
        "console" | "pycon" | "sh" | "text" => true,
        _ => false,
    }
}

#[test]
fn no_example_is_of_a_kind_that_no_test_runs() {
    let mut commands_run = 0;
    for page in pages() {
        let markdown = fs::read_to_string(&page).unwrap();
        for CodeBlock { language, code } in code_blocks(&markdown) {
            assert!(
                is_permitted(language, &page),
                "{}: {language}",
                page.display()
            );
            if language != "sh" {
                continue;
            }
            // The other lines of an `sh` block install or measure, which takes too long here.
            for line in code.lines().filter(|line| line.starts_with("ntvit ")) {
                // This is `Outcome::ok`, which fails the test unless the command has succeeded.
                folder_with_samples().shell(line).ok();
                commands_run += 1;
            }
        }
    }
    assert!(commands_run > 0);
}

/// Checks a call such as `checks/x.py --full`: the script exists, and mentions each of the flags.
fn check_script_call(call: &str, page: &Path) {
    let mut words = call.split(' ');
    let script = repository("scripts").join(words.next().unwrap());
    let place = format!("{}: {}", page.display(), script.display());
    let source = fs::read_to_string(&script).unwrap_or_default();
    assert!(!source.is_empty(), "{place}");
    for flag in words.filter(|word| word.starts_with("--")) {
        assert!(source.contains(flag), "{place} {flag}");
    }
}

#[test]
fn every_script_that_a_page_names_exists_and_has_the_flags_given_to_it() {
    let mut calls = 0;
    for page in pages() {
        let markdown = fs::read_to_string(&page).unwrap();
        for after_folder in markdown.split("scripts/").skip(1) {
            let call = after_folder.split(['`', '\n']).next().unwrap();
            check_script_call(call, &page);
            calls += 1;
        }
    }
    assert!(calls > 20, "{calls}");
}

/// The targets of the links that stay in the repository, such as `report.md#a-second-pass`.
fn local_link_targets(prose: &str) -> Vec<&str> {
    let mut targets = Vec::new();
    for after_text in prose.split("](").skip(1) {
        let target = after_text.split(')').next().unwrap();
        if !target.contains("://") && !target.contains(' ') {
            targets.push(target);
        }
    }
    targets
}

/// The anchor by which a link leads to a heading: `a-second-pass` for `### A second pass`.
fn anchor_of(heading_line: &str) -> String {
    let heading = heading_line.trim_start_matches('#').trim().to_lowercase();
    let mut anchor = heading.replace(' ', "-");
    anchor.retain(|character| character.is_alphanumeric() || matches!(character, '-' | '_'));
    anchor
}

/// Whether a link on `page` leads to a file that exists, and to a heading if it names one.
fn link_leads_somewhere(page: &Path, target: &str) -> bool {
    let (file_name, anchor) = target.split_once('#').unwrap_or((target, ""));
    let path = if file_name.is_empty() {
        page.to_owned()
    } else {
        page.with_file_name(file_name)
    };
    let bytes = fs::read(path).unwrap_or_default();
    if anchor.is_empty() {
        return !bytes.is_empty();
    }
    let markdown = String::from_utf8_lossy(&bytes);
    // A line in a block of code may start with # too.
    let prose = markdown.split("```").step_by(2);
    let mut headings = prose
        .flat_map(str::lines)
        .filter(|line| line.starts_with('#'));
    headings.any(|heading| anchor_of(heading) == anchor)
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut links = 0;
    for page in pages() {
        let prose = prose(&fs::read_to_string(&page).unwrap());
        for target in local_link_targets(&prose) {
            assert!(
                link_leads_somewhere(&page, target),
                "{}: {target}",
                page.display()
            );
            links += 1;
        }
    }
    assert!(links > 40, "{links}");
}
