//! The class `Lemmatizer`.

use ntvit::text::Token;
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::dictionary::Dictionary;
use crate::errors::OrRaise;
use crate::records::{self, List};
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
        Ok(Self { lemmatizer, dictionary })
    }

    /// Cut `text` into tokens, and lemmatise them.
    fn lemmatize<'py>(&self, py: Python<'py>, text: &str) -> List<'py> {
        let (lemmatizer, copy) = (self.lemmatizer.clone(), text.to_owned());
        let is_short = text.len() <= MAX_SHORT_BYTES;
        let found = job::serial_unless(py, is_short, move || lemmatizer.lemmatize(&copy))?;
        tokens(py, text, found.or_raise()?)
    }

    /// Lemmatise a sentence that is already cut. The offsets are in the tokens joined by spaces.
    fn lemmatize_tokens<'py>(&self, tokens: &Bound<'py, PyAny>) -> List<'py> {
        let (py, words) = (tokens.py(), arguments::words(tokens)?);
        let (lemmatizer, text) = (self.lemmatizer.clone(), words.join(" "));
        let is_short = text.len() <= MAX_SHORT_BYTES;
        let found = job::serial_unless(py, is_short, move || lemmatizer.lemmatize_tokens(&words))?;
        self::tokens(py, &text, found.or_raise()?)
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> (Bound<'py, PyType>, (Py<Dictionary>,)) {
        (this.get_type(), (this.get().dictionary.clone_ref(this.py()),))
    }
}

/// Python counts characters where the library counts bytes.
fn tokens<'py>(py: Python<'py>, text: &str, found: Vec<Token>) -> List<'py> {
    let (mut byte, mut characters) = (0, 0);
    let mut characters_before = |next: usize| {
        characters += text[byte..next].chars().count();
        byte = next;
        characters
    };
    records::list(py, found, |Token { text, lemma, source, range, .. }| {
        let (start, end) = (characters_before(range.start), characters_before(range.end));
        records::TOKEN.make(py, (text, lemma, source.map(ntvit::Source::name), start, end))
    })
}
