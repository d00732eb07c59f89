//! Reading lists: every kind of layout, workbooks, and the readers under random input.

mod clean;
mod csv_oracle;
mod formats;
mod fuzz;
mod sets;
mod tables;
mod workbooks;

use std::io::Cursor;

use ntvit_wordlist::files::{Input, ReadError};
use ntvit_wordlist::list::{Batch, List, Options, Summary};

struct ReadList {
    /// Each as `form>lemma+TAG`, and `#count` if it has one.
    rows: Vec<String>,
    summaries: Vec<Summary>,
}

fn try_read(bytes: impl Into<Vec<u8>>, options: &Options) -> Result<ReadList, ReadError> {
    let mut read = ReadList {
        rows: Vec::new(),
        summaries: Vec::new(),
    };
    for list in List::open_all(
        Input::from_reader("list", Cursor::new(bytes.into())),
        options,
    )? {
        let show = |(): &mut (), batch: &mut Batch<'_>| {
            Vec::from_iter(batch.rows.iter().map(|row| {
                let count = row
                    .count
                    .map(|count| format!("#{count}"))
                    .unwrap_or_default();
                assert!(!row.inflected.is_empty() && !row.lemma.is_empty());
                format!("{}>{}{}{count}", row.inflected, row.lemma, row.tags)
            }))
        };
        let keep = |rows| {
            read.rows.extend::<Vec<_>>(rows);
            Ok::<_, ReadError>(())
        };
        let summary = list.process(&mut Vec::new(), || (), show, keep)?;
        read.summaries.push(summary);
    }
    Ok(read)
}

#[track_caller]
fn read(bytes: impl Into<Vec<u8>>) -> ReadList {
    read_with(bytes, |_| {})
}

#[track_caller]
fn read_with(bytes: impl Into<Vec<u8>>, set: impl FnOnce(&mut Options)) -> ReadList {
    let mut options = Options::default();
    set(&mut options);
    try_read(bytes, &options).unwrap()
}

impl ReadList {
    fn warnings(&self) -> String {
        self.summaries
            .iter()
            .flat_map(Summary::warnings)
            .map(|warning| format!("{warning}\n"))
            .collect()
    }

    fn bad_lines(&self) -> Vec<u64> {
        self.summaries
            .iter()
            .flat_map(|summary| &summary.bad.first)
            .map(|row| row.line)
            .collect()
    }

    /// Checks that the rows start as `expected`, which has `, ` between them, and that none is bad.
    #[track_caller]
    fn starts(&self, expected: &str) -> &Self {
        let rows = Vec::from_iter(self.rows.iter().take(expected.split(", ").count()).cloned());
        assert_eq!(
            (&*rows.join(", "), self.bad_lines()),
            (expected, vec![]),
            "{}",
            self.warnings()
        );
        self
    }

    #[track_caller]
    fn is(&self, expected: &str) -> &Self {
        assert_eq!(self.rows.join(", "), expected, "{}", self.warnings());
        self.starts(expected)
    }

    #[track_caller]
    fn warns(&self, phrase: &str) -> &Self {
        assert!(
            self.warnings().contains(phrase),
            "no {phrase:?} in: {}",
            self.warnings()
        );
        self
    }

    #[track_caller]
    fn is_silent(&self) {
        assert_eq!(self.warnings(), "");
    }
}

/// Lemma, present, past, German, and phones.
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
    let row = |(number, cells): (usize, &[&str; 5])| {
        let row = pattern.replace("{n}", &(101 + number).to_string());
        ["{l}", "{s}", "{d}", "{g}", "{p}"]
            .iter()
            .zip(cells)
            .fold(row, |row, (name, cell)| row.replace(name, cell))
            + "\n"
    };
    VERBS.iter().enumerate().map(row).collect()
}

/// A row for each form, which is `{f}` and has the tag `{t}`.
fn each_form(pattern: &str) -> String {
    let row = |form, tag| pattern.replace("{f}", form).replace("{t}", tag);
    each_verb(&format!("{}\n{}", row("{s}", "PRS"), row("{d}", "PST")))
}
