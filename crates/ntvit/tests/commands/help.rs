//! Help, completions and the man page.

use crate::common::Folder;

#[test]
fn every_command_has_an_example_and_is_in_the_completions_and_the_man_page() {
    let folder = Folder::new();
    let help = folder.ntvit(&["--help"]).ok();
    let groups = help.split_once("Usage:").unwrap().1.split_once("Options:").unwrap().0;
    let commands = groups.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let commands = Vec::from_iter(commands.filter(|name| !name.is_empty()));
    assert!(commands.contains(&"show") && commands.contains(&"man"), "{commands:?}");
    let (man, bash) = (folder.ntvit(&["man"]).ok(), folder.ntvit(&["completions", "bash"]).ok());
    for command in commands {
        let help = folder.ntvit(&[command, "--help"]).ok();
        let (flags, example) = help.split_once("Example:").unwrap();
        assert!(example.contains(&format!("ntvit {command} ")), "{command}");
        assert!(man.contains(&format!(".SH \"ntvit {command}\"")), "{command}");
        for flag in
            flags.lines().filter_map(|line| line.strip_prefix("      --")?.split([' ', '[']).next())
        {
            assert!(man.contains(&flag.replace('-', "\\-")) && bash.contains(flag), "{flag}");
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
    assert!(short.contains("--guesser") && !short.contains("--forbid"), "{short}");
    assert!(short.lines().count() < 35 && long.contains("--forbid"), "{short}");
}
