//! Lemmatising files into files.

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
    pub fn collect_missing(mut self, is_wanted: bool) -> Self {
        self.inner.collect_missing(is_wanted);
        self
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
    /// [`NotConllu`](super::NotConllu), [`Unencodable`](super::Unencodable), a settings error if the layout does not suit the format, and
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

    /// Suits the settings to writing `inputs` files into one place, which may have a name.
    #[cfg(feature = "cli")]
    pub(crate) fn for_output(mut self, name: Option<&Path>, inputs: usize) -> Result<Self> {
        self.settings = for_output(self.settings, name, inputs)?;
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
            self.inner.collect_missing_from_now();
        }
        let before = self.settings;
        self.settings = for_output(before, Some(output), inputs.len())?;
        self.inner.start_new_output();
        let written = inputs
            .iter()
            .try_for_each(|path| self.lemmatize_path(path, &mut file));
        self.settings = before;
        self.inner.start_new_output();
        written?;
        self.progress.check()?;
        file.finish()?;
        if let Some(((format, mut list), words)) = list.zip(self.missing_words()) {
            words.write(format, &mut list)?;
            list.finish()?;
        }
        Ok(())
    }

    fn run(&mut self, input: Input, out: impl Write + Send) -> Result<()> {
        self.progress.begin("lemmatising")?;
        let is_cancelled = || self.progress.check().is_err();
        let written = self.inner.run(input, self.settings, out, is_cancelled);
        written.map_err(|error| self.lemmatizer.blame(error))
    }
}

/// `settings` for writing `inputs` files into one place, which may have a name.
fn for_output(settings: Settings, name: Option<&Path>, inputs: usize) -> Result<Settings> {
    if let Some(name) = name
        && table_format(name) == TableFormat::Csv
    {
        let advice = "the lemmas are separated by tabs; write to a name that ends in .tsv";
        return Err(Error::settings(advice).in_file(name.display()));
    }
    settings.for_output(name, inputs).map_err(convert_error)
}

/// A file that takes the place of none of those that are `used`.
fn create_apart(path: &Path, content: Content, used: &[&Path]) -> Result<OutputFile> {
    refuse_to_overwrite(path, used)?;
    OutputFile::create(path, content)
}
