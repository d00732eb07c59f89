//! The classes `Machine` and `Runner`.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use ntvit::machine::{Labels, Loader, MachineText, RunnerBuilder, Semiring, Transduction};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::arguments::{self, Keywords, Strings, for_each_keyword, one_of};
use crate::errors::{OrRaise, warn_all};
use crate::job;
use crate::records::{self, List, Object};

/// The best path for one input of up to so many bytes is not worth starting a thread for.
const MAX_SHORT_BYTES: usize = 64;

/// A machine's text as it is pickled, so that its file need not be there, or the same, later.
#[derive(Clone, FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Source {
    name: Option<String>,
    text: String,
    is_att: bool,
    symbol_table: Option<String>,
}

impl Source {
    pub(crate) fn read(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        let read = job::serial(py, move || MachineText::read(&path))?.or_raise()?;
        warn_all(py, &read.warnings)?;
        Ok(read.into())
    }
}

impl From<MachineText> for Source {
    fn from(
        MachineText {
            name,
            text,
            is_att,
            symbol_table,
            ..
        }: MachineText,
    ) -> Self {
        Self {
            name,
            text,
            is_att,
            symbol_table,
        }
    }
}

impl From<Source> for MachineText {
    fn from(
        Source {
            name,
            text,
            is_att,
            symbol_table,
        }: Source,
    ) -> Self {
        Self {
            name,
            text,
            is_att,
            symbol_table,
            warnings: Vec::new(),
        }
    }
}

/// A weighted machine with any number of tapes, from expressions or AT&T text.
///
/// `semiring` is `tropical`, `max-plus` or `probability`. AT&T text has two `tapes` unless told,
/// and its `labels` are `symbols` or `strings`. `symbols` and `normalize` are as for `Aligner`.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Machine {
    pub(crate) machine: ntvit::Machine,
    /// For `pickle`: a function and the arguments with which it makes this machine.
    pub(crate) recipe: Py<PyAny>,
}

#[pymethods]
impl Machine {
    #[new]
    #[pyo3(signature = (text, **settings))]
    fn new(py: Python<'_>, text: String, settings: Option<&Keywords<'_>>) -> PyResult<Self> {
        Self::load(py, MachineText::new(text).into(), settings)
    }

    /// Read a file, with the same settings.
    #[staticmethod]
    #[pyo3(signature = (path, **settings))]
    fn open(py: Python<'_>, path: PathBuf, settings: Option<&Keywords<'_>>) -> PyResult<Self> {
        Self::load(py, Source::read(py, path)?, settings)
    }

    #[staticmethod]
    fn _unpickle(py: Python<'_>, source: Source, settings: &Keywords<'_>) -> PyResult<Self> {
        let (loader, settings) = loader(settings)?;
        let unpickle = py.get_type::<Self>().getattr("_unpickle")?;
        let recipe = (unpickle, (source.clone(), settings)).into_py_any(py)?;
        let machine = job::serial(py, move || loader.load(&source.into()))?.or_raise()?;
        Ok(Self { machine, recipe })
    }

    fn __reduce__(&self) -> &Py<PyAny> {
        &self.recipe
    }

    /// The number of tapes.
    #[getter]
    fn tapes(&self) -> usize {
        self.machine.tapes()
    }

    /// Prepare to read the tapes `input`, by default the first, and to write the tapes `output`, by
    /// default all others. Tapes count from 1. With `paths`, each result has its states and labels.
    #[pyo3(signature = (input=None, output=None, *, paths=false, max_nodes=None))]
    fn runner(
        this: &Bound<'_, Self>,
        input: Option<Vec<usize>>,
        output: Option<Vec<usize>>,
        paths: bool,
        max_nodes: Option<usize>,
    ) -> PyResult<Runner> {
        let (py, keywords) = (this.py(), PyDict::new(this.py()));
        keywords.set_item("paths", paths)?;
        keywords.set_item("max_nodes", max_nodes)?;
        let partial = py.import("functools")?.getattr("partial")?;
        let make = partial.call((this.getattr("runner")?,), Some(&keywords))?;
        let recipe = (make, (&input, &output)).into_py_any(py)?;
        let (machine, input) = (this.get().machine.clone(), input.unwrap_or_else(|| vec![1]));
        let runner = job::serial(py, move || {
            let builder = machine
                .runner_builder(&input)
                .output(&output.unwrap_or_default())
                .with_paths(paths);
            max_nodes
                .into_iter()
                .fold(builder, RunnerBuilder::max_nodes)
                .build()
        })?;
        Ok(Runner {
            runner: Arc::new(runner.or_raise()?),
            warned: AtomicUsize::new(0),
            recipe,
        })
    }

