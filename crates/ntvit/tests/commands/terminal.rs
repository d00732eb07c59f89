//! What appears on a terminal, and what must not.

use std::io::{Read, Write};

use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};

use crate::common::Folder;

/// The exit status and all that appears, if the user at once ends the input.
fn on_terminal(folder: &Folder, setting: (&str, &str), command: &str) -> (i32, String) {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let screen = openpt(flags).unwrap();
    unlockpt(&screen).unwrap();
    let terminal = || ioctl_tiocgptpeer(&screen, flags).unwrap();
    let mut child = std::process::Command::new(env!("CARGO_BIN_EXE_ntvit"))
        .current_dir(folder.path(""))
        .envs([("NO_COLOR", ""), ("TERM", "xterm"), setting])
        .args(command.split(' '))
        .stdin(terminal())
        .stdout(terminal())
        .stderr(terminal())
        .spawn()
        .unwrap();
    let (mut screen, mut shown) = (std::fs::File::from(screen), Vec::new());
    screen.write_all(b"\x04").unwrap();
    // Reading ends with an error once the other side is closed.
    screen.read_to_end(&mut shown).unwrap_err();
    (
        child.wait().unwrap().code().unwrap(),
        String::from_utf8(shown).unwrap().replace("\r\n", "\n"),
    )
}

const COLOUR: (&str, &str) = ("TERM", "xterm");
const PLAIN: (&str, &str) = ("TERM", "dumb");

#[test]
fn colour_and_bars_appear_only_on_a_terminal_that_wants_them() {
    let (folder, show) = (Folder::new(), "show swum swim");
    assert!(
        on_terminal(&folder, COLOUR, show)
            .1
            .contains("KK\x1b[1;31mD\x1b[0m\x1b[1;32mI\x1b[0mK")
    );
    for setting in [("NO_COLOR", "1"), PLAIN] {
        assert_eq!(
            on_terminal(&folder, setting, show).1,
            "swu_m\nsw_im\nKKDIK  cost 2\n"
        );
    }

    const ERASE_BAR: &str = "\x1b[2K";
    folder.write("list.tsv", "swum\tswim\n");
    assert!(
        on_terminal(&folder, COLOUR, "build list.tsv -o d.ntv")
            .1
            .contains(ERASE_BAR)
    );
    assert_eq!(
        on_terminal(&folder, COLOUR, "build list.tsv -o d.ntv -q"),
        (0, String::new())
    );
    assert!(
        !folder
            .ntvit(&["build", "list.tsv", "-o", "d.ntv"])
            .stderr
            .contains('\x1b')
    );
}

#[test]
fn binary_and_html_are_refused() {
    let folder = Folder::new();
    folder.write("list.tsv", "swum\tswim\n");
    for command in [
        "build list.tsv -o -",
        "build list.tsv -o /dev/stdout",
        "report list.tsv",
        "align list.tsv --format xlsx",
    ] {
        let (status, shown) = on_terminal(&folder, PLAIN, command);
        assert!(
            status == 2 && shown.contains("give -o a file") && shown.len() < 200,
            "{shown}"
        );
    }
}

#[test]
fn words_cannot_steer_the_terminal() {
    let folder = Folder::new();
    folder.write("list.tsv", "ab\x1b[2Jc\tab\u{9b}2J\x07\n");
    folder.ntvit(&["build", "list.tsv", "-o", "d.ntv"]).ok();
    for command in [
        "align list.tsv",
        "lookup d.ntv ab\x1b[2Jc",
        "export d.ntv --to tsv",
        "show a\x1b b\x07",
    ] {
        let (status, shown) = on_terminal(&folder, PLAIN, command);
        assert!(
            status == 0 && shown.contains("\\u{1b}"),
            "{command}: {shown}"
        );
        assert!(
            !shown.contains(['\x1b', '\u{9b}', '\x07']),
            "{command}: {shown:?}"
        );
    }
}

#[test]
fn lookup_says_that_it_waits_for_words() {
    let folder = Folder::new();
    folder
        .pipe("swum,swim\n", &["build", "-", "-o", "d.ntv"])
        .ok();
    assert!(
        on_terminal(&folder, PLAIN, "lookup d.ntv")
            .1
            .contains("Ctrl-D")
    );
    assert_eq!(folder.pipe("swum\n", &["lookup", "d.ntv"]).stderr, "");
}
