//! The class `Lemmatizer`.

use std::path::PathBuf;

use ntvit::Progress;
use ntvit::files::Encoding;
use ntvit::text::{Coverage, Format, Layout, Stream, Token};
use pyo3::prelude::*;
use pyo3::types::{PyString, PyType};

use crate::dictionary::Dictionary;
use crate::errors::{OrRaise, settings, warn, warn_all};
use crate::records::{self, List, Object};
use crate::{arguments, job};

/// A text of up to this many bytes is done before anyone could press Ctrl-C, so it gets no thread.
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
        let lemmatizer = self.lemmatizer.clone();
        let copy = text.to_owned();
        let is_short = text.len() <= MAX_SHORT_BYTES;
        let found = job::serial_unless(py, is_short, move || lemmatizer.lemmatize(&copy))?;
        token_records(py, text, found.or_raise()?)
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
        let py = tokens.py();
        let words = arguments::values(tokens)?;
        let tags = match tags {
            Some(tags) => tags_of(tags, words.len())?,
            None => vec![String::new(); words.len()],
        };
        let text = words.join(" ");
        let tagged: Vec<(String, String)> = words.into_iter().zip(tags).collect();
        let lemmatizer = self.lemmatizer.clone();
        let is_short = text.len() <= MAX_SHORT_BYTES;
        let found = job::serial_unless(py, is_short, move || lemmatizer.lemmatize_tagged(&tagged))?;
        token_records(py, &text, found.or_raise()?)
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
        let py = source.py();
        let inputs = paths(source)?;
        let progress = Progress::new();
        let mut stream = self.lemmatizer.stream().progress(&progress);
        if tokens {
            stream = stream.layout(Layout::Tokens);
        }
        if let Some(name) = format {
            stream = stream.format(arguments::one_of(
                "format",
                name,
                Format::ALL,
                Format::name,
            )?);
        }
        if let Some(name) = encoding {
            stream = stream.encoding(name.parse::<Encoding>().map_err(settings)?);
        }

        let (saved, stream) = job::cancellable(py, &progress, move || {
            let saved = save(&mut stream, inputs, output, missing);
            (saved, stream)
        })?;
        // These warnings come first, since a wrong guess may explain a failure.
        for (name, guess) in stream.guessed_encodings() {
            warn(
                py,
                format!("{name} is {guess}"),
                Some(name),
                Some(guess.line),
            )?;
        }
        warn_all(py, saved.or_raise()?)?;
        coverage_record(py, stream.coverage())
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> (Bound<'py, PyType>, (Py<Dictionary>,)) {
        let dictionary = this.get().dictionary.clone_ref(this.py());
        (this.get_type(), (dictionary,))
    }
}

/// Writes the lemmas and any missing words. Returns a warning if rare missing words were forgotten.
fn save(
    stream: &mut Stream,
    inputs: Vec<PathBuf>,
    output: PathBuf,
    missing: Option<PathBuf>,
) -> ntvit::Result<Option<&'static str>> {
    match missing {
        Some(missing) => stream.save_with_missing(inputs, output, missing)?,
        None => stream.save(inputs, output)?,
    }
    Ok(stream.missing_words().and_then(|words| words.warning()))
}

fn coverage_record(py: Python<'_>, coverage: Coverage) -> Object<'_> {
    let fields = (
        coverage.tokens,
        coverage.words(),
        coverage.known(),
        coverage.guessed,
        coverage.unchanged,
    );
    records::COVERAGE.make(py, fields)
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

/// The tags of each of `count` tokens, as text.
fn tags_of(items: &Bound<'_, PyAny>, count: usize) -> PyResult<Vec<String>> {
    let mut tags = Vec::new();
    // Taking one extra item shows whether there are too many, even if the iterable never ends.
    for item in arguments::iterate_words(items)?.take(count + 1) {
        tags.push(arguments::word_or_empty(item?)?.extract()?);
    }
    if tags.len() != count {
        return Err(settings(format_args!(
            "tags needs one item for each of the {count} tokens"
        )));
    }
    Ok(tags)
}

fn token_records<'py>(py: Python<'py>, text: &str, tokens: Vec<Token>) -> List<'py> {
    let mut offsets = CharacterOffsets {
        text,
        bytes: 0,
        characters: 0,
    };
    records::list(py, tokens, |token| {
        let start = offsets.advance_to(token.range.start);
        let end = offsets.advance_to(token.range.end);
        let source = token.source.map(ntvit::Source::name);
        records::TOKEN.make(py, (token.text, token.lemma, source, start, end))
    })
}

/// A place in a text. Python counts it in characters, and the library in bytes.
struct CharacterOffsets<'a> {
    text: &'a str,
    bytes: usize,
    characters: usize,
}

impl CharacterOffsets<'_> {
    /// Moves on to an offset in bytes, and returns it in characters.
    fn advance_to(&mut self, bytes: usize) -> usize {
        self.characters += self.text[self.bytes..bytes].chars().count();
        self.bytes = bytes;
        self.characters
    }
}
