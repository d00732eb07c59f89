//! Lemmatises files of any size, in parallel and in bounded memory.
//!
//! A file is read in *passages*, which are blocks of whole lines or sentences. Each thread
//! lemmatises a passage into a string, and the strings are written in the order of the file.
//!
//! | file | job |
//! |---|---|
//! | `settings.rs` | what the caller has chosen, and what follows from it |
//! | `layout.rs`, `conllu.rs` | how a file holds its tokens |
//! | `jobs.rs` | cutting a file into passages |
//! | `passage.rs` | one thread's work on a passage |
//! | `format.rs`, `encoder.rs` | the output, and its encoding |
//! | `coverage.rs` | how much of a text the dictionary has |
//! | `missing.rs`, `excerpt.rs` | the words that it lacks, and an example of each |

mod conllu;
mod coverage;
mod encoder;
mod excerpt;
mod format;
mod jobs;
mod layout;
mod missing;
mod passage;
mod settings;

use std::io::Write;

use ntvit_wordlist::files::{GuessedEncoding, Input, PassageReader, map_in_order};

pub use self::conllu::NotConllu;
pub use self::coverage::Coverage;
use self::encoder::OutputEncoder;
pub use self::encoder::Unencodable;
pub use self::format::Format;
use self::jobs::PassageJobs;
pub use self::layout::Layout;
use self::missing::MissingTally;
pub use self::missing::{MissingWord, MissingWords, write_missing_words};
use self::passage::{FilePlan, LemmatizedPassage, lemmatize_passage};
pub use self::settings::Settings;
use crate::lemmatizer::Lemmatizer;
use crate::segmentation::lines::lines;
use crate::{Error, Result};

/// Lemmatises one file after another, and keeps count of what it has read.
#[derive(Debug)]
#[must_use]
pub struct Stream {
    lemmatizer: Lemmatizer,
    coverage: Coverage,
    /// It is `None` unless the missing words are collected.
    missing: Option<MissingTally>,
    /// The name of each file whose encoding had to be guessed, with the guess.
    guessed_encodings: Vec<(String, GuessedEncoding)>,
    /// The line ends that must be written before another file, so that it starts a new line or
    /// sentence.
    separator: &'static str,
}

impl Stream {
    /// A stream that has read nothing, and does not collect missing words.
    pub fn new(lemmatizer: Lemmatizer) -> Self {
        Self {
            lemmatizer,
            coverage: Coverage::default(),
            missing: None,
            guessed_encodings: Vec::new(),
            separator: "",
        }
    }

    /// Starts or stops collecting the missing words, and forgets those met so far.
    pub fn collect_missing(&mut self, is_wanted: bool) {
        self.missing = is_wanted.then(MissingTally::default);
    }

    /// Whether the missing words are being collected.
    pub fn collects_missing(&self) -> bool {
        self.missing.is_some()
    }

    /// Says that the next file goes to another writer, so no line end need separate it from the
    /// last.
    pub fn start_new_output(&mut self) {
        self.separator = "";
    }

    /// The coverage of all that has been read.
    pub fn coverage(&self) -> Coverage {
        self.coverage
    }

    /// The words that the dictionary lacks, if they were [collected](Self::collect_missing).
    pub fn missing_words(&self) -> Option<MissingWords> {
        self.missing.as_ref().map(MissingTally::to_list)
    }

    /// The name of each file so far whose legacy encoding had to be guessed, with the guess.
    pub fn guessed_encodings(&self) -> impl Iterator<Item = (&str, &GuessedEncoding)> {
        let guesses = self.guessed_encodings.iter();
        guesses.map(|(name, guess)| (name.as_str(), guess))
    }

    /// Lemmatises `input` into `out`, and asks `is_cancelled` after each block of lines.
    ///
    /// `out` is taken to continue the output of the last call, unless a
    /// [new one was started](Self::start_new_output).
    ///
    /// # Errors
    /// If the input, the dictionary or the writer fails, if the settings contradict each other, or
    /// if the work is cancelled.
    pub fn lemmatize(
        &mut self,
        input: Input,
        settings: Settings,
        out: impl Write + Send,
        is_cancelled: impl Fn() -> bool + Sync,
    ) -> Result<()> {
        let name = input.name().to_owned();
        let required_layout = settings.required_layout()?;
        let mut reader = PassageReader::new(input, settings.encoding)?;
        let layout = match required_layout {
            Some(layout) => layout,
            None => Layout::detect(&name, reader.first_lines()?),
        };

        let lemmatizer = self.lemmatizer.clone();
        let plan = FilePlan {
            name: &name,
            lemmatizer: &lemmatizer,
            layout,
            format: settings.format_for(layout),
            collects_missing: self.collects_missing(),
        };
        let encoder = if plan.format.copies_input() && !settings.writes_utf8 {
            OutputEncoder::like_input(&name, reader.has_byte_order_mark())
        } else {
            OutputEncoder::utf8(&name)
        };
        let outcome = self.lemmatize_passages(&mut reader, plan, encoder, out, is_cancelled);

        // A wrong guess may be the cause of an error, so it is noted in either case.
        if let Some(guess) = reader.guess() {
            self.guessed_encodings.push((name, guess.clone()));
        }
        outcome
    }

    /// Has all threads lemmatise the passages of `reader`, and writes them in their order.
    fn lemmatize_passages(
        &mut self,
        reader: &mut PassageReader,
        plan: FilePlan<'_>,
        mut encoder: OutputEncoder<'_>,
        mut out: impl Write + Send,
        is_cancelled: impl Fn() -> bool + Sync,
    ) -> Result<()> {
        let mut is_first_passage = true;
        let write_passage = |passage: Result<LemmatizedPassage>| {
            let mut passage = passage?;
            if is_cancelled() {
                return Err(Error::Cancelled);
            }
            self.coverage.add(passage.coverage);
            if let Some(missing) = &mut self.missing {
                missing.merge(passage.missing);
            }

            if is_first_passage {
                passage.output.insert_str(0, self.separator);
                is_first_passage = false;
            }
            self.separator = separator_after(&passage.output, plan);
            encoder.write(&passage.output, passage.encoding, &mut out)?;
            // Someone may be typing the input, and waiting for each line's answer.
            out.flush()?;
            Ok(())
        };

        // The threads keep no state here, because the lemmatiser lends them their memory.
        let mut thread_states = Vec::new();
        map_in_order(
            PassageJobs::new(reader, plan),
            &mut thread_states,
            || (),
            |(), job| lemmatize_passage(&job, plan),
            write_passage,
        )
    }
}

/// What `output` lacks at its end before another file can follow: a line end, and in CoNLL-U an
/// empty line too.
fn separator_after(output: &str, plan: FilePlan<'_>) -> &'static str {
    let lacks_line_end = !output.is_empty() && !output.ends_with(['\n', '\r']);
    let is_conllu = plan.layout == Layout::Conllu && plan.format.copies_input();
    let lacks_empty_line = is_conllu && !ends_with_empty_line(output);
    match (lacks_line_end, lacks_empty_line) {
        (true, true) => "\n\n",
        (true, false) | (false, true) => "\n",
        (false, false) => "",
    }
}

fn ends_with_empty_line(text: &str) -> bool {
    lines(text).last().is_some_and(|line| line.is_empty())
}
