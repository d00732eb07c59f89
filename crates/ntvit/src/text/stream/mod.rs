//! Lemmatising files of any size, in parallel and in bounded memory.
//!
//! | file | job |
//! |---|---|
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

use std::io::{Read, Write};
use std::path::Path;

use ntvit_wordlist::files::{
    Encoding, GuessedEncoding, Input, Job, Passage, PassageReader, map_in_order,
};

pub use self::coverage::Coverage;
use self::encoder::Encoder;
pub use self::encoder::Unencodable;
pub use self::format::Format;
pub use self::layout::{Layout, NotConllu};
use self::missing::Tally;
pub use self::missing::{MissingWord, MissingWords};
use self::passage::{Outcome, Task};
use crate::text::lemmatizer::Lemmatizer;
use crate::text::segmentation::lines::lines;
use crate::{Error, Progress, Result};

/// Lemmatises files into a writer, and keeps count of what it has read.
#[derive(Debug)]
#[must_use]
pub struct Stream {
    lemmatizer: Lemmatizer,
    layout: Option<Layout>,
    format: Option<Format>,
    encoding: Option<Encoding>,
    writes_utf8: bool,
    progress: Progress,
    coverage: Coverage,
    missing: Option<Tally>,
    guess: Option<GuessedEncoding>,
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

impl Lemmatizer {
    /// A stream with the default settings.
    pub fn stream(&self) -> Stream {
        Stream {
            lemmatizer: self.clone(),
            layout: None,
            format: None,
            encoding: None,
            writes_utf8: false,
            progress: Progress::new(),
            coverage: Coverage::default(),
            missing: None,
            guess: None,
            separator: "",
        }
    }
}

impl Stream {
    /// How the files hold their tokens. By default each is running text, unless its name or its
    /// first lines are those of CoNLL-U.
    pub fn layout(self, layout: impl Into<Option<Layout>>) -> Self {
        Self { layout: layout.into(), ..self }
    }

    /// What to write. The default is [`Format::Text`] for CoNLL-U, and else [`Format::Tsv`].
    pub fn format(self, format: impl Into<Option<Format>>) -> Self {
        Self { format: format.into(), ..self }
    }

    /// The files' encoding. By default it is detected.
    pub fn encoding(self, encoding: impl Into<Option<Encoding>>) -> Self {
        Self { encoding: encoding.into(), ..self }
    }

    /// Writes [`Format::Text`] in plain UTF-8, like the other formats. By default it keeps each
    /// file's encoding and byte-order mark, which suits a writer that gets only one file.
    pub fn utf8(self, writes_utf8: bool) -> Self {
        Self { writes_utf8, ..self }
    }

    /// Whether to collect the [missing words](Self::missing_words).
    pub fn collect_missing(self, is_wanted: bool) -> Self {
        Self { missing: is_wanted.then(Tally::default), ..self }
    }

    /// Lets `progress` cancel the work.
    pub fn progress(self, progress: &Progress) -> Self {
        Self { progress: progress.clone(), ..self }
    }

    /// Lemmatises a file, or standard input for `-`. It may be gzipped.
    ///
    /// # Errors
    /// [`std::io::Error`], [`ReadErrorKind`](crate::files::ReadErrorKind) if it is not text,
    /// [`NotConllu`](super::NotConllu), [`Unencodable`](super::Unencodable), and
    /// those of [`Lemmatizer::lemmatize`].
    pub fn read_path(&mut self, path: impl AsRef<Path>, out: impl Write + Send) -> Result<()> {
        self.run(Input::open(path.as_ref())?, out)
    }

    /// Lemmatises what `reader` gives.
    ///
    /// # Errors
    /// As for [`read_path`](Self::read_path).
    pub fn read(
        &mut self,
        reader: impl Read + Send + 'static,
        out: impl Write + Send,
    ) -> Result<()> {
        self.run(Input::from_reader("the text", reader), out)
    }

    /// Of all that has been read.
    pub fn coverage(&self) -> Coverage {
        self.coverage
    }

    /// The words that the dictionary lacks, if they were [collected](Self::collect_missing).
    pub fn missing_words(&self) -> Option<MissingWords> {
        self.missing.as_ref().map(Tally::finish)
    }

    /// The legacy encoding of the last file, if one had to be guessed.
    pub fn guessed_encoding(&self) -> Option<&GuessedEncoding> {
        self.guess.as_ref()
    }

    fn run(&mut self, input: Input, mut out: impl Write + Send) -> Result<()> {
        self.progress.begin("lemmatising")?;
        self.guess = None;
        let name = input.name().to_owned();
        let mut reader = PassageReader::new(input, self.encoding)?;
        let layout = match self.layout {
            Some(layout) => layout,
            None => Layout::detect(&name, reader.first_lines()?),
        };
        let usual = if layout == Layout::Conllu { Format::Text } else { Format::Tsv };
        let format = self.format.unwrap_or(usual);
        let (lemmatizer, lists_missing) = (&self.lemmatizer, self.missing.is_some());
        let task =
            Task { name: &name, analyser: &lemmatizer.analyser, layout, format, lists_missing };
        let mut encoder = (format == Format::Text && !self.writes_utf8)
            .then(|| Encoder::new(reader.has_byte_order_mark()));

        let (mut is_initial, mut is_first) = (true, true);
        let blocks =
            std::iter::from_fn(|| next_block(&mut reader, task, &mut is_initial).transpose());
        let work = |(): &mut (), Block { passage, is_initial }| {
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
                let Outcome { mut output, coverage, missing } = outcome?;
                self.progress.check()?;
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
        self.guess = reader.guess().cloned();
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
    let Some(passage) = passage else { return Ok(None) };
    let next_is_initial = match layout {
        Layout::Text => true,
        _ => layout.is_initial_after(passage.text(task.name)?, *is_initial),
    };
    Ok(Some(Block { passage, is_initial: std::mem::replace(is_initial, next_is_initial) }))
}

fn separator(output: &str, layout: Layout, format: Format) -> &'static str {
    let has_empty_line = || lines(output).last().is_some_and(|line| line.is_empty());
    match (
        output.is_empty() || output.ends_with(['\n', '\r']),
        layout == Layout::Conllu && format == Format::Text,
    ) {
        (true, true) if !has_empty_line() => "\n",
        (true, _) => "",
        (false, true) => "\n\n",
        (false, false) => "\n",
    }
}
