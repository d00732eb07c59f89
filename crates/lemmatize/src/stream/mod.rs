//! Lemmatising files of any size, in parallel and in bounded memory.
//!
//! | file | job |
//! |---|---|
//! | `settings.rs` | what the caller has chosen, and what follows from it |
//! | `layout.rs` | how a file holds its tokens |
//! | `passage.rs` | one thread's work on a block of it |
//! | `format.rs`, `encoder.rs` | the output, and its encoding |
//! | `coverage.rs`, `missing.rs` | what the dictionary has, and what it lacks |

mod coverage;
mod encoder;
mod format;
mod layout;
mod missing;
mod passage;
mod settings;

use std::io::Write;

use ntvit_wordlist::files::{GuessedEncoding, Input, Job, Passage, PassageReader, map_in_order};

pub use self::coverage::Coverage;
use self::encoder::Encoder;
pub use self::encoder::Unencodable;
pub use self::format::Format;
pub use self::layout::{Layout, NotConllu};
use self::missing::Tally;
pub use self::missing::{MissingWord, MissingWords};
use self::passage::{Outcome, Task};
pub use self::settings::Settings;
use crate::lemmatizer::Lemmatizer;
use crate::segmentation::lines::lines;
use crate::{Error, Result};

/// Lemmatises files into a writer, and keeps count of what it has read.
#[derive(Debug)]
#[must_use]
pub struct Stream {
    lemmatizer: Lemmatizer,
    coverage: Coverage,
    missing: Option<Tally>,
    /// With the names of their files.
    guessed_encodings: Vec<(String, GuessedEncoding)>,
    /// What must be written before another file, so that it starts a new line or sentence.
    separator: &'static str,
}

struct Block {
    passage: Passage,
    /// Whether its first token starts a sentence.
    is_initial: bool,
}

impl Job for Block {
    fn is_before_pause(&self) -> bool {
        self.passage.is_before_pause()
    }
}

impl Stream {
    /// A stream that has read nothing.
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
        self.missing = is_wanted.then(Tally::default);
    }

    /// Collects the missing words, and keeps any that were collected before.
    pub fn collect_missing_from_now(&mut self) {
        self.missing.get_or_insert_default();
    }

    /// Says that the next text goes to another writer, so nothing need part it from the last.
    pub fn start_new_output(&mut self) {
        self.separator = "";
    }

    /// The coverage of all that has been read.
    pub fn coverage(&self) -> Coverage {
        self.coverage
    }

    /// The words that the dictionary lacks, if they were [collected](Self::collect_missing).
    pub fn missing_words(&self) -> Option<MissingWords> {
        self.missing.as_ref().map(Tally::finish)
    }

    /// The name of each file so far whose legacy encoding had to be guessed, with the guess.
    pub fn guessed_encodings(&self) -> impl Iterator<Item = (&str, &GuessedEncoding)> {
        self.guessed_encodings
            .iter()
            .map(|(name, guess)| (&**name, guess))
    }

    /// Lemmatises `input` into `out`. It asks `is_cancelled` after each block of lines.
    ///
    /// # Errors
    /// If the input, the dictionary or the writer fails, or the settings contradict each other.
    pub fn run(
        &mut self,
        input: Input,
        settings: Settings,
        mut out: impl Write + Send,
        is_cancelled: impl Fn() -> bool + Sync,
    ) -> Result<()> {
        let name = input.name().to_owned();
        let required = settings.required_layout()?;
        let mut reader = PassageReader::new(input, settings.encoding)?;
        let layout = match required {
            Some(layout) => layout,
            None => Layout::detect(&name, reader.first_lines()?),
        };
        let usual = if layout == Layout::Conllu {
            Format::Conllu
        } else {
            Format::Tsv
        };
        let format = settings.format.unwrap_or(usual);
        let (lemmatizer, lists_missing) = (&self.lemmatizer, self.missing.is_some());
        let task = Task {
            name: &name,
            analyser: &lemmatizer.analyser,
            layout,
            format,
            lists_missing,
        };
        let mut encoder = (format.copies_input() && !settings.writes_utf8)
            .then(|| Encoder::new(reader.has_byte_order_mark()));

        let (mut is_initial, mut is_first) = (true, true);
        let blocks =
            std::iter::from_fn(|| next_block(&mut reader, task, &mut is_initial).transpose());
        let work = |(): &mut (),
                    Block {
                        passage,
                        is_initial,
                    }| {
            let outcome =
                lemmatizer.with_sentence(|sentence| task.run(&passage, is_initial, sentence));
            (outcome, passage.encoding)
        };
        let written = map_in_order(
            blocks,
            &mut Vec::new(),
            || (),
            work,
            |(outcome, encoding)| {
                let Outcome {
                    mut output,
                    coverage,
                    missing,
                } = outcome?;
                if is_cancelled() {
                    return Err(Error::Cancelled);
                }
                self.coverage.add(coverage);
                if let Some(all) = &mut self.missing {
                    all.merge(missing);
                }
                if std::mem::take(&mut is_first) {
                    output.insert_str(0, self.separator);
                }
                self.separator = separator(&output, layout, format);
                match &mut encoder {
                    Some(encoder) => encoder.write(&output, encoding, &name, &mut out)?,
                    None => out.write_all(output.as_bytes())?,
                }
                Ok::<_, Error>(out.flush()?)
            },
        );
        self.guessed_encodings
            .extend(reader.guess().map(|guess| (name, guess.clone())));
        written
    }
}

fn next_block(
    reader: &mut PassageReader,
    task: Task<'_>,
    is_initial: &mut bool,
) -> Result<Option<Block>> {
    let layout = task.layout;
    let passage = match layout {
        Layout::Text => reader.next_lines()?,
        // Only a context model looks ahead, so without one a token is answered at once.
        Layout::Tokens if task.analyser.context.is_none() => reader.next_records(<[u8]>::len)?,
        _ => reader.next_records(|lines| layout.whole_sentences(lines))?,
    };
    let Some(passage) = passage else {
        return Ok(None);
    };
    let next_is_initial = match layout {
        Layout::Text => true,
        _ => layout.is_initial_after(passage.text(task.name)?, *is_initial),
    };
    Ok(Some(Block {
        passage,
        is_initial: std::mem::replace(is_initial, next_is_initial),
    }))
}

/// What `output` lacks at its end: a line end, and in CoNLL-U an empty line too.
fn separator(output: &str, layout: Layout, format: Format) -> &'static str {
    let has_line_end = output.is_empty() || output.ends_with(['\n', '\r']);
    let lacks_empty_line = layout == Layout::Conllu
        && format.copies_input()
        && !lines(output).last().is_some_and(|line| line.is_empty());
    &"\n\n"[..usize::from(!has_line_end) + usize::from(lacks_empty_line)]
}
