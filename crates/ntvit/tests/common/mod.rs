//! Runs the `ntvit` binary in a scratch folder.

// Each test binary uses its own part of this.
#![allow(dead_code, unreachable_pub)]

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

const PROGRAM: &str = env!("CARGO_BIN_EXE_ntvit");

/// A path from the root of the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(path)
}

/// Right alignments found by enumeration, with a header row.
pub const ALIGNMENTS: &str = include_str!("alignments.tsv");
/// Pairs of the kinds that break other tools, with a header row.
pub const AWKWARD_WORDS: &str = include_str!("awkward-words.tsv");

pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Standard output of a run that must have succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.stderr);
        self.stdout
    }

    /// Checks that the run ended with `status` and a message that has all of `phrases`.
    #[track_caller]
    pub fn fails(&self, status: i32, phrases: &[&str]) {
        assert_eq!(self.status, Some(status), "{}", self.stderr);
        for phrase in phrases {
            assert!(
                self.stderr.contains(phrase),
                "no {phrase:?} in: {}",
                self.stderr
            );
        }
    }
}

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    pub fn ntvit(&self, args: &[&str]) -> Outcome {
        self.pipe("", args)
    }

    /// Runs `ntvit` with `input` on its standard input.
    pub fn pipe(&self, input: impl AsRef<[u8]>, args: &[&str]) -> Outcome {
        self.run(
            assert_cmd::Command::new(PROGRAM)
                .args(args)
                .write_stdin(input.as_ref()),
        )
    }

    /// Runs a line of `sh` in which `ntvit` is the binary under test, and `~` is this folder.
    pub fn shell(&self, command: &str) -> Outcome {
        let programs = Path::new(PROGRAM).parent().unwrap().display();
        let path = format!("{programs}:{}", std::env::var("PATH").unwrap());
        let mut shell = assert_cmd::Command::new("sh");
        self.run(
            shell
                .env("PATH", path)
                .env("HOME", self.0.path())
                .args(["-c", command]),
        )
    }

    fn run(&self, command: &mut assert_cmd::Command) -> Outcome {
        let output = command.current_dir(self.0.path()).output().unwrap();
        Outcome {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

/// Each command after a `$ ` in a transcript, with what it prints.
pub fn examples(transcript: &str) -> Vec<(&str, String)> {
    let mut examples = Vec::<(_, String)>::new();
    for line in transcript.lines() {
        match line.strip_prefix("$ ") {
            Some(command) => examples.push((command, String::new())),
            None => examples.last_mut().unwrap().1.extend([line, "\n"]),
        }
    }
    examples
}
