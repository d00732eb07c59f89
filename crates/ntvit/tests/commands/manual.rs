//! Runs the `console` blocks of the README and the manual, and compares what they print.

#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{Folder, repository};

const OTHER_TOOLS: [&str; 3] = ["foma ", "flookup ", "hfst-"];

/// Each command with what it prints.
fn examples(page: &str) -> Vec<(&str, String)> {
    let mut examples = Vec::<(_, String)>::new();
    for block in page.split("```console\n").skip(1) {
        for line in block.lines().take_while(|line| *line != "```") {
            match line.strip_prefix("$ ") {
                Some(command) => examples.push((command, String::new())),
                None => examples.last_mut().unwrap().1.extend([line, "\n"]),
            }
        }
    }
    examples
}

/// Returns how many commands it ran.
fn check(page: &Path, with_other_tools: bool) -> usize {
    let (folder, text) = (Folder::new(), fs::read_to_string(page).unwrap());
    std::os::unix::fs::symlink(repository("data"), folder.path("data")).unwrap();
    let programs = Path::new(env!("CARGO_BIN_EXE_ntvit")).parent().unwrap().display();
    let path = format!("{programs}:{}", std::env::var("PATH").unwrap());
    let is_ours = |command: &str| {
        !command.split("| ").any(|part| OTHER_TOOLS.iter().any(|tool| part.starts_with(tool)))
    };
    let mut examples = examples(&text);
    examples.retain(|(command, _)| with_other_tools || is_ours(command));
    for (command, expected) in &examples {
        let mut shell = Command::new("sh");
        shell
            .current_dir(folder.path(""))
            .env("PATH", &path)
            .arg("-c")
            .arg(format!("exec 2>&1; {command}"));
        let output = shell.output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert_eq!(printed.trim_end(), expected.trim_end(), "{}: {command}", page.display());
        assert!(output.status.success(), "{}: {command}", page.display());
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
