//! Help, completions and the man page, and what appears only on a terminal.

use crate::common::Folder;

#[test]
fn every_command_has_an_example_and_is_in_the_completions_and_the_man_page() {
    let folder = Folder::new();
    let help = folder.ntvit(&["--help"]).ok();
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands = Vec::from_iter(
        listed
            .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
            .filter(|name| !["", "help"].contains(name)),
    );
    assert!(commands.contains(&"show") && commands.contains(&"man"), "{commands:?}");
    let (man, bash) = (folder.ntvit(&["man"]).ok(), folder.ntvit(&["completions", "bash"]).ok());
    for command in commands {
        let help = folder.ntvit(&[command, "--help"]).ok();
        let (flags, example) = help.split_once("Example:").unwrap();
        assert!(example.contains(&format!("ntvit {command} ")), "{command}");
        assert!(man.contains(&format!(".SH \"ntvit {command}\"")), "{command}");
        for flag in
            flags.lines().filter_map(|line| line.strip_prefix("      --")?.split(' ').next())
        {
            assert!(man.contains(&flag.replace('-', "\\-")) && bash.contains(flag), "{flag}");
        }
    }
    assert_eq!(
        folder.ntvit(&["--version"]).ok(),
        concat!("ntvit ", env!("CARGO_PKG_VERSION"), "\n")
    );
}

/// All that appears on a terminal.
#[cfg(target_os = "linux")]
fn on_terminal(folder: &Folder, no_colour: &str, args: &[&str]) -> String {
    use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let screen = openpt(flags).unwrap();
    unlockpt(&screen).unwrap();
    let terminal = || ioctl_tiocgptpeer(&screen, flags).unwrap();
    let mut child = std::process::Command::new(env!("CARGO_BIN_EXE_ntvit"))
        .current_dir(folder.path(""))
        .envs([("NO_COLOR", no_colour), ("TERM", "xterm")])
        .args(args)
        .stdout(terminal())
        .stderr(terminal())
        .spawn()
        .unwrap();
    let mut shown = Vec::new();
    // Reading ends with an error once the other side is closed.
    std::io::Read::read_to_end(&mut std::fs::File::from(screen), &mut shown).unwrap_err();
    assert!(child.wait().unwrap().success());
    String::from_utf8(shown).unwrap()
}

#[cfg(target_os = "linux")]
#[test]
fn colour_and_bars_appear_only_on_a_terminal() {
    let folder = Folder::new();
    let show = ["show", "swum", "swim"];
    assert!(on_terminal(&folder, "", &show).contains("KK\x1b[1;31mD\x1b[0m\x1b[1;32mI\x1b[0mK"));
    assert_eq!(on_terminal(&folder, "1", &show).replace('\r', ""), folder.ntvit(&show).ok());

    folder.write("list.tsv", "swum\tswim\n");
    let build = ["build", "list.tsv", "--guesser", "-o", "d.ntv", "--quiet"];
    assert!(on_terminal(&folder, "", &build[..5]).contains("training the guesser ["));
    assert_eq!(on_terminal(&folder, "", &build), "");
    assert!(!folder.ntvit(&build[..5]).stderr.contains("training"));
}
