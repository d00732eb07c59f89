//! The class `Lemmatizer`.

use std::path::PathBuf;

use ntvit::Progress;
use ntvit::text::{Format, Layout, Token};
use pyo3::prelude::*;
use pyo3::types::{PyString, PyType};

use crate::dictionary::Dictionary;
use crate::errors::{OrRaise, settings, warn, warn_all};
use crate::records::{self, List, Object};
use crate::{arguments, job};

/// A text of up to so many bytes is not worth starting a thread for.
const MAX_SHORT_BYTES: usize = 4096;

/// Gives each word of a text its likeliest lemma, by the best means that a dictionary has.
///
/// It remembers the words that it has met, so keep it for the next text. Threads can share it.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Lemmatizer {
    lemmatizer: ntvit::Lemmatizer,
    /// The dictionary that it was made of.
    #[pyo3(get)]
    dictionary: Py<Dictionary>,
}

#[pymethods]
impl Lemmatizer {
    #[new]
    fn new(py: Python<'_>, dictionary: Py<Dictionary>) -> PyResult<Self> {
        let shared = dictionary.get().0.clone();
        let lemmatizer = job::parallel(py, move || ntvit::Lemmatizer::new(&shared))?.or_raise()?;
        Ok(Self {
            lemmatizer,
            dictionary,
        })
    }

    /// Cut `text` into tokens, and lemmatise them.
    fn lemmatize<'py>(&self, py: Python<'py>, text: &str) -> List<'py> {
        let (lemmatizer, copy) = (self.lemmatizer.clone(), text.to_owned());
        let is_short = text.len() <= MAX_SHORT_BYTES;
        let found = job::serial_unless(py, is_short, move || lemmatizer.lemmatize(&copy))?;
        tokens(py, text, found.or_raise()?)
    }

    /// Lemmatise a sentence that is already cut. The offsets are in the tokens joined by spaces.
    ///
    /// `tags` has an item for each token: `None`, or its part of speech, such as `"NOUN"`, and
    /// perhaps more tags after `|`, `;` or `+`.
    #[pyo3(signature = (tokens, tags=None))]
    fn lemmatize_tokens<'py>(
        &self,
        tokens: &Bound<'py, PyAny>,
        tags: Option<&Bound<'py, PyAny>>,
    ) -> List<'py> {
        let (py, words) = (tokens.py(), arguments::values(tokens)?);
        let tags = tags.map_or(Ok(vec![String::new(); words.len()]), |tags| {
            tags_of(tags, words.len())
        })?;
        let (lemmatizer, text) = (self.lemmatizer.clone(), words.join(" "));
        let tagged = Vec::from_iter(words.into_iter().zip(tags));
        let is_short = text.len() <= MAX_SHORT_BYTES;
        let found = job::serial_unless(py, is_short, move || lemmatizer.lemmatize_tagged(&tagged))?;
        self::tokens(py, &text, found.or_raise()?)
    }

    /// Lemmatise one file or several into `output`, as the command does, and return their coverage.
    ///
    /// They are running text or CoNLL-U or, with `tokens`, have a token on each line. `format` is
    /// "tsv", "text", "jsonl" or "conllu", and by default follows the name of `output` and the
    /// input. The words that the dictionary lacks go to the file `missing`, as a word list.
    #[pyo3(signature = (source, output, *, format=None, tokens=false, missing=None, encoding=None))]
    fn lemmatize_file<'py>(
        &self,
        source: &Bound<'py, PyAny>,
        output: PathBuf,
        format: Option<&str>,
        tokens: bool,
        missing: Option<PathBuf>,
        encoding: Option<&str>,
    ) -> Object<'py> {
        let (py, inputs, progress) = (source.py(), paths(source)?, Progress::new());
        let format =
            format.map(|name| arguments::one_of("format", name, Format::ALL, Format::name));
        let mut stream = (self.lemmatizer.stream())
            .layout(tokens.then_some(Layout::Tokens))
            .format(format.transpose()?)
            .encoding(encoding.map(str::parse).transpose().map_err(settings)?)
            .progress(&progress);
        let (saved, stream) = job::cancellable(py, &progress, move || {
            let saved = match missing {
                Some(missing) => stream.save_with_missing(inputs, output, missing),
                None => stream.save(inputs, output),
            };
            (
                saved.map(|()| stream.missing_words().and_then(|words| words.warning())),
                stream,
            )
        })?;
        for (name, guess) in stream.guessed_encodings() {
            warn(
                py,
                format_args!("{name} is {guess}"),
                Some(name),
                Some(guess.line),
            )?;
        }
        warn_all(py, saved.or_raise()?)?;
        let all = stream.coverage();
        records::COVERAGE.make(
            py,
            (
                all.tokens,
                all.words(),
                all.known(),
                all.guessed,
                all.unchanged,
            ),
        )
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> (Bound<'py, PyType>, (Py<Dictionary>,)) {
        (
            this.get_type(),
            (this.get().dictionary.clone_ref(this.py()),),
        )
    }
}

/// One path, or any iterable of them.
fn paths(source: &Bound<'_, PyAny>) -> PyResult<Vec<PathBuf>> {
    // An open file would pass for an iterable of its lines.
    if source.is_instance_of::<PyString>()
        || source.hasattr("__fspath__")?
        || source.hasattr("read")?
    {
        return Ok(vec![source.extract()?]);
    }
    source.try_iter()?.map(|path| path?.extract()).collect()
}

fn tags_of(tags: &Bound<'_, PyAny>, count: usize) -> PyResult<Vec<String>> {
    let items = arguments::iterate_words(tags)?.take(count + 1);
    let texts = items.map(|item| arguments::word_or_empty(item?)?.extract());
    let tags = texts.collect::<PyResult<Vec<String>>>()?;
    if tags.len() != count {
        return Err(settings(format_args!(
            "tags needs one item for each of the {count} tokens"
        )));
    }
    Ok(tags)
}

/// Python counts characters where the library counts bytes.
fn tokens<'py>(py: Python<'py>, text: &str, found: Vec<Token>) -> List<'py> {
    let (mut byte, mut characters) = (0, 0);
    let mut characters_before = |next: usize| {
        characters += text[byte..next].chars().count();
        byte = next;
        characters
    };
    records::list(
        py,
        found,
        |Token {
             text,
             lemma,
             source,
             range,
             ..
         }| {
            let (start, end) = (characters_before(range.start), characters_before(range.end));
            records::TOKEN.make(
                py,
                (text, lemma, source.map(ntvit::Source::name), start, end),
            )
        },
    )
}
