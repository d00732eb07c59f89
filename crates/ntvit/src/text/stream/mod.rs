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
use self::settings::Settings;
use crate::files::{Content, OutputFile, TableFormat, refuse_to_overwrite, table_format};
use crate::text::lemmatizer::Lemmatizer;
use crate::text::segmentation::lines::lines;
use crate::{Error, Progress, Result};

/// Lemmatises files into a file or a writer, and keeps count of what it has read.
#[derive(Debug)]
#[must_use]
pub struct Stream {
    lemmatizer: Lemmatizer,
    settings: Settings,
    progress: Progress,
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

impl Lemmatizer {
    /// A stream with the default settings.
    pub fn stream(&self) -> Stream {
        Stream {
            lemmatizer: self.clone(),
            settings: Settings::default(),
            progress: Progress::new(),
            coverage: Coverage::default(),
            missing: None,
            guessed_encodings: Vec::new(),
            separator: "",
        }
    }
}

impl Stream {
    /// All formats suit the same names, and a wrong name is best replaced by that of the default.
    pub(crate) const CONTENT: Content = Content::Table(TableFormat::Tsv);

    /// How the files hold their tokens. By default each is running text, unless its name or its
    /// first lines are those of CoNLL-U.
    pub fn layout(mut self, layout: impl Into<Option<Layout>>) -> Self {
        self.settings.layout = layout.into();
        self
    }

    /// What to write. The default is [`Format::Conllu`] for CoNLL-U, and else [`Format::Tsv`].
    pub fn format(mut self, format: impl Into<Option<Format>>) -> Self {
        self.settings.format = format.into();
        self
    }

    /// The files' encoding. By default it is detected.
    pub fn encoding(mut self, encoding: impl Into<Option<Encoding>>) -> Self {
        self.settings.encoding = encoding.into();
        self
    }

    /// Writes [`Format::Text`] and [`Format::Conllu`] in plain UTF-8, like the other formats. By
    /// default they keep each file's encoding and byte-order mark, which suits a writer that gets
    /// only one file.
    pub fn utf8(mut self, writes_utf8: bool) -> Self {
        self.settings.writes_utf8 = writes_utf8;
        self
    }

    /// Whether to collect the [missing words](Self::missing_words).
    pub fn collect_missing(self, is_wanted: bool) -> Self {
        Self {
            missing: is_wanted.then(Tally::default),
            ..self
        }
    }

    /// Lets `progress` cancel the work.
    pub fn progress(self, progress: &Progress) -> Self {
        Self {
            progress: progress.clone(),
            ..self
        }
    }

    /// Lemmatises the files `inputs`, which may be gzipped, into the file `output`. An old file is
    /// replaced only if all goes well.
    ///
    /// Unless a [format](Self::format) is set, a name that ends in `.tsv`, `.jsonl` or `.conllu`
    /// chooses it. Several files give [UTF-8](Self::utf8).
    ///
    /// ```
    /// # let folder = tempfile::tempdir()?;
    /// # std::env::set_current_dir(&folder)?;
    /// # let mut list = ntvit::WordList::from_pairs([("geese", "goose")]);
    /// # let lemmatizer = ntvit::Lemmatizer::new(&ntvit::Builder::new().build(&mut list)?)?;
    /// std::fs::write("novel.txt", "geese")?;
    /// lemmatizer.stream().save(["novel.txt"], "lemmas.tsv")?;
    /// assert_eq!(std::fs::read_to_string("lemmas.tsv")?, "geese\tgoose\texact\n\n");
    /// # Ok::<(), ntvit::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`WrongName`](crate::files::WrongName), a settings error if `inputs` are none or include
    /// `output`, and those of [`lemmatize_path`](Self::lemmatize_path).
    pub fn save(
        &mut self,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
        output: impl AsRef<Path>,
    ) -> Result<()> {
        self.save_all(&Vec::from_iter(inputs), output.as_ref(), None)
    }

    /// As [`save`](Self::save), and [saves the missing words](MissingWords::save) to `missing`.
    ///
    /// # Errors
    /// As for `save`. Both names are checked before the work begins.
    pub fn save_with_missing(
        &mut self,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
        output: impl AsRef<Path>,
        missing: impl AsRef<Path>,
    ) -> Result<()> {
        self.save_all(
            &Vec::from_iter(inputs),
            output.as_ref(),
            Some(missing.as_ref()),
        )
    }

    /// Lemmatises a file, or standard input for `-`. It may be gzipped.
    ///
    /// # Errors
    /// [`std::io::Error`], [`ReadErrorKind`](crate::files::ReadErrorKind) if it is not text,
    /// [`NotConllu`], [`Unencodable`], a settings error if the layout does not suit the format, and
    /// those of [`Lemmatizer::lemmatize`].
    pub fn lemmatize_path(&mut self, path: impl AsRef<Path>, out: impl Write + Send) -> Result<()> {
        self.run(Input::open(path.as_ref())?, out)
    }

    /// Lemmatises what `reader` gives.
    ///
    /// # Errors
    /// As for [`lemmatize_path`](Self::lemmatize_path).
    pub fn lemmatize_reader(
        &mut self,
        reader: impl Read + Send + 'static,
        out: impl Write + Send,
    ) -> Result<()> {
        self.run(Input::from_reader("the text", reader), out)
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

    /// Suits the settings to writing `inputs` files into one place, which may have a name.
    #[cfg(feature = "cli")]
    pub(crate) fn for_output(mut self, name: Option<&Path>, inputs: usize) -> Result<Self> {
        self.settings = self.settings.for_output(name, inputs)?;
        Ok(self)
    }

    fn save_all(
        &mut self,
        inputs: &[impl AsRef<Path>],
        output: &Path,
        missing: Option<&Path>,
    ) -> Result<()> {
        // A pattern that matched no file must not empty an old output.
        if inputs.is_empty() {
            return Err(Error::settings("there is no file to lemmatise"));
        }
        let mut used = Vec::from_iter(inputs.iter().map(AsRef::as_ref));
        let mut file = create_apart(output, Self::CONTENT, &used)?;
        used.push(output);
        let list = missing.map(|path| {
            let format = table_format(path);
            create_apart(path, Content::Table(format), &used).map(|list| (format, list))
        });
        let list = list.transpose()?;
        if list.is_some() {
            self.missing.get_or_insert_default();
        }
        let before = self.settings;
        self.settings = before.for_output(Some(output), inputs.len())?;
        self.separator = "";
        let written = inputs
            .iter()
            .try_for_each(|path| self.lemmatize_path(path, &mut file));
        (self.settings, self.separator) = (before, "");
        written?;
        self.progress.check()?;
        file.finish()?;
        if let Some(((format, mut list), words)) = list.zip(self.missing_words()) {
            words.write(format, &mut list)?;
            list.finish()?;
        }
        Ok(())
    }

    fn run(&mut self, input: Input, mut out: impl Write + Send) -> Result<()> {
        self.progress.begin("lemmatising")?;
        let (name, settings) = (input.name().to_owned(), self.settings);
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

/// A file that takes the place of none of those that are `used`.
fn create_apart(path: &Path, content: Content, used: &[&Path]) -> Result<OutputFile> {
    refuse_to_overwrite(path, used)?;
    OutputFile::create(path, content)
}
