//! The class `Aligner`, and the function `align`.
//!
//! Python calls these once for each pair, so a short pair is aligned on the spot, and its text is
//! written only if it is read. Longer work goes through the module `job`, which lets other Python
//! threads run meanwhile and lets Ctrl-C interrupt.
//!
//! The doc comments of the exported items are Python's docstrings.

use std::borrow::Cow;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use ntvit::alignment::deferred::{self, EditScript, ShortWord};
use ntvit::alignment::{Grouping, Model, SetAlignment, SetsSummary, SetsWarning, Wanted};
use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple};
use pyo3::{IntoPyObjectExt, ffi};

use crate::aligner_keywords::{AlignerKeywords, worded_warnings};
use crate::alignment::{Alignment, SharedAligner};
use crate::arguments::{self, Keywords, Strings, one_of};
use crate::errors::{OrRaise, settings, warn, warn_all};
use crate::list::{Items, OpenedList};
use crate::machine::{Machine, StoredText};
use crate::records::{self, List, Object};
use crate::{job, list};

/// A pair of up to this many bytes is aligned in less time than a thread takes to start.
const MAX_BYTES_WITHOUT_THREAD: usize = 256;

/// The cheapest alignment of two words, by default under the model of Kempe (2006).
///
/// `model` is `paper`, `stems` or `sounds`. `Aligner` has the other settings.
#[pyfunction]
#[pyo3(signature = (inflected, lemma, model=None))]
pub(crate) fn align(
    inflected: &Bound<'_, PyString>,
    lemma: &Bound<'_, PyString>,
    model: Option<&str>,
) -> PyResult<Alignment> {
    let model = match model {
        Some(name) => arguments::model(name)?,
        None => Model::default(),
    };
    align_pair(Cow::Borrowed(built_in_aligner(model)), inflected, lemma)
}

/// The aligner for a built-in model, which is compiled when it is first needed.
#[inline]
fn built_in_aligner(model: Model) -> &'static Arc<ntvit::Aligner> {
    static ALIGNERS: [OnceLock<Arc<ntvit::Aligner>>; Model::ALL.len()] =
        [const { OnceLock::new() }; _];
    ALIGNERS[model as usize].get_or_init(|| {
        let built = ntvit::Aligner::builder().model(model).build();
        Arc::new(built.expect("a built-in model compiles"))
    })
}

/// Aligns two words by the fastest route that their length allows.
#[inline(always)]
fn align_pair(
    aligner: SharedAligner,
    inflected: &Bound<'_, PyString>,
    lemma: &Bound<'_, PyString>,
) -> PyResult<Alignment> {
    if let Some(script) = script_of_short_pair(&aligner, inflected, lemma)? {
        return Ok(Alignment::deferred(inflected, lemma, script, aligner));
    }
    let py = inflected.py();
    let inflected = inflected.to_str()?;
    let lemma = lemma.to_str()?;
    let result = if inflected.len() + lemma.len() <= MAX_BYTES_WITHOUT_THREAD {
        aligner.align(inflected, lemma)
    } else {
        let inflected = inflected.to_owned();
        let lemma = lemma.to_owned();
        job::serial(py, move || aligner.align(&inflected, &lemma))?
    };
    Ok(Alignment::from(result.or_raise()?))
}

/// The steps and the cost of the pair, or `None` if a word is long or its type is a subclass of
/// `str`.
#[inline(always)]
fn script_of_short_pair(
    aligner: &ntvit::Aligner,
    inflected: &Bound<'_, PyString>,
    lemma: &Bound<'_, PyString>,
) -> PyResult<Option<EditScript>> {
    let mut short_inflected = ShortWord::default();
    let mut short_lemma = ShortWord::default();
    if !copy_if_short(inflected, &mut short_inflected) || !copy_if_short(lemma, &mut short_lemma) {
        return Ok(None);
    }
    if let Some(script) = deferred::short_edit_script(aligner, &short_inflected, &short_lemma) {
        return Ok(Some(script));
    }
    deferred::edit_script(aligner, inflected.to_str()?, lemma.to_str()?).or_raise()
}

/// Copies the code points of `word` if it is a short, plain `str`, and returns whether it did.
/// Encoding the word as UTF-8 instead would take about as long as aligning it.
#[inline(always)]
#[allow(unsafe_code)]
fn copy_if_short(word: &Bound<'_, PyString>, copy: &mut ShortWord) -> bool {
    if !word.is_exact_instance_of::<PyString>() {
        return false;
    }
    // SAFETY: `word` is a live `str`, and the thread is attached to the interpreter.
    let length = unsafe { ffi::PyUnicode_GetLength(word.as_ptr()) };
    let Some(codes) = copy.resize(length.cast_unsigned()) else {
        return false;
    };
    // SAFETY: as above, and `codes` has room for `length` code points. The 0 asks for no final
    // null.
    let copied = unsafe { ffi::PyUnicode_AsUCS4(word.as_ptr(), codes.as_mut_ptr(), length, 0) };
    !copied.is_null()
}

