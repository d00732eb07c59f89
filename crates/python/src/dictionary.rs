//! The class `Dictionary`.

use std::path::PathBuf;

use ntvit::Query;
use ntvit::dictionary::Score;
use ntvit::export::{Options, Target};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyIterator};

use crate::arguments::{Keywords, Strings, one_of, query, words};
use crate::errors::{OrRaise, warn_all};
use crate::records::{self, List, Object};
use crate::{batch, job, list, paradigm};

/// A file of up to this size is open before anyone could press Ctrl-C, so it gets no thread of its
/// own, which would only take memory.
const SMALL_FILE_BYTES: u64 = 16 << 20;

/// A minimal transducer between inflected forms and lemmas. `build` and `Dictionary.open` make one.
///
/// It never changes, so threads can share it, and it pickles. `len` counts its entries, iterating
/// gives them in order, and `in` tells whether it lists a form.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Dictionary(pub(crate) ntvit::Dictionary);

#[pymethods]
impl Dictionary {
    /// Open a `.ntv` file.
    #[staticmethod]
    fn open(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        let is_short = path
            .metadata()
            .is_ok_and(|file| file.is_file() && file.len() <= SMALL_FILE_BYTES);
        let opened = job::serial_unless(py, is_short, || ntvit::Dictionary::open(path))?;
        Ok(Self(opened.or_raise()?))
    }

    /// Take the content of a `.ntv` file.
    #[staticmethod]
    fn from_bytes(py: Python<'_>, data: &[u8]) -> PyResult<Self> {
        let is_short = data.len() as u64 <= SMALL_FILE_BYTES;
        let bytes = data.to_vec();
        let opened = job::serial_unless(py, is_short, || ntvit::Dictionary::from_bytes(bytes))?;
        Ok(Self(opened.or_raise()?))
    }