    /// The machine as AT&T text.
    fn to_att(&self, py: Python<'_>) -> PyResult<String> {
        let machine = self.machine.clone();
        let write = move || machine.to_att().map(|att| (machine.att_warning(&att), att));
        let (warning, att) = job::serial(py, write)?.or_raise()?;
        warn_all(py, warning)?;
        Ok(att)
    }

    /// The machine as a drawing for Graphviz.
    fn to_dot(&self, py: Python<'_>) -> PyResult<String> {
        let machine = self.machine.clone();
        job::serial(py, move || machine.to_dot())
    }

    fn __repr__(&self) -> String {
        format!("<ntvit.Machine, tapes: {}>", self.machine.tapes())
    }
}

impl Machine {
    fn load(py: Python<'_>, source: Source, settings: Option<&Keywords<'_>>) -> PyResult<Self> {
        let loaded = Self::_unpickle(py, source, settings.unwrap_or(&PyDict::new(py)))?;
        warn_all(py, loaded.machine.warnings())?;
        Ok(loaded)
    }
}

/// The loader, and a copy of `settings` that shares nothing which the caller could change.
fn loader<'py>(settings: &Keywords<'py>) -> PyResult<(Loader, Keywords<'py>)> {
    let (mut loader, copy) = (ntvit::Machine::loader(), settings.copy()?);
    let (mut symbols, mut normalize) = (None::<Strings>, None::<String>);
    for_each_keyword(Some(settings), |name, value| {
        let (old, text) = (loader.clone(), || value.extract::<&str>());
        match name {
            "semiring" => {
                loader = old.semiring(one_of(name, text()?, Semiring::ALL, Semiring::name)?)
            }
            "labels" => loader = old.labels(one_of(name, text()?, Labels::ALL, Labels::name)?),
            "tapes" => loader = old.tapes(value.extract()?),
            "symbols" => symbols = Some(value.extract()?),
            "normalize" => normalize = Some(value.extract()?),
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    copy.set_item("symbols", symbols.as_ref().map(|Strings(names)| names))?;
    let spelling = arguments::spelling(Default::default(), symbols, normalize.as_deref())?;
    Ok((loader.spelling(spelling), copy))
}

/// Finds the best paths of a machine. `Machine.runner` makes one, and threads can share it.
#[pyclass(frozen, module = "ntvit")]
pub(crate) struct Runner {
    runner: Arc<ntvit::machine::Runner>,
    /// How many of its warnings have been issued.
    warned: AtomicUsize,
    /// As for a [`Machine`].
    recipe: Py<PyAny>,
}

#[pymethods]
impl Runner {
    /// The best path that reads `inputs`, one for each input tape, or `None` if no path does.
    #[pyo3(signature = (*inputs))]
    fn best<'py>(
        &self,
        py: Python<'py>,
        inputs: Vec<String>,
    ) -> PyResult<Option<Bound<'py, PyAny>>> {
        self.search(py, inputs, 1)?
            .pop()
            .map(|path| transduction(py, path))
            .transpose()
    }

    /// Up to `count` paths, the best first.
    #[pyo3(signature = (*inputs, count))]
    fn nbest<'py>(&self, py: Python<'py>, inputs: Vec<String>, count: usize) -> List<'py> {
        records::list(py, self.search(py, inputs, count)?, |path| {
            transduction(py, path)
        })
    }

    fn __reduce__(&self) -> &Py<PyAny> {
        &self.recipe
    }
}

impl Runner {
    fn search(
        &self,
        py: Python<'_>,
        inputs: Vec<String>,
        count: usize,
    ) -> PyResult<Vec<Transduction>> {
        let is_short = count == 1 && matches!(&inputs[..], [one] if one.len() <= MAX_SHORT_BYTES);
        let runner = Arc::clone(&self.runner);
        let paths = job::serial_unless(py, is_short, move || {
            runner.nbest(&Vec::from_iter(inputs.iter().map(String::as_str)), count)
        })?;
        let warnings = self.runner.warnings();
        let issued = self.warned.fetch_max(warnings.len(), Ordering::Relaxed);
        warn_all(py, warnings.iter().skip(issued))?;
        paths.or_raise()
    }
}

fn transduction(
    py: Python<'_>,
    Transduction {
        outputs,
        weight,
        path,
        ..
    }: Transduction,
) -> Object<'_> {
    let fields = (
        PyTuple::new(py, outputs)?,
        weight.to_f64(),
        weight.to_string(),
        path,
    );
    records::TRANSDUCTION.make(py, fields)
}
