//! Tests what appears on a terminal and what must not, by running the command on a pseudo-terminal.

use std::fs::File;
use std::io::{Read, Write};
use std::process::Command;

use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};

use crate::common::{Folder, PROGRAM};

/// The name and value of an environment variable.
type EnvironmentSetting = (&'static str, &'static str);

const COLOUR_TERMINAL: EnvironmentSetting = ("TERM", "xterm");
const PLAIN_TERMINAL: EnvironmentSetting = ("TERM", "dumb");
const COLOUR_UNWANTED: EnvironmentSetting = ("NO_COLOR", "1");

/// What Ctrl-D sends.
const END_OF_INPUT: &[u8] = b"\x04";
/// The escape sequence with which a progress bar is taken away.
const ERASE_LINE: &str = "\x1b[2K";

/// How a run on a terminal ended.
struct TerminalRun {
    status: i32,
    /// All that was written to the screen, through standard output and standard error.
    shown: String,
}

/// Runs `ntvit` with the words of `line` on a terminal, whose user at once ends the input.
fn on_terminal(folder: &Folder, setting: EnvironmentSetting, line: &str) -> TerminalRun {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let users_end = openpt(flags).unwrap();
    unlockpt(&users_end).unwrap();
    let mut child = Command::new(PROGRAM)
        .current_dir(folder.path(""))
        .envs([("NO_COLOR", ""), COLOUR_TERMINAL, setting])
        .args(line.split(' '))
        .stdin(ioctl_tiocgptpeer(&users_end, flags).unwrap())
        .stdout(ioctl_tiocgptpeer(&users_end, flags).unwrap())
        .stderr(ioctl_tiocgptpeer(&users_end, flags).unwrap())
        .spawn()
        .unwrap();

    let mut terminal = File::from(users_end);
    terminal.write_all(END_OF_INPUT).unwrap();
    let mut shown = Vec::new();
    // Reading ends with an error once the program's end is closed.
    terminal.read_to_end(&mut shown).unwrap_err();
    TerminalRun {
        status: child.wait().unwrap().code().unwrap(),
        shown: String::from_utf8(shown).unwrap().replace("\r\n", "\n"),
    }
}

#[test]
fn colour_appears_only_on_a_terminal_that_wants_it() {
    let folder = Folder::new();
    let coloured = on_terminal(&folder, COLOUR_TERMINAL, "show swum swim");
    let red_d_and_green_i = "KK\x1b[1;31mD\x1b[0m\x1b[1;32mI\x1b[0mK";
    assert!(coloured.shown.contains(red_d_and_green_i));

    for setting in [COLOUR_UNWANTED, PLAIN_TERMINAL] {
        let plain = on_terminal(&folder, setting, "show swum swim");
        assert_eq!(plain.shown, "swu_m\nsw_im\nKKDIK  cost 2\n");
    }
}

#[test]
fn bars_appear_only_on_a_terminal_and_not_when_quiet() {
    let folder = Folder::new();
    folder.write("list.tsv", "swum\tswim\n");
    let usual = on_terminal(&folder, COLOUR_TERMINAL, "build list.tsv -o d.ntv");
    assert!(usual.shown.contains(ERASE_LINE));

    let quiet = on_terminal(&folder, COLOUR_TERMINAL, "build list.tsv -o d.ntv -q");
    assert_eq!(quiet.status, 0);
    assert_eq!(quiet.shown, "");

    let redirected = folder.ntvit_line("build list.tsv -o d.ntv");
    assert!(!redirected.stderr.contains('\x1b'));
}

#[test]
fn binary_and_html_are_refused() {
    let folder = Folder::new();
    folder.write("list.tsv", "swum\tswim\n");
    for line in [
        "build list.tsv -o -",
        "build list.tsv -o /dev/stdout",
        "report list.tsv",
        "align list.tsv --format xlsx",
    ] {
        let TerminalRun { status, shown } = on_terminal(&folder, PLAIN_TERMINAL, line);
        assert_eq!(status, 2, "{shown}");
        assert!(shown.contains("give -o a file"), "{shown}");
        assert!(shown.len() < 200, "more than the message: {shown}");
    }
}

#[test]
fn words_cannot_steer_the_terminal() {
    let folder = Folder::new();
    // These words would clear the screen, in two ways, and ring the bell.
    folder.write("list.tsv", "ab\x1b[2Jc\tab\u{9b}2J\x07\n");
    folder.ntvit_line("build list.tsv -o d.ntv").ok();
    for line in [
        "align list.tsv",
        "lookup d.ntv ab\x1b[2Jc",
        "export d.ntv --to tsv",
        "show a\x1b b\x07",
    ] {
        let TerminalRun { status, shown } = on_terminal(&folder, PLAIN_TERMINAL, line);
        assert_eq!(status, 0, "{line:?}: {shown:?}");
        assert!(shown.contains("\\u{1b}"), "{line:?}: {shown:?}");
        let has_control = shown.contains(['\x1b', '\u{9b}', '\x07']);
        assert!(!has_control, "{line:?}: {shown:?}");
    }
}

#[test]
fn lookup_says_that_it_waits_for_words() {
    let folder = Folder::new();
    folder.pipe_line("swum,swim\n", "build - -o d.ntv").ok();
    let typed = on_terminal(&folder, PLAIN_TERMINAL, "lookup d.ntv");
    assert!(typed.shown.contains("Ctrl-D"));
    let piped = folder.pipe_line("swum\n", "lookup d.ntv");
    assert_eq!(piped.stderr, "");
}
