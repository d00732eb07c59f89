//! The class `Aligner`, and the function `align`.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use ntvit::alignment::{AlignerBuilder, Grouping, Model, SetAlignment, Wanted};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::alignment::Alignment;
use crate::arguments::{self, Keywords, Strings, one_of};
use crate::errors::{OrRaise, settings, warn_all};
use crate::learn::LearnedModel;
use crate::machine::Machine;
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
    py: Python<'_>,
    inflected: &str,
    lemma: &str,
    model: Option<&str>,
) -> PyResult<Alignment> {
    static BUILT_IN: [OnceLock<Aligner>; Model::ALL.len()] = [const { OnceLock::new() }; _];
    let model = model.map_or(Ok(Model::default()), arguments::model)?;
    let aligner = BUILT_IN[model as usize].get_or_init(|| {
        let built = ntvit::Aligner::builder().model(model).build();
        Aligner(Arc::new(built.expect("a built-in model compiles")))
    });
    aligner.align(py, inflected, lemma)
}

/// Aligns words under one model. Threads can share it.
///
/// `model` is `paper`, `stems`, `sounds` or what `learn` returns, and `machine` is the file of a
/// learned model or a five-tape machine. `insert`, `delete` and `substitute` are costs in the
/// paper's model. `forbid` and `require` are regular expressions on the steps, which replace the
/// model's filter. `symbols` is `graphemes`, `chars`, `spaces` or `ipa`, or one for each word.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Aligner(Arc<ntvit::Aligner>);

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
        gap: Option<&str>,
        symbols: Option<Strings>,
        normalize: Option<&str>,
        max_length: Option<usize>,
        max_nodes: Option<usize>,
    ) -> PyResult<Self> {
        let mut builder = start(model, machine)?;
        builder = insert.into_iter().fold(builder, AlignerBuilder::insert);
        builder = delete.into_iter().fold(builder, AlignerBuilder::delete);
        builder = substitute.into_iter().fold(builder, AlignerBuilder::substitute);
        builder = if no_filter { builder.no_filter() } else { builder };
        let [forbid, require] = [forbid, require].map(|rules| rules.unwrap_or_default().0);
        builder = forbid.iter().map(String::as_str).fold(builder, AlignerBuilder::forbid);
        builder = require.iter().map(String::as_str).fold(builder, AlignerBuilder::require);
        builder = gap.into_iter().fold(builder, AlignerBuilder::gap);
        builder = max_length.into_iter().fold(builder, AlignerBuilder::max_length);
        builder = max_nodes.into_iter().fold(builder, AlignerBuilder::max_nodes);
        if let Some(name) = normalize {
            builder = builder.normalization(arguments::normalization(name)?);
        }
        if let Some(names) = symbols {
            let [inflected, lemma] = arguments::segmentations(&names)?;
            builder = builder.symbols(inflected, lemma);
        }
        let aligner = job::serial(py, move || builder.build())?.or_raise()?;
        warn_all(py, aligner.warnings())?;
        Ok(Self(Arc::new(aligner)))
    }

    /// The cheapest alignment of two words.
    fn align(&self, py: Python<'_>, inflected: &str, lemma: &str) -> PyResult<Alignment> {
        if inflected.len() + lemma.len() <= MAX_SHORT_BYTES {
            return self.0.align(inflected, lemma).or_raise().map(Alignment::from);
        }
        let (inflected, lemma) = (inflected.to_owned(), lemma.to_owned());
        self.run(py, move |aligner| aligner.align(&inflected, &lemma)).map(Alignment::from)
    }

    /// The `count` cheapest alignments of two words, or all if there are fewer.
    fn nbest<'py>(
        &self,
        py: Python<'py>,
        inflected: String,
        lemma: String,
        count: usize,
    ) -> List<'py> {
        let aligner = Arc::clone(&self.0);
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
        let aligner = Arc::clone(&self.0);
        let all = list::run(source, reading, move |list| aligner.align_list(list))?;
        records::list(source.py(), all, |next| Ok(Alignment::from(next)))
    }

    /// The alignment of any number of words whose pairs cost least in sum.
    fn align_set<'py>(&self, words: &Bound<'py, PyAny>) -> Object<'py> {
        let (py, words) = (words.py(), arguments::words(words)?);
        set(py, None, &self.run(py, move |aligner| aligner.align_set(&words))?)
    }

    /// The `count` cheapest alignments of a set of words, or all if there are fewer.
    fn nbest_set<'py>(&self, words: &Bound<'py, PyAny>, count: usize) -> List<'py> {
        let (py, words) = (words.py(), arguments::words(words)?);
        let aligner = Arc::clone(&self.0);
        let found =
            job::collect(py, count, move |keep| aligner.visit_set(&words, Wanted::All, keep))?;
        records::list(py, found.or_raise()?, |next| set(py, None, &next))
    }

    /// The alignment of each set in a list: `by` is `lemmas` or `rows`, and else is detected.
    #[pyo3(signature = (source, *, by=None, **reading))]
    fn align_sets<'py>(
        &self,
        source: &Bound<'py, PyAny>,
        by: Option<&str>,
        reading: Option<&Keywords<'_>>,
    ) -> List<'py> {
        let (py, aligner) = (source.py(), Arc::clone(&self.0));
        let by = by.map(|name| one_of("by", name, Grouping::ALL, Grouping::name)).transpose()?;
        let all = list::run(source, reading, move |list| aligner.align_sets(list, by))?;
        records::list(py, all, |(name, found)| set(py, Some(name), &found))
    }

    /// A picture of the pair's trellis, with its best path.
    fn trellis<'py>(&self, py: Python<'py>, inflected: String, lemma: String) -> Object<'py> {
        let svg = self.run(py, move |aligner| aligner.draw(&inflected, &lemma))?;
        records::TRELLIS.make(py, (svg,))
    }

    /// The machine that aligns `words`, with only the states that they reach.
    fn machine_for(&self, words: &Bound<'_, PyAny>) -> PyResult<Machine> {
        let (py, words) = (words.py(), arguments::words(words)?);
        self.run(py, move |aligner| aligner.machine_for(&words)).map(Machine)
    }
}

impl Aligner {
    pub(crate) fn to_owned(&self) -> ntvit::Aligner {
        ntvit::Aligner::clone(&self.0)
    }

    fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&ntvit::Aligner) -> ntvit::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let aligner = Arc::clone(&self.0);
        job::serial(py, move || work(&aligner))?.or_raise()
    }
}

fn start(model: Option<&Bound<'_, PyAny>>, machine: Option<PathBuf>) -> PyResult<AlignerBuilder> {
    let builder = ntvit::Aligner::builder();
    match (model, machine) {
        (None, None) => Ok(builder),
        (None, Some(path)) => Ok(builder.machine_file(path)),
        (Some(model), None) => match model.cast::<LearnedModel>() {
            Ok(learned) => Ok(learned.get().0.aligner()),
            Err(_) => Ok(builder.model(arguments::model(model.extract()?)?)),
        },
        (Some(_), Some(_)) => Err(settings("give a model or a machine, not both")),
    }
}

fn set<'py>(py: Python<'py>, name: Option<String>, set: &SetAlignment) -> Object<'py> {
    let rows = set.rows().iter().map(|row| PyTuple::new(py, row)).collect::<PyResult<Vec<_>>>()?;
    let (words, aligned) = (PyTuple::new(py, set.words())?, PyTuple::new(py, set.aligned())?);
    let (rows, cost) = (PyTuple::new(py, rows)?, f64::from(set.cost()));
    records::SET_ALIGNMENT.make(py, (name, words, aligned, rows, cost, set.is_exact()))
}
