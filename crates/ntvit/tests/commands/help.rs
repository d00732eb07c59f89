//! Tests the help text, the shell completions and the man page.

use crate::common::Folder;

/// The subcommands that `ntvit --help` lists.
fn subcommands(folder: &Folder) -> Vec<String> {
    let help = folder.ntvit_line("--help").ok();
    let (_, after_usage) = help.split_once("Usage:").unwrap();
    let (groups, _) = after_usage.split_once("Options:").unwrap();

    let mut names = Vec::new();
    for line in groups.lines() {
        // A subcommand's line is indented, and the heading of its group is not.
        if let Some(entry) = line.strip_prefix("  ")
            && let Some((name, _)) = entry.split_once(' ')
            && !name.is_empty()
        {
            names.push(name.to_owned());
        }
    }
    for expected in ["show", "man"] {
        assert!(names.iter().any(|name| name == expected), "{names:?}");
    }
    names
}

/// The flags in a help text that have no short form, without their dashes.
fn long_flags(help: &str) -> Vec<&str> {
    let mut flags = Vec::new();
    for line in help.lines() {
        if let Some(flag_and_value) = line.strip_prefix("      --") {
            flags.push(flag_and_value.split([' ', '[']).next().unwrap());
        }
    }
    flags
}

/// A folder with every file and folder that the examples in the help text expect.
#[cfg(unix)]
fn folder_for_examples() -> Folder {
    let folder = Folder::new();
    for (name, sample) in [
        ("words.csv", "data/verbs.csv"),
        ("train.csv", "data/verbs.csv"),
        ("test.csv", "data/verbs.csv"),
        ("novel.txt", "data/letter.txt"),
        ("corpus.conllu", "data/sentences.conllu"),
        ("edit.ntm", "data/machines/edit.ntm"),
    ] {
        std::fs::copy(crate::common::repository(sample), folder.path(name)).unwrap();
    }
    folder.write("tokens.txt", "getanzt\n");
    folder.write("cognates.csv", "hand,hant,and\n");
    folder.write("cognates.tsv", "hand\thant\nvater\twater\n");
    let make_folders =
        "mkdir -p ~/.local/share/bash-completion/completions ~/.local/share/man/man1";
    folder.shell(make_folders).ok();
    let build = "build words.csv --guesser -o verbs.ntv";
    folder.ntvit_line(build).ok();
    folder
}

#[cfg(unix)]
#[test]
fn the_examples_in_the_help_run() {
    let folder = folder_for_examples();
    for subcommand in subcommands(&folder) {
        // Some examples replace this dictionary with one that has no guesser.
        folder.write("words.ntv", folder.read("verbs.ntv"));
        let help = folder.ntvit(&[&subcommand, "--help"]).ok();
        let (_, examples) = help.split_once("Example:\n").unwrap();
        for example in examples.lines().take_while(|line| line.starts_with("  ")) {
            // Graphviz may be absent.
            let without_graphviz = example.split("| dot").next().unwrap();
            let outcome = folder.shell(without_graphviz);
            assert_eq!(outcome.status, Some(0), "{example}: {}", outcome.stderr);
        }
    }
}

#[test]
fn every_command_has_an_example_and_is_in_the_completions_and_the_man_page() {
    let folder = Folder::new();
    let man_page = folder.ntvit_line("man").ok();
    let completions = folder.ntvit_line("completions bash").ok();
    for name in subcommands(&folder) {
        let help = folder.ntvit(&[&name, "--help"]).ok();
        let (arguments, example) = help.split_once("Example:").unwrap();
        assert!(example.contains(&format!("ntvit {name} ")), "{name}");
        let heading = format!(".SH \"ntvit {name}\"");
        assert!(man_page.contains(&heading), "{name}");
        for flag in long_flags(arguments) {
            assert!(man_page.contains(&flag.replace('-', "\\-")), "{flag}");
            assert!(completions.contains(flag), "{flag}");
        }
    }
}

#[test]
fn the_version_is_that_of_the_crate() {
    let printed = Folder::new().ntvit_line("--version").ok();
    assert_eq!(printed, format!("ntvit {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn short_help_has_the_usual_flags_and_long_help_all() {
    let folder = Folder::new();
    let short = folder.ntvit_line("build -h").ok();
    assert!(short.contains("--guesser"), "{short}");
    assert!(!short.contains("--forbid"), "{short}");
    assert!(short.lines().count() < 35, "{short}");

    let long = folder.ntvit_line("build --help").ok();
    assert!(long.contains("--forbid"), "{long}");
}
