//! The class `Aligner`, and the function `align`.

use std::borrow::Cow;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use ntvit::alignment::{
    AlignerBuilder, Grouping, Model, SetAlignment, SetsWarning, ShortWord, Wanted,
};
use ntvit::machine::{MachineText, Warning};
use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple};
use pyo3::{IntoPyObjectExt, ffi};

use crate::alignment::{Alignment, SharedAligner};
use crate::arguments::{self, Keywords, Strings, one_of};
use crate::errors::{OrRaise, settings, warn, warn_all};
use crate::learn::LearnedModel;
use crate::list::{Items, Opened};
use crate::machine::{Machine, Source};
use crate::records::{self, List, Object};
use crate::{job, list};

/// A pair of up to so many bytes is aligned in less time than a thread takes to start.
const MAX_SHORT_BYTES: usize = 256;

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
    static BUILT_IN: [OnceLock<Arc<ntvit::Aligner>>; Model::ALL.len()] =
        [const { OnceLock::new() }; _];
    let model = model.map_or(Ok(Model::default()), arguments::model)?;
    let aligner = BUILT_IN[model as usize].get_or_init(|| {
        let built = ntvit::Aligner::builder().model(model).build();
        Arc::new(built.expect("a built-in model compiles"))
    });
    align_pair(Cow::Borrowed(aligner), [inflected, lemma])
}