/// Aligns words under one model. Threads can share it, and it pickles with its model.
///
/// `model` is `paper`, `stems`, `sounds` or what `learn` returns, and `machine` is the file of a
/// learned model or a five-tape machine. `insert`, `delete` and `substitute` are costs in the
/// paper's model. `forbid` and `require` are regular expressions on the steps, which replace the
/// model's filter. `symbols` is `graphemes`, `chars`, `spaces` or `ipa`, or one for each word.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Aligner {
    aligner: Arc<ntvit::Aligner>,
    keywords: AlignerKeywords,
}

#[pymethods]
impl Aligner {
    #[new]
    #[pyo3(signature = (
        model=None, *, machine=None, insert=None, delete=None, substitute=None, forbid=None,
        require=None, no_filter=false, gap=None, symbols=None, normalize=None, max_length=None,
        max_nodes=None
    ))]
    #[expect(clippy::too_many_arguments, reason = "they are keywords")]
    fn new(
        py: Python<'_>,
        model: Option<&Bound<'_, PyAny>>,
        machine: Option<PathBuf>,
        insert: Option<f64>,
        delete: Option<f64>,
        substitute: Option<f64>,
        forbid: Option<Strings>,
        require: Option<Strings>,
        no_filter: bool,
        gap: Option<String>,
        symbols: Option<Strings>,
        normalize: Option<String>,
        max_length: Option<usize>,
        max_nodes: Option<usize>,
    ) -> PyResult<Self> {
        if model.is_some() && machine.is_some() {
            return Err(settings("give a model or a machine, not both"));
        }
        let mut keywords = AlignerKeywords {
            model: None,
            machine: machine.map(|path| StoredText::read(py, path)).transpose()?,
            insert,
            delete,
            substitute,
            forbid: forbid.unwrap_or_default().0,
            require: require.unwrap_or_default().0,
            no_filter,
            gap,
            symbols: symbols.map(|names| names.0),
            normalize,
            max_length,
            max_nodes,
        };
        if let Some(model) = model {
            keywords.set_model(model)?;
        }
        let this = Self::compile(py, keywords)?;
        warn_all(py, worded_warnings(&this.aligner))?;
        Ok(this)
    }

    #[staticmethod]
    fn _unpickle(py: Python<'_>, settings: AlignerKeywords) -> PyResult<Self> {
        Self::compile(py, settings)
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        let unpickle = this.get_type().getattr("_unpickle")?;
        let arguments = (this.get().keywords.clone(),);
        (unpickle, arguments).into_bound_py_any(this.py())
    }

    /// The cheapest alignment of two words.
    fn align(
        &self,
        inflected: &Bound<'_, PyString>,
        lemma: &Bound<'_, PyString>,
    ) -> PyResult<Alignment> {
        align_pair(Cow::Owned(Arc::clone(&self.aligner)), inflected, lemma)
    }

    /// The `count` cheapest alignments of two words, or all if there are fewer.
    fn nbest<'py>(
        &self,
        py: Python<'py>,
        inflected: String,
        lemma: String,
        count: usize,
    ) -> List<'py> {
        let aligner = Arc::clone(&self.aligner);
        let result = job::collect(py, count, move |keep| {
            aligner.visit(&inflected, &lemma, Wanted::All, keep)
        })?;
        pair_list(py, result.or_raise()?)
    }

    /// The alignment of each pair of a word list, which is read as by `read`.
    #[pyo3(signature = (source, **reading))]
    fn align_list<'py>(
        &self,
        source: &Bound<'py, PyAny>,
        reading: Option<&Keywords<'_>>,
    ) -> List<'py> {
        let aligner = Arc::clone(&self.aligner);
        let alignments = list::run(source, reading, move |list| aligner.align_list(list))?;
        pair_list(source.py(), alignments)
    }

    /// The alignment of any number of words whose pairs cost least in sum.
    fn align_set<'py>(&self, words: &Bound<'py, PyAny>) -> Object<'py> {
        let py = words.py();
        let words = arguments::values(words)?;
        let set = self.run_as_job(py, move |aligner| aligner.align_set(&words))?;
        set_record(py, None, &set)
    }

    /// The `count` cheapest alignments of a set of words, or all if there are fewer.
    fn nbest_set<'py>(&self, words: &Bound<'py, PyAny>, count: usize) -> List<'py> {
        let py = words.py();
        let words = arguments::values(words)?;
        let aligner = Arc::clone(&self.aligner);
        let result = job::collect(py, count, move |keep| {
            aligner.visit_set(&words, Wanted::All, keep)
        })?;
        records::list(py, result.or_raise()?, |set| set_record(py, None, &set))
    }

    /// The alignment of each set in a list: `by` is `lemmas` or `rows`, and else is detected.
    ///
    /// `source` may also be an iterable of sets of words, or a mapping from names to such sets. An
    /// iterable of pairs needs `by="lemmas"`.
    #[pyo3(signature = (source, *, by=None, **reading))]
    fn align_sets<'py>(
        &self,
        source: &Bound<'py, PyAny>,
        by: Option<&str>,
        reading: Option<&Keywords<'_>>,
    ) -> List<'py> {
        let py = source.py();
        let mut grouping = None;
        if let Some(name) = by {
            grouping = Some(one_of("by", name, Grouping::ALL, Grouping::name)?);
        }
        let items = if grouping == Some(Grouping::Lemmas) {
            Items::Grouped
        } else {
            Items::Sets
        };
        let mut opened = OpenedList::new(source, reading, items)?;
        let given_names = opened.set_names.take();
        if opened.has_set_in_each_row {
            grouping = Some(Grouping::Rows);
        }
        let aligner = Arc::clone(&self.aligner);
        let (sets, summary) = opened.run(py, move |list| aligner.align_sets(list, grouping))?;
        warn_about_sets(py, &summary)?;
        records::list(py, sets, |set| {
            let name = given_name(&set, given_names.as_deref()).or(set.name());
            set_record(py, name, &set)
        })
    }

    /// A picture of the pair's trellis, with its best path.
    fn trellis<'py>(&self, py: Python<'py>, inflected: String, lemma: String) -> Object<'py> {
        let svg = self.run_as_job(py, move |aligner| aligner.draw(&inflected, &lemma))?;
        records::TRELLIS.make(py, (svg,))
    }

    /// The machine that aligns `words`, with only the states that they reach.
    fn machine_for(this: &Bound<'_, Self>, words: &Bound<'_, PyAny>) -> PyResult<Machine> {
        let py = this.py();
        let words = arguments::values(words)?;
        // The machine pickles as the call that makes it again.
        let recipe = (this.getattr("machine_for")?, (&words,)).into_py_any(py)?;
        let machine = this
            .get()
            .run_as_job(py, move |aligner| aligner.machine_for(&words))?;
        Ok(Machine { machine, recipe })
    }
}

