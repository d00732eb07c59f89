//! Help, completions and the man page.

use crate::common::Folder;

fn commands(folder: &Folder) -> Vec<String> {
    let help = folder.ntvit(&["--help"]).ok();
    let groups = help
        .split_once("Usage:")
        .unwrap()
        .1
        .split_once("Options:")
        .unwrap()
        .0;
    let names = groups
        .lines()
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let names = Vec::from_iter(names.filter(|name| !name.is_empty()).map(String::from));
    assert!(
        ["show", "man"]
            .iter()
            .all(|name| names.contains(&name.to_string())),
        "{names:?}"
    );
    names
}

#[cfg(unix)]
#[test]
fn the_examples_in_the_help_run() {
    let folder = Folder::new();
    for (sample, names) in [
        ("verbs.csv", &["words.csv", "train.csv", "test.csv"][..]),
        ("letter.txt", &["novel.txt"]),
        ("sentences.conllu", &["corpus.conllu"]),
        ("machines/edit.ntm", &["edit.ntm"]),
    ] {
        let content = std::fs::read(crate::common::repository("data").join(sample)).unwrap();
        names.iter().for_each(|name| folder.write(name, &content));
    }
    folder.write("tokens.txt", "getanzt\n");
    folder.write("cognates.csv", "hand,hant,and\n");
    folder.write("cognates.tsv", "hand\thant\nvater\twater\n");
    folder
        .shell("mkdir -p ~/.local/share/bash-completion/completions ~/.local/share/man/man1")
        .ok();
    folder
        .ntvit(&["build", "words.csv", "--guesser", "-o", "verbs.ntv"])
        .ok();
    for command in commands(&folder) {
        folder.write("words.ntv", folder.read("verbs.ntv"));
        let help = folder.ntvit(&[&command, "--help"]).ok();
        let lines = help.split_once("Example:\n").unwrap().1.lines();
        for example in lines.take_while(|line| line.starts_with("  ")) {
            // Graphviz may be absent.
            let outcome = folder.shell(example.split("| dot").next().unwrap());
            assert_eq!(outcome.status, Some(0), "{example}: {}", outcome.stderr);
        }
    }
}

#[test]
fn every_command_has_an_example_and_is_in_the_completions_and_the_man_page() {
    let folder = Folder::new();
    let (man, bash) = (
        folder.ntvit(&["man"]).ok(),
        folder.ntvit(&["completions", "bash"]).ok(),
    );
    for command in commands(&folder) {
        let help = folder.ntvit(&[&command, "--help"]).ok();
        let (flags, example) = help.split_once("Example:").unwrap();
        assert!(example.contains(&format!("ntvit {command} ")), "{command}");
        assert!(
            man.contains(&format!(".SH \"ntvit {command}\"")),
            "{command}"
        );
        for flag in flags
            .lines()
            .filter_map(|line| line.strip_prefix("      --")?.split([' ', '[']).next())
        {
            assert!(
                man.contains(&flag.replace('-', "\\-")) && bash.contains(flag),
                "{flag}"
            );
        }
    }
    assert_eq!(
        folder.ntvit(&["--version"]).ok(),
        concat!("ntvit ", env!("CARGO_PKG_VERSION"), "\n")
    );
}

#[test]
fn short_help_has_the_usual_flags_and_long_help_all() {
    let folder = Folder::new();
    let [short, long] = ["-h", "--help"].map(|flag| folder.ntvit(&["build", flag]).ok());
    assert!(
        short.contains("--guesser") && !short.contains("--forbid"),
        "{short}"
    );
    assert!(
        short.lines().count() < 35 && long.contains("--forbid"),
        "{short}"
    );
}
