//! Lemmatises files into a file or a writer.
//!
//! This wraps [`ntvit_lemmatize::Stream`]. It keeps the settings between calls, opens files by
//! their names, and makes sure that an output neither replaces an input nor is left half written.

use std::io::{Read, Write};
use std::path::Path;

use ntvit_lemmatize::Settings;
use ntvit_wordlist::files::{Encoding, GuessedEncoding, Input};

use super::{Coverage, Format, Layout, Lemmatizer, MissingWords, convert_error};
use crate::files::{Content, OutputFile, TableFormat, refuse_to_overwrite, table_format};
use crate::{Error, Progress, Result};

/// Lemmatises files into a file or a writer, and keeps count of what it has read.
#[derive(Debug)]
#[must_use]
pub struct Stream {
    /// The lemmatiser is kept so that an error can name the dictionary's file.
    lemmatizer: Lemmatizer,
    settings: Settings,
    progress: Progress,
    inner: ntvit_lemmatize::Stream,
}

impl Lemmatizer {
    /// A stream with the default settings.
    pub fn stream(&self) -> Stream {
        Stream {
            lemmatizer: self.clone(),
            settings: Settings::default(),
            progress: Progress::new(),
            inner: ntvit_lemmatize::Stream::new(self.inner.clone()),
        }
    }
}

impl Stream {
    /// The kind of content that an output file's name is checked against. All formats allow the
    /// same names. TSV stands for them, so that a wrong name gets the advice for the default
    /// format.
    pub(crate) const CONTENT: Content = Content::Table(TableFormat::Tsv);

    /// Sets how the files hold their tokens. By default each is running text, unless its name or
    /// its first lines are those of CoNLL-U.
    pub fn layout(mut self, layout: impl Into<Option<Layout>>) -> Self {
        self.settings.layout = layout.into();
        self
    }

    /// Sets what to write. The default is [`Format::Conllu`] for CoNLL-U, and else [`Format::Tsv`].
    pub fn format(mut self, format: impl Into<Option<Format>>) -> Self {
        self.settings.format = format.into();
        self
    }

    /// Sets the files' encoding. By default it is detected.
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

    /// Sets whether to collect the [missing words](Self::missing_words).
    pub fn collect_missing(mut self, is_wanted: bool) -> Self {
        self.inner.collect_missing(is_wanted);
        self
    }

    /// Lets `progress` cancel the work.
    pub fn progress(mut self, progress: &Progress) -> Self {
        self.progress = progress.clone();
        self
    }

