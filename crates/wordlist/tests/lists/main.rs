//! Reading lists: every kind of layout, workbooks, and the readers under random input.
//!
//! This file has what the tests share: reading a list into a [`ReadList`] that can be checked, and
//! making lists in any layout from a few verbs.

mod clean;
mod csv_oracle;
mod formats;
mod fuzz;
mod sets;
mod tables;
mod workbooks;

use std::io::Cursor;

use ntvit_wordlist::files::{Input, ReadError};
use ntvit_wordlist::list::{List, Options, Row, Summary};

/// All that reading a file gave.
struct ReadList {
    /// Each good row as `form>lemma+TAG`, and `#count` if it has one.
    rows: Vec<String>,
    summaries: Vec<Summary>,
}

fn try_read(bytes: impl Into<Vec<u8>>, options: &Options) -> Result<ReadList, ReadError> {
    let input = Input::from_reader("list", Cursor::new(bytes.into()));
    let mut rows = Vec::new();
    let mut summaries = Vec::new();
    for list in List::open_all(input, options)? {
        let summary = list.process(
            &mut Vec::new(),
            || (),
            |(), batch| batch.rows.iter().map(show_row).collect(),
            |block: Vec<String>| {
                rows.extend(block);
                Ok::<(), ReadError>(())
            },
        )?;
        summaries.push(summary);
    }
    Ok(ReadList { rows, summaries })
}

fn show_row(row: &Row<'_>) -> String {
    assert!(!row.inflected.is_empty() && !row.lemma.is_empty());
    let pair = format!("{}>{}{}", row.inflected, row.lemma, row.tags);
    match row.count {
        Some(count) => format!("{pair}#{count}"),
        None => pair,
    }
}

/// Reads a file with everything detected.
#[track_caller]
fn read(bytes: impl Into<Vec<u8>>) -> ReadList {
    read_with(bytes, |_| {})
}

#[track_caller]
fn read_with(bytes: impl Into<Vec<u8>>, set_options: impl FnOnce(&mut Options)) -> ReadList {
    let mut options = Options::default();
    set_options(&mut options);
    try_read(bytes, &options).unwrap()
}

/// The error for a file that cannot be read with everything detected.
#[track_caller]
fn read_error(bytes: impl Into<Vec<u8>>) -> ReadError {
    match try_read(bytes, &Options::default()) {
        Ok(list) => panic!("the file was read, as {:?}", list.rows),
        Err(error) => error,
    }
}

impl ReadList {
    /// The warnings, one in each line.
    fn warnings(&self) -> String {
        let warnings = self.summaries.iter().flat_map(Summary::warnings);
        warnings.map(|warning| format!("{warning}\n")).collect()
    }

    fn bad_lines(&self) -> Vec<u64> {
        let bad_rows = self.summaries.iter().flat_map(|summary| &summary.bad.first);
        bad_rows.map(|row| row.line).collect()
    }

    /// Checks that the rows start as `expected`, which has `, ` between them, and that none is bad.
    #[track_caller]
    fn starts(&self, expected: &str) -> &Self {
        let count = expected.split(", ").count().min(self.rows.len());
        assert_eq!(
            self.rows[..count].join(", "),
            expected,
            "{}",
            self.warnings()
        );
        assert_eq!(self.bad_lines(), [0; 0], "{}", self.warnings());
        self
    }

    /// Checks that the rows are `expected` and no more, and that none is bad.
    #[track_caller]
    fn is(&self, expected: &str) -> &Self {
        assert_eq!(self.rows.join(", "), expected, "{}", self.warnings());
        self.starts(expected)
    }

    /// Checks that some warning has `phrase` in it.
    #[track_caller]
    fn warns(&self, phrase: &str) -> &Self {
        let warnings = self.warnings();
        assert!(warnings.contains(phrase), "no {phrase:?} in: {warnings}");
        self
    }

    /// Checks that there is no warning.
    #[track_caller]
    fn is_silent(&self) {
        assert_eq!(self.warnings(), "");
    }
}

/// Each verb's lemma, present, past, German gloss and phones.
const VERBS: [[&str; 5]; 8] = [
    ["walk", "walks", "walked", "gehen", "w ɔː k"],
    ["sing", "sings", "sang", "singen", "s ɪ ŋ"],
    ["carry", "carries", "carried", "tragen", "k æ ɹ i"],
    ["go", "goes", "went", "laufen", "ɡ oʊ"],
    ["dream", "dreams", "dreamed", "träumen", "d ɹ iː m"],
    ["bake", "bakes", "baked", "backen", "b eɪ k"],
    ["jump", "jumps", "jumped", "springen", "dʒ ʌ m p"],
    ["try", "tries", "tried", "versuchen", "t ɹ aɪ"],
];

/// A row for each verb. In `pattern`, `{l}` is the lemma, `{s}` the present, `{d}` the past, `{g}`
/// a gloss, `{p}` the phones and `{n}` a number.
fn each_verb(pattern: &str) -> String {
    let mut rows = String::new();
    for (number, [lemma, present, past, gloss, phones]) in (101..).zip(VERBS) {
        rows += &pattern
            .replace("{n}", &number.to_string())
            .replace("{l}", lemma)
            .replace("{s}", present)
            .replace("{d}", past)
            .replace("{g}", gloss)
            .replace("{p}", phones);
        rows.push('\n');
    }
    rows
}

/// As [`each_verb`], but a row for each form, which is `{f}` and has the tag `{t}`.
fn each_form(pattern: &str) -> String {
    let present = pattern.replace("{f}", "{s}").replace("{t}", "PRS");
    let past = pattern.replace("{f}", "{d}").replace("{t}", "PST");
    each_verb(&format!("{present}\n{past}"))
}