#[inline(always)]
fn align_pair(aligner: SharedAligner, words: [&Bound<'_, PyString>; 2]) -> PyResult<Alignment> {
    let (mut inflected, mut lemma) = (ShortWord::default(), ShortWord::default());
    if copy_short(words[0], &mut inflected) && copy_short(words[1], &mut lemma) {
        let script = match aligner.as_raw().align_short(&inflected, &lemma) {
            None => aligner
                .edit_script(words[0].to_str()?, words[1].to_str()?)
                .or_raise()?,
            found => found,
        };
        if let Some(script) = script {
            return Ok(Alignment::deferred(words, script, aligner));
        }
    }
    let (py, inflected, lemma) = (words[0].py(), words[0].to_str()?, words[1].to_str()?);
    let found = if inflected.len() + lemma.len() <= MAX_SHORT_BYTES {
        aligner.align(inflected, lemma)
    } else {
        let (inflected, lemma) = (inflected.to_owned(), lemma.to_owned());
        job::serial(py, move || aligner.align(&inflected, &lemma))?
    };
    found.or_raise().map(Alignment::from)
}

/// Whether `word` is short and of no subclass, and has been copied. To encode it as UTF-8 would
/// take about as long as to align it.
#[inline(always)]
#[allow(unsafe_code)]
fn copy_short(word: &Bound<'_, PyString>, copy: &mut ShortWord) -> bool {
    if !word.is_exact_instance_of::<PyString>() {
        return false;
    }
    // SAFETY: `word` is a live `str`, and the thread is attached to the interpreter.
    let length = unsafe { ffi::PyUnicode_GetLength(word.as_ptr()) };
    let Some(codes) = copy.resize(length.cast_unsigned()) else {
        return false;
    };
    // SAFETY: as above, and `codes` has room for `length` code points. No null is added.
    !unsafe { ffi::PyUnicode_AsUCS4(word.as_ptr(), codes.as_mut_ptr(), length, 0) }.is_null()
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
    settings: Settings,
}

/// The keywords of `Aligner`, with a file or a learned model as its text. This is what is pickled.
#[derive(Clone, FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
struct Settings {
    model: Option<String>,
    machine: Option<Source>,
    insert: Option<f64>,
    delete: Option<f64>,
    substitute: Option<f64>,
    forbid: Vec<String>,
    require: Vec<String>,
    no_filter: bool,
    gap: Option<String>,
    symbols: Option<Vec<String>>,
    normalize: Option<String>,
    max_length: Option<usize>,
    max_nodes: Option<usize>,
}

impl Settings {
    /// `model` is a name or a `LearnedModel`, which brings its symbols.
    fn set_model(&mut self, model: &Bound<'_, PyAny>) -> PyResult<()> {
        let Ok(learned) = model.cast::<LearnedModel>() else {
            self.model = Some(model.extract()?);
            return Ok(());
        };
        let LearnedModel(learned) = learned.get();
        let sides = learned.spelling().tokenizers();
        self.machine = Some(MachineText::new(learned.to_string()).into());
        self.symbols
            .get_or_insert(sides.map(|side| side.segmentation.name().into()).into());
        self.normalize
            .get_or_insert(sides[0].normalization.name().into());
        Ok(())
    }

    fn builder(self) -> PyResult<AlignerBuilder> {
        let mut builder = ntvit::Aligner::builder();
        if let Some(name) = &self.model {
            builder = builder.model(arguments::model(name)?);
        }
        builder = self
            .machine
            .map(Into::into)
            .into_iter()
            .fold(builder, AlignerBuilder::machine_text);
        builder = self
            .insert
            .into_iter()
            .fold(builder, AlignerBuilder::insert);
        builder = self
            .delete
            .into_iter()
            .fold(builder, AlignerBuilder::delete);
        builder = self
            .substitute
            .into_iter()
            .fold(builder, AlignerBuilder::substitute);
        builder = if self.no_filter {
            builder.no_filter()
        } else {
            builder
        };
        builder = self
            .forbid
            .iter()
            .map(String::as_str)
            .fold(builder, AlignerBuilder::forbid);
        builder = self
            .require
            .iter()
            .map(String::as_str)
            .fold(builder, AlignerBuilder::require);
        builder = self
            .gap
            .as_deref()
            .into_iter()
            .fold(builder, AlignerBuilder::gap);
        builder = self
            .max_length
            .into_iter()
            .fold(builder, AlignerBuilder::max_length);
        builder = self
            .max_nodes
            .into_iter()
            .fold(builder, AlignerBuilder::max_nodes);
        if let Some(name) = &self.normalize {
            builder = builder.normalization(arguments::normalization(name)?);
        }
        if let Some(names) = self.symbols {
            let [inflected, lemma] = arguments::segmentations(&Strings(names))?;
            builder = builder.symbols(inflected, lemma);
        }
        Ok(builder)
    }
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
        let machine = machine.map(|path| Source::read(py, path)).transpose()?;
        let [forbid, require] = [forbid, require].map(|rules| rules.unwrap_or_default().0);
        let mut settings = Settings {
            model: None,
            machine,
            insert,
            delete,
            substitute,
            forbid,
            require,
            no_filter,
            gap,
            symbols: symbols.map(|names| names.0),
            normalize,
            max_length,
            max_nodes,
        };
        model.map_or(Ok(()), |model| settings.set_model(model))?;
        let made = Self::_unpickle(py, settings)?;
        warn_all(py, made.aligner.warnings().iter().map(with_keywords))?;
        Ok(made)
    }

    #[staticmethod]
    fn _unpickle(py: Python<'_>, settings: Settings) -> PyResult<Self> {
        let builder = settings.clone().builder()?;
        let aligner = job::serial(py, move || builder.build())?.or_raise()?;
        Ok(Self {
            aligner: Arc::new(aligner),
            settings,
        })
    }

    fn __reduce__<'py>(this: &Bound<'py, Self>) -> Object<'py> {
        let settings = this.get().settings.clone();
        (this.get_type().getattr("_unpickle")?, (settings,)).into_bound_py_any(this.py())
    }

    /// The cheapest alignment of two words.
    fn align(
        &self,
        inflected: &Bound<'_, PyString>,
        lemma: &Bound<'_, PyString>,
    ) -> PyResult<Alignment> {
        align_pair(Cow::Owned(Arc::clone(&self.aligner)), [inflected, lemma])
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
        let found = job::collect(py, count, move |keep| {
            aligner.visit(&inflected, &lemma, Wanted::All, keep)
        })?;
        records::list(py, found.or_raise()?, |next| Ok(Alignment::from(next)))
    }

    /// The alignment of each pair of a word list, which is read as by `read`.
    #[pyo3(signature = (source, **reading))]
    fn align_list<'py>(
        &self,
        source: &Bound<'py, PyAny>,
        reading: Option<&Keywords<'_>>,
    ) -> List<'py> {
        let aligner = Arc::clone(&self.aligner);
        let all = list::run(source, reading, move |list| aligner.align_list(list))?;
        records::list(source.py(), all, |next| Ok(Alignment::from(next)))
    }

    /// The alignment of any number of words whose pairs cost least in sum.
    fn align_set<'py>(&self, words: &Bound<'py, PyAny>) -> Object<'py> {
        let (py, words) = (words.py(), arguments::values(words)?);
        set(py, &self.run(py, move |aligner| aligner.align_set(&words))?)
    }

    /// The `count` cheapest alignments of a set of words, or all if there are fewer.
    fn nbest_set<'py>(&self, words: &Bound<'py, PyAny>, count: usize) -> List<'py> {
        let (py, words) = (words.py(), arguments::values(words)?);
        let aligner = Arc::clone(&self.aligner);
        let found = job::collect(py, count, move |keep| {
            aligner.visit_set(&words, Wanted::All, keep)
        })?;
        records::list(py, found.or_raise()?, |next| set(py, &next))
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
        let (py, aligner) = (source.py(), Arc::clone(&self.aligner));
        let by = by
            .map(|name| one_of("by", name, Grouping::ALL, Grouping::name))
            .transpose()?;
        let items = if by == Some(Grouping::Lemmas) {
            Items::Grouped
        } else {
            Items::Sets
        };
        let mut opened = Opened::new(source, reading, items)?;
        let names = opened.set_names.take();
        let by = if opened.has_set_in_each_row {
            Some(Grouping::Rows)
        } else {
            by
        };
        let (all, summary) = opened.run(py, move |list| aligner.align_sets(list, by))?;
        summary
            .warnings
            .iter()
            .try_for_each(|warning| warn_of_row(py, warning))?;
        if let [first, ..] = &summary.skipped[..] {
            let count = summary.skipped.len();
            warn(
                py,
                format_args!("sets skipped: {count}, such as {first}"),
                None,
                None,
            )?;
        }
        records::list(py, all, |found| {
            // The library names the set of a row by its line.
            let given = || {
                names
                    .as_ref()?
                    .get(found.name()?.parse::<usize>().ok()? - 1)
            };
            named_set(py, given().map(String::as_str).or(found.name()), &found)
        })
    }

    /// A picture of the pair's trellis, with its best path.
    fn trellis<'py>(&self, py: Python<'py>, inflected: String, lemma: String) -> Object<'py> {
        let svg = self.run(py, move |aligner| aligner.draw(&inflected, &lemma))?;
        records::TRELLIS.make(py, (svg,))
    }

    /// The machine that aligns `words`, with only the states that they reach.
    fn machine_for(this: &Bound<'_, Self>, words: &Bound<'_, PyAny>) -> PyResult<Machine> {
        let (py, words) = (this.py(), arguments::values(words)?);
        let recipe = (this.getattr("machine_for")?, (&words,)).into_py_any(py)?;
        let machine = this
            .get()
            .run(py, move |aligner| aligner.machine_for(&words))?;
        Ok(Machine { machine, recipe })
    }
}

