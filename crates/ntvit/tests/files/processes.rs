//! The command as a process: in a pipe, under signals, and when a write fails.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};

use crate::common::Folder;
use crate::numbered_list;

/// Starts a shell script in which `$0` is ntvit.
fn start(folder: &Folder, script: &str) -> Child {
    Command::new("sh")
        .args(["-c", script, env!("CARGO_BIN_EXE_ntvit")])
        .current_dir(folder.path(""))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// A list that is far larger than what a pipe holds.
fn long_list() -> String {
    numbered_list(200_000)
}

/// Checks that `out` is unchanged, and that no temporary file is left beside it.
fn assert_only_old_output(folder: &Folder) {
    assert_eq!(folder.text("out"), "old");
    assert_eq!(folder.path("").read_dir().unwrap().count(), 1);
}

#[test]
fn lookup_answers_each_word_before_it_gets_the_next() {
    let folder = Folder::new();
    folder
        .pipe("swum,swim\n", &["build", "-", "-o", "d.ntv"])
        .ok();
    let mut child = start(&folder, "exec $0 lookup d.ntv");
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (word, answer) in [("a", "+?"), ("swum", "swim"), ("ä", "+?")] {
        writeln!(child.stdin.as_ref().unwrap(), "{word}").unwrap();
        let lines: Vec<String> = answers.by_ref().take(2).map(Result::unwrap).collect();
        assert_eq!(lines, [format!("{word}\t{answer}"), String::new()]);
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = Folder::new();
    folder.write("list", long_list());
    let mut child = start(&folder, "exec $0 align list");
    let mut pipe = child.stdout.take().unwrap();
    pipe.read_exact(&mut [0; 10]).unwrap();
    drop(pipe);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(0));
    assert_eq!(output.stderr, b"");
}

#[test]
fn a_signal_in_mid_write_leaves_the_old_output() {
    for signal in ["INT", "TERM", "KILL"] {
        let folder = Folder::new();
        folder.write("out", "old");
        let mut child = start(&folder, "exec $0 align - -o out");
        // The list is far larger than a pipe, so ntvit is at work by the time it is written.
        let mut input = child.stdin.take().unwrap();
        input.write_all(long_list().as_bytes()).unwrap();
        // A shell that starts the tests in the background makes them ignore INT, so TERM follows.
        let kill = format!("kill -{signal} {0}; kill -TERM {0}", child.id());
        start(&folder, &kill).wait().unwrap();
        assert!(!child.wait().unwrap().success());
        assert_eq!(folder.text("out"), "old");
        if signal != "KILL" {
            assert_only_old_output(&folder);
        }
    }
}

#[test]
fn a_write_that_fails_leaves_the_old_output() {
    for command in ["align -", "align - --format xlsx", "build - --to lexc"] {
        let folder = Folder::new();
        folder.write("out", "old");
        // A limit on the size of files stands in for a full disk.
        let script = format!("trap '' XFSZ; ulimit -f 8; exec $0 {command} -o out");
        let mut child = start(&folder, &script);
        let mut input = child.stdin.take().unwrap();
        // ntvit may give up before it has read everything.
        let _ = input.write_all(long_list().as_bytes());
        drop(input);

        let output = child.wait_with_output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(1), "{command}: {message}");
        assert!(message.contains("cannot write"), "{command}: {message}");
        assert_only_old_output(&folder);
    }
}