impl Aligner {
    /// A copy of the library's aligner, for a builder or a report to keep.
    pub(crate) fn to_owned(&self) -> ntvit::Aligner {
        ntvit::Aligner::clone(&self.aligner)
    }

    fn compile(py: Python<'_>, keywords: AlignerKeywords) -> PyResult<Self> {
        let builder = keywords.builder()?;
        let aligner = job::serial(py, move || builder.build())?.or_raise()?;
        Ok(Self {
            aligner: Arc::new(aligner),
            keywords,
        })
    }

    /// Runs `work` so that it can be interrupted, and raises its error.
    fn run_as_job<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&ntvit::Aligner) -> ntvit::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let aligner = Arc::clone(&self.aligner);
        job::serial(py, move || work(&aligner))?.or_raise()
    }
}

fn pair_list(py: Python<'_>, alignments: Vec<ntvit::Alignment>) -> List<'_> {
    records::list(py, alignments, |alignment| Ok(Alignment::from(alignment)))
}

/// The key under which the caller's mapping had this set. The library read the mapping as a table,
/// and so has named the set by its line, counted from 1.
fn given_name<'n>(set: &SetAlignment, given_names: Option<&'n [String]>) -> Option<&'n str> {
    let given_names = given_names?;
    let line: usize = set.name()?.parse().ok()?;
    given_names.get(line - 1).map(String::as_str)
}

/// Warns of the rows that were in doubt, and of the sets that were skipped.
fn warn_about_sets(py: Python<'_>, summary: &SetsSummary) -> PyResult<()> {
    for warning in &summary.warnings {
        match warning {
            SetsWarning::SkippedTitle { file, line, .. }
            | SetsWarning::DoubtfulHeader { file, line, .. } => {
                let message = format!("{warning}; header= settles it");
                warn(py, message, Some(file), Some(*line))?;
            }
            _ => warn(py, warning, None, None)?,
        }
    }
    if let Some(first) = summary.skipped.first() {
        let count = summary.skipped.len();
        let message = format!("sets skipped: {count}, such as {first}");
        warn(py, message, None, None)?;
    }
    Ok(())
}

/// Python's `SetAlignment` for `set`.
fn set_record<'py>(py: Python<'py>, name: Option<&str>, set: &SetAlignment) -> Object<'py> {
    let mut rows = Vec::new();
    for row in set.rows() {
        rows.push(PyTuple::new(py, row)?);
    }
    let rows = PyTuple::new(py, rows)?;
    let words = PyTuple::new(py, set.words())?;
    let aligned = PyTuple::new(py, set.aligned())?;
    let cost = f64::from(set.cost());
    records::SET_ALIGNMENT.make(py, (name, words, aligned, rows, cost, set.is_proven_best()))
}