impl Aligner {
    pub(crate) fn to_owned(&self) -> ntvit::Aligner {
        ntvit::Aligner::clone(&self.aligner)
    }

    fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&ntvit::Aligner) -> ntvit::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let aligner = Arc::clone(&self.aligner);
        job::serial(py, move || work(&aligner))?.or_raise()
    }
}

/// A learned model's file has the command's flags, as in `--normalize nfc --symbols ipa,ipa`.
fn with_keywords(warning: &Warning) -> String {
    let text = warning.to_string();
    if let Warning::OtherSymbols(flags) = warning
        && let [_, form, _, symbols] = Vec::from_iter(flags.split(' '))[..]
        && let Some(symbols) = symbols.split_once(',')
    {
        return text.replace(flags, &format!("normalize={form:?}, symbols={symbols:?}"));
    }
    text
}

fn warn_of_row(py: Python<'_>, warning: &SetsWarning) -> PyResult<()> {
    match warning {
        SetsWarning::SkippedTitle { file, line, .. }
        | SetsWarning::DoubtfulHeader { file, line, .. } => warn(
            py,
            format_args!("{warning}; header= settles it"),
            Some(file),
            Some(*line),
        ),
        _ => warn(py, warning, None, None),
    }
}

fn set<'py>(py: Python<'py>, set: &SetAlignment) -> Object<'py> {
    named_set(py, set.name(), set)
}

fn named_set<'py>(py: Python<'py>, name: Option<&str>, set: &SetAlignment) -> Object<'py> {
    let rows = set
        .rows()
        .iter()
        .map(|row| PyTuple::new(py, row))
        .collect::<PyResult<Vec<_>>>()?;
    let (words, aligned) = (
        PyTuple::new(py, set.words())?,
        PyTuple::new(py, set.aligned())?,
    );
    let (rows, cost) = (PyTuple::new(py, rows)?, f64::from(set.cost()));
    records::SET_ALIGNMENT.make(py, (name, words, aligned, rows, cost, set.is_proven_best()))
}