    /// The content of its file.
    fn to_bytes<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        Ok(PyBytes::new(py, self.0.to_bytes().or_raise()?))
    }

    /// Write it to `path`, whole or not at all.
    fn save(&self, py: Python<'_>, path: PathBuf) -> PyResult<()> {
        py.detach(|| self.0.save(path)).or_raise()
    }

    /// The lemmas of an inflected form.
    ///
    /// A word that is not listed falls back on `ignore_case`, then on `ignore_marks`, then on up to
    /// `guess` guesses. `rank` puts the commonest answer first, and `tags` keeps those with these.
    #[pyo3(signature = (word, **options))]
    fn lookup<'py>(
        &self,
        py: Python<'py>,
        word: &str,
        options: Option<&Keywords<'_>>,
    ) -> List<'py> {
        let is_reverse = false;
        let query = query(is_reverse, options)?;
        self.answers(py, word, &query, options.is_some())
    }

    /// The inflected forms of a lemma, which its tags may follow, as in `swim+V+PST`.
    ///
    /// The options are those of `lookup`. With `some_tags`, any of the tags will do, in any order.
    #[pyo3(signature = (lemma, **options))]
    fn forms<'py>(
        &self,
        py: Python<'py>,
        lemma: &str,
        options: Option<&Keywords<'_>>,
    ) -> List<'py> {
        let is_reverse = true;
        let query = query(is_reverse, options)?;
        self.answers(py, lemma, &query, options.is_some())
    }

    /// For each word, a tuple of its answers as text, such as `Haus+N+PL`. This is the fast way.
    ///
    /// The options are those of `lookup`, or with `reverse` those of `forms`. A missing value has
    /// no answers.
    #[pyo3(signature = (words, *, reverse=false, **options))]
    fn lookup_many<'py>(
        &self,
        words: &Bound<'py, PyAny>,
        reverse: bool,
        options: Option<&Keywords<'_>>,
    ) -> List<'py> {
        batch::look_up(&self.0, words, &query(reverse, options)?)
    }

    /// The forms of a lemma with their tags, aligned with each other.
    ///
    /// `like` inflects it as that lemma is, `guess` has the generator fill its empty cells, and
    /// `tags` keeps the cells with these.
    #[pyo3(signature = (lemma, **options))]
    fn paradigm<'py>(
        &self,
        py: Python<'py>,
        lemma: String,
        options: Option<&Keywords<'_>>,
    ) -> Object<'py> {
        paradigm::inflect(py, &self.0, vec![lemma], options)?.get_item(0)
    }

    /// The same for each of many lemmas, in less time.
    #[pyo3(signature = (lemmas, **options))]
    fn paradigms<'py>(
        &self,
        lemmas: &Bound<'py, PyAny>,
        options: Option<&Keywords<'_>>,
    ) -> List<'py> {
        paradigm::inflect(lemmas.py(), &self.0, words(lemmas)?, options)
    }

    /// Write the pairs for another tool, such as `foma`, `hfst`, `spacy` or `xlsx`.
    ///
    /// `invert` swaps the sides, `both_spellings` adds other Unicode spellings, `weights` turns
    /// counts into weights, `skip_bad` leaves out what the tool cannot express, and `words` limits
    /// a `dot` drawing.
    #[pyo3(signature = (
        path, to, *, invert=false, both_spellings=false, weights=false, skip_bad=false, words=None
    ))]
    #[expect(clippy::too_many_arguments, reason = "they are keywords")]
    fn export(
        &self,
        py: Python<'_>,
        path: PathBuf,
        to: &str,
        invert: bool,
        both_spellings: bool,
        weights: bool,
        skip_bad: bool,
        words: Option<Strings>,
    ) -> PyResult<()> {
        let options = Options::new(one_of("to", to, Target::ALL, Target::name)?)
            .invert(invert)
            .both_spellings(both_spellings)
            .weights(weights)
            .skip_bad(skip_bad)
            .words(words.unwrap_or_default().0);
        let dictionary = self.0.clone();
        let warnings = job::parallel(py, move || dictionary.export(path, options))?.or_raise()?;
        warn_all(py, warnings)
    }

    /// Check its structure, and return the pairs that only it or only a word list has.
    #[pyo3(signature = (source, **reading))]
    fn compare<'py>(
        &self,
        source: &Bound<'py, PyAny>,
        reading: Option<&Keywords<'_>>,
    ) -> Object<'py> {
        let dictionary = self.0.clone();
        let difference = list::run(source, reading, move |list| dictionary.compare(list))?;
        records::DIFFERENCE.make(source.py(), (difference.missing, difference.extra))
    }

    /// Count the forms of a word list whose first answer or guess is right, or with `reverse` its
    /// tagged lemmas.
    #[pyo3(signature = (source, *, reverse=false, **reading))]
    fn score<'py>(
        &self,
        source: &Bound<'py, PyAny>,
        reverse: bool,
        reading: Option<&Keywords<'_>>,
    ) -> Object<'py> {
        let dictionary = self.0.clone();
        let score = list::run(source, reading, move |list| {
            if reverse {
                dictionary.score_reverse(list)
            } else {
                dictionary.score(list)
            }
        })?;
        let Score { all, guessed, .. } = score;
        let fields = (all.forms, all.right, guessed.forms, guessed.right);
        records::SCORE.make(source.py(), fields)
    }

    /// Whether it can guess the lemmas of words that it lacks.
    #[getter]
    fn has_guesser(&self) -> bool {
        self.0.has_guesser()
    }

    /// Whether it can guess the forms that it lacks.
    #[getter]
    fn has_generator(&self) -> bool {
        self.0.has_generator()
    }

    /// Whether it knows how often its entries occur.
    #[getter]
    fn has_counts(&self) -> bool {
        self.0.has_counts()
    }

    /// What building it brought to light. One that was opened has none.
    #[getter]
    fn notes(&self) -> Vec<String> {
        self.0.notes().iter().map(ToString::to_string).collect()
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }

    fn __contains__(&self, word: &str) -> PyResult<bool> {
        Ok(!self.0.lookup(word).or_raise()?.is_empty())
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        let dictionary = self.0.clone();
        let entries = job::parallel(py, move || dictionary.entries())?.or_raise()?;
        Bound::new(py, Entries(entries))?.try_iter()
    }

    fn __reduce__<'py>(
        this: &Bound<'py, Self>,
    ) -> PyResult<(Bound<'py, PyAny>, (Bound<'py, PyBytes>,))> {
        let from_bytes = this.get_type().getattr("from_bytes")?;
        let bytes = this.get().to_bytes(this.py())?;
        Ok((from_bytes, (bytes,)))
    }

    fn __repr__(&self) -> String {
        format!("<ntvit.Dictionary, entries: {}>", self.0.len())
    }
}

impl Dictionary {
    /// A word's answers as named tuples. Other threads run meanwhile if the query `may_be_slow`.
    fn answers<'py>(
        &self,
        py: Python<'py>,
        word: &str,
        query: &Query,
        may_be_slow: bool,
    ) -> List<'py> {
        // An exact answer takes less time than handing over the GIL.
        let answers = if may_be_slow {
            py.detach(|| self.0.lookup_with(word, query))
        } else {
            self.0.lookup_with(word, query)
        };
        records::list(py, answers.or_raise()?, |answer| {
            records::answer(py, answer)
        })
    }
}

/// An iterator over the entries of a dictionary.
#[pyclass(module = "ntvit")]
struct Entries(ntvit::dictionary::Entries);

#[pymethods]
impl Entries {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__<'py>(this: &Bound<'py, Self>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let next = this.try_borrow_mut()?.0.next();
        next.map(|entry| records::entry(this.py(), entry))
            .transpose()
    }
}
