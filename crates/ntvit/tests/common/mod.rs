//! What the test folders share: a scratch folder in which to run the `ntvit` binary, and sample
//! words.

// Each test binary compiles this file for itself, and uses only a part of it.
#![allow(dead_code, unreachable_pub)]

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use tempfile::TempDir;

/// The path of the binary under test.
pub const PROGRAM: &str = env!("CARGO_BIN_EXE_ntvit");

/// A table of right alignments that were found by enumeration, with a header row. A row has a form,
/// a lemma, the flags to align them with, and the expected result.
pub const ALIGNMENTS: &str = include_str!("alignments.tsv");

/// A table of pairs of the kinds that break other tools, with a header row.
pub const AWKWARD_WORDS: &str = include_str!("awkward-words.tsv");

/// The form and the lemma of each row of [`AWKWARD_WORDS`].
pub fn awkward_pairs() -> Vec<(&'static str, &'static str)> {
    let rows = AWKWARD_WORDS.lines().skip(1);
    rows.map(|row| row.split_once('\t').unwrap()).collect()
}

/// The full path of a file that is named from the root of the repository.
pub fn repository(path: &str) -> PathBuf {
    let this_crate = Path::new(env!("CARGO_MANIFEST_DIR"));
    this_crate.join("../..").join(path)
}

/// How a run of a program ended, and what it printed.
pub struct Outcome {
    /// The exit status, or `None` if a signal ended the run.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Checks that the run succeeded, and returns its standard output.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.stderr);
        self.stdout
    }

    /// Checks that the run ended with `status`, and that standard error has all of `phrases`. The
    /// status is 1 for bad data, and 2 for a bad command line.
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

    /// Checks that the run succeeded, and that standard error has all of `phrases`.
    #[track_caller]
    pub fn warns(&self, phrases: &[&str]) {
        self.fails(0, phrases);
    }
}

/// A scratch folder, which is removed when it is dropped. Programs run with it as their working
/// directory.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// The full path of the file `name` in this folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// The content of a file that must be UTF-8.
    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    /// Runs `ntvit` with nothing on its standard input.
    pub fn ntvit(&self, args: &[&str]) -> Outcome {
        self.pipe("", args)
    }

    /// Runs `ntvit` with `input` on its standard input.
    pub fn pipe(&self, input: impl AsRef<[u8]>, args: &[&str]) -> Outcome {
        let mut ntvit = Command::new(PROGRAM);
        ntvit.args(args).write_stdin(input.as_ref());
        self.outcome_of(ntvit)
    }

    /// Runs `ntvit` with the words of `line` as its arguments. No shell is involved, so an
    /// argument that is empty or has a space needs [`ntvit`](Self::ntvit).
    pub fn ntvit_line(&self, line: &str) -> Outcome {
        self.pipe_line("", line)
    }

    /// Does as [`ntvit_line`](Self::ntvit_line), with `input` on standard input.
    pub fn pipe_line(&self, input: impl AsRef<[u8]>, line: &str) -> Outcome {
        let args: Vec<&str> = line.split_ascii_whitespace().collect();
        self.pipe(input, &args)
    }

    /// Runs a line of `sh` in which `ntvit` is the binary under test, and `~` is this folder.
    pub fn shell(&self, command: &str) -> Outcome {
        let program_folder = Path::new(PROGRAM).parent().unwrap().display();
        let usual_path = std::env::var("PATH").unwrap();
        let mut shell = Command::new("sh");
        shell.env("PATH", format!("{program_folder}:{usual_path}"));
        shell.env("HOME", self.0.path());
        shell.args(["-c", command]);
        self.outcome_of(shell)
    }

    fn outcome_of(&self, mut command: Command) -> Outcome {
        let output = command.current_dir(self.0.path()).output().unwrap();
        Outcome {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

/// Each command of a transcript, with what it prints. A command is a line that starts with `$ `,
/// and it prints the lines up to the next command.
pub fn examples(transcript: &str) -> Vec<(&str, String)> {
    let mut examples = Vec::new();
    for line in transcript.lines() {
        if let Some(command) = line.strip_prefix("$ ") {
            examples.push((command, String::new()));
        } else {
            let (_, printed) = examples.last_mut().expect("a command comes first");
            printed.push_str(line);
            printed.push('\n');
        }
    }
    examples
}