    /// Lemmatises the files `inputs`, which may be gzipped, into the file `output`. An old file is
    /// replaced only if all goes well.
    ///
    /// Unless a [format](Self::format) is set, a name that ends in `.tsv`, `.jsonl` or `.conllu`
    /// chooses it. The output of several inputs is in [UTF-8](Self::utf8).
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
        self.save_files(inputs, output.as_ref(), None)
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
        self.save_files(inputs, output.as_ref(), Some(missing.as_ref()))
    }

    /// Lemmatises a file, or standard input for `-`. It may be gzipped.
    ///
    /// # Errors
    /// [`std::io::Error`], [`ReadErrorKind`](crate::files::ReadErrorKind) if it is not text,
    /// [`NotConllu`](super::NotConllu), [`Unencodable`](super::Unencodable), a settings error if
    /// the layout does not suit the format, and those of [`Lemmatizer::lemmatize`].
    pub fn lemmatize_path(&mut self, path: impl AsRef<Path>, out: impl Write + Send) -> Result<()> {
        let input = Input::open(path.as_ref())?;
        self.lemmatize_input(input, self.settings, out)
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
        let input = Input::from_reader("the text", reader);
        self.lemmatize_input(input, self.settings, out)
    }

    /// How many of the words read so far were known, guessed or left unchanged.
    pub fn coverage(&self) -> Coverage {
        self.inner.coverage()
    }

    /// The words that the dictionary lacks, if they were [collected](Self::collect_missing).
    pub fn missing_words(&self) -> Option<MissingWords> {
        let missing = self.inner.missing_words()?;
        Some(MissingWords {
            words: missing.words,
            is_complete: missing.is_complete,
        })
    }

    /// The name of each file so far whose legacy encoding had to be guessed, with the guess.
    pub fn guessed_encodings(&self) -> impl Iterator<Item = (&str, &GuessedEncoding)> {
        self.inner.guessed_encodings()
    }

    /// Adjusts the settings for writing `input_count` files into one output, which may have a
    /// `name`. The command needs this because it opens its output itself.
    pub(crate) fn for_output(mut self, name: Option<&Path>, input_count: usize) -> Result<Self> {
        let settings = self.settings.for_output(name, input_count);
        self.settings = settings.map_err(convert_error)?;
        Ok(self)
    }

    /// Lemmatises `inputs` into the file `output`, and saves the missing words if they have a path.
    fn save_files(
        &mut self,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
        output: &Path,
        missing: Option<&Path>,
    ) -> Result<()> {
        let inputs: Vec<_> = inputs.into_iter().collect();
        let inputs: Vec<&Path> = inputs.iter().map(AsRef::as_ref).collect();
        // A wildcard pattern that matched no file must not empty an old output.
        if inputs.is_empty() {
            return Err(Error::settings("there is no file to lemmatise"));
        }

        // Both files are created first, so that a wrong name is refused before the work begins.
        refuse_to_overwrite(output, &inputs)?;
        let mut lemma_file = OutputFile::create(output, Self::CONTENT)?;
        let mut missing_file = None;
        if let Some(path) = missing {
            missing_file = Some(MissingWordsFile::create(path, &inputs, output)?);
            if !self.inner.collects_missing() {
                self.inner.collect_missing(true);
            }
        }

        let settings = self.settings.for_output(Some(output), inputs.len());
        self.lemmatize_into_new_file(&inputs, settings.map_err(convert_error)?, &mut lemma_file)?;
        self.progress.check()?;
        lemma_file.finish()?;

        if let Some(file) = missing_file
            && let Some(words) = self.missing_words()
        {
            file.save(&words)?;
        }
        Ok(())
    }

    /// Lemmatises `inputs` into a file of their own. The inner stream treats successive inputs as
    /// one output, so it is reset before and after, even if there is an error.
    fn lemmatize_into_new_file(
        &mut self,
        inputs: &[&Path],
        settings: Settings,
        file: &mut OutputFile,
    ) -> Result<()> {
        self.inner.start_new_output();
        let outcome = inputs
            .iter()
            .try_for_each(|path| self.lemmatize_input(Input::open(path)?, settings, &mut *file));
        self.inner.start_new_output();
        outcome
    }

    fn lemmatize_input(
        &mut self,
        input: Input,
        settings: Settings,
        out: impl Write + Send,
    ) -> Result<()> {
        self.progress.begin("lemmatising")?;
        let is_cancelled = || self.progress.check().is_err();
        let outcome = self.inner.lemmatize(input, settings, out, is_cancelled);
        outcome.map_err(|error| self.lemmatizer.blame(error))
    }
}

/// A file that is ready to take the missing words.
struct MissingWordsFile {
    file: OutputFile,
    format: TableFormat,
}

impl MissingWordsFile {
    /// Creates the file at `path`, unless it would replace one of the `inputs` or the `output`.
    fn create(path: &Path, inputs: &[&Path], output: &Path) -> Result<Self> {
        let mut paths_in_use = inputs.to_vec();
        paths_in_use.push(output);
        refuse_to_overwrite(path, &paths_in_use)?;

        let format = table_format(path);
        let file = OutputFile::create(path, Content::Table(format))?;
        Ok(Self { file, format })
    }

    fn save(mut self, words: &MissingWords) -> Result<()> {
        words.write(self.format, &mut self.file)?;
        self.file.finish()?;
        Ok(())
    }
}
