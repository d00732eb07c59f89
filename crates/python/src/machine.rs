//! The classes `Machine` and `Runner`.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use ntvit::machine::{Labels, Loader, MachineText, Semiring, Transduction};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::arguments::{self, Keywords, Strings, for_each_keyword, one_of};
use crate::errors::{OrRaise, warn_all};
use crate::job;
use crate::records::{self, List, Object};

/// The best path for one input of up to this many bytes is found sooner than a thread starts.
const MAX_SHORT_BYTES: usize = 64;

/// A machine's text as it is pickled, so that the pickle works even if the file is gone or changed.
#[derive(Clone, FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct StoredText {
    name: Option<String>,
    text: String,
    is_att: bool,
    symbol_table: Option<String>,
}

impl StoredText {
    /// Reads a machine file, and issues the warnings about its encoding.
    pub(crate) fn read(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        let read = job::serial(py, move || MachineText::read(&path))?.or_raise()?;
        warn_all(py, &read.warnings)?;
        Ok(read.into())
    }
}

impl From<MachineText> for StoredText {
    fn from(machine: MachineText) -> Self {
        Self {
            name: machine.name,
            text: machine.text,
            is_att: machine.is_att,
            symbol_table: machine.symbol_table,
        }
    }
}

impl From<StoredText> for MachineText {
    fn from(stored: StoredText) -> Self {
        Self {
            name: stored.name,
            text: stored.text,
            is_att: stored.is_att,
            symbol_table: stored.symbol_table,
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
    /// What `pickle` stores: a function, and the arguments with which it makes this machine.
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
        Self::load(py, StoredText::read(py, path)?, settings)
    }

    // Every machine is made here. Unpickling calls this directly, and so warns of nothing again.
    #[staticmethod]
    fn _unpickle(py: Python<'_>, source: StoredText, settings: &Keywords<'_>) -> PyResult<Self> {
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
        let py = this.py();
        // For `pickle`, the runner is this very call, made again on the unpickled machine.
        let keywords = PyDict::new(py);
        keywords.set_item("paths", paths)?;
        keywords.set_item("max_nodes", max_nodes)?;
        let partial = py.import("functools")?.getattr("partial")?;
        let make = partial.call((this.getattr("runner")?,), Some(&keywords))?;
        let recipe = (make, (&input, &output)).into_py_any(py)?;

        let machine = this.get().machine.clone();
        let input = input.unwrap_or_else(|| vec![1]);
        let output = output.unwrap_or_default();
        let runner = job::serial(py, move || {
            let mut builder = machine
                .runner_builder(&input)
                .output(&output)
                .with_paths(paths);
            if let Some(max_nodes) = max_nodes {
                builder = builder.max_nodes(max_nodes);
            }
            builder.build()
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
        let att = job::serial(py, move || machine.to_att())?.or_raise()?;
        warn_all(py, py.detach(|| self.machine.att_warning(&att)))?;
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
    /// Makes the machine, and issues its warnings.
    fn load(py: Python<'_>, source: StoredText, settings: Option<&Keywords<'_>>) -> PyResult<Self> {
        let loaded = Self::_unpickle(py, source, settings.unwrap_or(&PyDict::new(py)))?;
        warn_all(py, loaded.machine.warnings())?;
        Ok(loaded)
    }
}

/// The loader, and a copy of `settings` that shares nothing which the caller could change.
fn loader<'py>(settings: &Keywords<'py>) -> PyResult<(Loader, Keywords<'py>)> {
    let mut loader = ntvit::Machine::loader();
    let mut symbols: Option<Strings> = None;
    let mut normalize: Option<String> = None;
    for_each_keyword(Some(settings), |name, value| {
        match name {
            "semiring" => {
                let semiring = one_of(name, value.extract()?, Semiring::ALL, Semiring::name)?;
                loader = loader.clone().semiring(semiring);
            }
            "labels" => {
                let labels = one_of(name, value.extract()?, Labels::ALL, Labels::name)?;
                loader = loader.clone().labels(labels);
            }
            "tapes" => loader = loader.clone().tapes(value.extract()?),
            "symbols" => symbols = Some(value.extract()?),
            "normalize" => normalize = Some(value.extract()?),
            _ => return Ok(false),
        }
        Ok(true)
    })?;
    let copy = settings.copy()?;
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
    /// What `pickle` stores: a function, and the arguments with which it makes this runner.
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
    /// Up to `count` paths. Warnings that no earlier search has issued are issued now.
    fn search(
        &self,
        py: Python<'_>,
        inputs: Vec<String>,
        count: usize,
    ) -> PyResult<Vec<Transduction>> {
        let is_short = count == 1 && matches!(&inputs[..], [one] if one.len() <= MAX_SHORT_BYTES);
        let runner = Arc::clone(&self.runner);
        let paths = job::serial_unless(py, is_short, move || {
            let inputs: Vec<&str> = inputs.iter().map(String::as_str).collect();
            runner.nbest(&inputs, count)
        })?;
        let warnings = self.runner.warnings();
        let issued = self.warned.fetch_max(warnings.len(), Ordering::Relaxed);
        warn_all(py, warnings.iter().skip(issued))?;
        paths.or_raise()
    }
}

/// The named tuple `Transduction` for one path.
fn transduction(py: Python<'_>, found: Transduction) -> Object<'_> {
    let outputs = PyTuple::new(py, found.outputs)?;
    let weight = found.weight;
    let fields = (outputs, weight.to_f64(), weight.to_string(), found.path);
    records::TRANSDUCTION.make(py, fields)
}
